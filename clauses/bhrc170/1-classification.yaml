format: 1
rules:
  - id: bhrc170/1-2-1.material
    clause: 1-2-1
    title: {en: The material is one that the code covers, fa: مصالح پل در حدود کاربرد آیین‌نامه است}
    let:
      in_scope: deck.material in ("steel", "reinforced_concrete", "composite", "prestressed_concrete")
    defines: [in_scope]
    examples:
      - {given: {deck.material: steel}, expect: {in_scope: true}}
      - {given: {deck.material: other}, expect: {in_scope: false}}
      - {given: {deck.material: reinforced_concrete}, expect: {in_scope: true}}
      - {given: {deck.material: composite}, expect: {in_scope: true}}
      - {given: {deck.material: prestressed_concrete}, expect: {in_scope: true}}

  - id: bhrc170/1-2-1
    clause: 1-2-1
    family: method
    title: {en: Scope of the code, fa: حدود کاربرد آیین‌نامه}
    require: bridge.in_scope
    examples:
      - {given: {bridge.in_scope: true}, status: pass}
      - {given: {bridge.in_scope: false}, status: fail}

  - id: bhrc170/1-2-1.isolators
    clause: 1-2-1
    family: method
    title: {en: Isolation bearings and dampers, fa: جداگرهای لرزه‌ای و میراگرها}
    basis: unconfirmed
    about:
      en: The code does not mention isolators. Its behaviour factors count on piers that yield, which isolated piers are not meant to do.
      fa: آیین‌نامه از جداگرها نامی نمی‌برد. ضرایب رفتار آن بر تسلیم پایه‌ها تکیه دارند، حال آنکه پایه‌های پل جداسازی‌شده نباید تسلیم شوند.
    when: given(deck.isolated)
    require: not deck.isolated
    examples:
      - {given: {deck.isolated: false}, status: pass}
      - {given: {deck.isolated: true}, status: fail}

  - id: bhrc170/1-2-1.travel
    clause: 1-2-1
    family: connections
    title: {en: Travel of the isolators, fa: ظرفیت جابه‌جایی جداگرها}
    basis: unconfirmed
    about:
      en: The code has no clause for this. The limit is the maker's, and the demand is that of the elastic spectrum, with 30 % of the other direction.
      fa: آیین‌نامه در این باره بندی ندارد. حد را سازنده می‌دهد و تقاضا از طیف ارتجاعی، با ۳۰ درصد امتداد دیگر، به دست می‌آید.
    for_each: seat
    when: seat.on_isolators
    let:
      D_x: seat.D_iso_longitudinal if given(seat.D_iso_longitudinal) else 0 * m
      D_y: seat.D_iso_transverse if given(seat.D_iso_transverse) else 0 * m
      D_travel: sqrt(max(D_x, D_y)**2 + (0.3 * min(D_x, D_y))**2)
    require: D_travel <= seat.isolators.travel
    examples:
      - {given: {seat.on_isolators: true, seat.D_iso_longitudinal: 200 mm, seat.isolators.travel: 200 mm}, status: pass}
      - {change: {seat.isolators.travel: 300 mm}, status: pass}
      - {change: {seat.D_iso_transverse: 100 mm}, expect: {D_travel: 202.24 mm}, status: fail}
      - {given: {seat.on_isolators: true, seat.D_iso_transverse: 150 mm, seat.isolators.travel: 100 mm}, expect: {D_travel: 150 mm}, status: fail}

  - id: bhrc170/1-5-2.mass
    clause: 1-5-2
    title: {en: Mass changes abruptly along the bridge, fa: جرم در طول پل تغییر ناگهانی دارد}
    basis: reading
    about:
      en: The clause gives no figure for an abrupt change. A step of over 10 % in weight per length between spans is taken as one; in the other reading, any step is.
      fa: این بند برای تغییر ناگهانی عددی نمی‌دهد. اختلاف بیش از ۱۰ درصد در وزن واحد طول دو دهانهٔ مجاور ناگهانی شمرده شده است؛ در برداشت دیگر، هر اختلافی ناگهانی است.
    let:
      uneven_mass: bridge.weight_step > 1.1
    alternative: {uneven_mass: bridge.weight_step > 1}
    defines: [uneven_mass]
    examples:
      - {given: {bridge.weight_step: 1.1}, expect: {uneven_mass: false}}
      - {given: {bridge.weight_step: 1.11}, expect: {uneven_mass: true}}
      - {given: {bridge.weight_step: 1}, reading: alternative, expect: {uneven_mass: false}}
      - {given: {bridge.weight_step: 1.01}, reading: alternative, expect: {uneven_mass: true}}

  - id: bhrc170/1-5-2.stiffness
    clause: 1-5-2
    title: {en: Consecutive piers differ in stiffness by over 25 %, fa: اختلاف سختی پایه‌های متوالی بیش از ۲۵ درصد است}
    let:
      k1: bridge.softer_pier
      k2: bridge.stiffer_pier
      uneven_piers: bridge.load_bearing_pairs > 0 and k2 - k1 > 0.25 * k1
    defines: [uneven_piers]
    examples:
      - {given: {bridge.load_bearing_pairs: 1, k1: 100 MN/m, k2: 125 MN/m}, expect: {uneven_piers: false}}
      - {change: {k2: 125.1 MN/m}, expect: {uneven_piers: true}}
      - {given: {bridge.load_bearing_pairs: 0}, expect: {uneven_piers: false}}

  - id: bhrc170/1-5-2.arc
    clause: 1-5-2
    title: {en: The arc in plan is over 90°, fa: زاویهٔ مرکزی انحنای پل در پلان بیش از ۹۰ درجه است}
    let:
      wide_arc: bridge.arc_angle > 90 * deg
    defines: [wide_arc]
    examples:
      - {given: {bridge.arc_angle: 90 deg}, expect: {wide_arc: false}}
      - {given: {bridge.arc_angle: 90.1 deg}, expect: {wide_arc: true}}

  - id: bhrc170/1-5-1
    clause: 1-5-1
    title: {en: A regular bridge, fa: پل منظم}
    if: {bridge.in_scope: true, bridge.uneven_mass: false, bridge.uneven_piers: false, bridge.wide_arc: false}
    then: {bridge.regular: true}
    examples:
      - given: {bridge.in_scope: true, bridge.uneven_mass: false, bridge.uneven_piers: false, bridge.wide_arc: false}
        expect: {bridge.regular: true}
      - {change: {bridge.uneven_piers: true}, status: not_applicable}

  - id: bhrc170/1-5-2.a
    clause: 1-5-2
    title: {en: Irregular in mass, fa: نامنظم در جرم}
    if: {bridge.in_scope: true, bridge.uneven_mass: true}
    then: {bridge.regular: false}
    examples:
      - {given: {bridge.in_scope: true, bridge.uneven_mass: true}, expect: {bridge.regular: false}}
      - {change: {bridge.uneven_mass: false}, status: not_applicable}

  - id: bhrc170/1-5-2.b
    clause: 1-5-2
    title: {en: Irregular in stiffness, fa: نامنظم در سختی}
    if: {bridge.in_scope: true, bridge.uneven_piers: true}
    then: {bridge.regular: false}
    examples:
      - {given: {bridge.in_scope: true, bridge.uneven_piers: true}, expect: {bridge.regular: false}}
      - {change: {bridge.uneven_piers: false}, status: not_applicable}

  - id: bhrc170/1-5-2.c
    clause: 1-5-2
    title: {en: Irregular in plan, fa: نامنظم در پلان}
    if: {bridge.in_scope: true, bridge.wide_arc: true}
    then: {bridge.regular: false}
    examples:
      - {given: {bridge.in_scope: true, bridge.wide_arc: true}, expect: {bridge.regular: false}}
      - {change: {bridge.wide_arc: false}, status: not_applicable}
