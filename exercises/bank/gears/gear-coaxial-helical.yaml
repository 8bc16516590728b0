format: 1
id: gear-coaxial-helical
topic: gears
title: {de: Koaxiales Schrägstirnradgetriebe, en: Coaxial helical gearbox}
text:
  de: |
    Ein Getriebe mit fluchtender An- und Abtriebswelle treibt ein Gebläse. Rad 1 auf der Antriebswelle treibt
    Rad 2 auf der Vorgelegewelle, deren Rad 3 treibt Rad 4 auf der Abtriebswelle. Alle Räder sind außen
    schrägverzahnt und ohne Profilverschiebung. Beide Stufen haben dieselbe Übersetzung, verstanden als
    treibende durch getriebene Drehzahl, und denselben Wirkungsgrad.

    Gesucht sind der Schrägungswinkel der Stufe 1, die Beträge der Zahnkräfte an Rad 1 sowie Drehzahl und
    Leistung am Abtrieb.
  en: |
    A gearbox whose input and output shafts are in line drives a blower. Wheel 1 on the input shaft drives
    wheel 2 on the countershaft, whose wheel 3 drives wheel 4 on the output shaft. All are external helical
    wheels without profile shift. Both stages have the same ratio, meaning driving over driven speed, and the
    same efficiency.

    You are to find the helix angle of stage 1, the magnitudes of the tooth forces on wheel 1, and the output
    speed and power.
figure: coaxial_stages
givens:
  M_in:
    unit: N*m
    original: 300
    range: ["180 [N/mm^2] * m_n^3 * z_1", "340 [N/mm^2] * m_n^3 * z_1"]
    step: 10
    symbol: {de: M_an, en: M_in}
    label: {de: Antriebsmoment, en: Input torque}
  n_in:
    unit: 1/min
    original: 500
    range: [300, 750]
    step: 25
    symbol: {de: n_an, en: n_in}
    label: {de: Antriebsdrehzahl, en: Input speed}
  i_stage:
    original: 0.55
    range: [0.5, 0.8]
    step: 0.05
    symbol: i
    label: {de: Übersetzung je Stufe, en: Ratio of each stage}
  z_1:
    original: 40
    one_of: [35, 36, 40, 44, 45, 48, 50, 60]
    label: {de: Zähnezahl von Rad 1, en: Tooth count of wheel 1}
  m_n: {unit: mm, original: 3, one_of: [2, 2.5, 3, 4], label: {de: Normalmodul, en: Normal module}}
  alpha_n: {unit: deg, original: 20, label: {de: Normaleingriffswinkel, en: Normal pressure angle}}
  a:
    unit: mm
    original: 95
    range: ["m_n * (z_1 + z_2) / (2 * cos(9 [deg]))", "m_n * (z_1 + z_2) / (2 * cos(24 [deg]))"]
    step: 1
    label: {de: Achsabstand, en: Centre distance}
  beta_given:
    unit: deg
    original: 15
    range: ["max(12 [deg], beta - 6 [deg])", "beta + 6 [deg]"]
    step: 1
    hand_over: beta
    symbol: beta'
    label: {de: Schrägungswinkel zum Weiterrechnen, en: Helix angle to continue with}
  eta_stage:
    original: 0.98
    range: [0.96, 0.98]
    step: 0.005
    symbol: eta
    label: {de: Wirkungsgrad je Stufe, en: Efficiency of each stage}
