format: 1
id: bolt-vice-spindle
topic: bolts
title: {de: Spindel eines Zentrierschraubstocks, en: Spindle of a self-centring vice}
text:
  de: |
    Die Spindel eines Zentrierschraubstocks trägt ein Rechts- und ein Linksgewinde, beides eingängige
    Trapezgewinde derselben Größe. Jedes treibt eine Backe, sodass das Werkstück mit {F} in der Mitte gespannt
    wird. Reibung tritt nur in den Gewinden auf, und die Lagerung der Spindel nimmt keine Längskraft auf.

    Der Schnitt A-B liegt im glatten Hals zwischen den Gewinden, der Schnitt C-D im Gewindekern zwischen Kurbel
    und erster Backe. Die Reibungszahl $\mu'$ enthält den Flankenwinkel schon. Bilden Sie Vergleichsspannungen
    nach der Gestaltänderungsenergiehypothese, ohne Biegung und ohne Kerbwirkung.
  en: |
    The spindle of a self-centring vice has a right-hand and a left-hand thread, both single-start trapezoidal
    threads of one size. Each drives one jaw, so that the workpiece is clamped in the middle with {F}. There is
    friction only in the threads, and the spindle's supports take no axial force.

    Section A-B lies in the plain neck between the threads, and section C-D in the thread core between the crank
    and the first jaw. The friction coefficient $\mu'$ already allows for the flank angle. Use von Mises for
    equivalent stresses, without bending and without notch effects.
figure: centring_vice
givens:
  size: {original: Tr32x6, one_of: [Tr24x5, Tr28x5, Tr32x6, Tr24x8, Tr28x8, Tr32x10, Tr36x10], hidden: true}
  F:
    unit: kN
    original: 25
    range: ['25 [N/mm^2] * A_core', '55 [N/mm^2] * A_core']
    step: 1
    label: {de: Spannkraft am Werkstück, en: Clamping force on the workpiece}
  P: {unit: mm, original: 6, formula: power_screws.pitch(size), label: {de: Steigung, en: Pitch}}
  d_2:
    unit: mm
    original: 29
    formula: power_screws.pitch_diameter(size)
    label: {de: Flankendurchmesser, en: Pitch diameter}
  d_3:
    unit: mm
    original: 25
    formula: power_screws.core_diameter(size)
    label: {de: Kerndurchmesser, en: Core diameter}
  d_AB:
    unit: mm
    original: 24
    range: [0.78 * d_3, d_3]
    step: 1
    label: {de: Durchmesser des Halses, en: Diameter of the neck}
  mu_prime:
    original: 0.125
    range: [0.07, 0.13]
    step: 0.005
    symbol: mu'
    label: {de: Wirksame Reibungszahl im Gewinde, en: Effective friction coefficient in the thread}
  l_crank:
    unit: mm
    original: 400
    range: [9 * d_2, 16 * d_2]
    step: 25
    symbol: {de: l_H, en: l_crank}
    label: {de: Kurbelradius, en: Crank radius}
  F_hand_max:
    unit: N
    original: 200
    symbol: {de: F_H_zul, en: F_hand_max}
    label: {de: Zumutbare Handkraft, en: Reasonable limit of the hand force}
