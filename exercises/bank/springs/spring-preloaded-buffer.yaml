format: 1
id: spring-preloaded-buffer
topic: springs
title: {de: Puffer mit zwei vorgespannten Federn, en: Buffer with two preloaded springs}
text:
  de: |
    Im Puffer einer Kranbahn drücken zwei Schraubendruckfedern von beiden Seiten auf den Bund des Stößels, jede
    mit der Vorspannkraft {F_V}. Beim Auffahren steigt die äußere Kraft langsam von null auf {F}. Sie drückt
    Feder 2 weiter zusammen und entlastet Feder 1.

    Die Federn liegen nur lose an, können also nicht ziehen. Feder 2 geht nicht auf Block, und die Reibung ist
    vernachlässigbar. Rechnen Sie mit Nennspannungen, also ohne den Spannungsbeiwert $k$.
  en: |
    In the buffer of a crane runway, two helical compression springs press on opposite faces of the plunger's
    collar, each with a preload of {F_V}. As the crane runs in, the outer force rises slowly from zero to {F}.
    It compresses spring 2 further and relieves spring 1.

    The springs merely rest against their seats, so they cannot pull. Spring 2 does not go solid, and friction
    is negligible. Work with nominal stresses, that is without the curvature factor $k$.
figure: spring_buffer
givens:
  D_m:
    unit: mm
    original: 75
    range: [5.5 * d_1, 7 * d_1]
    step: 5
    label: {de: Mittlerer Windungsdurchmesser beider Federn, en: Mean coil diameter of both springs}
  d_1: {unit: mm, original: 12.5, one_of: [10, 11, 12, 12.5, 13, 14, 15, 16], label: {de: Drahtdurchmesser der Feder 1, en: Wire diameter of spring 1}}
  d_2:
    unit: mm
    original: 10.5
    range: [0.8 * d_1, 0.95 * d_1]
    step: 0.5
    label: {de: Drahtdurchmesser der Feder 2, en: Wire diameter of spring 2}
  i_f: {original: 15.5, one_of: [8.5, 10.5, 12.5, 15.5], label: {de: Federnde Windungen jeder Feder, en: Active coils of each spring}}
  G: {unit: N/mm^2, original: 80000, label: {de: Schubmodul, en: Shear modulus}}
  F_V:
    unit: N
    original: 2500
    range: ["springs.force_at_stress(250 [N/mm^2], D_m, d_2)", "springs.force_at_stress(380 [N/mm^2], D_m, d_2)"]
    step: 100
    label: {de: Vorspannkraft jeder Feder, en: Preload of each spring}
  F: {unit: N, original: 3500, range: [0.6 * F_lift, 1.3 * F_lift], step: 100, label: {de: Äußere Kraft, en: Outer force}}
