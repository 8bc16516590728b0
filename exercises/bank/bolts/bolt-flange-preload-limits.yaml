format: 1
id: bolt-flange-preload-limits
topic: bolts
title: {de: Grenzen der Vorspannkraft am Flansch, en: Limits of the preload in a flange}
text:
  de: |
    Eine Taillenschraube der Klasse {property_class} verspannt den Flansch eines Rührbehälters mit {F_V}. Der
    Innendruck belastet sie ruhend mit {F_A_stat}. Das Rührwerk überlagert eine Kraft, die zwischen null und
    {F_A_puls} schwillt. Beide greifen axial unter Kopf und Mutter an, und die Trennfuge bleibt geschlossen.

    Rechnen Sie die Schraube als Stab mit dem Taillendurchmesser und die Flansche als Hohlzylinder, beide mit der
    Länge $l_\mathrm{K}$. Setzen, Streuung beim Anziehen und Torsion bleiben außer Acht. Beziehen Sie die
    Ausschlagspannung auf den Spannungsquerschnitt mit $d_\mathrm{S} = (d_2 + d_3)/2$. Als Streckgrenze gilt der
    Nennwert der Festigkeitsklasse.
  en: |
    A waisted bolt of class {property_class} clamps the flange of a stirred vessel with {F_V}. The pressure
    inside puts a static load of {F_A_stat} on it. The stirrer adds a load that pulsates between zero and
    {F_A_puls}. Both act along the axis under head and nut, and the joint stays closed.

    Treat the bolt as a bar of the waist's diameter and the flanges as a hollow cylinder, both of length
    $l_\mathrm{K}$. Disregard embedding, scatter in tightening and torsion. Refer the stress amplitude to the
    stress area, with $d_\mathrm{S} = (d_2 + d_3)/2$. Take the nominal yield strength of the property class.
figure: waisted_joint
givens:
  size: {original: M16, one_of: [M12, M16, M20, M24], hidden: true}
  F_V:
    unit: kN
    original: 50
    range: [1.06 * F_V_min, 0.94 * F_V_max]
    step: 1
    label: {de: Vorspannkraft, en: Preload}
  F_A_stat:
    unit: kN
    original: 16
    range: [0.12 * R_p02 * A_T, 0.26 * R_p02 * A_T]
    step: 1
    label: {de: Ruhende Betriebskraft, en: Static working load}
  F_A_puls:
    unit: kN
    original: 16
    range: [0.12 * R_p02 * A_T, 0.26 * R_p02 * A_T]
    step: 1
    symbol: {de: F_A_schw, en: F_A_puls}
    label: {de: Höchstwert der überlagerten Kraft, en: Peak of the added load}
  d_2:
    unit: mm
    original: 14.7
    formula: threads.pitch_diameter(size)
    step: 0.1
    label: {de: Flankendurchmesser, en: Pitch diameter}
  d_3:
    unit: mm
    original: 13.5
    formula: threads.core_diameter(size)
    step: 0.1
    label: {de: Kerndurchmesser, en: Core diameter}
  d_T:
    unit: mm
    original: 12.5
    range: [0.84 * d_3, 0.93 * d_3]
    step: 0.5
    label: {de: Taillendurchmesser, en: Waist diameter}
  l_K:
    unit: mm
    original: 60
    range: [2.8 * d_h, 4.2 * d_h]
    step: 5
    label: {de: Klemmlänge, en: Clamp length}
  d_h:
    unit: mm
    original: 18
    formula: bolts.clearance_hole(size)
    label: {de: Bohrungsdurchmesser, en: Diameter of the hole}
  D_A:
    unit: mm
    original: 36
    range: [1.8 * d_h, 2.3 * d_h]
    step: 1
    label: {de: Außendurchmesser des Hohlzylinders, en: Outer diameter of the hollow cylinder}
  E:
    unit: N/mm^2
    original: 210000
    label: {de: Elastizitätsmodul aller Teile, en: Modulus of elasticity of all parts}
  property_class:
    original: '8.8'
    one_of: ['8.8', '10.9']
    label: {de: Festigkeitsklasse, en: Property class}
  nu:
    original: 0.8
    one_of: [0.7, 0.75, 0.8, 0.85, 0.9]
    label: {de: Zulässige Ausnutzung der Streckgrenze, en: Share of the yield strength that may be used}
  F_KR_req:
    unit: kN
    original: 15
    range: [0.08 * R_p02 * A_T, 0.2 * R_p02 * A_T]
    step: 1
    symbol: {de: F_KR_erf, en: F_KR_req}
    label: {de: Geforderte Restklemmkraft, en: Required residual clamp force}
