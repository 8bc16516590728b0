format: 1
id: gearbox-shafts-and-keys
topic: gearbox
title: {de: "Getriebe 2: Wellen und Passfedern", en: "Gearbox 2: shafts and keys"}
text:
  de: |
    Das zweistufige Getriebe einer Bohreinheit hat drei Vollwellen: Antriebswelle, Vorgelegewelle und
    Abtriebswelle. Es arbeitet verlustfrei. Im Betrieb trägt jede Welle das $K_A$-Fache ihres Nennmoments; das
    gilt für die Wellen ebenso wie für die Passfedern.

    Bestimmen Sie den Mindestdurchmesser jeder Welle allein aus der Torsion, mit $W_t = \pi d^3/16$. Wählen Sie
    dann für die ausgeführten Durchmesser $d_W$ Passfedern der Form A nach DIN 6885:

    - Maßgebend ist die Flankenpressung in der Nabe. Zulässig ist die Streckgrenze, geteilt durch die Sicherheit.
    - Die Umfangskraft wirkt am Durchmesser $d_W$ auf die Fläche $(h - t_1) \cdot l_t \cdot n_P \cdot \varphi$.
    - Die runden Enden tragen nicht.
    - Nehmen Sie die kürzeste ausreichende Normlänge aus dem Längenbereich des Querschnitts.

    Eine Bezeichnung nennt Norm, Form und Breite × Höhe × Länge.
  en: |
    The two-stage gearbox of a drilling unit has three solid shafts: input shaft, countershaft and output
    shaft. It runs without losses. In service each shaft carries $K_A$ times its nominal torque, and that holds
    for the keys as much as for the shafts.

    Find the least diameter of each shaft from torsion alone, with $W_t = \pi d^3/16$. Then choose parallel keys
    of form A to DIN 6885 for the diameters $d_W$ as built:

    - The flank pressure in the hub governs. It may reach the yield strength divided by the safety.
    - The tangential force acts at the diameter $d_W$ on the area $(h - t_1) \cdot l_t \cdot n_P \cdot \varphi$.
    - The rounded ends carry no load.
    - Take the shortest standard length that suffices within the section's range of lengths.

    A designation names the standard, the form and width × height × length.
figure: [gearbox_scheme, gearbox_key]
tables: [parallel_keys.sizes]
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
  tau_tzul:
    unit: N/mm^2
    original: 50
    one_of: [40, 45, 50]
    symbol: {de: tau_t_zul, en: tau_t_perm}
    label: {de: Zulässige Torsionsspannung für den Entwurf, en: Permissible torsional stress for the first sizing}
  R_e:
    unit: N/mm^2
    original: 295
    one_of: [235, 275, 295, 335]
    label:
      de: Streckgrenze des schwächsten Teils der Passfederverbindung
      en: Yield strength of the weakest part of the keyed joint
  S_F:
    original: 1.1
    range: [1.1, 1.5]
    step: 0.1
    label: {de: Sicherheit der Passfederverbindung gegen Fließen, en: Safety of the keyed joint against yield}
  n_P: {original: 1, one_of: [1, 1, 1, 2], label: {de: Passfedern je Verbindung, en: Keys in each joint}}
  phi:
    original: 1
    formula: 1 if n_P == 1 else 0.75
    label: {de: Traganteil je Passfeder, en: Load share of each key}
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
  # The rest of the gearbox that these numbers belong to. Stage 2 has the next module up from stage 1, and as many
  # teeth as give it the centre distance that stage 1 would have with `teeth_shifted` more.
  z_1: {hidden: true, original: 25, one_of: [19, 21, 23, 25, 27, 29]}
  z_2: {hidden: true, original: 99, range: [3.2 * z_1, 4.8 * z_1], step: 1}
  teeth_shifted: {hidden: true, original: -0.2, one_of: [-0.2, 0.5, 1, 1.4]}
  beta: {hidden: true, unit: deg, original: 20, one_of: [12, 14, 15, 16, 18, 20]}
  i_34_aim: {hidden: true, original: 3.3, range: [2.5, "min(0.9 * z_2 / z_1, 3.8)"], step: 0.05}
  z_3: {hidden: true, original: 24, formula: "gearbox.pinion_teeth(z_sum_34, i_34_aim)"}
  z_4: {hidden: true, original: 79, formula: z_sum_34 - z_3}
