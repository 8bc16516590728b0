format: 1
id: shaft-notch-comparison
topic: shafts
title: {de: "Absatz oder Rundnut?", en: "Shoulder or groove?"}
text:
  de: |
    Für einen Schwinghebel stehen zwei Vollwellen zur Wahl: Welle 1 hat einen ausgerundeten Absatz, Welle 2
    eine umlaufende Rundnut. An der Kerbe schwingt das Biegemoment bei beiden zwischen {M_min} und {M_max}.

    Die Formzahlen für Biegung lauten nach DIN 743, mit der Kerbtiefe $t = (D - d)/2$:

    $$\alpha_\text{Absatz} = 1 + \frac{1}{\sqrt{0{,}62\,\frac{r}{t} + 11{,}6\,\frac{r}{d}\left(1 + 2\,\frac{r}{d}\right)^2 + 0{,}2\left(\frac{r}{t}\right)^3 \frac{d}{D}}}$$

    $$\alpha_\text{Rundnut} = 1 + \frac{1}{\sqrt{0{,}2\,\frac{r}{t} + 5{,}5\,\frac{r}{d}\left(1 + 2\,\frac{r}{d}\right)^2}}$$

    Die Kerbwirkungszahl ist $\beta = \alpha/n$. Bilden Sie die Kerbspannungen hier so: Die Nennmittelspannung
    wird mit $\alpha$ multipliziert, die Nennspannungsamplitude mit $\beta$.
  en: |
    Two solid shafts are on offer for a rocking lever: shaft 1 has a filleted shoulder, and shaft 2 a round
    groove. In both, the bending moment at the notch swings between {M_min} and {M_max}.

    DIN 743 gives these stress concentration factors in bending, with the notch depth $t = (D - d)/2$:

    $$\alpha_\text{shoulder} = 1 + \frac{1}{\sqrt{0.62\,\frac{r}{t} + 11.6\,\frac{r}{d}\left(1 + 2\,\frac{r}{d}\right)^2 + 0.2\left(\frac{r}{t}\right)^3 \frac{d}{D}}}$$

    $$\alpha_\text{groove} = 1 + \frac{1}{\sqrt{0.2\,\frac{r}{t} + 5.5\,\frac{r}{d}\left(1 + 2\,\frac{r}{d}\right)^2}}$$

    The fatigue notch factor is $\beta = \alpha/n$. Form the notch stresses in this way: multiply the nominal
    mean stress by $\alpha$, and the nominal stress amplitude by $\beta$.
figure: shoulder_and_groove
givens:
  swing: {hidden: true, original: -0.11, one_of: [-0.6, -0.45, -0.3, -0.15, 0.15, 0.3]}
  M_min:
    unit: N*m
    original: -500
    formula: swing * M_max
    step: 10
    label: {de: Unteres Biegemoment, en: Lower bending moment}
  M_max:
    unit: N*m
    original: 4500
    range: ["100 [N/mm^2] * W_b1", "220 [N/mm^2] * W_b1"]
    step: 50
    label: {de: Oberes Biegemoment, en: Upper bending moment}
  d_1:
    unit: mm
    original: 42
    one_of: [32, 35, 38, 40, 42, 45, 48, 50, 55, 60]
    label: {de: Kleiner Durchmesser am Absatz, en: Small diameter at the shoulder}
  D_1:
    unit: mm
    original: 50
    range: [1.15 * d_1, 1.4 * d_1]
    step: 1
    label: {de: Großer Durchmesser am Absatz, en: Large diameter at the shoulder}
  r_1:
    unit: mm
    original: 5
    range: [0.02 * d_1, 0.075 * d_1]
    step: 0.5
    label: {de: Radius der Ausrundung, en: Fillet radius}
  n_1:
    original: 1.036
    range: [1.03, 1.12]
    step: 0.005
    label: {de: Stützzahl der Welle 1, en: Support factor of shaft 1}
  d_2:
    unit: mm
    original: 50
    range: [0.88 * d_1, 1.15 * d_1]
    step: 1
    label: {de: Durchmesser im Nutgrund, en: Diameter at the bottom of the groove}
  D_2:
    unit: mm
    formula: d_2 + 2 * t_2
    label: {de: Außendurchmesser der Welle 2, en: Outer diameter of shaft 2}
  t_2: {unit: mm, original: 7, range: [0.08 * d_2, 0.17 * d_2], step: 0.5, label: {de: Nuttiefe, en: Groove depth}}
  r_2: {unit: mm, original: 7, range: [0.65 * t_2, t_2], step: 0.5, label: {de: Nutradius, en: Groove radius}}
  n_2:
    original: 1
    range: [1.02, 1.09]
    step: 0.005
    label: {de: Stützzahl der Welle 2, en: Support factor of shaft 2}
