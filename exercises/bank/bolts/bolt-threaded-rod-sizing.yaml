format: 1
id: bolt-threaded-rod-sizing
topic: bolts
title: {de: Gewindestange als Zuganker, en: Threaded rod as a tie}
text:
  de: |
    Eine Gewindestange der Festigkeitsklasse {property_class} dient als Zuganker. Sie hat auf ganzer Länge
    Regelgewinde und trägt die ruhende Kraft {F}. Gesucht sind das kleinste Gewinde, das dabei nicht fließt, und
    die Verlängerung der Stange, die schließlich eingebaut wird.

    Rechnen Sie ohne Sicherheitsfaktor, mit den Nennwerten der Festigkeitsklasse und sowohl für die Spannung
    als auch für die Verlängerung mit dem Spannungsquerschnitt.
  en: |
    A threaded rod of property class {property_class} serves as a tie. It has a coarse thread from end to end
    and carries a static force of {F}. You are to find the smallest thread that does not yield, and the
    elongation of the rod that is fitted in the end.

    Use no safety factor, take the nominal values of the property class, and work with the stress area for
    both the stress and the elongation.
figure: threaded_rod
tables: [threads.coarse]
givens:
  F:
    unit: kN
    original: 100
    range: [0.2 * A_S_chosen * R_p02, 0.62 * A_S_chosen * R_p02]
    step: 1
    label: {de: Zugkraft, en: Tensile force}
  property_class:
    original: '10.9'
    one_of: ['4.8', '5.6', '8.8', '10.9', '12.9']
    label: {de: Festigkeitsklasse, en: Property class}
  l: {unit: mm, original: 500, range: [300, 1500], step: 50, label: {de: Belastete Länge, en: Loaded length}}
  thread_given:
    original: M24
    one_of: [M12, M16, M20, M20, M24, M24]
    hand_over: thread
    label: {de: Gewinde der eingebauten Stange, en: Thread of the rod that is fitted}
  E: {unit: N/mm^2, original: 210000, label: {de: Elastizitätsmodul, en: Modulus of elasticity}}
steps:
  R_p02:
    unit: N/mm^2
    symbol: {de: 'R_p0,2', en: R_p0.2}
    formula: threads.yield_strength(property_class)
    points: 1
    label: {de: Streckgrenze, en: Yield strength}
    mistakes:
      - formula: threads.tensile_strength(property_class)
        hint:
          de: Das ist die Zugfestigkeit. Für die Streckgrenze zählt auch die zweite Zahl der Klasse.
          en: That is the tensile strength. For the yield strength the second number of the class counts too.
  A_S_req:
    unit: mm^2
    symbol: {de: A_S_erf, en: A_S_req}
    formula: bolt_sizing.required_area(F, R_p02)
    points: 1
    label: {de: Erforderlicher Spannungsquerschnitt, en: Required stress area}
    mistakes:
      - formula: F / threads.tensile_strength(property_class)
        hint:
          de: Sie haben gegen Bruch ausgelegt. Die Stange soll aber schon nicht fließen.
          en: You have sized against fracture, but the rod must not even yield.
  thread_min:
    formula: threads.smallest(A_S_req)
    points: 1
    label:
      de: Kleinstes ausreichendes Gewinde, wenn alle Größen der Tabelle erlaubt sind
      en: Smallest thread that suffices if every size of the table is allowed
    note:
      de: Das ist die erste Größe der Tabelle, deren Spannungsquerschnitt {A_S_req} erreicht.
      en: It is the first size of the table whose stress area reaches {A_S_req}.
  thread:
    formula: threads.first_choice(thread_min)
    points: 1
    label:
      de: Kleinstes ausreichendes Gewinde, wenn nur Größen erster Wahl erlaubt sind (kein M14)
      en: Smallest thread that suffices if only first-choice sizes are allowed (no M14)
    mistakes:
      - formula: thread_min
        hint: {de: Diese Größe gehört nicht zur ersten Wahl., en: This is not a first-choice size.}
  A_S_chosen:
    unit: mm^2
    symbol: A_S
    formula: threads.stress_area(thread_given)
    label: {de: Spannungsquerschnitt der eingebauten Stange, en: Stress area of the rod that is fitted}
    mistakes:
      - formula: sections.circle_area(threads.diameter(thread_given))
        hint:
          de: Sie haben mit dem Nenndurchmesser gerechnet. Das Gewinde schwächt die Stange auf ganzer Länge.
          en: You have used the nominal diameter. The thread weakens the rod along its whole length.
      - formula: sections.circle_area(threads.core_diameter(thread_given))
        hint:
          de: Sie haben mit dem Kernquerschnitt gerechnet. Verlangt ist der Spannungsquerschnitt.
          en: You have used the core area. The task asks for the stress area.
  delta:
    unit: mm/N
    formula: bolts.compliance(l, E, A_S_chosen)
    points: 1
    intro:
      de: Eingebaut wird eine Stange {thread_given}. Rechnen Sie mit dieser Größe weiter.
      en: The rod that is fitted has the thread {thread_given}. Continue with this size.
    label: {de: Nachgiebigkeit der Stange, en: Compliance of the rod}
  f:
    unit: mm
    formula: bolts.length_change(delta, F)
    points: 1
    label: {de: Elastische Verlängerung, en: Elastic elongation}
require:
  - threads.diameter(thread) < threads.diameter(thread_given)
parts:
  table_values:
    kind: choice
    multiple: true
    label:
      de: Auf welche Werte der Gewindetabelle stützt sich Ihre Rechnung?
      en: Which values of the thread table does your calculation rest on?
    options:
      - {label: {de: $A_S$ des kleinsten ausreichenden Gewindes, en: $A_S$ of the smallest thread that suffices}, right: true}
      - {label: {de: $A_S$ der eingebauten Stange, en: $A_S$ of the rod that is fitted}, right: true}
      - label: {de: $d_3$ des kleinsten ausreichenden Gewindes, en: $d_3$ of the smallest thread that suffices}
        hint: {de: Der Kern allein unterschätzt die Tragkraft., en: The core alone understates the strength.}
      - label: {de: $d_2$ der eingebauten Stange, en: $d_2$ of the rod that is fitted}
      - label: {de: $P$ der eingebauten Stange, en: $P$ of the rod that is fitted}
    explanation:
      de: Gebraucht wird nur die Spalte $A_S$, zuerst für die Wahl von {thread_min} und dann bei {thread_given} für die Nachgiebigkeit.
      en: Only the column $A_S$ is needed, first to choose {thread_min} and then at {thread_given} for the compliance.
