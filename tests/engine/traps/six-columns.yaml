# At the mechanism the cap is a continuous beam, and the outer column loses over 818 kip of its 768. It is in tension, so
# outside the hinge the concrete carries no shear: Vo = 2 x 6608 / 24 = 551 kip, against 0.85 Vs = 331 kip.
format: 1
name: six-columns
codes: [sdc12]
site:
  sdc12:
    peak_rock_acceleration: 0.6 g
    spectrum: {pga: 0.6 g, sds: 1.3 g, sd1: 0.65 g}
    curve: site_specific
    magnitude: 7
    fault_distance: 8 mile
    soil: {blows_upper: 24, blows_lower: 35, hazard: none}
materials:
  concrete: {strength: 4 ksi, density: 150 pcf}
  rebar: {grade: A706}
splices: {columns: ultimate, hoops: ultimate, others: service}
deck:
  spans: [130 ft, 130 ft]
  material: prestressed_concrete
  girders: box
  isolated: false
  width: 96 ft
  depth: 5.75 ft
  centroid_height: 3.2 ft
  weight: 28.4 kip/ft
  modulus: 4000 ksi
  area: 157 ft^2
  inertia_vertical: 807 ft^4
  inertia_lateral: 109000 ft^4
  torsion_constant: 2600 ft^4
  mild_moment_strength: 20000 kip*ft
abutments:
- name: A1
  longitudinal: sdc12
  transverse: sdc12
  backfill: {width: 94 ft, height: 5.75 ft, gap: 2 in}
  seat: 36 in
  movement: {prestress: 1 in, creep: 1 in, temperature: 1.25 in}
  shear_key: 150 kip
  pile_shear_strength: 480 kip
- name: A3
  longitudinal: sdc12
  transverse: sdc12
  backfill: {width: 94 ft, height: 5.75 ft, gap: 2 in}
  seat: 36 in
  movement: {prestress: 1 in, creep: 1 in, temperature: 1.25 in}
  shear_key: 150 kip
  pile_shear_strength: 480 kip
bents:
- name: B2
  height: 24 ft
  columns: 6
  spacing: 16 ft
  section: C5
  base: fixed
  top: fixed
  anchorage: 5 ft
  no_splice_length: 9 ft
  superstructure: {width: 96 ft, sagging_strength: 58000 kip*ft, hogging_strength: 125000 kip*ft, secondary_back: 15000 kip*ft,
    secondary_ahead: 15000 kip*ft, shear_strength: 6000 kip, friction_strength: 4000 kip, side_bar_length: 15 ft}
  cap: {width: 7 ft, section: Cap, concrete_strength: 4 ksi, knee_joints: false, dead_moment: 3000 kip*ft, dead_shear: 550
      kip, shear_strength: 1800 kip, top_steel: 48 in^2, bottom_steel: 48 in^2, column_tie_spacing: 5 in}
  top_joint: {stirrups: 8 in^2, ties: 4.4 in^2, side_steel: 5.3 in^2}
  foundation:
    depth: 5 ft
    weight: 400 kip
    moment_strength: 11000 kip*ft
    shear_strength: 800 kip
    piles: {rows_longitudinal: 5, rows_transverse: 3, spacing_longitudinal: 5 ft, spacing_transverse: 5 ft, compression_strength: 450
        kip, tension_strength: 200 kip}
sections:
  C5:
    shape: circle
    diameter: 5 ft
    cover: 2 in
    bars: {count: 24, size: '#11'}
    hoops: {kind: hoop, size: '#7', spacing: 5 in, spacing_outside_hinge: 8 in, end_length: 8 ft}
  Cap:
    shape: beam
    width: 14 ft
    depth: 5.75 ft
    web: 7 ft
    top_slab: 8.5 in
    bottom_slab: 7 in
    strength: 4 ksi
    cover: 4 in
    bars: {size: '#11'}
    top_steel: 48 in^2
    bottom_steel: 48 in^2
