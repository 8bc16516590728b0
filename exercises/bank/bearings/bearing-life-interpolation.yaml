format: 1
id: bearing-life-interpolation
topic: bearings
title: {de: Lebensdauer eines Festlagers, en: Life of a locating bearing}
text:
  de: |
    Die Welle einer Baumaschine hat eine Fest-Los-Lagerung. Das Festlager, ein Rillenkugellager, trägt bei {n} eine
    gleichbleibende Radial- und Axiallast. Seine nominelle Lebensdauer soll zwischen {L_low} und {L_high} liegen; bei
    einer längeren gilt es als überdimensioniert.

    Bestimmen Sie den Grenzwert $e$ und dann die Faktoren $X$ und $Y$, die für diese Belastung gelten. Wo ein Wert
    zwischen zwei Zeilen der Tabelle liegt, interpolieren Sie linear, auf drei Nachkommastellen. Ob die Spalte für $Y$
    überhaupt gilt, entscheidet das Lastverhältnis.
  en: |
    The shaft of a construction machine has a locating and a floating bearing. The locating one, a deep-groove ball
    bearing, carries a steady radial and axial load at {n}. Its basic rating life is to lie between {L_low} and
    {L_high}; with a longer life it counts as oversized.

    Find the limit $e$, and then the factors $X$ and $Y$ that apply to this load. Where a value lies between two rows
    of the table, interpolate linearly, to three decimal places. The load ratio decides whether the column for $Y$
    applies at all.
figure: locating_ball_bearing
tables: [bearings.factors]
givens:
  thrust_share: {hidden: true, original: 1.2, one_of: [0.16, 0.18, 0.2, 0.45, 0.6, 0.9, 1.2, 1.5]}
  F_r_given:
    unit: N
    original: 3356.41
    range: [0.06 * C, 0.17 * C]
    step: 50
    symbol: F_r
    label: {de: Radiallast, en: Radial load}
  F_a_given:
    unit: N
    original: 4000
    range: [0.9 * thrust_share * F_r_given, 1.1 * thrust_share * F_r_given]
    step: 10
    symbol: F_a
    label: {de: Axiallast, en: Axial load}
  C: {unit: N, original: 30500, range: [16000, 65000], step: 500, label: {de: Dynamische Tragzahl, en: Dynamic load rating}}
  C_0: {unit: N, original: 16200, range: [0.52 * C, 0.64 * C], step: 100, label: {de: Statische Tragzahl, en: Static load rating}}
  f_0: {original: 13, one_of: [12, 13, 14, 15], label: {de: Berechnungsfaktor des Lagers, en: Calculation factor of the bearing}}
  n: {unit: 1/min, original: 1000, one_of: [500, 630, 750, 900, 1000, 1200, 1450, 1800], label: {de: Drehzahl, en: Speed}}
  L_low:
    unit: h
    original: 1000
    range: [0.36 * L_10h, 1.3 * L_10h]
    step: 250
    symbol: L_min
    label: {de: Kürzeste gewünschte Lebensdauer, en: Shortest life wanted}
  L_high:
    unit: h
    original: 1800
    formula: 1.8 * L_low
    digits: 2
    symbol: L_max
    label: {de: Längste gewünschte Lebensdauer, en: Longest life wanted}
