format: 1
id: shaft-bevel-gear-statics
topic: shafts
title: {de: Verteilerwelle mit Kegelrad, en: Distributor shaft with a bevel wheel}
text:
  de: |
    Eine Welle verteilt die Leistung des fliegend gelagerten Kegelrads 2 auf die Räder 3 und 4. A ist das
    Festlager, B das Loslager. Die Kraft $F_2$ greift im Abstand $D/2$ über der Achse an und zeigt nach rechts
    unten, um {alpha} gegen die Senkrechte geneigt. $F_3$ zeigt nach unten, $F_4$ nach oben.

    Rechnen Sie nur in der Zeichenebene; die Umfangskräfte und alle Gewichte bleiben außer Acht. Gesucht sind die
    Kräfte der Lager auf die Welle, positiv nach rechts ($x$) und nach oben ($y$). Ein Biegemoment ist positiv,
    wenn es die Unterseite der Welle dehnt.
  en: |
    A shaft passes the power of the overhung bevel wheel 2 on to the wheels 3 and 4. A is the locating bearing
    and B the floating one. The force $F_2$ acts at $D/2$ above the axis and points down and to the right, at
    {alpha} to the vertical. $F_3$ points down, and $F_4$ up.

    Work in the plane of the drawing only; disregard the tangential forces and all weights. You are to find the
    forces of the bearings on the shaft, positive to the right ($x$) and upwards ($y$). A bending moment is
    positive when it stretches the underside of the shaft (sagging).
figure: bevel_wheel_shaft
givens:
  F_2: {unit: kN, original: 1.7, range: [1.2, 3.6], step: 0.1, label: {de: Kraft am Kegelrad 2, en: Force on the bevel wheel 2}}
  F_3: {unit: kN, original: 3.5, range: [1.5, 6], step: 0.1, label: {de: Kraft am Rad 3, en: Force on wheel 3}}
  F_4: {unit: kN, original: 1.6, range: [1.2, 6], step: 0.1, label: {de: Kraft am Rad 4, en: Force on wheel 4}}
  alpha:
    unit: deg
    original: 45
    range: [20, 70]
    step: 5
    label: {de: Winkel zwischen $F_2$ und der Senkrechten, en: Angle between $F_2$ and the vertical}
  D:
    unit: mm
    original: 160
    range: [100, 200]
    step: 10
    label: {de: Mittlerer Durchmesser des Kegelrads, en: Mean diameter of the bevel wheel}
  a: {unit: mm, original: 70, range: [50, 110], step: 2, label: {de: Abstand von Rad 2 bis Lager A, en: Distance from wheel 2 to bearing A}}
  b: {unit: mm, original: 56, range: [44, 90], step: 2, label: {de: Abstand von Lager A bis Rad 3, en: Distance from bearing A to wheel 3}}
  c: {unit: mm, original: 44, range: [44, 120], step: 2, label: {de: Abstand von Rad 3 bis Rad 4, en: Distance from wheel 3 to wheel 4}}
  e: {unit: mm, original: 56, range: [44, 90], step: 2, label: {de: Abstand von Rad 4 bis Lager B, en: Distance from wheel 4 to bearing B}}
