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
  gap:
    kind: drawing
    label:
      de: Neben einer Feder steht eine kürzere, die erst später anliegt. Skizzieren Sie die Kennlinie.
      en: Beside a spring stands a shorter one, which comes into contact later. Sketch the characteristic.
    points: 1
    x: {label: $f$}
    y: {label: $F$}
    scenery: {event: {points: 5 | 0, style: mark, label: {de: Kontakt, en: contact}}}
    items:
      curve:
        label: {de: Kennlinie, en: Characteristic}
        tool: curve
        model: 0 | 0; 5 | 2.5; 8.5 | 9
        checks:
          - test: ends
            at: 0 | 0
            hint: {de: Ohne Weg gibt es keine Kraft., en: Without travel there is no force.}
          - test: kink
            hint:
              de: Vorher und nachher ist die Federrate konstant.
              en: Before and after, the rate is constant.
          - {test: straight, between: 0; 5}
          - test: progressive
            weight: 3
            hint: {de: Ab dem Kontakt tragen beide., en: 'From the contact on, both carry.'}
    explanation:
      de: Ab dem Kontakt sind die Federn parallel geschaltet, und ihre Raten addieren sich.
      en: From the contact on the springs are in parallel, and their rates add up.
  stop:
    kind: drawing
    label:
      de: Von zwei Federn in Reihe erreicht eine ihren Anschlag. Skizzieren Sie die Kennlinie.
      en: Of two springs in series, one reaches its stop. Sketch the characteristic.
    points: 1
    x: {label: $f$}
    y: {label: $F$}
    scenery: {event: {points: 5 | 0, style: mark, label: {de: Anschlag, en: stop}}}
    items:
      curve:
        label: {de: Kennlinie, en: Characteristic}
        tool: curve
        model: 0 | 0; 5 | 2.5; 8.5 | 9
        checks:
          - test: ends
            at: 0 | 0
            hint: {de: Ohne Weg gibt es keine Kraft., en: Without travel there is no force.}
          - test: kink
            hint:
              de: Vorher und nachher ist die Federrate konstant.
              en: Before and after, the rate is constant.
          - {test: straight, between: 0; 5}
          - test: progressive
            weight: 3
            hint: {de: Danach gibt nur noch eine Feder nach., en: Afterwards only one spring still yields.}
    explanation:
      de: Eine Feder allein ist steifer als beide in Reihe.
      en: One spring alone is stiffer than both in series.
  cone:
    kind: drawing
    label:
      de: >-
        Bei einer Kegelfeder legt sich ab der Marke eine Windung nach der anderen an. Skizzieren Sie die Kennlinie.
      en: In a conical spring, the coils settle one after another from the mark on. Sketch the characteristic.
    points: 1
    x: {label: $f$}
    y: {label: $F$}
    scenery: {event: {points: 4 | 0, style: mark}}
    items:
      curve:
        label: {de: Kennlinie, en: Characteristic}
        tool: curve
        model: 0 | 0; 4 | 1.8; 5.6 | 3; 7 | 4.8; 8 | 6.9; 8.6 | 9.3
        checks:
          - test: ends
            at: 0 | 0
            hint: {de: Ohne Weg gibt es keine Kraft., en: Without travel there is no force.}
          - test: straight
            between: 0; 4
            hint:
              de: Solange alle Windungen federn, ist die Rate konstant.
              en: While all coils are active, the rate is constant.
          - test: progressive
            weight: 2
            hint: {de: Es federn immer weniger Windungen., en: Fewer and fewer coils are active.}
          - test: curved
            weight: 2
            hint:
              de: Die Rate ändert sich allmählich, nicht auf einmal.
              en: The rate changes gradually, not at once.
    explanation:
      de: >-
        Zuerst federn alle Windungen. Dann fallen die großen, weichen nach und nach aus, und die Kennlinie wird
        immer steiler.
      en: >-
        At first all coils are active. Then the large, soft ones drop out bit by bit, and the line gets ever
        steeper.
