format: 1
id: spring-parallel-equal-stress
topic: springs
title: {de: Federsatz mit gleicher Spannung, en: Nested springs with equal stress}
text:
  de: |
    Im Endanschlag eines Schlittens stehen zwei Schraubendruckfedern ineinander zwischen denselben Platten.
    Sie bestehen aus demselben Werkstoff und sind ungespannt gleich lang. Die Kraft {F_ges} drückt den Satz um
    {f} zusammen, gemessen von der ungespannten Länge.

    Damit der Werkstoff gut genutzt wird, soll in beiden Drähten dieselbe Nennspannung herrschen. Der
    Spannungsbeiwert $k$ bleibt außer Acht. Runden Sie die Windungszahlen nicht auf halbe oder ganze Windungen.
  en: |
    In the end stop of a slide, two helical compression springs stand one inside the other between the same
    plates. They are of the same material and have the same free length. A force of {F_ges} compresses the set
    by {f}, measured from the free length.

    To make good use of the material, both wires are to have the same nominal stress. Leave out the curvature
    factor $k$. Do not round the coil counts to half or whole coils.
figure: spring_set
givens:
  d_1: {unit: mm, original: 4, one_of: [3.6, 4, 4.5, 5, 5.6, 6.3], label: {de: Drahtdurchmesser der äußeren Feder 1, en: Wire diameter of the outer spring 1}}
  D_m1:
    unit: mm
    original: 28
    range: [6 * d_1, 9 * d_1]
    step: 1
    label: {de: Mittlerer Windungsdurchmesser der Feder 1, en: Mean coil diameter of spring 1}
  d_2:
    unit: mm
    original: 2
    range: [0.45 * d_1, 0.65 * d_1]
    step: 0.2
    label: {de: Drahtdurchmesser der inneren Feder 2, en: Wire diameter of the inner spring 2}
  D_m2:
    unit: mm
    original: 14
    range: [5.5 * d_2, "min(9 * d_2, D_m1 - d_1 - d_2 - 2 [mm])"]
    step: 1
    label: {de: Mittlerer Windungsdurchmesser der Feder 2, en: Mean coil diameter of spring 2}
  G: {unit: N/mm^2, original: 80000, label: {de: Schubmodul, en: Shear modulus}}
  F_ges:
    unit: N
    original: 500
    range:
      - springs.force_at_stress(380 [N/mm^2], D_m1, d_1) * (1 + 1 / force_ratio)
      - springs.force_at_stress(700 [N/mm^2], D_m1, d_1) * (1 + 1 / force_ratio)
    step: 20
    symbol: {de: F_ges, en: F_tot}
    label: {de: Kraft auf den Federsatz, en: Force on the set}
  f:
    unit: mm
    original: 15.5
    range: ["F_1 / springs.rate(G, d_1, D_m1, 3.5)", "F_1 / springs.rate(G, d_1, D_m1, 7)"]
    step: 0.5
    label: {de: Federweg unter dieser Kraft, en: Travel under this force}
  F_V:
    unit: N
    original: 100
    range: [0.2 * F_ges, 0.45 * F_ges]
    step: 10
    label: {de: Vorspannkraft des ganzen Satzes, en: Preload of the whole set}
