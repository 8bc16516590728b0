format: 1
id: gearbox-profile-shift-and-contact-ratios
topic: gearbox
title: {de: "Getriebe 4: Profilverschiebung und Überdeckung", en: "Gearbox 4: profile shift and contact ratios"}
text:
  de: |
    Die beiden schrägverzahnten Stufen eines Getriebes mit fluchtendem An- und Abtrieb haben fast denselben
    Achsabstand. Stufe 2 (Ritzel 3, Rad 4) bleibt ohne Profilverschiebung und gibt den Betriebsachsabstand $a_w$
    vor. Stufe 1 (Ritzel 1, Rad 2) wird durch Profilverschiebung spielfrei von $a_{12}$ auf $a_w$ gebracht. Die
    Kopfhöhe des Bezugsprofils ist $m_n$, das Kopfspiel $c^* \cdot m_n$.

    Teilen Sie die Summe $x_\Sigma = x_1 + x_2$ so auf, ohne $x_1$ auf einen glatten Wert zu runden:

    $$x_1 = \frac{x_\Sigma}{2} + \left(0{,}5 - \frac{x_\Sigma}{2}\right) \frac{\lg(z_2/z_1)}{\lg(z_{n1} z_{n2}/100)}$$

    Darin ist $z_n = z/(\cos^2\beta_b \cdot \cos\beta)$ mit $\tan\beta_b = \tan\beta \cdot \cos\alpha_t$. Die Kopfhöhe beider
    Räder der Stufe 1 ändert sich um $k = a_w - a_{12} - m_{n12} \cdot x_\Sigma$, auch wenn $k$ klein ist.
    Für die Sprungüberdeckung zählt die Breite des Rades.

    Die Rechnung lebt von kleinen Unterschieden: Behalten Sie bei Winkeln, Durchmessern und Achsabständen sechs
    Stellen, bei der Evolventenfunktion sechs Nachkommastellen.
  en: |
    The two helical stages of a gearbox with its input and output in line have almost the same centre distance.
    Stage 2 (pinion 3, wheel 4) has no profile shift and sets the working centre distance $a_w$. Stage 1
    (pinion 1, wheel 2) is brought from $a_{12}$ to $a_w$ by profile shift, without backlash. The basic rack's
    addendum is $m_n$, and the tip clearance $c^* \cdot m_n$.

    Split the sum $x_\Sigma = x_1 + x_2$ as follows, and do not round $x_1$ to a neat value:

    $$x_1 = \frac{x_\Sigma}{2} + \left(0.5 - \frac{x_\Sigma}{2}\right) \frac{\lg(z_2/z_1)}{\lg(z_{n1} z_{n2}/100)}$$

    Here lg is the logarithm to base ten, and $z_n = z/(\cos^2\beta_b \cdot \cos\beta)$ with
    $\tan\beta_b = \tan\beta \cdot \cos\alpha_t$. The addendum of both gears of stage 1 changes by
    $k = a_w - a_{12} - m_{n12} \cdot x_\Sigma$, however small $k$ is. The overlap ratio is taken over the wheel's width.

    The calculation rests on small differences: keep six digits of angles, diameters and centre distances, and
    six decimals of the involute function.
