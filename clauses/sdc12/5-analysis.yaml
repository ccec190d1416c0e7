format: 1
rules:
  - id: sdc12/5.1.1
    clause: 5.1.1
    also: [5.2.3, "5.5", 6.2.3.2]
    title: {en: Methods of analysis, fa: روش‌های تحلیل}
    informative: true
    about:
      en: Demands come from elastic analysis. Capacities come from pushovers of whole bents and frames, with their foundation springs, so the single-column model of 5.5 is never used.
      fa: تقاضاها از تحلیل ارتجاعی و ظرفیت‌ها از تحلیل بارافزون کل پایه‌ها و قاب‌ها با فنرهای شالوده به دست می‌آیند؛ پس مدل تک‌ستونی بند ۵٫۵ به کار نمی‌رود.

  - id: sdc12/5.2.1
    clause: 5.2.1
    family: method
    title: {en: Dynamic against static displacement, fa: تغییرمکان تحلیل دینامیکی در مقایسه با تحلیل استاتیکی}
    basis: reading
    about:
      en: The code allows static analysis where a dynamic one would change little, and gives no figure. Both are run, and 10 % is taken as little.
      fa: آیین‌نامه تحلیل استاتیکی را وقتی مجاز می‌داند که تحلیل دینامیکی تغییر چندانی ایجاد نکند و عددی نمی‌دهد. هر دو انجام می‌شود و حد ۱۰٪ به کار می‌رود.
    for_each: sway
    when: site.method == "esa" and (not bridge.given_demands or bridge.model_in_use)
    let: {delta_EDA: sway.delta_EDA, delta_ESA: sway.delta_ESA}
    require: delta_EDA <= 1.1 * delta_ESA
    examples:
      - {given: {site.method: esa, delta_EDA: 10 in, delta_ESA: 10 in}, status: pass}
      - {change: {delta_EDA: 11 in}, status: pass}
      - {change: {delta_EDA: 11.1 in}, status: fail}
      - {change: {site.method: eda}, status: not_applicable}

  - id: sdc12/5.2.2
    clause: 5.2.2
    family: method
    title: {en: Mass in the modes combined, fa: نسبت مشارکت جرمی مدهای ترکیب‌شده}
    for_each: direction
    let: {share: direction.mass_share}
    require: share >= 0.9
    examples:
      - {given: {share: 1}, status: pass}
      - {given: {share: 0.9}, status: pass}
      - {given: {share: 0.89}, status: fail}

  - id: sdc12/5.2.2.cqc
    clause: 5.2.2
    title: {en: Combination of the modes, fa: ترکیب اثر مدها}
    about:
      en: The modes are combined by the complete quadratic combination, and not by the square root of the sum of squares.
      fa: نتایج مدها با روش ترکیب کامل مربعی ترکیب می‌شوند، نه با جذر مجموع مربعات.
    let: {modes_by_srss: "false"}
    defines: [modes_by_srss]
    examples:
      - {given: {}, expect: {modes_by_srss: false}}

  - id: sdc12/5.2.2.mesh
    clause: 5.2.2
    family: method
    title: {en: "Elements in each span, and in each column", fa: تعداد المان‌های هر دهانه و هر ستون}
    about:
      en: Dead loads and the pushover of frames come from the spine model even where every demand is given.
      fa: حتی اگر همهٔ تقاضاها داده شده باشد، بار مرده و تحلیل بارافزون قاب‌ها از مدل میله‌ای می‌آید.
    when: not bridge.given_demands or deck.form in ("girder", "slab")
    require: modelling.span_elements >= 4 and modelling.column_elements >= 3
    examples:
      - {given: {modelling.span_elements: 4, modelling.column_elements: 3}, status: pass}
      - {change: {modelling.span_elements: 3}, status: fail}
      - {change: {modelling.column_elements: 2}, status: fail}
      - {change: {bridge.given_demands: true, deck.form: girder}, status: pass}
      - {change: {bridge.given_demands: true, deck.form: slab}, status: pass}
      - {change: {bridge.given_demands: true, deck.form: arch}, status: not_applicable}

  - id: sdc12/5.3
    clause: "5.3"
    family: method
    title: {en: Out-of-phase movement of frames in a long bridge, fa: حرکت ناهم‌فاز قاب‌ها در پل طویل}
    about:
      en: The tension and compression models hold the whole bridge. Past five frames, the code asks for overlapping models.
      fa: مدل‌های کششی و فشاری کل پل را در بر دارند. برای بیش از پنج قاب، آیین‌نامه مدل‌های هم‌پوشان می‌خواهد.
    when: bridge.frame_count > 5
    manual: true
    examples:
      - {given: {bridge.frame_count: 6}, status: manual}
      - {given: {bridge.frame_count: 5}, status: not_applicable}

  - id: sdc12/5.4
    clause: "5.4"
    also: [5.4.1]
    title: {en: Frames are also analysed standing alone, fa: قاب‌ها به‌صورت مجزا نیز تحلیل می‌شوند}
    basis: reading
    about:
      en: Where the deck has joints, the demand is the largest from the tension, compression and stand-alone models. In the other reading a bridge of one frame stands alone too, without its abutments where 5.4.2 says so.
      fa: اگر عرشه درز داشته باشد، تقاضا بیشترین مقدارِ مدل‌های کششی، فشاری و قاب مجزاست. در برداشت دیگر، پل تک‌قاب نیز به‌صورت مجزا تحلیل می‌شود، و در موارد بند ۵٫۴٫۲ بدون اثر کوله‌ها.
    let:
      jointed: bridge.frame_count > 1
      frames_alone: jointed
      stand_alone: frames_alone or site.method == "esa"
    alternative: {frames_alone: true}
    defines: [jointed, frames_alone, stand_alone]
    examples:
      - {given: {bridge.frame_count: 1, site.method: eda}, expect: {jointed: false, stand_alone: false}}
      - {change: {bridge.frame_count: 2}, expect: {jointed: true, stand_alone: true}}
      - {change: {site.method: esa}, expect: {stand_alone: true}}
      - {change: {site.method: eda}, reading: alternative, expect: {frames_alone: true, stand_alone: true}}

  - id: sdc12/5.4.2
    clause: 5.4.2
    title: {en: A frame alone gets no help from its abutment, fa: در تحلیل قاب مجزا، اثر کوله منظور نمی‌شود}
    let:
      abutments_ignored: bridge.frame_count > 2 or bridge.length > 300 * ft or bridge.arc_angle > 0
    defines: [abutments_ignored]
    examples:
      - {given: {bridge.frame_count: 2, bridge.length: 300 ft, bridge.arc_angle: 0 deg}, expect: {abutments_ignored: false}}
      - {change: {bridge.frame_count: 3}, expect: {abutments_ignored: true}}
      - {change: {bridge.length: 301 ft}, expect: {abutments_ignored: true}}
      - {change: {bridge.arc_angle: 1 deg}, expect: {abutments_ignored: true}}

  - id: sdc12/5.6.1.1
    clause: 5.6.1.1
    also: [3.2.1, 3.2.2, 3.3.1]
    equation: "5.1"
    title: {en: Moment-curvature and effective stiffness of columns, fa: لنگر–انحنا و سختی مؤثر ستون‌ها}
    informative: true
    basis: reading
    about:
      en: The translation leaves out the idealisation. The elastic line runs through first bar yield, and Mp leaves equal areas beyond it.
      fa: ترجمه روش ایده‌آل‌سازی را نیاورده است. خط ارتجاعی از نخستین تسلیم میلگرد می‌گذرد و لنگر پلاستیک از برابری مساحت‌ها پس از آن به دست می‌آید.

  - id: sdc12/5.6.1.2
    clause: 5.6.1.2
    family: method
    part: deck
    also: [5.6.1.3]
    title: {en: Effective stiffness of the deck, fa: سختی مؤثر عرشه}
    strength: should
    when: given(deck.effective_share)
    let: {share: deck.effective_share}
    require: share == 1 if deck.material == "prestressed_concrete" else 0.5 <= share <= 0.75
    examples:
      - {given: {deck.effective_share: 0.5, deck.material: reinforced_concrete}, status: pass}
      - {change: {deck.effective_share: 0.49}, status: advisory}
      - {change: {deck.effective_share: 0.75}, status: pass}
      - {change: {deck.effective_share: 0.76}, status: advisory}
      - {change: {deck.material: prestressed_concrete}, status: advisory}
      - {change: {deck.material: prestressed_concrete, deck.effective_share: 1}, status: pass}

  - id: sdc12/5.6.2
    clause: 5.6.2
    equation: "5.2"
    title: {en: Effective share of a column's torsional stiffness, fa: ضریب سختی پیچشی مؤثر ستون}
    let: {torsion_factor: 0.2}
    defines: [torsion_factor]
    examples:
      - {expect: {torsion_factor: 20 %}}

  - id: sdc12/5.6.1.beams
    clause: 5.6.1.2
    title: {en: Effective share of the gross stiffness of a cap or wall, fa: ضریب سختی مؤثر سرستون یا دیوار}
    basis: reading
    about:
      en: The clause gives reinforced box girders from a half to three quarters. The lower value is used for these members, in torsion too.
      fa: این بند برای تیر صندوقه‌ای بتن‌آرمه یک‌دوم تا سه‌چهارم را می‌دهد. برای این اعضا، در پیچش نیز، مقدار کمتر به کار می‌رود.
    let: {beam_share: 0.5}
    defines: [beam_share]
    examples:
      - {expect: {beam_share: 50 %}}

  - id: sdc12/5.7
    clause: "5.7"
    title: {en: Effective properties under other loads, fa: مشخصات مؤثر زیر بارهای دیگر}
    informative: true
    about:
      en: It concerns temperature and shortening, which are no part of a seismic check.
      fa: این بند دربارهٔ دما و کوتاه‌شدگی عرشه است که جزو کنترل لرزه‌ای نیست.

  - id: sdc12/5.1.1.given-dead
    clause: 5.1.1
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

  - id: sdc12/5.1.1.given-shear
    clause: 5.1.1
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

  - id: sdc12/5.1.1.given-moment
    clause: 5.1.1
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

  - id: sdc12/5.1.1.given-displacement
    clause: 5.1.1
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

  - id: sdc12/5.1.1.given
    clause: 5.1.1
    family: method
    title:
      en: The engineer's own model
      fa: مدل تحلیلی مهندس طراح
    about:
      en: The engineer confirms that their own model meets this chapter in its effective sections and its spectrum, and includes every model that is required.
      fa: مهندس تأیید می‌کند که مقاطع مؤثر و طیف در تحلیل او مطابق این فصل است و همهٔ مدل‌های لازم تحلیل شده‌اند.
    when: bridge.given_demands
    manual: true
    examples:
      - {given: {bridge.given_demands: true}, status: manual}
      - {given: {bridge.given_demands: false}, status: not_applicable}
