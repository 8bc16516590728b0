format: 1
id: bearing-seal-selection
topic: bearings
title: {de: Dichtungen wählen, en: Choosing seals}
text:
  de: |
    An einem Prüfstand treten vier drehende Wellen mit je {d} Durchmesser aus ihren Lagergehäusen aus. Die Gehäuse
    1 und 4 enthalten Öl, die Gehäuse 2 und 3 Fett. Zwei Dichtungen sind vorrätig:

    - Der **Filzring** ist am billigsten. Er hält nur Fett zurück und verträgt Umfangsgeschwindigkeiten unter {v_felt_max}.
    - Der **Radialwellendichtring** hält Öl und Fett zurück und verträgt Umfangsgeschwindigkeiten unter {v_lip_max}.

    Wählen Sie für jede Welle die billigste Dichtung, die sich eignet. Es gelten die hier genannten Grenzen.
  en: |
    On a test rig, four rotating shafts, each {d} in diameter, leave their bearing housings. Housings 1 and 4 hold
    oil, and housings 2 and 3 grease. Two seals are in stock:

    - The **felt ring** is the cheapest. It retains only grease, and stands surface speeds below {v_felt_max}.
    - The **radial shaft seal** retains oil and grease, and stands surface speeds below {v_lip_max}.

    For each shaft, choose the cheapest seal that suits. The limits stated here apply.
givens:
  d: {unit: mm, original: 50, range: [40, 90], step: 5, label: {de: Wellendurchmesser, en: Shaft diameter}}
  pace_1: {hidden: true, original: 0.26, one_of: [0.14, 0.22, 0.55, 0.8, 1.15, 1.25, 1.4]}
  n_1:
    unit: 1/min
    original: 3000
    range: [0.9 * pace_1 * v_lip_max / (pi * d), 1.1 * pace_1 * v_lip_max / (pi * d)]
    step: 50
    label: {de: Drehzahl der Welle 1, en: Speed of shaft 1}
  pace_2: {hidden: true, original: 0.13, one_of: [0.1, 0.15, 0.22, 0.55, 0.7, 0.82, 1.15, 1.3]}
  n_2:
    unit: 1/min
    original: 1500
    range: [0.9 * pace_2 * v_lip_max / (pi * d), 1.1 * pace_2 * v_lip_max / (pi * d)]
    step: 50
    label: {de: Drehzahl der Welle 2, en: Speed of shaft 2}
  pace_3: {hidden: true, original: 0.52, one_of: [0.1, 0.15, 0.22, 0.55, 0.7, 0.82, 1.15, 1.3]}
  n_3:
    unit: 1/min
    original: 6000
    range: [0.9 * pace_3 * v_lip_max / (pi * d), 1.1 * pace_3 * v_lip_max / (pi * d)]
    step: 50
    label: {de: Drehzahl der Welle 3, en: Speed of shaft 3}
  pace_4: {hidden: true, original: 1.13, one_of: [0.14, 0.22, 0.55, 0.8, 1.15, 1.25, 1.4]}
  n_4:
    unit: 1/min
    original: 13000
    range: [0.9 * pace_4 * v_lip_max / (pi * d), 1.1 * pace_4 * v_lip_max / (pi * d)]
    step: 50
    label: {de: Drehzahl der Welle 4, en: Speed of shaft 4}
  v_felt_max:
    unit: m/s
    original: 10
    one_of: [4, 5, 6, 8, 10]
    symbol: {de: v_Filz, en: v_felt}
    label: {de: Grenze des Filzrings, en: Limit of the felt ring}
  v_lip_max:
    unit: m/s
    original: 30
    range: [2.5 * v_felt_max, 3 * v_felt_max]
    step: 2
    symbol: {de: v_RWDR, en: v_seal}
    label: {de: Grenze des Radialwellendichtrings, en: Limit of the radial shaft seal}
