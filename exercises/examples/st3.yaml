format: 1
id: st3
topic: strength
title: {de: Mohrscher Spannungskreis, en: "Mohr's circle"}
text:
  de: |
    An einem Punkt eines Blechs herrscht ein ebener Spannungszustand. Bestimmen Sie die Hauptspannungen, die größte
    Schubspannung in der Ebene und die Richtung von $\sigma_1$.
  en: |
    A point of a plate is in plane stress. Find the principal stresses, the largest in-plane shear stress and the
    direction of $\sigma_1$.
givens:
  sigma_x: {unit: MPa, original: 80, range: [50, 120], step: 10, label: {de: Normalspannung in x, en: Normal stress in x}}
  sigma_y: {unit: MPa, original: -20, range: [-60, -10], step: 10, label: {de: Normalspannung in y, en: Normal stress in y}}
  tau_xy: {unit: MPa, original: 30, range: [20, 50], step: 5, label: {de: Schubspannung, en: Shear stress}}
steps:
  sigma_m: {unit: MPa, formula: (sigma_x + sigma_y) / 2, label: {de: Mittelpunkt des Kreises, en: Centre of the circle}}
  tau_max:
    unit: MPa
    formula: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_xy^2)
    points: 1
    label: {de: Größte Schubspannung in der Ebene, en: Largest in-plane shear stress}
    mistakes:
      - formula: sqrt((sigma_x - sigma_y)^2 + tau_xy^2)
        hint: {de: Es zählt die halbe Differenz der Normalspannungen., en: Take half the difference of the normal stresses.}
  sigma_1: {unit: MPa, formula: sigma_m + tau_max, points: 1, label: {de: Größere Hauptspannung, en: Larger principal stress}}
  sigma_2: {unit: MPa, formula: sigma_m - tau_max, points: 1, label: {de: Kleinere Hauptspannung, en: Smaller principal stress}}
  phi_1:
    unit: deg
    formula: atan(2 * tau_xy / (sigma_x - sigma_y)) / 2
    up_to: half-turn
    points: 1
    label:
      de: Winkel von der x-Achse zu $\sigma_1$, gegen den Uhrzeigersinn
      en: Angle from the x axis to $\sigma_1$, anticlockwise
    mistakes:
      - formula: atan(2 * tau_xy / (sigma_x - sigma_y))
        hint: {de: Im Kreis erscheint der doppelte Winkel., en: The circle shows twice the angle.}
parts:
  circle:
    kind: drawing
    label: {de: Zeichnen Sie den Spannungskreis., en: Draw the circle.}
    points: 2
    x: {label: $\sigma$, unit: MPa, low: -100, high: 150}
    y: {label: $\tau$, unit: MPa, low: -150, high: 150}
    items:
      mohr:
        label: {de: Spannungskreis, en: "Mohr's circle"}
        tool: circle
        model: sigma_m | 0; sigma_m + tau_max | 0
        tolerance: 1
        checks: [{test: centre}, {test: radius}]
