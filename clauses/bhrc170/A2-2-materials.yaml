format: 1
rules:
  - id: bhrc170/A2-2.concrete
    clause: A2-2
    family: detailing
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    for_each: bent
    when: bridge.seismic_design and bent.concrete
    let: {fc: concrete.strength}
    require: fc >= 200 * kgf / cm**2
    examples:
      - {given: {fc: 20 MPa}, status: pass}
      - {given: {fc: 200 kgf/cm^2}, status: pass}
      - {given: {fc: 19.6 MPa}, status: fail}

  - id: bhrc170/A2-2.steel
    clause: A2-2
    family: detailing
    title: {en: Greatest yield strength of the bars, fa: حداکثر تنش تسلیم میلگردها}
    about:
      en: The limit is 411.9 MPa, so Grade 60 bars (413.7 MPa) exceed it by 0.4 %.
      fa: این حد برابر ۴۱۱٫۹ مگاپاسکال است؛ پس میلگرد ردهٔ ۶۰ (۴۱۳٫۷ مگاپاسکال) ۰٫۴ درصد از آن بیشتر است.
    for_each: bent
    when: bridge.seismic_design and bent.concrete
    let: {fy: bridge.fy, fyh: bridge.fyh}
    require: max(fy, fyh) <= 4200 * kgf / cm**2
    examples:
      - {given: {fy: 400 MPa, fyh: 300 MPa}, status: pass}
      - {change: {fy: 4200 kgf/cm^2}, status: pass}
      - {change: {fy: 412 MPa}, status: fail}
      - {change: {fyh: 412 MPa}, status: fail}

  - id: bhrc170/A2-2.deformed
    clause: A2-2
    family: detailing
    title: {en: Deformed or plain bars, fa: نوع میلگردها (آجدار یا ساده)}
    for_each: bent
    when: bridge.seismic_design and bent.concrete
    let:
      bars: true if given(rebar.grade) and not given(rebar.deformed) else rebar.deformed
      ties: true if given(hoop_steel.grade) and not given(hoop_steel.deformed) else hoop_steel.deformed
    require: bars and ties
    examples:
      - {given: {rebar.grade: A706, hoop_steel.deformed: true}, status: pass}
      - {change: {hoop_steel.deformed: false}, status: fail}
      - {change: {rebar.deformed: false}, status: fail}
      - {given: {rebar.grade: A706, hoop_steel.grade: A706}, status: pass}

  - id: bhrc170/A2-2.cap-concrete
    clause: A2-2
    family: detailing
    part: cap
    title: {en: Least strength of the cap's concrete, fa: حداقل مقاومت بتن سرستون}
    for_each: bent
    when: bridge.seismic_design and (given(bent.cap.concrete_strength) or given(cap_section.strength))
    let:
      fc: bent.cap.concrete_strength if given(bent.cap.concrete_strength) else cap_section.strength
    require: &least fc >= 200 * kgf / cm**2
    examples:
      - {given: {bent.cap.concrete_strength: 20 MPa}, status: pass}
      - {given: {bent.cap.concrete_strength: 200 kgf/cm^2}, status: pass}
      - {given: {cap_section.strength: 19.6 MPa}, status: fail}

  - id: bhrc170/A2-2.deck-concrete
    clause: A2-2
    family: detailing
    part: deck
    title: {en: Least strength of the concrete of a deck that frames into its piers, fa: حداقل مقاومت بتن عرشهٔ یکپارچه با پایه‌ها}
    for_each: bent
    when: bridge.seismic_design and given(deck_section.strength)
    let: {fc: deck_section.strength}
    require: *least
    examples:
      - {given: {deck_section.strength: 20 MPa}, status: pass}
      - {given: {deck_section.strength: 200 kgf/cm^2}, status: pass}
      - {given: {deck_section.strength: 19.6 MPa}, status: fail}

  - id: bhrc170/A2-2.abutment-concrete
    clause: A2-2
    family: detailing
    part: abutment
    title: {en: Least strength of concrete in a bridge with no concrete pier, fa: حداقل مقاومت بتن در پل بدون پایهٔ بتن‌آرمه}
    about: &abutments
      en: Note 1 of 2-4-8 reaches all reinforced concrete that carries the earthquake. With no concrete pier, the materials that the file gives are those of the abutments.
      fa: تبصرهٔ ۱ بند ۲-۴-۸ همهٔ اعضای بتن‌آرمهٔ مقاوم در برابر زلزله را در بر می‌گیرد. اگر پایهٔ بتن‌آرمه نباشد، مصالح داده‌شده مربوط به کوله‌هاست.
    when: bridge.seismic_design and not bridge.concrete_piers and not bridge.masonry and given(concrete.strength)
    let: {fc: concrete.strength}
    require: *least
    examples:
      - {given: {concrete.strength: 20 MPa}, status: pass}
      - {given: {concrete.strength: 200 kgf/cm^2}, status: pass}
      - {given: {concrete.strength: 19.6 MPa}, status: fail}

  - id: bhrc170/A2-2.abutment-steel
    clause: A2-2
    family: detailing
    part: abutment
    title: {en: Greatest yield strength of the bars in a bridge with no concrete pier, fa: حداکثر تنش تسلیم میلگردها در پل بدون پایهٔ بتن‌آرمه}
    about: *abutments
    when: bridge.seismic_design and not bridge.concrete_piers and given(bridge.fy)
    let: {fy: bridge.fy, fyh: bridge.fyh}
    require: max(fy, fyh) <= 4200 * kgf / cm**2
    examples:
      - {given: {bridge.fy: 400 MPa, fyh: 300 MPa}, status: pass}
      - {change: {bridge.fy: 4200 kgf/cm^2}, status: pass}
      - {change: {fyh: 412 MPa}, status: fail}

  - id: bhrc170/A2-2.abutment-deformed
    clause: A2-2
    family: detailing
    part: abutment
    title: {en: Deformed or plain bars in a bridge with no concrete pier, fa: نوع میلگردها (آجدار یا ساده) در پل بدون پایهٔ بتن‌آرمه}
    about: *abutments
    when: bridge.seismic_design and not bridge.concrete_piers and given(rebar.deformed)
    require: rebar.deformed and (not given(hoop_steel.deformed) or hoop_steel.deformed)
    examples:
      - {given: {rebar.deformed: true}, status: pass}
      - {change: {hoop_steel.deformed: false}, status: fail}
      - {given: {rebar.deformed: false}, status: fail}
