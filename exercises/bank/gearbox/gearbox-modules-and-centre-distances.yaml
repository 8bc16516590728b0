format: 1
id: gearbox-modules-and-centre-distances
topic: gearbox
title: {de: "Getriebe 3: Moduln und Achsabstände", en: "Gearbox 3: modules and centre distances"}
text:
  de: |
    Im schrägverzahnten Getriebe einer Bohreinheit fluchten Antriebs- und Abtriebswelle. Beide Stufen brauchen
    also denselben Achsabstand. Verluste bleiben außer Acht.

    Schätzen Sie die Zahnbreite jeder Stufe aus dem Nennmoment $T$ an ihrem Ritzel und dem Durchmesser $d_W$
    der **Welle** dieses Ritzels:

    $$b_\text{min} = \frac{2\,T}{d_W^2 \cdot B_\text{zul}}$$

    Ritzel 1 sitzt mit einer Passfeder auf der Antriebswelle und braucht deshalb mindestens den Normalmodul

    $$m'_{n12} = \frac{1{,}8 \cdot d_{W1} \cdot \cos\beta}{z_1 - 2{,}5}$$

    Runden Sie ihn auf den **nächstgrößeren** Modul der Reihe I auf. Ritzel 3 wird aus der Vorgelegewelle
    gefräst. Berechnen Sie den Modul, mit dem Stufe 2 den Achsabstand der Stufe 1 hätte, und nehmen Sie den
    **nächstliegenden** der Reihe I. Alle Räder sind vorerst ohne Profilverschiebung.
  en: |
    In the helical gearbox of a drilling unit, the input and output shafts are in line. Both stages therefore
    need the same centre distance. Disregard losses.

    Estimate the face width of each stage from the nominal torque $T$ on its pinion and the diameter $d_W$ of
    that pinion's **shaft**:

    $$b_\text{min} = \frac{2\,T}{d_W^2 \cdot B_\text{perm}}$$

    Pinion 1 is keyed to the input shaft and so needs a normal module of at least

    $$m'_{n12} = \frac{1.8 \cdot d_{W1} \cdot \cos\beta}{z_1 - 2.5}$$

    Round it **up** to the next module of series I. Pinion 3 is cut on the countershaft. Calculate the module
    that would give stage 2 the centre distance of stage 1, and take the **nearest** one of series I. For now, no
    gear has a profile shift.
