format: 1
id: gear-root-form-factor
topic: gears
title: {de: Der Zahn als Kragbalken, en: The tooth as a cantilever}
text:
  de: |
    Für eine erste Abschätzung gilt ein gerader Zahn als eingespannter Balken mit Rechteckquerschnitt: Er hat
    die Breite $b$ und am Fuß die Dicke $s_\text{Fn}$. Die Umfangskraft $F_\text{t}$ biegt ihn am Hebelarm
    $h_\text{Fa}$. Druck, Schub und Kerbwirkung bleiben außer Acht. Beide Längen sind als Vielfache des Moduls
    $m$ gegeben.

    Bringen Sie die Biegespannung im Zahnfuß in die Form

    $$\sigma_\text{F0} = \frac{F_\text{t}}{b \cdot m} \cdot Y_\text{Fa}$$

    und bestimmen Sie den Formfaktor $Y_\text{Fa}$ dieses Modells.
  en: |
    For a first estimate, a spur tooth is taken as a clamped beam of rectangular section: it has the width
    $b$, and the thickness $s_\text{Fn}$ at its root. The tangential force $F_\text{t}$ bends it at the lever
    arm $h_\text{Fa}$. Disregard compression, shear and the notch effect. Both lengths are given as multiples
    of the module $m$.

    Bring the bending stress at the root into the form

    $$\sigma_\text{F0} = \frac{F_\text{t}}{b \cdot m} \cdot Y_\text{Fa}$$

    and find the form factor $Y_\text{Fa}$ of this model.
figure: cantilever_tooth
givens:
  h_Fa_star:
    original: 2.2
    range: [1.8, 2.25]
    step: 0.05
    symbol: h*_Fa
    label: {de: "Biegehebelarm, bezogen auf den Modul", en: Bending lever arm divided by the module}
  s_Fn_star:
    original: 1.6
    range: [1.5, 2.2]
    step: 0.02
    symbol: s*_Fn
    label: {de: "Zahnfußdicke, bezogen auf den Modul", en: Root thickness divided by the module}
steps:
  W_b_star:
    formula: s_Fn_star^2 / 6
    points: 0.5
    symbol: W*_b
    range: [0.01, 10]
    label:
      de: Widerstandsmoment des Zahnfußes, geteilt durch $b \cdot m^2$
      en: Section modulus of the root, divided by $b \cdot m^2$
    mistakes:
      - formula: s_Fn_star^2 / 12
        hint:
          de: Die 12 gehört zum Flächenmoment, nicht zum Widerstandsmoment.
          en: The 12 belongs to the second moment of area, not to the section modulus.
      - formula: s_Fn_star / 6
        hint:
          de: Die Dicke in Biegerichtung geht nicht linear ein.
          en: The thickness in the direction of bending does not enter linearly.
  Y_Fa:
    formula: h_Fa_star / W_b_star
    points: 1
    range: [0.1, 100]
    label: {de: Formfaktor des Modells, en: Form factor of the model}
    note:
      de: >-
        Das Modell ist grob, denn es übergeht die wahre Richtung der Kraft. Tabellierte Formfaktoren liegen
        etwa zwischen 2 und 3,3; für einen Nachweis nimmt man diese.
      en: >-
        The model is coarse, since it ignores the true direction of the load. Tabulated form factors lie
        between about 2 and 3.3; use those for a real check.
