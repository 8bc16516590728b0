format: 1
id: gear-winch-ratio
topic: gears
title: {de: Übersetzung einer Handwinde, en: Ratio of a hand winch}
text:
  de: |
    Mit einer Handwinde soll eine Last von {m_load} an einem einfachen Seil in {t} gleichmäßig um {h} gehoben
    werden. Die Kurbel dreht Rad 1, das Rad 2 treibt. Auf dessen Welle sitzt Rad 3 und treibt Rad 4 an der
    Seiltrommel. Das Seil liegt in einer Lage; sein Gewicht bleibt außer Acht.

    Legen Sie die Zähnezahlen so fest, dass die Handkraft reicht: Runden Sie $z_2$ auf die nächste ganze Zahl
    (bei genau einer Hälfte auf) und nehmen Sie dann das kleinste $z_4$, das genügt.
  en: |
    A hand winch is to lift a load of {m_load} on a single rope steadily through {h} in {t}. The crank turns
    wheel 1, which drives wheel 2. Wheel 3 on the same shaft drives wheel 4 on the rope drum. The rope lies in
    one layer; disregard its weight.

    Fix the tooth counts so that the hand force is enough: round $z_2$ to the nearest whole number (an exact
    half goes up), and then take the smallest $z_4$ that suffices.
figure: hand_winch
givens:
  # The mass that stage 1 would lift alone, and the time that the fastest cranking takes.
  m_one_stage: {hidden: true, unit: kg, formula: 2 * eta * u_1 * M_in / (g * d_drum)}
  t_least: {hidden: true, unit: s, formula: i_actual * h / (pi * d_drum * n_crank_max)}
  F_hand:
    unit: N
    original: 200
    range: [140, 220]
    step: 10
    symbol: F_H
    label:
      de: Größte Handkraft, senkrecht zur Kurbel
      en: Greatest hand force, at right angles to the crank
  l_crank:
    unit: mm
    original: 350
    range: [300, 400]
    step: 10
    symbol: {de: l_K, en: l_C}
    label: {de: Kurbellänge, en: Length of the crank}
  m_load:
    unit: kg
    original: 300
    range: [1.3 * m_one_stage, 3 * m_one_stage]
    step: 10
    symbol: m
    label: {de: Masse der Last, en: Mass of the load}
  g: {unit: m/s^2, original: 9.81, label: {de: Fallbeschleunigung, en: Acceleration of gravity}}
  d_drum:
    unit: mm
    original: 200
    range: [160, 260]
    step: 10
    symbol: {de: d_T, en: d_D}
    label: {de: Trommeldurchmesser bis Seilmitte, en: "Diameter of the drum, to the middle of the rope"}
  h: {unit: m, original: 5, range: [3, 8], step: 0.5, label: {de: Hubhöhe, en: Lifting height}}
  t:
    unit: s
    original: 60
    range: [0.75 * t_least, 1.3 * t_least]
    step: 5
    label: {de: Hubzeit, en: Lifting time}
  eta:
    original: 1
    one_of: [0.85, 0.88, 0.9, 0.92, 0.95]
    label: {de: Wirkungsgrad des ganzen Getriebes, en: Efficiency of the whole gearbox}
  u_1:
    original: 3.1
    range: [2.4, 3.8]
    step: 0.1
    label: {de: Gewünschtes Verhältnis $z_2/z_1$, en: Wanted ratio $z_2/z_1$}
  z_1: {original: 17, range: [17, 21], step: 1, label: {de: Zähnezahl von Rad 1, en: Tooth count of wheel 1}}
  z_3: {original: 17, range: [17, 21], step: 1, label: {de: Zähnezahl von Rad 3, en: Tooth count of wheel 3}}
  n_crank_max:
    unit: 1/min
    original: 35
    one_of: [25, 30, 35, 40]
    symbol: n_max
    label: {de: Höchste Kurbeldrehzahl, en: Fastest cranking speed}