steps:
  p_Fzul:
    unit: N/mm^2
    formula: parallel_keys.permissible_pressure(R_e, S_F)
    points: 1
    symbol: {de: p_zul, en: p_perm}
    label: {de: Zulässige Flankenpressung, en: Permissible flank pressure}
    mistakes:
      - formula: R_e * S_F
        hint: {de: Eine Sicherheit senkt den zulässigen Wert., en: A safety factor lowers the permissible value.}
  T_1: {unit: N*m, formula: T_an, label: {de: Nennmoment der Antriebswelle, en: Nominal torque of the input shaft}}
  d_min1:
    unit: mm
    formula: shafts.least_diameter(K_A * T_1, tau_tzul)
    points: 1
    label: {de: Mindestdurchmesser der Antriebswelle, en: Least diameter of the input shaft}
    intro: {de: "**Antriebswelle**", en: "**Input shaft**"}
    mistakes:
      - formula: shafts.least_diameter(T_1, tau_tzul)
        hint:
          de: "Im Betrieb wirkt mehr als das Nennmoment: Der Anwendungsfaktor fehlt."
          en: "More than the nominal torque acts in service: the application factor is missing."
      - formula: cbrt(2) * shafts.least_diameter(K_A * T_1, tau_tzul)
        hint:
          de: Das ist mit dem Widerstandsmoment gegen Biegung gerechnet. Hier wirkt Torsion.
          en: That uses the section modulus in bending. The load here is torsion.
  b_P1:
    unit: mm
    formula: parallel_keys.width(d_W1)
    points: 1
    tolerance: exact
    label: {de: Breite der Passfeder der Antriebswelle, en: Width of the key of the input shaft}
    mistakes:
      - formula: parallel_keys.width(d_W1 + 1 [mm])
        hint:
          de: "Prüfen Sie die Tabellenzeile: Ein Durchmesser auf der Grenze gehört zur kleineren Passfeder."
          en: "Check the table row: a diameter on the limit belongs to the smaller key."
  h_P1:
    unit: mm
    formula: parallel_keys.height(d_W1)
    tolerance: exact
    label: {de: Höhe der Passfeder der Antriebswelle, en: Height of the key of the input shaft}
  t_1_W1:
    unit: mm
    formula: parallel_keys.keyway_depth(d_W1)
    tolerance: exact
    label: {de: Nuttiefe der Antriebswelle, en: Keyway depth of the input shaft}
  l_t1:
    unit: mm
    formula: parallel_keys.bearing_length(K_A, T_1, d_W1, h_P1, t_1_W1, p_Fzul, n_P, phi)
    points: 2
    label:
      de: Erforderliche tragende Länge der Passfeder der Antriebswelle
      en: Load-bearing length that the key of the input shaft needs
    mistakes:
      - formula: parallel_keys.bearing_length(1, T_1, d_W1, h_P1, t_1_W1, p_Fzul, n_P, phi)
        hint:
          de: "Im Betrieb wirkt mehr als das Nennmoment: Der Anwendungsfaktor fehlt."
          en: "More than the nominal torque acts in service: the application factor is missing."
      - formula: parallel_keys.bearing_length(K_A, T_1, d_W1, 2 * t_1_W1, t_1_W1, p_Fzul, n_P, phi)
        hint:
          de: In der Nabe trägt nur der Teil der Passfeder, der aus der Wellennut herausragt.
          en: In the hub, only the part of the key that stands out of the shaft's keyway carries load.
      - formula: parallel_keys.bearing_length(K_A, T_1, d_W1, h_P1, t_1_W1, p_Fzul, n_P, 1)
        hint:
          de: "Zwei Passfedern tragen nicht gleichmäßig: Der Traganteil fehlt."
          en: "Two keys do not share the load evenly: the load share is missing."
  l_P1_min:
    unit: mm
    formula: parallel_keys.round_ended_length(l_t1, b_P1)
    label: {de: Mindestlänge der Passfeder der Antriebswelle, en: Least length of the key of the input shaft}
    mistakes:
      - formula: l_t1
        hint:
          de: Die runden Enden tragen nicht und kommen zur tragenden Länge hinzu.
          en: The rounded ends carry no load and come on top of the load-bearing length.
  l_P1:
    unit: mm
    formula: parallel_keys.standard_length(l_P1_min, d_W1)
    points: 1
    tolerance: exact
    margin: 1.5 %
    label: {de: Normlänge der Passfeder der Antriebswelle, en: Standard length of the key of the input shaft}
    mistakes:
      - formula: parallel_keys.standard_length(l_P1_min, 12 [mm]) if l_P1_min < 45 [mm] else parallel_keys.standard_length(l_P1_min, d_W1)
        hint:
          de: "So kurz ist dieser Querschnitt nicht genormt: Beachten Sie seinen Längenbereich."
          en: "This section is not made that short: mind its range of lengths."
  T_2:
    unit: N*m
    formula: T_an * i_12
    label: {de: Nennmoment der Vorgelegewelle, en: Nominal torque of the countershaft}
    mistakes:
      - formula: T_an
        hint:
          de: "Diese Welle trägt nicht das Antriebsmoment: Berücksichtigen Sie die Übersetzung."
          en: "This shaft does not carry the input torque: allow for the ratio."
  d_min2:
    unit: mm
    formula: shafts.least_diameter(K_A * T_2, tau_tzul)
    points: 1
    label: {de: Mindestdurchmesser der Vorgelegewelle, en: Least diameter of the countershaft}
    intro: {de: "**Vorgelegewelle**", en: "**Countershaft**"}
    mistakes:
      - formula: shafts.least_diameter(T_2, tau_tzul)
        hint:
          de: "Im Betrieb wirkt mehr als das Nennmoment: Der Anwendungsfaktor fehlt."
          en: "More than the nominal torque acts in service: the application factor is missing."
      - formula: cbrt(2) * shafts.least_diameter(K_A * T_2, tau_tzul)
        hint:
          de: Das ist mit dem Widerstandsmoment gegen Biegung gerechnet. Hier wirkt Torsion.
          en: That uses the section modulus in bending. The load here is torsion.
  b_P2:
    unit: mm
    formula: parallel_keys.width(d_W2)
    tolerance: exact
    label: {de: Breite der Passfeder der Vorgelegewelle, en: Width of the key of the countershaft}
    mistakes:
      - formula: parallel_keys.width(d_W2 + 1 [mm])
        hint:
          de: "Prüfen Sie die Tabellenzeile: Ein Durchmesser auf der Grenze gehört zur kleineren Passfeder."
          en: "Check the table row: a diameter on the limit belongs to the smaller key."
  h_P2:
    unit: mm
    formula: parallel_keys.height(d_W2)
    tolerance: exact
    label: {de: Höhe der Passfeder der Vorgelegewelle, en: Height of the key of the countershaft}
  t_1_W2:
    unit: mm
    formula: parallel_keys.keyway_depth(d_W2)
    tolerance: exact
    label: {de: Nuttiefe der Vorgelegewelle, en: Keyway depth of the countershaft}
  l_t2:
    unit: mm
    formula: parallel_keys.bearing_length(K_A, T_2, d_W2, h_P2, t_1_W2, p_Fzul, n_P, phi)
    points: 2
    label:
      de: Erforderliche tragende Länge der Passfeder der Vorgelegewelle
      en: Load-bearing length that the key of the countershaft needs
    mistakes:
      - formula: parallel_keys.bearing_length(1, T_2, d_W2, h_P2, t_1_W2, p_Fzul, n_P, phi)
        hint:
          de: "Im Betrieb wirkt mehr als das Nennmoment: Der Anwendungsfaktor fehlt."
          en: "More than the nominal torque acts in service: the application factor is missing."
      - formula: parallel_keys.bearing_length(K_A, T_2, d_W2, 2 * t_1_W2, t_1_W2, p_Fzul, n_P, phi)
        hint:
          de: In der Nabe trägt nur der Teil der Passfeder, der aus der Wellennut herausragt.
          en: In the hub, only the part of the key that stands out of the shaft's keyway carries load.
      - formula: parallel_keys.bearing_length(K_A, T_2, d_W2, h_P2, t_1_W2, p_Fzul, n_P, 1)
        hint:
          de: "Zwei Passfedern tragen nicht gleichmäßig: Der Traganteil fehlt."
          en: "Two keys do not share the load evenly: the load share is missing."
  l_P2_min:
    unit: mm
    formula: parallel_keys.round_ended_length(l_t2, b_P2)
    label: {de: Mindestlänge der Passfeder der Vorgelegewelle, en: Least length of the key of the countershaft}
    mistakes:
      - formula: l_t2
        hint:
          de: Die runden Enden tragen nicht und kommen zur tragenden Länge hinzu.
          en: The rounded ends carry no load and come on top of the load-bearing length.
  l_P2:
    unit: mm
    formula: parallel_keys.standard_length(l_P2_min, d_W2)
    points: 1
    tolerance: exact
    margin: 1.5 %
    label: {de: Normlänge der Passfeder der Vorgelegewelle, en: Standard length of the key of the countershaft}
    mistakes:
      - formula: parallel_keys.standard_length(l_P2_min, 12 [mm]) if l_P2_min < 45 [mm] else parallel_keys.standard_length(l_P2_min, d_W2)
        hint:
          de: "So kurz ist dieser Querschnitt nicht genormt: Beachten Sie seinen Längenbereich."
          en: "This section is not made that short: mind its range of lengths."
  T_3:
    unit: N*m
    formula: T_an * i_ges
    label: {de: Nennmoment der Abtriebswelle, en: Nominal torque of the output shaft}
    mistakes:
      - formula: T_an
        hint:
          de: "Diese Welle trägt nicht das Antriebsmoment: Berücksichtigen Sie die Übersetzung."
          en: "This shaft does not carry the input torque: allow for the ratio."
  d_min3:
    unit: mm
    formula: shafts.least_diameter(K_A * T_3, tau_tzul)
    points: 1
    label: {de: Mindestdurchmesser der Abtriebswelle, en: Least diameter of the output shaft}
    intro: {de: "**Abtriebswelle**", en: "**Output shaft**"}
    mistakes:
      - formula: shafts.least_diameter(T_3, tau_tzul)
        hint:
          de: "Im Betrieb wirkt mehr als das Nennmoment: Der Anwendungsfaktor fehlt."
          en: "More than the nominal torque acts in service: the application factor is missing."
      - formula: cbrt(2) * shafts.least_diameter(K_A * T_3, tau_tzul)
        hint:
          de: Das ist mit dem Widerstandsmoment gegen Biegung gerechnet. Hier wirkt Torsion.
          en: That uses the section modulus in bending. The load here is torsion.
  b_P3:
    unit: mm
    formula: parallel_keys.width(d_W3)
    tolerance: exact
    label: {de: Breite der Passfeder der Abtriebswelle, en: Width of the key of the output shaft}
    mistakes:
      - formula: parallel_keys.width(d_W3 + 1 [mm])
        hint:
          de: "Prüfen Sie die Tabellenzeile: Ein Durchmesser auf der Grenze gehört zur kleineren Passfeder."
          en: "Check the table row: a diameter on the limit belongs to the smaller key."
  h_P3:
    unit: mm
    formula: parallel_keys.height(d_W3)
    tolerance: exact
    label: {de: Höhe der Passfeder der Abtriebswelle, en: Height of the key of the output shaft}
  t_1_W3:
    unit: mm
    formula: parallel_keys.keyway_depth(d_W3)
    tolerance: exact
    label: {de: Nuttiefe der Abtriebswelle, en: Keyway depth of the output shaft}
  l_t3:
    unit: mm
    formula: parallel_keys.bearing_length(K_A, T_3, d_W3, h_P3, t_1_W3, p_Fzul, n_P, phi)
    points: 2
    label:
      de: Erforderliche tragende Länge der Passfeder der Abtriebswelle
      en: Load-bearing length that the key of the output shaft needs
    mistakes:
      - formula: parallel_keys.bearing_length(1, T_3, d_W3, h_P3, t_1_W3, p_Fzul, n_P, phi)
        hint:
          de: "Im Betrieb wirkt mehr als das Nennmoment: Der Anwendungsfaktor fehlt."
          en: "More than the nominal torque acts in service: the application factor is missing."
      - formula: parallel_keys.bearing_length(K_A, T_3, d_W3, 2 * t_1_W3, t_1_W3, p_Fzul, n_P, phi)
        hint:
          de: In der Nabe trägt nur der Teil der Passfeder, der aus der Wellennut herausragt.
          en: In the hub, only the part of the key that stands out of the shaft's keyway carries load.
      - formula: parallel_keys.bearing_length(K_A, T_3, d_W3, h_P3, t_1_W3, p_Fzul, n_P, 1)
        hint:
          de: "Zwei Passfedern tragen nicht gleichmäßig: Der Traganteil fehlt."
          en: "Two keys do not share the load evenly: the load share is missing."
  l_P3_min:
    unit: mm
    formula: parallel_keys.round_ended_length(l_t3, b_P3)
    label: {de: Mindestlänge der Passfeder der Abtriebswelle, en: Least length of the key of the output shaft}
    mistakes:
      - formula: l_t3
        hint:
          de: Die runden Enden tragen nicht und kommen zur tragenden Länge hinzu.
          en: The rounded ends carry no load and come on top of the load-bearing length.
  l_P3:
    unit: mm
    formula: parallel_keys.standard_length(l_P3_min, d_W3)
    points: 1
    tolerance: exact
    margin: 1.5 %
    label: {de: Normlänge der Passfeder der Abtriebswelle, en: Standard length of the key of the output shaft}
    mistakes:
      - formula: parallel_keys.standard_length(l_P3_min, 12 [mm]) if l_P3_min < 45 [mm] else parallel_keys.standard_length(l_P3_min, d_W3)
        hint:
          de: "So kurz ist dieser Querschnitt nicht genormt: Beachten Sie seinen Längenbereich."
          en: "This section is not made that short: mind its range of lengths."
  # The rest of the gearbox, as far as the givens and conditions need it.
  m_n12_calc: {hidden: true, unit: mm, formula: "gearbox.keyed_pinion_module(d_W1, z_1, beta)"}
  m_n12: {hidden: true, unit: mm, formula: gears.next_first_module(m_n12_calc)}
  z_sum_34:
    hidden: true
    formula: round((z_1 + z_2 + teeth_shifted) * m_n12 / gears.next_first_module(1.1 * m_n12))
  i_34: {hidden: true, formula: "drives.tooth_ratio(z_3, z_4)"}
  d_1: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n12, z_1, beta)"}
  d_2: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n12, z_2, beta)"}
  a_12: {hidden: true, unit: mm, formula: "gears.centre_distance(d_1, d_2)"}
  m_n34_calc: {hidden: true, unit: mm, formula: "gears.helical_module(a_12, z_3, z_4, beta)"}
  m_n34: {hidden: true, unit: mm, formula: gears.nearest_first_module(m_n34_calc)}
  d_3: {hidden: true, unit: mm, formula: "gears.reference_diameter(m_n34, z_3, beta)"}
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
  - l_t1 <= 1.3 * d_W1
  - l_t2 <= 1.3 * d_W2
  - l_t3 <= 1.3 * d_W3
