format: 1
id: theory-bolt-fatigue
topic: bolts
title: {de: Schrauben unter schwingender Last, en: Bolts under changing loads}
text:
  de: Die Fragen behandeln vorgespannte Schrauben im Dauerbetrieb. Es geht darum, warum sie brechen oder Vorspannung verlieren und was dagegen hilft.
  en: These questions are about preloaded bolts in long service. They ask why bolts break or lose preload, and what helps against it.
givens:
  flange_behind:
    original: A
    one_of: [A, B]
    listed: false
    label: {de: Ausführung mit dem Flansch am Radrücken, en: Design with the flange at the back of the gear}
  redesign_order:
    original: 0
    one_of: [0, 1, 2, 3]
    listed: false
    label: {de: Reihenfolge der Umbauten, en: Order of the redesigns}
parts:
  cracked_bolts:
    kind: choice
    figure: cracked_cover_bolts
    label:
      de: Die Schrauben eines dünnen Deckels brechen nach vielen Druckwechseln. Jeder Riss beginnt auf der Seite, die zur Deckelmitte zeigt. Welche Beanspruchung erklärt das?
      en: The bolts of a thin cover break after many pressure cycles. Every crack starts on the side that faces the middle of the cover. Which loading explains this?
    options:
      - {label: {de: schwellende Biegung zusätzlich zum Zug, en: pulsating bending on top of the tension}, right: true}
      - label: {de: "schwellender Zug, gleichmäßig über den Querschnitt", en: pulsating tension that is even over the section}
        hint: {de: Dann wäre keine Seite der Schraube bevorzugt., en: Then no side of the bolt would be singled out.}
      - label: {de: Torsion vom Anziehen zusätzlich zum Zug, en: torsion from tightening on top of the tension}
        hint: {de: Diese Torsion schwingt nicht und ist ringsum gleich., en: That torsion does not vary and is the same all round.}
      - label: {de: ruhender Zug oberhalb der Zugfestigkeit, en: static tension beyond the tensile strength}
        hint: {de: Die Schrauben halten zunächst viele Lastwechsel aus., en: At first the bolts survive many cycles.}
    explanation:
      de: Der Deckel wölbt sich bei jedem Druckstoß und kippt die Schraubenköpfe nach außen. Auf der Innenseite addiert sich die Biegezugspannung zum Zug, dort ist der Ausschlag am größten.
      en: The cover bulges at every pressure pulse and tilts the bolts' heads outwards. On the inner side the tensile stress from bending adds to the tension, so the amplitude is greatest there.
  cover_redesign:
    kind: choice
    points: 2
    figure: cover_redesigns
    shuffle: false
    label:
      de: Der Deckel soll umgebaut werden. Schraubenzahl, Gewinde und Außendurchmesser müssen bleiben. Welcher Umbau schützt die Schrauben am besten vor dem Dauerbruch?
      en: The cover is to be redesigned. The number of bolts, their thread and the outer diameter must stay. Which redesign best protects the bolts from fatigue?
    options:
      - label: {de: Umbau A, en: Redesign A}
        right: redesign_order == 1
      - label: {de: Umbau B, en: Redesign B}
        right: redesign_order == 0
      - label: {de: Umbau C, en: Redesign C}
        right: redesign_order == 3
      - label: {de: Umbau D, en: Redesign D}
        right: redesign_order == 2
    explanation:
      de: >-
        Der dicke Deckel wölbt sich weniger und biegt die Schrauben kaum noch. Der hohe Rand erlaubt eine lange,
        nachgiebige Dehnschraube, und die Last greift nahe der Trennfuge an; beides senkt die Zusatzkraft. Ein
        versenkter Kopf macht die Schraube steifer und eine weiche Dichtung die verspannten Teile nachgiebiger;
        beides erhöht die Zusatzkraft. Ein Federring liegt platt und bringt nur weitere Setzfugen.
      en: >-
        The thick cover bulges less and hardly bends the bolts. The tall rim allows a long, compliant waisted bolt,
        and the load enters near the joint face; both lower the additional force. A sunk head makes the bolt stiffer
        and a soft gasket makes the clamped parts more compliant; both raise the additional force. A spring washer
        lies flat and only adds faces that embed.
  waisted_bolts:
    kind: choice
    label:
      de: Warum eignen sich Dehnschrauben für schwingende Betriebskräfte?
      en: Why do waisted bolts suit changing working loads?
    options:
      - label:
          de: Sie sind nachgiebiger, sodass die Schraubenzusatzkraft im Betrieb kleiner ausfällt.
          en: They are more compliant, so the additional bolt force in service is smaller.
        right: true
      - label:
          de: Sie sind steifer, sodass sich die Schraube im Betrieb weniger verformt.
          en: They are stiffer, so the bolt deforms less under the working load.
        hint: {de: "Was macht ein dünner Schaft mit der Steifigkeit?", en: "What does a thin shank do to the stiffness?"}
      - label:
          de: Sie fließen bei jedem Lastwechsel ein wenig und dämpfen so die Schwingung.
          en: They yield a little in every load cycle and so damp the vibration.
        hint: {de: Im Betrieb bleibt auch eine Dehnschraube elastisch., en: In service a waisted bolt stays elastic too.}
      - label:
          de: Sie lassen sich bei gleichem Gewinde und Werkstoff höher vorspannen.
          en: They can take a higher preload for the same thread and material.
        hint: {de: Der Schaft ist dünner als der Gewindekern., en: The shank is thinner than the core of the thread.}
    explanation:
      de: Der dünne Schaft senkt das Kraftverhältnis. Von derselben Betriebskraft kommt weniger in der Schraube an, und der Spannungsausschlag im gekerbten Gewinde sinkt.
      en: The thin shank lowers the load factor. Less of the same working load reaches the bolt, and the stress amplitude in the notched thread falls.
  more_compliance:
    kind: choice
    label:
      de: Welche Größe muss wachsen, damit eine Durchsteckschraube nachgiebiger wird?
      en: Which quantity must grow to make a through bolt more compliant?
    options:
      - {label: {de: die Klemmlänge, en: the clamp length}, right: true}
      - label: {de: der Schaftdurchmesser, en: the shank diameter}
      - label: {de: der Elastizitätsmodul, en: the modulus of elasticity}
      - label: {de: die Vorspannkraft, en: the assembly preload}
        hint: {de: Die Kennlinie der Schraube ist eine Gerade., en: The bolt's characteristic is a straight line.}
      - label: {de: der Überstand über die Mutter, en: the projection beyond the nut}
        hint: {de: Dieser Teil der Schraube ist unbelastet., en: That part of the bolt carries no load.}
    explanation:
      de: Für jeden belasteten Abschnitt gilt $\delta = l/(E\,A)$. Eine Hülse unter Kopf oder Mutter vergrößert die Klemmlänge, ohne dass die Platten dicker werden.
      en: Every loaded section has $\delta = l/(E\,A)$. A sleeve under head or nut increases the clamp length without thicker plates.
  load_factor:
    kind: formula
    label:
      de: Die Betriebskraft greift unter Kopf und Mutter an. Drücken Sie das Kraftverhältnis $\Phi = F_{SA}/F_A$ durch die Nachgiebigkeiten aus.
      en: The working load enters under head and nut. Express the load factor $\Phi = F_{SA}/F_A$ by the compliances.
    symbol: Phi
    symbols:
      delta_S: {label: {de: Nachgiebigkeit der Schraube, en: Compliance of the bolt}}
      delta_P: {label: {de: Nachgiebigkeit der Platten, en: Compliance of the plates}, also: [delta_T]}
    key: delta_P / (delta_S + delta_P)
    mistakes:
      - formula: delta_S / (delta_S + delta_P)
        hint: {de: Eine nachgiebige Schraube spürt wenig von der Betriebskraft., en: A compliant bolt feels little of the working load.}
      - formula: delta_P / delta_S
        hint: {de: Das ist das Verhältnis der Zusatzkraft zur Entlastung der Platten., en: That is the ratio of the additional force to the relief of the plates.}
    explanation:
      de: Schraube und Platten längen sich um denselben Betrag, also ist $F_{SA}\,\delta_S = F_{PA}\,\delta_P$. Mit $F_A = F_{SA} + F_{PA}$ folgt das Ergebnis.
      en: Bolt and plates lengthen by the same amount, so $F_{SA}\,\delta_S = F_{PA}\,\delta_P$. The result follows with $F_A = F_{SA} + F_{PA}$.
  fatigue_measures:
    kind: short-answer
    points: 3
    label:
      de: Nennen Sie drei Maßnahmen, die die Sicherheit einer Schraubenverbindung gegen Dauerbruch erhöhen.
      en: Name three measures that raise a bolted joint's safety against fatigue.
    need: 3
    ideas:
      - de: [Dehnschraube, Dehnschaftschraube, schlanke Schraube, Schaft verjüngen|taillieren, dünnere Schraube Schaft,
          Dehnschaft, Taillenschraube, Hohlschraube, nachgiebige|elastische|weiche Schraube,
          größere Schraubennachgiebigkeit, größere Nachgiebigkeit Schraube, dünner|taillierter Schaft,
          kleinerer Schaftdurchmesser, kleinere Schraubensteifigkeit]
        en: [a waisted bolt, more compliant|elastic|flexible bolt|screw, slim|slender bolt|shank,
          stretch|expansion bolt, waisted|necked bolt|screw|shank, compliant|elastic|flexible|hollow bolt|screw,
          larger bolt compliance, thinner shank, smaller shank, less stiff bolt, reduced shank]
      - de: [größere Klemmlänge, größere Klemmlänge|Dehnlänge|Schraubenlänge, längere Schraube, Dehnhülse,
          Distanzhülse, Hülse]
        en: [a larger clamp length, larger clamp|grip|clamping length, longer bolt|screw|grip, sleeve, spacer]
      - de: [Krafteinleitung nahe der Trennfuge,
          Krafteinleitung|Kraftangriff|Kraftangriffspunkt|Lasteinleitung|Betriebskraft|Kraft|Last nahe|näher|Nähe|Richtung Trennfuge|Fuge,
          kleinerer Krafteinleitungsfaktor]
        en: [load close to the joint face, load|force near|nearer|close|closer|towards joint|interface,
          smaller introduction factor]
      - de: [schlussgerolltes Gewinde, Gewinde rollen|walzen|gerollt|gewalzt nach Vergüten|Wärmebehandlung|Härten,
          Gewinde nach Vergüten|Wärmebehandlung|Härten rollen|walzen|gerollt|gewalzt,
          nach Vergüten|Wärmebehandlung Gewinde gerollt|gewalzt|rollen, Gewinderollen, schlussgerollt, Schlussrollen,
          schlussgewalzt, Gewinde rollen|walzen|gerollt|gewalzt, Druckeigenspannung]
        en: [a rolled thread, roll thread after heat treatment, roll thread after hardening,
          rolled|roll|rolling thread, compressive residual stress]
      - de: [Zugmutter, Stulpmutter, Mutter Entlastungskerbe, weiche|nachgiebige Mutter]
        en: [tension nut, soft|compliant nut]
      - de: [steifere Platten, steifere verspannte Teile, steife|steifere Platten|Teile|Bauteile|Flansch|Deckel,
          Platten|Flansch|Deckel versteifen, größere Plattensteifigkeit, kleinere Plattennachgiebigkeit,
          dickerer Deckel|Flansch]
        en: [stiffer plates, more rigid plates|parts|flanges, stiffer members,
          stiff|stiffer|stiffen|rigid plates|parts|flange|cover, larger plate stiffness, thicker cover|flange]
      - de: [zentrische Belastung, zentrische|mittige Krafteinleitung|Last,
          kleinere Exzentrizität|Außermittigkeit|Biegung|Hebelarm, zentrisch, mittig, keine Biegung|Exzentrizität]
        en: [concentric loading, less eccentricity|bending|prying, centric|concentric load|loading,
          avoid bending|eccentricity, less eccentric]
      - de: [höhere Vorspannung, ausreichende Vorspannung|Vorspannkraft, stärker vorspannen, nicht klafft,
          größere Vorspannung|Vorspannkraft, höher vorspannen, kein Klaffen]
        en: [a higher preload, sufficient preload, higher preload|pretension, avoid gaping|opening]
      - de: [mehr Schrauben, größere Schraubenzahl|Schraubenanzahl,
          größerer Gewindedurchmesser|Nenndurchmesser|Schraubendurchmesser|Spannungsquerschnitt, größeres Gewinde,
          dickere Schraube]
        en: [more bolts|screws, larger thread, larger bolt|nominal diameter, thicker bolt|screw, larger bolts|screws]
      - de: [kleinere Kerbwirkung, Gewindegrund|Gewindeauslauf|Übergang ausrunden|verrunden,
          größerer Radius|Kernradius, Freistich]
        en: [a smaller notch effect, lower stress concentration, smaller notch, larger radius|fillet,
          rounded root|runout]
      - de: [kleinere Betriebskraft, kleinere Ausschlagspannung|Amplitude|Spannungsausschlag,
          kleinere Betriebskraft|Betriebslast|Belastung]
        en: [a lower working load, lower amplitude, lower stress amplitude, lower working|external load]
    wrong:
      - de: [Federring, Kontermutter|Kleber|Schraubensicherung]
        en: [spring washer, lock nut, adhesive|threadlocker]
        hint:
          de: Ein Federring senkt den Spannungsausschlag nicht.
          en: A spring washer does not lower the stress amplitude.
      - de: [steifere Schraube, steife Schraube, weiche|nachgiebige Platten|Flansche]
        en: [more stiff|rigid bolt, stiff bolt, soft|softer|compliant plates|flanges]
        hint:
          de: Damit steigt der Anteil der Schraube an der Betriebskraft.
          en: That raises the bolt's share of the working load.
      - de: [kürzere Schraube, weniger Schrauben, Gewinde schneiden]
        en: [shorter bolt, fewer bolts, cut thread]
    harmless: [Schraube|Gewinde|Verbindung|Maßnahme|verspannt|einbauen|einleiten|leitet|verlegen|legen|gestalten,
      aufbringen|einbringen|Sicherheit, höhere Dauerhaltbarkeit|Dauerfestigkeit,
      bolt|screw|thread|joint|measure|clamped|add|fit|introduce|introduction|move|face|effect|loading|diameter]
    connected: true
    model:
      de: Eine Dehnschraube verwenden, die Klemmlänge vergrößern, das Gewinde nach dem Vergüten rollen.
      en: Use a waisted bolt, increase the clamp length, roll the thread after heat treatment.
    explanation:
      de: |
        Den Spannungsausschlag senken eine Dehnschraube, eine größere Klemmlänge, steifere Platten, ein Kraftangriff
        näher an der Trennfuge und weniger Exzentrizität. Mehr Ausschlag erträgt die Schraube mit einem Gewinde, das
        nach dem Vergüten gerollt ist, und mit einer Zugmutter, die die Last auf mehr Gänge verteilt.
      en: |
        The stress amplitude falls with a waisted bolt, a longer clamp length, stiffer plates, a load that enters
        nearer the joint face, and less eccentricity. The bolt endures more with a thread that is rolled after heat
        treatment, and with a tension nut, which spreads the load over more turns.
  embedding:
    kind: short-answer
    label:
      de: Was geschieht in einer Schraubenverbindung, wenn sie sich setzt? Nennen Sie die Ursache des Vorspannkraftverlusts.
      en: What happens in a bolted joint when it embeds? Name the cause of the loss of preload.
    ideas:
      - de: [Rauheitsspitzen werden plastisch eingeebnet,
          Rauheit|Rauigkeit|Rauhigkeit|Rauheitsspitzen|Oberflächenrauheit|Unebenheiten|Spitzen|Oberfläche|Kontaktflächen|Auflageflächen|Trennfugen|Flächen einebnen|eingeebnet|ebnen|Einebnung|glätten|geglättet|Glättung|plattgedrückt|platt|abgeflacht|abflachen|flach|eingedrückt|flachgedrückt|glatt,
          Rauheit|Rauigkeit|Rauhigkeit|Rauheitsspitzen|Unebenheiten|Spitzen zusammengedrückt|abgetragen|gequetscht|verformt|Verformung|fließen,
          plastisch|bleibend|dauerhaft Verformung|Einebnung|Deformation|verformt|Fließen|eingeebnet|eingedrückt,
          Kriechen]
        en: [roughness peaks are flattened plastically,
          roughness|asperities|peaks|surface|irregularities flatten|smoothed|smoothing|levelled|leveled|crushed|flat,
          roughness|asperities|peaks squashed|compressed|pressed|worn|deform|yield,
          plastic|plastically|permanent|permanently deformation|flattening|deform, creep]
    wrong:
      - de: [Losdrehen, Mutter dreht|löst los, Mutter löst]
        en: [unscrews, nut unscrews|loosens|turns]
        hint: {de: Beim Setzen dreht sich nichts., en: Nothing turns during embedding.}
      - de: [elastische Verformung|verformt]
        en: [elastic deformation]
        hint: {de: Eine elastische Verformung ginge wieder zurück., en: An elastic deformation would go back again.}
      - de: [Rost|rostet|Korrosion, Wärmedehnung]
        en: [rust|corrosion, thermal expansion]
    harmless: [Oberfläche|Fläche|Kontaktfläche|Auflagefläche|Trennfuge|Fuge|Gewinde|Verbindung|Rauheit|Rauigkeit,
      Rauheitsspitzen|rau|Spitzen|plastisch|bleibend|unter|Last|Druck|Pressung|Flächenpressung|drücken,
      gedrückt|Setzen|setzt|Zeit|Ursache|mikroskopisch, weniger Vorspannkraft|Vorspannung|Dehnung|gedehnt|Klemmkraft,
      kürzere Klemmlänge, Vorspannkraft|Vorspannung geht verloren, Schraube entspannt,
      Schraube weniger gedehnt|Dehnung, unter Kopf, unter Mutter, Oberfläche|Kontaktfläche Teile|Bauteile,
      surface|contact|face|joint|interface|thread|mating|roughness|rough|peaks|asperities|microscopic,
      plastically|under|load|pressure|out|down|embedding|settle|local, less preload|stretch|elongation|tension,
      preload lost|loss, bolt relaxes, bolt loses stretch|preload|tension, under head]
    connected: true
    model:
      de: Die Rauheitsspitzen der Kontaktflächen werden plastisch eingeebnet.
      en: The roughness of the contact faces is flattened plastically.
    explanation:
      de: In Trennfugen, Auflagen und Gewinde werden die Rauheitsspitzen plastisch eingeebnet. Um diesen Setzbetrag geht die elastische Verformung der Verbindung zurück.
      en: The peaks of roughness in joint faces, seats and thread are flattened plastically. The joint's elastic deformation falls by this amount.
  embedding_loss:
    kind: short-answer
    points: 2
    label:
      de: Nennen Sie zwei Einflüsse darauf, wie viel Vorspannkraft durch Setzen verloren geht.
      en: Name two things that govern how much preload is lost by embedding.
    need: 2
    ideas:
      - de: [Anzahl der Trennfugen,
          Anzahl|Zahl|viele Trennfugen|Fugen|Kontaktflächen|Auflageflächen|Platten|Teile|Scheiben, Trennfugen,
          Fugenzahl, Trennfugenanzahl]
        en: [the number of joint faces, number|many faces|interfaces|joints|surfaces|plates|parts|washers, interfaces,
          joint faces]
      - de: [Rauheit, Oberflächenqualität|Oberflächenzustand, Rauigkeit, Rautiefe, Oberflächenrauheit, Oberflächengüte,
          Oberflächenbeschaffenheit, Oberfläche, Rauhigkeit|rau|rauer|Rz]
        en: [roughness, rough, surface finish|quality]
      - de: [Nachgiebigkeit der Verbindung, Schraubennachgiebigkeit|Plattennachgiebigkeit, Länge Schraube,
          Nachgiebigkeit, Steifigkeit, Elastizität, Federrate, Klemmlänge, Schraubenlänge,
          steif|nachgiebig|delta_S|delta_P]
        en: [the compliance of the joint, length, compliance, stiffness, resilience, elasticity,
          clamp|grip|bolt length, stiff|compliant]
      - de: [Art der Belastung, Belastungsart, Art Belastung|Beanspruchung, Querkraft, Schub]
        en: [the type of load, kind|type load|loading, transverse|shear load]
      - de: [Werkstoff, Festigkeit Werkstoff, Material, Härte, Beschichtung, Flächenpressung]
        en: [the material, material, hardness, coating, contact|surface pressure]
      - de: [Setzbetrag, Setzbetrag|f_Z]
        en: [the amount of embedding, amount embedding|settling]
    wrong:
      - de: [Drehrichtung|Schlüsselweite]
        en: [wrench size]
    harmless: [hängt|abhängig|Verlust|Vorspannkraftverlust|Einfluss|beeinflusst|Schraube|Platte|Teile|Bauteile,
      Verbindung|Schraubenverbindung|Fläche|Kontaktfläche|Auflagefläche|verspannt|aufeinander|Höhe|Größe,
      elastisch|Rolle|spielt,
      depends|loss|influence|governed|bolt|screw|plate|part|joint|clamped|surface|contact|face|mating|elastic, matter]
    model:
      de: Die Anzahl der Trennfugen und die Nachgiebigkeit der Verbindung.
      en: The number of joint faces and the compliance of the bolt.
    explanation:
      de: Der Setzbetrag $f_Z$ wächst vor allem mit der Anzahl der Fugen und mit ihrer Rauheit. Der Verlust $F_Z = f_Z/(\delta_S + \delta_P)$ ist umso kleiner, je nachgiebiger Schraube und Platten sind.
      en: The embedding $f_Z$ grows mainly with the number of joint faces and with their roughness. The more compliant bolt and plates are, the smaller is the loss $F_Z = f_Z/(\delta_S + \delta_P)$.
  spring_washers:
    kind: choice
    label:
      de: Warum sichern Federringe eine hochfeste Schraube nicht?
      en: Why do spring washers not secure a high-strength bolt?
    options:
      - label:
          de: Sie liegen schon bei einem Bruchteil der Vorspannkraft platt und bringen weitere Setzfugen mit.
          en: They are flat at a fraction of the preload, and they add faces that embed.
        right: true
      - label:
          de: Sie sind so steif, dass sie einen großen Teil der Vorspannkraft an der Schraube vorbeileiten.
          en: They are so stiff that they divert a large part of the preload past the bolt.
        hint: {de: Der Ring liegt in Reihe mit der Schraube und trägt dieselbe Kraft., en: The washer is in series with the bolt and carries the same force.}
      - label:
          de: Sie federn auch bei voller Vorspannkraft so stark, dass die Trennfuge im Betrieb ständig klafft.
          en: They are still so springy at full preload that the joint keeps opening in service.
        hint: {de: Vergleichen Sie die Federkraft des Rings mit der Vorspannkraft., en: Compare the washer's spring force with the preload.}
      - label:
          de: Sie senken die Reibung im Gewinde so weit, dass die Schraube ihre Selbsthemmung verliert.
          en: They lower the friction in the thread so far that the bolt is no longer self-locking.
    explanation:
      de: Ein plattgedrückter Ring wirkt wie eine gewöhnliche Scheibe. Er federt erst wieder, wenn die Vorspannkraft fast ganz verloren ist, und seine Auflageflächen vergrößern den Setzbetrag noch.
      en: A flattened washer acts like a plain one. It springs back only when nearly all the preload is gone, and its faces even add to the embedding.
  bevel_gear:
    kind: choice
    figure: bevel_gear_mounts
    shuffle: false
    label:
      de: Ein Kegelrad überträgt sein Drehmoment durch Reibung auf den Flansch der Welle. $F_a$ ist die axiale Zahnkraft. Welche Ausführung ist besser?
      en: A bevel gear passes its torque to the shaft's flange by friction. $F_a$ is the axial tooth force. Which design is better?
    options:
      - label: {de: "A, denn dort drückt $F_a$ die Trennfuge zusammen.", en: "A, because there $F_a$ presses the joint together."}
        right: flange_behind == 'A'
      - label: {de: "A, denn dort spannt $F_a$ die Schrauben stärker vor.", en: "A, because there $F_a$ adds to the bolts' tension."}
        hint: {de: Für die Reibung zählt die Klemmkraft und nicht die Schraubenkraft., en: Friction depends on the clamp force and not on the bolt force.}
      - label: {de: "B, denn dort drückt $F_a$ die Trennfuge zusammen.", en: "B, because there $F_a$ presses the joint together."}
        right: flange_behind == 'B'
      - label: {de: "B, denn dort spannt $F_a$ die Schrauben stärker vor.", en: "B, because there $F_a$ adds to the bolts' tension."}
        hint: {de: Für die Reibung zählt die Klemmkraft und nicht die Schraubenkraft., en: Friction depends on the clamp force and not on the bolt force.}
    explanation:
      de: In Ausführung {flange_behind} stützt der Flansch das Rad gegen die Zahnkraft ab, und die Klemmkraft steigt. In der anderen zieht die Zahnkraft an den Schrauben und mindert die Klemmkraft.
      en: In design {flange_behind} the flange backs the gear against the tooth force, and the clamp force rises. In the other, the tooth force pulls on the bolts and lowers the clamp force.
  fatigue_diagram:
    kind: drawing
    label:
      de: >-
        Das Smith-Diagramm gilt für einen glatten Stab aus Schraubenstahl. Skizzieren Sie darin die Grenzen der
        Schraube.
      en: The Smith diagram holds for a smooth bar of bolt steel. Sketch the limits of the bolt in it.
    points: 2
    x: {label: $sigma_m$, high: 11}
    y: {label: $sigma$, low: -4, high: 10}
    same_scale: true
    scenery: {steel: {points: 0 | 3.6; 7 | 9; 9 | 9; 7 | 5; 0 | -3.6}, mean: {points: 0 | 0; 9 | 9, style: dashed}}
    items:
      upper:
        label: {de: Ertragbare Oberspannung, en: Endurable upper stress}
        model: 2 | 2.6; 7.5 | 8.1
        tolerance: 3.25
        checks:
          - test: parallel
            other: mean
            hint:
              de: Der ertragbare Ausschlag einer Schraube hängt kaum von der Mittelspannung ab.
              en: The amplitude that a bolt endures hardly depends on the mean stress.
          - {test: above, other: mean}
          - test: passes
            at: 4 | 4.55
            hint: {de: Das Gewinde ist eine scharfe Kerbe., en: The thread is a sharp notch.}
      lower:
        label: {de: Ertragbare Unterspannung, en: Endurable lower stress}
        model: 2 | 1.4; 7.5 | 6.9
        tolerance: 3.25
        checks:
          - test: parallel
            other: mean
            hint:
              de: Der ertragbare Ausschlag einer Schraube hängt kaum von der Mittelspannung ab.
              en: The amplitude that a bolt endures hardly depends on the mean stress.
          - {test: below, other: mean}
          - test: passes
            at: 4 | 3.45
            hint: {de: Das Gewinde ist eine scharfe Kerbe., en: The thread is a sharp notch.}
    explanation:
      de: >-
        Wegen der Kerbwirkung des Gewindes bleibt nur ein schmales Band, dessen Breite kaum von der Mittelspannung
        abhängt.
      en: >-
        Because of the thread’s notch effect only a narrow band is left, whose width hardly depends on the mean
        stress.
