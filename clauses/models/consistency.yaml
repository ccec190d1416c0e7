# Materials, steel and strengths that cannot all be true. A strength that is given twice, or implied, may differ by 10 %.
format: 1
rules:
  - id: models/contradiction.expected-concrete
    clause: consistency
    title:
      en: The concrete's expected strength is below its specified strength, or out of all proportion to it
      fa: مقاومت مورد انتظار بتن از مقاومت مشخصه کمتر است یا هیچ تناسبی با آن ندارد
    let:
      fce: concrete.expected_strength
      fc: concrete.strength
    contradiction: fce < fc or fce > max(2 * fc, 5000 * psi)
    examples:
      - {given: {fce: 30 MPa, fc: 30 MPa}, status: pass}
      - {change: {fce: 29.9 MPa}, status: fail}
      - {change: {fce: 60 MPa}, status: pass}
      - {change: {fce: 60.1 MPa}, status: fail}
      - {change: {fce: 5000 psi, fc: 2000 psi}, status: pass}
      - {change: {fce: 5010 psi, fc: 2000 psi}, status: fail}

  - id: models/contradiction.expected-yield
    clause: consistency
    title:
      en: The bars' expected yield strength is below the specified one, or out of all proportion to it
      fa: تنش تسلیم مورد انتظار میلگردها از مقدار مشخصه کمتر است یا هیچ تناسبی با آن ندارد
    contradiction: not bridge.fy <= rebar.expected_yield <= 1.5 * bridge.fy
    examples:
      - {given: {rebar.expected_yield: 400 MPa, bridge.fy: 400 MPa}, status: pass}
      - {change: {rebar.expected_yield: 399 MPa}, status: fail}
      - {change: {rebar.expected_yield: 600 MPa}, status: pass}
      - {change: {rebar.expected_yield: 601 MPa}, status: fail}

  - id: models/contradiction.expected-hoop-yield
    clause: consistency
    title:
      en: The hoops' expected yield strength is below the specified one, or out of all proportion to it
      fa: تنش تسلیم مورد انتظار آرماتور عرضی از مقدار مشخصه کمتر است یا هیچ تناسبی با آن ندارد
    when: bridge.own_hoop_steel
    contradiction: not bridge.fyh <= hoop_steel.expected_yield <= 1.5 * bridge.fyh
    examples:
      - {given: {hoop_steel.expected_yield: 400 MPa, bridge.fyh: 400 MPa}, status: pass}
      - {change: {hoop_steel.expected_yield: 399 MPa}, status: fail}
      - {change: {hoop_steel.expected_yield: 600 MPa}, status: pass}
      - {change: {hoop_steel.expected_yield: 601 MPa}, status: fail}

  - id: models/contradiction.deck-weight
    clause: consistency
    title:
      en: The deck weighs less than its own concrete
      fa: وزن عرشه از وزن بتن خودش کمتر است
    for_each: span
    when: deck.material in ("reinforced_concrete", "prestressed_concrete")
    contradiction: span.weight < 0.9 * span.area * concrete.density * g
    doubts: [span.weight, span.area]
    examples:
      - {given: {deck.material: reinforced_concrete, span.weight: 9 tonf/m, span.area: 4 m^2, concrete.density: 2500 kg/m^3}, status: pass}
      - {change: {span.weight: 8.9 tonf/m}, status: fail}
      - {change: {deck.material: prestressed_concrete}, status: pass}
      - {change: {deck.material: steel}, status: not_applicable}

  - id: models/contradiction.strands
    clause: consistency
    title:
      en: The deck's section has strands, but the deck is not prestressed
      fa: مقطع عرشه کابل دارد، اما عرشه پیش‌تنیده نیست
    for_each: bent
    contradiction: deck_section.strands.area > 0 and deck.material != "prestressed_concrete"
    examples:
      - {given: {deck_section.strands.area: 10 in^2, deck.material: prestressed_concrete}, status: pass}
      - {change: {deck.material: reinforced_concrete}, status: fail}
      - {change: {deck.material: reinforced_concrete, deck_section.strands.area: 0 in^2}, status: pass}

  - id: models/contradiction.cap-prestress
    clause: consistency
    title:
      en: The cap is said to be prestressed by more than the strands of its section give
      fa: پیش‌تنیدگی سرستون بیش از آن است که کابل‌های مقطع آن تأمین می‌کنند
    for_each: bent
    when: given(cap_section.depth)
    let:
      P: cap_section.strands.area * cap_section.strands.stress if given(cap_section.strands.area) else 0 * N
    contradiction: bent.cap.prestress > 1.1 * P
    doubts: [bent.cap.prestress]
    examples:
      - {given: {cap_section.depth: 2 m, bent.cap.prestress: 1100 kN, cap_section.strands.area: 10 cm^2, cap_section.strands.stress: 1000 MPa}, status: pass}
      - {change: {bent.cap.prestress: 1101 kN}, status: fail}
      - {given: {cap_section.depth: 2 m, bent.cap.prestress: 1 N}, status: fail}

  - id: models/contradiction.cap-concrete
    clause: consistency
    title:
      en: The cap's concrete has one strength in its section and another in the cap
      fa: مقاومت بتن سرستون در مقطع آن و در خود سرستون یکی نیست
    for_each: bent
    contradiction: abs(bent.cap.concrete_strength - cap_section.strength) > 0.05 * cap_section.strength
    examples:
      - {given: {bent.cap.concrete_strength: 105 MPa, cap_section.strength: 100 MPa}, status: pass}
      - {change: {bent.cap.concrete_strength: 94.9 MPa}, status: fail}

  - id: models/contradiction.cap-top-steel
    clause: consistency
    title:
      en: The cap's top steel is not that of its section
      fa: آرماتور منفی سرستون با آرماتور مقطع آن یکی نیست
    for_each: bent
    contradiction: abs(bent.cap.top_steel - cap_section.top_steel) > 0.05 * cap_section.top_steel
    examples:
      - {given: {bent.cap.top_steel: 105 cm^2, cap_section.top_steel: 100 cm^2}, status: pass}
      - {change: {bent.cap.top_steel: 94.9 cm^2}, status: fail}

  - id: models/contradiction.cap-bottom-steel
    clause: consistency
    title:
      en: The cap's bottom steel is not that of its section
      fa: آرماتور مثبت سرستون با آرماتور مقطع آن یکی نیست
    for_each: bent
    contradiction: abs(bent.cap.bottom_steel - cap_section.bottom_steel) > 0.05 * cap_section.bottom_steel
    examples:
      - {given: {bent.cap.bottom_steel: 105 cm^2, cap_section.bottom_steel: 100 cm^2}, status: pass}
      - {change: {bent.cap.bottom_steel: 94.9 cm^2}, status: fail}

  - id: models/contradiction.least-top-steel
    clause: consistency
    title:
      en: The cap's least top steel is more than it has at a support
      fa: کمترین آرماتور منفی سرستون از مقدار آن در تکیه‌گاه بیشتر است
    for_each: bent
    contradiction: bent.cap.least_top_steel > bent.cap.top_steel
    examples:
      - {given: {bent.cap.least_top_steel: 60 cm^2, bent.cap.top_steel: 60 cm^2}, status: pass}
      - {change: {bent.cap.least_top_steel: 61 cm^2}, status: fail}

  - id: models/contradiction.least-bottom-steel
    clause: consistency
    title:
      en: The cap's least bottom steel is more than it has at a support
      fa: کمترین آرماتور مثبت سرستون از مقدار آن در تکیه‌گاه بیشتر است
    for_each: bent
    contradiction: bent.cap.least_bottom_steel > bent.cap.bottom_steel
    examples:
      - {given: {bent.cap.least_bottom_steel: 60 cm^2, bent.cap.bottom_steel: 60 cm^2}, status: pass}
      - {change: {bent.cap.least_bottom_steel: 61 cm^2}, status: fail}

  - id: models/contradiction.cap-shear
    clause: consistency
    title:
      en: No ties can give a cap of this size so great a shear strength
      fa: سرستونی با این ابعاد با هیچ مقدار تنگ به این مقاومت برشی نمی‌رسد
    about:
      en: Concrete and ties together customarily carry at most 0.83 √f'c, in MPa.
      fa: بتن و تنگ‌ها با هم، بنا بر روابط متعارف، حداکثر تنشی برابر ۰٫۸۳ جذر مقاومت بتن (بر حسب مگاپاسکال) را تحمل می‌کنند.
    for_each: bent
    let:
      fc: bent.cap.concrete_strength if given(bent.cap.concrete_strength) else concrete.strength
    contradiction: bent.cap.shear_strength > 0.83 * sqrt(fc * MPa) * bent.cap.width * bent.cap_height
    doubts: [bent.cap.shear_strength]
    examples:
      - {given: {bent.cap.shear_strength: 8300 kN, concrete.strength: 25 MPa, bent.cap.width: 2 m, bent.cap_height: 1 m}, status: pass}
      - {change: {bent.cap.shear_strength: 8310 kN}, status: fail}

  - id: models/contradiction.cap-dead-shear
    clause: consistency
    title:
      en: The cap's dead-load shear is under half of what the weight on it causes
      fa: برش بار مردهٔ سرستون از نصف برشی که بار روی آن ایجاد می‌کند کمتر است
    for_each: bent
    when: given(bent.cap.dead_shear)
    contradiction: bent.cap.dead_shear < 0.5 * bent.V_cap_least
    doubts: [bent.cap.dead_shear]
    examples:
      - {given: {bent.cap.dead_shear: 500 kN, bent.V_cap_least: 1000 kN}, status: pass}
      - {change: {bent.cap.dead_shear: 499 kN}, status: fail}

  - id: models/contradiction.cap-dead-moment
    clause: consistency
    title:
      en: The cap's dead-load moment is under half of what the weight on it causes
      fa: لنگر بار مردهٔ سرستون از نصف لنگری که بار روی آن ایجاد می‌کند کمتر است
    for_each: bent
    when: given(bent.cap.dead_moment)
    contradiction: bent.cap.dead_moment < 0.5 * bent.M_cap_least
    doubts: [bent.cap.dead_moment]
    examples:
      - {given: {bent.cap.dead_moment: 500 kN*m, bent.M_cap_least: 1000 kN*m}, status: pass}
      - {change: {bent.cap.dead_moment: 499 kN*m}, status: fail}

  - id: models/contradiction.cap-weight
    clause: consistency
    title:
      en: A drop cap weighs under half of the concrete between its outer columns
      fa: وزن سرستون آویزدار از نصف وزن بتن میان ستون‌های کناری آن کمتر است
    about:
      en: A cap that is given no weight, or one of zero, is taken to be in the deck's.
      fa: اگر وزن سرستون داده نشود یا صفر باشد، جزو وزن عرشه فرض می‌شود.
    for_each: bent
    when: not bent.monolithic and bent.cap.weight > 0
    let:
      length: bent.extent + bent.column_width
    contradiction: bent.cap.weight < 0.5 * bent.cap.depth * bent.cap.width * length * concrete.density * g
    doubts: [bent.cap.weight]
    examples:
      - given: {bent.monolithic: false, bent.cap.weight: 196.2 kN, bent.cap.depth: 1 m, bent.cap.width: 2 m, bent.extent: 7 m,
          bent.column_width: 1 m, concrete.density: 2500 kg/m^3}
        status: pass
      - {change: {bent.cap.weight: 196 kN}, status: fail}
      - {change: {bent.cap.weight: 24.516625 kN, bent.extent: 0 m}, status: pass}
      - {change: {bent.cap.weight: 110 kN, bent.extent: 3.5 m}, status: fail}
      - {change: {bent.cap.weight: 0.5 N}, status: fail}
      - {change: {bent.cap.weight: 0 kN}, status: not_applicable}

  - id: models/cap-bounds
    clause: consistency
    title: {en: Upper bounds on a cap's depth and steel, fa: حد بالای ارتفاع و آرماتور سرستون}
    for_each: bent
    let:
      cap_height: >-
        bent.cap.effective_depth if given(bent.cap.effective_depth) else bent.cap.depth if given(bent.cap.depth) or not bent.monolithic
        else deck.depth
      cap_top: cap_section.top_steel if given(cap_section.depth) else bent.cap.top_steel
      bottom: cap_section.bottom_steel if given(cap_section.depth) else bent.cap.bottom_steel
      cap_steel: min(cap_top, bottom)
    defines: [cap_height, cap_top, cap_steel]
    examples:
      - {given: {bent.monolithic: true, deck.depth: 2 m, bent.cap.top_steel: 90 cm^2, bent.cap.bottom_steel: 60 cm^2}, expect: {cap_height: 2 m, cap_top: 90 cm^2, cap_steel: 60 cm^2}}
      - {change: {bent.cap.depth: 1.5 m}, expect: {cap_height: 1.5 m}}
      - {change: {bent.cap.depth: 1.5 m, bent.cap.effective_depth: 1.4 m}, expect: {cap_height: 1.4 m}}
      - {change: {cap_section.depth: 2 m, cap_section.top_steel: 40 cm^2, cap_section.bottom_steel: 50 cm^2}, expect: {cap_steel: 40 cm^2}}

  - id: models/contradiction.slab-steel
    clause: consistency
    title:
      en: Part of a flat slab's steel is more than the whole of it
      fa: بخشی از آرماتور دال تخت از کل آن بیشتر است
    contradiction: deck.flat_slab.continuous_top_steel > deck.flat_slab.top_steel or deck.flat_slab.anchored_steel > deck.flat_slab.midspan_steel
    examples:
      - {given: {deck.flat_slab.continuous_top_steel: 50 cm^2, deck.flat_slab.top_steel: 50 cm^2, deck.flat_slab.anchored_steel: 90 cm^2, deck.flat_slab.midspan_steel: 90 cm^2}, status: pass}
      - {change: {deck.flat_slab.continuous_top_steel: 51 cm^2}, status: fail}
      - {change: {deck.flat_slab.anchored_steel: 91 cm^2}, status: fail}

  - id: models/contradiction.foundation-shear
    clause: consistency
    title:
      en: A foundation's ultimate lateral capacity is below its design resistance
      fa: ظرفیت جانبی نهایی شالوده از مقاومت طراحی آن کمتر است
    for_each: bent
    contradiction: bent.foundation.ultimate_shear < bent.foundation.shear_strength
    examples:
      - {given: {bent.foundation.ultimate_shear: 900 kN, bent.foundation.shear_strength: 900 kN}, status: pass}
      - {change: {bent.foundation.ultimate_shear: 899 kN}, status: fail}

  - id: models/contradiction.shear-keys
    clause: consistency
    title:
      en: An abutment's stoppers are said to hold more than breaks its shear keys
      fa: مقاومت ضامن‌های کوله از نیروی شکست کلیدهای برشی آن بیشتر است
    for_each: abutment
    contradiction: seat.stopper_strength > 1.1 * abutment.shear_key
    examples:
      - {given: {seat.stopper_strength: 550 kN, abutment.shear_key: 500 kN}, status: pass}
      - {change: {seat.stopper_strength: 551 kN}, status: fail}

  - id: models/contradiction.pads-along
    clause: consistency
    title:
      en: The stiffness along the bridge is not that of the pads on the line
      fa: سختی طولی با سختی بالشتک‌های آن ردیف یکی نیست
    for_each: seat
    when: seat.place != "abutment"
    contradiction: abs(seat.longitudinal.stiffness - seat.pad_stiffness) > 0.1 * seat.pad_stiffness
    examples:
      - {given: {seat.place: bent, seat.longitudinal.stiffness: 110 MN/m, seat.pad_stiffness: 100 MN/m}, status: pass}
      - {change: {seat.longitudinal.stiffness: 89.9 MN/m}, status: fail}
      - {change: {seat.place: abutment}, status: not_applicable}

  - id: models/contradiction.abutment-pads-along
    clause: consistency
    title:
      en: An abutment's stiffness along the bridge is not that of its pads, and it has no backfill to make up the rest
      fa: سختی طولی کوله با سختی بالشتک‌های آن یکی نیست و خاک‌ریزی هم برای جبران اختلاف ندارد
    for_each: abutment
    let:
      k: seat.longitudinal.stiffness
      k_pads: seat.pad_stiffness
    contradiction: k < 0.9 * k_pads or (k > 1.1 * k_pads and not given(abutment.backfill.height))
    examples:
      - {given: {k: 110 MN/m, k_pads: 100 MN/m}, status: pass}
      - {change: {k: 111 MN/m}, status: fail}
      - {change: {k: 90 MN/m}, status: pass}
      - {change: {k: 89 MN/m}, status: fail}
      - {change: {k: 200 MN/m, abutment.backfill.height: 2 m}, status: pass}

  - id: models/contradiction.pads-across
    clause: consistency
    title:
      en: The stiffness across the bridge is not that of the pads on the line
      fa: سختی عرضی با سختی بالشتک‌های آن ردیف یکی نیست
    about:
      en: Shear keys or wing walls give an abutment a stiffness of its own.
      fa: کلیدهای برشی یا دیوارهای برگشتی به کوله سختی جداگانه‌ای می‌دهند.
    for_each: seat
    when: not given(seat.keyed)
    contradiction: abs(seat.transverse.stiffness - seat.pad_stiffness) > 0.1 * seat.pad_stiffness
    examples:
      - {given: {seat.transverse.stiffness: 110 MN/m, seat.pad_stiffness: 100 MN/m}, status: pass}
      - {change: {seat.transverse.stiffness: 89.9 MN/m}, status: fail}

  - id: models/contradiction.soil-weight
    clause: consistency
    title:
      en: The backfill has one unit weight behind the wall and another in its model
      fa: وزن مخصوص خاک‌ریز در دیوار و در مدل خاک‌ریز یکی نیست
    for_each: abutment
    contradiction: abs(abutment.wall.soil_weight - abutment.backfill.unit_weight) > 0.1 * abutment.backfill.unit_weight
    examples:
      - {given: {abutment.wall.soil_weight: 110 pcf, abutment.backfill.unit_weight: 100 pcf}, status: pass}
      - {change: {abutment.wall.soil_weight: 89.9 pcf}, status: fail}

  - id: models/contradiction.active-pressure
    clause: consistency
    title:
      en: The coefficient of active pressure is below what the backfill's angles give
      fa: ضریب فشار فعال از مقداری که از زاویه‌های خاک‌ریز به دست می‌آید کمتر است
    for_each: abutment
    contradiction: abutment.wall.active_coefficient < 0.9 * abutment.Ka
    examples:
      - {given: {abutment.wall.active_coefficient: 0.27, abutment.Ka: 0.3}, status: pass}
      - {change: {abutment.wall.active_coefficient: 0.269}, status: fail}

  - id: models/contradiction.precast-slab
    clause: consistency
    title:
      en: A slab deck is said to have open or precast girders
      fa: برای عرشهٔ دالی تیر با مقطع باز یا تیر پیش‌ساخته تعریف شده است
    contradiction: deck.form == "slab" and deck.girders != "box"
    examples:
      - {given: {deck.form: slab, deck.girders: box}, status: pass}
      - {change: {deck.girders: precast}, status: fail}
      - {change: {deck.form: girder, deck.girders: precast}, status: pass}

  - id: models/contradiction.poisson
    clause: consistency
    title:
      en: Poisson's ratio is over a half
      fa: ضریب پواسون از نیم بیشتر است
    contradiction: modelling.poisson > 0.5
    examples:
      - {given: {modelling.poisson: 0.5}, status: pass}
      - {change: {modelling.poisson: 0.51}, status: fail}

  - id: models/contradiction.span-elements
    clause: consistency
    title:
      en: A span takes from 2 to 32 elements
      fa: تعداد المان‌های هر دهانه باید از ۲ تا ۳۲ باشد
    contradiction: not 2 <= modelling.span_elements <= 32
    examples:
      - {given: {modelling.span_elements: 2}, status: pass}
      - {change: {modelling.span_elements: 1}, status: fail}
      - {change: {modelling.span_elements: 32}, status: pass}
      - {change: {modelling.span_elements: 33}, status: fail}

  - id: models/contradiction.column-elements
    clause: consistency
    title:
      en: A column takes at most 16 elements
      fa: تعداد المان‌های هر ستون باید حداکثر ۱۶ باشد
    contradiction: modelling.column_elements > 16
    examples:
      - {given: {modelling.column_elements: 16}, status: pass}
      - {change: {modelling.column_elements: 17}, status: fail}

  - id: models/contradiction.bundle
    clause: consistency
    title:
      en: A bundle holds at most four bars
      fa: هر گروه میلگرد حداکثر چهار میلگرد دارد
    for_each: section
    contradiction: section.bars.bundle > 4
    examples:
      - {given: {section.bars.bundle: 4}, status: pass}
      - {change: {section.bars.bundle: 5}, status: fail}
