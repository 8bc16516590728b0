#import "style.typ": *
#import "prose.typ": prose
#let data = json("data.json")
#let words = data.words
#show: sheet.with(title: data.footer, lang: data.lang, footer: data.footer)
// A long run without a space would leave the page.
#show regex("\S{40}"): it => it.text.clusters().join(sym.zws)

#let facts(pairs, width: auto) = grid(
  columns: (width, 1fr), column-gutter: 1em, row-gutter: 0.75em,
  ..pairs.map(((label, value)) => (note(label), value)).flatten(),
)
#let hers(body) = block(width: 100%, fill: luma(243), outset: 0.3em, body)
#let offered(entries, numbering) = enum(numbering: numbering, ..entries.map(prose))

#title-block(data.name, above: data.course, below: data.exam)
#facts(data.facts)
#v(0.5em)
#prose(data.instructions)

#for sitting in data.sittings {
  heading(sitting.title)
  note(sitting.times)
  ruled-table(
    (words.task, [], words.points),
    sitting.tasks.map(task => (task.number, prose(task.title), task.points)),
    columns: (auto, 1fr, auto),
    align: (left, left, right),
  )
}

#for sitting in data.sittings {
  for task in sitting.tasks {
    pagebreak()
    if data.sittings.len() > 1 { note(sitting.title) }
    heading[#words.task #task.number: #prose(task.title) #h(1fr) #task.points]
    prose(task.body)
    for (count, question) in task.questions.enumerate(start: 1) {
      prose(question.stage)
      block(above: 1.5em, sticky: true, {
        prose(question.intro)
        grid(
          columns: (1.8em, 1fr, auto), column-gutter: (0em, 1em),
          text(fill: accent, weight: "bold", str(count)), prose(question.label), strong(question.points),
        )
      })
      pad(left: 1.8em, {
        prose(question.figure)
        if "options" in question { list(..question.options.map(prose)) }
        if "rows" in question {
          offered(question.rows, "1.")
          offered(question.columns, "a)")
        }
        facts(width: 7em, (
          (words.answer, hers(prose(question.answer))),
          ..question.notes.map(((label, value)) => (label, prose(value))),
        ))
      })
    }
    if task.working != "" {
      heading(level: 2, words.working)
      hers(task.working)
    }
    for line in task.notes { par(note(line)) }
  }
}