steps:
  M_in:
    unit: N*m
    formula: F_hand * l_crank
    points: 1
    symbol: {de: M_an, en: M_in}
    label: {de: Größtes Moment an der Kurbel, en: Greatest torque at the crank}
    mistakes:
      - formula: F_hand * l_crank / 2
        hint:
          de: Die Kurbellänge ist schon der Hebelarm.
          en: The length of the crank is itself the lever arm.
  F_L: {unit: N, formula: m_load * g, label: {de: Seilkraft, en: Rope force}}
  M_out:
    unit: N*m
    formula: drives.torque_of_force(F_L, d_drum)
    points: 1
    symbol: {de: M_ab, en: M_out}
    label: {de: Nötiges Moment an der Trommel, en: Torque needed at the drum}
    mistakes:
      - formula: F_L * d_drum
        hint:
          de: Der Hebelarm des Seils ist der Radius der Trommel, nicht ihr Durchmesser.
          en: The rope's lever arm is the drum's radius, not its diameter.
  i_required:
    formula: drives.required_ratio(M_in, M_out, eta)
    points: 0.5
    symbol: {de: i_erf, en: i_req}
    range: [0.05, 200]
    label: {de: Mindestens nötige Gesamtübersetzung, en: Least overall ratio}
    mistakes:
      - formula: M_out / M_in
        hint:
          de: Die Handkraft muss auch die Verluste decken.
          en: The hand force has to cover the losses too.
      - formula: eta * M_out / M_in
        hint:
          de: Verluste verlangen eine größere Übersetzung, keine kleinere.
          en: Losses call for a larger ratio, not a smaller one.
  z_2:
    formula: round(u_1 * z_1)
    points: 0.5
    tolerance: exact
    label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}
  z_4_min:
    formula: i_required * z_1 * z_3 / z_2
    label: {de: Mindestzähnezahl von Rad 4, en: Least tooth count of wheel 4}
    mistakes:
      - formula: i_required * z_3
        hint:
          de: Einen Teil der Übersetzung liefert schon die erste Stufe.
          en: The first stage already provides a part of the ratio.
  z_4:
    formula: ceil(z_4_min)
    points: 1
    tolerance: exact
    label: {de: Zähnezahl von Rad 4, en: Tooth count of wheel 4}
    mistakes:
      - formula: floor(z_4_min)
        hint:
          de: Mit abgerundeter Zähnezahl reicht die Handkraft nicht.
          en: With the tooth count rounded down, the hand force is not enough.
  v: {unit: m/s, formula: h / t, label: {de: Hubgeschwindigkeit, en: Lifting speed}}
  n_out:
    unit: 1/min
    formula: drives.rolling_speed(v, d_drum)
    points: 1
    symbol: {de: n_ab, en: n_out}
    label: {de: Drehzahl der Trommel, en: Speed of the drum}
    intro:
      de: Prüfen Sie nun, ob sich die Hubzeit einhalten lässt.
      en: Now check whether the lifting time can be met.
    mistakes:
      - formula: v / (2 * pi * d_drum)
        hint:
          de: "Prüfen Sie den Umfang: Gegeben ist der Durchmesser, nicht der Radius."
          en: "Check the circumference: the given size is a diameter, not a radius."
  P_out:
    unit: W
    formula: drives.power(M_out, n_out)
    points: 1
    symbol: {de: P_ab, en: P_out}
    label: {de: Leistung an der Trommel, en: Power at the drum}
    mistakes:
      - formula: M_out * n_out
        hint:
          de: Leistung ist Drehmoment mal Winkelgeschwindigkeit, nicht mal Drehzahl.
          en: Power is torque times angular velocity, not times the speed of rotation.
  i_actual:
    formula: z_2 / z_1 * (z_4 / z_3)
    symbol: i
    label: {de: Gesamtübersetzung aus den Zähnezahlen, en: Overall ratio from the tooth counts}
  n_in:
    unit: 1/min
    formula: i_actual * n_out
    points: 1
    symbol: {de: n_an, en: n_in}
    label:
      de: Nötige Kurbeldrehzahl mit den gewählten Zähnezahlen
      en: Cranking speed needed with the chosen tooth counts
    mistakes:
      - formula: n_out / i_actual
        hint: {de: Die Kurbel dreht schneller als die Trommel., en: The crank turns faster than the drum.}
  fast_enough:
    formula: n_in <= n_crank_max
    points: 1
    margin: 4 %
    label: {de: "Lässt sich die Kurbel schnell genug drehen?", en: "Can the crank be turned fast enough?"}
require:
  - 0.1 <= z_4 - z_4_min <= 0.9
