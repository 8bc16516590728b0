format: 1
id: fl1
topic: fluids
title: {de: Druckverlust im Rohr, en: Pressure loss in a pipe}
text:
  de: |
    Durch ein gerades Rohr fließen {Q} Wasser. Bestimmen Sie den Druckverlust. Für die Rohrreibungszahl gilt nach Colebrook

    $$\frac{1}{\sqrt{\lambda}} = -2 \lg\left(\frac{2{,}51}{\text{Re}\,\sqrt{\lambda}} + \frac{k}{3{,}71\,d}\right).$$
  en: |
    Water flows through a straight pipe at {Q}. Find the pressure loss. The friction factor follows Colebrook's equation

    $$\frac{1}{\sqrt{\lambda}} = -2 \lg\left(\frac{2.51}{\text{Re}\,\sqrt{\lambda}} + \frac{k}{3.71\,d}\right).$$
givens:
  Q: {unit: l/s, original: 10, range: [6, 16], step: 1, label: {de: Volumenstrom, en: Volume flow}}
  d: {unit: mm, original: 80, one_of: [65, 80, 100], label: {de: Innendurchmesser, en: Inner diameter}}
  L: {unit: m, original: 120, range: [50, 200], step: 10, label: {de: Rohrlänge, en: Length of the pipe}}
  k: {unit: mm, original: 0.1, one_of: [0.05, 0.1, 0.2], label: {de: Wandrauheit, en: Roughness of the wall}}
  rho: {unit: kg/m^3, original: 998, label: {de: Dichte, en: Density}}
  nu: {unit: mm^2/s, original: 1, label: {de: Kinematische Viskosität, en: Kinematic viscosity}}
steps:
  v:
    unit: m/s
    formula: 4 * Q / (pi * d^2)
    points: 1
    label: {de: Mittlere Geschwindigkeit, en: Mean velocity}
    mistakes:
      - formula: Q / (pi * d^2)
        hint: {de: Sie haben den Durchmesser als Radius genommen., en: You have taken the diameter for the radius.}
  Re: {formula: v * d / nu, points: 1, label: {de: Reynolds-Zahl, en: Reynolds number}}
  lambda:
    formula: 1 / sqrt(lambda) = -2 * log10(2.51 / (Re * sqrt(lambda)) + k / (3.71 * d))
    between: [0.001, 1]
    points: 2
    label: {de: Rohrreibungszahl, en: Friction factor}
    mistakes:
      - formula: 1 / sqrt(lambda) = -2 * ln(2.51 / (Re * sqrt(lambda)) + k / (3.71 * d))
        hint: {de: "lg ist der Zehnerlogarithmus.", en: "lg is the logarithm to base ten."}
  Delta_p:
    unit: bar
    symbol: Δp
    formula: lambda * (L / d) * (rho / 2) * v^2
    points: 1
    label: {de: Druckverlust, en: Pressure loss}
