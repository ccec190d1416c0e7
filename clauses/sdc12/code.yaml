short: SDC 1.2
title:
  en: Caltrans Seismic Design Criteria, version 1.2
  fa: ضوابط طراحی لرزه‌ای کالترنس، ویرایش ۱٫۲
chapters:
  "1": {en: Scope, fa: دامنهٔ کاربرد}
  "2": {en: Demands, fa: تقاضاها}
  "3": {en: Capacities, fa: ظرفیت‌ها}
  "4": {en: Demand against capacity, fa: تقاضا در برابر ظرفیت}
  "5": {en: Analysis, fa: تحلیل}
  "6": {en: Site and foundations, fa: ساختگاه و پی}
  "7": {en: Design, fa: طراحی}
  "8": {en: Detailing, fa: جزئیات لرزه‌ای}
conventions:
  - en: A 3D spine of beams, in which walls also deform in shear. Columns have expected materials, Ieff at dead load and 0.2 J; the deck is as given.
    fa: مدل میله‌ای سه‌بعدی که در آن دیوارها تغییرشکل برشی نیز دارند. ستون‌ها مصالح مورد انتظار، ممان اینرسی مؤثر زیر بار مرده و ۰٫۲ ثابت پیچشی را دارند؛ عرشه همان است که داده شده.
  - en: In dynamic analysis all modes are combined by CQC, with those under 0.05 s added as one where that gives more. Backfill resists at one end at a time.
    fa: در تحلیل دینامیکی همهٔ مدها با CQC ترکیب می‌شوند، و اگر جمع جبری مدهای کوتاه‌تر از ۰٫۰۵ ثانیه بیشتر باشد، همان ملاک است. خاک‌ریز هر بار تنها در یک انتها مقاومت می‌کند.
  - en: Each bent is pushed alone, from its dead load, with its cap flexible where its size is known. Each frame is also pushed along the bridge, made straight and square, with its own deck.
    fa: هر پایه جداگانه و از حالت بار مرده رانده می‌شود و سرستون آن، اگر ابعادش معلوم باشد، انعطاف‌پذیر است. هر قاب نیز، مستقیم و قائم‌شده و با عرشهٔ خودش، در امتداد طولی رانده می‌شود.
  - en: A drop cap of known size is a flexible beam, which the deck does not stiffen. Its bearings take equal shares of each force, and the deck is free to turn on them in plan.
    fa: سرستونی که ابعادش معلوم است تیری انعطاف‌پذیر است و عرشه به سختی آن نمی‌افزاید. تکیه‌گاه‌های روی آن از هر نیرو سهم برابر می‌گیرند و عرشه روی آن‌ها در پلان آزادانه می‌چرخد.
scope: [sdc12/1.1, sdc12/1.1.concrete, sdc12/1.1.bearings, sdc12/1.1.soil, sdc12/1.2, sdc12/1.2.piers, sdc12/6.2.2.poor, sdc12/7.2.3, sdc12/7.4.5]
section_study: true
compared: [T, delta_D, V_elastic, pushed, K_secant]
tables:
  - title: {en: Periods, fa: زمان‌های تناوب}
    for_each: direction
    facts: [direction.T]
  - title: {en: Frames standing alone, fa: قاب‌های مجزا}
    for_each: frame
    where: bridge.stand_alone
    facts: [frame.W, frame.K, frame.T]
  - title: {en: Backfill, fa: خاک‌ریز پشت کوله}
    for_each: abutment
    facts: [abutment.pushed, abutment.K_secant, abutment.F_backfill, abutment.R_A, abutment.K_backfill]
  - title: {en: Displacement demands by model, fa: تقاضای تغییرمکان در هر مدل}
    for_each: sway
    where: bridge.stand_alone
    facts: [sway.delta_tension, sway.delta_compression, sway.delta_ESA]
  - title: {en: "Sections at dead load, in sway along the bridge", fa: مقاطع زیر بار مرده، در حرکت طولی}
    for_each: bent
    facts: [bent.dead_load, section.eps_cu, bent.Mp, bent.phi_Y, bent.phi_u, bent.I_eff]
  - title: {en: Sections that are not circles, fa: مقاطع غیردایره‌ای}
    for_each: sway
    where: section.oblong
    facts: [sway.Mp, sway.phi_Y, sway.phi_u, sway.I_eff]
  - title: {en: Demands and capacities, fa: تقاضاها و ظرفیت‌ها}
    for_each: sway
    facts: [sway.V_elastic, sway.delta_D, sway.delta_Y, sway.delta_C, sway.delta_c, sway.mu_D, sway.mu_c, sway.plastic_shear]
  - title: {en: Frames pushed along the bridge, fa: تحلیل بارافزون قاب‌ها در امتداد طولی}
    for_each: frame
    where: frame.pushed
    facts: [frame.delta_D, frame.delta_Y, frame.delta_C, frame.plastic_shear]
  - title: {en: Dead load in the caps at the column centrelines, fa: نیروهای بار مرده در سرستون‌ها، در محور ستون‌ها}
    for_each: bent
    facts: [bent.cap_dead_sagging, bent.cap_dead_hogging, bent.cap_dead_shear]
  - title: {en: The deck as drawn, fa: عرشهٔ ترسیم‌شده}
    for_each: bridge
    where: bridge.deck_drawn
    facts: [deck.area, deck.inertia_vertical, deck.inertia_lateral, deck.torsion_constant, deck.centroid_height, deck.modulus, deck.weight]
