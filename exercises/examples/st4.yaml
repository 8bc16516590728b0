format: 1
id: st4
topic: statics
title: {de: Momentenvektor, en: Moment vector}
text:
  de: Die Kraft $\vec F$ greift an einem Punkt mit dem Ortsvektor $\vec r$ an. Bestimmen Sie ihr Moment bezüglich des Ursprungs.
  en: The force $\vec F$ acts at a point with the position vector $\vec r$. Find its moment about the origin.
givens:
  F:
    label: {de: Kraft, en: Force}
    symbol: vec F
    unit: N
    original: [40, 50, -20]
    one_of: [-60, -50, -40, -30, -20, -10, 10, 20, 30, 40, 50, 60]
    size: 3
  r:
    label: {de: Ortsvektor, en: Position vector}
    symbol: vec r
    unit: m
    original: [2, -1, 3]
    one_of: [-4, -3, -2, -1, 1, 2, 3, 4]
    size: 3
steps:
  M:
    label: {de: Momentenvektor, en: Moment vector}
    symbol: vec M
    unit: N*m
    formula: cross(r, F)
    points: 3
    mistakes:
      - formula: cross(F, r)
        hint:
          de: Im Kreuzprodukt kommt es auf die Reihenfolge an.
          en: The order matters in a cross product.
  M_abs:
    label: {de: Betrag des Moments, en: Magnitude of the moment}
    symbol: M
    unit: N*m
    formula: norm(M)
    points: 1
require:
  - min(abs(M)) > 0
