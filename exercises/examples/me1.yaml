format: 1
id: me1
topic: joints
title: {de: Geschweißte Konsole, en: Welded bracket}
text:
  de: |
    Ein Flachstahl aus {steel} ist mit zwei senkrechten Kehlnähten an eine Stütze geschweißt. Beide Nähte sind so lang,
    wie der Flachstahl hoch ist. Im Abstand {l} von den Nähten trägt er die Last {F}.

    Weisen Sie die Nähte nach dem vereinfachten Verfahren nach: Die Resultierende aus Biege- und mittlerer Schubspannung
    darf die Bemessungsfestigkeit $R_m/(\sqrt{3}\,\beta_w\,\gamma_M)$ nicht überschreiten.
  en: |
    A flat bar of {steel} is joined to a column by two vertical fillet welds, each as long as the bar is high. At {l}
    from the welds it carries a load of {F}.

    Check the welds by the simplified method: the resultant of the bending stress and the mean shear stress must not
    exceed the design strength $R_m/(\sqrt{3}\,\beta_w\,\gamma_M)$.
own_figures:
  bracket:
    description:
      de: Ein Flachstahl ragt waagerecht aus einer Stütze und trägt am freien Ende eine Last
      en: A flat bar stands out from a column and carries a load at its free end
    labels:
      - {text: '$F$ = {F}', at: [85, 8]}
      - {text: '$l$ = {l}', at: [45, 85]}
      - {text: '$h$ = {h}', at: [89.5, 52], upright: true}
      - {text: '$a$ = {a}', at: [39, 15.5]}
    svg: |
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 420 240">
        <g fill="none" stroke="#111" stroke-width="1.5" stroke-linejoin="round">
          <path d="M20 10v220h50V10" fill="#e8ebef" stroke="none"/>
          <path d="M20 10v220M70 10v220M70 75h260v100H70"/>
          <path d="M70 75h9v100h-9z" fill="#111"/>
          <g stroke-width=".7">
            <path d="M10 10h28l5-6 5 12 5-6h27M10 230h28l5-6 5 12 5-6h27"/>
            <path d="M70 215h240M310 175v46M330 75h66M330 175h66M390 75v100M79 95l46-47h80"/>
          </g>
          <path d="M70 215l10-2v4zM310 215l-10-2v4zM390 75l-2 10h4zM390 175l-2-10h4z" fill="#111" stroke="none"/>
          <path d="M310 10v54" stroke="#1d5c96" stroke-width="2.2"/>
          <path d="M310 75l-5-15h10z" fill="#1d5c96" stroke="none"/>
        </g>
      </svg>
own_tables:
  steels:
    title: {de: Baustähle, en: Structural steels}
    rows: |
      Stahl; R_e in MPa; R_m in MPa; β_w
      S235; 235; 360; 0,8
      S275; 275; 430; 0,85
      S355; 355; 490; 0,9
    words:
      Stahl: {de: Stahl, en: Steel}
givens:
  F: {unit: kN, original: 12, range: [8, 16], step: 1, label: {de: Last, en: Load}}
  l: {unit: mm, original: 200, range: [150, 300], step: 25, label: {de: Hebelarm, en: Lever arm}}
  h: {unit: mm, original: 120, range: [100, 140], step: 10, label: {de: Höhe und Nahtlänge, en: Height and weld length}}
  a: {unit: mm, original: 4, one_of: [3, 4, 5], label: {de: Nahtdicke, en: Throat}}
  steel: {original: S235, one_of: [S235, S275, S355], label: {de: Werkstoff, en: Material}}
  gamma_M: {original: 1.25, label: {de: Teilsicherheitsbeiwert, en: Partial safety factor}}
steps:
  M_b: {unit: N*m, formula: F * l, points: 1, label: {de: Biegemoment an den Nähten, en: Bending moment at the welds}}
  W_w:
    unit: mm^3
    formula: 2 * a * h^2 / 6
    points: 1
    label: {de: Widerstandsmoment der Nähte, en: Section modulus of the welds}
    mistakes:
      - {formula: a * h^2 / 6, hint: {de: Es tragen zwei Nähte., en: Two welds carry the load.}}
  sigma: {unit: MPa, formula: M_b / W_w, label: {de: Biegespannung, en: Bending stress}}
  tau: {unit: MPa, formula: F / (2 * a * h), label: {de: Mittlere Schubspannung, en: Mean shear stress}}
  sigma_w:
    unit: MPa
    formula: sqrt(sigma^2 + tau^2)
    points: 2
    label: {de: Resultierende Nahtspannung, en: Resultant weld stress}
    mistakes:
      - formula: sigma + tau
        hint: {de: Die Spannungen stehen senkrecht aufeinander., en: The stresses are at right angles to each other.}
  R_m: {unit: MPa, formula: steels.R_m(steel), label: {de: Zugfestigkeit, en: Tensile strength}}
  beta_w: {formula: steels.beta_w(steel), label: {de: Korrelationsbeiwert, en: Correlation factor}}
  f_wd:
    unit: MPa
    formula: R_m / (sqrt(3) * beta_w * gamma_M)
    points: 1
    label: {de: Bemessungsfestigkeit der Naht, en: Design strength of the weld}
    mistakes:
      - formula: steels.R_e(steel) / (sqrt(3) * beta_w * gamma_M)
        hint: {de: Sie haben die Streckgrenze eingesetzt., en: You have used the yield strength.}
  holds: {formula: sigma_w <= f_wd, points: 1, label: {de: "Hält die Naht?", en: "Does the weld hold?"}}
