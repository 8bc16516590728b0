format: 1
id: gearbox-ratios-and-teeth
topic: gearbox
title: {de: "Getriebe 1: Übersetzungen und Zähnezahlen", en: "Gearbox 1: ratios and tooth counts"}
text:
  de: |
    Für eine Bohreinheit wird ein zweistufiges Stirnradgetriebe entworfen. Der Motor liefert {T_an} bei {n_an},
    an der Bohrspindel werden {T_ab_req} gebraucht. In Stufe 1 treibt Ritzel 1 das Rad 2. Auf derselben Welle
    sitzt Ritzel 3, das in Stufe 2 das Rad 4 treibt. Verluste bleiben außer Acht, Übersetzungen zählen positiv.

    Die Zähnezahlen der Ritzel und die angestrebte Übersetzung der Stufe 1 stehen fest. Die angestrebte
    Übersetzung der Stufe 2 ergänzt diese zur geforderten Gesamtübersetzung. Bestimmen Sie beide Räder aus den
    **angestrebten** Übersetzungen und runden Sie jeweils auf die nächste ganze Zähnezahl.
  en: |
    A two-stage gearbox is being designed for a drilling unit. The motor delivers {T_an} at {n_an}, and the
    spindle needs {T_ab_req}. In stage 1, pinion 1 drives wheel 2. The same shaft carries pinion 3, which drives
    wheel 4 in stage 2. Disregard losses, and count ratios as positive.

    The pinions' tooth counts and the target ratio of stage 1 are settled. The target ratio of stage 2 is the
    one that, together with it, gives the required overall ratio. Find both wheels from the **target** ratios,
    rounding each to the nearest whole number of teeth.
figure: gearbox_scheme
givens:
  T_an:
    unit: N*m
    original: 50
    range: [30, 80]
    step: 2
    symbol: {de: T_an, en: T_in}
    label: {de: Nennmoment am Antrieb, en: Nominal input torque}
  T_ab_req:
    unit: N*m
    original: 650
    formula: T_an * i_12_chosen * (z_sum_34 - z_3) / z_3
    step: 5
    symbol: {de: T_ab_erf, en: T_out_req}
    label: {de: Gefordertes Abtriebsmoment, en: Required output torque}
  n_an:
    unit: 1/min
    original: 2000
    range: [1200, 2400]
    step: 50
    symbol: {de: n_an, en: n_in}
    label: {de: Antriebsdrehzahl, en: Input speed}
  i_12_chosen:
    original: 3.95
    range: [3.2, 4.8]
    step: 0.05
    symbol: {de: i_12_soll, en: i_12_target}
    label: {de: Angestrebte Übersetzung der Stufe 1, en: Target ratio of stage 1}
  z_1: {original: 25, one_of: [19, 21, 23, 25, 27, 29], label: {de: Zähnezahl von Ritzel 1, en: Teeth of pinion 1}}
  z_3:
    original: 24
    formula: gearbox.pinion_teeth(z_sum_34, i_34_aim)
    label: {de: Zähnezahl von Ritzel 3, en: Teeth of pinion 3}
  # The rest of the gearbox that these numbers belong to. Stage 2 has the next module up from stage 1, and as many
  # teeth as give it the centre distance that stage 1 would have with `teeth_shifted` more.
  teeth_shifted: {hidden: true, original: -0.2, one_of: [-0.2, 0.5, 1, 1.4]}
  K_A: {hidden: true, original: 2, one_of: [1.5, 1.6, 1.75, 2]}
  tau_tzul: {hidden: true, unit: N/mm^2, original: 50, one_of: [40, 45, 50]}
  d_W1:
    hidden: true
    unit: mm
    original: 30
    range: [parallel_keys.smallest_seat(d_min1), "parallel_keys.smallest_seat(d_min1) + 5 [mm]"]
    step: 5
  beta: {hidden: true, unit: deg, original: 20, one_of: [12, 14, 15, 16, 18, 20]}
  i_34_aim: {hidden: true, original: 3.3, range: [2.5, "min(0.9 * z_2 / z_1, 3.8)"], step: 0.05}
  d_W2:
    hidden: true
    unit: mm
    original: 45
    range: [parallel_keys.smallest_seat(d_min2), "parallel_keys.smallest_seat(d_min2) + 5 [mm]"]
    step: 5
