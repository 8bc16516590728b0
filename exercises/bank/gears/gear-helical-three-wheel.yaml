format: 1
id: gear-helical-three-wheel
topic: gears
title: {de: Drei Schrägstirnräder, en: Three helical wheels}
text:
  de: |
    In einem Bohrkopf mit zwei Spindeln treibt das rechtssteigende Schrägstirnrad 2 die beiden gleichen Räder
    1 und 3. Alle Räder sind außenverzahnt und ohne Profilverschiebung; die Zahnkopfhöhe ist gleich dem
    Normalmodul.

    Die Spindeln sollen mit {n_3} laufen. Runden Sie die dafür nötige Zähnezahl auf die nächste ganze Zahl,
    prüfen Sie die Drehzahl und stellen Sie den Achsabstand über den Schrägungswinkel ein.
  en: |
    In a drilling head with two spindles, the right-hand helical wheel 2 drives the two equal wheels 1 and 3.
    All wheels are external and without profile shift, and the addendum equals the normal module.

    The spindles are to run at {n_3}. Round the tooth count that this needs to the nearest whole number, check
    the speed, and use the helix angle to reach the centre distance.
figure: three_wheels
givens:
  n_2:
    unit: 1/min
    original: 250
    range: [200, 480]
    step: 10
    label: {de: Drehzahl von Rad 2, en: Speed of wheel 2}
  n_3:
    unit: 1/min
    original: 445
    range: [1.3 * n_2, 2 * n_2]
    step: 5
    label: {de: Solldrehzahl der Räder 1 und 3, en: Wanted speed of wheels 1 and 3}
  delta_n:
    unit: "%"
    original: 5
    one_of: [0.5, 1, 1.5]
    symbol: Δn
    label:
      de: Zulässige Drehzahlabweichung nach oben und unten
      en: Allowed deviation of that speed, either way
  z_2: {original: 49, range: [35, 58], step: 1, label: {de: Zähnezahl von Rad 2, en: Tooth count of wheel 2}}
  a:
    unit: mm
    original: 80
    range: ["m_n * (z_2 + z_3) / (2 * cos(9 [deg]))", "m_n * (z_2 + z_3) / (2 * cos(24 [deg]))"]
    step: 1
    label: {de: Achsabstand je Radpaar, en: Centre distance of each pair}
  m_n: {unit: mm, original: 2, one_of: [2, 2.5, 3, 4], label: {de: Normalmodul, en: Normal module}}
  beta_given:
    unit: deg
    original: 20
    range: ["max(12 [deg], beta - 6 [deg])", "beta + 6 [deg]"]
    step: 1
    hand_over: beta
    symbol: beta'
    label: {de: Schrägungswinkel zum Weiterrechnen, en: Helix angle to continue with}
  c_star:
    original: 0.2
    one_of: [0.2, 0.25, 0.3]
    symbol: c*
    label: {de: "Kopfspiel, bezogen auf den Normalmodul", en: Tip clearance divided by the normal module}
