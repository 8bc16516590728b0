# Model-labelled answers, one a line. `test_short_answers.py` says what each label demands.
- asked_in: [theory-fatigue-factors/raise_safety]
  right: |
    größerer Durchmesser, größere Radien, Oberfläche polieren
    Kerben entschärfen, Kugelstrahlen, festerer Werkstoff
    Man kann die Welle dicker machen, die Übergänge ausrunden und die Randschicht härten.
    geringere Rauheit, Druckeigenspannungen einbringen, Mittelspannung senken
    Entlastungskerben, Nitrieren, Querschnitt vergrößern
    Kerbwirkung verringern, bessere Oberfläche, Belastung reduzieren
    scharfe Kerben vermeiden, glattere Oberfäche, Werkstoff mit höherer Festigkeit
    bigger diameter, shot peening, smoother surface
    Use larger fillet radii, polish the surface and choose a stronger steel.
    reduce stress concentrations, case hardening, lower the mean stress
    avoid sharp notches; better surface finish; thicker shaft
    Wellendurchmesser erhöhen, Kerben vermeiden, Oberfläche schleifen
    größere Übergangsradien, Oberflächenhärtung, hochwertigeren Stahl verwenden
    Rautiefe reduzieren; Absätze ausrunden; Festwalzen
    increase the shaft diameter, grind the surface, add relief grooves
    Welle dicker, Freistiche statt scharfer Absätze, Oberfläche kugelstrahlen
    make it thicker, round off the shoulders, polish it
  half: |
    polieren, schleifen, glattere Oberfläche
    größerer Durchmesser, kleinere Radien, rauere Oberfläche
    polish, smaller diameter, sharper notches
  wrong: |
    kleinerer Durchmesser, schärfere Kerben, rauere Oberfläche
    nicht härten, nicht polieren
    höhere Mittelspannung, Zugeigenspannungen
    höhere Drehzahl, mehr Öl
    thinner shaft, smaller radius, rougher surface
    higher mean stress and tensile residual stress
    Welle Lager polieren Zahn Öl härten Feder Modul Kugelstrahlen Schraube Nabe Winkel
    Durchmesser verringern, Radien verkleinern, Rauheit erhöhen
    more notches, higher load, weaker steel
    Kerben einbringen, Oberfläche aufrauen, Welle dünner machen
- asked_in: [theory-fatigue-factors/total_factor]
  right: |
    Kerbwirkung, Größe, Rauheit
    Kerbwirkungszahl, geometrischer Größeneinfluss, Oberflächenverfestigung
    Es gehen die Form der Kerbe, der Durchmesser und die Oberflächengüte ein.
    beta, K_2, K_F
    K2, KV, Kerbwirkungszahl
    Rautiefe, Bauteilgrösse, Beanspruchungsart
    notch effect, size, surface roughness
    The notch factor, the diameter of the part and any surface hardening.
    stress concentration, surface finish, type of loading
  half: |
    Rauheit, Rautiefe, Oberflächengüte
    Kerbwirkung, Mittelspannung, Drehzahl
    size, diameter, temperature
  wrong: |
    Mittelspannung, Drehzahl, Sicherheit
    Temperatur, Korrosion, Schmierung
    weder Kerbe noch Größe noch Rauheit
    mean stress, speed, torque
