# Model-labelled answers, by question and by the status and share of the points that they must get.
helical:
  correct 1:
    - leiser, höhere Drehzahlen
    - Laufruhiger und höhere Tragfaehigkeit
    - "1. geringere Geräuschentwicklung 2. größere Belastbarkeit"
    - "- geräuscharm\n- für hohe Drehzahlen geeignet"
    - WENIGER LAERM; DREHZAHL HOEHER
    - Sie sind nicht nur leiser, sondern auch für höhere Drehzahlen geeignet.
    - höhere Drehzahlen und Lasten
    - Drehzahl und Tragfähigkeit steigen
    - Die Laufgeräusche werden reduziert und die Tragfähigkeit wird erhöht
    - leisser, höhere Tragfähigket
    - ruhiger Lauf, hochbelastbar
    - viel weniger Geräusche / bessere Tragfähigkeit
    - keine Geräusche, höhre Drehzahl
    - leiser als Geradverzahnung, höhere Last ohne Mehrgewicht
    - quieter, stronger
    - They make less noise and can carry higher loads.
    - smoother running & increased load capacity
    - low-noise, high-speed
    - quiter and higer speeds
    - reduces the noise, höhere Drehzahl
    - leiser, höhere Drehzahl, höhere Last
  partial 0.5:
    - leiser
    - leiser, ruhiger, weniger Geräusche
    - quieter and leiser
    - nicht leiser, höhere Drehzahl
    - leiser, niedrigere Drehzahl
    - leiser und billiger
    - quiet, no axial force
    - "Vorteile der Schrägverzahnung: leiser"
  partial 0.67:
    - leiser, billiger, höhere Drehzahl
  wrong 0:
    - nicht leiser
    - mehr Lärm, geringere Tragfähigkeit
    - weder leiser noch ruhiger
    - not quieter or smoother
    - they aren't stronger
    - unruhig
    - billiger, keine Axialkräfte
    - höhere Drehzahl, niedrigere Drehzahl
    - keine Ahnung
    - I don't know
    - "???"
  review 0.5:
    - leiser, größere Überdeckung
    - leiser durch allmählichen Eingriff
    - quieter, can transmit more torque
    - leiser, Drehzahl
  review 0:
    - man hört sie kaum und sie halten mehr aus
    - teeth engage gradually
    - Geradverzahnung ist billiger
    - höhere oder niedrigere Drehzahl
    - less quiet
    - leiser lauter billiger teurer Drehzahl Last Reibung Axialkraft höher kleiner Wirkungsgrad Wärme Öl
  review 0.25:
    - leiser, schöner, leichter, runder, kälter, höhere Drehzahl, glatter, bunter
drawback:
  correct 1:
    - Axialkräfte
    - axiale Kräfte belasten die Lager
    - Kraft in axialer Richtung
    - Axial-Kraft
    - Axialkarft
    - höhere Reibungsverluste
    - more friction and no benefit at low speed
    - the bearings must take axial loads
  wrong 0:
    - keine Axialkraft
    - no axial force
    - Axialkräfte treten nicht auf
    - reibungsfrei
    - frictionless
  review 0:
    - Radialkraft
    - keine Reibungsdämpfung
    - weniger Reibung
    - Axialkräfte sind nicht nachweisbar
    - teurer in der Herstellung
    - die Lager werden in Längsrichtung belastet
