format: 1
rules:
  - id: sdc12/8.1
    clause: "8.1"
    title: {en: Length of the no-splice zone, fa: طول ناحیهٔ ممنوع برای وصله}
    about:
      en: The larger of the hinge region, and the length over which the overstrength moment exceeds first yield.
      fa: بیشترین مقدار از میان طول ناحیهٔ مفصل پلاستیک و طولی که در آن لنگر نظیر اضافه‌مقاومت از لنگر نخستین تسلیم بیشتر است.
    for_each: sway
    let:
      L: sway.L_tallest
      My: sway.M_first_yield
      Mo: bridge.overstrength * sway.Mp
      L_region: sway.L_region
      L_no_splice: min(max(L_region, L * (1 - My / Mo)), bent.tallest / sway.hinges)
    defines: [L_no_splice]
    examples:
      - given: {L: 30 ft, My: 7200 kip*ft, bridge.overstrength: 1.2, sway.Mp: 10000 kip*ft, L_region: 9 ft, bent.tallest: 60 ft, sway.hinges: 2}
        expect: {L_no_splice: 12 ft}
      - {change: {L_region: 13 ft}, expect: {L_no_splice: 13 ft}}
      - {change: {bent.tallest: 16 ft}, expect: {L_no_splice: 8 ft}}

  - id: sdc12/8.1.1
    clause: 8.1.1
    family: detailing
    title: {en: Splices near a plastic hinge, fa: وصلهٔ میلگردها در نزدیکی مفصل پلاستیک}
    for_each: sway
    when: sway.ductile and splices.columns != "none"
    let: {l: bent.no_splice_length, L_no_splice: sway.L_no_splice}
    require: l >= L_no_splice
    examples:
      - {given: {splices.columns: ultimate, l: 13 ft, L_no_splice: 12 ft}, status: pass}
      - {change: {l: 12 ft}, status: pass}
      - {change: {l: 11.9 ft}, status: fail}
      - {change: {splices.columns: none}, status: not_applicable}

  - id: sdc12/8.1.2
    clause: 8.1.2
    family: detailing
    title: {en: Class of splice in column bars, fa: ردهٔ وصلهٔ میلگردهای ستون}
    about:
      en: Column bars take ultimate splices.
      fa: وصلهٔ میلگردهای ستون باید از ردهٔ نهایی باشد.
    for_each: bent
    require: splices.columns in ("none", "ultimate")
    examples:
      - {given: {splices.columns: ultimate}, status: pass}
      - {given: {splices.columns: service}, status: fail}
      - {given: {splices.columns: none}, status: pass}

  - id: sdc12/8.1.3
    clause: 8.1.3
    family: detailing
    title: {en: Class of splice in members that stay elastic, fa: ردهٔ وصله در اعضای ارتجاعی}
    basis: unconfirmed
    about: &classes
      en: Members that stay elastic take at least service splices; hoops and spirals take ultimate splices. The edition of May 2006 has these classes of splice. The text of this edition is not at hand.
      fa: وصله در اعضای ارتجاعی باید دست‌کم از ردهٔ بهره‌برداری، و در تنگ‌های حلقوی و دورپیچ‌ها از ردهٔ نهایی باشد. این رده‌های وصله در ویرایش مه ۲۰۰۶ آمده است. متن این ویرایش در دسترس نیست.
    require: splices.others != "lap"
    examples:
      - {given: {splices.others: service}, status: pass}
      - {given: {splices.others: lap}, status: fail}

  - id: sdc12/8.1.4
    clause: 8.1.4
    family: detailing
    title: {en: Class of splice in hoops and spirals, fa: ردهٔ وصلهٔ تنگ‌های حلقوی و دورپیچ‌ها}
    basis: unconfirmed
    about: *classes
    for_each: bent
    when: not section.tied
    require: splices.hoops in ("none", "ultimate")
    examples:
      - {given: {splices.hoops: ultimate}, status: pass}
      - {given: {splices.hoops: lap}, status: fail}
      - {given: {splices.hoops: none}, status: pass}

  - id: sdc12/8.1.4.spiral
    clause: 8.1.4
    family: detailing
    title: {en: Splices in a spiral near a plastic hinge, fa: وصلهٔ دورپیچ در نزدیکی مفصل پلاستیک}
    basis: unconfirmed
    about:
      en: The edition of May 2006 allows no splice at all in a spiral within the length that must be free of splices.
      fa: ویرایش مه ۲۰۰۶ در طولی که باید بدون وصله باشد، هیچ وصله‌ای را در دورپیچ مجاز نمی‌داند.
    for_each: sway
    when: sway.ductile and section.hoops.kind == "spiral" and splices.hoops != "none"
    let: {l: bent.no_splice_length, L_no_splice: sway.L_no_splice}
    require: l >= L_no_splice
    examples:
      - {given: {section.hoops.kind: spiral, splices.hoops: ultimate, l: 13 ft, L_no_splice: 12 ft}, status: pass}
      - {change: {l: 12 ft}, status: pass}
      - {change: {l: 11.9 ft}, status: fail}
      - {change: {splices.hoops: none}, status: not_applicable}

  - id: sdc12/8.2.1
    clause: 8.2.1
    family: detailing
    part: cap
    also: [7.3.4]
    title: {en: Anchorage of column bars in the cap, fa: مهار میلگردهای ستون در سرستون}
    basis: unconfirmed
    for_each: bent
    when: bent.top == "fixed"
    let:
      l_ac: bent.l_ac
      d_bl: section.bars.size
      n: section.bars.bundle
      factor: 1 if n == 1 else 1.2 if n == 2 else 1.5
    require: l_ac >= factor * 24 * d_bl
    examples:
      - {given: {bent.top: fixed, l_ac: 24 in, d_bl: 1 in, n: 1}, status: pass}
      - {change: {l_ac: 30 in, n: 2}, expect: {factor: 1.2}, status: pass}
      - {change: {l_ac: 35.9 in, n: 3}, expect: {factor: 1.5}, status: fail}

  - id: sdc12/8.2.2
    clause: 8.2.2
    family: detailing
    title: {en: Bars in a bundle, fa: تعداد میلگردهای یک گروه}
    basis: unconfirmed
    for_each: bent
    let:
      n: max(section.bars.bundle, shaft_section.bars.bundle) if given(shaft_section.bars.size) else section.bars.bundle
    require: n <= 3
    examples:
      - {given: {n: 2}, status: pass}
      - {given: {n: 3}, status: pass}
      - {given: {n: 4}, status: fail}
      - {given: {section.bars.bundle: 1, shaft_section.bars.bundle: 4, shaft_section.bars.size: 40 mm}, status: fail}

  - id: sdc12/8.2.3
    clause: 8.2.3
    family: detailing
    title: {en: Largest bar for flexural bond, fa: حداکثر قطر میلگرد برای پیوستگی خمشی}
    basis: unconfirmed
    about:
      en: A bundle of two counts as 1.2 bar diameters, and of three as 1.5, as later codes have it. The other reading counts one bar.
      fa: مطابق آیین‌نامه‌های بعدی، گروه دوتایی ۱٫۲ و گروه سه‌تایی ۱٫۵ برابر قطر میلگرد به حساب می‌آید. در برداشت دیگر، قطر یک میلگرد ملاک است.
    for_each: sway
    when: sway.ductile
    let:
      d_bl: section.bars.size
      n: section.bars.bundle
      factor: 1 if not given(n) or n == 1 else 1.2 if n == 2 else 1.5
      fc: concrete.strength
      L: sway.L
      Dc: sway.depth
      fye: bridge.fye
    alternative: {factor: 1}
    require: factor * d_bl <= 25 * sqrt(fc * psi) * (L - Dc / 2) / fye
    examples:
      - {given: {d_bl: 1.5 in, fc: 3600 psi, L: 104 in, Dc: 72 in, fye: 68 ksi}, status: pass}
      - {change: {d_bl: 1.41 in}, status: pass}
      - {change: {d_bl: 1.51 in}, status: fail}
      - {change: {n: 1}, status: pass}
      - {change: {n: 2}, expect: {factor: 1.2}, status: fail}
      - {change: {n: 3}, expect: {factor: 1.5}, status: fail}
      - {change: {n: 3}, reading: alternative, expect: {factor: 1}, status: pass}

  - id: sdc12/8.2.4
    clause: 8.2.4
    family: detailing
    part: piles
    title: {en: The column's shorter bars in a Type II shaft, fa: طول مدفون میلگردهای کوتاه‌تر ستون در شمع‌ستون نوع دو}
    basis: unconfirmed
    for_each: bent
    when: bent.shaft == "II"
    let: {l: bent.foundation.shaft.embedment_short, Dc: section.greatest_dimension}
    require: l >= 2 * Dc
    examples:
      - {given: {bent.shaft: II, l: 13 ft, Dc: 6 ft}, status: pass}
      - {change: {l: 12 ft}, status: pass}
      - {change: {l: 11.9 ft}, status: fail}

  - id: sdc12/8.2.4.long
    clause: 8.2.4
    family: detailing
    part: piles
    title: {en: The column's longer bars in a Type II shaft, fa: طول مدفون میلگردهای بلندتر ستون در شمع‌ستون نوع دو}
    basis: unconfirmed
    for_each: bent
    when: bent.shaft == "II"
    let: {l: bent.foundation.shaft.embedment_long, Dc: section.greatest_dimension}
    require: l >= 3 * Dc
    examples:
      - {given: {bent.shaft: II, l: 19 ft, Dc: 6 ft}, status: pass}
      - {change: {l: 18 ft}, status: pass}
      - {change: {l: 17.9 ft}, status: fail}

  - id: sdc12/8.2.5
    clause: 8.2.5
    family: detailing
    also: [3.8.2]
    title: {en: Hoop spacing in the plastic hinge, fa: فاصلهٔ آرماتور عرضی در ناحیهٔ مفصل پلاستیک}
    basis: unconfirmed
    for_each: bent
    let:
      s: section.hoops.spacing
      D: section.least_dimension
      d_bl: section.bars.size
      parts: 2 if given(bent.shape) and bent.shape == "wall" else 5
    require: s <= min(D / parts, 6 * d_bl, 8 * inch)
    formerly: {section.shape: bent.shape}
    examples:
      - {given: {s: 8 in, D: 72 in, d_bl: 1.41 in}, status: pass}
      - {change: {s: 5 in}, status: pass}
      - {change: {s: 8.1 in}, status: fail}
      - {change: {D: 39 in}, expect: {parts: 5}, status: fail}
      - {change: {D: 39 in, bent.shape: wall}, expect: {parts: 2}, status: pass}
      - {change: {d_bl: 1.27 in}, status: fail}
      - {change: {d_bl: 1 in, s: 6 in}, status: pass}
