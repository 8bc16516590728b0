format: 1
id: gear-power-split
topic: gears
title: {de: Ein Rad treibt zwei, en: One wheel drives two}
text:
  de: |
    Im Antrieb eines Zweiwellenmischers treibt das Stirnrad 2 die beiden gleichen Räder 1 und 3, die einander
    gegenüberliegen. Alle Räder sind geradverzahnt und ohne Profilverschiebung; die Zahnkopfhöhe ist gleich
    dem Modul. Das Moment an Rad 2 verteilt sich im Verhältnis {share_1} : {share_3} auf die Eingriffe mit Rad
    1 und Rad 3. Verluste bleiben außer Acht.

    Wählen Sie die Zähnezahl der Räder 1 und 3 so, dass ihre Drehzahl um höchstens {delta_n} von {n_3}
    abweicht und der Achsabstand genau einen Modul der Tabelle ergibt. Beide Reihen sind erlaubt.
  en: |
    In the drive of a twin-shaft mixer, wheel 2 drives the two equal wheels 1 and 3, which lie opposite each
    other. All are spur wheels without profile shift, and the addendum equals the module. The torque on wheel
    2 is shared between the meshes with wheel 1 and wheel 3 in the ratio {share_1} : {share_3}. Disregard
    losses.

    Choose the tooth count of wheels 1 and 3 so that their speed is within {delta_n} of {n_3} and the centre
    distance gives exactly a module of the table. Both series are allowed.
figure: three_wheels
tables: [gears.modules]
givens:
  # The pair is drawn first, so that one tooth count always gives a standard module.
  m_drawn: {hidden: true, unit: mm, original: 3, one_of: [2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5]}
  z_drawn: {hidden: true, original: 20, range: [17, 30], step: 1}
  n_drawn: {hidden: true, unit: 1/min, formula: n_2 * z_2 / z_drawn}
  P_per_stress: {hidden: true, unit: m^3/s, formula: "m_drawn^2 * drives.surface_speed(m_drawn * z_2, n_2)"}
  P_2:
    unit: kW
    original: 12.5
    range: ["500 [N/mm^2] * P_per_stress", "1100 [N/mm^2] * P_per_stress"]
    step: 0.5
    label: {de: Antriebsleistung an Rad 2, en: Input power at wheel 2}
  n_2:
    unit: 1/min
    original: 250
    range: [150, 400]
    step: 10
    label: {de: Drehzahl von Rad 2, en: Speed of wheel 2}
  n_3:
    unit: 1/min
    original: 375
    range: [n_drawn / (1 + 0.85 * delta_n), n_drawn / (1 - 0.85 * delta_n)]
    step: 5
    label: {de: Solldrehzahl der Räder 1 und 3, en: Wanted speed of wheels 1 and 3}
  delta_n:
    unit: "%"
    original: 5
    one_of: [4, 5, 6]
    symbol: Δn
    label:
      de: Zulässige Drehzahlabweichung nach oben und unten
      en: Allowed deviation of that speed, either way
  z_2:
    original: 31
    range: [1.25 * z_drawn, 1.85 * z_drawn]
    step: 1
    label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}
  a:
    unit: mm
    original: 76.5
    formula: gears.spur_centre_distance(m_drawn, z_2, z_drawn)
    label: {de: Achsabstand je Radpaar, en: Centre distance of each pair}
  alpha: {unit: deg, original: 20, label: {de: Eingriffswinkel, en: Pressure angle}}
  c_star:
    original: 0.25
    one_of: [0.2, 0.25, 0.3]
    symbol: c*
    label: {de: "Kopfspiel, bezogen auf den Modul", en: Tip clearance divided by the module}
  share_1:
    original: 1
    one_of: [1, 2, 3]
    symbol: k_1
    label: {de: Momentenanteile für Rad 1, en: Parts of the torque for wheel 1}
  share_3:
    original: 2
    range: [share_1 + 1, 2 * share_1 + 1]
    step: 1
    symbol: k_3
    label: {de: Momentenanteile für Rad 3, en: Parts of the torque for wheel 3}
