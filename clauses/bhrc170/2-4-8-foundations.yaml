# Foundations of bents and abutments take half of R. The soil's resistances are the geotechnical engineer's, for
# factored or for service loads as the file says.
format: 1
rules:
  - id: bhrc170/2-4-8.soil-pressure
    clause: 2-4-8
    family: foundations
    title: {en: Pressure on the soil under a footing, fa: تنش خاک زیر پی}
    for_each: footing
    when: bridge.seismic_design and footing.kind == "spread"
    let: {q: footing.q_max, q_r: footing.soil.bearing_strength}
    require: q <= q_r
    examples:
      - {given: {footing.kind: spread, q: 900 kPa, q_r: 1000 kPa}, status: pass}
      - {change: {q: 1000 kPa}, status: pass}
      - {change: {q: 1001 kPa}, status: fail}
      - {change: {footing.kind: piles}, status: not_applicable}

  - id: bhrc170/2-4-8.overturning
    clause: 2-4-8
    family: foundations
    title: {en: Overturning of a spread footing, fa: واژگونی پی سطحی}
    basis: unconfirmed
    about:
      en: The code sets no limit. The resultant must lie in the middle eight tenths of the footing, or its middle two thirds under service loads, as is customary.
      fa: آیین‌نامه حدی تعیین نمی‌کند. طبق روال متعارف، برآیند نیروها باید در هشت‌دهم میانی پی، و زیر بارهای بهره‌برداری در دوسوم میانی آن، قرار گیرد.
    for_each: footing
    when: bridge.seismic_design and footing.kind == "spread"
    let:
      M: footing.M_overturning
      P: footing.P_overturning
      L: footing.L_overturning
      e_max: L / 3 if bridge.service_on_soil else 0.4 * L
    require: M <= P * e_max
    examples:
      - {given: {footing.kind: spread, bridge.service_on_soil: false, M: 2300 kN*m, P: 1000 kN, L: 6 m}, status: pass}
      - {change: {M: 2400 kN*m}, status: pass}
      - {change: {M: 2401 kN*m}, status: fail}
      - {change: {bridge.service_on_soil: true}, expect: {e_max: 2 m}, status: fail}

  - id: bhrc170/2-4-8.sliding
    clause: 2-4-8
    family: foundations
    title: {en: Sliding of a spread footing, fa: لغزش پی سطحی}
    basis: unconfirmed
    about:
      en: The code sets no margin. Under service loads the customary factor of safety is taken.
      fa: آیین‌نامه ضریب اطمینانی تعیین نمی‌کند. زیر بارهای بهره‌برداری، ضریب اطمینان متعارف به کار می‌رود.
    for_each: footing
    when: bridge.seismic_design and footing.kind == "spread"
    let:
      H: footing.H_sliding
      P: footing.P_sliding
      mu: footing.soil.friction
      R_p: footing.soil.passive_strength if given(footing.soil.passive_strength) else 0 * N
      FS: 1.2 if bridge.service_on_soil else 1
    require: H <= (mu * P + R_p) / FS
    examples:
      - {given: {footing.kind: spread, H: 500 kN, P: 1000 kN, mu: 0.5, bridge.service_on_soil: false}, expect: {R_p: 0 N}, status: pass}
      - {change: {H: 501 kN}, status: fail}
      - {change: {H: 590 kN, footing.soil.passive_strength: 100 kN}, status: pass}
      - {change: {bridge.service_on_soil: true}, expect: {FS: 1.2}, status: fail}

  - id: bhrc170/2-4-8.pile-compression
    clause: 2-4-8
    family: foundations
    part: piles
    title: {en: Compression in a pile or shaft, fa: نیروی فشاری شمع یا شمع‌ستون}
    about:
      en: Where the footing's depth or weight is missing, piles that the columns alone overload still fail.
      fa: اگر ضخامت یا وزن پی داده نشده باشد، باز هم شمعی که بار ستون‌ها به‌تنهایی از ظرفیت آن بیشتر باشد مردود است.
    for_each: footing
    when: bridge.seismic_design and (footing.kind == "piles" or (footing.kind == "shaft" and footing.detailed))
    let:
      R: footing.shaft.compression_strength if footing.kind == "shaft" else footing.piles.compression_strength
      F: footing.C_bare if not given(footing.C_pile) and footing.C_bare > R else footing.C_pile
    require: F <= R
    examples:
      - {given: {footing.C_pile: 900 kN, R: 1000 kN}, status: pass}
      - {change: {footing.C_pile: 1000 kN}, status: pass}
      - {given: {footing.C_bare: 1001 kN, R: 1000 kN}, status: fail}
      - {change: {footing.C_bare: 1000 kN}, status: undetermined}
      - {given: {footing.kind: shaft, footing.detailed: true, F: 900 kN, footing.shaft.compression_strength: 1000 kN}, status: pass}
      - {given: {footing.kind: piles, footing.detailed: true, F: 900 kN, footing.piles.compression_strength: 1000 kN}, status: pass}
      - {change: {footing.kind: spread}, status: not_applicable}

  - id: bhrc170/2-4-8.pile-tension
    clause: 2-4-8
    family: foundations
    part: piles
    title: {en: Tension in a pile or shaft, fa: نیروی کششی شمع یا شمع‌ستون}
    for_each: footing
    when: bridge.seismic_design and (footing.kind == "piles" or (footing.kind == "shaft" and footing.detailed)) and (F > 0 or given(R))
    let:
      F: footing.T_pile
      R: footing.shaft.tension_strength if footing.kind == "shaft" else footing.piles.tension_strength
    require: F <= R
    examples:
      - {given: {F: 900 kN, R: 1000 kN}, status: pass}
      - {change: {F: 1000 kN}, status: pass}
      - {change: {F: 1001 kN}, status: fail}
      - {given: {F: 0 kN}, status: not_applicable}
      - {change: {F: 1 N}, status: undetermined}
      - {given: {footing.kind: shaft, footing.detailed: true, F: 900 kN, footing.shaft.tension_strength: 1000 kN}, status: pass}
      - {given: {footing.kind: piles, footing.detailed: true, F: 900 kN, footing.piles.tension_strength: 1000 kN}, status: pass}
      - {change: {footing.kind: spread}, status: not_applicable}

  - id: bhrc170/2-4-8.pile-lateral
    clause: 2-4-8
    family: foundations
    part: piles
    title: {en: Lateral resistance of the soil at a pile or shaft, fa: ظرفیت باربری جانبی خاک پیرامون شمع یا شمع‌ستون}
    for_each: footing
    when: bridge.seismic_design and footing.detailed and footing.kind != "spread"
    let:
      V: footing.V_pile
      R: footing.shaft.lateral_strength if footing.kind == "shaft" else footing.piles.lateral_strength
    require: V <= R
    examples:
      - {given: {V: 900 kN, R: 1000 kN}, status: pass}
      - {change: {V: 1000 kN}, status: pass}
      - {change: {V: 1001 kN}, status: fail}
      - {given: {footing.kind: shaft, footing.detailed: true, V: 900 kN, footing.shaft.lateral_strength: 1000 kN}, status: pass}
      - {given: {footing.kind: piles, footing.detailed: true, V: 900 kN, footing.piles.lateral_strength: 1000 kN}, status: pass}
      - {change: {footing.kind: spread}, status: not_applicable}

  - id: bhrc170/2-4-8.pile-moment
    clause: 2-4-8
    family: foundations
    part: piles
    title: {en: Axial force with bending in a pile or shaft, fa: اندرکنش نیروی محوری و خمش در شمع یا شمع‌ستون}
    for_each: footing
    when: bridge.seismic_design and (footing.kind == "shaft" or (footing.kind == "piles" and footing.detailed))
    let: {Mu: footing.Mu_pile, Mr: footing.Mr_pile}
    require: Mu < Mr
    examples:
      - {given: {Mu: 900 kN*m, Mr: 1000 kN*m}, status: pass}
      - {change: {Mu: 1000 kN*m}, status: fail}
      - {change: {Mu: 1001 kN*m}, status: fail}
      - {change: {footing.kind: shaft, footing.detailed: false}, status: pass}
      - {change: {footing.kind: piles, footing.detailed: true}, status: pass}
      - {change: {footing.kind: spread}, status: not_applicable}

  - id: bhrc170/2-4-8.pile-shear
    clause: 2-4-8
    family: foundations
    part: piles
    title: {en: Shear in a pile or shaft, fa: برش در شمع یا شمع‌ستون}
    for_each: footing
    when: bridge.seismic_design and (footing.kind == "shaft" or (footing.kind == "piles" and footing.detailed))
    let: {Vu: footing.Vu_pile, Vr: footing.Vr_pile}
    require: Vu <= Vr
    examples:
      - {given: {Vu: 900 kN, Vr: 1000 kN}, status: pass}
      - {change: {Vu: 1000 kN}, status: pass}
      - {change: {Vu: 1001 kN}, status: fail}
      - {change: {footing.kind: shaft, footing.detailed: false}, status: pass}
      - {change: {footing.kind: piles, footing.detailed: true}, status: pass}
      - {change: {footing.kind: spread}, status: not_applicable}

  - id: bhrc170/2-4-8.footing-bottom
    clause: 2-4-8
    family: foundations
    title: {en: Bending of a footing on its bottom bars, fa: خمش پی (میلگردهای سفرهٔ پایین)}
    for_each: footing
    when: bridge.seismic_design and footing.detailed and footing.kind != "shaft"
    let: {Mu: footing.Mu_sagging, Mr: footing.Mr_sagging}
    require: Mu <= Mr
    examples:
      - {given: {footing.kind: piles, Mu: 900 kN*m, Mr: 1000 kN*m}, status: pass}
      - {change: {Mu: 1000 kN*m}, status: pass}
      - {change: {Mu: 1001 kN*m}, status: fail}
      - {change: {footing.kind: shaft}, status: not_applicable}

  - id: bhrc170/2-4-8.footing-top
    clause: 2-4-8
    family: foundations
    title: {en: Bending of a footing on its top bars, fa: خمش پی (میلگردهای سفرهٔ بالا)}
    for_each: footing
    when: bridge.seismic_design and footing.detailed and footing.kind != "shaft" and (Mu > 0 or given(footing.top_bars.size))
    let: {Mu: footing.Mu_hogging, Mr: footing.Mr_hogging}
    require: Mu <= Mr
    examples:
      - {given: {footing.kind: piles, Mu: 900 kN*m, Mr: 1000 kN*m}, status: pass}
      - {change: {Mu: 1000 kN*m}, status: pass}
      - {change: {Mu: 1001 kN*m}, status: fail}
      - {change: {footing.kind: shaft}, status: not_applicable}
      - {change: {Mu: 0 kN*m}, status: not_applicable}
      - {change: {Mu: 1 N*m}, status: pass}

  - id: bhrc170/2-4-8.footing-shear
    clause: 2-4-8
    family: foundations
    title: {en: Shear in a footing, fa: برش یک‌طرفهٔ پی}
    for_each: footing
    when: bridge.seismic_design and footing.detailed and footing.kind != "shaft"
    let: {Vu: footing.Vu, Vr: footing.Vr}
    require: Vu <= Vr
    examples:
      - {given: {footing.kind: piles, Vu: 900 kN, Vr: 1000 kN}, status: pass}
      - {change: {Vu: 1000 kN}, status: pass}
      - {change: {Vu: 1001 kN}, status: fail}
      - {change: {footing.kind: shaft}, status: not_applicable}

  - id: bhrc170/2-4-8.footing-punching
    clause: 2-4-8
    family: foundations
    title: {en: Punching of a footing around a column, fa: برش منگنه‌ای پی پیرامون ستون}
    for_each: footing
    when: bridge.seismic_design and footing.detailed and footing.punched
    let: {Vu: footing.Vu_punching, Vr: footing.Vr_punching}
    require: Vu <= Vr
    examples:
      - {given: {Vu: 900 kN, Vr: 1000 kN}, status: pass}
      - {change: {Vu: 1000 kN}, status: pass}
      - {change: {Vu: 1001 kN}, status: fail}

  - id: bhrc170/2-4-8.pile-punching
    clause: 2-4-8
    family: foundations
    title: {en: Punching of a footing over a pile, fa: برش منگنه‌ای پی بالای شمع}
    for_each: footing
    when: bridge.seismic_design and footing.detailed and footing.kind == "piles"
    let: {Vu: footing.Vu_over_pile, Vr: footing.Vr_over_pile}
    require: Vu <= Vr
    examples:
      - {given: {footing.kind: piles, Vu: 900 kN, Vr: 1000 kN}, status: pass}
      - {change: {Vu: 1000 kN}, status: pass}
      - {change: {Vu: 1001 kN}, status: fail}
      - {change: {footing.kind: spread}, status: not_applicable}

  - id: bhrc170/2-4-8.footing-anchorage
    clause: 2-4-8
    family: detailing
    title: {en: Development of column or stem bars in the footing, fa: مهار میلگردهای ستون یا دیوار کوله در پی}
    for_each: footing
    when: bridge.seismic_design and footing.anchors_bars
    let:
      l_d: footing.l_d
      l: footing.shaft.embedment_short if footing.kind == "shaft" else footing.anchorage
    require: l_d <= l
    examples:
      - {given: {l_d: 900 mm, l: 1000 mm}, status: pass}
      - {change: {l_d: 1000 mm}, status: pass}
      - {change: {l_d: 1001 mm}, status: fail}
      - {given: {l_d: 900 mm, footing.kind: shaft, footing.shaft.embedment_short: 899 mm, footing.anchorage: 1 m}, status: fail}
