format: 1
id: bolt-tightening-torque
topic: bolts
title: {de: Anziehmoment einer Sechskantschraube, en: Tightening torque of a hexagon bolt}
text:
  de: |
    Für die Montageanweisung eines Motorträgers fehlt noch das Anziehmoment. Die Sechskantschrauben {thread} der
    Klasse {property_class} sollen auf {F_V} vorgespannt werden.

    - Als Festigkeiten gelten die Nennwerte der Festigkeitsklasse, bezogen auf den Spannungsquerschnitt.
    - Der Reibungswinkel im Gewinde ist näherungsweise $\rho' = k_\mathrm{G}\,\mu_\mathrm{G}$ im Bogenmaß. Auch der
      genaue Wert $\arctan(k_\mathrm{G}\,\mu_\mathrm{G})$ gilt als richtig.
    - Die Reibung unter dem Kopf wirkt am Radius $r_\mathrm{K} = k_\mathrm{K}\,d$.
  en: |
    The assembly sheet of an engine mount still lacks the tightening torque. Its hexagon bolts {thread} of class
    {property_class} are to be preloaded to {F_V}.

    - Take the nominal strengths of the property class, referred to the stress area.
    - The friction angle in the thread is approximately $\rho' = k_\mathrm{G}\,\mu_\mathrm{G}$ in radians. The exact
      value $\arctan(k_\mathrm{G}\,\mu_\mathrm{G})$ counts as right too.
    - Friction under the head acts at the radius $r_\mathrm{K} = k_\mathrm{K}\,d$.
tables: [threads.coarse]
givens:
  thread: {original: M12, one_of: [M6, M8, M10, M12, M16, M20, M24], label: {de: Gewinde, en: Thread}}
  property_class:
    original: '8.8'
    one_of: ['8.8', '10.9', '12.9']
    label: {de: Festigkeitsklasse, en: Property class}
  F_V:
    unit: kN
    original: 20
    range: [0.35 * F_max, 0.7 * F_max]
    step: 1
    label: {de: Vorspannkraft, en: Preload}
  mu_G:
    original: 0.12
    range: [0.08, 0.15]
    step: 0.01
    label: {de: Reibungszahl im Gewinde, en: Friction coefficient in the thread}
  mu_K:
    original: 0.12
    range: [0.08, 0.15]
    step: 0.01
    label: {de: Reibungszahl unter dem Kopf, en: Friction coefficient under the head}
  flank_factor:
    original: 1.155
    symbol: k_G
    label:
      de: Faktor für die Flankenneigung, 1/cos 30°
      en: Factor for the slope of the flanks, 1/cos 30°
  head_factor:
    original: 0.65
    symbol: k_K
    label:
      de: Reibradius am Kopf, bezogen auf den Nenndurchmesser
      en: Friction radius of the head over the nominal diameter
