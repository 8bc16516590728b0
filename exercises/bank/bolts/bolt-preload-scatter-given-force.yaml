format: 1
id: bolt-preload-scatter-given-force
topic: bolts
title: {de: Klemmkraft und Dauerhaltbarkeit am Verdichter, en: Clamp force and fatigue in a compressor}
text:
  de: |
    Taillenschrauben halten den Ventildeckel eines Verdichters. Ihre Montagevorspannkraft soll {F_M} betragen,
    weicht davon aber um bis zu ±{scatter} ab. Mit jedem Hub steigt die axiale Betriebskraft je Schraube von null
    auf {F_A}. Sie greift unter Kopf und Mutter an, und die Verbindung setzt sich nicht.

    Weisen Sie Klemmkraft und Dauerhaltbarkeit nach. Die ertragbare Ausschlagspannung gilt für den
    Spannungsquerschnitt des Gewindes, einen Kreis mit dem Mittelwert aus Flanken- und Kerndurchmesser.
  en: |
    Waisted bolts hold the valve cover of a compressor. Their assembly preload is meant to be {F_M}, but
    deviates by up to ±{scatter}. With every stroke the axial working load on each bolt rises from zero to
    {F_A}. It enters under head and nut, and the joint does not embed.

    Verify the clamp force and the fatigue strength. The endurable stress amplitude holds for the stress area of
    the thread, a circle whose diameter is the mean of pitch diameter and core diameter.
givens:
  size: {original: M16, one_of: [M12, M16, M20], hidden: true}
  F_M:
    unit: kN
    original: 65
    range: ['460 [N/mm^2] * A_T', '580 [N/mm^2] * A_T']
    step: 1
    label: {de: Sollwert der Montagevorspannkraft, en: Target assembly preload}
  scatter:
    unit: '%'
    original: 12
    one_of: [10, 12, 15, 18, 20, 23]
    symbol: s
    label: {de: Streuung nach oben und unten, en: Scatter either way}
  F_A:
    unit: kN
    original: 32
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
  F_SA_given:
    unit: kN
    original: 2.7
    range: [0.88 * F_SA, 1.12 * F_SA]
    step: 0.1
    symbol: {de: F_SA_geg, en: F_SA_given}
    label: {de: "Schraubenzusatzkraft, nur für Teil c", en: "Additional bolt force, for part c only"}
    hand_over: F_SA
  d_2:
    unit: mm
    original: 14.05
    formula: threads.pitch_diameter(size)
    step: 0.01
    label: {de: Flankendurchmesser, en: Pitch diameter}
  d_3:
    unit: mm
    original: 12.32
    formula: threads.core_diameter(size)
    step: 0.01
    label: {de: Kerndurchmesser, en: Core diameter}
  d_T:
    unit: mm
    original: 12
    formula: 0.9 * d_3
    step: 0.5
    label: {de: Taillendurchmesser, en: Waist diameter}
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
  A_T: {unit: mm^2, formula: sections.circle_area(d_T), hidden: true}
  F_M_max:
    unit: kN
    formula: (1 + scatter) * F_M
    points: 0.5
    label: {de: Größte Montagevorspannkraft, en: Greatest assembly preload}
    intro:
      de: "**a)** Bestimmen Sie die Werte für das Verspannungsschaubild."
      en: "**a)** Find the values for the joint diagram."
  F_M_min:
    unit: kN
    formula: (1 - scatter) * F_M
    points: 0.5
    label: {de: Kleinste Montagevorspannkraft, en: Least assembly preload}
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
    points: 1
    label: {de: Schraubenzusatzkraft aus den Nachgiebigkeiten, en: Additional bolt force from the compliances}
    mistakes:
      - formula: F_SA_given
        hint:
          de: Der vorgegebene Wert gilt nur für Teil c. Rechnen Sie hier selbst.
          en: The stated value is for part c only. Work this one out yourself.
  F_PA:
    unit: kN
    formula: bolts.plate_relief(F_A, F_SA)
    accept: ['bolts.closed_relief(Phi, F_A)']
    label: {de: Entlastung der Platten, en: Relief of the plates}
  F_KR_min:
    unit: kN
    formula: bolts.residual_clamp_force(F_M_min, F_PA)
    points: 1
    label: {de: Restklemmkraft im ungünstigsten Fall, en: Residual clamp force in the worst case}
    intro:
      de: "**b)** Prüfen Sie die Klemmkraft mit Ihren Werten aus a."
      en: "**b)** Check the clamp force with your values from a."
    mistakes:
      - formula: F_M - F_PA
        hint:
          de: Für die Klemmkraft zählt die am schwächsten angezogene Schraube, nicht der Sollwert.
          en: The clamp force is set by the bolt that was tightened least, not by the target.
      - formula: F_M_max - F_PA
        hint:
          de: Viel Vorspannung ist für die Klemmkraft der günstige Fall.
          en: A high preload is the favourable case for the clamp force.
  clamp_ok:
    formula: F_KR_min >= F_K_req
    points: 0.5
    label: {de: "Reicht die Klemmkraft?", en: "Is the clamp force enough?"}
    options: {true: {de: Die Klemmkraft reicht aus., en: The clamp force is enough.}, false: {de: Die Klemmkraft reicht nicht aus., en: The clamp force is not enough.}}
  d_S:
    unit: mm
    formula: bolts.stress_diameter(d_2, d_3)
    label: {de: Spannungsdurchmesser des Gewindes, en: Stress diameter of the thread}
  A_S:
    unit: mm^2
    formula: sections.circle_area(d_S)
    points: 0.5
    label: {de: Spannungsquerschnitt, en: Stress area}
    intro:
      de: >-
        **c)** Prüfen Sie die Dauerhaltbarkeit. Rechnen Sie unabhängig von Ihrem Ergebnis mit der
        Schraubenzusatzkraft {F_SA_given} weiter.
      en: >-
        **c)** Check the fatigue strength. Whatever your own result, continue with an additional bolt force of
        {F_SA_given}.
    mistakes:
      - formula: sections.circle_area(d_T)
        hint:
          de: Der Dauerbruch geht von der Kerbe im Gewinde aus. Die Taille ist dafür der falsche Querschnitt.
          en: Fatigue starts at the notch in the thread. The waist is the wrong section for it.
      - formula: sections.circle_area(d_3)
        hint:
          de: Das ist der Kernquerschnitt. Die Gewindegänge tragen etwas mit.
          en: That is the core section. The threads carry a little too.
  sigma_a:
    unit: N/mm^2
    formula: bolts.pulsating_amplitude(F_SA_given, A_S)
    points: 1
    label: {de: Ausschlagspannung im Gewinde, en: Stress amplitude in the thread}
    mistakes:
      - formula: F_SA_given / A_S
        hint:
          de: Der Ausschlag ist nur die Hälfte der Schwingbreite.
          en: The amplitude is only half of the range.
      - formula: bolts.pulsating_amplitude(F_SA_given, sections.circle_area(d_T))
        hint:
          de: Der Dauerbruch geht von der Kerbe im Gewinde aus. Die Taille ist dafür der falsche Querschnitt.
          en: Fatigue starts at the notch in the thread. The waist is the wrong section for it.
  S_D:
    formula: bolts.fatigue_safety(sigma_A, sigma_a)
    points: 0.5
    range: [0, null]
    label: {de: Sicherheit gegen Dauerbruch, en: Safety against fatigue}
  fatigue_ok:
    formula: S_D >= S_D_min
    points: 0.5
    label: {de: "Reicht die Sicherheit gegen Dauerbruch?", en: "Is the safety against fatigue enough?"}
