format: 1
id: theory-profile-shift-reasons
topic: gears
title: {de: "Profilverschiebung: Gründe und Grenzen", en: "Profile shift: reasons and limits"}
text:
  de: Alle Fragen gelten außenverzahnten Geradstirnrädern mit dem genormten Bezugsprofil von 20°.
  en: All questions concern external spur gears with the standard basic rack of 20°.
shuffle: true
parts:
  reasons:
    kind: short-answer
    points: 3
    need: 3
    label:
      de: Nennen Sie drei Ziele, die man mit einer Profilverschiebung verfolgt.
      en: Name three aims that a profile shift is used for.
    ideas:
      - de: [Unterschnitt vermeiden, weniger Unterschnitt, Unterschnitt|Unterschneidung|unterschnitten,
          Unterschnitt|Unterschneidung|unterschnitten vermeiden, kleinere Zähnezahl|Grenzzähnezahl|Mindestzähnezahl,
          Grenzzähnezahl, kein Unterschnitt kleine Zähnezahl, kein Unterschnitt kleines Ritzel,
          kein Unterschnitt wenige Zähne]
        en: [avoid undercut, less undercut, undercut|undercutting|interference,
          avoid undercut|undercutting|interference, fewer teeth, smaller tooth count|number, avoid undercut few teeth,
          avoid undercut small pinion|gear]
      - de: [höhere Tragfähigkeit, bessere Tragfähigkeit|Festigkeit,
          höhere Zahnfußtragfähigkeit|Fußtragfähigkeit|Fußfestigkeit|Zahnfußfestigkeit,
          bessere Zahnfußtragfähigkeit|Fußtragfähigkeit,
          Tragfähigkeit|Zahnfußtragfähigkeit|Fußfestigkeit|Zahnfußfestigkeit,
          höhere Tragfähigkeit|Festigkeit|Belastbarkeit|Lebensdauer,
          stärkerer|dickerer|breiterer|größerer Zahnfuß|Fuß|Zahn, größere Zahnfußdicke|Zahndicke,
          kleinere Fußspannung|Zahnfußspannung|Biegespannung, tragfähiger|belastbarer]
        en: [a stronger root, better strength|capacity, strength|capacity, higher strength|capacity|life,
          stronger|thicker|wider root|tooth|teeth|pinion, lower root|bending stress]
      - de: [höhere Flankentragfähigkeit, Flankentragfähigkeit|Grübchentragfähigkeit|Flankenfestigkeit,
          höhere Flankentragfähigkeit|Grübchentragfähigkeit|Flankenfestigkeit, kleinere Pressung|Flankenpressung]
        en: [a stronger flank, stronger flank, higher flank|pitting capacity|strength|resistance,
          lower contact|flank stress|pressure]
      - de: [Achsabstand anpassen, Achsabstand ändern|verändern|Änderung, Achsabstand|Wellenabstand|Achsenabstand]
        en: [fit a centre distance, change|vary centre|center distance, centre|center|axis|shaft distance]
      - de: [größere Überdeckung, bessere Überdeckung, Überdeckung,
          größere Überdeckung|Profilüberdeckung|Überdeckungsgrad, Laufruhe, leiser, weniger Geräusch]
        en: [a larger contact ratio, better contact ratio, contact ratio, larger contact ratio, larger overlap,
          quieter, less noise]
      - de: [weniger Gleiten, bessere Gleitverhältnisse|Gleiten, Gleiten|Gleitverhältnisse|Gleitgeschwindigkeit,
          weniger Gleiten|Gleitgeschwindigkeit|Verschleiß, besserer Wirkungsgrad]
        en: [less sliding, better sliding, sliding, less sliding|wear, better efficiency]
    wrong:
      - de: [Übersetzung, Modul, Grundkreis|Teilkreis, Übersetzung|Modul|Grundkreis|Teilkreis ändern]
        en: [change ratio|module, gear|transmission ratio, module, base|reference circle]
        hint:
          de: "Modul, Zähnezahlen und Übersetzung bleiben bei einer Verschiebung gleich."
          en: "A shift leaves module, tooth counts and ratio as they are."
      - de: [Unterschnitt erzeugen|herstellen, mehr Unterschnitt,
          Unterschnitt erzielen|erreichen|bekommen|ermöglichen|bewirken|erhalten]
        en: [create|cause|produce undercut, more undercut, get|achieve|allow|obtain|enable undercut]
      - de: [kleinere Tragfähigkeit|Festigkeit, schwächerer Zahnfuß]
        en: [lower capacity|strength, weaker root|teeth]
      - de: [kleinere Überdeckung]
        en: [smaller contact ratio]
    harmless: [anpassen|Anpassung|angepasst|einhalten|Einhaltung|einstellen|Einstellung|treffen|realisieren|vorgegeben,
      gegeben|bestimmt|gewünscht|genormt|gefordert|Ritzel|Zahn|Zahnfuß|Ziel|ausgleichen|Ausgleich|optimieren,
      spezifisch|günstig|Verzahnung|korrigieren, gleiche Übersetzung,
      adjust|adjustment|adapt|fit|match|meet|reach|hit|set|obtain|given|required|specified|prescribed|standard,
      desired|certain|specific|pinion|tooth|root|load|carrying|bending|balance|optimise|optimize|aim|lets]
    model:
      de: Unterschnitt vermeiden, die Tragfähigkeit erhöhen und einen vorgegebenen Achsabstand einhalten.
      en: To avoid undercut, to get a stronger root, and to fit a given centre distance.
    explanation:
      de: >-
        Eine positive Verschiebung vermeidet Unterschnitt und stärkt Fuß und Flanke, eine negative vergrößert die
        Profilüberdeckung. Mit der Summe der Faktoren trifft man einen vorgegebenen Achsabstand, und mit ihrer
        Aufteilung gleicht man das Gleiten an Ritzel und Rad aus.
      en: >-
        A positive shift avoids undercut and strengthens root and flank, and a negative one raises the contact
        ratio. The sum of the coefficients fits a given centre distance, and the way it is split balances the
        sliding on pinion and wheel.
  limits:
    kind: matching
    label: {de: "Was setzt der Verschiebung jeweils die Grenze?", en: "What limits the shift in each direction?"}
    columns:
      pointed: {de: spitze Zahnköpfe und zu kleine Überdeckung, en: pointed tips and too small a contact ratio}
      undercut: {de: Unterschnitt und zu dünne Zahnfüße, en: undercut and tooth roots that are too thin}
      base: {de: zu große Grundkreise und zu grobe Teilung, en: oversized base circles and too coarse a pitch}
      ratio: {de: falsche Übersetzung und zu kleiner Modul, en: a wrong ratio and too small a module}
    rows:
      - {label: {de: stark positive Verschiebung, en: Large positive shift}, key: pointed}
      - {label: {de: stark negative Verschiebung, en: Large negative shift}, key: undercut}
    explanation:
      de: >-
        Mit wachsendem $x$ laufen die beiden Flanken am Kopf zusammen, und die Eingriffsstrecke wird kürzer. Mit
        sinkendem $x$ dringt das Werkzeug tiefer ein und höhlt schließlich den Fuß aus. Grundkreis, Teilung,
        Modul und Übersetzung ändern sich nie.
      en: >-
        As $x$ grows, the two flanks converge at the tip and the path of contact gets shorter. As $x$ falls, the
        tool cuts deeper and finally hollows out the root. Base circle, pitch, module and ratio never change.
  practical_limit:
    kind: choice
    label:
      de: Die theoretische Grenzzähnezahl ist 17. Warum lässt man in der Praxis 14 Zähne zu?
      en: The theoretical least tooth count is 17. Why are 14 teeth allowed in practice?
    options:
      - label:
          de: Ein geringer Unterschnitt nimmt kaum Flanke weg, die im Eingriff gebraucht wird.
          en: Slight undercut removes hardly any flank that is in use during meshing.
        right: true
      - label:
          de: Die Zahl 14 setzt voraus, dass das Rad eine positive Profilverschiebung erhält.
          en: The number 14 assumes that the gear is given a positive profile shift.
        hint: {de: Beide Zahlen gelten für Nullräder., en: Both numbers are for unshifted gears.}
      - label:
          de: Ein Unterschnitt entsteht bei den üblichen kleinen Moduln erst unter 14 Zähnen.
          en: With the usual small modules, undercut only begins below 14 teeth.
        hint: {de: Die Grenzzähnezahl hängt nicht vom Modul ab., en: The least tooth count does not depend on the module.}
      - label:
          de: Ein geringer Unterschnitt verlängert die Eingriffsstrecke und stärkt so den Zahnfuß.
          en: Slight undercut lengthens the path of contact and so strengthens the root.
        hint: {de: Unterschnitt nimmt Werkstoff weg., en: Undercut takes material away.}
    explanation:
      de: >-
        Unter $2/\sin^2 20° \approx 17$ Zähnen beginnt der Unterschnitt. Bis etwa 14 Zähne trifft er nur ein kurzes
        Stück Evolvente am Grundkreis, auf das es im Eingriff praktisch nicht ankommt. Erst darunter muss man verschieben.
      en: >-
        Undercut begins below $2/\sin^2 20° \approx 17$ teeth. Down to about 14 teeth it only takes a short piece of
        involute at the base circle, which hardly matters in meshing. Only below that is a shift needed.
  pair_types:
    kind: table
    points: 2
    label: {de: "Welche Bedingung kennzeichnet jede Paarung?", en: "Which condition defines each kind of pair?"}
    columns:
      negative: $x_1 + x_2 < 0$
      none: $x_1 = x_2 = 0$
      opposite: $x_1 = -x_2 \neq 0$
      positive: $x_1 + x_2 > 0$
    rows:
      - {label: {de: V-Plus-Getriebe, en: V-plus pair}, key: positive}
      - {label: {de: V-Minus-Getriebe, en: V-minus pair}, key: negative}
      - {label: {de: V-Null-Getriebe, en: V-zero pair}, key: opposite}
      - {label: {de: Nullgetriebe, en: Zero pair}, key: none}
    explanation:
      de: >-
        Das V sagt, dass verschoben wird, und der Zusatz nennt das Vorzeichen der Summe. Null- und
        V-Null-Getriebe haben den Achsabstand $a_d = m\,(z_1 + z_2)/2$; bei V-Plus ist er größer, bei V-Minus kleiner.
      en: >-
        The V says that there is a shift, and the word after it gives the sign of the sum. Zero and V-zero pairs
        have the centre distance $a_d = m\,(z_1 + z_2)/2$; that of a V-plus pair is larger, and that of a V-minus pair smaller.
  centre_distance:
    kind: choice
    label:
      de: Warum ist $a_d + m\,(x_1 + x_2)$ nicht der Achsabstand, mit dem man ein V-Plus-Getriebe auslegt?
      en: Why is $a_d + m\,(x_1 + x_2)$ not the centre distance for which a V-plus pair is designed?
    options:
      - label:
          de: Die Flanken hätten dort Spiel; der Abstand folgt aus dem Betriebseingriffswinkel.
          en: The flanks would have backlash there; the distance follows from the operating pressure angle.
        right: true
      - label:
          de: Die Flanken würden dort klemmen; der Abstand folgt aus dem Betriebseingriffswinkel.
          en: The flanks would jam against each other there; the distance follows from the operating pressure angle.
        hint:
          de: Beide Räder berühren dort dasselbe Bezugsprofil, aber in verschiedenen Punkten.
          en: There both gears touch the same basic rack, but at different points.
      - label:
          de: Die Übersetzung wäre dort falsch; der Abstand folgt aus den beiden Zähnezahlen.
          en: The ratio would be wrong there; the distance follows from the two tooth counts alone.
        hint: {de: Evolventenräder behalten ihre Übersetzung bei jedem Abstand., en: Involute gears keep their ratio at any distance.}
      - label:
          de: Das Kopfspiel wäre dort aufgebraucht; der Abstand folgt aus den Kopfkreisen.
          en: The tip clearance would be used up there; the distance follows from the tip circles.
        hint: {de: Kopf- und Fußkreise wandern mit der Verschiebung., en: The tip and root circles move with the shift.}
    explanation:
      de: >-
        Bei diesem Abstand berühren beide Räder das gemeinsame Bezugsprofil, aber nicht einander. Spielfrei laufen
        sie erst etwas enger, bei $a = a_d\cos\alpha/\cos\alpha_w$. Dabei schrumpft das Kopfspiel, weshalb man die Köpfe oft kürzt.
      en: >-
        At that distance both gears touch the common basic rack, but not each other. They run without backlash
        only a little closer, at $a = a_d\cos\alpha/\cos\alpha_w$. That reduces the tip clearance, so the tips are often shortened.
