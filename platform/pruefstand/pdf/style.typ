// The look of every PDF. The colours are those of the pages.
#let ink = rgb("#1b2026")
#let muted = rgb("#565f69")
#let rule = rgb("#c9cbc8")
#let accent = rgb("#1d5c96")

// Use it as `#show: sheet.with(…)`. `footer` stands at the foot of each page, beside the page number.
#let sheet(title: "", lang: "de", footer: none, landscape: false, size: 10.5pt, body) = {
  set document(title: title)
  set text(font: ("Libertinus Serif", "New Computer Modern"), size: size, lang: lang, fill: ink)
  set par(leading: 0.6em, spacing: 1em)
  set page(
    paper: "a4",
    flipped: landscape,
    margin: (x: 20mm, top: 20mm, bottom: 24mm),
    footer: context {
      set text(size: 8.5pt, fill: muted)
      grid(
        columns: (1fr, auto),
        column-gutter: 2em,
        if footer == none { title } else { footer },
        counter(page).display("1 / 1", both: true),
      )
    },
  )
  show heading: set text(weight: "semibold", size: 1.2 * size)
  show heading: set block(above: 1.6em, below: 0.8em)
  body
}

// The head of a first page.
#let title-block(title, above: none, below: none) = block(below: 1.6em, width: 100%, {
  set par(spacing: 0.8em)
  if above != none { par(text(fill: accent, tracking: 0.03em, above)) }
  par(text(size: 1.9em, weight: "semibold", title))
  if below != none { par(text(fill: muted, below)) }
})

#let note(body) = text(size: 0.9em, fill: muted, body)

// A table with rules above and below, whose head repeats on each page.
#let ruled-table(head, rows, columns: auto, align: left) = table(
  columns: if columns == auto { head.len() } else { columns },
  align: align,
  inset: (x: 0.45em, y: 0.42em),
  stroke: (_, y) => if y > 1 { (top: 0.3pt + rule) },
  table.header(
    table.hline(stroke: 0.9pt + ink),
    ..head.map(cell => table.cell(std.align(bottom, text(weight: "semibold", cell)))),
    table.hline(stroke: 0.5pt + ink),
  ),
  ..rows.flatten().map(cell => table.cell(breakable: false, cell)),
  table.hline(stroke: 0.9pt + ink),
)
