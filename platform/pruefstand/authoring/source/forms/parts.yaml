# The answer kinds. `_` names a kind, and `tick` shows a key as a tick until it holds a formula.
PartSpec:
  label: {label: [Frage, Question], width: 7}
  points: {label: [Punkte, Points], width: 2}
  explanation: {label: [Erklärung in der Lösung, Explanation in the solution], more: true}
  hints: {label: [Tipps beim Üben, Hints in practice], add: [Tipp, Hint], more: true}
  intro: {label: [Text davor, Text above it], more: true}
  figure: {label: [Abbildung, Figure], completes: figure, width: 6, more: true}
  after: {label: [Nach dem Schritt, After the step], completes: name, width: 6, more: true}
ChoiceSpec:
  _: {one: [Auswahl, Choice]}
  label: {}
  points: {}
  multiple: {label: [Mehrere Antworten sind richtig, Several options are right]}
  options: {label: [Antworten, Options], add: [Antwort, Option]}
  shuffle: {label: [Antworten mischen, Shuffle the options], more: true}
  base_credit: {label: [Anteil ohne Kreuz, Credit before any tick], width: 4, more: true}
OptionSpec:
  label: {label: [Antwort, Option], width: 9}
  right: {label: [richtig, right], tick: true, width: 3}
  hint: {label: [Hinweis, Hint], more: true}
  credit: {label: [Anteil der Punkte, Share of the points], width: 4, more: true}
TrueFalseSpec:
  _: {one: [Wahr/Falsch, True/false]}
  label: {hide: true}
  points: {}
  wordings: {label: [Fassungen, Wordings], add: [Aussage, Claim], hint: [Jede Person erhält eine davon., Each student gets one of them.]}
WordingSpec:
  claim: {label: [Aussage, Claim], width: 9}
  key: {label: [wahr, 'true'], tick: true, width: 3}
  explanation: {label: [Erklärung, Explanation], more: true}
_RowsSpec:
  label: {}
  points: {}
  columns: {label: [Spalten, Columns], add: [Spalte, Column], stem: c, of: {label: [Wortlaut, Wording]}}
  rows: {label: [Zeilen, Rows], add: [Zeile, Row]}
  shuffle: {label: [Zeilen mischen, Shuffle the rows], more: true}
TableSpec:
  _: {one: [Tabelle, Table]}
MatchingSpec:
  _: {one: [Zuordnung, Matching]}
RowSpec:
  label: {label: [Zeile, Row], width: 9}
  key: {label: [Richtige Spalte, Right column], example: c1, width: 3}
  formula: {label: [Spalte aus einer Formel, Column from a formula], more: true}
  hint: {label: [Hinweis, Hint], more: true}
  weight: {label: [Gewicht, Weight], width: 3, more: true}
FormulaSpec:
  _: {one: [Formel, Formula]}
  label: {}
  points: {}
  symbol: {label: [Linke Seite, Left side], width: 3}
  key: {label: [Richtige Formel, Right formula], width: 9}
  symbols: {label: [Erlaubte Zeichen, Symbols to use], add: [Zeichen, Symbol]}
  accept: {label: [Auch richtige Formeln, Formulas that are right too], more: true}
  mistakes: {label: [Typische Fehler, Typical mistakes], add: [Fehler, Mistake], more: true}
  values: {label: [Zahlen aus der Aufgabe, Numbers from the exercise], of: {label: [Formel, Formula]}, more: true}
SymbolSpec:
  label: {label: [Bedeutung, Meaning], width: 9}
  range: {label: [Probewerte, Values to probe], width: 6, more: true}
  formula: {label: [Folgt aus, Follows from], more: true}
  also: {label: [Andere Schreibweisen, Other spellings], more: true}
WrongFormulaSpec:
  formula: {label: [Falsche Formel, Wrong formula]}
  hint: {label: [Hinweis, Hint]}
DesignationSpec:
  _: {one: [Normbezeichnung, Designation]}
  label: {}
  points: {}
  name: {label: [Benennung des Teils, Name of the part]}
  fields: {label: [Felder, Fields], add: [Feld, Field]}
