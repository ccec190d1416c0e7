format: 1
rules:
  - id: sdc12/3.7.1
    clause: 3.7.1
    family: detailing
    equation: "3.28"
    title: {en: Greatest longitudinal steel, fa: حداکثر آرماتور طولی}
    for_each: bent
    let: {As: section.steel_area, Ag: section.gross_area}
    require: As <= 0.04 * Ag
    examples:
      - {given: {As: 100 in^2, Ag: 4000 in^2}, status: pass}
      - {change: {As: 160 in^2}, status: pass}
      - {change: {As: 161 in^2}, status: fail}

  - id: sdc12/3.7.2
    clause: 3.7.2
    family: detailing
    equation: "3.29"
    title: {en: Least longitudinal steel, fa: حداقل آرماتور طولی}
    basis: reading
    about:
      en: The translation says that the minimum "shall not exceed" this area. It is read as "not less than".
      fa: ترجمه می‌گوید حداقل آرماتور «نباید بیشتر شود». اینجا «نباید کمتر باشد» برداشت شده است.
    for_each: bent
    when: bent.shape != "wall"
    let: {As: section.steel_area, Ag: section.gross_area}
    require: As >= 0.01 * Ag
    formerly: {section.shape: bent.shape}
    examples:
      - {given: {As: 100 in^2, Ag: 4000 in^2}, status: pass}
      - {change: {As: 40 in^2}, status: pass}
      - {change: {As: 39.9 in^2}, status: fail}
      - {change: {bent.shape: wall}, status: not_applicable}

  - id: sdc12/3.7.1.shaft
    clause: 3.7.1
    family: detailing
    part: piles
    equation: "3.28"
    title: {en: Greatest longitudinal steel in a Type II shaft, fa: حداکثر آرماتور طولی شمع‌ستون نوع دو}
    for_each: bent
    when: bent.shaft == "II"
    let: {As: bent.As_shaft, Ag: bent.Ag_shaft}
    require: As <= 0.04 * Ag
    examples:
      - {given: {bent.shaft: II, As: 100 in^2, Ag: 4000 in^2}, status: pass}
      - {change: {As: 160 in^2}, status: pass}
      - {change: {As: 161 in^2}, status: fail}

  - id: sdc12/3.7.2.shaft
    clause: 3.7.2
    family: detailing
    part: piles
    equation: "3.29"
    title: {en: Least longitudinal steel in a Type II shaft, fa: حداقل آرماتور طولی شمع‌ستون نوع دو}
    basis: reading
    about:
      en: The clause is for compression members. A shaft is one, and takes the limit of a column.
      fa: این بند دربارهٔ اعضای فشاری است. شمع‌ستون نیز عضو فشاری است و حد ستون برای آن به کار می‌رود.
    for_each: bent
    when: bent.shaft == "II"
    let: {As: bent.As_shaft, Ag: bent.Ag_shaft}
    require: As >= 0.01 * Ag
    examples:
      - {given: {bent.shaft: II, As: 100 in^2, Ag: 4000 in^2}, status: pass}
      - {change: {As: 40 in^2}, status: pass}
      - {change: {As: 39.9 in^2}, status: fail}

  - id: sdc12/3.8.1
    clause: 3.8.1
    equation: "3.31"
    title: {en: Core diameter and ratio of hoop steel, fa: قطر هسته و نسبت حجمی آرماتور عرضی}
    for_each: section
    let:
      D: section.least_dimension
      cover: section.cover
      d_h: section.hoops.size
      Ab: section.hoop_area
      s: section.hoops.spacing
      D_core: D - 2 * cover - d_h
      rho_s: section.rho_ties if given(section.tied) and section.tied else 4 * Ab / (D_core * s)
    defines: [D_core, rho_s]
    formerly: {section.diameter: D}
    examples:
      - {given: {D: 72 in, cover: 2 in, d_h: 1 in, Ab: 0.79 in^2, s: 5 in}, expect: {D_core: 67 in, rho_s: 0.009433}}

  - id: sdc12/3.8.1.ties
    clause: 3.8.1
    title: {en: Ratio of tie steel, fa: نسبت حجمی تنگ‌ها}
    basis: reading
    about:
      en: The code gives the ratio only for round cores. A rectangular core is taken as if both directions had the lesser share of ties.
      fa: آیین‌نامه این نسبت را فقط برای هستهٔ دایره‌ای می‌دهد. در هستهٔ مستطیلی، نسبت تنگ هر دو امتداد برابر مقدار کمتر فرض می‌شود.
    for_each: section
    let:
      n_x: section.hoops.legs_longitudinal
      n_y: section.hoops.legs_transverse
      inset: 2 * section.cover + section.hoops.size
      Ab: section.hoop_area
      s: section.hoops.spacing
      rho_ties: 2 * Ab / s * min(n_x / (section.width - inset), n_y / (section.depth - inset))
    defines: [rho_ties]
    examples:
      - given: {n_x: 6, n_y: 4, section.cover: 2 in, section.hoops.size: 0.5 in, Ab: 0.2 in^2, s: 4 in, section.width: 84.5 in, section.depth: 44.5 in}
        expect: {rho_ties: 0.0075}
      - {change: {n_x: 10}, expect: {rho_ties: 0.01}}

  - id: sdc12/3.8.3
    clause: 3.8.3
    family: detailing
    title: {en: Hoop steel outside the plastic hinge, fa: آرماتور عرضی بیرون از ناحیهٔ مفصل پلاستیک}
    about:
      en: At least half the steel in the hinge region. With one hoop size, that is at most twice the spacing.
      fa: دست‌کم نصف آرماتور ناحیهٔ مفصل. اگر قطر میلگرد یکسان باشد، فاصله حداکثر دو برابر می‌شود.
    for_each: bent
    let: {s: section.hoops.spacing, s_out: section.s_outside}
    require: s_out <= 2 * s
    formerly: {section.hoops.spacing_outside_hinge: section.s_outside}
    examples:
      - {given: {s: 5 in, s_out: 8 in}, status: pass}
      - {change: {s_out: 10 in}, status: pass}
      - {change: {s_out: 10.1 in}, status: fail}
