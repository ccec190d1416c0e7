# The ends of columns, where the file draws them.
format: 1
rules:
  - id: bhrc170/2-4-8.joint-forces
    clause: 2-4-8
    title: {en: Forces on the drawn joints of a column, fa: نیروهای اتصال‌های ترسیم‌شدهٔ ستون}
    about:
      en: Note 3 allows the forces of plastic hinges in place of half of R. A joint that develops the column's bars can be given no more, so the lesser is taken.
      fa: تبصرهٔ ۳ نیروهای نظیر مفصل پلاستیک را به‌جای نصف R مجاز می‌داند. به اتصالی که میلگردهای ستون در آن مهار شده باشند نیروی بیشتری نمی‌رسد؛ پس مقدار کمتر به کار می‌رود.
    for_each: sway
    let:
      V_end: min(sway.V_joint, sway.fixed_ends * sway.Mn / sway.H_least + bent.dead_shear) if sway.fixed_ends > 0 else sway.V_joint
      M_end: min(sway.M_top, sway.Mn)
      top_drawn: given(bent.anchorage) if bent.top == "fixed" else given(bent.pin.diameter)
    defines: [V_end, M_end, top_drawn]
    examples:
      - given: {sway.V_joint: 900 kN, sway.M_top: 3000 kN*m, sway.fixed_ends: 1, sway.Mn: 2400 kN*m, sway.H_least: 6 m, bent.dead_shear: 20 kN, bent.top: fixed, bent.anchorage: 1 m}
        expect: {V_end: 420 kN, M_end: 2400 kN*m, top_drawn: true}
      - {change: {sway.fixed_ends: 0, bent.top: pinned}, expect: {V_end: 900 kN, top_drawn: false}}

  - id: bhrc170/2-4-8.top-anchorage
    clause: 2-4-8
    family: detailing
    part: cap
    title: {en: Development of column bars in the cap, fa: مهار میلگردهای ستون در سرستون}
    for_each: bent
    when: bridge.seismic_design and bent.concrete and given(bent.anchorage)
    let: {l_d: bent.l_d_top, l: bent.anchorage}
    require: l_d <= l
    examples:
      - {given: {l_d: 900 mm, bent.anchorage: 1000 mm}, status: pass}
      - {change: {l_d: 1000 mm}, status: pass}
      - {change: {l_d: 1001 mm}, status: fail}

  - id: bhrc170/2-4-8.joint-shear
    clause: 2-4-8
    family: connections
    part: cap
    title: {en: Shear in the joint of a column with its cap, fa: برش چشمهٔ اتصال ستون به سرستون}
    basis: unconfirmed
    about:
      en: The limit of the ACI 318 family for a joint that beams do not confine.
      fa: حد آیین‌نامه‌های خانوادهٔ ACI 318 برای اتصالی که تیرها آن را محصور نمی‌کنند.
    for_each: sway
    when: bridge.seismic_design and bent.concrete and bent.top == "fixed" and sway.top_drawn and bent.system != "wall"
    let:
      h: deck.depth if bent.monolithic and not given(bent.cap.depth) else bent.cap.depth
      Vj: sway.M_end / (0.8 * h)
      b_j: min(bent.cap.width, sway.breadth + sway.depth) if given(bent.cap.width) and not direction.along else sway.breadth
      Vr: bridge.phi_v * sqrt(bent.fc_joint * MPa) * section.gross_area * b_j / sway.breadth
    require: Vj <= Vr
    examples:
      - given: {bent.top: fixed, bent.system: frame, bent.monolithic: false, bent.cap.depth: 1.25 m, sway.M_end: 7500 kN*m, bent.cap.width: 3 m, sway.breadth: 1 m, sway.depth: 1 m,
          direction.along: false, bridge.phi_v: 0.75, bent.fc_joint: 25 MPa, section.gross_area: 1 m^2}
        status: pass
      - {change: {sway.M_end: 7000 kN*m}, status: pass}
      - {change: {direction.along: true}, expect: {Vj: 7500 kN, Vr: 3750 kN}, status: fail}
      - {change: {bent.system: wall}, status: not_applicable}

  - id: bhrc170/2-4-8.end-sliding
    clause: 2-4-8
    family: connections
    title: {en: Sliding of a fixed column end on its joint, fa: لغزش انتهای گیردار ستون روی درز اجرایی}
    for_each: sway
    when: bridge.seismic_design and bent.concrete and sway.fixed_ends > 0 and (sway.top_drawn or bent.foundation_drawn)
    let: {Vu: sway.V_end, Vr: sway.Vr_interface}
    require: Vu <= Vr
    examples:
      - {given: {Vu: 900 kN, Vr: 1000 kN}, status: pass}
      - {change: {Vu: 1000 kN}, status: pass}
      - {change: {Vu: 1001 kN}, status: fail}
      - {change: {sway.fixed_ends: 1}, status: pass}
      - {change: {sway.fixed_ends: 0}, status: not_applicable}

  - id: bhrc170/2-4-8.pin-shear
    clause: 2-4-8
    family: connections
    title: {en: Shear on the key of a pinned column end, fa: برش در کلید برشی انتهای مفصلی ستون}
    for_each: sway
    when: bridge.seismic_design and (given(bent.pin.diameter) or (bent.foundation_drawn and bent.concrete and bent.base == "pinned"))
    let: {Vu: sway.V_end, Vr: sway.Vr_pin}
    require: Vu <= Vr
    examples:
      - {given: {bent.foundation_drawn: true, bent.base: pinned, Vu: 900 kN, Vr: 1000 kN}, status: pass}
      - {change: {Vu: 1000 kN}, status: pass}
      - {change: {Vu: 1001 kN}, status: fail}

  - id: bhrc170/2-4-8.pin-bearing
    clause: 2-4-8
    family: connections
    title: {en: Compression on the key of a pinned column end, fa: فشار بر کلید برشی انتهای مفصلی ستون}
    for_each: sway
    when: bridge.seismic_design and (given(bent.pin.diameter) or (bent.foundation_drawn and bent.concrete and bent.base == "pinned"))
    let: {Pu: sway.P_ends_most, Pr: sway.Pr_pin}
    require: Pu <= Pr
    examples:
      - {given: {bent.foundation_drawn: true, bent.base: pinned, Pu: 900 kN, Pr: 1000 kN}, status: pass}
      - {change: {Pu: 1000 kN}, status: pass}
      - {change: {Pu: 1001 kN}, status: fail}