steps:
  A_core: {unit: mm^2, formula: sections.circle_area(d_3), hidden: true}
  phi:
    unit: deg
    formula: tightening.lead_angle(P, d_2)
    points: 0.5
    label: {de: Steigungswinkel, en: Lead angle}
    intro: {de: "**a)** Untersuchen Sie den Antrieb.", en: "**a)** Examine the drive."}
    mistakes:
      - formula: atan(P / d_2)
        hint:
          de: Die Steigung gehört zu einem ganzen Umfang des Flankenkreises.
          en: The pitch belongs to one whole circumference of the pitch circle.
  rho:
    unit: deg
    formula: tightening.friction_angle(mu_prime)
    symbol: rho'
    label: {de: Reibungswinkel im Gewinde, en: Friction angle in the thread}
  M_t:
    unit: N*m
    formula: 2 * tightening.thread_torque(F, d_2, phi, rho)
    points: 1
    label: {de: Drehmoment an der Kurbel, en: Torque at the crank}
    note:
      de: Jede Backe drückt mit der vollen Spannkraft, also arbeiten beide Gewinde gegen sie.
      en: Each jaw presses with the full clamping force, so both threads work against it.
    mistakes:
      - formula: tightening.thread_torque(F, d_2, phi, rho)
        hint:
          de: Die Kurbel dreht zwei Gewinde, und jedes trägt die volle Spannkraft.
          en: The crank turns two threads, and each carries the full clamping force.
      - formula: 4 * tightening.thread_torque(F, d_2, phi, rho)
        hint:
          de: Die Umfangskraft greift am Flankenradius an, nicht am Durchmesser.
          en: The tangential force acts at the pitch radius, not at the diameter.
  self_locking:
    formula: power_screws.self_locking(phi, rho)
    points: 0.5
    label: {de: "Ist das Gewinde selbsthemmend?", en: "Is the thread self-locking?"}
  F_hand:
    unit: N
    formula: M_t / l_crank
    points: 0.5
    symbol: {de: F_H, en: F_hand}
    label: {de: Handkraft an der Kurbel, en: Hand force at the crank}
  by_hand:
    formula: F_hand <= F_hand_max
    points: 0.25
    label: {de: "Ist diese Handkraft zumutbar?", en: "Is this hand force reasonable?"}
    note:
      de: "Zum Vergleich: 100 N sind etwa das Gewicht von 10 kg."
      en: For comparison, 100 N is about the weight of 10 kg.
  A_AB:
    unit: mm^2
    formula: sections.circle_area(d_AB)
    label: {de: Querschnitt des Halses, en: Cross-section of the neck}
  sigma_AB:
    unit: N/mm^2
    formula: sections.axial_stress(F, A_AB)
    points: 0.5
    label: {de: Betrag der Normalspannung in A-B, en: Magnitude of the normal stress in A-B}
    intro: {de: "**b)** Vergleichen Sie die beiden Schnitte.", en: "**b)** Compare the two sections."}
    mistakes:
      - formula: sections.axial_stress(2 * F, A_AB)
        hint:
          de: Die beiden Backenkräfte halten einander das Gleichgewicht. Sie addieren sich nicht.
          en: The two jaw forces balance each other. They do not add up.
  tau_AB:
    unit: N/mm^2
    formula: sections.torsion_stress(M_t / 2, d_AB)
    points: 0.5
    label: {de: Torsionsspannung in A-B, en: Torsional stress in A-B}
    note:
      de: Das erste Gewinde hat seine Hälfte des Moments schon abgenommen.
      en: The first thread has already taken its half of the torque.
    mistakes:
      - formula: sections.torsion_stress(M_t, d_AB)
        hint:
          de: >-
            Durch den Hals läuft nur das Moment für das hintere Gewinde. Prüfen Sie auch das
            Widerstandsmoment.
          en: Only the torque for the far thread passes through the neck. Check the section modulus too.
  sigma_v_AB:
    unit: N/mm^2
    formula: sections.von_mises(sigma_AB, tau_AB)
    points: 0.5
    label: {de: Vergleichsspannung in A-B, en: Equivalent stress in A-B}
  tau_CD:
    unit: N/mm^2
    formula: sections.torsion_stress(M_t, d_3)
    label: {de: Torsionsspannung in C-D, en: Torsional stress in C-D}
    mistakes:
      - formula: sections.torsion_stress(M_t / 2, d_3)
        hint:
          de: Vor der ersten Backe läuft noch das Moment für beide Gewinde durch die Spindel.
          en: Before the first jaw, the spindle still carries the torque for both threads.
  sigma_v_CD:
    unit: N/mm^2
    formula: sqrt(3) * tau_CD
    points: 0.75
    label: {de: Vergleichsspannung in C-D, en: Equivalent stress in C-D}
    note:
      de: Die Längskraft wirkt nur zwischen den Backen. In C-D bleibt reine Torsion.
      en: The axial force acts only between the jaws. C-D is left with pure torsion.
    mistakes:
      - formula: sections.von_mises(F / sections.circle_area(d_3), tau_CD)
        hint:
          de: "Verfolgen Sie den Kraftfluss: Erreicht die Spannkraft diesen Schnitt?"
          en: "Follow the flow of force: does the clamping force reach this section?"
      - formula: tau_CD
        hint:
          de: Auch eine Schubspannung allein muss in eine Vergleichsspannung umgerechnet werden.
          en: Even a shear stress on its own must be turned into an equivalent stress.
  critical_section:
    formula: "'A-B' if sigma_v_AB > sigma_v_CD else 'C-D'"
    points: 0.5
    label: {de: "Welcher Schnitt ist höher beansprucht?", en: "Which section is stressed more?"}
    options: {A-B: A-B, C-D: C-D}
