format: 1
rules:
  - id: models/isolators
    clause: bearings
    title: {en: Bilinear law of a line of isolators, fa: رفتار دوخطی یک ردیف جداگر}
    about:
      en: A pendulum's strength and stiffness follow from the dead load on the line. Where the file gives no yield displacement, lead-rubber is ten times as stiff before it yields, and a pendulum slides at 0.5 mm.
      fa: مقاومت و سختی جداگر آونگی از بار مردهٔ آن ردیف به دست می‌آید. اگر تغییرمکان تسلیم داده نشود، سختی جداگر لاستیکی‌سربی پیش از تسلیم ده برابر است و جداگر آونگی در ۰٫۵ میلی‌متر می‌لغزد.
    for_each: seat
    when: seat.on_isolators
    let:
      pendulum: seat.longitudinal.kind == "friction_pendulum" or seat.transverse.kind == "friction_pendulum"
      Q_isolators: seat.isolators.friction * seat.W_isolated if pendulum else seat.isolators.count * seat.isolators.strength
      K_yielded: seat.W_isolated / seat.isolators.radius if pendulum else seat.isolators.count * seat.isolators.stiffness
      D_yield: seat.isolators.yield_displacement if given(seat.isolators.yield_displacement) else 0.5 * mm if pendulum else Q_isolators / (9 * K_yielded)
    defines: [Q_isolators, K_yielded, D_yield]
    examples:
      - given: {seat.on_isolators: true, seat.longitudinal.kind: lead_rubber, seat.transverse.kind: fixed, seat.isolators.count: 4, seat.isolators.strength: 90 kN, seat.isolators.stiffness: 1 MN/m}
        expect: {Q_isolators: 360 kN, K_yielded: 4 MN/m, D_yield: 10 mm}
      - {change: {seat.isolators.yield_displacement: 15 mm}, expect: {D_yield: 15 mm}}
      - given: {seat.on_isolators: true, seat.longitudinal.kind: friction_pendulum, seat.transverse.kind: fixed, seat.W_isolated: 5 MN, seat.isolators.friction: 0.06, seat.isolators.radius: 2 m}
        expect: {Q_isolators: 300 kN, K_yielded: 2.5 MN/m, D_yield: 0.5 mm}
      - {change: {seat.longitudinal.kind: fixed, seat.transverse.kind: friction_pendulum}, expect: {Q_isolators: 300 kN}}

  - id: models/isolators.effective
    clause: bearings
    title: {en: Effective stiffness of a line of isolators, fa: سختی مؤثر یک ردیف جداگر}
    about:
      en: The secant at their displacement under the elastic spectrum. No credit is taken for their damping.
      fa: سختی وتری در تغییرمکان جداگرها زیر طیف ارتجاعی است. میرایی آن‌ها منظور نمی‌شود.
    for_each: seat
    takes: {D: m}
    let:
      Q_isolators: seat.Q_isolators
      K_yielded: seat.K_yielded
      D_yield: seat.D_yield
      K_effective: K_yielded + Q_isolators / max(D, D_yield)
    defines: [K_effective]
    examples:
      - {given: {Q_isolators: 360 kN, K_yielded: 4 MN/m, D_yield: 10 mm, D: 120 mm}, expect: {K_effective: 7 MN/m}}
      - {change: {D: 5 mm}, expect: {K_effective: 40 MN/m}}

  - id: models/pads.sliding
    clause: bearings
    title: {en: Friction and greatest shear of pads in a response history, fa: اصطکاک و بیشترین برش بالشتک‌ها در تحلیل تاریخچهٔ زمانی}
    about:
      en: The figures are those of Caltrans SDC 1.2, 7.5.1.
      fa: اعداد از بند ۷.۵.۱ ضوابط لرزه‌ای کالترنس، ویرایش ۱.۲، است.
    for_each: seat
    let:
      mu_pads: 0.40 if seat.pads.surface == "concrete" else 0.35
      pad_reach: 1.5 * seat.pads.thickness
    defines: [mu_pads, pad_reach]
    examples:
      - {given: {seat.pads.surface: concrete, seat.pads.thickness: 60 mm}, expect: {mu_pads: 0.4, pad_reach: 90 mm}}
      - {change: {seat.pads.surface: steel}, expect: {mu_pads: 0.35}}

  - id: models/keys.stiffness
    clause: bearings
    title: {en: Stiffness of shear keys in a response history, fa: سختی کلیدهای برشی در تحلیل تاریخچهٔ زمانی}
    basis: unconfirmed
    for_each: seat
    takes: {F: N}
    let: {K_keys: F / (5 * mm)}
    defines: [K_keys]
    examples:
      - {given: {F: 1 MN}, expect: {K_keys: 200 MN/m}}

  - id: models/gazetas
    clause: footings
    title: {en: Springs of a footing after Gazetas (1991), fa: فنرهای شالوده به روش گازتاس (۱۹۹۱)}
    about:
      en: A rigid rectangle on the surface of a uniform half-space, with no gain from embedment. L and B are half its longer and its shorter side.
      fa: مستطیل صلب بر سطح نیم‌فضای همگن، بدون اثر عمق مدفون. L و B نصف ضلع بزرگ‌تر و کوچک‌تر آن‌اند.
    for_each: bent
    when: given(bent.foundation.soil.shear_wave_velocity)
    let:
      V_s: bent.foundation.soil.shear_wave_velocity
      gamma: bent.foundation.soil.unit_weight
      nu: bent.foundation.soil.poisson
      l: bent.foundation.length
      w: bent.foundation.width
      G: gamma / g * V_s**2
      L: max(l, w) / 2
      B: min(l, w) / 2
      chi: B / L
      lengthwise: l >= w
      K_soil_vertical: 2 * G * L / (1 - nu) * (0.73 + 1.54 * chi**0.75)
      K_short: 2 * G * L / (2 - nu) * (2 + 2.5 * chi**0.85)
      K_long: K_short - 0.2 * G * L * (1 - chi) / (0.75 - nu)
      K_roll: G / (1 - nu) * (4 * L * B**3 / 3)**0.75 * chi**-0.25 * (2.4 + 0.5 * chi) / rad
      K_pitch: 3 * G / (1 - nu) * (4 * B * L**3 / 3)**0.75 * chi**-0.15 / rad
      K_soil_longitudinal: K_long if lengthwise else K_short
      K_soil_transverse: K_short if lengthwise else K_long
      K_soil_rocking_longitudinal: K_pitch if lengthwise else K_roll
      K_soil_rocking_transverse: K_roll if lengthwise else K_pitch
    defines: [K_soil_vertical, K_soil_longitudinal, K_soil_transverse, K_soil_rocking_longitudinal, K_soil_rocking_transverse]
    examples:
      - given: {bent.foundation.soil.shear_wave_velocity: 200 m/s, gamma: 19.6133 kN/m^3, nu: 0.3, l: 4 m, w: 10 m}
        expect: {K_soil_vertical: 1719.5 MN/m, K_soil_longitudinal: 1481.1 MN/m, K_soil_transverse: 1374.4 MN/m, K_soil_rocking_longitudinal: 7373.9 MN*m/rad, K_soil_rocking_transverse: 30688 MN*m/rad}
      - change: {l: 10 m, w: 4 m}
        expect: {K_soil_vertical: 1719.5 MN/m, K_soil_longitudinal: 1374.4 MN/m, K_soil_transverse: 1481.1 MN/m, K_soil_rocking_longitudinal: 30688 MN*m/rad, K_soil_rocking_transverse: 7373.9 MN*m/rad}
      - change: {l: 5 m, w: 5 m}
        expect: {K_soil_vertical: 1297.1 MN/m, K_soil_longitudinal: 1058.8 MN/m, K_soil_transverse: 1058.8 MN/m, K_soil_rocking_longitudinal: 6647.2 MN*m/rad, K_soil_rocking_transverse: 6425.6 MN*m/rad}

  - id: models/gazetas.dashpots
    clause: footings
    title: {en: Dashpots of a footing after Gazetas (1991), fa: میراگرهای شالوده به روش گازتاس (۱۹۹۱)}
    about:
      en: Waves carry energy away from the area of the footing. Rocking radiates next to none at a bridge's periods, and is given none.
      fa: موج‌ها انرژی را از سطح شالوده دور می‌کنند. حرکت گهواره‌ای در زمان‌های تناوب پل تقریباً تابشی ندارد و میرایی آن صفر گرفته می‌شود.
    for_each: bent
    when: given(bent.foundation.soil.shear_wave_velocity)
    let:
      V_s: bent.foundation.soil.shear_wave_velocity
      gamma: bent.foundation.soil.unit_weight
      nu: bent.foundation.soil.poisson
      C_soil_sliding: gamma / g * V_s * bent.foundation.length * bent.foundation.width
      C_soil_vertical: 3.4 / (pi * (1 - nu)) * C_soil_sliding
    defines: [C_soil_sliding, C_soil_vertical]
    examples:
      - given: {bent.foundation.soil.shear_wave_velocity: 200 m/s, gamma: 19.6133 kN/m^3, nu: 0.3, bent.foundation.length: 4 m, bent.foundation.width: 5 m}
        expect: {C_soil_sliding: 8 MN*s/m, C_soil_vertical: 12.369 MN*s/m}

  - id: models/gazetas.range
    clause: footings
    title:
      en: Soil under a spread footing has a shear-wave velocity from about 80 to 1500 m/s
      fa: سرعت موج برشی خاک زیر شالودهٔ سطحی حدود ۸۰ تا ۱۵۰۰ متر بر ثانیه است
    for_each: bent
    warn: not 80 * m / s <= bent.foundation.soil.shear_wave_velocity <= 1500 * m / s
    examples:
      - {given: {bent.foundation.soil.shear_wave_velocity: 80 m/s}, status: pass}
      - {given: {bent.foundation.soil.shear_wave_velocity: 79 m/s}, status: advisory}
      - {given: {bent.foundation.soil.shear_wave_velocity: 1500 m/s}, status: pass}
      - {given: {bent.foundation.soil.shear_wave_velocity: 1510 m/s}, status: advisory}