figure: gearbox_scheme
tables: [gears.first_modules]
givens:
  T_an:
    unit: N*m
    original: 50
    range: [30, 80]
    step: 2
    symbol: {de: T_an, en: T_in}
    label: {de: Nennmoment am Antrieb, en: Nominal input torque}
  z_1: {original: 25, one_of: [19, 21, 23, 25, 27, 29], label: {de: Zähnezahl von Ritzel 1, en: Teeth of pinion 1}}
  z_2:
    original: 99
    range: [3.2 * z_1, 4.8 * z_1]
    step: 1
    label: {de: Zähnezahl von Rad 2, en: Teeth of wheel 2}
  z_3:
    original: 24
    formula: gearbox.pinion_teeth(z_sum_34, i_34_aim)
    label: {de: Zähnezahl von Ritzel 3, en: Teeth of pinion 3}
  z_4: {original: 79, formula: z_sum_34 - z_3, label: {de: Zähnezahl von Rad 4, en: Teeth of wheel 4}}
  d_W1:
    unit: mm
    original: 30
    range: [parallel_keys.smallest_seat(d_min1), "parallel_keys.smallest_seat(d_min1) + 5 [mm]"]
    step: 5
    label: {de: Durchmesser der Antriebswelle, en: Diameter of the input shaft}
  d_W2:
    unit: mm
    original: 45
    range: [parallel_keys.smallest_seat(d_min2), "parallel_keys.smallest_seat(d_min2) + 5 [mm]"]
    step: 5
    label: {de: Durchmesser der Vorgelegewelle, en: Diameter of the countershaft}
  B_zul:
    unit: N/mm^2
    original: 4
    one_of: [3.5, 4, 4.5, 5]
    symbol: {de: B_zul, en: B_perm}
    label: {de: Zulässiger Belastungswert, en: Permissible load value}
  beta:
    unit: deg
    original: 20
    one_of: [12, 14, 15, 16, 18, 20]
    label: {de: Schrägungswinkel beider Stufen, en: Helix angle of both stages}
  b_1:
    unit: mm
    original: 30
    formula: b_2 + 2 [mm]
    label: {de: Zahnbreite von Ritzel 1, en: Face width of pinion 1}
  b_2:
    unit: mm
    original: 28
    range: ["max(1.03 * b_1_min, 8 * m_n12)", "max(1.03 * b_1_min, 8 * m_n12) + 4 [mm]"]
    step: 1
    label: {de: Zahnbreite von Rad 2, en: Face width of wheel 2}
  b_3:
    unit: mm
    original: 52
    formula: b_4 + 2 [mm]
    label: {de: Zahnbreite von Ritzel 3, en: Face width of pinion 3}
  b_4:
    unit: mm
    original: 50
    range: ["max(1.03 * b_3_min, 8 * m_n34)", "max(1.03 * b_3_min, 8 * m_n34) + 4 [mm]"]
    step: 1
    label: {de: Zahnbreite von Rad 4, en: Face width of wheel 4}
  # The rest of the gearbox that these numbers belong to. Stage 2 has the next module up from stage 1, and as many
  # teeth as give it the centre distance that stage 1 would have with `teeth_shifted` more.
  teeth_shifted: {hidden: true, original: -0.2, one_of: [-0.2, 0.5, 1, 1.4]}
  K_A: {hidden: true, original: 2, one_of: [1.5, 1.6, 1.75, 2]}
  tau_tzul: {hidden: true, unit: N/mm^2, original: 50, one_of: [40, 45, 50]}
  i_34_aim: {hidden: true, original: 3.3, range: [2.5, "min(0.9 * z_2 / z_1, 3.8)"], step: 0.05}
