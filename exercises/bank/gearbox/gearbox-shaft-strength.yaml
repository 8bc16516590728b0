format: 1
id: gearbox-shaft-strength
topic: gearbox
title: {de: "Getriebe 7: Festigkeit der Wellen", en: "Gearbox 7: strength of the shafts"}
text:
  de: |
    Prüfen Sie die drei Vollwellen eines verlustfreien Bohrgetriebes aus {steel} gegen Fließen und Dauerbruch.
    Maßgebend ist jeweils die Passfedernut; dort wirken das größte Biegemoment und das Drehmoment der Welle
    zusammen. Das $K_A$-Fache dieser Nennlasten gilt als Spitzenlast und zugleich als Amplitude rein wechselnder
    Biegung und Torsion. Längs- und Querkräfte bleiben außer Acht.

    Rechnen Sie vereinfacht mit diesen Formeln; die Kerbwirkungszahlen gelten für den genuteten Querschnitt:

    - $W_b = 0{,}012\,(2 d_W - t_1)^3$ und $W_t = 0{,}2\,(d_W - t_1)^3$
    - $K_t = 1 - 0{,}26 \cdot \lg(d/16\,\text{mm})$ und $K_g = 1 - 0{,}2 \cdot \lg(d/7{,}5\,\text{mm})/\lg 20$, beide mit $d = d_W - t_1$
    - $K_{O\sigma} = 1 - 0{,}22 \cdot \lg(R_z) \cdot (\lg(R_m/20) - 1)$, mit $R_z$ in µm und dem angegebenen $R_m$ in N/mm²; $K_{O\tau} = 0{,}575\,K_{O\sigma} + 0{,}425$
    - $K_D = (\beta_k/K_g + 1/K_O - 1)/K_V$, für Biegung und für Torsion
    - $\sigma_{bF} = n_{pl} \cdot R_{p0{,}2N} \cdot K_t$ und $\tau_{tF} = \sigma_{bF}/\sqrt{3}$
    - $\sigma_{bGW} = K_t \cdot \sigma_{bWN}/K_{Db}$ und $\tau_{tGW} = K_t \cdot \tau_{tWN}/K_{Dt}$

    Eine Auslastung ist Spannung durch Festigkeit. Die Sicherheit ist der Kehrwert der Wurzel aus der Summe der
    quadrierten Auslastungen. Gegen Dauerbruch ist $S_{D,\text{min}} \cdot S_z$ gefordert.
  en: |
    Check the three solid {steel} shafts of a loss-free drilling gearbox against yield and fatigue. In each the
    keyway governs, where the greatest bending moment and the shaft's torque act together. $K_A$ times these
    nominal loads is both the peak load and the amplitude of fully reversed bending and torsion. Disregard normal
    and shear forces.

    Use these simplified formulas, where lg is the logarithm to base ten; the notch factors apply to the keyed
    section:

    - $W_b = 0.012\,(2 d_W - t_1)^3$ and $W_t = 0.2\,(d_W - t_1)^3$
    - $K_t = 1 - 0.26 \cdot \lg(d/16\,\text{mm})$ and $K_g = 1 - 0.2 \cdot \lg(d/7.5\,\text{mm})/\lg 20$, both with $d = d_W - t_1$
    - $K_{O\sigma} = 1 - 0.22 \cdot \lg(R_z) \cdot (\lg(R_m/20) - 1)$, with $R_z$ in µm and $R_m$ as given, in N/mm²; $K_{O\tau} = 0.575\,K_{O\sigma} + 0.425$
    - $K_D = (\beta_k/K_g + 1/K_O - 1)/K_V$, for bending and for torsion
    - $\sigma_{bF} = n_{pl} \cdot R_{p0.2N} \cdot K_t$ and $\tau_{tF} = \sigma_{bF}/\sqrt{3}$
    - $\sigma_{bGW} = K_t \cdot \sigma_{bWN}/K_{Db}$ and $\tau_{tGW} = K_t \cdot \tau_{tWN}/K_{Dt}$

    A utilisation is a stress over its strength. The safety is one over the root of the summed squares of the
    utilisations. Against fatigue, $S_{D,\text{min}} \cdot S_z$ is required.
