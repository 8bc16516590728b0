format: 1
id: gear-helical-stage
topic: gears
title: {de: Schrägstirnradstufe nachrechnen, en: Working out a helical stage}
text:
  de: |
    Von der Getriebestufe eines Förderbands sind die Teilkreisdurchmesser bekannt. Rad 1 treibt Rad 2. Beide
    sind außen schrägverzahnt und ohne Profilverschiebung; die Zahnkopfhöhe ist gleich dem Normalmodul.
    Verluste bleiben außer Acht.

    Ermitteln Sie die übrigen Verzahnungsdaten und die Zahnkräfte. Runden Sie Zähnezahlen auf die nächste
    ganze Zahl.
  en: |
    The reference diameters of a conveyor's gear stage are known. Wheel 1 drives wheel 2. Both are external
    helical wheels without profile shift, and the addendum equals the normal module. Disregard losses.

    Find the remaining gear data and the tooth forces. Round tooth counts to the nearest whole number.
figure: helical_stage
givens:
  z_1_drawn: {hidden: true, original: 19, range: [17, 28], step: 1}
  z_2_drawn: {hidden: true, original: 40, range: [1.6 * z_1_drawn, 3.4 * z_1_drawn], step: 1}
  a_spur: {hidden: true, unit: mm, formula: "gears.spur_centre_distance(m_n, z_1_drawn, z_2_drawn)"}
  P_per_stress: {hidden: true, unit: m^3/s, formula: "m_n^2 * drives.surface_speed(d_1, n_1)"}
  P:
    unit: kW
    original: 6
    range: ["300 [N/mm^2] * P_per_stress", "750 [N/mm^2] * P_per_stress"]
    step: 0.5
    label: {de: Antriebsleistung, en: Input power}
  n_1:
    unit: 1/min
    original: 950
    one_of: [720, 950, 970, 1420, 1450]
    label: {de: Drehzahl von Rad 1, en: Speed of wheel 1}
  d_1:
    unit: mm
    original: 39.34
    formula: gears.reference_diameter(m_n, z_1_drawn, beta)
    step: 0.001
    label: {de: Teilkreisdurchmesser von Rad 1, en: Reference diameter of wheel 1}
  d_2:
    unit: mm
    original: 82.822
    formula: gears.reference_diameter(m_n, z_2_drawn, beta)
    step: 0.001
    label: {de: Teilkreisdurchmesser von Rad 2, en: Reference diameter of wheel 2}
  m_n: {unit: mm, original: 2, one_of: [1.5, 2, 2.5, 3], label: {de: Normalmodul, en: Normal module}}
  beta: {unit: deg, original: 15, range: [12, 25], step: 1, label: {de: Schrägungswinkel, en: Helix angle}}
  alpha_n: {unit: deg, original: 20, label: {de: Normaleingriffswinkel, en: Normal pressure angle}}
  c_star:
    original: 0.25
    one_of: [0.2, 0.25, 0.3]
    symbol: c*
    label: {de: "Kopfspiel, bezogen auf den Normalmodul", en: Tip clearance divided by the normal module}
  a_star:
    unit: mm
    original: 60
    range: ["a_spur / cos(9 [deg])", "a_spur / cos(28 [deg])"]
    step: 1
    symbol: a*
    label: {de: Achsabstand eines anderen Gehäuses, en: Centre distance of another housing}