steps:
  R_p02:
    unit: N/mm^2
    formula: threads.yield_strength(property_class)
    points: 1
    symbol: {de: "R_p0,2", en: R_p0.2}
    label: {de: Nennstreckgrenze, en: Nominal yield strength}
    intro:
      de: "**a)** Welche reine Zugkraft erträgt eine Schraube, ohne sich bleibend zu verformen?"
      en: "**a)** What pure tensile force does one bolt stand without lasting deformation?"
    mistakes:
      - formula: threads.tensile_strength(property_class)
        hint:
          de: Das ist die Zugfestigkeit. Plastisch verformt sich die Schraube schon vorher.
          en: That is the tensile strength. The bolt deforms plastically before it is reached.
  A_S:
    unit: mm^2
    formula: threads.stress_area(thread)
    label: {de: Spannungsquerschnitt, en: Stress area}
    mistakes:
      - formula: sections.circle_area(d)
        hint:
          de: Das Gewinde schwächt die Schraube. Der Nennquerschnitt ist zu groß.
          en: The thread weakens the bolt. The nominal cross-section is too large.
      - formula: sections.circle_area(threads.core_diameter(thread))
        hint:
          de: Die Festigkeiten gelten für den Spannungsquerschnitt, nicht für den Kern.
          en: The strengths hold for the stress area, not for the core.
  F_max:
    unit: kN
    formula: R_p02 * A_S
    points: 1
    label:
      de: Größte Zugkraft ohne bleibende Verformung
      en: Greatest tensile force without lasting deformation
    mistakes:
      - formula: threads.tensile_strength(property_class) * A_S
        hint:
          de: Bei dieser Kraft bricht die Schraube. Bleibend verformt sie sich schon vorher.
          en: At this force the bolt breaks. It deforms for good before that.
  d: {unit: mm, formula: threads.diameter(thread), label: {de: Nenndurchmesser, en: Nominal diameter}}
  P: {unit: mm, formula: threads.pitch(thread), label: {de: Steigung, en: Pitch}}
  d_2:
    unit: mm
    formula: threads.pitch_diameter(thread)
    label: {de: Flankendurchmesser, en: Pitch diameter}
  phi:
    unit: deg
    formula: tightening.lead_angle(P, d_2)
    points: 1
    label: {de: Steigungswinkel, en: Lead angle}
    intro: {de: "**b)** Bestimmen Sie das Anziehmoment.", en: "**b)** Find the tightening torque."}
    mistakes:
      - formula: tightening.lead_angle(P, d)
        hint:
          de: Der Steigungswinkel wird am Flankendurchmesser gemessen.
          en: The lead angle is measured at the pitch diameter.
      - formula: atan(P / d_2)
        hint:
          de: Die Steigung gehört zu einem ganzen Umfang des Flankenkreises.
          en: The pitch belongs to one whole circumference of the pitch circle.
  rho:
    unit: deg
    formula: tightening.small_friction_angle(flank_factor, mu_G)
    accept: [tightening.friction_angle(flank_factor * mu_G)]
    points: 1
    symbol: rho'
    label: {de: Reibungswinkel im Gewinde, en: Friction angle in the thread}
    mistakes:
      - formula: flank_factor * mu_G * 1 [deg]
        hint:
          de: Die Näherung liefert den Reibungswinkel im Bogenmaß. Rechnen Sie ihn in Grad um.
          en: The approximation gives the friction angle in radians. Convert it to degrees.
      - formula: tightening.friction_angle(mu_G)
        hint:
          de: Die geneigten Flanken erhöhen die Reibung. Ihr Faktor fehlt.
          en: The sloping flanks raise the friction. Their factor is missing.
  M_G:
    unit: N*m
    formula: tightening.thread_torque(F_V, d_2, phi, rho)
    accept: ['tightening.thread_torque(F_V, d_2, phi, atan(flank_factor * mu_G))']
    points: 1
    label: {de: Gewindemoment, en: Thread torque}
    mistakes:
      - formula: tightening.thread_torque(F_V, d_2, phi, flank_factor * mu_G * 1 [deg])
        hint:
          de: Die Näherung liefert den Reibungswinkel im Bogenmaß. Rechnen Sie ihn in Grad um.
          en: The approximation gives the friction angle in radians. Convert it to degrees.
      - formula: 2 * tightening.thread_torque(F_V, d_2, phi, rho)
        hint:
          de: Die Umfangskraft greift am Flankenradius an, nicht am Durchmesser.
          en: The tangential force acts at the pitch radius, not at the diameter.
  r_K:
    unit: mm
    formula: head_factor * d
    label: {de: Reibradius am Kopf, en: Friction radius under the head}
    mistakes:
      - formula: head_factor * d / 2
        hint:
          de: Der Faktor liefert schon den Radius. Halbieren Sie ihn nicht noch einmal.
          en: The factor already gives the radius. Do not halve it again.
  M_R:
    unit: N*m
    formula: F_V * mu_K * r_K
    points: 1
    label: {de: Reibmoment am Kopf, en: Friction torque under the head}
  M_A:
    unit: N*m
    formula: tightening.torque(M_G, M_R)
    points: 1
    label: {de: Anziehmoment, en: Tightening torque}
    mistakes:
      - formula: M_G
        hint:
          de: Ein großer Teil des Anziehmoments geht in die Reibung unter dem Kopf.
          en: Much of the tightening torque goes into friction under the head.
parts:
  table_values:
    kind: choice
    label:
      de: Welche Tabellenwerte gehen in das Gewindemoment ein?
      en: Which values of the table enter the thread torque?
    options:
      - label: {de: Steigung und Flankendurchmesser, en: pitch and pitch diameter}
        right: true
      - label: {de: Steigung und Kerndurchmesser, en: pitch and core diameter}
        hint:
          de: Die Kraft wird in der Mitte der Flanken übertragen.
          en: The force is passed on in the middle of the flanks.
      - label: {de: Nenndurchmesser und Spannungsquerschnitt, en: nominal diameter and stress area}
        hint:
          de: "Denken Sie an die schiefe Ebene: Was bestimmt ihre Neigung?"
          en: "Think of the inclined plane: what sets its slope?"
      - label: {de: Flankendurchmesser und Spannungsquerschnitt, en: pitch diameter and stress area}
        hint:
          de: Die Vorspannkraft ist gegeben, eine Fläche brauchen Sie dafür nicht.
          en: The preload is given, so you need no area for it.
    explanation:
      de: >-
        Die Steigung {P} und der Flankendurchmesser {d_2} bestimmen Steigungswinkel und Hebelarm. Der
        Spannungsquerschnitt {A_S} wird nur für die größte Zugkraft gebraucht.
      en: >-
        The pitch of {P} and the pitch diameter of {d_2} set the lead angle and the lever arm. The stress area
        of {A_S} is needed only for the greatest tensile force.
