format: 1
id: bolt-cylinder-head-load
topic: bolts
title: {de: Schrauben am Zylinderkopf, en: Cylinder head bolts}
text:
  de: |
    Im Einzylindermotor eines Stromaggregats steigt der Druck bei der Verbrennung auf {p_i}. Den Zylinderkopf
    halten {z} Schrauben, die gleichmäßig auf einem Lochkreis verteilt sind. Die Dichtung schließt am Rand der
    Zylinderbohrung ab.

    Wie groß ist die Betriebskraft je Schraube höchstens? Der Umgebungsdruck bleibt außer Acht.
  en: |
    In the single-cylinder engine of a generator set, combustion raises the pressure to {p_i}. The cylinder head
    is held by {z} bolts, spaced evenly on a circle. The gasket seals at the edge of the bore.

    What is the greatest working load on each bolt? Disregard the ambient pressure.
figure: cylinder_head
givens:
  d_K:
    unit: mm
    original: 40
    range: [40, 100]
    step: 2
    label: {de: Kolbendurchmesser, en: Piston diameter}
  D_L:
    unit: mm
    original: 120
    range: ['d_K + 35 [mm]', 'd_K + 60 [mm]']
    step: 5
    label: {de: Lochkreisdurchmesser, en: Diameter of the bolt circle}
  p_i:
    unit: bar
    original: 60
    range: [45, 120]
    step: 5
    label: {de: Höchster Druck im Zylinder, en: Peak cylinder pressure}
  z: {original: 4, one_of: [4, 5, 6, 8], label: {de: Anzahl der Schrauben, en: Number of bolts}}
steps:
  A_K:
    unit: mm^2
    formula: sections.circle_area(d_K)
    points: 1
    symbol: A
    label: {de: "Fläche, auf die der Druck wirkt", en: Area on which the pressure acts}
    mistakes:
      - formula: sections.circle_area(D_L)
        hint:
          de: Der Druck reicht nur bis zur Dichtung, nicht bis zum Lochkreis.
          en: The pressure reaches only as far as the gasket, not to the bolt circle.
      - formula: pi * d_K^2
        hint:
          de: Gegeben ist ein Durchmesser, kein Radius.
          en: The given size is a diameter, not a radius.
  F_total:
    unit: N
    formula: p_i * A_K
    points: 1
    symbol: {de: F_ges, en: F_total}
    label: {de: Druckkraft auf den Zylinderkopf, en: Pressure force on the cylinder head}
    note: {de: "Ein Bar ist 0,1 N/mm².", en: One bar is 0.1 N/mm².}
    mistakes:
      - formula: 10 * p_i * A_K
        hint:
          de: Ein Bar ist nicht 1 N/mm². Rechnen Sie den Druck um.
          en: One bar is not 1 N/mm². Convert the pressure.
  F_A:
    unit: N
    formula: F_total / z
    points: 1
    label: {de: Betriebskraft je Schraube, en: Working load on each bolt}
    mistakes:
      - formula: F_total
        hint: {de: Alle Schrauben tragen gemeinsam., en: All the bolts carry the force together.}
