# overcrossing.yaml with the data for every abutment model. Try it with --abutment-study.
format: 1
name: Overcrossing with backfill
codes: [sdc12]
site:
  sdc12:
    peak_rock_acceleration: 0.5 g
    # [period in s, 5 %-damped acceleration in g]; an illustration, not a Caltrans curve
    spectrum: [[0, 0.5], [0.15, 1.2], [0.6, 1.2], [1.0, 0.85], [1.5, 0.57], [2.0, 0.42], [3.0, 0.26], [5.0, 0.13]]
materials:
  concrete: {strength: 4 ksi, density: 2400 kg/m^3}
  rebar: {grade: A706}
deck:
  spans: [126 ft, 168 ft, 118 ft]
  width: 58 ft
  depth: 6.75 ft
  centroid_height: 3.8 ft     # above the column tops
  weight: 19 kip/ft           # all dead load, caps included
  modulus: 4000 ksi
  area: 103 ft^2
  inertia_vertical: 730 ft^4
  inertia_lateral: 27000 ft^4
  torsion_constant: 2100 ft^4
abutments:
  - &abutment
    name: A1
    longitudinal: shamsabadi
    transverse: maroney_chai
    vertical: wilson_poulos
    seat: 36 in
    pads: {count: 6, length: 30 in, width: 30 in, thickness: 10 in, shear_modulus: 130 psi, surface: anchored}
    wall: {height: 16 ft, thickness: 2.5 ft}
    backfill:
      width: 56 ft
      height: 6.75 ft
      gap: 2 in
      length: 10 ft
      soil: medium_sand
      unit_weight: 120 pcf
      friction_angle: 34 deg
      wall_friction: 17 deg
      modulus: 700 ksf
      kh: 0.25
      kv: 0
  - {<<: *abutment, name: A4}
bents:
  - {name: B2, height: 44 ft, columns: 2, spacing: 34 ft, section: C6, base: pinned, top: fixed}
  - {name: B3, height: 47 ft, columns: 2, spacing: 34 ft, section: C6, base: pinned, top: fixed}
sections:
  C6:
    shape: circle
    diameter: 6 ft
    cover: 2 in               # clear, to the hoops
    bars: {count: 26, size: "#14"}
    hoops: {kind: hoop, size: "#8", spacing: 5 in}