steps:
  M_m:
    unit: N*m
    formula: shafts.mean_moment(M_max, M_min)
    points: 0.5
    intro: {de: "**Belastung**", en: "**Loading**"}
    label: {de: Mittleres Biegemoment, en: Mean bending moment}
    mistakes:
      - formula: shafts.mean_moment(M_max, -M_min)
        hint:
          de: Mittelwert und Amplitude sind vertauscht. Setzen Sie das untere Moment mit seinem Vorzeichen ein.
          en: Mean and amplitude are swapped. Put in the lower moment with its sign.
  M_a:
    unit: N*m
    formula: shafts.moment_amplitude(M_max, M_min)
    points: 0.5
    label: {de: Amplitude des Biegemoments, en: Amplitude of the bending moment}
    mistakes:
      - formula: shafts.moment_amplitude(M_max, -M_min)
        hint:
          de: Mittelwert und Amplitude sind vertauscht. Setzen Sie das untere Moment mit seinem Vorzeichen ein.
          en: Mean and amplitude are swapped. Put in the lower moment with its sign.
      - formula: M_max - M_min
        hint: {de: Das ist die ganze Schwingbreite., en: That is the whole range of the swing.}
  t_1: {unit: mm, formula: (D_1 - d_1) / 2, label: {de: Absatzhöhe, en: Height of the step}}
  alpha_1:
    formula: shafts.shoulder_factor(d_1, D_1, r_1, t_1)
    points: 1
    range: [1, 6]
    intro: {de: "**Welle 1 mit Absatz**", en: "**Shaft 1, with the shoulder**"}
    label: {de: Formzahl des Absatzes, en: Stress concentration factor of the shoulder}
    mistakes:
      - formula: shafts.shoulder_factor(d_1, D_1, r_1, D_1 - d_1)
        hint:
          de: Die Kerbtiefe ist der Unterschied der Radien, nicht der Durchmesser.
          en: The notch depth is the difference of the radii, not of the diameters.
  beta_1:
    formula: shafts.notch_factor(alpha_1, n_1)
    points: 0.5
    range: [1, 6]
    label: {de: Kerbwirkungszahl des Absatzes, en: Fatigue notch factor of the shoulder}
    mistakes:
      - formula: alpha_1 * n_1
        hint: {de: Die Stützwirkung mildert die Kerbe., en: The support effect makes the notch milder.}
  W_b1:
    unit: mm^3
    formula: sections.bending_modulus(d_1)
    label: {de: Widerstandsmoment der Welle 1, en: Section modulus of shaft 1}
    mistakes:
      - formula: sections.bending_modulus(D_1)
        hint:
          de: Nennspannungen beziehen sich auf den kleinsten Querschnitt an der Kerbe.
          en: Nominal stresses refer to the smallest section at the notch.
      - formula: sections.torsion_modulus(d_1)
        hint:
          de: Sie haben das Widerstandsmoment gegen Torsion verwendet. Die Welle wird gebogen.
          en: You have used the section modulus in torsion. The shaft is being bent.
  sigma_m1:
    unit: N/mm^2
    formula: alpha_1 * sections.bending_stress(M_m, W_b1)
    points: 1
    label: {de: Kerbmittelspannung der Welle 1, en: Mean notch stress of shaft 1}
    mistakes:
      - formula: beta_1 * M_m / W_b1
        hint:
          de: Die Stützwirkung wird hier nur bei der Amplitude angerechnet.
          en: Here the support effect counts only for the amplitude.
  sigma_a1:
    unit: N/mm^2
    formula: beta_1 * sections.bending_stress(M_a, W_b1)
    points: 1
    label: {de: Kerbspannungsamplitude der Welle 1, en: Notch stress amplitude of shaft 1}
    mistakes:
      - formula: beta_1 * M_m / W_b1
        hint:
          de: Sie haben mit dem mittleren Moment gerechnet. Prüfen Sie auch das Vorzeichen des unteren Moments.
          en: You have used the mean moment. Check the sign of the lower moment too.
      - formula: alpha_1 * M_a / W_b1
        hint: {de: Bei der Amplitude fehlt die Stützwirkung., en: The amplitude lacks the support effect.}
  alpha_2:
    formula: shafts.groove_factor(d_2, r_2, t_2)
    points: 1
    range: [1, 6]
    intro: {de: "**Welle 2 mit Rundnut**", en: "**Shaft 2, with the groove**"}
    label: {de: Formzahl der Rundnut, en: Stress concentration factor of the groove}
    mistakes:
      - formula: shafts.groove_factor(D_2, r_2, t_2)
        hint:
          de: In die Formel gehört der Durchmesser im Nutgrund.
          en: The formula takes the diameter at the bottom of the groove.
  beta_2:
    formula: shafts.notch_factor(alpha_2, n_2)
    points: 0.5
    range: [1, 6]
    label: {de: Kerbwirkungszahl der Rundnut, en: Fatigue notch factor of the groove}
    mistakes:
      - formula: alpha_2 * n_2
        hint: {de: Die Stützwirkung mildert die Kerbe., en: The support effect makes the notch milder.}
  W_b2:
    unit: mm^3
    formula: sections.bending_modulus(d_2)
    label: {de: Widerstandsmoment der Welle 2, en: Section modulus of shaft 2}
    mistakes:
      - formula: sections.bending_modulus(D_2)
        hint:
          de: Nennspannungen beziehen sich auf den kleinsten Querschnitt an der Kerbe.
          en: Nominal stresses refer to the smallest section at the notch.
      - formula: sections.torsion_modulus(d_2)
        hint:
          de: Sie haben das Widerstandsmoment gegen Torsion verwendet. Die Welle wird gebogen.
          en: You have used the section modulus in torsion. The shaft is being bent.
  sigma_m2:
    unit: N/mm^2
    formula: alpha_2 * sections.bending_stress(M_m, W_b2)
    points: 1
    label: {de: Kerbmittelspannung der Welle 2, en: Mean notch stress of shaft 2}
    mistakes:
      - formula: beta_2 * M_m / W_b2
        hint:
          de: Die Stützwirkung wird hier nur bei der Amplitude angerechnet.
          en: Here the support effect counts only for the amplitude.
  sigma_a2:
    unit: N/mm^2
    formula: beta_2 * sections.bending_stress(M_a, W_b2)
    points: 1
    label: {de: Kerbspannungsamplitude der Welle 2, en: Notch stress amplitude of shaft 2}
    mistakes:
      - formula: beta_2 * M_m / W_b2
        hint:
          de: Sie haben mit dem mittleren Moment gerechnet. Prüfen Sie auch das Vorzeichen des unteren Moments.
          en: You have used the mean moment. Check the sign of the lower moment too.
      - formula: alpha_2 * M_a / W_b2
        hint: {de: Bei der Amplitude fehlt die Stützwirkung., en: The amplitude lacks the support effect.}
  milder_notch:
    formula: "'shoulder' if beta_1 < beta_2 else 'groove'"
    points: 0.5
    margin: 5 %
    intro: {de: "**Vergleich**", en: "**Comparison**"}
    label:
      de: Welche Kerbe ist die mildere, gemessen an der Kerbwirkungszahl?
      en: Which notch is the milder one, going by the fatigue notch factor?
    options: {shoulder: {de: der Absatz, en: the shoulder}, groove: {de: die Rundnut, en: the groove}}
  better_shaft:
    formula: "'shoulder' if sigma_a1 < sigma_a2 else 'groove'"
    points: 0.5
    margin: 5 %
    label:
      de: Welche Welle ist die bessere, gemessen an der Kerbspannungsamplitude?
      en: Which shaft is the better one, going by the notch stress amplitude?
    options:
      shoulder: {de: Welle 1 mit Absatz, en: shaft 1 with the shoulder}
      groove: {de: Welle 2 mit Rundnut, en: shaft 2 with the groove}
    note:
      de: Die mildere Kerbe allein entscheidet nicht, denn der Durchmesser geht in dritter Potenz ein.
      en: The milder notch alone does not decide, since the diameter enters to the third power.
