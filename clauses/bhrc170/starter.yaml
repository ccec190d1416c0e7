# A starter for BHRC Publication 170. EVERY VALUE IS AN EXAMPLE: replace each with your own, and delete what you do not know.
# Each quantity carries its unit. A key that is left out leaves its checks undetermined, and the report names it.
# examples/drawn-girder.yaml shows how to give the deck, caps and footings as they are drawn.
# Check it with:  pierwise check FILE --html report.html
format: 1
name: Example values, to be replaced
codes: [bhrc170]
site:
  bhrc170:
    zone: 1                    # relative hazard: 1 high, 2 moderate, 3 low
    ground: II                 # I to IV; or a list of those in doubt
    importance: high           # high, medium or low
    method: modal              # static, pendulum, modal or time_history
materials:
  concrete: {strength: 250 kg/cm2}
  rebar: {yield_strength: 4000 kg/cm2, deformed: true}
deck:
  spans: [20 m, 25 m, 20 m]      # along the centreline; add `radius:` if it is curved
  width: 12 m
  centroid_height: 0.9 m       # above the column tops
  weight: 18 ton/m            # all dead load per length, with barriers, surfacing and caps
  modulus: 26 GPa
  area: 6 m^2
  inertia_vertical: 1.8 m^4
  inertia_lateral: 65 m^4
  torsion_constant: 4.5 m^4
abutments:                     # each direction is free, fixed, a stiffness, or a model's name
  - {name: A1, longitudinal: free, transverse: fixed, seat: 1.2 m}
  - {name: A4, longitudinal: free, transverse: fixed, seat: 1.2 m}
bents:                         # one between each two spans; add `bearings:` if the deck is not monolithic
  - {name: P2, height: 7 m, columns: 3, spacing: 4 m, section: C120, base: fixed, top: fixed}
  - {name: P3, height: 7 m, columns: 3, spacing: 4 m, section: C120, base: fixed, top: fixed}
sections:
  C120:
    shape: circle              # or rectangle, wall, interlocking
    diameter: 1.2 m
    cover: 50 mm               # clear, to the hoops
    bars: {count: 28, size: 25 mm}
    hoops: {kind: spiral, size: 14 mm, spacing: 75 mm}