parts:
  easier:
    kind: short-answer
    points: 0.5
    after: by_hand
    label:
      de: Nennen Sie eine Änderung, mit der dieselbe Spannkraft weniger Handkraft braucht.
      en: Name one change with which the same clamping force takes less effort at the crank.
    ideas:
      - de: [längere Kurbel,
          längere|größere Kurbel|Handkurbel|Kurbelarm|Hebel|Hebelarm|Kurbelradius|Knebel|Griff|Handrad,
          größerer Radius Kurbel, Rohr aufstecken|Kurbel, Kurbelverlängerung|Hebelverlängerung]
        en: [a longer crank, longer|larger crank|lever|arm|handle, larger crank radius, crank|handle extension,
          pipe|tube crank|handle, cheater bar]
      - de: [Gewinde schmieren, geschmiert|gefettet|geölt|Schmierstoff|Axiallager|Kugelgewindetrieb|Kugelumlaufspindel,
          bessere Schmierung|schmieren|fetten|ölen, kleinere Reibzahl|Gewindereibung,
          schmieren|Schmierung|fetten|ölen|Fett|Öl, weniger Reibung|Reibungszahl|Reibwert, Kugelgewinde,
          Wälzlager|Schmiermittel|einfetten|einölen|Gleitbeschichtung|Bronzemutter]
        en: [lubricate the thread, better lubrication, thrust|rolling|ball bearing, lubricate|lubrication|grease|oil,
          less friction, ball screw, lubricant]
      - de: [kleinere Steigung, feinere Steigung, kleinere Gewindesteigung,
          kleinere Steigung|Steigungswinkel|Flankendurchmesser|Durchmesser, feineres Gewinde, Feingewinde]
        en: [a smaller pitch, smaller lead|helix angle, fine thread, smaller pitch|lead|diameter, finer thread|pitch]
      - de: [ein Getriebe, Getriebe|Übersetzung|Untersetzung|Kraftverstärker]
        en: [a gearbox, gear|gearbox|gearing|intensifier]
    wrong:
      - de: [gröberes Gewinde, Werkstoff fester, längere Spindel, kleinerer Durchmesser Kurbel,
          kleinere|kürzere Kurbel|Hebel]
        en: [coarser thread|pitch, stronger material, longer spindle, smaller crank diameter|radius,
          shorter crank|lever]
    harmless: [Gewinde|Spindel|Mutter|Schraubstock|einbauen|anbringen|stecken|Änderung,
      weniger Handkraft|Kraft, größeres Moment|Drehmoment, gleiche Spannkraft,
      thread|spindle|screw|nut|vice|fit|add|put|coefficient|length, less effort|force,
      more torque|leverage]
    connected: true
    model: {de: Man verlängert die Kurbel., en: Use a longer crank.}
    explanation:
      de: >-
        Die Handkraft von {F_hand} sinkt mit einer längeren Kurbel oder mit einem kleineren Gewindemoment,
        also mit weniger Reibung oder kleinerer Steigung. Weniger Reibung kann aber die Selbsthemmung kosten.
      en: >-
        The hand force of {F_hand} falls with a longer crank or with a smaller thread torque, that is, with
        less friction or a smaller pitch. Less friction may cost the self-locking, though.