require:
  - F_KR_min > 0.15 * F_M
parts:
  clamp_reason:
    kind: short-answer
    points: 0.5
    after: clamp_ok
    label:
      de: "Erläutern Sie den Nachweis: Von welcher Vorspannkraft gehen Sie aus?"
      en: "Explain the check: which preload do you start from?"
    ideas:
      - de: [die kleinste Vorspannkraft, kleinste|untere Vorspannkraft|Montagevorspannkraft|Vorspannung|Montagekraft,
          Mindestvorspannkraft|Mindestvorspannung|min|F_Mmin|F_Vmin, kleinste]
        en: [the least preload, least|minimum|lowest preload, least|minimum|lowest|min]
    wrong:
      - de: [größte|mittlere|obere Vorspannkraft|Vorspannung|Montagevorspannkraft, Nennvorspannkraft|F_Mmax]
        en: [highest|maximum|mean|nominal preload]
        hint:
          de: "Gesucht ist der Fall, in dem am wenigsten Klemmkraft bleibt."
          en: Look for the case that leaves the least clamp force.
    harmless: [gehe|geht|ausgehen|ausgegangen|Nachweis|rechnen|gerechnet|ansetzen|maßgebend|ungünstigste|Fall|F_M|F_V,
      Vorspannkraft|Montagevorspannkraft|Vorspannung, start|check|assume|assembly|preload|force|worst|case|based]
    model: {de: Ich gehe von der kleinsten Vorspannkraft aus., en: I start from the least preload.}
    explanation:
      de: "Von der kleinsten Vorspannkraft {F_M_min} bleiben unter Last {F_KR_min}."
      en: "Of the least preload of {F_M_min}, {F_KR_min} is left under load."
  clamp_limit:
    kind: short-answer
    points: 0.5
    after: clamp_ok
    label:
      de: "Womit vergleichen Sie, was unter Last von ihr bleibt?"
      en: "With what do you compare what is left of it under load?"
    ideas:
      - de: [die geforderte Klemmkraft,
          geforderte|erforderliche|nötige|notwendige|benötigte|verlangte|vorgegebene Klemmkraft|Restklemmkraft|Wert|Mindestklemmkraft,
          Mindestklemmkraft|Mindestrestklemmkraft|Sollklemmkraft|Forderung|F_Kerf|F_Kreq, F_K erf]
        en: [the required clamp force, required|necessary|needed|specified clamp|clamping|force|value,
          minimum clamp|clamping, requirement, F_K req]
    wrong:
      - de: [Streckgrenze|Zugfestigkeit]
        en: [yield|tensile strength]
        hint: {de: Hier geht es nicht um die Festigkeit der Schraube., en: This check is not about the bolt's strength.}
    harmless: [vergleiche|verglichen|Vergleich|Rest|Restklemmkraft|übrig|verbleibende|mindestens,
      compare|left|residual|remaining|force|load|against|minimum]
    model: {de: Mit der geforderten Klemmkraft., en: With the required clamp force.}
    explanation: {de: "Gefordert sind {F_K_req}.", en: "The requirement is {F_K_req}."}
  fatigue_reason:
    kind: short-answer
    points: 0.5
    label:
      de: "Erläutern Sie auch diesen Nachweis: Welche Spannung entscheidet?"
      en: "Explain this check too: which stress decides?"
    ideas:
      - de: [die Ausschlagspannung,
          Ausschlagsspannung|Spannungsausschlag|Spannungsamplitude|Amplitude|Wechselspannung|Amplitudenspannung]
        en: [the stress amplitude, amplitude, alternating|cyclic stress]
    wrong:
      - de: [Mittelspannung|Maximalspannung|Oberspannung]
        en: [mean|maximum stress]
        hint: {de: Ermüdung kommt vom Wechsel der Last., en: Fatigue comes from the change of the load.}
    harmless: [entscheidet|entscheidend|maßgebend|maßgeblich|zählt|Spannung|Schraube|Gewinde|Nachweis|vorhandene,
      auftretende|sigma_a|σ_a|Spannungsquerschnitt, nicht Mittelspannung,
      stress|decides|decisive|governs|matters|counts|bolt|thread|check|actual, not mean]
    model: {de: Die Ausschlagspannung im Gewinde entscheidet., en: The stress amplitude in the thread decides.}
    explanation:
      de: "Ermüdung kommt vom Wechsel der Last, also entscheidet die Ausschlagspannung."
      en: "Fatigue comes from the change of the load, so the stress amplitude decides."
  fatigue_limit:
    kind: short-answer
    points: 0.5
    label: {de: "Woran messen Sie diese Spannung?", en: "Against what do you measure that stress?"}
    ideas:
      - de: [die ertragbare Ausschlagspannung,
          ertragbare|zulässige Ausschlagspannung|Ausschlagsspannung|Amplitude|Spannungsamplitude|Spannungsausschlag|Ausschlag|Wert,
          Dauerhaltbarkeit|Dauerfestigkeit|Ausschlagfestigkeit|Dauerschwingfestigkeit]
        en: [the endurable amplitude, endurable|allowable|permissible amplitude|value,
          fatigue|endurance strength|limit]
    wrong:
      - de: [Streckgrenze|Zugfestigkeit]
        en: [yield|tensile strength]
        hint: {de: Das ist eine Grenze für ruhende Last., en: That is a limit for static load.}
    harmless: [messe|misst|gemessen|vergleiche|verglichen|Vergleich|Schraube|Gewinde|sigma_A|σ_A,
      measure|compare|against|stress|bolt|thread]
    model: {de: An der ertragbaren Ausschlagspannung., en: Against the endurable amplitude.}
    explanation:
      de: >-
        Der Ausschlag beträgt {sigma_a}, ertragbar sind {sigma_A}. Das ergibt die Sicherheit {S_D}; gefordert ist
        {S_D_min}.
      en: >-
        The amplitude is {sigma_a}, and {sigma_A} can be endured. That gives a safety of {S_D}, where {S_D_min} is
        required.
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
