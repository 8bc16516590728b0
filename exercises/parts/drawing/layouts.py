"""The editor's words and layout for the specs of a drawing."""

from exercises.parts.fields import Layout
from solvers.text import Text

AXIS: Layout = {
    "label": {
        "label": Text("Beschriftung", "Label"),
        "hint": Text("Etwa $M$.", "Such as $M$."),
        "shared": True,
        "width": 3,
    },
    "unit": {
        "label": Text("Einheit", "Unit"),
        "hint": Text("Leer: eine Skizze.", "Empty: a sketch."),
        "completes": "unit",
        "width": 3,
    },
    "low": {
        "label": Text("Von", "From"),
        "hint": Text("Zahl oder Formel.", "Number or formula."),
        "example": "0",
        "width": 3,
    },
    "high": {
        "label": Text("Bis", "To"),
        "hint": Text("Zahl oder Formel.", "Number or formula."),
        "example": "10",
        "width": 3,
    },
}

SCENERY: Layout = {
    "points": {
        "label": Text("Punkte", "Points"),
        "hint": Text("Als x | y; x | y, aus Zahlen und Angaben.", "As x | y; x | y, of numbers and givens."),
        "width": 9,
    },
    "style": {
        "label": Text("Art", "Style"),
        "hint": Text("So wird die Form gezeichnet.", "How the shape is drawn."),
        "width": 4,
        "words": {
            "line": Text("Linie", "Line"),
            "thick": Text("Dicke Linie", "Thick line"),
            "dashed": Text("Gestrichelt", "Dashed"),
            "area": Text("Fläche", "Area"),
            "cut": Text("Schnittfläche", "Cut face"),
            "arrow": Text("Pfeil", "Arrow"),
            "circle": Text("Kreis", "Circle"),
            "arc": Text("Bogen", "Arc"),
            "mark": Text("Senkrechte Marke", "Upright mark"),
            "dot": Text("Punkt", "Dot"),
            "support": Text("Lager", "Support"),
            "text": Text("Nur Text", "Text only"),
        },
    },
    "label": {
        "label": Text("Beschriftung", "Label"),
        "hint": Text("Am letzten Punkt.", "At its last point."),
        "width": 4,
    },
    "side": {
        "label": Text("Steht", "Stands"),
        "hint": Text("Die Seite der Beschriftung.", "The side of the label."),
        "width": 4,
        "words": {
            "up": Text("darüber", "above"),
            "down": Text("darunter", "below"),
            "left": Text("links", "left"),
            "right": Text("rechts", "right"),
        },
    },
}

CHECK: Layout = {
    "test": {
        "label": Text("Merkmal", "Feature"),
        "hint": Text("Jedes Merkmal bringt seinen Anteil.", "Each feature earns its share."),
        "width": 6,
        "words": {
            "matches": Text("liegt wie die Lösung", "lies as the solution does"),
            "alike": Text("verläuft wie die Lösung", "is shaped like the solution"),
            "rising": Text("steigt", "rises"),
            "falling": Text("fällt", "falls"),
            "level": Text("ist waagerecht", "is level"),
            "straight": Text("ist gerade", "is straight"),
            "kink": Text("hat einen Knick", "has one kink"),
            "curved": Text("ist gekrümmt", "is curved"),
            "progressive": Text("ist progressiv", "is progressive"),
            "degressive": Text("ist degressiv", "is degressive"),
            "positive": Text("ist positiv", "is positive"),
            "negative": Text("ist negativ", "is negative"),
            "jump": Text("springt an der Stelle", "jumps at the place"),
            "passes": Text("geht durch die Stelle", "passes the place"),
            "ends": Text("endet an der Stelle", "ends at the place"),
            "meets": Text("endet auf dem anderen", "ends on the other"),
            "steeper": Text("ist steiler als das andere", "is steeper than the other"),
            "flatter": Text("ist flacher als das andere", "is flatter than the other"),
            "parallel": Text("ist parallel zum anderen", "is parallel to the other"),
            "above": Text("liegt über dem anderen", "lies above the other"),
            "below": Text("liegt unter dem anderen", "lies below the other"),
            "centre": Text("Kreis: hat die Mitte der Lösung", "circle: has the solution’s centre"),
            "radius": Text("Kreis: hat den Radius der Lösung", "circle: has the solution’s radius"),
        },
    },
    "other": {"label": Text("Das andere", "The other"), "hint": Text("Sein Name.", "Its name."), "width": 3},
    "at": {
        "label": Text("Stelle", "Place"),
        "hint": Text("* heißt beliebig.", "* stands for any."),
        "example": "* | F_V",
        "width": 3,
    },
    "hint": {
        "label": Text("Hinweis", "Hint"),
        "hint": Text("Wenn das Merkmal fehlt.", "Shown when the feature is missing."),
    },
    "between": {
        "label": Text("Nur im Abschnitt", "Only in the section"),
        "hint": Text("Zwei Stellen der waagerechten Achse.", "Two places on the horizontal axis."),
        "example": "0; a",
        "width": 6,
        "more": True,
    },
    "weight": {
        "label": Text("Gewicht", "Weight"),
        "hint": Text("Sonst 1.", "Else 1."),
        "width": 3,
        "more": True,
    },
}

