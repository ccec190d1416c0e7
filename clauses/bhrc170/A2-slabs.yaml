# A slab is flat where it meets its columns with no cap beam, and wherever the file gives the steel of a flat slab.
format: 1
rules:
  - id: bhrc170/A2-3.slab
    clause: A2-3
    family: strength
    part: deck
    title: {en: Design shear of a flat slab, fa: برش طراحی دال تخت}
    for_each: bent
    when: &flat_slab >-
      bent.column_rules and bent.monolithic and bent.system != "wall"
      and (given(deck.flat_slab.top_steel) or (deck.form == "slab" and not given(bent.cap_beam)))
    let:
      V_E: max(deck.flat_slab.earthquake_shear, bent.V_E_cap) if given(bent.V_E_cap) else deck.flat_slab.earthquake_shear
      V: bridge.gamma_D * deck.flat_slab.dead_shear + 2 * bridge.gamma_E * V_E
    require: V <= deck.flat_slab.shear_strength
    examples:
      - {given: {deck.form: slab, bridge.gamma_D: 1, bridge.gamma_E: 1, deck.flat_slab.dead_shear: 100 kN, deck.flat_slab.earthquake_shear: 200 kN, deck.flat_slab.shear_strength: 500 kN}, status: pass}
      - {change: {deck.flat_slab.shear_strength: 600 kN}, status: pass}
      - {change: {deck.flat_slab.shear_strength: 499 kN}, status: fail}
      - {change: {deck.form: girder}, status: not_applicable}
      - {change: {bent.system: wall}, status: not_applicable}
      - {change: {bent.V_E_cap: 201 kN}, status: fail}

  - id: bhrc170/A2-6-1
    clause: A2-6-1
    family: detailing
    part: deck
    title: {en: Moment-transfer steel in the column strip, fa: آرماتور انتقال لنگر در نوار ستونی}
    for_each: bent
    when: *flat_slab
    let:
      As: deck.flat_slab.transfer_steel_in_strip
      As_whole: deck.flat_slab.transfer_steel
    require: As >= As_whole
    examples:
      - {given: {deck.form: slab, As: 120 cm^2, As_whole: 120 cm^2}, status: pass}
      - {change: {As: 130 cm^2}, status: pass}
      - {change: {As: 119 cm^2}, status: fail}
      - {change: {deck.form: girder}, status: not_applicable}
      - {change: {bent.system: wall}, status: not_applicable}

  - id: bhrc170/A2-6-2
    clause: A2-6-2
    family: detailing
    part: deck
    title: {en: Concentration of steel near the column, fa: تمرکز آرماتور نزدیک ستون}
    basis: reading
    about:
      en: The scan has 1/4; it may be a misprint for 1/2.
      fa: متن یک‌چهارم را آورده است؛ شاید یک‌دوم منظور باشد.
    for_each: bent
    when: *flat_slab
    let:
      As: deck.flat_slab.steel_near_column
      As_transfer: deck.flat_slab.transfer_steel
      As_strip: deck.flat_slab.strip_steel
      As_min: max(2 / 3 * As_transfer, As_strip / 4)
    alternative: {As_min: "max(2 / 3 * As_transfer, As_strip / 2)"}
    require: As >= As_min
    examples:
      - {given: {deck.form: slab, As: 40 cm^2, As_transfer: 60 cm^2, As_strip: 100 cm^2}, status: pass}
      - {change: {As: 50 cm^2}, status: pass}
      - {change: {As: 39 cm^2}, status: fail}
      - {change: {As_strip: 164 cm^2}, expect: {As_min: 41 cm^2}, status: fail}
      - {change: {As: 40 cm^2}, reading: alternative, expect: {As_min: 50 cm^2}, status: fail}
      - {given: {As: 39 cm^2, As_transfer: 60 cm^2, As_strip: 60 cm^2}, reading: alternative, expect: {As_min: 40 cm^2}, status: fail}
      - {change: {deck.form: girder}, status: not_applicable}
      - {change: {bent.system: wall}, status: not_applicable}

  - id: bhrc170/A2-6-3
    clause: A2-6-3
    family: detailing
    part: deck
    title: {en: Continuous top steel in the column strip, fa: آرماتور منفی سرتاسری نوار ستونی}
    for_each: bent
    when: *flat_slab
    let:
      As: deck.flat_slab.continuous_top_steel
      As_whole: deck.flat_slab.top_steel
    require: As >= As_whole / 4
    examples:
      - {given: {deck.form: slab, As: 30 cm^2, As_whole: 120 cm^2}, status: pass}
      - {change: {As: 130 cm^2}, status: pass}
      - {change: {As: 29 cm^2}, status: fail}
      - {change: {deck.form: girder}, status: not_applicable}
      - {change: {bent.system: wall}, status: not_applicable}

  - id: bhrc170/A2-6-4
    clause: A2-6-4
    family: detailing
    part: deck
    title: {en: Continuous bottom steel in the column strip, fa: آرماتور مثبت سرتاسری نوار ستونی}
    for_each: bent
    when: *flat_slab
    let:
      As: deck.flat_slab.continuous_bottom_steel
      As_whole: deck.flat_slab.top_steel
    require: As >= As_whole / 3
    examples:
      - {given: {deck.form: slab, As: 40 cm^2, As_whole: 120 cm^2}, status: pass}
      - {change: {As: 130 cm^2}, status: pass}
      - {change: {As: 39 cm^2}, status: fail}
      - {change: {deck.form: girder}, status: not_applicable}
      - {change: {bent.system: wall}, status: not_applicable}

  - id: bhrc170/A2-6-5
    clause: A2-6-5
    family: detailing
    part: deck
    title: {en: Anchorage of bottom steel at the supports, fa: مهار آرماتور مثبت در تکیه‌گاه‌ها}
    for_each: bent
    when: *flat_slab
    let:
      As: deck.flat_slab.anchored_steel
      As_whole: deck.flat_slab.midspan_steel
    require: As >= As_whole / 2
    examples:
      - {given: {deck.form: slab, As: 60 cm^2, As_whole: 120 cm^2}, status: pass}
      - {change: {As: 130 cm^2}, status: pass}
      - {change: {As: 59 cm^2}, status: fail}
      - {change: {deck.form: girder}, status: not_applicable}
      - {change: {bent.system: wall}, status: not_applicable}