parts:
  key_1:
    kind: designation
    after: l_P1
    label: {de: Normbezeichnung der Passfeder der Antriebswelle, en: Standard designation of the key of the input shaft}
    name: {de: Passfeder, en: Parallel key}
    fields:
      - {type: standard, label: {de: Norm, en: Standard}, key: [DIN 6885, DIN 6885-1]}
      - {type: code, label: {de: Form, en: Form}, before: '-', key: A}
      - {type: number, label: {de: Breite, en: Width}, formula: b_P1, unit: mm}
      - {type: number, label: {de: Höhe, en: Height}, before: x, formula: h_P1, unit: mm}
      - {type: number, label: {de: Länge, en: Length}, before: x, formula: l_P1, unit: mm}
    explanation:
      de: Auf Norm und Form folgen die Breite {b_P1}, die Höhe {h_P1} und die Länge {l_P1}.
      en: Standard and form are followed by the width {b_P1}, the height {h_P1} and the length {l_P1}.
  key_2:
    kind: designation
    after: l_P2
    label: {de: Normbezeichnung der Passfeder der Vorgelegewelle, en: Standard designation of the key of the countershaft}
    name: {de: Passfeder, en: Parallel key}
    fields:
      - {type: standard, label: {de: Norm, en: Standard}, key: [DIN 6885, DIN 6885-1]}
      - {type: code, label: {de: Form, en: Form}, before: '-', key: A}
      - {type: number, label: {de: Breite, en: Width}, formula: b_P2, unit: mm}
      - {type: number, label: {de: Höhe, en: Height}, before: x, formula: h_P2, unit: mm}
      - {type: number, label: {de: Länge, en: Length}, before: x, formula: l_P2, unit: mm}
    explanation:
      de: Auf Norm und Form folgen die Breite {b_P2}, die Höhe {h_P2} und die Länge {l_P2}.
      en: Standard and form are followed by the width {b_P2}, the height {h_P2} and the length {l_P2}.
  key_3:
    kind: designation
    after: l_P3
    label: {de: Normbezeichnung der Passfeder der Abtriebswelle, en: Standard designation of the key of the output shaft}
    name: {de: Passfeder, en: Parallel key}
    fields:
      - {type: standard, label: {de: Norm, en: Standard}, key: [DIN 6885, DIN 6885-1]}
      - {type: code, label: {de: Form, en: Form}, before: '-', key: A}
      - {type: number, label: {de: Breite, en: Width}, formula: b_P3, unit: mm}
      - {type: number, label: {de: Höhe, en: Height}, before: x, formula: h_P3, unit: mm}
      - {type: number, label: {de: Länge, en: Length}, before: x, formula: l_P3, unit: mm}
    explanation:
      de: Auf Norm und Form folgen die Breite {b_P3}, die Höhe {h_P3} und die Länge {l_P3}.
      en: Standard and form are followed by the width {b_P3}, the height {h_P3} and the length {l_P3}.
