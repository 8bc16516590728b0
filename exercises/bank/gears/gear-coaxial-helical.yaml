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
    label:
      de: Nennen Sie zwei Vorteile der Schrägverzahnung gegenüber der Geradverzahnung.
      en: Name two advantages of helical teeth over spur teeth.
    need: 2
    ideas:
      - de: [leiserer Lauf, weniger Krach|Laufgeräusch|Geräuschentwicklung|Geräuschemission|laut, bessere Laufruhe,
          ruhig, leise, leiser, geräuscharm, weniger Geräusch|Lärm|Schwingungen|Vibrationen, Laufruhe, laufruhig,
          ruhiger, schwingungsarm, gleichmäßiger|sanfter|runder|weicher Lauf|laufen,
          besseres Geräuschverhalten|Laufverhalten, vibrationsarm]
        en: [quieter running, quietly, quiet, quieter, less noise|noisy|vibration, smoother, smooth running, silent,
          smoothly, less loud]
      - de: [größere Überdeckung, bessere Überdeckung, mehr Zähne gleichzeitig,
          größere Überdeckung|Gesamtüberdeckung|Überdeckungsgrad, Sprungüberdeckung,
          mehr|mehrere Zähne|Zahnpaare Eingriff, Überdeckung]
        en: [a larger contact ratio, more|several teeth share, multiple teeth mesh|contact|engaged, larger overlap,
          larger contact ratio, more|several teeth|pairs mesh|contact|engaged]
      - de: [allmählicher Eingriff, allmählicher|sanfter|weicher|gleichmäßiger|kontinuierlicher Eingriff|Zahneingriff,
          greifen allmählich|sanft, weniger Stöße|Eingriffsstoß, stoßfrei, stoßarm]
        en: [gradual engagement, engage smoothly, gradual|gentle|progressive engagement|meshing|contact,
          engage gradually, less shock|impact, smooth engagement|meshing]
      - de: [höhere Drehzahlen, höhere Drehzahl|Umfangsgeschwindigkeit|Geschwindigkeit]
        en: [higher speeds, higher speed|rpm|velocity]
      - de: [höhere Tragfähigkeit, bessere Tragfähigkeit, höhere Kraftübertragung, stärker belastbar,
          höhere Tragfähigkeit|Belastbarkeit|Festigkeit, belastbarer, tragfähiger, höhere Drehmomente|Momente|Leistung,
          Tragfähigkeit|Belastbarkeit, größere Kräfte|Lasten|Belastung übertragen|übertragbar|aufnehmen|tragen|möglich,
          höhere Last|Lebensdauer]
        en: [a higher load capacity, stronger, higher capacity|strength, higher torque|power, carry higher load,
          load capacity, higher load|force transmit|take|handle|bear|withstand, higher load capacity, higher load,
          longer life]
      - de: [kleinere Grenzzähnezahl, kleinere Grenzzähnezahl|Mindestzähnezahl|Zähnezahl, weniger Unterschnitt]
        en: [less undercut, lower undercut, fewer teeth, lower tooth count, fewer teeth possible]
      - de: [Achsabstand anpassbar, Achsabstand anpassen|anpassbar|einstellbar|einstellen]
        en: [an adjustable centre distance, centre|center distance adjust|adjustable|adapt]
    wrong:
      - de: [günstig|preiswert, billiger|günstiger|kostengünstiger|teurer,
          einfacher Herstellung|Fertigung|herzustellen|fertigen]
        en: [cheap, cheaper|expensive, easier|simpler make|manufacture|produce]
        hint:
          de: Die Fertigung spricht nicht für schräge Zähne.
          en: Manufacture is no point in favour of slanted teeth.
      - de: [Axialkraft, keine Axialkraft]
        en: [axial force, thrust, no axial force, no thrust]
        hint: {de: Zerlegen Sie die Kraft auf der schrägen Flanke., en: Resolve the force on the slanted flank.}
      - de: [höherer Wirkungsgrad]
        en: [efficient, higher efficiency]
      - de: [lauter, schwächer]
        en: [louder|noisier, weaker]
    harmless: [höher,
      Lauf|laufen|läuft|Schrägverzahnung|schrägverzahnt|Getriebe|Zahnräder|Räder|Zähne|Vorteil|übertragen,
      übertragbar|überträgt|geeignet|eignet|gleichzeitig|Betrieb|arbeiten|Entwicklung|erzeugen|verursachen,
      greifen|Eingriff|gleich|Baugröße|aufnehmen|tragen|zulässig,
      als|gegenüber Geradverzahnung|Geradstirnräder|geradverzahnte,
      run|running|load|operation|operate|helical|gear|teeth|advantage|transmit|transmission|carry|carrying,
      handle|suitable|suited|once|time|same|simultaneously|total|level|produce|size|meshing, than|over|compared spur]
    connected: true
    model:
      de: Sie läuft leiser und hat eine höhere Tragfähigkeit.
      en: They run quieter and have a higher load capacity.
    explanation:
      de: >-
        Schräge Zähne greifen allmählich ein und überdecken sich stärker. Das macht sie leiser, tauglich für höhere
        Drehzahlen und etwas tragfähiger; auch die Grenzzähnezahl sinkt.
      en: >-
        Helical teeth engage gradually and overlap more. That makes them quieter, fit for higher speeds and somewhat
        stronger, and it lowers the undercut limit.
  helical_drawbacks:
    kind: short-answer
    label:
      de: Nennen Sie zwei Nachteile der Schrägverzahnung gegenüber der Geradverzahnung.
      en: Name two drawbacks of helical teeth compared with spur teeth.
    need: 2
    ideas:
      - de: [Axialkräfte, axiale Komponente|Kraftkomponente, Axialkraft, Axialschub, Axiallast, Längskraft,
          axiale Kraft|Belastung|Last, Kraft Achsrichtung|Längsrichtung, axial belastet]
        en: [axial forces, axial force|load, thrust, force along axis|shaft, axially loaded]
      - de: [höher belastete Lager, aufwendige|aufwändige|komplizierte Lagerung,
          höhere Lagerbelastung|Lagerkräfte|Lagerlast, aufwendige|aufwändige|teure Lagerung|Lager, Axiallager,
          Kippmoment, Lager stärker belastet]
        en: [more load on the bearings, higher bearing load, complex|costly|expensive bearings, tilting moment,
          thrust|axial bearing, bearings more loaded]
      - de: [geringerer Wirkungsgrad, schlechterer Wirkungsgrad, geringerer|schlechterer Wirkungsgrad,
          höhere Verluste|Reibung|Verlustleistung|Erwärmung, Reibung|Reibungsverluste|Verluste]
        en: [a lower efficiency, lower|worse efficiency, less efficient, higher losses|friction|heat, friction|losses]
      - de: [teurere Fertigung, schwieriger herzustellen|fertigen|Herstellung, Fertigungskosten|Herstellungskosten,
          teurer, teuer, höhere Kosten|Fertigungsaufwand|Aufwand|Herstellkosten,
          aufwendige|aufwändige|schwierige|komplizierte|komplexe Fertigung|Herstellung|fertigen|herzustellen, Kosten,
          aufwendiger|aufwändiger|komplizierter|komplexer, schwerer herzustellen|fertigen, höherer Preis]
        en: [a higher cost, expensive, costly, costlier, higher cost, cost more,
          harder|difficult|complex|demanding manufacture|make|produce|production, cost, complicated|complex,
          higher price]
      - de: [empfindlich gegen Fehler, empfindlich|Empfindlichkeit|anfällig,
          genaue|präzise Fertigung|Ausrichtung|Montage, enge Toleranzen]
        en: [sensitive to errors, sensitive|sensitivity, precise|accurate manufacture|alignment|assembly,
          tight tolerances]
    wrong:
      - de: [lauter|leiser, mehr Geräusch|Lärm]
        en: [louder|noisier|noisy|quieter, more noise]
        hint:
          de: "Denken Sie daran, wie ein schräger Zahn in den Eingriff läuft."
          en: Think of how a slanted tooth enters the mesh.
      - de: [Tragfähigkeit, geringere Tragfähigkeit]
        en: [weak, capacity, lower capacity]
        hint: {de: Bei Schrägverzahnung tragen mehr Zähne zugleich., en: With helical gears more teeth share the load.}
      - de: [billiger|günstiger]
        en: [cheaper]
    harmless: [höher, Schrägverzahnung|schrägverzahnt|Getriebe|Zahnräder|Nachteil|entstehen|entsteht|erzeugen|erzeugt,
      verursachen|treten|auftreten|wirken|zusätzlich|Lager|Lagerung|Welle|aufnehmen|aufgenommen|abgefangen,
      abfangen|belasten|nötig|notwendig|erforderlich|erfordert|Fertigung|Herstellung|herzustellen|fertigen,
      Fertigungsfehler|gegen, als|gegenüber Geradverzahnung|Geradstirnräder|geradverzahnte,
      helical|gear|teeth|drawback|disadvantage|cause|create|produce|generate|arise|occur|act|additional|extra,
      bearing|shaft|absorb|carry|carried|support|manufacture|production|cut|errors|necessary, thrust force|load, axial,
      than|over|compared spur]
    connected: true
    model:
      de: Es entstehen Axialkräfte und höhere Verluste durch Reibung.
      en: They cause axial forces and higher friction losses.
    explanation:
      de: >-
        Dafür belastet die Axialkraft Wellen und Lager, die Verluste steigen etwas, und die Fertigung ist aufwendiger.
      en: "In return the axial force loads shafts and bearings, losses rise a little, and they are harder to make."
  tooth_forces:
    kind: drawing
    label:
      de: Rad 1 ist rechtssteigend und kämmt unten. Zeichnen Sie die Kräfte auf seine Flanke.
      en: Wheel 1 is right-hand, and meshes at the bottom. Draw the forces on its flank.
    points: 2
    scenery:
      front: {points: 4 | 6; 4 | 3.5, style: circle}
      turn: {points: 2.61 | 6.80; 3.06 | 7.29; 3.67 | 7.57; 4.33 | 7.57; 4.94 | 7.29; 5.39 | 6.80, style: arrow}
      side: {points: 11 | 3.5; 13 | 3.5; 13 | 8.5; 11 | 8.5, style: area}
      shaft: {points: 9.8 | 6; 14.6 | 6, style: dashed}
      meshes: {points: 4 | 3.5; 12 | 3.5, style: dot}
      view: {points: 8 | 7.2; 9.8 | 7.2, style: arrow}
      view_name: {points: 8.9 | 7.2, style: text, label: $V$}
      front_name: {points: 4 | 8.6, style: text, label: {de: Ansicht V, en: View V}}
      side_name: {points: 12 | 8.6, style: text, label: {de: Seitenansicht, en: Side view}}
    x: {high: 16}
    y: {low: 1.5, high: 10}
    same_scale: true
    items:
      tangential:
        label: {de: 'Umfangskraft, in Ansicht V', en: 'Tangential force, in view V'}
        tool: arrow
        model: 4 | 3.5; 7 | 3.5
        hint:
          de: Am treibenden Rad wirkt sie gegen die Drehung.
          en: On the driving wheel it opposes the rotation.
      radial:
        label: {de: 'Radialkraft, in Ansicht V', en: 'Radial force, in view V'}
        tool: arrow
        model: 4 | 3.5; 4 | 5.1
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      axial:
        label: {de: 'Axialkraft, in der Seitenansicht', en: 'Axial force, in the side view'}
        tool: arrow
        model: 12 | 3.5; 14.5 | 3.5
        hint:
          de: Ihre Richtung folgt aus Drehsinn und Flankenrichtung.
          en: Its direction follows from the sense of rotation and the hand.
      normal:
        label: {de: 'Zahnnormalkraft, wie sie in Ansicht V erscheint', en: 'Normal force, as it appears in view V'}
        tool: arrow
        model: 4 | 3.5; 7 | 4.65
        hint: {de: Sie ist die Summe der drei anderen., en: It is the sum of the other three.}
    explanation:
      de: >-
        Die Umfangskraft wirkt gegen die Drehung, die Radialkraft zur Achse. Die Axialkraft zeigt wie der Daumen,
        wenn die Finger der Drehung folgen: der rechten Hand bei einem rechtssteigenden, der linken bei einem
        linkssteigenden Rad. Ihre Summe steht senkrecht auf der Flanke.
      en: >-
        The tangential force opposes the rotation, and the radial force points to the axis. The axial force points
        like the thumb when the fingers follow the rotation: of the right hand for a right-hand wheel, and of the
        left for a left-hand one. Their sum is normal to the flank.
  hands:
    kind: drawing
    label:
      de: Zeichnen Sie je einen Zahn so ein, dass die Axialkräfte auf der Zwischenwelle einander entgegenwirken.
      en: Draw one tooth on each wheel, so that the axial forces on the countershaft oppose each other.
    points: 1
    x: {high: 14}
    y: {low: -1, high: 10.5}
    same_scale: true
    scenery:
      input: {points: 0.5 | 7; 6.5 | 7, style: thick}
      output: {points: 7.5 | 7; 13.5 | 7, style: thick}
      counter: {points: 1.5 | 2.5; 12.5 | 2.5, style: thick}
      wheel_1: {points: 2.7 | 4.3; 5.3 | 4.3; 5.3 | 9.7; 2.7 | 9.7, style: area}
      body_2: {points: 2.7 | 0.7; 5.3 | 0.7; 5.3 | 4.3; 2.7 | 4.3, style: area}
      body_3: {points: 8.7 | -0.3; 11.3 | -0.3; 11.3 | 5.3; 8.7 | 5.3, style: area}
      body_4: {points: 8.7 | 5.3; 11.3 | 5.3; 11.3 | 8.7; 8.7 | 8.7, style: area}
      tooth_1: {points: 2.7 | 7.9; 5.3 | 6.1, style: thick}
      dots: {points: 4 | 2.5; 10 | 2.5; 10 | 7, style: dot}
      name_1: {points: 2.7 | 9, style: text, label: '1', side: left}
      name_2: {points: 2.7 | 1.2, style: text, label: '2', side: left}
      name_3: {points: 11.3 | 1.2, style: text, label: '3', side: right}
      name_4: {points: 11.3 | 8.2, style: text, label: '4', side: right}
    items:
      wheel_2:
        label: {de: Zahn von Rad 2, en: Tooth of wheel 2}
        model: 2.7 | 1.6; 5.3 | 3.4
        tolerance: 3
        checks:
          - test: rising
            weight: 4
            hint:
              de: Kämmende Räder haben entgegengesetzte Flankenrichtungen.
              en: Meshing wheels have opposite hands.
          - test: passes
            at: 4 | 2.5
            hint: {de: Zeichnen Sie ihn durch den Punkt auf dem Rad., en: Draw it through the dot on the wheel.}
      wheel_3:
        label: {de: Zahn von Rad 3, en: Tooth of wheel 3}
        model: 8.7 | 1.6; 11.3 | 3.4
        tolerance: 3
        checks:
          - test: rising
            weight: 4
            hint: {de: 'Rad 2 wird getrieben, und Rad 3 treibt.', en: 'Wheel 2 is driven, and wheel 3 drives.'}
          - test: passes
            at: 10 | 2.5
            hint: {de: Zeichnen Sie ihn durch den Punkt auf dem Rad., en: Draw it through the dot on the wheel.}
      wheel_4:
        label: {de: Zahn von Rad 4, en: Tooth of wheel 4}
        model: 8.7 | 7.9; 11.3 | 6.1
        tolerance: 3
        checks:
          - test: falling
            weight: 4
            hint:
              de: Kämmende Räder haben entgegengesetzte Flankenrichtungen.
              en: Meshing wheels have opposite hands.
          - test: passes
            at: 10 | 7
            hint: {de: Zeichnen Sie ihn durch den Punkt auf dem Rad., en: Draw it through the dot on the wheel.}
    explanation:
      de: >-
        Kämmende Räder sind gegensinnig, die beiden Räder der Zwischenwelle gleichsinnig verzahnt. Ganz heben sich
        die Axialkräfte nur auf, wenn $\tan\beta/d$ bei beiden gleich ist.
      en: >-
        Meshing wheels have opposite hands, and the two on the countershaft the same hand. The axial forces cancel
        fully only if $\tan\beta/d$ is the same for both.
require:
  - mod(i_stage * z_1, 1) == 0
  - z_2 >= 17
  - abs(beta_given - beta) >= 1.5 [deg]
