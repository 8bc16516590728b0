# Model-labelled answers, one a line. `test_short_answers.py` says what each label demands.
- asked_in: [theory-gear-statements/scuffing]
  right: |
    Schmierfilmabriss
    Der Schmierfilm reißt ab, sodass Metall auf Metall reibt.
    Mangelschmierung
    zu wenig Öl bei hoher Gleitgeschwindigkeit
    Versagen des Schmierfilms durch hohe Temperatur und Pressung
    unzureichende Schmierung
    Die Flanken werden nicht ausreichend geschmiert und verschweißen.
    Ölfilm bricht zusamen
    schlechte Schmierung
    Der Schmierfilm trägt nicht mehr.
    lubricant film breakdown
    The oil film fails where sliding is high, so the flanks weld together.
    not enough lubrication
    insufficient lubricaton
    metal-to-metal contact
    Zusammenbruch des Schmierfilms bei großer Last und Gleitgeschwindigkeit
    Wenn zwischen den Flanken kein Öl mehr ist, verschweißen sie.
    Das Öl wird zu heiß und der Film reißt.
    When the lubricant can no longer separate the flanks.
    high sliding speed and pressure destroy the oil film
    Wenn der Ölfilm zwischen den Zähnen durch Überlast abreißt
    Too little lubricant at high sliding speeds makes the metal seize.
  wrong: |
    zu viel Schmierung
    Der Schmierfilm versagt nicht.
    Ermüdung durch Biegung
    Korrosion
    zu dicker Schmierfilm
    bending fatigue at the root
    too much oil
    the film does not break down
    Zahn Öl Modul Film Winkel Bruch Kopf Versagen Fuß Rad Welle
    durch gute Schmierung
    niedrige Temperatur und langsames Gleiten
    a stable oil film
    Wasser im Getriebe lässt die Flanken rosten
- asked_in: [theory-profile-shift-reasons/reasons]
  right: |
    Unterschnitt vermeiden, Achsabstand anpassen, Tragfähigkeit erhöhen
    1. kein Unterschnitt 2. stärkerer Zahnfuß 3. vorgegebener Achsabstand
    Man verhindert Unterschnitt bei kleinen Zähnezahlen, erhöht die Zahnfußfestigkeit und kann einen bestimmten Achsabstand erreichen.
    Vermeidung von Unterschnit, bessere Gleitverhältnisse, größere Überdeckung
    Unterschnitt, Achsabstand, Tragfähigkeit
    - höhere Flankentragfähigkeit\n- Achsabstandsanpassung\n- kleinere Zähnezahlen möglich
    Zahnfuß dicker machen, Achsabstand einstellen, Überdeckungsgrad erhöhen
    avoid undercut, fit centre distance, stronger teeth
    It prevents undercutting, increases the load capacity and lets you adjust the center distance.
    no undercut; higher contact ratio; balanced specific sliding
    match a given centre distance, strenghten the root, reduce sliding
    Achsabstand bei gleicher Übersetzung anpassen, Unterschnitt verhindern, Fußtragfähigkeit steigern
    Anpassung an einen vorgegebenen Achsabstand; Erhöhung der Tragfähigkeit; Vermeiden von Unterschnitt bei kleinen Zähnezahlen
    um Unterschnitt zu vermeiden, um den Zahnfuß zu verstärken und um den Achsabstand zu ändern
    To prevent undercut with few teeth, to make the root thicker and to reach a required centre distance.
    Unterschnitt bei kleinen Ritzeln verhindern, Zahnfuß verstärken, genormten Achsabstand treffen
    get rid of undercut, make the teeth stronger, hit a standard center distance
  half: |
    Unterschnitt vermeiden, kein Unterschnitt, weniger Unterschnitt
    Achsabstand anpassen, Übersetzung ändern, Modul ändern
    avoid undercut, weaker root, smaller contact ratio
  wrong: |
    Unterschnitt erzeugen, Tragfähigkeit senken, Überdeckung verkleinern
    Übersetzung ändern, Modul vergrößern, Grundkreis ändern
    mehr Unterschnitt, schwächerer Zahnfuß
    change the ratio, change the module
    to create undercut and weaken the root
    Modul Winkel Unterschnitt Öl Kopf Achsabstand Breite Gleiten Härte Rad Welle Lager
    geringere Tragfähigkeit, mehr Gleiten, mehr Lärm
    it has no effect on the centre distance or the strength
