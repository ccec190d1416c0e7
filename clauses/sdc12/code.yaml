short: SDC 1.2
title:
  en: Caltrans Seismic Design Criteria, version 1.2
  fa: ضوابط طراحی لرزه‌ای کالترنس، ویرایش ۱٫۲
conventions:
  - en: A 3D spine of beams with no shear deformation. Columns have expected materials, Ieff at dead load and 0.2 J; the deck is as given.
    fa: مدل میله‌ای سه‌بعدی بدون تغییرشکل برشی. ستون‌ها با مصالح مورد انتظار، لنگر لختی مؤثر زیر بار مرده و یک‌پنجم سختی پیچشی؛ عرشه مطابق ورودی.
  - en: All modes are combined by CQC at 5 % damping, then 100 % of one direction with 30 % of the other.
    fa: همهٔ مدها با CQC و میرایی ۵٪ ترکیب می‌شوند، سپس ۱۰۰٪ یک امتداد با ۳۰٪ امتداد دیگر.
  - en: Each bent is pushed alone, from its dead load, under a rigid deck and cap.
    fa: هر پایه به‌تنهایی، از حالت بار مرده و با فرض عرشه و سرستون صلب، رانده می‌شود.
tables:
  - title: {en: Periods, fa: زمان‌های تناوب}
    for_each: direction
    facts: [direction.T]
  - title: {en: Sections at dead load, fa: مقاطع زیر بار مرده}
    for_each: bent
    facts: [bent.dead_load, bent.Mp, bent.phi_Y, bent.phi_u, bent.I_eff]
  - title: {en: Demands and capacities, fa: تقاضاها و ظرفیت‌ها}
    for_each: sway
    facts: [sway.delta_D, sway.delta_Y, sway.delta_C, sway.delta_c, sway.mu_D, sway.mu_c, sway.plastic_shear]
