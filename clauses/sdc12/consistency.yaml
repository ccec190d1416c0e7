# Inputs that cannot be true under this code. The limits are Pierwise's own.
format: 1
rules:
  - id: sdc12/contradiction.spectrum-low
    clause: 6.1.1
    title:
      en: The spectrum is far below the peak rock acceleration
      fa: طیف بسیار پایین‌تر از بیشینهٔ شتاب سنگ بستر است
    about:
      en: No site lowers the peak by more than about a fifth, or the ordinate at 1 s to under a third of it.
      fa: هیچ ساختگاهی بیشینهٔ شتاب را بیش از حدود یک‌پنجم کم نمی‌کند و مقدار طیف در ۱ ثانیه را به زیر یک‌سوم آن نمی‌رساند.
    let:
      PRA: site.peak_rock_acceleration
    contradiction: bridge.Sa_zero < 0.7 * PRA or bridge.Sa_peak < PRA or (given(bridge.Sa_one) and bridge.Sa_one < 0.3 * PRA)
    examples:
      - {given: {PRA: 0.5 g, bridge.Sa_zero: 0.35 g, bridge.Sa_peak: 0.5 g, bridge.Sa_one: 0.15 g}, status: pass}
      - {change: {bridge.Sa_zero: 0.349 g}, status: fail}
      - {change: {bridge.Sa_peak: 0.49 g}, status: fail}
      - {change: {bridge.Sa_one: 0.149 g}, status: fail}

  - id: sdc12/contradiction.plateau
    clause: 6.1.1
    title:
      en: The spectrum's plateau is below its start
      fa: بخش افقی طیف از آغاز آن پایین‌تر است
    contradiction: site.spectrum.sds < site.spectrum.pga
    examples:
      - {given: {site.spectrum.sds: 0.6 g, site.spectrum.pga: 0.6 g}, status: pass}
      - {change: {site.spectrum.sds: 0.59 g}, status: fail}

  - id: sdc12/contradiction.rock-low
    clause: 6.1.1
    title:
      en: The peak rock acceleration is far too low for the spectrum, and so leaves out vertical acceleration
      fa: بیشینهٔ شتاب سنگ بستر برای این طیف بسیار کم است و در نتیجه شتاب قائم منظور نمی‌شود
    about:
      en: Soil raises weak shaking up to three times, and strong shaking by half at most. A spectrum's peak is at most three times the ground's.
      fa: خاک حرکت ضعیف را تا سه برابر و حرکت شدید را حداکثر یک‌ونیم برابر می‌کند. بیشینهٔ طیف حداکثر سه برابر بیشینهٔ شتاب زمین است.
    when: not bridge.vertical
    let:
      PRA: site.peak_rock_acceleration
      ground: max(1.5 * PRA, min(3 * PRA, 0.45 * g))
    contradiction: bridge.Sa_peak > 3 * ground or (given(bridge.Sa_ground) and bridge.Sa_ground > ground)
    doubts: [PRA]
    examples:
      - {given: {bridge.vertical: false, PRA: 0.4 g, bridge.Sa_peak: 1.8 g}, status: pass}
      - {change: {bridge.Sa_peak: 1.81 g}, status: fail}
      - {change: {bridge.Sa_ground: 0.6 g}, status: pass}
      - {change: {bridge.Sa_ground: 0.61 g}, status: fail}
      - {change: {PRA: 0.1 g, bridge.Sa_peak: 0.9 g}, expect: {ground: 0.3 g}, status: pass}
      - {change: {PRA: 0.2 g}, expect: {ground: 0.45 g}, status: fail}

  - id: sdc12/contradiction.grade-expected
    clause: 3.2.3
    title:
      en: The bars' expected strengths are over 10 % below those of their grade, which lowers the overstrength
      fa: مقاومت‌های مورد انتظار میلگردها بیش از ۱۰ درصد از مقادیر ردهٔ آن‌ها کمتر است و اضافه‌مقاومت را کم می‌کند
    when: rebar.grade == "A706"
    contradiction: bridge.fye < 0.9 * 68 * ksi or bridge.fue < 0.9 * 95 * ksi
    examples:
      - {given: {rebar.grade: A706, bridge.fye: 61.2 ksi, bridge.fue: 85.5 ksi}, status: pass}
      - {change: {bridge.fye: 61.1 ksi}, status: fail}
      - {change: {bridge.fue: 85.4 ksi}, status: fail}

  - id: sdc12/contradiction.anchorage
    clause: 7.4.4.1
    title:
      en: The column bars run further into the joint than it is deep
      fa: طول مدفون میلگردهای ستون در اتصال از ارتفاع اتصال بیشتر است
    for_each: bent
    contradiction: bent.anchorage > bent.Ds
    doubts: [bent.anchorage]
    examples:
      - {given: {bent.anchorage: 6 ft, bent.Ds: 6 ft}, status: pass}
      - {change: {bent.anchorage: 6.1 ft}, status: fail}

  - id: sdc12/contradiction.no-soffit
    clause: 7.2.1.1
    title:
      en: A deck that is called a box or a slab has a section of webs with no bottom slab
      fa: مقطع عرشه‌ای که صندوقه‌ای یا دال معرفی شده، جان دارد ولی دال پایین ندارد
    for_each: bent
    when: deck_section.web < 0.5 * deck_section.width and not given(deck_section.bottom_slab)
    contradiction: deck.form == "slab" or deck.girders == "box"
    examples:
      - {given: {deck_section.web: 4 ft, deck_section.width: 30 ft, deck.form: girder, deck.girders: open}, status: pass}
      - {change: {deck.girders: box}, status: fail}
      - {change: {deck.form: slab}, status: fail}
      - {change: {deck_section.web: 15 ft}, status: not_applicable}

  - id: sdc12/contradiction.grade-yield
    clause: 3.2.3
    title:
      en: The bars' specified yield strength is above the expected one of their grade
      fa: تنش تسلیم مشخصهٔ میلگردها از مقدار مورد انتظار ردهٔ آن‌ها بیشتر است
    when: not given(rebar.expected_yield)
    contradiction: bridge.fy > bridge.fye
    examples:
      - {given: {bridge.fy: 68 ksi, bridge.fye: 68 ksi}, status: pass}
      - {change: {bridge.fy: 69 ksi}, status: fail}

  - id: sdc12/contradiction.grade-hoop-yield
    clause: 3.2.3
    title:
      en: The hoops' specified yield strength is above the expected one of their grade
      fa: تنش تسلیم مشخصهٔ میلگردهای عرضی از مقدار مورد انتظار ردهٔ آن‌ها بیشتر است
    when: bridge.own_hoop_steel and not given(hoop_steel.expected_yield)
    contradiction: bridge.fyh > bridge.fyhe
    examples:
      - {given: {bridge.fyh: 68 ksi, bridge.fyhe: 68 ksi}, status: pass}
      - {change: {bridge.fyh: 69 ksi}, status: fail}

  - id: sdc12/contradiction.plain-bars
    clause: 3.2.3
    title:
      en: The bars are plain, while the code's strains, hinge lengths and anchorage are those of deformed A706 bars
      fa: میلگردها ساده‌اند، حال آنکه کرنش‌ها، طول مفصل و مهار در آیین‌نامه برای میلگرد آجدار A706 است
    contradiction: not rebar.deformed and given(bridge.fye)
    examples:
      - {given: {rebar.deformed: true, bridge.fye: 68 ksi}, status: pass}
      - {change: {rebar.deformed: false}, status: fail}

  - id: sdc12/contradiction.abutment-spring
    clause: 7.8.1
    basis: unconfirmed
    title:
      en: The springs at the abutments are stiffer than the backfill can be
      fa: فنرهای کوله‌ها از آنچه خاک‌ریز می‌تواند تأمین کند سخت‌ترند
    about:
      en: Springs work in both senses, while only one backfill resists at a time. So those of both ends count together.
      fa: فنر در هر دو جهت کار می‌کند، اما هر بار تنها یک خاک‌ریز مقاومت می‌کند؛ پس فنرهای دو انتها با هم به حساب می‌آیند.
    for_each: abutment
    when: seat.longitudinal.kind == "spring" and given(abutment.backfill.height)
    contradiction: bridge.soil_springs > 1.1 * abutment.K_soil
    doubts: [bridge.soil_springs]
    examples:
      - {given: {seat.longitudinal.kind: spring, abutment.backfill.height: 6 ft, bridge.soil_springs: 110 kip/in, abutment.K_soil: 100 kip/in}, status: pass}
      - {change: {bridge.soil_springs: 111 kip/in}, status: fail}

  - id: sdc12/contradiction.cap-moment
    clause: 4.3.2.2
    title:
      en: The cap's moment strength is more than its steel can give
      fa: مقاومت خمشی سرستون بیش از آن است که آرماتور آن تأمین می‌کند
    about:
      en: A cap on one column only hogs; of any other, the weaker face counts. The bound takes the whole depth as the lever arm, and half of the bars' hardening.
      fa: سرستون پایهٔ تک‌ستونی فقط لنگر منفی دارد؛ در دیگر سرستون‌ها وجه ضعیف‌تر ملاک است. در این حد، کل ارتفاع بازوی لنگر گرفته شده و نیمی از سخت‌شدگی میلگردها منظور شده است.
    for_each: bent
    when: not bent.cap_by_section
    let:
      As: bent.cap_top if bent.columns == 1 else bent.cap_steel
    contradiction: bent.cap.moment_strength > (As * (bridge.fye + bridge.fue) / 2 + 1.7 * bent.cap.prestress) * bent.cap_height
    doubts: [bent.cap.moment_strength, bent.cap_steel]
    examples:
      - {given: {bent.cap.prestress: 0 N, bent.cap.moment_strength: 4000 kip*ft, bent.columns: 2, bent.cap_top: 20 in^2, bent.cap_steel: 10 in^2, bridge.fye: 70 ksi, bridge.fue: 90 ksi, bent.cap_height: 5 ft}, status: pass}
      - {change: {bent.cap.moment_strength: 4010 kip*ft}, status: fail}
      - {change: {bent.cap.prestress: 100 kip, bent.cap.moment_strength: 4850 kip*ft}, status: pass}
      - {change: {bent.cap.prestress: 100 kip, bent.cap.moment_strength: 4860 kip*ft}, status: fail}
      - {change: {bent.columns: 1, bent.cap.moment_strength: 8000 kip*ft}, status: pass}

  - id: sdc12/contradiction.cap-strength
    clause: 4.3.2.2
    title:
      en: The cap's moment strength is typed, and its section gives another
      fa: مقاومت خمشی سرستون با مقدار حاصل از مقطع نمی‌خواند
    for_each: bent
    when: given(cap_section.depth) and given(bent.cap.moment_strength)
    contradiction: abs(bent.cap.moment_strength - bent.Mne_cap) > 0.1 * bent.Mne_cap
    doubts: [bent.cap.moment_strength, cap_section.top_steel]
    examples:
      - {given: {cap_section.depth: 2 m, bent.cap.moment_strength: 110 MN*m, bent.Mne_cap: 100 MN*m}, status: pass}
      - {change: {bent.cap.moment_strength: 89.9 MN*m}, status: fail}

  - id: sdc12/contradiction.sagging-strength
    clause: 4.3.2
    title:
      en: The deck's strength in sagging is typed, and its section gives another
      fa: مقاومت عرشه در خمش مثبت با مقدار حاصل از مقطع نمی‌خواند
    for_each: bent
    when: given(deck_section.depth) and given(bent.superstructure.sagging_strength)
    contradiction: abs(bent.superstructure.sagging_strength - bent.Mne_sagging) > 0.1 * bent.Mne_sagging
    doubts: [bent.superstructure.sagging_strength, deck_section.bottom_steel]
    examples:
      - {given: {deck_section.depth: 2 m, bent.superstructure.sagging_strength: 110 MN*m, bent.Mne_sagging: 100 MN*m}, status: pass}
      - {change: {bent.superstructure.sagging_strength: 89.9 MN*m}, status: fail}

  - id: sdc12/contradiction.hogging-strength
    clause: 4.3.2
    title:
      en: The deck's strength in hogging is typed, and its section gives another
      fa: مقاومت عرشه در خمش منفی با مقدار حاصل از مقطع نمی‌خواند
    for_each: bent
    when: given(deck_section.depth) and given(bent.superstructure.hogging_strength)
    contradiction: abs(bent.superstructure.hogging_strength - bent.Mne_hogging) > 0.1 * bent.Mne_hogging
    doubts: [bent.superstructure.hogging_strength, deck_section.top_steel]
    examples:
      - {given: {deck_section.depth: 2 m, bent.superstructure.hogging_strength: 110 MN*m, bent.Mne_hogging: 100 MN*m}, status: pass}
      - {change: {bent.superstructure.hogging_strength: 89.9 MN*m}, status: fail}

  - id: sdc12/contradiction.mild-steel
    clause: 7.2.2
    title:
      en: The mild steel's moment strength is more than the bars of the deck's section can give
      fa: مقاومت خمشی آرماتور معمولی بیش از آن است که میلگردهای مقطع عرشه تأمین می‌کنند
    for_each: side
    let:
      As: min(deck_section.top_steel, deck_section.bottom_steel) * side.deck_width / deck_section.width
    contradiction: deck.mild_moment_strength > 1.1 * As * bridge.fy * deck_section.depth
    doubts: [deck.mild_moment_strength]
    examples:
      - {given: {deck.mild_moment_strength: 6600 kip*ft, deck_section.top_steel: 20 in^2, deck_section.bottom_steel: 10 in^2, side.deck_width: 40 ft, deck_section.width: 20 ft, bridge.fy: 60 ksi, deck_section.depth: 5 ft}, status: pass}
      - {change: {deck.mild_moment_strength: 6610 kip*ft}, status: fail}

  - id: sdc12/contradiction.wall-shear
    clause: 3.6.6.2
    title:
      en: The wall's shear strength is more than its concrete and ties can give
      fa: مقاومت برشی دیوار بیش از آن است که بتن و تنگ‌های آن تأمین می‌کنند
    for_each: bent
    when: given(bent.wall_shear_strength)
    let:
      Vc: 4 * sqrt(concrete.strength * psi) * section.Ae
      Vs: section.hoops.legs_transverse * section.hoop_area * bridge.fyh * section.width / section.hoops.spacing_outside_hinge
    contradiction: bent.wall_shear_strength > 1.1 * (Vc + Vs)
    doubts: [bent.wall_shear_strength]
    examples:
      - {given: {bent.wall_shear_strength: 3300 kip, concrete.strength: 2500 psi, section.Ae: 10000 in^2, section.hoops.legs_transverse: 2, section.hoop_area: 0.5 in^2, bridge.fyh: 50 ksi, section.width: 200 in, section.hoops.spacing_outside_hinge: 10 in}, status: pass}
      - {change: {bent.wall_shear_strength: 3310 kip}, status: fail}

  - id: sdc12/contradiction.open-box
    clause: 7.2.1.1
    title:
      en: A deck that is called a box or a slab has the torsion constant of open girders
      fa: عرشه‌ای که صندوقه‌ای یا دالی نامیده شده، ثابت پیچشی تیرهای با مقطع باز را دارد
    for_each: span
    contradiction: (deck.form == "slab" or deck.girders == "box") and span.torsion_constant < 0.5 * span.inertia_vertical
    doubts: [span.torsion_constant]
    examples:
      - {given: {deck.form: girder, deck.girders: box, span.torsion_constant: 1 m^4, span.inertia_vertical: 2 m^4}, status: pass}
      - {change: {span.torsion_constant: 0.99 m^4}, status: fail}
      - {change: {deck.girders: open, span.torsion_constant: 0.2 m^4}, status: pass}
      - {change: {deck.form: slab, deck.girders: open, span.torsion_constant: 0.2 m^4}, status: fail}

  - id: sdc12/contradiction.knee-joints
    clause: 7.4.5
    title:
      en: The cap is said to have no knee joints, but the deck ends close to its outer columns
      fa: سرستون بدون اتصال زانویی معرفی شده است، اما عرشه نزدیک ستون‌های کناری تمام می‌شود
    for_each: bent
    when: bent.monolithic and bent.system == "frame"
    let:
      overhang: (bent.deck_breadth - bent.extent - bent.column_width) / 2
    contradiction: not bent.cap.knee_joints and overhang < bent.column_width / 2
    doubts: [bent.cap.knee_joints]
    examples:
      - {given: {bent.system: frame, bent.cap.knee_joints: false, bent.deck_breadth: 50 ft, bent.extent: 40 ft, bent.column_width: 5 ft}, status: pass}
      - {change: {bent.deck_breadth: 49.9 ft}, status: fail}
