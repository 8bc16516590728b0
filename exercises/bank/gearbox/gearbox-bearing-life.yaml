format: 1
id: gearbox-bearing-life
topic: gearbox
title: {de: "Getriebe 6: Lebensdauer der Lager", en: "Gearbox 6: bearing life"}
text:
  de: |
    Die drei Wellen eines Bohrgetriebes laufen in je zwei Rillenkugellagern A und B. Das Lager mit der kleineren
    Radiallast ist das Festlager (Index F) und nimmt die ganze Axialkraft auf, das andere ist das Loslager
    (Index L). Rechnen Sie mit den angegebenen Nennlasten, **ohne** Anwendungsfaktor.

    Bestimmen Sie die dynamischen Tragzahlen, die {L_10h_req} erfordern; für ein Festlager dient dazu die geschätzte
    äquivalente Belastung. Weisen Sie dann die nominelle Lebensdauer der sechs gewählten Lager nach, deren
    Tragzahlen angegeben sind. Lesen Sie $e$ und $Y$ aus der Zeile ab, die $F_a/C_0$ **am nächsten** liegt, ohne zu
    interpolieren.
  en: |
    The three shafts of a drilling gearbox each run in two deep-groove ball bearings, A and B. The one with the
    smaller radial load is the locating bearing (index F) and takes the whole axial force; the other is the
    floating bearing (index L). Work with the nominal loads as given, **without** an application factor.

    Find the dynamic load ratings that {L_10h_req} call for; for a locating bearing, use the guessed equivalent
    load. Then find the basic rating life of the six bearings chosen, whose ratings are given. Read $e$ and $Y$
    from the row that is **nearest** to $F_a/C_0$, without interpolating.
