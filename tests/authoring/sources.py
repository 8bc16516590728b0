ROD = """\
format: 1
id: rod
topic: Eigene
title: Zugstange
givens:
  F: {unit: kN, range: [10, 60], step: 2}  # Whole numbers.
  A: {unit: mm^2, original: 100}
steps:
  sigma: {unit: N/mm^2, formula: F / A, points: 2}
parts:
  load:
    kind: choice
    label: Welche Beanspruchung?
    options:
      - {label: Zug, right: true}
      - {label: Druck}
"""
