format: 1
id: theory-haigh-diagram
topic: shafts
title: {de: Das Haigh-Diagramm, en: The Haigh diagram}
text:
  de: >-
    Im Haigh-Diagramm ist jede schwingende Beanspruchung ein Punkt: Der Spannungsausschlag $\sigma_a$ steht über
    der Mittelspannung $\sigma_m$. Zugspannungen sind positiv.
  en: >-
    In the Haigh diagram every cyclic stress is a point: the amplitude $\sigma_a$ is plotted over the mean stress
    $\sigma_m$. Tensile stresses are positive.
givens:
  point_A: {original: reversed, one_of: [reversed, pulsating, fluctuating, static], listed: false, label: {de: Punkt A, en: Point A}}
  point_B: {original: pulsating, one_of: [reversed, pulsating, fluctuating, static], listed: false, label: {de: Punkt B, en: Point B}}
  point_C: {original: static, one_of: [reversed, pulsating, fluctuating, static], listed: false, label: {de: Punkt C, en: Point C}}
  point_D: {original: fluctuating, one_of: [reversed, pulsating, fluctuating, static], listed: false, label: {de: Punkt D, en: Point D}}
  sigma_W:
    unit: N/mm^2
    original: 240
    range: [200, 280]
    step: 20
    label: {de: Wechselfestigkeit, en: Reversed strength}
  R_e: {unit: N/mm^2, original: 500, range: [400, 550], step: 50, label: {de: Streckgrenze, en: Yield strength}}
  R_m: {unit: N/mm^2, original: 750, range: [700, 800], step: 50, label: {de: Zugfestigkeit, en: Tensile strength}}
require:
  - point_A != point_B and point_A != point_C and point_B != point_C
  - point_D != point_A and point_D != point_B and point_D != point_C
shuffle: true
steps:
  corner: {unit: N/mm^2, formula: (R_e - sigma_W) / (1 - sigma_W / R_m), hidden: true}
