format: 1
id: bolt-through-joint-preload
topic: bolts
title: {de: Montagevorspannkraft einer Durchsteckschraube, en: Assembly preload of a through bolt}
text:
  de: |
    Im Gestell einer Stanze verbindet eine Durchsteckschraube mit glattem Schaft zwei Stahlplatten. Die axiale
    Betriebskraft erreicht {F_Ao} und greift unter Kopf und Mutter an. Auch nach dem Setzen und bei schwächstem
    Anziehen müssen {F_KR} Klemmkraft bleiben.

    Rechnen Sie die Schraube als Stab mit dem Schaftdurchmesser und die Platten als Hohlzylinder, beide mit der
    Länge $l_\mathrm{K}$. Für den Setzbetrag der ganzen Verbindung gilt die Erfahrungsformel
    $f_\mathrm{Z} = c_\mathrm{Z}\,(l_\mathrm{K}/d)^{e_\mathrm{Z}}$.
  en: |
    In the frame of a punch press, a through bolt with a plain shank joins two steel plates. The axial working
    load reaches {F_Ao} and enters under head and nut. Even after embedding and with the weakest tightening, a
    clamp force of {F_KR} must remain.

    Treat the bolt as a bar of the shank's diameter and the plates as a hollow cylinder, both of length
    $l_\mathrm{K}$. The embedding of the whole joint follows the empirical formula
    $f_\mathrm{Z} = c_\mathrm{Z}\,(l_\mathrm{K}/d)^{e_\mathrm{Z}}$.
figure: through_joint
givens:
  size: {original: M12, one_of: [M8, M10, M12, M16, M20], hidden: true}
  d:
    unit: mm
    original: 12
    formula: threads.diameter(size)
    label: {de: Schaftdurchmesser, en: Shank diameter}
  d_h:
    unit: mm
    original: 13.5
    formula: bolts.clearance_hole(size)
    label: {de: Bohrungsdurchmesser, en: Diameter of the hole}
  D_A:
    unit: mm
    original: 32
    range: [2.2 * d, 3 * d]
    step: 2
    label: {de: Außendurchmesser der Platten, en: Outer diameter of the plates}
  l_K: {unit: mm, original: 40, range: [2.5 * d, 4.5 * d], step: 5, label: {de: Klemmlänge, en: Clamp length}}
  E:
    unit: N/mm^2
    original: 210000
    label: {de: Elastizitätsmodul aller Teile, en: Modulus of elasticity of all parts}
  F_Ao:
    unit: kN
    original: 16
    range: ['90 [N/mm^2] * A_N', '160 [N/mm^2] * A_N']
    step: 0.5
    label: {de: Größte Betriebskraft, en: Greatest working load}
  F_KR:
    unit: kN
    original: 3
    range: [0.15 * F_Ao, 0.4 * F_Ao]
    step: 0.5
    label: {de: Geforderte Restklemmkraft, en: Required residual clamp force}
  alpha_A:
    original: 1.6
    one_of: [1.4, 1.5, 1.6, 1.7, 1.8]
    label: {de: Anziehfaktor, en: Tightening factor}
  c_Z:
    unit: um
    original: 3.29
    label: {de: Beiwert der Setzformel, en: Coefficient of the embedding formula}
  e_Z: {original: 0.34, label: {de: Exponent der Setzformel, en: Exponent of the embedding formula}}
