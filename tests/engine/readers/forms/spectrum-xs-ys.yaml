# Its spectrum is that of spectrum-g, in the layout of the USGS's AASHTO-2023 service. B2 moves 50 mm across.
format: 1
name: spectrum-xs-ys
codes: [sdc12]
site:
  sdc12: {peak_rock_acceleration: 0.5 g, spectrum: spectrum-xs-ys.json}
materials:
  concrete: {strength: 30 MPa}
  rebar: {grade: A706}
deck:
  spans: [35 m, 35 m]
  width: 12 m
  depth: 1.8 m
  centroid_height: 1 m
  weight: 200 kN/m
  modulus: 27000 MPa
  area: 7 m^2
  inertia_vertical: 3.5 m^4
  inertia_lateral: 70 m^4
  torsion_constant: 9 m^4
abutments:
  - {name: A1, longitudinal: free, transverse: 10000 kN/m, seat: 1 m}
  - {name: A3, longitudinal: free, transverse: 10000 kN/m, seat: 1 m}
bents:
  - {name: B2, height: 10 m, columns: 2, spacing: 7 m, section: C, base: fixed, top: fixed}
sections:
  C:
    shape: circle
    diameter: 1.5 m
    cover: 50 mm
    bars: {count: 30, size: 32 mm}
    hoops: {kind: spiral, size: 16 mm, spacing: 100 mm}
