# Across the bridge the periods are near 0.05 s. If the deck moved as one, C = 0.35 x 2 / 3, and each wall would take
# 0.2333 x (180 x 32 / 2 + 753) = 848 kN. SRSS alone splits that motion among many modes, and finds half.
format: 1
name: stiff-walls
codes: [bhrc170]
site:
  bhrc170: {zone: 1, ground: III, road: secondary_road_1, method: modal}
materials:
  concrete: {strength: 25 MPa}
  rebar: {yield_strength: 400 MPa, deformed: true}
deck:
  form: slab
  spans: [10 m, 12 m, 10 m]
  width: 10 m
  centroid_height: 0.3 m
  weight: 180 kN/m
  modulus: 25 GPa
  area: 6 m^2
  inertia_vertical: 0.18 m^4
  inertia_lateral: 50 m^4
  torsion_constant: 0.69 m^4
abutments:
- name: A1
  longitudinal: free
  transverse: free
  seat: 0.85 m
  spread: 9 m
  stopper_strength: 400 kN
  wall: {height: 6 m, soil_weight: 19 kN/m^3, active_coefficient: 0.3, top: free, spare_shear: 160 kN/m, spare_moment: 650 kN*m/m}
- name: A2
  longitudinal: free
  transverse: free
  seat: 0.85 m
  spread: 9 m
  stopper_strength: 400 kN
  wall: {height: 6 m, soil_weight: 19 kN/m^3, active_coefficient: 0.3, top: free, spare_shear: 160 kN/m, spare_moment: 650 kN*m/m}
bents:
- name: P1
  height: 5 m
  columns: 1
  section: W
  base: fixed
  top: fixed
  wind: {longitudinal: 10 kN, transverse: 30 kN}
  foundation: {shear_strength: 2200 kN, moment_strength: 25000 kN*m}
  top_joint: {shear_strength: 2200 kN, moment_strength: 12000 kN*m}
- name: P2
  height: 5 m
  columns: 1
  section: W
  base: fixed
  top: fixed
  wind: {longitudinal: 10 kN, transverse: 30 kN}
  foundation: {shear_strength: 2200 kN, moment_strength: 25000 kN*m}
  top_joint: {shear_strength: 2200 kN, moment_strength: 12000 kN*m}
sections:
  W:
    shape: wall
    width: 8 m
    depth: 0.8 m
    cover: 50 mm
    bars: {per_width: 41, per_depth: 3, size: 20 mm}
    hoops: {kind: tie, size: 12 mm, spacing: 200 mm, legs_longitudinal: 14, legs_transverse: 2}
readings: {bhrc170/2-8-5: alternative}
answers:
- {rule: bhrc170/1-3-1, complies: true, reason: Slab and diaphragms tie the girders to the bearings, approver: The designer}
