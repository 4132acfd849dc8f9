// The report on paper. documents/report/typst_source.py calls `tag-class` for an element of the HTML page, or
// `html-tag` where there is no such function. A function that takes `parts` gets the element's children one by one.
#let accent = rgb("#1f3a5f")
#let tint = rgb("#eef2f6")
#let rule = rgb("#c5ccd4")
#let muted = rgb("#5a6470")
#let pass = rgb("#1d6b3c")
#let amber = rgb("#a86500")
#let fail = rgb("#b3261e")

#let paper(facts, body) = {
  let running(left, right) = text(7pt, muted, grid(columns: (1fr, auto), column-gutter: 6mm, left, right))
  set document(title: facts.title, author: if facts.author == "" { () } else { facts.author })
  set text(font: "DejaVu Sans", size: 8.3pt, fill: rgb("#16191d"), lang: facts.lang, ligatures: false, overhang: false)
  set par(leading: 0.58em, spacing: 0.95em, linebreaks: "simple")
  set list(indent: 0.4em, spacing: 0.75em)
  set enum(indent: 0.2em, spacing: 0.75em)
  set page(
    paper: "a4",
    margin: (top: 18mm, x: 20mm, bottom: 17mm),
    header: running(facts.project, facts.document),
    footer: running(facts.issue, context [#facts.page #here().page() #facts.of #counter(page).final().first()]),
  )
  // A heading only makes the bookmark. What is printed is set by html-h2 and html-h3.
  show heading: none
  body
}
#let anchor(name, body) = { [#metadata(none)#label(name)]; body }
#let with-next(body) = block(sticky: true, spacing: 0.72em, body)

// Words and symbols
#let html-span(body) = body
#let html-b(body) = text(weight: "bold", body)
#let html-code(body) = text(muted, body)
#let html-var(body) = text(font: ("DejaVu Serif", "DejaVu Sans"), style: "italic", weight: "regular", body)
#let html-sub(body) = text(0.72em, baseline: 0.25em, body)
#let html-sup(body) = text(0.72em, baseline: -0.5em, body)
#let html-a(target, body) = link(label(target), body)
#let a-page(target, body) = link(label(target), context str(locate(label(target)).page()))
#let span-number(body) = { body; h(0.4em) }
#let span-pass(body) = text(pass, "✓\u{a0}" + body)
#let flagged(body) = box(fill: fail, inset: (x: 0.3em), outset: (y: 0.22em), text(white, weight: "bold", body))
#let span-fail(body) = flagged("✗\u{a0}" + body)
#let span-not_verified(body) = flagged("?\u{a0}" + body)
#let span-advised(body) = text(weight: "bold", "!\u{a0}" + body)
#let span-not_applicable(body) = text(muted, "–\u{a0}" + body)

// Paragraphs and headings
#let whole-units(body) = { show regex("(kg|kN|mm²)/mm?[²³]?"): box; body }
#let html-p(body) = block(spacing: 1.05em, whole-units(body))
#let html-li(body) = body
#let html-td(body) = body
#let html-ul(..parts) = list(..parts)
#let html-ol(..parts) = enum(..parts)
#let ul-note(..parts) = text(0.9em, muted, list(..parts))
#let html-div(body) = body
#let html-main(body) = body
#let html-section(body) = { body; pagebreak(weak: true) }
#let p-lead-in(body) = block(sticky: true, breakable: false, above: 1.1em, whole-units(body))
#let p-note(body) = block(text(0.9em, muted, body))
#let titled(size, body) = text(size, accent, weight: "bold", body)
#let html-h2(title, body) = block(sticky: true, above: 1.9em, below: 0.9em, width: 100%, inset: (bottom: 0.55em),
  stroke: (bottom: 1pt + accent), { heading(level: 1, title); titled(1.5em, body) })
#let html-h3(title, body) = block(sticky: true, above: 1.5em, below: 0.8em, { heading(level: 2, title); titled(1.13em, body) })
#let callout(body, ..look) = block(width: 100%, inset: 0.85em, breakable: false, ..look, { set par(spacing: 0.7em); body })
#let div-warning(body) = callout(text(0.94em, body), fill: rgb("#fdf5e6"), stroke: (left: 4pt + amber))
#let div-passed(body) = callout(text(pass, body), fill: rgb("#edf6f0"), stroke: (left: 4pt + pass))
#let div-failed(body) = callout(text(white, body), fill: fail)
#let p-headline(body) = block(text(1.35em, weight: "bold", body))

// The first pages
#let html-header(body) = block(height: 30mm, body)
#let p-firm(body) = block(text(1.3em, muted, body))
#let p-kind(body) = block(text(1.5em, muted, body))
#let html-h1(body) = block(above: 1.3em, below: 1.4em, titled(2.6em, body))
#let h1-lengthy(body) = block(titled(1.5em, body))
#let p-subject(body) = block(below: 1.4em, text(1.1em, body))
#let b-amount(body) = block(below: 0.7em, titled(1.45em, body))
#let key-figures(..cells) = block(grid(columns: (1fr,) * cells.pos().len(), column-gutter: 3pt, fill: tint, inset: 0.8em, ..cells))
#let nav-contents(body) = { body; pagebreak(weak: true) }
#let entry(target, indent, width, parts) = link(label(target), {
  let (number, title) = parts.pos()
  h(indent); box(width: width, number); title; " "
  text(weight: "regular", { box(width: 1fr, repeat(".", gap: 0.15em)); " "; context str(locate(label(target)).page()) })
})
#let a-level-1(target, ..parts) = block(above: 0.8em, below: 0.5em, text(weight: "bold", entry(target, 0em, 2.3em, parts)))
#let a-level-2(target, ..parts) = block(spacing: 0.5em, entry(target, 2.3em, 3em, parts))
#let div-glance(..parts) = block(above: 1.5em, text(6.4pt, { set par(leading: 0.35em); grid(columns: (1fr, 1fr), column-gutter: 5mm, ..parts) }))
#let p-family(body) = block(above: 1.25em, below: 0.6em, titled(1em, body))
#let p-used(..parts) = block(spacing: 0.55em, grid(columns: (1fr, 15mm, 8mm), align: (left, left + horizon, right + horizon), ..parts))
#let p-unmet(..parts) = text(fail, p-used(..parts))
#let p-advised(..parts) = text(amber, p-used(..parts))
#let p-unused(..parts) = block(spacing: 0.55em, text(muted, grid(columns: (1fr, auto), ..parts)))
#let span-bar(used, body) = context block(height: 0.75em, {
  place(rect(width: 13mm * used, height: 0.75em, fill: if text.fill in (fail, amber) { text.fill } else { rgb("#b9cde0") }))
  place(dx: 13mm, dy: -0.28em, line(angle: 90deg, length: 1.31em, stroke: 0.5pt))
})

