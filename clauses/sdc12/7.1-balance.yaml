format: 1
rules:
  - id: sdc12/7.1.1.frame
    clause: 7.1.1
    equation: 7.1a
    title: {en: Balanced stiffness of any two bents in a frame, fa: توازن سختی هر دو پایهٔ یک قاب}
    basis: reading
    about: &bents
      en: The translation says "spans"; its symbols are defined for bents.
      fa: ترجمه «دهانه» می‌گوید، اما نمادهای آن برای پایه‌ها تعریف شده‌اند.
    strength: should
    for_each: frame
    when: frame.bent_count > 1
    let: {k_i: frame.k_soft, k_j: frame.k_stiff}
    require: k_i / k_j >= 0.5
    examples:
      - {given: {k_i: 60 MN/m, k_j: 100 MN/m}, status: pass}
      - {change: {k_i: 50 MN/m}, status: pass}
      - {change: {k_i: 49 MN/m}, status: advisory}
      - {change: {frame.bent_count: 1}, status: not_applicable}

  - id: sdc12/7.1.1.adjacent
    clause: 7.1.1
    equation: 7.2a
    title: {en: Balanced stiffness of adjacent bents, fa: توازن سختی پایه‌های مجاور}
    basis: reading
    about: *bents
    strength: should
    for_each: pair
    let: {k_i: pair.k_soft, k_j: pair.k_stiff}
    require: k_i / k_j >= 0.75
    examples:
      - {given: {k_i: 80 MN/m, k_j: 100 MN/m}, status: pass}
      - {change: {k_i: 75 MN/m}, status: pass}
      - {change: {k_i: 74 MN/m}, status: advisory}
