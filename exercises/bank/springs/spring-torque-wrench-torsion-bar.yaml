format: 1
id: spring-torque-wrench-torsion-bar
topic: springs
title: {de: Drehstab eines Drehmomentschlüssels, en: Torsion bar of a torque wrench}
text:
  de: |
    Ein Drehmomentschlüssel misst mit einem vollen, runden Drehstab aus Federstahl: Dessen Verdrehung zeigt
    das Moment an. Beim größten Moment von {M_d} soll er sich um {phi} verdrehen. Der Schlüssel wird sehr oft
    und nur zum Anziehen benutzt; der Stab wird dabei allein auf Torsion beansprucht.

    Legen Sie den Stab und den Hebel in ganzen Millimetern aus. Wählen Sie dazu den passenden
    Festigkeitswert und halten Sie ihm gegenüber die Sicherheit {S} ein.
  en: |
    A torque wrench measures with a solid round torsion bar of spring steel, whose twist shows the torque.
    At the largest torque of {M_d} it is to twist by {phi}. The wrench is used very often and for tightening
    only, and the bar is loaded in torsion alone.

    Size the bar and the lever in whole millimetres. Choose the strength that applies, and keep a safety
    factor of {S} against it.
figure: spring_torque_wrench
givens:
  M_d: {unit: N*m, original: 200, range: [80, 300], step: 10, label: {de: Größtes Drehmoment, en: Largest torque}}
  phi: {unit: deg, original: 30, one_of: [15, 18, 20, 24, 25, 30], label: {de: Verdrehwinkel bei diesem Moment, en: Twist at this torque}}
  F_H:
    unit: N
    original: 300
    range: ["M_d / 800 [mm]", "min(M_d / 350 [mm], 420 [N])"]
    step: 10
    label: {de: "Handkraft, senkrecht zum Hebel", en: "Hand force, at right angles to the lever"}
  G: {unit: N/mm^2, original: 81000, label: {de: Schubmodul, en: Shear modulus}}
  R_m: {unit: N/mm^2, original: 1400, label: {de: Zugfestigkeit, en: Tensile strength}}
  tau_tF: {unit: N/mm^2, original: 800, label: {de: Torsionsfließgrenze, en: Yield strength in torsion}}
  tau_t_schw:
    unit: N/mm^2
    original: 700
    range: [600, 720]
    step: 20
    symbol: {de: tau_t_Sch, en: tau_t_puls}
    label: {de: Torsionsschwellfestigkeit, en: Pulsating fatigue strength in torsion}
  S: {original: 1.2, one_of: [1.2, 1.3, 1.4, 1.5], label: {de: Geforderte Sicherheit, en: Required safety factor}}
steps:
  tau_zul:
    unit: N/mm^2
    formula: tau_t_schw / S
    points: 1
    symbol: {de: tau_zul, en: tau_perm}
    label: {de: Zulässige Schubspannung, en: Permissible shear stress}
    note:
      de: Das Moment steigt bei jedem Anziehen von null auf seinen Höchstwert, die Last ist also schwellend.
      en: With each use the torque rises from zero to its peak, so the load is pulsating.
    mistakes:
      - formula: tau_tF / S
        hint:
          de: Dieser Festigkeitswert gilt für ruhende Last. Der Stab wird immer wieder be- und entlastet.
          en: That strength is for a static load. The bar is loaded and unloaded again and again.
      - formula: tau_t_schw
        hint: {de: Die Sicherheit fehlt noch., en: The safety factor is still missing.}
  d_min:
    unit: mm
    formula: shafts.least_diameter(M_d, tau_zul)
    points: 1
    tolerance: 0.03 mm
    label: {de: "Mindestdurchmesser des Stabs, ungerundet", en: "Least diameter of the bar, unrounded"}
    mistakes:
      - formula: cbrt(32 * M_d / (pi * tau_zul))
        hint:
          de: Sie haben das Widerstandsmoment gegen Biegung verwendet.
          en: You have used the section modulus in bending.
  d:
    unit: mm
    formula: ceil(d_min, 1 [mm])
    points: 0.5
    tolerance: exact
    label: {de: "Stabdurchmesser, auf ganze Millimeter aufgerundet", en: "Bar diameter, rounded up to a whole millimetre"}
    mistakes:
      - formula: floor(d_min, 1 [mm])
        hint:
          de: Ein abgerundeter Stab wäre zu hoch beansprucht.
          en: A bar that is rounded down would be overstressed.
  tau_t:
    unit: N/mm^2
    formula: sections.torsion_stress(M_d, d)
    points: 0.5
    label: {de: Schubspannung im so gewählten Stab, en: Shear stress in the bar so chosen}
  l_exact:
    unit: mm
    formula: springs.torsion_bar_length(G, d, phi, M_d)
    symbol: {de: l_rechn, en: l_calc}
    label: {de: "Federnde Länge, ungerundet", en: "Active length, unrounded"}
    mistakes:
      - formula: G * d * phi / (2 * tau_zul)
        hint:
          de: Im aufgerundeten Stab herrscht nicht mehr die zulässige Spannung.
          en: The bar that was rounded up no longer has the permissible stress.
      - formula: G * pi * d^4 / 64 * phi / M_d
        hint:
          de: Für die Verdrehung zählt das polare Flächenmoment, nicht das axiale.
          en: Twist depends on the polar second moment of area, not on the axial one.
  l:
    unit: mm
    formula: round(l_exact, 1 [mm])
    accept: ["G * d * phi / (2 * tau_t)"]
    points: 1.5
    label:
      de: Federnde Länge des gewählten Stabs, auf den nächsten Millimeter gerundet
      en: Active length of the chosen bar, to the nearest millimetre
  L_exact:
    unit: mm
    formula: M_d / F_H
    symbol: {de: L_rechn, en: L_calc}
    label: {de: "Hebelarm, ungerundet", en: "Lever arm, unrounded"}
  L:
    unit: mm
    formula: ceil(L_exact, 1 [mm])
    points: 0.5
    tolerance: exact
    label:
      de: Hebelarm, an dem die Handkraft das größte Moment erzeugt, auf ganze Millimeter aufgerundet
      en: Lever arm at which the hand force gives the largest torque, rounded up to a whole millimetre
    mistakes:
      - formula: floor(L_exact, 1 [mm])
        hint:
          de: Mit einem abgerundeten Hebel reicht die Handkraft nicht ganz.
          en: With a lever that is rounded down, the hand force falls just short.
require:
  - 0.1 [mm] < d - d_min < 0.94 [mm]
  - l <= 700 [mm]
  # So that rounding the quotient first cannot change how it is rounded up.
  - L - L_exact < 0.9 [mm]