steps:
  force_ratio:
    formula: (d_1 / d_2)^3 * D_m2 / D_m1
    points: 1.5
    range: [0, null]
    symbol: λ_F
    intro: {de: "**Kräfte und Spannung**", en: "**Forces and stress**"}
    label: {de: Verhältnis der Federkräfte $F_1 / F_2$, en: Ratio of the spring forces $F_1 / F_2$}
    note:
      de: Gleiche Spannung heißt, dass $F \cdot D_m / d^3$ für beide Federn gleich groß ist.
      en: Equal stress means that $F \cdot D_m / d^3$ is the same for both springs.
    mistakes:
      - formula: (d_2 / d_1)^3 * D_m1 / D_m2
        hint: {de: "Das ist der Kehrwert. Welche Feder trägt mehr?", en: "That is the reciprocal. Which spring carries more?"}
      - formula: (d_1 / d_2)^3
        hint:
          de: Die Kräfte haben in beiden Federn verschiedene Hebelarme.
          en: The forces have different lever arms in the two springs.
  F_1:
    unit: N
    formula: F_ges * force_ratio / (1 + force_ratio)
    points: 1
    label: {de: Kraft in Feder 1, en: Force in spring 1}
    mistakes:
      - formula: F_ges
        hint: {de: Feder 1 trägt die Last nicht allein., en: Spring 1 does not carry the load alone.}
  F_2:
    unit: N
    formula: F_ges - F_1
    label: {de: Kraft in Feder 2, en: Force in spring 2}
  tau_id:
    unit: N/mm^2
    formula: springs.shear_stress(F_1, D_m1, d_1)
    accept: ["springs.shear_stress(F_2, D_m2, d_2)"]
    points: 1.5
    label: {de: Nennspannung (ideelle Schubspannung) in den Drähten, en: Nominal (ideal) shear stress in the wires}
    mistakes:
      - formula: springs.curvature_factor(D_m1 / d_1) * springs.shear_stress(F_1, D_m1, d_1)
        hint:
          de: Die Nennspannung enthält den Einfluss der Drahtkrümmung nicht.
          en: The nominal stress does not include the effect of the wire's curvature.
  coil_ratio:
    formula: (d_1 / d_2)^4 * (D_m2 / D_m1)^3 / force_ratio
    points: 1
    range: [0, null]
    symbol: λ_i
    intro: {de: "**Windungszahlen**", en: "**Coil counts**"}
    label: {de: "Verhältnis der federnden Windungen $i_{f1} / i_{f2}$", en: "Ratio of the active coils $i_{f1} / i_{f2}$"}
    note:
      de: Bei gleichem Federweg verhalten sich die Raten wie die Kräfte.
      en: At equal travel the rates are in the same ratio as the forces.
    mistakes:
      - formula: force_ratio / ((d_1 / d_2)^4 * (D_m2 / D_m1)^3)
        hint:
          de: Das ist der Kehrwert. Mehr Windungen machen eine Feder weicher.
          en: That is the reciprocal. More coils make a spring softer.
  c_1: {unit: N/mm, formula: F_1 / f, label: {de: Rate der Feder 1, en: Rate of spring 1}}
  c_2: {unit: N/mm, formula: F_2 / f, label: {de: Rate der Feder 2, en: Rate of spring 2}}
  i_f1:
    formula: springs.coils_for_rate(G, d_1, D_m1, c_1)
    accept: ["G * d_1 * f / (pi * D_m1^2 * tau_id)"]
    points: 1
    label: {de: Federnde Windungen der Feder 1, en: Active coils of spring 1}
  i_f2:
    formula: i_f1 / coil_ratio
    accept: ["springs.coils_for_rate(G, d_2, D_m2, c_2)", "G * d_2 * f / (pi * D_m2^2 * tau_id)"]
    points: 1
    label: {de: Federnde Windungen der Feder 2, en: Active coils of spring 2}
  c_ges:
    unit: N/mm
    formula: springs.parallel_rate(c_1, c_2)
    symbol: {de: c_ges, en: c_tot}
    label: {de: Rate des Federsatzes, en: Rate of the set}
  f_V:
    unit: mm
    formula: springs.deflection(F_V, c_ges)
    label: {de: Federweg der Vorspannung, en: Travel taken up by the preload}
  W_V:
    unit: J
    formula: springs.stored_energy(F_V, c_ges)
    label: {de: Beim Vorspannen gespeicherte Energie, en: Energy stored by the preload}
  W_ges:
    unit: J
    formula: springs.stored_energy(F_ges, c_ges)
    points: 1
    symbol: {de: W_ges, en: W_tot}
    intro:
      de: >-
        **Energie.** Eingebaut drückt der Satz seine Platte mit der Vorspannkraft {F_V} gegen einen Bund. Der
        Schlitten läuft auf, und die äußere Kraft steigt bis auf {F_ges}.
      en: >-
        **Energy.** As installed, the set presses its plate against a shoulder with a preload of {F_V}. The
        slide runs into it, and the outer force rises to {F_ges}.
    label:
      de: Gesamte Energie, die dann im Satz steckt, einschließlich der Vorspannung
      en: Whole energy then stored in the set, the preload's share included
    note:
      de: Sobald die Platte vom Bund abhebt, ist die Federkraft gleich der äußeren Kraft.
      en: Once the plate leaves the shoulder, the spring force equals the outer force.
    mistakes:
      - formula: springs.stored_energy(F_ges + F_V, c_ges)
        hint:
          de: Die Vorspannkraft kommt nicht zur äußeren Kraft hinzu. Schneiden Sie die abgehobene Platte frei.
          en: The preload is not added to the outer force. Draw the forces on the plate once it has lifted.
      - formula: springs.stored_energy(F_ges - F_V, c_ges)
        hint:
          de: Die Vorspannkraft wird nicht von der äußeren Kraft abgezogen. Die Kennlinie beginnt im Ursprung.
          en: The preload is not taken off the outer force. The characteristic starts at the origin.
      - formula: F_ges * f
        hint:
          de: Die Federkraft wächst erst mit dem Weg auf ihren Endwert.
          en: The spring force reaches its final value only at the end of the travel.
  W_B:
    unit: J
    formula: W_ges - W_V
    points: 1
    label: {de: "Energie, die der Schlitten dem vorgespannten Satz zuführt", en: Energy that the slide adds to the preloaded set}
    mistakes:
      - formula: springs.stored_energy(F_ges - F_V, c_ges)
        hint:
          de: Die Fläche unter der Kennlinie ist hier ein Trapez, denn die Kraft beginnt nicht bei null.
          en: The area under the characteristic is a trapezoid here, since the force does not start from zero.
      - formula: W_ges
        hint:
          de: Ein Teil der Energie steckte schon vor dem Auflaufen im Satz.
          en: Part of the energy was in the set before the slide arrived.