steps:
  i_ges_req:
    formula: T_ab_req / T_an
    points: 1
    range: [1, null]
    symbol: {de: i_ges_erf, en: i_tot_req}
    label: {de: Geforderte Gesamtübersetzung, en: Required overall ratio}
    intro: {de: "**Angestrebte Werte und Zähnezahlen**", en: "**Targets and tooth counts**"}
    mistakes:
      - formula: T_an / T_ab_req
        hint:
          de: "Der Bruch steht auf dem Kopf: Ein Getriebe, das das Moment erhöht, hat eine Übersetzung über 1."
          en: "The fraction is upside down: a gearbox that raises the torque has a ratio above 1."
  i_34_req:
    formula: i_ges_req / i_12_chosen
    points: 1
    range: [1, null]
    symbol: {de: i_34_soll, en: i_34_target}
    label: {de: Angestrebte Übersetzung der Stufe 2, en: Target ratio of stage 2}
    mistakes:
      - formula: i_ges_req - i_12_chosen
        hint:
          de: Die Übersetzungen der Stufen werden multipliziert, nicht addiert.
          en: The ratios of the stages multiply; they do not add.
  n_ab_req:
    unit: 1/min
    formula: drives.output_speed(n_an, i_ges_req)
    symbol: {de: n_ab_erf, en: n_out_req}
    label: {de: Abtriebsdrehzahl bei der geforderten Übersetzung, en: Output speed at the required ratio}
  z_2_calc:
    formula: z_1 * i_12_chosen
    symbol: z'_2
    label: {de: Rechnerische Zähnezahl von Rad 2, en: Unrounded tooth count of wheel 2}
  z_2:
    formula: round(z_2_calc)
    points: 1
    tolerance: exact
    range: [17, null]
    label: {de: Zähnezahl von Rad 2, en: Teeth of wheel 2}
    mistakes:
      - formula: floor(z_2_calc)
        hint:
          de: Runden Sie auf die nächste ganze Zahl, statt die Nachkommastellen abzuschneiden.
          en: Round to the nearest whole number instead of cutting off the decimals.
  z_4_calc:
    formula: z_3 * i_34_req
    symbol: z'_4
    label: {de: Rechnerische Zähnezahl von Rad 4, en: Unrounded tooth count of wheel 4}
  z_4:
    formula: round(z_4_calc)
    points: 1
    tolerance: exact
    range: [17, null]
    label: {de: Zähnezahl von Rad 4, en: Teeth of wheel 4}
    mistakes:
      - formula: floor(z_4_calc)
        hint:
          de: Runden Sie auf die nächste ganze Zahl, statt die Nachkommastellen abzuschneiden.
          en: Round to the nearest whole number instead of cutting off the decimals.
  i_12:
    formula: drives.tooth_ratio(z_1, z_2)
    points: 1
    tolerance: 0.001
    digits: 5
    range: [1, null]
    label: {de: Tatsächliche Übersetzung der Stufe 1, en: Actual ratio of stage 1}
    intro:
      de: "**Tatsächliche Werte.** Sie liegen dicht bei den angestrebten. Die Abweichung ist auf das geforderte Moment bezogen und negativ, wenn es nicht erreicht wird."
      en: "**Actual values.** They lie close to the targets. The deviation is taken relative to the required torque, and is negative if that is not reached."
    mistakes:
      - formula: i_12_chosen
        hint:
          de: Das ist der angestrebte Wert. Der tatsächliche folgt aus den ganzen Zähnezahlen.
          en: That is the target value. The actual one follows from the whole tooth counts.
  i_34:
    formula: drives.tooth_ratio(z_3, z_4)
    points: 1
    tolerance: 0.001
    digits: 5
    range: [1, null]
    label: {de: Tatsächliche Übersetzung der Stufe 2, en: Actual ratio of stage 2}
  i_ges:
    formula: drives.overall_ratio(i_12, i_34)
    points: 1
    tolerance: 0.05 %
    digits: 5
    range: [1, null]
    symbol: {de: i_ges, en: i_tot}
    label: {de: Tatsächliche Gesamtübersetzung, en: Actual overall ratio}
    mistakes:
      - formula: i_12 + i_34
        hint:
          de: Die Übersetzungen der Stufen werden multipliziert, nicht addiert.
          en: The ratios of the stages multiply; they do not add.
      - formula: i_ges_req
        hint:
          de: Das ist der angestrebte Wert. Der tatsächliche folgt aus den ganzen Zähnezahlen.
          en: That is the target value. The actual one follows from the whole tooth counts.
  T_ab:
    unit: N*m
    formula: T_an * i_ges
    points: 1
    tolerance: 0.05 %
    digits: 5
    symbol: {de: T_ab, en: T_out}
    label: {de: Tatsächliches Abtriebsmoment, en: Actual output torque}
    mistakes:
      - formula: T_ab_req
        hint:
          de: Das ist der angestrebte Wert. Der tatsächliche folgt aus den ganzen Zähnezahlen.
          en: That is the target value. The actual one follows from the whole tooth counts.
  n_ab:
    unit: 1/min
    formula: drives.output_speed(n_an, i_ges)
    points: 1
    tolerance: 0.05 %
    digits: 5
    symbol: {de: n_ab, en: n_out}
    label: {de: Tatsächliche Abtriebsdrehzahl, en: Actual output speed}
    mistakes:
      - formula: n_an * i_ges
        hint:
          de: Die Drehzahl sinkt in dem Maß, in dem das Moment steigt.
          en: The speed falls by as much as the torque rises.
      - formula: n_ab_req
        hint:
          de: Das ist der angestrebte Wert. Der tatsächliche folgt aus den ganzen Zähnezahlen.
          en: That is the target value. The actual one follows from the whole tooth counts.
  torque_ratio:
    formula: T_ab / T_ab_req
    digits: 6
    symbol: q_T
    label: {de: Tatsächliches durch gefordertes Abtriebsmoment, en: Actual over required output torque}
  torque_deviation:
    unit: "%"
    formula: torque_ratio - 1
    points: 1
    tolerance: 0.02
    symbol: Δ_T
    label:
      de: Abweichung des Abtriebsmoments vom geforderten, mit Vorzeichen
      en: Deviation of the output torque from the required one, with its sign
  # The rest of the gearbox, as far as the givens and conditions need it.
  T_1: {hidden: true, unit: N*m, formula: T_an}
  d_min1: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_1, tau_tzul)"}
  m_n12_calc: {hidden: true, unit: mm, formula: "gearbox.keyed_pinion_module(d_W1, z_1, beta)"}
  m_n12: {hidden: true, unit: mm, formula: gears.next_first_module(m_n12_calc)}
  z_sum_34:
    hidden: true
    formula: round((z_1 + z_2 + teeth_shifted) * m_n12 / gears.next_first_module(1.1 * m_n12))
  d_1: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n12, z_1, beta)"}
  d_2: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n12, z_2, beta)"}
  a_12: {hidden: true, unit: mm, formula: "gears.centre_distance(d_1, d_2)"}
  m_n34_calc: {hidden: true, unit: mm, formula: "gears.helical_module(a_12, z_3, z_4, beta)"}
  m_n34: {hidden: true, unit: mm, formula: gears.nearest_first_module(m_n34_calc)}
  d_3: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n34, z_3, beta)"}
  T_2: {hidden: true, unit: N*m, formula: T_an * i_12}
  d_min2: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_2, tau_tzul)"}
require:
  # What makes each of the designer's choices valid.
  - sqrt(i_ges_req) <= i_12_chosen <= 6
  - z_1 >= 17 and z_1 == round(z_1)
  - z_3 >= 17 and z_3 == round(z_3)
  # What makes a variant buildable and keeps it clear of limits.
  - gcd(z_1, z_2) == 1
  - z_2 / z_1 >= z_4 / z_3
  - d_3 - 2.5 * m_n34 >= d_W2 + 4 [mm]
  - z_3 + z_4 == z_sum_34
  - abs(z_2_calc - z_2) <= 0.4
  - 0.05 <= abs(z_4_calc - z_4) <= 0.4
  - abs(torque_deviation) >= 0.1 [%]