steps:
  i:
    formula: d_2 / d_1
    points: 1
    range: [0.1, 10]
    accept: ["drives.tooth_ratio(z_1, z_2)"]
    label: {de: Übersetzung, en: Transmission ratio}
    mistakes:
      - formula: d_1 / d_2
        hint:
          de: Die Übersetzung ist die Antriebsdrehzahl geteilt durch die Abtriebsdrehzahl.
          en: The ratio is the input speed divided by the output speed.
  a:
    unit: mm
    formula: gears.centre_distance(d_1, d_2)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Achsabstand, en: Centre distance}
    mistakes:
      - formula: d_1 + d_2
        hint:
          de: Der Achsabstand setzt sich aus Radien zusammen.
          en: The centre distance is made up of radii.
  m_t:
    unit: mm
    formula: gears.transverse_module(m_n, beta)
    digits: 5
    label: {de: Stirnmodul, en: Transverse module}
  z_1:
    formula: round(d_1 / m_t)
    points: 1
    tolerance: exact
    label: {de: Zähnezahl von Rad 1, en: Tooth count of wheel 1}
    mistakes:
      - formula: round(d_1 / m_n)
        hint:
          de: Der Teilkreis liegt im Stirnschnitt. Dort gilt nicht der Normalmodul.
          en: The reference circle lies in the transverse section, where the normal module does not apply.
  z_2:
    formula: round(d_2 / m_t)
    points: 1
    tolerance: exact
    label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}
    mistakes:
      - formula: round(d_2 / m_n)
        hint:
          de: Der Teilkreis liegt im Stirnschnitt. Dort gilt nicht der Normalmodul.
          en: The reference circle lies in the transverse section, where the normal module does not apply.
  c: {unit: mm, formula: c_star * m_n, label: {de: Kopfspiel, en: Tip clearance}}
  d_a2:
    unit: mm
    formula: gears.tip_diameter(d_2, m_n)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Kopfkreisdurchmesser von Rad 2, en: Tip diameter of wheel 2}
    mistakes:
      - formula: d_2 + 2 * m_t
        hint:
          de: Die Zahnhöhen richten sich nach dem Normalmodul, nicht nach dem Stirnmodul.
          en: Tooth heights follow the normal module, not the transverse one.
      - formula: d_2 + m_n
        hint: {de: Im Durchmesser steckt die Zahnkopfhöhe zweimal., en: A diameter holds the addendum twice.}
      - formula: d_2 + 2 * (m_n + c)
        hint:
          de: Das Kopfspiel gehört zum Zahnfuß, nicht zum Zahnkopf.
          en: The tip clearance belongs to the dedendum, not to the addendum.
  d_f2:
    unit: mm
    formula: gears.root_diameter(d_2, m_n, c)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Fußkreisdurchmesser von Rad 2, en: Root diameter of wheel 2}
    mistakes:
      - formula: d_2 - 2 * m_n
        hint:
          de: "Das Kopfspiel fehlt: Der Zahnfuß ist um das Kopfspiel höher als der Zahnkopf."
          en: "The tip clearance is missing: the dedendum exceeds the addendum by that clearance."
      - formula: d_2 - 2 * m_n - c
        hint:
          de: Im Durchmesser steckt das Kopfspiel zweimal, auf jeder Seite einmal.
          en: A diameter holds the tip clearance twice, once on each side.
      - formula: d_2 - m_n - c
        hint: {de: Im Durchmesser steckt die Zahnfußhöhe zweimal., en: A diameter holds the dedendum twice.}
      - formula: d_2 - 2 * m_t * (1 + c_star)
        hint:
          de: Die Zahnhöhen richten sich nach dem Normalmodul, nicht nach dem Stirnmodul.
          en: Tooth heights follow the normal module, not the transverse one.
  beta_star:
    unit: deg
    formula: gears.helix_angle(m_n, z_1, z_2, a_star)
    points: 2
    range: [0, 60]
    tolerance: 0.05 deg
    symbol: beta*
    label: {de: Schrägungswinkel für das andere Gehäuse, en: Helix angle for the other housing}
    intro:
      de: >-
        Die Stufe soll mit denselben Zähnezahlen und demselben Normalmodul in ein Gehäuse mit dem Achsabstand
        {a_star} passen, weiter ohne Profilverschiebung.
      en: >-
        With the same tooth counts and normal module, and still without profile shift, the stage is to fit a
        housing with a centre distance of {a_star}.
    mistakes:
      - formula: asin(m_n * (z_1 + z_2) / (2 * a_star))
        hint:
          de: Der Schrägungswinkel zählt von der Radachse aus, nicht von der Stirnfläche.
          en: The helix angle is measured from the wheel's axis, not from its face.
  M_1:
    unit: N*m
    formula: drives.torque(P, n_1)
    points: 1
    label: {de: Antriebsmoment, en: Input torque}
    intro:
      de: Nun gilt wieder der ursprüngliche Schrägungswinkel von {beta}. Geben Sie die Kräfte als Beträge an.
      en: Now return to the original helix angle of {beta}. Give the forces as magnitudes.
    mistakes:
      - formula: P / n_1
        hint:
          de: Leistung ist Drehmoment mal Winkelgeschwindigkeit, nicht mal Drehzahl.
          en: Power is torque times angular velocity, not times the speed of rotation.
  alpha_t:
    unit: deg
    formula: gears.transverse_pressure_angle(alpha_n, beta)
    label: {de: Stirneingriffswinkel, en: Transverse pressure angle}
  F_t:
    unit: N
    formula: drives.tangential_force(M_1, d_1)
    points: 2
    label: {de: Umfangskraft, en: Tangential force}
    mistakes:
      - formula: 2 * M_1 / d_2
        hint:
          de: Moment und Durchmesser müssen zum selben Rad gehören.
          en: Torque and diameter must belong to the same wheel.
      - formula: M_1 / d_1
        hint:
          de: Der Hebelarm der Umfangskraft ist der Radius, nicht der Durchmesser.
          en: The lever arm of the tangential force is the radius, not the diameter.
  F_r:
    unit: N
    formula: gear_strength.radial_force(F_t, alpha_n, beta)
    points: 1
    label: {de: Radialkraft, en: Radial force}
    mistakes:
      - formula: F_t * tan(alpha_n)
        hint:
          de: Umfangs- und Radialkraft liegen im Stirnschnitt. Dort gilt nicht der Normaleingriffswinkel.
          en: >-
            The tangential and radial forces lie in the transverse section, where the normal pressure angle
            does not apply.
  F_a:
    unit: N
    formula: gear_strength.axial_force(F_t, beta)
    points: 1
    label: {de: Axialkraft, en: Axial force}
    mistakes:
      - formula: F_t * sin(beta)
        hint:
          de: Im Kräftedreieck ist die Umfangskraft eine Kathete, nicht die Hypotenuse.
          en: In the triangle of forces, the tangential force is a leg and not the hypotenuse.
