format: 1
id: theory-spring-curves
topic: springs
title: {de: Federkennlinien, en: Spring characteristics}
text:
  de: Die Kennlinie einer Feder zeigt die Kraft über dem Federweg. Ihre Steigung ist die Federrate.
  en: A spring's characteristic shows force against travel. Its slope is the spring rate.
parts:
  examples:
    kind: matching
    points: 3
    figure: spring_characteristics
    label:
      de: Ordnen Sie jeder Kennlinie die Feder zu, für die sie typisch ist.
      en: Match each characteristic to the spring of which it is typical.
    columns:
      cylindrical: {de: zylindrische Schraubenfeder mit gleichbleibender Steigung, en: cylindrical helical spring of constant pitch}
      conical: {de: "Kegelfeder, deren Windungen sich nacheinander anlegen", en: conical spring whose coils settle one by one}
      disc: {de: "einzelne Tellerfeder, bis kurz vor die Planlage belastet", en: single disc spring loaded until nearly flat}
    rows:
      - label: {de: linear, en: linear}
        key: cylindrical
        hint:
          de: Bei welcher Feder ändern sich weder die Hebelarme noch die federnde Länge?
          en: In which spring do neither the lever arms nor the active length change?
      - label: {de: progressiv, en: progressive}
        key: conical
        hint:
          de: Eine Feder wird steifer, wenn ein Teil von ihr nicht mehr mitfedert.
          en: A spring gets stiffer when a part of it stops deflecting.
      - label: {de: degressiv, en: degressive}
        key: disc
        hint:
          de: Gesucht ist eine Feder, die durch ihre eigene Verformung weicher wird.
          en: Look for a spring that its own change of shape makes softer.
    explanation:
      de: >-
        In der zylindrischen Schraubenfeder federn stets alle Windungen mit, die Rate bleibt gleich. In der Kegelfeder
        legen sich die großen, weichen Windungen zuerst an; von da an steigt die Rate. Die Tellerfeder wird weicher, je
        flacher sie gedrückt ist, und zwar umso deutlicher, je höher der Teller im Verhältnis zu seiner Dicke ist.
      en: >-
        In a cylindrical helical spring all coils stay active, so the rate is constant. In a conical spring the large,
        soft coils settle first, and from then on the rate rises. A disc spring gets softer as it is pressed flatter,
        and the more so the taller its cone is compared with its thickness.
