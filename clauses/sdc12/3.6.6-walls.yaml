format: 1
rules:
  - id: sdc12/2.2.4.wall
    clause: 2.2.4
    family: ductility
    title: {en: Ductility demand on a wall in its strong direction, fa: تقاضای شکل‌پذیری پایهٔ دیواری در امتداد قوی}
    about:
      en: The wall must stay elastic. In an elastic wall, displacement over yield displacement is moment over plastic moment.
      fa: دیوار باید ارتجاعی بماند. در دیوار ارتجاعی، نسبت تغییرمکان به تغییرمکان تسلیم همان نسبت لنگر به لنگر پلاستیک است.
    for_each: sway
    when: not sway.ductile
    let:
      M: sway.M_elastic
      Mp: sway.Mp
      mu_D: M / Mp
    require: mu_D <= 1
    examples:
      - {given: {M: 90 MN*m, Mp: 100 MN*m}, status: pass}
      - {change: {M: 100 MN*m}, status: pass}
      - {change: {M: 101 MN*m}, status: fail}
      - {change: {sway.ductile: true}, status: not_applicable}

  - id: sdc12/2.3.2.2
    clause: 2.3.2.2
    title: {en: Shear demand on a wall in its strong direction, fa: تقاضای برش در پایهٔ دیواری در امتداد قوی}
    about:
      en: The elastic demand stands unless the file gives the capacity of the foundation, or of a pinned end.
      fa: تقاضای ارتجاعی به کار می‌رود، مگر آنکه ظرفیت شالوده یا اتصال مفصلی در پروندهٔ ورودی داده شده باشد.
    for_each: sway
    let:
      V_e: sway.V_elastic
      V_f: 1.3 * bent.foundation.ultimate_shear if given(bent.foundation.ultimate_shear) else V_e
      V_pin: 1.3 * bent.pin_shear if given(bent.pin_shear) and (bent.base == "pinned" or bent.top == "pinned") else V_e
      Vu: min(V_e, V_f, V_pin)
    defines: [Vu]
    examples:
      - {given: {V_e: 2000 kip, bent.base: fixed, bent.top: fixed}, expect: {Vu: 2000 kip}}
      - {change: {bent.foundation.ultimate_shear: 1000 kip}, expect: {Vu: 1300 kip}}
      - {change: {bent.pin_shear: 1000 kip}, expect: {Vu: 2000 kip}}
      - {change: {bent.pin_shear: 1000 kip, bent.top: pinned}, expect: {Vu: 1300 kip}}
      - {change: {bent.pin_shear: 1000 kip, bent.base: pinned}, expect: {Vu: 1300 kip}}

  - id: sdc12/3.6.6.2
    clause: 3.6.6.2
    family: strength
    equation: "3.26"
    title: {en: Shear of a wall in its strong direction, fa: برش در پایهٔ دیواری در امتداد قوی}
    for_each: sway
    when: not sway.ductile
    let: {Vn: bent.wall_shear_strength, Vu: sway.Vu}
    require: 0.85 * Vn > Vu
    examples:
      - {given: {Vn: 1000 kip, Vu: 849 kip}, status: pass}
      - {change: {Vu: 850 kip}, status: fail}
      - {change: {Vu: 900 kip}, status: fail}

  - id: sdc12/3.6.6.2.stress
    clause: 3.6.6.2
    family: strength
    equation: "3.27"
    title: {en: Shear stress in a wall, fa: تنش برشی در پایهٔ دیواری}
    for_each: sway
    when: not sway.ductile
    let: {Vn: bent.wall_shear_strength, Ag: section.gross_area, fc: concrete.strength}
    require: Vn / (0.8 * Ag) < 8 * sqrt(fc * psi)
    examples:
      - {given: {Vn: 3839 kip, Ag: 10000 in^2, fc: 3600 psi}, status: pass}
      - {change: {Vn: 3840 kip}, status: fail}
      - {change: {Vn: 4000 kip}, status: fail}

  - id: sdc12/3.7.2.wall
    clause: 3.7.2
    family: detailing
    equation: "3.30"
    title: {en: Least longitudinal steel in a wall, fa: حداقل آرماتور طولی پایهٔ دیواری}
    basis: reading
    about:
      en: The translation's "shall not exceed" is read as "not less than".
      fa: عبارت «نباید بیشتر شود» در ترجمه، «نباید کمتر باشد» برداشت شده است.
    for_each: bent
    when: bent.shape == "wall"
    let: {As: section.steel_area, Ag: section.gross_area}
    require: As >= 0.005 * Ag
    formerly: {section.shape: bent.shape}
    examples:
      - {given: {bent.shape: wall, As: 100 in^2, Ag: 10000 in^2}, status: pass}
      - {change: {As: 50 in^2}, status: pass}
      - {change: {As: 49.9 in^2}, status: fail}

  - id: sdc12/3.8.4
    clause: 3.8.4
    family: detailing
    title: {en: Cross ties of a wall, fa: سنجاقی‌های پایهٔ دیواری}
    about:
      en: The engineer confirms that the wall's cross ties meet the Bridge Design Specifications.
      fa: مهندس تأیید می‌کند که سنجاقی‌های دیوار مطابق آیین‌نامهٔ BDS است.
    for_each: bent
    when: bent.shape == "wall"
    manual: true
    rests_on: [section, bridge.materials]
    formerly: {section.shape: bent.shape}
    examples:
      - {given: {bent.shape: wall}, status: manual}
      - {given: {bent.shape: circle}, status: not_applicable}

  - id: sdc12/7.6.6
    clause: 7.6.6
    family: connections
    part: cap
    title: {en: A wall's joint with the deck, fa: اتصال پایهٔ دیواری به عرشه}
    basis: unconfirmed
    for_each: bent
    when: bent.shape == "wall"
    let: {Mo: bent.Mo_greatest, Vo: bent.Vo_greatest}
    manual: true
    formerly: {section.shape: bent.shape}
    examples:
      - {given: {bent.shape: wall}, status: manual}
      - {given: {bent.shape: circle}, status: not_applicable}
