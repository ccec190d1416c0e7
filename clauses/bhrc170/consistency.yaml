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
      fa: بار پل راه‌آهن با خط عبور جاده داده شده است. بار قطار را به‌صورت بار یکنواخت بدهید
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
      fa: بار زندهٔ پل راه‌آهن از هر قطاری سبک‌تر است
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

  - id: bhrc170/contradiction.record-scaled
    clause: 2-6-2
    title:
      en: One of the three earthquakes is applied with a peak below the design acceleration
      fa: بیشینهٔ شتاب اعمال‌شدهٔ یکی از سه زلزله از شتاب مبنای طرح کمتر است
    about:
      en: The clause allows no scaling down. A peak of A I g is the least that is accepted, within 10 %.
      fa: این بند کوچک‌کردن نگاشت را مجاز نمی‌داند. کمترین بیشینهٔ پذیرفته، با ۱۰ درصد رواداری، شتاب مبنای طرح ضرب در ضریب اهمیت است.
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
      fa: مقاومت خمشی سرستون بیش از آن است که آرماتورش می‌دهد
    for_each: bent
    when: bent.cap.prestress == 0
    contradiction: bent.cap.moment_strength > 1.1 * bent.cap_steel * bridge.fy * bent.cap_height
    doubts: [bent.cap.moment_strength, bent.cap_steel]
    examples:
      - {given: {bent.cap.prestress: 0 N, bent.cap.moment_strength: 4400 kN*m, bent.cap_steel: 100 cm^2, bridge.fy: 400 MPa, bent.cap_height: 1 m}, status: pass}
      - {change: {bent.cap.moment_strength: 4410 kN*m}, status: fail}
      - {change: {bent.cap.prestress: 1 N}, status: not_applicable}

  - id: bhrc170/contradiction.abutment-spring
    clause: 2-9-1
    title:
      en: The springs at the abutments carry more than the backfill can bear
      fa: نیروی فنرهای کوله‌ها بیش از تاب خاک‌ریز است
    about:
      en: The limit is the passive force of the Caltrans model. Springs work in both senses, so those of both ends count.
      fa: حد، نیروی مقاوم مدل کالترنس است. فنر در هر دو جهت کار می‌کند؛ پس فنرهای هر دو انتها به حساب می‌آیند.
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
      en: A buried culvert or a short arch is said to stand on pads or a seat
      fa: برای آبروی مدفون یا قوس کوتاه، بالشتک یا نشیمن‌گاه آمده است
    for_each: seat
    when: bridge.exempt
    contradiction: deck.form in ("culvert", "arch") and (given(seat.pads.thickness) or given(seat.length))
    doubts: [deck.form]
    examples:
      - {given: {deck.form: girder, seat.length: 1 m}, status: pass}
      - {change: {deck.form: culvert}, status: fail}
      - {change: {deck.form: arch}, status: fail}

  - id: bhrc170/contradiction.exempt-on-columns
    clause: 1-2-3
    title:
      en: A buried culvert is said to stand on columns
      fa: برای آبروی مدفون، پایهٔ ستونی آمده است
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
      en: A buried culvert weighs less than the soil on it
      fa: وزن آبروی مدفون از وزن خاک روی آن کمتر است
    for_each: span
    when: bridge.exempt
    contradiction: span.weight < 15 * kN / m**3 * deck.fill * span.width
    doubts: [deck.fill]
    examples:
      - {given: {span.weight: 150 kN/m, deck.fill: 1 m, span.width: 10 m}, status: pass}
      - {change: {span.weight: 149 kN/m}, status: fail}

  - id: bhrc170/unusual.resistance
    clause: 2-7
    title:
      en: Design codes rarely allow a resistance factor over 0.9, or allowable stresses over 0.45 f'c and 0.6 fy
      fa: آیین‌نامه‌های طراحی به‌ندرت ضریب مقاومت بیش از ۰٫۹ یا تنش مجاز بیش از ۰٫۴۵ مقاومت بتن و ۰٫۶ تنش تسلیم را می‌پذیرند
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
      fa: رأس کوله مقید فرض شده است که لنگر آن را کم می‌کند، حال آنکه عرشه در آنجا می‌لغزد یا بر بالشتک نشسته است
    for_each: abutment
    warn: abutment.wall.top == "held" and seat.longitudinal.kind in ("free", "elastomeric") and not seat.integral
    examples:
      - {given: {abutment.wall.top: held, seat.longitudinal.kind: fixed, seat.integral: false}, status: pass}
      - {change: {seat.longitudinal.kind: free}, status: advisory}
      - {change: {seat.longitudinal.kind: elastomeric}, status: advisory}
