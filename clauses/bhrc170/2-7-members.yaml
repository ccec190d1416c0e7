format: 1
rules:
  - id: bhrc170/2-7.member-factors
    clause: 2-7
    title: {en: "Factors for caps, footings, walls and connections", fa: ضرایب سرستون، پی، دیوار و اتصال‌ها}
    basis: unconfirmed
    about:
      en: Publication 389 puts a further 1.3 on earth pressure. Under allowable stress, the factor on shear brings the formulas of strength down to the allowable stresses with their increase by a third.
      fa: نشریهٔ ۳۸۹ ضریب اضافی ۱٫۳ را بر فشار خاک اعمال می‌کند. در روش تنش مجاز، ضریب برش رابطه‌های مقاومت را به تنش‌های مجاز با افزایش یک‌سوم می‌رساند.
    let:
      lrfd: modelling.resistances == "aashto_lrfd"
      gamma_H: 1 if bridge.allowable else 1.3 * bridge.gamma_E
      fy_bending: bridge.fy
      phi_t: 0.9 if lrfd else site.design.phi_beam
      phi_v: 4 / 3 * min(site.design.steel_stress, 0.45) if bridge.allowable else 0.9 if lrfd else site.design.phi_shear
      service_on_soil: bridge.allowable or site.design.soil_loads == "service"
    defines: [service_on_soil, gamma_H, fy_bending, phi_t, phi_v]
    examples:
      - given: {modelling.resistances: customary, bridge.allowable: false, bridge.gamma_E: 1.25, bridge.fy: 400 MPa,
          site.design.phi_beam: 0.85, site.design.phi_shear: 0.75, site.design.steel_stress: 0.5, site.design.soil_loads: service}
        expect: {service_on_soil: true, gamma_H: 1.625, fy_bending: 400 MPa, phi_t: 0.85, phi_v: 0.75}
      - {change: {modelling.resistances: aashto_lrfd}, expect: {phi_t: 0.9, phi_v: 0.9}}
      - {change: {bridge.allowable: true}, expect: {gamma_H: 1, phi_v: 0.6}}

  - id: bhrc170/2-7.allowable-moment
    clause: 2-7
    title: {en: Moment of a cracked section at the allowable stresses, fa: لنگر مقاوم مقطع ترک‌خورده در روش تنش مجاز}
    basis: unconfirmed
    takes: {b: m, d: m, As: m^2, fc: Pa}
    let:
      f_c: 4 / 3 * site.design.concrete_stress * fc
      f_s: bridge.f_steel
      n_rho: 200 * GPa / bridge.Ec_specified * As / (b * d)
      k: sqrt(n_rho**2 + 2 * n_rho) - n_rho
      Mr_allowable: min(As * f_s, f_c * k * b * d / 2) * d * (1 - k / 3)
    defines: [Mr_allowable]
    examples:
      # n ρ = 8 × 0.00520833 = 1/24, so k = 1/4.
      - given: {b: 1 m, d: 1.2 m, As: 6250 mm^2, fc: 30 MPa, site.design.concrete_stress: 0.4, f_s: 200 MPa, bridge.Ec_specified: 25 GPa}
        expect: {k: 0.25, Mr_allowable: 1375 kN*m}
      - {change: {fc: 15 MPa}, expect: {Mr_allowable: 1320 kN*m}}

  - id: bhrc170/2-7.footing-width
    clause: 2-7
    title: {en: Effective width of a footing, fa: عرض مؤثر پی}
    for_each: footing
    takes: {B: m}
    let: {B_counted: B}
    defines: [B_counted]
    examples:
      - {given: {B: 5 m}, expect: {B_counted: 5 m}}

  - id: bhrc170/A2-3.beam-factor
    clause: A2-3
    title: {en: Factor on the earthquake's shear in a beam, fa: ضریب برش زلزله در تیر}
    let: {beam_shear_factor: 2}
    defines: [beam_shear_factor]
    examples:
      - {expect: {beam_shear_factor: 2}}

  - id: bhrc170/2-7.beam-sagging
    clause: 2-7
    family: strength
    title: {en: Sagging in a cap or tie beam, fa: خمش مثبت سرستون یا تیر رابط}
    for_each: beam
    when: bridge.seismic_design
    let: {Mu: beam.Mu_sagging, Mr: beam.Mr_sagging}
    require: Mu <= Mr
    examples:
      - {given: {Mu: 900 kN*m, Mr: 1000 kN*m}, status: pass}
      - {change: {Mu: 1000 kN*m}, status: pass}
      - {change: {Mu: 1001 kN*m}, status: fail}

  - id: bhrc170/2-7.beam-hogging
    clause: 2-7
    family: strength
    title: {en: Hogging in a cap or tie beam, fa: خمش منفی سرستون یا تیر رابط}
    for_each: beam
    when: bridge.seismic_design
    let: {Mu: beam.Mu_hogging, Mr: beam.Mr_hogging}
    require: Mu <= Mr
    examples:
      - {given: {Mu: 900 kN*m, Mr: 1000 kN*m}, status: pass}
      - {change: {Mu: 1000 kN*m}, status: pass}
      - {change: {Mu: 1001 kN*m}, status: fail}

  - id: bhrc170/A2-3.beam-shear
    clause: A2-3
    family: strength
    title: {en: Shear in a cap or tie beam, fa: برش سرستون یا تیر رابط}
    for_each: beam
    when: bridge.seismic_design
    let: {Vu: beam.Vu, Vr: beam.Vr}
    require: Vu <= Vr
    examples:
      - {given: {Vu: 900 kN, Vr: 1000 kN}, status: pass}
      - {change: {Vu: 1000 kN}, status: pass}
      - {change: {Vu: 1001 kN}, status: fail}

  - id: bhrc170/2-7.beam-torsion
    clause: 2-7
    family: strength
    title: {en: Torsion in a cap or tie beam, fa: پیچش سرستون یا تیر رابط}
    for_each: beam
    when: bridge.seismic_design and beam.twists
    let: {Tu: beam.Tu, Tr: beam.Tr}
    require: Tu <= Tr
    examples:
      - {given: {Tu: 900 kN*m, Tr: 1000 kN*m}, status: pass}
      - {change: {Tu: 1000 kN*m}, status: pass}
      - {change: {Tu: 1001 kN*m}, status: fail}

  - id: bhrc170/2-9.inertia
    clause: 2-9-1
    title: {en: Seismic coefficients of an abutment and of the fill on its heel, fa: ضریب زلزلهٔ کوله و خاک روی پاشنهٔ آن}
    basis: unconfirmed
    about:
      en: The code gives the added pressure alone. The wall is taken to move with the ground, and the fill on its heel with half of that.
      fa: آیین‌نامه تنها اضافه‌فشار را می‌دهد. فرض شده است شتاب دیوار برابر شتاب زمین و شتاب خاک روی پاشنه نصف آن است.
    let: {k_h: bridge.A, k_fill: k_h / 2}
    defines: [k_h, k_fill]
    examples:
      - {given: {bridge.A: 0.35}, expect: {k_h: 0.35, k_fill: 0.175}}

  - id: bhrc170/1-3-4.wall-moment
    clause: 1-3-4
    family: strength
    title: {en: Bending of an abutment's stem or wings, fa: خمش دیوار کوله یا دیوارهای برگشتی}
    for_each: wall
    when: bridge.seismic_design
    let: {Mu: wall.Mu, Mr: wall.Mr}
    require: Mu <= Mr
    examples:
      - {given: {Mu: 900 kN*m, Mr: 1000 kN*m}, status: pass}
      - {change: {Mu: 1000 kN*m}, status: pass}
      - {change: {Mu: 1001 kN*m}, status: fail}

  - id: bhrc170/1-3-4.wall-front
    clause: 1-3-4
    family: strength
    title: {en: Bending of a stem on its front bars, fa: خمش دیوار کوله (میلگردهای وجه جلو)}
    for_each: wall
    when: bridge.seismic_design and wall.is_stem and (Mu > 0 or given(abutment.wall.front_bars.size))
    let: {Mu: wall.Mu_front, Mr: wall.Mr_front}
    require: Mu <= Mr
    examples:
      - {given: {Mu: 900 kN*m, Mr: 1000 kN*m}, status: pass}
      - {change: {Mu: 1000 kN*m}, status: pass}
      - {change: {Mu: 1001 kN*m}, status: fail}
      - {change: {Mu: 0 kN*m}, status: not_applicable}
      - {change: {Mu: 1 N*m}, status: pass}

  - id: bhrc170/1-3-4.wall-shear
    clause: 1-3-4
    family: strength
    title: {en: Shear in an abutment's stem or wings, fa: برش دیوار کوله یا دیوارهای برگشتی}
    for_each: wall
    when: bridge.seismic_design
    let: {Vu: wall.Vu, Vr: wall.Vr}
    require: Vu <= Vr
    examples:
      - {given: {Vu: 900 kN, Vr: 1000 kN}, status: pass}
      - {change: {Vu: 1000 kN}, status: pass}
      - {change: {Vu: 1001 kN}, status: fail}

  - id: bhrc170/2-8-1.link-slab
    clause: 2-8-1
    family: connections
    part: deck
    title: {en: Tension in a link slab between spans, fa: کشش در دال پیوند میان دو دهانه}
    for_each: bent
    when: bridge.seismic_design and given(bent.link_slab.thickness)
    let: {Tu: bent.T_link, Tr: bent.Tr_link}
    require: Tu <= Tr
    examples:
      - {given: {bent.link_slab.thickness: 200 mm, Tu: 900 kN, Tr: 1000 kN}, status: pass}
      - {change: {Tu: 1000 kN}, status: pass}
      - {change: {Tu: 1001 kN}, status: fail}

  - id: bhrc170/2-1-5.pressure
    clause: 2-1-5
    title: {en: Wind on each unit of length of the deck, fa: نیروی باد بر واحد طول عرشه}
    basis: unconfirmed
    about:
      en: The pressure acts on the deck and its barriers. Along the bridge, half of that force is taken.
      fa: فشار بر عرشه و حفاظ‌های آن وارد می‌شود. در امتداد طولی، نیمی از این نیرو منظور می‌شود.
    let:
      p: site.wind_pressure
      w_wind_transverse: p * (deck.depth + deck.barriers.height)
      w_wind_longitudinal: w_wind_transverse / 2
    defines: [w_wind_transverse, w_wind_longitudinal]
    examples:
      - given: {p: 2.5 kPa, deck.depth: 1.5 m, deck.barriers.height: 0.9 m}
        expect: {w_wind_transverse: 6 kN/m, w_wind_longitudinal: 3 kN/m}