steps:
  relative_axial_load:
    formula: bearings.relative_axial_load(f_0, F_a_given, C_0)
    points: 1
    range: [0, null]
    symbol: q
    intro: {de: "**Äquivalente Belastung**", en: "**Equivalent load**"}
    label: {de: Eingangswert der Tabelle, en: Value with which to enter the table}
    mistakes:
      - formula: F_a_given / C_0
        hint: {de: In dieser Tabelle gehört $f_0$ zum Eingangswert., en: In this table $f_0$ is a part of the entry.}
      - formula: f_0 * F_a_given / C
        hint: {de: Sie haben die beiden Tragzahlen verwechselt., en: You have mixed up the two load ratings.}
  q_1:
    formula: bearings.entry_below(relative_axial_load)
    tolerance: exact
    label: {de: Nächstkleinerer Tabellenwert, en: Next smaller table entry}
  q_2:
    formula: bearings.entry_above(relative_axial_load)
    tolerance: exact
    label: {de: Nächstgrößerer Tabellenwert, en: Next greater table entry}
  e:
    formula: bearings.interpolated_e(relative_axial_load)
    points: 1
    range: [0, 1]
    label: {de: Grenzwert für das Lastverhältnis, en: Limit of the load ratio}
    note:
      de: Mit den Werten der beiden Zeilen ist $e = e_1 + (e_2 - e_1)\,(q - q_1)/(q_2 - q_1)$.
      en: With the values of the two rows, $e = e_1 + (e_2 - e_1)\,(q - q_1)/(q_2 - q_1)$.
    mistakes:
      - formula: bearings.interpolated_e(F_a_given / C_0)
        hint: {de: In dieser Tabelle gehört $f_0$ zum Eingangswert., en: In this table $f_0$ is a part of the entry.}
      - formula: bearings.interpolated_e(q_1)
        hint: {de: Das ist der Wert einer Tabellenzeile. Interpolieren Sie., en: That is the value of a table row. Interpolate.}
      - formula: bearings.interpolated_e(q_2)
        hint: {de: Das ist der Wert einer Tabellenzeile. Interpolieren Sie., en: That is the value of a table row. Interpolate.}
  load_ratio:
    formula: F_a_given / F_r_given
    points: 0.5
    range: [0, null]
    symbol: v
    label: {de: "Lastverhältnis, Axial- durch Radiallast", en: "Load ratio, axial over radial load"}
  X:
    formula: bearings.radial_factor(load_ratio, e)
    tolerance: exact
    points: 0.5
    range: [0, 1]
    label: {de: Radialfaktor für dieses Lastverhältnis, en: Radial factor for this load ratio}
    mistakes:
      - formula: 1 if load_ratio > e else 0.56
        hint: {de: Vergleichen Sie das Lastverhältnis mit dem Grenzwert., en: Compare the load ratio with its limit.}
  Y:
    formula: bearings.axial_factor(load_ratio, e, bearings.interpolated_y(relative_axial_load))
    tolerance: [1 %, '0.005']
    points: 1
    range: [0, 3]
    label: {de: Axialfaktor für dieses Lastverhältnis, en: Axial factor for this load ratio}
    note:
      de: Bis zum Grenzwert ist $Y = 0$. Oberhalb wird $Y$ wie $e$ zwischen den beiden Zeilen interpoliert.
      en: Up to the limit, $Y = 0$. Above it, $Y$ is interpolated between the two rows as $e$ is.
    mistakes:
      - formula: 0 if load_ratio > e else bearings.interpolated_y(relative_axial_load)
        hint: {de: Vergleichen Sie das Lastverhältnis mit dem Grenzwert., en: Compare the load ratio with its limit.}
      - formula: bearings.axial_factor(load_ratio, e, bearings.interpolated_y(F_a_given / C_0))
        hint: {de: In dieser Tabelle gehört $f_0$ zum Eingangswert., en: In this table $f_0$ is a part of the entry.}
      - formula: bearings.axial_factor(load_ratio, e, bearings.interpolated_y(q_1))
        hint: {de: Das ist der Wert einer Tabellenzeile. Interpolieren Sie., en: That is the value of a table row. Interpolate.}
      - formula: bearings.axial_factor(load_ratio, e, bearings.interpolated_y(q_2))
        hint: {de: Das ist der Wert einer Tabellenzeile. Interpolieren Sie., en: That is the value of a table row. Interpolate.}
  P:
    unit: N
    formula: bearings.equivalent_load(X, F_r_given, Y, F_a_given)
    points: 1
    label: {de: Dynamisch äquivalente Belastung, en: Equivalent dynamic load}
    mistakes:
      - formula: F_r_given
        hint: {de: Die Axiallast darf hier nicht wegfallen., en: The axial load may not be left out here.}
  L_10:
    formula: bearings.rating_life(C, P, 3)
    millions: true
    points: 1
    range: [0, null]
    intro: {de: "**Lebensdauer**", en: "**Life**"}
    label: {de: Nominelle Lebensdauer in Millionen Umdrehungen, en: Basic rating life in millions of revolutions}
    mistakes:
      - formula: bearings.rating_life(C, P, 10 / 3)
        hint: {de: Sie haben den Exponenten für Rollenlager verwendet., en: You have used the exponent for roller bearings.}
      - formula: bearings.rating_life(C_0, P, 3)
        hint: {de: Sie haben die beiden Tragzahlen verwechselt., en: You have mixed up the two load ratings.}
  L_10h:
    unit: h
    formula: bearings.running_time(L_10, n)
    points: 1
    label: {de: Nominelle Lebensdauer in Betriebsstunden, en: Basic rating life in hours of running}
    mistakes:
      - formula: bearings.running_time(bearings.rating_life(C, P, 10 / 3), n)
        hint: {de: Sie haben den Exponenten für Rollenlager verwendet., en: You have used the exponent for roller bearings.}
      - formula: bearings.running_time(bearings.rating_life(C, F_r_given, 3), n)
        hint: {de: Die Axiallast darf hier nicht wegfallen., en: The axial load may not be left out here.}
  in_range:
    formula: L_low <= L_10h <= L_high
    points: 1
    label: {de: "Liegt die Lebensdauer im gewünschten Bereich?", en: "Does the life lie in the wanted range?"}
    mistakes:
      - formula: L_low <= L_10h
        hint: {de: Der Bereich hat auch eine obere Grenze., en: The range has an upper end too.}
