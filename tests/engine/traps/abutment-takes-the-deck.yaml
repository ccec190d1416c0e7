# A1 holds the whole deck. The added earth gives 1.3 x 1.25 x 1.2 x 0.35 x 0.3 x 19 x 6^2 = 140 kN/m, and the deck at R = 3
# up to 1.25 x 0.28 x 3300 / 11.8 = 98 kN/m, against 160 kN/m.
format: 1
name: abutment-takes-the-deck
codes: [bhrc170]
site:
  bhrc170: {zone: 1, ground: II, road: main_road, method: static}
materials:
  concrete: {strength: 25 MPa}
  rebar: {yield_strength: 400 MPa, deformed: true}
deck:
  spans: [20 m]
  width: 11.8 m
  centroid_height: 0.9 m
  weight: 165 kN/m
  modulus: 27 GPa
  area: 5.4 m^2
  inertia_vertical: 1.0 m^4
  inertia_lateral: 63 m^4
  torsion_constant: 0.15 m^4
abutments:
- name: A1
  longitudinal: fixed
  transverse: elastomeric
  pads: {count: 6, length: 300 mm, width: 400 mm, thickness: 52 mm, shear_modulus: 1 MPa}
  seat: 0.85 m
  spread: 10 m
  strength_longitudinal: 2500 kN
  strength_transverse: 1500 kN
  stopper_strength: 700 kN
  wall: {height: 6 m, soil_weight: 19 kN/m^3, active_coefficient: 0.3, top: free, spare_shear: 160 kN/m, spare_moment: 650 kN*m/m}
- name: A2
  longitudinal: free
  transverse: elastomeric
  pads: {count: 6, length: 300 mm, width: 400 mm, thickness: 52 mm, shear_modulus: 1 MPa}
  seat: 0.85 m
  spread: 10 m
  strength_longitudinal: 1500 kN
  strength_transverse: 1500 kN
  stopper_strength: 700 kN
  wall: {height: 6 m, soil_weight: 19 kN/m^3, active_coefficient: 0.3, top: free, spare_shear: 160 kN/m, spare_moment: 650 kN*m/m}
readings: {bhrc170/2-8-5: alternative}