steps:
  z_3_ideal:
    formula: z_2 * n_2 / n_3
    label: {de: Zähnezahl für genau die Solldrehzahl, en: Tooth count for exactly the wanted speed}
    mistakes:
      - formula: z_2 * n_3 / n_2
        hint:
          de: "Zähnezahlen und Drehzahlen verhalten sich umgekehrt: Das kleinere Rad dreht schneller."
          en: "Tooth counts and speeds are inversely related: the smaller wheel turns faster."
  z_3:
    formula: round(z_3_ideal)
    points: 1.5
    tolerance: exact
    label: {de: Zähnezahl der Räder 1 und 3, en: Tooth count of wheels 1 and 3}
    mistakes:
      - formula: floor(z_3_ideal)
        hint:
          de: Runden Sie auf die nächste ganze Zahl, nicht ab.
          en: Round to the nearest whole number, not down.
      - formula: ceil(z_3_ideal)
        hint:
          de: Runden Sie auf die nächste ganze Zahl, nicht auf.
          en: Round to the nearest whole number, not up.
  n_3_actual:
    unit: 1/min
    formula: n_2 * z_2 / z_3
    points: 1
    symbol: {de: n_3_ist, en: n_3_act}
    tolerance: 0.15 %
    label: {de: Drehzahl mit dieser Zähnezahl, en: Speed with this tooth count}
    mistakes:
      - formula: n_3
        hint:
          de: Das ist die Solldrehzahl. Das Runden der Zähnezahl verändert sie.
          en: That is the wanted speed. Rounding the tooth count changes it.
  deviation:
    unit: "%"
    formula: drives.speed_deviation(n_3_actual, n_3)
    points: 1
    symbol: Δ
    tolerance: "0.05"
    label:
      de: Abweichung, bezogen auf die Solldrehzahl; negativ, wenn zu langsam
      en: Deviation as a share of the wanted speed; negative if too slow
  speed_ok:
    formula: abs(deviation) <= delta_n
    points: 0.5
    label: {de: "Liegt die Drehzahl in der Toleranz?", en: "Is the speed within its tolerance?"}
  beta:
    unit: deg
    formula: gears.helix_angle(m_n, z_2, z_3, a)
    points: 1
    range: [0, 60]
    tolerance: 0.05 deg
    label:
      de: Schrägungswinkel, der den Achsabstand ergibt
      en: Helix angle that gives the centre distance
    mistakes:
      - formula: asin(m_n * (z_2 + z_3) / (2 * a))
        hint:
          de: Der Schrägungswinkel zählt von der Radachse aus, nicht von der Stirnfläche.
          en: The helix angle is measured from the wheel's axis, not from its face.
  m_t:
    unit: mm
    formula: gears.transverse_module(m_n, beta_given)
    points: 1
    tolerance: 0.001 mm
    digits: 5
    label: {de: Stirnmodul, en: Transverse module}
    intro:
      de: Rechnen Sie unabhängig von Ihrem Ergebnis mit dem Schrägungswinkel {beta_given} weiter.
      en: Whatever your result, continue with a helix angle of {beta_given}.
    mistakes:
      - formula: m_n * cos(beta_given)
        hint:
          de: Im Stirnschnitt ist die Teilung größer als im Normalschnitt.
          en: The pitch is larger in the transverse section than in the normal section.
  d_2:
    unit: mm
    formula: gears.reference_diameter(m_n, z_2, beta_given)
    points: 1
    accept: [m_t * z_2]
    tolerance: 0.02 mm
    digits: 5
    label: {de: Teilkreisdurchmesser von Rad 2, en: Reference diameter of wheel 2}
    mistakes:
      - formula: m_n * z_2
        hint:
          de: So rechnet man bei geraden Zähnen. Der Teilkreis liegt im Stirnschnitt.
          en: That holds for spur teeth. The reference circle lies in the transverse section.
  c: {unit: mm, formula: c_star * m_n, label: {de: Kopfspiel, en: Tip clearance}}
  d_f2:
    unit: mm
    formula: gears.root_diameter(d_2, m_n, c)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Fußkreisdurchmesser von Rad 2, en: Root diameter of wheel 2}
    mistakes:
      - formula: d_2 - 2 * m_n
        hint:
          de: "Das Kopfspiel fehlt: Der Zahnfuß ist um das Kopfspiel höher als der Zahnkopf."
          en: "The tip clearance is missing: the dedendum exceeds the addendum by that clearance."
      - formula: d_2 - 2 * m_n - c
        hint:
          de: Im Durchmesser steckt das Kopfspiel zweimal, auf jeder Seite einmal.
          en: A diameter holds the tip clearance twice, once on each side.
      - formula: d_2 - m_n - c
        hint: {de: Im Durchmesser steckt die Zahnfußhöhe zweimal., en: A diameter holds the dedendum twice.}
      - formula: d_2 - 2 * m_t * (1 + c_star)
        hint:
          de: Die Zahnhöhen richten sich nach dem Normalmodul, nicht nach dem Stirnmodul.
          en: Tooth heights follow the normal module, not the transverse one.
  d_a2:
    unit: mm
    formula: gears.tip_diameter(d_2, m_n)
    points: 1
    tolerance: 0.02 mm
    digits: 5
    label: {de: Kopfkreisdurchmesser von Rad 2, en: Tip diameter of wheel 2}
    mistakes:
      - formula: d_2 + 2 * m_t
        hint:
          de: Die Zahnhöhen richten sich nach dem Normalmodul, nicht nach dem Stirnmodul.
          en: Tooth heights follow the normal module, not the transverse one.
      - formula: d_2 + m_n
        hint: {de: Im Durchmesser steckt die Zahnkopfhöhe zweimal., en: A diameter holds the addendum twice.}
      - formula: d_2 + 2 * (m_n + c)
        hint:
          de: Das Kopfspiel gehört zum Zahnfuß, nicht zum Zahnkopf.
          en: The tip clearance belongs to the dedendum, not to the addendum.
