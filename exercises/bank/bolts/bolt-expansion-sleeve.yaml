format: 1
id: bolt-expansion-sleeve
topic: bolts
title: {de: Flansch mit Dehnhülse, en: Flange with an expansion sleeve}
text:
  de: |
    Eine Taillenschraube verspannt zwei Flansche einer Dampfleitung mit {F_V}. Die Betriebskraft schwillt zwischen
    null und {F_A} und zieht die Flansche an ihren Außenflächen auseinander.

    Nach einem Umbau der Anlage erreicht sie {F_A_new}. Deshalb wird eine längere Schraube mit gleichem Gewinde
    und gleicher Taille eingebaut, dazu eine Hülse zwischen Kopf und Flansch. Die Vorspannkraft bleibt, und die
    Betriebskraft greift **weiterhin an den Flanschen** an. Ist die neue Ausführung mindestens so sicher gegen
    Dauerbruch wie die alte?

    Rechnen Sie die Schraube als Stab mit dem Taillendurchmesser, der vom Kopf bis zur Mutter reicht, und Flansche
    und Hülse als Hohlzylinder. Die ertragbare Ausschlagspannung gilt für den Spannungsquerschnitt des Gewindes.
  en: |
    A waisted bolt clamps two flanges of a steam line with {F_V}. The working load pulsates between zero and
    {F_A} and pulls the flanges apart at their outer faces.

    After the plant is rebuilt, it reaches {F_A_new}. A longer bolt with the same thread and waist is therefore
    fitted, with a sleeve between head and flange. The preload stays the same, and the working load **still acts
    on the flanges**. Is the new design at least as safe against fatigue as the old one?

    Treat the bolt as a bar of the waist's diameter that reaches from head to nut, and the flanges and the sleeve
    as hollow cylinders. The endurable stress amplitude holds for the stress area of the thread.
