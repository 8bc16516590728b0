format: 1
id: bearing-thrust-collar
topic: bearings
title: {de: Wellenbund als Axiallager, en: A collar as a thrust bearing}
text:
  de: |
    Eine langsam laufende Kegelradwelle liegt in Gleitlagern. Die Kraft $F_2$ am Kegelrad ist um {alpha} aus der
    radialen Richtung zur Wellenachse hin gedreht. Ihren axialen Anteil gibt ein Bund der Welle über seine
    ringförmige Stirnfläche an das Lager ab.

    Wie groß muss der Bund mindestens sein? Die Pressung ist gleichmäßig verteilt; Fasen und Ausrundungen bleiben
    außer Acht.
  en: |
    A slow bevel-gear shaft runs in plain bearings. The force $F_2$ on the bevel wheel is turned by {alpha} from the
    radial direction towards the shaft's axis. A collar on the shaft passes the axial part to the bearing through
    its ring-shaped face.

    How large must the collar be? The pressure is uniform; disregard chamfers and fillets.
figure: thrust_collar
givens:
  F_2:
    unit: kN
    original: 1.7
    range: [0.35 * p_allow * sections.circle_area(d) / sin(alpha), 1.1 * p_allow * sections.circle_area(d) / sin(alpha)]
    step: 0.1
    label: {de: Resultierende aus Radial- und Axialkraft am Zahn, en: Resultant of the radial and axial tooth forces}
  alpha:
    unit: deg
    original: 45
    range: [20, 70]
    step: 5
    label: {de: Winkel zwischen $F_2$ und der radialen Richtung, en: Angle between $F_2$ and the radial direction}
  d: {unit: mm, original: 28, one_of: [20, 22, 25, 28, 30, 32, 35, 40, 45], label: {de: Wellendurchmesser, en: Shaft diameter}}
  p_allow:
    unit: N/mm^2
    original: 5
    range: [2, 6]
    step: 0.5
    symbol: {de: p_zul, en: p_allow}
    label: {de: Zulässige Flächenpressung, en: Permissible surface pressure}
steps:
  F_ax:
    unit: N
    formula: F_2 * sin(alpha)
    points: 1
    label: {de: Axialkraft (Betrag), en: Axial force (size)}
    mistakes:
      - formula: F_2
        hint: {de: Der Bund trägt nur den axialen Anteil der Zahnkraft., en: The collar carries only the axial part of the tooth force.}
      - formula: F_2 * cos(alpha)
        hint:
          de: Das ist der radiale Anteil. Der Winkel zählt von der radialen Richtung aus.
          en: That is the radial part. The angle is measured from the radial direction.
  A_required:
    unit: mm^2
    formula: bearings.thrust_area(F_ax, p_allow)
    points: 1
    symbol: {de: A_erf, en: A_req}
    label: {de: Erforderliche Lauffläche, en: Required bearing face}
    mistakes:
      - formula: F_2 / p_allow
        hint: {de: Der Bund trägt nur den axialen Anteil der Zahnkraft., en: The collar carries only the axial part of the tooth force.}
  d_collar:
    unit: mm
    formula: bearings.collar_diameter(A_required, d)
    points: 1
    symbol: {de: d_B, en: d_c}
    label: {de: "Kleinster Außendurchmesser des Bunds, nicht aufgerundet", en: "Least outer diameter of the collar, not rounded up"}
    mistakes:
      - formula: sqrt(4 * A_required / pi)
        hint:
          de: Sie haben mit einem Vollkreis gerechnet. Wo die Welle ist, trägt der Bund nicht.
          en: You have taken a full circle. The collar carries nothing where the shaft is.
      - formula: d + sqrt(4 * A_required / pi)
        hint: {de: "Flächen addieren sich, Durchmesser nicht.", en: Areas add up; diameters do not.}
require:
  - d_collar >= 1.1 * d
  - F_2 <= 8 [kN]
