format: 1
id: rod
topic: bolts
title: {de: Zugstange, en: Tie rod}
text: {de: "Eine Stange trägt {F}, Maß $d_{a}$.", en: "A rod carries {F}, size $d_{a}$."}
givens:
  F: {unit: kN, original: 20, range: [10, 60], step: 2}
  d: {unit: mm, original: 12, one_of: [10, 12, 16]}
  R_e: {unit: N/mm^2, original: 235}
steps:
  A:
    unit: mm^2
    formula: sections.circle_area(d)
    mistakes:
      - formula: pi * d^2
        hint: {de: Das ist kein Radius., en: That is no radius.}
  sigma: {unit: N/mm^2, formula: F / A, points: 2}
  holds: {formula: sigma <= R_e, points: 1}
require:
  - sigma < 2 * R_e
