format: 1
id: gearbox-design
topic: gearbox
title: {de: "Projekt: Entwurf eines Getriebes", en: "Project: design of a gearbox"}
text:
  de: |
    Entwerfen Sie für eine Bohreinheit ein zweistufiges, schrägverzahntes Stirnradgetriebe, dessen Antriebs- und
    Abtriebswelle fluchten. Der Motor liefert {T_an} bei {n_an}, an der Bohrspindel werden {T_ab_req} gebraucht.

    Zähnezahlen, Wellendurchmesser, Zahnbreiten und Lager wählen Sie selbst. Jede Wahl ist richtig, die ihre
    Bedingungen erfüllt, und alles Weitere wird an Ihrem eigenen Entwurf bewertet. Manche Bedingung lässt sich erst
    in einer späteren Etappe nachrechnen; dann gehen Sie zurück und ändern die Wahl.
  en: |
    Design a two-stage helical gearbox for a drilling unit, with its input and output shafts in line. The motor
    delivers {T_an} at {n_an}, and the spindle needs {T_ab_req}.

    You choose the tooth counts, shaft diameters, face widths and bearings. Any choice that meets its conditions is
    right, and everything after it is marked on your own design. Some conditions can only be checked in a later
    phase; then you go back and change the choice.
sketch: [gearbox_to_scale, gearbox_moments]
# Few enough combinations that a test finds a valid design for every one.
givens:
  T_an: {range: [32, 72], step: 4}
  T_ab_req: {range: [9.5 * T_an, 13.5 * T_an], step: 25}
  n_an: {one_of: [1450, 1750, 2000]}
  K_A: {one_of: [1.5, 1.75, 2]}
  beta: {one_of: [15, 20]}
  F_B: {formula: "T_ab_req / (430 [mm])", step: 0.1}
  steel: {one_of: [34Cr4, 42CrMo4]}
  # These keep their original values.
  tau_tzul: {one_of: null}
  R_e: {one_of: null}
  S_F: {range: null}
  n_P: {one_of: null}
  B_zul: {one_of: null}
  c_star: {one_of: null}
  L_10h_req: {one_of: null}
  R_z: {one_of: null}
  beta_kb: {range: null}
  beta_kt: {range: null}
  K_V: {one_of: null}
  S_Fmin: {one_of: null}
  S_Dmin: {one_of: null}
  S_z: {one_of: null}