parts:
  root_stress:
    kind: formula
    after: W_b_star
    symbol: sigma_F0
    label:
      de: Drücken Sie die Biegespannung im Zahnfuß durch die Kraft und die Abmessungen aus.
      en: Express the bending stress at the root through the force and the dimensions.
    symbols:
      F_t: {label: {de: Umfangskraft, en: Tangential force}}
      b: {label: {de: Zahnbreite, en: Face width}}
      h_Fa: {label: {de: Biegehebelarm, en: Bending lever arm}}
      s_Fn: {label: {de: Zahnfußdicke, en: Root thickness}}
      m: {label: {de: Modul, en: Module}}
    key: 6 * F_t * h_Fa / (b * s_Fn^2)
    mistakes:
      - formula: 12 * F_t * h_Fa / (b * s_Fn^2)
        hint:
          de: Die 12 gehört zum Flächenmoment, nicht zum Widerstandsmoment.
          en: The 12 belongs to the second moment of area, not to the section modulus.
      - formula: 6 * F_t * h_Fa / (b^2 * s_Fn)
        hint:
          de: Der Zahn biegt sich in Richtung seiner Dicke, nicht seiner Breite.
          en: The tooth bends in the direction of its thickness, not of its width.
      - formula: 6 * F_t * h_Fa / (b * s_Fn)
        hint:
          de: "Prüfen Sie die Einheit: Das ist keine Spannung."
          en: "Check the unit: that is not a stress."
    explanation:
      de: >-
        Das Biegemoment $F_\text{t} \cdot h_\text{Fa}$ wird durch das Widerstandsmoment
        $b \cdot s_\text{Fn}^2/6$ geteilt. Erweitern mit $m^2$ liefert
        $Y_\text{Fa} = 6\,(h_\text{Fa}/m)/(s_\text{Fn}/m)^2$.
      en: >-
        The bending moment $F_\text{t} \cdot h_\text{Fa}$ is divided by the section modulus
        $b \cdot s_\text{Fn}^2/6$. Expanding by $m^2$ gives
        $Y_\text{Fa} = 6\,(h_\text{Fa}/m)/(s_\text{Fn}/m)^2$.
  true_direction:
    kind: formula
    points: 0.5
    symbol: k
    intro:
      de: >-
        In Wahrheit drückt am Zahnkopf die Normalkraft $F_\text{t}/\cos\alpha_\text{n}$. Sie ist um
        $\alpha_\text{Fan}$ gegen die Senkrechte zur Zahnmittellinie geneigt, und nur ihr Anteil quer zur
        Mittellinie biegt.
      en: >-
        In truth, the normal force $F_\text{t}/\cos\alpha_\text{n}$ presses on the tip. It is inclined by
        $\alpha_\text{Fan}$ to the perpendicular of the tooth's centre line, and only its component across
        that line bends the tooth.
    label:
      de: Mit welchem Faktor $k$ ist der Formfaktor bei gleichem Hebelarm dann zu multiplizieren?
      en: By which factor $k$ must the form factor then be multiplied, at the same lever arm?
    symbols:
      alpha_Fan: {label: {de: Kraftangriffswinkel am Kopf, en: Load angle at the tip}, range: [0.4, 0.7]}
      alpha_n: {label: {de: Eingriffswinkel, en: Pressure angle}, range: [0.2, 0.38]}
    key: cos(alpha_Fan) / cos(alpha_n)
    mistakes:
      - formula: sin(alpha_Fan) / cos(alpha_n)
        hint:
          de: Dieser Anteil drückt längs der Mittellinie.
          en: That component presses along the centre line.
      - formula: cos(alpha_Fan)
        hint:
          de: Die Normalkraft ist größer als die Umfangskraft.
          en: The normal force is larger than the tangential force.
    explanation:
      de: >-
        An die Stelle von $F_\text{t}$ tritt der Queranteil der Normalkraft,
        $F_\text{t} \cdot \cos\alpha_\text{Fan}/\cos\alpha_\text{n}$.
      en: >-
        In place of $F_\text{t}$ comes the normal force's cross component,
        $F_\text{t} \cdot \cos\alpha_\text{Fan}/\cos\alpha_\text{n}$.
  combines:
    kind: short-answer
    need: 3
    label:
      de: Nennen Sie drei Größen, die in der Formel des Formfaktors $Y_\text{Fa}$ zusammengefasst sind.
      en: Name three quantities that the formula of the form factor $Y_\text{Fa}$ combines.
    ideas:
      - de: [Biegehebelarm, Hebelarm Kraft|Zahnkraft, Hebelarm, Hebel, Zahnhöhe, h_Fa, hFa]
        en: [the lever arm, lever|bending arm force|load, lever, moment|bending arm, tooth height, h_Fa]
      - de: [Zahnfußdicke, Zahnfußbreite, Fußdicke, Zahndicke, Dicke, Zahnfußsehne, s_Fn, sFn]
        en: [the root thickness, thickness, root chord, s_Fn]
      - de: [Modul, m]
        en: [module, m]
      - de: [Widerstandsmoment, Faktor|Zahl 6]
        en: [the section modulus, section modulus, factor|number 6]
      - de: [Kraftangriffswinkel, Winkel Kraft|Kraftangriff, alpha_Fa|α_Fa|α_Fan|Lastangriffswinkel, Angriffswinkel,
          Lastwinkel, Kraftrichtung, Richtung Kraft, alpha_Fan]
        en: [the load angle, load|force angle|direction]
      - de: [Eingriffswinkel, α_n|alpha|α, Normaleingriffswinkel, alpha_n]
        en: [the pressure angle, pressure angle]
    wrong:
      - de: [Überdeckung, Überdeckungsfaktor, Schrägenfaktor, Kerbwirkung, Spannungskorrekturfaktor,
          Y_FS|Y_eps|Y_beta|Y_Sa]
        en: [contact ratio, helix factor, notch, stress correction]
        hint:
          de: Dafür gibt es einen eigenen Faktor neben dem Formfaktor.
          en: "That has a factor of its own, beside the form factor."
      - de: [Zahnbreite|Breite, Umfangskraft|Drehmoment, Werkstoff, Drehzahl]
        en: [width, tangential force, torque, material, speed]
        hint:
          de: Der Formfaktor beschreibt nur die Gestalt des Zahnprofils.
          en: The form factor describes only the shape of the tooth's profile.
    harmless: [Zahn|Zahnfuß|Fuß|enthält|enthalten|gehen|fasst|zusammen|zusammengefasst|Formfaktor|Formel|Größe|stecken,
      wirkt|Kopf|Zahnkopf|cos|Kosinus,
      tooth|root|arm|bending|application|combines|contains|formula|quantities|normal|critical|tip|cosine, form factor]
    model:
      de: Den Biegehebelarm, die Zahnfußdicke und den Kraftangriffswinkel.
      en: The lever arm, the root thickness and the load angle.
    explanation:
      de: >-
        In $Y_\text{Fa}$ stecken Hebelarm und Fußdicke, beide auf den Modul bezogen, die 6 des
        Widerstandsmoments sowie Kraftangriffs- und Eingriffswinkel. Kerbwirkung, Überdeckung und Schrägung
        haben eigene Faktoren.
      en: >-
        $Y_\text{Fa}$ holds the lever arm and the root thickness, both related to the module, the 6 of the
        section modulus, and the load and pressure angles. Notch effect, contact ratio and helix have factors
        of their own.
  depends_on:
    kind: short-answer
    need: 2
    label:
      de: Von welchen Verzahnungsdaten hängt der Formfaktor eines wirklichen Zahnrades ab? Nennen Sie zwei.
      en: On which gear data does the form factor of a real wheel depend? Name two.
    ideas:
      - de: [Zähnezahl, Ersatzzähnezahl, Zahnzahl, Anzahl|Zahl Zähne, z|z_n]
        en: [the number of teeth, tooth count|number, number teeth, z|z_n]
      - de: [Profilverschiebung, Profilverschiebungsfaktor, Verschiebungsfaktor, x]
        en: [the profile shift, shift, addendum modification, x]
      - de: [Bezugsprofil, Werkzeugprofil, Werkzeug]
        en: [basic rack, reference|tool profile]
      - de: [Eingriffswinkel, Normaleingriffswinkel]
        en: [pressure angle]
      - de: [Fußrundung, Fußausrundung, Fußradius, Fußrundungsradius]
        en: [the root radius, root radius, fillet]
      - de: [Zahnhöhe, Kopfhöhe, Fußhöhe]
        en: [tooth height|depth, dedendum]
      - de: [Schrägungswinkel]
        en: [helix angle]
    wrong:
      - de: [Modul]
        en: [module]
        hint:
          de: Ein größerer Zahn derselben Form hat denselben Formfaktor.
          en: A larger tooth of the same shape has the same form factor.
      - de: [Zahnbreite, Breite, Belastung, Umfangskraft, Drehmoment, Werkstoff, Drehzahl, Schmierung]
        en: [width, load, torque, material, speed, lubrication]
        hint:
          de: Der Formfaktor beschreibt nur die Gestalt des Zahnprofils.
          en: The form factor describes only the shape of the tooth's profile.
    harmless: [hängt|abhängig|Formfaktor|Rad|Zahnrad|Faktor|Verzahnung|hauptsächlich, nicht Modul,
      depends|gear|wheel|virtual|equivalent|coefficient|factor|form|mainly|profile, not module]
    model:
      de: Von der Zähnezahl und von der Profilverschiebung.
      en: On the tooth count and on the profile shift.
    explanation:
      de: >-
        Die Zahnform folgt aus der Zähnezahl (bei schrägen Zähnen der Ersatzzähnezahl), dem
        Profilverschiebungsfaktor und dem Bezugsprofil mit Eingriffswinkel, Zahnhöhe und Fußrundung. Modul,
        Breite und Last ändern sie nicht.
      en: >-
        The tooth's shape follows from the tooth count (the virtual one for helical teeth), the shift
        coefficient, and the basic rack with its pressure angle, tooth height and root radius. Module, width
        and load do not change it.
require:
  - s_Fn_star != 2