steps:
  z_3_ideal:
    formula: z_2 * n_2 / n_3
    label: {de: Zähnezahl für genau die Solldrehzahl, en: Tooth count for exactly the wanted speed}
  z_3_min:
    formula: z_3_ideal / (1 + delta_n)
    label: {de: Untere Grenze der Zähnezahl, en: Lower limit of the tooth count}
  z_3_max:
    formula: z_3_ideal / (1 - delta_n)
    label: {de: Obere Grenze der Zähnezahl, en: Upper limit of the tooth count}
  z_3:
    formula: gears.teeth_for_standard_module(a, z_2, z_3_ideal, z_3_min, z_3_max)
    points: 2
    tolerance: exact
    label: {de: Zähnezahl der Räder 1 und 3, en: Tooth count of wheels 1 and 3}
    note:
      de: >-
        Man setzt jede ganze Zahl zwischen den Grenzen in $m = 2a/(z_2 + z_3)$ ein. Nur {z_3} ergibt einen
        Modul der Tabelle.
      en: >-
        Put each whole number between the limits into $m = 2a/(z_2 + z_3)$. Only {z_3} gives a module of the
        table.
    mistakes:
      - formula: round(z_3_ideal)
        hint:
          de: "Die nächstliegende Zähnezahl genügt nicht: Prüfen Sie, ob sie einen Normmodul ergibt."
          en: "The nearest tooth count is not enough: check whether it gives a standard module."
      - formula: round(z_2 * n_3 / n_2)
        hint: {de: Das schnellere Rad hat weniger Zähne., en: The faster wheel has fewer teeth.}
  m:
    unit: mm
    formula: gears.spur_module(a, z_2, z_3)
    points: 1
    tolerance: 0.005 mm
    accept: ["gears.nearest_module(gears.spur_module(a, z_2, z_3))"]
    label: {de: Modul, en: Module}
  d_2:
    unit: mm
    formula: gears.spur_diameter(m, z_2)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Teilkreisdurchmesser von Rad 2, en: Reference diameter of wheel 2}
    intro: {de: Bestimmen Sie die Durchmesser von Rad 2., en: Find the diameters of wheel 2.}
  c: {unit: mm, formula: c_star * m, label: {de: Kopfspiel, en: Tip clearance}}
  d_f2:
    unit: mm
    formula: gears.root_diameter(d_2, m, c)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Fußkreisdurchmesser von Rad 2, en: Root diameter of wheel 2}
    mistakes:
      - formula: d_2 - 2 * m
        hint:
          de: "Das Kopfspiel fehlt: Der Zahnfuß ist um das Kopfspiel höher als der Zahnkopf."
          en: "The tip clearance is missing: the dedendum exceeds the addendum by that clearance."
      - formula: d_2 - 2 * m - c
        hint:
          de: Im Durchmesser steckt das Kopfspiel zweimal, auf jeder Seite einmal.
          en: A diameter holds the tip clearance twice, once on each side.
      - formula: d_2 - m - c
        hint: {de: Im Durchmesser steckt die Zahnfußhöhe zweimal., en: A diameter holds the dedendum twice.}
  d_a2:
    unit: mm
    formula: gears.tip_diameter(d_2, m)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Kopfkreisdurchmesser von Rad 2, en: Tip diameter of wheel 2}
    mistakes:
      - formula: d_2 + m
        hint: {de: Im Durchmesser steckt die Zahnkopfhöhe zweimal., en: A diameter holds the addendum twice.}
      - formula: d_2 + 2 * (m + c)
        hint:
          de: Das Kopfspiel gehört zum Zahnfuß, nicht zum Zahnkopf.
          en: The tip clearance belongs to the dedendum, not to the addendum.
  d_b2:
    unit: mm
    formula: gears.base_diameter(d_2, alpha)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Grundkreisdurchmesser von Rad 2, en: Base diameter of wheel 2}
    mistakes:
      - formula: d_2 / cos(alpha)
        hint:
          de: Der Grundkreis liegt innerhalb des Teilkreises.
          en: The base circle lies inside the reference circle.
  M_2:
    unit: N*m
    formula: drives.torque(P_2, n_2)
    points: 1
    label: {de: Antriebsmoment, en: Input torque}
    intro:
      de: Bestimmen Sie das Moment und die Beträge der Zahnkräfte an Rad 2.
      en: Find the torque and the magnitudes of the tooth forces on wheel 2.
    mistakes:
      - formula: P_2 / n_2
        hint:
          de: Leistung ist Drehmoment mal Winkelgeschwindigkeit, nicht mal Drehzahl.
          en: Power is torque times angular velocity, not times the speed of rotation.
  M_21:
    unit: N*m
    formula: M_2 * share_1 / (share_1 + share_3)
    label: {de: Teil des Antriebsmoments für Rad 1, en: Part of the input torque for wheel 1}
    mistakes:
      - formula: M_2 / 2
        hint: {de: Das Moment teilt sich nicht zu gleichen Teilen auf., en: The torque is not shared equally.}
      - formula: M_2
        hint:
          de: Jeder Eingriff überträgt nur seinen Anteil am Antriebsmoment.
          en: Each mesh carries only its share of the input torque.
  M_23:
    unit: N*m
    formula: M_2 * share_3 / (share_1 + share_3)
    label: {de: Teil des Antriebsmoments für Rad 3, en: Part of the input torque for wheel 3}
    mistakes:
      - formula: M_2 / 2
        hint: {de: Das Moment teilt sich nicht zu gleichen Teilen auf., en: The torque is not shared equally.}
      - formula: M_2
        hint:
          de: Jeder Eingriff überträgt nur seinen Anteil am Antriebsmoment.
          en: Each mesh carries only its share of the input torque.
  F_t1:
    unit: N
    formula: drives.tangential_force(M_21, d_2)
    points: 1
    label: {de: Umfangskraft im Eingriff mit Rad 1, en: Tangential force in the mesh with wheel 1}
    mistakes:
      - formula: 2 * M_21 / (m * z_3)
        hint:
          de: Die Momentenanteile wirken an Rad 2. Zu ihnen gehört auch dessen Durchmesser.
          en: The shares of the torque act on wheel 2, so they go with that wheel's diameter.
  F_r1:
    unit: N
    formula: gear_strength.spur_radial_force(F_t1, alpha)
    points: 1
    label: {de: Radialkraft im Eingriff mit Rad 1, en: Radial force in the mesh with wheel 1}
    mistakes:
      - formula: F_t1 * sin(alpha)
        hint:
          de: Im Kräftedreieck ist die Umfangskraft eine Kathete, nicht die Hypotenuse.
          en: In the triangle of forces, the tangential force is a leg and not the hypotenuse.
  F_t3:
    unit: N
    formula: drives.tangential_force(M_23, d_2)
    points: 1
    label: {de: Umfangskraft im Eingriff mit Rad 3, en: Tangential force in the mesh with wheel 3}
    mistakes:
      - formula: 2 * M_23 / (m * z_3)
        hint:
          de: Die Momentenanteile wirken an Rad 2. Zu ihnen gehört auch dessen Durchmesser.
          en: The shares of the torque act on wheel 2, so they go with that wheel's diameter.
  F_r3:
    unit: N
    formula: gear_strength.spur_radial_force(F_t3, alpha)
    points: 1
    label: {de: Radialkraft im Eingriff mit Rad 3, en: Radial force in the mesh with wheel 3}
    mistakes:
      - formula: F_t3 * sin(alpha)
        hint:
          de: Im Kräftedreieck ist die Umfangskraft eine Kathete, nicht die Hypotenuse.
          en: In the triangle of forces, the tangential force is a leg and not the hypotenuse.
