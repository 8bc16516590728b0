format: 1
id: bolt-hydraulic-piston
topic: bolts
title: {de: Kolbenschraube im Hydraulikzylinder, en: Piston screw in a hydraulic cylinder}
text:
  de: |
    Eine zentrale Zylinderschraube {thread} der Klasse 12.9 spannt den Kolben eines Hydraulikzylinders auf seine
    Stange. Beim Einfahren steht der Raum um die Stange unter Öldruck, der zwischen null und {p} schwillt. Prüfen
    Sie die Restklemmkraft und bestimmen Sie die Sicherheit gegen Dauerbruch.

    Die Schraube besteht für die Rechnung aus fünf Abschnitten. Das Gewindeloch der Stange zählt als Mutter.

    - Mit dem **Nennquerschnitt**: der Kopf mit der Ersatzlänge $0{,}4\,d$, der glatte Schaft $l_1$ und die
      Mutter mit $0{,}4\,d$.
    - Mit dem **Kernquerschnitt**: das freie Gewinde im Rest der Klemmlänge und das eingeschraubte Gewinde mit
      $0{,}5\,d$.

    Der Kolben wirkt wie ein Stab der Länge $l_\mathrm{K}$ mit dem Ersatzquerschnitt

    $$A_\mathrm{ers} = \frac{\pi}{4}\,(d_\mathrm{w}^2 - d_\mathrm{h}^2) +
    \frac{\pi}{8}\,d_\mathrm{w}\,(D - d_\mathrm{w})\,\left[(x + 1)^2 - 1\right].$$

    Darin ist $x = \sqrt[3]{l_\mathrm{K}\,d_\mathrm{w}/D^2}$ und $D$ der kleinere der Werte $D_\mathrm{K}$ und
    $d_\mathrm{w} + l_\mathrm{K}$. Die ertragbare Ausschlagspannung gilt für den Spannungsquerschnitt.
  en: |
    One central socket head screw {thread} of class 12.9 clamps the piston of a hydraulic cylinder to its rod.
    To retract it, the space around the rod is fed with oil whose pressure pulsates between zero and {p}. Check
    the residual clamp force and find the safety against fatigue.

    For the calculation the screw has five sections. The tapped hole in the rod counts as a nut.

    - With the **nominal cross-section**: the head with a substitute length of $0.4\,d$, the plain shank $l_1$
      and the nut with $0.4\,d$.
    - With the **core section**: the free thread in the rest of the clamp length, and the engaged thread with
      $0.5\,d$.

    The piston acts like a bar of length $l_\mathrm{K}$ with the substitute area

    $$A_\mathrm{ers} = \frac{\pi}{4}\,(d_\mathrm{w}^2 - d_\mathrm{h}^2) +
    \frac{\pi}{8}\,d_\mathrm{w}\,(D - d_\mathrm{w})\,\left[(x + 1)^2 - 1\right].$$

    Here $x = \sqrt[3]{l_\mathrm{K}\,d_\mathrm{w}/D^2}$, and $D$ is the smaller of $D_\mathrm{K}$ and
    $d_\mathrm{w} + l_\mathrm{K}$. The endurable stress amplitude holds for the stress area.