steps:
  T_1: {unit: N*m, formula: T_an, label: {de: Nennmoment der Antriebswelle, en: Nominal torque of the input shaft}}
  i_12:
    formula: drives.tooth_ratio(z_1, z_2)
    tolerance: 0.001
    digits: 5
    range: [1, null]
    label: {de: Tatsächliche Übersetzung der Stufe 1, en: Actual ratio of stage 1}
  T_2:
    unit: N*m
    formula: T_an * i_12
    label: {de: Nennmoment der Vorgelegewelle, en: Nominal torque of the countershaft}
    mistakes:
      - formula: T_an
        hint:
          de: "Diese Welle trägt nicht das Antriebsmoment: Berücksichtigen Sie die Übersetzung."
          en: "This shaft does not carry the input torque: allow for the ratio."
  b_1_min:
    unit: mm
    formula: gearbox.face_width(T_1, d_W1, B_zul)
    points: 1
    label: {de: Erforderliche Zahnbreite der Stufe 1, en: Face width that stage 1 needs}
    intro: {de: "**Zahnbreiten**", en: "**Face widths**"}
  b_3_min:
    unit: mm
    formula: gearbox.face_width(T_2, d_W2, B_zul)
    points: 1
    label: {de: Erforderliche Zahnbreite der Stufe 2, en: Face width that stage 2 needs}
  widths_ok:
    formula: b_1 >= b_2 >= b_1_min and b_3 >= b_4 >= b_3_min
    label: {de: "Reichen die gewählten Zahnbreiten?", en: "Are the chosen face widths enough?"}
  m_n12_calc:
    unit: mm
    formula: gearbox.keyed_pinion_module(d_W1, z_1, beta)
    points: 1
    symbol: m'_n12
    label: {de: Kleinster Normalmodul der Stufe 1, en: Least normal module of stage 1}
    intro: {de: "**Stufe 1**", en: "**Stage 1**"}
    mistakes:
      - formula: gearbox.keyed_pinion_module(d_W1, z_1, 0 [deg])
        hint:
          de: "Das ist ein Stirnmodul: Der Schrägungswinkel fehlt."
          en: "That is a transverse module: the helix angle is missing."
  m_n12:
    unit: mm
    formula: gears.next_first_module(m_n12_calc)
    points: 1
    tolerance: exact
    margin: 1.5 %
    label: {de: Normalmodul der Stufe 1, en: Normal module of stage 1}
    mistakes:
      - formula: gears.nearest_first_module(m_n12_calc)
        hint:
          de: "Der errechnete Modul ist ein Mindestwert: Runden Sie auf."
          en: "The calculated module is a minimum: round up."
  d_1:
    unit: mm
    formula: gears.reference_diameter(m_n12, z_1, beta)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Teilkreisdurchmesser von Ritzel 1, en: Reference diameter of pinion 1}
    mistakes:
      - formula: gears.spur_diameter(m_n12, z_1)
        hint:
          de: Bei schrägen Zähnen zählt für den Teilkreis der Stirnmodul, nicht der Normalmodul.
          en: With helical teeth the reference circle follows from the transverse module, not the normal one.
  d_2:
    unit: mm
    formula: gears.reference_diameter(m_n12, z_2, beta)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Teilkreisdurchmesser von Rad 2, en: Reference diameter of wheel 2}
    mistakes:
      - formula: gears.spur_diameter(m_n12, z_2)
        hint:
          de: Bei schrägen Zähnen zählt für den Teilkreis der Stirnmodul, nicht der Normalmodul.
          en: With helical teeth the reference circle follows from the transverse module, not the normal one.
  a_12:
    unit: mm
    formula: gears.centre_distance(d_1, d_2)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label:
      de: Achsabstand der Stufe 1 ohne Profilverschiebung
      en: Centre distance of stage 1 without profile shift
  m_n34_calc:
    unit: mm
    formula: gears.helical_module(a_12, z_3, z_4, beta)
    points: 1
    tolerance: 0.002 mm
    symbol: m'_n34
    label:
      de: Normalmodul, mit dem Stufe 2 den Achsabstand der Stufe 1 hätte
      en: Normal module that would give stage 2 the centre distance of stage 1
    intro: {de: "**Stufe 2**", en: "**Stage 2**"}
    mistakes:
      - formula: gears.spur_module(a_12, z_3, z_4)
        hint:
          de: "Das ist ein Stirnmodul: Der Schrägungswinkel fehlt."
          en: "That is a transverse module: the helix angle is missing."
  m_n34:
    unit: mm
    formula: gears.nearest_first_module(m_n34_calc)
    points: 1
    tolerance: exact
    margin: 3 %
    label: {de: Normalmodul der Stufe 2, en: Normal module of stage 2}
    mistakes:
      - formula: gears.next_first_module(m_n34_calc)
        hint:
          de: Hier gilt der nächstliegende Modul, sonst passen die Achsabstände nicht zusammen.
          en: The nearest module holds here, or the centre distances will not match.
  d_3:
    unit: mm
    formula: gears.reference_diameter(m_n34, z_3, beta)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Teilkreisdurchmesser von Ritzel 3, en: Reference diameter of pinion 3}
    mistakes:
      - formula: gears.spur_diameter(m_n34, z_3)
        hint:
          de: Bei schrägen Zähnen zählt für den Teilkreis der Stirnmodul, nicht der Normalmodul.
          en: With helical teeth the reference circle follows from the transverse module, not the normal one.
  d_4:
    unit: mm
    formula: gears.reference_diameter(m_n34, z_4, beta)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label: {de: Teilkreisdurchmesser von Rad 4, en: Reference diameter of wheel 4}
    mistakes:
      - formula: gears.spur_diameter(m_n34, z_4)
        hint:
          de: Bei schrägen Zähnen zählt für den Teilkreis der Stirnmodul, nicht der Normalmodul.
          en: With helical teeth the reference circle follows from the transverse module, not the normal one.
  a_34:
    unit: mm
    formula: gears.centre_distance(d_3, d_4)
    points: 1
    tolerance: 0.02 mm
    digits: 6
    label:
      de: Achsabstand der Stufe 2 ohne Profilverschiebung
      en: Centre distance of stage 2 without profile shift
  delta_a:
    unit: mm
    formula: a_12 - a_34
    points: 1
    tolerance: 0.02 mm
    symbol: Δa
    label:
      de: Unterschied der Achsabstände, Stufe 1 minus Stufe 2
      en: Difference of the centre distances, stage 1 minus stage 2
  # The rest of the gearbox, as far as the givens and conditions need it.
  d_min1: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_1, tau_tzul)"}
  z_sum_34:
    hidden: true
    formula: round((z_1 + z_2 + teeth_shifted) * m_n12 / gears.next_first_module(1.1 * m_n12))
  d_min2: {hidden: true, unit: mm, formula: "shafts.least_diameter(K_A * T_2, tau_tzul)"}
  t_1_W1: {hidden: true, unit: mm, formula: parallel_keys.keyway_depth(d_W1)}
  t_1_W2: {hidden: true, unit: mm, formula: parallel_keys.keyway_depth(d_W2)}