figure: gearbox_scheme
givens:
  z_1: {original: 25, one_of: [19, 21, 23, 25, 27, 29], label: {de: Zähnezahl von Ritzel 1, en: Teeth of pinion 1}}
  z_2:
    original: 99
    range: [3.2 * z_1, 4.8 * z_1]
    step: 1
    label: {de: Zähnezahl von Rad 2, en: Teeth of wheel 2}
  z_3:
    original: 24
    formula: gearbox.pinion_teeth(z_sum_34, i_34_aim)
    label: {de: Zähnezahl von Ritzel 3, en: Teeth of pinion 3}
  z_4: {original: 79, formula: z_sum_34 - z_3, label: {de: Zähnezahl von Rad 4, en: Teeth of wheel 4}}
  m_n12:
    unit: mm
    original: 2.5
    formula: gears.next_first_module(m_n12_calc)
    label: {de: Normalmodul der Stufe 1, en: Normal module of stage 1}
  m_n34:
    unit: mm
    original: 3
    formula: gears.nearest_first_module(m_n34_calc)
    label: {de: Normalmodul der Stufe 2, en: Normal module of stage 2}
  b_2:
    unit: mm
    original: 28
    range: ["max(1.03 * b_1_min, 8 * m_n12)", "max(1.03 * b_1_min, 8 * m_n12) + 4 [mm]"]
    step: 1
    label: {de: Zahnbreite von Rad 2, en: Face width of wheel 2}
  b_4:
    unit: mm
    original: 50
    range: ["max(1.03 * b_3_min, 8 * m_n34)", "max(1.03 * b_3_min, 8 * m_n34) + 4 [mm]"]
    step: 1
    label: {de: Zahnbreite von Rad 4, en: Face width of wheel 4}
  beta:
    unit: deg
    original: 20
    one_of: [12, 14, 15, 16, 18, 20]
    label: {de: Schrägungswinkel beider Stufen, en: Helix angle of both stages}
  alpha_n: {unit: deg, original: 20, label: {de: Normaleingriffswinkel, en: Normal pressure angle}}
  c_star:
    original: 0.25
    one_of: [0.2, 0.25, 0.25, 0.3]
    symbol: c*
    label: {de: Kopfspiel als Vielfaches des Normalmoduls, en: Tip clearance as a multiple of the normal module}
  eps_alpha_min:
    original: 1.1
    label: {de: Kleinste zulässige Profilüberdeckung, en: Least acceptable transverse contact ratio}
  # The rest of the gearbox that these numbers belong to. Stage 2 has the next module up from stage 1, and as many
  # teeth as give it the centre distance that stage 1 would have with `teeth_shifted` more.
  teeth_shifted: {hidden: true, original: -0.2, one_of: [-0.2, 0.5, 1, 1.4]}
  K_A: {hidden: true, original: 2, one_of: [1.5, 1.6, 1.75, 2]}
  T_an: {hidden: true, unit: N*m, original: 50, range: [30, 80], step: 2}
  tau_tzul: {hidden: true, unit: N/mm^2, original: 50, one_of: [40, 45, 50]}
  d_W1:
    hidden: true
    unit: mm
    original: 30
    range: [parallel_keys.smallest_seat(d_min1), "parallel_keys.smallest_seat(d_min1) + 5 [mm]"]
    step: 5
  i_34_aim: {hidden: true, original: 3.3, range: [2.5, "min(0.9 * z_2 / z_1, 3.8)"], step: 0.05}
  B_zul: {hidden: true, unit: N/mm^2, original: 4, one_of: [3.5, 4, 4.5, 5]}
  d_W2:
    hidden: true
    unit: mm
    original: 45
    range: [parallel_keys.smallest_seat(d_min2), "parallel_keys.smallest_seat(d_min2) + 5 [mm]"]
    step: 5
