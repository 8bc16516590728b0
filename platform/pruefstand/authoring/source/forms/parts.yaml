ShortAnswerSpec:
  _: {one: [Freitext, Free text]}
  label: {}
  points: {}
  model: {label: [Musterantwort, Model answer]}
  ideas: {label: [Kerngedanken, Key ideas], add: [Gedanke, Idea], hint: [Ohne Kerngedanken bewertet ein Mensch., 'Without key ideas, a person marks it.']}
  need: {label: [Davon nötig, How many are needed], width: 4}
  wrong: {label: [Falsche Gedanken, Wrong ideas], add: [Gedanke, Idea], more: true}
  harmless: {label: [Unschädliche Wörter, Harmless words], example: Getriebe; laufen; gear; run, more: true}
  connected: {label: [Ein Gedanke darf den anderen begründen, One idea may explain another], more: true}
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
