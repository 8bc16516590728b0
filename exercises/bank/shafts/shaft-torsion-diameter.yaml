format: 1
id: shaft-torsion-diameter
topic: shafts
title: {de: Entwurf einer Welle auf Torsion, en: Sizing a shaft for torsion}
text:
  de: |
    Ein Kegelrad treibt die Welle eines Rührwerks mit {n} an. An seinem mittleren Durchmesser wirkt die
    Umfangskraft {F_Z}. Bestimmen Sie, was die Welle überträgt, und entwerfen Sie sie dann als Vollwelle allein
    auf Torsion. Biegung und Kerben sind durch die niedrige zulässige Spannung abgedeckt.
  en: |
    A bevel wheel drives the shaft of a mixer at {n}. A tangential force of {F_Z} acts at its mean diameter. Find
    what the shaft transmits, and then size it as a solid shaft for torsion alone. The low permissible stress
    allows for bending and notches.
figure: wheel_with_tangential_force
givens:
  F_Z: {unit: kN, original: 3.1, range: [2, 7], step: 0.1, label: {de: Umfangskraft am Zahn, en: Tangential tooth force}}
  D:
    unit: mm
    original: 160
    range: [120, 260]
    step: 10
    label: {de: Mittlerer Durchmesser des Kegelrads, en: Mean diameter of the bevel wheel}
  n: {unit: 1/min, original: 710, one_of: [355, 450, 500, 560, 630, 710, 800, 900, 1000], label: {de: Drehzahl, en: Speed}}
  P_given:
    unit: kW
    original: 19
    range: [1.03 * P, 1.15 * P]
    step: 0.5
    hand_over: P
    symbol: {de: P_E, en: P_d}
    label: {de: Leistung für den Entwurf, en: Power to design for}
  tau_allow:
    unit: N/mm^2
    original: 65
    range: [20, 70]
    step: 5
    symbol: {de: tau_zul, en: tau_allow}
    label: {de: Zulässige Torsionsspannung, en: Permissible torsional stress}
steps:
  M_t:
    unit: N*m
    formula: drives.torque_of_force(F_Z, D)
    points: 1.5
    intro: {de: "**Betrieb**", en: "**In service**"}
    label: {de: Drehmoment aus der Umfangskraft, en: Torque from the tangential force}
    mistakes:
      - formula: F_Z * D
        hint: {de: Sie haben den Durchmesser als Hebelarm genommen., en: You have taken the diameter as the lever arm.}
  P:
    unit: kW
    formula: drives.power(M_t, n)
    points: 1.5
    label: {de: Übertragene Leistung, en: Power transmitted}
    mistakes:
      - formula: M_t * n
        hint:
          de: Die Leistung verlangt die Winkelgeschwindigkeit, nicht die Drehzahl.
          en: Power takes the angular velocity, not the revolutions a second.
  M_t_design:
    unit: N*m
    formula: drives.torque(P_given, n)
    points: 1
    symbol: {de: M_t_E, en: M_t_d}
    intro:
      de: "**Entwurf.** Rechnen Sie bei gleicher Drehzahl mit der Leistung {P_given} weiter."
      en: "**Design.** Continue with a power of {P_given} at the same speed."
    label: {de: Drehmoment für den Entwurf, en: Torque to design for}
    mistakes:
      - formula: drives.torque(P_given, 60 * n)
        hint: {de: Die Drehzahl ist je Minute gegeben. Ein Watt bezieht sich auf die Sekunde., en: The speed is given per minute. A watt refers to the second.}
  W_p_required:
    unit: mm^3
    formula: shafts.required_modulus(M_t_design, tau_allow)
    points: 0.5
    symbol: {de: W_p_erf, en: W_p_req}
    label: {de: Erforderliches polares Widerstandsmoment, en: Required polar section modulus}
  d_required:
    unit: mm
    formula: shafts.solid_diameter(W_p_required)
    points: 1
    symbol: {de: d_erf, en: d_req}
    label: {de: "Mindestdurchmesser, nicht aufgerundet", en: "Least diameter, not rounded up"}
    mistakes:
      - formula: cbrt(32 * W_p_required / pi)
        hint:
          de: Sie haben die Formel für das Widerstandsmoment gegen Biegung umgestellt.
          en: You have rearranged the formula for the section modulus in bending.
      - formula: shafts.solid_diameter(W_p_required / 60)
        hint: {de: Die Drehzahl ist je Minute gegeben. Ein Watt bezieht sich auf die Sekunde., en: The speed is given per minute. A watt refers to the second.}
require:
  - d_required < D / 3.5
