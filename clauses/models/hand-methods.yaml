# The independent check. It puts its own values in place of the symbols that are set to a bare unit here.
format: 1
rules:
  - id: models/hand.bent
    clause: independent check
    title: {en: Stiffness of a bent by beam formulas, fa: سختی پایه از روابط تیر}
    about:
      en: A column is fixed at both ends, or a cantilever under a rigid arm a. Bearings of stiffness kb act in series.
      fa: ستون دوسرگیردار است، یا طره‌ای زیر یک بازوی صلب. تکیه‌گاه‌ها با آن مانند فنرهای سری عمل می‌کنند.
    for_each: sway
    let:
      n: bent.columns
      h: bent.shortest
      EI: N * m**2
      both_fixed: true
      a: 0 * m
      f_bearings: 0 * m / N
      k_columns: n * 12 * EI / h**3 if both_fixed else n * 3 * EI / (h**3 + 3 * h**2 * a + 3 * h * a**2)
      k_hand: k_columns / (1 + k_columns * f_bearings)
    defines: [k_hand]
    examples:
      - {given: {n: 2, h: 7.13 m, EI: 272830 tonf*m^2, both_fixed: false}, expect: {k_hand: 4516.2 tonf/m}}
      - {given: {n: 3, h: 6 m, EI: 1800 MN*m^2}, expect: {k_hand: 300 MN/m}}
      - {change: {f_bearings: 0.01 m/MN}, expect: {k_hand: 75 MN/m}}
      - {change: {both_fixed: false, a: 2 m}, expect: {k_hand: 32.143 MN/m}}

  - id: models/hand.ordinate
    clause: independent check
    title: {en: A bent's share in the half sine, fa: سهم پایه در نیم‌موج سینوسی}
    for_each: bent
    let:
      x: m
      L: bridge.length
      k: N / m
      W: N
      shape: sin(180 * deg * x / L)
      k_sine: k * shape**2
      W_sine: W * shape
      W_sine2: W * shape**2
    defines: [k_sine, W_sine, W_sine2]
    examples:
      - {given: {x: 15 m, L: 90 m, k: 100 MN/m, W: 400 kN}, expect: {k_sine: 25 MN/m, W_sine: 200 kN, W_sine2: 100 kN}}

  - id: models/hand.half-sine
    clause: independent check
    title: {en: The half-sine energy method, fa: روش انرژی با نیم‌موج سینوسی}
    about:
      en: The deck bends in plan as V0 sin(πx/L), and V0 makes the potential energy least under a uniform load p0.
      fa: عرشه در پلان به شکل نیم‌موج سینوسی خم می‌شود و دامنهٔ آن، انرژی پتانسیل را زیر بار یکنواخت کمینه می‌کند.
    let:
      L: bridge.length
      EI: N * m**2
      w: N / m
      k_bents: 0 * N / m
      W_piers: 0 * N
      W_piers2: 0 * N
      p0: tonf / m
      K_deck: pi**4 * EI / (2 * L**3)
      K: K_deck + k_bents
      V0: 2 * p0 * L / (pi * K)
      alpha: 2 * L * V0 / pi
      beta: w * alpha + W_piers * V0
      gamma: (w * L / 2 + W_piers2) * V0**2
      T_sine: 2 * pi * sqrt(gamma / (p0 * g * alpha))
      W_sine: beta / V0
    defines: [K_deck, T_sine, W_sine]
    examples:
      - given: {L: 114.605 m, EI: 1194260000 tonf*m^2, w: 29.9 tonf/m, k_bents: 29433 tonf/m}
        expect: {K_deck: 38642 tonf/m, V0: 1.072 mm, T_sine: 0.3183 s, W_sine: 2181.5 tonf}
      - {change: {W_piers: 100 tonf, W_piers2: 1713.3 tonf}, expect: {T_sine: 0.4501 s, W_sine: 2281.5 tonf}}
      - {given: {L: 100 m, EI: 1000 MN*m^2, w: 30 tonf/m}, expect: {k_bents: 0 N/m, W_piers: 0 N, W_piers2: 0 N, K: 48.7045 kN/m}}

  - id: models/hand.rigid-deck
    clause: independent check
    title: {en: The deck as a rigid body, fa: عرشه به‌صورت جسم صلب}
    let:
      W_deck: N
      W_piers: 0 * N
      k_bents: N / m
      k_abutments: 0 * N / m
      W: W_deck + W_piers
      K: k_bents + k_abutments
      T_rigid: 2 * pi * sqrt(W / (g * K))
    defines: [T_rigid]
    examples:
      - {given: {W_deck: 900 tonf, W_piers: 100 tonf, k_bents: 30 MN/m, k_abutments: 9.4784 MN/m}, expect: {T_rigid: 1 s}}
      - {given: {W_deck: 1000 tonf, k_bents: 39.4784 MN/m}, expect: {T_rigid: 1 s}}
      - {given: {W_deck: 1000 tonf, k_bents: 40 MN/m}, expect: {W_piers: 0 N, k_abutments: 0 N/m}}

  - id: models/hand.response
    clause: independent check
    title: {en: Displacement and column shear by hand, fa: تغییرمکان و برش ستون به روش دستی}
    for_each: bent
    let:
      C: 1
      W: N
      K: N / m
      shape: 1
      k: N / m
      n: 1
      Ve0: C * W / K
      delta_hand: Ve0 * shape
      V_hand: k * delta_hand / n
    defines: [Ve0, V_hand]
    examples:
      - {given: {C: 0.5, W: 20 MN, K: 100 MN/m, shape: 0.8, k: 30 MN/m, n: 3}, expect: {Ve0: 100 mm, delta_hand: 80 mm, V_hand: 800 kN}}
      - {given: {W: 20 MN, K: 100 MN/m, k: 30 MN/m}, expect: {V_hand: 6 MN}}

  - id: models/hand.rigid-spans
    clause: independent check
    title: {en: A mode of rigid lengths of deck on springs, fa: مد نوسان قطعه‌های صلب عرشه روی فنرها}
    takes: {W_eq: N, K_eq: N/m}
    let:
      T_spans: 2 * pi * sqrt(W_eq / (g * K_eq))
    defines: [T_spans]
    examples:
      - {given: {W_eq: 1000 tonf, K_eq: 39.4784 MN/m}, expect: {T_spans: 1 s}}

  - id: models/hand.rigid-spans.response
    clause: independent check
    title: {en: Displacement and shear of a bent by hand, fa: تغییرمکان و برش ستون‌های یک پایه به روش دستی}
    for_each: bent
    takes: {C: "", W_shaken: N, K_eq: N/m, k_pier: N/m, v: "", u: "", c_v: "", c_u: ""}
    let:
      delta_0: C * W_shaken / K_eq
      delta_spans: c_v * v * delta_0
      V_spans: c_u * k_pier * u * delta_0
    defines: [delta_spans, V_spans]
    examples:
      - given: {C: 0.5, W_shaken: 12 MN, K_eq: 100 MN/m, k_pier: 200 MN/m, v: 0.8, u: 0.25, c_v: 1.25, c_u: 1.1}
        expect: {delta_spans: 60 mm, V_spans: 3.3 MN}

  - id: models/hand.limits
    clause: independent check
    title: {en: Limits of the hand methods, fa: حدود کاربرد روش‌های دستی}
    about:
      en: These limits are Pierwise's own. The first two bound the bents' stiffness over the deck's.
      fa: این حدود را خود برنامه تعیین کرده است. دو حد نخست، نسبت سختی پایه‌ها به سختی عرشه را محدود می‌کنند.
    let:
      sine_limit: 4
      rigid_limit: 1
      eccentricity_limit: 0.05
      angle_limit: 20 * deg
      difference_limit: 0.1
    defines: [sine_limit, rigid_limit, eccentricity_limit, angle_limit, difference_limit]
    examples:
      - {expect: {sine_limit: 4, rigid_limit: 1, eccentricity_limit: 5 %, angle_limit: 20 deg, difference_limit: 10 %}}

  - id: models/single-mode
    clause: independent check
    title: {en: Period by AASHTO's single-mode method, fa: زمان تناوب به روش تک‌مدی آشتو}
    let:
      p0: N / m
      alpha: m**2
      gamma: N * m**2
      T_single: 2 * pi * sqrt(gamma / (p0 * g * alpha))
    defines: [T_single]
    examples:
      - {given: {p0: 1 tonf/m, alpha: 0.078212 m^2, gamma: 0.001969 tonf*m^2}, expect: {T_single: 0.3183 s}}

  - id: models/aashto-coefficient
    clause: independent check
    title: {en: AASHTO's elastic seismic coefficient, fa: ضریب ارتجاعی زلزله در آشتو}
    let:
      A: aashto.acceleration / g
      S: aashto.soil_factor
      T: 1 * s
      Cs: min(1.2 * A * S / (T / s)**(2 / 3), 2.5 * A)
    defines: [Cs]
    examples:
      - {given: {aashto.acceleration: 0.4 g, S: 1.2}, expect: {Cs: 0.576}}
      - {change: {T: 8 s}, expect: {Cs: 0.144}}
      - {change: {T: 0.3 s}, expect: {Cs: 1}}