steps:
  c_1:
    unit: N/mm
    formula: springs.rate(G, d_1, D_m, i_f)
    points: 0.5
    label: {de: Rate der Feder 1, en: Rate of spring 1}
  c_2:
    unit: N/mm
    formula: springs.rate(G, d_2, D_m, i_f)
    points: 0.5
    label: {de: Rate der Feder 2, en: Rate of spring 2}
  c_ges:
    unit: N/mm
    formula: springs.parallel_rate(c_1, c_2)
    points: 0.5
    symbol: {de: c_ges, en: c_tot}
    label: {de: "Rate des Puffers, solange beide Federn anliegen", en: Rate of the buffer while both springs are in contact}
    note:
      de: Das Gleichgewicht am Bund lautet $F = (F_V + c_2 s) - (F_V - c_1 s) = (c_1 + c_2)\,s$.
      en: Equilibrium of the collar gives $F = (F_V + c_2 s) - (F_V - c_1 s) = (c_1 + c_2)\,s$.
    mistakes:
      - formula: abs(c_1 - c_2)
        hint:
          de: Was Feder 1 an Kraft verliert, fehlt dem Stößel als Hilfe. Stellen Sie das Gleichgewicht am Bund auf.
          en: Whatever force spring 1 loses no longer helps the plunger. Write down the equilibrium of the collar.
      - formula: springs.series_rate(c_1, c_2)
        hint:
          de: Die Federn liegen zwar hintereinander, doch die äußere Kraft greift zwischen ihnen an.
          en: The springs do lie end to end, but the outer force acts between them.
  F_lift:
    unit: N
    formula: F_V * c_ges / c_1
    points: 0.5
    symbol: {de: F_ab, en: F_lift}
    label: {de: "Äußere Kraft, bei der Feder 1 gerade ganz entspannt wäre", en: Outer force at which spring 1 would just go slack}
    mistakes:
      - formula: F_V
        hint:
          de: Nur ein Teil der äußeren Kraft entlastet Feder 1.
          en: Only a part of the outer force relieves spring 1.
      - formula: F_V * c_ges / c_2
        hint:
          de: Es kommt auf den Weg an, um den die entlastete Feder vorgespannt ist.
          en: What matters is the travel by which the relieved spring is preloaded.
  lifts_off:
    formula: F >= F_lift
    points: 0.5
    label: {de: "Ist Feder 1 unter {F} ganz entspannt?", en: "Is spring 1 slack under {F}?"}
  s:
    unit: mm
    formula: (F - F_V) / c_2 if lifts_off else F / c_ges
    points: 0.5
    label: {de: Weg des Stößels, en: Travel of the plunger}
    note:
      de: Bis Feder 1 entspannt ist, wirken beide Raten. Danach trägt Feder 2 die äußere Kraft allein.
      en: Both rates act until spring 1 goes slack. From then on spring 2 carries the outer force alone.
    mistakes:
      - formula: F / c_ges if lifts_off else abs(F - F_V) / c_2
        hint:
          de: Prüfen Sie, welche Federn am Ende des Wegs noch auf den Bund drücken.
          en: Check which springs still press on the collar at the end of the travel.
  F_1:
    unit: N
    formula: 0 [N] if lifts_off else F_V - c_1 * s
    label: {de: Restkraft in Feder 1, en: Force left in spring 1}
    mistakes:
      - formula: 0 [N] if F > F_V else F_V - c_1 * s
        hint:
          de: Feder 1 ist nicht schon entspannt, sobald die äußere Kraft die Vorspannkraft übersteigt.
          en: Spring 1 is not slack as soon as the outer force exceeds the preload.
  F_2:
    unit: N
    formula: F_V + c_2 * s
    label: {de: Kraft in Feder 2, en: Force in spring 2}
    mistakes:
      - formula: F if F > F_V else F_V + c_2 * s
        hint:
          de: Solange Feder 1 noch drückt, trägt Feder 2 mehr als die äußere Kraft.
          en: As long as spring 1 still pushes, spring 2 carries more than the outer force.
  F_h1:
    unit: N
    formula: F_V - F_1
    label: {de: Kraftabnahme in Feder 1, en: Drop in the force of spring 1}
    mistakes:
      - formula: F_1
        hint:
          de: Die Hubspannung folgt aus der Änderung der Kraft, nicht aus der Restkraft.
          en: The stroke stress follows from the change in force, not from the force that is left.
  F_h2:
    unit: N
    formula: F_2 - F_V
    label: {de: Kraftzunahme in Feder 2, en: Rise in the force of spring 2}
    mistakes:
      - formula: F_2
        hint:
          de: Die Hubspannung folgt aus der Änderung der Kraft, nicht aus der ganzen Federkraft.
          en: The stroke stress follows from the change in force, not from the whole spring force.
  tau_h1:
    unit: N/mm^2
    formula: springs.shear_stress(F_h1, D_m, d_1)
    points: 0.75
    intro:
      de: Die **Hubspannung** ist der Betrag, um den die äußere Kraft die Spannung in einer Feder ändert.
      en: The **stroke stress** is the size of the change that the outer force causes in a spring's stress.
    label: {de: Hubspannung der Feder 1, en: Stroke stress of spring 1}
  tau_h2:
    unit: N/mm^2
    formula: springs.shear_stress(F_h2, D_m, d_2)
    accept: ["springs.shear_stress(F + F_1 - F_V, D_m, d_2)"]
    points: 0.75
    label: {de: Hubspannung der Feder 2, en: Stroke stress of spring 2}
