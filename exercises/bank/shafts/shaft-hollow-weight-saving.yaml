format: 1
id: shaft-hollow-weight-saving
topic: shafts
title: {de: Leichter mit der Hohlwelle, en: Lighter with a hollow shaft}
text:
  de: |
    Die Antriebswelle eines Leichtfahrzeugs wird nur auf Torsion beansprucht und braucht ein polares
    Widerstandsmoment von {W_p}. Sie soll als Hohlwelle mit dem Durchmesserverhältnis $k = d_a/d_i$ ausgeführt werden.
    Legen Sie den Querschnitt aus und vergleichen Sie das Gewicht mit dem einer Vollwelle.
  en: |
    The drive shaft of a light vehicle carries only torsion and needs a polar section modulus of {W_p}. It is to be
    a hollow shaft whose outer and inner diameters have the ratio $k = d_a/d_i$. Size its section, and compare its
    weight with that of a solid shaft.
figure: hollow_and_solid_section
givens:
  W_p:
    unit: mm^3
    original: 4000
    range: [2000, 20000]
    step: 100
    label: {de: Erforderliches polares Widerstandsmoment, en: Required polar section modulus}
  k: {original: 1.4, range: [1.15, 1.9], step: 0.05, label: {de: Außen- durch Innendurchmesser, en: Outer over inner diameter}}
  d_a_given:
    unit: mm
    original: 31
    formula: ceil(1.021 * d_a, 1 [mm])
    hand_over: d_a
    symbol: D_a
    label: {de: Gewählter Außendurchmesser der Hohlwelle, en: Chosen outer diameter of the hollow shaft}
  d_i_given:
    unit: mm
    original: 22
    formula: ceil(1.021 * d_i, 1 [mm])
    hand_over: d_i
    symbol: D_i
    label: {de: Gewählter Innendurchmesser der Hohlwelle, en: Chosen inner diameter of the hollow shaft}
  d_given:
    unit: mm
    original: 28
    formula: ceil(shafts.solid_diameter(W_p), 1 [mm])
    symbol: D
    label: {de: Gewählter Durchmesser der Vollwelle, en: Chosen diameter of the solid shaft}
steps:
  d_i:
    unit: mm
    formula: shafts.hollow_bore(W_p, k)
    points: 2
    intro:
      de: "**Auslegung.** Welche Durchmesser ergeben genau das verlangte Widerstandsmoment? Runden Sie nicht auf ganze Millimeter."
      en: "**Sizing.** Which diameters give exactly the required section modulus? Do not round to whole millimetres."
    label: {de: Rechnerischer Innendurchmesser, en: Calculated inner diameter}
    note:
      de: Aus $W_p = \pi\,(d_a^4 - d_i^4)/(16\,d_a)$ mit $d_a = k\,d_i$.
      en: From $W_p = \pi\,(d_a^4 - d_i^4)/(16\,d_a)$ with $d_a = k\,d_i$.
    mistakes:
      - formula: cbrt(16 * W_p / (pi * (k^3 - 1)))
        hint:
          de: Widerstandsmomente darf man nicht voneinander abziehen, nur Flächenmomente.
          en: Section moduli cannot be subtracted from each other; only second moments of area can.
      - formula: shafts.hollow_bore(2 * W_p, k)
        hint:
          de: Sie haben die Formel für das Widerstandsmoment gegen Biegung umgestellt.
          en: You have rearranged the formula for the section modulus in bending.
  d_a:
    unit: mm
    formula: k * d_i
    points: 1
    label: {de: Rechnerischer Außendurchmesser, en: Calculated outer diameter}
  A_hollow:
    unit: mm^2
    formula: sections.ring_area(d_a_given, d_i_given)
    points: 1
    symbol: {de: A_hohl, en: A_hollow}
    intro:
      de: >-
        **Vergleich.** Gewählt werden eine Hohlwelle mit {d_a_given} außen und {d_i_given} innen und eine Vollwelle mit
        {d_given}. Länge und Werkstoff sind gleich.
      en: >-
        **Comparison.** The choice falls on a hollow shaft of {d_a_given} outside and {d_i_given} inside, and a solid
        one of {d_given}. Length and material are the same.
    label: {de: Querschnitt der gewählten Hohlwelle, en: Cross-section of the chosen hollow shaft}
    mistakes:
      - formula: sections.circle_area(d_a_given - d_i_given)
        hint:
          de: Erst quadrieren, dann abziehen. Der Ring ist der Unterschied zweier Kreisflächen.
          en: Square first, then subtract. The ring is the difference of two circles.
  A_solid:
    unit: mm^2
    formula: sections.circle_area(d_given)
    points: 1
    symbol: {de: A_voll, en: A_solid}
    label: {de: Querschnitt der gewählten Vollwelle, en: Cross-section of the chosen solid shaft}
  saving:
    unit: '%'
    formula: (A_solid - A_hollow) / A_solid
    points: 1
    range: [null, 100]
    symbol: Δm/m
    label: {de: "Gewichtsersparnis, bezogen auf die Vollwelle", en: "Weight saved, as a share of the solid shaft"}
    mistakes:
      - formula: A_hollow / A_solid
        hint:
          de: Das ist der Anteil des Gewichts, der übrig bleibt.
          en: That is the share of the weight that remains.
      - formula: (A_solid - A_hollow) / A_hollow
        hint: {de: Sie haben die Ersparnis auf die Hohlwelle bezogen., en: You have related the saving to the hollow shaft.}
require:
  - sections.hollow_torsion_modulus(d_a_given, d_i_given) >= W_p
  - saving >= 15 [%] and clear(saving, 50 [%], 2 [%])
