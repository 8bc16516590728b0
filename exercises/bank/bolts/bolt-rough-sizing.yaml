format: 1
id: bolt-rough-sizing
topic: bolts
title: {de: Überschlägige Wahl einer Durchsteckschraube, en: Rough sizing of a through bolt}
text:
  de: |
    Für einen ersten Entwurf sollen zwei Stahlplatten mit einer Sechskantschraube ISO 4014 der
    Festigkeitsklasse {property_class} und einer Mutter verbunden werden, ohne Scheiben. Die Betriebskraft zieht
    parallel zur Schraubenachse und erreicht höchstens {F_Ao}.

    Wählen Sie das Gewinde mit der Überschlagstabelle. Beginnen Sie bei der ersten Tabellenkraft, die größer
    ist als die größte Betriebskraft, und nehmen Sie nur Größen erster Wahl (M16 statt M14). Legen Sie danach die
    Länge der Schraube fest.
  en: |
    In a first design, two steel plates are to be joined by one ISO 4014 hexagon bolt of property class
    {property_class} and a nut, without washers. The working load pulls parallel to the bolt's axis and reaches
    {F_Ao} at most.

    Choose the thread with the rough-sizing table. Start at the first table force that is greater than the
    greatest working load, and take first-choice sizes only (M16 in place of M14). Then settle the length of
    the bolt.
figure: plates_to_bolt
tables: [bolt_sizing.rough, bolt_sizing.load_steps, bolt_sizing.tightening_steps, threads.nuts_and_bolts, bolt_sizing.lengths]
givens:
  F_scale: {unit: kN, one_of: [5, 8, 13, 20, 32, 50], hidden: true}
  F_Ao:
    unit: kN
    original: 16
    range: [0.8 * F_scale, 1.25 * F_scale]
    step: 0.5
    label: {de: Größte Betriebskraft, en: Greatest working load}
  F_Au:
    unit: kN
    original: 4
    range: [F_Ao if is_static else 0.15 * F_Ao, F_Ao if is_static else 0.5 * F_Ao]
    step: 0.5
    label: {de: Kleinste Betriebskraft, en: Least working load}
  load_case:
    original: dynamic-centric
    one_of: [static-centric, dynamic-centric, dynamic-centric, static-eccentric, dynamic-eccentric]
    label: {de: Lastfall, en: Load case}
    options:
      static-centric: {de: ruhend und mittig, en: static and centric}
      dynamic-centric: {de: schwingend und mittig, en: dynamic and centric}
      static-eccentric: {de: ruhend und außermittig, en: static and eccentric}
      dynamic-eccentric: {de: schwingend und außermittig, en: dynamic and eccentric}
  tightening:
    original: torque-wrench
    one_of: [angle-or-yield-controlled, torque-wrench, simple-driver]
    label: {de: Anziehverfahren, en: Tightening method}
    options:
      angle-or-yield-controlled: {de: drehwinkelgesteuert, en: angle-controlled}
      torque-wrench: {de: Drehmomentschlüssel, en: torque wrench}
      simple-driver: {de: einfacher Drehschrauber, en: simple power driver}
  property_class:
    original: '8.8'
    one_of: ['8.8', '10.9', '12.9']
    label: {de: Festigkeitsklasse, en: Property class}
  l_K:
    unit: mm
    original: 60
    range: [2 * threads.diameter(thread), 6 * threads.diameter(thread)]
    step: 2
    label: {de: Dicke beider Platten zusammen, en: Thickness of both plates together}
  overhang:
    original: 2
    one_of: [2, 3]
    symbol: n_P
    label: {de: "Überstand über die Mutter, in Steigungen", en: "Projection beyond the nut, in pitches"}
