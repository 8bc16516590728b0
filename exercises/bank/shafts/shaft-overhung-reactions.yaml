format: 1
id: shaft-overhung-reactions
topic: shafts
title: {de: Trommelwelle mit freiem Ende, en: Drum shaft with an overhung end}
text:
  de: |
    Eine Welle liegt im Loslager A und im Festlager B. Dazwischen trägt sie eine Trommel, an deren Seite ein Seil
    tangential und senkrecht nach unten zieht. Das Drehmoment wird am freien Ende abgenommen. Dort wirken außerdem
    $F_1$ nach unten und $F_a$ auf der Achse nach links. Gewichte und Reibung bleiben außer Acht.

    Die Kräfte der Lager auf die Welle zählen nach rechts ($x$) und nach oben ($y$) positiv. Eine Normalkraft ist
    als Zug positiv, ein Biegemoment, wenn es die Unterseite der Welle dehnt.
  en: |
    A shaft rests in the floating bearing A and the locating bearing B. Between them it carries a drum, at whose
    side a rope pulls tangentially and straight down. The torque is taken off at the free end, where $F_1$ also
    acts downwards and $F_a$ acts along the axis to the left. Disregard weights and friction.

    The forces of the bearings on the shaft are positive to the right ($x$) and upwards ($y$). A normal force is
    positive in tension, and a bending moment when it stretches the underside of the shaft (sagging).
