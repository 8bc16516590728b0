format: 1
id: theory-spring-types
topic: springs
title: {de: Federbauarten, en: Types of spring}
text:
  de: Wie eine Feder gebaut ist, entscheidet über ihre Beanspruchung und darüber, wozu sie sich eignet.
  en: The way a spring is built decides how it is stressed and what it is good for.
parts:
  main_stress:
    kind: matching
    points: 3
    label:
      de: Ordnen Sie jeder Feder zu, wie ihr Werkstoff hauptsächlich beansprucht wird.
      en: Match each spring to the way its material is mainly stressed.
    columns:
      bending: {de: Biegung, en: bending}
      torsion: {de: Torsion, en: torsion}
      normal: {de: Zug und Druck, en: tension and compression}
      shear: {de: Abscheren durch Querkraft, en: direct shear}
    rows:
      - label: {de: Spiralfeder, en: Flat spiral spring}
        key: bending
        hint:
          de: Was geschieht mit der Krümmung des Bands, wenn man eine Uhr aufzieht?
          en: What happens to the curvature of the strip when a clock is wound?
      - label: {de: Schraubendruckfeder, en: Helical compression spring}
        key: torsion
        hint:
          de: Die Kraft wirkt in der Federachse, also mit einem Hebelarm zum Draht.
          en: The force acts along the spring's axis, so it has a lever arm about the wire.
      - label: {de: Ringfeder, en: Ring spring}
        key: normal
        hint:
          de: Die Kegelflächen ändern den Umfang der Ringe.
          en: The conical faces change the circumference of the rings.
    explanation:
      de: >-
        Das Band einer Spiralfeder wird beim Aufziehen stärker gekrümmt, also gebogen. Bei der Schraubendruckfeder
        verdreht das Moment $F \cdot D_m / 2$ den Draht. In der Ringfeder weiten die Kegelflächen die Außenringe
        (Zug) und stauchen die Innenringe (Druck).
      en: >-
        Winding a spiral spring curves its strip more tightly, which is bending. In a helical compression spring
        the moment $F \cdot D_m / 2$ twists the wire. In a ring spring the conical faces stretch the outer rings
        (tension) and squeeze the inner rings (compression).
  disc_springs:
    kind: short-answer
    label:
      de: Nennen Sie einen Vorteil von Tellerfedern gegenüber Schraubendruckfedern.
      en: Name one advantage of disc springs compared with helical compression springs.
    ideas:
      - de: [wenig Platz, enger Raum|Bauraum, wenig Platz|Bauraum|Raum|Einbauraum|Platzbedarf|Raumbedarf,
          geringe Bauhöhe|Einbauhöhe|Baugröße|Baulänge|Abmessungen, kompakt, platzsparend, raumsparend,
          flache Bauweise|Bauform, gute Raumausnutzung|Raumnutzung, hohe Energiedichte, klein bauen, kurze Baulänge]
        en: [little space, small|tight|confined space, little space|room, small size|height, compact, space saving,
          save space, high energy density, less room]
      - de: [hohe Kräfte, hohe Kraft|Kräfte|Last|Federkraft|Belastung|Belastbarkeit|Tragfähigkeit, hoch belastbar,
          hohe Steifigkeit|Federrate]
        en: [high forces, high force|load|capacity, heavy load, high stiffness|rate]
      - de: [Kennlinie durch Schichten anpassbar, gut kombinierbar|stapelbar, geschichtet|gestapelt,
          kombinierbar|kombinieren|Kombination, stapelbar|stapeln|schichten|Schichtung,
          Kennlinie anpassbar|einstellbar|variabel|veränderbar|wählbar|anpassen, Baukasten, degressive Kennlinie,
          Paket|Federpaket|Federsäule, variable Steifigkeit|Federrate]
        en: [a characteristic adjustable by stacking, combine|combined|combination|combinable, stack|stacked|stackable,
          characteristic|curve|rate adjustable|variable|tunable|adjusted, modular, degressive characteristic|curve,
          stiffness adjustable|variable]
      - de: [Dämpfung, Dämpfung Reibung, gute|hohe Dämpfung, dämpfen]
        en: [damping, damping friction, good|high damping]
    wrong:
      - de: [großer|langer Federweg|Weg|Hub, kleine Kraft|Last, viel Platz|Bauraum]
        en: [long|large travel|deflection|stroke, low force|load, much space]
    harmless: [Tellerfeder|Teller|Feder|Vorteil|aufnehmen|tragen|übertragen|erzeugen|schaffen|bauen|Bauweise|beliebig,
      flexibel|leicht|Kennlinie|Federkennlinie|Säule|variabel, als|gegenüber Schraubenfeder|Schraubendruckfeder,
      Kraft|Kräfte kleiner|kurzer Weg|Federweg,
      disc|spring|advantage|carry|handle|bear|support|produce|design|varied|vary|installation|freely|easily,
      characteristic|series|parallel, more compact, than helical|coil]
    connected: true
    model: {de: Sie brauchen wenig Platz., en: They need little space.}
    explanation:
      de: >-
        Tellerfedern tragen große Kräfte auf kleinem Raum und lassen sich zu Paketen und Säulen mit fast beliebiger
        Kennlinie schichten.
      en: "Disc springs carry large forces in a small space, and can be stacked to give almost any characteristic."
  disc_drawback:
    kind: short-answer
    label:
      de: Nennen Sie einen Nachteil von Tellerfedern gegenüber Schraubendruckfedern.
      en: Name one drawback of disc springs compared with helical compression springs.
    ideas:
      - de: [teurer, teuer, kostspielig, hohe Kosten|Herstellkosten|Herstellungskosten|Fertigungskosten|Preis,
          aufwendig|aufwändig, hoher Aufwand|Fertigungsaufwand|Montageaufwand, schwierige Herstellung|Fertigung]
        en: [more expensive, expensive, costly, high cost|price,
          difficult|complex|hard make|manufacture|produce|assemble]
      - de: [kleiner Federweg, wenig zusammendrücken|einfedern, kleiner Federweg|Weg|Hub|Einfederung,
          kurzer Federweg|Weg|Hub, begrenzter Federweg|Weg|Hub, wenig Verformung|Auslenkung]
        en: [short travel, short travel|deflection|stroke, small travel|deflection|stroke,
          limited travel|deflection|stroke, little travel|deflection]
      - de: [Reibung, mehr Reibung|Verschleiß|Hysterese, Hysterese, Verschleiß, Reibverluste, Schmierung]
        en: [friction, more friction|wear|hysteresis, hysteresis, wear, lubrication]
      - de: [Führung nötig, Führung, Führungsbolzen|Führungsdorn|Führungshülse, geführt]
        en: [a guide is needed, guide|guided|guidance]
    wrong:
      - de: [großer|langer Federweg|Weg|Hub, kleine Kraft|Last]
        en: [long|large travel|deflection|stroke, low force|load]
    harmless: [Tellerfeder|Teller|Feder|Nachteil|einzeln|Einzelteller|pro|je|Säule|Paket|Schichtung|geschichtet,
      Herstellung|Fertigung|herzustellen|nötig|notwendig|erforderlich|entsteht|reiben|aneinander|Dorn|Hülse,
      als|gegenüber Schraubenfeder|Schraubendruckfeder,
      disc|spring|drawback|disadvantage|single|individual|per|stack|stacked|manufacture|produce|losses|rod,
      sleeve|necessary|causes, than helical|coil]
    connected: true
    model: {de: Ihr Federweg ist klein., en: Their travel is short.}
    explanation:
      de: >-
        Dafür sind sie aufwendiger herzustellen, ein einzelner Teller federt nur wenig, und eine Säule braucht eine
        Führung und reibt. Die Reibung kann als Dämpfung auch erwünscht sein.
      en: >-
        In return they cost more to make, a single disc deflects only a little, and a stack needs a guide and has
        friction. As damping, that friction can also be welcome.
  disc_stack:
    kind: choice
    label:
      de: "Zwei Tellerfedern sollen jede die volle äußere Kraft tragen. Wie werden sie angeordnet?"
      en: "Two disc springs are each to carry the full outer force. How are they arranged?"
    options:
      - label:
          de: wechselsinnig geschichtet, sodass sich nur ihre Ränder berühren
          en: stacked facing opposite ways, so that only their rims touch
        right: true
      - label:
          de: gleichsinnig geschichtet, sodass ihre Flächen aufeinanderliegen
          en: stacked facing the same way, so that their faces lie on each other
        hint:
          de: Ineinandergelegte Teller legen denselben Weg zurück und teilen sich die Kraft.
          en: Discs that nest in each other travel equally far and share the force.
      - label:
          de: nebeneinander gestellt, sodass beide dieselben zwei Platten berühren
          en: placed side by side, so that both touch the same two plates
        hint:
          de: Zwischen denselben Platten teilen sich die Federn die Kraft.
          en: Between the same plates the springs share the force.
    explanation:
      de: >-
        Wechselsinnig geschichtet berühren sich die Teller nur am Außen- oder nur am Innenrand. Die Kraft läuft durch
        einen nach dem anderen, und die Wege addieren sich: eine Reihenschaltung. Gleichsinnig geschichtet oder
        nebeneinander sind sie parallel geschaltet.
      en: >-
        Facing opposite ways, the discs touch only at their outer or only at their inner rims. The force passes
        through one after the other and their travels add up: they are in series. Facing the same way, or side by
        side, they are in parallel.
  ring_spring:
    kind: choice
    label:
      de: >-
        Der Artnutzgrad vergleicht die Arbeit, die eine Feder aufnimmt, mit der eines gleich hoch beanspruchten
        Zugstabs gleichen Volumens. Warum liegt er bei Ringfedern über 1?
      en: >-
        The utilisation factor compares the work that a spring takes up with that of an equally stressed tension
        rod of the same volume. Why does it exceed 1 for ring springs?
    options:
      - label:
          de: Die Reibung zwischen den Ringen nimmt zusätzlich Arbeit auf.
          en: Friction between the rings takes up further work.
        right: true
      - label:
          de: Die Spannung ist gleichmäßig über den Ringquerschnitt verteilt.
          en: The stress is spread evenly over the rings' section.
        hint:
          de: Das gilt auch für den Zugstab und führt höchstens auf den Wert 1.
          en: That is true of the tension rod too, and gives a value of 1 at most.
      - label:
          de: Die Ringe verformen sich bei jedem Hub ein wenig plastisch.
          en: The rings deform a little plastically in every stroke.
        hint:
          de: Eine richtig ausgelegte Feder bleibt elastisch.
          en: A properly designed spring stays elastic.
      - label:
          de: Die Keilwirkung der Kegelflächen vervielfacht die gespeicherte Energie.
          en: The wedge action of the conical faces multiplies the stored energy.
        hint:
          de: Ein Keil übersetzt Kraft und Weg, vermehrt aber keine Energie.
          en: A wedge trades travel for force, but it adds no energy.
    explanation:
      de: >-
        Die Ringe sind fast gleichmäßig beansprucht, elastisch allein ergäbe sich also etwa 1. Beim Einfedern gleiten
        außerdem die Kegelflächen aufeinander. Diese Reibarbeit zählt zur aufgenommenen Arbeit, wird aber zu Wärme.
        Darum eignen sich Ringfedern als Puffer.
      en: >-
        The rings are stressed almost evenly, so elasticity alone would give about 1. As the spring closes, the
        conical faces also slide on each other. That friction work counts as work taken up, but turns into heat,
        which makes ring springs good buffers.
  wire_stress:
    kind: drawing
    label:
      de: >-
        Skizzieren Sie die Schubspannung über dem Drahtdurchmesser einer Schraubenfeder, positiv an der Innenseite
        der Windung und negativ an der Außenseite.
      en: >-
        Sketch the shear stress across the wire of a helical spring, positive at the inside of the coil and negative
        at the outside.
    points: 2
    scenery:
      at_inner: {points: 1 | 0, style: mark, label: {de: innen, en: inside}}
      at_centre: {points: 5 | 0, style: mark, label: {de: Mitte, en: centre}}
      at_outer: {points: 9 | 0, style: mark, label: {de: außen, en: outside}}
      nominal: {points: 1 | 3; 9 | 3, style: dashed, label: $tau_n$, side: right}
      opposite: {points: 1 | -3; 9 | -3, style: dashed, label: −$tau_n$, side: right}
    x: {label: $r$}
    y: {low: -5, high: 5}
    items:
      stress:
        label: {de: Schubspannung, en: Shear stress}
        tool: curve
        model: 1 | 4.2; 3 | 2; 5.45 | 0; 9 | -2.1
        checks:
          - {test: falling}
          - test: above
            other: nominal
            between: 1; 1.5
            hint:
              de: Innen ist die Faser kürzer und wird stärker verzerrt.
              en: On the inside the fibre is shorter, and is strained more.
          - test: above
            other: opposite
            between: 8.5; 9
            hint:
              de: Außen bleibt der Betrag unter der Nennspannung.
              en: On the outside its size stays below the nominal stress.
          - {test: negative, between: 8; 9}
      zero:
        label: {de: Stelle ohne Spannung, en: Point without stress}
        tool: point
        model: 5.45 | 0
        hint: {de: Sie liegt nicht genau in der Mitte., en: It is not exactly at the centre.}
        tolerance: 3.75
    explanation:
      de: >-
        Die Krümmung hebt die Spannung innen auf das $k$-Fache der Nennspannung und senkt sie außen. Der Nullpunkt
        rückt etwas nach außen.
      en: >-
        The curvature raises the stress on the inside to $k$ times the nominal stress, and lowers it on the outside.
        The zero moves slightly outwards.