ITEM: Layout = {
    "label": {
        "label": Text("Bezeichnung", "Label"),
        "hint": Text("Was zu zeichnen ist.", "What is to be drawn."),
        "width": 6,
    },
    "tool": {
        "label": Text("Werkzeug", "Tool"),
        "hint": Text("Damit wird gezeichnet.", "It is drawn with this."),
        "width": 3,
        "words": {
            "line": Text("Gerade", "Line"),
            "span": Text("Strecke", "Span"),
            "curve": Text("Verlauf", "Curve"),
            "arrow": Text("Pfeil", "Arrow"),
            "point": Text("Punkt", "Point"),
            "region": Text("Fläche", "Region"),
            "circle": Text("Kreis", "Circle"),
        },
    },
    "model": {
        "label": Text("Punkte der Lösung", "Points of the solution"),
        "hint": Text(
            "Zeichnen Sie sie, oder tippen Sie x | y; x | y. Ein Kreis: Mitte und ein Punkt darauf.",
            "Draw them, or type x | y; x | y. A circle: its centre and a point on it.",
        ),
        "example": "0 | 0; f_S | F_V",
    },
    "function": {
        "label": Text("Lösung als Funktion von x", "Solution as a function of x"),
        "hint": Text("Für einen Verlauf, statt der Punkte.", "For a curve, in place of the points."),
        "example": "F_A * x if x <= a else F_B * (l - x)",
        "width": 9,
        "more": True,
    },
    "between": {
        "label": Text("Von; bis", "From; to"),
        "hint": Text("Sonst über die ganze x-Achse.", "Otherwise along the whole x axis."),
        "example": "0; l",
        "width": 3,
        "more": True,
    },
    "hint": {
        "label": Text("Hinweis", "Hint"),
        "hint": Text("Wenn das Element falsch ist.", "Shown when the item is wrong."),
        "more": True,
    },
    "checks": {
        "label": Text("Merkmale statt der genauen Lage", "Features in place of the exact position"),
        "hint": Text("Für Skizzen und für Teilpunkte.", "For sketches, and for part marks."),
        "add": Text("Merkmal", "Feature"),
        "more": True,
    },
    "also": {
        "label": Text("Auch richtige Punkte", "Points that are right too"),
        "hint": Text(
            "Eine zweite Lösung, etwa mit anderem Vorzeichen.",
            "A second solution, such as one with the other sign.",
        ),
        "more": True,
    },
    "tolerance": {
        "label": Text("Toleranz in % der Breite", "Tolerance in % of the width"),
        "hint": Text("So weit darf ein Punkt danebenliegen.", "A point may be this far off."),
        "width": 6,
        "more": True,
    },
    "absent": {
        "label": Text("Darf nicht gezeichnet werden", "Must not be drawn"),
        "hint": Text(
            "Ein Köder: Wer es zeichnet, verliert ein Merkmal.", "A distractor: drawing it costs one feature."
        ),
        "more": True,
    },
}

DRAWING: Layout = {
    "_": {"one": Text("Zeichnung", "Drawing")},
    "label": {},
    "points": {},
    "x": {
        "label": Text("Waagerechte Achse", "Horizontal axis"),
        "hint": Text(
            "Mit Beschriftung und Einheit wird maßstäblich gezeichnet.",
            "With a label and a unit, the drawing is to scale.",
        ),
    },
    "y": {
        "label": Text("Senkrechte Achse", "Vertical axis"),
        "hint": Text(
            "Die Grenzen sind sichtbar und sollten nichts verraten.",
            "The limits are shown, and should give nothing away.",
        ),
    },
    "items": {
        "label": Text("Zu zeichnen", "To be drawn"),
        "hint": Text(
            "Wählen Sie je Element ein Werkzeug, und zeichnen Sie dann die Lösung.",
            "Pick a tool for each item, and then draw the solution.",
        ),
        "add": Text("Element", "Item"),
        "stem": "item",
        "widget": "drawing",
    },
    "scenery": {
        "label": Text("Schon eingezeichnet", "Shown from the start"),
        "hint": Text(
            "Balken, Lager oder Marken, an denen Punkte einrasten.",
            "Beams, supports or marks that points snap to.",
        ),
        "add": Text("Form", "Shape"),
        "stem": "shape",
        "more": True,
    },
    "background": {
        "label": Text("Abbildung oder Bild dahinter", "Figure or image behind it"),
        "hint": Text("Darauf wird gezeichnet.", "It is drawn on."),
        "completes": "figure",
        "image": True,
        "more": True,
    },
    "same_scale": {
        "label": Text("Beide Achsen im selben Maßstab", "Both axes at the same scale"),
        "hint": Text(
            "Winkel bleiben wahr. Bei einem Kreis gilt das immer.",
            "Angles stay true. With a circle they always do.",
        ),
        "more": True,
    },
}