figure: [gearbox_scheme, gearbox_keyway]
givens:
  T_an:
    unit: N*m
    original: 50
    range: [30, 80]
    step: 2
    symbol: {de: T_an, en: T_in}
    label: {de: Nennmoment am Antrieb, en: Nominal input torque}
  K_A: {original: 2, one_of: [1.5, 1.6, 1.75, 2], label: {de: Anwendungsfaktor, en: Application factor}}
  i_12:
    original: 3.96
    formula: drives.tooth_ratio(z_1, z_2)
    digits: 4
    label: {de: Tatsächliche Übersetzung der Stufe 1, en: Actual ratio of stage 1}
  i_ges:
    original: 13.035
    formula: drives.overall_ratio(i_12, i_34)
    digits: 5
    symbol: {de: i_ges, en: i_tot}
    label: {de: Tatsächliche Gesamtübersetzung, en: Actual overall ratio}
  d_W1:
    unit: mm
    original: 30
    range: [parallel_keys.smallest_seat(d_min1), "parallel_keys.smallest_seat(d_min1) + 5 [mm]"]
    step: 5
    label: {de: Durchmesser der Antriebswelle, en: Diameter of the input shaft}
  d_W2:
    unit: mm
    original: 45
    range: [parallel_keys.smallest_seat(d_min2), "parallel_keys.smallest_seat(d_min2) + 5 [mm]"]
    step: 5
    label: {de: Durchmesser der Vorgelegewelle, en: Diameter of the countershaft}
  d_W3:
    unit: mm
    original: 60
    range: [parallel_keys.smallest_seat(d_min3), "min(parallel_keys.smallest_seat(d_min3) + 5 [mm], 80 [mm])"]
    step: 5
    label: {de: Durchmesser der Abtriebswelle, en: Diameter of the output shaft}
  t_1_W1:
    unit: mm
    original: 4
    formula: parallel_keys.keyway_depth(d_W1)
    label: {de: Nuttiefe der Antriebswelle, en: Keyway depth of the input shaft}
  t_1_W2:
    unit: mm
    original: 5.5
    formula: parallel_keys.keyway_depth(d_W2)
    label: {de: Nuttiefe der Vorgelegewelle, en: Keyway depth of the countershaft}
  t_1_W3:
    unit: mm
    original: 7
    formula: parallel_keys.keyway_depth(d_W3)
    label: {de: Nuttiefe der Abtriebswelle, en: Keyway depth of the output shaft}
  M_bmax1:
    unit: N*m
    original: 27.6769
    formula: shafts.resultant_moment(max(abs(M_xy_g1_A), abs(M_xy_g1_B)), M_xz_g1)
    digits: 4
    symbol: M_b_max1
    label:
      de: Größtes resultierendes Biegemoment der Antriebswelle
      en: Greatest resultant bending moment of the input shaft
  M_bmax2:
    unit: N*m
    original: 133.355
    formula: max(M_b_g2, M_b_g3)
    digits: 4
    symbol: M_b_max2
    label:
      de: Größtes resultierendes Biegemoment der Vorgelegewelle
      en: Greatest resultant bending moment of the countershaft
  M_bmax3:
    unit: N*m
    original: 192.818
    formula: shafts.resultant_moment(max(abs(M_xy_g4_A), abs(M_xy_g4_B)), M_xz_g4)
    digits: 4
    symbol: M_b_max3
    label:
      de: Größtes resultierendes Biegemoment der Abtriebswelle
      en: Greatest resultant bending moment of the output shaft
  steel:
    original: 42CrMo4
    one_of: [C45E, 34Cr4, 34CrMo4, 42CrMo4]
    label: {de: Werkstoff der Wellen, en: Material of the shafts}
  R_m:
    unit: N/mm^2
    original: 1100
    formula: shaft_strength.tensile_strength(steel)
    label: {de: Zugfestigkeit bei 16 mm Durchmesser, en: Tensile strength at a diameter of 16 mm}
  R_p02N:
    unit: N/mm^2
    original: 900
    formula: shaft_strength.proof_stress(steel)
    symbol: {de: "R_p0,2N", en: R_p0.2N}
    label: {de: Dehngrenze bei 16 mm Durchmesser, en: Proof stress at a diameter of 16 mm}
  sigma_bWN:
    unit: N/mm^2
    original: 550
    formula: shaft_strength.reversed_bending_strength(steel)
    label: {de: Biegewechselfestigkeit bei 16 mm Durchmesser, en: Reversed bending strength at a diameter of 16 mm}
  tau_tWN:
    unit: N/mm^2
    original: 330
    formula: shaft_strength.reversed_torsion_strength(steel)
    label:
      de: Torsionswechselfestigkeit bei 16 mm Durchmesser
      en: Reversed torsional strength at a diameter of 16 mm
  R_z: {unit: um, original: 6.3, one_of: [4, 6.3, 10, 16], label: {de: Rautiefe, en: Surface roughness}}
  n_pl:
    original: 1.2
    label: {de: Plastische Stützzahl für Biegung und Torsion, en: Plastic support factor in bending and torsion}
  beta_kb:
    original: 2.4
    range: ["1.4 + R_m / (1250 [N/mm^2])", "1.8 + R_m / (1250 [N/mm^2])"]
    step: 0.1
    label: {de: Kerbwirkungszahl der Nut für Biegung, en: Fatigue notch factor of the keyway in bending}
  beta_kt:
    original: 2.2
    range: [beta_kb - 0.5, beta_kb - 0.2]
    step: 0.1
    label: {de: Kerbwirkungszahl der Nut für Torsion, en: Fatigue notch factor of the keyway in torsion}
  K_V:
    original: 1.2
    one_of: [1, 1, 1.1, 1.2]
    label: {de: Faktor der Oberflächenverfestigung, en: Surface hardening factor}
  S_Fmin:
    original: 2
    one_of: [1.5, 2]
    symbol: S_F_min
    label: {de: Geforderte Sicherheit gegen Fließen, en: Required safety against yield}
  S_Dmin:
    original: 1.5
    one_of: [1.5, 1.6, 1.8]
    symbol: S_D_min
    label: {de: Mindestsicherheit gegen Dauerbruch, en: Least safety against fatigue}
  S_z:
    original: 1.2
    one_of: [1.2, 1.3, 1.4]
    label: {de: Zuschlagsfaktor für den vereinfachten Nachweis, en: Extra factor for the simplified proof}
  # The rest of the gearbox that these numbers belong to. Stage 2 has the next module up from stage 1, and as many
  # teeth as give it the centre distance that stage 1 would have with `teeth_shifted` more.
  z_1: {hidden: true, original: 25, one_of: [19, 21, 23, 25, 27, 29]}
  z_2: {hidden: true, original: 99, range: [3.2 * z_1, 4.8 * z_1], step: 1}
  teeth_shifted: {hidden: true, original: -0.2, one_of: [-0.2, 0.5, 1, 1.4]}
  tau_tzul: {hidden: true, unit: N/mm^2, original: 50, one_of: [40, 45, 50]}
  beta: {hidden: true, unit: deg, original: 20, one_of: [12, 14, 15, 16, 18, 20]}
  i_34_aim: {hidden: true, original: 3.3, range: [2.5, "min(0.9 * z_2 / z_1, 3.8)"], step: 0.05}
  z_3: {hidden: true, original: 24, formula: "gearbox.pinion_teeth(z_sum_34, i_34_aim)"}
  z_4: {hidden: true, original: 79, formula: z_sum_34 - z_3}
  alpha_n: {hidden: true, unit: deg, original: 20}
  B_zul: {hidden: true, unit: N/mm^2, original: 4, one_of: [3.5, 4, 4.5, 5]}
  b_2:
    hidden: true
    unit: mm
    original: 28
    range: ["max(1.03 * b_1_min, 8 * m_n12)", "max(1.03 * b_1_min, 8 * m_n12) + 4 [mm]"]
    step: 1
  b_1: {hidden: true, unit: mm, original: 30, formula: "b_2 + 2 [mm]"}
  X_1:
    hidden: true
    unit: mm
    original: 33
    range: ["(b_1 + B_W1) / 2 + 6 [mm]", "(b_1 + B_W1) / 2 + 20 [mm]"]
    step: 1
  X_2:
    hidden: true
    unit: mm
    original: 26.5
    range: ["(b_1 + B_W1) / 2 + 6 [mm]", "(b_1 + B_W1) / 2 + 40 [mm]"]
    step: 1
  X_3:
    hidden: true
    unit: mm
    original: 36.5
    range: ["(b_2 + B_W2) / 2 + 6 [mm]", "(b_2 + B_W2) / 2 + 20 [mm]"]
    step: 1
  b_4:
    hidden: true
    unit: mm
    original: 50
    range: ["max(1.03 * b_3_min, 8 * m_n34)", "max(1.03 * b_3_min, 8 * m_n34) + 4 [mm]"]
    step: 1
  X_6:
    hidden: true
    unit: mm
    original: 41.5
    range: ["(b_4 + B_W3) / 2 + 6 [mm]", "(b_4 + B_W3) / 2 + 20 [mm]"]
    step: 1
  X_4:
    hidden: true
    unit: mm
    original: 33
    range: ["X_2 + X_6 + (B_W1 + B_W3) / 2 + 4 [mm]", "X_2 + X_6 + (B_W1 + B_W3) / 2 + 10 [mm]"]
    step: 1
  b_3: {hidden: true, unit: mm, original: 52, formula: "b_4 + 2 [mm]"}
  X_5:
    hidden: true
    unit: mm
    original: 44
    range: ["(b_3 + B_W2) / 2 + 6 [mm]", "(b_3 + B_W2) / 2 + 20 [mm]"]
    step: 1
  X_7:
    hidden: true
    unit: mm
    original: 52
    range: ["(b_4 + B_W3) / 2 + 6 [mm]", "(b_4 + B_W3) / 2 + 20 [mm]"]
    step: 1
