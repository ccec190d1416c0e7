short: BHRC 170
title:
  en: BHRC Publication 170 (1993), Code of Practice for the Earthquake Resistant Design of Road and Railroad Bridges
  fa: نشریهٔ ۱۷۰ مرکز تحقیقات ساختمان و مسکن (۱۳۷۲)، آیین‌نامهٔ طرح پل‌های شوسه و راه‌آهن در برابر زلزله
chapters:
  "1": {en: General, fa: کلیات}
  "2": {en: Earthquake forces, fa: نیروهای زلزله}
  "A2": {en: Detailing of reinforced concrete, fa: جزئیات بتن‌آرمه}
conventions:
  - en: A 3D spine of beams with gross sections; walls also deform in shear; G = E/2.4. Abutments hold the deck vertically and in torsion.
    fa: مدل میله‌ای سه‌بعدی با مقاطع ترک‌نخورده؛ دیوارها تغییرشکل برشی نیز دارند؛ G برابر E/2.4. کوله‌ها عرشه را در راستای قائم و در پیچش نگه می‌دارند.
  - en: The two directions are taken apart. Column forces include the column's own inertia; the static and modal methods reduce them by R.
    fa: دو امتداد جداگانه تحلیل می‌شوند. نیروهای ستون اینرسی خود ستون را دربر دارند و در روش‌های استاتیکی و شبه‌دینامیکی با R کاهش می‌یابند.
  - en: Modal forces are the larger of SRSS, and CQC with all modes under 0.05 s added as one. With backfill, the deck is pushed toward each end in turn.
    fa: نیروهای مدی، بزرگ‌ترینِ ترکیب SRSS و ترکیب CQC با جمع جبری همهٔ مدهای کوتاه‌تر از ۰٫۰۵ ثانیه است. اگر خاک‌ریز مدل شود، عرشه به‌نوبت به‌سوی هر انتها رانده می‌شود.
  - en: A drop cap of known size is a flexible beam, which the deck does not stiffen. Its bearings take equal shares of each force, and the deck is free to turn on them in plan.
    fa: سرستونی که ابعادش معلوم است تیری انعطاف‌پذیر است و عرشه به سختی آن نمی‌افزاید. تکیه‌گاه‌های روی آن از هر نیرو سهم برابر می‌گیرند و عرشه روی آن‌ها در پلان آزادانه می‌چرخد.
compared: [T, delta_elastic, column_shear, column_moment, pushed, K_secant]
tables:
  - title: {en: Classification, fa: رده‌بندی}
    for_each: bridge
    facts: [bridge.seismic_design, bridge.regular, bridge.static_permitted, bridge.A, bridge.T0, bridge.I]
  - title: {en: Seismic coefficient, fa: ضریب زلزله}
    for_each: direction
    facts: [direction.T, direction.B, direction.least_R, direction.C]
  - title: {en: Base shear of each frame (a length of deck between joints), fa: برش پایهٔ هر قاب (قطعهٔ عرشه میان دو درز)}
    for_each: frame
    where: bridge.seismic_design
    facts: [frame.T_own, frame.C_own, frame.W_own, frame.CW, frame.V_base, frame.share]
  - title: {en: Backfill, fa: خاک‌ریز پشت کوله}
    for_each: abutment
    facts: [abutment.pushed, abutment.K_secant, abutment.F_backfill]
  - title: {en: Column forces, fa: نیروهای ستون‌ها}
    for_each: sway
    facts: [bent.dead_load, sway.stiffness, sway.delta_elastic, sway.R, sway.column_shear, sway.column_moment, sway.column_axial]
  - title: {en: Factors of the design code in use, fa: ضریب‌های آیین‌نامهٔ طراحی}
    for_each: bridge
    facts: [site.design.method, bridge.gamma_D, bridge.gamma_D_least, bridge.gamma_E, bridge.phi_M, site.design.phi_shear]
  - title: {en: Governing axial force and moment, fa: نیروی محوری و لنگر حاکم}
    for_each: sway
    facts: [sway.Pu, sway.Mu, sway.Mr, sway.Vr]
  - title: {en: Dead load in the caps at the column centrelines, fa: نیروهای بار مرده در سرستون‌ها، در محور ستون‌ها}
    for_each: bent
    facts: [bent.cap_dead_sagging, bent.cap_dead_hogging, bent.cap_dead_shear]
  - title: {en: The deck as drawn, fa: عرشهٔ ترسیم‌شده}
    for_each: bridge
    where: bridge.deck_drawn
    facts: [deck.area, deck.inertia_vertical, deck.inertia_lateral, deck.torsion_constant, deck.centroid_height, deck.modulus, deck.weight]
