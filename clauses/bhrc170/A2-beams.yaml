# A cap is a beam wherever the file describes one, also under a slab or on a single column. The limits on depth and
# on overhang, which serve the joint with a column, are for frames alone.
format: 1
rules:
  - id: bhrc170/A2-3.beam
    clause: A2-3
    family: strength
    part: cap
    title: {en: Design shear of a cap beam, fa: برش طراحی سرستون}
    about:
      en: The earthquake's shear is the one given, or the axial force that the analysis finds in an outer column if that is more.
      fa: برش زلزله همان مقدار ورودی است، یا نیروی محوری ستون کناری در تحلیل، هر کدام بیشتر باشد.
    for_each: bent
    when: >-
      not given(bent.cap.top_bars.count) and (
      (bent.column_rules and bent.system == "frame" and (deck.form != "slab" or not bent.monolithic))
      or (bridge.seismic_design and bent.concrete and given(bent.cap_beam)))
    let:
      V_E: max(bent.cap.earthquake_shear, bent.V_E_cap) if given(bent.V_E_cap) else bent.cap.earthquake_shear
      V: bridge.gamma_D * bent.cap.dead_shear + 2 * bridge.gamma_E * V_E
    require: V <= bent.cap.shear_strength
    examples:
      - {given: {bent.system: frame, bridge.gamma_D: 1, bridge.gamma_E: 1, bent.cap.dead_shear: 100 kN, bent.cap.earthquake_shear: 200 kN, bent.cap.shear_strength: 500 kN}, status: pass}
      - {change: {bent.cap.shear_strength: 600 kN}, status: pass}
      - {change: {bent.cap.shear_strength: 499 kN}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}
      - {change: {bent.V_E_cap: 201 kN}, status: fail}
      - {change: {bent.cap.top_bars.count: 12}, status: not_applicable}

  - id: bhrc170/A2-4-1.depth
    clause: A2-4-1
    family: detailing
    part: cap
    title: {en: Effective depth of a beam, fa: عمق مؤثر تیر}
    for_each: bent
    when: &frame_beam bent.column_rules and bent.system == "frame" and (deck.form != "slab" or not bent.monolithic or given(bent.cap_beam))
    let:
      d: bent.cap.effective_depth
      l_n: bent.least_spacing - bent.column_width
    require: d <= l_n / 4
    formerly: {bent.spacing: bent.least_spacing}
    examples:
      - {given: {bent.system: frame, d: 1 m, bent.least_spacing: 5 m, bent.column_width: 1 m}, status: pass}
      - {change: {d: 0.9 m}, status: pass}
      - {change: {d: 1.01 m}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}

  - id: bhrc170/A2-4-1.width
    clause: A2-4-1
    family: detailing
    part: cap
    title: {en: Least width of a beam, fa: حداقل عرض تیر}
    basis: reading
    about:
      en: The scan has 2/10; it may be a misprint for 3/10.
      fa: متن دو دهم را آورده است؛ شاید سه دهم منظور باشد.
    for_each: bent
    when: &any_beam >-
      (bent.column_rules and bent.system == "frame" and (deck.form != "slab" or not bent.monolithic))
      or (bridge.seismic_design and bent.concrete and given(bent.cap_beam))
    let:
      b: bent.cap.width
      h: bent.cap.depth
      b_min: max(0.2 * h, 250 * mm)
    alternative: {b_min: "max(0.3 * h, 250 * mm)"}
    require: b >= b_min
    examples:
      - {given: {bent.system: frame, b: 400 mm, h: 2 m}, status: pass}
      - {change: {b: 500 mm}, status: pass}
      - {change: {b: 399 mm}, status: fail}
      - {change: {h: 1 m, b: 249 mm}, status: fail}
      - {change: {b: 599 mm}, reading: alternative, expect: {b_min: 600 mm}, status: fail}
      - {given: {b: 249 mm, h: 0.5 m}, reading: alternative, expect: {b_min: 250 mm}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}
      - {given: {b: 250 mm, h: 0.5 m}, expect: {b_min: 250 mm}, status: pass}

  - id: bhrc170/A2-4-1.overhang
    clause: A2-4-1
    family: detailing
    part: cap
    title: {en: Greatest width of a beam, fa: حداکثر عرض تیر}
    for_each: bent
    when: *frame_beam
    let:
      b: bent.cap.width
      h: bent.cap.depth
      b_c: bent.column_length
      h_c: bent.column_width
    require: b <= b_c + 2 * min(3 / 4 * h, h_c / 4)
    examples:
      - {given: {bent.system: frame, b: 1.5 m, h: 1 m, b_c: 1 m, h_c: 1 m}, status: pass}
      - {change: {b: 1.2 m}, status: pass}
      - {change: {b: 1.51 m}, status: fail}
      - {change: {h: 0.3 m}, status: fail}
      - {given: {b: 1.45 m, h: 0.3 m, b_c: 1 m, h_c: 1 m}, status: pass}
      - {change: {b: 1.46 m}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}

  - id: bhrc170/A2-4-2
    clause: A2-4-2
    family: detailing
    part: cap
    title: {en: Eccentricity of a beam, fa: برون‌محوری تیر}
    for_each: bent
    when: *any_beam
    let:
      e: bent.cap.eccentricity
      b_c: bent.column_length
    require: e <= b_c / 4
    examples:
      - {given: {bent.system: frame, e: 250 mm, b_c: 1 m}, status: pass}
      - {change: {e: 0 mm}, status: pass}
      - {change: {e: 251 mm}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}

  - id: bhrc170/A2-4-3
    clause: A2-4-3
    family: detailing
    part: cap
    title: {en: Bottom steel at a support, fa: آرماتور مثبت در تکیه‌گاه تیر}
    for_each: bent
    when: *any_beam
    let:
      As_bottom: bent.cap.bottom_steel
      As_top: bent.cap.top_steel
    require: As_bottom >= As_top / 3
    examples:
      - {given: {bent.system: frame, As_bottom: 30 cm^2, As_top: 90 cm^2}, status: pass}
      - {change: {As_bottom: 40 cm^2}, status: pass}
      - {change: {As_bottom: 29 cm^2}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}

  - id: bhrc170/A2-4-4.top
    clause: A2-4-4
    family: detailing
    part: cap
    title: {en: Least top steel along a beam, fa: حداقل آرماتور منفی در طول تیر}
    basis: reading
    about:
      en: The scan has 1/4; it may be a misprint for 1/5.
      fa: متن یک‌چهارم را آورده است؛ شاید یک‌پنجم منظور باشد.
    for_each: bent
    when: *any_beam
    let:
      As: bent.cap.least_top_steel
      As_support: bent.cap.top_steel
      As_min: As_support / 4
    alternative: {As_min: As_support / 5}
    require: As >= As_min
    examples:
      - {given: {bent.system: frame, As: 25 cm^2, As_support: 100 cm^2}, status: pass}
      - {change: {As: 30 cm^2}, status: pass}
      - {change: {As: 24 cm^2}, status: fail}
      - {change: {As: 20 cm^2}, reading: alternative, expect: {As_min: 20 cm^2}, status: pass}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}

  - id: bhrc170/A2-4-4.bottom
    clause: A2-4-4
    family: detailing
    part: cap
    title: {en: Least bottom steel along a beam, fa: حداقل آرماتور مثبت در طول تیر}
    basis: reading
    about:
      en: The scan has 1/4; it may be a misprint for 1/5.
      fa: متن یک‌چهارم را آورده است؛ شاید یک‌پنجم منظور باشد.
    for_each: bent
    when: *any_beam
    let:
      As: bent.cap.least_bottom_steel
      As_support: bent.cap.bottom_steel
      As_min: As_support / 4
    alternative: {As_min: As_support / 5}
    require: As >= As_min
    examples:
      - {given: {bent.system: frame, As: 25 cm^2, As_support: 100 cm^2}, status: pass}
      - {change: {As: 30 cm^2}, status: pass}
      - {change: {As: 24 cm^2}, status: fail}
      - {change: {As: 20 cm^2}, reading: alternative, expect: {As_min: 20 cm^2}, status: pass}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}

  - id: bhrc170/A2-4-5.end-spacing
    clause: A2-4-5
    family: detailing
    part: cap
    title: {en: Tie spacing at the ends of a beam, fa: فاصلهٔ تنگ‌ها در دو انتهای تیر}
    for_each: bent
    when: *any_beam
    let:
      s: bent.cap.tie_spacing
      h: bent.cap.depth
      d_b: bent.cap.bar_size
      d_t: bent.cap.tie_size
    require: s <= min(h / 4, 8 * d_b, 24 * d_t)
    examples:
      - {given: {bent.system: frame, s: 150 mm, h: 600 mm, d_b: 25 mm, d_t: 10 mm}, status: pass}
      - {change: {s: 100 mm}, status: pass}
      - {change: {s: 151 mm}, status: fail}
      - {change: {h: 2 m, s: 201 mm}, status: fail}
      - {change: {h: 2 m, d_t: 8 mm, s: 193 mm}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}

  - id: bhrc170/A2-4-5.end-length
    clause: A2-4-5
    family: detailing
    part: cap
    title: {en: Closely tied length of a beam, fa: طول ناحیهٔ ویژهٔ تیر}
    for_each: bent
    when: *any_beam
    let:
      l_0: bent.cap.end_length
      h: bent.cap.depth
      l_n: bent.greatest_spacing - bent.column_width
      l_least: min(2 * h, l_n / 2) if given(l_n) else 2 * h
    require: l_0 >= l_least
    formerly: {bent.spacing: bent.greatest_spacing}
    examples:
      - {given: {bent.system: frame, l_0: 2 m, h: 1 m, l_n: 6 m}, status: pass}
      - {change: {l_0: 2.5 m}, status: pass}
      - {change: {l_0: 1.99 m}, status: fail}
      - {given: {l_0: 1.49 m, h: 1 m, l_n: 3 m}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}
      - {given: {bent.cap_beam: true, l_0: 2 m, h: 1 m}, expect: {l_least: 2 m}, status: pass}

  - id: bhrc170/A2-4-5.first-tie
    clause: A2-4-5
    family: detailing
    part: cap
    title: {en: Place of the first tie, fa: فاصلهٔ نخستین تنگ از برِ تکیه‌گاه}
    for_each: bent
    when: *any_beam
    let:
      a: bent.cap.first_tie
    require: a <= 50 * mm
    examples:
      - {given: {bent.system: frame, a: 5 cm}, status: pass}
      - {change: {a: 40 mm}, status: pass}
      - {change: {a: 51 mm}, status: fail}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}

  - id: bhrc170/A2-4-5.middle-spacing
    clause: A2-4-5
    family: detailing
    part: cap
    title: {en: Tie spacing elsewhere in a beam, fa: فاصلهٔ تنگ‌ها در دیگر نواحی تیر}
    for_each: bent
    when: *any_beam
    let:
      s: bent.cap.tie_spacing_middle
      h: bent.cap.depth
    require: s <= min(h / 2, 300 * mm)
    examples:
      - {given: {bent.system: frame, s: 300 mm, h: 1 m}, status: pass}
      - {change: {s: 200 mm}, status: pass}
      - {change: {s: 301 mm}, status: fail}
      - {change: {h: 599 mm}, status: fail}
      - {given: {s: 250 mm, h: 500 mm}, status: pass}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}