- asked_in: [theory-fatigue-factors/limits, shaft-fatigue-safety/limits]
  right: |
    nur Stahl, keine Korrosion, -40 bis 150 °C
    keine Schweißnähte, kein Knicken, nur Stähle
    Die Temperatur darf 150 °C nicht überschreiten, die Welle muss aus Stahl sein und darf nicht korrodieren.
    Sie gilt nicht für geschweißte Wellen, nicht bei Korrosion und nicht bei dominierendem Querkraftschub.
    Stahl, Temperaturbereich, korrosionsfreie Umgebung
    Werkstoff Stahl; max. 150 Grad; ungeschweißt
    Querkraftschub darf nicht überwiegen, keine Knickung, keine Korosion
    nur für Wellen und Achsen, nur Stahl, keine hohen Temperaturen
    steel only, no welds, no corrosion
    keine Korrosion, Stahl oder Stahllegierung, bis 150 °C
    The temperature must not exceed 150 °C, the shaft must be steel and it must not buckle.
    not for welded parts, no corrosive environment, -40 to +150 °C
    only steels; no dominant transverse shear; no bukling
    Temperaturen zwischen -40°C und 150°C, korrosionsfreie Umgebung, nur Stahlwellen
    Gilt nur für Stähle. Schweißnähte sind ausgeschlossen. Korrosion wird nicht berücksichtigt.
    Es darf keine Korrosion auftreten, die Temperatur darf nicht über 150 °C liegen, kein Ausknicken
    made of steel, not corroded, below 150 °C
    It does not cover welded shafts, corrosion or materials other than steel.
    nur Stahlwerkstoffe, Einsatz bis höchstens 150°C, keine geschweißten Bauteile
    Only valid for steel shafts, in a non-corrosive atmosphere and without buckling.
  half: |
    Stahl, Stähle, nur Stahlwellen
    nur Aluminium, keine Korrosion, kein Knicken
    no corrosion, no rust, corrosion-free
  wrong: |
    nur Aluminium, nur ruhende Last, nur Hohlwellen
    gilt nicht für Stahl
    nur für geschweißte Wellen
    nur bei Korrosion
    only for cast iron and plastics
    not for steel, only for welded shafts
    Zahn Stahl Feder Öl Temperatur Modul Lager Korrosion Schraube Winkel Nabe
    nicht für Stahl, nur über 150 °C, nur mit Korrosion
    Die Welle muss geschweißt sein und muss korrodieren.
- asked_in: [shaft-overhung-reactions/next_steps]
  right: |
    Durchmesser abschätzen, Vergleichsspannung berechnen
    Kerbstellen suchen und dort die Spannungen bestimmen
    Zuerst wird die Welle gestaltet, dann wird die Sicherheit berechnet.
    Widerstandsmomente berechnen, Biege- und Torsionsspannung ermitteln
    kritischen Querschnitt bestimmen, mit der zulässigen Spannung vergleichen
    Vergleichspannung nach Mises, Kerbwirkung berücksichtigen
    estimate the diameter, compute the von Mises stress
    Find the notches and calculate the safety factor there.
    work out the stresses and compare them with the yield strength
  half: |
    Vergleichsspannung, Mises
    Durchmesser wählen, lackieren
  wrong: |
    Lagerkräfte berechnen, freischneiden
    Öl wählen, Dichtung wählen
    keine Vergleichsspannung, keine Kerben
    draw the free body diagram, find the bearing reactions
- asked_in: [hub-press-fit-axial-force/joining]
  right: |
    Nabe erwärmen, Welle kühlen
    Einpressen und Aufschrumpfen
    Längspressverband, Querpressverband
    Man erhitzt das Außenteil oder kühlt das Innenteil mit flüssigem Stickstoff ab.
    Nabe erwärmen und auf die Welle schieben; Welle abkühlen und in die Nabe stecken
    Welle kühlen Nabe erwärmen
    Drucköl, Schrumfen
    thermisch fügen oder mit einer Presse
    die erwärmte Nabe auf die Welle schieben, Ölpressverband
    heat the hub, cool the shaft
    shrink fitting and pressing in
    Cool the shaft in liquid nitrogen or use oil injection.
    heating the ring or freezing the shaft
    Erwärmen der Nabe oder Abkühlen der Welle
    Längseinpressen mit einer Presse, Schrumpfen durch Erwärmung der Nabe
    Die Nabe wird erhitzt, damit sie über die Welle passt. Oder man presst sie kalt auf.
    Nabe im Ofen erwärmen, Welle mit Trockeneis kühlen
    Press the shaft into the cold hub, or heat the hub so that it slides over the shaft.
    shrink fit, expansion fit
    Nabe induktiv erwärmen oder beide Teile hydraulisch zusammenpressen
    freeze the shaft with liquid nitrogen / push it in with a press
  half: |
    Nabe erwärmen, aufschrumpfen
    Welle erwärmen, einpressen
    heat the hub, heat the shaft
  wrong: |
    Welle erwärmen, Nabe kühlen
    Die Welle wird erhitzt und die Nabe abgekühlt.
    Innenteil erwärmen, Außenteil abkühlen
    heiße Welle, kalte Nabe
    schweißen, kleben
    nicht erwärmen, nicht kühlen
    heat the shaft, cool the hub
    Cool the ring and warm up the shaft.
    welding or a parallel key
    Erwärmen der Welle oder Abkühlen der Nabe
    Welle im Ofen erwärmen, Nabe mit Trockeneis kühlen
    I would heat the shaft and freeze the hub.
    Die Nabe kommt in den Gefrierschrank und die Welle wird erwärmt.