steps:
  z_2:
    formula: round(i_stage * z_1)
    points: 1
    tolerance: exact
    label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}
    mistakes:
      - formula: round(z_1 / i_stage)
        hint:
          de: Bei einer Übersetzung unter 1 dreht das getriebene Rad schneller, ist also kleiner.
          en: With a ratio below 1, the driven wheel turns faster, so it is the smaller one.
  beta:
    unit: deg
    formula: gears.helix_angle(m_n, z_1, z_2, a)
    points: 2
    range: [0, 60]
    tolerance: 0.05 deg
    label:
      de: Schrägungswinkel, der den Achsabstand ergibt
      en: Helix angle that gives the centre distance
    mistakes:
      - formula: asin(m_n * (z_1 + z_2) / (2 * a))
        hint:
          de: Der Schrägungswinkel zählt von der Radachse aus, nicht von der Stirnfläche.
          en: The helix angle is measured from the wheel's axis, not from its face.
  d_1:
    unit: mm
    formula: gears.reference_diameter(m_n, z_1, beta_given)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Teilkreisdurchmesser von Rad 1, en: Reference diameter of wheel 1}
    intro:
      de: Rechnen Sie unabhängig von Ihrem Ergebnis mit dem Schrägungswinkel {beta_given} weiter.
      en: Whatever your result, continue with a helix angle of {beta_given}.
    mistakes:
      - formula: m_n * z_1
        hint:
          de: So rechnet man bei geraden Zähnen. Der Teilkreis liegt im Stirnschnitt.
          en: That holds for spur teeth. The reference circle lies in the transverse section.
  alpha_t:
    unit: deg
    formula: gears.transverse_pressure_angle(alpha_n, beta_given)
    label: {de: Stirneingriffswinkel, en: Transverse pressure angle}
  F_t:
    unit: N
    formula: drives.tangential_force(M_in, d_1)
    points: 1
    label: {de: Umfangskraft, en: Tangential force}
    mistakes:
      - formula: M_in / d_1
        hint:
          de: Der Hebelarm der Umfangskraft ist der Radius, nicht der Durchmesser.
          en: The lever arm of the tangential force is the radius, not the diameter.
  F_r:
    unit: N
    formula: gear_strength.radial_force(F_t, alpha_n, beta_given)
    points: 1
    label: {de: Radialkraft, en: Radial force}
    mistakes:
      - formula: F_t * tan(alpha_n)
        hint:
          de: Umfangs- und Radialkraft liegen im Stirnschnitt. Dort gilt nicht der Normaleingriffswinkel.
          en: >-
            The tangential and radial forces lie in the transverse section, where the normal pressure angle
            does not apply.
  F_a:
    unit: N
    formula: gear_strength.axial_force(F_t, beta_given)
    points: 1
    label: {de: Axialkraft, en: Axial force}
    mistakes:
      - formula: F_t * sin(beta_given)
        hint:
          de: Im Kräftedreieck ist die Umfangskraft eine Kathete, nicht die Hypotenuse.
          en: In the triangle of forces, the tangential force is a leg and not the hypotenuse.
  i_total:
    formula: i_stage^2
    symbol: {de: i_ges, en: i_tot}
    label: {de: Gesamtübersetzung, en: Overall ratio}
    mistakes:
      - {formula: i_stage, hint: {de: Das Getriebe hat zwei Stufen., en: The gearbox has two stages.}}
      - formula: 2 * i_stage
        hint:
          de: Die Übersetzungen der Stufen werden multipliziert, nicht addiert.
          en: The ratios of the stages are multiplied, not added.
  n_out:
    unit: 1/min
    formula: drives.output_speed(n_in, i_total)
    points: 1
    symbol: {de: n_ab, en: n_out}
    label: {de: Abtriebsdrehzahl, en: Output speed}
    intro: {de: Betrachten Sie nun das ganze Getriebe., en: Now consider the whole gearbox.}
    mistakes:
      - formula: n_in * i_total
        hint: {de: Eine Übersetzung unter 1 erhöht die Drehzahl., en: A ratio below 1 raises the speed.}
  P_in:
    unit: kW
    formula: drives.power(M_in, n_in)
    points: 1
    symbol: {de: P_an, en: P_in}
    label: {de: Antriebsleistung, en: Input power}
    mistakes:
      - formula: M_in * n_in
        hint:
          de: Leistung ist Drehmoment mal Winkelgeschwindigkeit, nicht mal Drehzahl.
          en: Power is torque times angular velocity, not times the speed of rotation.
  eta_total:
    formula: eta_stage^2
    symbol: {de: eta_ges, en: eta_tot}
    label: {de: Gesamtwirkungsgrad, en: Overall efficiency}
    mistakes:
      - {formula: eta_stage, hint: {de: Das Getriebe hat zwei Stufen., en: The gearbox has two stages.}}
  P_out:
    unit: kW
    formula: drives.output_power(P_in, eta_total)
    points: 1
    symbol: {de: P_ab, en: P_out}
    label: {de: Abtriebsleistung, en: Output power}
    mistakes:
      - formula: P_in / eta_total
        hint:
          de: Am Abtrieb kommt weniger Leistung an, als hineingeht.
          en: Less power comes out than goes in.