- asked_in: [theory-undercut-and-contact/avoid_undercut, gear-contact-ratio/avoid_undercut]
  right: |
    V-Null-Verzahnung, Schrägverzahnung
    Profilverschiebung und kleinerer Modul
    Ritzel positiv, Rad negativ verschieben; Eingriffswinkel erhöhen
    Man kann den Modul verkleinern und die Zähnezahlen erhöhen oder eine Schrägverzahnung verwenden.
    positive Profilverschiebung am Ritzel und negative Profilverschiebung am Rad, mehr Zähne
    Profilverschibung, schräg verzahnen
    x1 = -x2, größerer Eingriffswinkel
    profile shift, helical gears
    Use a V-zero pair or a larger pressure angle.
    more teeth with a smaller module; positive shift on the pinion and negative shift on the wheel
    V-zero gearing and a finer module
    increase the number of teeth, use helical teeth
    Modul kleiner wählen (dadurch mehr Zähne), V-Null-Getriebe
    Positive Profilverschiebung beim Ritzel, negative beim Rad. Schrägverzahnung.
    größeren Eingriffswinkel wählen, z.B. 25°, oder schrägverzahnen
    Shift the pinion positively and the gear negatively by the same amount; reduce the module.
    Zähnezahl beider Räder erhöhen bei kleinerem Modul; V-Null-Verschiebung
  half: |
    kleinerer Modul, mehr Zähne
    Schrägverzahnung, größerer Modul
    helical teeth, helical gears
    negative Profilverschiebung am Ritzel, Schrägverzahnung
  wrong: |
    größerer Modul, weniger Zähne
    kleinerer Eingriffswinkel und breitere Zähne
    keine Profilverschiebung, keine Schrägverzahnung
    Ritzel negativ verschieben
    härten und besser schmieren
    negative shift on the pinion, smaller pressure angle
    fewer teeth, wider face
    increase the centre distance
    Modul vergrößern, Zähnezahl verringern
    Rad positiv, Ritzel negativ verschieben
    use spur teeth and a bigger module
    Den Modul erhöhen und den Eingriffswinkel senken
- asked_in: [theory-helical-gears/advantages, gear-coaxial-helical/helical_or_spur, gear-helical-three-wheel/helical_or_spur]
  right: |
    leiser, höhere Tragfähigkeit
    ruhigerer Lauf und höhere Drehzahlen möglich
    Durch den allmählichen Eingriff laufen sie leiser und können größere Kräfte übertragen.
    größere Überdeckung, geringere Geräuschentwicklung
    + laufruhig + belastbarer
    Laufruhe, Tragfähigkeit
    weniger Lärm, höhere Drehmomnte übertragbar
    Es sind mehrere Zähne gleichzeitig im Eingriff und die Grenzzähnezahl ist kleiner.
    quieter, can carry more load
    They run more smoothly and are suitable for higher speeds.
    less vibration, higher contact ratio
    lower noise and can transmit more torque
    quiter, stronger
    Geräuschärmer und tragfähiger als Geradverzahnung
    weicherer Eingriff, höhere Leistungen
    hohe Laufruhe, für hohe Umfangsgeschwindigkeiten geeignet
    Less noise because the teeth engage gradually; more teeth share the load.
  half: |
    leiser, geräuschärmer, weniger Lärm
    leiser, billiger
    quieter, no axial force
  wrong: |
    lauter, geringere Tragfähigkeit
    keine Axialkräfte, einfacher herzustellen
    nicht leiser und nicht belastbarer
    höherer Wirkungsgrad, günstiger
    Axialkräfte, teurer
    cheaper, more efficient
    noisier and weaker
    Geradverzahnung ist leiser und tragfähiger
    spur gears are quieter and stronger
    mehr Geräusche, niedrigere Drehzahlen
- asked_in: [theory-helical-gears/drawbacks, gear-coaxial-helical/helical_drawbacks, gear-helical-three-wheel/helical_drawbacks]
  right: |
    Axialkräfte, teurer
    Es entstehen Axialkräfte und der Wirkungsgrad ist etwas schlechter.
    - Axialschub - aufwendigere Fertigung
    höhere Reibungsverluste, empfindlich gegen Fertigungsfehler
    axiale Belastung der Lager, schwieriger herzustellen
    Axialkraft, Kosten
    Axialkarft und mehr Reibung
    axial thrust, more expensive to make
    They produce an axial force and are less efficient.
    more friction loss, sensitive to manufacturing errors
    need thrust bearings, harder to manufacture
    zusätzliche Axialkräfte, die die Lager aufnehmen müssen; höhere Herstellkosten
    Die Lager müssen axiale Kräfte aufnehmen, etwas geringerer Wirkungsgrad
    extra axial load on the bearings and slightly lower efficiency
  half: |
    Axialkraft, Axialschub
    Axialkräfte, lauter
    axial force and more noise
  wrong: |
    keine Axialkräfte, billiger
    lauter, geringere Tragfähigkeit
    leiser, höhere Tragfähigkeit
    höherer Wirkungsgrad, weniger Reibung
    noisy and weak
    no thrust, lower cost
    geringere Axialkraft, geringere Kosten
    Geradverzahnung ist teurer und hat Axialkräfte
