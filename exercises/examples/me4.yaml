format: 1
id: me4
topic: gears
title: {de: Achsabstand mit Profilverschiebung, en: Centre distance with profile shift}
text:
  de: |
    Zwei geradverzahnte Stirnräder sind profilverschoben. Bestimmen Sie den Betriebseingriffswinkel und den Achsabstand,
    bei dem sie ohne Flankenspiel kämmen. Die Evolventenfunktion ist $\text{inv}\,\alpha = \tan\alpha - \alpha$.
  en: |
    Two spur gears have shifted profiles. Find the operating pressure angle, and the centre distance at which they mesh
    without backlash. The involute function is $\text{inv}\,\alpha = \tan\alpha - \alpha$.
givens:
  m: {unit: mm, original: 3, one_of: [2, 2.5, 3, 4], label: {de: Modul, en: Module}}
  z_1: {original: 17, range: [14, 21], step: 1, label: {de: Zähnezahl des Ritzels, en: Teeth of the pinion}}
  z_2: {original: 44, range: [35, 60], step: 1, label: {de: Zähnezahl des Rades, en: Teeth of the wheel}}
  x_1: {original: 0.4, range: [0.2, 0.6], step: 0.1, label: {de: Verschiebungsfaktor des Ritzels, en: Shift coefficient of the pinion}}
  x_2: {original: 0.2, range: [0, 0.4], step: 0.1, label: {de: Verschiebungsfaktor des Rades, en: Shift coefficient of the wheel}}
  alpha: {unit: deg, original: 20, label: {de: Eingriffswinkel, en: Pressure angle}}
steps:
  inv_alpha:
    symbol: inv α
    formula: tan(alpha) - alpha
    label: {de: Evolventenfunktion des Eingriffswinkels, en: Involute of the pressure angle}
  inv_alpha_w:
    symbol: inv α_w
    formula: inv_alpha + 2 * (x_1 + x_2) / (z_1 + z_2) * tan(alpha)
    points: 1
    label: {de: Evolventenfunktion des Betriebseingriffswinkels, en: Involute of the operating pressure angle}
    mistakes:
      - formula: inv_alpha + (x_1 + x_2) / (z_1 + z_2) * tan(alpha)
        hint: {de: Die Verschiebung wirkt auf beide Flanken eines Zahns., en: The shift acts on both flanks of a tooth.}
  alpha_w:
    unit: deg
    formula: tan(alpha_w) - alpha_w = inv_alpha_w
    between: [5, 60]
    points: 2
    label: {de: Betriebseingriffswinkel, en: Operating pressure angle}
  a_d:
    unit: mm
    formula: m * (z_1 + z_2) / 2
    tolerance: exact
    label: {de: Achsabstand ohne Verschiebung, en: Centre distance without shift}
  a_w:
    unit: mm
    formula: a_d * cos(alpha) / cos(alpha_w)
    tolerance: 0.02 mm
    digits: 5
    points: 2
    label: {de: Spielfreier Achsabstand, en: Backlash-free centre distance}
