format: 1
id: bolt-door-hinge
topic: bolts
title: {de: Bänder einer Stahltür, en: Hinges of a steel door}
text:
  de: |
    Eine Stahltür von {m} hängt ruhig an zwei Bändern, die senkrecht übereinander sitzen. Weil die Bänder nie
    genau auf Maß montiert sind, nimmt nur eines von ihnen die senkrechte Kraft auf. Jedes Band ist mit {z}
    Schrauben befestigt. Sie stehen rechtwinklig zur Türebene und tragen die Kraft des Bandes zu gleichen
    Teilen. Momente am einzelnen Band bleiben außer Acht.

    Bestimmen Sie die Kräfte und wählen Sie mit der Überschlagstabelle die Schrauben für das höher belastete
    Band. Nehmen Sie nur Größen erster Wahl (M16 statt M14, M30 statt M27).
  en: |
    A steel door of {m} hangs at rest on two hinges, one straight above the other. As hinges are never fitted
    exactly to size, only one of them takes the vertical force. Each hinge is fixed by {z} screws. They stand
    at right angles to the plane of the door and carry equal shares of the hinge's force. Disregard moments on
    the single hinge.

    Find the forces, and choose the screws for the more heavily loaded hinge with the rough-sizing table. Take
    first-choice sizes only (M16 in place of M14, M30 in place of M27).
figure: door_hinges
tables: [bolt_sizing.rough, bolt_sizing.load_steps, bolt_sizing.tightening_steps]
givens:
  m: {unit: kg, original: 150, range: [80, 380], step: 10, label: {de: Masse der Tür, en: Mass of the door}}
  g: {unit: m/s^2, original: 9.81, label: {de: Fallbeschleunigung, en: Acceleration of gravity}}
  h: {unit: mm, original: 1600, range: [1300, 1900], step: 50, label: {de: Abstand der Bänder, en: Distance between the hinges}}
  a:
    unit: mm
    original: 500
    range: [425, 700]
    step: 25
    label: {de: Abstand des Schwerpunkts von der Drehachse, en: Distance from the hinge line to the centre of gravity}
  z: {original: 2, one_of: [2, 3, 4], label: {de: Schrauben je Band, en: Screws on each hinge}}
  tightening:
    original: simple-driver
    one_of: [torque-wrench, simple-driver]
    label: {de: Anziehverfahren, en: Tightening method}
    options:
      torque-wrench: {de: Drehmomentschlüssel, en: torque wrench}
      simple-driver: {de: einfacher Drehschrauber, en: simple power driver}
  property_class:
    original: '8.8'
    one_of: ['8.8', '8.8', '10.9', '12.9']
    label: {de: Festigkeitsklasse, en: Property class}
  l: {unit: mm, original: 30, one_of: [25, 30, 35, 40], label: {de: Länge der Schrauben, en: Length of the screws}}
