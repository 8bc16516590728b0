# Model-labelled answers, one a line. `test_short_answers.py` says what each label demands.
- asked_in: [bolt-expansion-sleeve/effects]
  right: |
    Schraube nachgiebiger, kleinere Zusatzkraft
    Das Kraftverhältnis sinkt und damit auch die Ausschlagspannung.
    geringere Setzverluste, höhere Dauerhaltbarkeit
    Die Nachgiebigkeit der Schraube steigt, die Restklemmkraft nimmt ab.
    Phi kleiner, F_SA kleiner
    weichere Schraube, geringere dynamische Belastung
    kleinere Schraubenzusatzkarft, weniger Spannungsausschlag
    more compliant bolt, lower stress amplitude
    The bolt is less stiff, so it takes a smaller share of the working load.
    lower load factor and better fatigue life
    less preload is lost by embedding and the additional bolt force drops
    Die Schraube wird elastischer, wodurch die Schraubenzusatzkraft abnimmt.
    größere Dehnlänge -> kleinerer Spannungsausschlag
    The compliance goes up and the load factor goes down.
    Die Schraube federt mehr, der Spannungsausschlag wird geringer.
  half: |
    nachgiebiger, weicher, elastischer
    nachgiebiger, größere Ausschlagspannung
    softer bolt, higher load factor
  wrong: |
    steifere Schraube, größere Zusatzkraft
    Das Kraftverhältnis steigt und die Sicherheit sinkt.
    Die Schraube wird nicht nachgiebiger.
    Die Nachgiebigkeit sinkt.
    Die Platten werden weicher.
    stiffer bolt, higher amplitude
    The bolt becomes less compliant and less safe.
    Die Schraubenzusatzkraft nimmt zu, die Dauerhaltbarkeit nimmt ab.
    The compliance goes down and the amplitude goes up.
    größeres Kraftverhältnis, höhere Setzverluste
- asked_in: [bolt-oiled-overtightening/cause]
  right: |
    weniger Reibung, höhere Vorspannkraft
    Durch das Öl sinkt der Reibwert, sodass bei gleichem Moment die Vorspannkraft zu groß wird.
    µ kleiner -> F_V größer
    Öl reduziert die Reibung, die Schraube wird überdehnt.
    Es geht weniger Moment durch Reibung verloren, also wird die Schraube stärker vorgespannt.
    geringere Gewindereibung, dadurch wird die Streckgrenze überschritten
    kleinere Reibunsgzahl und mehr Zugspannung
    less friction, more preload
    Oil lowers the friction coefficient, so the same torque overloads the screw.
    With lower friction more of the torque turns into tension.
    reduced friction means a higher clamping force
    Die Reibung ist geringer als angenommen, daher ist die Vorspannkraft höher als zulässig.
    Durch die Schmierung wird bei gleichem Drehmoment eine höhere Vorspannung erreicht.
    The friction is lower than when dry, so the bolt is stretched beyond its yield point.
    Weil die Reibzahl sinkt, entsteht beim selben Moment eine zu hohe Schraubenkraft.
  half: |
    weniger Reibung
    weniger Reibung, kleinerer Reibwert
    less friction, less preload
  wrong: |
    mehr Reibung, kleinere Vorspannkraft
    Das Öl greift den Stahl an.
    Die Reibung sinkt nicht.
    Die Schraube löst sich.
    more friction, lower preload
    oil makes the steel brittle
    Die Reibung ist größer, daher ist die Vorspannkraft geringer.
    Oil increases friction, so the torsion in the screw is lower.
- asked_in: [bolt-overhead-trolley/thread_making, bolt-pipe-cover-preload/thread_making, theory-threads/thread_making]
  right: |
    schneiden, rollen
    spanend und spanlos
    Gewinde werden entweder geschnitten oder gewalzt.
    Zerspanung / Umformung
    spanende Fertigung (Drehen), umformende Fertigung (Walzen)
    Gewindeschneiden und Gewindewalzn
    mit Span und ohne Span
    cutting and rolling
    Threads are either machined or cold formed.
    cut threads, roled threads
    Gewinde schneiden oder Gewinde formen
    spanabhebend oder durch Kaltumformen
    by removing material or by deforming it
    Man kann es fräsen oder aufwalzen.
  half: |
    drehen und fräsen
    walzen, rollen
    cutting and casting
  wrong: |
    gießen und schweißen
    weder schneiden noch walzen
    Linksgewinde und Rechtsgewinde
    casting, gluing
    metric and imperial
    nicht spanend und nicht umformend
