format: 1
id: bolt-stud-thermal-load
topic: bolts
title: {de: Stiftschraube im warmen Aluminiumgehäuse, en: Stud in a warm aluminium housing}
text:
  de: |
    Eine taillierte Stiftschraube aus Stahl der Klasse {property_class} hält mit ihrer Mutter ein Gehäuseteil aus
    Aluminium. Sie wird bei {T_R} auf {F_V} vorgespannt. Im Betrieb erwärmt sich alles gleichmäßig auf {T_B}; eine
    äußere Last wirkt nicht. Prüfen Sie die Taille und die Auflage der Mutter im warmen Zustand.

    - Rechnen Sie die Schraube als Stab mit dem Taillendurchmesser und das Gehäuseteil als Hohlzylinder, beide mit
      der Länge $l_\mathrm{K}$. Der Sockel ist starr.
    - Die Elastizitätsmoduln ändern sich nicht, und nichts setzt sich.
    - Von der Torsionsspannung $\tau$ aus dem Anziehen bleibt der Anteil $k_\tau$ erhalten:
      $\sigma_\mathrm{v} = \sqrt{\sigma_\mathrm{z}^2 + 3\,(k_\tau\,\tau)^2}$. Im Gewinde gilt $\rho' = \arctan\mu'$.
    - Als Streckgrenze gilt der Nennwert der Festigkeitsklasse.
  en: |
    A waisted steel stud of class {property_class} and its nut hold an aluminium housing part. The stud is
    preloaded to {F_V} at {T_R}. In service everything warms up evenly to {T_B}, and there is no external load.
    Check the waist and the seat of the nut in the warm state.

    - Treat the stud as a bar of the waist's diameter and the housing part as a hollow cylinder, both of length
      $l_\mathrm{K}$. The base is rigid.
    - The moduli of elasticity do not change, and nothing embeds.
    - Of the torsional stress $\tau$ from tightening, the share $k_\tau$ remains:
      $\sigma_\mathrm{v} = \sqrt{\sigma_\mathrm{z}^2 + 3\,(k_\tau\,\tau)^2}$. In the thread, $\rho' = \arctan\mu'$.
    - Take the nominal yield strength of the property class.