require:
  - abs(beta_star - beta) >= 2 [deg]
parts:
  tooth_forces:
    kind: drawing
    label:
      de: >-
        Rad 1 ist rechtssteigend und dreht wie eingezeichnet. Zeichnen Sie die Zahnkräfte auf das getriebene Rad 2.
      en: Wheel 1 is right-hand, and turns as shown. Draw the tooth forces on the driven wheel 2.
    points: 2
    x: {high: 16}
    y: {high: 11}
    same_scale: true
    scenery:
      wheel_1: {points: 4 | 7.7; 4 | 6, style: circle}
      wheel_2: {points: 4 | 3.2; 4 | 6, style: circle}
      turn: {points: 3.05 | 8.25; 3.35 | 8.59; 3.77 | 8.78; 4.23 | 8.78; 4.65 | 8.59; 4.95 | 8.25, style: arrow}
      side_1: {points: 11 | 6; 13 | 6; 13 | 9.4; 11 | 9.4, style: area}
      side_2: {points: 11 | 6; 13 | 6; 13 | 0.4; 11 | 0.4, style: area}
      shaft_1: {points: 10 | 7.7; 14.4 | 7.7, style: dashed, label: '1', side: right}
      shaft_2: {points: 10 | 3.2; 14.4 | 3.2, style: dashed, label: '2', side: right}
      meshes: {points: 4 | 6; 12 | 6, style: dot}
      view: {points: 7.8 | 8.5; 9.6 | 8.5, style: arrow}
      view_name: {points: 8.7 | 8.5, style: text, label: $V$}
      front_name: {points: 4 | 9.5, style: text, label: {de: Ansicht V, en: View V}}
      side_name: {points: 12 | 9.5, style: text, label: {de: Seitenansicht, en: Side view}}
    items:
      tangential:
        label: {de: 'Umfangskraft, in Ansicht V', en: 'Tangential force, in view V'}
        tool: arrow
        model: 4 | 6; 1.4 | 6
        hint:
          de: Am getriebenen Rad wirkt sie in Drehrichtung.
          en: On the driven wheel it acts with the rotation.
      radial:
        label: {de: 'Radialkraft, in Ansicht V', en: 'Radial force, in view V'}
        tool: arrow
        model: 4 | 6; 4 | 4.2
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      axial:
        label: {de: 'Axialkraft, in der Seitenansicht', en: 'Axial force, in the side view'}
        tool: arrow
        model: 12 | 6; 9.6 | 6
        hint: {de: Sie ist der auf Rad 1 entgegengesetzt., en: It is opposite to that on wheel 1.}
    explanation:
      de: >-
        Rad 2 wird in seine Drehrichtung geschoben und zu seiner Mitte gedrückt. Die Axialkraft auf Rad 1 zeigt in
        Blickrichtung V, die auf Rad 2 entgegen.
      en: >-
        Wheel 2 is pushed the way it turns, and towards its centre. The axial force on wheel 1 points along view V,
        and that on wheel 2 against it.
