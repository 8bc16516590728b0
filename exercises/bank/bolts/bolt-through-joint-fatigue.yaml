format: 1
id: bolt-through-joint-fatigue
topic: bolts
title: {de: Taillenschraube statt Schaftschraube, en: A waisted bolt in place of a plain one}
text:
  de: |
    Das Bild zeigt eine Verbindung an einem Schwingsieb. Ihre axiale Betriebskraft wechselt zwischen {F_Au} und
    {F_Ao} und greift unter Kopf und Mutter an. Die Trennfuge bleibt stets geschlossen. Die gezeichnete Schraube
    mit glattem Schaft soll durch eine Taillenschraube mit gleichem Gewinde ersetzt werden.

    Bestimmen Sie deren Sicherheit gegen Dauerbruch, erst überschlägig und dann genauer. Rechnen Sie jede Schraube
    als Stab mit ihrem Schaft- oder Taillendurchmesser und die Platten als Hohlzylinder, alle mit der Länge
    $l_\mathrm{K}$. Die ertragbare Ausschlagspannung gilt für den Spannungsquerschnitt des Gewindes.
  en: |
    The figure shows a joint on a vibrating screen. Its axial working load varies between {F_Au} and {F_Ao} and
    enters under head and nut. The joint stays closed throughout. The plain-shank bolt that is drawn is to be
    replaced by a waisted bolt with the same thread.

    Find the new bolt's safety against fatigue, first roughly and then more closely. Treat each bolt as a bar of
    the diameter of its shank or waist, and the plates as a hollow cylinder, all of length $l_\mathrm{K}$. The
    endurable stress amplitude holds for the stress area of the thread.
figure: through_joint
givens:
  size: {original: M12, one_of: [M8, M10, M12, M16, M20], hidden: true}
  d:
    unit: mm
    original: 12
    formula: threads.diameter(size)
    label: {de: Schaftdurchmesser der bisherigen Schraube, en: Shank diameter of the present bolt}
  d_h:
    unit: mm
    original: 13.5
    formula: bolts.clearance_hole(size)
    label: {de: Bohrungsdurchmesser, en: Diameter of the hole}
  D_A:
    unit: mm
    original: 32
    range: [2 * d, 2.8 * d]
    step: 2
    label: {de: Außendurchmesser der Platten, en: Outer diameter of the plates}
  l_K: {unit: mm, original: 40, range: [3 * d, 4.5 * d], step: 5, label: {de: Klemmlänge, en: Clamp length}}
  E:
    unit: N/mm^2
    original: 210000
    label: {de: Elastizitätsmodul aller Teile, en: Modulus of elasticity of all parts}
  F_Ao:
    unit: kN
    original: 16
    range: ['170 [N/mm^2] * A_S', '250 [N/mm^2] * A_S']
    step: 0.5
    label: {de: Größte Betriebskraft, en: Greatest working load}
  F_Au:
    unit: kN
    original: 4
    range: [0.1 * F_Ao, 0.3 * F_Ao]
    step: 0.5
    label: {de: Kleinste Betriebskraft, en: Least working load}
  d_T:
    unit: mm
    original: 9
    range: [0.82 * threads.core_diameter(size), 0.93 * threads.core_diameter(size)]
    step: 0.5
    label: {de: Taillendurchmesser der neuen Schraube, en: Waist diameter of the new bolt}
  d_S:
    unit: mm
    original: 11.2
    formula: bolts.stress_diameter(threads.pitch_diameter(size), threads.core_diameter(size))
    step: 0.1
    label: {de: Spannungsdurchmesser des Gewindes, en: Stress diameter of the thread}
  sigma_A:
    unit: N/mm^2
    original: 80
    range: [45, 80]
    step: 5
    label: {de: Ertragbare Ausschlagspannung des Gewindes, en: Endurable stress amplitude of the thread}