// Figures and tables
#let logo(file, words) = context {
  let size = measure(image(file))
  block(image(file, alt: words, width: size.width * calc.min(1, 70mm / size.width, 22mm / size.height)))
}
#let picture(file, words) = image(file, alt: words, width: 100%)
#let html-figcaption(body) = block(above: 0.5em, text(0.9em, body))
#let html-figure(body) = block(breakable: false, spacing: 1.2em, width: 100%, body)
// A figure that does not fit lets the text pass, so that it leaves no gap.
#let floating-figure(body) = place(bottom, float: true, clearance: 1.2em, html-figure(body))
#let p-caption(body) = block(sticky: true, above: 1.2em, below: 0.6em, text(0.9em, body))
#let b-label(body) = titled(1em, body)
#let data-table(caption, rows, widths: (), sides: (), size: 7pt, breakable: false, signed: false) = {
  let cell(kind, item) = {
    let (body, span, right) = if type(item) == dictionary { item } else { (body: item, span: 1, right: false) }
    let look = if right { (align: end) } else { (:) }
    if kind == "head" {
      grid.cell(colspan: span, fill: tint, stroke: (bottom: 0.7pt + accent), text(accent, body))
    } else if kind == "group" {
      grid.cell(colspan: span, inset: (top: 0.8em), ..look, titled(1em, body))
    } else if kind == "total" {
      grid.cell(colspan: span, stroke: (bottom: 0.7pt + accent), ..look, text(weight: "bold", body))
    } else if kind == "lead" {
      grid.cell(stroke: none, inset: (top: 0.6em, bottom: 0.1em), body)
    } else if type(item) == dictionary { grid.cell(colspan: span, ..look, body) } else { body }
  }
  let line(kind, items) = if kind == "plain" and items.all(item => type(item) != dictionary) { items } else {
    let cells = items.map(cell.with(kind))
    if kind == "head" { grid.header(..cells) } else if kind in ("group", "lead") { grid.header(level: 2, repeat: false, ..cells) } else { cells }
  }
  let heads = rows.filter(row => row.first() == "head").len()
  block(breakable: breakable, above: if caption == none { 0.7em } else { 1.2em }, below: 1.2em, {
    caption
    set text(size)
    set par(leading: 0.45em)
    set grid.cell(breakable: false)
    grid(
      columns: if signed { (2fr, 3fr, 3fr, 2fr) } else { widths },
      rows: if signed { (auto, 9mm) } else { auto },
      align: (x, y) => sides.at(x) + if y < heads { bottom } else if signed { horizon } else { top },
      // Words that follow a number keep their distance from it.
      inset: (x, y) => (left: if x > 0 and sides.slice(x - 1, x + 1) == (right, left) { 0.8em } else { 0.5em }, right: 0.4em, y: 0.42em),
      stroke: (bottom: 0.3pt + rule),
      ..rows.map(row => line(..row)).flatten(),
    )
  })
}

// Formulas and worked checks
#let p-step(body) = block(breakable: false, spacing: 0.72em, inset: (left: 24pt), text(7.3pt, body))
#let span-equation(body) = { h(-24pt); box(width: 24pt, text(muted, body)) }
#let span-source(body) = box(text(0.88em, muted, body))
#let span-unit(body) = text(0.82em, muted, body)
#let span-radicand(body) = box(stroke: (top: 0.5pt), outset: (top: 0.17em), body)
#let span-tall(body) = text(1.7em, baseline: 0.14em, body)
#let b-result(body) = box(text(weight: "bold", body))
#let span-fraction(..parts) = box(baseline: (at: horizon, shift: -0.3em), grid(align: center,
  inset: (x, y) => if y == 0 { (x: 0.15em, bottom: 0.42em) } else { (x: 0.15em, top: 0.32em) }, parts.at(0), grid.hline(stroke: 0.5pt), parts.at(1)))
#let div-title(body) = block(sticky: true, breakable: false, above: 1.2em, below: 0.6em, width: 100%, fill: tint, inset: 0.45em, body)
#let html-h4(body) = text(weight: "bold", body)
#let p-place(body) = block(above: 0.5em, text(0.84em, muted, body))
#let p-remark(body) = block(sticky: true, spacing: 0.6em, inset: (x: 0.45em), text(0.84em, muted, body))
#let p-aside(body) = block(spacing: 0.6em, text(0.94em, muted, body))
#let p-comparison(..parts) = block(above: 0.6em, below: 1.2em, breakable: false, stroke: (top: 0.3pt + rule, bottom: 0.7pt + accent),
  text(0.9em, grid(columns: (1fr, auto), inset: 0.45em, ..parts)))