stages:
  - use: gearbox-ratios-and-teeth
    title: {de: Übersetzungen und Zähnezahlen, en: Ratios and tooth counts}
    text:
      de: |
        In Stufe 1 treibt Ritzel 1 das Rad 2. Auf derselben Welle sitzt Ritzel 3, das in Stufe 2 das Rad 4 treibt.
        Verluste bleiben außer Acht, Übersetzungen zählen positiv.

        Wählen Sie die angestrebte Übersetzung der Stufe 1; die der Stufe 2 ergänzt sie zur geforderten
        Gesamtübersetzung. Wählen Sie dann die Zähnezahlen der Ritzel, möglichst ohne gemeinsamen Teiler mit ihrem
        Rad. Bestimmen Sie beide Räder aus den **angestrebten** Übersetzungen und runden Sie auf die nächste ganze
        Zähnezahl.

        **Denken Sie voraus.** Beide Stufen brauchen fast denselben Achsabstand, also
        $m_{n12}\,(z_1 + z_2) \approx m_{n34}\,(z_3 + z_4)$ mit genormten Moduln. Der Modul der Stufe 1 folgt in
        Etappe 3 aus der Antriebswelle. Überschlagen Sie ihn vorab, oder stellen Sie $z_3$ danach ein.
      en: |
        In stage 1, pinion 1 drives wheel 2. The same shaft carries pinion 3, which drives wheel 4 in stage 2.
        Disregard losses, and count ratios as positive.

        Choose the target ratio of stage 1; that of stage 2 completes it to the required overall ratio. Then choose
        the pinions' tooth counts, preferably with no factor in common with their wheels. Find both wheels from the
        **target** ratios, rounding each to the nearest whole number of teeth.

        **Think ahead.** Both stages need almost the same centre distance, so
        $m_{n12}\,(z_1 + z_2) \approx m_{n34}\,(z_3 + z_4)$ with standard modules. The module of stage 1 follows from
        the input shaft in phase 3. Estimate it beforehand, or adjust $z_3$ afterwards.
    figure: []
    steps:
      i_12_chosen:
        before: i_34_req
        formula: ceil(1.1 * sqrt(i_ges_req), 0.05)
        points: 1
        range: [2, 8]
        choose:
          conditions:
            split:
              formula: sqrt(i_ges_req) <= i_12_chosen <= 6
              label:
                de: "Sie liegt zwischen der Wurzel der geforderten Gesamtübersetzung und 6."
                en: "It lies between the square root of the required overall ratio and 6."
      z_1:
        before: z_2_calc
        formula: gearbox.coaxial_first_pinion(i_12_chosen, i_34_req, d_W1, beta)
        points: 1
        range: [10, 80]
        choose:
          conditions:
            whole:
              formula: z_1 >= 17 and z_1 == round(z_1)
              label:
                de: "Die Zähnezahl ist eine ganze Zahl und mindestens 17."
                en: "The tooth count is a whole number and at least 17."
            undercut:
              formula: x_1 >= gears.least_shift(z_n1, 17)
              label:
                de: "Ritzel 1 bleibt nach der Profilverschiebung ohne Unterschnitt: $x_1 \\ge (17 - z_{n1})/17$ (Etappe 4)."
                en: "Pinion 1 is free of undercut after the profile shift: $x_1 \\ge (17 - z_{n1})/17$ (phase 4)."
            contact:
              formula: eps_alpha12 >= eps_alpha_min
              label:
                de: "Die Profilüberdeckung der Stufe 1 erreicht {eps_alpha_min} (Etappe 4)."
                en: "The transverse contact ratio of stage 1 reaches {eps_alpha_min} (phase 4)."
      z_3:
        before: z_4_calc
        formula: gearbox.coaxial_second_pinion(z_1, i_12_chosen, i_34_req, d_W1, beta)
        points: 2
        range: [10, 120]
        choose:
          conditions:
            whole:
              formula: z_3 >= 17 and z_3 == round(z_3)
              label:
                de: "Die Zähnezahl ist eine ganze Zahl und mindestens 17."
                en: "The tooth count is a whole number and at least 17."
            in_line:
              formula: -1.2 * m_n12 <= delta_a <= 0.5 * m_n12
              label:
                de: "Die Achsabstände beider Stufen liegen so nahe beieinander, dass eine Profilverschiebung sie angleicht: $-1{,}2\\,m_{n12} \\le a_{12} - a_{34} \\le 0{,}5\\,m_{n12}$ (Etappe 3)."
                en: "The centre distances of both stages are close enough for a profile shift to match them: $-1.2\\,m_{n12} \\le a_{12} - a_{34} \\le 0.5\\,m_{n12}$ (phase 3)."
            root:
              formula: d_f3 >= d_W2
              label:
                de: "Der Fußkreis von Ritzel 3 ist mindestens so groß wie die Vorgelegewelle (Etappe 4)."
                en: "The root circle of pinion 3 is at least as large as the countershaft (phase 4)."
            contact:
              formula: eps_alpha34 >= eps_alpha_min
              label:
                de: "Die Profilüberdeckung der Stufe 2 erreicht {eps_alpha_min} (Etappe 4)."
                en: "The transverse contact ratio of stage 2 reaches {eps_alpha_min} (phase 4)."
  - use: gearbox-shafts-and-keys
    title: {de: Wellen und Passfedern, en: Shafts and keys}
    more_text:
      de: Die Durchmesser $d_W$ wählen Sie selbst. Jede Welle behält ihren Durchmesser von Lager zu Lager.
      en: You choose the diameters $d_W$. Each shaft keeps its diameter from bearing to bearing.
    figure: gearbox_key
    parts: [key_1, key_2, key_3]
    steps:
      # These slips cannot show with one key, or on so heavily loaded a shaft.
      l_t1: {without_mistakes: [3]}
      l_t2: {without_mistakes: [3]}
      l_t3: {without_mistakes: [3]}
      l_P3: {without_mistakes: [1]}
      d_W1:
        before: b_P1
        formula: parallel_keys.smallest_seat(1.08 * d_min1)
        points: 2
        range: [15, 80]
        choose:
          conditions:
            seat:
              formula: "mod(d_W1, 5 [mm]) == 0"
              label:
                de: "Der Durchmesser passt zu einer Lagerbohrung, ist also ein Vielfaches von 5 mm."
                en: "The diameter suits a bearing bore, so it is a multiple of 5 mm."
            torsion:
              formula: d_W1 - t_1_W1 >= d_min1
              label:
                de: "Die Antriebswelle ist dick genug: Unter der Nut bleibt der Mindestdurchmesser, $d_W - t_1 \\ge d_\\text{min}$."
                en: "The input shaft is thick enough: the least diameter remains below the keyway, $d_W - t_1 \\ge d_\\text{min}$."
            static:
              formula: S_F1 >= S_Fmin
              label:
                de: "Die Antriebswelle erreicht die geforderte Sicherheit gegen Fließen (Etappe 7)."
                en: "The input shaft reaches the required safety against yield (phase 7)."
            fatigue:
              formula: S_D1 >= S_Derf
              label:
                de: "Die Antriebswelle erreicht die geforderte Sicherheit gegen Dauerbruch (Etappe 7)."
                en: "The input shaft reaches the required safety against fatigue (phase 7)."
      d_W2:
        before: b_P2
        formula: parallel_keys.smallest_seat(1.1 * d_min2)
        points: 2
        range: [15, 80]
        choose:
          conditions:
            seat:
              formula: "mod(d_W2, 5 [mm]) == 0"
              label:
                de: "Der Durchmesser passt zu einer Lagerbohrung, ist also ein Vielfaches von 5 mm."
                en: "The diameter suits a bearing bore, so it is a multiple of 5 mm."
            torsion:
              formula: d_W2 - t_1_W2 >= d_min2
              label:
                de: "Die Vorgelegewelle ist dick genug: Unter der Nut bleibt der Mindestdurchmesser, $d_W - t_1 \\ge d_\\text{min}$."
                en: "The countershaft is thick enough: the least diameter remains below the keyway, $d_W - t_1 \\ge d_\\text{min}$."
            static:
              formula: S_F2 >= S_Fmin
              label:
                de: "Die Vorgelegewelle erreicht die geforderte Sicherheit gegen Fließen (Etappe 7)."
                en: "The countershaft reaches the required safety against yield (phase 7)."
            fatigue:
              formula: S_D2 >= S_Derf
              label:
                de: "Die Vorgelegewelle erreicht die geforderte Sicherheit gegen Dauerbruch (Etappe 7)."
                en: "The countershaft reaches the required safety against fatigue (phase 7)."
      d_W3:
        before: b_P3
        formula: parallel_keys.smallest_seat(1.04 * d_min3)
        points: 2
        range: [15, 80]
        choose:
          conditions:
            seat:
              formula: "mod(d_W3, 5 [mm]) == 0"
              label:
                de: "Der Durchmesser passt zu einer Lagerbohrung, ist also ein Vielfaches von 5 mm."
                en: "The diameter suits a bearing bore, so it is a multiple of 5 mm."
            torsion:
              formula: d_W3 - t_1_W3 >= d_min3
              label:
                de: "Die Abtriebswelle ist dick genug: Unter der Nut bleibt der Mindestdurchmesser, $d_W - t_1 \\ge d_\\text{min}$."
                en: "The output shaft is thick enough: the least diameter remains below the keyway, $d_W - t_1 \\ge d_\\text{min}$."
            static:
              formula: S_F3 >= S_Fmin
              label:
                de: "Die Abtriebswelle erreicht die geforderte Sicherheit gegen Fließen (Etappe 7)."
                en: "The output shaft reaches the required safety against yield (phase 7)."
            fatigue:
              formula: S_D3 >= S_Derf
              label:
                de: "Die Abtriebswelle erreicht die geforderte Sicherheit gegen Dauerbruch (Etappe 7)."
                en: "The output shaft reaches the required safety against fatigue (phase 7)."
  - use: gearbox-modules-and-centre-distances
    title: {de: Moduln und Achsabstände, en: Modules and centre distances}
    figure: []
    omit: [widths_ok]
    parts: [narrower_wheel, closing_the_gap]
    steps:
      b_2:
        before: m_n12_calc
        formula: "ceil(max(1.03 * b_1_min, 8 * m_n12), 2 [mm])"
        points: 1
        range: [5, 250]
        choose:
          conditions:
            whole:
              formula: "mod(b_2, 1 [mm]) == 0"
              label:
                de: "Die Breite ist auf ganze Millimeter gewählt."
                en: "The width is a whole number of millimetres."
            wide:
              formula: b_2 >= b_1_min
              label:
                de: "Rad 2 hat mindestens die erforderliche Zahnbreite."
                en: "Wheel 2 has at least the face width that its stage needs."
      b_1:
        before: m_n12_calc
        points: 0.5
        range: [5, 260]
        choose:
          conditions:
            covers:
              formula: b_1 >= b_2
              label:
                de: "Ritzel 1 ist mindestens so breit wie Rad 2; üblich sind 2 mm mehr."
                en: "Pinion 1 is at least as wide as wheel 2; 2 mm more is usual."
      b_4:
        before: m_n12_calc
        formula: "ceil(max(1.03 * b_3_min, 8 * m_n34), 2 [mm])"
        points: 1
        range: [5, 250]
        choose:
          conditions:
            whole:
              formula: "mod(b_4, 1 [mm]) == 0"
              label:
                de: "Die Breite ist auf ganze Millimeter gewählt."
                en: "The width is a whole number of millimetres."
            wide:
              formula: b_4 >= b_3_min
              label:
                de: "Rad 4 hat mindestens die erforderliche Zahnbreite."
                en: "Wheel 4 has at least the face width that its stage needs."
      b_3:
        before: m_n12_calc
        points: 0.5
        range: [5, 260]
        choose:
          conditions:
            covers:
              formula: b_3 >= b_4
              label:
                de: "Ritzel 3 ist mindestens so breit wie Rad 4; üblich sind 2 mm mehr."
                en: "Pinion 3 is at least as wide as wheel 4; 2 mm more is usual."
  - use: gearbox-profile-shift-and-contact-ratios
    title: {de: Profilverschiebung und Überdeckung, en: Profile shift and contact ratios}
    figure: []
    parts: [shifted_stage]
    steps:
      d_f3: {points: 1}
  - use: gearbox-forces-and-bending-moments
    title: {de: Kräfte und Biegemomente, en: Forces and bending moments}
    more_text:
      de: |
        **Abstände.** Von der Mitte eines Rades bis zur Mitte eines Lagers daneben sind es
        $l_N/2 + d_W/4 + 12\,\text{mm}$. Die Nabenlänge $l_N$ ist die Zahnbreite oder, wenn diese größer ist, die
        Länge der Passfeder; Ritzel 3 hat keine. Bei $X_1$ und $X_7$ kommen 10 mm für die Dichtung hinzu. Die beiden
        inneren Lager brauchen $X_4 = X_2 + X_6 + (d_{W1} + d_{W3})/4 + 10\,\text{mm}$.
      en: |
        **Distances.** From the middle of a gear to the middle of a bearing beside it is
        $l_N/2 + d_W/4 + 12\,\text{mm}$. The hub length $l_N$ is the face width or the length of the key, whichever is
        greater; pinion 3 has no key. $X_1$ and $X_7$ are 10 mm longer, for the seal. The two inner bearings need
        $X_4 = X_2 + X_6 + (d_{W1} + d_{W3})/4 + 10\,\text{mm}$.
    parts: []
    steps:
      X_2:
        before: F_T1
        formula: "max(b_1, l_P1) / 2 + d_W1 / 4 + 12 [mm]"
        points: 0.5
        intro: {de: "**Abstände**", en: "**Distances**"}
      X_1:
        before: F_T1
        formula: "X_2 + 10 [mm]"
        points: 0.5
      X_6:
        before: F_T1
        formula: "max(b_4, l_P3) / 2 + d_W3 / 4 + 12 [mm]"
        points: 0.5
      X_7:
        before: F_T1
        formula: "X_6 + 10 [mm]"
        points: 0.5
      X_3:
        before: F_T1
        formula: "max(b_2, l_P2) / 2 + d_W2 / 4 + 12 [mm]"
        points: 0.5
      X_4:
        before: F_T1
        formula: "X_2 + X_6 + (d_W1 + d_W3) / 4 + 10 [mm]"
        points: 0.5
      X_5:
        before: F_T1
        formula: "b_3 / 2 + d_W2 / 4 + 12 [mm]"
        points: 0.5
      F_R3: {points: 0.5}
      F_A3: {points: 0.5}
      F_RA2: {points: 1}
      F_RA3: {points: 1}
      F_RB3: {points: 1}
      locating_2: {points: 0.5}
      locating_3: {points: 0.5}
      # The moment diagrams are drawn from these.
      M_xy_g1_A: {points: 0.5}
      M_xy_g1_B: {points: 0.5}
      M_xz_g1: {points: 0.5}
      M_xy_g2_A: {points: 0.5}
      M_xy_g2_B: {points: 0.5}
      M_xz_g2: {points: 0.5}
      M_xy_g3_A: {points: 0.5}
      M_xy_g3_B: {points: 0.5}
      M_xz_g3: {points: 0.5}
      M_xy_g4_A: {points: 0.5}
      M_xy_g4_B: {points: 0.5}
      M_xz_g4: {points: 0.5}
  - use: gearbox-bearing-life
    title: {de: Lager, en: Bearings}
    text:
      de: |
        Jede Welle läuft in zwei Rillenkugellagern. Das Lager mit der kleineren Radiallast ist das Festlager
        (Index F) und nimmt die ganze Axialkraft auf, das andere ist das Loslager (Index L). Rechnen Sie mit den
        Nennlasten aus Etappe 5, **ohne** Anwendungsfaktor.

        Bestimmen Sie die dynamischen Tragzahlen, die {L_10h_req} erfordern; für ein Festlager schätzen Sie dazu die
        äquivalente Belastung. Wählen Sie die Lager aus der Tabelle und weisen Sie ihre nominelle Lebensdauer nach.
        Lesen Sie $e$ und $Y$ aus der Zeile ab, die $F_a/C_0$ **am nächsten** liegt, ohne zu interpolieren. Genügt
        kein Lager einer Bohrung, muss die Welle dicker werden.
      en: |
        Each shaft runs in two deep-groove ball bearings. The one with the smaller radial load is the locating
        bearing (index F) and takes the whole axial force; the other is the floating bearing (index L). Work with the
        nominal loads of phase 5, **without** an application factor.

        Find the dynamic load ratings that {L_10h_req} call for; for a locating bearing, guess the equivalent load
        first. Choose the bearings from the table and find their basic rating life. Read $e$ and $Y$ from the row that
        is **nearest** to $F_a/C_0$, without interpolating. If no bearing of a bore suffices, the shaft must be thicker.
    figure: []
    omit: [adequate_1L, adequate_1F, adequate_2L, adequate_2F, adequate_3L, adequate_3F]
    parts: []
    steps:
      bearing_1L:
        before: L_10h_1L
        points: 1
        label: {de: Loslager der Antriebswelle, en: Floating bearing of the input shaft}
        choose:
          table: ball_bearing_catalogue.ratings
          conditions:
            bore:
              formula: ball_bearing_catalogue.bore(bearing_1L) == d_W1
              label:
                de: "Die Bohrung des Lagers ist der Durchmesser der Antriebswelle."
                en: "The bearing's bore is the diameter of the input shaft."
            rating:
              formula: C_1L >= C_erf_1L
              label:
                de: "Das Lager ist stark genug: Seine dynamische Tragzahl erreicht die erforderliche."
                en: "The bearing is strong enough: its dynamic load rating reaches the required one."
      C_1L: {before: L_10h_1L}
      P_1F_est:
        before: C_erf_1F
        points: 0.5
        range: [0.1, 100]
        choose:
          conditions:
            covers:
              formula: "P_1F_est >= floor(P_1F, 0.1 [kN])"
              label:
                de: "Die Schätzung liegt nicht unter der später berechneten äquivalenten Belastung, abgerundet auf 0,1 kN."
                en: "The guess is not below the equivalent load found afterwards, rounded down to 0.1 kN."
      bearing_1F:
        before: Fa_Fr_1
        points: 2
        label: {de: Festlager der Antriebswelle, en: Locating bearing of the input shaft}
        choose:
          table: ball_bearing_catalogue.ratings
          conditions:
            bore:
              formula: ball_bearing_catalogue.bore(bearing_1F) == d_W1
              label:
                de: "Die Bohrung des Lagers ist der Durchmesser der Antriebswelle."
                en: "The bearing's bore is the diameter of the input shaft."
            life:
              formula: L_10h_1F >= L_10h_req
              label:
                de: "Das Lager ist stark genug: Es erreicht die geforderte Lebensdauer von {L_10h_req}."
                en: "The bearing is strong enough: it reaches the required life of {L_10h_req}."
      C_1F: {before: Fa_Fr_1}
      C_0_1F: {before: Fa_Fr_1}
      bearing_2L:
        before: L_10h_2L
        points: 1
        label: {de: Loslager der Vorgelegewelle, en: Floating bearing of the countershaft}
        choose:
          table: ball_bearing_catalogue.ratings
          conditions:
            bore:
              formula: ball_bearing_catalogue.bore(bearing_2L) == d_W2
              label:
                de: "Die Bohrung des Lagers ist der Durchmesser der Vorgelegewelle."
                en: "The bearing's bore is the diameter of the countershaft."
            rating:
              formula: C_2L >= C_erf_2L
              label:
                de: "Das Lager ist stark genug: Seine dynamische Tragzahl erreicht die erforderliche."
                en: "The bearing is strong enough: its dynamic load rating reaches the required one."
      C_2L: {before: L_10h_2L}
      P_2F_est:
        before: C_erf_2F
        points: 0.5
        range: [0.1, 100]
        choose:
          conditions:
            covers:
              formula: "P_2F_est >= floor(P_2F, 0.5 [kN])"
              label:
                de: "Die Schätzung liegt nicht unter der später berechneten äquivalenten Belastung, abgerundet auf 0,5 kN."
                en: "The guess is not below the equivalent load found afterwards, rounded down to 0.5 kN."
      bearing_2F:
        before: Fa_Fr_2
        points: 2
        label: {de: Festlager der Vorgelegewelle, en: Locating bearing of the countershaft}
        choose:
          table: ball_bearing_catalogue.ratings
          conditions:
            bore:
              formula: ball_bearing_catalogue.bore(bearing_2F) == d_W2
              label:
                de: "Die Bohrung des Lagers ist der Durchmesser der Vorgelegewelle."
                en: "The bearing's bore is the diameter of the countershaft."
            life:
              formula: L_10h_2F >= L_10h_req
              label:
                de: "Das Lager ist stark genug: Es erreicht die geforderte Lebensdauer von {L_10h_req}."
                en: "The bearing is strong enough: it reaches the required life of {L_10h_req}."
      C_2F: {before: Fa_Fr_2}
      C_0_2F: {before: Fa_Fr_2}
      bearing_3L:
        before: L_10h_3L
        points: 1
        label: {de: Loslager der Abtriebswelle, en: Floating bearing of the output shaft}
        choose:
          table: ball_bearing_catalogue.ratings
          conditions:
            bore:
              formula: ball_bearing_catalogue.bore(bearing_3L) == d_W3
              label:
                de: "Die Bohrung des Lagers ist der Durchmesser der Abtriebswelle."
                en: "The bearing's bore is the diameter of the output shaft."
            rating:
              formula: C_3L >= C_erf_3L
              label:
                de: "Das Lager ist stark genug: Seine dynamische Tragzahl erreicht die erforderliche."
                en: "The bearing is strong enough: its dynamic load rating reaches the required one."
      C_3L: {before: L_10h_3L}
      P_3F_est:
        before: C_erf_3F
        points: 0.5
        range: [0.1, 100]
        choose:
          conditions:
            covers:
              formula: "P_3F_est >= floor(P_3F, 0.5 [kN])"
              label:
                de: "Die Schätzung liegt nicht unter der später berechneten äquivalenten Belastung, abgerundet auf 0,5 kN."
                en: "The guess is not below the equivalent load found afterwards, rounded down to 0.5 kN."
      bearing_3F:
        before: Fa_Fr_3
        points: 2
        label: {de: Festlager der Abtriebswelle, en: Locating bearing of the output shaft}
        choose:
          table: ball_bearing_catalogue.ratings
          conditions:
            bore:
              formula: ball_bearing_catalogue.bore(bearing_3F) == d_W3
              label:
                de: "Die Bohrung des Lagers ist der Durchmesser der Abtriebswelle."
                en: "The bearing's bore is the diameter of the output shaft."
            life:
              formula: L_10h_3F >= L_10h_req
              label:
                de: "Das Lager ist stark genug: Es erreicht die geforderte Lebensdauer von {L_10h_req}."
                en: "The bearing is strong enough: it reaches the required life of {L_10h_req}."
      C_3F: {before: Fa_Fr_3}
      C_0_3F: {before: Fa_Fr_3}
      C_erf_2F: {points: 1}
      Y_2F: {points: 1}
      C_erf_3L: {points: 1}
      Y_3F: {points: 1}
  - use: gearbox-shaft-strength
    title: {de: Festigkeit der Wellen, en: Strength of the shafts}
    figure: gearbox_keyway
    parts: []
    steps:
      # In a valid design the answer is always yes.
      fatigue_ok_2: {points: null}