steps:
  F_2x:
    unit: N
    formula: F_2 * sin(alpha)
    points: 0.5
    intro: {de: "**Lagerkräfte**", en: "**Bearing forces**"}
    label: {de: Axialer Anteil von $F_2$ (Betrag), en: Axial part of $F_2$ (size)}
    mistakes:
      - formula: F_2 * cos(alpha)
        hint:
          de: Sinus und Kosinus sind vertauscht. Der Winkel zählt von der Senkrechten aus.
          en: Sine and cosine are swapped. The angle is measured from the vertical.
  F_2y:
    unit: N
    formula: F_2 * cos(alpha)
    points: 0.5
    label: {de: Radialer Anteil von $F_2$ (Betrag), en: Radial part of $F_2$ (size)}
    mistakes:
      - formula: F_2 * sin(alpha)
        hint:
          de: Sinus und Kosinus sind vertauscht. Der Winkel zählt von der Senkrechten aus.
          en: Sine and cosine are swapped. The angle is measured from the vertical.
  F_B:
    unit: N
    formula: (F_2x * D / 2 - F_2y * a + F_3 * b - F_4 * (b + c)) / (b + c + e)
    points: 2
    label: {de: "Lagerkraft in B, mit Vorzeichen", en: "Reaction at B, with its sign"}
    note: {de: Momentengleichgewicht um A., en: Balance of moments about A.}
    mistakes:
      - formula: (-F_2y * a + F_3 * b - F_4 * (b + c)) / (b + c + e)
        hint:
          de: Der axiale Anteil von $F_2$ greift nicht auf der Achse an. Sein Moment fehlt.
          en: The axial part of $F_2$ does not act on the axis. Its moment is missing.
      - formula: (F_2x * D / 2 - F_2y * a + F_3 * b + F_4 * (b + c)) / (b + c + e)
        hint: {de: Prüfen Sie den Drehsinn von $F_4$ um A., en: Check which way $F_4$ turns about A.}
      - formula: (F_2x * D - F_2y * a + F_3 * b - F_4 * (b + c)) / (b + c + e)
        hint:
          de: Sie haben den Durchmesser als Hebelarm des axialen Anteils genommen.
          en: You have taken the diameter as the lever arm of the axial part.
  F_Ax:
    unit: N
    formula: -F_2x
    points: 0.5
    label: {de: "Lagerkraft in A in $x$-Richtung, mit Vorzeichen", en: "Reaction at A along $x$, with its sign"}
  F_Ay:
    unit: N
    formula: F_2y + F_3 - F_4 - F_B
    accept: [(F_2y * (a + b + c + e) - F_2x * D / 2 + F_3 * (c + e) - F_4 * e) / (b + c + e)]
    points: 1
    label: {de: "Lagerkraft in A in $y$-Richtung, mit Vorzeichen", en: "Reaction at A along $y$, with its sign"}
    mistakes:
      - formula: F_2y + F_3 - F_4 + F_B
        hint:
          de: Im Kräftegleichgewicht zählt $F_B$ nach oben positiv, wie $F_{Ay}$.
          en: In the balance of forces $F_B$ counts upwards, as $F_{Ay}$ does.
  F_A:
    unit: N
    formula: hypot(F_Ax, F_Ay)
    points: 1
    label: {de: Betrag der Lagerkraft in A, en: Size of the reaction at A}
    mistakes:
      - formula: abs(F_Ax) + abs(F_Ay)
        hint: {de: Die beiden Anteile stehen senkrecht aufeinander., en: The two parts are at right angles.}
  alpha_A:
    unit: deg
    formula: 180 [deg] + atan(F_Ay / F_Ax)
    accept: ["mod(atan2(F_Ay, F_Ax), 360 [deg])"]
    points: 0.5
    range: [0, 360]
    label:
      de: Richtung von $F_A$, von der $+x$-Achse gegen den Uhrzeigersinn (0° bis 360°)
      en: Direction of $F_A$, anticlockwise from the $+x$ axis (0° to 360°)
    note:
      de: Die Kraft zeigt nach links. Zum Arkustangens kommen deshalb 180° hinzu.
      en: The force points to the left, so 180° are added to the arctangent.
    mistakes:
      - formula: atan(F_Ay / F_Ax)
        hint:
          de: Der Arkustangens kennt den Quadranten nicht. Skizzieren Sie die beiden Anteile.
          en: The arctangent does not know the quadrant. Sketch the two parts.
      - formula: abs(atan(F_Ay / F_Ax))
        hint:
          de: Das ist der spitze Winkel zur Wellenachse. Zählen Sie von der positiven $x$-Achse aus.
          en: That is the acute angle to the shaft's axis. Count from the positive $x$ axis.
  M_2:
    unit: N*m
    formula: F_2x * D / 2
    points: 1
    intro: {de: "**Biegemomente**, jeweils mit Vorzeichen", en: "**Bending moments**, each with its sign"}
    label: {de: Biegemoment unmittelbar rechts von Rad 2, en: Bending moment just to the right of wheel 2}
    mistakes:
      - formula: F_2x * D
        hint: {de: Sie haben den Durchmesser als Hebelarm genommen., en: You have taken the diameter as the lever arm.}
      - formula: 0 [N*m]
        hint:
          de: Eine Axialkraft, die außerhalb der Achse angreift, biegt die Welle schon am Rad.
          en: An axial force that acts off the axis bends the shaft at the wheel itself.
  M_A:
    unit: N*m
    formula: M_2 - F_2y * a
    accept: [F_B * (b + c + e) + F_4 * (b + c) - F_3 * b]
    points: 1
    label: {de: Biegemoment am Lager A, en: Bending moment at bearing A}
    mistakes:
      - formula: -F_2y * a
        hint: {de: Das Moment des axialen Anteils von $F_2$ fehlt., en: The moment of the axial part of $F_2$ is missing.}
      - formula: M_2 + F_2y * a
        hint:
          de: Die beiden Anteile von $F_2$ biegen die Welle in entgegengesetztem Sinn.
          en: The two parts of $F_2$ bend the shaft in opposite senses.
  M_3:
    unit: N*m
    formula: F_B * (c + e) + F_4 * c
    accept: [M_2 - F_2y * (a + b) + F_Ay * b, M_A + (F_Ay - F_2y) * b, M_4 + (F_B + F_4) * c]
    points: 1
    label: {de: Biegemoment am Rad 3, en: Bending moment at wheel 3}
    note:
      de: Von rechts geschnitten. Der Schnitt von links ergibt dasselbe und taugt als Probe.
      en: Taken from the right. Coming from the left gives the same, and serves as a check.
  M_4:
    unit: N*m
    formula: F_B * e
    accept: [M_2 - F_2y * (a + b + c) + F_Ay * (b + c) - F_3 * c]
    points: 1
    label: {de: Biegemoment am Rad 4, en: Bending moment at wheel 4}
  M_bmax:
    unit: N*m
    formula: max(abs(M_2), abs(M_A), abs(M_3), abs(M_4))
    points: 0.5
    symbol: M_b_max
    label: {de: Größter Betrag des Biegemoments, en: Greatest size of the bending moment}
    mistakes:
      - formula: abs(M_2)
        hint:
          de: Das ist das Moment am Kegelrad. Vergleichen Sie die Beträge an allen vier Stellen.
          en: That is the moment at the bevel wheel. Compare the sizes at all four places.
      - formula: max(M_2, M_A, M_3, M_4)
        hint: {de: Auch ein negatives Moment kann den größten Betrag haben., en: A negative moment can be the greatest in size.}
  location:
    formula: >-
      'wheel 2' if abs(M_2) > max(abs(M_A), abs(M_3), abs(M_4))
      else 'bearing A' if abs(M_A) > max(abs(M_3), abs(M_4))
      else 'wheel 3' if abs(M_3) > abs(M_4) else 'wheel 4'
    points: 0.5
    margin: 4 %
    label: {de: "Wo tritt er auf?", en: "Where does it act?"}
    options:
      wheel 2: {de: am Rad 2, en: at wheel 2}
      bearing A: {de: am Lager A, en: at bearing A}
      wheel 3: {de: am Rad 3, en: at wheel 3}
      wheel 4: {de: am Rad 4, en: at wheel 4}
  k_plan: {unit: mm/N, formula: '200 [mm] / (F_2 + F_3 + F_2 * sin(alpha))', hidden: true}
  pole_x: {unit: mm, formula: 'b + c + e + 40 [mm]', hidden: true}
  plan_1: {unit: mm, formula: '-F_2 * cos(alpha) * k_plan', hidden: true}
  plan_2: {unit: mm, formula: plan_1 - F_3 * k_plan, hidden: true}
  plan_3: {unit: mm, formula: plan_2 + F_4 * k_plan, hidden: true}
  rope_x: {unit: mm, formula: D / 2 * tan(alpha) - a, hidden: true}
  rope_3: {unit: mm, formula: 'plan_1 * (b - rope_x) / (200 [mm])', hidden: true}
  rope_4: {unit: mm, formula: 'rope_3 + plan_2 * c / (200 [mm])', hidden: true}
  rope_B: {unit: mm, formula: 'rope_4 + plan_3 * e / (200 [mm])', hidden: true}
  plan_4: {unit: mm, formula: 'rope_B / (b + c + e) * 200 [mm]', hidden: true}
