format: 1
id: bolt-preload-scatter
topic: bolts
title: {de: Streuende Vorspannkraft, en: Scattering preload}
text:
  de: |
    Der Lagerdeckel einer Kolbenpumpe ist mit Taillenschrauben befestigt. Beim Anziehen streut die Vorspannkraft
    um ±{scatter} um ihren Sollwert {F_M}. Im Betrieb schwillt die axiale Kraft je Schraube zwischen null und
    {F_A}. Sie greift unter Kopf und Mutter an. Setzen bleibt außer Acht.

    Prüfen Sie Klemmkraft und Dauerhaltbarkeit. Die ertragbare Ausschlagspannung gilt für den
    Spannungsquerschnitt des Gewindes.
  en: |
    The bearing cap of a piston pump is held by waisted bolts. In tightening, the preload scatters by
    ±{scatter} about its target of {F_M}. In service the axial load on each bolt pulsates between zero and
    {F_A}. It enters under head and nut. Disregard embedding.

    Check the clamp force and the fatigue strength. The endurable stress amplitude holds for the stress area of
    the thread.
givens:
  size: {original: M16, one_of: [M12, M16, M20], hidden: true}
  F_M:
    unit: kN
    original: 70
    range: ['460 [N/mm^2] * A_T', '580 [N/mm^2] * A_T']
    step: 1
    label: {de: Sollwert der Montagevorspannkraft, en: Target assembly preload}
  scatter:
    unit: '%'
    original: 15
    one_of: [10, 12, 15, 18, 20, 23]
    symbol: s
    label: {de: Streuung nach oben und unten, en: Scatter either way}
  F_A:
    unit: kN
    original: 30
    range: [0.4 * F_M, 0.65 * F_M]
    step: 1
    label: {de: Höchstwert der Betriebskraft, en: Peak working load}
  delta_S:
    unit: mm/N
    original: 3.2e-6
    range: [2.2e-6, 4.2e-6]
    step: 0.1e-6
    label: {de: Nachgiebigkeit der Schraube, en: Compliance of the bolt}
  delta_P:
    unit: mm/N
    original: 2.9e-7
    range: [0.09 * delta_S, 0.36 * delta_S]
    step: 0.1e-7
    label: {de: Nachgiebigkeit der Platten, en: Compliance of the plates}
  F_K_req:
    unit: kN
    original: 30
    range: [0.7 * F_KR_min, 1.3 * F_KR_min]
    step: 1
    symbol: {de: F_K_erf, en: F_K_req}
    label: {de: Geforderte Klemmkraft, en: Required clamp force}
  A_S:
    unit: mm^2
    original: 156.7
    formula: threads.stress_area(size)
    label: {de: Spannungsquerschnitt, en: Stress area}
  A_T:
    unit: mm^2
    original: 113.1
    formula: sections.circle_area(round(0.9 * threads.core_diameter(size), 0.5 [mm]))
    step: 0.1
    label: {de: Querschnitt der Taille, en: Cross-section of the waist}
  sigma_A:
    unit: N/mm^2
    original: 60
    range: [40, 60]
    step: 5
    label: {de: Ertragbare Ausschlagspannung des Gewindes, en: Endurable stress amplitude of the thread}
  S_D_min:
    original: 3
    one_of: [2.5, 3, 3.5]
    label: {de: Geforderte Sicherheit gegen Dauerbruch, en: Required safety against fatigue}