parts:
  helical_or_spur:
    kind: short-answer
    points: 2
    label:
      de: Nennen Sie zwei Vorteile und zwei Nachteile der Schrägverzahnung gegenüber der Geradverzahnung.
      en: Name two advantages and two drawbacks of helical teeth compared with spur teeth.
    groups:
      - label: {de: Vorteile, en: Advantages}
        need: 2
        ideas:
          - de: [leise, leiser, geräuscharm, weniger Geräusch|Lärm|Schwingungen|Vibrationen, Laufruhe, laufruhig,
              ruhiger, schwingungsarm, gleichmäßiger|sanfter|runder|weicher Lauf|laufen,
              besseres Geräuschverhalten|Laufverhalten, vibrationsarm]
            en: [quiet, quieter, less noise|noisy|vibration, smoother, smooth running, silent, smoothly, less loud]
          - de: [größere Überdeckung|Gesamtüberdeckung|Überdeckungsgrad, Sprungüberdeckung,
              mehr|mehrere Zähne|Zahnpaare Eingriff, Überdeckung]
            en: [larger overlap, larger contact ratio, more|several teeth|pairs mesh|contact|engaged]
          - de: [allmählicher|sanfter|weicher|gleichmäßiger|kontinuierlicher Eingriff|Zahneingriff,
              greifen allmählich|sanft, weniger Stöße|Eingriffsstoß, stoßfrei, stoßarm]
            en: [gradual|gentle|progressive engagement|meshing|contact, engage gradually, less shock|impact,
              smooth engagement|meshing]
          - de: [höhere Drehzahl|Umfangsgeschwindigkeit|Geschwindigkeit]
            en: [higher speed|rpm|velocity]
          - de: [höhere Tragfähigkeit|Belastbarkeit|Festigkeit, belastbarer, tragfähiger,
              höhere Drehmomente|Momente|Leistung, Tragfähigkeit|Belastbarkeit,
              größere Kräfte|Lasten|Belastung übertragen|übertragbar|aufnehmen|tragen|möglich,
              höhere Last|Lebensdauer]
            en: [stronger, higher capacity|strength, higher torque|power, carry higher load, load capacity,
              higher load|force transmit|take|handle|bear|withstand, higher load capacity, higher load, longer life]
          - de: [kleinere Grenzzähnezahl|Mindestzähnezahl|Zähnezahl, weniger Unterschnitt]
            en: [lower undercut, fewer teeth, lower tooth count, fewer teeth possible]
          - de: [Achsabstand anpassen|anpassbar|einstellbar|einstellen]
            en: [centre|center distance adjust|adjustable|adapt]
      - label: {de: Nachteile, en: Drawbacks}
        need: 2
        ideas:
          - de: [Axialkraft, Axialschub, Axiallast, Längskraft, axiale Kraft|Belastung|Last,
              Kraft Achsrichtung|Längsrichtung, axial belastet]
            en: [axial force|load, thrust, force along axis|shaft, axially loaded]
          - de: [höhere Lagerbelastung|Lagerkräfte|Lagerlast, aufwendige|aufwändige|teure Lagerung|Lager, Axiallager,
              Kippmoment, Lager stärker belastet]
            en: [higher bearing load, complex|costly|expensive bearings, tilting moment, thrust|axial bearing,
              bearings more loaded]
          - de: [geringerer|schlechterer Wirkungsgrad, höhere Verluste|Reibung|Verlustleistung|Erwärmung,
              Reibung|Reibungsverluste|Verluste]
            en: [lower|worse efficiency, less efficient, higher losses|friction|heat, friction|losses]
          - de: [teurer, teuer, höhere Kosten|Fertigungsaufwand|Aufwand|Herstellkosten,
              aufwendige|aufwändige|schwierige|komplizierte|komplexe Fertigung|Herstellung|fertigen|herzustellen,
              Kosten, aufwendiger|aufwändiger|komplizierter|komplexer, schwerer herzustellen|fertigen, höherer Preis]
            en: [expensive, costly, costlier, higher cost, cost more,
              harder|difficult|complex|demanding manufacture|make|produce|production, cost, complicated|complex,
              higher price]
          - de: [empfindlich|Empfindlichkeit|anfällig, genaue|präzise Fertigung|Ausrichtung|Montage, enge Toleranzen]
            en: [sensitive|sensitivity, precise|accurate manufacture|alignment|assembly, tight tolerances]
    wrong:
      - de: [billiger|günstiger|kostengünstiger, einfacher Herstellung|Fertigung|herzustellen|fertigen]
        en: [cheaper, easier|simpler make|manufacture|produce]
        hint: {de: Denken Sie an die Fertigung schräger Zähne., en: Think of how slanted teeth are made.}
      - de: [lauter]
        en: [louder|noisier|noisy]
        hint: {de: "Denken Sie daran, wie ein schräger Zahn in den Eingriff läuft.", en: Think of how a slanted tooth enters the mesh.}
    model:
      de: >-
        Vorteile: Sie läuft leiser und hat eine höhere Tragfähigkeit. Nachteile: Es entstehen Axialkräfte, und
        die Fertigung ist teurer.
      en: >-
        Advantages: they run quieter and have a higher load capacity. Drawbacks: they cause axial forces and
        are more expensive.
    explanation:
      de: >-
        Schräge Zähne greifen allmählich ein und überdecken sich stärker. Das macht sie leiser, tauglich für
        höhere Drehzahlen und etwas tragfähiger; auch die Grenzzähnezahl sinkt. Dafür belastet die Axialkraft
        Wellen und Lager, die Verluste steigen etwas, und die Fertigung ist aufwendiger.
      en: >-
        Helical teeth engage gradually and overlap more. That makes them quieter, fit for higher speeds and
        somewhat stronger, and it lowers the undercut limit. In return the axial force loads shafts and
        bearings, losses rise a little, and they are harder to make.
require:
  - mod(i_stage * z_1, 1) == 0
  - z_2 >= 17
  - abs(beta_given - beta) >= 1.5 [deg]
