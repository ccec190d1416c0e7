format: 1
rules:
  - id: bhrc170/2-3-1
    clause: 2-3-1
    title: {en: The equivalent static method is used, fa: روش استاتیکی معادل به کار رفته است}
    let:
      static: site.method in ("static", "pendulum")
    defines: [static]
    examples:
      - {given: {site.method: static}, expect: {static: true}}
      - {given: {site.method: modal}, expect: {static: false}}
      - {given: {site.method: pendulum}, expect: {static: true}}

  - id: bhrc170/2-3-3.form
    clause: 2-3-3
    title: {en: A form that needs dynamic analysis, fa: پل از نوعی است که به تحلیل دینامیکی نیاز دارد}
    let:
      special_form: deck.form in ("suspension", "cable_stayed", "bascule", "arch") or bridge.arc_angle > 0
    defines: [special_form]
    examples:
      - {given: {deck.form: girder, bridge.arc_angle: 0 deg}, expect: {special_form: false}}
      - {change: {deck.form: arch}, expect: {special_form: true}}
      - {change: {bridge.arc_angle: 1 deg}, expect: {special_form: true}}
      - {given: {deck.form: suspension, bridge.arc_angle: 0 deg}, expect: {special_form: true}}
      - {given: {deck.form: cable_stayed, bridge.arc_angle: 0 deg}, expect: {special_form: true}}
      - {given: {deck.form: bascule, bridge.arc_angle: 0 deg}, expect: {special_form: true}}

  - id: bhrc170/2-3-2.size
    clause: 2-3-2
    title: {en: Spans under 100 m and piers under 30 m, fa: طول دهانه‌ها کمتر از ۱۰۰ متر و ارتفاع پایه‌ها کمتر از ۳۰ متر است}
    let:
      L: bridge.longest_span
      H: bridge.tallest_pier
      modest_size: L < 100 * m and H < 30 * m
    defines: [modest_size]
    examples:
      - {given: {L: 99.9 m, H: 29.9 m}, expect: {modest_size: true}}
      - {change: {L: 100 m}, expect: {modest_size: false}}
      - {change: {H: 30 m}, expect: {modest_size: false}}

  - id: bhrc170/2-3-2.permitted
    clause: 2-3-2
    title: {en: The static method is permitted, fa: روش استاتیکی مجاز است}
    if: {bridge.regular: true, bridge.special_form: false, bridge.modest_size: true}
    then: {bridge.static_permitted: true, bridge.dynamic_by_kind: false}
    examples:
      - given: {bridge.regular: true, bridge.special_form: false, bridge.modest_size: true}
        expect: {bridge.static_permitted: true, bridge.dynamic_by_kind: false}
      - {change: {bridge.regular: false}, status: not_applicable}

  - id: bhrc170/2-3-2.too-large
    clause: 2-3-2
    title: {en: Too large for the static method, fa: ابعاد پل از حدود کاربرد روش استاتیکی بیشتر است}
    if: {bridge.regular: true, bridge.special_form: false, bridge.modest_size: false}
    then: {bridge.static_permitted: false, bridge.dynamic_by_kind: false}
    examples:
      - given: {bridge.regular: true, bridge.special_form: false, bridge.modest_size: false}
        expect: {bridge.static_permitted: false, bridge.dynamic_by_kind: false}
      - {change: {bridge.modest_size: true}, status: not_applicable}

  - id: bhrc170/2-3-3.irregular
    clause: 2-3-3
    title: {en: An irregular bridge needs dynamic analysis, fa: پل نامنظم به تحلیل دینامیکی نیاز دارد}
    if: {bridge.regular: false}
    then: {bridge.static_permitted: false, bridge.dynamic_by_kind: true}
    examples:
      - {given: {bridge.regular: false}, expect: {bridge.static_permitted: false, bridge.dynamic_by_kind: true}}
      - {given: {bridge.regular: true}, status: not_applicable}

  - id: bhrc170/2-3-3.special
    clause: 2-3-3
    title: {en: A special or curved bridge needs dynamic analysis, fa: پل خاص یا دارای انحنا در پلان به تحلیل دینامیکی نیاز دارد}
    if: {bridge.in_scope: true, bridge.special_form: true}
    then: {bridge.static_permitted: false, bridge.dynamic_by_kind: true}
    examples:
      - given: {bridge.in_scope: true, bridge.special_form: true}
        expect: {bridge.static_permitted: false, bridge.dynamic_by_kind: true}
      - {change: {bridge.special_form: false}, status: not_applicable}

  - id: bhrc170/2-3-2
    clause: 2-3-2
    family: method
    title: {en: Method of analysis for a regular bridge, fa: روش تحلیل پل منظم}
    when: bridge.seismic_design and not bridge.dynamic_by_kind
    require: bridge.static_permitted or not bridge.static
    examples:
      - {given: {bridge.static_permitted: true, bridge.static: true}, status: pass}
      - {change: {bridge.static_permitted: false}, status: fail}
      - {change: {bridge.static_permitted: false, bridge.static: false}, status: pass}
      - {change: {bridge.dynamic_by_kind: true}, status: not_applicable}

  - id: bhrc170/2-3-3
    clause: 2-3-3
    family: method
    title: {en: Method of analysis for an irregular or special bridge, fa: روش تحلیل پل نامنظم یا خاص}
    when: bridge.seismic_design and bridge.dynamic_by_kind
    require: bridge.static_permitted or not bridge.static
    examples:
      - {given: {bridge.static_permitted: false, bridge.static: false}, status: pass}
      - {change: {bridge.static: true}, status: fail}
      - {change: {bridge.dynamic_by_kind: false}, status: not_applicable}

  - id: bhrc170/2-5-2
    clause: 2-5-2
    family: method
    title: {en: Number of modes, fa: تعداد مدهای نوسان}
    about:
      en: Of all the modes that are combined, only those that move in this direction are counted.
      fa: از همهٔ مدهای ترکیب‌شده، تنها آن‌هایی که در این جهت حرکت دارند شمرده می‌شوند.
    for_each: direction
    when: bridge.seismic_design and site.method == "modal"
    let: {modes: direction.mode_count, spans: bridge.span_count}
    require: modes >= 3 * spans
    examples:
      - {given: {site.method: modal, modes: 9, spans: 3}, status: pass}
      - {change: {modes: 10}, status: pass}
      - {change: {modes: 8}, status: fail}
      - {change: {site.method: static}, status: not_applicable}

  - id: bhrc170/2-5-3.srss
    clause: 2-5-3
    title: {en: Combination of the modes, fa: ترکیب اثر مدها}
    about:
      en: The square root of the sum of the squares of each mode's greatest effects. Where this is false, the complete quadratic combination is used.
      fa: جذر مجموع مربعات اثرهای بیشینه در هر مد. در غیر این صورت ترکیب مربعی کامل به کار می‌رود.
    let: {modes_by_srss: "true"}
    defines: [modes_by_srss]
    examples:
      - {given: {}, expect: {modes_by_srss: true}}

  - id: bhrc170/2-3-1.given-dead
    clause: 2-3-1
    family: method
    title:
      en: Given dead load far from the weight
      fa: اختلاف فاحش بار مردهٔ واردشده با وزن پل
    about:
      en: The usual causes are a dead case that is left out or counted twice, a wrong joint or frame, and a wrong unit. If the results are right, an engineer confirms them by answering this item.
      fa: علت معمول، جاافتادن یا دو بار شمردن یک حالت بار مرده، انتخاب گره یا عضو نادرست، یا واحد نادرست است. اگر نتایج درست‌اند، مهندس با پاسخ به این مورد آن‌ها را تأیید می‌کند.
    for_each: bridge
    when: given(bridge.P_given) and (theirs < 0.7 * ours or theirs > 1.5 * ours)
    let: {theirs: bridge.P_given, ours: bridge.P_statics}
    manual: true
    doubts: [theirs]
    examples:
      - {given: {bridge.P_given: 700 kN, ours: 1000 kN}, status: not_applicable}
      - {change: {bridge.P_given: 699 kN}, status: manual}
      - {change: {bridge.P_given: 1500 kN}, status: not_applicable}
      - {change: {bridge.P_given: 1501 kN}, status: manual}

  - id: bhrc170/2-3-1.given-shear
    clause: 2-3-1
    family: method
    title:
      en: Given shear far from the mass times the spectrum
      fa: اختلاف فاحش برش واردشده با حاصل‌ضرب جرم در طیف
    about:
      en: The usual causes are the two directions swapped, local axes taken for global ones, results that are already divided by R, and a wrong scale factor or unit. If the results are right, an engineer confirms them by answering this item.
      fa: علت معمول، جابه‌جا شدن دو امتداد، گرفتن محورهای محلی به جای محورهای کلی، تقسیم‌شدن پیشین نتایج بر R، یا ضریب مقیاس یا واحد نادرست است. اگر نتایج درست‌اند، مهندس با پاسخ به این مورد آن‌ها را تأیید می‌کند.
    for_each: direction
    when: given(direction.V_given) and (theirs < 0.4 * ours or theirs > 8 * ours)
    let: {theirs: direction.V_given, ours: direction.V_statics}
    manual: true
    doubts: [theirs]
    examples:
      - {given: {direction.V_given: 400 kN, ours: 1000 kN}, status: not_applicable}
      - {change: {direction.V_given: 399 kN}, status: manual}
      - {change: {direction.V_given: 8000 kN}, status: not_applicable}
      - {change: {direction.V_given: 8001 kN}, status: manual}

  - id: bhrc170/2-3-1.given-moment
    clause: 2-3-1
    family: method
    title:
      en: Given column moments far below the shear times the height
      fa: کمبود فاحش لنگرهای واردشدهٔ ستون نسبت به حاصل‌ضرب برش در ارتفاع
    about:
      en: The usual causes are frames that are not listed from the base up, an end of the column that is left out, and a wrong unit of moment. If the results are right, an engineer confirms them by answering this item.
      fa: علت معمول، فهرست‌نشدن اعضا از پای ستون به بالا، جاافتادن یک انتهای ستون، یا واحد نادرست لنگر است. اگر نتایج درست‌اند، مهندس با پاسخ به این مورد آن‌ها را تأیید می‌کند.
    for_each: direction
    when: given(direction.M_given) and theirs < 0.8 * ours
    let: {theirs: direction.M_given, ours: direction.M_statics}
    manual: true
    doubts: [theirs]
    examples:
      - {given: {direction.M_given: 800 kN*m, ours: 1000 kN*m}, status: not_applicable}
      - {change: {direction.M_given: 799 kN*m}, status: manual}

  - id: bhrc170/2-3-1.given-displacement
    clause: 2-3-1
    family: method
    title:
      en: Given displacement far from what the period gives
      fa: اختلاف فاحش تغییرمکان واردشده با مقدار نظیر زمان تناوب
    about:
      en: The usual causes are the two directions swapped, a joint with local axes or on the wrong member, and a wrong scale factor or unit. If the results are right, an engineer confirms them by answering this item.
      fa: علت معمول، جابه‌جا شدن دو امتداد، گرهی با محورهای محلی یا روی عضو نادرست، یا ضریب مقیاس یا واحد نادرست است. اگر نتایج درست‌اند، مهندس با پاسخ به این مورد آن‌ها را تأیید می‌کند.
    for_each: direction
    when: given(direction.D_given) and (theirs < 0.4 * ours or theirs > 8 * ours)
    let: {theirs: direction.D_given, ours: direction.D_statics}
    manual: true
    doubts: [theirs]
    examples:
      - {given: {direction.D_given: 400 mm, ours: 1000 mm}, status: not_applicable}
      - {change: {direction.D_given: 399 mm}, status: manual}
      - {change: {direction.D_given: 8000 mm}, status: not_applicable}
      - {change: {direction.D_given: 8001 mm}, status: manual}

  - id: bhrc170/2-3-1.given
    clause: 2-3-1
    family: method
    title:
      en: The engineer's own model
      fa: مدل تحلیلی مهندس طراح
    about:
      en: The engineer confirms that their own model follows the method, the weights and the earthquake of this chapter.
      fa: مهندس تأیید می‌کند که روش تحلیل، وزن‌ها و زلزله در مدل او مطابق این فصل است.
    when: bridge.given_demands
    manual: true
    examples:
      - {given: {bridge.given_demands: true}, status: manual}
      - {given: {bridge.given_demands: false}, status: not_applicable}