require:
  - clear(coil_ratio, 1, 5 [%])
  - 2 <= i_f2 <= 16
parts:
  wire_stress:
    kind: drawing
    label:
      de: >-
        Skizzieren Sie die Schubspannung über dem Drahtdurchmesser einer Schraubenfeder, positiv an der Innenseite
        der Windung und negativ an der Außenseite.
      en: >-
        Sketch the shear stress across the wire of a helical spring, positive at the inside of the coil and negative
        at the outside.
    points: 2
    scenery:
      at_inner: {points: 1 | 0, style: mark, label: {de: innen, en: inside}}
      at_centre: {points: 5 | 0, style: mark, label: {de: Mitte, en: centre}}
      at_outer: {points: 9 | 0, style: mark, label: {de: außen, en: outside}}
      nominal: {points: 1 | 3; 9 | 3, style: dashed, label: $tau_n$, side: right}
      opposite: {points: 1 | -3; 9 | -3, style: dashed, label: −$tau_n$, side: right}
    x: {label: $r$}
    y: {low: -5, high: 5}
    items:
      stress:
        label: {de: Schubspannung, en: Shear stress}
        tool: curve
        model: 1 | 4.2; 3 | 2; 5.45 | 0; 9 | -2.1
        checks:
          - {test: falling}
          - test: above
            other: nominal
            between: 1; 1.5
            hint:
              de: Innen ist die Faser kürzer und wird stärker verzerrt.
              en: On the inside the fibre is shorter, and is strained more.
          - test: above
            other: opposite
            between: 8.5; 9
            hint:
              de: Außen bleibt der Betrag unter der Nennspannung.
              en: On the outside its size stays below the nominal stress.
          - {test: negative, between: 8; 9}
      zero:
        label: {de: Stelle ohne Spannung, en: Point without stress}
        tool: point
        model: 5.45 | 0
        hint: {de: Sie liegt nicht genau in der Mitte., en: It is not exactly at the centre.}
        tolerance: 3.75
    explanation:
      de: >-
        Die Krümmung hebt die Spannung innen auf das $k$-Fache der Nennspannung und senkt sie außen. Der Nullpunkt
        rückt etwas nach außen.
      en: >-
        The curvature raises the stress on the inside to $k$ times the nominal stress, and lowers it on the outside.
        The zero moves slightly outwards.
  characteristics:
    kind: drawing
    label:
      de: Zeichnen Sie die Kennlinien maßstäblich, und markieren Sie die gespeicherte Arbeit.
      en: Draw the characteristics to scale, and mark the stored work.
    points: 3
    x: {label: $f$, unit: mm, high: 1.05 * f}
    y: {label: $F$, unit: N, high: 1.05 * F_ges}
    items:
      spring_1: {label: {de: Feder 1, en: Spring 1}, model: 0 | 0; f | F_1}
      spring_2: {label: {de: Feder 2, en: Spring 2}, model: 0 | 0; f | F_2}
      both:
        label: {de: Federsatz, en: Set}
        model: 0 | 0; f | F_ges
        hint: {de: Bei gleichem Weg addieren sich die Kräfte., en: At the same travel the forces add up.}
      preload:
        label: {de: Arbeit der Vorspannung, en: Work of the preload}
        tool: region
        model: 0 | 0; f_V | 0; f_V | F_V
        hint:
          de: Arbeit ist die Fläche unter der Kennlinie des Satzes.
          en: Work is the area under the line of the set.
      load:
        label: {de: Arbeit der weiteren Belastung, en: Work of the further load}
        tool: region
        model: f_V | 0; f | 0; f | F_ges; f_V | F_V
        hint: {de: Auch die Vorspannkraft legt diesen Weg zurück., en: The preload covers this travel too.}
    explanation:
      de: >-
        Alle drei Kennlinien gehen durch den Ursprung. Das Dreieck bis {f_V} ist die Arbeit der Vorspannung, das
        Trapez dahinter die der Belastung.
      en: >-
        All three lines pass through the origin. The triangle up to {f_V} is the work of the preload, and the
        trapezoid beyond it that of the load.