require:
  - sign(sigma_m1 - sigma_m2) == sign(sigma_a1 - sigma_a2)
parts:
  flywheel:
    kind: choice
    multiple: true
    shuffle: false
    points: 2
    intro:
      de: |
        **Ein anderer Fall.** Eine waagerechte Welle dreht sich gleichförmig, ohne Reibung und ohne Antriebsmoment.
        Auf ihrem freien Ende sitzt ein schweres, ausgewuchtetes Schwungrad. Betrachten Sie den mitdrehenden
        Querschnitt zwischen Schwungrad und Lager.
      en: |
        **Another case.** A horizontal shaft turns at constant speed, with no friction and no drive torque. A heavy,
        balanced flywheel sits on its overhung end. Consider the section between flywheel and bearing, turning
        with the shaft.
    label: {de: "Welche Anteile der Beanspruchung sind dort null?", en: "Which parts of the loading are zero there?"}
    options:
      - {label: {de: "Zug/Druck, statisch", en: "axial load, static"}, right: true}
      - {label: {de: "Zug/Druck, dynamisch", en: "axial load, dynamic"}, right: true}
      - {label: {de: "Biegung, statisch", en: "bending, static"}, right: true}
      - label: {de: "Biegung, dynamisch", en: "bending, dynamic"}
        hint:
          de: Verfolgen Sie eine Randfaser während einer Umdrehung.
          en: Follow one outer fibre through a revolution.
      - {label: {de: "Querkraftschub, statisch", en: "transverse shear, static"}, right: true}
      - label: {de: "Querkraftschub, dynamisch", en: "transverse shear, dynamic"}
        hint:
          de: Betrachten Sie die Richtung des Gewichts von der drehenden Welle aus.
          en: Look at the direction of the weight from the turning shaft.
      - {label: {de: "Torsion, statisch", en: "torsion, static"}, right: true}
      - {label: {de: "Torsion, dynamisch", en: "torsion, dynamic"}, right: true}
    explanation:
      de: >-
        Das Gewicht steht im Raum fest, während sich die Welle dreht. Biegung und Querkraftschub wechseln daher
        um den Mittelwert null. Längskraft und Drehmoment fehlen ganz. Eine Unwucht brächte statische Biegung und
        statischen Schub hinzu, ein gleichbleibendes Antriebsmoment statische Torsion.
      en: >-
        The weight is fixed in space while the shaft turns, so bending and transverse shear alternate about a mean
        of zero. There is no axial force and no torque at all. An unbalance would add static bending and shear,
        and a steady drive torque static torsion.
