format: 1
id: gear-winch-pinion
topic: gears
title: {de: Schrägritzel einer Handwinde, en: Helical pinion of a hand winch}
text:
  de: |
    Die Kurbel einer Winde bringt das Moment {M_in_given} auf das schrägverzahnte Ritzel, Rad 1. Es hat keine
    Profilverschiebung, und seine Zahnkopfhöhe ist gleich dem Normalmodul. Bestimmen Sie seine Durchmesser und
    die Beträge der drei Zahnkräfte am Teilkreis. Reibung bleibt außer Acht.
  en: |
    The crank of a winch puts a torque of {M_in_given} on the helical pinion, wheel 1. It has no profile
    shift, and its addendum equals the normal module. Find its diameters, and the magnitudes of the three
    tooth forces at the reference circle. Disregard friction.
figure: crank_pinion
givens:
  M_in_given:
    unit: N*m
    original: 70
    range: ["150 [N] * l_crank", "230 [N] * l_crank"]
    step: 1
    symbol: M_1
    label: {de: Moment am Ritzel, en: Torque on the pinion}
  l_crank:
    unit: mm
    original: 350
    range: [300, 400]
    step: 10
    symbol: {de: l_K, en: l_C}
    label: {de: Kurbellänge, en: Length of the crank}
  z_1: {original: 17, range: [17, 25], step: 1, label: {de: Zähnezahl, en: Tooth count}}
  m_n: {unit: mm, original: 3, one_of: [2, 2.5, 3, 3.5, 4], label: {de: Normalmodul, en: Normal module}}
  alpha_n: {unit: deg, original: 20, label: {de: Normaleingriffswinkel, en: Normal pressure angle}}
  beta: {unit: deg, original: 15, range: [11, 25], step: 1, label: {de: Schrägungswinkel, en: Helix angle}}
  c_star:
    original: 0.25
    one_of: [0.2, 0.25, 0.3]
    symbol: c*
    label: {de: "Kopfspiel, bezogen auf den Normalmodul", en: Tip clearance divided by the normal module}
