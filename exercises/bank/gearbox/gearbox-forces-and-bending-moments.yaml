format: 1
id: gearbox-forces-and-bending-moments
topic: gearbox
title: {de: "Getriebe 5: Kräfte und Biegemomente", en: "Gearbox 5: forces and bending moments"}
text:
  de: |
    Jede Welle eines schrägverzahnten Bohrgetriebes ruht links im Lager A und rechts im Lager B. Rechnen Sie
    verlustfrei mit dem Nennmoment, ohne Anwendungsfaktor und Gewichte. Die Zahnkräfte greifen in Radmitte am
    Teilkreis an. Die Skizze ist nicht maßstäblich.

    - Beide Eingriffe liegen auf derselben Seite der Vorgelegewelle. Die Radialkräfte auf Rad 2 und Ritzel 3
      zeigen deshalb in dieselbe Richtung, ihre Umfangskräfte in entgegengesetzte.
    - Die Axialkraft zeigt an den Ritzeln 1 und 3 zum Lager B, an den Rädern 2 und 4 zum Lager A.
    - Der Bohrer drückt mit {F_B} in der Achse der Abtriebswelle zum Lager A hin.
    - Auf jeder Welle wird das Lager mit der kleineren Radiallast zum Festlager.

    **Vorzeichen.** Zahnkräfte sind Beträge. Lagerkräfte wirken auf die Welle. In der Radialebene (Index $y$, die
    Bildebene) zählen sie positiv entgegen der radialen Zahnkraft auf diese Welle. In der Umfangsebene (Index $z$)
    zählen sie positiv entgegen ihrer Umfangskraft, bei der Vorgelegewelle entgegen der auf Ritzel 3. Axial zählen
    sie positiv von A nach B. Ein Biegemoment ist positiv, wenn es biegt wie eine positive Lagerkraft in A.
  en: |
    Each shaft of a helical drilling gearbox rests in bearing A on the left and bearing B on the right. Work with
    the nominal torque, without losses, application factor or weights. The tooth forces act at the reference
    circle, in the middle of each gear. The sketch is not to scale.

    - Both meshes lie on the same side of the countershaft. So the radial forces on wheel 2 and pinion 3 point
      the same way, and their tangential forces opposite ways.
    - The axial force points towards bearing B on pinions 1 and 3, and towards bearing A on wheels 2 and 4.
    - The drill pushes with {F_B} along the axis of the output shaft, towards bearing A.
    - On each shaft, the bearing with the smaller radial load is to locate it.

    **Signs.** Tooth forces are magnitudes. Reactions act on the shaft. In the radial plane (index $y$, the plane of
    the figure) they are positive against the radial tooth force on that shaft. In the tangential plane (index $z$)
    they are positive against its tangential force; on the countershaft, against that on pinion 3. Axially they are
    positive from A to B. A bending moment is positive if it bends the shaft as a positive reaction at A does.
figure: gearbox_layout
givens:
  T_an:
    unit: N*m
    original: 50
    range: [30, 80]
    step: 2
    symbol: {de: T_an, en: T_in}
    label: {de: Nennmoment am Antrieb, en: Nominal input torque}
  F_B:
    unit: kN
    original: 1.5
    range: [0.15 * F_T3, 0.35 * F_T3]
    step: 0.1
    symbol: {de: F_Bohr, en: F_drill}
    label: {de: Vorschubkraft des Bohrers, en: Thrust of the drill}
  d_1:
    unit: mm
    original: 66.5111
    formula: gears.reference_diameter(m_n12, z_1, beta)
    step: 0.01
    label: {de: Teilkreisdurchmesser von Ritzel 1, en: Reference diameter of pinion 1}
  d_2:
    unit: mm
    original: 263.384
    formula: gears.reference_diameter(m_n12, z_2, beta)
    step: 0.01
    label: {de: Teilkreisdurchmesser von Rad 2, en: Reference diameter of wheel 2}
  d_3:
    unit: mm
    original: 76.6208
    formula: gears.reference_diameter(m_n34, z_3, beta)
    step: 0.01
    label: {de: Teilkreisdurchmesser von Ritzel 3, en: Reference diameter of pinion 3}
  d_4:
    unit: mm
    original: 252.21
    formula: gears.reference_diameter(m_n34, z_4, beta)
    step: 0.01
    label: {de: Teilkreisdurchmesser von Rad 4, en: Reference diameter of wheel 4}
  beta:
    unit: deg
    original: 20
    one_of: [12, 14, 15, 16, 18, 20]
    label: {de: Schrägungswinkel beider Stufen, en: Helix angle of both stages}
  alpha_n: {unit: deg, original: 20, label: {de: Normaleingriffswinkel, en: Normal pressure angle}}
  X_1:
    unit: mm
    original: 33
    range: ["(b_1 + B_W1) / 2 + 6 [mm]", "(b_1 + B_W1) / 2 + 20 [mm]"]
    step: 1
    label: {de: "Antriebswelle: Lager A bis Ritzel 1", en: "Input shaft: bearing A to pinion 1"}
  X_2:
    unit: mm
    original: 26.5
    range: ["(b_1 + B_W1) / 2 + 6 [mm]", "(b_1 + B_W1) / 2 + 40 [mm]"]
    step: 1
    label: {de: "Antriebswelle: Ritzel 1 bis Lager B", en: "Input shaft: pinion 1 to bearing B"}
  X_3:
    unit: mm
    original: 36.5
    range: ["(b_2 + B_W2) / 2 + 6 [mm]", "(b_2 + B_W2) / 2 + 20 [mm]"]
    step: 1
    label: {de: "Vorgelegewelle: Lager A bis Rad 2", en: "Countershaft: bearing A to wheel 2"}
  X_4:
    unit: mm
    original: 33
    range: ["X_2 + X_6 + (B_W1 + B_W3) / 2 + 4 [mm]", "X_2 + X_6 + (B_W1 + B_W3) / 2 + 10 [mm]"]
    step: 1
    label: {de: "Vorgelegewelle: Rad 2 bis Ritzel 3", en: "Countershaft: wheel 2 to pinion 3"}
  X_5:
    unit: mm
    original: 44
    range: ["(b_3 + B_W2) / 2 + 6 [mm]", "(b_3 + B_W2) / 2 + 20 [mm]"]
    step: 1
    label: {de: "Vorgelegewelle: Ritzel 3 bis Lager B", en: "Countershaft: pinion 3 to bearing B"}
  X_6:
    unit: mm
    original: 41.5
    range: ["(b_4 + B_W3) / 2 + 6 [mm]", "(b_4 + B_W3) / 2 + 20 [mm]"]
    step: 1
    label: {de: "Abtriebswelle: Lager A bis Rad 4", en: "Output shaft: bearing A to wheel 4"}
  X_7:
    unit: mm
    original: 52
    range: ["(b_4 + B_W3) / 2 + 6 [mm]", "(b_4 + B_W3) / 2 + 20 [mm]"]
    step: 1
    label: {de: "Abtriebswelle: Rad 4 bis Lager B", en: "Output shaft: wheel 4 to bearing B"}
  # The rest of the gearbox that these numbers belong to. Stage 2 has the next module up from stage 1, and as many
  # teeth as give it the centre distance that stage 1 would have with `teeth_shifted` more.
  K_A: {hidden: true, original: 2, one_of: [1.5, 1.6, 1.75, 2]}
  tau_tzul: {hidden: true, unit: N/mm^2, original: 50, one_of: [40, 45, 50]}
  d_W1:
    hidden: true
    unit: mm
    original: 30
    range: [parallel_keys.smallest_seat(d_min1), "parallel_keys.smallest_seat(d_min1) + 5 [mm]"]
    step: 5
  z_1: {hidden: true, original: 25, one_of: [19, 21, 23, 25, 27, 29]}
  z_2: {hidden: true, original: 99, range: [3.2 * z_1, 4.8 * z_1], step: 1}
  teeth_shifted: {hidden: true, original: -0.2, one_of: [-0.2, 0.5, 1, 1.4]}
  i_34_aim: {hidden: true, original: 3.3, range: [2.5, "min(0.9 * z_2 / z_1, 3.8)"], step: 0.05}
  z_3: {hidden: true, original: 24, formula: "gearbox.pinion_teeth(z_sum_34, i_34_aim)"}
  z_4: {hidden: true, original: 79, formula: z_sum_34 - z_3}
  B_zul: {hidden: true, unit: N/mm^2, original: 4, one_of: [3.5, 4, 4.5, 5]}
  b_2:
    hidden: true
    unit: mm
    original: 28
    range: ["max(1.03 * b_1_min, 8 * m_n12)", "max(1.03 * b_1_min, 8 * m_n12) + 4 [mm]"]
    step: 1
  b_1: {hidden: true, unit: mm, original: 30, formula: "b_2 + 2 [mm]"}
  d_W2:
    hidden: true
    unit: mm
    original: 45
    range: [parallel_keys.smallest_seat(d_min2), "parallel_keys.smallest_seat(d_min2) + 5 [mm]"]
    step: 5
  b_4:
    hidden: true
    unit: mm
    original: 50
    range: ["max(1.03 * b_3_min, 8 * m_n34)", "max(1.03 * b_3_min, 8 * m_n34) + 4 [mm]"]
    step: 1
  d_W3:
    hidden: true
    unit: mm
    original: 60
    range: [parallel_keys.smallest_seat(d_min3), "min(parallel_keys.smallest_seat(d_min3) + 5 [mm], 80 [mm])"]
    step: 5
  b_3: {hidden: true, unit: mm, original: 52, formula: "b_4 + 2 [mm]"}
