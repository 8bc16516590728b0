format: 1
id: ma3
topic: mathematics
title: {de: Nullstellen und eine Ungleichung, en: Roots and an inequality}
text:
  de: |
    Das Polynom $p(x) = \var{p}$ hat nur ganzzahlige Nullstellen. Bestimmen Sie diese, zerlegen Sie $p$ in
    Linearfaktoren, und lösen Sie die Ungleichung $p(x) \ge 0$.
  en: |
    All roots of the polynomial $p(x) = \var{p}$ are whole numbers. Find them, split $p$ into linear factors, and
    solve the inequality $p(x) \ge 0$.
givens:
  x: {variable: real, range: [-6, 6]}
  r: {original: [-2, 1, 3], range: [-4, 4], step: 1, size: 3, distinct: true, hidden: true}
  p: {formula: "expand((x - r[1]) * (x - r[2]) * (x - r[3]))", symbol: p(x), listed: false}
steps:
  N:
    formula: zeros(p, x)
    points: 2
    label: {de: Menge der Nullstellen, en: Set of roots}
    note:
      de: Eine Nullstelle findet man durch Probieren, die anderen nach einer Polynomdivision.
      en: Find one root by trial, and the others after polynomial division.
  factors:
    formula: from_roots(N, x)
    notation: factorised
    symbol: p(x)
    points: 1
    label: {de: Zerlegung in Linearfaktoren, en: Factorised form}
    mistakes:
      - formula: (x + r[1]) * (x + r[2]) * (x + r[3])
        hint: {de: Jeder Faktor muss an seiner Nullstelle null werden., en: Each factor must vanish at its root.}
  L:
    formula: inequality(factors, x, '>=')
    points: 2
    label: {de: Lösungsmenge von $p(x) \ge 0$, en: Solution set of $p(x) \ge 0$}
    note:
      de: Rechts der größten Nullstelle ist $p$ positiv, und an jeder Nullstelle wechselt das Vorzeichen.
      en: Right of the largest root $p$ is positive, and it changes sign at each root.
    mistakes:
      - formula: inequality(factors, x, '<=')
        hint: {de: Prüfen Sie das Vorzeichen für große x., en: Check the sign for large x.}