parts:
  helical_or_spur:
    kind: short-answer
    points: 2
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
    points: 2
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
      de: Zeichnen Sie die Zahnkräfte, die auf Rad 2 wirken.
      en: Draw the tooth forces that act on wheel 2.
    points: 2
    background: three_wheels
    items:
      tangential_1:
        label: {de: Umfangskraft von Rad 1, en: Tangential force from wheel 1}
        tool: arrow
        model: mesh_1; -80 | -50
        hint:
          de: Am treibenden Rad wirkt sie gegen die Drehung.
          en: On the driving wheel it opposes the rotation.
      radial_1:
        label: {de: Radialkraft von Rad 1, en: Radial force from wheel 1}
        tool: arrow
        model: mesh_1; -45 | 0
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
      tangential_3:
        label: {de: Umfangskraft von Rad 3, en: Tangential force from wheel 3}
        tool: arrow
        model: mesh_3; 80 | 50
        hint:
          de: Am treibenden Rad wirkt sie gegen die Drehung.
          en: On the driving wheel it opposes the rotation.
      radial_3:
        label: {de: Radialkraft von Rad 3, en: Radial force from wheel 3}
        tool: arrow
        model: mesh_3; 45 | 0
        hint: {de: Die Zähne drücken die Räder auseinander., en: The teeth push the wheels apart.}
    explanation:
      de: Beide Radialkräfte zeigen zur Mitte von Rad 2, und beide Umfangskräfte bremsen es.
      en: Both radial forces point to the centre of wheel 2, and both tangential forces hold it back.
  axial_forces:
    kind: drawing
    label:
      de: Zeichnen Sie in die Draufsicht die Axialkräfte auf Rad 2. Das vorige Bild zeigt die Räder von vorn.
      en: >-
        Draw the axial forces on wheel 2 in the view from above. The previous picture shows the wheels from the
        front.
    points: 1
    x: {high: 14}
    y: {high: 6}
    same_scale: true
    scenery:
      wheel_1: {points: 0.5 | 2.4; 4 | 2.4; 4 | 3.6; 0.5 | 3.6, style: area}
      wheel_2: {points: 4 | 2.4; 10 | 2.4; 10 | 3.6; 4 | 3.6, style: area}
      wheel_3: {points: 10 | 2.4; 13.5 | 2.4; 13.5 | 3.6; 10 | 3.6, style: area}
      meshes: {points: 4 | 3; 10 | 3, style: dot}
      shaft: {points: 7 | 5.2; 7 | 1, style: dashed, label: {de: vorn, en: front}, side: down}
      name_1: {points: 2.25 | 3.6, style: text, label: '1'}
      name_2: {points: 5.5 | 3.6, style: text, label: '2'}
      name_3: {points: 11.75 | 3.6, style: text, label: '3'}
    items:
      axial_1:
        label: {de: Axialkraft von Rad 1, en: Axial force from wheel 1}
        tool: arrow
        model: 4 | 3; 4 | 5
        hint:
          de: Ihre Richtung folgt aus Drehsinn und Flankenrichtung.
          en: Its direction follows from the sense of rotation and the hand.
      axial_3:
        label: {de: Axialkraft von Rad 3, en: Axial force from wheel 3}
        tool: arrow
        model: 10 | 3; 10 | 5
        hint:
          de: Ihre Richtung folgt aus Drehsinn und Flankenrichtung.
          en: Its direction follows from the sense of rotation and the hand.
    explanation:
      de: >-
        Folgen die Finger der rechten Hand der Drehung eines treibenden, rechtssteigenden Rades, so zeigt der Daumen
        die Axialkraft. Das gilt an beiden Eingriffen.
      en: >-
        If the fingers of a right hand follow the rotation of a driving right-hand wheel, the thumb shows the axial
        force. That holds at both meshes.
require:
  - z_3 >= 17
  - abs(z_3_ideal - z_3) <= 0.45
  - abs(deviation) >= 0.25 [%]
  - abs(beta_given - beta) >= 1.5 [deg]