figure: waisted_stud
givens:
  size: {original: M12, one_of: [M8, M10, M12, M16], hidden: true}
  F_V:
    unit: kN
    original: 16.5
    range: [0.5 * R_p02 * A_T, 0.7 * R_p02 * A_T]
    step: 0.5
    label: {de: Vorspannkraft bei der Montage, en: Preload at assembly}
  T_R: {unit: K, original: 293, label: {de: Raumtemperatur, en: Room temperature}}
  T_B:
    unit: K
    original: 363
    one_of: [333, 343, 353, 363, 373, 383, 393]
    label: {de: Betriebstemperatur, en: Service temperature}
  l_K:
    unit: mm
    original: 50
    range: [3.4 * d_h, 5 * d_h]
    step: 5
    label: {de: Klemmlänge, en: Clamp length}
  d_T:
    unit: mm
    original: 8.5
    range: [0.82 * threads.core_diameter(size), 0.93 * threads.core_diameter(size)]
    step: 0.5
    label: {de: Taillendurchmesser, en: Waist diameter}
  D_A:
    unit: mm
    original: 55
    range: [3 * d_h, 4.4 * d_h]
    step: 5
    label: {de: Außendurchmesser des Gehäuseteils, en: Outer diameter of the housing part}
  d_h:
    unit: mm
    original: 12.5
    formula: bolts.clearance_hole(size)
    label: {de: Bohrungsdurchmesser, en: Diameter of the hole}
  d_w:
    unit: mm
    original: 19
    formula: bolts.head_diameter(size)
    label: {de: Außendurchmesser der Mutterauflage, en: Outer diameter of the nut's bearing face}
  d_2:
    unit: mm
    original: 10.9
    formula: threads.pitch_diameter(size)
    step: 0.01
    label: {de: Flankendurchmesser, en: Pitch diameter}
  P: {unit: mm, original: 1.75, formula: threads.pitch(size), label: {de: Steigung, en: Pitch}}
  mu_prime:
    original: 0.125
    range: [0.12, 0.16]
    step: 0.005
    symbol: mu'
    label: {de: Wirksame Reibungszahl im Gewinde, en: Effective friction coefficient in the thread}
  k_tau:
    original: 1.0
    one_of: [0.5, 1.0]
    label: {de: Verbleibender Anteil der Torsion, en: Share of the torsion that remains}
  property_class:
    original: '6.8'
    one_of: ['6.8', '8.8']
    label: {de: Festigkeitsklasse, en: Property class}
  alpha_S:
    unit: 1/K
    original: 1.1e-5
    one_of: [1.1e-5, 1.15e-5, 1.2e-5]
    label: {de: Wärmeausdehnungskoeffizient des Stahls, en: Thermal expansion coefficient of the steel}
  alpha_P:
    unit: 1/K
    original: 2.35e-5
    range: [2.1e-5, 2.4e-5]
    step: 0.05e-5
    label:
      de: Wärmeausdehnungskoeffizient des Aluminiums
      en: Thermal expansion coefficient of the aluminium
  E_S:
    unit: N/mm^2
    original: 210000
    label: {de: Elastizitätsmodul des Stahls, en: Modulus of elasticity of the steel}
  E_P:
    unit: N/mm^2
    original: 70000
    one_of: [70000, 72000, 75000]
    label: {de: Elastizitätsmodul des Aluminiums, en: Modulus of elasticity of the aluminium}
  p_limit:
    unit: N/mm^2
    original: 250
    range: [0.75 * p, 1.25 * p]
    step: 10
    symbol: {de: p_zul, en: p_allow}
    label:
      de: Zulässige Flächenpressung (Dehngrenze des Aluminiums)
      en: Allowable pressure (proof stress of the aluminium)
steps:
  dl_S:
    unit: mm
    formula: bolts.thermal_expansion(alpha_S, l_K, T_B, T_R)
    symbol: Δl_S
    label: {de: Freie Wärmedehnung der Schraube, en: Free thermal expansion of the stud}
  dl_P:
    unit: mm
    formula: bolts.thermal_expansion(alpha_P, l_K, T_B, T_R)
    symbol: Δl_P
    label: {de: Freie Wärmedehnung des Gehäuseteils, en: Free thermal expansion of the housing part}
  f_th:
    unit: mm
    formula: dl_P - dl_S
    points: 0.5
    label:
      de: Betrag, um den sich die freien Wärmedehnungen unterscheiden
      en: Amount by which the free thermal expansions differ
    intro:
      de: "**a)** Bestimmen Sie die Schraubenkraft im warmen Zustand."
      en: "**a)** Find the force in the warm stud."
    mistakes:
      - formula: dl_P
        hint: {de: Auch die Schraube wird beim Erwärmen länger., en: The stud grows longer too as it warms.}
      - formula: (alpha_P - alpha_S) * l_K * T_B
        hint:
          de: Es zählt die Temperaturänderung seit der Montage.
          en: What counts is the change of temperature since assembly.
  A_T:
    unit: mm^2
    formula: sections.circle_area(d_T)
    label: {de: Querschnitt der Taille, en: Cross-section of the waist}
  delta_S:
    unit: mm/N
    formula: bolts.compliance(l_K, E_S, A_T)
    points: 0.5
    label: {de: Nachgiebigkeit der Schraube, en: Compliance of the stud}
  A_P:
    unit: mm^2
    formula: sections.ring_area(D_A, d_h)
    label: {de: Querschnitt des Hohlzylinders, en: Cross-section of the hollow cylinder}
    mistakes:
      - formula: sections.circle_area(D_A)
        hint:
          de: "Die Bohrung trägt nicht: Der Querschnitt ist ein Kreisring."
          en: "The hole carries nothing: the section is a ring."
  delta_P:
    unit: mm/N
    formula: bolts.compliance(l_K, E_P, A_P)
    points: 0.5
    label: {de: Nachgiebigkeit des Gehäuseteils, en: Compliance of the housing part}
    mistakes:
      - formula: bolts.compliance(l_K, E_S, A_P)
        hint: {de: Das Gehäuseteil ist aus Aluminium., en: The housing part is made of aluminium.}
  F_th:
    unit: N
    formula: bolts.thermal_force(f_th, delta_S, delta_P)
    points: 0.5
    label: {de: Zunahme der Schraubenkraft durch die Erwärmung, en: Rise of the stud's force from warming}
    note:
      de: Schraube und Gehäuseteil tragen dieselbe Kraft und teilen sich den Längenunterschied.
      en: Stud and housing part carry the same force and share the difference in length.
    mistakes:
      - formula: f_th / delta_S
        hint:
          de: Das Gehäuseteil ist nicht starr. Es nimmt einen Teil des Längenunterschieds auf.
          en: The housing part is not rigid. It takes up some of the difference in length.
  F_S:
    unit: N
    formula: F_V + F_th
    points: 0.5
    label: {de: Schraubenkraft im warmen Zustand, en: Force in the warm stud}
    mistakes:
      - formula: F_V + bolts.load_factor(delta_S, delta_P) * F_th
        hint:
          de: Die thermische Kraft ist keine äußere Last. Die Schraube spürt sie ganz.
          en: The thermal force is no external load. The stud feels all of it.
  sigma_z:
    unit: N/mm^2
    formula: sections.axial_stress(F_S, A_T)
    label: {de: Zugspannung in der Taille, en: Tensile stress in the waist}
  phi: {unit: deg, formula: "tightening.lead_angle(P, d_2)", label: {de: Steigungswinkel, en: Lead angle}}
  rho:
    unit: deg
    formula: tightening.friction_angle(mu_prime)
    symbol: rho'
    label: {de: Reibungswinkel im Gewinde, en: Friction angle in the thread}
  M_G:
    unit: N*m
    formula: tightening.thread_torque(F_V, d_2, phi, rho)
    points: 0.5
    label: {de: Gewindemoment aus dem Anziehen, en: Thread torque from tightening}
    intro: {de: "**b)** Prüfen Sie die Taille.", en: "**b)** Check the waist."}
    mistakes:
      - formula: tightening.thread_torque(F_S, d_2, phi, rho)
        hint:
          de: Angezogen wurde kalt. Beim Erwärmen dreht sich die Mutter nicht.
          en: The nut was tightened cold. It does not turn as the parts warm.
  tau:
    unit: N/mm^2
    formula: sections.torsion_stress(M_G, d_T)
    label: {de: Torsionsspannung in der Taille, en: Torsional stress in the waist}
    mistakes:
      - formula: M_G / sections.bending_modulus(d_T)
        hint:
          de: Für Torsion gilt das polare Widerstandsmoment, nicht das gegen Biegung.
          en: Torsion takes the polar section modulus, not the one for bending.
  sigma_v:
    unit: N/mm^2
    formula: sections.von_mises(sigma_z, k_tau * tau)
    points: 0.5
    label: {de: Vergleichsspannung im warmen Zustand, en: Equivalent stress when warm}
    mistakes:
      - formula: sigma_z
        hint:
          de: Zum Zug kommt die Torsion aus dem Anziehen.
          en: The torsion from tightening comes on top of the tension.
  R_p02:
    unit: N/mm^2
    formula: threads.yield_strength(property_class)
    symbol: {de: "R_p0,2", en: R_p0.2}
    label: {de: Nennstreckgrenze, en: Nominal yield strength}
    mistakes:
      - formula: threads.tensile_strength(property_class)
        hint:
          de: Gegen Fließen zählt die Streckgrenze, nicht die Zugfestigkeit.
          en: Yielding is judged by the yield strength, not the tensile strength.
  S_F:
    formula: R_p02 / sigma_v
    points: 0.5
    range: [0, null]
    label: {de: Sicherheit gegen Fließen, en: Safety against yielding}
  stress_ok:
    formula: S_F >= 1
    accept: [sigma_v <= R_p02]
    points: 0.25
    label: {de: "Bleibt die Taille elastisch?", en: "Does the waist stay elastic?"}
  p:
    unit: N/mm^2
    formula: bolts.bearing_pressure(F_S, d_w, d_h)
    points: 0.5
    label: {de: Flächenpressung unter der Mutter, en: Pressure under the nut}
    intro: {de: "**c)** Prüfen Sie die Auflage der Mutter.", en: "**c)** Check the seat of the nut."}
    mistakes:
      - formula: bolts.bearing_pressure(F_V, d_w, d_h)
        hint:
          de: Warm drückt die Mutter stärker als bei der Montage.
          en: The nut presses harder when warm than at assembly.
      - formula: F_S / sections.circle_area(d_w)
        hint:
          de: "Die Bohrung trägt nicht: Der Querschnitt ist ein Kreisring."
          en: "The hole carries nothing: the section is a ring."
  pressure_ok:
    formula: p <= p_limit
    points: 0.25
    label: {de: "Ist die Flächenpressung zulässig?", en: "Is the pressure allowable?"}
  D_cone: {unit: mm, formula: "bolts.cone_diameter(D_A, d_w, l_K)", hidden: true}
  A_cone:
    unit: mm^2
    formula: bolts.substitute_area(d_w, d_h, D_cone, bolts.cone_parameter(l_K, d_w, D_cone))
    hidden: true
  F_th_cone:
    unit: N
    formula: bolts.thermal_force(f_th, delta_S, bolts.compliance(l_K, E_P, A_cone))
    hidden: true
  cone_depth: {unit: mm, formula: 'min(l_K, (D_A - d_w) / 2 / tan(25 [deg]))', hidden: true}
  cone_radius: {unit: mm, formula: 'd_w / 2 + cone_depth * tan(25 [deg])', hidden: true}
require:
  # The stud stays elastic while it is tightened.
  - sections.von_mises(F_V / A_T, tau) < 0.97 * R_p02
  # The torsion that remains is large enough to matter.
  - sigma_v > 1.015 * sigma_z
parts:
  cylinder_model:
    kind: short-answer
    points: 0.5
    label:
      de: "**d)** Beurteilen Sie das Modell des Hohlzylinders: Worin weicht es vom wirklichen Gehäuseteil ab?"
      en: "**d)** Judge the model of the hollow cylinder: how does it differ from the real housing part?"
    ideas:
      - de: [nur ein Druckkegel trägt, Material|Werkstoff außerhalb Druckkegel|Kegel trägt nicht,
          kegelig|Doppelkegel|Spannungskegel,
          Druckkegel|Kegel|Verformungskegel|Rötscherkegel|Ersatzquerschnitt|Ersatzzylinder,
          außen|Rand|Außenbereich kaum|wenig|unbelastet, kegelförmig,
          nicht ganze|gesamte|volle Querschnitt|Fläche|Material|Zylinder, äußere Material|Bereich kaum|wenig,
          ungleichmäßig, nur Teil trägt]
        en: [only a pressure cone carries load, cone-shaped, cone|frustum, substitute area,
          outer|outside|rim hardly|little|unloaded, uneven|nonuniform, conical,
          not whole|entire|all section|area|material|cylinder, only part carries]
      - de: [das Modell ist zu steif, größere Steifigkeit Modell|Zylinder|Hohlzylinder,
          Modell|Zylinder|Hohlzylinder steifer als, überschätzt Querschnitt|Fläche,
          Modell|Zylinder|Hohlzylinder zu steif|starr,
          Modell|Zylinder|Hohlzylinder steifer,
          wirkliche|Wirklichkeit|reale|Realität|tatsächliche nachgiebiger|weicher, Nachgiebigkeit unterschätzt,
          Steifigkeit überschätzt, echte|wirkliches|reales Teil|Gehäuse nachgiebiger|weicher,
          echte nachgiebiger|weicher]
        en: [the model is too stiff, model|cylinder stiffer than, overestimates area|section,
          model|cylinder too stiff|rigid,
          model|cylinder stiffer, real|reality|actual softer|compliant, compliance underestimated,
          stiffness overestimated, true softer|compliant, real|actual less stiff]
    wrong:
      - de: [wirkliche|reale|echte|tatsächliche zu steif, Modell Kegel, wirkliche|reale|echte steifer,
          Modell|Zylinder weich, zu weich|nachgiebig]
        en: [real|actual too stiff, model cone, real|actual stiffer, model|cylinder soft, too soft|compliant]
        hint: {de: "Trägt wirklich der ganze Querschnitt?", en: "Does the whole section really carry load?"}
    harmless: [Wirklichkeit|wirklich|real|Realität|tatsächlich|echt|trägt|tragen|Spannung|Druckspannung|Druck|Kraft,
      Last|verteilt|Verteilung|breitet|bildet|Teil|Bauteil|Gehäuse|Gehäuseteil|Werkstoff|Material,
      belastet|verformt|Querschnitt, statt Zylinder,
      reality|real|actual|carries|load|loaded|stress|pressure|compression|compressed|force|spreads|distributed,
      distribution|forms|part|housing|material|hollow|shape|zone|region|Bereich|section]
    connected: true
    model:
      de: In Wirklichkeit trägt nur ein Druckkegel. Das Modell ist zu steif.
      en: In reality only a pressure cone carries load. The model is too stiff.
    explanation:
      de: Außerhalb des Druckkegels trägt der Werkstoff fast nichts. Der volle Hohlzylinder ist also zu steif.
      en: >-
        Outside the pressure cone the material carries almost nothing. The full hollow cylinder is thus too stiff.
  cylinder_force:
    kind: choice
    points: 0.5
    label: {de: "Was folgt daraus für die berechnete Kraft?", en: "What follows for the calculated force?"}
    options:
      - label: {de: Sie ist größer als die wirkliche Kraft., en: It is larger than the real force.}
        right: true
      - label: {de: Sie ist kleiner als die wirkliche Kraft., en: It is smaller than the real force.}
        hint:
          de: Erzeugt dieselbe behinderte Dehnung im steiferen oder im weicheren Teil mehr Kraft?
          en: Does the same restrained expansion cause more force in the stiffer part or in the softer one?
      - label: {de: Sie hängt vom Modell gar nicht ab., en: It does not depend on the model.}
        hint:
          de: Beide Nachgiebigkeiten stehen in der Formel der Kraft.
          en: Both compliances are in the formula of the force.
    explanation:
      de: >-
        Das zu steife Modell überschätzt die thermische Kraft, was auf der sicheren Seite liegt. Weil vor allem die
        Schraube nachgibt, bleibt der Fehler mäßig: Mit einem Ersatzquerschnitt für den Kegel ergeben sich {F_th_cone}
        statt {F_th}.
      en: >-
        A model that is too stiff overestimates the thermal force, which errs on the safe side. Since it is mainly the
        stud that gives way, the error is moderate: a substitute area for the cone gives {F_th_cone} instead of
        {F_th}.
  pressure_cone:
    kind: drawing
    label:
      de: Zeichnen Sie in die rechte Hälfte des Schnitts, welcher Bereich des Gehäuseteils wirklich gedrückt wird.
      en: In the right half of the section, draw which region of the housing part is really compressed.
    points: 2
    x: {unit: mm, low: '-0.7 * D_A', high: 0.7 * D_A}
    y: {unit: mm, low: '-0.1 * l_K', high: 1.35 * l_K}
    same_scale: true
    scenery:
      left: {points: '-D_A / 2 | 0; -d_h / 2 | 0; -d_h / 2 | l_K; -D_A / 2 | l_K', style: cut}
      right: {points: D_A / 2 | 0; d_h / 2 | 0; d_h / 2 | l_K; D_A / 2 | l_K, style: cut}
      stud: {points: '-d_T / 2 | 0; d_T / 2 | 0; d_T / 2 | 1.28 * l_K; -d_T / 2 | 1.28 * l_K', style: area}
      nut: {points: '-d_w / 2 | l_K; -d_w / 2 | 1.2 * l_K; d_w / 2 | 1.2 * l_K; d_w / 2 | l_K', style: area}
      base: {points: '-0.65 * D_A | 0; 0.65 * D_A | 0', style: thick}
    items:
      start:
        label: {de: Beginn der äußeren Grenze, en: Start of its outer boundary}
        tool: point
        model: d_w / 2 | l_K
        hint: {de: Der Druck wird nur unter der Mutter eingeleitet., en: The pressure enters only under the nut.}
      cone:
        label: {de: Gedrückter Bereich, en: Compressed region}
        tool: region
        model: d_h / 2 | l_K; d_w / 2 | l_K; cone_radius | l_K - cone_depth; cone_radius | 0; d_h / 2 | 0
        hint:
          de: Der Druck breitet sich kegelförmig aus, höchstens bis zum Rand des Teils.
          en: The pressure spreads like a cone, at most to the edge of the part.
        tolerance: 7
    explanation:
      de: >-
        Der Druckkegel beginnt am Rand der Mutterauflage und weitet sich mit einem halben Öffnungswinkel von etwa
        25°.
      en: The pressure cone starts at the edge of the nut’s bearing face, and widens with a half angle of about 25°.
