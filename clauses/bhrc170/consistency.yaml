# Inputs that cannot be true under this code. The limits are Pierwise's own.
format: 1
rules:
  - id: bhrc170/contradiction.dead-factor
    clause: 2-7
    title:
      en: The load factor on dead load is under 1, which takes the force below the code's
      fa: ضریب بار مرده کمتر از یک است و نیرو را از مقدار آیین‌نامه کمتر می‌کند
    contradiction: site.design.dead_factor < 1
    examples:
      - {given: {site.design.dead_factor: 1}, status: pass}
      - {change: {site.design.dead_factor: 0.99}, status: fail}

  - id: bhrc170/contradiction.earthquake-factor
    clause: 2-7
    title:
      en: The load factor on the earthquake is under 1, which takes the force below the code's
      fa: ضریب بار زلزله کمتر از یک است و نیرو را از مقدار آیین‌نامه کمتر می‌کند
    contradiction: site.design.earthquake_factor < 1
    examples:
      - {given: {site.design.earthquake_factor: 1}, status: pass}
      - {change: {site.design.earthquake_factor: 0.99}, status: fail}

  - id: bhrc170/contradiction.concrete-stress
    clause: 2-7
    title:
      en: A third more than the allowable stress of concrete is beyond its strength
      fa: تنش مجاز بتن با افزایش یک‌سوم از مقاومت آن بیشتر می‌شود
    contradiction: site.design.concrete_stress > 0.75
    examples:
      - {given: {site.design.concrete_stress: 0.75}, status: pass}
      - {change: {site.design.concrete_stress: 0.76}, status: fail}

  - id: bhrc170/contradiction.steel-stress
    clause: 2-7
    title:
      en: A third more than the allowable stress of steel is beyond its strength
      fa: تنش مجاز فولاد با افزایش یک‌سوم از مقاومت آن بیشتر می‌شود
    contradiction: site.design.steel_stress > 0.75
    examples:
      - {given: {site.design.steel_stress: 0.75}, status: pass}
      - {change: {site.design.steel_stress: 0.76}, status: fail}

  - id: bhrc170/contradiction.railway-lanes
    clause: 2-2
    title:
      en: A railway is loaded with the lanes of a road. Give the train as a uniform load
      fa: برای پل راه‌آهن، بار خط عبور جاده داده شده است. بار قطار را به‌صورت بار یکنواخت بدهید
    contradiction: site.road in ("main_railway", "branch_railway") and given(deck.live_load.lanes)
    doubts: [deck.live_load.lanes]
    examples:
      - {given: {site.road: main_road, deck.live_load.lanes: 2}, status: pass}
      - {change: {site.road: main_railway}, status: fail}
      - {change: {site.road: branch_railway}, status: fail}

  - id: bhrc170/contradiction.railway-load
    clause: 2-2
    title:
      en: A railway's live load is lighter than any train
      fa: بار زندهٔ پل راه‌آهن از بار هر قطاری کمتر است
    contradiction: site.road in ("main_railway", "branch_railway") and deck.live_load.uniform < 40 * kN / m
    doubts: [deck.live_load.uniform]
    examples:
      - {given: {site.road: main_railway, deck.live_load.uniform: 40 kN/m}, status: pass}
      - {change: {deck.live_load.uniform: 39 kN/m}, status: fail}
      - {change: {site.road: branch_railway, deck.live_load.uniform: 39 kN/m}, status: fail}

  - id: bhrc170/contradiction.record-reused
    clause: 2-6-2
    title:
      en: One record stands for more than one of Tabas, Naghan and Manjil
      fa: یک شتاب‌نگاشت به‌جای بیش از یکی از زلزله‌های طبس، ناغان و منجیل آمده است
    when: site.method == "time_history"
    contradiction: bridge.record_reused
    examples:
      - {given: {site.method: time_history, bridge.record_reused: false}, status: pass}
      - {change: {bridge.record_reused: true}, status: fail}

  - id: bhrc170/contradiction.record-misnamed
    clause: 2-6-2
    title:
      en: A record's own heading gives the name or the year of another earthquake
      fa: در سطرهای عنوان شتاب‌نگاشت، نام یا سال زلزلهٔ دیگری آمده است
    when: site.method == "time_history"
    contradiction: bridge.record_misnamed
    examples:
      - {given: {site.method: time_history, bridge.record_misnamed: false}, status: pass}
      - {change: {bridge.record_misnamed: true}, status: fail}

  - id: bhrc170/contradiction.record-scaled
    clause: 2-6-2
    title:
      en: One of the three earthquakes is applied with a peak below the design acceleration
      fa: بیشینهٔ شتاب اعمال‌شدهٔ یکی از سه زلزله از شتاب مبنای طرح کمتر است
    about:
      en: The clause allows no scaling down. A peak of A I g is the least that is accepted, within 10 %.
      fa: این بند کاهش مقیاس شتاب‌نگاشت را مجاز نمی‌داند. بیشینهٔ شتاب، با ۱۰ درصد رواداری، باید دست‌کم برابر حاصل‌ضرب شتاب مبنای طرح در ضریب اهمیت باشد.
    when: site.method == "time_history"
    contradiction: bridge.weakest_peak < 0.9 * bridge.A * bridge.I * g
    doubts: [bridge.weakest_peak]
    examples:
      - {given: {site.method: time_history, bridge.weakest_peak: 0.378 g, bridge.A: 0.35, bridge.I: 1.2}, status: pass}
      - {change: {bridge.weakest_peak: 0.377 g}, status: fail}

  - id: bhrc170/contradiction.cap-moment
    clause: 2-7
    title:
      en: The cap's moment strength is more than its steel can give
      fa: مقاومت خمشی سرستون بیش از آن است که آرماتور آن تأمین می‌کند
    about:
      en: The cap hogs most at a column, so its top steel counts. The bound takes the whole effective depth as the lever arm, no resistance factor, and strands at 1.7 times their prestress.
      fa: بیشترین لنگر سرستون لنگر منفی روی ستون است؛ پس آرماتور منفی ملاک است. در این حد، کل عمق مؤثر بازوی لنگر است، ضریب کاهش مقاومت اعمال نمی‌شود و نیروی کابل‌ها ۱٫۷ برابر نیروی پیش‌تنیدگی است.
    for_each: bent
    let:
      f: bridge.f_steel if bridge.allowable else bridge.fy
    contradiction: bent.cap.moment_strength > (bent.cap_top * f + 1.7 * bent.cap.prestress) * bent.cap_height
    doubts: [bent.cap.moment_strength, bent.cap_top]
    examples:
      - given: {bridge.allowable: false, bent.cap.prestress: 0 N, bent.cap.moment_strength: 4000 kN*m, bent.cap_top: 100 cm^2, bridge.fy: 400 MPa, bent.cap_height: 1 m}
        status: pass
      - {change: {bent.cap.moment_strength: 4010 kN*m}, status: fail}
      - {change: {bent.cap.prestress: 1000 kN, bent.cap.moment_strength: 5700 kN*m}, status: pass}
      - {change: {bent.cap.prestress: 1000 kN, bent.cap.moment_strength: 5710 kN*m}, status: fail}
      - {change: {bridge.allowable: true, bridge.f_steel: 213 MPa}, status: fail}

  - id: bhrc170/contradiction.slab-dead-shear
    clause: A2-3
    title:
      en: The flat slab's dead-load shear is less than half of what a column takes from it
      fa: برش بار مردهٔ دال تخت از نصف باری که هر ستون از آن می‌گیرد کمتر است
    for_each: bent
    when: bent.monolithic and given(deck.flat_slab.dead_shear)
    contradiction: deck.flat_slab.dead_shear < 0.45 * bent.P_top
    doubts: [deck.flat_slab.dead_shear]
    examples:
      - {given: {bent.monolithic: true, deck.flat_slab.dead_shear: 450 kN, bent.P_top: 1000 kN}, status: pass}
      - {change: {deck.flat_slab.dead_shear: 449 kN}, status: fail}

  - id: bhrc170/contradiction.slab-shear
    clause: A2-3
    title:
      en: The flat slab's shear strength is more than the concrete around a column can give
      fa: مقاومت برشی دال تخت بیش از آن است که بتن پیرامون ستون تأمین می‌کند
    for_each: bent
    when: bent.monolithic
    let:
      h: 2 * deck.centroid_height
      b_0: 2 * (bent.column_width + bent.column_length) + 4 * h
    contradiction: deck.flat_slab.shear_strength > 0.66 * sqrt(concrete.strength * MPa) * b_0 * h
    doubts: [deck.flat_slab.shear_strength]
    examples:
      - given: {bent.monolithic: true, deck.centroid_height: 0.25 m, bent.column_width: 1 m, bent.column_length: 1 m, concrete.strength: 25 MPa,
          deck.flat_slab.shear_strength: 9900 kN}
        status: pass
      - {change: {deck.flat_slab.shear_strength: 9910 kN}, status: fail}

  - id: bhrc170/contradiction.abutment-spring
    clause: 2-9-1
    title:
      en: The springs at the abutments carry more than the backfill can bear
      fa: نیروی فنرهای کوله‌ها بیش از ظرفیت خاک‌ریز است
    about:
      en: The limit is the passive force of the Caltrans model. Springs work in both senses, so those of both ends count.
      fa: این حد برابر رانش مقاوم خاک در مدل کالترنس است. فنر در هر دو جهت کار می‌کند؛ پس فنرهای هر دو انتها به حساب می‌آیند.
    for_each: abutment
    when: seat.longitudinal.kind == "spring" and given(h)
    let:
      h: abutment.backfill.height
      P: h * abutment.backfill.width * 239 * kPa * h / (1.7 * m)
    contradiction: bridge.soil_springs * abutment.delta_elastic > 1.1 * P
    doubts: [bridge.soil_springs]
    examples:
      - {given: {seat.longitudinal.kind: spring, bridge.soil_springs: 446.93 MN/m, abutment.delta_elastic: 10 mm, abutment.backfill.width: 10 m, h: 1.7 m}, status: pass}
      - {change: {abutment.delta_elastic: 10.1 mm}, status: fail}

  - id: bhrc170/contradiction.exempt-on-pads
    clause: 1-2-3
    title:
      en: A buried culvert or a short arch is said to have pads, a seat or stoppers
      fa: برای آبروی مدفون یا پل قوسی کوتاه، بالشتک، نشیمن‌گاه یا ضامن تعریف شده است
    for_each: seat
    when: bridge.exempt
    contradiction: deck.form in ("culvert", "arch") and (given(seat.pads.thickness) or given(seat.length) or given(seat.stopper_strength))
    doubts: [deck.form]
    examples:
      - {given: {deck.form: girder, seat.length: 1 m}, status: pass}
      - {change: {deck.form: culvert}, status: fail}
      - {change: {deck.form: arch}, status: fail}

  - id: bhrc170/contradiction.exempt-on-columns
    clause: 1-2-3
    title:
      en: A buried culvert is said to stand on columns
      fa: برای آبروی مدفون، پایهٔ ستونی تعریف شده است
    for_each: bent
    when: bridge.exempt
    contradiction: deck.form == "culvert" and bent.system != "wall"
    doubts: [deck.form]
    examples:
      - {given: {deck.form: culvert, bent.system: wall}, status: pass}
      - {change: {bent.system: frame}, status: fail}

  - id: bhrc170/contradiction.fill
    clause: 1-2-3
    title:
      en: A buried culvert weighs less than its own concrete and the soil on it
      fa: وزن آبروی مدفون از وزن بتن خودش و خاک روی آن کمتر است
    for_each: span
    when: bridge.exempt
    let:
      own: 22 * kN / m**3 * span.area if given(span.area) else 0 * kN / m
    contradiction: span.weight < own + 15 * kN / m**3 * deck.fill * span.width
    doubts: [deck.fill]
    examples:
      - {given: {span.weight: 150 kN/m, deck.fill: 1 m, span.width: 10 m}, status: pass}
      - {change: {span.weight: 149 kN/m}, status: fail}
      - {change: {span.weight: 260 kN/m, span.area: 5 m^2}, status: pass}
      - {change: {span.weight: 259 kN/m, span.area: 5 m^2}, status: fail}

  - id: bhrc170/unusual.resistance
    clause: 2-7
    title:
      en: Design codes rarely allow a resistance factor over 0.9, or allowable stresses over 0.45 f'c and 0.6 fy
      fa: آیین‌نامه‌های طراحی به‌ندرت ضریب کاهش مقاومت بیش از ۰٫۹ یا تنش مجاز بیش از ۰٫۴۵ مقاومت بتن و ۰٫۶ تنش تسلیم را می‌پذیرند
    warn: >-
      site.design.concrete_stress > 0.45 or site.design.steel_stress > 0.6 if bridge.allowable
      else site.design.phi_flexure > 0.9 or site.design.phi_shear > 0.9
    examples:
      - {given: {bridge.allowable: true, site.design.concrete_stress: 0.45, site.design.steel_stress: 0.6}, status: pass}
      - {change: {site.design.concrete_stress: 0.46}, status: advisory}
      - {change: {site.design.steel_stress: 0.61}, status: advisory}
      - {given: {bridge.allowable: false, site.design.phi_flexure: 0.9, site.design.phi_shear: 0.9}, status: pass}
      - {change: {site.design.phi_flexure: 0.91}, status: advisory}
      - {change: {site.design.phi_shear: 0.91}, status: advisory}

  - id: bhrc170/unusual.held-wall
    clause: 2-9-2
    title:
      en: The top of an abutment is taken as held, which lowers its moment, though the deck slides or rides on pads there
      fa: رأس کوله مقید فرض شده است و این فرض لنگر آن را کم می‌کند، حال آنکه عرشه در آنجا می‌لغزد یا بر بالشتک نشسته است
    for_each: abutment
    warn: abutment.wall.top == "held" and seat.longitudinal.kind in ("free", "elastomeric") and not seat.integral
    examples:
      - {given: {abutment.wall.top: held, seat.longitudinal.kind: fixed, seat.integral: false}, status: pass}
      - {change: {seat.longitudinal.kind: free}, status: advisory}
      - {change: {seat.longitudinal.kind: elastomeric}, status: advisory}

  - id: bhrc170/contradiction.anchorage
    clause: 2-4-8
    title:
      en: The column bars run further into the joint than it is deep
      fa: طول مدفون میلگردهای ستون در اتصال از ارتفاع اتصال بیشتر است
    for_each: bent
    let:
      h: bent.cap.depth if not bent.monolithic else max(deck.depth, bent.cap.depth) if given(bent.cap.depth) else deck.depth
    contradiction: bent.anchorage > h
    doubts: [bent.anchorage]
    examples:
      - {given: {bent.anchorage: 1 m, bent.monolithic: false, bent.cap.depth: 1 m, deck.depth: 2 m}, status: pass}
      - {change: {bent.anchorage: 1.01 m}, status: fail}
      - {change: {bent.anchorage: 2 m, bent.monolithic: true}, status: pass}
