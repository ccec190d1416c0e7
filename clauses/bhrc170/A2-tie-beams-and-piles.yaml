# Note 1 of 2-4-8 puts every concrete member that resists the earthquake under Appendix 2: tie beams and piles too.
format: 1
rules:
  - id: bhrc170/A2-4-1.tie-beam-depth
    clause: A2-4-1
    family: detailing
    title: {en: Effective depth of a tie beam, fa: عمق مؤثر تیر رابط}
    for_each: beam
    when: &tie_beam bridge.seismic_design and not beam.is_cap
    let:
      d: beam.depth - beam.cover - beam.tie_size - min(beam.top_bars.size, beam.bottom_bars.size) / 2
      l_n: bent.least_spacing - bent.column_width
    require: d <= l_n / 4
    examples:
      - given: {beam.depth: 1.07 m, beam.cover: 50 mm, beam.tie_size: 10 mm, beam.top_bars.size: 20 mm, beam.bottom_bars.size: 25 mm, l_n: 4 m}
        status: pass
      - {change: {l_n: 5 m}, status: pass}
      - {change: {l_n: 3.999 m}, status: fail}

  - id: bhrc170/A2-4-1.tie-beam-width
    clause: A2-4-1
    family: detailing
    title: {en: Least width of a tie beam, fa: حداقل عرض تیر رابط}
    for_each: beam
    when: *tie_beam
    let: {b: beam.width, h: beam.depth}
    require: b >= max(0.2 * h, 250 * mm)
    examples:
      - {given: {b: 400 mm, h: 2 m}, status: pass}
      - {change: {b: 500 mm}, status: pass}
      - {change: {b: 399 mm}, status: fail}
      - {change: {b: 250 mm, h: 1 m}, status: pass}

  - id: bhrc170/A2-4-1.tie-beam-overhang
    clause: A2-4-1
    family: detailing
    title: {en: Greatest width of a tie beam, fa: حداکثر عرض تیر رابط}
    for_each: beam
    when: *tie_beam
    let: {b: beam.width, h: beam.depth, b_c: bent.column_length, h_c: bent.column_width}
    require: b <= b_c + 2 * min(3 / 4 * h, h_c / 4)
    examples:
      - {given: {b: 1.5 m, h: 1 m, b_c: 1 m, h_c: 1 m}, status: pass}
      - {change: {b: 1.51 m}, status: fail}
      - {change: {b: 1.45 m, h: 0.3 m}, status: pass}
      - {change: {b: 1.46 m, h: 0.3 m}, status: fail}
      - {change: {b: 1.2 m}, status: pass}

  - id: bhrc170/A2-4-3.tie-beam
    clause: A2-4-3
    family: detailing
    title: {en: Bottom steel of a tie beam, fa: آرماتور مثبت تیر رابط}
    for_each: beam
    when: *tie_beam
    let:
      As_bottom: beam.bottom_bars.count * pi / 4 * beam.bottom_bars.size**2
      As_top: beam.top_bars.count * pi / 4 * beam.top_bars.size**2
    require: As_bottom >= As_top / 3
    examples:
      - given: {beam.bottom_bars.count: 2, beam.bottom_bars.size: 20 mm, beam.top_bars.count: 6, beam.top_bars.size: 20 mm}
        expect: {As_bottom: 628.3 mm^2, As_top: 1885 mm^2}
        status: pass
      - {change: {beam.top_bars.count: 5}, status: pass}
      - {change: {beam.top_bars.size: 20.1 mm}, status: fail}

  - id: bhrc170/A2-4-5.tie-beam
    clause: A2-4-5
    family: detailing
    title: {en: Tie spacing at the ends of a tie beam, fa: فاصلهٔ تنگ‌ها در دو انتهای تیر رابط}
    for_each: beam
    when: *tie_beam
    let:
      s: beam.tie_spacing
      h: beam.depth
      d_b: min(beam.top_bars.size, beam.bottom_bars.size)
      d_t: beam.tie_size
    require: s <= min(h / 4, 8 * d_b, 24 * d_t)
    examples:
      - {given: {s: 150 mm, h: 600 mm, d_b: 25 mm, d_t: 10 mm}, status: pass}
      - {change: {s: 100 mm}, status: pass}
      - {change: {s: 151 mm}, status: fail}
      - {change: {h: 2 m, s: 201 mm}, status: fail}
      - {change: {h: 2 m, d_t: 8 mm, s: 193 mm}, status: fail}

  - id: bhrc170/A2-4-5.tie-beam-middle
    clause: A2-4-5
    family: detailing
    title: {en: Tie spacing elsewhere in a tie beam, fa: فاصلهٔ تنگ‌ها در دیگر نواحی تیر رابط}
    for_each: beam
    when: &two_spacings bridge.seismic_design and not beam.is_cap and beam.tie_spacing != (beam.tie_spacing_middle if given(beam.tie_spacing_middle) else beam.tie_spacing)
    let: {s: beam.tie_spacing_middle, h: beam.depth}
    require: s <= min(h / 2, 300 * mm)
    examples:
      - {given: {beam.tie_spacing: 100 mm, beam.tie_spacing_middle: 300 mm, h: 1 m}, status: pass}
      - {change: {beam.tie_spacing_middle: 250 mm, h: 0.5 m}, status: pass}
      - {change: {beam.tie_spacing_middle: 200 mm}, status: pass}
      - {change: {beam.tie_spacing_middle: 301 mm}, status: fail}

  - id: bhrc170/A2-4-5.tie-beam-length
    clause: A2-4-5
    family: detailing
    title: {en: Closely tied length of a tie beam, fa: طول ناحیهٔ ویژهٔ تیر رابط}
    for_each: beam
    when: *two_spacings
    let: {l_0: beam.end_length, h: beam.depth, l_n: bent.greatest_spacing - bent.column_width}
    require: l_0 >= min(2 * h, l_n / 2)
    examples:
      - {given: {beam.tie_spacing: 100 mm, beam.tie_spacing_middle: 200 mm, l_0: 2 m, h: 1 m, l_n: 6 m}, status: pass}
      - {change: {l_0: 2.5 m}, status: pass}
      - {change: {l_0: 1.49 m, l_n: 3 m}, status: fail}

  - id: bhrc170/2-4-8.tie-beam-joint
    clause: 2-4-8
    family: connections
    title: {en: Shear in the joint of a tie beam with a column, fa: برش چشمهٔ اتصال تیر رابط به ستون}
    basis: unconfirmed
    about:
      en: The joint takes twice the beam's design moments, for half of R. Its limit is that of a column's joint with its cap.
      fa: اتصال، دو برابر لنگرهای طراحی تیر را به ازای نصف R تحمل می‌کند. حد آن همان حد اتصال ستون به سرستون است.
    for_each: beam
    when: *tie_beam
    let:
      M: beam.Mu_sagging + beam.Mu_hogging if bent.columns > 2 else max(beam.Mu_sagging, beam.Mu_hogging)
      Vj: 2 * M / (0.8 * beam.depth)
    require: Vj <= bridge.phi_v * sqrt(concrete.strength * MPa) * section.gross_area
    examples:
      - given: {bent.columns: 3, beam.Mu_sagging: 700 kN*m, beam.Mu_hogging: 800 kN*m, beam.depth: 1 m, bridge.phi_v: 0.75, concrete.strength: 25 MPa, section.gross_area: 1 m^2}
        status: pass
      - {change: {bent.columns: 2}, expect: {Vj: 2000 kN}, status: pass}
      - {change: {beam.depth: 0.99 m}, status: fail}

  - id: bhrc170/A2-5-2.pile
    clause: A2-5-2
    family: detailing
    part: piles
    title: {en: Least longitudinal steel in a pile or shaft, fa: حداقل آرماتور طولی شمع یا شمع‌ستون}
    basis: reading
    about:
      en: The appendix does not name piles. They are taken as columns; the other reading is the half of that which is customary for piles.
      fa: پیوست از شمع نام نمی‌برد. برای شمع، ضابطهٔ ستون به کار رفته است؛ برداشت دیگر نصف این مقدار است که برای شمع‌ها متعارف است.
    for_each: footing
    when: &pile bridge.seismic_design and direction.along and footing.kind != "spread" and given(footing.rho_pile)
    let: {rho: footing.rho_pile, rho_min: 0.01}
    alternative: {rho_min: 0.005}
    require: rho >= rho_min
    examples:
      - {given: {footing.kind: piles, footing.rho_pile: 1 %}, status: pass}
      - {change: {footing.rho_pile: 1.2 %}, status: pass}
      - {change: {footing.rho_pile: 0.99 %}, status: fail}
      - {change: {footing.rho_pile: 0.5 %}, reading: alternative, status: pass}
      - {change: {footing.kind: spread}, status: not_applicable}

  - id: bhrc170/A2-5-3.pile
    clause: A2-5-3
    family: detailing
    part: piles
    title: {en: Hoop spacing in a pile or shaft, fa: فاصلهٔ آرماتور عرضی شمع یا شمع‌ستون}
    for_each: footing
    when: *pile
    let: {s: footing.s_pile}
    require: s <= 300 * mm
    examples:
      - {given: {footing.kind: piles, footing.rho_pile: 1 %, s: 300 mm}, status: pass}
      - {change: {s: 200 mm}, status: pass}
      - {change: {s: 301 mm}, status: fail}
      - {change: {footing.kind: spread}, status: not_applicable}
