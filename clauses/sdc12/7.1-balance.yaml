format: 1
rules:
  - id: sdc12/7.1.1.frame
    clause: 7.1.1
    family: method
    part: bridge
    equation: 7.1a
    title: {en: Balance of stiffness between any two bents in a frame, fa: توازن سختی دو پایهٔ دلخواه از یک قاب}
    basis: reading
    about: &bents
      en: The translation says "spans"; its symbols are defined for bents.
      fa: در ترجمه «دهانه» آمده است، اما نمادهای آن برای پایه‌ها تعریف شده‌اند.
    strength: should
    for_each: frame
    when: frame.bent_count > 1 and not frame.variable
    let: {k_i: frame.k_soft, k_j: frame.k_stiff}
    require: k_i / k_j >= 0.5
    examples:
      - {given: {k_i: 60 MN/m, k_j: 100 MN/m}, status: pass}
      - {change: {k_i: 50 MN/m}, status: pass}
      - {change: {k_i: 49 MN/m}, status: advisory}
      - {change: {frame.bent_count: 2}, status: pass}
      - {change: {frame.bent_count: 1}, status: not_applicable}

  - id: sdc12/7.1.1.adjacent
    clause: 7.1.1
    family: method
    part: bridge
    equation: 7.2a
    title: {en: Balance of stiffness between adjacent bents, fa: توازن سختی پایه‌های مجاور}
    basis: reading
    about: *bents
    strength: should
    for_each: pair
    when: pair.one_frame and not pair.variable
    let: {k_i: pair.k_soft, k_j: pair.k_stiff}
    require: k_i / k_j >= 0.75
    examples:
      - {given: {k_i: 80 MN/m, k_j: 100 MN/m}, status: pass}
      - {change: {k_i: 75 MN/m}, status: pass}
      - {change: {k_i: 74 MN/m}, status: advisory}

  - id: sdc12/7.1.1.frame-by-mass
    clause: 7.1.1
    family: method
    part: bridge
    equation: 7.1b
    title: {en: Balance of stiffness over mass between any two bents in a frame, fa: توازن نسبت سختی به جرم دو پایهٔ دلخواه از یک قاب}
    basis: reading
    about: *bents
    strength: should
    for_each: frame
    when: frame.bent_count > 1 and frame.variable
    let: {km_i: frame.km_soft, km_j: frame.km_stiff}
    require: km_i / km_j >= 0.5
    examples:
      - {given: {km_i: 80 1/s^2, km_j: 100 1/s^2, frame.bent_count: 2}, status: pass}
      - {change: {km_i: 50 1/s^2}, status: pass}
      - {change: {km_i: 49 1/s^2}, status: advisory}
      - {change: {frame.bent_count: 1}, status: not_applicable}

  - id: sdc12/7.1.1.adjacent-by-mass
    clause: 7.1.1
    family: method
    part: bridge
    equation: 7.2b
    title: {en: Balance of stiffness over mass between adjacent bents, fa: توازن نسبت سختی به جرم پایه‌های مجاور}
    basis: reading
    about: *bents
    strength: should
    for_each: pair
    when: pair.one_frame and pair.variable
    let: {km_i: pair.km_soft, km_j: pair.km_stiff}
    require: km_i / km_j >= 0.75
    examples:
      - {given: {km_i: 80 1/s^2, km_j: 100 1/s^2}, status: pass}
      - {change: {km_i: 75 1/s^2}, status: pass}
      - {change: {km_i: 74 1/s^2}, status: advisory}

  - id: sdc12/7.1.1.columns
    clause: 7.1.1
    family: method
    part: bridge
    equation: 7.1a
    title: {en: Balance of stiffness between any two columns in a bent, fa: توازن سختی دو ستون دلخواه از یک پایه}
    about: &cubes
      en: Columns of one section are as stiff as the inverse cubes of their heights.
      fa: سختی ستون‌های هم‌مقطع با عکس مکعب ارتفاعشان متناسب است.
    strength: should
    for_each: bent
    when: not bent.level
    let:
      ratio: (bent.shortest / bent.tallest)**3
    require: ratio >= 0.5
    examples:
      - {given: {bent.shortest: 8 m, bent.tallest: 10 m}, expect: {ratio: 0.512}, status: pass}
      - {given: {ratio: 0.5}, status: pass}
      - {given: {ratio: 0.49}, status: advisory}

  - id: sdc12/7.1.1.adjacent-columns
    clause: 7.1.1
    family: method
    part: bridge
    equation: 7.2a
    title: {en: Balance of stiffness between adjacent columns, fa: توازن سختی ستون‌های مجاور}
    about: *cubes
    strength: should
    for_each: bent
    when: not bent.level
    let:
      ratio: bent.step**3
    require: ratio >= 0.75
    examples:
      - {given: {bent.step: 0.95}, expect: {ratio: 0.8574}, status: pass}
      - {given: {ratio: 0.75}, status: pass}
      - {given: {ratio: 0.74}, status: advisory}

  - id: sdc12/7.1.2.limit
    clause: 7.1.2
    equation: "7.3"
    title: {en: Least ratio of the periods of adjacent frames, fa: حداقل نسبت زمان تناوب قاب‌های مجاور}
    let: {period_ratio: 0.7}
    defines: [period_ratio]
    examples:
      - {expect: {period_ratio: 70 %}}

  - id: sdc12/7.1.2
    clause: 7.1.2
    family: method
    part: bridge
    equation: "7.3"
    title: {en: Balance of the periods of adjacent frames, fa: توازن زمان تناوب قاب‌های مجاور}
    strength: should
    for_each: junction
    let: {T_i: junction.T_short, T_j: junction.T_long, limit: bridge.period_ratio}
    require: T_i / T_j >= limit
    examples:
      - {given: {T_i: 0.9 s, T_j: 1 s, limit: 0.7}, status: pass}
      - {change: {T_i: 0.7 s}, status: pass}
      - {change: {T_i: 0.69 s}, status: advisory}

  - id: sdc12/7.1.3
    clause: 7.1.3
    title: {en: Ways to balance a bridge, fa: راه‌های متوازن‌کردن پل}
    informative: true
    about:
      en: It lists what a designer may change, and requires nothing.
      fa: این بند تغییرهای ممکن را برای طراح برمی‌شمارد و الزامی ندارد.

  - id: sdc12/7.1.4
    clause: 7.1.4
    family: ductility
    title: {en: A second hinge at the top of a single column, fa: مفصل پلاستیک دوم در بالای پایهٔ تک‌ستونی}
    about:
      en: Across the bridge a single column is taken as a cantilever, but here the deck's torsion would yield its top. Its overstrength shear allows for that; its displacement capacity and its joint do not.
      fa: پایهٔ تک‌ستونی در امتداد عرضی طره فرض می‌شود، اما در اینجا پیچش عرشه بالای آن را به تسلیم می‌رساند. این اثر در برش نظیر اضافه‌مقاومت منظور شده است، اما در ظرفیت تغییرمکان و کنترل اتصال منظور نشده است.
    for_each: sway
    when: not direction.along and bent.system == "single" and bent.top == "fixed" and not sway.top_hinge and M_top > Mp
    let: {M_top: sway.M_top_elastic, Mp: sway.Mp}
    manual: true
    examples:
      - given: {direction.along: false, bent.system: single, bent.top: fixed, sway.top_hinge: false, M_top: 11 MN*m, Mp: 10 MN*m}
        status: manual
      - {change: {M_top: 10 MN*m}, status: not_applicable}