steps:
  d_1:
    unit: mm
    formula: gears.reference_diameter(m_n12, z_1, beta)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Teilkreisdurchmesser von Ritzel 1, en: Reference diameter of pinion 1}
    mistakes:
      - formula: gears.spur_diameter(m_n12, z_1)
        hint:
          de: Bei schrägen Zähnen zählt für den Teilkreis der Stirnmodul, nicht der Normalmodul.
          en: With helical teeth the reference circle follows from the transverse module, not the normal one.
  d_2:
    unit: mm
    formula: gears.reference_diameter(m_n12, z_2, beta)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Teilkreisdurchmesser von Rad 2, en: Reference diameter of wheel 2}
  d_3:
    unit: mm
    formula: gears.reference_diameter(m_n34, z_3, beta)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Teilkreisdurchmesser von Ritzel 3, en: Reference diameter of pinion 3}
    mistakes:
      - formula: gears.spur_diameter(m_n34, z_3)
        hint:
          de: Bei schrägen Zähnen zählt für den Teilkreis der Stirnmodul, nicht der Normalmodul.
          en: With helical teeth the reference circle follows from the transverse module, not the normal one.
  d_4:
    unit: mm
    formula: gears.reference_diameter(m_n34, z_4, beta)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Teilkreisdurchmesser von Rad 4, en: Reference diameter of wheel 4}
    mistakes:
      - formula: gears.spur_diameter(m_n34, z_4)
        hint:
          de: Bei schrägen Zähnen zählt für den Teilkreis der Stirnmodul, nicht der Normalmodul.
          en: With helical teeth the reference circle follows from the transverse module, not the normal one.
  a_12:
    unit: mm
    formula: gears.centre_distance(d_1, d_2)
    tolerance: 0.02 mm
    digits: 6
    label:
      de: Achsabstand der Stufe 1 ohne Profilverschiebung
      en: Centre distance of stage 1 without profile shift
  a_34:
    unit: mm
    formula: gears.centre_distance(d_3, d_4)
    tolerance: 0.02 mm
    digits: 6
    label:
      de: Achsabstand der Stufe 2 ohne Profilverschiebung
      en: Centre distance of stage 2 without profile shift
  alpha_t:
    unit: deg
    formula: gears.transverse_pressure_angle(alpha_n, beta)
    points: 1
    tolerance: 0.005 deg
    digits: 6
    label: {de: Stirneingriffswinkel, en: Transverse pressure angle}
    intro: {de: "**Profilverschiebung**", en: "**Profile shift**"}
    mistakes:
      - formula: atan(tan(alpha_n) * cos(beta))
        hint:
          de: Im Stirnschnitt ist der Eingriffswinkel größer als im Normalschnitt.
          en: The pressure angle is greater in the transverse section than in the normal one.
  a_w:
    unit: mm
    formula: a_34
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Betriebsachsabstand beider Stufen, en: Working centre distance of both stages}
    mistakes:
      - formula: a_12
        hint:
          de: Den Achsabstand gibt die Stufe vor, die nicht verschoben wird.
          en: The stage that is not shifted sets the centre distance.
  alpha_wt:
    unit: deg
    formula: gears.working_pressure_angle(a_12, a_w, alpha_t)
    points: 1
    tolerance: 0.005 deg
    digits: 6
    label: {de: Betriebseingriffswinkel der Stufe 1, en: Working pressure angle of stage 1}
    mistakes:
      - formula: gears.working_pressure_angle(a_w, a_12, alpha_t)
        hint:
          de: "Die Achsabstände sind vertauscht: Mit dem Achsabstand wächst auch der Eingriffswinkel."
          en: "The centre distances are swapped: the pressure angle grows with the centre distance."
      - formula: gears.working_pressure_angle(a_12, a_w, alpha_n)
        hint:
          de: Hier gehört der Stirneingriffswinkel hin, nicht der Normaleingriffswinkel.
          en: The transverse pressure angle belongs here, not the normal one.
  inv_alpha_wt:
    formula: gears.involute(alpha_wt)
    digits: 5
    symbol: inv alpha_wt
    label:
      de: Evolventenfunktion des Betriebseingriffswinkels
      en: Involute function of the working pressure angle
  inv_alpha_t:
    formula: gears.involute(alpha_t)
    digits: 5
    symbol: inv alpha_t
    label:
      de: Evolventenfunktion des Stirneingriffswinkels
      en: Involute function of the transverse pressure angle
  x_sum:
    formula: gears.shift_sum(inv_alpha_wt, inv_alpha_t, z_1, z_2, alpha_n)
    points: 2
    tolerance: 0.003
    range: [-3, 3]
    symbol: x_Sigma
    label: {de: Summe der Profilverschiebungsfaktoren der Stufe 1, en: Sum of the shift coefficients of stage 1}
  beta_b:
    unit: deg
    formula: gears.base_helix_angle(beta, alpha_t)
    tolerance: 0.005 deg
    digits: 6
    label: {de: Grundschrägungswinkel, en: Base helix angle}
  z_n1:
    formula: gears.virtual_teeth(z_1, beta, beta_b)
    label: {de: Ersatzzähnezahl von Ritzel 1, en: Virtual tooth count of pinion 1}
  z_n2:
    formula: gears.virtual_teeth(z_2, beta, beta_b)
    label: {de: Ersatzzähnezahl von Rad 2, en: Virtual tooth count of wheel 2}
  x_1:
    formula: gears.pinion_shift(x_sum, z_1, z_2, z_n1, z_n2)
    points: 2
    tolerance: 0.003
    range: [-3, 3]
    label: {de: Profilverschiebungsfaktor von Ritzel 1, en: Shift coefficient of pinion 1}
    mistakes:
      - formula: x_sum / 2
        hint:
          de: "Die Summe wird nicht hälftig geteilt: Nutzen Sie die angegebene Aufteilung."
          en: "The sum is not halved: use the split that is stated."
  x_2:
    formula: x_sum - x_1
    points: 1
    tolerance: 0.003
    range: [-3, 3]
    label: {de: Profilverschiebungsfaktor von Rad 2, en: Shift coefficient of wheel 2}
  V_1:
    unit: mm
    formula: gears.profile_shift(x_1, m_n12)
    tolerance: 0.01 mm
    label: {de: Profilverschiebung von Ritzel 1, en: Profile shift of pinion 1}
  V_2:
    unit: mm
    formula: gears.profile_shift(x_2, m_n12)
    tolerance: 0.01 mm
    label: {de: Profilverschiebung von Rad 2, en: Profile shift of wheel 2}
  k:
    unit: mm
    formula: gears.tip_alteration(a_w, a_12, m_n12, x_sum)
    label: {de: Kopfhöhenänderung der Stufe 1, en: Tip alteration of stage 1}
    note:
      de: Die Achsen rücken etwas weniger auseinander, als die Profile verschoben werden. Die gekürzten Köpfe gleichen das aus.
      en: The axes move apart a little less than the profiles are shifted. The shortened tips make up for that.
  c_12:
    unit: mm
    formula: c_star * m_n12
    label: {de: Gefordertes Kopfspiel der Stufe 1, en: Required tip clearance of stage 1}
  c_34:
    unit: mm
    formula: c_star * m_n34
    label: {de: Gefordertes Kopfspiel der Stufe 2, en: Required tip clearance of stage 2}
  d_w1:
    unit: mm
    formula: gears.working_diameter(a_w, z_1, z_2)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Betriebswälzkreisdurchmesser von Ritzel 1, en: Working pitch diameter of pinion 1}
    intro: {de: "**Durchmesser**", en: "**Diameters**"}
    mistakes:
      - formula: d_1
        hint:
          de: Das ist der Teilkreis. Bei geändertem Achsabstand wälzen die Räder auf anderen Kreisen.
          en: That is the reference circle. At a changed centre distance the gears roll on other circles.
  d_w2:
    unit: mm
    formula: gears.working_diameter(a_w, z_2, z_1)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Betriebswälzkreisdurchmesser von Rad 2, en: Working pitch diameter of wheel 2}
  d_w3:
    unit: mm
    formula: d_3
    tolerance: 0.02 mm
    digits: 6
    label: {de: Betriebswälzkreisdurchmesser von Ritzel 3, en: Working pitch diameter of pinion 3}
  d_w4:
    unit: mm
    formula: d_4
    tolerance: 0.02 mm
    digits: 6
    label: {de: Betriebswälzkreisdurchmesser von Rad 4, en: Working pitch diameter of wheel 4}
  d_b1:
    unit: mm
    formula: gears.base_diameter(d_1, alpha_t)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Grundkreisdurchmesser von Ritzel 1, en: Base diameter of pinion 1}
    mistakes:
      - formula: gears.base_diameter(d_1, alpha_n)
        hint:
          de: "Der Grundkreis liegt im Stirnschnitt: Nehmen Sie den Stirneingriffswinkel."
          en: "The base circle lies in the transverse section: take the transverse pressure angle."
  d_b2:
    unit: mm
    formula: gears.base_diameter(d_2, alpha_t)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Grundkreisdurchmesser von Rad 2, en: Base diameter of wheel 2}
  d_b3:
    unit: mm
    formula: gears.base_diameter(d_3, alpha_t)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Grundkreisdurchmesser von Ritzel 3, en: Base diameter of pinion 3}
  d_b4:
    unit: mm
    formula: gears.base_diameter(d_4, alpha_t)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Grundkreisdurchmesser von Rad 4, en: Base diameter of wheel 4}
  d_a1:
    unit: mm
    formula: gears.shifted_tip_diameter(d_1, m_n12, V_1, k)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Kopfkreisdurchmesser von Ritzel 1, en: Tip diameter of pinion 1}
    mistakes:
      - formula: gears.shifted_tip_diameter(d_1, m_n12, 0, k)
        hint: {de: Die Profilverschiebung fehlt., en: The profile shift is missing.}
      - formula: gears.shifted_tip_diameter(d_1, m_n12, V_1, 0 [mm] if k < -0.015 [mm] else k)
        hint: {de: Die Kopfhöhenänderung fehlt., en: The tip alteration is missing.}
  d_a2:
    unit: mm
    formula: gears.shifted_tip_diameter(d_2, m_n12, V_2, k)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Kopfkreisdurchmesser von Rad 2, en: Tip diameter of wheel 2}
    mistakes:
      - formula: gears.shifted_tip_diameter(d_2, m_n12, 0, k)
        hint: {de: Die Profilverschiebung fehlt., en: The profile shift is missing.}
      - formula: gears.shifted_tip_diameter(d_2, m_n12, V_2, 0 [mm] if k < -0.015 [mm] else k)
        hint: {de: Die Kopfhöhenänderung fehlt., en: The tip alteration is missing.}
  d_a3:
    unit: mm
    formula: gears.tip_diameter(d_3, m_n34)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Kopfkreisdurchmesser von Ritzel 3, en: Tip diameter of pinion 3}
  d_a4:
    unit: mm
    formula: gears.tip_diameter(d_4, m_n34)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Kopfkreisdurchmesser von Rad 4, en: Tip diameter of wheel 4}
  d_f1:
    unit: mm
    formula: gears.shifted_root_diameter(d_1, m_n12, c_12, V_1)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Fußkreisdurchmesser von Ritzel 1, en: Root diameter of pinion 1}
  d_f2:
    unit: mm
    formula: gears.shifted_root_diameter(d_2, m_n12, c_12, V_2)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Fußkreisdurchmesser von Rad 2, en: Root diameter of wheel 2}
    mistakes:
      - formula: gears.shifted_root_diameter(d_2, m_n12, 0, V_2)
        hint:
          de: Der Zahnfuß ist um das Kopfspiel tiefer, als der Zahnkopf hoch ist.
          en: The dedendum exceeds the addendum by the tip clearance.
      - formula: gears.shifted_root_diameter(d_2, m_n12, c_12, 0)
        hint: {de: Die Profilverschiebung fehlt., en: The profile shift is missing.}
  d_f3:
    unit: mm
    formula: gears.root_diameter(d_3, m_n34, c_34)
    tolerance: 0.02 mm
    digits: 6
    label: {de: Fußkreisdurchmesser von Ritzel 3, en: Root diameter of pinion 3}
  d_f4:
    unit: mm
    formula: gears.root_diameter(d_4, m_n34, c_34)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Fußkreisdurchmesser von Rad 4, en: Root diameter of wheel 4}
    mistakes:
      - formula: gears.root_diameter(d_4, m_n34, 0)
        hint:
          de: Der Zahnfuß ist um das Kopfspiel tiefer, als der Zahnkopf hoch ist.
          en: The dedendum exceeds the addendum by the tip clearance.
  c_12_actual:
    unit: mm
    formula: gears.actual_clearance(a_w, d_a1, d_f2)
    tolerance: 0.02 mm
    symbol: {de: c_12_vorh, en: c_12_act}
    label: {de: Vorhandenes Kopfspiel der Stufe 1, en: Actual tip clearance of stage 1}
  m_t12:
    unit: mm
    formula: gears.transverse_module(m_n12, beta)
    label: {de: Stirnmodul der Stufe 1, en: Transverse module of stage 1}
  g_alpha12:
    unit: mm
    formula: gears.path_of_contact(d_a1, d_b1, d_a2, d_b2, a_w, alpha_wt)
    label: {de: Eingriffsstrecke der Stufe 1, en: Path of contact of stage 1}
    mistakes:
      - formula: gears.path_of_contact(d_a1, d_b1, d_a2, d_b2, a_w, alpha_t)
        hint:
          de: Jede Stufe hat ihren eigenen Betriebseingriffswinkel; nur ohne Verschiebung ist er der Stirneingriffswinkel.
          en: Each stage has its own working pressure angle; only without shift is it the transverse pressure angle.
  p_et12:
    unit: mm
    formula: gears.base_pitch(m_t12, alpha_t)
    label: {de: Eingriffsteilung der Stufe 1 im Stirnschnitt, en: Transverse base pitch of stage 1}
    mistakes:
      - formula: gears.base_pitch(m_n12, alpha_t)
        hint:
          de: Die Eingriffsteilung im Stirnschnitt folgt aus dem Stirnmodul.
          en: The transverse base pitch follows from the transverse module.
  eps_alpha12:
    formula: gears.transverse_contact_ratio(g_alpha12, p_et12)
    points: 2
    range: [0, 4]
    label: {de: Profilüberdeckung der Stufe 1, en: Transverse contact ratio of stage 1}
    intro: {de: "**Überdeckung**", en: "**Contact ratios**"}
  eps_beta12:
    formula: gears.overlap_ratio(b_2, m_n12, beta)
    points: 1
    range: [0, 10]
    label: {de: Sprungüberdeckung der Stufe 1, en: Overlap ratio of stage 1}
    mistakes:
      - formula: b_2 * tan(beta) / (pi * m_n12)
        hint:
          de: Zum Normalmodul gehört der Sinus des Schrägungswinkels, zum Stirnmodul der Tangens.
          en: The sine of the helix angle goes with the normal module, the tangent with the transverse one.
  eps_gamma12:
    formula: gears.total_contact_ratio(eps_alpha12, eps_beta12)
    points: 1
    range: [0, 14]
    label: {de: Gesamtüberdeckung der Stufe 1, en: Total contact ratio of stage 1}
  m_t34:
    unit: mm
    formula: gears.transverse_module(m_n34, beta)
    label: {de: Stirnmodul der Stufe 2, en: Transverse module of stage 2}
  g_alpha34:
    unit: mm
    formula: gears.path_of_contact(d_a3, d_b3, d_a4, d_b4, a_w, alpha_t)
    label: {de: Eingriffsstrecke der Stufe 2, en: Path of contact of stage 2}
    mistakes:
      - formula: gears.path_of_contact(d_a3, d_b3, d_a4, d_b4, a_w, alpha_wt)
        hint:
          de: Jede Stufe hat ihren eigenen Betriebseingriffswinkel; nur ohne Verschiebung ist er der Stirneingriffswinkel.
          en: Each stage has its own working pressure angle; only without shift is it the transverse pressure angle.
  p_et34:
    unit: mm
    formula: gears.base_pitch(m_t34, alpha_t)
    label: {de: Eingriffsteilung der Stufe 2 im Stirnschnitt, en: Transverse base pitch of stage 2}
    mistakes:
      - formula: gears.base_pitch(m_n34, alpha_t)
        hint:
          de: Die Eingriffsteilung im Stirnschnitt folgt aus dem Stirnmodul.
          en: The transverse base pitch follows from the transverse module.
  eps_alpha34:
    formula: gears.transverse_contact_ratio(g_alpha34, p_et34)
    points: 2
    range: [0, 4]
    label: {de: Profilüberdeckung der Stufe 2, en: Transverse contact ratio of stage 2}
  eps_beta34:
    formula: gears.overlap_ratio(b_4, m_n34, beta)
    range: [0, 10]
    label: {de: Sprungüberdeckung der Stufe 2, en: Overlap ratio of stage 2}
  eps_gamma34:
    formula: gears.total_contact_ratio(eps_alpha34, eps_beta34)
    range: [0, 14]
    label: {de: Gesamtüberdeckung der Stufe 2, en: Total contact ratio of stage 2}
  contact_ok:
    formula: min(eps_alpha12, eps_alpha34) >= eps_alpha_min
    label:
      de: Reicht die Profilüberdeckung beider Stufen?
      en: Is the transverse contact ratio of both stages enough?
  # The rest of the gearbox, as far as the givens and conditions need it.
  T_1: {hidden: true, unit: N*m, formula: T_an}
  d_min1: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_1, tau_tzul)"}
  m_n12_calc: {hidden: true, unit: mm, formula: "gearbox.keyed_pinion_module(d_W1, z_1, beta)"}
  z_sum_34:
    hidden: true
    formula: round((z_1 + z_2 + teeth_shifted) * m_n12 / gears.next_first_module(1.1 * m_n12))
  m_n34_calc: {hidden: true, unit: mm, formula: "gears.helical_module(a_12, z_3, z_4, beta)"}
  b_1_min: {hidden: true, unit: mm, formula: "gearbox.face_width(T_1, d_W1, B_zul)"}
  i_12: {hidden: true, formula: "drives.tooth_ratio(z_1, z_2)"}
  T_2: {hidden: true, unit: N*m, formula: T_an * i_12}
  d_min2: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_2, tau_tzul)"}
  b_3_min: {hidden: true, unit: mm, formula: "gearbox.face_width(T_2, d_W2, B_zul)"}