- asked_in: [gear-contact-ratio/why_above_one]
  right: |
    Die Bewegung würde nicht gleichmäßig übertragen.
    Es muss immer mindestens ein Zahnpaar im Eingriff sein.
    Sonst wäre zeitweise kein Zahn im Eingriff und es gäbe Stöße.
    ruckartiger Lauf
    Die Kraftübertragung wird unterbrochen.
    Das nächste Zahnpaar greift zu spät ein.
    Die Zähne verlieren den Kontakt und schlagen aufeinander.
    damit die Drehung nicht unterbrochen wird
    keine kontinuierliche Kraftübertragung
    Die Überdeckung darf 1 nicht unterschreiten, sonst ruckelt es.
    The motion would not be transmitted smoothly.
    At least one pair of teeth must always be in contact.
    the teeth would lose contact and knock
    jerky, noisy running
    One pair would leave before the next engages.
    Bei einer Überdeckung unter 1 ist nicht immer ein Zahnpaar im Eingriff.
    Die Überdeckung muss größer als 1 sein, damit immer ein Zahn im Eingriff ist.
    Es käme zu Unterbrechungen im Eingriff und zu Stößen.
    Below 1 there would be moments with no teeth in contact.
    the drive would not be continuous
    Ein Zahn wäre schon aus dem Eingriff, bevor der nächste greift.
    There would be gaps in the transmission of force.
  wrong: |
    Die Zähne würden klemmen.
    Es entsteht Unterschnitt.
    Die Übersetzung wird größer.
    Der Lauf würde gleichmäßiger.
    Es wären zu viele Zähne im Eingriff.
    nichts
    The gears would jam.
    It would run more smoothly.
    the teeth would be undercut
    Es gäbe keine Stöße.
    There would be less noise.
- asked_in: [gear-countershaft-profile-shift/split_reason]
  right: |
    Unterschnitt vermeiden
    Das kleine Rad ist unterschnittgefährdet.
    Das Ritzel hat den schwächeren Zahnfuß.
    damit das Ritzel nicht unterschnitten wird
    Das Ritzel wird stärker belastet und so tragfähiger.
    höhere Zahnfußfestigkeit am Ritzel
    Rad 3 hat weniger Zähne.
    to avoid undercut on the pinion
    The small gear has the weaker tooth root.
    it strengthens the pinion
    balances the specific sliding
    Weil das kleinere Rad eher zu Unterschnitt neigt.
    Der Zahnfuß des Ritzels wird dadurch dicker.
    the pinion has few teeth and would otherwise be undercut
  wrong: |
    um Unterschnitt zu erzeugen
    Das große Rad ist unterschnittgefährdet.
    damit die Übersetzung stimmt
    Es ist billiger.
    to create undercut
    to weaken the pinion's root
    it changes the ratio
    Der Zahnfuß des Ritzels soll dünner werden.
    Banane Unterschnitt Auto Haus
- asked_in: [gear-root-form-factor/combines]
  right: |
    Hebelarm, Zahnfußdicke, Modul
    h_Fa, s_Fn, m
    Biegehebelarm, Zahndicke am Fuß und Kraftangriffswinkel
    Er enthält den Hebelarm der Kraft, die Dicke des Zahnfußes und den Eingriffswinkel.
    Hebelarm, Zahnfussdike, Faktor 6
    lever arm, root thickness, module
    hFa, sFn and the pressure angle
    The bending arm, the thickness of the tooth at its root and the angle of the load.
  half: |
    Hebelarm, Hebel, Biegehebelarm
    Modul, Zahnbreite, Umfangskraft
    lever arm, contact ratio, notch
  wrong: |
    Überdeckungsfaktor, Schrägenfaktor, Kerbwirkung
    Zahnbreite, Umfangskraft, Werkstoff
    Y_FS, Y_eps, Y_beta
    force, face width, speed
    neither lever arm nor thickness nor module