steps:
  F_G: {unit: N, formula: m * g, points: 1, label: {de: Gewichtskraft der Tür, en: Weight of the door}}
  F_x:
    unit: N
    formula: F_G * a / h
    points: 2
    label: {de: Betrag der waagerechten Kraft an einem Band, en: Size of the horizontal force on one hinge}
    note:
      de: Die waagerechten Kräfte beider Bänder bilden ein Kräftepaar, das dem Moment der Gewichtskraft das Gleichgewicht hält.
      en: The horizontal forces of the two hinges form a couple that balances the moment of the weight.
    mistakes:
      - formula: F_G * h / a
        hint: {de: Die Hebelarme sind vertauscht., en: The lever arms are swapped.}
  F_res:
    unit: N
    formula: hypot(F_G, F_x)
    points: 1
    label: {de: Resultierende Kraft am höher belasteten Band, en: Resultant force on the more heavily loaded hinge}
    mistakes:
      - formula: F_G + F_x
        hint:
          de: Die beiden Kräfte stehen rechtwinklig zueinander. Ihre Beträge lassen sich nicht einfach addieren.
          en: The two forces are at right angles. Their sizes cannot simply be added.
      - formula: hypot(F_G / 2, F_x)
        hint: {de: Die Bänder teilen sich die senkrechte Kraft nicht., en: The hinges do not share the vertical force.}
  F_Q:
    unit: N
    formula: F_res / z
    points: 1
    label: {de: Kraft je Schraube an diesem Band, en: Force on each screw of that hinge}
    mistakes:
      - formula: F_res
        hint: {de: Die Schrauben eines Bandes teilen sich dessen Kraft., en: The screws of a hinge share its force.}
  F_row:
    unit: N
    symbol: {de: F_Start, en: F_start}
    formula: bolt_sizing.starting_row(F_Q)
    tolerance: exact
    margin: 4 %
    points: 1
    label: {de: Tabellenkraft der Startzeile, en: Table force of the starting row}
    mistakes:
      - formula: bolt_sizing.starting_row(F_res)
        hint: {de: Die Tabelle gilt für die Kraft einer einzelnen Schraube., en: The table is for the force on a single screw.}
  F_M_min:
    unit: N
    formula: bolt_sizing.row_for_load(F_row, 'transverse')
    tolerance: exact
    points: 1
    label: {de: Kleinste Montagevorspannkraft nach der Tabelle, en: Least assembly preload from the table}
    note:
      de: Die Kraft liegt in der Türebene, also quer zu den Schrauben. Reibung muss sie übertragen, darum geht es vier Zeilen weiter.
      en: The force lies in the plane of the door, across the screws. Friction must carry it, hence four rows further on.
    mistakes:
      - formula: F_row
        hint:
          de: Es fehlen die Schritte für den Lastfall. Wie steht die Kraft zur Schraubenachse?
          en: The steps for the load case are missing. How does the force lie to the screw's axis?
      - formula: bolt_sizing.row_for_load(F_row, 'static-eccentric')
        hint: {de: Die Kraft wirkt nicht längs der Schraubenachse., en: The force does not act along the screw's axis.}
  F_M_max:
    unit: N
    formula: bolt_sizing.row_for_tightening(F_M_min, tightening)
    tolerance: exact
    points: 1
    label: {de: Größte Montagevorspannkraft nach der Tabelle, en: Greatest assembly preload from the table}
    mistakes:
      - formula: F_M_min
        hint: {de: Die Streuung des Anziehverfahrens ist noch nicht berücksichtigt., en: The scatter of the tightening method is not yet allowed for.}
  thread:
    formula: threads.first_choice(bolt_sizing.thread_in_row(F_M_max, property_class))
    points: 1
    label: {de: Gewinde, en: Thread}
    note:
      de: Lesen Sie in der Zeile {F_M_max} unter der Klasse {property_class} ab; M14 wird zu M16.
      en: Read the row {F_M_max} under class {property_class}; M14 becomes M16.
    mistakes:
      - formula: bolt_sizing.thread_in_row(F_M_max, property_class)
        hint: {de: Diese Größe gehört nicht zur ersten Wahl., en: This is not a first-choice size.}
      - formula: bolt_sizing.thread_in_row(bolt_sizing.row_for_tightening(bolt_sizing.starting_row(F_res), tightening), property_class)
        hint:
          de: Gehen Sie mit der Kraft einer einzelnen Schraube in die Tabelle, und denken Sie an die Schritte für den Lastfall.
          en: Enter the table with the force on a single screw, and remember the steps for the load case.
require:
  # No hinge hangs on M3.
  - F_M_max >= 6300 [N]
parts:
  higher_load:
    kind: choice
    after: F_x
    label: {de: "Welches Band ist höher belastet?", en: "Which hinge has the higher load?"}
    options:
      - {label: {de: "das Band, das zusätzlich die senkrechte Kraft aufnimmt", en: the hinge that takes the vertical force of the door as well}, right: true}
      - label: {de: "immer das obere, weil die Tür an ihm zieht", en: "always the upper one, as the door pulls on it"}
        hint: {de: Vergleichen Sie die Beträge der waagerechten Kräfte., en: Compare the sizes of the horizontal forces.}
      - label: {de: "immer das untere, weil die Tür dagegen drückt", en: "always the lower one, as the door pushes on it"}
        hint: {de: Vergleichen Sie die Beträge der waagerechten Kräfte., en: Compare the sizes of the horizontal forces.}
      - label: {de: "keines, denn beide Kräfte sind gleich groß", en: "neither, as both forces are of the same size"}
        hint: {de: Das gilt nur für die waagerechten Anteile., en: That holds only for the horizontal parts.}
    explanation:
      de: Waagerecht tragen beide Bänder {F_x}. An einem kommt die ganze Gewichtskraft hinzu.
      en: Horizontally both hinges carry {F_x}. At one of them the whole weight comes on top.
  worse_hinge:
    kind: choice
    after: F_res
    shuffle: false
    label:
      de: Ist es für die Schrauben ungünstiger, wenn das obere oder wenn das untere Band das Gewicht trägt?
      en: Is it worse for the screws if the upper or if the lower hinge carries the weight?
    options:
      - label: {de: "Es ist ungünstiger, wenn das obere trägt.", en: It is worse if the upper one carries it.}
        hint: {de: "Werden die Schrauben hier längs ihrer Achse gezogen?", en: "Are the screws pulled along their axis here?"}
      - label: {de: "Es ist ungünstiger, wenn das untere trägt.", en: It is worse if the lower one carries it.}
      - {label: {de: Beide Fälle sind gleich ungünstig., en: Both cases are equally bad.}, right: true}
    explanation:
      de: Die waagerechte Kraft wechselt nur ihre Richtung. Die Resultierende ist in beiden Fällen gleich groß und wirkt quer zu den Schrauben.
      en: The horizontal force only changes its direction. In both cases the resultant has the same size and acts across the screws.
  designation:
    kind: designation
    label:
      de: Verwendet werden {l} lange Sechskantschrauben mit Gewinde bis zum Kopf (ISO 4017). Geben Sie ihre Bezeichnung mit Abmessungen und Festigkeitsklasse an.
      en: The screws are fully threaded hexagon screws (ISO 4017), {l} long. Give their designation with dimensions and property class.
    name: {de: Sechskantschraube, en: Hexagon head screw}
    fields:
      - {type: standard, label: {de: Norm, en: Standard}, key: [ISO 4017, DIN 933], optional: true}
      - {type: thread, label: {de: Gewinde, en: Thread}, before: '-', formula: thread}
      - {type: number, label: {de: Länge, en: Length}, before: x, formula: l, unit: mm}
      - {type: class, label: {de: Festigkeitsklasse, en: Property class}, before: '-', formula: property_class}
    explanation:
      de: Die Reihenfolge ist Norm, Gewinde × Länge in mm, Festigkeitsklasse.
      en: The order is standard, thread × length in mm, property class.
  free_body:
    kind: drawing
    label:
      de: Schneiden Sie die Tür frei. Zeichnen Sie die Kräfte auf die Tür in ihrer wirklichen Richtung.
      en: Draw the free-body diagram of the door, with the forces on it in their true directions.
    points: 2
    x: {high: 12}
    y: {high: 9}
    same_scale: true
    scenery:
      door: {points: 4 | 0.6; 8 | 0.6; 8 | 8.4; 4 | 8.4, style: area}
      hinges: {points: 4 | 2; 4 | 7, style: dot}
      centre: {points: 6 | 4.5, style: dot, label: $S$}
    items:
      weight: {label: {de: Gewichtskraft, en: Weight}, tool: arrow, model: 6 | 4.5; 6 | 2.7}
      upper:
        label: {de: Waagerechte Kraft am oberen Band, en: Horizontal force at the upper hinge}
        tool: arrow
        model: 4 | 7; 2.2 | 7
        hint:
          de: Die Tür will oben vom Rahmen wegkippen.
          en: The door tends to tip away from the frame at the top.
      lower:
        label: {de: Waagerechte Kraft am unteren Band, en: Horizontal force at the lower hinge}
        tool: arrow
        model: 4 | 2; 5.8 | 2
        hint:
          de: Die beiden waagerechten Kräfte bilden ein Kräftepaar.
          en: The two horizontal forces form a couple.
      vertical:
        label: {de: Senkrechte Kraft an einem Band, en: Vertical force at one hinge}
        tool: arrow
        model: 4 | 2; 4 | 3.8
        also: 4 | 7; 4 | 8.8
    explanation:
      de: 'Ein Band trägt das Gewicht. Dessen Moment hält ein Kräftepaar: oben zum Rahmen hin, unten von ihm weg.'
      en: >-
        One hinge carries the weight. A couple holds its moment: towards the frame at the top, and away from it at
        the bottom.
