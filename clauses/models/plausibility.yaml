# Values that no code forbids, but that a slip of unit would explain. The ranges are Pierwise's own.
format: 1
rules:
  - id: models/unusual.column
    clause: plausibility
    title:
      en: A column or wall is rarely thinner than 0.25 m or thicker than 5 m
      fa: ضخامت ستون یا دیوار به‌ندرت کمتر از ۰٫۲۵ یا بیشتر از ۵ متر است
    for_each: section
    warn: not 0.25 * m <= section.least_dimension <= 5 * m
    examples:
      - {given: {section.least_dimension: 0.25 m}, status: pass}
      - {change: {section.least_dimension: 0.2475 m}, status: advisory}
      - {change: {section.least_dimension: 5 m}, status: pass}
      - {change: {section.least_dimension: 5.05 m}, status: advisory}

  - id: models/unusual.cover
    clause: plausibility
    title:
      en: Cover is rarely under 15 mm or over 250 mm
      fa: پوشش بتن به‌ندرت کمتر از ۱۵ یا بیشتر از ۲۵۰ میلی‌متر است
    for_each: section
    warn: not 15 * mm <= section.cover <= 250 * mm
    examples:
      - {given: {section.cover: 15 mm}, status: pass}
      - {change: {section.cover: 14.85 mm}, status: advisory}
      - {change: {section.cover: 250 mm}, status: pass}
      - {change: {section.cover: 252.5 mm}, status: advisory}

  - id: models/unusual.hoops
    clause: plausibility
    title:
      en: Hoops are rarely under 30 mm or over 700 mm apart
      fa: فاصلهٔ آرماتور عرضی به‌ندرت کمتر از ۳۰ یا بیشتر از ۷۰۰ میلی‌متر است
    for_each: section
    warn: not 30 * mm <= section.hoops.spacing <= 700 * mm
    examples:
      - {given: {section.hoops.spacing: 30 mm}, status: pass}
      - {change: {section.hoops.spacing: 29.7 mm}, status: advisory}
      - {change: {section.hoops.spacing: 700 mm}, status: pass}
      - {change: {section.hoops.spacing: 707 mm}, status: advisory}

  - id: models/unusual.concrete
    clause: plausibility
    title:
      en: Concrete is rarely weaker than 12 MPa or stronger than 100 MPa
      fa: مقاومت بتن به‌ندرت کمتر از ۱۲ یا بیشتر از ۱۰۰ مگاپاسکال است
    for_each: bridge
    warn: not 12 * MPa <= concrete.strength <= 100 * MPa
    examples:
      - {given: {concrete.strength: 12 MPa}, status: pass}
      - {change: {concrete.strength: 11.88 MPa}, status: advisory}
      - {change: {concrete.strength: 100 MPa}, status: pass}
      - {change: {concrete.strength: 101 MPa}, status: advisory}

  - id: models/unusual.density
    clause: plausibility
    title:
      en: Concrete rarely weighs under 1400 or over 3000 kg/m³
      fa: چگالی بتن به‌ندرت کمتر از ۱۴۰۰ یا بیشتر از ۳۰۰۰ کیلوگرم بر متر مکعب است
    for_each: bridge
    warn: not 1400 * kg / m**3 <= concrete.density <= 3000 * kg / m**3
    examples:
      - {given: {concrete.density: 1400 kg/m^3}, status: pass}
      - {change: {concrete.density: 1386 kg/m^3}, status: advisory}
      - {change: {concrete.density: 3000 kg/m^3}, status: pass}
      - {change: {concrete.density: 3030 kg/m^3}, status: advisory}

  - id: models/unusual.rebar
    clause: plausibility
    title:
      en: Bars rarely yield under 200 MPa or over 700 MPa
      fa: تنش تسلیم میلگرد به‌ندرت کمتر از ۲۰۰ یا بیشتر از ۷۰۰ مگاپاسکال است
    for_each: bridge
    warn: not 200 * MPa <= rebar.yield_strength <= 700 * MPa
    examples:
      - {given: {rebar.yield_strength: 200 MPa}, status: pass}
      - {change: {rebar.yield_strength: 198 MPa}, status: advisory}
      - {change: {rebar.yield_strength: 700 MPa}, status: pass}
      - {change: {rebar.yield_strength: 707 MPa}, status: advisory}

  - id: models/unusual.hoop-steel
    clause: plausibility
    title:
      en: Hoops rarely yield under 200 MPa or over 700 MPa
      fa: تنش تسلیم آرماتور عرضی به‌ندرت کمتر از ۲۰۰ یا بیشتر از ۷۰۰ مگاپاسکال است
    for_each: bridge
    warn: not 200 * MPa <= hoop_steel.yield_strength <= 700 * MPa
    examples:
      - {given: {hoop_steel.yield_strength: 200 MPa}, status: pass}
      - {change: {hoop_steel.yield_strength: 198 MPa}, status: advisory}
      - {change: {hoop_steel.yield_strength: 700 MPa}, status: pass}
      - {change: {hoop_steel.yield_strength: 707 MPa}, status: advisory}

  - id: models/unusual.modulus
    clause: plausibility
    title:
      en: A deck's modulus is rarely under 10 GPa or over 220 GPa
      fa: مدول ارتجاعی عرشه به‌ندرت کمتر از ۱۰ یا بیشتر از ۲۲۰ گیگاپاسکال است
    for_each: bridge
    warn: not 10 * GPa <= deck.modulus <= 220 * GPa
    examples:
      - {given: {deck.modulus: 10 GPa}, status: pass}
      - {change: {deck.modulus: 9.9 GPa}, status: advisory}
      - {change: {deck.modulus: 220 GPa}, status: pass}
      - {change: {deck.modulus: 222.2 GPa}, status: advisory}

  - id: models/unusual.span
    clause: plausibility
    title:
      en: A span is rarely under 2 m or over 400 m
      fa: دهانه به‌ندرت کمتر از ۲ یا بیشتر از ۴۰۰ متر است
    for_each: span
    warn: not 2 * m <= span.length <= 400 * m
    examples:
      - {given: {span.length: 2 m}, status: pass}
      - {change: {span.length: 1.98 m}, status: advisory}
      - {change: {span.length: 400 m}, status: pass}
      - {change: {span.length: 404 m}, status: advisory}

  - id: models/unusual.width
    clause: plausibility
    title:
      en: A deck is rarely under 2 m or over 70 m wide
      fa: عرض عرشه به‌ندرت کمتر از ۲ یا بیشتر از ۷۰ متر است
    for_each: span
    warn: not 2 * m <= span.width <= 70 * m
    examples:
      - {given: {span.width: 2 m}, status: pass}
      - {change: {span.width: 1.98 m}, status: advisory}
      - {change: {span.width: 70 m}, status: pass}
      - {change: {span.width: 70.7 m}, status: advisory}

  - id: models/unusual.height
    clause: plausibility
    title:
      en: A pier is rarely under 1.5 m or over 150 m high
      fa: ارتفاع پایه به‌ندرت کمتر از ۱٫۵ یا بیشتر از ۱۵۰ متر است
    for_each: bent
    warn: not 1.5 * m <= bent.tallest <= 150 * m
    examples:
      - {given: {bent.tallest: 1.5 m}, status: pass}
      - {change: {bent.tallest: 1.485 m}, status: advisory}
      - {change: {bent.tallest: 150 m}, status: pass}
      - {change: {bent.tallest: 151.5 m}, status: advisory}

  - id: models/unusual.seat
    clause: plausibility
    title:
      en: A seat is rarely under 0.1 m or over 8 m long
      fa: طول نشیمن‌گاه به‌ندرت کمتر از ۰٫۱ یا بیشتر از ۸ متر است
    for_each: seat
    warn: not 0.1 * m <= seat.length <= 8 * m
    examples:
      - {given: {seat.length: 0.1 m}, status: pass}
      - {change: {seat.length: 0.099 m}, status: advisory}
      - {change: {seat.length: 8 m}, status: pass}
      - {change: {seat.length: 8.08 m}, status: advisory}

  - id: models/unusual.weight
    clause: plausibility
    title:
      en: The deck's weight is far from its area times the density of concrete
      fa: وزن عرشه با حاصل‌ضرب سطح مقطع در چگالی بتن فاصلهٔ زیادی دارد
    for_each: span
    when: deck.material in ("reinforced_concrete", "prestressed_concrete")
    warn: not 0.9 <= span.weight / (span.area * concrete.density * g) <= 3
    examples:
      - {given: {deck.material: reinforced_concrete, span.area: 4 m^2, concrete.density: 2500 kg/m^3, span.weight: 9 tonf/m}, status: pass}
      - {change: {span.weight: 8.91 tonf/m}, status: advisory}
      - {change: {span.weight: 30 tonf/m}, status: pass}
      - {change: {span.weight: 30.3 tonf/m}, status: advisory}
      - {change: {deck.material: prestressed_concrete}, status: pass}
      - {change: {deck.material: steel}, status: not_applicable}

  - id: models/unusual.lateral-inertia
    clause: plausibility
    title:
      en: The deck's lateral second moment of area does not suit its area and width
      fa: ممان اینرسی جانبی عرشه با سطح مقطع و عرض آن نمی‌خواند
    for_each: span
    warn: not 0.2 <= 12 * span.inertia_lateral / (span.area * span.width**2) <= 3
    examples:
      - {given: {span.area: 6 m^2, span.width: 10 m, span.inertia_lateral: 10 m^4}, status: pass}
      - {change: {span.inertia_lateral: 9.9 m^4}, status: advisory}
      - {change: {span.inertia_lateral: 150 m^4}, status: pass}
      - {change: {span.inertia_lateral: 151.5 m^4}, status: advisory}

  - id: models/unusual.vertical-inertia
    clause: plausibility
    title:
      en: The deck's vertical second moment of area does not suit its area and depth
      fa: ممان اینرسی قائم عرشه با سطح مقطع و ارتفاع آن نمی‌خواند
    for_each: span
    warn: not 0.2 <= 12 * span.inertia_vertical / (span.area * deck.depth**2) <= 3
    examples:
      - {given: {span.area: 6 m^2, deck.depth: 2 m, span.inertia_vertical: 0.4 m^4}, status: pass}
      - {change: {span.inertia_vertical: 0.396 m^4}, status: advisory}
      - {change: {span.inertia_vertical: 6 m^4}, status: pass}
      - {change: {span.inertia_vertical: 6.06 m^4}, status: advisory}

  - id: models/unusual.centroid
    clause: plausibility
    title:
      en: The deck's centroid lies far above the depth of the deck
      fa: مرکز سطح عرشه بسیار بالاتر از ارتفاع عرشه است
    for_each: bridge
    warn: deck.centroid_height > 3 * deck.depth
    examples:
      - {given: {deck.centroid_height: 6 m, deck.depth: 2 m}, status: pass}
      - {change: {deck.centroid_height: 6.1 m}, status: advisory}
