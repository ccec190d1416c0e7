// Sets the tree of the HTML report as pages. All text arrives as strings, so none of it is ever read as markup.
#let data = json(bytes(sys.inputs.data))
#let persian = data.lang == "fa"
#let sans = ("Segoe UI", "Noto Sans", "Noto Sans Arabic", "Tahoma", "Arial", "DejaVu Sans", "DejaVu Sans Mono")
#let (ink, faint, rule) = (rgb("#1c2430"), rgb("#586374"), rgb("#d6dbe2"))
#let tones = (
  (("pass",), "#dff2e2", "#14591f"),
  (("fail",), "#fbdedc", "#961510"),
  (("open", "undetermined", "manual", "unconfirmed"), "#fdf0cf", "#6b4a00"),
  (("advisory", "waived", "reading", "added", "amended", "replaced", "withdrawn", "renumbered"), "#e2eafa", "#1f4487"),
)
#let tone(classes) = {
  let found = tones.find(entry => entry.at(0).any(name => name in classes))
  if found == none { (rgb("#eceef1"), faint) } else { found.slice(1).map(rgb) }
}
#let isolated(body, mark: "\u{2066}") = mark + body + "\u{2069}"

#set document(title: data.title, date: none)
#set text(font: sans, size: 8.5pt, fill: ink, lang: data.lang, top-edge: 0.8em, bottom-edge: -0.2em, hyphenate: false)
#set par(leading: if persian { 0.55em } else { 0.35em }, spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 16mm, top: 21mm, bottom: 18mm),
  header: context if counter(page).get().first() > 1 {
    set text(size: 7.5pt, fill: faint)
    block(stroke: (bottom: 0.4pt + rule), inset: (bottom: 3pt), grid(columns: (1fr, auto), gutter: 1em, ..data.header))
  },
  footer: context align(center, text(size: 7.5pt, fill: faint, dir: ltr, counter(page).display("1 / 1", both: true))),
)
#show heading.where(level: 1): it => block(width: 100%, stroke: (bottom: 1pt + ink), inset: (bottom: 4pt), above: 16pt, below: 8pt, sticky: true, text(13pt, it.body))
#show heading.where(level: 2): it => block(above: 12pt, below: 6pt, sticky: true, text(10pt, it.body))

#let set-table(node, set-all) = {
  let rows(group) = group.kids.filter(kid => type(kid) == dictionary).map(kid => if kid.tag == "tr" { (kid,) } else { () }).flatten()
  let cells(row) = row.kids.filter(kid => type(kid) == dictionary).map(cell => {
    let body = set-all(cell.kids)
    if "faint" in cell.classes { body = text(size: 7.3pt, fill: faint, body) }
    if "math" in cell.classes { body = align(left, text(dir: ltr, lang: "en", body)) }
    if cell.dir == "rtl" { body = align(right, text(dir: rtl, body)) }
    if cell.tag == "th" { body = text(fill: faint, weight: "bold", body) }
    table.cell(body, colspan: cell.colspan, breakable: false, fill: if "decisive" in cell.classes { rgb("#f4f6f9") })
  })
  let (working, form) = ("working" in node.classes, "form" in node.classes)
  let heads = node.kids.filter(kid => type(kid) == dictionary and kid.tag == "thead")
  set text(dir: ltr) if working
  set text(size: 7.8pt) if "dense" in node.classes
  table(
    columns: if working { (1fr, 1.2fr) } else { node.columns.map(size => if size == "auto" { auto } else { float(size) * 1fr }) },
    stroke: (x, y) => if working or (form and calc.even(x)) { none } else { (bottom: 0.4pt + if form { faint } else { rule }) },
    inset: if "signatures" in node.classes { (x: 3pt, top: 26pt, bottom: 3pt) } else if form { (x: 3pt, top: 9pt, bottom: 3pt) } else { (x: 3pt, y: if working { 1.6pt } else { 2.4pt }) },
    align: start + if working { horizon } else { top },
    ..heads.map(head => table.header(..rows(head).map(cells).flatten())),
    ..rows(node).map(cells).flatten(),
  )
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
  if "figures" in classes { return grid(columns: (1fr, 1fr), gutter: 10pt, ..node.kids.filter(kid => type(kid) != str).map(set-node)) }
  let body = set-all(node.kids)
  if "faint" in classes { body = text(size: 7.3pt, fill: faint, weight: "regular", body) }
  if "badge" in classes {
    let (back, front) = tone(classes)
    box(fill: back, radius: 2pt, inset: (x: 3pt), outset: (y: 1.6pt), text(size: 7.3pt, fill: front, weight: "bold", body))
  } else if "verdict" in classes or "notice" in classes {
    let (back, front) = tone(classes)
    block(fill: back, width: 100%, radius: 3pt, inset: 7pt, text(fill: front, if "verdict" in classes { text(13pt, strong(body)) } else { body }))
  } else if "cover" in classes {
    set text(size: 10pt)
    set par(spacing: 1.1em)
    v(22mm) + body + v(1fr) + outline(title: text(11pt, data.contents), depth: 1) + pagebreak()
  } else if "page" in classes { body + pagebreak(weak: true) }
  else if "check" in classes { block(width: 100%, stroke: (top: 0.5pt + rule, bottom: 0.5pt + rule), inset: (y: 4pt), body) }
  else if "inner" in classes { block(width: 100%, stroke: (left: 1.5pt + rule), inset: (left: 4pt), text(size: 7.8pt, body)) }
  else if "root" in classes { box(stroke: (top: 0.4pt), inset: (top: 1pt), isolated(body)) }
  else if "key" in classes { h(0.5em) + box(body) }
  else if tag == "h1" { block(text(22pt, strong(body))) }
  else if tag == "h2" { heading(level: 1, body) }
  else if tag == "h3" { heading(level: 2, if "chapter" in classes { block(width: 100%, fill: rgb("#eef1f5"), inset: 5pt, body) } else { body }) }
  else if tag == "h4" { block(above: 11pt, sticky: true, strong(body)) }
  else if tag == "p" { block(sticky: "lead" in classes, spacing: 0.6em, if "math" in classes { text(dir: ltr, body) } else { body }) }
  else if tag == "li" { list.item(body) }
  else if tag == "figure" { block(breakable: false, width: 100%, body) }
  else if tag == "figcaption" { align(center, text(size: 7.5pt, body)) }
  else if tag == "code" { isolated(text(font: "DejaVu Sans Mono", size: 0.86em, body)) }
  else if tag == "bdi" { isolated(body, mark: (ltr: "\u{2066}", rtl: "\u{2067}").at(node.dir, default: "\u{2068}")) }
  else if tag == "b" { strong(body) }
  else if tag == "var" { emph(body) }
  else if tag == "sub" { sub(typographic: false, size: 0.75em, body) }
  else if tag == "sup" { super(typographic: false, size: 0.75em, body) }
  else { body }
}

#set-node(data.body)
