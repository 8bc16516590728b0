# How the editor shows each key. Words are pairs: German, then English. `width` is in twelfths.
ExerciseSpec:
  format: {hide: true}
  id: {hide: true}
  title: {label: [Titel, Title]}
  text:
    label: [Aufgabentext, Task]
    long: true
    hint: ['{F} zeigt den Wert der Angabe F, $F_A$ setzt eine Formel.', '{F} shows the value of the given F, and $F_A$ sets a formula.']
  givens:
    label: [Angaben, Givens]
    add: [Angabe, Given]
    example: F
    hint: [Ein fester Wert oder ein Bereich mit Schrittweite. Aus dem Bereich zieht jede Person eigene Zahlen., 'A fixed value, or a range with a step from which each student gets her own numbers.']
  steps:
    label: [Rechenschritte, Steps]
    add: [Schritt, Step]
    example: sigma
    hint: [Ein Schritt mit Punkten wird gefragt. Folgefehler und Lösungsweg entstehen von selbst., A step with points is asked. Follow-through and the worked solution come by themselves.]
  require:
    label: [Bedingungen, Conditions]
    example: sigma < R_e; d < D
    hint: ['Was für alle gezogenen Zahlen gelten muss, durch Semikolon getrennt.', 'What must hold for all numbers drawn, separated by semicolons.']
  parts: {label: [Weitere Fragen, Other questions], stem: q}
  topic: {label: [Thema, Topic], completes: topic, width: 6}
  figure:
    label: [Abbildung aus der Sammlung, Figure from the library]
    completes: figure
    width: 6
    hint: [Sie zeichnet sich aus den Angaben., It draws itself from the givens.]
  tables: {label: [Normtabellen, Standard tables], completes: table, more: true}
  own_tables:
    label: [Eigene Tabellen, Your own tables]
    add: [Tabelle, Table]
    stem: table
    hint: ['Formeln schlagen darin nach: steels.R_m(steel).', 'Formulas look values up in them: steels.R_m(steel).']
    more: true
  minus_points: {label: [Minuspunkte bei Wahr/Falsch, Minus points for true/false], more: true}
  shuffle: {label: [Weitere Fragen mischen, Shuffle the other questions], more: true}
  stages: {label: [Etappen eines Projekts, Stages of a project], add: [Etappe, Stage], more: true}
  sketch: {label: [Skizzen aus den eigenen Antworten, Sketches from her own answers], completes: figure, more: true}
QuantitySpec:
  label: {label: [Bezeichnung, Label]}
  unit: {label: [Einheit, Unit], completes: unit, width: 3}
  symbol: {label: [Formelzeichen, Symbol], hint: ['Sonst der Name: delta_S wird zu δ mit Index S.', 'Otherwise the name: delta_S becomes δ with the index S.'], more: true}
  digits: {label: [Gültige Ziffern, Significant digits], width: 4, more: true}
  options: {label: [Wörter für Textwerte, Words for text values], of: {label: [Wortlaut, Wording]}, more: true}
  notation: {label: [Schreibweise, Notation], hint: ['Komplexe Zahlen: polar oder i. Listen: column, row oder series. Terme: factorised, expanded, with-constant.', 'Complex numbers: polar or i. Lists: column, row or series. Expressions: factorised, expanded, with-constant.'], width: 4, more: true}
  hidden: {label: [Verborgene Hilfsgröße, Hidden helper], more: true}
GivenSpec:
  label: {width: 6}
  unit: {}
  original: {label: [Wert, Value], width: 3}
  range: {label: [Bereich, Range], width: 6}
  step: {label: [Schrittweite, Step size], width: 3}
  one_of: {label: [Einer von diesen Werten, One of these values], example: 10; 12; 16, more: true}
  normal: {label: ['Normalverteilt: Mittelwert, Standardabweichung', 'Normal: mean, standard deviation'], width: 6, more: true}
  size: {label: [Anzahl der Zahlen, How many numbers], example: '3', hint: ['3 zieht eine Liste oder einen Vektor, 2; 2 eine Matrix.', '3 draws a list or a vector, and 2; 2 a matrix.'], width: 6, more: true}
  distinct: {label: [Lauter verschiedene Zahlen, All numbers different], more: true}
  formula: {label: [Berechnet aus, Computed from], more: true}
  values: {label: [Spalte einer eigenen Tabelle, Column of your own table], width: 9, more: true}
  by: {label: [Zeile aus, Row from], completes: name, width: 3, more: true}
  hand_over: {label: [Ersatzwert für den Schritt, Hand-over value for the step], completes: name, width: 6, more: true}
  variable:
    label: [Freie Variable, Free variable]
    hint: [Sie bleibt in Termen stehen wie das x in f(x)., It stays in expressions like the x of f(x).]
    words: {real: [reelle Zahl, real number], whole: [ganze Zahl, whole number]}
    width: 4
    more: true
  listed: {label: [Unter der Aufgabe aufführen, List it under the task], more: true}
