format: 1
id: bolt-differential-thread
topic: bolts
title: {de: Stellschraube mit zwei Gewinden, en: Adjusting screw with two threads}
text:
  de: |
    Eine Stellschraube trägt zwei rechtsgängige Regelgewinde: {thread_head} am Kopf und {thread_tip} an der
    Spitze. Dazwischen liegt ein dünner, glatter Schaft. Jedes Gewinde läuft in einer eigenen Platte. Die
    Platten sind so geführt, dass sie sich längs der Schraube verschieben, aber nicht mitdrehen können.
  en: |
    An adjusting screw has two right-hand coarse threads: {thread_head} at the head and {thread_tip} at the
    tip. A thin, plain shank lies between them. Each thread runs in a plate of its own. The plates are guided
    so that they can slide along the screw but cannot turn with it.
figure: differential_screw
tables: [threads.coarse]
givens:
  thread_head:
    original: M16
    formula: >-
      'M10' if thread_tip == 'M8' else 'M12' if thread_tip == 'M10' else 'M16' if thread_tip == 'M12'
      else 'M20' if thread_tip == 'M16' else 'M24'
    label: {de: Gewinde am Kopf, en: Thread at the head}
  thread_tip:
    original: M12
    one_of: [M8, M10, M12, M16, M20]
    label: {de: Gewinde an der Spitze, en: Thread at the tip}
  d_shank:
    unit: mm
    symbol: d_T
    original: 9
    range: [0.72 * threads.core_diameter(thread_tip), 0.95 * threads.core_diameter(thread_tip)]
    step: 0.5
    label: {de: Durchmesser des Schafts, en: Diameter of the shank}
  property_class:
    original: '12.9'
    one_of: ['8.8', '10.9', '12.9']
    label: {de: Festigkeitsklasse, en: Property class}
  delta_S:
    unit: mm/N
    original: 5.0e-6
    # A steel shank of 7 to 18 diameters.
    range: ["7 * d_shank / (210000 [N/mm^2] * A_shank)", "18 * d_shank / (210000 [N/mm^2] * A_shank)"]
    step: 0.1e-6
    label: {de: Nachgiebigkeit der Schraube zwischen den Platten, en: Compliance of the screw between the plates}
  s_given:
    unit: mm
    symbol: {de: s_Ersatz, en: s_sub}
    original: 0.1
    one_of: [0.1, 0.15]
    label:
      de: Ersatzwert, falls Sie den Weg je Umdrehung nicht finden
      en: Substitute, in case you do not find the travel per turn
  sense:
    original: clockwise
    one_of: [clockwise, anticlockwise]
    listed: false
    label: {de: Drehsinn, en: Sense of turning}
    options:
      clockwise: {de: im Uhrzeigersinn, en: clockwise}
      anticlockwise: {de: gegen den Uhrzeigersinn, en: anticlockwise}
