format: 1
id: bolt-property-class-comparison
topic: bolts
title: {de: Zwei Festigkeitsklassen im Vergleich, en: Two property classes compared}
text:
  de: |
    Eine Stahlschraube der Festigkeitsklasse {class_1} (Schraube 1) soll durch eine der Klasse {class_2}
    (Schraube 2) ersetzt werden. Beide haben dieselben Abmessungen. Was bringt der Tausch?

    Rechnen Sie mit den Nennwerten der Festigkeitsklassen, und beziehen Sie alle Prozentangaben auf Schraube 1.
  en: |
    A steel bolt of property class {class_1} (bolt 1) is to be replaced by one of class {class_2} (bolt 2).
    Both have the same dimensions. What does the change achieve?

    Take the nominal values of the property classes, and relate all percentages to bolt 1.
givens:
  class_1:
    original: '8.8'
    one_of: ['4.6', '4.8', '5.6', '5.8', '6.8', '8.8', '8.8', '10.9']
    label: {de: Klasse von Schraube 1, en: Class of bolt 1}
  class_2:
    original: '12.9'
    one_of: ['5.8', '6.8', '8.8', '9.8', '10.9', '10.9', '12.9', '12.9']
    label: {de: Klasse von Schraube 2, en: Class of bolt 2}
steps:
  R_m_1:
    unit: N/mm^2
    formula: threads.tensile_strength(class_1)
    label: {de: Zugfestigkeit von Schraube 1, en: Tensile strength of bolt 1}
  R_p02_1:
    unit: N/mm^2
    symbol: {de: 'R_p0,2_1', en: R_p0.2_1}
    formula: threads.yield_ratio(class_1) * R_m_1
    points: 1
    label: {de: Streckgrenze von Schraube 1, en: Yield strength of bolt 1}
    mistakes:
      - formula: R_m_1
        hint: {de: Das ist die Zugfestigkeit., en: That is the tensile strength.}
  R_m_2:
    unit: N/mm^2
    formula: threads.tensile_strength(class_2)
    label: {de: Zugfestigkeit von Schraube 2, en: Tensile strength of bolt 2}
  R_p02_2:
    unit: N/mm^2
    symbol: {de: 'R_p0,2_2', en: R_p0.2_2}
    formula: threads.yield_ratio(class_2) * R_m_2
    points: 1
    label: {de: Streckgrenze von Schraube 2, en: Yield strength of bolt 2}
    mistakes:
      - formula: R_m_2
        hint: {de: Das ist die Zugfestigkeit., en: That is the tensile strength.}
  ratio:
    symbol: k
    formula: R_p02_2 / R_p02_1
    label: {de: Verhältnis der Streckgrenzen, en: Ratio of the yield strengths}
  yield_increase:
    unit: '%'
    symbol: ''
    formula: ratio - 1
    tolerance: [1 %, 0.5]
    points: 1
    label:
      de: Um wie viel Prozent liegt die Streckgrenze von Schraube 2 höher?
      en: By what percentage is the yield strength of bolt 2 higher?
    mistakes:
      - formula: R_m_2 / R_m_1 - 1
        hint: {de: Sie haben die Zugfestigkeiten verglichen., en: You have compared the tensile strengths.}
      - formula: 1 - 1 / ratio
        hint: {de: Sie haben den Unterschied auf Schraube 2 bezogen., en: You have related the difference to bolt 2.}
      - formula: ratio
        hint: {de: Gefragt ist nur der Zuwachs und nicht das Verhältnis., en: "The task asks for the increase alone, not for the ratio."}
  E_1:
    unit: N/mm^2
    formula: 210000 [N/mm^2]
    label: {de: Elastizitätsmodul von Schraube 1, en: Modulus of elasticity of bolt 1}
  E_2:
    unit: N/mm^2
    formula: E_1
    label: {de: Elastizitätsmodul von Schraube 2, en: Modulus of elasticity of bolt 2}
    note:
      de: Legieren und Vergüten heben die Festigkeit eines Stahls, lassen seinen Elastizitätsmodul aber praktisch unverändert.
      en: Alloying and heat treatment raise the strength of a steel but leave its modulus practically unchanged.
  elongation_difference:
    unit: '%'
    symbol: ''
    formula: E_1 / E_2 - 1
    tolerance: 0.5
    points: 1
    label:
      de: Beide Schrauben tragen dieselbe Kraft und bleiben elastisch. Um wie viel Prozent unterscheiden sich ihre Verlängerungen?
      en: Both bolts carry the same force and stay elastic. By what percentage do their elongations differ?
    note:
      de: In $f = F\,l/(E\,A)$ kommt die Festigkeit nicht vor.
      en: Strength does not appear in $f = F\,l/(E\,A)$.
    mistakes:
      - formula: 1 - 1 / ratio
        hint:
          de: Fester heißt nicht steifer. Welcher Werkstoffkennwert bestimmt die elastische Dehnung?
          en: Stronger does not mean stiffer. Which property of the material governs elastic strain?
      - formula: 1 / ratio - 1
        hint:
          de: Fester heißt nicht steifer. Denken Sie an das Hookesche Gesetz.
          en: Stronger does not mean stiffer. Think of Hooke's law.
      - formula: ratio - 1
        hint:
          de: Das gälte, wenn jede Schraube bis zu ihrer eigenen Streckgrenze belastet würde. Hier ist die Kraft dieselbe.
          en: That would hold if each bolt were loaded to its own yield strength. Here the force is the same.
require:
  - 1.1 < ratio < 3.1
parts:
  joint_diagram:
    kind: drawing
    label:
      de: Die Schraube verspannt zwei dicke Stahlplatten. Skizzieren Sie das Verspannungsschaubild.
      en: The bolt clamps two thick steel plates. Sketch the joint diagram.
    points: 2
    scenery: {preload: {points: 0 | 6; 9.3 | 6, style: dashed, label: $F_V$, side: right}}
    x: {label: $f$}
    y: {label: $F$, high: 8}
    items:
      bolt:
        label: {de: Gerade der Schraube, en: Bolt line}
        model: 0 | 0; 7 | 6
        checks:
          - {test: rising}
          - test: ends
            at: 0 | 0
            hint: {de: Ohne Kraft ist die Schraube nicht gelängt., en: Without a force the bolt is not stretched.}
      plates:
        label: {de: Gerade der Platten, en: Plate line}
        model: 7 | 6; 9 | 0
        checks:
          - {test: falling}
          - test: steeper
            other: bolt
            hint: {de: Sie muss steiler sein als die der Schraube., en: It must be steeper than the bolt line.}
          - test: ends
            at: '* | 6'
            hint: {de: Die Spitze liegt bei der Vorspannkraft., en: The apex lies at the preload.}
          - test: meets
            other: bolt
            hint: {de: Beide Geraden treffen sich in der Spitze., en: Both lines meet at the apex.}
    explanation:
      de: >-
        Die schlanke Schraube gibt mehr nach als die Platten. Beide Geraden treffen sich bei der Vorspannkraft, und
        ihre Steigungen hängen nicht von der Festigkeitsklasse ab.
      en: >-
        The slender bolt yields more than the plates. Both lines meet at the preload, and their slopes do not depend
        on the property class.