- asked_in: [bearing-life-interpolation/other_arrangement]
  right: |
    O-Anordnung
    Angestellte Lagerung (X oder O)
    Schwimmende Lagerung
    Stützlagerung in X-Anordnung
    angestelte Lagerung
    back-to-back arrangement
    Two tapered roller bearings in O
    floating arrangement
  wrong: |
    Fest-Los-Lagerung
    Gleitlager
    keine angestellte Lagerung
    locating and floating bearing
    use more grease
    Schwimmende Lagerung in O-Anordnung
- asked_in: [bearing-life-interpolation/other_bearing]
  right: |
    Zweireihiges Schrägkugellager
    Kegelrollenlagerpaar
    Man nimmt zwei Kegelrollenlager.
    Schrägkugelager paarweise
    paired tapered roller bearings
    A four-point bearing
    double row angular contact ball bearing
  wrong: |
    Nadellager
    Zylinderrollenlager NU
    kein Kegelrollenlager
    needle bearing
    Vierpunktlager, das Gehäuse muss rosa lackiert werden
- asked_in: [bearing-life-interpolation/bearing_change]
  right: |
    mehr Bauraum
    Das Spiel muss eingestellt werden.
    Der Lagersitz muss angepasst werden.
    Die Konstruktion wird teurer.
    The housing has to be changed.
    it costs more
  wrong: |
    Das Gehäuse muss rosa lackiert werden.
    weniger Bauraum
    Es ändert sich nichts.
    the housing
- asked_in: [gearbox-bearing-life/bearing_data]
  right: |
    Bezeichnung, Lebensdauer
    Lagertyp und dynamische Tragzahl
    C und L10h
    Innendurchmesser, Außendurchmesser, Tragzahl
    Zu jedem Lager gehören das Kurzzeichen und die erreichte Lebensdauer.
    Lebendauer, Drehzahl
    designation and life
    bearing number, load rating
    the bore and the load
  half: |
    Lebensdauer, Betriebsstunden
    life, lifetime
  wrong: |
    Farbe, Modul
    Zähnezahl, Schrägungswinkel
    colour and module
- asked_in: [theory-spring-types/disc_springs]
  right: |
    kleiner Bauraum
    Sie nehmen auf kleinem Raum große Kräfte auf.
    beliebig kombinierbar
    Dämpfung durch Reibung
    Sie sind kompakter als Schraubenfedern.
    Kennlinie durch Schichtung veränderbar
    They take high loads in a small space.
    can be stacked
  wrong: |
    großer Federweg
    teuer
    kleiner Federweg
    Schraubenfedern sind kompakter.
    long travel
    no friction
- asked_in: [theory-spring-types/disc_drawback]
  right: |
    Sie haben nur einen geringen Federweg.
    Sie müssen geführt werden.
    aufwendige Herstelung
    Hysterese durch Reibung
    friction between the discs
    They cost more.
  wrong: |
    kompakt
    hohe Kräfte
    keine Reibung
    nicht stapelbar
    low force
    large deflection
