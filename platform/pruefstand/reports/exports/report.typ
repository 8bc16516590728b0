#import "style.typ": accent, ink, muted, note, ruled-table, sheet, title-block
#let data = json("data.json")
#let warn = rgb("#7d5200")
#show: sheet.with(
  title: data.title,
  lang: data.lang,
  footer: (data.course, data.title, data.conditions).join(" · "),
  landscape: data.landscape,
)

#let histogram(bars) = {
  let tallest = calc.max(1, ..bars.map(bar => bar.last()))
  grid(
    columns: (1fr,) * bars.len(),
    align: center + bottom,
    ..bars.map(((_, count)) => stack(
      spacing: 0.35em,
      note(str(count)),
      rect(width: 70%, height: 24mm * count / tallest, fill: accent),
    )),
    grid.hline(stroke: 0.6pt + ink),
    ..bars.map(((label, _)) => pad(top: 0.45em, label)),
  )
}

#let shown(cell) = if type(cell) == dictionary { text(fill: warn, style: "italic", cell.pending) } else { cell }

#title-block(data.title, above: data.course, below: data.conditions)

#if data.at("warning", default: "") != "" { par(text(fill: warn, weight: "semibold", data.warning)) }

#if "figures" in data {
  grid(
    columns: (1fr,) * data.figures.len(),
    row-gutter: 0.6em,
    ..data.figures.map(((_, value)) => text(size: 1.6em, value)),
    ..data.figures.map(((label, _)) => note(label)),
  )
  if data.histogram != () { block(above: 2em, histogram(data.histogram)) }
}

#for piece in data.tables {
  heading(piece.title)
  set text(size: 9pt, number-width: "tabular")
  show table.cell.where(y: 0): set text(size: 8pt, hyphenate: true)
  let widths = piece.at("widths", default: (1,)).map(share => share * 1fr)
  let columns = if "widths" in piece {
    widths + (auto,) * (piece.head.len() - widths.len())
  } else {
    (auto,) * piece.labels + (1fr,) * (piece.head.len() - piece.labels)
  }
  ruled-table(
    piece.head,
    piece.rows.map(row => row.map(shown)),
    columns: columns,
    align: (x, _) => if x < piece.labels { left } else { right },
  )
}

#block(breakable: false, above: 1.5em, {
  note(data.legend.join(linebreak()))
  if "signature" in data {
    v(16mm)
    block(width: 90mm, stroke: (top: 0.5pt + ink), inset: (top: 0.5em), note(data.signature))
  }
})