steps:
  A_N:
    unit: mm^2
    formula: sections.circle_area(d)
    label: {de: Querschnitt des Schafts, en: Cross-section of the shank}
  delta_S:
    unit: mm/N
    formula: bolts.compliance(l_K, E, A_N)
    points: 1
    label: {de: Nachgiebigkeit der Schraube, en: Compliance of the bolt}
    intro: {de: "**a)** Wie verteilt sich die Betriebskraft?", en: "**a)** How is the working load shared?"}
  A_P:
    unit: mm^2
    formula: sections.ring_area(D_A, d_h)
    label: {de: Querschnitt des Hohlzylinders, en: Cross-section of the hollow cylinder}
    mistakes:
      - formula: sections.circle_area(D_A)
        hint:
          de: "Die Bohrung trägt nicht: Der Querschnitt ist ein Kreisring."
          en: "The hole carries nothing: the section is a ring."
      - formula: sections.ring_area(D_A, d)
        hint: {de: Die Bohrung ist weiter als der Schaft., en: The hole is wider than the shank.}
  delta_P:
    unit: mm/N
    formula: bolts.compliance(l_K, E, A_P)
    points: 1
    label: {de: Nachgiebigkeit der Platten, en: Compliance of the plates}
  Phi:
    formula: bolts.load_factor(delta_S, delta_P)
    points: 0.5
    range: [0, 1]
    label: {de: Kraftverhältnis, en: Load factor}
    mistakes:
      - formula: bolts.load_factor(delta_P, delta_S)
        hint:
          de: Die Nachgiebigkeiten sind vertauscht. Eine weiche Schraube übernimmt nur wenig von der Last.
          en: The compliances are swapped. A compliant bolt takes only a little of the load.
  f_Z:
    unit: um
    formula: bolts.embedding(c_Z, l_K, d, e_Z)
    points: 0.5
    label: {de: Setzbetrag der ganzen Verbindung, en: Embedding of the whole joint}
    intro: {de: "**b)** Was kostet das Setzen?", en: "**b)** What does embedding cost?"}
  F_Z:
    unit: kN
    formula: bolts.embedding_loss(f_Z, delta_S, delta_P)
    accept: [f_Z * Phi / delta_P]
    points: 0.5
    label: {de: Vorspannkraftverlust durch Setzen, en: Preload lost by embedding}
    mistakes:
      - formula: f_Z / delta_S
        hint:
          de: Beim Setzen federn Schraube und Platten zurück. Beide Nachgiebigkeiten zählen.
          en: As the joint embeds, bolt and plates both spring back. Both compliances count.
      - formula: f_Z / delta_P
        hint:
          de: Beim Setzen federn Schraube und Platten zurück. Beide Nachgiebigkeiten zählen.
          en: As the joint embeds, bolt and plates both spring back. Both compliances count.
  F_SA:
    unit: kN
    formula: Phi * F_Ao
    points: 1
    label: {de: Schraubenzusatzkraft, en: Additional bolt force}
    intro:
      de: "**c)** Teilen Sie die größte Betriebskraft auf."
      en: "**c)** Split the greatest working load."
    mistakes:
      - formula: (1 - Phi) * F_Ao
        hint:
          de: Dieser Teil der Betriebskraft entlastet die Platten. Die Schraube spürt den anderen.
          en: This part of the working load relieves the plates. The bolt feels the other.
  F_PA:
    unit: kN
    formula: bolts.plate_relief(F_Ao, F_SA)
    accept: ['bolts.closed_relief(Phi, F_Ao)']
    points: 1
    label: {de: Entlastung der Platten, en: Relief of the plates}
    mistakes:
      - formula: F_SA
        hint:
          de: Dieser Teil der Betriebskraft geht in die Schraube. Die Platten spüren den anderen.
          en: This part of the working load goes into the bolt. The plates feel the other.
  F_M_min:
    unit: kN
    formula: bolts.required_assembly_preload(F_KR, F_PA, F_Z)
    points: 1
    label: {de: Kleinste Montagevorspannkraft, en: Least assembly preload}
    intro:
      de: "**d)** Zwischen welchen Werten liegt die nötige Montagevorspannkraft?"
      en: "**d)** Between which values does the necessary assembly preload lie?"
    mistakes:
      - formula: F_KR + F_PA
        hint:
          de: Die Montage muss auch vorhalten, was durch Setzen verloren geht.
          en: Assembly must also provide what is lost by embedding.
      - formula: F_KR + F_Ao + F_Z
        hint:
          de: Nicht die ganze Betriebskraft entlastet die Platten.
          en: Not all of the working load relieves the plates.
  F_M_max:
    unit: kN
    formula: bolts.greatest_preload(alpha_A, F_M_min)
    points: 0.5
    label: {de: Größte Montagevorspannkraft, en: Greatest assembly preload}
  f_S_max:
    unit: um
    formula: bolts.length_change(delta_S, F_M_max)
    points: 1
    label:
      de: Längung der Schraube unter $F_\mathrm{M,max}$
      en: Elongation of the bolt under $F_\mathrm{M,max}$
    intro:
      de: "**e)** Bestimmen Sie die Längenänderungen für das Verspannungsschaubild."
      en: "**e)** Find the changes of length for the joint diagram."
    mistakes:
      - formula: delta_S * F_M_min
        hint:
          de: Gefragt ist die Längenänderung bei der größten Vorspannkraft.
          en: The change of length is asked at the greatest preload.
  f_P_max:
    unit: um
    formula: bolts.length_change(delta_P, F_M_max)
    points: 1
    label:
      de: Stauchung der Platten unter $F_\mathrm{M,max}$
      en: Compression of the plates under $F_\mathrm{M,max}$
    mistakes:
      - formula: delta_P * F_M_min
        hint:
          de: Gefragt ist die Längenänderung bei der größten Vorspannkraft.
          en: The change of length is asked at the greatest preload.
  f_Ao:
    unit: um
    formula: bolts.length_change(delta_S, F_SA)
    accept: [delta_P * F_PA]
    points: 1
    label:
      de: Zusätzliche Längung der Schraube durch $F_\mathrm{Ao}$
      en: Further elongation of the bolt caused by $F_\mathrm{Ao}$
    note: {de: Um denselben Weg federn die Platten zurück., en: The plates spring back by the same distance.}
    mistakes:
      - formula: (delta_S + delta_P) * F_Ao
        hint:
          de: Für die Betriebskraft wirken Schraube und Platten parallel, nicht in Reihe.
          en: For the working load, bolt and plates act in parallel, not in series.
      - formula: delta_S * F_Ao
        hint:
          de: Die Schraube spürt nur einen Teil der Betriebskraft.
          en: The bolt feels only a part of the working load.