steps:
  P_head:
    unit: mm
    symbol: P_1
    formula: threads.pitch(thread_head)
    tolerance: exact
    label: {de: Steigung am Kopf, en: Pitch at the head}
  P_tip:
    unit: mm
    symbol: P_2
    formula: threads.pitch(thread_tip)
    tolerance: exact
    label: {de: Steigung an der Spitze, en: Pitch at the tip}
  direction:
    formula: "'still' if P_head == P_tip else 'apart' if (P_head > P_tip) == (sense == 'clockwise') else 'together'"
    points: 1
    label:
      de: Die Schraube wird, auf den Kopf gesehen, {sense} gedreht. Was tun die Platten?
      en: Seen from its head, the screw is turned {sense}. What do the plates do?
    options:
      together: {de: Sie nähern sich einander., en: They move closer together.}
      still: {de: Sie behalten ihren Abstand., en: They keep their distance.}
      apart: {de: Sie entfernen sich voneinander., en: They move further apart.}
    note:
      de: Im Uhrzeigersinn rückt die Schraube um $P_1$ durch die Platte am Kopf vor und nimmt die andere Platte mit. Diese kommt ihr auf ihrem Gewinde nur um $P_2$ entgegen, also wächst der Abstand. Andersherum gedreht, schrumpft er.
      en: Turned clockwise, the screw advances by $P_1$ through the plate at its head and takes the other plate along. That plate climbs back along its thread by only $P_2$, so the distance grows. Turned the other way, it shrinks.
    mistakes:
      - formula: "'together' if sense == 'clockwise' else 'apart'"
        hint:
          de: Halten Sie in Gedanken die Platte am Kopf fest. Wohin und wie weit rückt die Schraube, und wie weit wandert die andere Platte auf ihr?
          en: Think of the plate at the head as held still. Which way and how far does the screw move, and how far does the other plate travel along it?
  s:
    unit: mm
    formula: threads.differential_travel(P_head, P_tip)
    points: 1
    label: {de: Betrag der Abstandsänderung je Umdrehung, en: Size of the change of distance per turn}
    mistakes:
      - formula: P_head + P_tip
        hint:
          de: Die Wege addieren sich nur bei einem Rechts- und einem Linksgewinde.
          en: The travels add up only with one right-hand and one left-hand thread.
  dF:
    unit: kN
    symbol: ΔF
    formula: s / delta_S
    accept: [dF_fallback]
    points: 1
    intro:
      de: |
        Nun werden die starren Platten fest miteinander verbunden. Die Schraube ist zunächst kraftfrei und wird
        dann so gedreht, dass ihr Schaft auf Zug kommt. Nehmen Sie an, dass sie bis zur Nennzugfestigkeit
        linear-elastisch bleibt, und lassen Sie die Torsion außer Acht. Nur wenn Ihnen der Weg je Umdrehung fehlt,
        rechnen Sie mit dem Ersatzwert {s_given}.
      en: |
        Now the rigid plates are fixed to each other. The screw starts free of load and is then turned the way
        that puts its shank in tension. Assume that it stays linear-elastic up to its nominal tensile strength,
        and disregard torsion. Only if you lack the travel per turn, use the substitute {s_given}.
    label: {de: Zuwachs der Schraubenkraft je Umdrehung, en: Gain in screw force per turn}
  A_shank:
    unit: mm^2
    symbol: A_T
    formula: sections.circle_area(d_shank)
    label: {de: Querschnitt des Schafts, en: Cross-section of the shank}
    mistakes:
      - formula: threads.stress_area(thread_tip)
        hint:
          de: Die Schraube bricht an ihrer dünnsten Stelle, und die liegt nicht im Gewinde.
          en: The screw breaks where it is thinnest, and that is not in the thread.
  R_m:
    unit: N/mm^2
    formula: threads.tensile_strength(property_class)
    label: {de: Zugfestigkeit, en: Tensile strength}
    mistakes:
      - formula: threads.yield_strength(property_class)
        hint:
          de: An der Streckgrenze beginnt die Schraube erst zu fließen. Gefragt ist der Bruch.
          en: At its yield strength the screw only begins to yield. The task asks about fracture.
  F_break:
    unit: kN
    symbol: F_B
    formula: R_m * A_shank
    points: 2
    label: {de: Bruchkraft der Schraube, en: Breaking force of the screw}
  turns:
    symbol: n
    formula: F_break / dF
    accept: [turns_fallback]
    range: [0, null]
    points: 1
    label: {de: "Umdrehungen bis zum Bruch, nicht auf eine ganze Zahl gerundet", en: "Turns until fracture, not rounded to a whole number"}
    note:
      de: Eine wirkliche Schraube fließt vor dem Bruch und hält darum mehr Umdrehungen aus.
      en: A real screw yields before it breaks, and so survives more turns.
  whole_turns:
    symbol: {de: n_ganz, en: n_whole}
    formula: ceil(turns)
    accept: [ceil(turns_fallback)]
    tolerance: exact
    margin: 4 %
    points: 1
    label:
      de: Während der wievielten Umdrehung bricht die Schraube?
      en: During which turn does the screw break? Give its number.
    mistakes:
      - formula: floor(turns)
        hint: {de: Am Ende dieser Umdrehung hält die Schraube noch., en: At the end of that turn the screw still holds.}
  dF_fallback:
    unit: kN
    symbol: {de: ΔF_Ersatz, en: ΔF_sub}
    formula: s_given / delta_S
    label: {de: "Nur mit dem Ersatzwert: Zuwachs je Umdrehung", en: "With the substitute only: gain per turn"}
  turns_fallback:
    symbol: {de: n_Ersatz, en: n_sub}
    formula: F_break / dF_fallback
    label: {de: "Nur mit dem Ersatzwert: Umdrehungen bis zum Bruch", en: "With the substitute only: turns until fracture"}