steps:
  A_T:
    unit: mm^2
    formula: sections.circle_area(d_T)
    label: {de: Querschnitt der Taille, en: Cross-section of the waist}
  delta_S:
    unit: mm/N
    formula: bolts.compliance(l_K, E, A_T)
    points: 0.5
    label: {de: Nachgiebigkeit der Schraube, en: Compliance of the bolt}
    intro:
      de: "**a)** Bestimmen Sie die Werte für das Verspannungsschaubild nach der Montage."
      en: "**a)** Find the values for the joint diagram after assembly."
  A_P:
    unit: mm^2
    formula: sections.ring_area(D_A, d_h)
    label: {de: Querschnitt des Hohlzylinders, en: Cross-section of the hollow cylinder}
    mistakes:
      - formula: sections.circle_area(D_A)
        hint:
          de: "Die Bohrung trägt nicht: Der Querschnitt ist ein Kreisring."
          en: "The hole carries nothing: the section is a ring."
  delta_P:
    unit: mm/N
    formula: bolts.compliance(l_K, E, A_P)
    points: 0.5
    label: {de: Nachgiebigkeit der Flansche, en: Compliance of the flanges}
  f_S:
    unit: um
    formula: bolts.length_change(delta_S, F_V)
    points: 0.5
    label: {de: Längung der Schraube, en: Elongation of the bolt}
    mistakes:
      - formula: delta_S * F_A_max
        hint:
          de: Nach der Montage wirkt allein die Vorspannkraft.
          en: After assembly, the preload alone acts.
  f_P:
    unit: um
    formula: bolts.length_change(delta_P, F_V)
    points: 0.5
    label: {de: Stauchung der Flansche, en: Compression of the flanges}
    mistakes:
      - formula: delta_P * F_A_max
        hint:
          de: Nach der Montage wirkt allein die Vorspannkraft.
          en: After assembly, the preload alone acts.
  Phi:
    formula: bolts.load_factor(delta_S, delta_P)
    points: 0.5
    range: [0, 1]
    label: {de: Kraftverhältnis, en: Load factor}
    intro:
      de: "**b)** Untersuchen Sie die Verbindung im Betrieb."
      en: "**b)** Examine the joint in service."
    mistakes:
      - formula: bolts.load_factor(delta_P, delta_S)
        hint:
          de: Die Nachgiebigkeiten sind vertauscht. Eine weiche Schraube übernimmt nur wenig von der Last.
          en: The compliances are swapped. A compliant bolt takes only a little of the load.
  F_A_max:
    unit: kN
    formula: F_A_stat + F_A_puls
    label: {de: Größte Betriebskraft, en: Greatest working load}
    mistakes:
      - formula: F_A_stat + F_A_puls / 2
        hint:
          de: Das ist die mittlere Last. Zur Spitze gehört die ganze überlagerte Kraft.
          en: That is the mean load. The peak includes all of the added load.
  F_SA:
    unit: kN
    formula: Phi * F_A_max
    points: 0.5
    label: {de: Schraubenzusatzkraft bei der größten Last, en: Additional bolt force at the peak load}
  F_PA:
    unit: kN
    formula: bolts.closed_relief(Phi, F_A_max)
    accept: ['bolts.plate_relief(F_A_max, F_SA)']
    points: 0.5
    label: {de: Entlastung der Flansche bei der größten Last, en: Relief of the flanges at the peak load}
    mistakes:
      - formula: F_SA
        hint:
          de: Dieser Teil der Betriebskraft geht in die Schraube. Die Platten spüren den anderen.
          en: This part of the working load goes into the bolt. The plates feel the other.
  d_S:
    unit: mm
    formula: bolts.stress_diameter(d_2, d_3)
    label: {de: Spannungsdurchmesser des Gewindes, en: Stress diameter of the thread}
  A_S: {unit: mm^2, formula: sections.circle_area(d_S), label: {de: Spannungsquerschnitt, en: Stress area}}
  F_SA_puls:
    unit: kN
    formula: Phi * F_A_puls
    symbol: {de: F_SA_schw, en: F_SA_puls}
    label: {de: Schwingbreite der Schraubenkraft, en: Range of the bolt force}
    mistakes:
      - formula: F_SA
        hint:
          de: Die ruhende Last schwingt nicht mit. Sie hebt nur die Mittelspannung.
          en: The static load does not oscillate. It only raises the mean stress.
  sigma_a:
    unit: N/mm^2
    formula: bolts.pulsating_amplitude(F_SA_puls, A_S)
    accept: ['bolts.pulsating_amplitude(F_SA * F_A_puls / F_A_max, A_S)']
    points: 1
    label: {de: Ausschlagspannung im Gewinde, en: Stress amplitude in the thread}
    mistakes:
      - formula: F_SA_puls / A_S
        hint:
          de: Der Ausschlag ist die halbe Schwingbreite, und die ruhende Last zählt nicht dazu.
          en: The amplitude is half of the range, and the static load is no part of it.
      - formula: bolts.pulsating_amplitude(F_SA_puls, A_T)
        hint:
          de: Der Dauerbruch geht von der Kerbe im Gewinde aus. Die Taille ist dafür der falsche Querschnitt.
          en: Fatigue starts at the notch in the thread. The waist is the wrong section for it.
  R_p02:
    unit: N/mm^2
    formula: threads.yield_strength(property_class)
    symbol: {de: "R_p0,2", en: R_p0.2}
    label: {de: Nennstreckgrenze, en: Nominal yield strength}
  sigma_allow:
    unit: N/mm^2
    formula: nu * R_p02
    points: 0.5
    symbol: {de: sigma_zul, en: sigma_allow}
    label: {de: Zulässige Zugspannung, en: Allowable tensile stress}
    intro:
      de: >-
        **c)** In welchen Grenzen darf die Vorspannkraft liegen? Die Zugspannung darf nirgends in der Schraube
        den Anteil $\nu$ der Streckgrenze übersteigen, und die geforderte Restklemmkraft muss stets erhalten
        bleiben.
      en: >-
        **c)** Within which limits may the preload lie? Nowhere in the bolt may the tensile stress exceed the
        share $\nu$ of the yield strength, and the required residual clamp force must remain at all times.
    mistakes:
      - formula: nu * threads.tensile_strength(property_class)
        hint:
          de: Die Ausnutzung bezieht sich auf die Streckgrenze, nicht auf die Zugfestigkeit.
          en: The share refers to the yield strength, not to the tensile strength.
  F_V_max:
    unit: kN
    formula: sigma_allow * min(A_T, A_S) - F_SA
    points: 1
    label: {de: Größte zulässige Vorspannkraft, en: Greatest allowable preload}
    mistakes:
      - formula: sigma_allow * A_S - F_SA
        hint:
          de: Die größte Zugspannung tritt im engsten Querschnitt auf.
          en: The greatest tensile stress occurs in the narrowest section.
      - formula: sigma_allow * A_T
        hint:
          de: Im Betrieb kommt zur Vorspannkraft noch etwas hinzu.
          en: In service, something comes on top of the preload.
      - formula: sigma_allow * A_T - F_A_max
        hint:
          de: Die Schraube spürt nur einen Teil der Betriebskraft.
          en: The bolt feels only a part of the working load.
  F_V_min:
    unit: kN
    formula: bolts.required_preload(F_KR_req, F_PA)
    points: 1
    label: {de: Kleinste zulässige Vorspannkraft, en: Least allowable preload}
    mistakes:
      - formula: F_KR_req + (1 - Phi) * F_A_stat
        hint:
          de: Die Klemmkraft muss auch bei der Lastspitze reichen, nicht nur unter der ruhenden Last.
          en: The clamp force must be enough at the peak too, not only under the static load.
      - formula: F_KR_req + F_A_max
        hint:
          de: Nicht die ganze Betriebskraft entlastet die Flansche.
          en: Not all of the working load relieves the flanges.
parts:
  joint_diagram:
    kind: drawing
    label:
      de: Zeichnen Sie das Verspannungsschaubild nach der Montage maßstäblich.
      en: Draw the joint diagram of the assembled joint to scale.
    points: 2
    after: f_P
    x: {label: $f$, unit: um, high: 1.1 * (f_S + f_P)}
    y: {label: $F$, unit: kN, high: 1.1 * F_V}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; f_S | F_V
        hint: {de: Sie steigt vom Ursprung bis zur Vorspannkraft., en: It rises from the origin to the preload.}
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: f_S | F_V; f_S + f_P | 0
        hint:
          de: Sie fällt von der Spitze aus um die Stauchung der Platten weiter rechts auf null.
          en: It falls from the apex to zero, further right by the compression of the plates.
    explanation:
      de: Dieselbe Kraft längt die Schraube um {f_S} und staucht die Flansche um {f_P}.
      en: The same force stretches the bolt by {f_S} and compresses the flanges by {f_P}.