steps:
  m_t:
    unit: mm
    formula: gears.transverse_module(m_n, beta)
    points: 0.5
    tolerance: 0.001 mm
    digits: 5
    label: {de: Stirnmodul, en: Transverse module}
    mistakes:
      - formula: m_n * cos(beta)
        hint:
          de: Im Stirnschnitt ist die Teilung größer als im Normalschnitt.
          en: The pitch is larger in the transverse section than in the normal section.
  alpha_t:
    unit: deg
    formula: gears.transverse_pressure_angle(alpha_n, beta)
    points: 0.5
    tolerance: 0.02 deg
    label: {de: Stirneingriffswinkel, en: Transverse pressure angle}
    mistakes:
      - formula: atan(tan(alpha_n) * cos(beta))
        hint:
          de: Im Stirnschnitt ist der Eingriffswinkel größer als im Normalschnitt.
          en: The pressure angle is larger in the transverse section than in the normal section.
  d_1:
    unit: mm
    formula: gears.reference_diameter(m_n, z_1, beta)
    points: 0.5
    accept: [m_t * z_1]
    tolerance: 0.02 mm
    digits: 5
    label: {de: Teilkreisdurchmesser von Rad 1, en: Reference diameter of wheel 1}
    mistakes:
      - formula: m_n * z_1
        hint:
          de: So rechnet man bei geraden Zähnen. Der Teilkreis liegt im Stirnschnitt.
          en: That holds for spur teeth. The reference circle lies in the transverse section.
  c: {unit: mm, formula: c_star * m_n, label: {de: Kopfspiel, en: Tip clearance}}
  d_f1:
    unit: mm
    formula: gears.root_diameter(d_1, m_n, c)
    points: 0.5
    tolerance: 0.02 mm
    digits: 5
    label: {de: Fußkreisdurchmesser von Rad 1, en: Root diameter of wheel 1}
    mistakes:
      - formula: d_1 - 2 * m_n
        hint:
          de: "Das Kopfspiel fehlt: Der Zahnfuß ist um das Kopfspiel höher als der Zahnkopf."
          en: "The tip clearance is missing: the dedendum exceeds the addendum by that clearance."
      - formula: d_1 - 2 * m_n - c
        hint:
          de: Im Durchmesser steckt das Kopfspiel zweimal, auf jeder Seite einmal.
          en: A diameter holds the tip clearance twice, once on each side.
      - formula: d_1 - m_n - c
        hint: {de: Im Durchmesser steckt die Zahnfußhöhe zweimal., en: A diameter holds the dedendum twice.}
      - formula: d_1 - 2 * m_t * (1 + c_star)
        hint:
          de: Die Zahnhöhen richten sich nach dem Normalmodul, nicht nach dem Stirnmodul.
          en: Tooth heights follow the normal module, not the transverse one.
  d_a1:
    unit: mm
    formula: gears.tip_diameter(d_1, m_n)
    points: 0.5
    tolerance: 0.02 mm
    digits: 5
    label: {de: Kopfkreisdurchmesser von Rad 1, en: Tip diameter of wheel 1}
    mistakes:
      - formula: d_1 + 2 * m_t
        hint:
          de: Die Zahnhöhen richten sich nach dem Normalmodul, nicht nach dem Stirnmodul.
          en: Tooth heights follow the normal module, not the transverse one.
      - formula: d_1 + m_n
        hint: {de: Im Durchmesser steckt die Zahnkopfhöhe zweimal., en: A diameter holds the addendum twice.}
      - formula: d_1 + 2 * (m_n + c)
        hint:
          de: Das Kopfspiel gehört zum Zahnfuß, nicht zum Zahnkopf.
          en: The tip clearance belongs to the dedendum, not to the addendum.
  d_b1:
    unit: mm
    formula: gears.base_diameter(d_1, alpha_t)
    points: 0.5
    tolerance: 0.02 mm
    digits: 5
    label: {de: Grundkreisdurchmesser von Rad 1, en: Base diameter of wheel 1}
    mistakes:
      - formula: d_1 * cos(alpha_n)
        hint:
          de: Der Grundkreis liegt im Stirnschnitt. Dort gilt nicht der Normaleingriffswinkel.
          en: The base circle lies in the transverse section, where the normal pressure angle does not apply.
  F_t:
    unit: N
    formula: drives.tangential_force(M_in_given, d_1)
    points: 0.5
    label: {de: Umfangskraft, en: Tangential force}
    mistakes:
      - formula: M_in_given / l_crank
        hint:
          de: Das ist die Handkraft. Die Zahnkraft wirkt an einem viel kürzeren Hebel.
          en: That is the hand force. The tooth force acts on a much shorter lever.
      - formula: M_in_given / d_1
        hint:
          de: Der Hebelarm der Umfangskraft ist der Radius, nicht der Durchmesser.
          en: The lever arm of the tangential force is the radius, not the diameter.
  F_r:
    unit: N
    formula: gear_strength.radial_force(F_t, alpha_n, beta)
    points: 0.5
    accept: [F_t * tan(alpha_t)]
    label: {de: Radialkraft, en: Radial force}
    mistakes:
      - formula: F_t * tan(alpha_n)
        hint:
          de: Umfangs- und Radialkraft liegen im Stirnschnitt. Dort gilt nicht der Normaleingriffswinkel.
          en: >-
            The tangential and radial forces lie in the transverse section, where the normal pressure angle
            does not apply.
  F_a:
    unit: N
    formula: gear_strength.axial_force(F_t, beta)
    points: 0.5
    label: {de: Axialkraft, en: Axial force}
    mistakes:
      - formula: F_t * sin(beta)
        hint:
          de: Im Kräftedreieck ist die Umfangskraft eine Kathete, nicht die Hypotenuse.
          en: In the triangle of forces, the tangential force is a leg and not the hypotenuse.