require:
  - turns > 0.6
parts:
  table_values:
    kind: choice
    multiple: true
    label:
      de: Welche Werte der Gewindetabelle braucht die ganze Rechnung?
      en: Which values of the thread table does the whole calculation need?
    options:
      - {label: {de: "$P$ von {thread_head}", en: "$P$ of {thread_head}"}, right: true}
      - {label: {de: "$P$ von {thread_tip}", en: "$P$ of {thread_tip}"}, right: true}
      - label: {de: "$d_2$ von {thread_head}", en: "$d_2$ of {thread_head}"}
      - label: {de: "$d_2$ von {thread_tip}", en: "$d_2$ of {thread_tip}"}
      - label: {de: "$A_S$ von {thread_head}", en: "$A_S$ of {thread_head}"}
        hint: {de: "Wo ist die Schraube am dünnsten?", en: "Where is the screw thinnest?"}
    explanation:
      de: In die Rechnung gehen nur die beiden Steigungen {P_head} und {P_tip} ein. Die Bruchkraft folgt aus dem Schaft, der dünner ist als beide Gewindekerne.
      en: Only the two pitches, {P_head} and {P_tip}, enter the calculation. The breaking force follows from the shank, which is thinner than the core of either thread.
  other_case:
    kind: true-false
    after: s
    wordings:
      - claim:
          de: Wären beide Gewinde linksgängig, so würden sich die Platten bei derselben Drehung einander nähern.
          en: If both threads were left-handed, the same turn would bring the plates closer together.
        key: true
        explanation: {de: "Beide Wege kehren sich um, also auch ihre Differenz.", en: "Both travels are reversed, and so is their difference."}
      - claim:
          de: Wären beide Gewinde linksgängig, so würden sich die Platten bei derselben Drehung voneinander entfernen.
          en: If both threads were left-handed, the same turn would move the plates further apart.
        key: false
        explanation: {de: "Beide Wege kehren sich um, die Platten nähern sich also.", en: "Both travels are reversed, so the plates come closer."}
      - claim:
          de: Wäre nur das Gewinde an der Spitze linksgängig, so würden sich die Platten bei derselben Drehung voneinander entfernen.
          en: If only the thread at the tip were left-handed, the same turn would move the plates further apart.
        key: true
        explanation: {de: Die Schraube rückt vor und schiebt die zweite Platte noch von sich weg., en: The screw advances and pushes the second plate away from itself as well.}
      - claim:
          de: Wäre nur das Gewinde am Kopf linksgängig, so würden sich die Platten bei derselben Drehung voneinander entfernen.
          en: If only the thread at the head were left-handed, the same turn would move the plates further apart.
        key: false
        explanation: {de: Die Schraube weicht zurück und zieht die zweite Platte noch zu sich heran., en: The screw backs out and draws the second plate towards itself as well.}
      - claim:
          de: Hätte das Gewinde am Kopf die kleinere der beiden Steigungen, so würden sich die Platten bei derselben Drehung einander nähern.
          en: If the thread at the head had the smaller of the two pitches, the same turn would bring the plates closer together.
        key: true
        explanation: {de: "Die zweite Platte käme der Schraube weiter entgegen, als diese vorrückt.", en: The second plate would climb back by more than the screw advances.}
      - claim:
          de: Hätte das Gewinde am Kopf die kleinere der beiden Steigungen, so würden sich die Platten bei derselben Drehung voneinander entfernen.
          en: If the thread at the head had the smaller of the two pitches, the same turn would move the plates further apart.
        key: false
        explanation: {de: "Die zweite Platte käme der Schraube weiter entgegen, als diese vorrückt.", en: The second plate would climb back by more than the screw advances.}
