# Its results have the slash of Persian Windows. B2 moves 0.7 m + 30 % of 6 mm along, and 0.65 m + 30 % of 4 mm across.
format: 1
name: results-slash
codes: [sdc12]
site:
  sdc12: {peak_rock_acceleration: 0.5 g, spectrum: {pga: 0.5 g, sds: 1.2 g, sd1: 0.8 g}}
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
demands:
  tables: [results-slash.s2k]
  along: X
  cases: {longitudinal: EQX, transverse: EQY}
  at:
    B2: {joints: 5}
