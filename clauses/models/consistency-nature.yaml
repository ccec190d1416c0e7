# Values that no material or soil has. The limits are Pierwise's own, and lie well outside those that only warn.
format: 1
rules:
  - id: models/contradiction.concrete
    clause: consistency
    title:
      en: No concrete of a pier is so strong
      fa: این مقاومت برای بتن پایه ممکن نیست
    contradiction: concrete.strength > 150 * MPa
    doubts: [concrete.strength]
    examples:
      - {given: {concrete.strength: 150 MPa}, status: pass}
      - {change: {concrete.strength: 151.5 MPa}, status: fail}

  - id: models/contradiction.density
    clause: consistency
    title:
      en: No structural concrete is so light
      fa: هیچ بتن سازه‌ای این‌قدر سبک نیست
    contradiction: concrete.density < 1200 * kg / m**3
    doubts: [concrete.density]
    examples:
      - {given: {concrete.density: 1200 kg/m^3}, status: pass}
      - {change: {concrete.density: 1188 kg/m^3}, status: fail}

  - id: models/contradiction.rebar
    clause: consistency
    title:
      en: No reinforcing bar is so strong
      fa: هیچ میلگردی چنین مقاومتی ندارد
    contradiction: rebar.yield_strength > 1000 * MPa
    doubts: [rebar.yield_strength]
    examples:
      - {given: {rebar.yield_strength: 1000 MPa}, status: pass}
      - {change: {rebar.yield_strength: 1010 MPa}, status: fail}

  - id: models/contradiction.hoop-steel
    clause: consistency
    title:
      en: No hoop is so strong
      fa: هیچ آرماتور عرضی چنین مقاومتی ندارد
    contradiction: hoop_steel.yield_strength > 1500 * MPa
    doubts: [hoop_steel.yield_strength]
    examples:
      - {given: {hoop_steel.yield_strength: 1500 MPa}, status: pass}
      - {change: {hoop_steel.yield_strength: 1515 MPa}, status: fail}

  - id: models/contradiction.soft-deck
    clause: consistency
    title:
      en: No deck is of so soft a material
      fa: مصالح هیچ عرشه‌ای این‌قدر نرم نیست
    contradiction: deck.modulus < 5 * GPa
    doubts: [deck.modulus]
    examples:
      - {given: {deck.modulus: 5 GPa}, status: pass}
      - {change: {deck.modulus: 4.95 GPa}, status: fail}

  - id: models/contradiction.rubber
    clause: consistency
    title:
      en: No rubber of a bearing has this shear modulus
      fa: لاستیک هیچ بالشتکی چنین مدول برشی ندارد
    for_each: seat
    contradiction: not 0.3 * MPa <= seat.pads.shear_modulus <= 5 * MPa
    doubts: [seat.pads.shear_modulus]
    examples:
      - {given: {seat.pads.shear_modulus: 0.3 MPa}, status: pass}
      - {change: {seat.pads.shear_modulus: 0.297 MPa}, status: fail}
      - {change: {seat.pads.shear_modulus: 5 MPa}, status: pass}
      - {change: {seat.pads.shear_modulus: 5.05 MPa}, status: fail}

  - id: models/contradiction.light-soil
    clause: consistency
    title:
      en: No soil is so light
      fa: هیچ خاکی این‌قدر سبک نیست
    for_each: abutment
    contradiction: abutment.wall.soil_weight < 8 * kN / m**3
    doubts: [abutment.wall.soil_weight]
    examples:
      - {given: {abutment.wall.soil_weight: 8 kN/m^3}, status: pass}
      - {change: {abutment.wall.soil_weight: 7.92 kN/m^3}, status: fail}

  - id: models/contradiction.low-pressure
    clause: consistency
    title:
      en: No soil has so low a coefficient of active pressure
      fa: ضریب فشار فعال هیچ خاکی این‌قدر کم نیست
    for_each: abutment
    contradiction: abutment.wall.active_coefficient < 0.12
    doubts: [abutment.wall.active_coefficient]
    examples:
      - {given: {abutment.wall.active_coefficient: 0.12}, status: pass}
      - {change: {abutment.wall.active_coefficient: 0.1188}, status: fail}

  - id: models/contradiction.stiff-deck
    clause: consistency
    title:
      en: A deck that is said to be of concrete has the modulus of steel
      fa: مدول ارتجاعی عرشه‌ای که بتنی معرفی شده، مدول فولاد است
    contradiction: deck.material in ("reinforced_concrete", "prestressed_concrete") and deck.modulus > 70 * GPa
    examples:
      - {given: {deck.material: reinforced_concrete, deck.modulus: 70 GPa}, status: pass}
      - {change: {deck.modulus: 71 GPa}, status: fail}
      - {change: {deck.modulus: 71 GPa, deck.material: prestressed_concrete}, status: fail}
      - {change: {deck.modulus: 200 GPa, deck.material: steel}, status: pass}

  - id: models/contradiction.tall-pads
    clause: consistency
    title:
      en: A pad is taller than it is wide, and would buckle
      fa: ارتفاع بالشتک از عرض آن بیشتر است و کمانش می‌کند
    for_each: seat
    contradiction: seat.pads.thickness > min(seat.pads.length, seat.pads.width)
    examples:
      - {given: {seat.pads.thickness: 300 mm, seat.pads.length: 300 mm, seat.pads.width: 400 mm}, status: pass}
      - {change: {seat.pads.thickness: 301 mm}, status: fail}