require:
  - min(abs(M_2), abs(M_A), abs(M_3), abs(M_4)) >= 0.12 * M_bmax
  - min(abs(F_B), abs(F_Ay)) >= 0.08 * max(F_2, F_3, F_4)
parts:
  funicular:
    kind: drawing
    label:
      de: >-
        Lösen Sie die Aufgabe auch zeichnerisch. Rechts steht der Kräfteplan mit den Polstrahlen 0 bis 3. Seilstrahl
        0 läuft durch A entlang der Achse. Zeichnen Sie das Seileck weiter, und übertragen Sie die Schlusslinie in
        den Kräfteplan.
      en: >-
        Solve the task graphically too. On the right is the force polygon with the pole rays 0 to 3. String 0 runs
        through A along the axis. Continue the funicular polygon, and carry its closing line over to the force
        polygon.
    points: 3
    x: {unit: mm, low: '-a - 20 [mm]', high: 'pole_x + 260 [mm]'}
    y:
      unit: mm
      low: min(plan_2, plan_4, rope_4, rope_B, -120 [mm]) - 30 [mm]
      high: max(D / 2, plan_3, plan_4, rope_3, rope_B, 100 [mm]) + 40 [mm]
    same_scale: true
    scenery:
      shaft: {points: '-a | 0; b + c + e | 0', style: thick}
      A: {points: 0 | 0, style: dot}
      A_name: {points: '-10 | -5', style: text, label: A, side: down}
      line_2: {points: rope_x | 0; -a | D / 2, style: dashed, label: $F_2$}
      line_3: {points: b | 100; b | -120, style: dashed, label: $F_3$, side: down}
      line_4: {points: b + c | -120; b + c | 105, style: dashed, label: $F_4$}
      line_B: {points: b + c + e | 100; b + c + e | -120, style: dashed, label: B, side: down}
      ray_0: {points: pole_x | 0; pole_x + (F_2 + F_3) * k_plan | 0, style: dashed, label: '0'}
      ray_1: {points: 'pole_x | 0; pole_x + 200 [mm] | plan_1', style: dashed, label: '1', side: right}
      ray_2: {points: 'pole_x | 0; pole_x + 200 [mm] | plan_2', style: dashed, label: '2', side: right}
      ray_3: {points: 'pole_x | 0; pole_x + 200 [mm] | plan_3', style: dashed, side: right}
      name_3: {points: 'pole_x + 232 [mm] | plan_3', style: text, label: '3', side: right}
      force_2: {points: 'pole_x + (F_2 + F_3) * k_plan | 0; pole_x + 200 [mm] | plan_1', style: arrow}
      force_3: {points: 'pole_x + 200 [mm] | plan_1; pole_x + 200 [mm] | plan_2', style: arrow}
      force_4: {points: 'pole_x + 200 [mm] | plan_2; pole_x + 200 [mm] | plan_3', style: arrow}
    items:
      string_1:
        label: {de: Seilstrahl 1, en: String 1}
        model: rope_x | 0; b | rope_3
        hint:
          de: Er beginnt, wo Seilstrahl 0 die Wirkungslinie von $F_2$ schneidet.
          en: It starts where string 0 crosses the line of action of $F_2$.
      string_2: {label: {de: Seilstrahl 2, en: String 2}, model: b | rope_3; b + c | rope_4}
      string_3: {label: {de: Seilstrahl 3, en: String 3}, model: b + c | rope_4; b + c + e | rope_B}
      closing:
        label: {de: Schlusslinie, en: Closing line}
        model: 0 | 0; b + c + e | rope_B
        hint:
          de: Sie verbindet A mit dem Ende auf der Wirkungslinie von B.
          en: It joins A to the end on the line of action of B.
      F_A:
        label: {de: $F_A$ im Kräfteplan, en: $F_A$ in the force polygon}
        tool: span
        model: pole_x + 200 [mm] | plan_4; pole_x + (F_2 + F_3) * k_plan | 0
        hint:
          de: Die Parallele zur Schlusslinie durch den Pol trennt $F_B$ von $F_A$.
          en: The parallel to the closing line through the pole divides $F_B$ from $F_A$.
    explanation:
      de: >-
        Das Seileck beginnt in A, weil von $F_A$ nur dieser Punkt bekannt ist. $F_B$ ist senkrecht und reicht bis
        zur Parallelen zur Schlusslinie; $F_A$ schließt das Krafteck.
      en: >-
        The funicular polygon starts at A, because that point is all that is known of $F_A$. $F_B$ is vertical and
        reaches to the parallel of the closing line, and $F_A$ closes the force polygon.
