# A starter for Caltrans SDC 1.2. EVERY VALUE IS AN EXAMPLE: replace each with your own, and delete what you do not know.
# Each quantity carries its unit. A key that is left out leaves its checks undetermined, and the report names it.
# examples/drawn-box.yaml shows how to give the deck, caps and footings as they are drawn.
# Check it with:  pierwise check FILE --html report.html
format: 1
name: Example values, to be replaced
codes: [sdc12]
site:
  sdc12:
    peak_rock_acceleration: 0.5 g
    spectrum: {pga: 0.5 g, sds: 1.2 g, sd1: 0.6 g}   # or [[period, g], ...], or the path of a file
    magnitude: 6.5
    soil: {blows_upper: 25, blows_lower: 35, hazard: none}
materials:
  concrete: {strength: 4 ksi}
  rebar: {grade: A706}
splices: {columns: none, hoops: ultimate, others: service}
deck:
  spans: [100 ft, 130 ft, 100 ft]      # along the centreline; add `radius:` if it is curved
  width: 44 ft
  depth: 5.5 ft
  centroid_height: 3 ft       # above the column tops
  weight: 13 kip/ft            # all dead load per length, with barriers, surfacing and caps
  modulus: 4000 ksi
  area: 70 ft^2
  inertia_vertical: 330 ft^4
  inertia_lateral: 10000 ft^4
  torsion_constant: 950 ft^4
  girders: box                 # box, open or precast
  isolated: false
abutments:                     # sdc12 is the backfill of 7.8.1 along the bridge, and the spring of 7.8.2 across it
  - &abutment
    name: A1
    longitudinal: sdc12
    transverse: sdc12
    backfill: {width: 42 ft, height: 5.5 ft, gap: 2 in}
    seat: 36 in
    movement: {creep: 0.5 in, temperature: 1 in}
  - {<<: *abutment, name: A4}  # as A1, but for its name
bents:                         # one between each two spans; add `bearings:` if the deck is not monolithic
  - {name: B2, height: 28 ft, columns: 2, spacing: 22 ft, section: C5, base: fixed, top: fixed, anchorage: 4.5 ft}
  - {name: B3, height: 28 ft, columns: 2, spacing: 22 ft, section: C5, base: fixed, top: fixed, anchorage: 4.5 ft}
sections:
  C5:
    shape: circle              # or interlocking, rectangle, wall
    diameter: 5 ft
    cover: 2 in                # clear, to the hoops
    bars: {count: 24, size: "#11"}   # a bar number needs its quotes
    hoops: {kind: hoop, size: "#7", spacing: 5 in}
