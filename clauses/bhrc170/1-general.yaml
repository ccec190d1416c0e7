format: 1
rules:
  - id: bhrc170/1-1
    clause: 1-1
    title: {en: Aim of the code, fa: هدف آیین‌نامه}
    about:
      en: It states the performance intended, and sets no limit.
      fa: عملکرد مورد نظر را بیان می‌کند و حدی تعیین نمی‌کند.
    informative: true

  - id: bhrc170/1-2-3
    clause: 1-2-3
    also: [1-3-5]
    title: {en: A buried culvert or a short single arch needs no calculation, fa: آبروی مدفون و پل قوسی تک‌دهانهٔ کوتاه به محاسبه نیاز ندارند}
    let:
      buried: deck.form == "culvert" and deck.fill >= 600 * mm
      short_arch: deck.form == "arch" and bridge.span_count == 1 and bridge.longest_span < 15 * m
      exempt: buried or short_arch
    defines: [exempt]
    examples:
      - {given: {deck.form: culvert, deck.fill: 60 cm}, expect: {exempt: true}}
      - {change: {deck.fill: 59 cm}, expect: {exempt: false}}
      - {given: {deck.form: arch, bridge.span_count: 1, bridge.longest_span: 14.9 m}, expect: {exempt: true}}
      - {change: {bridge.longest_span: 15 m}, expect: {exempt: false}}
      - {change: {bridge.span_count: 2}, expect: {exempt: false}}

  - id: bhrc170/2-1-1
    clause: 2-1-1
    title: {en: Chapter 2 and Appendix 2 apply, fa: فصل دوم و پیوست ۲ حاکم‌اند}
    if: {bridge.in_scope: true, bridge.exempt: false}
    then: {bridge.seismic_design: true}
    examples:
      - {given: {bridge.in_scope: true, bridge.exempt: false}, expect: {bridge.seismic_design: true}}
      - {change: {bridge.exempt: true}, status: not_applicable}

  - id: bhrc170/2-1-1.exempt
    clause: 2-1-1
    title: {en: The bridge is exempt, fa: پل از محاسبه معاف است}
    if: {bridge.exempt: true}
    then: {bridge.seismic_design: false}
    examples:
      - {given: {bridge.exempt: true}, expect: {bridge.seismic_design: false}}
      - {given: {bridge.exempt: false}, status: not_applicable}

  - id: bhrc170/1-3-1
    clause: 1-3-1
    family: method
    also: [1-3-3]
    title: {en: Load path to the foundations, fa: مسیر انتقال نیرو تا شالوده‌ها}
    about:
      en: The engineer confirms that the deck and its supports form a load path to the foundations.
      fa: مهندس تأیید می‌کند که عرشه و تکیه‌گاه‌های آن مسیر انتقال نیرو تا شالوده‌ها را فراهم می‌کنند.
    when: bridge.seismic_design
    manual: true
    rests_on: [deck, bridge.abutments, bridge.bents, bridge.hinges, bridge.sections, bridge.materials, bridge.site]

  - id: bhrc170/1-3-2
    clause: 1-3-2
    title: {en: Axes of a skewed bridge, fa: محورهای پل مورب}
    about:
      en: It permits the piers' axes. Pierwise shakes along the chord and across it, and takes resultants.
      fa: این بند محاسبه در امتداد محورهای پایه‌ها را مجاز می‌داند. برنامه در امتداد وتر و عمود بر آن تحلیل می‌کند و برآیند را می‌گیرد.
    informative: true

  - id: bhrc170/1-4
    clause: 1-4
    also: [1-4-1, 1-4-2, 1-4-3]
    title: {en: Importance from the class of road, fa: اهمیت پل بر حسب ردهٔ راه}
    about:
      en: Where the file gives both a road and an importance, the higher group stands.
      fa: اگر هم ردهٔ راه و هم اهمیت داده شود، گروه بالاتر حاکم است.
    let:
      by_road: >-
        "high" if site.road in ("freeway", "main_road", "main_railway", "vital_access")
        else "low" if site.road in ("secondary_road_2", "rural_road") else "medium"
      importance: >-
        site.importance if not given(site.road) else by_road if not given(site.importance)
        else "high" if by_road == "high" or site.importance == "high" else "low" if by_road == site.importance == "low" else "medium"
    defines: [importance]
    examples:
      - {given: {site.road: main_railway}, expect: {importance: high}}
      - {change: {site.importance: low}, expect: {importance: high}}
      - {given: {site.road: secondary_road_1}, expect: {importance: medium}}
      - {given: {site.road: rural_road}, expect: {importance: low}}
      - {change: {site.importance: medium}, expect: {importance: medium}}
      - {given: {site.importance: low}, expect: {importance: low}}
      - {given: {site.road: freeway}, expect: {importance: high}}
      - {given: {site.road: main_road}, expect: {importance: high}}
      - {given: {site.road: vital_access}, expect: {importance: high}}
      - {given: {site.road: secondary_road_2}, expect: {importance: low}}
      - {given: {site.road: rural_road, site.importance: high}, expect: {importance: high}}
      - {change: {site.importance: low}, expect: {importance: low}}

  - id: bhrc170/2-1-2
    clause: 2-1-2
    also: [2-1-3, 2-1-4]
    title: {en: Horizontal directions apart and in both senses, fa: امتدادهای افقی، جداگانه و در هر دو جهت}
    about:
      en: Every analysis is run so, and the vertical component is left out.
      fa: همهٔ تحلیل‌ها چنین انجام می‌شوند و مؤلفهٔ قائم منظور نمی‌شود.
    informative: true

  - id: bhrc170/2-1-5
    clause: 2-1-5
    family: strength
    title: {en: Design of a pier for wind, fa: طراحی پایه در برابر باد}
    about:
      en: Where the wind's shear exceeds the earthquake's, an engineer must confirm that the pier is designed for it.
      fa: هر جا برش باد از برش زلزله بیشتر باشد، مهندس باید تأیید کند که پایه برای باد طراحی شده است.
    for_each: sway
    when: bridge.seismic_design and V_W > V_E
    let:
      V_W: bent.wind.longitudinal if direction.along else bent.wind.transverse
      V_E: sway.column_shear
    manual: true
    examples:
      - {given: {V_W: 101 kN, V_E: 100 kN}, status: manual}
      - {change: {V_W: 100 kN}, status: not_applicable}

  - id: bhrc170/2-2.lanes
    clause: 2-2
    title: {en: Live load per length of deck, fa: بار زندهٔ واحد طول عرشه}
    about:
      en: A lane of Publication 139 is a 400 kN truck that takes up 16 m, and 15 kN/m elsewhere. It is spread over the deck.
      fa: بار هر خط عبور در نشریهٔ ۱۳۹ یک کامیون ۴۰۰ کیلونیوتنی در طول ۱۶ متر و ۱۵ کیلونیوتن بر متر در بقیهٔ طول است. این بار در طول عرشه پخش می‌شود.
    let:
      n: deck.live_load.lanes
      L: bridge.length
      lane: (400 * kN + 15 * kN / m * max(L - 16 * m, 0)) / L
      reduction: 1 if n <= 2 else 0.9 if n == 3 else 0.75
      w_live: deck.live_load.uniform if given(deck.live_load.uniform) or not given(n) else n * reduction * lane
    defines: [w_live]
    examples:
      - {given: {n: 2, L: 100 m}, expect: {w_live: 33.2 kN/m}}
      - {change: {n: 3}, expect: {w_live: 44.82 kN/m}}
      - {change: {n: 4, L: 10 m}, expect: {w_live: 120 kN/m}}
      - {given: {deck.live_load.uniform: 80 kN/m}, expect: {w_live: 80 kN/m}}

  - id: bhrc170/2-2.needed
    clause: 2-2
    title: {en: Live load must be given, fa: بار زنده باید داده شود}
    let:
      live_load_needed: site.urban or (given(site.road) and site.road in ("main_railway", "branch_railway"))
    defines: [live_load_needed]
    examples:
      - {given: {site.urban: false}, expect: {live_load_needed: false}}
      - {change: {site.urban: true}, expect: {live_load_needed: true}}
      - {change: {site.road: branch_railway}, expect: {live_load_needed: true}}
      - {given: {site.urban: false, site.road: main_railway}, expect: {live_load_needed: true}}

  - id: bhrc170/2-2-1
    clause: 2-2-1
    also: [2-2-2]
    title: {en: Seismic weight per length of deck, fa: وزن مؤثر لرزه‌ای واحد طول عرشه}
    let:
      D: deck.weight
      L: bridge.w_live
      general: D if L < D / 2 else 2 / 3 * (D + L)
      w_seismic: max(general, D + L / 2) if site.urban else general
    defines: [w_seismic]
    examples:
      - {given: {D: 100 kN/m, L: 49 kN/m, site.urban: false}, expect: {w_seismic: 100 kN/m}}
      - {change: {L: 80 kN/m}, expect: {w_seismic: 120 kN/m}}
      - {change: {site.urban: true}, expect: {w_seismic: 124.5 kN/m}}
      - {change: {site.urban: true, L: 260 kN/m}, expect: {w_seismic: 240 kN/m}}

  - id: bhrc170/A1
    clause: A1
    title: {en: Hazard of the cities, fa: خطر نسبی زلزله در شهرها}
    about:
      en: The scan has lost the table's hazard column, so the zone is an input.
      fa: ستون خطر نسبی در نسخهٔ اسکن‌شدهٔ جدول از میان رفته است؛ پس منطقه را کاربر وارد می‌کند.
    informative: true