fatigue:
  correct 1:
    - Dehnschrauben verwenden, Klemmlänge erhöhen
    - Vergrößerung der Klemmlänge und Gewinde nach dem Vergüten rollen
    - Klemmlängenerhöhung, gerolltes Gewinde
    - längere Klemmlänge, Dehnschraube statt Federring
    - Die Klemmlänge mit Hülsen groesser machen. Schraube elastischer gestalten.
    - Eine Dehnschraube senkt die Zusatzkraft, eine größere Klemmlänge ebenso.
    - Schraubenlänge erhöhen; schlussgerolltes Gewinde
    - longer bolts, roll the threads
    - an increase in clamp length and a necked-down shank
    - increase the bolt's grip length; use more compliant screws
  partial 0.5:
    - Dehnschraube, kürzere Klemmlänge
    - Dehnschraube, Taillenschraube
    - Dehnschraube für mehr Dauerhaltbarkeit
    - waisted bolt and spring washers
  wrong 0:
    - kürzere Klemmlänge
    - Klemmlänge verringern
    - Klemmlänge nicht erhöhen
    - do not increase the clamp length
    - shorter bolt
  review 0:
    - größere Schraube
    - weiche Platten und steife Schraube
    - plastische Schraube
    - Zugmuttern sind besser als Dehnschrauben
    - Zugmutter, steifere Platten
limits:
  correct 1:
    - nur Stahl, keine Korrosion
    - korrosionsfreie Umgebung, -40 bis 150 °C
    - keine Korrosion oder Knicken
    - Korrosion und Knicken werden nicht berücksichtigt
    - Stähle; ohne Korosion
    - corrosion-free, steel only
    - no corrosion and buckling
    - doesn't cover buckling, normal temperatures
  partial 0.5:
    - kein Stahl, keine Korrosion
  review 0.5:
    - Stahl, Korrosion
    - Stahl, nicht geschweißt
undercut:
  correct 1:
    - mehr Zähne bei kleinerem Modul
    - kleinerer Modul und mehr Zähne
    - V-Null-Verzahnung
    - Eingriffswinkel vergrössern
    - make the pressure angle bigger
  wrong 0:
    - größerer Modul und weniger Zähne
    - smaller pressure angle
shift_reason:
  correct 1:
    - Vermeidung von Unterschnitt
    - damit kein Unterschnitt entsteht
    - weniger Unterschnitt
    - höhere Zahnfußtragfähigkeit
    - to prevent undercutting
    - strengthens the tooth root
  wrong 0:
    - Unterschnitt wird nicht vermieden
    - does not avoid undercut
    - weaker root
  review 0:
    - Unterschnitt
    - Achsabstand anpassen
arrangement:
  correct 1:
    - Ein Vorteil der O-Anordnung ist die hohe Kippsteifigkeit
    - "O-Anordnung: sehr kippsteif"
overlap:
  correct 1:
    - sonst kommt es zu Stößen
  review 0:
    - damit keine Stöße entstehen
    - no shocks
    - das nächste Zahnpaar muss schon greifen
discs:
  correct 1:
    - "Vorteil: kompakt, Nachteil: Reibung"
    - "Nachteile: kurzer Federweg. Vorteile: hohe Kräfte"
    - Reibung (Nachteil), platzsparend (Vorteil)
    - Die Reibung ist ein Nachteil, der geringe Bauraum ein Vorteil.
    - "+ geringer Platzbedarf\n- kleine Wege"
    - vorteil kompakt nachteil reibung
    - "Vorteil: kompakt, leider viel Reibung"
    - kompakt, aber geringer Federweg
    - + kompakt − Reibung
    - Reibung (-), kompakt (+)
    - "- Vorteil: kompakt + hohe Kraft\n- Nachteil: Reibung"
    - "Vorteil: hohe Kraft bei kleinem Federweg. Nachteil: Reibung"
    - "Pros: high loads. Cons: small deflection"
    - "disadvantage: friction; advantage: compact"
  partial 0.5:
    - "Vorteile: kompakt, hohe Kraft"
    - "Vorteil: kompakt. Nachteil: hohe Kraft"
  wrong 0:
    - "Vorteil: kleiner Federweg, Nachteil: kompakt"
    - + Reibung - kompakt
  review 0.5:
    - "Vorteil: kompakt. Nachteil: teuer"
    - "Vorteil: kompakt. Sie haben Reibung."
    - "Vorteil: Reibung dämpft. Nachteil: kurzer Federweg"
  review 0:
    - Reibung, kompakt
