format: 1
rules:
  - id: sdc12/3.6.2
    clause: 3.6.2
    equation: 3.16 to 3.21
    title: {en: Shear stress carried by the concrete, fa: تنش برشی مقاوم بتن}
    basis: reading
    about:
      en: The psi form is used in any units. This edition puts no cap on ρs fyh. It is silent on tension, where vc is taken as zero.
      fa: رابطهٔ psi در هر دستگاه آحاد به کار می‌رود. این ویرایش سقفی برای سهم آرماتور عرضی ندارد و دربارهٔ کشش حکمی نمی‌دهد؛ در کشش سهم بتن صفر گرفته شده است.
    for_each: column
    let:
      rho_s: section.rho_s
      fyh: bridge.fyh
      fc: concrete.strength
      Pc: column.Pc
      Ag: section.gross_area
      mu_d: max(sway.mu_D, sway.mu_local, sway.mu_elastic) if given(sway.mu_elastic) else max(sway.mu_D, sway.mu_local)
      F1: clamp(rho_s * fyh / (150 * psi) + 3.67 - mu_d, 0.3, 3)
      F2: min(1 + Pc / (2000 * psi * Ag), 1.5)
      vc: 0 if Pc < 0 else min(F1 * F2, 4) * sqrt(fc * psi)
      vc_outside: 0 if Pc < 0 else min(3 * F2, 4) * sqrt(fc * psi)
    defines: [vc, vc_outside]
    examples:
      - given: {rho_s: 0.005, fyh: 60 ksi, fc: 3600 psi, Pc: 800 kip, Ag: 4000 in^2, mu_d: 4}
        expect: {F1: 1.67, F2: 1.1, vc: 110.22 psi, vc_outside: 198 psi}
      - {change: {mu_d: 6}, expect: {vc: 19.8 psi}}
      - {change: {mu_d: 1}, expect: {vc: 198 psi}}
      - {change: {mu_d: 1, Pc: 5000 kip}, expect: {F2: 1.5, vc: 240 psi, vc_outside: 240 psi}}
      - {change: {Pc: 0 kip}, expect: {vc: 100.2 psi}}
      - {change: {Pc: -1 kip}, expect: {vc: 0 psi, vc_outside: 0 psi}}
      - {change: {Pc: 0 kip}, expect: {vc_outside: 180 psi}}

  - id: sdc12/3.6.3
    clause: 3.6.3
    also: [3.6.5.1]
    equation: 3.22, 3.24
    title: {en: Shear carried by the hoops, fa: مقاومت برشی آرماتور عرضی}
    for_each: section
    let:
      Ab: section.hoop_area
      fyh: bridge.fyh
      D_core: section.D_core
      s: section.hoops.spacing
      s_out: section.s_outside
      fc: concrete.strength
      Ag: section.gross_area
      Ae: 0.8 * Ag
      n: 2 if given(section.shape) and section.shape == "interlocking" else 1
      Av: n * pi / 2 * Ab
      Vs_max: 8 * sqrt(fc * psi) * Ae
      Vs: min(Av * fyh * D_core / s, Vs_max)
      Vs_outside: min(Av * fyh * D_core / s_out, Vs_max)
    defines: [Ae, Av, Vs_max, Vs, Vs_outside]
    formerly: {section.hoops.spacing_outside_hinge: section.s_outside}
    examples:
      - given: {Ab: 0.79 in^2, fyh: 60 ksi, D_core: 67 in, s: 5 in, s_out: 10 in, fc: 3600 psi, Ag: 4000 in^2}
        expect: {Ae: 3200 in^2, Av: 1.2409 in^2, Vs: 997.7 kip, Vs_outside: 498.85 kip}
      - {change: {s: 3 in, s_out: 3 in}, expect: {Vs_max: 1536 kip, Vs: 1536 kip, Vs_outside: 1536 kip}}
      - {change: {section.shape: interlocking}, expect: {Av: 2.4819 in^2}}

  - id: sdc12/3.6.3.ties
    clause: 3.6.3
    also: [3.6.6.1]
    equation: "3.23"
    title: {en: Shear carried by the ties, fa: مقاومت برشی تنگ‌ها}
    for_each: sway
    let:
      legs: section.hoops.legs_longitudinal if direction.along else section.hoops.legs_transverse
      Ab: section.hoop_area
      fyh: bridge.fyh
      s: section.hoops.spacing
      s_out: section.s_outside
      Vs_max: section.Vs_max
      D_ties: sway.depth - 2 * section.cover - section.hoops.size
      Av_ties: legs * Ab
      Vs_ties: min(Av_ties * fyh * D_ties / s, Vs_max)
      Vs_ties_outside: min(Av_ties * fyh * D_ties / s_out, Vs_max)
    defines: [D_ties, Av_ties, Vs_ties, Vs_ties_outside]
    formerly: {section.hoops.spacing_outside_hinge: section.s_outside}
    examples:
      - given: {legs: 5, Ab: 0.2 in^2, fyh: 60 ksi, s: 4 in, s_out: 8 in, Vs_max: 900 kip, sway.depth: 44.5 in, section.cover: 2 in, section.hoops.size: 0.5 in}
        expect: {D_ties: 40 in, Av_ties: 1 in^2, Vs_ties: 600 kip, Vs_ties_outside: 300 kip}
      - {change: {legs: 20}, expect: {Vs_ties: 900 kip, Vs_ties_outside: 900 kip}}

  - id: sdc12/3.6.4
    clause: 3.6.4
    title: {en: Deleted, fa: حذف‌شده}
    informative: true
    about: {en: This edition deletes the clause., fa: این بند در این ویرایش حذف شده است.}

  - id: sdc12/3.6.1.hinge
    clause: 3.6.1
    family: strength
    also: [2.3.2.1]
    equation: 3.14, 3.15
    title: {en: Column shear in the plastic hinge, fa: برش ستون در ناحیهٔ مفصل پلاستیک}
    for_each: column
    when: sway.ductile
    let:
      Vo: column.Vo
      vc: column.vc
      Ae: section.Ae
      Vs: sway.Vs_ties if given(section.tied) and section.tied else section.Vs
      Vn: vc * Ae + Vs
    require: 0.85 * Vn >= Vo
    examples:
      - {given: {Vo: 850 kip, vc: 100 psi, Ae: 3000 in^2, Vs: 700 kip}, expect: {Vn: 1000 kip}, status: pass}
      - {change: {Vo: 800 kip}, status: pass}
      - {change: {Vo: 851 kip}, status: fail}

  - id: sdc12/3.6.1.outside
    clause: 3.6.1
    family: strength
    equation: 3.14, 3.15
    title: {en: Column shear outside the plastic hinge, fa: برش ستون بیرون از ناحیهٔ مفصل پلاستیک}
    for_each: column
    when: sway.ductile
    let:
      Vo: column.Vo
      vc: column.vc_outside
      Ae: section.Ae
      Vs: sway.Vs_ties_outside if given(section.tied) and section.tied else section.Vs_outside
      Vn: vc * Ae + Vs
    require: 0.85 * Vn >= Vo
    examples:
      - {given: {Vo: 850 kip, vc: 200 psi, Ae: 3000 in^2, Vs: 400 kip}, expect: {Vn: 1000 kip}, status: pass}
      - {change: {Vo: 800 kip}, status: pass}
      - {change: {Vo: 851 kip}, status: fail}

  - id: sdc12/3.6.5.2
    clause: 3.6.5.2
    family: detailing
    equation: "3.25"
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    for_each: bent
    when: not section.tied
    let:
      Av: section.Av / 2 if given(section.shape) and section.shape == "interlocking" else section.Av
      D_core: section.D_core
      fyh: bridge.fyh
      s: max(section.hoops.spacing, section.s_outside)
    require: Av >= 0.025 * ksi * D_core * s / fyh
    formerly: {section.hoops.spacing_outside_hinge: section.s_outside}
    examples:
      - {given: {Av: 0.3 in^2, D_core: 60 in, fyh: 60 ksi, s: 12 in}, status: pass}
      - {change: {s: 6 in}, status: pass}
      - {change: {s: 12.1 in}, status: fail}
      - {given: {section.Av: 0.6 in^2, section.shape: interlocking, D_core: 60 in, fyh: 60 ksi, s: 12 in}, expect: {Av: 0.3 in^2}, status: pass}

  - id: sdc12/3.6.5.2.ties
    clause: 3.6.5.2
    family: detailing
    equation: "3.25"
    title: {en: Least shear steel in ties, fa: حداقل آرماتور برشی تنگ‌ها}
    for_each: sway
    when: section.tied and sway.ductile
    let:
      Av: sway.Av_ties
      D: max(sway.D_ties, sway.breadth)
      fyh: bridge.fyh
      s: max(section.hoops.spacing, section.s_outside)
    about:
      en: The equation is written for round cores. For a rectangle, the larger of its core's depth and its breadth is used.
      fa: رابطه برای هستهٔ دایره‌ای نوشته شده است. در مقطع مستطیلی، ارتفاع هسته یا عرض مقطع، هر کدام بیشتر باشد، به کار می‌رود.
    basis: reading
    require: Av >= 0.025 * ksi * D * s / fyh
    formerly: {section.hoops.spacing_outside_hinge: section.s_outside}
    examples:
      - {given: {Av: 0.3 in^2, sway.D_ties: 40 in, sway.breadth: 60 in, fyh: 60 ksi, s: 12 in}, status: pass}
      - {change: {s: 6 in}, status: pass}
      - {change: {s: 12.1 in}, status: fail}

  - id: sdc12/3.6.5.3
    clause: 3.6.5.3
    family: detailing
    title: {en: Size of the bars where the cores interlock, fa: قطر میلگردها در ناحیهٔ هم‌پوشانی هسته‌ها}
    about:
      en: A main bar that the table does not list takes the row of the next larger one.
      fa: اگر قطر میلگرد اصلی در جدول نباشد، ردیف قطر بزرگ‌تر بعدی به کار می‌رود.
    for_each: bent
    when: section.shape == "interlocking"
    let:
      d_bl: section.bars.size
      d: section.bars.interlock_size
      d_least: 0.75 * inch if d_bl <= 1.27 * inch else 1 * inch if d_bl <= 1.41 * inch else 1.128 * inch if d_bl <= 1.693 * inch else 1.41 * inch
    require: d >= d_least
    examples:
      - {given: {section.shape: interlocking, d_bl: 1.27 in, d: 1 in}, expect: {d_least: 0.75 in}, status: pass}
      - {change: {d_bl: 1.28 in}, expect: {d_least: 1 in}, status: pass}
      - {change: {d_bl: 1.41 in}, expect: {d_least: 1 in}, status: pass}
      - {change: {d_bl: 1.42 in}, expect: {d_least: 1.128 in}, status: fail}
      - {change: {d_bl: 1.693 in}, expect: {d_least: 1.128 in}, status: fail}
      - {change: {d_bl: 1.7 in}, expect: {d_least: 1.41 in}, status: fail}

  - id: sdc12/3.6.5.3.spacing
    clause: 3.6.5.3
    family: detailing
    title: {en: Spacing of the bars where the cores interlock, fa: فاصلهٔ میلگردها در ناحیهٔ هم‌پوشانی هسته‌ها}
    for_each: bent
    when: section.shape == "interlocking"
    let: {s: section.bars.interlock_spacing}
    require: s <= 8 * inch
    examples:
      - {given: {section.shape: interlocking, s: 6 in}, status: pass}
      - {change: {s: 8 in}, status: pass}
      - {change: {s: 8.1 in}, status: fail}
