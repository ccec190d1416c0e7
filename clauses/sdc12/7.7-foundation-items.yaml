# The topics of 7.7 whose text is not at hand. Each is answered for each bent, under the forces that its steps show.
format: 1
rules:
  - id: sdc12/7.7.1.spread
    clause: "7.7"
    family: foundations
    part: foundation
    title: {en: Bearing and overturning of a spread footing, fa: ظرفیت باربری و واژگونی پی سطحی}
    about:
      en: The engineer confirms that the soil under the spread footing resists bearing and overturning.
      fa: مهندس تأیید می‌کند که خاک زیر پی سطحی تنش فشاری و لنگر واژگونی را تحمل می‌کند.
    basis: unconfirmed
    for_each: bent
    when: bent.shaft == "none" and bent.system != "wall" and not given(bent.foundation.piles.rows_longitudinal) and not (bent.piled or bent.foundation_drawn)
    let: &forces {Mo: bent.Mo_greatest, Vo: bent.Vo_greatest, P_dl: bent.dead_load}
    manual: true
    rests_on: &foundation [bent.foundation, bent.base, section, bridge.materials]
    examples:
      - {given: {bent.shaft: none, bent.system: frame}, status: manual}
      - {change: {bent.foundation.piles.rows_longitudinal: 3}, status: not_applicable}
      - {change: {bent.system: wall}, status: not_applicable}

  - id: sdc12/7.7.1.2
    clause: 7.7.1.2.1
    family: foundations
    part: piles
    also: [7.7.1.2.2, 7.7.1.2.3]
    title: {en: Lateral load on piles in soil that is not competent, fa: بار جانبی شمع‌ها در خاک خارج از ردهٔ مناسب}
    about:
      en: The engineer confirms that the piles and the passive soil resist the lateral load.
      fa: مهندس تأیید می‌کند که شمع‌ها و فشار مقاوم خاک، بار جانبی را تحمل می‌کنند.
    basis: unconfirmed
    for_each: bent
    when: (given(bent.foundation.piles.rows_longitudinal) or bent.piled) and bridge.soil_class != "competent"
    let: *forces
    manual: true
    rests_on: *foundation
    examples:
      - {given: {bent.foundation.piles.rows_longitudinal: 3, bridge.soil_class: marginal}, status: manual}
      - {change: {bridge.soil_class: competent}, status: not_applicable}

  - id: sdc12/7.7.1.3
    clause: 7.7.1.3
    family: foundations
    part: foundation
    also: [7.7.1.5]
    title: {en: Rigidity and effective width of a footing, fa: صلبیت و عرض مؤثر پی}
    basis: unconfirmed
    about:
      en: The engineer confirms that the footing is rigid, and that its strength counts only its effective width. A drawn footing that reaches no more than 2.2 depths from a column is rigid by every edition that is recalled.
      fa: مهندس تأیید می‌کند که پی صلب است و مقاومت آن تنها با عرض مؤثر حساب شده است. پی ترسیم‌شده‌ای که بیش از ۲٫۲ برابر ضخامتش از ستون بیرون نزند، طبق همهٔ ویرایش‌هایی که ضابطهٔ آن‌ها از حافظه نقل شده است صلب است.
    for_each: bent
    when: bent.shaft == "none" and bent.system != "wall" and not (bent.foundation_drawn and bent.footing_reach <= 2.2 * bent.foundation.depth)
    let: *forces
    manual: true
    rests_on: *foundation
    examples:
      - {given: {bent.shaft: none, bent.system: frame}, status: manual}
      - {change: {bent.system: wall}, status: not_applicable}
      - {change: {bent.foundation_drawn: true, bent.footing_reach: 11 ft, bent.foundation.depth: 5 ft}, status: not_applicable}
      - {change: {bent.foundation_drawn: true, bent.footing_reach: 11.1 ft, bent.foundation.depth: 5 ft}, status: manual}

  - id: sdc12/7.7.1.4
    clause: 7.7.1.4
    family: foundations
    part: foundation
    title: {en: Shear in the joint of column and footing, fa: برش اتصال ستون به پی}
    basis: unconfirmed
    for_each: bent
    when: bent.shaft == "none" and bent.system != "wall" and bent.base == "fixed" and not bent.foundation_drawn
    let: *forces
    manual: true
    rests_on: *foundation
    examples:
      - {given: {bent.shaft: none, bent.system: frame, bent.base: fixed}, status: manual}
      - {change: {bent.system: wall}, status: not_applicable}
      - {change: {bent.base: pinned}, status: not_applicable}

  - id: sdc12/7.7.1.6
    clause: 7.7.1.6
    family: foundations
    part: foundation
    title: {en: Footing on piles of large capacity, fa: پی روی شمع‌های با ظرفیت زیاد}
    about:
      en: The engineer confirms that the footing allows for piles of large capacity.
      fa: مهندس تأیید می‌کند که اثر شمع‌های با ظرفیت زیاد در طراحی پی منظور شده است.
    basis: unconfirmed
    for_each: bent
    when: (given(bent.foundation.piles.rows_longitudinal) or bent.piled) and not bent.foundation_drawn
    let: *forces
    manual: true
    rests_on: *foundation
    examples:
      - {given: {bent.foundation.piles.rows_longitudinal: 3}, status: manual}

  - id: sdc12/7.7.2
    clause: 7.7.2
    family: foundations
    part: foundation
    also: [7.7.2.1]
    title: {en: The foundation of a wall, fa: شالودهٔ پایهٔ دیواری}
    basis: unconfirmed
    for_each: bent
    when: bent.system == "wall"
    let: *forces
    manual: true
    rests_on: *foundation
    examples:
      - {given: {bent.system: wall}, status: manual}
      - {given: {bent.system: frame}, status: not_applicable}

  - id: sdc12/7.7.3.1
    clause: 7.7.3.1
    family: foundations
    part: piles
    title: {en: Shear in a Type I shaft below the ground, fa: برش شمع‌ستون نوع یک در زیر سطح زمین}
    basis: unconfirmed
    for_each: bent
    when: bent.shaft == "I"
    let: *forces
    manual: true
    rests_on: *foundation
    examples:
      - {given: {bent.shaft: I}, status: manual}
      - {given: {bent.shaft: II}, status: not_applicable}

  - id: sdc12/7.7.3.3
    clause: 7.7.3.3
    family: detailing
    part: piles
    also: [7.7.3.5]
    title: {en: Diameter of the shafts, fa: قطر شمع‌ستون‌ها}
    basis: unconfirmed
    for_each: bent
    when: bent.shaft != "none"
    let: *forces
    manual: true
    rests_on: [bent.foundation, bridge.sections]
    examples:
      - {given: {bent.shaft: II}, status: manual}
      - {given: {bent.shaft: none}, status: not_applicable}

  - id: sdc12/7.7.3.4
    clause: 7.7.3.4
    family: foundations
    part: piles
    title: {en: Length of the shafts, fa: طول شمع‌ستون‌ها}
    about:
      en: The engineer confirms that the shafts are long enough to be stable.
      fa: مهندس تأیید می‌کند که طول شمع‌ستون‌ها برای پایداری کافی است.
    basis: unconfirmed
    for_each: bent
    when: bent.shaft != "none"
    let: *forces
    manual: true
    rests_on: [bent.foundation, bridge.sections, bridge.site]
    examples:
      - {given: {bent.shaft: II}, status: manual}
      - {given: {bent.shaft: none}, status: not_applicable}

  - id: sdc12/7.7.4
    clause: 7.7.4
    family: foundations
    part: piles
    title: {en: Pile extensions, fa: شمع‌های امتدادیافته به‌صورت ستون}
    about:
      en: The engineer confirms that columns that run on as piles meet the provisions for pile extensions.
      fa: مهندس تأیید می‌کند که در ستون‌هایی که به‌صورت شمع ادامه می‌یابند، ضوابط شمع‌های امتدادیافته رعایت شده است.
    basis: unconfirmed
    for_each: bent
    when: bent.shaft == "I" and bent.columns > 1
    let: *forces
    manual: true
    rests_on: *foundation
    examples:
      - {given: {bent.shaft: I, bent.columns: 2}, status: manual}
      - {change: {bent.columns: 1}, status: not_applicable}