parts:
  histories:
    kind: matching
    points: 2
    shuffle: false
    figure: haigh_points
    label: {de: "Wie verläuft die Spannung in jedem Punkt über der Zeit?", en: "How does the stress run over time at each point?"}
    columns:
      reversed: {de: "rein wechselnd, zwischen gleich großem Zug und Druck", en: "fully reversed, between equal tension and compression"}
      pulsating: {de: "rein schwellend, zwischen null und Zug", en: "pulsating, between zero and tension"}
      fluctuating: {de: "schwingend, zwischen kleinem und großem Zug", en: "fluctuating, between low and high tension"}
      static: {de: "ruhend, bei gleichbleibendem Zug", en: "static, at constant tension"}
      compressive: {de: "rein schwellend, zwischen null und Druck", en: "pulsating, between zero and compression"}
    rows:
      - {label: {de: Punkt A, en: Point A}, formula: point_A}
      - {label: {de: Punkt B, en: Point B}, formula: point_B}
      - {label: {de: Punkt C, en: Point C}, formula: point_C}
      - {label: {de: Punkt D, en: Point D}, formula: point_D}
    explanation:
      de: >-
        Die Spannung pendelt zwischen $\sigma_m - \sigma_a$ und $\sigma_m + \sigma_a$. Auf der senkrechten Achse ist sie
        rein wechselnd, auf der waagerechten ruht sie. Bei $\sigma_a = \sigma_m$ geht sie gerade auf null zurück, und
        bei $\sigma_a < \sigma_m$ bleibt sie im Zug.
      en: >-
        The stress swings between $\sigma_m - \sigma_a$ and $\sigma_m + \sigma_a$. On the vertical axis it is fully
        reversed, and on the horizontal one it is static. At $\sigma_a = \sigma_m$ it just returns to zero, and at
        $\sigma_a < \sigma_m$ it stays tensile.
  amplitude:
    kind: formula
    label:
      de: Eine Spannung schwingt zwischen zwei Grenzwerten. Wie hoch liegt ihr Punkt im Diagramm?
      en: A stress swings between two extremes. How high does its point lie in the diagram?
    symbol: sigma_a
    symbols:
      sigma_max: {label: {de: Oberspannung, en: Maximum stress}, range: [150, 300], also: [sigma_o]}
      sigma_min: {label: {de: Unterspannung, en: Minimum stress}, range: [-100, 100], also: [sigma_u]}
    key: (sigma_max - sigma_min) / 2
    mistakes:
      - formula: sigma_max - sigma_min
        hint: {de: Das ist die ganze Schwingbreite., en: That is the whole stress range.}
      - formula: (sigma_max + sigma_min) / 2
        hint: {de: Das ist die andere Koordinate des Punktes., en: That is the point's other coordinate.}
    explanation:
      de: Der Ausschlag reicht von der Mittelspannung bis zu einem der Grenzwerte, ist also die halbe Schwingbreite.
      en: The amplitude reaches from the mean stress to one of the extremes, so it is half the stress range.
  mean_stress:
    kind: true-false
    wordings:
      - claim:
          de: Mit wachsender Zugmittelspannung sinkt der Ausschlag, den eine Stahlwelle dauernd erträgt.
          en: As the tensile mean stress grows, the amplitude that a steel shaft endures falls.
        key: true
      - claim:
          de: Mit wachsender Zugmittelspannung steigt der Ausschlag, den eine Stahlwelle dauernd erträgt.
          en: As the tensile mean stress grows, the amplitude that a steel shaft endures rises.
        key: false
      - claim:
          de: Bei reiner Wechsellast erträgt eine Stahlwelle einen größeren Ausschlag als bei Zugschwelllast.
          en: A steel shaft endures a larger amplitude under fully reversed load than under pulsating tension.
        key: true
      - claim:
          de: Bei Zugschwelllast erträgt eine Stahlwelle einen größeren Ausschlag als bei reiner Wechsellast.
          en: A steel shaft endures a larger amplitude under pulsating tension than under fully reversed load.
        key: false
    explanation:
      de: >-
        Zug hält Anrisse offen und lässt sie leichter wachsen. Der ertragbare Ausschlag fällt deshalb mit der
        Mittelspannung, auch wenn die ertragbare Oberspannung dabei steigt.
      en: >-
        Tension holds small cracks open and lets them grow more easily. The endurable amplitude therefore falls with
        the mean stress, even though the endurable maximum stress rises.
  diagram:
    kind: drawing
    label:
      de: >-
        Zeichnen Sie das Haigh-Diagramm dieses Stahls. Die Dauerfestigkeit soll bis zur Zugfestigkeit geradlinig auf
        null fallen.
      en: >-
        Draw the Haigh diagram of this steel. Let the fatigue strength fall in a straight line, to zero at the
        tensile strength.
    points: 3
    x: {label: $sigma_m$, unit: N/mm^2, high: 800}
    y: {label: $sigma_a$, unit: N/mm^2, high: 600}
    same_scale: true
    items:
      fatigue:
        label: {de: Dauerfestigkeitsgerade, en: Fatigue line}
        model: 0 | sigma_W; corner | R_e - corner
        hint:
          de: Sie beginnt bei der Wechselfestigkeit und fällt zur Zugfestigkeit hin.
          en: It starts at the reversed strength and falls towards the tensile strength.
      yielding:
        label: {de: Fließgerade, en: Yield line}
        model: 0 | R_e; R_e | 0
        hint:
          de: Auf ihr erreicht die Oberspannung die Fließgrenze.
          en: On it the upper stress reaches the yield limit.
        also: corner | R_e - corner; R_e | 0
      safe:
        label: {de: Zulässiger Bereich, en: Safe region}
        tool: region
        model: 0 | 0; 0 | sigma_W; corner | R_e - corner; R_e | 0
        hint: {de: Beide Grenzen müssen eingehalten sein., en: Both limits must be kept.}
    explanation:
      de: Die Fließgerade läuft unter 45° und schneidet die Dauerfestigkeitsgerade bei der Mittelspannung {corner}.
      en: The yield line runs at 45°, and cuts the fatigue line at a mean stress of {corner}.
