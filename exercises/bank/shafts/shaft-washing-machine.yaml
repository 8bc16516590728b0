format: 1
id: shaft-washing-machine
topic: shafts
title: {de: Trommelwelle beim Schleudern, en: Drum shaft in the spin cycle}
text:
  de: |
    Die waagerechte Welle einer Waschmaschine läuft in den Lagern A und B. Hinter B trägt sie fliegend die
    ausgewuchtete Trommel. Beim Schleudern mit {n_drum} hat sich die ganze Wäsche zu einem Klumpen geballt, der
    als Punktmasse an der Trommelwand mitläuft.

    Untersuchen Sie getrennt den Lastfall I (Gewicht von Trommel und Wäsche) und den Lastfall II (Fliehkraft).
    Das Gewicht der Welle bleibt außer Acht. „Statisch“ und „dynamisch“ gelten aus Sicht der drehenden Welle.
  en: |
    The horizontal shaft of a washing machine runs in the bearings A and B, and carries the balanced drum overhung
    beyond B. While it spins at {n_drum}, all the laundry has gathered in one lump, which goes round on the
    drum's wall as a point mass.

    Treat load case I (the weight of drum and laundry) and load case II (the centrifugal force) separately.
    Disregard the weight of the shaft. "Static" and "dynamic" are meant as the turning shaft feels them.
figure: [washing_drum, shoulder_chart]
givens:
  n_drum: {unit: 1/min, original: 500, range: [400, 1000], step: 50, symbol: n, label: {de: Drehzahl, en: Speed}}
  m_drum:
    unit: kg
    original: 20
    range: [8, 22]
    step: 1
    symbol: {de: m_T, en: m_D}
    label: {de: Masse der Trommel, en: Mass of the drum}
  m_laundry:
    unit: kg
    original: 5
    range: [2, 6]
    step: 0.5
    symbol: {de: m_W, en: m_L}
    label: {de: Masse der Wäsche, en: Mass of the laundry}
  d_drum:
    unit: mm
    original: 500
    range: [420, 540]
    step: 10
    symbol: {de: d_T, en: d_D}
    label: {de: Trommeldurchmesser, en: Drum diameter}
  g: {unit: m/s^2, original: 9.81, label: {de: Fallbeschleunigung, en: Acceleration of gravity}}
  overhang: {hidden: true, unit: mm, original: 17, range: [0.4 * l_AB, 0.85 * l_AB], step: 1}
  A_I_given:
    unit: N
    original: 100
    formula: F_G * overhang / l_AB
    digits: 3
    symbol: A_I
    label: {de: "Betrag der Lagerkraft in A, Lastfall I", en: "Size of the reaction at A, load case I"}
  A_II_given:
    unit: N
    original: 1400
    formula: F_z * overhang / l_AB
    digits: 3
    symbol: A_II
    label: {de: "Betrag der Lagerkraft in A, Lastfall II", en: "Size of the reaction at A, load case II"}
  l_AB: {unit: mm, original: 42, range: [60, 140], step: 5, label: {de: Lagerabstand, en: Distance between the bearings}}
  moment_share: {hidden: true, original: 0.22, range: [0.5, 0.85], step: 0.05}
  M_ba_given:
    unit: N*m
    original: 1
    formula: moment_share * M_b_dynamic
    digits: 2
    symbol: M_ba
    label: {de: Biegemomentamplitude am Absatz, en: Bending moment amplitude at the shoulder}
  M_bm_given:
    unit: N*m
    original: 12
    formula: moment_share * M_b_static
    digits: 2
    symbol: M_bm
    label: {de: Mittleres Biegemoment am Absatz, en: Mean bending moment at the shoulder}
  d:
    unit: mm
    original: 37
    one_of: [24, 25, 28, 30, 32, 35, 38]
    label: {de: Kleiner Durchmesser am Absatz, en: Small diameter at the shoulder}
  D:
    unit: mm
    original: 44
    range: [d / 0.89, d / 0.71]
    step: 1
    label: {de: Großer Durchmesser am Absatz, en: Large diameter at the shoulder}
  r: {unit: mm, original: 1.5, one_of: [1, 1.2, 1.5, 2, 2.5], label: {de: Radius der Ausrundung, en: Fillet radius}}
  n_support:
    original: 1.25
    range: [1.08, 1.26]
    step: 0.02
    symbol: n_chi
    label: {de: Stützzahl, en: Support factor}