- asked_in: [bolt-preload-scatter-given-force/clamp_reason]
  right: |
    Ich gehe von der minimalen Vorspannkraft aus.
    F_M,min
    kleinste Montagevorspannkraft
    minimum preload
    I take the smallest preload.
  wrong: |
    Ich nehme die maximale Vorspannkraft.
    mittlere Vorspannkraft
    nicht die kleinste Vorspannkraft
    the highest preload
- asked_in: [bolt-preload-scatter-given-force/clamp_limit]
  right: |
    mit der erforderlichen Klemmkraft
    F_K,erf
    Mindestklemmkraft
    I compare it with the required clamping force.
  wrong: |
    mit der Streckgrenze
    Betriebskraft
    with the tensile strength
    erforderliche Vorspannkraft
- asked_in: [bolt-preload-scatter-given-force/fatigue_reason]
  right: |
    Ausschlagsspannung
    Entscheidend ist der Spannungsauschlag.
    Es zählt die Spannungsamplitude und nicht die Mittelspannung.
    alternating stress
  wrong: |
    Mittelspannung
    nicht die Ausschlagspannung
    the maximum stress
- asked_in: [bolt-preload-scatter-given-force/fatigue_limit]
  right: |
    an der Dauerhaltbarkeit
    zulässige Amplitude
    against the endurance limit
    fatigue strength of the bolt
  wrong: |
    Streckgrenze
    an der Ausschlagspannung
    the tensile strength
    zulässige Flächenpressung
- asked_in: [bolt-static-safety/nut_strength]
  right: |
    Damit das Gewinde nicht ausreißt.
    Die Schraube soll zuerst versagen.
    Sonst streift das Muttergewinde ab.
    Ein Schraubenbruch ist leichter zu erkennen.
    damit man die Festigkeit der Schraube voll ausnutzen kann
    Die Mutter darf nicht vor der Schraube versagen.
    Sonst versagt die Mutter zuerst.
    Abstreifen vermeiden
    so that the thread does not strip
    The bolt should fail before the nut.
    Otherwise the nut would fail first.
    a broken bolt is easier to notice
    to use the full strenght of the bolt
    Weil sonst das Gewinde der Mutter ausreißen könnte.
    Bei Überlast soll die Schraube reißen und nicht das Muttergewinde.
    Die Mutter würde zuerst versagen.
    Ein Versagen der Mutter bemerkt man nicht.
    A weaker nut would strip without warning.
    Andernfalls reißen die Gewindegänge der Mutter aus, bevor die Schraube ihre Last erreicht.
  wrong: |
    Die Mutter soll zuerst versagen.
    Damit das Gewinde abstreift.
    Die Schraube soll nicht zuerst brechen.
    damit sie sich nicht löst
    weil die Mutter mehr Kraft trägt
    The nut should fail before the bolt.
    so that the thread strips first
    to prevent rust
    wegen der Schraube
    because of the strength
    Die Mutter soll vor der Schraube brechen.
    The nut is cheaper to replace, so it should break first.
- asked_in: [bolt-stud-thermal-load/cylinder_model]
  right: |
    Real trägt nur ein Druckkegel.
    Der Hohlzylinder ist zu steif.
    Die Spannung verteilt sich kegelförmig.
    Das äußere Material trägt kaum mit.
    Das echte Teil ist nachgiebiger.
    Nicht der ganze Querschnitt trägt.
    Only a cone carries the load.
    The real part is softer.
  wrong: |
    Das Modell ist zu weich.
    Das wirkliche Teil ist steifer.
    Es gibt keinen Unterschied.
    The real part is stiffer than the model.
    Das Gehäuse ist steif.
    Das wirkliche Teil ist steifer als das Modell.
    Das wirkliche Teil ist zu steif.
    Das Modell ist ein Kegel.
- asked_in: [bolt-vice-spindle/easier]
  right: |
    längere Kurbel
    Gewinde schmieren
    Man verlängert den Hebelarm.
    kleinere Steigung
    ein Rohr auf die Kurbel stecken
    Reibung verringern
    längerer Hebl
    longer handle
    Grease the thread.
    use a finer pitch
    increase the crank radius
    Hebel länger machen
    die Reibung im Gewinde durch Fett senken
    reduce the lead of the screw
    Spindel einölen
  wrong: |
    kürzere Kurbel
    größere Steigung
    nicht schmieren
    mehr Reibung
    festerer Werkstoff
    längere Spindel
    shorter lever
    remove the grease
    a coarser thread
    Kurbel kürzen
    Steigung vergrößern
    use a shorter crank and a steeper thread