parts:
  on_assembly:
    kind: choice
    after: c_2
    points: 0.25
    label:
      de: "Wie sind die Federn geschaltet, während das Gehäuse bei der Montage zugeschraubt wird?"
      en: "How are the springs arranged while the housing is screwed shut on assembly?"
    options:
      - {label: {de: "in Reihe, denn ihre Kräfte sind gleich", en: "in series, as their forces are equal"}, right: true}
      - {label: {de: "in Reihe, denn ihre Wege sind gleich groß", en: "in series, as their travels are equal"}}
      - {label: {de: "parallel, denn ihre Kräfte sind gleich", en: "in parallel, as their forces are equal"}}
      - {label: {de: "parallel, denn ihre Wege sind gleich groß", en: "in parallel, as their travels are equal"}}
    explanation:
      de: >-
        Ohne äußere Kraft ist der Bund nur im Gleichgewicht, wenn beide Federn gleich stark drücken. Ihre Wege
        sind verschieden und addieren sich zum Montageweg. Das ist eine Reihenschaltung.
      en: >-
        With no outer force the collar is in equilibrium only if both springs push equally hard. Their travels
        differ, and add up to the travel on assembly. That is a series arrangement.
  in_service:
    kind: choice
    after: c_2
    points: 0.25
    label:
      de: "Wie sind sie für die äußere Kraft geschaltet, solange beide anliegen?"
      en: "How are they arranged for the outer force, while both are in contact?"
    options:
      - {label: {de: "parallel, denn ihre Längen ändern sich gleich stark", en: "in parallel, as their lengths change equally"}, right: true}
      - {label: {de: "parallel, denn ihre Kräfte ändern sich gleich stark", en: "in parallel, as their forces change equally"}}
      - {label: {de: "in Reihe, denn ihre Längen ändern sich gleich stark", en: "in series, as their lengths change equally"}}
      - {label: {de: "in Reihe, denn ihre Kräfte ändern sich gleich stark", en: "in series, as their forces change equally"}}
    explanation:
      de: >-
        Um den Weg des Stößels wird Feder 2 kürzer und Feder 1 länger. Gleicher Weg heißt Parallelschaltung, wie
        bei Schraube und Platten einer vorgespannten Verbindung. Das gilt, bis Feder 1 entspannt ist.
      en: >-
        Spring 2 gets shorter and spring 1 longer by the plunger's travel. Equal travel means in parallel, as
        with the bolt and plates of a preloaded joint. That holds until spring 1 goes slack.
  disc_springs:
    kind: drawing
    label:
      de: >-
        In einem anderen Puffer sollen zwei Tellerfedern dieselbe, volle Kraft tragen. Die erste liegt im Schnitt
        auf der Unterlage. Zeichnen Sie die zweite.
      en: >-
        In another buffer, two disc springs are each to carry the same, full force. The first lies on its seat, in
        section. Draw the second.
    points: 1
    y: {high: 8}
    scenery:
      seat: {points: 0.5 | 2; 9.5 | 2}
      first_left: {points: 1 | 2; 4 | 4, style: thick}
      first_right: {points: 6 | 4; 9 | 2, style: thick}
      axis: {points: 5 | 1; 5 | 7.5, style: dashed}
    items:
      left:
        label: {de: Linke Hälfte, en: Left half}
        model: 1 | 6; 4 | 4
        checks:
          - test: falling
            weight: 2
            hint: {de: Jede Feder muss die ganze Kraft weitergeben., en: Each spring must pass on the whole force.}
          - {test: ends, at: 4 | 4}
      right:
        label: {de: Rechte Hälfte, en: Right half}
        model: 6 | 4; 9 | 6
        checks:
          - test: rising
            weight: 2
            hint: {de: Jede Feder muss die ganze Kraft weitergeben., en: Each spring must pass on the whole force.}
          - {test: ends, at: 6 | 4}
    explanation:
      de: >-
        Wechselsinnig geschichtet berühren sich die Teller nur an einem Rand. Die Kraft läuft durch beide, und die
        Wege addieren sich.
      en: >-
        Stacked facing opposite ways, the discs touch at one rim only. The force passes through both, and their
        travels add up.
require:
  - clear(F, F_lift, 5 [%])
  - clear(F_h1, F_V / 2, 12 [%])
  - springs.shear_stress(F_2, D_m, d_2) <= 750 [N/mm^2]