require:
  # What makes each of the designer's choices valid.
  - z_1 >= 17 and z_1 == round(z_1)
  - z_3 >= 17 and z_3 == round(z_3)
  - mod(d_W1, 5 [mm]) == 0
  - d_W1 - t_1_W1 >= d_min1
  - mod(d_W2, 5 [mm]) == 0
  - d_W2 - t_1_W2 >= d_min2
  - b_1 >= b_2
  - b_2 >= b_1_min
  - b_3 >= b_4
  - b_4 >= b_3_min
  # What makes a variant buildable and keeps it clear of limits.
  - gcd(z_1, z_2) == 1
  - z_2 / z_1 >= z_4 / z_3
  - d_3 - 2.5 * m_n34 >= d_W2 + 4 [mm]
  - b_4 <= 1.2 * d_3
  - -1.2 * m_n12 <= delta_a <= 0.5 * m_n12
  - abs(delta_a) >= 0.1 * m_n12
parts:
  narrower_wheel:
    kind: short-answer
    after: b_3_min
    label:
      de: Warum wird das Ritzel etwas breiter ausgeführt als sein Rad? Nennen Sie einen Grund.
      en: Why is a pinion made a little wider than its wheel? Give one reason.
    ideas:
      - de: [Ausgleich von axialem Versatz,
          volle|ganze|gesamte|komplette Breite|Zahnbreite|Radbreite|Flanke|Zahnflanke,
          vollständig|voll|ganz Eingriff|tragen|trägt|Überdeckung,
          Versatz|Axialversatz|Axialspiel|Verschiebung|Abweichung|Wärmedehnung|Spiel ausgleichen|ausgeglichen|Ausgleich|auszugleichen|gleicht|kompensieren|abfangen|wegen,
          Toleranz|Einbautoleranz|Montagetoleranz|Fertigungstoleranz|Lagetoleranz|Ungenauigkeit|Montageungenauigkeit,
          Einbaufehler|Montagefehler|Fluchtungsfehler|Lagefehler|Fertigungsfehler|Fertigungsabweichung,
          nicht genau|exakt fluchten, keine Kantenträger|Kantenpressung]
        en: [full contact despite axial offset, full|whole|entire|complete width|face|contact|mesh|engagement,
          fully engaged|mesh,
          compensate|accommodate|absorb|allow|tolerate misplacement|misalignment|offset|shift|play|displacement|movement,
          tolerance|inaccuracy, assembly|mounting|manufacturing|positioning error, not perfectly|exactly aligned,
          avoid edge loading|contact]
      - de: [billiger als ein breiteres Rad, weniger Material kostet, billiger|günstiger|kostengünstig,
          weniger Kosten|Material|Werkstoff|Gewicht|Masse, spart Kosten|Material|Gewicht]
        en: [cheaper than a wider wheel, cheaper|cheapest, less cost|material|weight|mass, saves cost|material|weight]
      - de: [das Ritzel ist höher belastet, Ritzel höher|stärker belastet|beansprucht, Ritzel mehr Lastwechsel]
        en: [the pinion is more loaded, pinion more loaded|stressed, pinion more load cycles]
    wrong:
      - de: [Versatz|Axialversatz|Toleranz entsteht|erzeugen, Übersetzung, Unterschnitt, Unterschnitt vermeiden,
          Axialkraft, kleinere Axialkraft, soll nicht fluchten]
        en: [create|cause offset|misalignment, ratio, undercut, avoid undercut, axial force, smaller axial force,
          should not aligned]
        hint: {de: Das hängt nicht von der Breite ab., en: That does not depend on the width.}
    harmless: [kleines Rad|Zahnrad, small gear|wheel, Ritzel breiter, pinion wider,
      breiter|wider|widen|Rad|Räder|Zahnrad|Zähne|Eingriff|tragen|trägt|axial|Richtung|Montage|Einbau,
      Fertigung|Zusammenbau|ausgleichen|ausgeglichen|Ausgleich|gleicht|kompensieren|immer|stets|trotz|trotzdem,
      sicher|sicherstellen|sichergestellt|gewährleisten|gewährleistet|genau|exakt|leicht|genutzt|greift|Welle,
      abfangen|auszugleichen|Versatz|Axialversatz|Verschiebung|verschoben|offset|misalignment|displacement, shift,
      kleiner Versatz|Verschiebung|Toleranz|Abweichung|Ungenauigkeit,
      wheel|gear|teeth|mesh|contact|engaged|face|width|axial|axially|assembly|mounting|manufacturing,
      compensate|accommodate|absorb|always|despite|ensure|guarantee|keep|carries|exactly|perfectly|slight,
      during|shaft, small offset|misalignment|shift|error]
    connected: true
    model:
      de: So bleibt die volle Breite des Rades im Eingriff, auch bei axialem Versatz.
      en: That keeps the full width of the wheel in mesh, even with an axial offset.
    explanation:
      de: >-
        Nach der Montage stehen die Räder nie genau voreinander. Mit dem Überstand trägt trotzdem die ganze
        Breite des Rades, und am kleineren Zahnrad kostet er am wenigsten Werkstoff.
      en: >-
        Once assembled, the gears never stand exactly opposite each other. With the overhang the wheel's whole
        width still carries load, and on the smaller gear it costs the least material.
  closing_the_gap:
    kind: short-answer
    label:
      de: Wie gleicht man die Achsabstände an, ohne Zähnezahlen, Moduln oder Schrägungswinkel zu ändern?
      en: How are the centre distances made equal without changing tooth counts, modules or helix angle?
    ideas:
      - de: [Profilverschiebung, V-Verzahnung|profilverschoben|Profilkorrektur, Profil verschieben|verschoben,
          Profilverschiebungsfaktor, V-Rad|V-Getriebe, Zahnkorrektur, Werkzeug abrücken, V-Plus|V-Minus,
          Verschiebung Profil|Bezugsprofil]
        en: [a profile shift, profile modification, profile shift|displacement|correction, addendum modification,
          rack shift, shift coefficient, V-plus|V-minus, shift teeth|tool]
    wrong:
      - de: [V-Null, V-Null-Getriebe]
        en: [V-zero]
        hint:
          de: Dabei bleibt der Achsabstand gerade gleich.
          en: That is just the case in which the centre distance stays.
      - de: [Modul|Zähnezahl|Schrägungswinkel ändern, Zahnbreite, Zwischenrad]
        en: [change module, change helix angle, change tooth count, width, idler]
    harmless: [über|Stufe|Rad|Räder|Zahnrad|Ritzel|Radpaar|Verzahnung|Getriebe|Achsabstand|Achsabstände|gleicht,
      angleichen|angeglichen|anpassen|angepasst|passt|ausgleichen|positiv|negativ|passend|geeignet|anwenden,
      vornehmen|x|1|2|erste|zweite|Zähne, ohne Modul|Zähnezahl|Schrägungswinkel ändern,
      stage|gear|wheel|pair|pinion|teeth|tooth|positive|negative|suitable|adjust|match|equal|first|second,
      centre|center distance]
    model: {de: Durch Profilverschiebung in einer Stufe., en: By a profile shift in one stage.}
    explanation:
      de: Eine Profilverschiebung in einer der Stufen ändert deren Achsabstand und lässt die Übersetzung, wie sie ist.
      en: A profile shift in one of the stages changes its centre distance and leaves the ratio as it is.
