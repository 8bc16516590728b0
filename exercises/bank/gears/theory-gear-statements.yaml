format: 1
id: theory-gear-statements
topic: gears
title: {de: "Zahnräder: wahr oder falsch?", en: "Gears: true or false?"}
text:
  de: >-
    Es geht um Profilverschiebung und Zahnschäden an außenverzahnten Geradstirnrädern mit Evolventenflanken.
    Modul und Zähnezahl bleiben bei jedem Vergleich gleich, und die Zahnköpfe werden nicht gekürzt.
  en: >-
    These questions are about profile shift and tooth damage in external involute spur gears. Module and tooth
    count stay the same in every comparison, and the tips are not shortened.
shuffle: true
parts:
  tip_diameter:
    kind: true-false
    wordings:
      - claim:
          de: Bei einer positiven Profilverschiebung behält der Kopfkreis seinen Durchmesser.
          en: With a positive profile shift, the tip circle keeps its diameter.
        key: false
      - claim:
          de: Bei einer positiven Profilverschiebung wächst der Durchmesser des Kopfkreises.
          en: With a positive profile shift, the diameter of the tip circle grows.
        key: true
      - claim:
          de: Ein negativ verschobenes Rad hat einen kleineren Kopfkreis als ein Nullrad.
          en: A gear with a negative shift has a smaller tip circle than an unshifted one.
        key: true
      - claim:
          de: Ein positiv verschobenes Rad hat einen kleineren Kopfkreis als ein Nullrad.
          en: A gear with a positive shift has a smaller tip circle than an unshifted one.
        key: false
      - claim:
          de: Eine Profilverschiebung ändert den Kopfkreis, den Teilkreis aber nicht.
          en: A profile shift changes the tip circle, but not the reference circle.
        key: true
      - claim:
          de: Eine Profilverschiebung ändert den Teilkreis, den Kopfkreis aber nicht.
          en: A profile shift changes the reference circle, but not the tip circle.
        key: false
    explanation:
      de: >-
        Mit dem Werkzeug wandern Kopf- und Fußkreis um $x\,m$ nach außen oder innen: $d_a = d + 2\,m\,(1 + x)$.
        Der Teilkreis $d = m\,z$ hängt nur von Modul und Zähnezahl ab.
      en: >-
        The tip and root circles move out or in with the tool, by $x\,m$: $d_a = d + 2\,m\,(1 + x)$. The
        reference circle $d = m\,z$ depends only on module and tooth count.
  v_zero_distance:
    kind: true-false
    wordings:
      - claim:
          de: Ein V-Null-Getriebe hat denselben Achsabstand wie das Radpaar ohne Verschiebung.
          en: A V-zero pair has the same centre distance as the pair without any shift.
        key: true
      - claim:
          de: Ein V-Null-Getriebe hat einen größeren Achsabstand als das Radpaar ohne Verschiebung.
          en: A V-zero pair has a larger centre distance than the pair without any shift.
        key: false
      - claim:
          de: Mit $x_1 = 0{,}3$ und $x_2 = -0{,}3$ bleibt der spielfreie Achsabstand der des Nullgetriebes.
          en: With $x_1 = 0.3$ and $x_2 = -0.3$, the backlash-free centre distance stays that of the unshifted pair.
        key: true
      - claim:
          de: Mit $x_1 = 0{,}3$ und $x_2 = 0{,}3$ bleibt der spielfreie Achsabstand der des Nullgetriebes.
          en: With $x_1 = 0.3$ and $x_2 = 0.3$, the backlash-free centre distance stays that of the unshifted pair.
        key: false
      - claim:
          de: Wer ein Nullgetriebe durch ein V-Null-Getriebe ersetzt, muss die Wellen nicht versetzen.
          en: If a V-zero pair replaces an unshifted pair, the shafts need not be moved.
        key: true
      - claim:
          de: Wer ein Nullgetriebe durch ein V-Null-Getriebe ersetzt, kann den Achsabstand nicht beibehalten.
          en: If a V-zero pair replaces an unshifted pair, the centre distance cannot be kept.
        key: false
    explanation:
      de: >-
        Über den Achsabstand entscheidet die Summe $x_1 + x_2$. Im V-Null-Getriebe ist sie null: Was der eine
        Zahn auf dem Teilkreis dicker wird, wird der andere dünner. Die Teilkreise wälzen weiter aufeinander ab.
      en: >-
        The sum $x_1 + x_2$ decides the centre distance. In a V-zero pair it is zero: on the reference circle,
        one tooth loses the thickness that the other gains. The reference circles still roll on each other.
  root_loading:
    kind: true-false
    wordings:
      - claim:
          de: Treibt ein Ritzel sein einziges Gegenrad stets in derselben Richtung, ermüden seine Zahnfüße durch Wechselbiegung.
          en: If a pinion always drives its only mate in the same direction, its tooth roots fatigue in fully reversed bending.
        key: false
      - claim:
          de: Treibt ein Ritzel sein einziges Gegenrad stets in derselben Richtung, ermüden seine Zahnfüße durch Schwellbiegung.
          en: If a pinion always drives its only mate in the same direction, its tooth roots fatigue in pulsating bending.
        key: true
      - claim:
          de: Ein Zahn, der nur auf einer Flanke trägt, erfährt eine Biegespannung zwischen null und einem Höchstwert.
          en: A tooth that is loaded on one flank only sees a bending stress between zero and a peak value.
        key: true
      - claim:
          de: Ein Zahn, der nur auf einer Flanke trägt, erfährt bei konstantem Drehmoment eine ruhende Biegespannung.
          en: A tooth that is loaded on one flank only sees a static bending stress if the torque is constant.
        key: false
      - claim:
          de: Die Zähne eines Zwischenrades werden auch ohne Umkehr der Drehrichtung wechselnd gebogen.
          en: The teeth of an idler are bent back and forth even if the rotation is never reversed.
        key: true
      - claim:
          de: Die Zähne eines Zwischenrades werden ohne Umkehr der Drehrichtung nur nach einer Seite gebogen.
          en: The teeth of an idler are bent to one side only if the rotation is never reversed.
        key: false
    explanation:
      de: >-
        Ein Zahn trägt nur, solange er im Eingriff ist. Trägt immer dieselbe Flanke, schwillt die Fußspannung
        bei jeder Umdrehung von null auf ihren Höchstwert. Wechselnd wird sie erst, wenn beide Flanken tragen:
        bei Umkehr des Drehmoments oder am Zwischenrad, das auf einer Flanke getrieben wird und mit der anderen treibt.
      en: >-
        A tooth carries load only while it is in mesh. If the same flank always carries it, the root stress
        pulsates from zero to its peak once a turn. It is reversed only if both flanks are loaded: when the
        torque reverses, or in an idler, which is driven on one flank and drives with the other.
  root_strength:
    kind: true-false
    wordings:
      - claim:
          de: Eine mäßige positive Profilverschiebung erhöht die Zahnfußtragfähigkeit eines kleinen Ritzels.
          en: A moderate positive profile shift raises the root strength of a small pinion.
        key: true
      - claim:
          de: Eine mäßige negative Profilverschiebung erhöht die Zahnfußtragfähigkeit eines kleinen Ritzels.
          en: A moderate negative profile shift raises the root strength of a small pinion.
        key: false
      - claim:
          de: Durch eine positive Profilverschiebung wird der Zahn am Fuß dicker und am Kopf spitzer.
          en: A positive profile shift makes the tooth thicker at the root and more pointed at the tip.
        key: true
      - claim:
          de: Durch eine positive Profilverschiebung wird der Zahn am Fuß dünner und am Kopf breiter.
          en: A positive profile shift makes the tooth thinner at the root and broader at the tip.
        key: false
      - claim:
          de: Bei gleicher Zahnkraft steigt die Fußspannung eines kleinen Ritzels, wenn man es negativ verschiebt.
          en: At the same tooth force, the root stress of a small pinion rises if it is given a negative shift.
        key: true
      - claim:
          de: Bei gleicher Zahnkraft bleibt die Fußspannung eines kleinen Ritzels gleich, wenn man es negativ verschiebt.
          en: At the same tooth force, the root stress of a small pinion stays the same if it is given a negative shift.
        key: false
    explanation:
      de: >-
        Eine positive Verschiebung macht den Zahnfuß dicker und den Kopf spitzer, eine negative wirkt umgekehrt.
        Weil die Fußdicke quadratisch in das Widerstandsmoment eingeht, gewinnen gerade kleine Ritzel viel.
      en: >-
        A positive shift thickens the root and sharpens the tip, and a negative one does the opposite. The
        section modulus grows with the square of the root thickness, so small pinions in particular gain much.
  scuffing:
    kind: short-answer
    label: {de: "Wodurch kommt es zum Fressen der Zahnflanken?", en: "What causes tooth flanks to scuff?"}
    ideas:
      - de: [der Schmierfilm versagt, Öl reißt,
          Schmierfilm|Ölfilm hohe Temperatur|Pressung|Last|Belastung abreißt|reißt|versagt, Metall Metall,
          Schmierfilm|Ölfilm abreißt|zusammenbricht|zerreißt|Abreißen|Durchbruch,
          Schmierfilm|Ölfilm|Film|Schmierung versagt|Versagen|reißt|Abriss|abreißen|bricht|Zusammenbruch|fehlt|durchbrochen,
          Schmierfilmabriss|Schmierfilmversagen|Mangelschmierung|Schmierstoffmangel|Ölmangel|Trockenlauf,
          mangelnde|mangelhafte|fehlende Schmierung|Öl|Schmierstoff|Schmierfilm,
          kein Schmierfilm|Schmierung|Öl|Schmierstoff, metallischer Kontakt|Berührung,
          wenig|schlechte|dünner Schmierung|Schmierfilm|Ölfilm|Öl|Schmierstoff|Schmiermittel|geschmiert,
          unzureichende|ungenügende Schmierung|Schmierfilm|Ölfilm|geschmiert, nicht geschmiert,
          Schmierfilm|Ölfilm trägt|hält|reicht nicht, Mangel Schmierung|Öl|Schmierstoff|Schmiermittel,
          falscher|ungeeigneter Schmierstoff|Öl, Mischreibung|Festkörperreibung|Festkörperkontakt,
          Schmierfilm|Ölfilm zerstört|weggedrückt|verdrängt|unterbrochen|abgerissen,
          nicht genug|ausreichend|genügend Öl|Schmierung|Schmierstoff|geschmiert]
        en: [the lubricant film fails, metal metal, not enough oil|lubrication|lubricant,
          film|lubrication|lubricant fails|failure|breaks|breakdown|collapses|ruptures,
          lack|loss|starvation lubrication|lubricant|oil|film, no film|lubrication|lubricant|oil,
          metal|metallic contact, little|poor|thin lubrication|lubricant|lubricated|oil|film,
          insufficient|inadequate lubrication|lubricant|lubricated|oil|film, not lubricated,
          oil|film destroyed|squeezed|tears|lost|broken, running dry, wrong lubricant|oil,
          mixed|boundary friction|lubrication]
      - de: [die Flanken verschweißen, zu heiß, hohe Erwärmung|Reibungswärme,
          verschweißen|Verschweißung|Kaltverschweißung|Mikroverschweißung,
          hohe Gleitgeschwindigkeit|Flankentemperatur|Blitztemperatur|Temperatur, Überhitzung]
        en: [the flanks weld together, too hot, high sliding speed|velocity, seize, weld|welding|microwelding,
          high sliding|temperature, overheating]
    wrong:
      - de: [Ermüdung|Biegung|Zahnbruch|Dauerbruch, Korrosion|Rost]
        en: [fatigue|bending|fracture, corrosion|rust]
        hint:
          de: Fressen kann schon nach wenigen Lastwechseln auftreten.
          en: Scuffing can occur after only a few load cycles.
      - de: [viel Schmierung|Öl, dicker Schmierfilm, Schmierfilm versagt|reißt nicht]
        en: [much oil|lubrication, thick film, film not fail|break]
    harmless: [Flanke|Zahnflanke|Zähne|Oberfläche|Rauheitsspitzen|örtlich|lokal|kurzzeitig|zusammen|miteinander,
      aufeinander|reibt|reiben|berühren|gleiten|schnell|direkt|entsteht|Ursache|Öl|Schmierstoff|auseinander,
      gerissen|losgerissen|Überlast|unter|Kontakt,
      hohe Pressung|Flankenpressung|Last|Belastung|Druck|Drehzahl|Geschwindigkeit|Flächenpressung,
      flank|tooth|teeth|surface|asperities|local|locally|together|down|oil|lubricant,
      lubricating|caused|occurs|slide|fast|direct|tear|torn|apart|under|contact|other|rub, high pressure|load|speed,
      under load|pressure, unter Last]
    connected: true
    model:
      de: Der Schmierfilm versagt dort, wo die Flanken schnell aufeinander gleiten.
      en: The lubricant film fails where the flanks slide fast on each other.
    explanation:
      de: >-
        Bei hoher Pressung und schnellem Gleiten wird das Öl so heiß, dass der Schmierfilm versagt. Die Flanken
        verschweißen örtlich und reißen wieder auseinander. Gefährdet sind Kopf und Fuß, denn dort ist das Gleiten am stärksten.
      en: >-
        Under high pressure and fast sliding the oil gets so hot that its film fails. The flanks weld together
        in spots and are torn apart again. Tip and root are at risk, because sliding is fastest there.
  pitting:
    kind: choice
    label: {de: "Wo entstehen Grübchen bevorzugt?", en: "Where does pitting mostly appear?"}
    options:
      - label:
          de: auf den Zahnflanken, am Wälzkreis und etwas unterhalb davon
          en: on the loaded tooth flanks, at and below the pitch circle
        right: true
      - label:
          de: auf den Flanken, unmittelbar unterhalb der Kopfkante
          en: on the flanks, immediately below the edge of the tip
        hint: {de: Dort drohen eher Fressspuren., en: Scuffing marks are the likelier damage there.}
      - label:
          de: in der Fußausrundung, auf der Zugseite des Zahns
          en: in the root fillet, on the tooth's tension side
        hint: {de: Dort beginnt der Zahnbruch., en: That is where a tooth fracture starts.}
      - label:
          de: auf den Stirnseiten, in der Höhe des Teilkreises
          en: on the end faces, level with the reference circle
        hint: {de: Grübchen entstehen durch Pressung., en: Pitting comes from contact pressure.}
    explanation:
      de: >-
        Grübchen sind Ermüdungsausbrüche durch die wiederholte Hertzsche Pressung. Nahe dem Wälzkreis trägt ein
        Zahnpaar allein, und unterhalb davon sind Gleiten und Rollen einander entgegengerichtet, was Anrisse fördert.
      en: >-
        Pits are pieces broken out by fatigue under repeated Hertzian pressure. Near the pitch circle a single
        pair of teeth carries the load, and below it sliding and rolling are opposed, which promotes cracks.