steps:
  v_1:
    unit: m/s
    formula: drives.surface_speed(d, n_1)
    points: 0.5
    intro: {de: "**Welle 1, Öl**", en: "**Shaft 1, oil**"}
    label: {de: Umfangsgeschwindigkeit der Welle 1, en: Surface speed of shaft 1}
    mistakes:
      - formula: 2 * pi * n_1 * d
        hint: {de: Zur Winkelgeschwindigkeit gehört der Radius., en: The angular velocity goes with the radius.}
      - formula: n_1 * d
        hint: {de: Je Umdrehung läuft ein ganzer Umfang vorbei., en: A whole circumference passes in each revolution.}
  seal_1:
    formula: "'radial shaft seal' if v_1 < v_lip_max else 'none'"
    points: 0.5
    label: {de: Dichtung für Welle 1, en: Seal for shaft 1}
    options:
      felt ring: {de: Filzring, en: felt ring}
      radial shaft seal: {de: Radialwellendichtring, en: radial shaft seal}
      none: {de: keine von beiden, en: neither of them}
    mistakes:
      - formula: "'felt ring' if v_1 < v_felt_max else 'radial shaft seal' if v_1 < v_lip_max else 'none'"
        hint: {de: Achten Sie auch auf den Schmierstoff., en: Mind the lubricant too.}
  v_2:
    unit: m/s
    formula: drives.surface_speed(d, n_2)
    points: 0.5
    intro: {de: "**Welle 2, Fett**", en: "**Shaft 2, grease**"}
    label: {de: Umfangsgeschwindigkeit der Welle 2, en: Surface speed of shaft 2}
    mistakes:
      - formula: 2 * pi * n_2 * d
        hint: {de: Zur Winkelgeschwindigkeit gehört der Radius., en: The angular velocity goes with the radius.}
      - formula: n_2 * d
        hint: {de: Je Umdrehung läuft ein ganzer Umfang vorbei., en: A whole circumference passes in each revolution.}
  seal_2:
    formula: "'felt ring' if v_2 < v_felt_max else 'radial shaft seal' if v_2 < v_lip_max else 'none'"
    points: 0.5
    label: {de: Dichtung für Welle 2, en: Seal for shaft 2}
    options:
      felt ring: {de: Filzring, en: felt ring}
      radial shaft seal: {de: Radialwellendichtring, en: radial shaft seal}
      none: {de: keine von beiden, en: neither of them}
    mistakes:
      - formula: "'radial shaft seal' if v_2 < v_lip_max else 'none'"
        hint: {de: "Diese Dichtung hält, aber achten Sie auch auf den Preis.", en: "This seal will hold, but mind the price too."}
  v_3:
    unit: m/s
    formula: drives.surface_speed(d, n_3)
    points: 0.5
    intro: {de: "**Welle 3, Fett**", en: "**Shaft 3, grease**"}
    label: {de: Umfangsgeschwindigkeit der Welle 3, en: Surface speed of shaft 3}
    mistakes:
      - formula: 2 * pi * n_3 * d
        hint: {de: Zur Winkelgeschwindigkeit gehört der Radius., en: The angular velocity goes with the radius.}
      - formula: n_3 * d
        hint: {de: Je Umdrehung läuft ein ganzer Umfang vorbei., en: A whole circumference passes in each revolution.}
  seal_3:
    formula: "'felt ring' if v_3 < v_felt_max else 'radial shaft seal' if v_3 < v_lip_max else 'none'"
    points: 0.5
    label: {de: Dichtung für Welle 3, en: Seal for shaft 3}
    options:
      felt ring: {de: Filzring, en: felt ring}
      radial shaft seal: {de: Radialwellendichtring, en: radial shaft seal}
      none: {de: keine von beiden, en: neither of them}
    mistakes:
      - formula: "'radial shaft seal' if v_3 < v_lip_max else 'none'"
        hint: {de: "Diese Dichtung hält, aber achten Sie auch auf den Preis.", en: "This seal will hold, but mind the price too."}
  v_4:
    unit: m/s
    formula: drives.surface_speed(d, n_4)
    points: 0.5
    intro: {de: "**Welle 4, Öl**", en: "**Shaft 4, oil**"}
    label: {de: Umfangsgeschwindigkeit der Welle 4, en: Surface speed of shaft 4}
    mistakes:
      - formula: 2 * pi * n_4 * d
        hint: {de: Zur Winkelgeschwindigkeit gehört der Radius., en: The angular velocity goes with the radius.}
      - formula: n_4 * d
        hint: {de: Je Umdrehung läuft ein ganzer Umfang vorbei., en: A whole circumference passes in each revolution.}
  seal_4:
    formula: "'radial shaft seal' if v_4 < v_lip_max else 'none'"
    points: 0.5
    label: {de: Dichtung für Welle 4, en: Seal for shaft 4}
    options:
      felt ring: {de: Filzring, en: felt ring}
      radial shaft seal: {de: Radialwellendichtring, en: radial shaft seal}
      none: {de: keine von beiden, en: neither of them}
    mistakes:
      - formula: "'felt ring' if v_4 < v_felt_max else 'radial shaft seal' if v_4 < v_lip_max else 'none'"
        hint: {de: Achten Sie auch auf den Schmierstoff., en: Mind the lubricant too.}
    note:
      de: Wo keine berührende Dichtung die Geschwindigkeit verträgt, hilft eine berührungsfreie, etwa ein Labyrinth.
      en: Where no rubbing seal stands the speed, a non-contact seal such as a labyrinth is the answer.
require:
  - clear(v_1, v_felt_max, 6 [%]) and clear(v_1, v_lip_max, 6 [%])
  - clear(v_2, v_felt_max, 6 [%]) and clear(v_2, v_lip_max, 6 [%])
  - clear(v_3, v_felt_max, 6 [%]) and clear(v_3, v_lip_max, 6 [%])
  - clear(v_4, v_felt_max, 6 [%]) and clear(v_4, v_lip_max, 6 [%])
parts:
  cover_seal:
    kind: choice
    intro: {de: "**Lagerdeckel**", en: "**Bearing cover**"}
    label:
      de: Welche billige Dichtung passt zwischen ein Gehäuse und seinen fest angeschraubten Deckel?
      en: Which cheap seal suits the joint between a housing and the cover that is bolted to it?
    options:
      - {label: {de: O-Ring, en: O-ring}, right: true}
      - label: {de: Filzring, en: felt ring}
        hint: {de: Filz ist für drehende Wellen gedacht und lässt Öl durch., en: Felt is meant for turning shafts and lets oil through.}
      - label: {de: Radialwellendichtring, en: radial shaft seal}
        hint: {de: Hier gleitet nichts unter einer Dichtlippe., en: Nothing slides under a sealing lip here.}
      - label: {de: Labyrinthdichtung, en: labyrinth seal}
        hint: {de: Ruhende Teile brauchen keinen Spalt., en: Parts at rest need no gap.}
    explanation:
      de: >-
        Deckel und Gehäuse bewegen sich nicht gegeneinander, also genügt eine statische Dichtung wie der O-Ring. Die
        vier Wellen brauchen dagegen dynamische Dichtungen.
      en: >-
        Cover and housing do not move against each other, so a static seal such as an O-ring is enough. The four
        shafts, by contrast, need dynamic seals.
