#import "style.typ": *
#import "prose.typ": prose, fitted
#let data = json("data.json")
#show: sheet.with(title: data.title, lang: data.lang, footer: data.title + " · " + data.facts)

#title-block(data.title, above: prose(data.subject), below: data.facts)
#prose(data.front)

#for (number, stage) in data.stages.enumerate(start: 1) {
  heading[#number. #prose(stage.title)]
  table(
    columns: (1fr, auto, 5.5cm),
    stroke: (_, y) => (top: 0.3pt + rule),
    inset: (x: 0.3em, y: 0.45em),
    align: horizon,
    ..stage.rows.map(((label, formula, answer, remark)) => (
      prose(label), fitted(widest: 5.5cm, prose(formula)), [#prose(answer) #h(0.5em) #note(remark)],
    )).flatten().map(cell => table.cell(breakable: false, cell)),
  )
}
