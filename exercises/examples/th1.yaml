format: 1
id: th1
topic: thermodynamics
title: {de: Isentrope Verdichtung, en: Isentropic compression}
text:
  de: |
    In einem geschlossenen Zylinder werden {V_1} Luft von {p_1} und {t_1} isentrop auf {p_2} verdichtet.
    Die Luft ist ein ideales Gas; die Drücke sind absolut.
  en: |
    In a closed cylinder, {V_1} of air at {p_1} and {t_1} are compressed isentropically to {p_2}.
    The air is an ideal gas, and the pressures are absolute.
givens:
  V_1: {unit: l, original: 50, range: [20, 80], step: 10, label: {de: Anfangsvolumen, en: Initial volume}}
  p_1: {unit: bar, original: 1, label: {de: Anfangsdruck, en: Initial pressure}}
  t_1: {unit: °C, original: 20, range: [10, 30], step: 5, label: {de: Anfangstemperatur, en: Initial temperature}}
  p_2: {unit: bar, original: 8, range: [5, 12], step: 1, label: {de: Enddruck, en: Final pressure}}
  M: {unit: g/mol, original: 28.96, label: {de: Molare Masse, en: Molar mass}}
  kappa: {original: 1.4, label: {de: Isentropenexponent, en: Isentropic exponent}}
  c_v: {unit: kJ/(kg K), original: 0.718, label: {de: Isochore Wärmekapazität, en: Heat capacity at constant volume}}
  R: {unit: J/(mol K), original: 8.314, label: {de: Molare Gaskonstante, en: Molar gas constant}}
steps:
  n:
    unit: mol
    formula: p_1 * V_1 / (R * t_1)
    points: 1
    label: {de: Stoffmenge, en: Amount of substance}
    mistakes:
      - formula: p_1 * V_1 / (R * (t_1 - 0 [°C]))
        hint: {de: Das Gasgesetz braucht die Temperatur in Kelvin., en: The gas law needs the temperature in kelvins.}
  t_2:
    unit: °C
    formula: t_1 * (p_2 / p_1)^((kappa - 1) / kappa)
    points: 2
    label: {de: Endtemperatur, en: Final temperature}
    mistakes:
      - formula: t_1 * (p_2 / p_1)^(kappa - 1)
        hint: {de: Dieser Exponent gehört zum Verhältnis der Volumen., en: That exponent belongs to the ratio of the volumes.}
  m: {unit: g, formula: n * M, label: {de: Masse der Luft, en: Mass of the air}}
  W:
    unit: kJ
    formula: m * c_v * (t_2 - t_1)
    points: 2
    label: {de: Zugeführte Arbeit, en: Work done on the air}
    note: {de: Ohne Wärme geht die ganze Arbeit in die innere Energie., en: "With no heat, all the work goes into the internal energy."}
    mistakes:
      - formula: kappa * m * c_v * (t_2 - t_1)
        hint: {de: Das ist die Arbeit eines durchströmten Verdichters., en: That is the work of a compressor with steady flow.}
