// All text comes as JSON, so that none of it is ever read as Typst.
#let data = json(bytes(sys.inputs.proposal))
#let words = data.words
#let head = data.letterhead

#let ink = rgb("#1b2530")
#let blue = rgb("#1d5a8a")
#let grey = rgb("#55626e")
#let rule = 0.4pt + rgb("#c5cdd5")
#let paints = (
  sound: (rgb("#1c6240"), rgb("#e2f2e8")),
  open: (rgb("#6b4a00"), rgb("#fdf0cf")),
  neutral: (grey, rgb("#e7ebef")),
  against: (rgb("#9a2118"), rgb("#fbe3e0")),
)
#let paper = if head.paper == "letter" { (8.5in, 11in) } else { (210mm, 297mm) }
#let margin = (x: 19mm, top: 21mm, bottom: 19mm)
#let room = (width: paper.at(0) - 2 * margin.x, height: paper.at(1) - margin.top - margin.bottom)

#let short(words, most) = {
  let signs = words.clusters()
  if signs.len() > most { signs.slice(0, most - 1).join() + "…" } else { words }
}
#let draft = text(fill: paints.against.at(0), weight: "bold", words.draft)

#set document(title: data.title + " " + data.project, author: head.firm, date: none)
#set text(font: "Libertinus Serif", size: 10.5pt, fill: ink, lang: data.language, number-type: "lining")
#set par(leading: 0.5em, spacing: 0.75em)
#set list(spacing: 0.6em, marker: text(fill: grey)[–])
#set enum(spacing: 0.65em)
// A name without spaces may break anywhere, rather than leave the page.
#show regex("\S{32,}"): name => name.text.clusters().map(box).join()
// A figure keeps its unit, and a position its number, with spaces that a search still finds.
#show regex("[\\d.,]*\\d (°[CF]|%|(mm|m/min|ft/min|U/min|rpm|N/m|Nm|kW|hp|in-lb|lb/ft|kg|ft|m|N)\\b)|Pos\\. \\d+"): box
#show regex("\\b[cSFT]_[A-Z]{1,2}\\b"): symbol => symbol.text.first() + sub(symbol.text.slice(2))
#set page(
  width: paper.at(0),
  height: paper.at(1),
  margin: margin,
  header: context {
    set text(size: 8.5pt, fill: grey)
    if counter(page).get().first() > 1 { short(data.title + " · " + data.project, 90) }
    h(1fr)
    if data.is_draft { text(size: 11pt, draft) }
  },
  footer: context {
    set text(size: 8.5pt, fill: grey)
    short(head.firm, 80)
    h(1fr)
    words.page.replace("{page}", str(counter(page).get().first())).replace("{pages}", str(counter(page).final().first()))
  },
)
#show heading: set text(fill: blue)
#show heading.where(level: 1): set text(size: 1.25em / 1.4)
#show heading.where(level: 1): set block(above: 1.3em, below: 0.6em)
#show heading.where(level: 2): set text(size: 1em / 1.2)
#show heading.where(level: 2): set block(above: 0.9em, below: 0.45em)
#set table(inset: (x: 0.4em, y: 0.4em), stroke: (x, y) => (bottom: if y == 0 { 0.8pt + blue } else { rule }))
#set table.cell(breakable: false)
#let heads(..names) = table.header(..names.pos().map(name => text(fill: blue, weight: "bold", name)))

#let tag(position) = {
  let (colour, ground) = paints.at(position.standing)
  box(fill: ground, inset: (x: 0.4em), outset: (y: 0.25em), radius: 2pt, text(fill: colour, weight: "bold", size: 0.9em, position.standing_words))
}
#let point(found) = {
  found.text
  if found.positions != "" { text(fill: grey, " (" + found.positions + ")") }
}

// The first of the versions that fits a page. If none does, the last runs on, and nothing is cut.
#let fitted(versions, above: 9mm) = context {
  let body = none
  let fits = false
  for version in versions {
    body = version()
    fits = measure(block(width: room.width, body)).height < room.height - 2pt
    if fits { break }
  }
  block(width: 100%, breakable: not fits, above: above, body)
}

#let letterhead = {
  let firm = {
    if head.firm != "" { text(size: 1.25em, weight: "bold", head.firm) + linebreak() }
    text(size: 0.9em, fill: grey, head.address)
  }
  if data.logo != "" {
    grid(columns: (55mm, 1fr), column-gutter: 6mm, align: (left + horizon, right + horizon), box(width: 55mm, height: 18mm, align(left + horizon, image(data.logo, height: 100%, fit: "contain", alt: head.firm))), firm)
  } else { firm }
  if head.firm + head.address + data.logo != "" { line(length: 100%, stroke: 0.8pt + blue); v(1em) }
}

