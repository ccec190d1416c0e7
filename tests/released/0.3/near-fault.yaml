# Two frames of deck on pads, between backfilled abutments, near a fault. The records are synthetic.
# Try `pierwise history`, and then add --abutment-study.
format: 1
name: Bridge near a fault
codes: [bhrc170]
site:
  bhrc170: {zone: 1, ground: II, importance: high, method: modal}
materials:
  concrete: {strength: 30 MPa}
  # The plastic hinges have the expected strengths of the steel.
  rebar: {yield_strength: 400 MPa, expected_yield: 450 MPa, expected_tensile: 630 MPa}
deck:
  spans: [24 m, 30 m]
  continuity: simple
  width: 12 m
  depth: 1.6 m
  centroid_height: 1.1 m
  weight: 170 kN/m
  modulus: 28000 MPa
  area: 5.6 m^2
  inertia_vertical: 1.7 m^4
  inertia_lateral: 62 m^4
  torsion_constant: 0.35 m^4
typical:
  bearings:
    longitudinal: elastomeric
    transverse: elastomeric
    pads: {count: 5, length: 400 mm, width: 500 mm, thickness: 90 mm, shear_modulus: 1 MPa, surface: concrete}
    spread: 9.6 m
    seat: 0.9 m
    stopper_strength: 6000 kN
    key_gap: 150 mm
  abutment:
    longitudinal: shamsabadi
    backfill:
      {width: 12 m, height: 1.7 m, gap: 50 mm, soil: medium_sand, unit_weight: 19 kN/m^3, friction_angle: 34 deg,
       wall_friction: 17 deg, modulus: 35 MPa}
abutments:
  - name: A1
  - name: A3
bents:
  - name: B2
    height: 7 m
    columns: 2
    spacing: 6.5 m
    section: C130
    base: fixed
    top: fixed
    cap: {length: 11.5 m, width: 1.9 m, depth: 1.3 m, weight: 680 kN}
    bearings: {gap: 100 mm, restrainer_strength: 2000 kN, restrainer_slack: 120 mm, restrainer_stiffness: 60 MN/m}
    foundation:
      length: 5.5 m
      width: 5.5 m
      depth: 1.3 m
      soil: {shear_wave_velocity: 300 m/s, unit_weight: 19 kN/m^3, poisson: 0.3}
sections:
  C130: {shape: circle, diameter: 1.3 m, cover: 50 mm, bars: {count: 26, size: Φ28}, hoops: {kind: spiral, size: Φ16, spacing: 90 mm}}
# The seats meet 2-8-5 in its other reading.
readings: {bhrc170/2-8-5: alternative}
history:
  scale_to_spectrum: {shortest: 0.4 s, longest: 1.5 s}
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