steps:
  F_M_max:
    unit: kN
    formula: (1 + scatter) * F_M
    points: 0.25
    label: {de: Größte Montagevorspannkraft, en: Greatest assembly preload}
    intro:
      de: "**a)** Bestimmen Sie die Werte für das Verspannungsschaubild."
      en: "**a)** Find the values for the joint diagram."
    mistakes:
      - formula: (1 + scatter / 2) * F_M
        hint:
          de: Die Streuung gilt in voller Höhe nach jeder Seite.
          en: The scatter applies in full to either side.
  F_M_min:
    unit: kN
    formula: (1 - scatter) * F_M
    points: 0.25
    label: {de: Kleinste Montagevorspannkraft, en: Least assembly preload}
    mistakes:
      - formula: (1 - scatter / 2) * F_M
        hint:
          de: Die Streuung gilt in voller Höhe nach jeder Seite.
          en: The scatter applies in full to either side.
  f_S_max:
    unit: um
    formula: bolts.length_change(delta_S, F_M_max)
    points: 0.5
    label:
      de: Längung der Schraube unter $F_\mathrm{M,max}$
      en: Elongation of the bolt under $F_\mathrm{M,max}$
    mistakes:
      - formula: delta_S * F_M
        hint:
          de: Gefragt ist die Längenänderung bei der größten Vorspannkraft.
          en: The change of length is asked at the greatest preload.
  f_P_max:
    unit: um
    formula: bolts.length_change(delta_P, F_M_max)
    points: 0.5
    label:
      de: Stauchung der Platten unter $F_\mathrm{M,max}$
      en: Compression of the plates under $F_\mathrm{M,max}$
    mistakes:
      - formula: delta_P * F_M
        hint:
          de: Gefragt ist die Längenänderung bei der größten Vorspannkraft.
          en: The change of length is asked at the greatest preload.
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
  F_SA:
    unit: kN
    formula: bolts.additional_force(Phi, F_A, F_M_min)
    accept: [Phi * F_A]
    points: 0.5
    label: {de: Schraubenzusatzkraft, en: Additional bolt force}
    note:
      de: Die Trennfuge bleibt auch bei der kleinsten Vorspannkraft geschlossen.
      en: The joint stays closed even at the least preload.
    mistakes:
      - formula: (1 - Phi) * F_A
        hint:
          de: Dieser Teil der Betriebskraft entlastet die Platten. Die Schraube spürt den anderen.
          en: This part of the working load relieves the plates. The bolt feels the other.
  F_PA:
    unit: kN
    formula: bolts.plate_relief(F_A, F_SA)
    accept: ['bolts.closed_relief(Phi, F_A)']
    points: 0.5
    label: {de: Entlastung der Platten, en: Relief of the plates}
    mistakes:
      - formula: F_SA
        hint:
          de: Dieser Teil der Betriebskraft geht in die Schraube. Die Platten spüren den anderen.
          en: This part of the working load goes into the bolt. The plates feel the other.
  F_KR_min:
    unit: kN
    formula: bolts.residual_clamp_force(F_M_min, F_PA)
    points: 0.5
    label: {de: Restklemmkraft im ungünstigsten Fall, en: Residual clamp force in the worst case}
    intro:
      de: "**b)** Prüfen Sie die Klemmkraft im Betrieb."
      en: "**b)** Check the clamp force in service."
    mistakes:
      - formula: F_M - F_PA
        hint:
          de: Für die Klemmkraft zählt die am schwächsten angezogene Schraube, nicht der Sollwert.
          en: The clamp force is set by the bolt that was tightened least, not by the target.
      - formula: F_M_max - F_PA
        hint:
          de: Viel Vorspannung ist für die Klemmkraft der günstige Fall.
          en: A high preload is the favourable case for the clamp force.
      - formula: F_M_min - F_A
        hint:
          de: Nicht die ganze Betriebskraft entlastet die Platten.
          en: Not all of the working load relieves the plates.
  clamp_ok:
    formula: F_KR_min >= F_K_req
    points: 0.25
    label: {de: "Reicht die Klemmkraft?", en: "Is the clamp force enough?"}
  sigma_a:
    unit: N/mm^2
    formula: bolts.pulsating_amplitude(F_SA, A_S)
    points: 0.5
    label: {de: Ausschlagspannung im Gewinde, en: Stress amplitude in the thread}
    intro: {de: "**c)** Prüfen Sie die Dauerhaltbarkeit.", en: "**c)** Check the fatigue strength."}
    mistakes:
      - formula: F_SA / A_S
        hint:
          de: Der Ausschlag ist nur die Hälfte der Schwingbreite.
          en: The amplitude is only half of the range.
      - formula: bolts.pulsating_amplitude(F_SA, A_T)
        hint:
          de: Der Dauerbruch geht von der Kerbe im Gewinde aus. Die Taille ist dafür der falsche Querschnitt.
          en: Fatigue starts at the notch in the thread. The waist is the wrong section for it.
      - formula: bolts.pulsating_amplitude(F_A, A_S)
        hint:
          de: Die Schraube spürt nur einen Teil der Betriebskraft.
          en: The bolt feels only a part of the working load.
  S_D:
    formula: bolts.fatigue_safety(sigma_A, sigma_a)
    points: 0.5
    range: [0, null]
    label: {de: Sicherheit gegen Dauerbruch, en: Safety against fatigue}
  fatigue_ok:
    formula: S_D >= S_D_min
    points: 0.25
    label: {de: "Reicht die Sicherheit gegen Dauerbruch?", en: "Is the safety against fatigue enough?"}