#let first-page(size) = () => {
  set text(size: size)
  letterhead
  block(below: 0.9em, text(size: 1.9em, weight: "bold", fill: blue, data.title))
  block(below: 0.9em, text(size: 1.35em, weight: "bold", data.project))
  par(data.standing)
  let contact = (head.sender, head.email, head.phone).filter(entry => entry != "").join(" · ")
  let rows = ((words.at("for"), data.customer), (words.contact, contact)).filter(row => row.at(1) not in ("", none))
  grid(columns: (auto, 1fr), gutter: (0.6em), column-gutter: 1em, ..rows.map(row => (text(fill: grey, row.at(0)), row.at(1))).flatten())
  v(0.6em)
  let longest = calc.max(..data.positions.map(position => calc.max(position.name.clusters().len(), position.subject.clusters().len())))
  table(
    columns: (if longest > 22 { 30% } else { auto }, 1fr, auto),
    heads(words.position, words.advice, words.status),
    ..data.positions.map(position => (strong(position.name) + if position.subject != "" { linebreak() + text(fill: grey, position.subject) }, position.headline, tag(position))).flatten(),
  )
  heading(level: 1, words.attention)
  if data.attention == () { par(words.nothing_open) } else { list(..data.attention.map(point)) }
}

#let parts(position) = {
  let has-spares = position.parts.any(part => part.spares != "")
  let kept(row) = if has-spares { row } else { row.slice(0, 2) }
  table(
    columns: kept((auto, 1fr, auto)),
    align: (right, left, right),
    inset: (x: 0.4em, y: 0.33em),
    heads(..kept((words.quantity, words.part, words.spares))),
    ..position.parts.map(part => kept((
      box(part.amount),
      {
        part.what
        if part.estimated { " *" }
        if part.remarks != "" { linebreak() + text(size: 0.88em, fill: grey, part.remarks) }
      },
      box(part.spares),
    ))).flatten(),
  )
  if position.parts.any(part => part.estimated) { block(above: 0.5em, text(size: 0.85em, fill: grey, words.estimated)) }
}

#let position-page(position, size, picture-width) = () => {
  set text(size: size)
  line(length: 100%, stroke: 0.8pt + blue)
  block(above: 0.7em, sticky: true, grid(
    columns: (1fr, auto),
    column-gutter: 1em,
    heading(level: 1, position.name + text(weight: "regular", fill: grey, if position.title != "" { " · " + position.title })),
    tag(position),
  ))
  par(text(size: 1.08em, weight: "bold", position.headline))
  if position.reasons != "" { par(position.reasons) }
  if position.duty != "" { par(text(fill: blue, weight: "bold", words.duty + ": ") + position.duty) }
  let attention = position.attention.filter(line => line != position.headline)
  if attention != () {
    let (colour, ground) = paints.at(if position.standing == "against" { "against" } else { "open" })
    block(width: 100%, fill: ground, stroke: (left: 2pt + colour), inset: 0.6em, attention.map(par).join())
  }
  for picture in position.pictures {
    block(breakable: false, grid(
      columns: (picture-width, 1fr),
      column-gutter: 1em,
      align: horizon,
      image(bytes(picture.svg), format: "svg", width: 100%, alt: picture.description),
      text(size: 0.85em, fill: grey, picture.caption),
    ))
  }
  if position.parts != () { parts(position) }
  for passage in position.passages {
    if passage.runs_on {
      par(text(size: 0.94em, text(fill: blue, weight: "bold", passage.title + ": ") + passage.lines.join(" · ")))
    } else {
      heading(level: 2, passage.title)
      set text(size: 0.94em)
      list(..passage.lines)
    }
  }
}

#let questions = {
  if data.questions != () {
    heading(level: 1, words.questions)
    enum(..data.questions.map(point))
  }
  if data.changes != none {
    heading(level: 1, data.changes.title)
    list(..data.changes.lines)
  }
}

#fitted((10.5pt, 9.5pt, 8.5pt).map(first-page))
// They follow on the first page where all of them fit there, and are not torn apart.
#fitted((() => questions,), above: 6mm)
#for position in data.positions {
  fitted(((10pt, 70%), (9.4pt, 64%), (8.8pt, 60%), (8.2pt, 56%), (7.6pt, 50%), (7pt, 46%)).map(way => position-page(position, ..way)))
}
#if data.to_settle != () {
  heading(level: 1, words.to_settle)
  set text(size: 9.5pt)
  list(..data.to_settle.map(point))
}
#block(breakable: false, above: 1.6em, {
  heading(level: 1, words.sources)
  set text(size: 9pt)
  list(..data.sources)
  data.closing.map(par).join()
})
