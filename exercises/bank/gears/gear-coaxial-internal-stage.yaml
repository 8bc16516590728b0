format: 1
id: gear-coaxial-internal-stage
topic: gears
title: {de: Koaxialgetriebe mit Hohlrad, en: Coaxial gearbox with a ring gear}
text:
  de: |
    Ein geradverzahntes Getriebe treibt eine Pumpe; An- und Abtriebswelle fluchten. Das Hohlrad 1 auf der
    Antriebswelle treibt das Ritzel 2 der Vorgelegewelle; die Profilverschiebungen dieser Stufe heben sich
    auf. Das unverschobene Rad 3 der Vorgelegewelle treibt das positiv verschobene Außenrad 4. Es sitzt mittig
    zwischen den beiden Lagern der Abtriebswelle, auf die sonst keine Querkraft wirkt.

    Der Faktor $x_4$ ist nur ungefähr bekannt und dient allein dazu, $z_3$ zu finden: Nehmen Sie die ganze
    Zahl, die $a \approx m_{34} \cdot (z_3 + z_4)/2 + x_4 \cdot m_{34}$ am besten erfüllt. Danach zählt der
    Achsabstand $a$ der Stufe 1. Mit dem Achsabstand $a_\text{d}$, den Stufe 2 ohne Verschiebung hätte, gilt
    $a \cdot \cos\alpha_\text{w} = a_\text{d} \cdot \cos\alpha$. Geben Sie Längen, Drehzahlen und Kräfte als
    Beträge an.
  en: |
    A spur gearbox drives a pump; its input and output shafts are in line. The ring gear 1 on the input shaft
    drives pinion 2 on the countershaft; the profile shifts of this stage cancel. The unshifted wheel 3 on the
    countershaft drives the positively shifted external wheel 4. That sits midway between the two bearings of
    the output shaft, which carries no other transverse load.

    The coefficient $x_4$ is only approximate and serves only to find $z_3$: take the whole number that best
    satisfies $a \approx m_{34} \cdot (z_3 + z_4)/2 + x_4 \cdot m_{34}$. After that, the centre distance $a$
    of stage 1 decides. With the centre distance $a_\text{d}$ that stage 2 would have without shift,
    $a \cdot \cos\alpha_\text{w} = a_\text{d} \cdot \cos\alpha$. Give lengths, speeds and forces as
    magnitudes.
figure: ring_gear_stages
givens:
  # The teeth of stage 2 are drawn first, and x_4 is the shift that they need.
  module_ratio: {hidden: true, original: 0.875, range: [0.7, 0.9], step: 0.025}
  z_sum: {hidden: true, original: 54, range: [2 * a / m_34 - 1.45, 2 * a / m_34 - 0.6], step: 1}
  alpha_drawn: {hidden: true, unit: deg, formula: "gears.working_pressure_angle(m_34 * z_sum / 2, a, alpha)"}
  P_per_stress: {hidden: true, unit: m^3/s, formula: "m_34^2 * drives.surface_speed(d_w4, n_out)"}
  z_1:
    original: 71
    range: [z_2 + 38, z_2 + 56]
    step: 1
    label: {de: "Zähnezahl des Hohlrades 1, als Betrag", en: "Tooth count of the ring gear 1, as a magnitude"}
  z_2: {original: 23, range: [19, 27], step: 1, label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}}
  m_12:
    unit: mm
    original: 4
    one_of: [3, 3.5, 4, 4.5, 5]
    label: {de: Modul der Stufe 1, en: Module of stage 1}
  z_4:
    original: 25
    range: ["max(17, 0.37 * z_sum)", 0.47 * z_sum]
    step: 1
    label: {de: Zähnezahl von Rad 4, en: Tooth count of wheel 4}
  m_34:
    unit: mm
    original: 3.5
    formula: gears.nearest_module(module_ratio * m_12)
    label: {de: Modul der Stufe 2, en: Module of stage 2}
  x_4:
    original: 0.5
    formula: gears.shift_sum(gears.involute(alpha_drawn), gears.involute(alpha), z_sum - z_4, z_4, alpha)
    step: 0.01
    label:
      de: Ungefährer Profilverschiebungsfaktor von Rad 4
      en: Approximate profile shift coefficient of wheel 4
  alpha: {unit: deg, original: 20, label: {de: Eingriffswinkel, en: Pressure angle}}
  P_out:
    unit: kW
    original: 18.8
    range: ["150 [N/mm^2] * P_per_stress", "300 [N/mm^2] * P_per_stress"]
    step: 0.2
    symbol: {de: P_ab, en: P_out}
    label: {de: Abtriebsleistung, en: Output power}
  eta:
    unit: "%"
    original: 94
    range: [92, 97]
    step: 1
    label: {de: Wirkungsgrad des Getriebes, en: Efficiency of the gearbox}
  n_23:
    unit: 1/min
    original: 1482
    range: [900, 1600]
    step: 10
    label: {de: Drehzahl der Vorgelegewelle, en: Speed of the countershaft}
