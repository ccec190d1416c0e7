format: 1
rules:
  - id: sdc12/7.8
    clause: "7.8"
    family: strength
    title: {en: An abutment modelled as fixed, fa: کولهٔ مدل‌شده به‌صورت تکیه‌گاه ثابت}
    basis: unconfirmed
    about:
      en: The engineer confirms that the abutment can hold the deck. The columns' demands rest on it, and the code expects an abutment to give way.
      fa: مهندس تأیید می‌کند که کوله می‌تواند عرشه را ثابت نگه دارد. تقاضای ستون‌ها به آن وابسته است، حال آنکه آیین‌نامه انتظار دارد کوله تسلیم شود.
    for_each: abutment
    when: seat.longitudinal.kind == "fixed" or seat.transverse.kind == "fixed"
    let: {F_along: seat.F_longitudinal, F_across: seat.F_transverse}
    manual: true
    rests_on: [abutment]
    examples:
      - {given: {seat.longitudinal.kind: free, seat.transverse.kind: fixed}, status: manual}
      - {change: {seat.transverse.kind: spring}, status: not_applicable}
      - {given: {seat.longitudinal.kind: fixed, seat.transverse.kind: spring}, status: manual}

  - id: sdc12/7.8.1
    clause: 7.8.1
    title: {en: Stiffness of the backfill, fa: سختی خاک‌ریز پشت کوله}
    basis: unconfirmed
    for_each: abutment
    when: seat.longitudinal.kind == "sdc12"
    let:
      w: abutment.backfill.width
      h: abutment.backfill.height
      gap: abutment.backfill.gap
      K_abut: 20 * kip / inch / ft * w * h / (5.5 * ft)
      P: h * w * 5 * ksf * h / (5.5 * ft)
      delta_eff: gap + P / K_abut
      K_eff: P / delta_eff
      delta: abutment.pushed
      R_A: delta / delta_eff
      K_backfill: K_eff * (1 - 0.9 * clamp((R_A - 2) / 2, 0, 1))
    defines: [K_eff, R_A, K_backfill]
    examples:
      - given: {seat.longitudinal.kind: sdc12, w: 40 ft, h: 5.5 ft, gap: 0.625 in, delta: 3 in}
        expect: {K_abut: 800 kip/in, P: 1100 kip, delta_eff: 2 in, K_eff: 550 kip/in, R_A: 1.5, K_backfill: 550 kip/in}
      - {change: {delta: 6 in}, expect: {K_backfill: 302.5 kip/in}}
      - {change: {delta: 9 in}, expect: {K_backfill: 55 kip/in}}
      - {change: {h: 11 ft}, expect: {K_abut: 1600 kip/in, P: 4400 kip}}

  - id: sdc12/7.8.1.spring
    clause: 7.8.1
    family: strength
    title: {en: Force and movement of an abutment's spring, fa: نیرو و تغییرمکان فنر کوله}
    basis: unconfirmed
    about:
      en: The engineer confirms that what the spring stands for sustains its force and its movement. A typed stiffness works in both senses and never yields, while backfill takes no tension and pads slide or tear. Give the backfill or the pads as the abutment's model, and they are checked instead.
      fa: مهندس تأیید می‌کند که اجزایی که با این فنر مدل شده‌اند نیرو و تغییرمکان آن را تحمل می‌کنند. فنری که مقدار سختی آن وارد شده است در هر دو جهت کار می‌کند و تسلیم نمی‌شود، حال آنکه خاک‌ریز کشش تحمل نمی‌کند و بالشتک می‌لغزد یا پاره می‌شود. اگر خاک‌ریز یا بالشتک‌ها مدل کوله باشند، به‌جای این مورد خود آن‌ها کنترل می‌شوند.
    for_each: abutment
    when: seat.longitudinal.kind == "spring" or seat.transverse.kind == "spring"
    let: {F_along: seat.F_longitudinal, F_across: seat.F_transverse, delta: seat.slip}
    manual: true
    rests_on: [abutment]
    examples:
      - {given: {seat.longitudinal.kind: spring, seat.transverse.kind: sdc12}, status: manual}
      - {change: {seat.longitudinal.kind: sdc12}, status: not_applicable}
      - {change: {seat.longitudinal.kind: free, seat.transverse.kind: spring}, status: manual}

  - id: sdc12/7.8.2.spring
    clause: 7.8.2
    title: {en: Nominal transverse spring of an abutment, fa: فنر عرضی اسمی کوله}
    basis: unconfirmed
    for_each: abutment
    let:
      k_bent: abutment.k_bent
      K_nominal: 0.5 * k_bent
    defines: [K_nominal]
    examples:
      - {given: {k_bent: 100 kip/in}, expect: {K_nominal: 50 kip/in}}

  - id: sdc12/7.8.2
    clause: 7.8.2
    family: method
    title: {en: Transverse stiffness of an abutment above the nominal spring, fa: سختی عرضی کوله، مازاد بر فنر اسمی}
    about:
      en: The engineer confirms that the abutment can sustain more than the nominal transverse spring.
      fa: مهندس تأیید می‌کند که کوله می‌تواند سختی عرضی بیش از فنر اسمی را تأمین کند.
    basis: unconfirmed
    for_each: abutment
    when: seat.transverse.kind not in ("free", "fixed") and bridge.span_count > 1 and k > K_nominal
    let: {k: abutment.k_transverse, K_nominal: abutment.K_nominal}
    manual: true
    examples:
      - {given: {seat.transverse.kind: spring, bridge.span_count: 2, k: 51 kip/in, K_nominal: 50 kip/in}, status: manual}
      - {change: {k: 50 kip/in}, status: not_applicable}
      - {change: {bridge.span_count: 1}, status: not_applicable}
      - {given: {seat.transverse.kind: free}, status: not_applicable}
      - {given: {seat.transverse.kind: fixed}, status: not_applicable}

  - id: sdc12/7.8.3
    clause: 7.8.3
    family: connections
    part: bearings
    title: {en: Seat width at an abutment, fa: عرض نشیمن‌گاه کوله}
    basis: unconfirmed
    for_each: abutment
    when: abutment.built_as == "seat"
    let: {N: seat.length, N_required: seat.N_required}
    require: N >= N_required
    formerly: {abutment.type: abutment.built_as}
    examples:
      - {given: {abutment.built_as: seat, N: 36 in, N_required: 32 in}, status: pass}
      - {change: {N: 32 in}, status: pass}
      - {change: {N: 31.9 in}, status: fail}

  - id: sdc12/7.8.3.least
    clause: 7.8.3
    family: detailing
    part: bearings
    title: {en: Least seat width at an abutment, fa: حداقل عرض نشیمن‌گاه کوله}
    basis: unconfirmed
    for_each: abutment
    when: abutment.built_as == "seat"
    let: {N: seat.length}
    require: N >= 30 * inch
    formerly: {abutment.type: abutment.built_as}
    examples:
      - {given: {abutment.built_as: seat, N: 36 in}, status: pass}
      - {change: {N: 30 in}, status: pass}
      - {change: {N: 29.9 in}, status: fail}

  - id: sdc12/7.8.4
    clause: 7.8.4
    family: connections
    part: bearings
    title: {en: Strength of the shear keys against the piles and the dead load, fa: مقاومت کلیدهای برشی نسبت به ظرفیت برشی شمع‌ها و بار مرده}
    basis: unconfirmed
    for_each: abutment
    when: abutment.built_as == "seat" or given(abutment.shear_key)
    let: {F: abutment.shear_key, V_piles: abutment.pile_shear_strength, P_dl: seat.R_dl}
    require: F <= min(0.75 * V_piles, 0.3 * P_dl)
    formerly: {abutment.type: abutment.built_as}
    examples:
      - {given: {abutment.built_as: seat, F: 300 kip, V_piles: 400 kip, P_dl: 2000 kip}, status: pass}
      - {change: {F: 301 kip}, status: fail}
      - {change: {V_piles: 900 kip}, status: pass}
      - {change: {V_piles: 900 kip, P_dl: 1000 kip}, status: pass}
      - {change: {V_piles: 900 kip, P_dl: 999 kip}, status: fail}
