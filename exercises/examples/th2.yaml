format: 1
id: th2
topic: thermodynamics
title: {de: Dampferzeuger, en: Steam generator}
text:
  de: |
    Ein Dampferzeuger macht aus {q_m} Speisewasser überhitzten Dampf von 10 bar und {t}.
    Interpolieren Sie die Enthalpie des Dampfs linear in der Tabelle.
  en: |
    A steam generator turns {q_m} of feed water into superheated steam at 10 bar and {t}.
    Interpolate the steam's enthalpy linearly in the table.
own_tables:
  steam:
    title: {de: Wasserdampf bei 10 bar, en: Steam at 10 bar}
    lookup: interpolate
    rows: |
      t in °C; h in kJ/kg
      200; 2828,3
      250; 2943,2
      300; 3051,7
      350; 3158,2
      400; 3264,4
givens:
  t: {unit: °C, original: 320, range: [210, 390], step: 10, label: {de: Temperatur des Dampfs, en: Temperature of the steam}}
  q_m: {unit: kg/s, original: 2, range: [1, 5], step: 0.5, label: {de: Massenstrom, en: Mass flow}}
  h_w: {unit: kJ/kg, original: 420, label: {de: Enthalpie des Speisewassers, en: Enthalpy of the feed water}}
steps:
  h:
    unit: kJ/kg
    formula: steam.h(t)
    # Within 1 %, a neighbouring row would pass without any interpolation.
    tolerance: 2 kJ/kg
    points: 2
    label: {de: Spezifische Enthalpie des Dampfs, en: Specific enthalpy of the steam}
  Phi:
    unit: kW
    formula: q_m * (h - h_w)
    points: 1
    label: {de: Nötiger Wärmestrom, en: Heat flow needed}
    mistakes:
      - formula: q_m * h
        hint: {de: Das Speisewasser bringt schon Enthalpie mit., en: The feed water already brings some enthalpy.}
