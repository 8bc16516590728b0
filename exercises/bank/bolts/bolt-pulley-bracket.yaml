format: 1
id: bolt-pulley-bracket
topic: bolts
title: {de: Umlenkrolle an der Decke, en: Ceiling pulley}
text:
  de: |
    In einer Werkstatt hängt eine Last von {m} ruhig an einem Seil, das über eine Rolle an der Decke läuft.
    Beide Seilstränge führen senkrecht nach unten. Den Rollenbock halten {z} vorgespannte Schrauben, die alle
    gleich viel tragen.

    Gesucht ist die größte Kraft in einer Schraube. Die Betriebskraft greift unter dem Schraubenkopf an, und
    die Trennfuge bleibt geschlossen. Reibung und das Gewicht von Rolle und Seil bleiben außer Acht.
  en: |
    In a workshop, a load of {m} hangs at rest from a rope that passes over a pulley on the ceiling. Both
    strands of the rope lead straight down. The bracket is held by {z} preloaded bolts, each carrying the
    same share.

    You are to find the greatest force in one bolt. The working load enters under the bolt's head, and the
    joint stays closed. Disregard friction and the weight of pulley and rope.
figure: pulley_bracket
givens:
  m: {unit: kg, original: 700, range: [400, 1200], step: 50, label: {de: Masse der Last, en: Mass of the load}}
  g: {unit: m/s^2, original: 9.81, label: {de: Fallbeschleunigung, en: Acceleration of gravity}}
  z: {original: 4, one_of: [4, 6, 8], label: {de: Anzahl der Schrauben, en: Number of bolts}}
  F_V:
    unit: N
    original: 5000
    range: [1.1 * F_A, 2 * F_A]
    step: 250
    label: {de: Vorspannkraft je Schraube, en: Preload of each bolt}
  delta_S:
    unit: mm/N
    original: 6.85e-6
    range: [4.5e-6, 8e-6]
    step: 0.05e-6
    label: {de: Nachgiebigkeit einer Schraube, en: Compliance of one bolt}
  delta_P:
    unit: mm/N
    original: 2.15e-6
    range: [1.4e-6, 2.6e-6]
    step: 0.05e-6
    label: {de: Nachgiebigkeit der Platten je Schraube, en: Compliance of the plates at one bolt}
steps:
  F_L: {unit: N, formula: m * g, label: {de: Seilkraft, en: Rope force}}
  F_R:
    unit: N
    formula: 2 * F_L
    label: {de: Kraft auf die Rolle, en: Force on the pulley}
    note:
      de: Das Seil ist auf beiden Seiten der Rolle gleich stark gespannt.
      en: The rope has the same tension on both sides of the pulley.
    mistakes:
      - formula: F_L
        hint:
          de: "Beide Seilenden ziehen an der Rolle: Denken Sie auch an das zweite Seilende."
          en: "Both rope ends pull on the pulley: remember the second rope end."
  F_A:
    unit: N
    formula: F_R / z
    points: 2
    label: {de: Betriebskraft je Schraube, en: Working load on each bolt}
    mistakes:
      - formula: F_R
        hint: {de: Die Schrauben teilen sich die Last., en: The bolts share the load.}
  Phi:
    formula: bolts.load_factor(delta_S, delta_P)
    points: 1
    range: [0, 1]
    label: {de: Kraftverhältnis, en: Load factor}
    mistakes:
      - formula: bolts.load_factor(delta_P, delta_S)
        hint:
          de: Die Nachgiebigkeiten sind vertauscht. Je nachgiebiger die Schraube, desto kleiner ist ihr Anteil.
          en: The compliances are swapped. The more compliant the bolt, the smaller its share.
  F_SA:
    unit: N
    formula: Phi * F_A
    points: 1
    label: {de: Schraubenzusatzkraft, en: Additional bolt force}
    mistakes:
      - formula: (1 - Phi) * F_A
        hint:
          de: Das ist der Anteil, der die Platten entlastet.
          en: That is the share that relieves the plates.
  F_S:
    unit: N
    formula: F_V + F_SA
    points: 1
    label: {de: Größte Schraubenkraft, en: Greatest bolt force}
    mistakes:
      - formula: F_V + F_A
        hint:
          de: In einer vorgespannten Verbindung spürt die Schraube nur einen Teil der Betriebskraft.
          en: In a preloaded joint the bolt feels only a part of the working load.
require:
  - (1 - Phi) * F_A < F_V