steps:
  K_Osigma:
    formula: shaft_strength.bending_roughness_factor(R_z, R_m)
    points: 1
    range: [0, 1]
    symbol: K_Oσ
    label: {de: Rauheitsfaktor für Biegung, en: Roughness factor in bending}
    mistakes:
      - formula: 1 - 0.22 * ln(R_z / (1 [um])) * (ln(R_m / (20 [N/mm^2])) - 1)
        hint: {de: Mit lg ist der Zehnerlogarithmus gemeint., en: lg stands for the logarithm to base ten.}
  K_Otau:
    formula: shaft_strength.torsion_roughness_factor(K_Osigma)
    range: [0, 1]
    symbol: K_Oτ
    label: {de: Rauheitsfaktor für Torsion, en: Roughness factor in torsion}
  S_Derf:
    formula: S_Dmin * S_z
    symbol: {de: S_D_erf, en: S_D_req}
    label: {de: Geforderte Sicherheit gegen Dauerbruch, en: Required safety against fatigue}
  T_1: {unit: N*m, formula: T_an, label: {de: Nennmoment der Antriebswelle, en: Nominal torque of the input shaft}}
  W_b1:
    unit: mm^3
    formula: shaft_strength.keyed_bending_modulus(d_W1, t_1_W1)
    points: 1
    label:
      de: Widerstandsmoment der Antriebswelle gegen Biegung
      en: Section modulus of the input shaft in bending
    intro: {de: "**Antriebswelle**", en: "**Input shaft**"}
    mistakes:
      - formula: sections.bending_modulus(d_W1)
        hint:
          de: Das gilt für die glatte Welle. Die Nut schwächt den Querschnitt.
          en: That holds for the plain shaft. The keyway weakens the section.
  W_t1:
    unit: mm^3
    formula: shaft_strength.keyed_torsion_modulus(d_W1, t_1_W1)
    points: 1
    label:
      de: Widerstandsmoment der Antriebswelle gegen Torsion
      en: Section modulus of the input shaft in torsion
    mistakes:
      - formula: sections.torsion_modulus(d_W1)
        hint:
          de: Das gilt für die glatte Welle. Die Nut schwächt den Querschnitt.
          en: That holds for the plain shaft. The keyway weakens the section.
  sigma_bmax1:
    unit: N/mm^2
    formula: shaft_strength.service_stress(K_A, M_bmax1, W_b1)
    symbol: sigma_b_max1
    label: {de: Größte Biegespannung der Antriebswelle, en: Peak bending stress of the input shaft}
  tau_tmax1:
    unit: N/mm^2
    formula: shaft_strength.service_stress(K_A, T_1, W_t1)
    symbol: tau_t_max1
    label: {de: Größte Torsionsspannung der Antriebswelle, en: Peak torsional stress of the input shaft}
  K_t1:
    formula: shaft_strength.technological_size_factor(d_W1 - t_1_W1)
    range: [0, 1]
    label: {de: Technologischer Größenfaktor der Antriebswelle, en: Technological size factor of the input shaft}
  sigma_bF1:
    unit: N/mm^2
    formula: shaft_strength.bending_yield_limit(n_pl, R_p02N, K_t1)
    label: {de: Biegefließgrenze der Antriebswelle, en: Bending yield limit of the input shaft}
  tau_tF1:
    unit: N/mm^2
    formula: shaft_strength.torsion_yield_limit(sigma_bF1)
    label: {de: Torsionsfließgrenze der Antriebswelle, en: Torsional yield limit of the input shaft}
  S_F1:
    formula: shaft_strength.combined_safety(sigma_bmax1, sigma_bF1, tau_tmax1, tau_tF1)
    points: 2
    range: [0, null]
    label: {de: Sicherheit der Antriebswelle gegen Fließen, en: Safety of the input shaft against yield}
    mistakes:
      - formula: K_A * shaft_strength.combined_safety(sigma_bmax1, sigma_bF1, tau_tmax1, tau_tF1)
        hint:
          de: Der Anwendungsfaktor fehlt in den Spannungen.
          en: The application factor is missing from the stresses.
      - formula: 1 / (sigma_bmax1 / sigma_bF1 + tau_tmax1 / tau_tF1)
        hint:
          de: Die Auslastungen werden nicht addiert, sondern über ihre Quadrate zusammengefasst.
          en: The utilisations are not added but combined by their squares.
  static_ok_1:
    formula: S_F1 >= S_Fmin
    label:
      de: Genügt die Sicherheit der Antriebswelle gegen Fließen?
      en: Is the input shaft safe enough against yield?
  sigma_ba1:
    unit: N/mm^2
    formula: sigma_bmax1
    label: {de: Biegespannungsamplitude der Antriebswelle, en: Bending stress amplitude of the input shaft}
  tau_ta1:
    unit: N/mm^2
    formula: tau_tmax1
    label: {de: Torsionsspannungsamplitude der Antriebswelle, en: Torsional stress amplitude of the input shaft}
  K_g1:
    formula: shaft_strength.geometric_size_factor(d_W1 - t_1_W1)
    range: [0, 1]
    label: {de: Geometrischer Größenfaktor der Antriebswelle, en: Geometric size factor of the input shaft}
  K_Db1:
    formula: shaft_strength.design_factor(beta_kb, K_g1, K_Osigma, K_V)
    range: [0.5, 10]
    label: {de: Konstruktionsfaktor der Antriebswelle für Biegung, en: Design factor of the input shaft in bending}
  K_Dt1:
    formula: shaft_strength.design_factor(beta_kt, K_g1, K_Otau, K_V)
    range: [0.5, 10]
    label: {de: Konstruktionsfaktor der Antriebswelle für Torsion, en: Design factor of the input shaft in torsion}
  sigma_bGW1:
    unit: N/mm^2
    formula: shaft_strength.part_fatigue_strength(K_t1, sigma_bWN, K_Db1)
    label:
      de: Gestaltwechselfestigkeit der Antriebswelle für Biegung
      en: Reversed fatigue strength of the input shaft in bending
  tau_tGW1:
    unit: N/mm^2
    formula: shaft_strength.part_fatigue_strength(K_t1, tau_tWN, K_Dt1)
    label:
      de: Gestaltwechselfestigkeit der Antriebswelle für Torsion
      en: Reversed fatigue strength of the input shaft in torsion
  S_D1:
    formula: shaft_strength.combined_safety(sigma_ba1, sigma_bGW1, tau_ta1, tau_tGW1)
    points: 3
    range: [0, null]
    label: {de: Sicherheit der Antriebswelle gegen Dauerbruch, en: Safety of the input shaft against fatigue}
    mistakes:
      - formula: K_A * shaft_strength.combined_safety(sigma_ba1, sigma_bGW1, tau_ta1, tau_tGW1)
        hint:
          de: Der Anwendungsfaktor fehlt in den Spannungen.
          en: The application factor is missing from the stresses.
      - formula: 1 / (sigma_ba1 / sigma_bGW1 + tau_ta1 / tau_tGW1)
        hint:
          de: Die Auslastungen werden nicht addiert, sondern über ihre Quadrate zusammengefasst.
          en: The utilisations are not added but combined by their squares.
  fatigue_ok_1:
    formula: S_D1 >= S_Derf
    label:
      de: Genügt die Sicherheit der Antriebswelle gegen Dauerbruch?
      en: Is the input shaft safe enough against fatigue?
  T_2:
    unit: N*m
    formula: T_an * i_12
    label: {de: Nennmoment der Vorgelegewelle, en: Nominal torque of the countershaft}
    mistakes:
      - formula: T_an
        hint:
          de: "Diese Welle trägt nicht das Antriebsmoment: Berücksichtigen Sie die Übersetzung."
          en: "This shaft does not carry the input torque: allow for the ratio."
  W_b2:
    unit: mm^3
    formula: shaft_strength.keyed_bending_modulus(d_W2, t_1_W2)
    label:
      de: Widerstandsmoment der Vorgelegewelle gegen Biegung
      en: Section modulus of the countershaft in bending
  W_t2:
    unit: mm^3
    formula: shaft_strength.keyed_torsion_modulus(d_W2, t_1_W2)
    label:
      de: Widerstandsmoment der Vorgelegewelle gegen Torsion
      en: Section modulus of the countershaft in torsion
    mistakes:
      - formula: sections.torsion_modulus(d_W2)
        hint:
          de: Das gilt für die glatte Welle. Die Nut schwächt den Querschnitt.
          en: That holds for the plain shaft. The keyway weakens the section.
  sigma_bmax2:
    unit: N/mm^2
    formula: shaft_strength.service_stress(K_A, M_bmax2, W_b2)
    symbol: sigma_b_max2
    label: {de: Größte Biegespannung der Vorgelegewelle, en: Peak bending stress of the countershaft}
  tau_tmax2:
    unit: N/mm^2
    formula: shaft_strength.service_stress(K_A, T_2, W_t2)
    symbol: tau_t_max2
    label: {de: Größte Torsionsspannung der Vorgelegewelle, en: Peak torsional stress of the countershaft}
  K_t2:
    formula: shaft_strength.technological_size_factor(d_W2 - t_1_W2)
    range: [0, 1]
    label: {de: Technologischer Größenfaktor der Vorgelegewelle, en: Technological size factor of the countershaft}
  sigma_bF2:
    unit: N/mm^2
    formula: shaft_strength.bending_yield_limit(n_pl, R_p02N, K_t2)
    label: {de: Biegefließgrenze der Vorgelegewelle, en: Bending yield limit of the countershaft}
  tau_tF2:
    unit: N/mm^2
    formula: shaft_strength.torsion_yield_limit(sigma_bF2)
    label: {de: Torsionsfließgrenze der Vorgelegewelle, en: Torsional yield limit of the countershaft}
  S_F2:
    formula: shaft_strength.combined_safety(sigma_bmax2, sigma_bF2, tau_tmax2, tau_tF2)
    points: 2
    range: [0, null]
    label: {de: Sicherheit der Vorgelegewelle gegen Fließen, en: Safety of the countershaft against yield}
    intro: {de: "**Vorgelegewelle**", en: "**Countershaft**"}
    mistakes:
      - formula: K_A * shaft_strength.combined_safety(sigma_bmax2, sigma_bF2, tau_tmax2, tau_tF2)
        hint:
          de: Der Anwendungsfaktor fehlt in den Spannungen.
          en: The application factor is missing from the stresses.
      - formula: 1 / (sigma_bmax2 / sigma_bF2 + tau_tmax2 / tau_tF2)
        hint:
          de: Die Auslastungen werden nicht addiert, sondern über ihre Quadrate zusammengefasst.
          en: The utilisations are not added but combined by their squares.
  static_ok_2:
    formula: S_F2 >= S_Fmin
    label:
      de: Genügt die Sicherheit der Vorgelegewelle gegen Fließen?
      en: Is the countershaft safe enough against yield?
  sigma_ba2:
    unit: N/mm^2
    formula: sigma_bmax2
    points: 1
    label: {de: Biegespannungsamplitude der Vorgelegewelle, en: Bending stress amplitude of the countershaft}
    mistakes:
      - formula: M_bmax2 / W_b2
        hint:
          de: Der Anwendungsfaktor fehlt in den Spannungen.
          en: The application factor is missing from the stresses.
  tau_ta2:
    unit: N/mm^2
    formula: tau_tmax2
    points: 1
    label: {de: Torsionsspannungsamplitude der Vorgelegewelle, en: Torsional stress amplitude of the countershaft}
    mistakes:
      - formula: T_2 / W_t2
        hint:
          de: Der Anwendungsfaktor fehlt in den Spannungen.
          en: The application factor is missing from the stresses.
  K_g2:
    formula: shaft_strength.geometric_size_factor(d_W2 - t_1_W2)
    range: [0, 1]
    label: {de: Geometrischer Größenfaktor der Vorgelegewelle, en: Geometric size factor of the countershaft}
  K_Db2:
    formula: shaft_strength.design_factor(beta_kb, K_g2, K_Osigma, K_V)
    points: 1
    range: [0.5, 10]
    label:
      de: Konstruktionsfaktor der Vorgelegewelle für Biegung
      en: Design factor of the countershaft in bending
  K_Dt2:
    formula: shaft_strength.design_factor(beta_kt, K_g2, K_Otau, K_V)
    range: [0.5, 10]
    label:
      de: Konstruktionsfaktor der Vorgelegewelle für Torsion
      en: Design factor of the countershaft in torsion
  sigma_bGW2:
    unit: N/mm^2
    formula: shaft_strength.part_fatigue_strength(K_t2, sigma_bWN, K_Db2)
    points: 1
    label:
      de: Gestaltwechselfestigkeit der Vorgelegewelle für Biegung
      en: Reversed fatigue strength of the countershaft in bending
    mistakes:
      - formula: sigma_bWN / K_Db2
        hint:
          de: "Die Werkstoffwerte gelten für 16 mm: Der technologische Größenfaktor fehlt."
          en: "The material values hold for 16 mm: the technological size factor is missing."
  tau_tGW2:
    unit: N/mm^2
    formula: shaft_strength.part_fatigue_strength(K_t2, tau_tWN, K_Dt2)
    points: 1
    label:
      de: Gestaltwechselfestigkeit der Vorgelegewelle für Torsion
      en: Reversed fatigue strength of the countershaft in torsion
    mistakes:
      - formula: tau_tWN / K_Dt2
        hint:
          de: "Die Werkstoffwerte gelten für 16 mm: Der technologische Größenfaktor fehlt."
          en: "The material values hold for 16 mm: the technological size factor is missing."
  S_D2:
    formula: shaft_strength.combined_safety(sigma_ba2, sigma_bGW2, tau_ta2, tau_tGW2)
    points: 1
    range: [0, null]
    label: {de: Sicherheit der Vorgelegewelle gegen Dauerbruch, en: Safety of the countershaft against fatigue}
    mistakes:
      - formula: K_A * shaft_strength.combined_safety(sigma_ba2, sigma_bGW2, tau_ta2, tau_tGW2)
        hint:
          de: Der Anwendungsfaktor fehlt in den Spannungen.
          en: The application factor is missing from the stresses.
      - formula: 1 / (sigma_ba2 / sigma_bGW2 + tau_ta2 / tau_tGW2)
        hint:
          de: Die Auslastungen werden nicht addiert, sondern über ihre Quadrate zusammengefasst.
          en: The utilisations are not added but combined by their squares.
  fatigue_ok_2:
    formula: S_D2 >= S_Derf
    points: 1
    label:
      de: Genügt die Sicherheit der Vorgelegewelle gegen Dauerbruch?
      en: Is the countershaft safe enough against fatigue?
  T_3:
    unit: N*m
    formula: T_an * i_ges
    label: {de: Nennmoment der Abtriebswelle, en: Nominal torque of the output shaft}
    mistakes:
      - formula: T_an
        hint:
          de: "Diese Welle trägt nicht das Antriebsmoment: Berücksichtigen Sie die Übersetzung."
          en: "This shaft does not carry the input torque: allow for the ratio."
  W_b3:
    unit: mm^3
    formula: shaft_strength.keyed_bending_modulus(d_W3, t_1_W3)
    label:
      de: Widerstandsmoment der Abtriebswelle gegen Biegung
      en: Section modulus of the output shaft in bending
  W_t3:
    unit: mm^3
    formula: shaft_strength.keyed_torsion_modulus(d_W3, t_1_W3)
    label:
      de: Widerstandsmoment der Abtriebswelle gegen Torsion
      en: Section modulus of the output shaft in torsion
    mistakes:
      - formula: sections.torsion_modulus(d_W3)
        hint:
          de: Das gilt für die glatte Welle. Die Nut schwächt den Querschnitt.
          en: That holds for the plain shaft. The keyway weakens the section.
  sigma_bmax3:
    unit: N/mm^2
    formula: shaft_strength.service_stress(K_A, M_bmax3, W_b3)
    symbol: sigma_b_max3
    label: {de: Größte Biegespannung der Abtriebswelle, en: Peak bending stress of the output shaft}
  tau_tmax3:
    unit: N/mm^2
    formula: shaft_strength.service_stress(K_A, T_3, W_t3)
    symbol: tau_t_max3
    label: {de: Größte Torsionsspannung der Abtriebswelle, en: Peak torsional stress of the output shaft}
  K_t3:
    formula: shaft_strength.technological_size_factor(d_W3 - t_1_W3)
    range: [0, 1]
    label: {de: Technologischer Größenfaktor der Abtriebswelle, en: Technological size factor of the output shaft}
  sigma_bF3:
    unit: N/mm^2
    formula: shaft_strength.bending_yield_limit(n_pl, R_p02N, K_t3)
    label: {de: Biegefließgrenze der Abtriebswelle, en: Bending yield limit of the output shaft}
  tau_tF3:
    unit: N/mm^2
    formula: shaft_strength.torsion_yield_limit(sigma_bF3)
    label: {de: Torsionsfließgrenze der Abtriebswelle, en: Torsional yield limit of the output shaft}
  S_F3:
    formula: shaft_strength.combined_safety(sigma_bmax3, sigma_bF3, tau_tmax3, tau_tF3)
    points: 2
    range: [0, null]
    label: {de: Sicherheit der Abtriebswelle gegen Fließen, en: Safety of the output shaft against yield}
    intro: {de: "**Abtriebswelle**", en: "**Output shaft**"}
    mistakes:
      - formula: K_A * shaft_strength.combined_safety(sigma_bmax3, sigma_bF3, tau_tmax3, tau_tF3)
        hint:
          de: Der Anwendungsfaktor fehlt in den Spannungen.
          en: The application factor is missing from the stresses.
      - formula: 1 / (sigma_bmax3 / sigma_bF3 + tau_tmax3 / tau_tF3)
        hint:
          de: Die Auslastungen werden nicht addiert, sondern über ihre Quadrate zusammengefasst.
          en: The utilisations are not added but combined by their squares.
  static_ok_3:
    formula: S_F3 >= S_Fmin
    label:
      de: Genügt die Sicherheit der Abtriebswelle gegen Fließen?
      en: Is the output shaft safe enough against yield?
  sigma_ba3:
    unit: N/mm^2
    formula: sigma_bmax3
    label: {de: Biegespannungsamplitude der Abtriebswelle, en: Bending stress amplitude of the output shaft}
  tau_ta3:
    unit: N/mm^2
    formula: tau_tmax3
    label: {de: Torsionsspannungsamplitude der Abtriebswelle, en: Torsional stress amplitude of the output shaft}
  K_g3:
    formula: shaft_strength.geometric_size_factor(d_W3 - t_1_W3)
    range: [0, 1]
    label: {de: Geometrischer Größenfaktor der Abtriebswelle, en: Geometric size factor of the output shaft}
  K_Db3:
    formula: shaft_strength.design_factor(beta_kb, K_g3, K_Osigma, K_V)
    range: [0.5, 10]
    label: {de: Konstruktionsfaktor der Abtriebswelle für Biegung, en: Design factor of the output shaft in bending}
  K_Dt3:
    formula: shaft_strength.design_factor(beta_kt, K_g3, K_Otau, K_V)
    range: [0.5, 10]
    label: {de: Konstruktionsfaktor der Abtriebswelle für Torsion, en: Design factor of the output shaft in torsion}
  sigma_bGW3:
    unit: N/mm^2
    formula: shaft_strength.part_fatigue_strength(K_t3, sigma_bWN, K_Db3)
    label:
      de: Gestaltwechselfestigkeit der Abtriebswelle für Biegung
      en: Reversed fatigue strength of the output shaft in bending
  tau_tGW3:
    unit: N/mm^2
    formula: shaft_strength.part_fatigue_strength(K_t3, tau_tWN, K_Dt3)
    label:
      de: Gestaltwechselfestigkeit der Abtriebswelle für Torsion
      en: Reversed fatigue strength of the output shaft in torsion
  S_D3:
    formula: shaft_strength.combined_safety(sigma_ba3, sigma_bGW3, tau_ta3, tau_tGW3)
    points: 3
    range: [0, null]
    label: {de: Sicherheit der Abtriebswelle gegen Dauerbruch, en: Safety of the output shaft against fatigue}
    mistakes:
      - formula: K_A * shaft_strength.combined_safety(sigma_ba3, sigma_bGW3, tau_ta3, tau_tGW3)
        hint:
          de: Der Anwendungsfaktor fehlt in den Spannungen.
          en: The application factor is missing from the stresses.
      - formula: 1 / (sigma_ba3 / sigma_bGW3 + tau_ta3 / tau_tGW3)
        hint:
          de: Die Auslastungen werden nicht addiert, sondern über ihre Quadrate zusammengefasst.
          en: The utilisations are not added but combined by their squares.
  fatigue_ok_3:
    formula: S_D3 >= S_Derf
    label:
      de: Genügt die Sicherheit der Abtriebswelle gegen Dauerbruch?
      en: Is the output shaft safe enough against fatigue?
  # The rest of the gearbox, as far as the givens and conditions need it.
  d_min1: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_1, tau_tzul)"}
  m_n12_calc: {hidden: true, unit: mm, formula: "gearbox.keyed_pinion_module(d_W1, z_1, beta)"}
  m_n12: {hidden: true, unit: mm, formula: gears.next_first_module(m_n12_calc)}
  z_sum_34:
    hidden: true
    formula: round((z_1 + z_2 + teeth_shifted) * m_n12 / gears.next_first_module(1.1 * m_n12))
  i_34: {hidden: true, formula: "drives.tooth_ratio(z_3, z_4)"}
  d_min2: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_2, tau_tzul)"}
  d_min3: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_3, tau_tzul)"}
  d_1: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n12, z_1, beta)"}
  F_T1: {hidden: true, unit: kN, formula: "drives.tangential_force(T_1, d_1)"}
  F_R1: {hidden: true, unit: kN, formula: "gear_strength.radial_force(F_T1, alpha_n, beta)"}
  b_1_min: {hidden: true, unit: mm, formula: "gearbox.face_width(T_1, d_W1, B_zul)"}
  B_W1: {hidden: true, unit: mm, formula: ball_bearing_catalogue.width(ball_bearing_catalogue.strongest(d_W1))}
  F_A1: {hidden: true, unit: kN, formula: "gear_strength.axial_force(F_T1, beta)"}
  F_By1: {hidden: true, unit: kN, formula: (F_R1 * X_1 + F_A1 * d_1 / 2) / (X_1 + X_2)}
  F_Ay1: {hidden: true, unit: kN, formula: F_R1 - F_By1}
  M_xy_g1_A: {hidden: true, unit: N*m, formula: F_Ay1 * X_1}
  M_xy_g1_B: {hidden: true, unit: N*m, formula: F_By1 * X_2}
  F_Bz1: {hidden: true, unit: kN, formula: F_T1 * X_1 / (X_1 + X_2)}
  F_Az1: {hidden: true, unit: kN, formula: F_T1 - F_Bz1}
  M_xz_g1: {hidden: true, unit: N*m, formula: F_Az1 * X_1}
  d_2: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n12, z_2, beta)"}
  a_12: {hidden: true, unit: mm, formula: "gears.centre_distance(d_1, d_2)"}
  m_n34_calc: {hidden: true, unit: mm, formula: "gears.helical_module(a_12, z_3, z_4, beta)"}
  m_n34: {hidden: true, unit: mm, formula: gears.nearest_first_module(m_n34_calc)}
  d_3: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n34, z_3, beta)"}
  F_T3: {hidden: true, unit: kN, formula: "drives.tangential_force(T_2, d_3)"}
  F_R3: {hidden: true, unit: kN, formula: "gear_strength.radial_force(F_T3, alpha_n, beta)"}
  B_W2: {hidden: true, unit: mm, formula: ball_bearing_catalogue.width(ball_bearing_catalogue.strongest(d_W2))}
  b_3_min: {hidden: true, unit: mm, formula: "gearbox.face_width(T_2, d_W2, B_zul)"}
  B_W3: {hidden: true, unit: mm, formula: ball_bearing_catalogue.width(ball_bearing_catalogue.strongest(d_W3))}
  F_A3: {hidden: true, unit: kN, formula: "gear_strength.axial_force(F_T3, beta)"}
  F_By2:
    hidden: true
    unit: kN
    formula: (F_R1 * X_3 - F_A1 * d_2 / 2 + F_R3 * (X_3 + X_4) + F_A3 * d_3 / 2) / (X_3 + X_4 + X_5)
  F_Ay2: {hidden: true, unit: kN, formula: F_R1 + F_R3 - F_By2}
  M_xy_g2_A: {hidden: true, unit: N*m, formula: F_Ay2 * X_3}
  M_xy_g2_B: {hidden: true, unit: N*m, formula: F_Ay2 * X_3 - F_A1 * d_2 / 2}
  F_Bz2: {hidden: true, unit: kN, formula: (F_T3 * (X_3 + X_4) - F_T1 * X_3) / (X_3 + X_4 + X_5)}
  F_Az2: {hidden: true, unit: kN, formula: F_T3 - F_T1 - F_Bz2}
  M_xz_g2: {hidden: true, unit: N*m, formula: F_Az2 * X_3}
  M_b_g2:
    hidden: true
    unit: N*m
    formula: shafts.resultant_moment(max(abs(M_xy_g2_A), abs(M_xy_g2_B)), M_xz_g2)
  M_xy_g3_A: {hidden: true, unit: N*m, formula: F_By2 * X_5 - F_A3 * d_3 / 2}
  M_xy_g3_B: {hidden: true, unit: N*m, formula: F_By2 * X_5}
  M_xz_g3: {hidden: true, unit: N*m, formula: F_Bz2 * X_5}
  M_b_g3:
    hidden: true
    unit: N*m
    formula: shafts.resultant_moment(max(abs(M_xy_g3_A), abs(M_xy_g3_B)), M_xz_g3)
  d_4: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n34, z_4, beta)"}
  F_By3: {hidden: true, unit: kN, formula: (F_R3 * X_6 - F_A3 * d_4 / 2) / (X_6 + X_7)}
  F_Ay3: {hidden: true, unit: kN, formula: F_R3 - F_By3}
  M_xy_g4_A: {hidden: true, unit: N*m, formula: F_Ay3 * X_6}
  M_xy_g4_B: {hidden: true, unit: N*m, formula: F_By3 * X_7}
  F_Bz3: {hidden: true, unit: kN, formula: F_T3 * X_6 / (X_6 + X_7)}
  F_Az3: {hidden: true, unit: kN, formula: F_T3 - F_Bz3}
  M_xz_g4: {hidden: true, unit: N*m, formula: F_Az3 * X_6}
require:
  # What makes each of the designer's choices valid.
  - mod(d_W1, 5 [mm]) == 0
  - d_W1 - t_1_W1 >= d_min1
  - mod(d_W2, 5 [mm]) == 0
  - d_W2 - t_1_W2 >= d_min2
  - mod(d_W3, 5 [mm]) == 0
  - d_W3 - t_1_W3 >= d_min3
  # What makes a variant buildable and keeps it clear of limits.
  - gcd(z_1, z_2) == 1
  - z_2 / z_1 >= z_4 / z_3
  - d_3 - 2.5 * m_n34 >= d_W2 + 4 [mm]
  - b_4 <= 1.2 * d_3