- asked_in: [bolt-wall-hook-friction/power_threads]
  right: |
    Trapez, Säge
    Trapez- und Sägengewinde
    Geeignet sind das Trapezgewinde und das Sägezahngewinde.
    Trapezgewinde, Flachgewinde
    Trapetzgewinde, Saegengewinde
    Tr und S
    trapezoidal and buttress
    Acme or square threads.
    trapezoid, butress
  half: |
    Trapezgewinde, Spitzgewinde
    trapezoidal, acme
  wrong: |
    Spitzgewinde, Feingewinde
    metrisches Gewinde und Rohrgewinde
    kein Trapezgewinde, kein Sägengewinde
    metric and Whitworth
- asked_in: [theory-bolt-fatigue/fatigue_measures]
  right: |
    Dehnschrauben, größere Klemmlänge, schlussgerolltes Gewinde
    Man verwendet längere Schrauben, macht die Flansche steifer und leitet die Kraft nahe der Trennfuge ein.
    höhere Vorspannung, Zugmutter, Dehnhülse
    Gewinde nach dem Vergüten rollen; Exzentrizität verringern; mehr Schrauben
    Schraube nachgiebiger machen, Platten steifer machen, Betriebskraft verringern
    waisted bolts, longer grip, rolled threads
    tension nut, stiffer plates, thread rolled after heat treatment
    Make the bolt more flexible, stiffen the flanges and raise the preload.
    tension nut, less eccentric loading, larger bolts
    Klemmlänge mit Hülsen vergrößern, Vorspannkraft erhöhen, Dehnschrauben statt Schaftschrauben
    Use elastic bolts and stiff plates, and roll the thread after heat treatment.
    Dehnschaftschraube, steifere Platen, Kerbwirkung reduzieren
    use slimmer, longer bolts; tighten them more; roll the threads after hardening
  half: |
    Dehnschraube, Taillenschraube, Dehnschaft
    Dehnschraube, kürzere Klemmlänge, weichere Platten
    longer bolts, spring washers, softer plates
  wrong: |
    steifere Schraube, weichere Platten, kürzere Klemmlänge
    Federring, Kontermutter, Kleber
    keine Dehnschraube, keine Zugmutter
    geringere Vorspannung, Gewinde schneiden
    stiff bolt and soft plates
    shorter bolts, lower preload, fewer bolts
    Zahn Hülse Öl Zugmutter Modul Lager Dehnschraube Feder Welle Nabe Winkel
    Schrauben steifer machen, Platten nachgiebiger machen, Vorspannung senken
- asked_in: [theory-bolt-fatigue/embedding]
  right: |
    Rauheitsspitzen werden eingeebnet
    plastische Verformung der Oberflächen
    Die Unebenheiten in den Trennfugen werden plattgedrückt.
    Die Oberflächen glätten sich, dadurch wird die Schraube weniger gedehnt.
    Einebnen der Rauhigkeiten
    Die Kontaktflächen verformen sich bleibend.
    surface roughness flattens
    The asperities are plastically deformed.
    the peaks of the surfaces get squashed
    Rauheiten drücken sich platt
    microscopic peaks on the contact faces yield
    Die rauen Oberflächen werden unter der Last bleibend eingedrückt.
    Die Oberflächenrauheiten werden plastisch eingeebnet, die elastische Verformung der Schraube nimmt ab.
  wrong: |
    Die Mutter dreht sich los.
    elastische Verformung der Oberflächen
    Die Schraube rostet.
    Die Rauheit wird nicht eingeebnet.
    Die Oberflächen werden rauer.
    the nut unscrews
    elastic deformation of the surface
    thermal expansion
    Vibration turns the nut backwards.
- asked_in: [theory-bolt-fatigue/embedding_loss]
  right: |
    Anzahl der Trennfugen, Rauheit
    Rautiefe und Nachgiebigkeit
    Je rauer die Flächen und je mehr Fugen, desto größer der Verlust.
    Setzbetrag und Steifigkeit der Verbindung
    Klemmlänge, Oberflächenqualität
    Oberflächenrauhigkeit, Zahl der Trenfugen
    number of interfaces, roughness
    It depends on the surface finish and on how stiff the bolt is.
    the amount of embedding and the compliances
  half: |
    Rauheit, Rautiefe
    roughness and colour
  wrong: |
    Drehrichtung, Schlüsselweite
    weder Rauheit noch Nachgiebigkeit
    hand of the thread, wrench size
