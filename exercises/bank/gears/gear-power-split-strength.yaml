format: 1
id: gear-power-split-strength
topic: gears
title: {de: Zahnbreite und Zahnfußsicherheit, en: Face width and root safety}
text:
  de: |
    Das Stirnrad 2 eines Verteilergetriebes treibt die beiden gleichen Räder 1 und 3 mit verschieden großen
    Umfangskräften. Alle Räder sind außen geradverzahnt, ohne Profilverschiebung und gleich breit. Legen Sie
    die Zahnbreite für den höher belasteten Eingriff aus und prüfen Sie dort den Zahnfuß von Rad 2. Es gilt

    $$\sigma_\text{H} = Z_\text{H} \cdot Z_\text{E} \cdot \sqrt{\frac{F_\text{t}}{b \cdot d_\text{R}} \cdot \frac{u + 1}{u}}$$

    $$\sigma_\text{F} = \frac{F_\text{t}}{b \cdot m} \cdot Y_\text{F} \cdot Y_\text{ges}$$

    Darin ist $d_\text{R}$ der Teilkreisdurchmesser des Ritzels und $u$ die größere Zähnezahl geteilt durch
    die kleinere. Alle weiteren Einflussfaktoren sind 1.
  en: |
    Wheel 2 of a transfer gearbox drives the two equal wheels 1 and 3 with different tangential forces. All
    are external spur wheels without profile shift, and equally wide. Size the face width for the more heavily
    loaded mesh, and check the root of wheel 2 there. Use

    $$\sigma_\text{H} = Z_\text{H} \cdot Z_\text{E} \cdot \sqrt{\frac{F_\text{t}}{b \cdot d_\text{P}} \cdot \frac{u + 1}{u}}$$

    $$\sigma_\text{F} = \frac{F_\text{t}}{b \cdot m} \cdot Y_\text{F} \cdot Y_\text{tot}$$

    Here $d_\text{P}$ is the reference diameter of the pinion, and $u$ is the larger tooth count over the
    smaller. All further influence factors are 1.
figure: three_wheels
givens:
  # The force at which the face would be as wide as the pinion's diameter.
  F_square: {hidden: true, unit: N, formula: (d_pinion * sigma_HP / (Z_H * Z_E))^2 * u / (u + 1)}
  F_t1:
    unit: N
    original: 3422.58
    range: [0.35 * F_t_given, 0.7 * F_t_given]
    step: 50
    label: {de: Umfangskraft im Eingriff mit Rad 1, en: Tangential force in the mesh with wheel 1}
  F_t_given:
    unit: N
    original: 6845.38
    range: [0.35 * F_square, 1.1 * F_square]
    step: 50
    symbol: F_t3
    label: {de: Umfangskraft im Eingriff mit Rad 3, en: Tangential force in the mesh with wheel 3}
  z_2:
    original: 31
    range: [1.3 * z_3_given, 2.2 * z_3_given]
    step: 1
    label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}
  z_3_given:
    original: 20
    range: [17, 27]
    step: 1
    symbol: z_3
    label: {de: Zähnezahl der Räder 1 und 3, en: Tooth count of wheels 1 and 3}
  m_given: {unit: mm, original: 3, one_of: [2, 2.5, 3, 3.5, 4], symbol: m, label: {de: Modul, en: Module}}
  Z_H: {original: 2.495, label: {de: Zonenfaktor, en: Zone factor}}
  Z_E: {unit: sqrt(N/mm^2), original: 190, label: {de: Elastizitätsfaktor, en: Elasticity factor}}
  sigma_Hlim:
    unit: N/mm^2
    original: 1600
    range: [1300, 1600]
    step: 50
    label: {de: Dauerfestigkeit der Flanke, en: Endurance limit of the flank}
  S_H:
    original: 1.6
    range: [1.2, 1.6]
    step: 0.1
    label: {de: Geforderte Sicherheit gegen Grübchen, en: Required safety against pitting}
  Y_F:
    original: 2.6
    formula: 2.05 + 16 / z_2
    step: 0.05
    label: {de: Formfaktor von Rad 2, en: Form factor of wheel 2}
  Y_eps:
    original: 1.8
    range: [1.15, 1.8]
    step: 0.05
    symbol: {de: Y_ges, en: Y_tot}
    label:
      de: Sammelfaktor für Kerbwirkung und Überdeckung
      en: Lumped factor for notch effect and contact ratio
  sigma_Flim:
    unit: N/mm^2
    original: 450
    range: [400, 520]
    step: 10
    label: {de: Dauerfestigkeit des Zahnfußes, en: Endurance limit of the root}
