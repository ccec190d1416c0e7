# A continuous deck on lead-rubber bearings at its piers, and friction pendulums at its ends. The records are synthetic.
# `pierwise check` finds it outside the scope of the code. `pierwise history` shows how it moves.
format: 1
name: Isolated bridge
codes: [sdc12]
site:
  sdc12: {peak_rock_acceleration: 0.5 g, spectrum: {pga: 0.45 g, sds: 1.1 g, sd1: 0.55 g}}
materials:
  concrete: {strength: 30 MPa}
  rebar: {grade: A706}
deck:
  spans: [32 m, 40 m, 32 m]
  width: 12 m
  centroid_height: 1.1 m
  weight: 200 kN/m
  modulus: 28000 MPa
  area: 7 m^2
  inertia_vertical: 3.6 m^4
  inertia_lateral: 68 m^4
  torsion_constant: 8 m^4
typical:
  abutment:
    longitudinal: friction_pendulum
    transverse: friction_pendulum
    isolators: {radius: 2.2 m, friction: 0.06, travel: 650 mm}
    spread: 5 m
    seat: 1.1 m
    gap: 600 mm
  bent:
    columns: 2
    spacing: 5 m
    section: C150
    base: fixed
    top: fixed
    cap: {length: 8 m, width: 2.2 m, depth: 1.4 m, weight: 580 kN}
    bearings:
      longitudinal: lead_rubber
      transverse: lead_rubber
      isolators: {count: 2, strength: 280 kN, stiffness: 2.2 MN/m, travel: 600 mm}
      count: 2
      spread: 5 m
abutments:
  - name: A1
  - name: A4
bents:
  - {name: B2, height: 6 m}
  - {name: B3, height: 7 m}
sections:
  C150: {shape: circle, diameter: 1.5 m, cover: 50 mm, bars: {count: 28, size: "#11"}, hoops: {kind: hoop, size: "#8", spacing: 110 mm}}
history:
  records:
    - name: Pulse 1
      longitudinal: {file: records/pulse-1.txt, component: 1}
      transverse: {file: records/pulse-1.txt, component: 2}
      vertical: {file: records/pulse-1.txt, component: 3}
    - name: Pulse 2
      longitudinal: {file: records/pulse-2.txt, component: 1}
      transverse: {file: records/pulse-2.txt, component: 2}
      vertical: {file: records/pulse-2.txt, component: 3}
    - name: Pulse 3
      longitudinal: {file: records/pulse-3.txt, component: 1}
      transverse: {file: records/pulse-3.txt, component: 2}
      vertical: {file: records/pulse-3.txt, component: 3}
