# Each model of backfill gives its force F at a displacement delta of the deck, and the secant stiffness F / delta.
# Left alone, delta is the displacement at which the soil reaches its limit. The analysis puts in its own.
format: 1
rules:
  - id: models/backfill
    clause: abutments
    title: {en: Displacement at which backfill reaches its limit, fa: تغییرمکان نظیر مقاومت نهایی خاک‌ریز}
    for_each: abutment
    let:
      soil: abutment.backfill.soil
      granular: soil != "clay"
      Fw: '{"dense_sand": 0.01, "medium_sand": 0.02, "loose_sand": 0.04, "clay": 0.05}[soil]'
    defines: [granular, Fw]
    examples:
      - {given: {soil: dense_sand}, expect: {granular: true, Fw: 0.01}}
      - {given: {soil: medium_sand}, expect: {Fw: 0.02}}
      - {given: {soil: loose_sand}, expect: {Fw: 0.04}}
      - {given: {soil: clay}, expect: {granular: false, Fw: 0.05}}

  - id: models/caltrans2013
    clause: abutments
    title: {en: Backfill after Caltrans (2013), fa: مدل خاک‌ریز به روش کالترنس (۲۰۱۳)}
    about:
      en: The limit is reached at a share of the height that depends on the soil. The other reading reaches it at the initial stiffness of 28.7 or 14.35 kN/mm per metre.
      fa: خاک‌ریز در تغییرمکانی برابر کسری از ارتفاع، که به نوع خاک بستگی دارد، به مقاومت نهایی می‌رسد. در برداشت دیگر، این تغییرمکان از سختی اولیهٔ ۲۸٫۷ یا ۱۴٫۳۵ کیلونیوتن بر میلی‌متر در هر متر به دست می‌آید.
    for_each: abutment
    let:
      w: abutment.backfill.width
      h: abutment.backfill.height
      gap: abutment.backfill.gap
      Fw: abutment.Fw
      P: h * w * 239 * kPa * h / (1.7 * m)
      delta_max: Fw * h
      delta: delta_max + gap
      F: P * min(delta / (delta_max + gap), 1)
      K_caltrans2013: F / delta
    alternative:
      delta_max: P / ((28.7 if abutment.granular else 14.35) * kN / mm / m * w * h / (1.7 * m))
    defines: [K_caltrans2013]
    examples:
      - {given: {w: 12.1 m, h: 7.33 m, gap: 0 m, Fw: 0.01}, expect: {P: 91396 kN, K_caltrans2013: 1246880 kN/m}}
      - {change: {Fw: 0.02}, expect: {K_caltrans2013: 623440 kN/m}}
      - {change: {gap: 73.3 mm}, expect: {K_caltrans2013: 623440 kN/m}}
      - {change: {delta: 1 m}, expect: {F: 91396 kN}}
      - {change: {abutment.granular: true}, reading: alternative, expect: {K_caltrans2013: 1497350 kN/m}}
      - {change: {abutment.granular: false}, reading: alternative, expect: {K_caltrans2013: 748670 kN/m}}

  - id: models/caltrans2013.range
    clause: abutments
    title:
      en: The Caltrans backfill formula rests on tests of a wall 1.7 m high, and this one is over 2.5 m
      fa: رابطهٔ خاک‌ریز کالترنس بر آزمایش دیواری به ارتفاع ۱٫۷ متر استوار است و این دیوار بلندتر از ۲٫۵ متر است
    for_each: abutment
    warn: seat.longitudinal.kind in ("caltrans2013", "sdc12") and abutment.backfill.height > 2.5 * m
    examples:
      - {given: {seat.longitudinal.kind: caltrans2013, abutment.backfill.height: 2.51 m}, status: advisory}
      - {change: {abutment.backfill.height: 2.5 m}, status: pass}
      - {given: {seat.longitudinal.kind: sdc12, abutment.backfill.height: 3 m}, status: advisory}

  - id: models/sdc20
    clause: abutments
    equation: 6.3.1.2
    title: {en: Backfill after Caltrans SDC 2.0, fa: مدل خاک‌ریز به روش ویرایش ۲.۰ ضوابط لرزه‌ای کالترنس}
    for_each: abutment
    let:
      w: abutment.backfill.width
      h: abutment.backfill.height
      gap: abutment.backfill.gap
      R_skew: exp(-abs(abutment.skew) / (45 * deg))
      K_abut: w / ft * (5.5 * h / ft + 20) * R_skew * kip / inch
      P: 5.5 * w / ft * (h / ft)**2.5 / (1 + 2.37 * h / ft) * R_skew * kip
      delta: P / K_abut + gap
      F: clamp(K_abut * (delta - gap), 0, P)
      K_sdc20: F / delta
    defines: [K_sdc20]
    examples:
      # 50 × (5.5 × 4 + 20) = 2100 kip/in, and 5.5 × 50 × 32 / 10.48 = 839.69 kip.
      - given: {w: 50 ft, h: 4 ft, gap: 2 in, abutment.skew: 0 deg}
        expect: {K_abut: 2100 kip/in, P: 839.69 kip, F: 839.69 kip, K_sdc20: 349.89 kip/in}
      - {change: {abutment.skew: -45 deg}, expect: {K_abut: 772.55 kip/in, P: 308.91 kip}}
      - {change: {delta: 2.2 in}, expect: {F: 420 kip}}
      - {change: {delta: 1 in}, expect: {F: 0 kip}}

  - id: models/sdc20.range
    clause: abutments
    title:
      en: The backfill of SDC 2.0 holds for walls from 2 to 10 ft high, and a skew under 66°
      fa: مدل خاک‌ریز ویرایش ۲.۰ برای دیوارهای ۲ تا ۱۰ فوتی و زاویهٔ تورب کمتر از ۶۶ درجه معتبر است
    for_each: abutment
    warn: seat.longitudinal.kind == "sdc20" and not (2 * ft <= abutment.backfill.height <= 10 * ft and abs(abutment.skew) < 66 * deg)
    examples:
      - {given: {seat.longitudinal.kind: sdc20, abutment.backfill.height: 2 ft, abutment.skew: 65 deg}, status: pass}
      - {change: {abutment.backfill.height: 1.9 ft}, status: advisory}
      - {change: {abutment.backfill.height: 10 ft}, status: pass}
      - {change: {abutment.backfill.height: 10.5 ft}, status: advisory}
      - {change: {abutment.skew: -66 deg}, status: advisory}
      - {change: {abutment.skew: 66 deg, seat.longitudinal.kind: aashto}, status: pass}

  - id: models/shamsabadi
    clause: abutments
    title: {en: "Backfill after Shamsabadi (2007), scaled by height", fa: مدل خاک‌ریز به روش شمس‌آبادی (۲۰۰۷)، با اثر ارتفاع}
    for_each: abutment
    let:
      w: abutment.backfill.width
      h: abutment.backfill.height
      gap: abutment.backfill.gap
      granular: abutment.granular
      a: (410.6 if granular else 249.1) * kN / cm / m
      b: (1.867 if granular else 0.8405) / cm
      n: 1.56 if granular else 1.05
      y_max: (0.05 if granular else 0.1) * h
      delta: y_max + gap
      y: clamp(delta - gap, 0, y_max)
      f: a * y / (h / m + b * y) * (h / m)**n
      F: f * w
      K_shamsabadi: F / delta
    defines: [K_shamsabadi]
    examples:
      - {given: {w: 12.1 m, h: 7.33 m, gap: 0 m, granular: true}, expect: {f: 4442.6 kN/m, K_shamsabadi: 146673 kN/m}}
      - {change: {granular: false}, expect: {f: 2144.7 kN/m, K_shamsabadi: 35404 kN/m}}
      - {change: {gap: 50 mm}, expect: {f: 4442.6 kN/m, delta: 416.5 mm}}
      - {change: {gap: 50 mm, delta: 40 mm}, expect: {F: 0 kN}}

  - id: models/shamsabadi_k50
    clause: abutments
    title: {en: "Backfill after Shamsabadi (2007), from its mean stiffness", fa: مدل خاک‌ریز به روش شمس‌آبادی (۲۰۰۷)، از سختی میانگین}
    for_each: abutment
    let:
      w: abutment.backfill.width
      h: abutment.backfill.height
      gap: abutment.backfill.gap
      granular: abutment.granular
      K50: (290 if granular else 145) * kN / cm / m
      f_ult: 265 * kPa * h
      y_max: (0.05 if granular else 0.1) * h
      C: 2 * K50 - f_ult / y_max
      D: 2 * (K50 / f_ult - 1 / y_max)
      delta: y_max + gap
      y: clamp(delta - gap, 0, y_max)
      F: w * C * y / (1 + D * y)
      K_shamsabadi_k50: F / delta
    defines: [K_shamsabadi_k50]
    examples:
      - given: {w: 10 m, h: 1.67 m, gap: 0 m, granular: true}
        expect: {C: 527 kN/cm/m, D: 1.071 1/cm, F: 4425.5 kN, K_shamsabadi_k50: 53000 kN/m}
      - {change: {granular: false}, expect: {C: 263.5 kN/cm/m, D: 0.5355 1/cm}}
      - {change: {gap: 50 mm, delta: 40 mm}, expect: {F: 0 kN}}

  - id: models/shamsabadi.range
    clause: abutments
    title:
      en: Shamsabadi's curves were fitted to walls from 1 to 2.5 m high
      fa: منحنی‌های شمس‌آبادی برای دیوارهایی به ارتفاع ۱ تا ۲٫۵ متر برازش شده‌اند
    for_each: abutment
    warn: seat.longitudinal.kind in ("shamsabadi", "shamsabadi_k50") and not 1 * m <= abutment.backfill.height <= 2.5 * m
    examples:
      - {given: {seat.longitudinal.kind: shamsabadi, abutment.backfill.height: 2.51 m}, status: advisory}
      - {change: {abutment.backfill.height: 2.5 m}, status: pass}
      - {change: {abutment.backfill.height: 1 m}, status: pass}
      - {change: {abutment.backfill.height: 0.99 m}, status: advisory}
      - {given: {seat.longitudinal.kind: shamsabadi_k50, abutment.backfill.height: 3 m}, status: advisory}

  - id: models/coulomb
    clause: abutments
    title: {en: Coulomb's coefficients of earth pressure, fa: ضرایب فشار خاک به روش کولمب}
    for_each: abutment
    when: phi + delta + beta - theta < 90 * deg
    let:
      phi: abutment.backfill.friction_angle
      delta: abutment.backfill.wall_friction
      beta: abutment.backfill.slope
      theta: abutment.backfill.batter
      r_a: sqrt(sin(delta + phi) * sin(phi - beta) / (cos(delta + theta) * cos(beta - theta)))
      r_p: sqrt(sin(delta + phi) * sin(phi + beta) / (cos(delta - theta) * cos(beta - theta)))
      Ka: cos(phi - theta)**2 / (cos(theta)**2 * cos(delta + theta) * (1 + r_a)**2)
      Kp: cos(phi + theta)**2 / (cos(theta)**2 * cos(delta - theta) * (1 - r_p)**2)
    defines: [Ka, Kp]
    examples:
      - {given: {phi: 30 deg, delta: 0 deg, beta: 0 deg, theta: 0 deg}, expect: {Ka: 0.33333, Kp: 3}}
      - {change: {phi: 34 deg, delta: 17 deg}, expect: {Ka: 0.2564, Kp: 6.767}}
      - {change: {beta: 31 deg}, status: undetermined}
      - {change: {phi: 45 deg, delta: 45 deg}, status: not_applicable}
      - {given: {phi: 30 deg, delta: 15 deg, beta: 0 deg, theta: 10 deg}, expect: {Ka: 0.3784, Kp: 3.8021}}

  - id: models/mononobe-okabe
    clause: abutments
    title: {en: Mononobe and Okabe's coefficients of earth pressure, fa: ضرایب فشار خاک به روش مونونوبه–اوکابه}
    for_each: abutment
    when: phi + delta + beta - theta < 90 * deg
    let:
      phi: abutment.backfill.friction_angle
      delta: abutment.backfill.wall_friction
      beta: abutment.backfill.slope
      theta: abutment.backfill.batter
      kh: abutment.backfill.kh
      kv: abutment.backfill.kv
      psi: atan(kh / (1 - kv))
      r_a: sqrt(sin(delta + phi) * sin(phi - beta - psi) / (cos(delta + theta + psi) * cos(beta - theta)))
      r_p: sqrt(sin(delta + phi) * sin(phi + beta - psi) / (cos(delta - theta + psi) * cos(beta - theta)))
      Kae: cos(phi - theta - psi)**2 / (cos(psi) * cos(theta)**2 * cos(delta + theta + psi) * (1 + r_a)**2)
      Kpe: cos(phi + theta - psi)**2 / (cos(psi) * cos(theta)**2 * cos(delta - theta + psi) * (1 - r_p)**2)
    defines: [Kae, Kpe]
    examples:
      - {given: {phi: 30 deg, delta: 0 deg, beta: 0 deg, theta: 0 deg, kh: 0, kv: 0}, expect: {Kae: 0.33333, Kpe: 3}}
      - {change: {phi: 34 deg, delta: 17 deg, kh: 0.15, kv: 0.075}, expect: {Kae: 0.3623}}
      - {change: {kh: 0.6}, status: undetermined}
      - {change: {phi: 45 deg, delta: 45 deg}, status: not_applicable}
      - {given: {phi: 30 deg, delta: 15 deg, beta: 0 deg, theta: 10 deg, kh: 0.2, kv: 0}, expect: {Kae: 0.5416, Kpe: 3.2367}}

  - id: models/passive.range
    clause: abutments
    title:
      en: A plane wedge overstates passive pressure when the wall's friction is over half the soil's
      fa: اگر زاویهٔ اصطکاک دیوار از نصف زاویهٔ اصطکاک خاک بیشتر باشد، فرض سطح گسیختگی مسطح فشار مقاوم را دست‌بالا برآورد می‌کند
    for_each: abutment
    warn: seat.longitudinal.kind in ("aashto", "douglas_davis", "wall") and abutment.backfill.wall_friction > abutment.backfill.friction_angle / 2
    examples:
      - given: {seat.longitudinal.kind: aashto, abutment.backfill.wall_friction: 17.1 deg, abutment.backfill.friction_angle: 34 deg}
        status: advisory
      - {change: {abutment.backfill.wall_friction: 17 deg}, status: pass}
      - {given: {seat.longitudinal.kind: wall, abutment.backfill.wall_friction: 20 deg, abutment.backfill.friction_angle: 34 deg}, status: advisory}
      - {change: {seat.longitudinal.kind: douglas_davis}, status: advisory}

  - id: models/aashto
    clause: abutments
    title: {en: Backfill after AASHTO (2007), fa: مدل خاک‌ریز به روش آشتو (۲۰۰۷)}
    for_each: abutment
    let:
      w: abutment.backfill.width
      h: abutment.backfill.height
      gap: abutment.backfill.gap
      gamma: abutment.backfill.unit_weight
      Kp: abutment.Kp
      Fw: abutment.Fw
      Pp: 0.5 * Kp * gamma * h**2 * w
      delta: Fw * h + gap
      F: Pp * min(delta / (Fw * h + gap), 1)
      K_aashto: F / delta
    defines: [Pp, K_aashto]
    examples:
      - {given: {w: 10 m, h: 2 m, gap: 0 m, gamma: 20 kN/m^3, Kp: 5, Fw: 0.02}, expect: {Pp: 2000 kN, K_aashto: 50000 kN/m}}
      - {change: {gap: 10 mm}, expect: {K_aashto: 40000 kN/m}}
      - {change: {delta: 100 mm}, expect: {K_aashto: 20000 kN/m}}

  - id: models/douglas-davis.elastic
    clause: abutments
    title: {en: Elastic stiffness of backfill after Douglas and Davis, fa: سختی ارتجاعی خاک‌ریز به روش داگلاس و دیویس}
    about:
      en: The mean displacement of the corners of an upright rectangle at the surface of an elastic half-space, from Mindlin's solution.
      fa: میانگین تغییرمکان گوشه‌های مستطیلی قائم در سطح نیم‌فضای ارتجاعی، از حل میندلین.
    for_each: abutment
    let:
      w: abutment.backfill.width
      h: abutment.backfill.height
      E: abutment.backfill.modulus
      nu: abutment.nu
      k: 2 * h / w
      r1: sqrt(1 + k**2)
      r2: sqrt(4 + k**2)
      F1: k * ln((2 + r2) / k) + 2 * ln((k + r2) / 2)
      F2: 2 * ln(2 * (k + r1) / (k + r2)) + k * ln((2 + r2) / k) - k * (r2 - r1)
      F5: k * ln((2 + r2) / k) + ln((k + r2) / 2) - k * (r2 - k) / 4
      F3: 2 * k * ln((1 + r1) / k) + ln(k + r1) - k * (r1 - k) - F5
      I_top: (3 - 4 * nu) * F1 + F1 + 4 * (1 - 2 * nu) * (1 - nu) * F5
      I_bottom: (3 - 4 * nu) * F1 + F2 + 4 * (1 - 2 * nu) * (1 - nu) * F3
      K_max: 16 * pi * E * h * (1 - nu) / ((1 + nu) * (I_top + I_bottom) / 2)
    defines: [K_max]
    examples:
      # By numerical integration of Mindlin's solution.
      - {given: {w: 12.1 m, h: 7.33 m, E: 714 ksf, nu: 0.3}, expect: {K_max: 817.01 MN/m}}
      - {given: {w: 2 m, h: 1 m, E: 10 MPa, nu: 0.3}, expect: {F5: 1.6158}}

  - id: models/soil-poisson
    clause: abutments
    title: {en: Poisson's ratio of the backfill, fa: ضریب پواسون خاک‌ریز}
    for_each: abutment
    let:
      phi: abutment.backfill.friction_angle
      nu: abutment.backfill.poisson if given(abutment.backfill.poisson) else (1 - sin(phi)) / (2 - sin(phi))
    defines: [nu]
    examples:
      - {given: {phi: 30 deg}, expect: {nu: 0.33333}}
      - {change: {abutment.backfill.poisson: 0.2}, expect: {nu: 0.2}}

  - id: models/douglas_davis
    clause: abutments
    title: {en: Elastic backfill up to its passive resistance, fa: مدل ارتجاعی خاک‌ریز تا حد رانش مقاوم}
    for_each: abutment
    let:
      K_max: abutment.K_max
      Pp: abutment.Pp
      gap: abutment.backfill.gap
      delta: Pp / K_max + gap
      F: clamp(K_max * (delta - gap), 0, Pp)
      K_douglas_davis: F / delta
    defines: [K_douglas_davis]
    examples:
      - {given: {K_max: 200 MN/m, Pp: 2 MN, gap: 30 mm}, expect: {K_douglas_davis: 50 MN/m}}
      - {change: {delta: 35 mm}, expect: {F: 1 MN}}
      - {change: {delta: 20 mm}, expect: {F: 0 MN}}

  - id: models/wall.pressures
    clause: abutments
    title: {en: Thrust on an abutment wall and its height after Seed and Whitman, fa: رانش وارد بر دیوار کوله و محل اثر آن به روش سید و ویتمن}
    for_each: abutment
    let:
      w: abutment.backfill.width
      H: abutment.wall.height
      gamma: abutment.backfill.unit_weight
      kv: abutment.backfill.kv
      Ka: abutment.Ka
      Kae: abutment.Kae
      Kpe: abutment.Kpe
      Pa: 0.5 * Ka * gamma * H**2 * w
      Pae: 0.5 * Kae * gamma * H**2 * (1 - kv) * w
      Ppe: 0.5 * Kpe * gamma * H**2 * (1 - kv) * w
      h_thrust: (Pa * H / 3 + (Pae - Pa) * 0.6 * H) / Pae
    defines: [Pa, Pae, Ppe, h_thrust]
    examples:
      - given: {w: 12.1 m, H: 7.33 m, gamma: 17.3 kN/m^3, kv: 0.075, Ka: 0.256, Kae: 0.362, Kpe: 3.62}
        expect: {Pa: 1439.6 kN, Pae: 1883 kN, Ppe: 18830 kN, h_thrust: 2.9036 m}

  - id: models/wall
    clause: abutments
    title: {en: The abutment as a cantilever wall, fa: کوله به‌صورت دیوار طره‌ای}
    about:
      en: Its stiffness is the active thrust over the deflection that this gives its top. The static part is a triangle, and the rest a trapezoid centred at 0.6 H. The passive thrust is the limit.
      fa: سختی آن، نسبت رانش فعال به تغییرمکان رأس دیوار زیر همان رانش است. بخش استاتیکی مثلثی است و باقی آن ذوزنقه‌ای با مرکز در ۰٫۶ ارتفاع. حد نیرو، رانش مقاوم است.
    for_each: abutment
    let:
      w: abutment.backfill.width
      H: abutment.wall.height
      t: abutment.wall.thickness
      E: bridge.Ec_specified
      gap: abutment.backfill.gap
      Pa: abutment.Pa
      Pae: abutment.Pae
      Ppe: abutment.Ppe
      h_thrust: abutment.h_thrust
      EI: E * w * t**3 / 12
      # A pressure that is linear in height bends a cantilever by its resultant and that resultant's height alone.
      y_top: Pae * H**2 * (0.35 * h_thrust - 0.05 * H) / EI
      K_top: Pae / y_top
      delta: Ppe / K_top + gap
      F: clamp(K_top * (delta - gap), 0, Ppe)
      K_wall: F / delta
    defines: [K_wall]
    examples:
      # A triangle gives P H³ / 15 EI, and a uniform pressure P H³ / 8 EI.
      - given: {w: 12 m, H: 6 m, t: 1 m, E: 27 GPa, gap: 0 m, Pae: 1500 kN, Ppe: 15 MN, h_thrust: 2 m}
        expect: {y_top: 0.8 mm, K_wall: 1875 MN/m}
      - {change: {h_thrust: 3 m}, expect: {y_top: 1.5 mm}}
      - {change: {t: 0.5 m}, expect: {y_top: 6.4 mm}}
      - {change: {gap: 12 mm}, expect: {K_wall: 750 MN/m}}
      - {change: {gap: 12 mm, delta: 10 mm}, expect: {F: 0 kN}}

  - id: models/maroney_chai
    clause: abutments
    title: {en: Transverse stiffness after Maroney and Chai, fa: سختی عرضی به روش مارونی و چای}
    about:
      en: It scales the secant stiffness of the longitudinal model at that model's limit.
      fa: سختی سکانتی مدل طولی در مقاومت نهایی آن، در دو ضریب ضرب می‌شود.
    for_each: abutment
    let:
      K_l: >-
        {"caltrans2013": abutment.K_caltrans2013, "shamsabadi": abutment.K_shamsabadi, "shamsabadi_k50": abutment.K_shamsabadi_k50,
        "aashto": abutment.K_aashto, "douglas_davis": abutment.K_douglas_davis, "wall": abutment.K_wall, "sdc20": abutment.K_sdc20}[seat.longitudinal.kind]
      K_maroney_chai: K_l * (2 / 3) * (4 / 3)
    defines: [K_maroney_chai]
    examples:
      - {given: {K_l: 1246877 kN/m}, expect: {K_maroney_chai: 1108335 kN/m}}
      - {given: {seat.longitudinal.kind: caltrans2013, abutment.K_caltrans2013: 90 MN/m}, expect: {K_maroney_chai: 80 MN/m}}
      - {given: {seat.longitudinal.kind: shamsabadi, abutment.K_shamsabadi: 90 MN/m}, expect: {K_maroney_chai: 80 MN/m}}
      - {given: {seat.longitudinal.kind: sdc20, abutment.K_sdc20: 90 MN/m}, expect: {K_maroney_chai: 80 MN/m}}
      - {given: {seat.longitudinal.kind: shamsabadi_k50, abutment.K_shamsabadi_k50: 90 MN/m}, expect: {K_maroney_chai: 80 MN/m}}
      - {given: {seat.longitudinal.kind: aashto, abutment.K_aashto: 90 MN/m}, expect: {K_maroney_chai: 80 MN/m}}
      - {given: {seat.longitudinal.kind: douglas_davis, abutment.K_douglas_davis: 90 MN/m}, expect: {K_maroney_chai: 80 MN/m}}
      - {given: {seat.longitudinal.kind: wall, abutment.K_wall: 90 MN/m}, expect: {K_maroney_chai: 80 MN/m}}

  - id: models/wilson_poulos
    clause: abutments
    title: {en: Vertical stiffness after Wilson and Poulos, fa: سختی قائم به روش ویلسون و پولوس}
    for_each: abutment
    let:
      L: max(abutment.backfill.width, abutment.backfill.length)
      B: min(abutment.backfill.width, abutment.backfill.length)
      E: abutment.backfill.modulus
      nu: abutment.nu
      r: L / B
      I: 0.8 + 0.9 * (min(r, 5) - 1) / 4 + 0.3 * (clamp(r, 5, 10) - 5) / 5 + 0.4 * max(r - 10, 0) / 10
      K_wilson_poulos: E * L / ((1 - nu**2) * I)
    defines: [K_wilson_poulos]
    examples:
      - given: {abutment.backfill.width: 10 m, abutment.backfill.length: 10 m, E: 48 MPa, nu: 0.2}
        expect: {I: 0.8, K_wilson_poulos: 625 MN/m}
      - {change: {abutment.backfill.length: 2 m}, expect: {I: 1.7}}
      - {change: {abutment.backfill.length: 1 m}, expect: {I: 2}}
      - {change: {abutment.backfill.length: 0.5 m}, expect: {I: 2.4}}

  - id: models/wilson_poulos.range
    clause: abutments
    title:
      en: The table of shape factors ends at sides in the ratio of 20
      fa: جدول ضریب شکل به نسبت اضلاع ۲۰ ختم می‌شود
    for_each: abutment
    warn: abutment.vertical.kind == "wilson_poulos" and abutment.backfill.width > 20 * abutment.backfill.length
    examples:
      - {given: {abutment.vertical.kind: wilson_poulos, abutment.backfill.width: 20.1 m, abutment.backfill.length: 1 m}, status: advisory}
      - {change: {abutment.backfill.width: 20 m}, status: pass}

  - id: models/soil-modulus.range
    clause: abutments
    title:
      en: Compacted fill has a modulus from about 5 to 300 MPa
      fa: مدول ارتجاعی خاک‌ریز متراکم حدود ۵ تا ۳۰۰ مگاپاسکال است
    for_each: abutment
    warn: not 5 * MPa <= abutment.backfill.modulus <= 300 * MPa
    examples:
      - {given: {abutment.backfill.modulus: 301 MPa}, status: advisory}
      - {given: {abutment.backfill.modulus: 300 MPa}, status: pass}
      - {given: {abutment.backfill.modulus: 5 MPa}, status: pass}
      - {given: {abutment.backfill.modulus: 4.9 MPa}, status: advisory}

  - id: models/pad-vertical
    clause: bearings
    title: {en: Vertical stiffness of a line of elastomeric pads, fa: سختی قائم یک ردیف بالشتک الاستومری}
    for_each: seat
    let:
      n: seat.pads.count
      E: seat.pads.modulus
      a: seat.pads.length
      b: seat.pads.width
      t: seat.pads.thickness
      pad_vertical: n * E * a * b / t
    defines: [pad_vertical]
    examples:
      - {given: {n: 1, E: 25267.13 tonf/m^2, a: 0.3 m, b: 0.2 m, t: 52 mm}, expect: {pad_vertical: 29154.38 tonf/m}}

  - id: models/pad.range
    clause: bearings
    title:
      en: Bearing rubber has a shear modulus near 1 MPa, from about 0.3 to 2 MPa
      fa: مدول برشی لاستیک تکیه‌گاه نزدیک ۱ مگاپاسکال و حدود ۰٫۳ تا ۲ مگاپاسکال است
    for_each: seat
    warn: not 0.3 * MPa <= seat.pads.shear_modulus <= 2 * MPa
    examples:
      - {given: {seat.pads.shear_modulus: 2.01 MPa}, status: advisory}
      - {given: {seat.pads.shear_modulus: 2 MPa}, status: pass}
      - {given: {seat.pads.shear_modulus: 0.3 MPa}, status: pass}
      - {given: {seat.pads.shear_modulus: 0.29 MPa}, status: advisory}
