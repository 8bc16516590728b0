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
      - {de: [leiser], en: [quieter]}
      - {de: [höhere Drehzahl], en: [higher speed]}
      - {de: [höhere Tragfähigkeit], en: [higher capacity]}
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
      - {de: [Axialkraft], en: [axial force]}
      - {de: [höhere Verluste|Reibung], en: [higher losses|friction]}
      - {de: [empfindlich], en: [sensitive]}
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
