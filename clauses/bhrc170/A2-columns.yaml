format: 1
rules:
  - id: bhrc170/2-4-8.detailing
    clause: 2-4-8
    title: {en: Appendix 2 applies to the pier as a column, fa: پایه مشمول ضوابط ستون در پیوست ۲ است}
    basis: reading
    about:
      en: Note 1 puts every concrete pier under Appendix 2, which has no clause on walls, and note 2 lets a wall be designed as a column by choice. So every wall meets A2-2 and A2-3, and A2-5 only if it is detailed as a column. In the other reading every wall meets A2-5 too.
      fa: تبصرهٔ ۱ همهٔ پایه‌های بتن‌آرمه را مشمول پیوست ۲ می‌کند که بندی دربارهٔ دیوار ندارد، و تبصرهٔ ۲ طرح دیوار مانند ستون را اختیاری می‌گذارد. پس هر دیوار باید ضوابط مصالح و برش پیوست ۲ را برآورده کند، و جزئیات ستون را تنها اگر مانند ستون طرح شده باشد. در برداشت دیگر، جزئیات ستون بر هر دیوار حاکم است.
    for_each: bent
    let:
      column_rules: bridge.seismic_design and bent.concrete and (bent.system != "wall" or section.detailed_as_column)
    alternative: {column_rules: bridge.seismic_design and bent.concrete}
    defines: [column_rules]
    examples:
      - {given: {bridge.seismic_design: true, bent.concrete: true, bent.system: single}, expect: {column_rules: true}}
      - {change: {bent.concrete: false}, expect: {column_rules: false}}
      - {change: {bent.system: wall, section.detailed_as_column: false}, expect: {column_rules: false}}
      - {change: {bent.system: wall, section.detailed_as_column: false}, reading: alternative, expect: {column_rules: true}}

  - id: bhrc170/2-7.wall-steel
    clause: 2-7
    family: detailing
    title: {en: Least steel in a lightly reinforced wall, fa: حداقل آرماتور پایهٔ دیواری کم‌آرماتور}
    basis: unconfirmed
    about:
      en: The engineer confirms that the wall has the least steel that the design code in use requires. Appendix 2 sets no least steel for a wall. Vertical bars under 0.25 %, or ties over 450 mm apart, are outside what design codes customarily allow.
      fa: مهندس تأیید می‌کند که دیوار حداقل آرماتور آیین‌نامهٔ طراحی مورد استفاده را دارد. پیوست ۲ برای دیوار حداقل آرماتور تعیین نکرده است. آرماتور قائم کمتر از ۰٫۲۵ درصد یا فاصلهٔ تنگ بیش از ۴۵۰ میلی‌متر بیرون از حد متعارف آیین‌نامه‌های طراحی است.
    for_each: bent
    when: bridge.seismic_design and bent.concrete and not bent.column_rules and (As < 0.0025 * Ag or s > 450 * mm)
    let: {As: section.steel_area, Ag: section.gross_area, s: section.hoops.spacing_outside_hinge}
    manual: true
    examples:
      - {given: {bridge.seismic_design: true, bent.concrete: true, bent.column_rules: false, As: 25 cm^2, Ag: 1 m^2, s: 450 mm}, status: not_applicable}
      - {change: {As: 24.9 cm^2}, status: manual}
      - {change: {s: 451 mm}, status: manual}

  - id: bhrc170/A2-1.allowable
    clause: A2-1
    title: {en: Load under which a column is a beam at allowable stress, fa: حد بار محوری برای آرماتورگذاری ستون مانند تیر، در روش تنش مجاز}
    basis: reading
    about:
      en: The scan has fc Ag / 70. Beside the tenth at the ultimate state, 0.07 fc Ag may be meant.
      fa: متن یک‌هفتادم را آورده است. در قیاس با یک‌دهم حالت حدی نهایی، شاید ۰٫۰۷ منظور باشد.
    let:
      share_allowable: 1 / 70
    alternative: {share_allowable: 0.07}
    defines: [share_allowable]
    examples:
      - {expect: {share_allowable: 0.014286}}
      - {reading: alternative, expect: {share_allowable: 0.07}}

  - id: bhrc170/A2-1
    clause: A2-1
    title: {en: A lightly loaded column is detailed as a beam, fa: ستون با بار محوری کم مانند تیر آرماتورگذاری می‌شود}
    about:
      en: The unfactored dead load is tested. A light column must meet the tie spacing of beams.
      fa: ملاک، بار مردهٔ بدون ضریب است. در ستون با بار محوری کم باید ضابطهٔ فاصلهٔ تنگ‌های تیر رعایت شود.
    for_each: bent
    let:
      P: bent.dead_load
      fc: concrete.strength
      Ag: section.gross_area
      lightly_loaded: P < (bridge.share_allowable if bridge.allowable else 0.1) * fc * Ag
    defines: [lightly_loaded]
    examples:
      - {given: {P: 2500 kN, fc: 25 MPa, Ag: 1 m^2, bridge.allowable: false}, expect: {lightly_loaded: false}}
      - {change: {P: 2499 kN}, expect: {lightly_loaded: true}}
      - {change: {P: 2000 kN, bridge.allowable: true, bridge.share_allowable: 0.07}, expect: {lightly_loaded: false}}

  - id: bhrc170/A2-1.as-beam
    clause: A2-1
    title: {en: A light column is freed from the rules for columns, fa: ستون با بار محوری کم از ضوابط ستون معاف است}
    basis: reading
    about:
      en: The clause details a light column as a beam. That is taken as besides the reinforcement of columns, which is the safe side; in the other reading it is in place of A2-5-2 and A2-5-3.
      fa: این بند آرماتورگذاری ستون با بار محوری کم را مانند تیر می‌داند. این حکم در جهت اطمینان افزون بر ضوابط آرماتورگذاری ستون برداشت شده است؛ در برداشت دیگر جای حداقل آرماتور طولی و تنگ‌گذاری ستون را می‌گیرد.
    for_each: bent
    let: {as_beam: false}
    alternative: {as_beam: bent.lightly_loaded}
    chosen_by_id: true
    defines: [as_beam]
    examples:
      - {given: {bent.lightly_loaded: true}, expect: {as_beam: false}}
      - {given: {bent.lightly_loaded: true}, reading: alternative, expect: {as_beam: true}}

  - id: bhrc170/A2-3.column
    clause: A2-3
    family: strength
    title: {en: Design shear of a column or wall, fa: برش طراحی ستون یا پایهٔ دیواری}
    for_each: sway
    when: bridge.seismic_design and bent.concrete
    let:
      H: sway.H_least if given(sway.H_least) else bent.shortest
      V_D: bridge.gamma_D * bent.dead_shear
      V_a: V_D + sway.fixed_ends * sway.Mn / H
      V_b: V_D + 2 * bridge.gamma_E * sway.biaxial * sway.column_shear
      V: V_a if site.design.shear_option == "a" else V_b
      Vr: sway.Vr
    require: V <= Vr
    retired: {applies: bent.column_rules}
    formerly: {bent.height: bent.shortest}
    examples:
      - {given: {V_D: 50 kN, bridge.gamma_E: 1.25, sway.biaxial: 1, sway.column_shear: 400 kN, site.design.shear_option: b, Vr: 1050 kN}, status: pass}
      - {change: {Vr: 1100 kN}, status: pass}
      - {change: {Vr: 1049 kN}, status: fail}
      - {change: {site.design.shear_option: a, sway.fixed_ends: 2, sway.Mn: 3600 kN*m, bent.shortest: 8 m}, expect: {V: 950 kN}, status: pass}

  - id: bhrc170/A2-4-5.column-end
    clause: A2-4-5
    family: detailing
    title: {en: Tie spacing at the ends of a column detailed as a beam, fa: فاصلهٔ تنگ‌ها در دو انتهای ستون مشمول ضوابط تیر}
    for_each: bent
    when: bent.column_rules and bent.lightly_loaded
    let:
      h: section.least_dimension
      d_b: section.bars.size
      d_t: section.hoops.size
      s: section.hoops.spacing
    require: s <= min(h / 4, 8 * d_b, 24 * d_t)
    examples:
      - {given: {h: 600 mm, d_b: 25 mm, d_t: 10 mm, s: 150 mm}, status: pass}
      - {change: {s: 100 mm}, status: pass}
      - {change: {s: 151 mm}, status: fail}
      - {change: {h: 2 m, s: 201 mm}, status: fail}
      - {change: {h: 2 m, d_t: 8 mm, s: 193 mm}, status: fail}

  - id: bhrc170/A2-5-1.size
    clause: A2-5-1
    family: detailing
    title: {en: Least dimension of a column, fa: حداقل بُعد ستون}
    for_each: bent
    when: bent.column_rules
    let: {b: section.least_dimension}
    require: b >= 250 * mm
    examples:
      - {given: {b: 1 m}, status: pass}
      - {given: {b: 25 cm}, status: pass}
      - {given: {b: 249 mm}, status: fail}

  - id: bhrc170/A2-5-1.slenderness
    clause: A2-5-1
    family: detailing
    title: {en: Slenderness of a column, fa: لاغری ستون}
    basis: reading
    about:
      en: The scan divides the clear length by "the section". That is read as its least dimension; the greatest would be less strict.
      fa: متن، طول آزاد را بر «مقطع» تقسیم می‌کند. اینجا کوچک‌ترین بُعد مقطع برداشت شده است؛ بزرگ‌ترین بُعد ضابطه را آسان‌تر می‌کند.
    for_each: bent
    when: bent.column_rules
    let: {H: bent.tallest, b: section.least_dimension}
    alternative: {b: section.greatest_dimension}
    require: H / b <= 25
    formerly: {bent.height: bent.tallest}
    examples:
      - {given: {H: 8 m, b: 0.4 m}, status: pass}
      - {change: {H: 10 m}, status: pass}
      - {change: {H: 10.1 m}, status: fail}

  - id: bhrc170/A2-5-2
    clause: A2-5-2
    family: detailing
    title: {en: Least longitudinal steel, fa: حداقل آرماتور طولی ستون}
    for_each: bent
    when: bent.column_rules and not bent.as_beam
    let: {As: section.steel_area, Ag: section.gross_area}
    require: As >= 0.01 * Ag
    examples:
      - {given: {As: 120 cm^2, Ag: 1 m^2}, status: pass}
      - {change: {As: 100 cm^2}, status: pass}
      - {change: {As: 99 cm^2}, status: fail}

  - id: bhrc170/A2-5-3.limit
    clause: A2-5-3
    title: {en: Greatest tie spacing at the column ends, fa: حداکثر فاصلهٔ تنگ‌ها در دو انتهای ستون}
    for_each: section
    let:
      b: section.least_dimension
      d_b: section.bars.size
      d_t: min(section.hoops.size, section.hoops.size_outside_hinge) if given(section.hoops.size_outside_hinge) else section.hoops.size
      s_max: min(b / 2, 8 * d_b, 24 * d_t)
    defines: [s_max]
    examples:
      - {given: {b: 1 m, d_b: 25 mm, d_t: 10 mm}, expect: {s_max: 200 mm}}
      - {change: {b: 300 mm}, expect: {s_max: 150 mm}}
      - {change: {d_t: 8 mm}, expect: {s_max: 192 mm}}

  - id: bhrc170/A2-5-3.end-spacing
    clause: A2-5-3
    family: detailing
    title: {en: Tie spacing at the column ends, fa: فاصلهٔ تنگ‌ها در دو انتهای ستون}
    for_each: bent
    when: bent.column_rules and not bent.as_beam
    let: {s: section.hoops.spacing}
    require: s <= section.s_max
    examples:
      - {given: {s: 100 mm, section.s_max: 200 mm}, status: pass}
      - {change: {s: 200 mm}, status: pass}
      - {change: {s: 201 mm}, status: fail}

  - id: bhrc170/A2-5-3.end-length
    clause: A2-5-3
    family: detailing
    title: {en: Length of the closely tied ends, fa: طول ناحیهٔ ویژه در دو انتهای ستون}
    about:
      en: Where the spacing outside the hinge also meets the end limit, the whole column counts as closely tied.
      fa: اگر فاصلهٔ تنگ‌ها بیرون از ناحیهٔ مفصل نیز حد دو انتها را برآورده کند، تمام طول ستون ناحیهٔ ویژه به شمار می‌آید.
    for_each: bent
    when: bent.column_rules and not bent.as_beam
    let:
      H: bent.tallest
      h: section.greatest_dimension
      s_out: section.hoops.spacing_outside_hinge
      l_0: min(max(H / 6, h, 500 * mm), H / 2)
      l_provided: H if s_out <= section.s_max else section.hoops.end_length
    require: l_provided >= l_0
    formerly: {bent.height: bent.tallest}
    examples:
      - {given: {H: 9 m, h: 1 m, s_out: 250 mm, section.s_max: 200 mm, section.hoops.end_length: 1.5 m}, expect: {l_0: 1.5 m}, status: pass}
      - {change: {section.hoops.end_length: 1.49 m}, status: fail}
      - {change: {h: 1.6 m}, expect: {l_0: 1.6 m}, status: fail}
      - {change: {H: 2.4 m, h: 0.4 m}, expect: {l_0: 0.5 m}, status: pass}
      - {change: {s_out: 200 mm}, expect: {l_provided: 9 m}, status: pass}
      - {given: {H: 3 m, h: 2 m, l_provided: 1.49 m}, expect: {l_0: 1.5 m}, status: fail}

  - id: bhrc170/A2-5-3.middle-spacing
    clause: A2-5-3
    family: detailing
    title: {en: Tie spacing between the ends, fa: فاصلهٔ تنگ‌ها در دیگر نواحی ستون}
    for_each: bent
    when: bent.column_rules and not bent.as_beam
    let: {s_out: section.hoops.spacing_outside_hinge}
    require: s_out <= min(2 * section.s_max, 300 * mm)
    examples:
      - {given: {s_out: 200 mm, section.s_max: 200 mm}, status: pass}
      - {change: {s_out: 300 mm}, status: pass}
      - {change: {s_out: 301 mm}, status: fail}
      - {change: {section.s_max: 99 mm}, status: fail}

  - id: bhrc170/A2-4-5.column-length
    clause: A2-4-5
    family: detailing
    title: {en: Closely tied length of a column detailed as a beam, fa: طول ناحیهٔ ویژهٔ ستون مشمول ضوابط تیر}
    for_each: bent
    when: bent.column_rules and bent.lightly_loaded
    let:
      h: section.least_dimension
      s_out: section.hoops.spacing_outside_hinge
      l_provided: bent.tallest if s_out <= min(h / 4, section.s_max) else section.hoops.end_length
    require: l_provided >= min(2 * section.greatest_dimension, bent.tallest / 2)
    formerly: {bent.height: bent.tallest}
    examples:
      - {given: {l_provided: 2 m, section.greatest_dimension: 1 m, bent.tallest: 8 m}, status: pass}
      - {change: {l_provided: 3 m}, status: pass}
      - {change: {l_provided: 1.99 m}, status: fail}
      - {given: {h: 0.8 m, s_out: 200 mm, section.s_max: 250 mm, section.greatest_dimension: 1 m, bent.tallest: 3 m, section.hoops.end_length: 1.49 m}, expect: {l_provided: 3 m}, status: pass}
      - {change: {s_out: 201 mm}, status: fail}

  - id: bhrc170/A2-4-5.column-middle
    clause: A2-4-5
    family: detailing
    title: {en: Tie spacing in the middle of a column detailed as a beam, fa: فاصلهٔ تنگ‌ها در ناحیهٔ میانی ستون مشمول ضوابط تیر}
    for_each: bent
    when: bent.column_rules and bent.lightly_loaded
    let:
      h: section.least_dimension
      s_out: section.hoops.spacing_outside_hinge
    require: s_out <= h / 2
    examples:
      - {given: {h: 400 mm, s_out: 200 mm}, status: pass}
      - {change: {s_out: 150 mm}, status: pass}
      - {change: {s_out: 201 mm}, status: fail}

  - id: bhrc170/2-4-8.ties-in-cap
    clause: 2-4-8
    family: detailing
    part: cap
    also: [A2-5-3]
    title: {en: Column ties through the cap, fa: ادامهٔ تنگ‌های ستون در ارتفاع سرستون}
    about:
      en: Note 1 of 2-4-8 brings the joint under Appendix 2, whose A2-5-3 carries the end spacing on through the beam.
      fa: تبصرهٔ ۱ بند ۲-۴-۸ اتصال را مشمول پیوست ۲ می‌کند که ادامهٔ تنگ‌های ستون با همان فاصله در ارتفاع تیر را الزامی می‌کند.
    for_each: bent
    when: bent.column_rules and not bent.as_beam and bent.top == "fixed"
    let:
      s: bent.cap.column_tie_spacing
    require: s <= section.s_max
    examples:
      - {given: {bent.top: fixed, s: 200 mm, section.s_max: 200 mm}, status: pass}
      - {change: {s: 100 mm}, status: pass}
      - {change: {s: 201 mm}, status: fail}
      - {change: {bent.top: pinned}, status: not_applicable}