steps:
  T_1: {unit: N*m, formula: T_an, label: {de: Nennmoment der Antriebswelle, en: Nominal torque of the input shaft}}
  F_T1:
    unit: kN
    formula: drives.tangential_force(T_1, d_1)
    points: 1
    symbol: F_t1
    label: {de: Umfangskraft der Stufe 1, en: Tangential force of stage 1}
    intro: {de: "**Zahnkräfte**", en: "**Tooth forces**"}
  F_R1:
    unit: kN
    formula: gear_strength.radial_force(F_T1, alpha_n, beta)
    points: 1
    symbol: F_r1
    label: {de: Radialkraft der Stufe 1, en: Radial force of stage 1}
    mistakes:
      - formula: gear_strength.spur_radial_force(F_T1, alpha_n)
        hint:
          de: So rechnet man bei geraden Zähnen. Hier geht auch der Schrägungswinkel ein.
          en: That holds for spur teeth. Here the helix angle comes in as well.
  F_A1:
    unit: kN
    formula: gear_strength.axial_force(F_T1, beta)
    points: 1
    symbol: F_a1
    label: {de: Axialkraft der Stufe 1, en: Axial force of stage 1}
    mistakes:
      - formula: F_T1 * sin(beta)
        hint:
          de: Umfangs- und Axialkraft sind die Katheten des Kraftdreiecks.
          en: The tangential and the axial force are the two legs of the force triangle.
  T_2:
    unit: N*m
    formula: T_an * d_2 / d_1
    label: {de: Nennmoment der Vorgelegewelle, en: Nominal torque of the countershaft}
    mistakes:
      - formula: T_an
        hint:
          de: "Diese Welle trägt nicht das Antriebsmoment: Berücksichtigen Sie die Übersetzung."
          en: "This shaft does not carry the input torque: allow for the ratio."
  F_T3:
    unit: kN
    formula: drives.tangential_force(T_2, d_3)
    points: 1
    symbol: F_t3
    label: {de: Umfangskraft der Stufe 2, en: Tangential force of stage 2}
  F_R3:
    unit: kN
    formula: gear_strength.radial_force(F_T3, alpha_n, beta)
    symbol: F_r3
    label: {de: Radialkraft der Stufe 2, en: Radial force of stage 2}
  F_A3:
    unit: kN
    formula: gear_strength.axial_force(F_T3, beta)
    symbol: F_a3
    label: {de: Axialkraft der Stufe 2, en: Axial force of stage 2}
  F_By1:
    unit: kN
    formula: (F_R1 * X_1 + F_A1 * d_1 / 2) / (X_1 + X_2)
    points: 2
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft B der Antriebswelle in der Radialebene
      en: Reaction at B of the input shaft in the radial plane
    intro: {de: "**Antriebswelle**", en: "**Input shaft**"}
    mistakes:
      - formula: F_R1 * X_1 / (X_1 + X_2)
        hint:
          de: Die Axialkraft greift am Teilkreis an und erzeugt ein Kippmoment. Es fehlt.
          en: The axial force acts at the reference circle and so exerts a couple. It is missing.
      - formula: (F_R1 * X_1 - F_A1 * d_1 / 2) / (X_1 + X_2)
        hint:
          de: Prüfen Sie den Drehsinn des Kippmoments der Axialkraft.
          en: Check the sense of the axial force's couple.
  F_Ay1:
    unit: kN
    formula: F_R1 - F_By1
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft A der Antriebswelle in der Radialebene
      en: Reaction at A of the input shaft in the radial plane
  F_Bz1:
    unit: kN
    formula: F_T1 * X_1 / (X_1 + X_2)
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft B der Antriebswelle in der Umfangsebene
      en: Reaction at B of the input shaft in the tangential plane
  F_Az1:
    unit: kN
    formula: F_T1 - F_Bz1
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft A der Antriebswelle in der Umfangsebene
      en: Reaction at A of the input shaft in the tangential plane
  F_RA1:
    unit: kN
    formula: bearings.radial_load(F_Ay1, F_Az1)
    points: 1
    range: [0, null]
    symbol: F_rA1
    label: {de: Radiallast des Lagers A der Antriebswelle, en: Radial load on bearing A of the input shaft}
  F_RB1:
    unit: kN
    formula: bearings.radial_load(F_By1, F_Bz1)
    points: 1
    range: [0, null]
    symbol: F_rB1
    label: {de: Radiallast des Lagers B der Antriebswelle, en: Radial load on bearing B of the input shaft}
    mistakes:
      - formula: abs(F_By1) + abs(F_Bz1)
        hint:
          de: Die beiden Anteile stehen senkrecht aufeinander.
          en: The two components are at right angles to each other.
  locating_1:
    formula: "'A' if F_RA1 <= F_RB1 else 'B'"
    points: 1
    options: {A: {de: Lager A, en: bearing A}, B: {de: Lager B, en: bearing B}}
    label:
      de: Welches Lager der Antriebswelle wird das Festlager?
      en: Which bearing of the input shaft is to locate it?
  F_ax1:
    unit: kN
    formula: -F_A1
    label:
      de: Axiale Lagerkraft der Antriebswelle, positiv von A nach B
      en: Axial reaction of the input shaft, positive from A to B
  M_xy_g1_A:
    unit: N*m
    formula: F_Ay1 * X_1
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xy_1A
    label:
      de: Biegemoment in der Radialebene an Ritzel 1, zum Lager A hin
      en: Bending moment in the radial plane at pinion 1, on the side of A
  M_xy_g1_B:
    unit: N*m
    formula: F_By1 * X_2
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xy_1B
    label:
      de: Biegemoment in der Radialebene an Ritzel 1, zum Lager B hin
      en: Bending moment in the radial plane at pinion 1, on the side of B
  M_xz_g1:
    unit: N*m
    formula: F_Az1 * X_1
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xz_1
    label: {de: Biegemoment in der Umfangsebene an Ritzel 1, en: Bending moment in the tangential plane at pinion 1}
  M_bmax1:
    unit: N*m
    formula: shafts.resultant_moment(max(abs(M_xy_g1_A), abs(M_xy_g1_B)), M_xz_g1)
    points: 2
    range: [0, null]
    symbol: M_b_max1
    label:
      de: Größtes resultierendes Biegemoment der Antriebswelle
      en: Greatest resultant bending moment of the input shaft
    mistakes:
      - formula: shafts.resultant_moment(min(abs(M_xy_g1_A), abs(M_xy_g1_B)), M_xz_g1)
        hint:
          de: Am Rad springt das Moment der Radialebene. Maßgebend ist die Seite mit dem größeren Betrag.
          en: The moment in the radial plane jumps at the gear. The side with the greater size governs.
  F_By2:
    unit: kN
    formula: (F_R1 * X_3 - F_A1 * d_2 / 2 + F_R3 * (X_3 + X_4) + F_A3 * d_3 / 2) / (X_3 + X_4 + X_5)
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft B der Vorgelegewelle in der Radialebene
      en: Reaction at B of the countershaft in the radial plane
    note:
      de: Die Kippmomente der beiden Axialkräfte sind gleich groß und heben sich hier auf.
      en: The couples of the two axial forces are equal and cancel here.
  F_Ay2:
    unit: kN
    formula: F_R1 + F_R3 - F_By2
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft A der Vorgelegewelle in der Radialebene
      en: Reaction at A of the countershaft in the radial plane
  F_Bz2:
    unit: kN
    formula: (F_T3 * (X_3 + X_4) - F_T1 * X_3) / (X_3 + X_4 + X_5)
    points: 2
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft B der Vorgelegewelle in der Umfangsebene
      en: Reaction at B of the countershaft in the tangential plane
    intro: {de: "**Vorgelegewelle**", en: "**Countershaft**"}
    mistakes:
      - formula: (F_T3 * (X_3 + X_4) + F_T1 * X_3) / (X_3 + X_4 + X_5)
        hint:
          de: "Rad 2 wird getrieben, Ritzel 3 treibt: Ihre Umfangskräfte zeigen in entgegengesetzte Richtungen."
          en: "Wheel 2 is driven and pinion 3 drives: their tangential forces point opposite ways."
  F_Az2:
    unit: kN
    formula: F_T3 - F_T1 - F_Bz2
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft A der Vorgelegewelle in der Umfangsebene
      en: Reaction at A of the countershaft in the tangential plane
  F_RA2:
    unit: kN
    formula: bearings.radial_load(F_Ay2, F_Az2)
    range: [0, null]
    symbol: F_rA2
    label: {de: Radiallast des Lagers A der Vorgelegewelle, en: Radial load on bearing A of the countershaft}
  F_RB2:
    unit: kN
    formula: bearings.radial_load(F_By2, F_Bz2)
    points: 2
    range: [0, null]
    symbol: F_rB2
    label: {de: Radiallast des Lagers B der Vorgelegewelle, en: Radial load on bearing B of the countershaft}
  locating_2:
    formula: "'A' if F_RA2 <= F_RB2 else 'B'"
    options: {A: {de: Lager A, en: bearing A}, B: {de: Lager B, en: bearing B}}
    label:
      de: Welches Lager der Vorgelegewelle wird das Festlager?
      en: Which bearing of the countershaft is to locate it?
  F_ax2:
    unit: kN
    formula: F_A1 - F_A3
    points: 1
    label:
      de: Axiale Lagerkraft der Vorgelegewelle, positiv von A nach B
      en: Axial reaction of the countershaft, positive from A to B
    mistakes:
      - formula: -(F_A1 + F_A3)
        hint:
          de: Die beiden Axialkräfte der Vorgelegewelle heben sich zum Teil auf.
          en: The two axial forces on the countershaft partly cancel.
  M_xy_g2_A:
    unit: N*m
    formula: F_Ay2 * X_3
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xy_2A
    label:
      de: Biegemoment in der Radialebene an Rad 2, zum Lager A hin
      en: Bending moment in the radial plane at wheel 2, on the side of A
  M_xy_g2_B:
    unit: N*m
    formula: F_Ay2 * X_3 - F_A1 * d_2 / 2
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xy_2B
    label:
      de: Biegemoment in der Radialebene an Rad 2, zum Lager B hin
      en: Bending moment in the radial plane at wheel 2, on the side of B
  M_xz_g2:
    unit: N*m
    formula: F_Az2 * X_3
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xz_2
    label: {de: Biegemoment in der Umfangsebene an Rad 2, en: Bending moment in the tangential plane at wheel 2}
  M_xy_g3_A:
    unit: N*m
    formula: F_By2 * X_5 - F_A3 * d_3 / 2
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xy_3A
    label:
      de: Biegemoment in der Radialebene an Ritzel 3, zum Lager A hin
      en: Bending moment in the radial plane at pinion 3, on the side of A
  M_xy_g3_B:
    unit: N*m
    formula: F_By2 * X_5
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xy_3B
    label:
      de: Biegemoment in der Radialebene an Ritzel 3, zum Lager B hin
      en: Bending moment in the radial plane at pinion 3, on the side of B
  M_xz_g3:
    unit: N*m
    formula: F_Bz2 * X_5
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xz_3
    label: {de: Biegemoment in der Umfangsebene an Ritzel 3, en: Bending moment in the tangential plane at pinion 3}
  M_b_g2:
    unit: N*m
    formula: shafts.resultant_moment(max(abs(M_xy_g2_A), abs(M_xy_g2_B)), M_xz_g2)
    symbol: M_b_2
    label: {de: Größtes resultierendes Biegemoment an Rad 2, en: Greatest resultant bending moment at wheel 2}
  M_b_g3:
    unit: N*m
    formula: shafts.resultant_moment(max(abs(M_xy_g3_A), abs(M_xy_g3_B)), M_xz_g3)
    symbol: M_b_3
    label: {de: Größtes resultierendes Biegemoment an Ritzel 3, en: Greatest resultant bending moment at pinion 3}
    mistakes:
      - formula: shafts.resultant_moment(min(abs(M_xy_g3_A), abs(M_xy_g3_B)), M_xz_g3)
        hint:
          de: Am Rad springt das Moment der Radialebene. Maßgebend ist die Seite mit dem größeren Betrag.
          en: The moment in the radial plane jumps at the gear. The side with the greater size governs.
  M_bmax2:
    unit: N*m
    formula: max(M_b_g2, M_b_g3)
    points: 2
    range: [0, null]
    symbol: M_b_max2
    label:
      de: Größtes resultierendes Biegemoment der Vorgelegewelle
      en: Greatest resultant bending moment of the countershaft
  F_By3:
    unit: kN
    formula: (F_R3 * X_6 - F_A3 * d_4 / 2) / (X_6 + X_7)
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft B der Abtriebswelle in der Radialebene
      en: Reaction at B of the output shaft in the radial plane
    mistakes:
      - formula: F_R3 * X_6 / (X_6 + X_7)
        hint:
          de: Die Axialkraft greift am Teilkreis an und erzeugt ein Kippmoment. Es fehlt.
          en: The axial force acts at the reference circle and so exerts a couple. It is missing.
      - formula: (F_R3 * X_6 + F_A3 * d_4 / 2) / (X_6 + X_7)
        hint:
          de: Prüfen Sie den Drehsinn des Kippmoments der Axialkraft.
          en: Check the sense of the axial force's couple.
  F_Ay3:
    unit: kN
    formula: F_R3 - F_By3
    points: 2
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft A der Abtriebswelle in der Radialebene
      en: Reaction at A of the output shaft in the radial plane
    intro: {de: "**Abtriebswelle**", en: "**Output shaft**"}
  F_Bz3:
    unit: kN
    formula: F_T3 * X_6 / (X_6 + X_7)
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft B der Abtriebswelle in der Umfangsebene
      en: Reaction at B of the output shaft in the tangential plane
  F_Az3:
    unit: kN
    formula: F_T3 - F_Bz3
    tolerance: [1 %, 2 N]
    label:
      de: Lagerkraft A der Abtriebswelle in der Umfangsebene
      en: Reaction at A of the output shaft in the tangential plane
  F_RA3:
    unit: kN
    formula: bearings.radial_load(F_Ay3, F_Az3)
    range: [0, null]
    symbol: F_rA3
    label: {de: Radiallast des Lagers A der Abtriebswelle, en: Radial load on bearing A of the output shaft}
  F_RB3:
    unit: kN
    formula: bearings.radial_load(F_By3, F_Bz3)
    range: [0, null]
    symbol: F_rB3
    label: {de: Radiallast des Lagers B der Abtriebswelle, en: Radial load on bearing B of the output shaft}
  locating_3:
    formula: "'A' if F_RA3 <= F_RB3 else 'B'"
    options: {A: {de: Lager A, en: bearing A}, B: {de: Lager B, en: bearing B}}
    label:
      de: Welches Lager der Abtriebswelle wird das Festlager?
      en: Which bearing of the output shaft is to locate it?
  F_ax3:
    unit: kN
    formula: F_A3 + F_B
    points: 1
    label:
      de: Axiale Lagerkraft der Abtriebswelle, positiv von A nach B
      en: Axial reaction of the output shaft, positive from A to B
    mistakes:
      - formula: F_A3
        hint:
          de: Auch die Vorschubkraft des Bohrers geht ins Festlager.
          en: The drill's thrust goes into the locating bearing too.
      - formula: F_A3 - F_B
        hint:
          de: Zahnkraft und Vorschubkraft zeigen in dieselbe Richtung.
          en: The tooth force and the thrust point the same way.
  M_xy_g4_A:
    unit: N*m
    formula: F_Ay3 * X_6
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xy_4A
    label:
      de: Biegemoment in der Radialebene an Rad 4, zum Lager A hin
      en: Bending moment in the radial plane at wheel 4, on the side of A
  M_xy_g4_B:
    unit: N*m
    formula: F_By3 * X_7
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xy_4B
    label:
      de: Biegemoment in der Radialebene an Rad 4, zum Lager B hin
      en: Bending moment in the radial plane at wheel 4, on the side of B
  M_xz_g4:
    unit: N*m
    formula: F_Az3 * X_6
    tolerance: [1 %, 0.1 N*m]
    symbol: M_xz_4
    label: {de: Biegemoment in der Umfangsebene an Rad 4, en: Bending moment in the tangential plane at wheel 4}
  M_bmax3:
    unit: N*m
    formula: shafts.resultant_moment(max(abs(M_xy_g4_A), abs(M_xy_g4_B)), M_xz_g4)
    points: 2
    range: [0, null]
    symbol: M_b_max3
    label:
      de: Größtes resultierendes Biegemoment der Abtriebswelle
      en: Greatest resultant bending moment of the output shaft
    mistakes:
      - formula: shafts.resultant_moment(min(abs(M_xy_g4_A), abs(M_xy_g4_B)), M_xz_g4)
        hint:
          de: Am Rad springt das Moment der Radialebene. Maßgebend ist die Seite mit dem größeren Betrag.
          en: The moment in the radial plane jumps at the gear. The side with the greater size governs.
  # The rest of the gearbox, as far as the givens and conditions need it.
  d_min1: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_1, tau_tzul)"}
  m_n12_calc: {hidden: true, unit: mm, formula: "gearbox.keyed_pinion_module(d_W1, z_1, beta)"}
  m_n12: {hidden: true, unit: mm, formula: gears.next_first_module(m_n12_calc)}
  a_12: {hidden: true, unit: mm, formula: "gears.centre_distance(d_1, d_2)"}
  z_sum_34:
    hidden: true
    formula: round((z_1 + z_2 + teeth_shifted) * m_n12 / gears.next_first_module(1.1 * m_n12))
  m_n34_calc: {hidden: true, unit: mm, formula: "gears.helical_module(a_12, z_3, z_4, beta)"}
  m_n34: {hidden: true, unit: mm, formula: gears.nearest_first_module(m_n34_calc)}
  b_1_min: {hidden: true, unit: mm, formula: "gearbox.face_width(T_1, d_W1, B_zul)"}
  B_W1: {hidden: true, unit: mm, formula: ball_bearing_catalogue.width(ball_bearing_catalogue.strongest(d_W1))}
  d_min2: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_2, tau_tzul)"}
  B_W2: {hidden: true, unit: mm, formula: ball_bearing_catalogue.width(ball_bearing_catalogue.strongest(d_W2))}
  b_3_min: {hidden: true, unit: mm, formula: "gearbox.face_width(T_2, d_W2, B_zul)"}
  i_12: {hidden: true, formula: "drives.tooth_ratio(z_1, z_2)"}
  i_34: {hidden: true, formula: "drives.tooth_ratio(z_3, z_4)"}
  i_ges: {hidden: true, formula: "drives.overall_ratio(i_12, i_34)"}
  T_3: {hidden: true, unit: N*m, formula: T_an * i_ges}
  d_min3: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_3, tau_tzul)"}
  B_W3: {hidden: true, unit: mm, formula: ball_bearing_catalogue.width(ball_bearing_catalogue.strongest(d_W3))}
