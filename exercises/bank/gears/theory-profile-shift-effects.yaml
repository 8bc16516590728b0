format: 1
id: theory-profile-shift-effects
topic: gears
title: {de: Was eine Profilverschiebung bewirkt, en: What a profile shift does}
text:
  de: >-
    Zwei außenverzahnte Geradstirnräder werden mit einem Zahnstangenwerkzeug hergestellt und laufen ohne
    Flankenspiel. Modul und Zähnezahlen liegen fest, und kein Rad wird unterschnitten.
  en: >-
    Two external spur gears are cut with a rack-type tool and mesh without backlash. Module and tooth counts
    are fixed, and neither gear is undercut.
shuffle: true
givens:
  x_1:
    original: 0.3
    one_of: [-0.3, -0.2, -0.1, 0.1, 0.2, 0.3]
    label: {de: Profilverschiebungsfaktor von Rad 1, en: Shift coefficient of gear 1}
  x_2:
    original: 0.2
    one_of: [-0.3, -0.2, -0.1, 0.1, 0.2, 0.3]
    label: {de: Profilverschiebungsfaktor von Rad 2, en: Shift coefficient of gear 2}
require:
  - x_1 * x_2 > 0
parts:
  stronger_root:
    kind: choice
    label:
      de: Welche Profilverschiebung stärkt ganz allgemein den Zahnfuß eines Ritzels?
      en: In general, which profile shift strengthens the tooth root of a pinion?
    options:
      - {label: {de: eine positive, en: a positive one}, right: true}
      - label: {de: eine negative, en: a negative one}
        hint: {de: Denken Sie an den Unterschnitt., en: Think of undercut.}
      - label: {de: beide gleichermaßen, en: both alike}
        hint: {de: Die beiden Vorzeichen wirken entgegengesetzt., en: The two signs have opposite effects.}
      - label: {de: keine von beiden, en: neither of them}
        hint: {de: Die Verschiebung ändert die Zahnform., en: The shift changes the shape of the tooth.}
    explanation:
      de: >-
        Bei $x > 0$ besteht die Flanke aus einem weiter außen liegenden Stück derselben Evolvente. Der Zahn
        wird am Fuß dicker und hält mehr Biegung aus; dafür wird sein Kopf spitzer.
      en: >-
        With $x > 0$ the flank is a piece of the same involute that lies further out. The tooth gets thicker
        at the root and stands more bending; in return its tip gets more pointed.
  cutting:
    kind: choice
    label: {de: "Wie fertigt man ein Rad mit $x > 0$?", en: "How is a gear with $x > 0$ cut?"}
    options:
      - label:
          de: Man rückt das Werkzeug von der Radmitte ab.
          en: The tool is moved away from the gear's centre.
        right: true
      - label:
          de: Man rückt das Werkzeug zur Radmitte hin.
          en: The tool is moved towards the gear's centre.
        hint: {de: So würde der Fußkreis kleiner., en: That would make the root circle smaller.}
      - label:
          de: Man nimmt ein Werkzeug mit größerem Modul.
          en: A tool with a somewhat larger module is used.
        hint: {de: Die Teilung muss zum Gegenrad passen., en: The pitch has to match that of the mating gear.}
      - label:
          de: Man versetzt das Werkzeug längs der Radachse.
          en: The tool is moved along the axis of the gear.
        hint: {de: Das ändert das Profil eines Geradstirnrades nicht., en: That does not change the profile of a spur gear.}
    explanation:
      de: >-
        Die Profilmittellinie des Werkzeugs wird um $V = x\,m$ vom Teilkreis nach außen abgerückt. Werkzeug und
        Wälzbewegung bleiben dieselben, weshalb die Verschiebung nichts zusätzlich kostet.
      en: >-
        The tool's datum line is moved outwards from the reference circle by $V = x\,m$. The tool and the
        generating motion stay the same, which is why a shift costs nothing extra.
  effects:
    kind: table
    points: 3
    label:
      de: Die Räder erhalten $x_1$ = {x_1} und $x_2$ = {x_2}. Wie ändern sich diese Größen gegenüber dem Paar ohne Verschiebung?
      en: The gears are given $x_1$ = {x_1} and $x_2$ = {x_2}. How do these quantities compare with those of the unshifted pair?
    columns:
      smaller: {de: kleiner, en: smaller}
      same: {de: gleich, en: same}
      larger: {de: größer, en: larger}
    rows:
      - label: {de: Grundkreisdurchmesser, en: Base diameter}
        key: same
        hint: {de: "Wovon hängt der Grundkreis ab?", en: "What does the base circle depend on?"}
      - label: {de: Betriebseingriffswinkel, en: Operating pressure angle}
        formula: "'larger' if x_1 + x_2 > 0 else 'smaller'"
        hint: {de: Die Eingriffslinie berührt beide Grundkreise., en: The line of action touches both base circles.}
      - label: {de: Betriebswälzkreisdurchmesser, en: Working pitch diameter}
        formula: "'larger' if x_1 + x_2 > 0 else 'smaller'"
        hint: {de: Wälzkreis und Teilkreis sind zweierlei., en: The working pitch circle is not the reference circle.}
      - label: {de: Achsabstand, en: Centre distance}
        formula: "'larger' if x_1 + x_2 > 0 else 'smaller'"
        hint: {de: Achten Sie auf die Summe der Faktoren., en: Look at the sum of the coefficients.}
      - label: {de: Eingriffsteilung, en: Base pitch}
        key: same
        hint: {de: Sie wird auf dem Grundkreis gemessen., en: It is measured on the base circle.}
      - label: {de: Flankentragfähigkeit im Wälzpunkt, en: Load capacity of the flanks at the pitch point}
        formula: "'larger' if x_1 + x_2 > 0 else 'smaller'"
        hint: {de: Die Pressung hängt von der Krümmung ab., en: The contact pressure depends on the curvature.}
    explanation:
      de: >-
        Grundkreis $d_b = m\,z\cos\alpha$ und Eingriffsteilung $p_e = \pi\,m\cos\alpha$ enthalten kein $x$. Bei
        positiver Summe sind die Zähne dicker, und die Räder rücken auseinander. Mit dem Achsabstand wachsen die
        Wälzkreise und der Betriebseingriffswinkel; die Flanken sind im Wälzpunkt schwächer gekrümmt und tragen
        mehr. Bei negativer Summe kehrt sich das um.
      en: >-
        The base circle $d_b = m\,z\cos\alpha$ and the base pitch $p_e = \pi\,m\cos\alpha$ contain no $x$. With
        a positive sum the teeth are thicker, and the gears move apart. The working pitch circles and the
        operating pressure angle grow with the centre distance; the flanks are less curved at the pitch point
        and carry more. A negative sum does the opposite.
