format: 1
id: hub-splined-shaft
topic: hubs
title: {de: Nabe auf einer Keilwelle, en: Hub on a splined shaft}
text:
  de: |
    Eine Keilwelle mit geraden Flanken überträgt {P} bei {n} auf die Nabe einer Riemenscheibe aus Temperguss. Die
    zulässige Flankenpressung der Nabe ist $f_p \cdot p_0$.

    Bestimmen Sie die nötige tragende Länge. Die Flanken tragen auf ihrer ganzen Höhe zwischen $d$ und $D$, ohne Abzug
    für Fasen, und die Umfangskraft greift in halber Flankenhöhe an. Wegen der Teilungsfehler trägt nur der Anteil
    $k$ der Keile.
  en: |
    A straight-sided splined shaft passes {P} at {n} to the hub of a pulley of malleable cast iron. The hub's
    permissible flank pressure is $f_p \cdot p_0$.

    Find the load-bearing length that is needed. The flanks carry over their whole height between $d$ and $D$, with
    nothing taken off for chamfers, and the tangential force acts half-way up the flank. Because of pitch errors,
    only the share $k$ of the splines carries.
figure: splined_shaft_section
givens:
  P:
    unit: kW
    original: 16
    range: [0.5 * d * 2 * pi * n * r_m * p_allow * h_tr * k * i, 1.2 * d * 2 * pi * n * r_m * p_allow * h_tr * k * i]
    step: 0.5
    label: {de: Leistung, en: Power}
  n: {unit: 1/min, original: 1000, one_of: [250, 315, 400, 500, 630, 750, 1000, 1450], label: {de: Drehzahl, en: Speed}}
  p_0:
    unit: N/mm^2
    original: 110
    one_of: [100, 110, 120]
    label: {de: Grundwert der Pressung für den Nabenwerkstoff, en: Base value of the pressure for the hub's material}
  f_p:
    original: 0.45
    one_of: [0.25, 0.35, 0.45, 0.6, 0.7]
    label: {de: Faktor für die Art der Belastung, en: Factor for the kind of load}
  k: {original: 0.75, label: {de: Traganteil, en: Load-sharing factor}}
  i: {original: 8, formula: hubs.spline_count(d), label: {de: Anzahl der Keile, en: Number of splines}}
  d:
    unit: mm
    original: 46
    one_of: [23, 26, 28, 32, 36, 42, 46, 52]
    label: {de: Innendurchmesser des Profils, en: Inner diameter of the profile}
  D:
    unit: mm
    original: 50
    formula: hubs.spline_outer_diameter(d)
    label: {de: Außendurchmesser des Profils, en: Outer diameter of the profile}
steps:
  M_t:
    unit: N*m
    formula: drives.torque(P, n)
    points: 1
    label: {de: Drehmoment, en: Torque}
    mistakes:
      - formula: P / n
        hint:
          de: Die Leistung verlangt die Winkelgeschwindigkeit, nicht die Drehzahl.
          en: Power takes the angular velocity, not the revolutions a second.
  p_allow:
    unit: N/mm^2
    formula: f_p * p_0
    points: 0.5
    symbol: {de: p_zul, en: p_allow}
    label: {de: Zulässige Flankenpressung, en: Permissible flank pressure}
    mistakes:
      - formula: p_0
        hint: {de: Der Grundwert berücksichtigt die Art der Belastung noch nicht., en: The base value does not yet allow for the kind of load.}
  h_tr:
    unit: mm
    formula: hubs.flank_height(D, d)
    points: 0.5
    label: {de: Tragende Flankenhöhe, en: Load-bearing flank height}
    mistakes:
      - formula: D - d
        hint:
          de: Die Flankenhöhe ist der Unterschied der Radien, nicht der Durchmesser.
          en: The flank height is the difference of the radii, not of the diameters.
      - formula: 0.4 * (D - d)
        hint: {de: Hier wird nichts für Fasen abgezogen., en: Nothing is taken off for chamfers here.}
  r_m:
    unit: mm
    formula: hubs.mean_radius(D, d)
    points: 0.5
    label: {de: Hebelarm der Umfangskraft, en: Lever arm of the tangential force}
    mistakes:
      - formula: (D + d) / 2
        hint: {de: Das ist der mittlere Durchmesser., en: That is the mean diameter.}
  L_min:
    unit: mm
    formula: hubs.spline_length(M_t, r_m, p_allow, h_tr, k, i)
    points: 2
    label: {de: Rechnerische Mindestlänge, en: Calculated least length}
    mistakes:
      - formula: hubs.spline_length(M_t, r_m, p_allow, h_tr, 1, i)
        hint: {de: Nicht alle Keile tragen., en: Not all the splines carry.}
      - formula: hubs.spline_length(M_t, r_m, p_allow, D - d, k, i)
        hint:
          de: Bei der Flankenhöhe oder beim Hebelarm steht ein Durchmesser an der Stelle eines Radius.
          en: In the flank height or the lever arm, a diameter stands in place of a radius.
      - formula: hubs.spline_length(M_t, r_m, p_0, h_tr, k, i)
        hint: {de: Der Grundwert berücksichtigt die Art der Belastung noch nicht., en: The base value does not yet allow for the kind of load.}
  L:
    unit: mm
    formula: ceil(L_min, 1 [mm])
    tolerance: exact
    points: 0.5
    label: {de: "Tragende Länge, auf ganze Millimeter aufgerundet", en: "Load-bearing length, rounded up to a whole millimetre"}
    note:
      de: Das ist das Minimum aus der Pressung. Damit die Nabe nicht kippt, baut man sie oft länger.
      en: This is the minimum for the pressure. A hub is often made longer, so that it does not tilt.
    mistakes:
      - formula: floor(L_min, 1 [mm])
        hint: {de: Abrunden überschreitet die zulässige Pressung., en: Rounding down exceeds the permissible pressure.}
require:
  - 0.15 [mm] <= L - L_min <= 0.85 [mm]
  - P <= 90 [kW]
parts:
  centring:
    kind: choice
    label:
      de: Die Riemenscheibe soll möglichst genau rundlaufen. Welche Zentrierung passt dazu?
      en: The pulley is to run as true as possible. Which centring suits that?
    options:
      - {label: {de: Innenzentrierung, en: centring on the inner diameter}, right: true}
      - label: {de: Flankenzentrierung, en: centring on the flanks of the splines}
        hint: {de: Sie ist für Stöße und wechselnde Momente gedacht., en: That is meant for shocks and reversing torque.}
      - label: {de: Zentrierung an der Stirnfläche, en: centring on the end face of the hub}
        hint: {de: Eine ebene Stirnfläche führt nicht radial., en: A flat end face gives no radial guidance.}
    explanation:
      de: >-
        Bei der Innenzentrierung passen Welle und Nabe am Innendurchmesser aufeinander. Das lässt am wenigsten radiales
        Spiel. Die Flankenzentrierung hat weniger Verdrehspiel und eignet sich für Stöße und wechselnde Momente.
      en: >-
        With inner centring, shaft and hub fit each other on the inner diameter, which leaves the least radial play.
        Flank centring has less backlash and suits shocks and reversing torque.
  designation:
    kind: designation
    label:
      de: Bezeichnen Sie das Wellenprofil nach ISO 14. Der Durchmesser $d$ erhält die Toleranzklasse f7.
      en: Designate the shaft's profile to ISO 14. The diameter $d$ has the tolerance class f7.
    name: {de: Keilwelle, en: Splined shaft}
    fields:
      - {type: standard, label: {de: Norm, en: Standard}, key: [ISO 14], optional: true}
      - {type: number, label: {de: Anzahl der Keile, en: Number of splines}, before: '-', formula: i}
      - {type: number, label: {de: Innendurchmesser, en: Inner diameter}, before: x, formula: d, unit: mm}
      - {type: code, label: {de: Toleranzklasse, en: Tolerance class}, key: f7}
      - {type: number, label: {de: Außendurchmesser, en: Outer diameter}, before: x, formula: D, unit: mm}
    explanation:
      de: Auf die Norm folgen die Anzahl der Keile, der Innendurchmesser mit seiner Toleranzklasse und der Außendurchmesser.
      en: The standard is followed by the number of splines, the inner diameter with its tolerance class, and the outer diameter.
  section:
    kind: drawing
    label:
      de: >-
        Das Bild zeigt ein Stück des Wellenprofils, abgewickelt. Zeichnen Sie die Flächen der Nabe für die
        Zentrierung mit dem genauesten Rundlauf. Übertreiben Sie ein Spiel deutlich.
      en: >-
        The picture shows a piece of the shaft’s profile, unrolled. Draw the hub’s faces for the centring that runs
        truest. Exaggerate any clearance.
    points: 1
    after: L
    y: {high: 8}
    scenery:
      shaft:
        points: 0.5 | 1; 0.5 | 3; 1.5 | 3; 1.5 | 5.5; 4 | 5.5; 4 | 3; 7 | 3; 7 | 5.5; 9.5 | 5.5; 9.5 | 1
        style: cut
      tip: {points: 1.5 | 5.5; 4 | 5.5}
    items:
      inner:
        label: {de: Nabe gegenüber dem Nutgrund, en: Hub opposite the bottom of the groove}
        model: 4.3 | 3; 6.7 | 3
        hint:
          de: Wo zentriert wird, liegen die Teile aneinander.
          en: Where they are centred, the parts touch.
      outer:
        label: {de: Nabe gegenüber dem linken Keil, en: Hub opposite the left spline}
        model: 1.5 | 6.3; 4 | 6.3
        checks:
          - {test: level}
          - test: above
            other: tip
            weight: 2
            hint:
              de: Nur an einem Durchmesser darf die Nabe anliegen.
              en: The hub may touch at one diameter only.
    explanation:
      de: Bei der Innenzentrierung liegt die Nabe am Innendurchmesser an. Am Außendurchmesser bleibt Spiel.
      en: With inner centring the hub touches at the inner diameter. There is clearance at the outer one.