require:
  # What makes a variant buildable and keeps it clear of limits.
  - gcd(z_1, z_2) == 1
  - z_2 / z_1 >= z_4 / z_3
  - d_3 - 2.5 * m_n34 >= d_W2 + 4 [mm]
  - b_4 <= 1.2 * d_3
  - max(F_RA1, F_RB1) >= 1.06 * min(F_RA1, F_RB1)
  - max(F_RA2, F_RB2) >= 1.06 * min(F_RA2, F_RB2)
  - max(F_RA3, F_RB3) >= 1.06 * min(F_RA3, F_RB3)
parts:
  free_body_1:
    kind: drawing
    label:
      de: >-
        Schneiden Sie die Antriebswelle frei: oben in der Radialebene, mit dem Eingriff über der Achse, unten in der
        Umfangsebene. Positive Lagerkräfte zeigen nach oben; zeichnen Sie alle Kräfte in ihrer wirklichen Richtung.
      en: >-
        Draw the free-body diagram of the input shaft: at the top in the radial plane, with the mesh above the axis,
        and below in the tangential plane. Positive reactions point up; draw all forces in their true directions.
    points: 1
    after: M_bmax1
    x: {high: 15}
    y: {high: 10}
    same_scale: true
    scenery:
      radial_plane: {points: 2.5 | 7; 12.5 | 7, style: thick}
      tangential_plane: {points: 2.5 | 2; 12.5 | 2, style: thick}
      bearings: {points: 2.5 | 7; 12.5 | 7; 2.5 | 2; 12.5 | 2, style: dot}
      A: {points: 2.1 | 7.1, style: text, label: A}
      B: {points: 12.9 | 7.1, style: text, label: B}
      y: {points: 0.9 | 7, style: text, label: $y$, side: left}
      z: {points: 0.9 | 2, style: text, label: $z$, side: left}
      gear_1: {points: 7 | 8.6; 7 | 5.4, label: '1', side: down}
      mesh_1: {points: 7 | 8.6; 7 | 2, style: dot}
    items:
      radial_1:
        label: {de: Radialkraft an Rad 1, en: Radial force on gear 1}
        tool: arrow
        model: 7 | 8.6; 7 | 7.3
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      axial_1: {label: {de: Axialkraft an Rad 1, en: Axial force on gear 1}, tool: arrow, model: 7 | 8.6; 8.5 | 8.6}
      tangential_1:
        label: {de: Umfangskraft an Rad 1, en: Tangential force on gear 1}
        tool: arrow
        model: 7 | 2; 7 | 0.5
      A_y:
        label: $F_{Ay}$
        tool: arrow
        model: 2.5 | 7; 2.5 | 7 + 1.5 * (1 if F_Ay1 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 2.5 | 7; 2.5 | 7 + 1.5 * (1 if (F_Ay1 >= 0) == (abs(F_Ay1) > 0.02 * F_R1) else -1)
      A_z:
        label: $F_{Az}$
        tool: arrow
        model: 2.5 | 2; 2.5 | 2 + 1.5 * (1 if F_Az1 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 2.5 | 2; 2.5 | 2 + 1.5 * (1 if (F_Az1 >= 0) == (abs(F_Az1) > 0.02 * F_R1) else -1)
      B_y:
        label: $F_{By}$
        tool: arrow
        model: 12.5 | 7; 12.5 | 7 + 1.5 * (1 if F_By1 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 12.5 | 7; 12.5 | 7 + 1.5 * (1 if (F_By1 >= 0) == (abs(F_By1) > 0.02 * F_R1) else -1)
      B_z:
        label: $F_{Bz}$
        tool: arrow
        model: 12.5 | 2; 12.5 | 2 + 1.5 * (1 if F_Bz1 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 12.5 | 2; 12.5 | 2 + 1.5 * (1 if (F_Bz1 >= 0) == (abs(F_Bz1) > 0.02 * F_R1) else -1)
      locating:
        label: {de: Axialkraft des Festlagers, en: Axial force of the locating bearing}
        tool: arrow
        model: >-
          (2.5 if locating_1 == 'A' else 12.5) | 7; (2.5 if locating_1 == 'A' else 12.5) + 1.5 * (1 if F_ax1 >= 0
          else -1) | 7
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: >-
          (2.5 if locating_1 == 'A' else 12.5) | 7; (2.5 if locating_1 == 'A' else 12.5) + 1.5 * (1 if (F_ax1 >= 0)
          == (abs(F_ax1) > 0.02 * F_R1) else -1) | 7
    explanation:
      de: Die Axialkraft greift am Teilkreis an und bringt so in der Radialebene das Moment $F_a\,d/2$ ein.
      en: The axial force acts at the reference circle, and so adds the couple $F_a\,d/2$ in the radial plane.
  normal_force_1:
    kind: drawing
    label:
      de: Zeichnen Sie die Normalkraft der Antriebswelle von A aus, Zug positiv.
      en: Draw the normal force of the input shaft from A on, with tension positive.
    points: 1
    after: M_bmax1
    x: {label: $x$, unit: mm, high: X_1 + X_2}
    y: {label: $N$, unit: kN, low: '-1.15 * F_A1', high: 1.15 * F_A1}
    scenery: {at_1: {points: X_1 | 0, style: mark, label: '1'}}
    items:
      normal:
        label: {de: Normalkraft, en: Normal force}
        tool: curve
        model: >-
          0 | (-F_ax1 if locating_1 == 'A' else 0); X_1 | (-F_ax1 if locating_1 == 'A' else 0); X_1 | (-F_ax1 if
          locating_1 == 'A' else 0) - F_A1; X_1 + X_2 | (-F_ax1 if locating_1 == 'A' else 0) - F_A1
        hint: {de: Nur das Festlager nimmt Axialkraft auf., en: Only the locating bearing takes an axial force.}
    explanation:
      de: Die Normalkraft springt an jedem Rad um dessen Axialkraft und am Festlager um dessen Reaktion.
      en: The normal force jumps at each gear by its axial force, and at the locating bearing by its reaction.
  shear_force_1:
    kind: drawing
    label:
      de: Zeichnen Sie die Querkraft der Antriebswelle von A bis B, als Steigung des Biegemoments.
      en: Draw the shear force of the input shaft from A to B, as the slope of the bending moment.
    points: 1
    after: M_bmax1
    x: {label: $x$, unit: mm, high: X_1 + X_2}
    y: {label: $Q$, unit: kN, low: '-1.15 * max(F_RA1, F_RB1)', high: '1.15 * max(F_RA1, F_RB1)'}
    scenery: {at_1: {points: X_1 | 0, style: mark, label: '1'}}
    items:
      radial:
        label: {de: Radialebene, en: Radial plane}
        tool: curve
        model: 0 | F_Ay1; X_1 | F_Ay1; X_1 | -F_By1; X_1 + X_2 | -F_By1
        hint:
          de: Sie ist zwischen zwei Kräften konstant und springt an jeder.
          en: It is constant between two forces, and jumps at each.
      tangential:
        label: {de: Umfangsebene, en: Tangential plane}
        tool: curve
        model: 0 | F_Az1; X_1 | F_Az1; X_1 | -F_Bz1; X_1 + X_2 | -F_Bz1
        hint:
          de: Sie ist zwischen zwei Kräften konstant und springt an jeder.
          en: It is constant between two forces, and jumps at each.
    explanation:
      de: Sie beginnt mit der Lagerkraft in A und endet mit der negativen Lagerkraft in B.
      en: It starts with the reaction at A, and ends with the negative of the reaction at B.
  bending_moment_1:
    kind: drawing
    label:
      de: Zeichnen Sie das Biegemoment der Antriebswelle von A bis B.
      en: Draw the bending moment of the input shaft from A to B.
    points: 1
    after: M_bmax1
    x: {label: $x$, unit: mm, high: X_1 + X_2}
    y: {label: $M_b$, unit: N*m, low: '-1.15 * M_bmax1', high: 1.15 * M_bmax1}
    scenery: {at_1: {points: X_1 | 0, style: mark, label: '1'}}
    items:
      radial:
        label: {de: Radialebene, en: Radial plane}
        tool: curve
        model: 0 | 0; X_1 | M_xy_g1_A; X_1 | M_xy_g1_B; X_1 + X_2 | 0
        hint: {de: Die Axialkraft lässt es an jedem Rad springen., en: The axial force makes it jump at each gear.}
      tangential:
        label: {de: Umfangsebene, en: Tangential plane}
        tool: curve
        model: 0 | 0; X_1 | M_xz_g1; X_1 + X_2 | 0
        hint:
          de: Es verläuft zwischen zwei Kräften gerade und ist an freien Enden und Endlagern null.
          en: It runs straight between two forces, and is zero at free ends and end bearings.
    explanation:
      de: >-
        Es ist an den Lagern null und dazwischen stückweise gerade. Nur in der Radialebene springt es an jedem Rad
        um $F_a\,d/2$.
      en: >-
        It is zero at the bearings, and straight in pieces between them. Only in the radial plane does it jump at
        each gear, by $F_a\,d/2$.
  free_body_2:
    kind: drawing
    label:
      de: >-
        Schneiden Sie die Vorgelegewelle frei: oben in der Radialebene, mit dem Eingriff über der Achse, unten in
        der Umfangsebene. Positive Lagerkräfte zeigen nach oben; zeichnen Sie alle Kräfte in ihrer wirklichen
        Richtung.
      en: >-
        Draw the free-body diagram of the countershaft: at the top in the radial plane, with the mesh above the
        axis, and below in the tangential plane. Positive reactions point up; draw all forces in their true
        directions.
    points: 1
    after: M_bmax2
    x: {high: 15}
    y: {high: 10}
    same_scale: true
    scenery:
      radial_plane: {points: 2.5 | 7; 12.5 | 7, style: thick}
      tangential_plane: {points: 2.5 | 2; 12.5 | 2, style: thick}
      bearings: {points: 2.5 | 7; 12.5 | 7; 2.5 | 2; 12.5 | 2, style: dot}
      A: {points: 2.1 | 7.1, style: text, label: A}
      B: {points: 12.9 | 7.1, style: text, label: B}
      y: {points: 0.9 | 7, style: text, label: $y$, side: left}
      z: {points: 0.9 | 2, style: text, label: $z$, side: left}
      gear_2: {points: 5.5 | 8.6; 5.5 | 5.4, label: '2', side: down}
      mesh_2: {points: 5.5 | 8.6; 5.5 | 2, style: dot}
      gear_3: {points: 9 | 8.6; 9 | 5.4, label: '3', side: down}
      mesh_3: {points: 9 | 8.6; 9 | 2, style: dot}
    items:
      radial_2:
        label: {de: Radialkraft an Rad 2, en: Radial force on gear 2}
        tool: arrow
        model: 5.5 | 8.6; 5.5 | 7.3
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      axial_2: {label: {de: Axialkraft an Rad 2, en: Axial force on gear 2}, tool: arrow, model: 5.5 | 8.6; 4 | 8.6}
      tangential_2:
        label: {de: Umfangskraft an Rad 2, en: Tangential force on gear 2}
        tool: arrow
        model: 5.5 | 2; 5.5 | 3.5
      radial_3:
        label: {de: Radialkraft an Rad 3, en: Radial force on gear 3}
        tool: arrow
        model: 9 | 8.6; 9 | 7.3
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      axial_3:
        label: {de: Axialkraft an Rad 3, en: Axial force on gear 3}
        tool: arrow
        model: 9 | 8.6; 10.5 | 8.6
      tangential_3:
        label: {de: Umfangskraft an Rad 3, en: Tangential force on gear 3}
        tool: arrow
        model: 9 | 2; 9 | 0.5
      A_y:
        label: $F_{Ay}$
        tool: arrow
        model: 2.5 | 7; 2.5 | 7 + 1.5 * (1 if F_Ay2 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 2.5 | 7; 2.5 | 7 + 1.5 * (1 if (F_Ay2 >= 0) == (abs(F_Ay2) > 0.02 * F_R3) else -1)
      A_z:
        label: $F_{Az}$
        tool: arrow
        model: 2.5 | 2; 2.5 | 2 + 1.5 * (1 if F_Az2 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 2.5 | 2; 2.5 | 2 + 1.5 * (1 if (F_Az2 >= 0) == (abs(F_Az2) > 0.02 * F_R3) else -1)
      B_y:
        label: $F_{By}$
        tool: arrow
        model: 12.5 | 7; 12.5 | 7 + 1.5 * (1 if F_By2 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 12.5 | 7; 12.5 | 7 + 1.5 * (1 if (F_By2 >= 0) == (abs(F_By2) > 0.02 * F_R3) else -1)
      B_z:
        label: $F_{Bz}$
        tool: arrow
        model: 12.5 | 2; 12.5 | 2 + 1.5 * (1 if F_Bz2 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 12.5 | 2; 12.5 | 2 + 1.5 * (1 if (F_Bz2 >= 0) == (abs(F_Bz2) > 0.02 * F_R3) else -1)
      locating:
        label: {de: Axialkraft des Festlagers, en: Axial force of the locating bearing}
        tool: arrow
        model: >-
          (2.5 if locating_2 == 'A' else 12.5) | 7; (2.5 if locating_2 == 'A' else 12.5) + 1.5 * (1 if F_ax2 >= 0
          else -1) | 7
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: >-
          (2.5 if locating_2 == 'A' else 12.5) | 7; (2.5 if locating_2 == 'A' else 12.5) + 1.5 * (1 if (F_ax2 >= 0)
          == (abs(F_ax2) > 0.02 * F_R3) else -1) | 7
    explanation:
      de: Die Axialkraft greift am Teilkreis an und bringt so in der Radialebene das Moment $F_a\,d/2$ ein.
      en: The axial force acts at the reference circle, and so adds the couple $F_a\,d/2$ in the radial plane.
  normal_force_2:
    kind: drawing
    label:
      de: Zeichnen Sie die Normalkraft der Vorgelegewelle von A aus, Zug positiv.
      en: Draw the normal force of the countershaft from A on, with tension positive.
    points: 1
    after: M_bmax2
    x: {label: $x$, unit: mm, high: X_3 + X_4 + X_5}
    y: {label: $N$, unit: kN, low: '-1.15 * F_A3', high: 1.15 * F_A3}
    scenery:
      at_1: {points: X_3 | 0, style: mark, label: '2'}
      at_2: {points: X_3 + X_4 | 0, style: mark, label: '3'}
    items:
      normal:
        label: {de: Normalkraft, en: Normal force}
        tool: curve
        model: >-
          0 | (-F_ax2 if locating_2 == 'A' else 0); X_3 | (-F_ax2 if locating_2 == 'A' else 0); X_3 | (-F_ax2 if
          locating_2 == 'A' else 0) + F_A1; X_3 + X_4 | (-F_ax2 if locating_2 == 'A' else 0) + F_A1; X_3 + X_4 |
          (-F_ax2 if locating_2 == 'A' else 0) + F_A1 - F_A3; X_3 + X_4 + X_5 | (-F_ax2 if locating_2 == 'A' else 0)
          + F_A1 - F_A3
        hint: {de: Nur das Festlager nimmt Axialkraft auf., en: Only the locating bearing takes an axial force.}
    explanation:
      de: Die Normalkraft springt an jedem Rad um dessen Axialkraft und am Festlager um dessen Reaktion.
      en: The normal force jumps at each gear by its axial force, and at the locating bearing by its reaction.
  shear_force_2:
    kind: drawing
    label:
      de: Zeichnen Sie die Querkraft der Vorgelegewelle von A bis B, als Steigung des Biegemoments.
      en: Draw the shear force of the countershaft from A to B, as the slope of the bending moment.
    points: 1
    after: M_bmax2
    x: {label: $x$, unit: mm, high: X_3 + X_4 + X_5}
    y:
      label: $Q$
      unit: kN
      low: '-1.15 * max(F_RA2, F_RB2, abs(F_Az2 + F_T1), abs(F_Ay2 - F_R1))'
      high: 1.15 * max(F_RA2, F_RB2, abs(F_Az2 + F_T1), abs(F_Ay2 - F_R1))
    scenery:
      at_1: {points: X_3 | 0, style: mark, label: '2'}
      at_2: {points: X_3 + X_4 | 0, style: mark, label: '3'}
    items:
      radial:
        label: {de: Radialebene, en: Radial plane}
        tool: curve
        model: >-
          0 | F_Ay2; X_3 | F_Ay2; X_3 | F_Ay2 - F_R1; X_3 + X_4 | F_Ay2 - F_R1; X_3 + X_4 | -F_By2; X_3 + X_4 + X_5
          | -F_By2
        hint:
          de: Sie ist zwischen zwei Kräften konstant und springt an jeder.
          en: It is constant between two forces, and jumps at each.
      tangential:
        label: {de: Umfangsebene, en: Tangential plane}
        tool: curve
        model: >-
          0 | F_Az2; X_3 | F_Az2; X_3 | F_Az2 + F_T1; X_3 + X_4 | F_Az2 + F_T1; X_3 + X_4 | -F_Bz2; X_3 + X_4 + X_5
          | -F_Bz2
        hint:
          de: Sie ist zwischen zwei Kräften konstant und springt an jeder.
          en: It is constant between two forces, and jumps at each.
    explanation:
      de: Sie beginnt mit der Lagerkraft in A und endet mit der negativen Lagerkraft in B.
      en: It starts with the reaction at A, and ends with the negative of the reaction at B.
  bending_moment_2:
    kind: drawing
    label:
      de: Zeichnen Sie das Biegemoment der Vorgelegewelle von A bis B.
      en: Draw the bending moment of the countershaft from A to B.
    points: 1
    after: M_bmax2
    x: {label: $x$, unit: mm, high: X_3 + X_4 + X_5}
    y: {label: $M_b$, unit: N*m, low: '-1.15 * M_bmax2', high: 1.15 * M_bmax2}
    scenery:
      at_1: {points: X_3 | 0, style: mark, label: '2'}
      at_2: {points: X_3 + X_4 | 0, style: mark, label: '3'}
    items:
      radial:
        label: {de: Radialebene, en: Radial plane}
        tool: curve
        model: >-
          0 | 0; X_3 | M_xy_g2_A; X_3 | M_xy_g2_B; X_3 + X_4 | M_xy_g3_A; X_3 + X_4 | M_xy_g3_B; X_3 + X_4 + X_5 | 0
        hint: {de: Die Axialkraft lässt es an jedem Rad springen., en: The axial force makes it jump at each gear.}
      tangential:
        label: {de: Umfangsebene, en: Tangential plane}
        tool: curve
        model: 0 | 0; X_3 | M_xz_g2; X_3 + X_4 | M_xz_g3; X_3 + X_4 + X_5 | 0
        hint:
          de: Es verläuft zwischen zwei Kräften gerade und ist an freien Enden und Endlagern null.
          en: It runs straight between two forces, and is zero at free ends and end bearings.
    explanation:
      de: >-
        Es ist an den Lagern null und dazwischen stückweise gerade. Nur in der Radialebene springt es an jedem Rad
        um $F_a\,d/2$.
      en: >-
        It is zero at the bearings, and straight in pieces between them. Only in the radial plane does it jump at
        each gear, by $F_a\,d/2$.
  free_body_3:
    kind: drawing
    label:
      de: >-
        Schneiden Sie die Abtriebswelle frei: oben in der Radialebene, mit dem Eingriff über der Achse, unten in der
        Umfangsebene. Positive Lagerkräfte zeigen nach oben; zeichnen Sie alle Kräfte in ihrer wirklichen Richtung.
      en: >-
        Draw the free-body diagram of the output shaft: at the top in the radial plane, with the mesh above the
        axis, and below in the tangential plane. Positive reactions point up; draw all forces in their true
        directions.
    points: 1
    after: M_bmax3
    x: {high: 15}
    y: {high: 10}
    same_scale: true
    scenery:
      radial_plane: {points: 2.5 | 7; 12.5 | 7, style: thick}
      tangential_plane: {points: 2.5 | 2; 12.5 | 2, style: thick}
      bearings: {points: 2.5 | 7; 12.5 | 7; 2.5 | 2; 12.5 | 2, style: dot}
      A: {points: 2.1 | 7.1, style: text, label: A}
      B: {points: 12.9 | 7.1, style: text, label: B}
      y: {points: 0.9 | 7, style: text, label: $y$, side: left}
      z: {points: 0.9 | 2, style: text, label: $z$, side: left}
      gear_4: {points: 7 | 8.6; 7 | 5.4, label: '4', side: down}
      mesh_4: {points: 7 | 8.6; 7 | 2, style: dot}
    items:
      radial_4:
        label: {de: Radialkraft an Rad 4, en: Radial force on gear 4}
        tool: arrow
        model: 7 | 8.6; 7 | 7.3
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      axial_4: {label: {de: Axialkraft an Rad 4, en: Axial force on gear 4}, tool: arrow, model: 7 | 8.6; 5.5 | 8.6}
      tangential_4:
        label: {de: Umfangskraft an Rad 4, en: Tangential force on gear 4}
        tool: arrow
        model: 7 | 2; 7 | 0.5
      A_y:
        label: $F_{Ay}$
        tool: arrow
        model: 2.5 | 7; 2.5 | 7 + 1.5 * (1 if F_Ay3 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 2.5 | 7; 2.5 | 7 + 1.5 * (1 if (F_Ay3 >= 0) == (abs(F_Ay3) > 0.02 * F_R3) else -1)
      A_z:
        label: $F_{Az}$
        tool: arrow
        model: 2.5 | 2; 2.5 | 2 + 1.5 * (1 if F_Az3 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 2.5 | 2; 2.5 | 2 + 1.5 * (1 if (F_Az3 >= 0) == (abs(F_Az3) > 0.02 * F_R3) else -1)
      B_y:
        label: $F_{By}$
        tool: arrow
        model: 12.5 | 7; 12.5 | 7 + 1.5 * (1 if F_By3 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 12.5 | 7; 12.5 | 7 + 1.5 * (1 if (F_By3 >= 0) == (abs(F_By3) > 0.02 * F_R3) else -1)
      B_z:
        label: $F_{Bz}$
        tool: arrow
        model: 12.5 | 2; 12.5 | 2 + 1.5 * (1 if F_Bz3 >= 0 else -1)
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: 12.5 | 2; 12.5 | 2 + 1.5 * (1 if (F_Bz3 >= 0) == (abs(F_Bz3) > 0.02 * F_R3) else -1)
      locating:
        label: {de: Axialkraft des Festlagers, en: Axial force of the locating bearing}
        tool: arrow
        model: >-
          (2.5 if locating_3 == 'A' else 12.5) | 7; (2.5 if locating_3 == 'A' else 12.5) + 1.5 * (1 if F_ax3 >= 0
          else -1) | 7
        hint: {de: Ihr Vorzeichen folgt aus dem Gleichgewicht., en: Its sign follows from equilibrium.}
        also: >-
          (2.5 if locating_3 == 'A' else 12.5) | 7; (2.5 if locating_3 == 'A' else 12.5) + 1.5 * (1 if (F_ax3 >= 0)
          == (abs(F_ax3) > 0.02 * F_R3) else -1) | 7
    explanation:
      de: Die Axialkraft greift am Teilkreis an und bringt so in der Radialebene das Moment $F_a\,d/2$ ein.
      en: The axial force acts at the reference circle, and so adds the couple $F_a\,d/2$ in the radial plane.
  normal_force_3:
    kind: drawing
    label:
      de: Zeichnen Sie die Normalkraft der Abtriebswelle von A aus, Zug positiv. Der Bohrer sitzt 30 mm hinter B.
      en: Draw the normal force of the output shaft from A on, with tension positive. The drill sits 30 mm beyond B.
    points: 1
    after: M_bmax3
    x: {label: $x$, unit: mm, high: 'X_6 + X_7 + 30 [mm]'}
    y: {label: $N$, unit: kN, low: '-1.15 * (F_A3 + F_B)', high: 1.15 * (F_A3 + F_B)}
    scenery:
      at_1: {points: X_6 | 0, style: mark, label: '4'}
      at_2: {points: X_6 + X_7 | 0, style: mark, label: B}
    items:
      normal:
        label: {de: Normalkraft, en: Normal force}
        tool: curve
        model: >-
          0 | (-F_ax3 if locating_3 == 'A' else 0); X_6 | (-F_ax3 if locating_3 == 'A' else 0); X_6 | (-F_ax3 if
          locating_3 == 'A' else 0) + F_A3; X_6 + X_7 | (-F_ax3 if locating_3 == 'A' else 0) + F_A3; X_6 + X_7 |
          -F_B; X_6 + X_7 + 30 [mm] | -F_B
        hint: {de: Nur das Festlager nimmt Axialkraft auf., en: Only the locating bearing takes an axial force.}
    explanation:
      de: Die Normalkraft springt an jedem Rad um dessen Axialkraft und am Festlager um dessen Reaktion.
      en: The normal force jumps at each gear by its axial force, and at the locating bearing by its reaction.
  shear_force_3:
    kind: drawing
    label:
      de: Zeichnen Sie die Querkraft der Abtriebswelle von A bis B, als Steigung des Biegemoments.
      en: Draw the shear force of the output shaft from A to B, as the slope of the bending moment.
    points: 1
    after: M_bmax3
    x: {label: $x$, unit: mm, high: X_6 + X_7}
    y: {label: $Q$, unit: kN, low: '-1.15 * max(F_RA3, F_RB3)', high: '1.15 * max(F_RA3, F_RB3)'}
    scenery: {at_1: {points: X_6 | 0, style: mark, label: '4'}}
    items:
      radial:
        label: {de: Radialebene, en: Radial plane}
        tool: curve
        model: 0 | F_Ay3; X_6 | F_Ay3; X_6 | -F_By3; X_6 + X_7 | -F_By3
        hint:
          de: Sie ist zwischen zwei Kräften konstant und springt an jeder.
          en: It is constant between two forces, and jumps at each.
      tangential:
        label: {de: Umfangsebene, en: Tangential plane}
        tool: curve
        model: 0 | F_Az3; X_6 | F_Az3; X_6 | -F_Bz3; X_6 + X_7 | -F_Bz3
        hint:
          de: Sie ist zwischen zwei Kräften konstant und springt an jeder.
          en: It is constant between two forces, and jumps at each.
    explanation:
      de: Sie beginnt mit der Lagerkraft in A und endet mit der negativen Lagerkraft in B.
      en: It starts with the reaction at A, and ends with the negative of the reaction at B.
  bending_moment_3:
    kind: drawing
    label:
      de: Zeichnen Sie das Biegemoment der Abtriebswelle von A bis B.
      en: Draw the bending moment of the output shaft from A to B.
    points: 1
    after: M_bmax3
    x: {label: $x$, unit: mm, high: X_6 + X_7}
    y: {label: $M_b$, unit: N*m, low: '-1.15 * M_bmax3', high: 1.15 * M_bmax3}
    scenery: {at_1: {points: X_6 | 0, style: mark, label: '4'}}
    items:
      radial:
        label: {de: Radialebene, en: Radial plane}
        tool: curve
        model: 0 | 0; X_6 | M_xy_g4_A; X_6 | M_xy_g4_B; X_6 + X_7 | 0
        hint: {de: Die Axialkraft lässt es an jedem Rad springen., en: The axial force makes it jump at each gear.}
      tangential:
        label: {de: Umfangsebene, en: Tangential plane}
        tool: curve
        model: 0 | 0; X_6 | M_xz_g4; X_6 + X_7 | 0
        hint:
          de: Es verläuft zwischen zwei Kräften gerade und ist an freien Enden und Endlagern null.
          en: It runs straight between two forces, and is zero at free ends and end bearings.
    explanation:
      de: >-
        Es ist an den Lagern null und dazwischen stückweise gerade. Nur in der Radialebene springt es an jedem Rad
        um $F_a\,d/2$.
      en: >-
        It is zero at the bearings, and straight in pieces between them. Only in the radial plane does it jump at
        each gear, by $F_a\,d/2$.
