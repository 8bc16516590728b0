# Model-labelled answers, by question and by their status and share of the points, or of the proposal.
helical:
  correct 1:
    - leiser, höhere Drehzahlen
    - "1. geringere Geräusche 2. größere Belastbarkeit"
    - "- geräuscharm\n- für hohe Drehzahlen"
    - WENIGER LAERM; DREHZAHL HOEHER
    - Sie laufen nicht nur leiser, sondern erlauben auch höhere Drehzahlen.
    - höhere Drehzahlen und Lasten
    - Drehzahl und Tragfähigkeit steigen
    - leiser, höhere Tragfähigket
    - ruhig, hochbelastbar
    - viel weniger Geräusche / bessere Tragfähigkeit
    - quieter, stronger
    - low-noise, high-speed
    - quiter and higer speeds
    - reduces the noise, höhere Drehzahl
    - leiser, höhere Drehzahl, höhere Last
  partial 0.5:
    - leiser
    - Sie sind leiser.
  wrong 0:
    - billiger, keine Axialkräfte
    - keine Ahnung
    - I don't know
    - "???"
  review 1:
    - leiser, höhere Drehzahl, rosa lackiert
    - Die Geradverzahnung ist leiser und hat die höhere Tragfähigkeit.
    - leiser und höhere Drehzahl?
    - leiser, höhere Drehzahl ❌
  review 0.67:
    - leiser, billiger, höhere Drehzahl
  review 0.5:
    - leiser, ruhiger, weniger Geräusche
    - nicht leiser, höhere Drehzahl
    - leiser, niedrigere Drehzahl
    - leiser und billiger
    - leiser, größere Überdeckung
    - leiser durch allmählichen Eingriff
    - leiser, Drehzahl
  review 0:
    - nicht leiser
    - mehr Lärm, geringere Tragfähigkeit
    - weder leiser noch ruhiger
    - they aren't stronger
    - unruhig
    - less quiet
    - man hört sie kaum und sie halten mehr aus
    - Geradverzahnung ist billiger
    - leiser bei höherer Drehzahl
    - leiser (höhere Drehzahl)
    - quiet, which is stronger
    - Nennen Sie zwei Vorteile der Schrägverzahnung gegenüber der Geradverzahnung.
drawback:
  correct 1:
    - Axialkräfte
    - axiale Kräfte
    - Axial-Kraft
    - Axialkarft
  review 0:
    - keine Axialkraft
    - Axialkräfte treten nicht auf
    - reibungsfrei
    - frictionless
    - Radialkraft
    - Reibungsdämpfung
    - weniger Reibung
    - teurer in der Herstellung
fatigue:
  correct 1:
    - Dehnschrauben verwenden, Klemmlänge erhöhen
    - Klemmlängenerhöhung, gerolltes Gewinde
    - longer bolts, roll the threads
  review 0.5:
    - Dehnschraube, kürzere Klemmlänge
    - Dehnschraube, Taillenschraube
  review 0:
    - Klemmlänge nicht erhöhen
    - größere Schraube
    - weiche Platten und steife Schraube
    - plastische Schraube
limits:
  correct 1:
    - nur Stahl, keine Korrosion
    - keine Korrosion oder Knicken
    - Stähle; ohne Korosion
    - corrosion-free, steel only
  review 0.5:
    - kein Stahl, keine Korrosion
    - Stahl, Korrosion
undercut:
  correct 1:
    - mehr Zähne bei kleinerem Modul
    - make the pressure angle bigger
  review 0:
    - größerer Modul und weniger Zähne
    - größere Zähne bei kleinerem Modul
shift_reason:
  correct 1:
    - Vermeidung von Unterschnitt
    - to prevent undercutting
  review 0:
    - Unterschnitt
    - Unterschnitt wird nicht vermieden
    - weaker root
arrangement:
  review 0.5:
    - "Anordnung: O-Anordnung, kippsteif"
overlap:
  correct 1:
    - sonst kommt es zu Stößen
  review 0:
    - damit keine Stöße entstehen
discs:
  correct 1:
    - "Vorteil: kompakt, Nachteil: Reibung"
    - "Nachteile: kurzer Federweg. Vorteile: hohe Kräfte"
    - vorteil kompakt nachteil reibung
  partial 0.5:
    - "Vorteile: kompakt, hohe Kraft"
  review 0.5:
    - "Vorteil: kompakt. Nachteil: hohe Kraft"
    - "Vorteil: kompakt. Sie haben Reibung."
  review 0:
    - "Vorteil: kleiner Federweg, Nachteil: kompakt"
    - + Reibung - kompakt
    - Reibung, kompakt
