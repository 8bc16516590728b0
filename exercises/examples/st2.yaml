format: 1
id: st2
topic: statics
title: {de: Balken mit Streckenlast, en: Beam with a distributed load}
text:
  de: |
    Ein Balken der Länge {l} ist an seinen Enden A (links) und B (rechts) gelenkig gelagert. Von A aus trägt er
    über {a} die Streckenlast {q}. Die Koordinate $x$ zählt ab A. Ein Biegemoment ist positiv, wenn es die Unterseite dehnt.
  en: |
    A beam of length {l} is simply supported at its ends A (left) and B (right). From A it carries a distributed
    load of {q} over {a}. The coordinate $x$ starts at A. A bending moment is positive where it stretches the underside.
givens:
  q: {unit: kN/m, original: 5, range: [2, 8], step: 1, label: {de: Streckenlast, en: Distributed load}}
  a: {unit: m, original: 4, range: [3, 5], step: 0.5, label: {de: Belastete Länge, en: Loaded length}}
  l: {unit: m, original: 6, range: [6, 8], step: 1, label: {de: Stützweite, en: Span}}
  x: {unit: m, variable: real, range: [0, 5]}
steps:
  F_q: {unit: kN, formula: q * a, label: {de: Resultierende der Streckenlast, en: Resultant of the load}}
  F_A:
    unit: kN
    formula: F_q * (l - a / 2) / l
    accept: F_q - F_B
    points: 1
    label: {de: Lagerkraft in A, en: Reaction at A}
    mistakes:
      - formula: F_q / 2
        hint: {de: Die Resultierende greift nicht in der Balkenmitte an., en: The resultant does not act at mid-span.}
  F_B:
    unit: kN
    formula: F_q * (a / 2) / l
    accept: F_q - F_A
    points: 1
    label: {de: Lagerkraft in B, en: Reaction at B}
  M:
    unit: kN*m
    formula: F_A * x - q * x^2 / 2
    symbol: M(x)
    points: 2
    label:
      de: Biegemoment im belasteten Abschnitt, in kN·m mit $x$ in m
      en: Bending moment in the loaded section, in kN·m with $x$ in m
    mistakes:
      - formula: F_A * x - q * x^2
        hint:
          de: Die Last links vom Schnitt greift in der Mitte ihrer Länge an.
          en: The load left of the cut acts at the middle of its length.
  x_0:
    unit: m
    formula: F_A / q
    points: 1
    label: {de: Stelle des größten Biegemoments, en: Place of the largest bending moment}
    note: {de: Dort ist die Querkraft null., en: The shear force is zero there.}
  M_max:
    unit: kN*m
    formula: at(M, x, x_0)
    accept: F_A^2 / (2 * q)
    points: 1
    label: {de: Größtes Biegemoment, en: Largest bending moment}
parts:
  diagram:
    kind: drawing
    points: 2
    label: {de: Zeichnen Sie das Biegemoment über den ganzen Balken., en: Draw the bending moment over the whole beam.}
    x: {label: x, unit: m, low: 0, high: l}
    y: {label: M, unit: kN*m, low: 0, high: q * l^2 / 8}
    items:
      moment:
        label: {de: Biegemoment, en: Bending moment}
        tool: curve
        function: at(M, x) if x <= a else F_B * (l - x)
        between: 0; l
        hint:
          de: Unter der Last verläuft das Moment als Parabel, danach geradlinig.
          en: The moment is a parabola under the load, and straight beyond it.
