format: 1
id: gear-helical-stage-bearings
topic: gears
title: {de: Lager einer Schrägradwelle, en: Bearings of a helical wheel's shaft}
text:
  de: |
    Die Abtriebswelle eines Getriebes läuft in zwei gleichen Rillenkugellagern, dem Loslager A bei $x = 0$ und
    dem Festlager B. Die Zahnkraft greift am Teilkreis des Schrägrades bei $y = +d_2/2$ und $z = 0$ an und hat
    die Komponenten $(+F_\text{a};\ -F_\text{r};\ +F_\text{t})$. Das Drehmoment verlässt die Welle ohne
    Querkraft.

    Gesucht sind die Kräfte der Lager **auf die Welle**, positiv in Richtung der Achsen, und die nominelle
    Lebensdauer des höher belasteten Lagers. Interpolieren Sie $e$ und $Y$ linear in der Tabelle. Ist das
    Verhältnis der axialen zur radialen Lagerlast höchstens $e$, so gilt $X = 1$ und $Y = 0$.
  en: |
    The output shaft of a gearbox runs in two equal deep-groove ball bearings, the floating bearing A at
    $x = 0$ and the locating bearing B. The tooth force acts on the helical wheel's reference circle at
    $y = +d_2/2$ and $z = 0$, and has the components $(+F_\text{a},\ -F_\text{r},\ +F_\text{t})$. The torque
    leaves the shaft without any transverse load.

    You are to find the forces of the bearings **on the shaft**, positive along the axes, and the basic rating
    life of the more heavily loaded bearing. Interpolate $e$ and $Y$ linearly in the table. If the ratio of
    axial to radial bearing load is at most $e$, then $X = 1$ and $Y = 0$.
figure: helical_wheel_between_bearings
tables: [bearings.factors]
givens:
  beta: {hidden: true, unit: deg, original: 15, range: [8, 20], step: 1}
  F_t_given:
    unit: N
    original: 3065.93
    range: [0.14 * C, 0.24 * C]
    step: 10
    symbol: F_t
    label: {de: Umfangskraft, en: Tangential force}
  F_r_given:
    unit: N
    original: 1155.27
    formula: gear_strength.radial_force(F_t_given, 20 [deg], beta)
    step: 1
    symbol: F_r
    label: {de: Radialkraft, en: Radial force}
  F_a_given:
    unit: N
    original: 821.51
    formula: gear_strength.axial_force(F_t_given, beta)
    step: 1
    symbol: F_a
    label: {de: Axialkraft, en: Axial force}
  n_1:
    unit: 1/min
    original: 950
    one_of: [720, 950, 1450]
    label: {de: Drehzahl der Antriebswelle, en: Speed of the input shaft}
  n_2_given:
    unit: 1/min
    original: 451.3
    range: [n_1 / 3.5, n_1 / 1.8]
    step: 5
    symbol: n_2
    label: {de: Drehzahl der Abtriebswelle, en: Speed of the output shaft}
  d_2:
    unit: mm
    original: 82.822
    range: [0.65 * l_AB, 1.05 * l_AB]
    step: 0.5
    label: {de: Teilkreisdurchmesser des Rades, en: Reference diameter of the wheel}
  l_A:
    unit: mm
    original: 35
    range: [0.22 * l_AB, 0.56 * l_AB]
    step: 1
    label: {de: Abstand von Lager A zur Radmitte, en: Distance from bearing A to the middle of the wheel}
  l_AB:
    unit: mm
    original: 102.5
    range: [100, 160]
    step: 5
    label: {de: Lagerabstand, en: Distance between the bearings}
  C:
    unit: kN
    original: 16
    range: [1.75 * C_0, 2.1 * C_0]
    step: 0.5
    label: {de: Dynamische Tragzahl, en: Dynamic load rating}
  C_0:
    unit: kN
    original: 7.8
    range: [6.5, 16]
    step: 0.1
    label: {de: Statische Tragzahl, en: Static load rating}
  f_0:
    original: 12.4
    range: [12, 14.5]
    step: 0.1
    label: {de: Berechnungsfaktor des Lagers, en: Calculation factor of the bearing}
steps:
  M_K:
    unit: N*m
    formula: F_a_given * d_2 / 2
    label: {de: Kippmoment der Axialkraft, en: Tilting moment of the axial force}
    mistakes:
      - formula: 0 [N*m]
        hint:
          de: Die Axialkraft greift am Teilkreis an, nicht auf der Achse. Ihr Kippmoment fehlt.
          en: The axial force acts at the reference circle, not on the axis. Its tilting moment is missing.
      - formula: "-F_a_given * d_2 / 2"
        hint:
          de: Prüfen Sie den Drehsinn des Kippmoments der Axialkraft.
          en: Check the sense of the axial force's tilting moment.
      - formula: F_a_given * d_2
        hint:
          de: Der Hebelarm der Axialkraft ist der Radius, nicht der Durchmesser.
          en: The lever arm of the axial force is the radius, not the diameter.
  A_y:
    unit: N
    formula: (F_r_given * (l_AB - l_A) - M_K) / l_AB
    points: 1
    accept: [F_r_given - B_y]
    label: {de: Kraft von Lager A in $y$-Richtung, en: Force of bearing A along $y$}
  A_z:
    unit: N
    formula: "-F_t_given * (l_AB - l_A) / l_AB"
    points: 1
    accept: ["-F_t_given - B_z"]
    label: {de: Kraft von Lager A in $z$-Richtung, en: Force of bearing A along $z$}
    mistakes:
      - formula: "-F_t_given * l_A / l_AB"
        hint:
          de: "Die Hebelarme sind vertauscht: Das nähere Lager trägt mehr."
          en: "The lever arms are swapped: the nearer bearing carries more."
  B_x:
    unit: N
    formula: "-F_a_given"
    points: 0.5
    label: {de: Kraft von Lager B in $x$-Richtung, en: Force of bearing B along $x$}
    mistakes:
      - formula: "-F_a_given / 2"
        hint: {de: Ein Loslager nimmt keine Axialkraft auf., en: A floating bearing takes no axial force.}
  B_y:
    unit: N
    formula: (F_r_given * l_A + M_K) / l_AB
    points: 1
    accept: [F_r_given - A_y]
    label: {de: Kraft von Lager B in $y$-Richtung, en: Force of bearing B along $y$}
  B_z:
    unit: N
    formula: "-F_t_given * l_A / l_AB"
    points: 1
    accept: ["-F_t_given - A_z"]
    label: {de: Kraft von Lager B in $z$-Richtung, en: Force of bearing B along $z$}
    mistakes:
      - formula: "-F_t_given * (l_AB - l_A) / l_AB"
        hint:
          de: "Die Hebelarme sind vertauscht: Das nähere Lager trägt mehr."
          en: "The lever arms are swapped: the nearer bearing carries more."
  A_r:
    unit: N
    formula: bearings.radial_load(A_y, A_z)
    points: 0.5
    label: {de: Radiale Last von Lager A, en: Radial load of bearing A}
    note:
      de: Das Loslager trägt keine Axialkraft. Dies ist darum auch seine äquivalente Belastung.
      en: The floating bearing carries no axial force, so this is its equivalent load too.
    mistakes:
      - formula: abs(A_y) + abs(A_z)
        hint:
          de: Die beiden Komponenten stehen senkrecht aufeinander.
          en: The two components are at right angles.
  B_r:
    unit: N
    formula: bearings.radial_load(B_y, B_z)
    points: 0.5
    label: {de: Radiale Last von Lager B, en: Radial load of bearing B}
    mistakes:
      - formula: hypot(B_x, B_y, B_z)
        hint:
          de: Die Axialkraft gehört nicht zur radialen Last.
          en: The axial force is no part of the radial load.
  relative_axial_load:
    formula: bearings.relative_axial_load(f_0, F_a_given, C_0)
    points: 0.5
    symbol: q
    range: [0.01, 20]
    accept: [f_0 * abs(B_x) / C_0]
    label: {de: Eingangswert der Tabelle für Lager B, en: Value with which bearing B enters the table}
    mistakes:
      - formula: F_a_given / C_0
        hint:
          de: "Sehen Sie sich den Tabellenkopf an: Ein Faktor fehlt."
          en: "Look at the table's heading: a factor is missing."
      - formula: f_0 * F_a_given / C
        hint: {de: Hierher gehört die statische Tragzahl., en: The static load rating belongs here.}
  q_1:
    formula: bearings.entry_below(relative_axial_load)
    label: {de: Nächstkleinerer Tabellenwert, en: Next smaller table entry}
  q_2:
    formula: bearings.entry_above(relative_axial_load)
    label: {de: Nächstgrößerer Tabellenwert, en: Next greater table entry}
  e:
    formula: bearings.interpolated_e(relative_axial_load)
    label: {de: Grenzwert, en: Limit}
    note: {de: "Linear zwischen den Zeilen {q_1} und {q_2}.", en: "Linear between the rows {q_1} and {q_2}."}
  Y_tab:
    formula: bearings.interpolated_y(relative_axial_load)
    label: {de: Axialfaktor der Tabelle, en: Axial factor from the table}
  load_ratio:
    formula: F_a_given / B_r
    symbol: v
    label: {de: Lastverhältnis von Lager B, en: Load ratio of bearing B}
  X:
    formula: bearings.radial_factor(load_ratio, e)
    label: {de: Radialfaktor von Lager B, en: Radial factor of bearing B}
  Y:
    formula: bearings.axial_factor(load_ratio, e, Y_tab)
    points: 1
    tolerance: [1 %, "0.005"]
    range: [0, 3]
    label: {de: "Axialfaktor, der für Lager B gilt", en: Axial factor that applies to bearing B}
    mistakes:
      - formula: Y_tab
        hint:
          de: Vergleichen Sie zuerst das Lastverhältnis mit dem Grenzwert $e$.
          en: First compare the load ratio with the limit $e$.
  P_B:
    unit: N
    formula: bearings.equivalent_load(X, B_r, Y, F_a_given)
    points: 1
    label: {de: Dynamisch äquivalente Belastung von Lager B, en: Equivalent dynamic load of bearing B}
    mistakes:
      - {formula: B_r + Y * F_a_given, hint: {de: Der Radialfaktor fehlt., en: The radial factor is missing.}}
  critical_bearing:
    formula: "'A' if A_r > P_B else 'B'"
    points: 0.5
    label:
      de: Welches Lager hat die größere äquivalente Belastung?
      en: Which bearing has the larger equivalent load?
    options: {A: {de: Lager A, en: Bearing A}, B: {de: Lager B, en: Bearing B}}
  P:
    unit: N
    formula: A_r if critical_bearing == 'A' else P_B
    label: {de: Maßgebende Belastung, en: Governing load}
    mistakes:
      - formula: min(A_r, P_B)
        hint:
          de: Das ist die Lebensdauer des geringer belasteten Lagers.
          en: That is the life of the less heavily loaded bearing.
  L_10:
    formula: bearings.rating_life(C, P, 3)
    label: {de: Lebensdauer in Millionen Umdrehungen, en: Life in millions of revolutions}
    mistakes:
      - formula: (C / P)^(10/3)
        hint: {de: Dieser Exponent gilt für Rollenlager., en: That exponent is for roller bearings.}
  L_10h:
    unit: h
    formula: bearings.running_time(L_10, n_2_given)
    points: 1
    accept: ["bearings.running_time(bearings.rating_life(C, max(A_r, P_B), 3), n_2_given)"]
    label:
      de: Nominelle Lebensdauer dieses Lagers in Stunden
      en: Basic rating life of that bearing in hours
    mistakes:
      - formula: bearings.running_time(L_10, n_1)
        hint: {de: Die Lager drehen sich mit der Abtriebswelle., en: The bearings turn with the output shaft.}
parts:
  axial_path:
    kind: choice
    points: 0.5
    label:
      de: >-
        Den Außenring von Lager B halten auf der Radseite ein Sicherungsring und auf der anderen Seite ein
        Deckel. Was leitet die Axialkraft ins Gehäuse?
      en: >-
        The outer ring of bearing B is held by a retaining ring on the wheel's side and by a cover on the
        other. What passes the axial force to the housing?
    options:
      - {label: {de: der Deckel allein, en: the cover alone}, right: true}
      - label: {de: der Sicherungsring allein, en: the retaining ring alone}
        hint:
          de: >-
            Wohin schiebt die Zahnkraft die Welle? Auf das Gehäuse wirkt nicht die Lagerreaktion, sondern ihre
            Gegenkraft.
          en: >-
            Which way does the tooth force push the shaft? The housing feels the opposite of the bearing's
            reaction.
      - label: {de: beide je zur Hälfte, en: "both, half each"}
        hint:
          de: Eine Anlagefläche kann nur drücken, nicht ziehen.
          en: An abutment can only push, never pull.
    explanation:
      de: >-
        Die Axialkraft schiebt die Welle in $+x$-Richtung. Über Innenring und Kugeln drückt sie den Außenring
        gegen den Deckel, und der Sicherungsring bleibt unbelastet.
      en: >-
        The axial force pushes the shaft towards $+x$. Through the inner ring and the balls it presses the
        outer ring against the cover, and the retaining ring stays unloaded.
require:
  - 0.4 <= relative_axial_load <= 5.5
  - clear(load_ratio, e, 6 [%])
  - clear(A_r, P_B, 6 [%])
  - A_y >= 0.15 * F_r_given
  - clear(l_A, l_AB / 2, 4 [%])