figure: overhung_drum_shaft
givens:
  F_a: {unit: N, original: 4000, range: [1000, 5000], step: 100, label: {de: Axialkraft am freien Ende, en: Axial force on the free end}}
  F_u: {unit: N, original: 4400, range: [2500, 8000], step: 100, label: {de: Seilkraft, en: Rope force}}
  F_1:
    unit: N
    original: 600
    range: [0.15 * F_u, 0.7 * F_u]
    step: 50
    label: {de: Querkraft am freien Ende, en: Transverse force on the free end}
  a: {unit: mm, original: 230, range: [120, 300], step: 10, label: {de: Abstand von A bis zum Seil, en: Distance from A to the rope}}
  b: {unit: mm, original: 160, range: [120, 300], step: 10, label: {de: Abstand vom Seil bis B, en: Distance from the rope to B}}
  c: {unit: mm, original: 105, range: [80, 200], step: 5, label: {de: Überhang hinter B, en: Overhang beyond B}}
  d:
    unit: mm
    original: 275
    range: [150, 325]
    step: 25
    label: {de: Trommeldurchmesser bis Seilmitte, en: Drum diameter at the rope's centre}
steps:
  B_x:
    unit: N
    formula: F_a
    points: 1
    intro: {de: "**Lagerkräfte**, jeweils mit Vorzeichen", en: "**Bearing forces**, each with its sign"}
    label: {de: Lagerkraft in B in $x$-Richtung, en: Reaction at B along $x$}
    mistakes:
      - formula: F_a / 2
        hint: {de: Ein Loslager nimmt keine Axialkraft auf., en: A floating bearing takes no axial force.}
  A_y:
    unit: N
    formula: (F_u * b - F_1 * c) / (a + b)
    points: 2
    label: {de: Lagerkraft in A in $y$-Richtung, en: Reaction at A along $y$}
    note: {de: Momentengleichgewicht um B., en: Balance of moments about B.}
    mistakes:
      - formula: (F_u * b + F_1 * c) / (a + b)
        hint:
          de: Die Kraft am freien Ende dreht um B andersherum als die Seilkraft.
          en: The force on the free end turns about B the other way from the rope force.
      - formula: (F_u * a - F_1 * c) / (a + b)
        hint:
          de: Die Abstände sind vertauscht. Messen Sie die Hebelarme vom Drehpunkt aus.
          en: The distances are swapped. Measure the lever arms from the pivot.
      - formula: F_u * b / (a + b)
        hint: {de: Auch die Kraft am freien Ende wirkt sich auf A aus., en: The force on the free end affects A too.}
  B_y:
    unit: N
    formula: F_u + F_1 - A_y
    accept: [(F_u * a + F_1 * (a + b + c)) / (a + b)]
    points: 2
    label: {de: Lagerkraft in B in $y$-Richtung, en: Reaction at B along $y$}
    mistakes:
      - formula: F_u - A_y
        hint: {de: Im Kräftegleichgewicht fehlt eine Kraft., en: One force is missing from the balance of forces.}
  M_t:
    unit: N*m
    formula: drives.torque_of_force(F_u, d)
    points: 1
    intro: {de: "**Schnittgrößen**", en: "**Internal loads**"}
    label: {de: Torsionsmoment zwischen Trommel und freiem Ende (Betrag), en: Torque between the drum and the free end (size)}
    mistakes:
      - formula: F_u * d
        hint: {de: Sie haben den Durchmesser als Hebelarm genommen., en: You have taken the diameter as the lever arm.}
  N_overhang:
    unit: N
    formula: -F_a
    accept: [-B_x]
    points: 1
    symbol: N
    label: {de: "Normalkraft im Überhang, mit Vorzeichen", en: "Normal force in the overhang, with its sign"}
    mistakes:
      - formula: F_a
        hint:
          de: Wird das Stück zwischen B und dem freien Ende gezogen oder gedrückt?
          en: Is the piece between B and the free end being pulled or pushed?
  M_b_drum:
    unit: N*m
    formula: A_y * a
    accept: [B_y * b - F_1 * (b + c)]
    points: 1
    symbol: {de: M_b_T, en: M_b_D}
    label: {de: "Biegemoment an der Trommel, mit Vorzeichen", en: "Bending moment at the drum, with its sign"}
  M_b_B:
    unit: N*m
    formula: -F_1 * c
    accept: [A_y * (a + b) - F_u * b]
    points: 1
    label: {de: "Biegemoment am Lager B, mit Vorzeichen", en: "Bending moment at bearing B, with its sign"}
    mistakes:
      - formula: F_1 * c
        hint:
          de: Welche Seite der Welle wird über dem Lager B gedehnt?
          en: Which side of the shaft is stretched over bearing B?
  M_bmax:
    unit: N*m
    formula: max(abs(M_b_drum), abs(M_b_B))
    points: 1
    symbol: M_b_max
    label: {de: Größter Betrag des Biegemoments, en: Greatest size of the bending moment}
    mistakes:
      - formula: M_b_drum
        hint: {de: Auch ein negatives Moment kann den größten Betrag haben., en: A negative moment can be the greatest in size.}
require:
  - A_y >= 0.12 * F_u
  - clear(abs(M_b_B), M_b_drum, 5 [%])
parts:
  critical_section:
    kind: true-false
    intro: {de: "**Wie geht es weiter?**", en: "**What comes next?**"}
    wordings:
      - claim:
          de: Die Schnittgrößen allein zeigen schon, welcher Querschnitt der Welle am meisten gefährdet ist.
          en: The internal loads alone show which section of the shaft is most at risk.
        key: false
      - claim:
          de: Der gefährdete Querschnitt kann an einer Stelle liegen, an der das Biegemoment nicht am größten ist.
          en: The critical section may lie at a place where the bending moment is not at its greatest.
        key: true
      - claim:
          de: Der gefährdete Querschnitt liegt immer dort, wo das Biegemoment am größten ist.
          en: The critical section always lies where the bending moment is greatest.
        key: false
      - claim:
          de: Aus den Schnittgrößen allein lässt sich der gefährdete Querschnitt noch nicht bestimmen.
          en: The internal loads alone are not enough to find the critical section.
        key: true
    explanation:
      de: Es zählt die Spannung, und die hängt auch vom Durchmesser und von den Kerben an der jeweiligen Stelle ab.
      en: What counts is the stress, which also depends on the diameter and the notches at each place.
  next_steps:
    kind: short-answer
    points: 2
    need: 2
    label:
      de: Nennen Sie zwei Arbeitsschritte, die von den Schnittgrößen zum Festigkeitsnachweis der Welle führen.
      en: Name two steps that lead from the internal loads to the shaft's proof of strength.
    ideas:
      - de: [Durchmesser abschätzen, Durchmesser, Mindestdurchmesser, Entwurfsdurchmesser, Wellendurchmesser,
          Vordimensionierung, dimensionieren, Widerstandsmoment]
        en: [estimate the diameter, diameter, preliminary sizing, size shaft, section modulus]
      - de: [Welle gestalten, gestalten, Gestaltung, entwerfen, konstruieren, Geometrie]
        en: [design the shaft, lay shaft, layout, design shaft, geometry]
      - de: [Kerbstellen suchen, höchstbelastete Stelle|Querschnitt, Kerbe, Kerbstelle, Kerbwirkung, Kerbwirkungszahl,
          Formzahl, Absatz, Freistich, Nut, kritischer|gefährdeter Querschnitt|Stelle]
        en: [find the notches, notch, stress concentration|raiser, shoulder, undercut, groove, keyway,
          critical section|place|point]
      - de: [Vergleichsspannung berechnen,
          Biege|Schubspannung|Normalspannung|Festigkeitshypothese|Gestaltänderungsenergiehypothese|GEH, nach Mises,
          Vergleichsspannung, Mises, Spannungen berechnen|bestimmen|ermitteln|vergleichen, Nennspannung,
          Vergleichsmoment, Biegespannung|Torsionsspannung|Spannungen]
        en: [calculate the equivalent stress, equivalent|nominal|local stress|moment, Mises,
          calculate|compute|find|compare|determine stresses, stresses]
      - de: [Sicherheit bestimmen,
          Sicherheitsfaktor|Bauteilfestigkeit|Festigkeitswerte|Werkstoffkennwerte|Gestaltausschlagfestigkeit,
          zulässiger Wert, Werkstoff, Material, Sicherheit, zulässige Spannung,
          Streckgrenze|Dauerfestigkeit|Gestaltfestigkeit]
        en: [find the safety, permissible|allowable value, material, safety, permissible|allowable stress,
          yield|fatigue strength|limit]
    wrong:
      - de: [Lagerkräfte|Auflagerkräfte|Lagerreaktionen, freischneiden|Freischnitt]
        en: [bearing reactions|forces, free body]
        hint: {de: Das kommt vor den Schnittgrößen., en: That comes before the internal loads.}
    harmless: [berechnen|Berechnung|ausrechnen|bestimmen|Bestimmung|ermitteln|Ermittlung|abschätzen|schätzt|festlegen,
      suchen|finden|bilden|berücksichtigen|vergleichen|verglichen|Vergleich|nachweisen|prüfen|auswählen|zuerst,
      erst|danach|anschließend|zunächst|Schritt|Welle|Querschnitt|Schnittgrößen|vorhanden|erforderlich,
      überschlägig|gegen|Dauerbruch|Fließen|Festigkeit,
      calculate|calculation|compute|determine|find|identify|locate|estimate|compare|check|account|consider,
      work|out|first|next|finally|step|shaft|factor|bending|torsional|torsion|shear|cross|against|least,
      minimum|effect|combine]
    connected: true
    model:
      de: Man schätzt den Mindestdurchmesser ab und berechnet dann an jeder Kerbe die Vergleichsspannung.
      en: Estimate the least diameter, and then find the equivalent stress at each notch.
    explanation:
      de: >-
        Zuerst wird der Mindestdurchmesser überschlagen und die Welle gestaltet. Dann sucht man die Kerbstellen
        (Absätze, Freistiche, Nuten, Gewinde), berechnet dort die Vergleichsspannungen und vergleicht sie miteinander
        und mit der Festigkeit des Werkstoffs.
      en: >-
        First estimate the least diameter and lay out the shaft. Then list the notched places (shoulders, undercuts,
        grooves, threads), find the equivalent stresses there, and compare them with each other and with the
        strength of the material.
  free_body:
    kind: drawing
    label:
      de: Zeichnen Sie die Lagerkräfte auf die Welle in ihrer wirklichen Richtung, soweit es sie gibt.
      en: Draw the bearings’ forces on the shaft in their true directions, as far as they exist.
    points: 1
    x: {high: 14}
    y: {high: 6}
    same_scale: true
    scenery:
      shaft: {points: 1 | 3; 11.5 | 3, style: thick}
      A: {points: 1 | 3, style: dot}
      A_name: {points: 0.6 | 3, style: text, label: A, side: down}
      B: {points: 8.5 | 3, style: dot}
      B_name: {points: 8.1 | 3, style: text, label: B, side: down}
      rope: {points: 4.8 | 3; 4.8 | 1.2, style: arrow, label: $F_u$, side: right}
      end: {points: 11.5 | 3; 11.5 | 1.6, style: arrow, label: $F_1$, side: right}
      axial: {points: 13.4 | 3; 11.5 | 3, style: arrow}
      axial_name: {points: 12.8 | 3.1, style: text, label: $F_a$}
    items:
      A_x:
        label: $A_x$
        tool: arrow
        hint: {de: Nur das Festlager nimmt Axialkraft auf., en: Only the locating bearing takes an axial force.}
        absent: true
      A_y:
        label: $A_y$
        tool: arrow
        model: 1 | 3; 1 | 3 + 1.5 * (1 if A_y >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 1 | 3; 1 | 3 + 1.5 * (1 if (A_y >= 0) == (abs(A_y) > 0.02 * F_u) else -1)
      B_x: {label: $B_x$, tool: arrow, model: 8.5 | 3; 10 | 3}
      B_y: {label: $B_y$, tool: arrow, model: 8.5 | 3; 8.5 | 4.5}
    explanation:
      de: Das Loslager A wirkt nur quer zur Achse. Das Festlager B hält auch $F_a$.
      en: The floating bearing A acts only across the axis. The locating bearing B also holds $F_a$.
  force_diagrams:
    kind: drawing
    label:
      de: Zeichnen Sie maßstäblich, von A aus; T ist die Trommel. Die Querkraft ist die Steigung des Biegemoments.
      en: Draw to scale, starting from A; D is the drum. The shear force is the slope of the bending moment.
    points: 2
    x: {label: $x$, unit: mm, high: a + b + c}
    y:
      label: $N$, $Q$
      unit: kN
      low: '-1.15 * max(F_u, F_a, abs(A_y - F_u))'
      high: 1.15 * max(F_u, F_a, abs(A_y - F_u))
    scenery:
      at_1: {points: a | 0, style: mark, label: {de: T, en: D}}
      at_2: {points: a + b | 0, style: mark, label: B}
    items:
      normal:
        label: {de: Normalkraft, en: Normal force}
        tool: curve
        model: 0 | 0; a + b | 0; a + b | N_overhang; a + b + c | N_overhang
        hint: {de: Nur das Festlager nimmt Axialkraft auf., en: Only the locating bearing takes an axial force.}
      shear:
        label: {de: Querkraft, en: Shear force}
        tool: curve
        model: 0 | A_y; a | A_y; a | A_y - F_u; a + b | A_y - F_u; a + b | F_1; a + b + c | F_1
        hint:
          de: Sie ist zwischen zwei Kräften konstant und springt an jeder.
          en: It is constant between two forces, and jumps at each.
    explanation:
      de: Nur der Überhang steht unter Druck. Die Querkraft beginnt mit {A_y} und springt an jeder Querlast.
      en: Only the overhang is compressed. The shear force starts at {A_y} and jumps at each transverse load.
  moment_diagrams:
    kind: drawing
    label:
      de: Zeichnen Sie maßstäblich, von A aus; T ist die Trommel. Das Vorzeichen der Torsion ist frei.
      en: Draw to scale, starting from A; D is the drum. The torque may have either sign.
    points: 2
    x: {label: $x$, unit: mm, high: a + b + c}
    y: {label: $M$, unit: N*m, low: '-1.15 * max(M_t, M_bmax)', high: '1.15 * max(M_t, M_bmax)'}
    scenery:
      at_1: {points: a | 0, style: mark, label: {de: T, en: D}}
      at_2: {points: a + b | 0, style: mark, label: B}
    items:
      moment:
        label: {de: Biegemoment, en: Bending moment}
        tool: curve
        model: 0 | 0; a | M_b_drum; a + b | M_b_B; a + b + c | 0
        hint:
          de: Es verläuft zwischen zwei Kräften gerade und ist an freien Enden und Endlagern null.
          en: It runs straight between two forces, and is zero at free ends and end bearings.
      torque:
        label: {de: Torsionsmoment, en: Torque}
        tool: curve
        model: 0 | 0; a | 0; a | M_t; a + b + c | M_t
        hint:
          de: Es wirkt nur zwischen Einleitung und Abnahme.
          en: It acts only between where it enters and where it leaves.
        also: 0 | 0; a | 0; a | -M_t; a + b + c | -M_t
    explanation:
      de: >-
        Das Biegemoment läuft gerade über {M_b_drum} und {M_b_B} auf null. Torsion herrscht von der Trommel bis zum
        freien Ende.
      en: >-
        The bending moment runs straight through {M_b_drum} and {M_b_B} to zero. There is torsion from the drum to
        the free end.