require:
  # A bolt of class 8.8 can be tightened this far.
  - F_M_max <= 480 [N/mm^2] * threads.stress_area(size)
parts:
  joint_diagram:
    kind: drawing
    label:
      de: >-
        Zeichnen Sie das Verspannungsschaubild für die größte Montagevorspannkraft maßstäblich, mit Setzen und
        Betriebskraft.
      en: Draw the joint diagram for the greatest assembly preload to scale, with embedding and the working load.
    points: 3
    x: {label: $f$, unit: um, high: 1.05 * (f_S_max + f_P_max)}
    y: {label: $F$, unit: kN, high: 1.05 * F_M_max}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; f_S_max | F_M_max
        hint: {de: Sie steigt vom Ursprung bis zur Vorspannkraft., en: It rises from the origin to the preload.}
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: f_S_max | F_M_max; f_S_max + f_P_max | 0
        hint:
          de: Sie fällt von der Spitze aus um die Stauchung der Platten weiter rechts auf null.
          en: It falls from the apex to zero, further right by the compression of the plates.
      embedded:
        label: {de: Gerade der Platten nach dem Setzen, en: Plate line after embedding}
        model: f_S_max * (F_M_max - F_Z) / F_M_max | F_M_max - F_Z; f_S_max + f_P_max - f_Z | 0
        hint: {de: Setzen verschiebt sie parallel., en: Embedding shifts it without turning it.}
      load:
        label: {de: Betriebskraft nach dem Setzen, en: Working load after embedding}
        tool: span
        model: >-
          f_S_max * (F_M_max - F_Z) / F_M_max + f_Ao | F_M_max - F_Z - F_PA; f_S_max * (F_M_max - F_Z) / F_M_max +
          f_Ao | F_M_max - F_Z + F_SA
        hint:
          de: Sie reicht von der Geraden der Platten bis zur Geraden der Schraube.
          en: It reaches from the plate line to the bolt line.
    explanation:
      de: >-
        Das Setzen schiebt die Gerade der Platten um {f_Z} nach links und senkt die Spitze um {F_Z}. Die
        Betriebskraft steht {f_Ao} rechts von dieser Spitze.
      en: >-
        Embedding moves the plate line {f_Z} to the left and lowers the apex by {F_Z}. The working load stands
        {f_Ao} to the right of that apex.