steps:
  output_direction:
    formula: "'opposite'"
    points: 0.5
    label:
      de: Wie dreht die Abtriebswelle im Vergleich zur Antriebswelle?
      en: How does the output shaft turn, compared with the input shaft?
    note:
      de: Die Innenverzahnung erhält den Drehsinn, die Außenverzahnung kehrt ihn um.
      en: The internal mesh keeps the sense of rotation, and the external one reverses it.
    options: {same: {de: gleichsinnig, en: the same way}, opposite: {de: gegensinnig, en: the opposite way}}
    mistakes:
      - formula: "'same'"
        hint:
          de: Nicht jeder Eingriff kehrt den Drehsinn um. Sehen Sie sich das Hohlrad an.
          en: Not every mesh reverses the rotation. Look at the ring gear.
  a:
    unit: mm
    formula: gears.internal_centre_distance(m_12, z_1, z_2)
    points: 0.5
    tolerance: 0.02 mm
    digits: 5
    label: {de: Achsabstand, en: Centre distance}
    mistakes:
      - formula: gears.spur_centre_distance(m_12, z_1, z_2)
        hint:
          de: So rechnet man bei zwei Außenrädern. Hier läuft das Ritzel im Hohlrad.
          en: That holds for two external wheels. Here the pinion runs inside the ring.
  z_3_ideal:
    formula: 2 * a / m_34 - z_4 - 2 * x_4
    label: {de: "Zähnezahl von Rad 3, nicht gerundet", en: "Tooth count of wheel 3, not rounded"}
  z_3:
    formula: round(z_3_ideal)
    points: 1
    tolerance: exact
    label: {de: Zähnezahl von Rad 3, en: Tooth count of wheel 3}
    mistakes:
      - formula: round(2 * a / m_34 - z_4)
        hint:
          de: Die Profilverschiebung von Rad 4 beansprucht einen Teil des Achsabstands.
          en: The profile shift of wheel 4 takes up a part of the centre distance.
  n_in:
    unit: 1/min
    formula: n_23 * z_2 / z_1
    points: 0.5
    symbol: {de: n_an, en: n_in}
    label: {de: Antriebsdrehzahl, en: Input speed}
    mistakes:
      - formula: n_23 * z_1 / z_2
        hint:
          de: "Zähnezahlen und Drehzahlen verhalten sich umgekehrt: Das kleinere Rad dreht schneller."
          en: "Tooth counts and speeds are inversely related: the smaller wheel turns faster."
  n_out:
    unit: 1/min
    formula: n_23 * z_3 / z_4
    points: 0.5
    symbol: {de: n_ab, en: n_out}
    label: {de: Abtriebsdrehzahl, en: Output speed}
    mistakes:
      - formula: n_23 * z_4 / z_3
        hint:
          de: "Zähnezahlen und Drehzahlen verhalten sich umgekehrt: Das kleinere Rad dreht schneller."
          en: "Tooth counts and speeds are inversely related: the smaller wheel turns faster."
  P_in:
    unit: kW
    formula: drives.input_power(P_out, eta)
    points: 0.5
    symbol: {de: P_an, en: P_in}
    label: {de: Antriebsleistung, en: Input power}
    mistakes:
      - formula: P_out * eta
        hint: {de: Der Antrieb muss auch die Verluste decken., en: The input has to cover the losses too.}
  M_out:
    unit: N*m
    formula: drives.torque(P_out, n_out)
    points: 0.5
    symbol: {de: M_ab, en: M_out}
    label: {de: Abtriebsmoment, en: Output torque}
    intro:
      de: Bestimmen Sie die Zahnkräfte an Rad 4 auf dem Betriebswälzkreis und die Lagerlasten.
      en: Find the tooth forces on wheel 4 at its working pitch circle, and the bearing loads.
    mistakes:
      - formula: drives.torque(P_out / eta, n_out)
        hint:
          de: An der Abtriebswelle kommt nur die Abtriebsleistung an.
          en: Only the output power reaches the output shaft.
      - formula: P_out / n_out
        hint:
          de: Leistung ist Drehmoment mal Winkelgeschwindigkeit, nicht mal Drehzahl.
          en: Power is torque times angular velocity, not times the speed of rotation.
  a_d:
    unit: mm
    formula: gears.spur_centre_distance(m_34, z_3, z_4)
    digits: 6
    label: {de: Achsabstand der Stufe 2 ohne Verschiebung, en: Centre distance of stage 2 without shift}
  alpha_w:
    unit: deg
    formula: gears.working_pressure_angle(a_d, a, alpha)
    points: 0.5
    tolerance: 0.01 deg
    digits: 5
    label: {de: Betriebseingriffswinkel der Stufe 2, en: Working pressure angle of stage 2}
    mistakes:
      - formula: gears.working_pressure_angle(a, a_d, alpha)
        hint:
          de: Die Achsabstände sind vertauscht. Rücken die Räder auseinander, so wächst der Winkel.
          en: The centre distances are swapped. The angle grows as the wheels move apart.
  d_w4:
    unit: mm
    formula: gears.working_diameter(a, z_4, z_3)
    points: 0.5
    accept: [m_34 * z_4 * cos(alpha) / cos(alpha_w)]
    tolerance: 0.02 mm
    digits: 5
    label: {de: Betriebswälzkreisdurchmesser von Rad 4, en: Working pitch diameter of wheel 4}
    mistakes:
      - formula: m_34 * z_4
        hint:
          de: Das ist der Teilkreis. Bei vergrößertem Achsabstand wälzen andere Kreise aufeinander.
          en: That is the reference circle. At a widened centre distance, other circles roll on each other.
      - formula: m_34 * (z_4 + 2 * x_4)
        hint:
          de: Beide Wälzkreise wachsen im selben Verhältnis, auch wenn nur ein Rad verschoben ist.
          en: Both pitch circles grow in the same proportion, even if only one wheel is shifted.
  F_tw:
    unit: N
    formula: drives.tangential_force(M_out, d_w4)
    points: 0.5
    label: {de: Umfangskraft am Betriebswälzkreis, en: Tangential force at the working pitch circle}
    mistakes:
      - formula: 2 * M_out / (m_34 * z_4)
        hint:
          de: Das ist die Umfangskraft am Teilkreis.
          en: That is the tangential force at the reference circle.
      - formula: M_out / d_w4
        hint:
          de: Der Hebelarm der Umfangskraft ist der Radius, nicht der Durchmesser.
          en: The lever arm of the tangential force is the radius, not the diameter.
  F_rw:
    unit: N
    formula: gear_strength.spur_radial_force(F_tw, alpha_w)
    points: 0.5
    label: {de: Radialkraft, en: Radial force}
    mistakes:
      - formula: F_tw * tan(alpha)
        hint:
          de: Zur Kraft am Betriebswälzkreis gehört der Betriebseingriffswinkel.
          en: The force at the working pitch circle goes with the working pressure angle.
  F_bearing:
    unit: N
    formula: bearings.radial_load(F_tw, F_rw) / 2
    points: 0.5
    symbol: {de: F_L, en: F_B}
    tolerance: 0.5 %
    label: {de: Radiale Last je Lager der Abtriebswelle, en: Radial load on each bearing of the output shaft}
    mistakes:
      - formula: F_tw / 2
        hint: {de: Auch die Radialkraft belastet die Lager., en: The radial force loads the bearings too.}
      - formula: F_rw / 2
        hint:
          de: Auch die Umfangskraft wirkt quer zur Welle.
          en: The tangential force acts across the shaft too.
      - formula: (F_tw + F_rw) / 2
        hint:
          de: Die beiden Zahnkräfte stehen senkrecht aufeinander.
          en: The two tooth forces are at right angles.