- asked_in: [gear-root-form-factor/depends_on]
  right: |
    Zähnezahl, Profilverschiebung
    z und x
    Er hängt von der Ersatzzähnezahl und vom Profilverschiebungsfaktor ab.
    Anzahl der Zähne, Bezugsprofil
    Zähnezahl und Profilverschiebung, nicht vom Modul
    Zähnzahl, Eingrifswinkel
    number of teeth and profile shift
    It depends on the tooth count and the pressure angle, but not on the module.
    z, x
    the tooth count and the profile shift; not on module, width or load
    von der Zahl der Zähne und dem Verschiebungsfaktor x
  half: |
    Zähnezahl, Modul
    tooth count, number of teeth
  wrong: |
    Modul und Zahnbreite
    nicht von Zähnezahl oder Profilverschiebung
    Drehzahl, Werkstoff
    module, torque
    speed and lubrication
    vom Drehmoment und von der Breite
- asked_in: [gearbox-modules-and-centre-distances/narrower_wheel, gearbox-design/narrower_wheel]
  right: |
    Ausgleich von Einbautoleranzen
    Damit auch bei axialem Versatz die ganze Zahnbreite trägt.
    damit das Rad immer auf voller Breite im Eingriff ist
    Das kleinere Rad breiter zu machen kostet weniger Material.
    Montageungenauigkeiten ausgleichen
    weil die Räder axial nie genau fluchten
    Toleranzausgleich
    to allow for axial misalignment
    So that the whole face width is always in contact.
    assembly tolerences
    it is cheaper to widen the small gear
  wrong: |
    damit die Übersetzung größer wird
    damit nicht die volle Breite trägt
    um Unterschnitt zu vermeiden
    weil es teurer ist
    to change the ratio
    to reduce the axial force
    it looks better
- asked_in: [gearbox-modules-and-centre-distances/closing_the_gap, gearbox-design/closing_the_gap]
  right: |
    Profilverschiebung
    Man verschiebt das Profil einer Stufe.
    durch eine V-Plus- oder V-Minus-Verzahnung
    Profilverschiebeung
    mit Profilverschiebung, ohne den Modul zu ändern
    profile shift
    By shifting the profiles of one pair.
    addendum modification
    profile shifting
  wrong: |
    keine Profilverschiebung
    Modul ändern
    Zahnbreite vergrößern
    mit einem Zwischenrad
    V-Null-Getriebe
    change the helix angle
    without profile shift
    move the bearings
- asked_in: [gearbox-profile-shift-and-contact-ratios/shifted_stage, gearbox-design/shifted_stage]
  right: |
    geringeres Drehmoment
    In Stufe 1 sind die Kräfte kleiner.
    Stufe 2 ist höher belastet.
    Die erste Stufe wird nicht so stark belastet.
    Weil das Moment in der ersten Stufe kleiner ist als in der zweiten.
    Stufe 1 hat ein kleineres Drehmoment, Stufe 2 ein größeres Drehmoment.
    kleineres Drehmomnet
    lower torque in stage 1
    The second stage carries the higher load.
    Stage 1 is less heavily loaded.
    The torque is smaller there than in stage 2.
    Stufe 2 überträgt ein größeres Drehmoment als Stufe 1.
    In der ersten Stufe ist die Drehzahl höher und das Drehmoment niedriger.
    Because the forces in stage 1 are lower than in stage 2.
    Dort wirkt noch das niedrige Motormoment.
  wrong: |
    Stufe 1 hat das größere Drehmoment.
    Stufe 2 hat das kleinere Drehmoment.
    Die zweite Stufe ist weniger belastet.
    weil es billiger ist
    Stage 2 carries the smaller torque.
    higher torque in stage 1
    The first stage is more heavily loaded.
    Stufe 1 überträgt ein größeres Drehmoment als Stufe 2.
    In Stufe 2 sind die Kräfte kleiner als in Stufe 1.
    The load in the second stage is lower.
    Because the first stage has to carry more torque.
- asked_in: [gearbox-profile-shift-and-contact-ratios/gear_data]
  right: |
    Zähnezahl, Modul, Teilkreisdurchmesser
    z, m, d
    z, m_n, x, d_a, d_f
    Kopfkreis, Fußkreis und Grundkreis
    Kopf-, Fuß- und Teilkreisdurchmesser
    In die Tabelle gehören der Modul, die Zahnbreite und der Schrägungswinkel.
    Zähnezahl, Modul, Werkstoff, Qualität
    number of teeth, module, face width
    tip, root and pitch diameter
    helix angle, presure angle, profile shift
  half: |
    Modul, Normalmodul, Stirnmodul
    module, colour, price
  wrong: |
    Farbe, Preis, Gewicht
    Lagerlebensdauer, Ölmenge, Passfederlänge
    price, weight, supplier
