format: 1
rules:
  - id: sdc12/7.2.5.4.width
    clause: 7.2.5.4
    equation: 7.5, 7.6
    title: {en: Seat width that the movements need, fa: عرض نشیمن‌گاه لازم برای جابه‌جایی‌ها}
    for_each: seat
    let:
      delta_ps: seat.movement.prestress if deck.material == "prestressed_concrete" or given(seat.movement.prestress) else 0 * m
      delta_cr: seat.movement.creep
      delta_temp: seat.movement.temperature
      delta_1: seat.delta_1
      delta_2: seat.delta_2
      delta_eq: sqrt(delta_1**2 + delta_2**2)
      N_required: delta_ps + delta_cr + delta_temp + delta_eq + 4 * inch
    defines: [N_required]
    examples:
      - given: {deck.material: reinforced_concrete, delta_cr: 1 in, delta_temp: 2 in, delta_1: 9 in, delta_2: 12 in}
        expect: {delta_eq: 15 in, N_required: 22 in}
      - {change: {seat.movement.prestress: 1.5 in}, expect: {N_required: 23.5 in}}
      - {change: {deck.material: prestressed_concrete}, status: undetermined}

  - id: sdc12/7.2.5.4
    clause: 7.2.5.4
    title: {en: Seat width at a hinge, fa: عرض نشیمن‌گاه درز داخل دهانه}
    for_each: seat
    when: seat.place == "hinge"
    let: {N: seat.length, N_required: seat.N_required}
    require: N >= N_required
    examples:
      - {given: {seat.place: hinge, N: 36 in, N_required: 30 in}, status: pass}
      - {change: {N: 30 in}, status: pass}
      - {change: {N: 29.9 in}, status: fail}

  - id: sdc12/7.3.2.1
    clause: 7.3.2.1
    title: {en: Seat width on a cap, fa: عرض نشیمن‌گاه روی سرستون}
    for_each: seat
    when: seat.place == "bent" and seat.deck_end
    let: {N: seat.length, N_required: seat.N_required}
    require: N >= N_required
    examples:
      - {given: {seat.place: bent, N: 36 in, N_required: 30 in}, status: pass}
      - {change: {N: 30 in}, status: pass}
      - {change: {N: 29.9 in}, status: fail}

  - id: sdc12/7.2.5.4.least
    clause: 7.2.5.4
    title: {en: Least seat width at a hinge or on a cap, fa: حداقل عرض نشیمن‌گاه درز داخل دهانه یا روی سرستون}
    for_each: seat
    when: seat.place != "abutment" and seat.deck_end
    let: {N: seat.length}
    require: N >= 24 * inch
    examples:
      - {given: {seat.place: hinge, N: 36 in}, status: pass}
      - {change: {N: 24 in}, status: pass}
      - {change: {N: 23.9 in}, status: fail}
      - {change: {seat.place: abutment}, status: not_applicable}

  - id: sdc12/7.2.5.5
    clause: 7.2.5.5
    title: {en: Joints between frames whose periods are not balanced, fa: درز میان قاب‌هایی که زمان تناوب متوازن ندارند}
    basis: unconfirmed
    for_each: junction
    when: junction.T_short / junction.T_long < bridge.period_ratio
    manual: true
    examples:
      - {given: {junction.T_short: 0.69 s, junction.T_long: 1 s, bridge.period_ratio: 0.7}, status: manual}
      - {change: {junction.T_short: 0.7 s}, status: not_applicable}

  - id: sdc12/7.2.6
    clause: 7.2.6
    also: [7.2.5.1, 7.2.5.2, 7.2.5.3, 7.2.7, 7.2.8]
    title: {en: "A hinge's shear keys, restrainers, seat extenders and bolts", fa: کلیدهای برشی، مهارها، لوله‌های نشیمن و پیچ‌های درز داخل دهانه}
    basis: unconfirmed
    for_each: seat
    when: seat.place == "hinge"
    manual: true
    examples:
      - {given: {seat.place: hinge}, status: manual}
      - {given: {seat.place: bent}, status: not_applicable}

  - id: sdc12/7.3.2.longitudinal
    clause: 7.3.2
    title: {en: Fixed bearings pass on the bent's overstrength along the bridge, fa: تکیه‌گاه‌های ثابت، اضافه‌مقاومت طولی پایه را منتقل می‌کنند}
    for_each: seat
    when: seat.place == "bent" and seat.longitudinal.kind == "fixed"
    let: {Vr: seat.strength_longitudinal, Vo: seat.Vo_longitudinal}
    require: Vr >= Vo
    examples:
      - {given: {seat.place: bent, seat.longitudinal.kind: fixed, Vr: 5 MN, Vo: 4 MN}, status: pass}
      - {change: {Vo: 5 MN}, status: pass}
      - {change: {Vo: 5.1 MN}, status: fail}

  - id: sdc12/7.3.2.transverse
    clause: 7.3.2
    title: {en: Fixed bearings pass on the bent's overstrength across the bridge, fa: تکیه‌گاه‌های ثابت، اضافه‌مقاومت عرضی پایه را منتقل می‌کنند}
    for_each: seat
    when: seat.place == "bent" and seat.transverse.kind == "fixed"
    let: {Vr: seat.strength_transverse, Vo: seat.Vo_transverse}
    require: Vr >= Vo
    examples:
      - {given: {seat.place: bent, seat.transverse.kind: fixed, Vr: 5 MN, Vo: 4 MN}, status: pass}
      - {change: {Vo: 5 MN}, status: pass}
      - {change: {Vo: 5.1 MN}, status: fail}

  - id: sdc12/7.5.1
    clause: 7.5.1
    title: {en: Shear strain of elastomeric pads, fa: کرنش برشی بالشتک‌های الاستومری}
    basis: unconfirmed
    for_each: seat
    when: seat.longitudinal.kind == "elastomeric" or seat.transverse.kind == "elastomeric"
    let: {delta: seat.slip, t: seat.pads.thickness}
    require: delta <= 1.5 * t
    examples:
      - {given: {seat.longitudinal.kind: elastomeric, seat.transverse.kind: fixed, delta: 5 in, t: 4 in}, status: pass}
      - {change: {delta: 6 in}, status: pass}
      - {change: {delta: 6.1 in, seat.longitudinal.kind: free, seat.transverse.kind: elastomeric}, status: fail}

  - id: sdc12/7.5.1.friction
    clause: 7.5.1
    title: {en: Elastomeric pads do not slide, fa: بالشتک‌های الاستومری نمی‌لغزند}
    basis: unconfirmed
    for_each: seat
    when: (seat.longitudinal.kind == "elastomeric" or seat.transverse.kind == "elastomeric") and seat.pads.surface != "anchored"
    let:
      k: seat.pad_stiffness
      delta: seat.slip
      R_dl: seat.R_dl
      mu: 0.40 if seat.pads.surface == "concrete" else 0.35
    require: k * delta <= mu * R_dl
    examples:
      - given: {seat.longitudinal.kind: elastomeric, seat.transverse.kind: fixed, seat.pads.surface: concrete, k: 100 kip/in, delta: 4 in, R_dl: 1000 kip}
        status: pass
      - {change: {delta: 3 in}, expect: {mu: 0.4}, status: pass}
      - {change: {seat.pads.surface: steel, seat.longitudinal.kind: free, seat.transverse.kind: elastomeric}, expect: {mu: 0.35}, status: fail}
      - {change: {seat.pads.surface: anchored}, status: not_applicable}

  - id: sdc12/7.5.2
    clause: 7.5.2
    title: {en: Sliding bearings allow the displacement, fa: تکیه‌گاه‌های لغزشی جابه‌جایی را می‌پذیرند}
    basis: unconfirmed
    for_each: seat
    when: not seat.deck_end and (seat.longitudinal.kind == "free" or seat.transverse.kind == "free")
    manual: true
    examples:
      - {given: {seat.deck_end: false, seat.longitudinal.kind: free, seat.transverse.kind: fixed}, status: manual}
      - {change: {seat.longitudinal.kind: fixed}, status: not_applicable}
      - {given: {seat.deck_end: false, seat.longitudinal.kind: fixed, seat.transverse.kind: free}, status: manual}
