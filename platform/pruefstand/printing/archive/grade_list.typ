#import "style.typ": *
#let data = json("data.json")
#show: sheet.with(title: data.title + " · " + data.exam, lang: data.lang, footer: (data.course, data.exam, data.title).join(" · "))

#title-block(data.title + ": " + data.exam, above: data.course)
#grid(columns: (auto, 1fr), column-gutter: 1.5em, row-gutter: 0.7em, ..data.facts.map(((label, value)) => (note(label), value)).flatten())
#v(1em)

#let signatures = grid(
  columns: (1fr, 1fr), column-gutter: 12mm,
  ..data.examiners.map(((role, name, when)) => pad(top: 20mm, block(
    width: 100%, stroke: (top: 0.5pt + ink), inset: (top: 0.5em), align(left)[#note(data.signature) \ #role: #name \ #note(when)],
  ))),
)
// An empty cell spans the last rows and the signatures, so that no page break parts them.
#let tied = calc.min(3, data.rows.len())
#let first-tied = data.rows.len() - tied
#let tie = table.cell(rowspan: tied + 1, breakable: false, inset: 0pt, stroke: none, [])

#set text(size: 9.5pt, number-width: "tabular")
#show regex("\S{24}"): it => it.text.clusters().join(sym.zws)
#table(
  columns: (0pt, auto, 1fr, auto, auto, auto, auto, auto, 21mm),
  align: (x, _) => if x in (2, 3, 8) { left } else { right },
  inset: (x: 0.45em, y: 0.42em),
  stroke: (_, y) => if y > 1 { (top: 0.3pt + rule) },
  table.header(table.hline(stroke: 0.9pt + ink), [], ..data.head.map(strong), table.hline(stroke: 0.5pt + ink)),
  ..data.rows.enumerate().map(((index, row)) => (
    if index < first-tied { ([],) } else if index == first-tied { (tie,) } else { () },
    row.map(cell => table.cell(breakable: false, cell)),
  )).flatten(),
  ..if tied == 0 { (tie,) },
  table.cell(colspan: data.head.len(), breakable: false, stroke: (top: 0.9pt + ink), signatures),
)
