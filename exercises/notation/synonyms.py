"""Words of the trade that a search takes for one another. A line is a group."""

# They also stand for each other inside a compound: "Drehfederrate" is "Drehfedersteifigkeit".
SAME = """
Anzugsmoment, Anziehmoment, Anzugsdrehmoment, Anziehdrehmoment, Montagemoment, Schraubmoment
Anzug, Anzieh, Festzieh
Presssitz, Pressverband, Pressverbände, Presspassung, Pressverbindung, Übermaßpassung, Übermaßverbindung
Wälzlager, Kugellager, Rollenlager
Wälzlager, Festlager
Axiallager, Spurlager, Drucklager, Längslager
Tragzahl, Tragfähigkeitszahl
Lebensdauer, Gebrauchsdauer, L10, L10h
Wellendichtring, Simmerring, RWDR, Dichtring
Dichtung, Abdichtung
Keilwelle, Vielkeil, Keilprofil, Profilwelle
Passfeder, Nutfeder
Federrate, Federkonstante, Federsteifigkeit, Federsteife, Federhärte
Rate, Steifigkeit
Drehstab, Torsionsstab, Drehstabfeder, Torsionsfeder
Schraubenfeder, Druckfeder, Spiralfeder, Wendelfeder
Federweg, Einfederung, Auslenkung
Federarbeit, Federenergie
Reihenschaltung, Serienschaltung, Hintereinanderschaltung
Eigenfrequenz, Eigenkreisfrequenz, Resonanz
Dauerfestigkeit, Dauerhaltbarkeit, Dauerbruch, Ermüdung, Ermüdungsfestigkeit, Schwingfestigkeit
Gestaltfestigkeit, Gestaltwechselfestigkeit, Gestaltausschlagfestigkeit
Streckgrenze, Fließgrenze, Dehngrenze
Zugfestigkeit, Bruchfestigkeit
Vergleichsspannung, Mises, Gestaltänderungsenergiehypothese
Ausschlagspannung, Spannungsausschlag, Spannungsamplitude
Kerbwirkungszahl, Kerbfaktor, Kerbzahl
Torsion, Verdrehung, Verdrillung
Schubspannung, Scherspannung
Flächenpressung, Pressung
Fugendruck, Fugenpressung, Passfugendruck
Lagerkraft, Lagerkräfte, Auflagerkraft, Auflagerkräfte, Lagerreaktion, Auflagerreaktion, Lagerlast
Fliehkraft, Zentrifugalkraft
Umfangskraft, Tangentialkraft
Axialkraft, Längskraft, Axiallast
Vorspannkraft, Vorspannung
Kraftverhältnis, Kraftfaktor
Setzbetrag, Setzverlust, Setzkraftverlust
Dehnschraube, Taillenschraube, Dehnschaftschraube
Festigkeitsklasse, Güteklasse, Schraubengüte
Bewegungsschraube, Bewegungsgewinde, Spindel, Gewindetrieb
Schaubild, Diagramm
Verspannungsschaubild, Verspannungsdreieck, Rötscher
Wärmedehnung, Wärmeausdehnung, Temperaturdehnung
Reibungszahl, Reibzahl, Reibwert, Reibbeiwert, Reibungskoeffizient, Reibungsbeiwert, Haftbeiwert
Reibschluss, Kraftschluss
Zahnrad, Zahnräder, Stirnrad, Stirnräder
Schrägverzahnung, schrägverzahnt, Schrägstirnrad, Schrägrad
Geradverzahnung, geradverzahnt, Geradstirnrad
Hohlrad, Innenverzahnung
Übersetzung, Untersetzung, Übersetzungsverhältnis
Achsabstand, Achsabstände, Achsenabstand, Wellenabstand
Überdeckung, Überdeckungsgrad, Eingriffsdauer
Profilverschiebung, Zahnkorrektur
Unterschnitt, Unterschneidung
Flankenpressung, Hertz, Hertzsche, Grübchen, Pitting, Flankentragfähigkeit
Zahnfußspannung, Zahnfußtragfähigkeit, Zahnfußfestigkeit, Zahnbruch
screw, bolt
preload, pretension
stiffness, rate
compliance, resilience
fatigue, endurance
lifetime, lifespan, life
center, centre
gearbox, transmission, reducer
cogwheel, gearwheel, gear
"""

# What she may type, and then the wider words that the bank has for it. It does not hold the other way.
WIDER = """
Schrumpfsitz, Pressverband
Schrumpfverband, Pressverband
Querpressverband, Pressverband
Längspressverband, Pressverband
Rillenkugellager, Wälzlager, Kugellager, Festlager
Schnittgrößen, Biegemoment, Querkraftverlauf
Schnittlasten, Biegemoment, Querkraftverlauf
Momentenverlauf, Biegemoment
Momentenlinie, Biegemoment
Biegemomentenverlauf, Biegemoment
Freikörperbild, Freischnitt, Lagerkräfte
Freischnitt, Lagerkräfte
WNV, Nabe
Wöhlerlinie, Dauerfestigkeit
Wöhlerkurve, Dauerfestigkeit
Wälzlager, Lager
interference, press
shrink, press
rolling, ball
roller, ball
"""

# They say nothing about the subject, so no text has to hold them.
FILLERS = """
der die das des dem den ein eine einer eines einem einen und oder von vom für mit bei beim im in am an auf aus
zu zum zur nach wie was ist man ich berechnen berechne berechnet berechnung bestimmen ermitteln aufgabe
aufgaben übung übungen formel formeln auslegen auslegung dimensionieren dimensionierung
the a an of for and or with on to how what is calculate calculation exercise exercises formula formulas
"""
