format: 1
id: gear-power-split-bearing
topic: gears
title: {de: Lager neben einem fliegenden Rad, en: Bearing next to an overhung wheel}
text:
  de: |
    Das geradverzahnte Rad 2 sitzt fliegend auf seiner Welle, {l_overhang} vor dem Lager 1. Es treibt die
    Räder 1 und 3, die einander genau gegenüberliegen. Das Drehmoment kommt über eine Kupplung ohne Querkraft
    in die Welle; Gewichte bleiben außer Acht.

    Lager 1 ist das Festlager, ein zweireihiges Schrägkugellager. Für $F_\text{a}/F_\text{r} \le 0{,}86$ gilt
    $X = 1$ und $Y = 0{,}73$, darüber $X = 0{,}62$ und $Y = 1{,}17$. Gesucht sind seine Belastung und seine
    nominelle Lebensdauer. Geben Sie alle Kräfte als Beträge an.
  en: |
    The spur wheel 2 is overhung on its shaft, {l_overhang} beyond bearing 1. It drives wheels 1 and 3, which
    lie exactly opposite each other. A coupling brings the torque into the shaft without any transverse load;
    disregard weights.

    Bearing 1 is the locating bearing, a double-row angular contact ball bearing. For
    $F_\text{a}/F_\text{r} \le 0.86$ it has $X = 1$ and $Y = 0.73$, and above that $X = 0.62$ and $Y = 1.17$.
    You are to find its load and its basic rating life. Give all forces as magnitudes.
figure: overhung_spur_wheel
givens:
  F_t1_given:
    unit: N
    original: 3422.58
    range: [0.25 * F_t3_given, 0.6 * F_t3_given]
    step: 50
    symbol: F_t1
    label: {de: Umfangskraft im Eingriff mit Rad 1, en: Tangential force in the mesh with wheel 1}
  F_t3_given:
    unit: N
    original: 6845.38
    range: [4000, 9000]
    step: 50
    symbol: F_t3
    label: {de: Umfangskraft im Eingriff mit Rad 3, en: Tangential force in the mesh with wheel 3}
  alpha: {unit: deg, original: 20, label: {de: Eingriffswinkel, en: Pressure angle}}
  l_span:
    unit: mm
    original: 200
    range: [150, 280]
    step: 10
    symbol: l
    label: {de: Lagerabstand, en: Distance between the bearings}
  l_overhang:
    unit: mm
    original: 80
    range: [0.25 * l_span, 0.5 * l_span]
    step: 5
    symbol: l_1
    label: {de: Abstand von Lager 1 zur Radmitte, en: Distance from bearing 1 to the middle of the wheel}
  C:
    unit: kN
    original: 41.8
    range: [5.5 * P, 9 * P]
    step: 0.5
    label: {de: Dynamische Tragzahl von Lager 1, en: Dynamic load rating of bearing 1}
  n_2:
    unit: 1/min
    original: 250
    range: [180, 500]
    step: 10
    label: {de: Drehzahl der Welle, en: Speed of the shaft}
steps:
  F_t_net:
    unit: N
    formula: F_t3_given - F_t1_given
    points: 1
    symbol: F_t_res
    label: {de: Resultierende der beiden Umfangskräfte, en: Resultant of the two tangential forces}
    note:
      de: >-
        Beide Umfangskräfte hemmen die Drehung von Rad 2. Auf gegenüberliegenden Seiten zeigen sie darum in
        entgegengesetzte Richtungen.
      en: >-
        Both tangential forces oppose the rotation of wheel 2. On opposite sides they therefore point opposite
        ways.
    mistakes:
      - formula: F_t3_given + F_t1_given
        hint:
          de: Die Eingriffe liegen einander gegenüber. Überlegen Sie, wohin die beiden Kräfte zeigen.
          en: The meshes lie opposite each other. Consider which way the two forces point.
  F_r_net:
    unit: N
    formula: gear_strength.spur_radial_force(F_t_net, alpha)
    points: 1
    symbol: F_r_res
    label: {de: Resultierende der beiden radialen Zahnkräfte, en: Resultant of the two radial tooth forces}
    note:
      de: Beide Radialkräfte zeigen zur Mitte von Rad 2.
      en: Both radial forces point to the centre of wheel 2.
    mistakes:
      - formula: (F_t3_given + F_t1_given) * tan(alpha)
        hint:
          de: Die Eingriffe liegen einander gegenüber. Überlegen Sie, wohin die beiden Kräfte zeigen.
          en: The meshes lie opposite each other. Consider which way the two forces point.
  F_1t:
    unit: N
    formula: F_t_net * (l_span + l_overhang) / l_span
    points: 1
    label:
      de: Last auf Lager 1 parallel zu den Umfangskräften
      en: Load on bearing 1 parallel to the tangential forces
    mistakes:
      - formula: F_t_net
        hint:
          de: Das Rad sitzt außerhalb der Lager. Bilden Sie das Momentengleichgewicht um das andere Lager.
          en: The wheel sits outside the bearings. Take moments about the other bearing.
      - formula: F_t_net * l_overhang / l_span
        hint: {de: Das ist die Last auf dem anderen Lager., en: That is the load on the other bearing.}
  F_1r:
    unit: N
    formula: F_r_net * (l_span + l_overhang) / l_span
    points: 1
    label:
      de: Last auf Lager 1 längs der Linie der Radmitten
      en: Load on bearing 1 along the line of centres
    mistakes:
      - formula: F_r_net
        hint:
          de: Das Rad sitzt außerhalb der Lager. Bilden Sie das Momentengleichgewicht um das andere Lager.
          en: The wheel sits outside the bearings. Take moments about the other bearing.
      - formula: F_r_net * l_overhang / l_span
        hint: {de: Das ist die Last auf dem anderen Lager., en: That is the load on the other bearing.}
  P:
    unit: N
    formula: bearings.radial_load(F_1t, F_1r)
    points: 1
    label: {de: Dynamisch äquivalente Belastung, en: Equivalent dynamic load}
    note:
      de: Gerade Zähne erzeugen keine Axialkraft. Mit $X = 1$ bleibt die radiale Lagerlast.
      en: Spur teeth cause no axial force. With $X = 1$, the radial bearing load remains.
    mistakes:
      - formula: F_1t
        hint:
          de: Auch die radialen Zahnkräfte belasten das Lager.
          en: The radial tooth forces load the bearing too.
      - formula: F_1t + F_1r
        hint:
          de: Die beiden Anteile stehen senkrecht aufeinander.
          en: The two components are at right angles.
      - formula: F_1t + 0.73 * F_1r
        hint:
          de: Beide Anteile wirken quer zur Welle. Keiner von ihnen ist eine Axialkraft.
          en: Both components act across the shaft. Neither is an axial force.
      - formula: hypot(F_t_net, F_r_net)
        hint:
          de: Das Rad sitzt außerhalb der Lager. Bilden Sie das Momentengleichgewicht um das andere Lager.
          en: The wheel sits outside the bearings. Take moments about the other bearing.
  L_10:
    formula: bearings.rating_life(C, P, 3)
    points: 1
    millions: true
    label:
      de: Nominelle Lebensdauer in Millionen Umdrehungen
      en: Basic rating life in millions of revolutions
    mistakes:
      - formula: (C / P)^(10/3)
        hint: {de: Dieser Exponent gilt für Rollenlager., en: That exponent is for roller bearings.}
  L_10h:
    unit: h
    formula: bearings.running_time(L_10, n_2)
    points: 1
    label: {de: Nominelle Lebensdauer in Stunden, en: Basic rating life in hours}
require:
  - C >= 20 [kN]
