// Sets the tree of the HTML report as pages. All text arrives as strings, so none of it is ever read as markup.
#let data = json(bytes(sys.inputs.data))
#let persian = data.lang == "fa"
// Typst carries the first font and the last two, so an English report has the same pages on every machine.
#let fonts = ("Libertinus Serif", "Noto Naskh Arabic", "Segoe UI", "Tahoma", "Noto Sans Arabic", "DejaVu Sans", "New Computer Modern Math", "DejaVu Sans Mono")
#let (ink, faint, rule) = (rgb("#1c2430"), rgb("#586374"), rgb("#d6dbe2"))
#let tones = (
  (("pass",), "#dff2e2", "#14591f"),
  (("fail",), "#fbdedc", "#961510"),
  (("open", "undetermined", "manual", "unconfirmed", "typed", "not_read"), "#fdf0cf", "#6b4a00"),
  (("advisory", "waived", "reading", "added", "amended", "replaced", "withdrawn", "renumbered"), "#e2eafa", "#1f4487"),
)
#let tone(classes) = {
  let found = tones.find(entry => entry.at(0).any(name => name in classes))
  if found == none { (rgb("#eceef1"), faint) } else { found.slice(1).map(rgb) }
}
#let isolated(body, mark: "\u{2066}") = mark + body + "\u{2069}"

#set document(title: data.title, date: none)
#set text(font: fonts, size: 9pt, fill: ink, lang: data.lang, top-edge: 0.8em, bottom-edge: -0.2em, hyphenate: false)
#set par(leading: if persian { 0.4em } else { 0.22em }, spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 15mm, top: 19mm, bottom: 15mm),
  header: context if counter(page).get().first() > 1 {
    set text(size: 8.3pt, fill: faint)
    block(stroke: (bottom: 0.4pt + rule), inset: (bottom: 3pt), grid(columns: (1fr, auto), gutter: 1em, ..data.header))
  },
  footer: context align(center, text(size: 8.3pt, fill: faint, dir: ltr, counter(page).display("1 / 1", both: true))),
)
#show heading.where(level: 1): it => block(width: 100%, stroke: (bottom: 1pt + ink), inset: (bottom: 4pt), above: 14pt, below: 6pt, sticky: true, text(13pt, it.body))
#show heading.where(level: 2): it => block(above: 9pt, below: 4pt, sticky: true, text(10.4pt, it.body))

#let set-table(node, set-all) = {
  let rows(group) = group.kids.filter(kid => type(kid) == dictionary).map(kid => if kid.tag == "tr" { (kid,) } else { () }).flatten()
  let cells(row) = row.kids.filter(kid => type(kid) == dictionary).map(cell => {
    let body = set-all(cell.kids)
    if "faint" in cell.classes { body = text(size: 8pt, fill: faint, body) }
    if "line" in cell.classes { body = align(left, body) }
    if "shared" in cell.classes { body = pad(x: 8%, block(width: 100%, fill: rgb("#f4f6f9"), outset: (y: 1pt), align(center, body))) }
    if cell.dir == "rtl" { body = align(right, text(dir: rtl, body)) }
    if cell.tag == "th" { body = text(fill: faint, weight: "bold", body) }
    table.cell(body, colspan: cell.colspan, breakable: false, align: if cell.tag == "th" and "form" not in node.classes { start + bottom } else { auto }, fill: if "decisive" in row.classes { rgb("#f4f6f9") })
  })
  let (working, form) = ("working" in node.classes, "form" in node.classes)
  let heads = node.kids.filter(kid => type(kid) == dictionary and kid.tag == "thead")
  set text(dir: ltr) if working
  set text(size: 8.3pt) if "dense" in node.classes
  table(
    columns: node.columns.map(size => if size == "auto" { auto } else { float(size) * 1fr }),
    stroke: (x, y) => if working or (form and calc.even(x)) { none } else { (bottom: 0.4pt + if form { faint } else { rule }) },
    inset: if "signatures" in node.classes { (x: 3pt, top: 26pt, bottom: 3pt) } else if form { (x: 3pt, top: 9pt, bottom: 3pt) } else { (x: if "wide" in node.classes { 5pt } else { 3pt }, y: if working { 1.3pt } else if "dense" in node.classes { 1.4pt } else { 2.6pt }) },
    align: start + if working { horizon } else { top },
    ..heads.map(head => table.header(..rows(head).map(cells).flatten())),
    ..rows(node).map(cells).flatten(),
  )
}

