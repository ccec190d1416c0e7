format: 1
rules:
  - id: bhrc170/2-4-2
    clause: 2-4-2
    equation: 2-2
    title: {en: Seismic coefficient, fa: ضریب زلزله}
    for_each: direction
    let:
      A: bridge.A
      B: direction.B
      I: bridge.I
      R: direction.least_R
      C: bridge.C_masonry if given(bridge.masonry) and bridge.masonry else max(A * B * I / R, 0.25 * A)
    defines: [C]
    examples:
      - {given: {A: 0.35, B: 2, I: 1.2, R: 6}, expect: {C: 0.14}}
      - {change: {B: 0.6}, expect: {C: 0.0875}}
      - {change: {B: 1.25}, expect: {C: 0.0875}}

  - id: bhrc170/2-4-2.elastic
    clause: 2-4-2
    title: {en: Seismic coefficient before R and its floor, fa: ضریب زلزله پیش از اعمال R و حد پایین}
    for_each: direction
    let:
      A: bridge.A
      B: direction.B
      I: bridge.I
      C_elastic: A * B * I
    defines: [C_elastic]
    examples:
      - {given: {A: 0.35, B: 0.6, I: 0.8}, expect: {C_elastic: 0.168}}

  - id: bhrc170/2-4-2.base-shear
    clause: 2-4-2
    equation: 2-1
    title: {en: Earthquake force on a length of deck, fa: نیروی زلزلهٔ وارد بر یک قطعهٔ پیوستهٔ عرشه}
    for_each: frame
    let:
      C: frame.C_own
      W: frame.W_own
      CW: C * W
    defines: [CW]
    examples:
      - {given: {C: 0.2, W: 5 MN}, expect: {CW: 1 MN}}

  - id: bhrc170/2-2.total
    clause: 2-2
    title: {en: Total seismic weight, fa: کل وزن مؤثر لرزه‌ای}
    let:
      W_total: bridge.W_dead + bridge.W_live
    defines: [W_total]
    examples:
      - {given: {bridge.W_dead: 10 MN, bridge.W_live: 2 MN}, expect: {W_total: 12 MN}}

  - id: bhrc170/2-4-2.total
    clause: 2-4-2
    equation: 2-1
    title: {en: Earthquake force on the whole weight, fa: نیروی زلزلهٔ وارد بر کل وزن}
    for_each: direction
    let:
      C: direction.C
      W: bridge.W_total
      F_total: C * W
    defines: [F_total]
    examples:
      - {given: {C: 0.2, W: 12 MN}, expect: {F_total: 2.4 MN}}

  - id: bhrc170/2-4-2.share
    clause: 2-4-2
    title: {en: Base shear over C W, fa: نسبت برش پایه به C W}
    for_each: frame
    let:
      V: frame.V_base
      CW: frame.CW
      share: V / CW
    defines: [share]
    examples:
      - {given: {CW: 1 MN, V: 800 kN}, expect: {share: 0.8}}

  - id: bhrc170/2-4-2.missing-force
    clause: 2-4-2
    title:
      en: Less than three quarters of C W reaches the supports of a length of deck. Its parts near stiff supports hardly move in this analysis, so check those supports by hand for the weight beside them
      fa: کمتر از سه‌چهارم نیروی C W از یک قطعهٔ پیوستهٔ عرشه به تکیه‌گاه‌هایش می‌رسد. در این تحلیل بخش‌های نزدیک تکیه‌گاه‌های سخت تقریباً حرکت نمی‌کنند؛ پس آن تکیه‌گاه‌ها را با محاسبهٔ دستی برای وزن مجاورشان کنترل کنید
    about:
      en: A deck that bends in a half sine passes on 81 %, so less than this means that much of its mass hardly moves.
      fa: عرشه‌ای که به شکل نیم‌موج سینوسی خم شود ۸۱ درصد را منتقل می‌کند؛ پس مقدار کمتر یعنی بخش بزرگی از جرم آن تقریباً حرکت نمی‌کند.
    for_each: frame
    when: bridge.seismic_design
    warn: frame.share < 0.75
    examples:
      - {given: {frame.share: 0.75}, status: pass}
      - {given: {frame.share: 0.74}, status: advisory}

  - id: bhrc170/2-4-3
    clause: 2-4-3
    title: {en: Design base acceleration, fa: شتاب مبنای طرح}
    let:
      zone: site.zone
      A: "{1: 0.35, 2: 0.25, 3: 0.20}[zone]"
    defines: [A]
    examples:
      - {given: {zone: 1}, expect: {A: 0.35}}
      - {given: {zone: 2}, expect: {A: 0.25}}
      - {given: {zone: 3}, expect: {A: 0.2}}

  - id: bhrc170/2-4-4.ground
    clause: 2-4-4
    also: [2-4-5]
    title: {en: Corner period of the ground, fa: زمان تناوب مشخصهٔ زمین}
    let:
      ground: bridge.ground
      T0: '{"I": 0.3 * s, "II": 0.4 * s, "III": 0.5 * s, "IV": 0.7 * s}[ground]'
    defines: [T0]
    examples:
      - {given: {ground: I}, expect: {T0: 0.3 s}}
      - {given: {ground: II}, expect: {T0: 0.4 s}}
      - {given: {ground: III}, expect: {T0: 0.5 s}}
      - {given: {ground: IV}, expect: {T0: 0.7 s}}

  - id: bhrc170/2-4-4
    clause: 2-4-4
    equation: 2-3
    title: {en: Response factor, fa: ضریب بازتاب}
    for_each: direction
    let:
      T0: bridge.T0
      T: direction.T
      B: clamp(2 * (T0 / T)**(2 / 3), 0.6, 2)
    defines: [B]
    examples:
      - {given: {T0: 0.4 s, T: 0.8 s}, expect: {B: 1.2599}}
      - {change: {T: 0.4 s}, expect: {B: 2}}
      - {change: {T: 0.1 s}, expect: {B: 2}}
      - {change: {T: 3.2 s}, expect: {B: 0.6}}

  - id: bhrc170/2-4-7
    clause: 2-4-7
    title: {en: Importance factor, fa: ضریب اهمیت}
    let:
      importance: bridge.importance
      I: '{"high": 1.2, "medium": 1.0, "low": 0.8}[importance]'
    defines: [I]
    examples:
      - {given: {importance: high}, expect: {I: 1.2}}
      - {given: {importance: medium}, expect: {I: 1}}
      - {given: {importance: low}, expect: {I: 0.8}}

  - id: bhrc170/2-4-8
    clause: 2-4-8
    title: {en: Behaviour factor of a pier, fa: ضریب رفتار پایه}
    about:
      en: A bent of several columns is a frame only across the bridge, and only if its columns are fixed to the cap. Otherwise it acts as single columns. A column that is 2.5 times as long as it is thick (4 times, in a frame) takes a wall's R in its strong direction.
      fa: پایهٔ چندستونی تنها در امتداد عرضی، و تنها اگر ستون‌ها به سرستون گیردار باشند، قاب است؛ وگرنه مانند تک‌ستون رفتار می‌کند. ستونی که طول مقطعش ۲٫۵ برابر ضخامت آن باشد (در قاب، ۴ برابر)، در امتداد قوی با ضریب رفتار پایهٔ دیواری محاسبه می‌شود.
    for_each: sway
    let:
      R_wall: 4 if direction.along and bent.concrete and section.detailed_as_column else 3
      as_frame: bent.system == "frame" and not direction.along
      elongated: given(sway.breadth) and sway.depth >= (4 if as_frame else 2.5) * sway.breadth
      R: R_wall if bent.system == "wall" else 3 if elongated else 6 if as_frame else 4
      R_joint: R / 2
    defines: [R, R_joint]
    examples:
      - {given: {bent.system: frame, direction.along: false, bent.concrete: true}, expect: {R: 6, R_joint: 3}}
      - {change: {bent.system: single}, expect: {R: 4}}
      - {change: {direction.along: true}, expect: {R: 4}}
      - {change: {bent.system: wall, section.detailed_as_column: true}, expect: {R: 3}}
      - {change: {bent.system: wall, section.detailed_as_column: true, direction.along: true}, expect: {R: 4}}
      - {change: {bent.system: wall, section.detailed_as_column: false, direction.along: true}, expect: {R: 3}}
      - {change: {sway.depth: 3.99 m, sway.breadth: 1 m}, expect: {R: 6}}
      - {change: {sway.depth: 4 m, sway.breadth: 1 m}, expect: {R: 3}}
      - {change: {bent.system: single, sway.depth: 2.49 m, sway.breadth: 1 m}, expect: {R: 4}}
      - {change: {bent.system: single, sway.depth: 2.5 m, sway.breadth: 1 m}, expect: {R: 3}}

  - id: bhrc170/2-5-1
    clause: 2-5-1
    equation: 2-5
    title: {en: Seismic coefficient of a mode, fa: ضریب زلزله در هر مد}
    basis: reading
    about:
      en: The clause states no floor. The floor of 0.25 A from 2-4-2 is applied to each mode, which is the safe side; the other reading has none.
      fa: این بند حد پایینی ندارد. حد پایین بند ۲-۴-۲ در جهت اطمینان برای هر مد اعمال شده است؛ در برداشت دیگر حد پایینی نیست.
    for_each: direction
    let:
      A: bridge.A
      B: direction.B
      I: bridge.I
      R: direction.least_R
      C_mode: bridge.C_masonry if given(bridge.masonry) and bridge.masonry else max(A * B * I / R, 0.25 * A)
    alternative: {C_mode: bridge.C_masonry if given(bridge.masonry) and bridge.masonry else A * B * I / R}
    defines: [C_mode]
    examples:
      - {given: {A: 0.35, B: 2, I: 1.2, R: 6}, expect: {C_mode: 0.14}}
      - {change: {B: 0.6}, expect: {C_mode: 0.0875}}
      - {change: {B: 0.6}, reading: alternative, expect: {C_mode: 0.042}}

  - id: bhrc170/A3
    clause: A3
    also: [2-4-1, 2-4-9]
    title: {en: Period by the single-mode method, fa: زمان تناوب به روش تک‌مدی}
    for_each: frame
    let:
      alpha: frame.alpha
      gamma: frame.gamma
      P0: frame.p0
      T: 2 * pi * sqrt(gamma / (P0 * alpha * g))
    defines: [T]
    examples:
      # A rigid deck of 100 m and 200 kN/m that moves 1 mm under 10 kN/m: T = 2π √(W / K g).
      - {given: {alpha: 0.1 m^2, gamma: 20 N*m^2, P0: 10 kN/m}, expect: {T: 0.28375 s}}

  - id: bhrc170/A3.share
    clause: A3
    title: {en: Participating share of the weight, fa: نسبت مشارکت وزن}
    for_each: frame
    let:
      moving_share: frame.beta**2 / (frame.gamma * frame.W)
    defines: [moving_share]
    examples:
      # A half sine of 1 m under 1 kN/m over 1 m.
      - {given: {frame.beta: 636.62 N*m, frame.gamma: 500 N*m^2, frame.W: 1 kN}, expect: {moving_share: 0.8106}}

  - id: bhrc170/2-4-2.method
    clause: 2-4-2
    title: {en: The form of the static method, fa: نوع روش استاتیکی}
    let:
      single_mode: site.method == "static"
      as_pendulum: site.method == "pendulum"
    defines: [single_mode, as_pendulum]
    examples:
      - {given: {site.method: static}, expect: {single_mode: true, as_pendulum: false}}
      - {given: {site.method: pendulum}, expect: {single_mode: false, as_pendulum: true}}

  - id: bhrc170/2-4-2.masonry
    clause: 2-4-2
    also: [1-2-2]
    title: {en: Coefficient for masonry and plain concrete piers, fa: ضریب زلزلهٔ پایه‌های با مصالح بنایی یا بتن بدون آرماتور}
    basis: reading
    about:
      en: The scan gives the coefficient as A = 0.8. That is read as 0.8 A; the other reading is 0.8 itself. One such pier sets it for the whole bridge.
      fa: متن ضریب را به‌صورت A = 0.8 آورده است که ۰٫۸ برابر A برداشت شده؛ برداشت دیگر خود ۰٫۸ است. یک پایه از این نوع، ضریب کل پل را تعیین می‌کند.
    let:
      A: bridge.A
      C_masonry: 0.8 * A
    alternative: {C_masonry: 0.8}
    defines: [C_masonry]
    examples:
      - {given: {A: 0.35}, expect: {C_masonry: 0.28}}
      - {given: {A: 0.35}, reading: alternative, expect: {C_masonry: 0.8}}

  - id: bhrc170/2-4-2.pendulum
    clause: 2-4-2
    family: method
    part: bridge
    title: {en: Behaviour as an inverted pendulum, fa: رفتار پل به‌صورت آونگ وارونه}
    about:
      en: The engineer confirms that the bridge behaves as an inverted pendulum.
      fa: مهندس تأیید می‌کند که پل مانند آونگ وارونه رفتار می‌کند.
    for_each: frame
    when: bridge.seismic_design and site.method == "pendulum"
    let: {uniformity: frame.uniformity}
    manual: true
    examples:
      - {given: {site.method: pendulum}, status: manual}
      - {given: {site.method: static}, status: not_applicable}

  - id: bhrc170/2-4-6
    clause: 2-4-6
    title: {en: Period of an inverted pendulum, fa: زمان تناوب آونگ وارونه}
    for_each: frame
    let:
      W: frame.W
      K: frame.K
      T_pendulum: 2 * pi * sqrt(W / (K * g))
    defines: [T_pendulum]
    examples:
      - {given: {W: 20 MN, K: 1000 MN/m}, expect: {T_pendulum: 0.28375 s}}

  - id: bhrc170/2-4-8.single-span
    clause: 2-4-8
    title: {en: Behaviour factor of the abutments, fa: ضریب رفتار کوله‌ها}
    basis: reading
    about:
      en: The table has no entry for an abutment, or for a single span. Abutments are taken as walls, which have the lowest R.
      fa: جدول برای کوله و پل تک‌دهانه مقداری ندارد. کوله‌ها پایهٔ دیواری فرض شده‌اند که کمترین R را دارد.
    let: {R_abutment: 3}
    defines: [R_abutment]
    examples:
      - {expect: {R_abutment: 3}}
