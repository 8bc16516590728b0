format: 1
id: pin
topic: shafts
title: Pin
text: A hollow pin carries {F}.
givens:
  F: {unit: kN, original: 20, range: [10, 40], step: 5}
  tau_perm: {unit: N/mm^2, original: 100}
steps:
  A_min: {unit: mm^2, formula: F / tau_perm, points: 1}
  d:
    unit: mm
    label: Diameter
    formula: "ceil(sqrt(4 * A_min / pi), 2 [mm])"
    points: 1
    range: [0, 60]
    choose:
      conditions:
        even: {formula: "mod(d, 2 [mm]) == 0", label: It is an even number of millimetres.}
        strong: {formula: A >= A_min, label: The section suffices.}
        seated: {formula: "p <= 60 [N/mm^2]", label: The pressure in the eye is low enough.}
  A:
    unit: mm^2
    formula: pi * d^2 / 4
    points: 1
    mistakes: [{formula: pi * d^2, hint: That is a diameter.}]
  tau: {unit: N/mm^2, formula: F / A, points: 1}
  b:
    unit: mm
    label: Width
    formula: 40 [mm]
    points: 1
    choose: {one_of: [10, 20, 40]}
  p: {unit: N/mm^2, formula: F / (d * b), points: 1}
  rounded: {unit: mm, formula: "ceil(l, 10 [mm])", tolerance: exact, points: 1}
  l: {unit: mm, formula: 2.5001 * d}
  bearing:
    label: Bearing
    formula: "'6304'"
    points: 1
    choose:
      table: ball_bearing_catalogue.ratings
      conditions:
        rating: {formula: "C >= F / 2.5", label: Its rating suffices.}
  C: {unit: kN, formula: ball_bearing_catalogue.dynamic_rating(bearing), points: 1}
