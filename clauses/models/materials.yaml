format: 1
rules:
  - id: models/concrete-modulus
    clause: materials
    title: {en: Modulus of concrete at its specified strength, fa: مدول ارتجاعی بتن با مقاومت مشخصه}
    let:
      w: concrete.density
      fc: concrete.strength
      Ec_of_strength: 0.043 * (w / (kg / m**3))**1.5 * sqrt(fc * MPa)
      Ec_specified: concrete.modulus if given(concrete.modulus) else Ec_of_strength
    defines: [Ec_of_strength, Ec_specified]
    examples:
      - {given: {w: 2400 kg/m^3, fc: 25 MPa}, expect: {Ec_of_strength: 25279 MPa, Ec_specified: 25279 MPa}}
      - {change: {concrete.modulus: 28 GPa}, expect: {Ec_specified: 28 GPa}}

  - id: models/yield-strength
    clause: materials
    title: {en: Specified yield strength, fa: تنش تسلیم مشخصه}
    let:
      fy: 60 * ksi if given(rebar.grade) and not given(rebar.yield_strength) else rebar.yield_strength
      fyh: 60 * ksi if given(hoop_steel.grade) and not given(hoop_steel.yield_strength) else hoop_steel.yield_strength
    defines: [fy, fyh]
    examples:
      - {given: {rebar.grade: A706, hoop_steel.yield_strength: 300 MPa}, expect: {fy: 413.7 MPa, fyh: 300 MPa}}
      - {given: {rebar.yield_strength: 400 MPa, hoop_steel.grade: A706}, expect: {fy: 400 MPa, fyh: 413.7 MPa}}

  - id: models/pad-stiffness
    clause: bearings
    title: {en: Shear stiffness of a line of elastomeric pads, fa: سختی برشی یک ردیف بالشتک الاستومری}
    for_each: seat
    let:
      n: seat.pads.count
      G: seat.pads.shear_modulus
      a: seat.pads.length
      b: seat.pads.width
      t: seat.pads.thickness
      pad_stiffness: n * G * a * b / t
    defines: [pad_stiffness]
    examples:
      - {given: {n: 6, G: 1 MPa, a: 400 mm, b: 500 mm, t: 60 mm}, expect: {pad_stiffness: 20 MN/m}}

  - id: models/wall-proportions
    clause: piers
    title: {en: A pier has the proportions of a wall, fa: نسبت ابعاد پایه در حد پایهٔ دیواری است}
    basis: reading
    about:
      en: Neither code says where a column ends and a wall begins. A single rectangular member is a wall if it is at least four times as wide as it is thick, whatever its section is called.
      fa: هیچ‌یک از دو آیین‌نامه مرز ستون و دیوار را تعیین نمی‌کند. عضو مستطیلیِ منفرد اگر عرضش دست‌کم چهار برابر ضخامتش باشد دیوار است، نام مقطع آن هرچه باشد.
    for_each: section
    let:
      b: section.width
      t: section.depth
      wall_shaped: b >= 4 * t
    defines: [wall_shaped]
    examples:
      - {given: {b: 4 m, t: 1 m}, expect: {wall_shaped: true}}
      - {change: {b: 3.99 m}, expect: {wall_shaped: false}}