figure: gearbox_bearings
tables: [bearings.factors_without_f_0, ball_bearing_catalogue.ratings]
givens:
  n_an:
    unit: 1/min
    original: 2000
    range: [1200, 2400]
    step: 50
    symbol: {de: n_an, en: n_in}
    label: {de: Antriebsdrehzahl, en: Input speed}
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
  F_RA1:
    unit: kN
    original: 0.671242
    formula: bearings.radial_load(F_Ay1, F_Az1)
    digits: 4
    symbol: F_rA1
    label: {de: Radiallast des Lagers A der Antriebswelle, en: Radial load on bearing A of the input shaft}
  F_RB1:
    unit: kN
    original: 1.04441
    formula: bearings.radial_load(F_By1, F_Bz1)
    digits: 4
    symbol: F_rB1
    label: {de: Radiallast des Lagers B der Antriebswelle, en: Radial load on bearing B of the input shaft}
  F_ax1:
    unit: kN
    original: -0.547232
    formula: -F_A1
    digits: 4
    label:
      de: Axiale Lagerkraft der Antriebswelle, positiv von A nach B
      en: Axial reaction of the input shaft, positive from A to B
  F_RA2:
    unit: kN
    original: 1.52936
    formula: bearings.radial_load(F_Ay2, F_Az2)
    digits: 4
    symbol: F_rA2
    label: {de: Radiallast des Lagers A der Vorgelegewelle, en: Radial load on bearing A of the countershaft}
  F_RB2:
    unit: kN
    original: 3.0308
    formula: bearings.radial_load(F_By2, F_Bz2)
    digits: 4
    symbol: F_rB2
    label: {de: Radiallast des Lagers B der Vorgelegewelle, en: Radial load on bearing B of the countershaft}
  F_ax2:
    unit: kN
    original: -1.33388
    formula: F_A1 - F_A3
    digits: 4
    label:
      de: Axiale Lagerkraft der Vorgelegewelle, positiv von A nach B
      en: Axial reaction of the countershaft, positive from A to B
  F_RA3:
    unit: kN
    original: 4.64622
    formula: bearings.radial_load(F_Ay3, F_Az3)
    digits: 4
    symbol: F_rA3
    label: {de: Radiallast des Lagers A der Abtriebswelle, en: Radial load on bearing A of the output shaft}
  F_RB3:
    unit: kN
    original: 2.82489
    formula: bearings.radial_load(F_By3, F_Bz3)
    digits: 4
    symbol: F_rB3
    label: {de: Radiallast des Lagers B der Abtriebswelle, en: Radial load on bearing B of the output shaft}
  F_ax3:
    unit: kN
    original: 3.38111
    formula: F_A3 + F_B
    digits: 4
    label:
      de: Axiale Lagerkraft der Abtriebswelle, positiv von A nach B
      en: Axial reaction of the output shaft, positive from A to B
  L_10h_req:
    unit: h
    original: 10000
    one_of: [6000, 8000, 10000, 12000, 15000]
    symbol: {de: L_10h_erf, en: L_10h_req}
    label: {de: Geforderte Lebensdauer, en: Required life}
  p: {original: 3, label: {de: Lebensdauerexponent, en: Life exponent}}
  P_1F_est:
    unit: kN
    original: 1.5
    formula: ceil(1.03 * (0.56 * F_r_1F + 2 * F_a_1F), 0.1 [kN])
    symbol: {de: P_1F_gesch, en: P_1F_est}
    label:
      de: Geschätzte äquivalente Belastung des Festlagers der Antriebswelle
      en: Guessed equivalent load of the input shaft's locating bearing
  C_1L:
    unit: kN
    original: 13.8
    formula: ball_bearing_catalogue.dynamic_rating(bearing_1L)
    label:
      de: Dynamische Tragzahl des Loslagers der Antriebswelle
      en: Dynamic load rating of the input shaft's floating bearing
  C_1F:
    unit: kN
    original: 20.3
    formula: ball_bearing_catalogue.dynamic_rating(bearing_1F)
    label:
      de: Dynamische Tragzahl des Festlagers der Antriebswelle
      en: Dynamic load rating of the input shaft's locating bearing
  C_0_1F:
    unit: kN
    original: 11.2
    formula: ball_bearing_catalogue.static_rating(bearing_1F)
    label:
      de: Statische Tragzahl des Festlagers der Antriebswelle
      en: Static load rating of the input shaft's locating bearing
  P_2F_est:
    unit: kN
    original: 6
    formula: ceil(1.03 * (0.56 * F_r_2F + 2 * F_a_2F), 0.2 [kN])
    symbol: {de: P_2F_gesch, en: P_2F_est}
    label:
      de: Geschätzte äquivalente Belastung des Festlagers der Vorgelegewelle
      en: Guessed equivalent load of the countershaft's locating bearing
  C_2L:
    unit: kN
    original: 53
    formula: ball_bearing_catalogue.dynamic_rating(bearing_2L)
    label:
      de: Dynamische Tragzahl des Loslagers der Vorgelegewelle
      en: Dynamic load rating of the countershaft's floating bearing
  C_2F:
    unit: kN
    original: 53
    formula: ball_bearing_catalogue.dynamic_rating(bearing_2F)
    label:
      de: Dynamische Tragzahl des Festlagers der Vorgelegewelle
      en: Dynamic load rating of the countershaft's locating bearing
  C_0_2F:
    unit: kN
    original: 31.5
    formula: ball_bearing_catalogue.static_rating(bearing_2F)
    label:
      de: Statische Tragzahl des Festlagers der Vorgelegewelle
      en: Static load rating of the countershaft's locating bearing
  P_3F_est:
    unit: kN
    original: 10
    formula: ceil(1.03 * (0.56 * F_r_3F + 2 * F_a_3F), 0.5 [kN])
    symbol: {de: P_3F_gesch, en: P_3F_est}
    label:
      de: Geschätzte äquivalente Belastung des Festlagers der Abtriebswelle
      en: Guessed equivalent load of the output shaft's locating bearing
  C_3L:
    unit: kN
    original: 29
    formula: ball_bearing_catalogue.dynamic_rating(bearing_3L)
    label:
      de: Dynamische Tragzahl des Loslagers der Abtriebswelle
      en: Dynamic load rating of the output shaft's floating bearing
  C_3F:
    unit: kN
    original: 52
    formula: ball_bearing_catalogue.dynamic_rating(bearing_3F)
    label:
      de: Dynamische Tragzahl des Festlagers der Abtriebswelle
      en: Dynamic load rating of the output shaft's locating bearing
  C_0_3F:
    unit: kN
    original: 36
    formula: ball_bearing_catalogue.static_rating(bearing_3F)
    label:
      de: Statische Tragzahl des Festlagers der Abtriebswelle
      en: Static load rating of the output shaft's locating bearing
  # The rest of the gearbox that these numbers belong to. Stage 2 has the next module up from stage 1, and as many
  # teeth as give it the centre distance that stage 1 would have with `teeth_shifted` more.
  z_1: {hidden: true, original: 25, one_of: [19, 21, 23, 25, 27, 29]}
  z_2: {hidden: true, original: 99, range: [3.2 * z_1, 4.8 * z_1], step: 1}
  teeth_shifted: {hidden: true, original: -0.2, one_of: [-0.2, 0.5, 1, 1.4]}
  K_A: {hidden: true, original: 2, one_of: [1.5, 1.6, 1.75, 2]}
  T_an: {hidden: true, unit: N*m, original: 50, range: [30, 80], step: 2}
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
  F_B: {hidden: true, unit: kN, original: 1.5, range: [0.15 * F_T3, 0.35 * F_T3], step: 0.1}
  bearing_1L: {hidden: true, original: "6006", formula: "ball_bearing_catalogue.lightest(d_W1, C_erf_1L)"}
  bearing_1F: {hidden: true, original: "6206", formula: "ball_bearing_catalogue.lightest(d_W1, C_erf_1F)"}
  bearing_2L: {hidden: true, original: "6309", formula: "ball_bearing_catalogue.lightest(d_W2, C_erf_2L)"}
  bearing_2F: {hidden: true, original: "6309", formula: "ball_bearing_catalogue.lightest(d_W2, C_erf_2F)"}
  bearing_3L: {hidden: true, original: "6012", formula: "ball_bearing_catalogue.lightest(d_W3, C_erf_3L)"}
  bearing_3F: {hidden: true, original: "6212", formula: "ball_bearing_catalogue.lightest(d_W3, C_erf_3F)"}