steps:
  F_z:
    unit: N
    formula: shafts.centrifugal_force(m_laundry, d_drum / 2, n_drum)
    points: 1
    intro: {de: "**Kräfte**", en: "**Forces**"}
    label: {de: Fliehkraft, en: Centrifugal force}
    mistakes:
      - formula: shafts.centrifugal_force(m_laundry + m_drum, d_drum / 2, n_drum)
        hint:
          de: Die Trommel ist ausgewuchtet. Ihre Fliehkräfte heben sich auf.
          en: The drum is balanced. Its centrifugal forces cancel.
      - formula: shafts.centrifugal_force(m_laundry, d_drum, n_drum)
        hint:
          de: Sie haben den Durchmesser als Bahnradius eingesetzt.
          en: You have put in the diameter as the radius of the path.
      - formula: m_laundry * d_drum / 2 * n_drum^2
        hint:
          de: Die Fliehkraft verlangt die Winkelgeschwindigkeit, nicht die Drehzahl.
          en: The centrifugal force takes the angular velocity, not the revolutions a second.
  F_G:
    unit: N
    formula: (m_drum + m_laundry) * g
    points: 1
    label: {de: Gewichtskraft, en: Weight}
    mistakes:
      - formula: m_drum * g
        hint: {de: Die Welle trägt auch die Wäsche., en: The shaft carries the laundry too.}
      - formula: m_laundry * g
        hint: {de: Auch eine ausgewuchtete Trommel hat Gewicht., en: A balanced drum has weight too.}
  static_load:
    formula: "'centrifugal'"
    points: 1
    label: {de: "Welche Kraft biegt die drehende Welle statisch?", en: "Which force bends the turning shaft statically?"}
    options:
      weight: {de: die Gewichtskraft, en: the weight}
      centrifugal: {de: die Fliehkraft, en: the centrifugal force}
    note:
      de: >-
        Die Fliehkraft läuft mit der Welle um und zieht immer an derselben Faser. Das Gewicht steht im Raum fest:
        Jede Faser wird einmal je Umdrehung gezogen und gedrückt.
      en: >-
        The centrifugal force goes round with the shaft and always stretches the same fibre. The weight is fixed
        in space: every fibre is stretched and compressed once in each revolution.
    mistakes:
      - formula: "'weight'"
        hint:
          de: Verfolgen Sie eine Randfaser der Welle während einer Umdrehung.
          en: Follow one outer fibre of the shaft through a revolution.
  M_b_static:
    unit: N*m
    formula: (A_II_given if static_load == 'centrifugal' else A_I_given) * l_AB
    points: 0.5
    symbol: M_b_stat
    intro:
      de: "**Biegemomente.** Geben Sie die Beträge an der höchstbelasteten Stelle an."
      en: "**Bending moments.** Give their sizes at the most heavily loaded place."
    label: {de: Größtes statisches Biegemoment, en: Greatest static bending moment}
    note:
      de: In beiden Lastfällen wächst das Moment von A bis B linear an und fällt dahinter wieder ab.
      en: In both load cases the moment grows linearly from A to B and falls again beyond it.
    mistakes:
      - formula: A_I_given * l_AB
        hint:
          de: Die Lastfälle sind vertauscht. Was im Raum feststeht, wechselt für die drehende Welle.
          en: The load cases are swapped. What is fixed in space alternates for the turning shaft.
      - formula: F_z * l_AB
        hint:
          de: Der Lagerabstand ist nicht der Hebelarm der Kraft an der Trommel.
          en: The distance between the bearings is not the lever arm of the force at the drum.
  M_b_dynamic:
    unit: N*m
    formula: (A_I_given if static_load == 'centrifugal' else A_II_given) * l_AB
    points: 0.5
    symbol: M_b_dyn
    label: {de: Größtes dynamisches Biegemoment (Amplitude), en: Greatest dynamic bending moment (amplitude)}
    mistakes:
      - formula: A_II_given * l_AB
        hint:
          de: Die Lastfälle sind vertauscht. Was mit der Welle umläuft, ändert sich für sie nicht.
          en: The load cases are swapped. What goes round with the shaft does not change for it.
      - formula: F_G * l_AB
        hint:
          de: Der Lagerabstand ist nicht der Hebelarm der Kraft an der Trommel.
          en: The distance between the bearings is not the lever arm of the force at the drum.
  W_b:
    unit: mm^3
    formula: sections.bending_modulus(d)
    label: {de: Widerstandsmoment am Absatz, en: Section modulus at the shoulder}
    mistakes:
      - formula: sections.bending_modulus(D)
        hint:
          de: Nennspannungen beziehen sich auf den kleinsten Querschnitt an der Kerbe.
          en: Nominal stresses refer to the smallest section at the notch.
      - formula: sections.torsion_modulus(d)
        hint:
          de: Sie haben das Widerstandsmoment gegen Torsion verwendet. Die Welle wird gebogen.
          en: You have used the section modulus in torsion. The shaft is being bent.
  sigma_ba:
    unit: N/mm^2
    formula: sections.bending_stress(M_ba_given, W_b)
    points: 1
    intro:
      de: "**Absatz.** Am Absatz der Vollwelle wirken die Amplitude {M_ba_given} und das mittlere Moment {M_bm_given}."
      en: "**Shoulder.** The shoulder of the solid shaft carries an amplitude of {M_ba_given} and a mean moment of {M_bm_given}."
    label: {de: Nennspannungsamplitude, en: Nominal stress amplitude}
  sigma_bm:
    unit: N/mm^2
    formula: sections.bending_stress(M_bm_given, W_b)
    points: 1
    label: {de: Nennmittelspannung, en: Nominal mean stress}
  t: {unit: mm, formula: (D - d) / 2, label: {de: Absatzhöhe, en: Height of the step}}
  r_over_t:
    formula: r / t
    points: 0.5
    range: [0, null]
    symbol: r/t
    intro:
      de: >-
        **Kerbwirkung.** Lesen Sie die Formzahl im Diagramm ab, auf 4 % genau; schätzen Sie zwischen den Kurven.
        Es gilt $t = (D - d)/2$ und $\beta_k = \alpha_k/n_\chi$. Die Kerbspannungsamplitude ist das $\beta_k$-Fache
        der Nennspannungsamplitude.
      en: >-
        **Notch effect.** Read the stress concentration factor off the chart, to within 4 %; estimate between the
        curves. Use $t = (D - d)/2$ and $\beta_k = \alpha_k/n_\chi$. The notch stress amplitude is $\beta_k$ times
        the nominal one.
    label: {de: Radius durch Absatzhöhe, en: Radius over step height}
    mistakes:
      - formula: r / (D - d)
        hint:
          de: Die Absatzhöhe ist der Unterschied der Radien, nicht der Durchmesser.
          en: The step height is the difference of the radii, not of the diameters.
  d_over_D:
    formula: d / D
    points: 0.5
    range: [0, 1]
    symbol: d/D
    label: {de: Durchmesserverhältnis, en: Diameter ratio}
  alpha_k:
    formula: shafts.shoulder_chart(r_over_t, d_over_D)
    original: 2.08
    tolerance: 4 %
    points: 0.5
    range: [1, 6]
    label: {de: Formzahl aus dem Diagramm, en: Stress concentration factor from the chart}
    note:
      de: Das Diagramm zeigt die Formel der DIN 743 für den Absatz unter Biegung.
      en: The chart shows the formula of DIN 743 for a shoulder in bending.
  beta_k:
    formula: shafts.notch_factor(alpha_k, n_support)
    points: 0.5
    range: [1, 6]
    label: {de: Kerbwirkungszahl, en: Fatigue notch factor}
    mistakes:
      - formula: alpha_k * n_support
        hint: {de: Die Stützwirkung mildert die Kerbe., en: The support effect makes the notch milder.}
  sigma_ba_notch:
    unit: N/mm^2
    formula: beta_k * sigma_ba
    points: 0.5
    symbol: sigma_ba_k
    label: {de: Kerbspannungsamplitude, en: Notch stress amplitude}
    mistakes:
      - formula: alpha_k * sigma_ba
        hint: {de: Bei der Amplitude fehlt die Stützwirkung., en: The amplitude lacks the support effect.}