figure: hydraulic_piston
tables: [threads.coarse]
givens:
  thread: {original: M10, one_of: [M8, M10, M12, M16], label: {de: Gewinde, en: Thread}}
  l_K: {unit: mm, original: 44, range: [3.6 * d, 5 * d], step: 2, label: {de: Klemmlänge, en: Clamp length}}
  l_1:
    unit: mm
    original: 21
    range: [0.35 * l_K, 0.6 * l_K]
    step: 1
    label: {de: Länge des glatten Schafts, en: Length of the plain shank}
  d_w:
    unit: mm
    original: 16
    formula: bolts.head_diameter(thread)
    label: {de: Außendurchmesser der Kopfauflage, en: Outer diameter of the head's bearing face}
  d_h:
    unit: mm
    original: 10
    formula: bolts.clearance_hole(thread)
    label: {de: Bohrungsdurchmesser, en: Diameter of the hole}
  D_piston:
    unit: mm
    original: 70
    range: [5.5 * d, 8 * d]
    step: 5
    symbol: D_K
    label: {de: Kolbendurchmesser, en: Piston diameter}
  d_rod:
    unit: mm
    original: 30
    range: [2.5 * d, 3.4 * d]
    step: 2
    symbol: {de: d_St, en: d_rod}
    label: {de: Stangendurchmesser, en: Rod diameter}
  p:
    unit: N/mm^2
    original: 5
    range: [0.45 * F_V_min / A_ring, 0.8 * F_V_min / A_ring]
    step: 0.5
    label: {de: Höchster Öldruck, en: Peak oil pressure}
  E:
    unit: N/mm^2
    original: 210000
    label: {de: Elastizitätsmodul aller Teile, en: Modulus of elasticity of all parts}
  n:
    original: 0.3
    one_of: [0.3, 0.4, 0.5, 0.7]
    label: {de: Krafteinleitungsfaktor, en: Load introduction factor}
  F_M_max:
    unit: N
    original: 46000
    range: ['640 [N/mm^2] * A_S', '790 [N/mm^2] * A_S']
    step: 1000
    label: {de: Größte Montagevorspannkraft, en: Greatest assembly preload}
  alpha_A: {original: 1.6, one_of: [1.4, 1.6, 1.8], label: {de: Anziehfaktor, en: Tightening factor}}
  f_Z:
    unit: um
    original: 6
    range: [5, 10]
    step: 1
    label: {de: Setzbetrag der ganzen Verbindung, en: Embedding of the whole joint}
  F_KR_req:
    unit: N
    original: 800
    range: [0.6 * F_KR, 1.4 * F_KR]
    step: 500
    symbol: {de: F_KR_erf, en: F_KR_req}
    label: {de: Geforderte Restklemmkraft, en: Required residual clamp force}
  sigma_A:
    unit: N/mm^2
    original: 55
    range: [45, 60]
    step: 5
    label: {de: Ertragbare Ausschlagspannung des Gewindes, en: Endurable stress amplitude of the thread}
steps:
  d: {unit: mm, formula: threads.diameter(thread), label: {de: Nenndurchmesser, en: Nominal diameter}}
  d_3: {unit: mm, formula: threads.core_diameter(thread), label: {de: Kerndurchmesser, en: Core diameter}}
  A_N: {unit: mm^2, formula: sections.circle_area(d), label: {de: Nennquerschnitt, en: Nominal cross-section}}
  A_3:
    unit: mm^2
    formula: sections.circle_area(d_3)
    label: {de: Kernquerschnitt, en: Core section}
    mistakes:
      - formula: A_S
        hint:
          de: Für die Nachgiebigkeit des Gewindes gilt hier der Kernquerschnitt, nicht der Spannungsquerschnitt.
          en: Here the thread's compliance takes the core section, not the stress area.
  delta_SK:
    unit: mm/N
    formula: bolts.compliance(0.4 * d, E, A_N)
    label: {de: Nachgiebigkeit des Kopfes, en: Compliance of the head}
  delta_S1:
    unit: mm/N
    formula: bolts.compliance(l_1, E, A_N)
    label: {de: Nachgiebigkeit des glatten Schafts, en: Compliance of the plain shank}
  delta_S2:
    unit: mm/N
    formula: bolts.compliance(l_K - l_1, E, A_3)
    points: 0.5
    label: {de: Nachgiebigkeit des freien Gewindes, en: Compliance of the free thread}
    intro: {de: "**a)** Bestimmen Sie die Nachgiebigkeiten.", en: "**a)** Find the compliances."}
    mistakes:
      - formula: bolts.compliance(l_K - l_1, E, A_N)
        hint:
          de: Im Gewinde ist die Schraube dünner als im Schaft.
          en: The screw is thinner in the thread than in the shank.
  delta_G:
    unit: mm/N
    formula: bolts.compliance(0.5 * d, E, A_3)
    label: {de: Nachgiebigkeit des eingeschraubten Gewindes, en: Compliance of the engaged thread}
  delta_M:
    unit: mm/N
    formula: bolts.compliance(0.4 * d, E, A_N)
    label: {de: Nachgiebigkeit der Mutter, en: Compliance of the nut}
  delta_S:
    unit: mm/N
    formula: delta_SK + delta_S1 + delta_S2 + delta_G + delta_M
    points: 1.5
    label: {de: Nachgiebigkeit der ganzen Schraube, en: Compliance of the whole screw}
    note: {de: Die Abschnitte sind Federn in Reihe., en: The sections are springs in series.}
    mistakes:
      - formula: delta_S1 + delta_S2
        hint:
          de: Auch Kopf, eingeschraubtes Gewinde und Mutter geben nach.
          en: The head, the engaged thread and the nut give way too.
      - formula: delta_SK + delta_S1 + delta_S2 + delta_G
        hint: {de: "Zählen Sie nach: Es sind fünf Abschnitte.", en: "Count again: there are five sections."}
  D:
    unit: mm
    formula: bolts.cone_diameter(D_piston, d_w, l_K)
    label: {de: Mittragender Außendurchmesser, en: Outer diameter that takes part}
  x:
    formula: bolts.cone_parameter(l_K, d_w, D)
    label: {de: Hilfsgröße des Druckkegels, en: Parameter of the pressure cone}
  A_ers:
    unit: mm^2
    formula: bolts.substitute_area(d_w, d_h, D, x)
    points: 1
    label: {de: Ersatzquerschnitt des Kolbens, en: Substitute area of the piston}
    mistakes:
      - formula: sections.ring_area(D_piston, d_h)
        hint:
          de: Nur der Druckkegel unter dem Kopf trägt, nicht der ganze Kolben.
          en: Only the pressure cone under the head carries load, not the whole piston.
  delta_P:
    unit: mm/N
    formula: bolts.compliance(l_K, E, A_ers)
    points: 0.5
    label: {de: Nachgiebigkeit des Kolbens, en: Compliance of the piston}
  Phi_n:
    formula: bolts.introduced_load_factor(n, delta_S, delta_P)
    points: 1
    range: [0, 1]
    label:
      de: Kraftverhältnis mit Krafteinleitungsfaktor
      en: Load factor, allowing for the load introduction
    intro:
      de: "**b)** Wie viel der Betriebskraft spürt die Schraube?"
      en: "**b)** How much of the working load does the screw feel?"
    mistakes:
      - formula: bolts.load_factor(delta_S, delta_P)
        hint:
          de: Die Last greift nicht unter dem Kopf an. Der Krafteinleitungsfaktor fehlt.
          en: The load does not enter under the head. The load introduction factor is missing.
      - formula: bolts.introduced_load_factor(n, delta_P, delta_S)
        hint:
          de: Die Nachgiebigkeiten sind vertauscht. Eine weiche Schraube übernimmt nur wenig von der Last.
          en: The compliances are swapped. A compliant bolt takes only a little of the load.
  A_ring:
    unit: mm^2
    formula: sections.ring_area(D_piston, d_rod)
    symbol: A_R
    label: {de: "Fläche, auf die der Druck wirkt", en: Area on which the pressure acts}
    mistakes:
      - formula: sections.circle_area(D_piston)
        hint:
          de: Wo die Stange sitzt, drückt kein Öl auf den Kolben.
          en: No oil presses on the piston where the rod sits.
  F_A:
    unit: N
    formula: p * A_ring
    points: 0.5
    label: {de: Höchstwert der Betriebskraft, en: Peak working load}
  F_SA:
    unit: N
    formula: bolts.additional_force(Phi_n, F_A, F_V_min)
    accept: [Phi_n * F_A]
    points: 0.5
    label: {de: Schraubenzusatzkraft, en: Additional bolt force}
    mistakes:
      - formula: (1 - Phi_n) * F_A
        hint:
          de: Dieser Teil der Betriebskraft entlastet die Platten. Die Schraube spürt den anderen.
          en: This part of the working load relieves the plates. The bolt feels the other.
  F_M_min:
    unit: N
    formula: bolts.least_preload(F_M_max, alpha_A)
    label: {de: Kleinste Montagevorspannkraft, en: Least assembly preload}
    mistakes:
      - formula: F_M_max
        hint:
          de: Die Vorspannkraft streut beim Anziehen. Der Anziehfaktor fehlt.
          en: The preload scatters in tightening. The tightening factor is missing.
  F_Z:
    unit: N
    formula: bolts.embedding_loss(f_Z, delta_S, delta_P)
    points: 0.5
    label: {de: Vorspannkraftverlust durch Setzen, en: Preload lost by embedding}
    intro:
      de: "**c)** Prüfen Sie die Restklemmkraft im ungünstigsten Fall."
      en: "**c)** Check the residual clamp force in the worst case."
    mistakes:
      - formula: f_Z / delta_S
        hint:
          de: Beim Setzen federn Schraube und Platten zurück. Beide Nachgiebigkeiten zählen.
          en: As the joint embeds, bolt and plates both spring back. Both compliances count.
  F_V_min:
    unit: N
    formula: F_M_min - F_Z
    points: 0.5
    label: {de: Kleinste Vorspannkraft nach dem Setzen, en: Least preload after embedding}
    mistakes:
      - formula: F_M_min
        hint:
          de: Durch das Setzen geht noch Vorspannkraft verloren.
          en: Embedding takes away some more of the preload.
  F_PA:
    unit: N
    formula: bolts.closed_relief(Phi_n, F_A)
    label: {de: Entlastung der Trennfuge, en: Relief of the joint face}
  F_KR:
    unit: N
    formula: bolts.residual_clamp_force(F_V_min, F_PA)
    accept: [F_V_min - (F_A - F_SA)]
    points: 1
    label: {de: Restklemmkraft, en: Residual clamp force}
    mistakes:
      - formula: F_V_min - F_SA
        hint:
          de: Die Trennfuge verliert den Teil der Betriebskraft, den die Schraube nicht spürt.
          en: The joint face loses that part of the working load which the screw does not feel.
  clamp_ok:
    formula: F_KR >= F_KR_req
    points: 0.5
    label: {de: "Reicht die Klemmkraft?", en: "Is the clamp force enough?"}
  A_S: {unit: mm^2, formula: threads.stress_area(thread), label: {de: Spannungsquerschnitt, en: Stress area}}
  sigma_a:
    unit: N/mm^2
    formula: bolts.pulsating_amplitude(F_SA, A_S)
    points: 1
    label: {de: Ausschlagspannung im Gewinde, en: Stress amplitude in the thread}
    intro: {de: "**d)** Beurteilen Sie die Dauerhaltbarkeit.", en: "**d)** Assess the fatigue strength."}
    mistakes:
      - formula: F_SA / A_S
        hint:
          de: Der Ausschlag ist nur die Hälfte der Schwingbreite.
          en: The amplitude is only half of the range.
      - formula: bolts.pulsating_amplitude(F_SA, A_3)
        hint:
          de: Die Ausschlagspannung wird auf den Spannungsquerschnitt bezogen, nicht auf den Kern.
          en: The stress amplitude is referred to the stress area, not to the core.
  S_D:
    formula: bolts.fatigue_safety(sigma_A, sigma_a)
    points: 0.5
    range: [0, null]
    label: {de: Sicherheit gegen Dauerbruch, en: Safety against fatigue}
parts:
  joint_diagram:
    kind: drawing
    label:
      de: >-
        Das Schaubild gilt für eine Krafteinleitung unter dem Kopf. Skizzieren Sie darin beide Geraden für $n < 1$.
      en: The diagram holds for a load that enters under the head. Sketch both lines for $n < 1$ in it.
    points: 2
    scenery:
      preload: {points: 0 | 6; 9.3 | 6, style: dashed, label: $F_V$, side: right}
      old_bolt: {points: 0 | 0; 4 | 6, label: $n$ = 1}
      old_plates: {points: 4 | 6; 6.5 | 0}
    x: {label: $f$}
    y: {label: $F$, high: 8}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; 5.7 | 6
        checks:
          - {test: rising}
          - test: flatter
            other: old_bolt
            weight: 2
            hint:
              de: Ein Teil der Platten wird mit der Schraube zusätzlich belastet und zählt zu ihr.
              en: Part of the plates takes extra load along with the bolt, and counts with it.
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: 5.7 | 6; 6.5 | 0
        checks:
          - {test: falling}
          - test: steeper
            other: old_plates
            weight: 2
            hint:
              de: Entlastet wird nur noch ein Teil der Platten.
              en: Only a part of the plates is still relieved.
          - test: ends
            at: '* | 6'
            hint: {de: Die Vorspannkraft bleibt dieselbe., en: The preload stays the same.}
          - test: meets
            other: bolt
            hint: {de: Beide Geraden treffen sich in der Spitze., en: Both lines meet at the apex.}
    explanation:
      de: >-
        Entlastet wird nur der Anteil $n\,\delta_P$, der Rest zählt zur Schraube. Ihre Gerade wird flacher und die
        der Platten steiler: $F_{SA}$ sinkt, und die Platten werden stärker entlastet.
      en: >-
        Only the share $n\,\delta_P$ is relieved, and the rest counts with the bolt. Its line gets flatter and that
        of the plates steeper: $F_{SA}$ falls, and the plates are relieved more.