require:
  - 0.3 < relative_axial_load < 6
  # Far enough from both rows that leaving out the interpolation shows.
  - 0.8 * q_1 + 0.2 * q_2 < relative_axial_load < 0.2 * q_1 + 0.8 * q_2
  - clear(load_ratio, e, 12 [%])
  - F_a_given < C_0 / 2 and P < C / 2
  - 1000 [h] < L_10h < 40000 [h]
  - clear(L_10h, L_low, 6 [%]) and clear(L_10h, L_high, 6 [%])
parts:
  other_arrangement:
    kind: short-answer
    intro: {de: "**Alternativen**", en: "**Alternatives**"}
    label:
      de: Nennen Sie eine andere Lageranordnung als die Fest-Los-Lagerung.
      en: Name a bearing arrangement other than the locating/non-locating one.
    ideas:
      - de: [angestellte Lagerung, angestellt|Anstellung|Stützlagerung|Traglagerung, O-Anordnung, X-Anordnung, O|X,
          Trag-Stütz-Lagerung, Stütz-Traglagerung]
        en: [adjusted arrangement, adjusted|opposed|preloaded, O|X, back-to-back, face-to-face,
          cross-located|cross-locating]
      - de: [schwimmende Lagerung, schwimmend]
        en: [floating arrangement, floating bearing arrangement]
    wrong:
      - de: [Fest-Los-Lagerung, Fest-Los, Festlager|Loslager]
        en: [locating floating, locating non-locating, fixed floating]
        hint: {de: Gefragt ist eine andere Anordnung., en: Another arrangement is asked for.}
    harmless: [als Alternative,
      Frage|Lagerung|Lager|Anordnung|Lageranordnung|Alternative|andere|zwei|Kegelrollenlager|Schrägkugellager,
      Welle|sogenannte|gegeneinander|anordnen|angeordnet|lagern|gelagert,
      arrangement|bearing|pair|configuration|mounting|mounted|alternative|another|two|shaft|called,
      tapered|taper roller, angular contact, ball]
    model: {de: Eine angestellte Lagerung in O-Anordnung., en: An adjusted pair in O arrangement.}
    explanation:
      de: >-
        Neben der Fest-Los-Lagerung gibt es die angestellte Lagerung, in O- oder X-Anordnung, und die schwimmende
        Lagerung.
      en: >-
        Besides a locating and a floating bearing, there are the adjusted arrangement, in O or X, and the floating
        arrangement.
  arrangement_merits:
    kind: matching
    label:
      de: Welche Lagerung hat welchen Vorteil?
      en: Which way of supporting a shaft has which advantage?
    columns:
      adjusted: {de: "zwei Schräglager, gegeneinander verspannt", en: two angular bearings braced against each other}
      loose: {de: "zwei Radiallager, zwischen denen die Welle axiales Spiel hat", en: two radial bearings that leave the shaft axial play}
      located: {de: ein Festlager und ein Loslager, en: one locating and one floating bearing}
    rows:
      - {label: {de: spielfrei und kippsteif, en: free of play and stiff against tilting}, key: adjusted}
      - {label: {de: am einfachsten und billigsten, en: simplest and cheapest}, key: loose}
      - label: {de: führt auch eine lange Welle mit großer Wärmedehnung, en: locates even a long shaft that expands much}
        key: located
    explanation:
      de: >-
        Bei der angestellten Lagerung werden zwei Schrägkugel- oder Kegelrollenlager gegeneinander eingestellt. In
        O-Anordnung liegen die Druckmittelpunkte außen: Die Stützbasis ist breit und die Lagerung kippsteif. In
        X-Anordnung liegen sie innen, was zu Lasten zwischen den Lagern passt, aber weniger kippsteif ist. Die
        schwimmende Lagerung ist einfach und billig, lässt der Welle aber axiales Spiel.
      en: >-
        In an adjusted arrangement, two angular contact or tapered roller bearings are set against each other. In the
        O arrangement their pressure centres lie outside, which gives a wide support that is stiff against tilting. In
        the X arrangement they lie inside, which suits loads between the bearings but is less stiff. A floating
        arrangement is simple and cheap, but leaves the shaft some axial play.
  other_bearing:
    kind: short-answer
    label:
      de: >-
        Das Festlager soll künftig große Axiallasten in beiden Richtungen tragen. Nennen Sie eine dafür geeignete
        andere Lagerbauart.
      en: >-
        In future the locating bearing is to carry large axial loads both ways. Name another type of bearing that
        suits this.
    ideas:
      # One single-row angular contact or tapered roller bearing holds one way only, so a person judges the bare name.
      - de: [zweireihiges|zwei|2|Paar|paarweise|gepaart Schrägkugellager|Kegelrollenlager,
          Schrägkugellager|Kegelrollenlager O|X Anordnung, Vierpunktlager, Pendelrollenlager,
          zweiseitig|beidseitig Axiallager|Axialrillenkugellager, Kreuzrollenlager]
        en: [double row angular contact bearing, double|two|pair|paired|matched angular contact,
          double|two|pair|paired|matched tapered|taper roller, four-point, four-point contact, "4-point",
          spherical roller, double direction thrust]
    wrong:
      - de: [Nadellager, Zylinderrollenlager]
        en: [needle bearing, needle roller, cylindrical roller]
        hint:
          de: Diese Bauart trägt allein keine großen Axiallasten.
          en: "On its own, that type carries no large axial loads."
    harmless: [ersetzen|ersetzt|replace|Lager|Bauart|Lagerbauart|Festlager|zweireihig|zwei|2|Paar|paarweise|gepaart,
      doppelt|angestellt|wirkend|geeignet|eignet|einbauen|eingebaut|O|X|Anordnung|Axiallast|Axialkraft,
      Richtung|tragen|trägt|aufnehmen|QJ, große Axiallast|Axialkraft,
      bearing|ball|type|pair|paired|two|double|row|suitable|suit|arrangement|set|matched|fit|carry|directions,
      back-to-back, face-to-face, axial load|force, large axial load|force]
    model: {de: Ein zweireihiges Schrägkugellager., en: A double-row angular contact ball bearing.}
    explanation:
      de: >-
        Geeignet sind etwa ein zweireihiges Schrägkugellager oder ein Paar Kegelrollenlager; ein einzelnes einreihiges
        trägt axial nur in einer Richtung. Ein Zylinderrollen- oder
        Tonnenlager taugt nur zusammen mit einem eigenen Axiallager.
      en: >-
        A double-row angular contact ball bearing or a pair of tapered roller bearings would suit; one single-row bearing
        carries axial load one way only. A cylindrical or
        barrel roller bearing will do only together with a separate thrust bearing.
  bearing_change:
    kind: short-answer
    label:
      de: Nennen Sie eine Folge dieses Wechsels für die Konstruktion.
      en: Name one consequence of that change for the design.
    ideas:
      - de: [andere Abmessungen,
          andere|neue|geänderte|größere Abmessungen|Maße|Anschlussmaße|Einbaumaße|Durchmesser|Breite,
          mehr Bauraum|Platz|Einbauraum|Platzbedarf|Raum, breiter,
          Abmessungen|Maße|Bauraum|Lagersitz|Sitz|Schulter|Absatz|Gehäuse|Welle|Deckel|Bohrung|Einbauraum|Anschlussmaße anpassen|angepasst|Anpassung|ändern|geändert|Änderung|umkonstruieren|verändert,
          größeres|schwereres Lager, größeres|längeres Gehäuse|Lagersitz, Abmessungen|Bauraum|Platzbedarf]
        en: [other dimensions, other|different|new|larger dimensions|size|width|diameter|seat|housing, more space|room,
          wider,
          dimensions|size|seat|shoulder|housing|shaft|cover|bore change|adapt|redesign|modify|adjust|modification,
          larger|heavier bearing]
      - de: [Spiel einstellen, Spiel|Lagerluft|Lagerspiel|Vorspannung einstellen|eingestellt|Einstellung, teurer,
          höhere Kosten|Aufwand|Reibung|Montageaufwand|Preis, anstellen|angestellt|vorspannen|vorgespannt,
          aufwendige|aufwändige|schwierige|komplizierte Montage|Einbau, zwei Lager, paarweise]
        en: [set the clearance, clearance|play|preload set|adjust|adjustment, dearer|expensive|costly|preloaded,
          more expensive|costly, higher cost|friction|price, complex|difficult|harder assembly|mounting,
          more complex|difficult assembly|mounting, two bearings, pair]
      - de: [höhere Tragzahl, höhere Tragzahl|Tragfähigkeit|Lebensdauer]
        en: [higher load rating, higher rating|capacity|life]
    harmless: [Lager|Lagerung|Konstruktion|Folge|nötig|notwendig|erforderlich|neu|axial|Montage|Einbau|Gehäuse|Welle,
      Lagersitz|Schulter|Festlager|Wechsel|baut|einbauen|eingebaut|eventuell|genau|Kegelrollenlager, Schrägkugellager,
      bearing|design|consequence|necessary|new|axial|assembly|mounting|during|housing|shaft|seat|shoulder|load,
      carefully]
    model: {de: Der Lagersitz muss angepasst werden., en: The seat must be adapted.}
    explanation:
      de: >-
        Die Abmessungen sind andere, sodass Sitze und Schultern an Welle und Gehäuse zu ändern sind. Bei einem
        Lagerpaar ist außerdem das Spiel einzustellen.
      en: >-
        The dimensions differ, so the seats and shoulders of shaft and housing have to change. A pair also needs its
        clearance set.