require:
  - F_KR_min > 0.15 * F_M
parts:
  joint_diagram:
    kind: drawing
    label:
      de: >-
        Zeichnen Sie das Verspannungsschaubild maßstäblich. Tragen Sie die Betriebskraft bei der kleinsten
        Vorspannkraft ein.
      en: Draw the joint diagram to scale. Enter the working load at the least preload.
    points: 3
    after: F_KR_min
    x: {label: $f$, unit: um, high: 1.05 * (f_S_max + f_P_max)}
    y: {label: $F$, unit: kN, high: 1.05 * F_M_max}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; f_S_max | F_M_max
        hint: {de: Sie steigt vom Ursprung bis zur Vorspannkraft., en: It rises from the origin to the preload.}
      plates:
        label: {de: 'Gerade der Platten bei $F_{M,max}$', en: 'Plate line at $F_{M,max}$'}
        model: f_S_max | F_M_max; f_S_max + f_P_max | 0
        hint:
          de: Sie fällt von der Spitze aus um die Stauchung der Platten weiter rechts auf null.
          en: It falls from the apex to zero, further right by the compression of the plates.
      least:
        label: {de: 'Gerade der Platten bei $F_{M,min}$', en: 'Plate line at $F_{M,min}$'}
        model: f_S_max * F_M_min / F_M_max | F_M_min; (f_S_max + f_P_max) * F_M_min / F_M_max | 0
        hint: {de: Die Streuung ändert keine Steigung., en: Scatter changes no slope.}
      load:
        label: {de: Betriebskraft $F_A$, en: Working load $F_A$}
        tool: span
        model: >-
          f_S_max * (F_M_min + F_SA) / F_M_max | F_KR_min; f_S_max * (F_M_min + F_SA) / F_M_max | F_M_min + F_SA
        hint:
          de: Sie reicht von der Geraden der Platten bis zur Geraden der Schraube.
          en: It reaches from the plate line to the bolt line.
      clamp:
        label: {de: Restklemmkraft, en: Residual clamp force}
        tool: span
        model: f_S_max * (F_M_min + F_SA) / F_M_max | 0; f_S_max * (F_M_min + F_SA) / F_M_max | F_KR_min
        hint: {de: Sie bleibt unter der Betriebskraft übrig., en: It is what remains below the working load.}
    explanation:
      de: >-
        Die beiden Geraden der Platten sind parallel. Von der Betriebskraft liegt $F_{SA}$ über der Vorspannkraft
        und $F_{PA}$ darunter; der Rest bis null klemmt noch.
      en: >-
        The two plate lines are parallel. Of the working load, $F_{SA}$ lies above the preload and $F_{PA}$ below
        it, and the rest down to zero still clamps.