steps:
  is_static: {formula: "load_case == 'static-centric' or load_case == 'static-eccentric'", hidden: true}
  F_row:
    unit: N
    symbol: {de: F_Start, en: F_start}
    formula: bolt_sizing.starting_row(F_Ao)
    # A load that lies exactly on a row may start there too.
    accept: [bolt_sizing.starting_row(0.999 * F_Ao)]
    tolerance: exact
    points: 1
    label: {de: Tabellenkraft der Startzeile, en: Table force of the starting row}
    note:
      de: Liegt die Betriebskraft genau auf einer Tabellenkraft, so wird auch der Start in dieser Zeile anerkannt.
      en: If the working load equals a table force, starting in that very row is accepted too.
    mistakes:
      - formula: bolt_sizing.starting_row(F_Ao if is_static else (F_Ao - F_Au) / 2)
        hint:
          de: Maßgebend ist die größte Betriebskraft und nicht ihr Ausschlag.
          en: What counts is the greatest working load and not its amplitude.
  F_M_min:
    unit: N
    formula: bolt_sizing.row_for_load(F_row, load_case)
    tolerance: exact
    points: 1
    label: {de: Kleinste Montagevorspannkraft nach der Tabelle, en: Least assembly preload from the table}
    mistakes:
      - formula: F_row
        hint: {de: Es fehlen die Schritte für den Lastfall., en: The steps for the load case are missing.}
  F_M_max:
    unit: N
    formula: bolt_sizing.row_for_tightening(F_M_min, tightening)
    tolerance: exact
    points: 1
    label: {de: Größte Montagevorspannkraft nach der Tabelle, en: Greatest assembly preload from the table}
    mistakes:
      - formula: F_M_min
        hint: {de: Es fehlen die Schritte für das Anziehverfahren., en: The steps for the tightening method are missing.}
  thread:
    formula: threads.first_choice(bolt_sizing.thread_in_row(F_M_max, property_class))
    points: 2
    label: {de: Gewinde, en: Thread}
    note:
      de: Es steht in der Zeile {F_M_max} unter der Klasse {property_class}. An die Stelle von M14 tritt M16.
      en: It stands in the row {F_M_max} under class {property_class}. M16 takes the place of M14.
    mistakes:
      - formula: bolt_sizing.thread_in_row(F_M_max, property_class)
        hint: {de: Diese Größe gehört nicht zur ersten Wahl., en: This is not a first-choice size.}
      - formula: threads.first_choice(bolt_sizing.thread_in_row(F_row, property_class))
        hint:
          de: Sie haben in der Startzeile abgelesen. Lastfall und Anziehverfahren führen weiter nach unten.
          en: You have read the starting row. Load case and tightening method lead further down.
  m: {unit: mm, formula: threads.nut_height(thread), label: {de: Mutterhöhe, en: Nut height}}
  P: {unit: mm, formula: threads.pitch(thread), label: {de: Steigung, en: Pitch}}
  l_req:
    unit: mm
    symbol: {de: l_erf, en: l_req}
    formula: bolt_sizing.required_length(l_K, m, overhang, P)
    points: 1
    intro:
      de: Die Schraube soll um mindestens {overhang} Steigungen aus der Mutter ragen. Nehmen Sie die kürzeste genormte Länge, die das erfüllt und die es für dieses Gewinde gibt.
      en: The bolt is to project from the nut by at least {overhang} pitches. Take the shortest standard length that does so and that exists for this thread.
    label: {de: Rechnerische Mindestlänge, en: Least length by calculation}
    mistakes:
      - formula: l_K + m
        hint: {de: Es fehlt der Überstand über die Mutter., en: The projection beyond the nut is missing.}
      - formula: l_K + overhang * P
        hint: {de: Die Schraube muss auch durch die Mutter reichen., en: The bolt must reach through the nut too.}
  l:
    unit: mm
    formula: bolt_sizing.standard_length(l_req, thread)
    tolerance: exact
    margin: 1 %
    points: 1
    label: {de: Genormte Länge, en: Standard length}
    note:
      de: Es gilt die nächste Länge der Normreihe, mindestens aber die kürzeste Schraube {thread}.
      en: Take the next length of the standard series, but no less than the shortest {thread} bolt.
    mistakes:
      - formula: bolt_sizing.next_length(l_req)
        hint:
          de: So kurz gibt es die Schraube ISO 4014 mit diesem Gewinde nicht.
          en: The ISO 4014 bolt is not made this short with this thread.
require:
  - bolt_sizing.starting_row(0.96 * F_Ao) == bolt_sizing.starting_row(1.04 * F_Ao)
  # M6 to M24.
  - 16 [kN] <= F_M_max <= (250 [kN] if property_class == '12.9' else 160 [kN])
  - l <= bolt_sizing.longest_bolt(thread)
  - l - bolt_sizing.threaded_length(thread, l) < l_K
parts:
  designation:
    kind: designation
    points: 2
    label:
      de: Geben Sie die Normbezeichnung der Schraube an, mit Abmessungen und Festigkeitsklasse.
      en: Give the standard designation of the bolt, with dimensions and property class.
    name: {de: Sechskantschraube, en: Hexagon head bolt}
    fields:
      - {type: standard, label: {de: Norm, en: Standard}, key: [ISO 4014, DIN 931], optional: true}
      - {type: thread, label: {de: Gewinde, en: Thread}, before: '-', formula: thread}
      - {type: number, label: {de: Länge, en: Length}, before: x, formula: l, unit: mm}
      - {type: class, label: {de: Festigkeitsklasse, en: Property class}, before: '-', formula: property_class}
    explanation:
      de: Auf die Norm folgen Gewinde × Länge und die Festigkeitsklasse. Die Länge zählt ab der Kopfauflage und steht ohne Einheit.
      en: The standard is followed by thread × length and the property class. The length counts from under the head and has no unit.
