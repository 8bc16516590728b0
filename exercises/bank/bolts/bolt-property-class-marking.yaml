format: 1
id: bolt-property-class-marking
topic: bolts
title: {de: Die Zahlen auf dem Schraubenkopf, en: The numbers on a bolt's head}
text:
  de: |
    Beim Zerlegen einer Maschine finden Sie eine Stahlschraube, auf deren Kopf {property_class} steht.
    Entschlüsseln Sie die Nennwerte, für die diese Kennzeichnung steht.
  en: |
    While stripping a machine, you find a steel bolt with {property_class} on its head. Decode the nominal
    values that this marking stands for.
figure: head_marking
givens:
  property_class:
    original: '11.9'
    one_of: ['4.6', '4.8', '5.6', '5.8', '6.8', '8.8', '9.8', '10.9', '12.9']
    label: {de: Kennzeichnung, en: Marking}
steps:
  R_m:
    unit: N/mm^2
    formula: threads.tensile_strength(property_class)
    points: 1
    label: {de: Zugfestigkeit, en: Tensile strength}
    note:
      de: Die Zahl vor dem Punkt ist ein Hundertstel der Zugfestigkeit in N/mm². So liest man auch eine Kennzeichnung wie 11.9, die ISO 898-1 nicht kennt.
      en: The number before the point is a hundredth of the tensile strength in N/mm². The rule also decodes a marking such as 11.9, which ISO 898-1 does not list.
    mistakes:
      - formula: (threads.first_number(property_class) + threads.second_number(property_class) / 10) * 100 [N/mm^2]
        hint:
          de: Die Kennzeichnung ist keine Dezimalzahl. Der Punkt trennt zwei Zahlen.
          en: The marking is not a decimal number. The point separates two numbers.
  yield_ratio:
    symbol: q
    formula: threads.yield_ratio(property_class)
    range: [0, 1]
    points: 1
    label: {de: Verhältnis der Streckgrenze zur Zugfestigkeit, en: Ratio of yield strength to tensile strength}
    note:
      de: Die Zahl nach dem Punkt ist das Zehnfache dieses Verhältnisses.
      en: The number after the point is ten times this ratio.
    mistakes:
      - formula: threads.second_number(property_class) / threads.first_number(property_class)
        hint:
          de: Das Verhältnis steckt in einer der beiden Zahlen allein.
          en: One of the two numbers holds the ratio by itself.
  R_p02:
    unit: N/mm^2
    symbol: {de: 'R_p0,2', en: R_p0.2}
    formula: yield_ratio * R_m
    points: 1
    label: {de: Streckgrenze, en: Yield strength}
    mistakes:
      - formula: threads.second_number(property_class) * 100 [N/mm^2]
        hint:
          de: Die zweite Zahl ist selbst keine Spannung. Die Streckgrenze hängt von beiden Zahlen ab.
          en: The second number is no stress in itself. The yield strength depends on both numbers.
