format: 1
rules:
  - id: sdc12/3.2.3
    clause: 3.2.3
    title: {en: Expected properties of the bars, fa: مشخصات مورد انتظار میلگردها}
    let:
      Es: 29000 * ksi
      fye: 68 * ksi if given(rebar.grade) and not given(rebar.expected_yield) else rebar.expected_yield
      fue: 95 * ksi if given(rebar.grade) and not given(rebar.expected_tensile) else rebar.expected_tensile
      fyhe: 68 * ksi if given(hoop_steel.grade) and not given(hoop_steel.expected_yield) else hoop_steel.expected_yield
    defines: [Es, fye, fue, fyhe]
    examples:
      - {given: {rebar.grade: A706, hoop_steel.grade: A706}, expect: {Es: 200 GPa, fye: 68 ksi, fue: 95 ksi, fyhe: 68 ksi}}
      - change: {rebar.expected_yield: 70 ksi, rebar.expected_tensile: 99 ksi, hoop_steel.expected_yield: 66 ksi}
        expect: {fye: 70 ksi, fue: 99 ksi, fyhe: 66 ksi}

  - id: sdc12/3.2.3.grade
    clause: 3.2.3
    family: method
    title: {en: Strains of bars of no stated grade, fa: کرنش‌های میلگرد با ردهٔ نامشخص}
    about:
      en: The engineer confirms that tests show these bars to have the strains of A706. The clause gives its strains for A706 alone, and every displacement capacity rests on them.
      fa: مهندس تأیید می‌کند که طبق نتایج آزمایش، این میلگردها کرنش‌های A706 را دارند. این بند کرنش‌ها را فقط برای A706 می‌دهد و همهٔ ظرفیت‌های تغییرمکان به آن‌ها وابسته‌اند.
    when: (given(rebar.expected_yield) and not given(rebar.grade)) or (given(hoop_steel.expected_yield) and not given(hoop_steel.grade))
    manual: true
    rests_on: [bridge.materials]
    examples:
      - {given: {rebar.expected_yield: 68 ksi}, status: manual}
      - {change: {rebar.grade: A706}, status: not_applicable}
      - {change: {rebar.grade: A706, hoop_steel.expected_yield: 68 ksi}, status: manual}

  - id: sdc12/3.2.3.strains
    clause: 3.2.3
    title: {en: Strain limits of the bars, fa: کرنش‌های حدی میلگردها}
    about:
      en: "The code lists US bars. A bar thicker than a #10 takes the lower rupture strains; hardening starts as for the nearest size."
      fa: آیین‌نامه میلگردهای آمریکایی را فهرست می‌کند. برای میلگرد قطورتر از شمارهٔ ۱۰ آمریکایی، کرنش‌های گسیختگی کمتر به کار می‌رود؛ کرنش آغاز سخت‌شدگی برابر مقدار نزدیک‌ترین قطر است.
    for_each: section
    let:
      d_b: section.bars.size
      d_h: section.hoops.size
      eps_su: 0.12 if d_b <= 1.27 * inch else 0.09
      eps_suR: 0.09 if d_b <= 1.27 * inch else 0.06
      eps_suR_hoop: 0.09 if d_h <= 1.27 * inch else 0.06
      eps_sh: >-
        0.015 if d_b < 27 * mm else 0.0125 if d_b < 30.5 * mm else 0.0115 if d_b < 39.5 * mm
        else 0.0075 if d_b < 50 * mm else 0.005
    defines: [eps_su, eps_suR, eps_suR_hoop, eps_sh]
    examples:
      - {given: {d_b: 1 in, d_h: 1.27 in}, expect: {eps_su: 0.12, eps_suR: 0.09, eps_suR_hoop: 0.09, eps_sh: 0.015}}
      - {change: {d_b: 1.128 in}, expect: {eps_sh: 0.0125}}
      - {change: {d_b: 1.27 in}, expect: {eps_su: 0.12, eps_suR: 0.09, eps_sh: 0.0115}}
      - {change: {d_b: 1.41 in, d_h: 1.41 in}, expect: {eps_su: 0.09, eps_suR: 0.06, eps_suR_hoop: 0.06, eps_sh: 0.0115}}
      - {change: {d_b: 1.693 in}, expect: {eps_sh: 0.0075}}
      - {change: {d_b: 2.257 in}, expect: {eps_sh: 0.005}}
      - {given: {d_b: 34 mm, d_h: 34 mm}, expect: {eps_su: 0.09, eps_suR: 0.06, eps_suR_hoop: 0.06}}
      - {change: {d_b: 27 mm}, expect: {eps_sh: 0.0125}}
      - {change: {d_b: 30.5 mm}, expect: {eps_sh: 0.0115}}
      - {change: {d_b: 39.5 mm}, expect: {eps_sh: 0.0075}}
      - {change: {d_b: 50 mm}, expect: {eps_sh: 0.005}}

  - id: sdc12/3.2.4
    clause: 3.2.4
    equation: 3.7 to 3.10
    title: {en: Stress and strain of prestressing strand, fa: تنش و کرنش کابل پیش‌تنیدگی}
    about:
      en: Beyond the elastic strain, the stress is fpu − k / (ε − ε0).
      fa: پس از کرنش ارتجاعی، تنش از شاخهٔ هذلولی رابطه به دست می‌آید.
    for_each: section
    let:
      grade: section.strands.grade
      Eps: 28500 * ksi
      fpu: grade * ksi
      k_ps: "{250: 0.25, 270: 0.04}[grade] * ksi"
      eps_0: "{250: 0, 270: 0.007}[grade]"
      eps_EE: "{250: 0.0076, 270: 0.0086}[grade]"
      eps_psuR: 0.03
    defines: [Eps, fpu, k_ps, eps_0, eps_EE, eps_psuR]
    examples:
      - {given: {grade: 250}, expect: {Eps: 196500 MPa, fpu: 250 ksi, k_ps: 0.25 ksi, eps_0: 0, eps_EE: 0.0076, eps_psuR: 0.03}}
      - {given: {grade: 270}, expect: {fpu: 270 ksi, k_ps: 0.04 ksi, eps_0: 0.007, eps_EE: 0.0086}}

  - id: sdc12/3.2.5
    clause: 3.2.5
    title: {en: Crushing strain of the confined core, fa: کرنش نهایی بتن محصورشده}
    basis: reading
    about:
      en: The code ends the curve at a balance of strain energy between concrete and hoops, and leaves that to the model. This customary form takes the hoops' reduced ultimate strain, and every displacement capacity rests on it. The other reading takes 0.06 for any hoop.
      fa: آیین‌نامه پایان منحنی را تعادل انرژی کرنشی بتن و آرماتور عرضی می‌داند و آن را به مدل وامی‌گذارد. در این رابطهٔ متعارف، کرنش نهایی کاهش‌یافتهٔ آرماتور عرضی به کار رفته است و همهٔ ظرفیت‌های تغییرمکان به آن وابسته‌اند. در برداشت دیگر این کرنش برای هر میلگرد ۰٫۰۶ است.
    for_each: section
    let:
      rho_s: section.rho_s
      fyhe: bridge.fyhe
      fcc: section.fcc
      eps_h: section.eps_suR_hoop
      eps_cu: 0.004 + 1.4 * rho_s * fyhe * eps_h / fcc
    alternative: {eps_h: 0.06}
    defines: [eps_cu]
    examples:
      - {given: {rho_s: 0.01, fyhe: 70 ksi, fcc: 7 ksi, section.eps_suR_hoop: 0.09}, expect: {eps_cu: 0.0166}}
      - {change: {rho_s: 0.01}, reading: alternative, expect: {eps_cu: 0.0124}}

  - id: sdc12/3.2.6
    clause: 3.2.6
    equation: 3.11, 3.13
    title: {en: Expected properties of concrete, fa: مشخصات مورد انتظار بتن}
    basis: reading
    about:
      en: The translation calls the expected strength f'cc, the symbol for confined strength. It is read as f'ce.
      fa: ترجمه مقاومت مورد انتظار را با نماد مقاومت محصورشده نوشته است. اینجا مقاومت مورد انتظار برداشت شده است.
    let:
      fc: concrete.strength
      w: concrete.density
      fce_specified: max(1.3 * fc, 5000 * psi)
      fce: concrete.expected_strength if given(concrete.expected_strength) else fce_specified
      Ec: concrete.modulus if given(concrete.modulus) else 0.043 * (w / (kg / m**3))**1.5 * sqrt(fce * MPa)
      eps_co: 0.002
      eps_sp: 0.005
    defines: [fce_specified, fce, Ec, eps_co, eps_sp]
    examples:
      - {given: {fc: 4 ksi, w: 2400 kg/m^3}, expect: {fce: 5.2 ksi, Ec: 30272 MPa, eps_co: 0.002, eps_sp: 0.005}}
      - {change: {fc: 3.6 ksi}, expect: {fce_specified: 5 ksi, fce: 5 ksi}}
      - {change: {concrete.expected_strength: 25 MPa}, expect: {fce: 25 MPa, Ec: 25279 MPa}}
