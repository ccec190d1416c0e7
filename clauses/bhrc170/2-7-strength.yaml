format: 1
rules:
  - id: bhrc170/2-7.factors
    clause: 2-7
    title: {en: Factors of the design code in use, fa: ضرایب آیین‌نامهٔ طراحی مورد استفاده}
    let:
      allowable: site.design.method == "allowable_stress"
      gamma_D: 1 if allowable else site.design.dead_factor
      gamma_D_least: 1 if allowable else site.design.least_dead_factor
      gamma_E: 1 if allowable else site.design.earthquake_factor
      phi_M: 1 if allowable else site.design.phi_flexure
      f_concrete: 4 / 3 * site.design.concrete_stress * concrete.strength
      f_steel: 4 / 3 * site.design.steel_stress * bridge.fy
    defines: [allowable, gamma_D, gamma_D_least, gamma_E, phi_M, f_concrete, f_steel]
    examples:
      - given: {site.design.method: allowable_stress, site.design.concrete_stress: 0.4, site.design.steel_stress: 0.5, concrete.strength: 30 MPa, bridge.fy: 300 MPa}
        expect: {allowable: true, gamma_D: 1, gamma_D_least: 1, gamma_E: 1, phi_M: 1, f_concrete: 16 MPa, f_steel: 200 MPa}
      - change: {site.design.method: strength, site.design.dead_factor: 1.25, site.design.least_dead_factor: 0.9, site.design.earthquake_factor: 1.3, site.design.phi_flexure: 0.7}
        expect: {gamma_D: 1.25, gamma_D_least: 0.9, gamma_E: 1.3, phi_M: 0.7}

  - id: bhrc170/2-7.combination
    clause: 2-7
    title: {en: Combination at a column end, fa: ترکیب بار در انتهای ستون}
    about:
      en: A rectangle's two axes are added in a straight line, which is the safe side.
      fa: لنگرهای دو محور مقطع مستطیلی به‌صورت خطی جمع می‌شوند که در جهت اطمینان است.
    for_each: sway
    takes: {gamma: "", P_D: N, P_E: N, M_D1: N*m, M_E1: N*m, M_D2: N*m, M_E2: N*m, M_n: N*m, c_axes: "", circular: truth, lifted: truth}
    let:
      gamma_E: bridge.gamma_E
      delta_s: sway.delta_sway
      P_combined: gamma * P_D - gamma_E * delta_s * P_E if lifted else gamma * P_D + gamma_E * delta_s * P_E
      M_1: gamma * M_D1 + gamma_E * delta_s * M_E1
      M_2: gamma * M_D2 + gamma_E * delta_s * M_E2
      M_combined: sqrt(M_1**2 + M_2**2) if circular else M_1 + c_axes * M_2
      M_resisting: bridge.phi_M * M_n
    defines: [P_combined, M_combined, M_resisting]
    examples:
      - given: {gamma: 0.9, gamma_E: 1.25, delta_s: 1.2, P_D: 1000 kN, P_E: 200 kN, M_D1: 100 kN*m, M_E1: 140 kN*m, M_D2: 0 kN*m, M_E2: 150 kN*m,
          M_n: 1000 kN*m, bridge.phi_M: 0.7, c_axes: 0.5, circular: true, lifted: true}
        expect: {P_combined: 600 kN, M_combined: 375 kN*m, M_resisting: 700 kN*m}
      - {change: {circular: false, lifted: false, M_D2: 50 kN*m}, expect: {P_combined: 1200 kN, M_combined: 435 kN*m}}

  - id: bhrc170/2-7.interaction
    clause: 2-7
    family: strength
    title: {en: Axial force with bending in a pier, fa: اندرکنش نیروی محوری و خمش در ستون یا پایهٔ دیواری}
    about:
      en: Mr is zero where the axial force alone is too much, so the limit is strict.
      fa: اگر نیروی محوری به‌تنهایی بیش از ظرفیت باشد Mr صفر است؛ از این رو حالت تساوی پذیرفته نیست.
    for_each: sway
    when: bridge.seismic_design and bent.concrete
    let: {Mu: sway.Mu, Mr: sway.Mr}
    require: Mu < Mr
    examples:
      - {given: {Mu: 999 kN*m, Mr: 1000 kN*m}, status: pass}
      - {change: {Mu: 1000 kN*m}, status: fail}
      - {change: {Mu: 1100 kN*m}, status: fail}
      - {change: {Mu: 0 kN*m, Mr: 0 kN*m}, status: fail}

  - id: bhrc170/2-7.magnifier
    clause: 2-7
    title: {en: Magnifier for second-order moments in a slender pier, fa: ضریب تشدید لنگر برای اثر مرتبهٔ دوم در پایهٔ لاغر}
    basis: unconfirmed
    about:
      en: BHRC 170 leaves this to the design code in use. This is the sway magnifier of the ACI 318 family, with 0.4 of the gross stiffness and no bracing from the deck. It multiplies the earthquake's moments in the pier, its cap and its foundation.
      fa: نشریهٔ ۱۷۰ این موضوع را به آیین‌نامهٔ طراحی وامی‌گذارد. این همان ضریب تشدید لنگر قاب‌های مهارنشده در آیین‌نامه‌های خانوادهٔ ACI 318 است، با ۰٫۴ سختی ترک‌نخورده و بدون مهار جانبی عرشه. لنگرهای زلزله در پایه، سرستون و شالوده در آن ضرب می‌شوند.
    for_each: sway
    let:
      <<: &slenderness
        held: bent.base == "fixed" and not (given(sway.base_fixity) and sway.base_fixity < 10)
        k: 1 if held and bent.top == "fixed" and (bent.monolithic if direction.along else bent.system == "frame") else 2
        r: sway.depth * (0.25 if section.shape in ("circle", "octagon", "interlocking") else 0.3)
        slenderness: k * bent.tallest / r
      P_c: 0.4 * pi**2 / 12 * sway.K_alone * sway.L_alone
      Q: bridge.gamma_D * sway.P_alone / (0.75 * P_c)
      slender: bent.concrete and slenderness > 22 and given(sway.K_alone)
      magnified: slender and slenderness <= 100 and Q <= 0.6
      delta_sway: 1 / (1 - min(Q, 0.6)) if slender else 1
    defines: [magnified, delta_sway]
    examples:
      # A cantilever of 10 m with EI = 4000 MN·m²: K = 12 MN/m, and Euler's load on 0.4 EI is 39.48 MN.
      - given: {bent.concrete: true, bent.base: fixed, bent.top: fixed, direction.along: true, bent.monolithic: false, section.shape: circle,
          sway.depth: 1.6 m, bent.tallest: 10 m, sway.K_alone: 12 MN/m, sway.L_alone: 10 m, sway.P_alone: 4737 kN, bridge.gamma_D: 1.25}
        expect: {slenderness: 50, P_c: 39.48 MN, Q: 0.2, delta_sway: 1.25, magnified: true}
      - {change: {Q: 0.6, section.shape: octagon}, expect: {r: 0.4 m, delta_sway: 2.5, magnified: true}}
      - {change: {Q: 0.61, section.shape: interlocking}, expect: {r: 0.4 m, delta_sway: 2.5, magnified: false}}
      - {change: {bent.tallest: 20 m}, expect: {magnified: true}}
      - {change: {bent.tallest: 20.1 m}, expect: {magnified: false}}
      - {change: {bent.tallest: 4.4 m}, expect: {delta_sway: 1, magnified: false}}
      - {change: {bent.tallest: 4.5 m}, expect: {magnified: true}}
      - {change: {direction.along: false, bent.system: frame, section.shape: rectangle, sway.base_fixity: 10}, expect: {k: 1, r: 0.48 m}}
      - {change: {bent.monolithic: true, sway.base_fixity: 9.9}, expect: {k: 2}}

  - id: bhrc170/2-7.second-order
    clause: 2-7
    family: strength
    title: {en: Second-order moments of a slender pier, fa: لنگرهای مرتبهٔ دوم در پایهٔ لاغر}
    about:
      en: The engineer confirms that the second-order moments of the pier are allowed for. This is asked only of a pier that is too slender for the magnifier, or that cannot stand without the deck. 22 is the customary threshold. A base counts as fixed if its rocking spring is at least 10 E I / H.
      fa: مهندس تأیید می‌کند که لنگرهای مرتبهٔ دوم در طراحی پایه منظور شده‌اند. این مورد تنها برای پایه‌ای خواسته می‌شود که برای روش تشدید لنگر بیش از حد لاغر باشد یا بدون عرشه پایدار نباشد. حد متعارف لاغری ۲۲ است. پای ستون وقتی گیردار شمرده می‌شود که سختی فنر دورانی آن دست‌کم ده برابر E I / H ستون باشد.
    for_each: sway
    when: bridge.seismic_design and bent.concrete and slenderness > 22 and not (given(sway.magnified) and sway.magnified)
    let:
      <<: *slenderness
      Pu: sway.Pu
      Mu: sway.Mu
    manual: true
    rests_on: [bent.height, section, bridge.materials]
    formerly: {bent.height: bent.tallest}
    examples:
      - {given: {k: 1, bent.tallest: 5.6 m, r: 0.25 m}, expect: {slenderness: 22.4}, status: manual}
      - {change: {bent.tallest: 5.5 m}, status: not_applicable}
      - {change: {sway.magnified: true}, status: not_applicable}
      - {given: {bent.base: fixed, bent.top: fixed, direction.along: false, bent.system: frame, section.shape: circle, sway.depth: 1 m, bent.tallest: 9 m}, expect: {slenderness: 36}, status: manual}
      - {change: {bent.system: single, section.shape: interlocking}, expect: {slenderness: 72}, status: manual}
      - {change: {section.shape: octagon}, expect: {slenderness: 36}, status: manual}
      - {change: {section.shape: rectangle}, expect: {slenderness: 30}, status: manual}
      - {change: {sway.base_fixity: 10}, expect: {k: 1}, status: manual}
      - {change: {sway.base_fixity: 9.9}, expect: {k: 2}, status: manual}

  - id: bhrc170/2-7.shear-resistance
    clause: 2-7
    title: {en: Design resistance of a pier to shear, fa: مقاومت برشی طراحی ستون یا پایهٔ دیواری}
    basis: unconfirmed
    about:
      en: BHRC 170 gives no resistances. These are the customary forms of the ACI 318 family, to be confirmed against the design code in use.
      fa: نشریهٔ ۱۷۰ رابطه‌ای برای مقاومت ندارد. این‌ها رابطه‌های متعارف آیین‌نامه‌های خانوادهٔ ACI 318 هستند و باید با آیین‌نامهٔ طراحی مورد استفاده تطبیق داده شوند.
    for_each: sway
    let:
      b: 2 * section.wall_thickness if given(section.wall_thickness) else sway.breadth
      d: 0.8 * sway.depth
      root: sqrt(concrete.strength * MPa)
      legs: 2 if section.shape in ("circle", "octagon", "interlocking") else section.hoops.legs_longitudinal if direction.along else section.hoops.legs_transverse
      s: max(section.hoops.spacing, section.s_outside)
      v_c: 0 if sway.P_least < 0 else (0.079 if bridge.allowable else 0.17) * root
      f_s: site.design.steel_stress * bridge.fyh if bridge.allowable else bridge.fyh
      v_s: min(legs * section.hoop_area * f_s / (b * s), (0.33 if bridge.allowable else 0.66) * root)
      V_section: (4 / 3 if bridge.allowable else site.design.phi_shear) * (v_c + v_s) * b * d
      Vr: V_section if bent.concrete else bent.pier.strength_longitudinal if direction.along else bent.pier.strength_transverse
    defines: [Vr]
    formerly: {section.hoops.spacing_outside_hinge: section.s_outside}
    examples:
      - given: {bent.concrete: true, b: 1 m, sway.depth: 1 m, concrete.strength: 25 MPa, section.shape: circle, s: 100 mm, section.hoop_area: 200 mm^2, bridge.fyh: 400 MPa,
          sway.P_least: 1 MN, bridge.allowable: false, site.design.phi_shear: 0.75, site.design.steel_stress: 0.4}
        expect: {Vr: 1470 kN}
      - {change: {sway.P_least: -1 kN}, expect: {Vr: 960 kN}}
      - {change: {s: 25 mm}, expect: {Vr: 2490 kN}}
      - {change: {bridge.allowable: true}, expect: {Vr: 1104 kN}}
      - {given: {bent.concrete: false, direction.along: true, bent.pier.strength_longitudinal: 9 MN}, expect: {Vr: 9 MN}}
      - {given: {bent.concrete: true, b: 1 m, sway.depth: 1 m, concrete.strength: 25 MPa, section.shape: interlocking, s: 100 mm, section.hoop_area: 200 mm^2, bridge.fyh: 400 MPa,
          sway.P_least: 0 N, bridge.allowable: false, site.design.phi_shear: 0.75, site.design.steel_stress: 0.4}, expect: {legs: 2, v_c: 0.85 MPa}}
      - {change: {sway.P_least: -1 kN}, expect: {v_c: 0 MPa}}
      - {change: {bridge.allowable: true, s: 20 mm}, expect: {v_s: 1.65 MPa}}
      - {given: {bent.concrete: true, section.wall_thickness: 0.5 m, sway.depth: 2 m, concrete.strength: 25 MPa, section.shape: octagon, s: 100 mm, section.hoop_area: 200 mm^2,
          bridge.fyh: 400 MPa, sway.P_least: 1 MN, bridge.allowable: false, site.design.phi_shear: 0.75}, expect: {b: 1 m, Vr: 2940 kN}}

  - id: bhrc170/2-7.shear
    clause: 2-7
    family: strength
    title: {en: Shear in a pier, fa: برش در ستون یا پایهٔ دیواری}
    for_each: sway
    when: bridge.seismic_design
    let:
      Vu: bridge.gamma_D * bent.dead_shear + bridge.gamma_E * sway.biaxial * sway.column_shear
      Vr: sway.Vr
    require: Vu <= Vr
    examples:
      - {given: {bridge.gamma_D: 1.25, bridge.gamma_E: 1.25, bent.dead_shear: 40 kN, sway.biaxial: 1, sway.column_shear: 400 kN, Vr: 550 kN}, status: pass}
      - {change: {Vr: 600 kN}, status: pass}
      - {change: {Vr: 549 kN}, status: fail}

  - id: bhrc170/2-7.cap
    clause: 2-7
    family: strength
    part: cap
    title: {en: Bending in a cap beam, fa: خمش سرستون}
    about:
      en: The cap takes the largest column moment, carried up to its own axis, on top of its dead-load moment. A cap that is no part of a frame takes the overturning of the deck.
      fa: سرستون بزرگ‌ترین لنگر ستون را، منتقل‌شده به محور خود، افزون بر لنگر بار مرده تحمل می‌کند. سرستونی که جزو قاب نباشد لنگر واژگونی عرشه را تحمل می‌کند.
    for_each: sway
    when: >-
      bridge.seismic_design and bent.concrete and not direction.along and not given(bent.cap.top_bars.count)
      and (given(bent.cap_beam) or (bent.system == "frame" and (deck.form != "slab" or not bent.monolithic)))
    let:
      M_D: bent.cap.dead_moment
      M_E: >-
        bent.M_E_cap if given(bent.system) and bent.system != "frame"
        else sway.column_moment + sway.column_shear * bent.cap.depth / 2
      Mu: bridge.gamma_D * M_D + bridge.gamma_E * M_E
    require: Mu <= bent.cap.moment_strength
    examples:
      - given: {bent.system: frame, M_D: 500 kN*m, sway.column_moment: 400 kN*m, sway.column_shear: 100 kN, bent.cap.depth: 2 m,
          bridge.gamma_D: 1.2, bridge.gamma_E: 1.4, bent.cap.moment_strength: 1300 kN*m}
        status: pass
      - {change: {M_D: 400 kN*m}, status: pass}
      - {change: {M_D: 501 kN*m}, status: fail}
      - {change: {bent.system: single}, status: not_applicable}
      - {change: {deck.form: slab, bent.monolithic: true}, status: not_applicable}
      - {change: {bent.system: single, bent.cap_beam: true, bent.M_E_cap: 501 kN*m}, status: fail}
