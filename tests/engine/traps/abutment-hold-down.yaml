# The deck's centroid is 2.2 m above bearings that are 2 m apart. The shear across at R/2 is 709 kN at each end, so
# R_E = 2 x 709 x 2.2 / 2 = 1560 kN against R_D = 900 kN, and the hold-downs must take 1.2 x 660 = 792 kN. There are none.
format: 1
name: abutment-hold-down
codes: [bhrc170]
site:
  bhrc170: {zone: 1, ground: II, road: main_railway, method: static}
materials:
  concrete: {strength: 25 MPa}
  rebar: {yield_strength: 400 MPa, deformed: true}
deck:
  spans: [30 m]
  material: steel
  width: 4.5 m
  depth: 3 m
  centroid_height: 2.2 m
  weight: 60 kN/m
  live_load: {uniform: 100 kN/m}
  modulus: 200 GPa
  area: 0.25 m^2
  inertia_vertical: 0.35 m^4
  inertia_lateral: 0.3 m^4
  torsion_constant: 0.1 m^4
abutments:
- name: A1
  longitudinal: fixed
  transverse: fixed
  seat: 0.9 m
  spread: 2 m
  strength_longitudinal: 2500 kN
  strength_transverse: 1500 kN
  hold_down_strength: 0 kN
  wall: {height: 6 m, soil_weight: 19 kN/m^3, active_coefficient: 0.3, top: free, spare_shear: 160 kN/m, spare_moment: 650 kN*m/m}
- name: A2
  longitudinal: free
  transverse: fixed
  seat: 0.9 m
  spread: 2 m
  strength_longitudinal: 2500 kN
  strength_transverse: 1500 kN
  hold_down_strength: 0 kN
  wall: {height: 6 m, soil_weight: 19 kN/m^3, active_coefficient: 0.3, top: free, spare_shear: 160 kN/m, spare_moment: 650 kN*m/m}
readings: {bhrc170/2-8-5: alternative}
