format: 1
id: ee2
topic: electrical
title: {de: Drei Maschen, en: Three meshes}
text:
  de: >-
    Ein Kettennetzwerk hat drei Maschen, deren Ströme im Uhrzeigersinn gezählt werden. Masche 1 enthält die Quelle
    $U_1$, die in Umlaufrichtung treibt, und $R_1$; sie teilt $R_2$ mit Masche 2. Masche 2 enthält $R_3$ und teilt
    $R_4$ mit Masche 3. Diese enthält $R_5$ und die Quelle $U_2$, die gegen die Umlaufrichtung treibt. Bestimmen Sie
    die Maschenströme.
  en: >-
    A ladder network has three meshes, whose currents count clockwise. Mesh 1 holds the source $U_1$ (aiding) and
    $R_1$, and shares $R_2$ with mesh 2. Mesh 2 holds $R_3$ and shares $R_4$ with mesh 3, which holds $R_5$ and the
    source $U_2$ (opposing). Find the mesh currents.
givens:
  U_1: {label: {de: Quelle in Masche 1, en: Source in mesh 1}, unit: V, original: 12, range: [9, 24], step: 3}
  U_2: {label: {de: Quelle in Masche 3, en: Source in mesh 3}, unit: V, original: 6, range: [3, 9], step: 3}
  R_1: {label: {de: Nur in Masche 1, en: In mesh 1 only}, unit: Ohm, original: 10, range: [10, 60], step: 10}
  R_2: {label: {de: In Masche 1 und 2, en: In meshes 1 and 2}, unit: Ohm, original: 20, range: [10, 60], step: 10}
  R_3: {label: {de: Nur in Masche 2, en: In mesh 2 only}, unit: Ohm, original: 30, range: [10, 60], step: 10}
  R_4: {label: {de: In Masche 2 und 3, en: In meshes 2 and 3}, unit: Ohm, original: 40, range: [10, 60], step: 10}
  R_5: {label: {de: Nur in Masche 3, en: In mesh 3 only}, unit: Ohm, original: 50, range: [10, 60], step: 10}
systems:
  meshes:
    - (R_1 + R_2) * I_1 - R_2 * I_2 = U_1
    - -R_2 * I_1 + (R_2 + R_3 + R_4) * I_2 - R_4 * I_3 = 0
    - -R_4 * I_2 + (R_4 + R_5) * I_3 = -U_2
steps:
  I_1: {label: {de: Strom in Masche 1, en: Current in mesh 1}, unit: mA, formula: meshes, points: 2}
  I_2: {label: {de: Strom in Masche 2, en: Current in mesh 2}, unit: mA, formula: meshes, points: 1}
  I_3: {label: {de: Strom in Masche 3, en: Current in mesh 3}, unit: mA, formula: meshes, points: 1}
require:
  - min(abs(I_2), abs(I_3)) > 10 [mA]