// Tables in so many columns of about the same length.
#let shared-out(tables, count) = {
  if count == 1 or tables.len() < 2 { return (tables,) }
  let rows(some) = some.map(own => own.kids.len() + 1).sum(default: 0)
  let cut = range(1, tables.len()).sorted(key: n => calc.abs(count * rows(tables.slice(0, n)) - rows(tables))).first()
  (tables.slice(0, cut), ..shared-out(tables.slice(cut), count - 1))
}

#let set-node(node) = {
  if type(node) == str { return node }
  let set-all(kids) = kids.map(set-node).sum(default: [])
  let (tag, classes) = (node.tag, node.classes)
  if tag == "table" { return set-table(node, set-all) }
  if tag == "svg" {
    let picture = image.with(bytes(node.svg), format: "svg")
    return if "swatch" in classes { box(picture(width: 0.7em)) } else { picture(width: 100%) }
  }
  if "fraction" in classes {
    let (above, below) = node.kids.map(set-node)
    return box(baseline: 50% - 0.3em, inset: (x: 1pt), grid(align: center, inset: (y: 1.2pt), isolated(above), grid.hline(stroke: 0.4pt), isolated(below)))
  }
  let tags = node.kids.filter(kid => type(kid) != str)
  if "figures" in classes or "columns" in classes {
    let across = int(classes.last().last())
    let cells = if "figures" in classes { tags.map(set-node) } else { shared-out(tags, across).map(set-all) }
    // Short tables side by side stay on one page.
    let is-short = "columns" in classes and tags.map(own => own.kids.len()).sum(default: 0) < 25
    return block(spacing: 0.6em, breakable: not is-short, grid(columns: (1fr,) * across, column-gutter: 12pt, row-gutter: 4pt, ..cells))
  }
  let body = set-all(node.kids)
  if "faint" in classes { body = text(size: 8pt, fill: faint, weight: "regular", body) }
  if "badge" in classes {
    let (back, front) = tone(classes)
    box(fill: back, radius: 2pt, inset: (x: 3pt), outset: (y: 1.6pt), text(size: 8pt, fill: front, weight: "bold", body))
  } else if "verdict" in classes or "notice" in classes {
    let (back, front) = tone(classes)
    block(fill: back, width: 100%, radius: 3pt, inset: 7pt, text(fill: front, if "verdict" in classes { text(14pt, strong(body)) } else { body }))
  } else if "cover" in classes {
    set text(size: 11pt)
    v(22mm) + tags.map(set-node).join(v(7pt)) + v(1fr) + outline(title: text(11pt, data.contents), depth: 1) + pagebreak()
  } else if "page" in classes { body + pagebreak(weak: true) }
  else if "check" in classes or "inner" in classes { block(width: 100%, spacing: 0.5em, { set block(spacing: 0.35em); body }) }
  else if "math" in classes { text(lang: "en", isolated(body)) }
  else if "root" in classes { math.equation(math.sqrt(box(text(font: fonts, dir: ltr, top-edge: 0.7em, body)))) }
  else if "cited" in classes { h(1fr) + text(size: 8.3pt, weight: "regular", fill: faint, body) }
  else if "givens" in classes { block(sticky: "lead" in classes, spacing: 0.35em, text(size: 8.3pt, body)) }
  else if "keys" in classes { block(width: 100%, text(size: 7.2pt, dir: ltr, align(left, body))) }
  else if "key" in classes { h(0.5em) + box(body) }
  else if tag == "h1" { block(text(22pt, strong(body))) }
  else if tag == "h2" { heading(level: 1, body) }
  else if tag == "h3" { heading(level: 2, body) }
  else if tag == "h4" { block(width: 100%, above: 8pt, below: 3pt, sticky: true, stroke: (top: 0.5pt + rule), inset: (top: 4pt), strong(delta: 300, body)) }
  else if tag == "p" { block(sticky: "lead" in classes, spacing: 0.3em, if node.dir == "ltr" { text(dir: ltr, body) } else { body }) }
  else if tag == "li" { list.item(text(size: 8.3pt, body)) }
  else if tag == "figure" { block(breakable: false, width: 100%, body) }
  else if tag == "figcaption" { align(center, text(size: 8.3pt, body)) }
  else if tag == "code" { isolated(text(font: "DejaVu Sans Mono", size: 0.86em, body)) }
  else if tag == "bdi" or node.dir != "" { isolated(body, mark: (ltr: "\u{2066}", rtl: "\u{2067}").at(node.dir, default: "\u{2068}")) }
  else if tag == "b" { strong(body) }
  else if tag == "var" { emph(body) }
  else if tag == "sub" { sub(typographic: false, size: 0.75em, text(style: "normal", body)) }
  else if tag == "sup" { super(typographic: false, size: 0.75em, body) }
  else { body }
}

#set-node(data.body)