parts:
  countershaft_direction:
    kind: choice
    points: 0.5
    after: output_direction
    label: {de: "Wie dreht die Vorgelegewelle?", en: "How does the countershaft turn?"}
    options:
      - label:
          de: wie die Antriebswelle, entgegen der Abtriebswelle
          en: with the input shaft, against the output shaft
        right: true
      - label:
          de: entgegen der Antriebswelle, wie die Abtriebswelle
          en: against the input shaft, with the output shaft
        hint:
          de: Welche der beiden Stufen ist innenverzahnt?
          en: Which of the two stages is the internal one?
      - label:
          de: entgegen der Antriebswelle und entgegen der Abtriebswelle
          en: against the input shaft and against the output shaft
        hint: {de: So wäre es mit zwei außenverzahnten Stufen., en: That would hold with two external stages.}
      - label:
          de: wie die Antriebswelle und ebenso wie die Abtriebswelle
          en: with the input shaft and also with the output shaft
        hint: {de: Nur eine der Stufen ist innenverzahnt., en: Only one of the stages is internal.}
    explanation:
      de: Bei einer Innenverzahnung drehen beide Räder gleichsinnig, bei einer Außenverzahnung gegensinnig.
      en: The wheels of an internal pair turn the same way, and those of an external pair opposite ways.
require:
  - 0.2 <= x_4 <= 0.8
  - a >= 1.012 * a_d
  - z_3 == z_sum - z_4