StepSpec:
  label: {width: 9}
  formula: {label: [Formel, Formula], width: 7, example: F / A}
  unit: {}
  points: {label: [Punkte, Points], width: 2}
  tolerance: {label: [Toleranz, Tolerance], example: 1 %, hint: ['Etwa 2 %, 0,02 mm oder exact.', 'Such as 2 %, 0.02 mm or exact.'], more: true}
  mistakes: {label: [Typische Fehler, Typical mistakes], add: [Fehler, Mistake], more: true}
  hints: {label: [Tipps beim Üben, Hints in practice], add: [Tipp, Hint], more: true}
  intro: {label: [Text davor, Text above it], more: true}
  note: {label: [Anmerkung in der Lösung, Remark in the solution], more: true}
  accept: {label: [Auch richtige Formeln, Formulas that are right too], more: true}
  range: {label: [Physikalisch möglich, Physically possible], width: 6, more: true}
  margin: {label: [Abstand zur Grenze, Margin to a limit], example: 3 %, width: 6, more: true}
  original: {label: [Wert im Beispiel, Value in the example], width: 4, more: true}
  choose: {label: [Freie Wahl, Open choice], hint: [Die Formel ist dann nur eine gültige Wahl., The formula is then just one valid choice.], more: true}
  between: {label: [Gleichung lösen zwischen, Solve the equation between], hint: [Die Formel ist dann eine Gleichung mit diesem Schritt als Unbekannter., The formula is then an equation with this step as its unknown.], width: 6, more: true}
  up_to: {label: [Eindeutig bis auf, Unique up to], hint: ['Winkel: turn, half-turn. Vektoren: multiple, positive-multiple, sign. Intervalle: ends. Terme: constant, factor.', 'Angles: turn, half-turn. Vectors: multiple, positive-multiple, sign. Intervals: ends. Expressions: constant, factor.'], width: 4, more: true}
  angular: {label: [Kreisfrequenz, Angular frequency], more: true}
  millions: {label: [Anzahl in Millionen, Count in millions], more: true}
TableSpec:
  title: {label: [Titel, Title], hint: [Steht über der gedruckten Tabelle., Stands above the printed table.]}
  rows: {label: [Zeilen, Rows], long: true, hint: ['Aus der Tabellenkalkulation einfügen, mit Kopfzeile wie „R_m in MPa“.', 'Paste from a spreadsheet, with a header such as "R_m in MPa".']}
  lookup: {label: [Zwischen zwei Zahlen, Between two numbers], hint: ['Genau treffen, interpolieren oder die nächste Zeile nehmen.', 'Match exactly, interpolate or take the next row.'], width: 6}
  by: {label: [Spalten zum Nachschlagen, Columns to look up by], hint: [Sonst die erste Spalte., Otherwise the first column.], width: 6, more: true}
  cells: {label: [Werte einer Kreuztabelle, Entries of a cross table], example: ei in µm, hint: [Die Kopfzeile ist dann der zweite Schlüssel., The header is then the second key.], width: 6, more: true}
  decimal: {label: [Dezimalzeichen, Decimal sign], hint: ['Nur nötig, wo 1.200 beides sein kann.', 'Needed only where 1.200 could be either.'], width: 6, more: true}
  words: {label: [Übersetzungen, Translations], of: {label: [Wortlaut, Wording]}, hint: [Für Überschriften und Texte in der Tabelle., For headings and texts in the table.], more: true}
  note: {label: [Anmerkung, Note], hint: [Steht unter der Tabelle., Stands below the table.], more: true}
MistakeSpec:
  formula: {label: [Falsche Formel, Wrong formula]}
  hint: {label: [Hinweis, Hint]}
ChooseSpec:
  one_of: {label: [Zur Auswahl, On offer], width: 6}
  table: {label: [Aus der Tabelle, From the table], completes: table, width: 6}
  conditions: {label: [Bedingungen der Wahl, Conditions of the choice], add: [Bedingung, Condition], stem: c}
ConditionSpec:
  formula: {label: [Bedingung, Condition], width: 9}
  label: {label: [In Worten, In words]}
StageSpec:
  title: {label: [Titel, Title], width: 9}
  first: {label: [Erster Schritt, First step], completes: name, width: 3}
  text: {label: [Aufgabentext, Task], long: true}
  figure: {label: [Abbildung, Figure], completes: figure, width: 6}
  tables: {label: [Normtabellen, Standard tables], completes: table, width: 6}
