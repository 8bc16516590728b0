DrawingSpec:
  _: {one: [Zeichnung, Drawing]}
  label: {}
  points: {}
  x: {label: [Waagerechte Achse, Horizontal axis], hint: ['Mit Beschriftung und Einheit wird maßstäblich gezeichnet.', 'With a label and a unit, the drawing is to scale.']}
  y: {label: [Senkrechte Achse, Vertical axis]}
  items: {label: [Zu zeichnen, To be drawn], add: [Element, Item], stem: item}
  scenery: {label: [Schon eingezeichnet, Shown from the start], add: [Form, Shape], stem: shape, more: true}
  background: {label: [Abbildung oder Bild dahinter, Figure or image behind it], completes: figure, image: true, more: true}
  same_scale: {label: [Beide Achsen im selben Maßstab, Both axes at the same scale], more: true}
AxisSpec:
  label: {label: [Beschriftung, Label], width: 3}
  unit: {label: [Einheit, Unit], completes: unit, width: 3}
  low: {label: [Von, From], example: '0', width: 3}
  high: {label: [Bis, To], example: '10', width: 3}
ItemSpec:
  label: {label: [Bezeichnung, Label], width: 6}
  tool:
    label: [Werkzeug, Tool]
    width: 3
    words: {line: [Gerade, Line], span: [Strecke, Span], curve: [Verlauf, Curve], arrow: [Pfeil, Arrow], point: [Punkt, Point], region: [Fläche, Region]}
  model: {label: [Punkte der Lösung, Points of the solution], example: 0 | 0; f_S | F_V}
  hint: {label: [Hinweis, Hint], more: true}
  checks: {label: [Merkmale statt der genauen Lage, Features in place of the exact position], add: [Merkmal, Feature], more: true}
  also: {label: [Auch richtige Punkte, Points that are right too], more: true}
  tolerance: {label: [Toleranz in % der Breite, Tolerance in % of the width], width: 6, more: true}
  absent: {label: [Darf nicht gezeichnet werden, Must not be drawn], more: true}
CheckSpec:
  test:
    label: [Merkmal, Feature]
    width: 6
    words:
      matches: [liegt wie die Lösung, lies as the solution does]
      alike: [verläuft wie die Lösung, is shaped like the solution]
      rising: [steigt, rises]
      falling: [fällt, falls]
      level: [ist waagerecht, is level]
      straight: [ist gerade, is straight]
      kink: [hat einen Knick, has one kink]
      curved: [ist gekrümmt, is curved]
      progressive: [ist progressiv, is progressive]
      degressive: [ist degressiv, is degressive]
      positive: [ist positiv, is positive]
      negative: [ist negativ, is negative]
      jump: [springt an der Stelle, jumps at the place]
      passes: [geht durch die Stelle, passes the place]
      ends: [endet an der Stelle, ends at the place]
      meets: [endet auf dem anderen, ends on the other]
      steeper: [ist steiler als das andere, is steeper than the other]
      flatter: [ist flacher als das andere, is flatter than the other]
      parallel: [ist parallel zum anderen, is parallel to the other]
      above: [liegt über dem anderen, lies above the other]
      below: [liegt unter dem anderen, lies below the other]
  other: {label: [Das andere, The other], width: 3}
  at: {label: [Stelle, Place], example: '* | F_V', width: 3}
  hint: {label: [Hinweis, Hint]}
  between: {label: [Nur im Abschnitt, Only in the section], example: 0; a, width: 6, more: true}
  weight: {label: [Gewicht, Weight], width: 3, more: true}
ScenerySpec:
  points: {label: [Punkte, Points], width: 9}
  style:
    label: [Art, Style]
    width: 4
    words: {line: [Linie, Line], thick: [Dicke Linie, Thick line], dashed: [Gestrichelt, Dashed], area: [Fläche, Area], cut: [Schnittfläche, Cut face], arrow: [Pfeil, Arrow], circle: [Kreis, Circle], arc: [Bogen, Arc], mark: [Senkrechte Marke, Upright mark], dot: [Punkt, Dot], support: [Lager, Support], text: [Nur Text, Text only]}
  label: {label: [Beschriftung, Label], width: 4}
  side: {label: [Steht, Stands], width: 4, words: {up: [darüber, above], down: [darunter, below], left: [links, left], right: [rechts, right]}}