steps:
  F_Am:
    unit: kN
    formula: bolts.mean_load(F_Ao, F_Au)
    label: {de: Mittlere Betriebskraft, en: Mean working load}
    note:
      de: Sie geht in diesen Nachweis nicht ein, denn die ertragbare Ausschlagspannung ist fest vorgegeben.
      en: It plays no part in this check, since the endurable amplitude is given as a fixed value.
  F_Aa:
    unit: kN
    formula: bolts.load_amplitude(F_Ao, F_Au)
    points: 0.25
    label: {de: Ausschlag der Betriebskraft, en: Amplitude of the working load}
    intro:
      de: "**a)** Überschlag: Behalten Sie das Kraftverhältnis der bisherigen Schraube bei."
      en: "**a)** Estimate: keep the load factor of the present bolt."
    mistakes:
      - formula: F_Ao / 2
        hint:
          de: Die Betriebskraft geht nicht bis auf null zurück.
          en: The working load does not fall back to zero.
      - formula: F_Ao - F_Au
        hint:
          de: Der Ausschlag ist nur die Hälfte der Schwingbreite.
          en: The amplitude is only half of the range.
      - formula: F_Am
        hint:
          de: Das ist der Mittelwert, um den die Kraft schwingt.
          en: That is the mean about which the load oscillates.
  delta_S:
    unit: mm/N
    formula: bolts.compliance(l_K, E, sections.circle_area(d))
    label: {de: Nachgiebigkeit der bisherigen Schraube, en: Compliance of the present bolt}
  A_P:
    unit: mm^2
    formula: sections.ring_area(D_A, d_h)
    label: {de: Querschnitt des Hohlzylinders, en: Cross-section of the hollow cylinder}
  delta_P:
    unit: mm/N
    formula: bolts.compliance(l_K, E, A_P)
    points: 0.25
    label: {de: Nachgiebigkeit der Platten, en: Compliance of the plates}
    mistakes:
      - formula: bolts.compliance(l_K, E, sections.circle_area(D_A))
        hint:
          de: "Die Bohrung trägt nicht: Der Querschnitt ist ein Kreisring."
          en: "The hole carries nothing: the section is a ring."
  Phi_kept:
    formula: bolts.load_factor(delta_S, delta_P)
    points: 0.25
    range: [0, 1]
    symbol: Phi_0
    label: {de: Kraftverhältnis der bisherigen Schraube, en: Load factor of the present bolt}
    mistakes:
      - formula: bolts.load_factor(delta_P, delta_S)
        hint:
          de: Die Nachgiebigkeiten sind vertauscht. Eine weiche Schraube übernimmt nur wenig von der Last.
          en: The compliances are swapped. A compliant bolt takes only a little of the load.
  A_S:
    unit: mm^2
    formula: sections.circle_area(d_S)
    label: {de: Spannungsquerschnitt, en: Stress area}
    mistakes:
      - formula: sections.circle_area(d_T)
        hint:
          de: Der Dauerbruch geht von der Kerbe im Gewinde aus. Die Taille ist dafür der falsche Querschnitt.
          en: Fatigue starts at the notch in the thread. The waist is the wrong section for it.
  sigma_a_kept:
    unit: N/mm^2
    formula: bolts.stress_amplitude(Phi_kept, F_Aa, A_S)
    symbol: sigma_a_0
    label: {de: Ausschlagspannung im Überschlag, en: Estimated stress amplitude}
    mistakes:
      - formula: F_Aa / A_S
        hint:
          de: Die Schraube spürt nur einen Teil der Betriebskraft.
          en: The bolt feels only a part of the working load.
  S_D_kept:
    formula: bolts.fatigue_safety(sigma_A, sigma_a_kept)
    points: 0.5
    range: [0, null]
    symbol: S_D_0
    label: {de: Sicherheit gegen Dauerbruch im Überschlag, en: Estimated safety against fatigue}
  delta_S_T:
    unit: mm/N
    formula: bolts.compliance(l_K, E, sections.circle_area(d_T))
    label: {de: Nachgiebigkeit der Taillenschraube, en: Compliance of the waisted bolt}
    mistakes:
      - formula: bolts.compliance(l_K, E, A_S)
        hint:
          de: Die Schraube dehnt sich in der Taille, nicht im Spannungsquerschnitt.
          en: The bolt stretches in its waist, not in the stress area.
  Phi_T:
    formula: bolts.load_factor(delta_S_T, delta_P)
    points: 0.5
    range: [0, 1]
    label: {de: Kraftverhältnis der Taillenschraube, en: Load factor of the waisted bolt}
    intro:
      de: "**b)** Rechnen Sie nun mit dem eigenen Kraftverhältnis der Taillenschraube."
      en: "**b)** Now use the waisted bolt's own load factor."
  F_SA_T:
    unit: N
    formula: Phi_T * F_Ao
    label: {de: Größte Zusatzkraft in der Taillenschraube, en: Greatest additional force in the waisted bolt}
    note:
      de: Für den Dauerbruch zählt nur der Teil davon, der schwingt.
      en: For fatigue, only the part of it that oscillates counts.
  sigma_a_T:
    unit: N/mm^2
    formula: bolts.stress_amplitude(Phi_T, F_Aa, A_S)
    points: 0.5
    label:
      de: Ausschlagspannung im Gewinde der Taillenschraube
      en: Stress amplitude in the waisted bolt's thread
    mistakes:
      - formula: bolts.pulsating_amplitude(F_SA_T, A_S)
        hint:
          de: Die Betriebskraft geht nicht bis auf null zurück.
          en: The working load does not fall back to zero.
  S_D_T:
    formula: bolts.fatigue_safety(sigma_A, sigma_a_T)
    points: 0.25
    range: [0, null]
    label:
      de: Sicherheit der Taillenschraube gegen Dauerbruch
      en: Safety of the waisted bolt against fatigue
    note:
      de: Die weichere Schraube spürt weniger von der Last. Der Überschlag liegt also auf der sicheren Seite.
      en: The softer bolt feels less of the load, so the estimate errs on the safe side.
