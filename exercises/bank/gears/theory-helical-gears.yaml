format: 1
id: theory-helical-gears
topic: gears
title: {de: Schrägverzahnung, en: Helical gears}
text:
  de: >-
    Ein zweistufiges Stirnradgetriebe erhält schrägverzahnte Außenräder. Rad 1 treibt Rad 2 auf der
    Zwischenwelle, deren Rad 3 das Rad 4 treibt.
  en: >-
    A two-stage gearbox with parallel shafts gets external helical gears. Gear 1 drives gear 2 on the
    countershaft, whose gear 3 drives gear 4.
shuffle: true
givens:
  hand_1:
    original: right
    one_of: [right, left]
    label: {de: Flankenrichtung von Rad 1, en: Hand of gear 1}
    options:
      right: {de: rechtssteigend, en: right-hand}
      left: {de: linkssteigend, en: left-hand}
parts:
  advantages:
    kind: short-answer
    points: 2
    need: 2
    label:
      de: Nennen Sie zwei Vorteile der Schrägverzahnung gegenüber der Geradverzahnung.
      en: Name two advantages of helical teeth over spur teeth.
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
        Ein schräger Zahn läuft allmählich in den Eingriff, und es tragen mehr Zähne zugleich. Das Getriebe läuft
        darum ruhiger und leiser, verträgt höhere Drehzahlen und trägt etwas mehr.
      en: >-
        A helical tooth enters the mesh gradually, and more teeth share the load. The gearbox therefore runs more
        smoothly and quietly, stands higher speeds and carries somewhat more.
  drawbacks:
    kind: short-answer
    points: 2
    need: 2
    label:
      de: Nennen Sie zwei Nachteile der Schrägverzahnung gegenüber der Geradverzahnung.
      en: Name two drawbacks of helical teeth compared with spur teeth.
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
        Die schräge Flanke erzeugt die Axialkraft $F_a = F_t\tan\beta$, die Wellen und Lager aufnehmen müssen. Die
        Reibungsverluste steigen etwas, und die Schrägungswinkel beider Räder müssen genau zueinander passen, was die Fertigung anspruchsvoller macht.
      en: >-
        The slanted flank causes the axial force $F_a = F_t\tan\beta$, which shafts and bearings have to take. Friction
        losses rise a little, and the helix angles of both gears must match closely, which makes them more demanding to manufacture.
  hands:
    kind: choice
    label:
      de: >-
        Rad 1 ist {hand_1}. Mit welchen Flankenrichtungen kämmen beide Stufen so, dass die Axialkräfte auf der
        Zwischenwelle einander entgegenwirken?
      en: >-
        Gear 1 is {hand_1}. With which hands do both stages mesh so that the axial forces on the countershaft
        oppose each other?
    options:
      - label: {de: "Rad 2 links, Rad 3 links, Rad 4 rechts", en: "gear 2 left, gear 3 left, gear 4 right"}
        right: hand_1 == 'right'
        hint: {de: Prüfen Sie zuerst die Paarung von Rad 1 und Rad 2., en: First check how gears 1 and 2 mesh.}
      - label: {de: "Rad 2 rechts, Rad 3 rechts, Rad 4 links", en: "gear 2 right, gear 3 right, gear 4 left"}
        right: hand_1 == 'left'
        hint: {de: Prüfen Sie zuerst die Paarung von Rad 1 und Rad 2., en: First check how gears 1 and 2 mesh.}
      - label: {de: "Rad 2 links, Rad 3 rechts, Rad 4 links", en: "gear 2 left, gear 3 right, gear 4 left"}
        hint: {de: Rad 2 wird getrieben und Rad 3 treibt., en: Gear 2 is driven and gear 3 drives.}
      - label: {de: "Rad 2 rechts, Rad 3 links, Rad 4 rechts", en: "gear 2 right, gear 3 left, gear 4 right"}
        hint: {de: Rad 2 wird getrieben und Rad 3 treibt., en: Gear 2 is driven and gear 3 drives.}
      - label: {de: "Rad 2 links, Rad 3 links, Rad 4 links", en: "gear 2 left, gear 3 left, gear 4 left"}
        hint: {de: Prüfen Sie die Paarung von Rad 3 und Rad 4., en: Check how gears 3 and 4 mesh.}
      - label: {de: "Rad 2 rechts, Rad 3 rechts, Rad 4 rechts", en: "gear 2 right, gear 3 right, gear 4 right"}
        hint: {de: Prüfen Sie die Paarung von Rad 3 und Rad 4., en: Check how gears 3 and 4 mesh.}
    explanation:
      de: >-
        Außenräder auf parallelen Wellen kämmen nur mit entgegengesetzten Flankenrichtungen. Auf der Zwischenwelle
        wird ein Rad getrieben, während das andere treibt. Ihre Drehmomente sind also entgegengesetzt, und bei
        gleicher Flankenrichtung sind es auch ihre Axialkräfte.
      en: >-
        External gears on parallel shafts mesh only if their hands are opposite. On the countershaft one gear is
        driven while the other drives. Their torques are therefore opposed, and with the same hand so are their axial forces.
  tooth_forces:
    kind: drawing
    label:
      de: Rad 1 ist {hand_1} und kämmt unten. Zeichnen Sie die Kräfte auf Rad 1.
      en: Gear 1 is {hand_1}, and meshes at the bottom. Draw the forces on gear 1.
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
        model: 12 | 3.5; 14.5 if hand_1 == 'right' else 9.5 | 3.5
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