require:
  - gcd(share_1, share_3) == 1
parts:
  tooth_forces:
    kind: drawing
    label:
      de: Zeichnen Sie die Zahnkräfte, die auf Rad 2 wirken.
      en: Draw the tooth forces that act on wheel 2.
    points: 2
    background: three_wheels
    items:
      tangential_1:
        label: {de: Umfangskraft von Rad 1, en: Tangential force from wheel 1}
        tool: arrow
        model: mesh_1; -80 | -50
        hint:
          de: Am treibenden Rad wirkt sie gegen die Drehung.
          en: On the driving wheel it opposes the rotation.
      radial_1:
        label: {de: Radialkraft von Rad 1, en: Radial force from wheel 1}
        tool: arrow
        model: mesh_1; -45 | 0
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      tangential_3:
        label: {de: Umfangskraft von Rad 3, en: Tangential force from wheel 3}
        tool: arrow
        model: mesh_3; 80 | 50
        hint:
          de: Am treibenden Rad wirkt sie gegen die Drehung.
          en: On the driving wheel it opposes the rotation.
      radial_3:
        label: {de: Radialkraft von Rad 3, en: Radial force from wheel 3}
        tool: arrow
        model: mesh_3; 45 | 0
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      axial:
        label: {de: Axialkraft, en: Axial force}
        tool: arrow
        hint: {de: Gerade Zähne erzeugen keine., en: Spur teeth cause none.}
        absent: true
    explanation:
      de: Beide Radialkräfte zeigen zur Mitte von Rad 2, und beide Umfangskräfte bremsen es.
      en: Both radial forces point to the centre of wheel 2, and both tangential forces hold it back.