figure: [waisted_joint, sleeved_joint]
givens:
  size: {original: M12, one_of: [M10, M12, M16, M20], hidden: true}
  F_V:
    unit: kN
    original: 25.5
    range: ['400 [N/mm^2] * A_T', '490 [N/mm^2] * A_T']
    step: 0.5
    label: {de: Vorspannkraft, en: Preload}
  F_A:
    unit: kN
    original: 10
    range: [0.25 * F_V, 0.42 * F_V]
    step: 0.5
    label: {de: "Höchste Betriebskraft, alt", en: "Peak working load, old"}
  F_A_new:
    unit: kN
    original: 13
    range: [1.2 * F_A, 2.2 * F_A]
    step: 0.5
    symbol: {de: F_A_neu, en: F_A_new}
    label: {de: "Höchste Betriebskraft, neu", en: "Peak working load, new"}
  d_T:
    unit: mm
    original: 8.5
    range: [0.82 * threads.core_diameter(size), 0.93 * threads.core_diameter(size)]
    step: 0.5
    label: {de: Taillendurchmesser, en: Waist diameter}
  d_S:
    unit: mm
    original: 10.7
    formula: bolts.stress_diameter(threads.pitch_diameter(size), threads.core_diameter(size))
    step: 0.1
    label: {de: Spannungsdurchmesser des Gewindes, en: Stress diameter of the thread}
  l_K:
    unit: mm
    original: 40
    range: [2.8 * d_h, 4.2 * d_h]
    step: 5
    label: {de: Dicke beider Flansche zusammen, en: Thickness of both flanges together}
  d_h:
    unit: mm
    original: 13
    formula: bolts.clearance_hole(size)
    label: {de: Bohrung in Flanschen und Hülse, en: Hole in flanges and sleeve}
  D_A:
    unit: mm
    original: 22.5
    range: [1.7 * d_h, 2.1 * d_h]
    step: 0.5
    label:
      de: Außendurchmesser des Hohlzylinders für die Flansche
      en: Outer diameter of the flanges' hollow cylinder
  d_a:
    unit: mm
    original: 19
    range: [bolts.head_diameter(size), 1.55 * d_h]
    step: 1
    label: {de: Außendurchmesser der Hülse, en: Outer diameter of the sleeve}
  l_sleeve:
    unit: mm
    original: 25
    range: [0.45 * l_K, 0.9 * l_K]
    step: 5
    symbol: l_H
    label: {de: Länge der Hülse, en: Length of the sleeve}
  E:
    unit: N/mm^2
    original: 210000
    label: {de: Elastizitätsmodul aller Teile, en: Modulus of elasticity of all parts}
  sigma_A:
    unit: N/mm^2
    original: 50
    range: [40, 60]
    step: 5
    label: {de: Ertragbare Ausschlagspannung des Gewindes, en: Endurable stress amplitude of the thread}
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
    intro: {de: "**a)** Untersuchen Sie die alte Ausführung.", en: "**a)** Examine the old design."}
    mistakes:
      - formula: bolts.compliance(l_K, E, A_S)
        hint:
          de: Die Schraube dehnt sich in der Taille, nicht im Spannungsquerschnitt.
          en: The bolt stretches in its waist, not in the stress area.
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
    unit: N
    formula: bolts.additional_force(Phi, F_A, F_V)
    points: 0.5
    label: {de: Schraubenzusatzkraft, en: Additional bolt force}
  A_S:
    unit: mm^2
    formula: sections.circle_area(d_S)
    label: {de: Spannungsquerschnitt, en: Stress area}
    mistakes:
      - formula: A_T
        hint:
          de: Der Dauerbruch geht von der Kerbe im Gewinde aus. Die Taille ist dafür der falsche Querschnitt.
          en: Fatigue starts at the notch in the thread. The waist is the wrong section for it.
  sigma_a:
    unit: N/mm^2
    formula: bolts.pulsating_amplitude(F_SA, A_S)
    label: {de: Ausschlagspannung im Gewinde, en: Stress amplitude in the thread}
    mistakes:
      - formula: F_SA / A_S
        hint:
          de: Der Ausschlag ist nur die Hälfte der Schwingbreite.
          en: The amplitude is only half of the range.
  S_D:
    formula: bolts.fatigue_safety(sigma_A, sigma_a)
    points: 1
    range: [0, null]
    label: {de: Sicherheit gegen Dauerbruch, en: Safety against fatigue}
  delta_bolt_new:
    unit: mm/N
    formula: bolts.compliance(l_K + l_sleeve, E, A_T)
    symbol: {de: delta_Schraube, en: delta_bolt}
    label: {de: Nachgiebigkeit der längeren Schraube, en: Compliance of the longer bolt}
    mistakes:
      - formula: delta_S
        hint:
          de: Die neue Schraube ist um die Hülse länger.
          en: The new bolt is longer by the length of the sleeve.
  delta_sleeve:
    unit: mm/N
    formula: bolts.compliance(l_sleeve, E, sections.ring_area(d_a, d_h))
    points: 0.5
    symbol: delta_H
    label: {de: Nachgiebigkeit der Hülse, en: Compliance of the sleeve}
    intro: {de: "**b)** Untersuchen Sie die neue Ausführung.", en: "**b)** Examine the new design."}
    mistakes:
      - formula: bolts.compliance(l_sleeve, E, sections.circle_area(d_a))
        hint:
          de: "Die Bohrung trägt nicht: Der Querschnitt ist ein Kreisring."
          en: "The hole carries nothing: the section is a ring."
  delta_S_new:
    unit: mm/N
    formula: delta_bolt_new + delta_sleeve
    symbol: {de: delta_S_neu, en: delta_S_new}
    label:
      de: Nachgiebigkeit der Teile, die zusätzlich belastet werden
      en: Compliance of the parts that are loaded further
    note:
      de: >-
        Die Betriebskraft drückt den Flansch gegen die Hülse und staucht sie weiter. Darum zählt die Hülse zur
        Schraube, obwohl sie unter Druck steht.
      en: >-
        The working load pushes the flange against the sleeve and compresses it further. So the sleeve counts
        with the bolt, although it is in compression.
    mistakes:
      - formula: delta_bolt_new
        hint:
          de: Auch die Hülse federt. Ihre Nachgiebigkeit fehlt.
          en: The sleeve is a spring too. Its compliance is missing.
  delta_P_new:
    unit: mm/N
    formula: delta_P
    symbol: {de: delta_P_neu, en: delta_P_new}
    label:
      de: Nachgiebigkeit der Teile, die entlastet werden
      en: Compliance of the parts that are relieved
  Phi_new:
    formula: bolts.load_factor(delta_S_new, delta_P_new)
    points: 1
    range: [0, 1]
    symbol: {de: Phi_neu, en: Phi_new}
    label:
      de: Kraftverhältnis (Anteil der Betriebskraft in der Schraube)
      en: Load factor (the bolt's share of the working load)
    mistakes:
      - formula: bolts.load_factor(delta_bolt_new, delta_P + delta_sleeve)
        hint:
          de: >-
            Wird die Hülse von der Betriebskraft entlastet oder weiter belastet? Danach richtet sich, zu
            welcher Seite sie zählt.
          en: Does the working load relieve the sleeve or load it further? That decides on which side it counts.
  F_SA_new:
    unit: N
    formula: bolts.additional_force(Phi_new, F_A_new, F_V)
    points: 0.5
    symbol: {de: F_SA_neu, en: F_SA_new}
    label: {de: Schraubenzusatzkraft mit Hülse, en: Additional bolt force with the sleeve}
    mistakes:
      - formula: Phi_new * F_A
        hint:
          de: Nach dem Umbau ist die Betriebskraft größer.
          en: The working load is greater after the rebuild.
  sigma_a_new:
    unit: N/mm^2
    formula: bolts.pulsating_amplitude(F_SA_new, A_S)
    symbol: {de: sigma_a_neu, en: sigma_a_new}
    label: {de: Ausschlagspannung mit Hülse, en: Stress amplitude with the sleeve}
    mistakes:
      - formula: F_SA_new / A_S
        hint:
          de: Der Ausschlag ist nur die Hälfte der Schwingbreite.
          en: The amplitude is only half of the range.
  S_D_new:
    formula: bolts.fatigue_safety(sigma_A, sigma_a_new)
    accept: [S_D * F_SA / F_SA_new]
    points: 0.5
    range: [0, null]
    symbol: {de: S_D_neu, en: S_D_new}
    label: {de: Sicherheit gegen Dauerbruch mit Hülse, en: Safety against fatigue with the sleeve}
  as_safe:
    formula: S_D_new >= S_D
    points: 0.5
    label:
      de: Ist die neue Ausführung mindestens so sicher wie die alte?
      en: Is the new design at least as safe as the old one?
require:
  - (1 - Phi_new) * F_A_new < 0.9 * F_V
  - F_V + max(F_SA, F_SA_new) < 640 [N/mm^2] * A_T
parts:
  effects:
    kind: short-answer
    points: 1
    label:
      de: "**c)** Nennen Sie zwei Wirkungen, die Hülse und längere Schraube bei gleicher Betriebskraft haben."
      en: "**c)** Name two effects that the sleeve and the longer bolt have at an unchanged working load."
    need: 2
    ideas:
      - de: [nachgiebigere Schraube, größere Elastizität|Nachgiebigkeit, weniger steif, dehnt|federt mehr,
          nachgiebiger|weicher|elastischer, größere Nachgiebigkeit|Dehnlänge|Dehnung, kleinere Steifigkeit,
          nachgiebige|weiche|elastische Schraube, größere Schraubennachgiebigkeit|delta_S|δ_S]
        en: [a more compliant bolt, lower bolt stiffness, higher resilience|elasticity|flexibility, stretches more,
          more compliant|elastic|flexible|compliance, softer, less stiff|stiffness,
          compliant|softer|flexible|elastic bolt]
      - de: [kleineres Kraftverhältnis, kleinerer Kraftfaktor, kleineres Kraftverhältnis|Phi|Φ]
        en: [smaller load factor, smaller load|force factor|ratio, smaller Phi|Φ]
      - de: [kleinere Zusatzkraft, kleinerer Anteil, kleinerer Teil Betriebskraft, Schraube entlastet,
          kleinere Schraubenzusatzkraft|Zusatzkraft|Schraubenkraft|Zusatzbelastung, kleinere F_SA|F_S,
          kleinerer Anteil Betriebskraft, Schraube weniger belastet]
        en: [smaller additional bolt force, smaller additional|extra force|load, smaller F_SA,
          smaller additional|extra|bolt force|load, smaller bolt force|load, smaller share, smaller share load,
          bolt less loaded]
      - de: [kleinere Ausschlagspannung,
          kleinere Ausschlagsspannung|Schwingbeanspruchung|Spannungsschwankung|Schwingbelastung,
          kleinere Ausschlagspannung|Spannungsausschlag|Amplitude|Spannungsamplitude,
          kleinere dynamische|schwingende Belastung|Beanspruchung|Last,
          kleinere Wechselspannung|Ausschlagkraft|sigma_a]
        en: [smaller stress amplitude, smaller stress range|fluctuation|variation, smaller amplitude,
          smaller alternating|dynamic|cyclic stress|load]
      - de: [höhere Dauerhaltbarkeit, bessere Dauerhaltbarkeit|Dauerfestigkeit|Ermüdungsfestigkeit,
          höhere Sicherheit gegen Dauerbruch, kleinere Dauerbruchgefahr|Bruchgefahr,
          größere Sicherheit|Dauerhaltbarkeit|Dauerfestigkeit|Lebensdauer, sicherer, längere Lebensdauer, hält länger]
        en: [higher fatigue safety, better|higher fatigue life|safety|strength|resistance,
          higher safety against fatigue, lower fatigue risk, lasts longer, higher safety|life|endurance,
          higher fatigue strength, safer, better fatigue, longer life, more safe]
      - de: [kleinerer Setzverlust, weniger Vorspannkraft|Vorspannung verloren|Verlust,
          kleinerer Setzverlust|Vorspannkraftverlust|Vorspannverlust|Setzkraftverlust|Setzen]
        en: [less loss by embedding, less preload lost, smaller embedding|settling loss, less embedding|settling,
          smaller preload loss]
      - de: [kleinere Restklemmkraft, kleinere Restklemmkraft|Klemmkraft,
          Platten|Teile|Trennfuge mehr|stärker entlastet|Entlastung]
        en: [less residual clamp force, less clamp|clamping force|load, plates|parts more relieved]
    wrong:
      - de: [steifere Schraube]
        en: [stiffer bolt]
        hint: {de: Ein längerer Stab gibt mehr nach., en: A longer bar gives way more.}
      - de: [Platten|Flansche weicher|nachgiebiger]
        en: [plates|flanges softer|compliant]
        hint: {de: Die Flansche bleiben dieselben., en: The flanges stay the same.}
    harmless: [Schraube|Schraubenseite|Verbindung|Hülse|Dehnhülse|Betriebskraft|Wirkung|Setzen|Gewinde|gleich|aufnehmen,
      trägt|geht|elastisch, längere Schraube,
      bolt|screw|side|joint|sleeve|effect|embedding|settling|residual|remaining|factor|same|sees|carries, thread,
      working load, longer bolt]
    connected: true
    model:
      de: Die Schraubenseite wird nachgiebiger. Dadurch sinkt die Ausschlagspannung.
      en: The bolt's side becomes more compliant. That lowers the stress amplitude.
    explanation:
      de: >-
        Die Schraubenseite wird weicher, und das Kraftverhältnis fällt von {Phi} auf {Phi_new}. Damit sinken
        Zusatzkraft und Ausschlagspannung, und Setzen kostet weniger Vorspannkraft. Dafür werden die Flansche
        stärker entlastet, sodass weniger Klemmkraft bleibt.
      en: >-
        The bolt's side gets softer, and the load factor falls from {Phi} to {Phi_new}. The additional force
        and the stress amplitude fall with it, and embedding costs less preload. In return the flanges are
        relieved more, which leaves less clamp force.
  joint_diagram:
    kind: drawing
    label:
      de: Das Schaubild zeigt die alte Verbindung. Skizzieren Sie darin die neue.
      en: The diagram shows the old joint. Sketch the new one in it.
    points: 2
    scenery:
      preload: {points: 0 | 6; 9.3 | 6, style: dashed, label: $F_V$, side: right}
      old_bolt: {points: 0 | 0; 4 | 6, label: {de: alt, en: old}}
      old_plates: {points: 4 | 6; 6.5 | 0}
    x: {label: $f$}
    y: {label: $F$, high: 8}
    items:
      bolt:
        label: {de: Gerade von Schraube und Hülse, en: Line of bolt and sleeve}
        model: 0 | 0; 7 | 6
        checks:
          - {test: rising}
          - test: flatter
            other: old_bolt
            weight: 2
            hint: {de: Hülse und längere Schraube geben mehr nach., en: The sleeve and the longer bolt yield more.}
      plates:
        label: {de: Gerade der Flansche, en: Line of the flanges}
        model: 7 | 6; 9.5 | 0
        checks:
          - test: parallel
            other: old_plates
            weight: 2
            hint: {de: An den Flanschen ändert sich nichts., en: Nothing about the flanges changes.}
          - test: ends
            at: '* | 6'
            hint: {de: Die Vorspannkraft bleibt dieselbe., en: The preload stays the same.}
          - test: meets
            other: bolt
            hint: {de: Beide Geraden treffen sich in der Spitze., en: Both lines meet at the apex.}
    explanation:
      de: >-
        Vorspannkraft und Flansche bleiben gleich. Die Gerade von Schraube und Hülse ist flacher, also entfällt
        weniger von der Betriebskraft auf die Schraube.
      en: >-
        The preload and the flanges stay the same. The line of bolt and sleeve is flatter, so less of the working
        load falls to the bolt.