FieldSpec:
  label: {label: [Feld, Field], width: 4}
  type:
    label: [Art, Type]
    width: 4
    words: {standard: [Norm, Standard], thread: [Gewinde, Thread], number: [Zahl, Number], class: [Festigkeitsklasse, Property class], code: [Kürzel, Code], bearing: [Lager, Bearing]}
  key: {label: [Richtig ist, Right is], width: 4}
  formula: {label: [Aus einer Formel, From a formula], width: 9, more: true}
  unit: {label: [Einheit, Unit], completes: unit, width: 3, more: true}
  before: {label: [Zeichen davor, Sign before it], example: x, width: 4, more: true}
  at_least: {label: [Mindestens, At least], width: 4, more: true}
  at_most: {label: [Höchstens, At most], width: 4, more: true}
  candidates: {label: [Kandidaten, Candidates], more: true}
  condition: {label: [Bedingung für Kandidaten, Condition on a candidate], more: true}
  unlisted: {label: [Andere Werte, Other values], words: {wrong: [sind falsch, are wrong], review: [prüft ein Mensch, go to review]}, width: 6, more: true}
  optional: {label: [Darf fehlen, May be left out], more: true}
  hint: {label: [Hinweis, Hint], more: true}
ShortAnswerSpec:
  _: {one: [Freitext, Free text]}
  label: {}
  points: {}
  model: {label: [Musterantwort, Model answer]}
  ideas: {label: [Kerngedanken, Key ideas], add: [Gedanke, Idea], hint: [Ohne Kerngedanken bewertet ein Mensch., 'Without key ideas, a person marks it.']}
  need: {label: [Davon nötig, How many are needed], width: 4}
  wrong: {label: [Falsche Gedanken, Wrong ideas], add: [Gedanke, Idea], more: true}
  groups: {label: [Gruppen von Gedanken, Groups of ideas], add: [Gruppe, Group], more: true}
IdeaSpec:
  de: {label: [Deutsche Wendungen, German phrases], example: leiser; ruhiger Lauf, width: 6}
  en: {label: [Englische Wendungen, English phrases], example: quieter; smooth running, width: 6}
WrongIdeaSpec:
  hint: {label: [Hinweis, Hint]}
GroupSpec:
  label: {label: [Gruppe, Group], width: 9}
  need: {label: [Nötig, Needed], width: 3}
  cues: {label: [Stichwörter der Gruppe, Cues of the group]}
  ideas: {label: [Kerngedanken, Key ideas], add: [Gedanke, Idea]}
WordSpec:
  _: {one: [Lücke, Gap]}
  label: {}
  points: {}
  answers: {label: [Antworten, Answers], add: [Antwort, Answer]}
  match_case: {label: [Groß- und Kleinschreibung zählt, Letter case counts], more: true}
WordingRule:
  text: {label: [Antwort, Answer], width: 9}
  credit: {label: [Anteil, Credit], width: 3}
  hint: {label: [Hinweis, Hint], more: true}
NumberSpec:
  _: {one: [Zahl mit Stufen, Graded number]}
  label: {}
  points: {}
  formula: {label: [Formel, Formula], width: 6}
  unit: {label: [Einheit, Unit], completes: unit, width: 3}
  tolerance: {label: [Toleranz, Tolerance], example: 1 %, width: 3}
  rules: {label: [Stufen, Rules], add: [Stufe, Rule]}
  units: {label: [Eigene Einheiten, Units of your own], of: {label: [Größe, Size]}, more: true}
  bare_credit: {label: [Anteil ohne Einheit, Credit without a unit], width: 4, more: true}
NumberRule:
  value: {label: [Wert, Value], width: 6}
  tolerance: {label: [Toleranz, Tolerance], example: 1 %, width: 3}
  credit: {label: [Anteil, Credit], width: 3}
  between: {label: [Zwischen, Between], more: true}
  hint: {label: [Hinweis, Hint], more: true}