steps:
  sigma_HP:
    unit: N/mm^2
    formula: gear_strength.permissible_pressure(sigma_Hlim, S_H)
    points: 0.5
    label: {de: Zulässige Flankenpressung, en: Permissible flank pressure}
    mistakes:
      - formula: sigma_Hlim
        hint: {de: Die geforderte Sicherheit fehlt., en: The required safety is missing.}
      - formula: sigma_Hlim * S_H
        hint:
          de: Eine Sicherheit senkt den zulässigen Wert.
          en: A safety factor lowers the permissible value.
  u:
    formula: gear_strength.gear_ratio(z_2, z_3_given)
    points: 0.5
    range: [0.1, 10]
    label: {de: Zähnezahlverhältnis, en: Gear ratio}
    mistakes:
      - formula: z_3_given / z_2
        hint:
          de: Anders als die Übersetzung hängt das Zähnezahlverhältnis nicht davon ab, welches Rad treibt.
          en: Unlike the transmission ratio, the gear ratio does not depend on which wheel drives.
  d_pinion:
    unit: mm
    formula: gears.spur_diameter(m_given, min(z_2, z_3_given))
    points: 0.5
    symbol: {de: d_R, en: d_P}
    tolerance: 0.02 mm
    digits: 5
    label: {de: Teilkreisdurchmesser des Ritzels, en: Reference diameter of the pinion}
    note:
      de: Beide Flanken tragen dieselbe Pressung. Auch für Rad 2 gehört darum das kleinere Rad in die Formel.
      en: >-
        Both flanks carry the same pressure, so the smaller wheel belongs in the formula for wheel 2 as well.
    mistakes:
      - formula: m_given * max(z_2, z_3_given)
        hint:
          de: Das Ritzel ist das kleinere Rad, gleich welches treibt oder geprüft wird.
          en: The pinion is the smaller wheel, whichever drives or is being checked.
  F_t:
    unit: N
    formula: max(F_t1, F_t_given)
    label: {de: Maßgebende Umfangskraft, en: Governing tangential force}
    mistakes:
      - formula: F_t1
        hint: {de: Maßgebend ist der höher belastete Eingriff., en: The more heavily loaded mesh governs.}
      - formula: F_t1 + F_t_given
        hint:
          de: Ein Zahn steht immer nur in einem der beiden Eingriffe.
          en: A tooth is only ever in one of the two meshes.
  b:
    unit: mm
    formula: gear_strength.least_face_width(F_t, d_pinion, u, Z_H, Z_E, sigma_HP)
    points: 1.5
    label: {de: "Kleinste Zahnbreite, nicht aufgerundet", en: "Least face width, not rounded up"}
    mistakes:
      - formula: gear_strength.least_face_width(F_t, d_pinion, u, Z_H, Z_E, sigma_Hlim)
        hint:
          de: Die Pressung darf nur den zulässigen Wert erreichen, nicht die Dauerfestigkeit.
          en: The pressure may reach only its permissible value, not the endurance limit.
      - formula: Z_H * Z_E / sigma_HP * (Z_H * Z_E / sigma_HP) * F_t / d_pinion
        hint:
          de: Der Faktor mit dem Zähnezahlverhältnis fehlt.
          en: The factor with the gear ratio is missing.
  sigma_F:
    unit: N/mm^2
    formula: gear_strength.root_stress(F_t, b, m_given, Y_F, Y_eps)
    points: 1
    label: {de: Zahnfußspannung von Rad 2, en: Root stress of wheel 2}
    intro:
      de: Rechnen Sie mit dieser Breite weiter, ohne sie aufzurunden.
      en: Continue with this width, without rounding it up.
    mistakes:
      - formula: F_t / (b * m_given) * Y_F
        hint: {de: Einer der beiden Faktoren fehlt., en: One of the two factors is missing.}
  S_F:
    formula: gear_strength.root_safety(sigma_Flim, sigma_F)
    points: 1
    range: [0.05, 50]
    label: {de: Sicherheit gegen Zahnfußdauerbruch, en: Safety against root fatigue}
    mistakes:
      - formula: sigma_F / sigma_Flim
        hint:
          de: Eine Sicherheit ist das Ertragbare geteilt durch das Vorhandene.
          en: A safety is what can be borne divided by what is there.
require:
  - 1.2 <= S_F <= 3.5