require:
  - F_z <= 7000 [N]
  - 0.24 <= r_over_t <= 0.96
parts:
  internal_loads:
    kind: drawing
    label:
      de: >-
        Beide Lastfälle haben denselben Verlauf. Skizzieren Sie ihn für eine Kraft nach unten am Trommelsitz. Ein
        Biegemoment ist positiv, wenn es die Unterseite dehnt, und die Querkraft ist seine Steigung.
      en: >-
        Both load cases have the same shape. Sketch it for a downward force at the drum’s seat. A bending moment is
        positive if it stretches the underside, and the shear force is its slope.
    points: 2
    scenery:
      at_A: {points: 1 | 0, style: mark, label: A}
      at_B: {points: 5.5 | 0, style: mark, label: B}
      at_drum: {points: 8.9 | 0, style: mark, label: {de: Trommel, en: Drum}}
    x: {label: $x$}
    y: {low: -5, high: 5}
    items:
      shear:
        label: {de: Querkraft, en: Shear force}
        tool: curve
        model: 1 | -1.5; 5.5 | -1.5; 5.5 | 2; 8.9 | 2
        checks:
          - test: alike
            hint:
              de: Sie ist zwischen zwei Kräften konstant und springt an jeder.
              en: It is constant between two forces, and jumps at each.
      moment:
        label: {de: Biegemoment, en: Bending moment}
        tool: curve
        model: 1 | 0; 5.5 | -4; 8.9 | 0
        checks:
          - test: alike
            hint:
              de: Es verläuft zwischen zwei Kräften gerade und ist an freien Enden und Endlagern null.
              en: It runs straight between two forces, and is zero at free ends and end bearings.
    explanation:
      de: >-
        Lager A hält die Welle nieder, und an B springt die Querkraft auf den Betrag der Last. Das Biegemoment ist
        über B am größten.
      en: >-
        Bearing A holds the shaft down, and at B the shear force jumps to the size of the load. The bending moment
        is greatest over B.
