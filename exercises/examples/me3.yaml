format: 1
id: me3
topic: fits
title: {de: ISO-Passung, en: ISO fit}
text:
  de: |
    Eine Bohrung H7 mit dem Nennmaß {D} nimmt eine Welle {shaft} auf. Bestimmen Sie die Passung.
    Ein Übermaß zählt als negatives Spiel.
  en: |
    An H7 bore with a nominal size of {D} takes a {shaft} shaft. Work out the fit.
    An interference counts as a negative clearance.
own_tables:
  grades:
    title: {de: Grundtoleranzen, en: Standard tolerances}
    rows: |
      Nennmaß in mm; IT6 in µm; IT7 in µm
      über 18 bis 30; 13; 21
      über 30 bis 50; 16; 25
      über 50 bis 80; 19; 30
    words:
      Nennmaß: {de: Nennmaß, en: Nominal size}
  shafts:
    title: {de: Untere Abmaße der Wellen, en: Lower deviations of shafts}
    cells: ei in µm
    rows: |
      Nennmaß in mm; g6; k6; p6
      über 18 bis 30; −20; +2; +22
      über 30 bis 50; −25; +2; +26
      über 50 bis 80; −29; +2; +32
    words:
      Nennmaß: {de: Nennmaß, en: Nominal size}
givens:
  D: {unit: mm, original: 40, range: [20, 78], step: 2, label: {de: Nennmaß, en: Nominal size}}
  shaft: {original: k6, one_of: [g6, k6, p6], label: {de: Toleranzklasse der Welle, en: Tolerance class of the shaft}}
steps:
  ES: {unit: µm, formula: grades.IT7(D), label: {de: Oberes Abmaß der Bohrung, en: Upper deviation of the bore}}
  ei: {unit: µm, formula: "shafts.ei(D, shaft)", label: {de: Unteres Abmaß der Welle, en: Lower deviation of the shaft}}
  es: {unit: µm, formula: ei + grades.IT6(D), label: {de: Oberes Abmaß der Welle, en: Upper deviation of the shaft}}
  D_max:
    unit: mm
    formula: D + ES
    tolerance: exact
    points: 1
    label: {de: Höchstmaß der Bohrung, en: Upper limit of the bore}
    mistakes:
      - formula: D + grades.IT6(D)
        hint: {de: Die Bohrung hat den Toleranzgrad 7., en: The bore has the tolerance grade 7.}
  S_max: {unit: µm, formula: ES - ei, tolerance: exact, points: 1, label: {de: Höchstspiel, en: Largest clearance}}
  S_min:
    unit: µm
    formula: -es
    tolerance: exact
    points: 1
    label: {de: Mindestspiel, en: Smallest clearance}
    note: {de: Das untere Abmaß einer H-Bohrung ist null., en: The lower deviation of an H bore is zero.}
  fit:
    formula: "'clearance' if S_min >= 0 else 'interference' if S_max <= 0 else 'transition'"
    points: 1
    label: {de: Art der Passung, en: Kind of fit}
    options:
      clearance: {de: Spielpassung, en: clearance fit}
      transition: {de: Übergangspassung, en: transition fit}
      interference: {de: Übermaßpassung, en: interference fit}
parts:
  designation:
    kind: designation
    label: {de: Geben Sie die Passung normgerecht an., en: Write the designation of the fit.}
    fields:
      - {type: number, label: {de: Nennmaß, en: Nominal size}, formula: D, unit: mm}
      - {type: code, label: {de: Bohrung, en: Bore}, key: H7}
      - {type: code, label: {de: Welle, en: Shaft}, formula: shaft, before: /}
    explanation:
      de: Auf das Nennmaß folgen die Toleranzklassen, die der Bohrung groß und die der Welle klein geschrieben.
      en: The nominal size is followed by the tolerance classes, the bore's in capitals and the shaft's in lower case.
