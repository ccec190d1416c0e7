format: 1
rules:
  - id: models/abutment-stem
    clause: abutments
    title: {en: Sizes of an abutment's stem, fa: ابعاد دیوار کوله}
    about:
      en: The wall's height runs from its footing to the road. Where the deck's depth is not given, the deck bears at its top.
      fa: ارتفاع دیوار از روی پی تا سطح راه است. اگر ارتفاع عرشه داده نشود، عرشه بر بالای دیوار می‌نشیند.
    for_each: abutment
    let:
      H: abutment.wall.height
      seat_height: max(H - deck.depth, H / 10) if given(deck.depth) else H
      stem_width: abutment.wall.width if given(abutment.wall.width) else seat.deck_breadth
    defines: [seat_height, stem_width]
    examples:
      - {given: {H: 6 m, seat.deck_breadth: 12 m}, expect: {seat_height: 6 m, stem_width: 12 m}}
      - {change: {deck.depth: 1.5 m, abutment.wall.width: 11 m}, expect: {seat_height: 4.5 m, stem_width: 11 m}}
      - {change: {deck.depth: 6 m}, expect: {seat_height: 0.6 m}}

  - id: models/static-earth
    clause: abutments
    title: {en: Static earth pressure on a wall, fa: فشار استاتیکی خاک بر دیوار}
    about:
      en: For a wall that cannot move, give the coefficient at rest.
      fa: برای دیواری که جابه‌جا نمی‌شود، ضریب فشار خاک در حالت سکون را بدهید.
    for_each: abutment
    let:
      Ka: abutment.wall.active_coefficient
      gamma: abutment.wall.soil_weight
      H: abutment.wall.height
      static_thrust: Ka * gamma * H**2 / 2
      static_moment: static_thrust * H / 3
    defines: [static_thrust, static_moment]
    examples:
      - {given: {Ka: 0.3, gamma: 20 kN/m^3, H: 6 m}, expect: {static_thrust: 108 kN/m, static_moment: 216 kN*m/m}}

  - id: models/wall-forces
    clause: abutments
    title: {en: Forces at the root of a wall in a strip 1 m wide, fa: نیروهای پای دیوار در نواری به عرض یک متر}
    basis: unconfirmed
    about:
      en: The static earth (s), the added earth (a), the wall's inertia (i) and the deck (d) act together. Toward the fill only the static pressure helps; a wall that is held at its top also bends outward between its ends.
      fa: فشار استاتیکی (s)، اضافه‌فشار (a)، اینرسی دیوار (i) و نیروی عرشه (d) هم‌زمان اثر می‌کنند. در حرکت به‌سوی خاک تنها فشار استاتیکی کمک می‌کند؛ دیواری که رأس آن مقید است میان دو سر خود نیز به بیرون خم می‌شود.
    takes: {P_s: N/m, M_s: N, P_a: N/m, M_a: N, V_d: N/m, M_d: N, M_f: N, t: m, L: m, k_h: "", gamma_H: "", gamma_E: "", gamma_D_least: "", held: truth}
    let:
      V_i: k_h * concrete.density * g * t * L
      M_i: V_i * L / 2
      Vu_wall: (gamma_H * (P_s + P_a) + gamma_E * V_i + V_d) * m
      Mu_wall: (gamma_H * (M_s + M_a) + gamma_E * M_i + M_d) * m
      M_earth: gamma_H * (P_s + P_a) * L / 8 if held else -gamma_D_least * M_s
      Mu_wall_front: (M_earth + gamma_E * M_i + M_f) * m
    defines: [Vu_wall, Mu_wall, Mu_wall_front]
    examples:
      - given: {P_s: 100 kN/m, M_s: 200 kN, P_a: 60 kN/m, M_a: 240 kN, V_d: 50 kN/m, M_d: 250 kN, M_f: 250 kN, L: 5 m, V_i: 40 kN/m,
          gamma_H: 1.5, gamma_E: 1.25, gamma_D_least: 0.9, held: false}
        expect: {Vu_wall: 340 kN, Mu_wall: 1035 kN*m, Mu_wall_front: 195 kN*m}
      - {change: {held: true}, expect: {Mu_wall_front: 525 kN*m}}

  - id: models/contradiction.seat-on-stem
    clause: consistency
    title:
      en: The seat is longer than the stem is thick. If the stem widens under it, give wall.head
      fa: طول نشیمن‌گاه از ضخامت دیوار کوله بیشتر است. اگر دیوار زیر آن پهن‌تر می‌شود wall.head را بدهید
    for_each: abutment
    when: given(abutment.wall.bars.size)
    let:
      t: abutment.wall.head if given(abutment.wall.head) else abutment.wall.thickness
    contradiction: seat.length > t
    doubts: [seat.length]
    examples:
      - {given: {abutment.wall.bars.size: 25 mm, abutment.wall.thickness: 0.8 m, seat.length: 0.8 m}, status: pass}
      - {change: {seat.length: 0.81 m}, status: fail}
      - {change: {seat.length: 1 m, abutment.wall.head: 1.3 m}, status: pass}
