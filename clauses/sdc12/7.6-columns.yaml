format: 1
rules:
  - id: sdc12/7.6.1
    clause: 7.6.1
    family: detailing
    title: {en: Size of the columns against the depth of the deck, fa: ابعاد ستون‌ها نسبت به ارتفاع عرشه}
    about:
      en: The engineer confirms that the columns' size suits the depth of the deck. The guideline on the footing's depth came with version 1.5, so this edition does not ask it.
      fa: مهندس تأیید می‌کند که ابعاد ستون‌ها با ارتفاع عرشه متناسب است. توصیهٔ مربوط به ضخامت پی از ویرایش ۱٫۵ افزوده شده است و در این ویرایش الزامی نیست.
    basis: unconfirmed
    when: bridge.span_count > 1
    manual: true
    rests_on: [deck.depth, bridge.sections]
    examples:
      - {given: {bridge.span_count: 2}, status: manual}
      - {given: {bridge.span_count: 1}, status: not_applicable}

  - id: sdc12/7.6.2
    clause: 7.6.2
    title: {en: Analytical plastic hinge length, fa: طول تحلیلی مفصل پلاستیک}
    basis: unconfirmed
    for_each: sway
    let:
      L: sway.L
      fye: bridge.fye
      d_bl: section.bars.size
      Lp: max(0.08 * L + 0.15 * (fye / ksi) * d_bl, 0.3 * (fye / ksi) * d_bl)
    defines: [Lp]
    examples:
      - {given: {L: 500 in, fye: 68 ksi, d_bl: 1 in}, expect: {Lp: 50.2 in}}
      - {change: {L: 127.5 in}, expect: {Lp: 20.4 in}}
      - {change: {L: 100 in}, expect: {Lp: 20.4 in}}

  - id: sdc12/7.6.2.ends
    clause: 7.6.2
    title: {en: Hinge length at an isolated flare and in a Type I shaft, fa: طول مفصل پلاستیک در سر شیپوری جداشده و در شمع‌ستون نوع یک}
    basis: unconfirmed
    for_each: sway
    let:
      Lp: sway.Lp
      Lp_base: bent.foundation.shaft.hinge_length if bent.shaft == "I" else Lp
      Lp_top: bent.flare_gap + 0.3 * (bridge.fye / ksi) * section.bars.size if bent.flare == "isolated" else Lp
      Lp_least: Lp_base if not sway.top_hinge else min(Lp_base, Lp_top) if sway.base_hinge else Lp_top
    defines: [Lp_base, Lp_top, Lp_least]
    examples:
      - given: {Lp: 40 in, bent.shaft: none, bent.flare: none, sway.top_hinge: true, sway.base_hinge: true, bridge.fye: 68 ksi,
                section.bars.size: 1 in, bent.flare_gap: 4 in, bent.foundation.shaft.hinge_length: 90 in}
        expect: {Lp_base: 40 in, Lp_top: 40 in, Lp_least: 40 in}
      - {change: {bent.flare: isolated}, expect: {Lp_top: 24.4 in, Lp_least: 24.4 in}}
      - {change: {bent.shaft: I, sway.top_hinge: false}, expect: {Lp_least: 90 in}}

  - id: sdc12/7.6.3.length
    clause: 7.6.3
    title: {en: Length of the plastic hinge region, fa: طول ناحیهٔ مفصل پلاستیک}
    basis: unconfirmed
    about:
      en: The moment falls in a straight line from Mp at the hinge. The other reading starts it from the overstrength moment.
      fa: لنگر از مقدار پلاستیک در مفصل به‌صورت خطی کم می‌شود. در برداشت دیگر، از لنگر نظیر اضافه‌مقاومت آغاز می‌شود.
    for_each: sway
    let:
      Dc: sway.depth
      L: sway.L_tallest
      L_moment: (1 - 0.75) * L
      L_region: max(1.5 * Dc, L_moment, 0.25 * L)
    alternative:
      L_moment: (1 - 0.75 / bridge.overstrength) * L
    defines: [L_region]
    examples:
      - {given: {Dc: 6 ft, L: 20 ft}, expect: {L_moment: 5 ft, L_region: 9 ft}}
      - {change: {L: 40 ft}, expect: {L_region: 10 ft}}
      - {change: {L: 40 ft, bridge.overstrength: 1.2}, reading: alternative, expect: {L_region: 15 ft}}

  - id: sdc12/7.6.3
    clause: 7.6.3
    family: detailing
    title: {en: Closely hooped length at a plastic hinge, fa: طول ناحیهٔ ویژه در محل مفصل پلاستیک}
    basis: unconfirmed
    for_each: sway
    when: sway.ductile and (section.hoops.spacing_outside_hinge > section.hoops.spacing or (given(section.s_outside) and section.s_outside > section.hoops.spacing))
    let: {l: section.hoops.end_length, L_region: sway.L_region, H: bent.tallest, n: sway.hinges}
    require: l >= min(L_region, H / n)
    examples:
      - given: {section.hoops.spacing: 4 in, section.hoops.spacing_outside_hinge: 5 in, l: 10 ft, L_region: 9 ft, H: 30 ft, n: 2}
        status: pass
      - {change: {l: 8 ft}, status: fail}
      - {change: {l: 8 ft, H: 16 ft}, status: pass}
      - {change: {section.hoops.spacing: 5 in}, status: not_applicable}
      - {given: {section.hoops.spacing: 4 in, section.hoops.spacing_outside_hinge: 4 in, section.s_outside: 4 in}, status: not_applicable}
      - {change: {section.s_outside: 5 in}, status: undetermined}

  - id: sdc12/7.6.5
    clause: 7.6.5
    family: detailing
    also: [7.6.5.1, 7.6.5.2, 7.6.5.3]
    title: {en: Column flares, fa: سر شیپوری ستون‌ها}
    basis: unconfirmed
    about:
      en: The model takes every column as prismatic. An integral flare can move the hinge and raise the shear.
      fa: مدل همهٔ ستون‌ها را منشوری می‌گیرد. سر شیپوری یکپارچه می‌تواند مفصل را جابه‌جا کند و برش را افزایش دهد.
    for_each: bent
    when: bent.flare != "none"
    let: {Mo: bent.Mo_greatest, Vo: bent.Vo_greatest}
    manual: true
    examples:
      - {given: {bent.flare: integral}, status: manual}
      - {given: {bent.flare: none}, status: not_applicable}

  - id: sdc12/7.6.7
    clause: 7.6.7
    family: connections
    title: {en: The key at a pinned column end, fa: کلید برشی انتهای مفصلی ستون}
    basis: unconfirmed
    for_each: bent
    when: (bent.base == "pinned" or bent.top == "pinned") and not given(bent.pin.diameter)
    let: {Mo: bent.Mo_greatest, Vo: bent.Vo_greatest}
    manual: true
    examples:
      - {given: {bent.base: pinned, bent.top: fixed}, status: manual}
      - {change: {bent.base: fixed}, status: not_applicable}
      - {given: {bent.base: fixed, bent.top: pinned}, status: manual}