steps:
  n_1: {unit: 1/min, formula: n_an, label: {de: Drehzahl der Antriebswelle, en: Speed of the input shaft}}
  P_1L:
    unit: kN
    formula: max(F_RA1, F_RB1)
    label:
      de: Äquivalente Belastung des Loslagers der Antriebswelle
      en: Equivalent load of the input shaft's floating bearing
    mistakes:
      - formula: min(F_RA1, F_RB1)
        hint:
          de: Das Loslager ist das Lager mit der größeren Radiallast.
          en: The floating bearing is the one with the greater radial load.
  C_erf_1L:
    unit: kN
    formula: bearings.required_rating(P_1L, n_1, L_10h_req, p)
    points: 1
    symbol: {de: C_erf_1L, en: C_req_1L}
    label:
      de: Erforderliche Tragzahl des Loslagers der Antriebswelle
      en: Rating that the input shaft's floating bearing needs
    intro: {de: "**Antriebswelle**", en: "**Input shaft**"}
    mistakes:
      - formula: bearings.required_rating(P_1L, n_1 / 60, L_10h_req, p)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  L_10h_1L:
    unit: h
    formula: bearings.running_time(bearings.rating_life(C_1L, P_1L, p), n_1)
    points: 1
    tolerance: 3 %
    label: {de: Lebensdauer des Loslagers der Antriebswelle, en: Life of the input shaft's floating bearing}
    mistakes:
      - formula: bearings.running_time(bearings.rating_life(C_1L, P_1L, p), n_1 / 60)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  adequate_1L:
    formula: ball_bearing_catalogue.all_with_rating(d_W1, C_erf_1L)
    margin: 1 %
    label:
      de: Lager der Tabelle, die als Loslager der Antriebswelle genügen
      en: Bearings of the table that suffice as the input shaft's floating bearing
  F_r_1F:
    unit: kN
    formula: min(F_RA1, F_RB1)
    label: {de: Radiallast des Festlagers der Antriebswelle, en: Radial load on the input shaft's locating bearing}
    mistakes:
      - formula: max(F_RA1, F_RB1)
        hint:
          de: Das Festlager ist das Lager mit der kleineren Radiallast.
          en: The locating bearing is the one with the smaller radial load.
  F_a_1F:
    unit: kN
    formula: abs(F_ax1)
    label: {de: Axiallast des Festlagers der Antriebswelle, en: Axial load on the input shaft's locating bearing}
  C_erf_1F:
    unit: kN
    formula: bearings.required_rating(P_1F_est, n_1, L_10h_req, p)
    points: 1
    symbol: {de: C_erf_1F, en: C_req_1F}
    label:
      de: Erforderliche Tragzahl des Festlagers der Antriebswelle bei der geschätzten Belastung
      en: Rating that the input shaft's locating bearing needs under the guessed load
    mistakes:
      - formula: bearings.required_rating(P_1F_est, n_1 / 60, L_10h_req, p)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  Fa_Fr_1:
    formula: F_a_1F / F_r_1F
    symbol: v_1
    label:
      de: Axial- durch Radiallast des Festlagers der Antriebswelle
      en: Axial over radial load of the input shaft's locating bearing
  Fa_C0_1:
    formula: F_a_1F / C_0_1F
    symbol: q_1
    label:
      de: Axiallast durch statische Tragzahl des Festlagers der Antriebswelle
      en: Axial load over static rating of the input shaft's locating bearing
    mistakes:
      - formula: F_a_1F / C_1F
        hint:
          de: In die Tabelle geht man mit der statischen Tragzahl, nicht mit der dynamischen.
          en: The table is entered with the static load rating, not the dynamic one.
  e_1:
    formula: bearings.nearest_e(Fa_C0_1)
    tolerance: exact
    margin: 3 %
    label:
      de: Grenzwert des Festlagers der Antriebswelle
      en: Limit of the load ratio of the input shaft's locating bearing
  X_1F:
    formula: bearings.radial_factor(Fa_Fr_1, e_1)
    tolerance: exact
    margin: 10 %
    label:
      de: Radialfaktor des Festlagers der Antriebswelle
      en: Radial factor of the input shaft's locating bearing
  Y_1F:
    formula: bearings.axial_factor(Fa_Fr_1, e_1, bearings.nearest_y(Fa_C0_1))
    points: 1
    tolerance: exact
    range: [0, 3]
    label:
      de: Axialfaktor des Festlagers der Antriebswelle
      en: Axial factor of the input shaft's locating bearing
  P_1F:
    unit: kN
    formula: bearings.equivalent_load(X_1F, F_r_1F, Y_1F, F_a_1F)
    points: 2
    label:
      de: Äquivalente Belastung des Festlagers der Antriebswelle
      en: Equivalent load of the input shaft's locating bearing
    mistakes:
      - formula: F_r_1F
        hint:
          de: Das Festlager trägt auch die Axialkraft.
          en: The locating bearing carries the axial force as well.
      - formula: P_1F_est
        hint:
          de: Die Schätzung dient nur der Vorauswahl. Rechnen Sie mit den Lastfaktoren.
          en: The guess only serves the first choice. Use the load factors.
  L_10h_1F:
    unit: h
    formula: bearings.running_time(bearings.rating_life(C_1F, P_1F, p), n_1)
    points: 1
    tolerance: 3 %
    label: {de: Lebensdauer des Festlagers der Antriebswelle, en: Life of the input shaft's locating bearing}
    mistakes:
      - formula: bearings.running_time(bearings.rating_life(C_1F, P_1F, p), n_1 / 60)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  adequate_1F:
    formula: ball_bearing_catalogue.all_reaching_life(d_W1, F_r_1F, F_a_1F, n_1, L_10h_req)
    margin: 1 %
    label:
      de: Lager der Tabelle, die als Festlager der Antriebswelle genügen
      en: Bearings of the table that suffice as the input shaft's locating bearing
  life_ok_1:
    formula: min(L_10h_1L, L_10h_1F) >= L_10h_req
    label:
      de: Erreichen beide Lager der Antriebswelle die geforderte Lebensdauer?
      en: Do both bearings of the input shaft reach the required life?
  n_2:
    unit: 1/min
    formula: drives.output_speed(n_an, i_12)
    label: {de: Drehzahl der Vorgelegewelle, en: Speed of the countershaft}
    mistakes:
      - formula: n_an
        hint: {de: Jede Welle hat ihre eigene Drehzahl., en: Each shaft has its own speed.}
      - formula: n_an / i_ges
        hint: {de: Jede Welle hat ihre eigene Drehzahl., en: Each shaft has its own speed.}
  P_2L:
    unit: kN
    formula: max(F_RA2, F_RB2)
    label:
      de: Äquivalente Belastung des Loslagers der Vorgelegewelle
      en: Equivalent load of the countershaft's floating bearing
    mistakes:
      - formula: min(F_RA2, F_RB2)
        hint:
          de: Das Loslager ist das Lager mit der größeren Radiallast.
          en: The floating bearing is the one with the greater radial load.
  C_erf_2L:
    unit: kN
    formula: bearings.required_rating(P_2L, n_2, L_10h_req, p)
    points: 1
    symbol: {de: C_erf_2L, en: C_req_2L}
    label:
      de: Erforderliche Tragzahl des Loslagers der Vorgelegewelle
      en: Rating that the countershaft's floating bearing needs
    intro: {de: "**Vorgelegewelle**", en: "**Countershaft**"}
    mistakes:
      - formula: bearings.required_rating(P_2L, n_2 / 60, L_10h_req, p)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  L_10h_2L:
    unit: h
    formula: bearings.running_time(bearings.rating_life(C_2L, P_2L, p), n_2)
    points: 1
    tolerance: 3 %
    label: {de: Lebensdauer des Loslagers der Vorgelegewelle, en: Life of the countershaft's floating bearing}
    mistakes:
      - formula: bearings.running_time(bearings.rating_life(C_2L, P_2L, p), n_2 / 60)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  adequate_2L:
    formula: ball_bearing_catalogue.all_with_rating(d_W2, C_erf_2L)
    margin: 1 %
    label:
      de: Lager der Tabelle, die als Loslager der Vorgelegewelle genügen
      en: Bearings of the table that suffice as the countershaft's floating bearing
  F_r_2F:
    unit: kN
    formula: min(F_RA2, F_RB2)
    label:
      de: Radiallast des Festlagers der Vorgelegewelle
      en: Radial load on the countershaft's locating bearing
    mistakes:
      - formula: max(F_RA2, F_RB2)
        hint:
          de: Das Festlager ist das Lager mit der kleineren Radiallast.
          en: The locating bearing is the one with the smaller radial load.
  F_a_2F:
    unit: kN
    formula: abs(F_ax2)
    label: {de: Axiallast des Festlagers der Vorgelegewelle, en: Axial load on the countershaft's locating bearing}
  C_erf_2F:
    unit: kN
    formula: bearings.required_rating(P_2F_est, n_2, L_10h_req, p)
    symbol: {de: C_erf_2F, en: C_req_2F}
    label:
      de: Erforderliche Tragzahl des Festlagers der Vorgelegewelle bei der geschätzten Belastung
      en: Rating that the countershaft's locating bearing needs under the guessed load
  Fa_Fr_2:
    formula: F_a_2F / F_r_2F
    symbol: v_2
    label:
      de: Axial- durch Radiallast des Festlagers der Vorgelegewelle
      en: Axial over radial load of the countershaft's locating bearing
  Fa_C0_2:
    formula: F_a_2F / C_0_2F
    symbol: q_2
    label:
      de: Axiallast durch statische Tragzahl des Festlagers der Vorgelegewelle
      en: Axial load over static rating of the countershaft's locating bearing
    mistakes:
      - formula: F_a_2F / C_2F
        hint:
          de: In die Tabelle geht man mit der statischen Tragzahl, nicht mit der dynamischen.
          en: The table is entered with the static load rating, not the dynamic one.
  e_2:
    formula: bearings.nearest_e(Fa_C0_2)
    tolerance: exact
    margin: 3 %
    label:
      de: Grenzwert des Festlagers der Vorgelegewelle
      en: Limit of the load ratio of the countershaft's locating bearing
  X_2F:
    formula: bearings.radial_factor(Fa_Fr_2, e_2)
    tolerance: exact
    margin: 10 %
    label:
      de: Radialfaktor des Festlagers der Vorgelegewelle
      en: Radial factor of the countershaft's locating bearing
  Y_2F:
    formula: bearings.axial_factor(Fa_Fr_2, e_2, bearings.nearest_y(Fa_C0_2))
    tolerance: exact
    range: [0, 3]
    label:
      de: Axialfaktor des Festlagers der Vorgelegewelle
      en: Axial factor of the countershaft's locating bearing
  P_2F:
    unit: kN
    formula: bearings.equivalent_load(X_2F, F_r_2F, Y_2F, F_a_2F)
    points: 2
    label:
      de: Äquivalente Belastung des Festlagers der Vorgelegewelle
      en: Equivalent load of the countershaft's locating bearing
    mistakes:
      - formula: F_r_2F
        hint:
          de: Das Festlager trägt auch die Axialkraft.
          en: The locating bearing carries the axial force as well.
      - formula: P_2F_est
        hint:
          de: Die Schätzung dient nur der Vorauswahl. Rechnen Sie mit den Lastfaktoren.
          en: The guess only serves the first choice. Use the load factors.
  L_10h_2F:
    unit: h
    formula: bearings.running_time(bearings.rating_life(C_2F, P_2F, p), n_2)
    points: 1
    tolerance: 3 %
    label: {de: Lebensdauer des Festlagers der Vorgelegewelle, en: Life of the countershaft's locating bearing}
    mistakes:
      - formula: bearings.running_time(bearings.rating_life(C_2F, P_2F, p), n_2 / 60)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  adequate_2F:
    formula: ball_bearing_catalogue.all_reaching_life(d_W2, F_r_2F, F_a_2F, n_2, L_10h_req)
    margin: 1 %
    label:
      de: Lager der Tabelle, die als Festlager der Vorgelegewelle genügen
      en: Bearings of the table that suffice as the countershaft's locating bearing
  life_ok_2:
    formula: min(L_10h_2L, L_10h_2F) >= L_10h_req
    label:
      de: Erreichen beide Lager der Vorgelegewelle die geforderte Lebensdauer?
      en: Do both bearings of the countershaft reach the required life?
  n_3:
    unit: 1/min
    formula: drives.output_speed(n_an, i_ges)
    label: {de: Drehzahl der Abtriebswelle, en: Speed of the output shaft}
    mistakes:
      - formula: n_an
        hint: {de: Jede Welle hat ihre eigene Drehzahl., en: Each shaft has its own speed.}
      - formula: n_an / i_12
        hint: {de: Jede Welle hat ihre eigene Drehzahl., en: Each shaft has its own speed.}
  P_3L:
    unit: kN
    formula: max(F_RA3, F_RB3)
    label:
      de: Äquivalente Belastung des Loslagers der Abtriebswelle
      en: Equivalent load of the output shaft's floating bearing
    mistakes:
      - formula: min(F_RA3, F_RB3)
        hint:
          de: Das Loslager ist das Lager mit der größeren Radiallast.
          en: The floating bearing is the one with the greater radial load.
  C_erf_3L:
    unit: kN
    formula: bearings.required_rating(P_3L, n_3, L_10h_req, p)
    symbol: {de: C_erf_3L, en: C_req_3L}
    label:
      de: Erforderliche Tragzahl des Loslagers der Abtriebswelle
      en: Rating that the output shaft's floating bearing needs
  L_10h_3L:
    unit: h
    formula: bearings.running_time(bearings.rating_life(C_3L, P_3L, p), n_3)
    points: 1
    tolerance: 3 %
    label: {de: Lebensdauer des Loslagers der Abtriebswelle, en: Life of the output shaft's floating bearing}
    intro: {de: "**Abtriebswelle**", en: "**Output shaft**"}
    mistakes:
      - formula: bearings.running_time(bearings.rating_life(C_3L, P_3L, p), n_3 / 60)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  adequate_3L:
    formula: ball_bearing_catalogue.all_with_rating(d_W3, C_erf_3L)
    margin: 1 %
    label:
      de: Lager der Tabelle, die als Loslager der Abtriebswelle genügen
      en: Bearings of the table that suffice as the output shaft's floating bearing
  F_r_3F:
    unit: kN
    formula: min(F_RA3, F_RB3)
    label: {de: Radiallast des Festlagers der Abtriebswelle, en: Radial load on the output shaft's locating bearing}
    mistakes:
      - formula: max(F_RA3, F_RB3)
        hint:
          de: Das Festlager ist das Lager mit der kleineren Radiallast.
          en: The locating bearing is the one with the smaller radial load.
  F_a_3F:
    unit: kN
    formula: abs(F_ax3)
    label: {de: Axiallast des Festlagers der Abtriebswelle, en: Axial load on the output shaft's locating bearing}
  C_erf_3F:
    unit: kN
    formula: bearings.required_rating(P_3F_est, n_3, L_10h_req, p)
    points: 1
    symbol: {de: C_erf_3F, en: C_req_3F}
    label:
      de: Erforderliche Tragzahl des Festlagers der Abtriebswelle bei der geschätzten Belastung
      en: Rating that the output shaft's locating bearing needs under the guessed load
    mistakes:
      - formula: bearings.required_rating(P_3F_est, n_3 / 60, L_10h_req, p)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  Fa_Fr_3:
    formula: F_a_3F / F_r_3F
    symbol: v_3
    label:
      de: Axial- durch Radiallast des Festlagers der Abtriebswelle
      en: Axial over radial load of the output shaft's locating bearing
  Fa_C0_3:
    formula: F_a_3F / C_0_3F
    symbol: q_3
    label:
      de: Axiallast durch statische Tragzahl des Festlagers der Abtriebswelle
      en: Axial load over static rating of the output shaft's locating bearing
    mistakes:
      - formula: F_a_3F / C_3F
        hint:
          de: In die Tabelle geht man mit der statischen Tragzahl, nicht mit der dynamischen.
          en: The table is entered with the static load rating, not the dynamic one.
  e_3:
    formula: bearings.nearest_e(Fa_C0_3)
    tolerance: exact
    margin: 3 %
    label:
      de: Grenzwert des Festlagers der Abtriebswelle
      en: Limit of the load ratio of the output shaft's locating bearing
  X_3F:
    formula: bearings.radial_factor(Fa_Fr_3, e_3)
    tolerance: exact
    margin: 10 %
    label:
      de: Radialfaktor des Festlagers der Abtriebswelle
      en: Radial factor of the output shaft's locating bearing
  Y_3F:
    formula: bearings.axial_factor(Fa_Fr_3, e_3, bearings.nearest_y(Fa_C0_3))
    tolerance: exact
    range: [0, 3]
    label:
      de: Axialfaktor des Festlagers der Abtriebswelle
      en: Axial factor of the output shaft's locating bearing
  P_3F:
    unit: kN
    formula: bearings.equivalent_load(X_3F, F_r_3F, Y_3F, F_a_3F)
    points: 2
    label:
      de: Äquivalente Belastung des Festlagers der Abtriebswelle
      en: Equivalent load of the output shaft's locating bearing
    mistakes:
      - formula: F_r_3F
        hint:
          de: Das Festlager trägt auch die Axialkraft.
          en: The locating bearing carries the axial force as well.
      - formula: P_3F_est
        hint:
          de: Die Schätzung dient nur der Vorauswahl. Rechnen Sie mit den Lastfaktoren.
          en: The guess only serves the first choice. Use the load factors.
  L_10h_3F:
    unit: h
    formula: bearings.running_time(bearings.rating_life(C_3F, P_3F, p), n_3)
    points: 1
    tolerance: 3 %
    label: {de: Lebensdauer des Festlagers der Abtriebswelle, en: Life of the output shaft's locating bearing}
    mistakes:
      - formula: bearings.running_time(bearings.rating_life(C_3F, P_3F, p), n_3 / 60)
        hint:
          de: "Die Drehzahl gilt je Minute, die Lebensdauer in Stunden: Es fehlen die 60 Minuten je Stunde."
          en: "The speed is per minute and the life in hours: the 60 minutes of an hour are missing."
  adequate_3F:
    formula: ball_bearing_catalogue.all_reaching_life(d_W3, F_r_3F, F_a_3F, n_3, L_10h_req)
    margin: 1 %
    label:
      de: Lager der Tabelle, die als Festlager der Abtriebswelle genügen
      en: Bearings of the table that suffice as the output shaft's locating bearing
  life_ok_3:
    formula: min(L_10h_3L, L_10h_3F) >= L_10h_req
    label:
      de: Erreichen beide Lager der Abtriebswelle die geforderte Lebensdauer?
      en: Do both bearings of the output shaft reach the required life?
  # The rest of the gearbox, as far as the givens and conditions need it.
  T_1: {hidden: true, unit: N*m, formula: T_an}
  d_min1: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_1, tau_tzul)"}
  m_n12_calc: {hidden: true, unit: mm, formula: "gearbox.keyed_pinion_module(d_W1, z_1, beta)"}
  m_n12: {hidden: true, unit: mm, formula: gears.next_first_module(m_n12_calc)}
  z_sum_34:
    hidden: true
    formula: round((z_1 + z_2 + teeth_shifted) * m_n12 / gears.next_first_module(1.1 * m_n12))
  i_34: {hidden: true, formula: "drives.tooth_ratio(z_3, z_4)"}
  T_2: {hidden: true, unit: N*m, formula: T_an * i_12}
  d_min2: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_2, tau_tzul)"}
  T_3: {hidden: true, unit: N*m, formula: T_an * i_ges}
  d_min3: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_3, tau_tzul)"}
  d_1: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n12, z_1, beta)"}
  F_T1: {hidden: true, unit: kN, formula: "drives.tangential_force(T_1, d_1)"}
  F_R1: {hidden: true, unit: kN, formula: "gear_strength.radial_force(F_T1, alpha_n, beta)"}
  b_1_min: {hidden: true, unit: mm, formula: "gearbox.face_width(T_1, d_W1, B_zul)"}
  B_W1: {hidden: true, unit: mm, formula: ball_bearing_catalogue.width(ball_bearing_catalogue.strongest(d_W1))}
  F_A1: {hidden: true, unit: kN, formula: "gear_strength.axial_force(F_T1, beta)"}
  F_By1: {hidden: true, unit: kN, formula: (F_R1 * X_1 + F_A1 * d_1 / 2) / (X_1 + X_2)}
  F_Ay1: {hidden: true, unit: kN, formula: F_R1 - F_By1}
  F_Bz1: {hidden: true, unit: kN, formula: F_T1 * X_1 / (X_1 + X_2)}
  F_Az1: {hidden: true, unit: kN, formula: F_T1 - F_Bz1}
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
  F_Bz2: {hidden: true, unit: kN, formula: (F_T3 * (X_3 + X_4) - F_T1 * X_3) / (X_3 + X_4 + X_5)}
  F_Az2: {hidden: true, unit: kN, formula: F_T3 - F_T1 - F_Bz2}
  d_4: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n34, z_4, beta)"}
  F_By3: {hidden: true, unit: kN, formula: (F_R3 * X_6 - F_A3 * d_4 / 2) / (X_6 + X_7)}
  F_Ay3: {hidden: true, unit: kN, formula: F_R3 - F_By3}
  F_Bz3: {hidden: true, unit: kN, formula: F_T3 * X_6 / (X_6 + X_7)}
  F_Az3: {hidden: true, unit: kN, formula: F_T3 - F_Bz3}
require:
  # What makes each of the designer's choices valid.
  - P_1F_est >= P_1F
  - ball_bearing_catalogue.bore(bearing_1L) == d_W1
  - C_1L >= C_erf_1L
  - ball_bearing_catalogue.bore(bearing_1F) == d_W1
  - L_10h_1F >= L_10h_req
  - C_0_1F == ball_bearing_catalogue.static_rating(bearing_1F)
  - P_2F_est >= P_2F
  - ball_bearing_catalogue.bore(bearing_2L) == d_W2
  - C_2L >= C_erf_2L
  - ball_bearing_catalogue.bore(bearing_2F) == d_W2
  - L_10h_2F >= L_10h_req
  - C_0_2F == ball_bearing_catalogue.static_rating(bearing_2F)
  - P_3F_est >= P_3F
  - ball_bearing_catalogue.bore(bearing_3L) == d_W3
  - C_3L >= C_erf_3L
  - ball_bearing_catalogue.bore(bearing_3F) == d_W3
  - L_10h_3F >= L_10h_req
  - C_0_3F == ball_bearing_catalogue.static_rating(bearing_3F)
  # What makes a variant buildable and keeps it clear of limits.
  - gcd(z_1, z_2) == 1
  - z_2 / z_1 >= z_4 / z_3
  - d_3 - 2.5 * m_n34 >= d_W2 + 4 [mm]
  - b_4 <= 1.2 * d_3
  - max(F_RA1, F_RB1) >= 1.06 * min(F_RA1, F_RB1)
  - max(F_RA2, F_RB2) >= 1.06 * min(F_RA2, F_RB2)
  - max(F_RA3, F_RB3) >= 1.06 * min(F_RA3, F_RB3)
  - max(C_erf_1L, C_erf_1F) <= ball_bearing_catalogue.dynamic_rating(ball_bearing_catalogue.strongest(d_W1))
  - max(C_erf_2L, C_erf_2F) <= ball_bearing_catalogue.dynamic_rating(ball_bearing_catalogue.strongest(d_W2))
  - max(C_erf_3L, C_erf_3F) <= ball_bearing_catalogue.dynamic_rating(ball_bearing_catalogue.strongest(d_W3))
  - Fa_C0_1 <= 0.5
  - Fa_C0_2 <= 0.5
  - Fa_C0_3 <= 0.5
  - max(ball_bearing_catalogue.outer_diameter(bearing_2L), ball_bearing_catalogue.outer_diameter(bearing_2F))
    + max(ball_bearing_catalogue.outer_diameter(bearing_3L), ball_bearing_catalogue.outer_diameter(bearing_3F)) < 2 * a_12
parts:
  designation_1L:
    kind: designation
    after: L_10h_1L
    points: 0.5
    label:
      de: Kurzzeichen eines Lagers der Tabelle, das als Loslager der Antriebswelle genügt
      en: Designation of a bearing in the table that suffices as the input shaft's floating bearing
    fields:
      - type: bearing
        label: {de: Lager, en: Bearing}
        formula: adequate_1L
        hint:
          de: Das Lager muss in der Tabelle stehen, auf die Welle passen und die Lebensdauer erreichen.
          en: The bearing must be in the table, fit the shaft and reach the life.
      - {type: code, label: {de: Nachsetzzeichen, en: Suffix}, before: '-', optional: true}
    explanation:
      de: Die angegebene Tragzahl gehört zum Lager {bearing_1L}. Jedes Lager mit der Bohrung {d_W1}, das die Lebensdauer erreicht, ist richtig.
      en: The given rating is that of the {bearing_1L}. Any bearing with a bore of {d_W1} that reaches the life is right.
  designation_1F:
    kind: designation
    after: L_10h_1F
    points: 0.5
    label:
      de: Kurzzeichen eines Lagers der Tabelle, das als Festlager der Antriebswelle genügt
      en: Designation of a bearing in the table that suffices as the input shaft's locating bearing
    fields:
      - type: bearing
        label: {de: Lager, en: Bearing}
        formula: adequate_1F
        hint:
          de: Das Lager muss in der Tabelle stehen, auf die Welle passen und die Lebensdauer erreichen.
          en: The bearing must be in the table, fit the shaft and reach the life.
      - {type: code, label: {de: Nachsetzzeichen, en: Suffix}, before: '-', optional: true}
    explanation:
      de: Die angegebene Tragzahl gehört zum Lager {bearing_1F}. Jedes Lager mit der Bohrung {d_W1}, das die Lebensdauer erreicht, ist richtig.
      en: The given rating is that of the {bearing_1F}. Any bearing with a bore of {d_W1} that reaches the life is right.
  designation_2L:
    kind: designation
    after: L_10h_2L
    points: 0.5
    label:
      de: Kurzzeichen eines Lagers der Tabelle, das als Loslager der Vorgelegewelle genügt
      en: Designation of a bearing in the table that suffices as the countershaft's floating bearing
    fields:
      - type: bearing
        label: {de: Lager, en: Bearing}
        formula: adequate_2L
        hint:
          de: Das Lager muss in der Tabelle stehen, auf die Welle passen und die Lebensdauer erreichen.
          en: The bearing must be in the table, fit the shaft and reach the life.
      - {type: code, label: {de: Nachsetzzeichen, en: Suffix}, before: '-', optional: true}
    explanation:
      de: Die angegebene Tragzahl gehört zum Lager {bearing_2L}. Jedes Lager mit der Bohrung {d_W2}, das die Lebensdauer erreicht, ist richtig.
      en: The given rating is that of the {bearing_2L}. Any bearing with a bore of {d_W2} that reaches the life is right.
  designation_2F:
    kind: designation
    after: L_10h_2F
    points: 0.5
    label:
      de: Kurzzeichen eines Lagers der Tabelle, das als Festlager der Vorgelegewelle genügt
      en: Designation of a bearing in the table that suffices as the countershaft's locating bearing
    fields:
      - type: bearing
        label: {de: Lager, en: Bearing}
        formula: adequate_2F
        hint:
          de: Das Lager muss in der Tabelle stehen, auf die Welle passen und die Lebensdauer erreichen.
          en: The bearing must be in the table, fit the shaft and reach the life.
      - {type: code, label: {de: Nachsetzzeichen, en: Suffix}, before: '-', optional: true}
    explanation:
      de: Die angegebene Tragzahl gehört zum Lager {bearing_2F}. Jedes Lager mit der Bohrung {d_W2}, das die Lebensdauer erreicht, ist richtig.
      en: The given rating is that of the {bearing_2F}. Any bearing with a bore of {d_W2} that reaches the life is right.
  designation_3L:
    kind: designation
    after: L_10h_3L
    points: 0.5
    label:
      de: Kurzzeichen eines Lagers der Tabelle, das als Loslager der Abtriebswelle genügt
      en: Designation of a bearing in the table that suffices as the output shaft's floating bearing
    fields:
      - type: bearing
        label: {de: Lager, en: Bearing}
        formula: adequate_3L
        hint:
          de: Das Lager muss in der Tabelle stehen, auf die Welle passen und die Lebensdauer erreichen.
          en: The bearing must be in the table, fit the shaft and reach the life.
      - {type: code, label: {de: Nachsetzzeichen, en: Suffix}, before: '-', optional: true}
    explanation:
      de: Die angegebene Tragzahl gehört zum Lager {bearing_3L}. Jedes Lager mit der Bohrung {d_W3}, das die Lebensdauer erreicht, ist richtig.
      en: The given rating is that of the {bearing_3L}. Any bearing with a bore of {d_W3} that reaches the life is right.
  designation_3F:
    kind: designation
    after: L_10h_3F
    points: 0.5
    label:
      de: Kurzzeichen eines Lagers der Tabelle, das als Festlager der Abtriebswelle genügt
      en: Designation of a bearing in the table that suffices as the output shaft's locating bearing
    fields:
      - type: bearing
        label: {de: Lager, en: Bearing}
        formula: adequate_3F
        hint:
          de: Das Lager muss in der Tabelle stehen, auf die Welle passen und die Lebensdauer erreichen.
          en: The bearing must be in the table, fit the shaft and reach the life.
      - {type: code, label: {de: Nachsetzzeichen, en: Suffix}, before: '-', optional: true}
    explanation:
      de: Die angegebene Tragzahl gehört zum Lager {bearing_3F}. Jedes Lager mit der Bohrung {d_W3}, das die Lebensdauer erreicht, ist richtig.
      en: The given rating is that of the {bearing_3F}. Any bearing with a bore of {d_W3} that reaches the life is right.
  bearing_data:
    kind: short-answer
    label:
      de: Zum Schluss kommen alle sechs Lagerstellen in eine Tabelle. Nennen Sie zwei Angaben, die zu jedem Lager hineingehören.
      en: Finally, all six bearing positions go into a table. Name two entries that it should hold for each bearing.
    need: 2
    ideas:
      - de: [Kurzzeichen, Lagernummer|Lagerkennzeichen,
          Kurzzeichen|Bezeichnung|Lagerbezeichnung|Typ|Lagertyp|Lagerart|Bauart|Nummer|Baureihe]
        en: [its designation, designation|type|code|number|name|series]
      - de: [Lebensdauer, Lebensdauer|Betriebsstunden|Laufzeit, L10|L10h|L_h]
        en: [its life, rating life, life|lifetime|hours]
      - de: [Tragzahl, Tragzahl|Tragfähigkeit, C|C0]
        en: [its load rating, load|dynamic|static rating|capacity]
      - de: [Abmessungen, Innendurchmesser|Außendurchmesser|d|B, Bohrung|Durchmesser|Abmessung|Maße|Breite]
        en: [its dimensions, bore|diameter|dimension|size|width]
      - de: [Belastung, Radialkraft|Axialkraft|Lagerkraft|P, Belastung|Last|Kraft]
        en: [its load, equivalent|radial|axial load, force, load]
      - de: [Einbauort, Lagerstelle, Festlager|Loslager|Einbauort|Position]
        en: [locating bearing, locating|floating|position]
      - de: [Drehzahl]
        en: [speed]
    wrong:
      - de: [Modul|Zähnezahl|Schrägungswinkel]
        en: [module|teeth|helix]
        hint: {de: Das sind Daten der Zahnräder., en: Those are data of the gears.}
    harmless: [Lager|Tabelle|Angabe|gehören|hinein|hineingehören|eintragen|eingetragen|stehen|enthalten|enthält|angeben,
      angegeben|dynamisch|statisch|äquivalent|nominell|rechnerisch|berechnet|errechnet|erwartet|radial|axial,
      Stunden|h, bearing|table|entry|list|hold|contain|show|state|calculated|expected|nominal|basic|dynamic|static,
      service|inner|outer|outside|chosen|selected]
    model: {de: Das Kurzzeichen und die Lebensdauer., en: Its designation and its life.}
    explanation:
      de: |
        Die Tabelle sammelt vor allem Kurzzeichen und Lebensdauern:

        - Antriebswelle: Loslager {bearing_1L} ({L_10h_1L}), Festlager {bearing_1F} ({L_10h_1F})
        - Vorgelegewelle: Loslager {bearing_2L} ({L_10h_2L}), Festlager {bearing_2F} ({L_10h_2F})
        - Abtriebswelle: Loslager {bearing_3L} ({L_10h_3L}), Festlager {bearing_3F} ({L_10h_3F})
      en: |
        Above all, the table collects designations and lives:

        - Input shaft: floating {bearing_1L} ({L_10h_1L}), locating {bearing_1F} ({L_10h_1F})
        - Countershaft: floating {bearing_2L} ({L_10h_2L}), locating {bearing_2F} ({L_10h_2F})
        - Output shaft: floating {bearing_3L} ({L_10h_3L}), locating {bearing_3F} ({L_10h_3F})