require:
  # What makes each of the designer's choices valid.
  - z_1 >= 17 and z_1 == round(z_1)
  - z_3 >= 17 and z_3 == round(z_3)
  - b_2 >= b_1_min
  - b_4 >= b_3_min
  # What makes a variant buildable and keeps it clear of limits.
  - gcd(z_1, z_2) == 1
  - z_2 / z_1 >= z_4 / z_3
  - d_3 - 2.5 * m_n34 >= d_W2 + 4 [mm]
  - b_4 <= 1.2 * d_3
  - -0.5 <= x_sum <= 1.2
  - abs(x_sum) >= 0.1
  - min(abs(x_1), abs(x_2)) >= 0.03
  - abs(x_1 - x_2) >= 0.02
  - x_1 >= gears.least_shift(z_n1, 17)
  - contact_ok
parts:
  shifted_stage:
    kind: short-answer
    after: x_2
    label:
      de: Eine Profilverschiebung kann die Zähne schwächen. Warum legt man sie dann eher in Stufe 1 als in Stufe 2?
      en: A profile shift can weaken the teeth. Why, then, is it put in stage 1 rather than in stage 2?
    ideas:
      - de: [Stufe 1 hat das kleinere Drehmoment,
          kleineres Moment|Drehmoment|Antriebsmoment|Motormoment|Kraft|Zahnkraft|Umfangskraft|Last|Belastung|Beanspruchung|Spannung,
          weniger|schwächer belastet|beansprucht,
          "2|zwei|zweite größeres Moment|Drehmoment|Kraft|Last|Belastung|Zahnkraft",
          "2|zwei|zweite stärker|höher belastet|beansprucht",
          "2|zweite größeres Moment|Drehmoment|Kraft|Last|Belastung als 1|erste",
          "2|zweite stärker|höher belastet als 1|erste", mehr Reserve|Sicherheit]
        en: [stage 1 has the smaller torque, smaller torque|moment|force|load|stress, less loaded|stressed,
          lightly loaded, "2|two|second larger torque|moment|force|load|stress", "2|two|second more loaded|stressed",
          "2|second larger torque|force|load than 1|first", more reserve|margin]
    wrong:
      - de: ["1|erste größeres Moment|Drehmoment|Kraft|Last|Belastung", "1|erste stärker|höher belastet|beansprucht",
          "2|zwei|zweite kleineres Moment|Drehmoment|Kraft|Last|Belastung",
          "2|zwei|zweite weniger belastet|beansprucht"]
        en: ["1|first larger torque|moment|force|load|stress", "1|first more loaded|stressed",
          "2|two|second smaller torque|moment|force|load|stress", "2|two|second less loaded|stressed"]
        hint: {de: Das Getriebe übersetzt ins Langsame., en: The gearbox reduces the speed.}
      - de: [billiger]
        en: [cheaper]
    harmless: [Stufe|1|erste|überträgt|übertragen|wirkt|wirken|herrscht|auftreten|treten|Zähne|Zahn|Getriebestufe,
      Eingangsstufe|Schwächung|verkraftet|unkritisch, als 2|zweite, höhere Drehzahl, weniger kritisch, nicht kritisch,
      stage|first|carries|carry|transmits|acts|sees|teeth|tooth|heavily|highly|input|acceptable|weakening,
      than 2|second, higher speed, less critical, matters less]
    connected: true
    model: {de: Stufe 1 überträgt das kleinere Drehmoment., en: Stage 1 carries the smaller torque.}
    explanation:
      de: Stufe 1 überträgt das kleinere Moment und verträgt darum eher, dass eine negative Verschiebung den Zahnfuß schwächt.
      en: Stage 1 carries the smaller torque, so it can better afford a root that a negative shift has weakened.
  clearance_kept:
    kind: true-false
    after: d_f4
    wordings:
      - claim:
          de: Mit der Kopfhöhenänderung hat Stufe 1 auch nach der Verschiebung das geforderte Kopfspiel.
          en: With the tip alteration, stage 1 still has the required tip clearance after the shift.
        key: true
      - claim:
          de: Trotz der Kopfhöhenänderung ist das Kopfspiel der Stufe 1 nach der Verschiebung kleiner als gefordert.
          en: Despite the tip alteration, the tip clearance of stage 1 is smaller than required after the shift.
        key: false
      - claim:
          de: Ohne die Kopfhöhenänderung wäre das Kopfspiel der Stufe 1 kleiner als gefordert.
          en: Without the tip alteration, the tip clearance of stage 1 would be smaller than required.
        key: true
      - claim:
          de: Ohne die Kopfhöhenänderung wäre das Kopfspiel der Stufe 1 größer als gefordert.
          en: Without the tip alteration, the tip clearance of stage 1 would be larger than required.
        key: false
    explanation:
      de: Die Verschiebung verengt das Kopfspiel. Mit der Kopfhöhenänderung von {k} beträgt es wieder {c_12_actual}.
      en: The shift narrows the tip clearance. With the tip alteration of {k} it is {c_12_actual} again.
  gear_data:
    kind: short-answer
    label:
      de: Zum Schluss kommen alle vier Räder in eine Tabelle der Verzahnungsdaten. Nennen Sie drei Größen, die hineingehören.
      en: Finally, all four gears go into a table of gear data. Name three quantities that belong in it.
    need: 3
    ideas:
      - de: [Zähnezahl, Anzahl|Zahl Zähne, Zähnezahl|Zähne|Zahnzahl, z]
        en: [the number of teeth, teeth, tooth count|number, z]
      - de: [Modul|Normalmodul|Stirnmodul, m|m_n|m_t]
        en: [module, m|m_n|m_t]
      - de: [Schrägungswinkel, Schrägungswinkel|Flankenrichtung, beta|β]
        en: [the helix angle, helix]
      - de: [Eingriffswinkel|Normaleingriffswinkel|Bezugsprofil, alpha|α|alpha_n]
        en: [pressure angle, basic rack]
      - de: [Profilverschiebung, Profilverschiebung|Profilverschiebungsfaktor|Verschiebung, x]
        en: [the profile shift, shift, addendum modification]
      - de: [Teilkreisdurchmesser, Teilkreis|Teilkreisdurchmesser, d, Durchmesser]
        en: [the reference diameter, reference|pitch circle diameter, reference|pitch diameter|circle, diameter]
      - de: [Wälzkreisdurchmesser, Wälzkreis|Wälzkreisdurchmesser|Betriebswälzkreisdurchmesser, d_w]
        en: [the working diameter, working|operating pitch diameter, working diameter|circle]
      - de: [Grundkreis|Grundkreisdurchmesser, d_b]
        en: [base diameter|circle, base]
      - de: [Kopfkreis|Kopfkreisdurchmesser, d_a]
        en: [tip|outside diameter|circle, tip]
      - de: [Fußkreis|Fußkreisdurchmesser, d_f]
        en: [root diameter|circle, root]
      - de: [Zahnbreite, Radbreite, Zahnbreite|Breite, b]
        en: [the face width, width]
      - de: [Achsabstand]
        en: [centre|center distance]
      - de: [Überdeckung|Profilüberdeckung|Sprungüberdeckung|Gesamtüberdeckung]
        en: [contact|overlap ratio]
      - de: [Kopfspiel]
        en: [the tip clearance, clearance]
      - de: [Übersetzung]
        en: [gear|transmission ratio]
      - de: [Werkstoff|Material]
        en: [material]
      - de: [Qualität|Verzahnungsqualität|Toleranz]
        en: [quality|accuracy|tolerance]
      - de: [Teilung]
        en: [circular|normal|transverse pitch]
      - de: [Zahnhöhe|Kopfhöhe|Fußhöhe|Zahndicke]
        en: [tooth height|depth|thickness, addendum|dedendum]
    wrong:
      - de: [Preis|Kosten|Farbe|Gewicht]
        en: [price|cost|colour|weight]
        hint: {de: Gefragt sind Daten der Verzahnung., en: The question is about data of the teeth.}
    harmless: [Tabelle|gehören|hinein|hineingehören|Rad|Räder|Zahnrad|Größe|Verzahnungsdaten|eintragen|eingetragen,
      stehen|enthalten|enthält|angeben|Faktor|jeweils, wie viele|groß,
      table|list|contain|hold|belong|gear|wheel|normal|transverse|coefficient|factor|circle|quantities|data, show]
    model: {de: "Zähnezahl, Modul und Profilverschiebung.", en: "Tooth count, module and profile shift."}
    explanation:
      de: |
        Die Tabelle sammelt, was schon feststeht, darunter:

        - Ritzel 1: {z_1} Zähne, Modul {m_n12}, Verschiebung {V_1}, Kopfkreis {d_a1}, Fußkreis {d_f1}
        - Rad 2: {z_2} Zähne, Modul {m_n12}, Verschiebung {V_2}, Kopfkreis {d_a2}, Fußkreis {d_f2}
        - Ritzel 3: {z_3} Zähne, Modul {m_n34}, keine Verschiebung, Kopfkreis {d_a3}, Fußkreis {d_f3}
        - Rad 4: {z_4} Zähne, Modul {m_n34}, keine Verschiebung, Kopfkreis {d_a4}, Fußkreis {d_f4}
      en: |
        The table collects what is already settled, such as:

        - Pinion 1: {z_1} teeth, module {m_n12}, shift {V_1}, tip circle {d_a1}, root circle {d_f1}
        - Wheel 2: {z_2} teeth, module {m_n12}, shift {V_2}, tip circle {d_a2}, root circle {d_f2}
        - Pinion 3: {z_3} teeth, module {m_n34}, no shift, tip circle {d_a3}, root circle {d_f3}
        - Wheel 4: {z_4} teeth, module {m_n34}, no shift, tip circle {d_a4}, root circle {d_f4}
