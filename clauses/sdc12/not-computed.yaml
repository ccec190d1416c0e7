# What the code asks and Pierwise does not compute. Each keeps the verdict open until an engineer answers it.
format: 1
rules:
  - id: sdc12/1.1
    clause: "1.1"
    also: ["1.2"]
    title:
      en: The bridge is Ordinary Standard
      fa: پل از نوع معمولی استاندارد است
    manual: true

  - id: sdc12/4.3.2
    clause: "4.3.2"
    also: ["3.4", "7.2.1", "7.3"]
    title:
      en: Superstructure and caps stay elastic at column overstrength
      fa: روسازه و سرستون‌ها در اضافه‌مقاومت ستون ارتجاعی می‌مانند
    manual: true

  - id: sdc12/5.4
    clause: "5.4"
    also: ["7.1.4"]
    title:
      en: Stand-alone frames, and the restraint of the deck on columns near the abutments
      fa: قاب‌های مجزا، و اثر گیرداری عرشه بر ستون‌های نزدیک کوله
    manual: true

  - id: sdc12/6.1
    clause: "6.1"
    also: ["6.2"]
    title:
      en: Site, spectrum and soil class
      fa: ساختگاه، طیف و ردهٔ خاک
    manual: true

  - id: sdc12/7.4
    clause: "7.4"
    title:
      en: Joint stresses and reinforcement
      fa: تنش‌ها و آرماتورگذاری اتصال‌ها
    manual: true

  - id: sdc12/7.6.3
    clause: "7.6.3"
    basis: unconfirmed
    also: ["7.6.1"]
    title:
      en: Extent of the plastic hinge regions, and column dimensions
      fa: طول ناحیه‌های مفصل پلاستیک و ابعاد ستون
    manual: true

  - id: sdc12/7.7
    clause: "7.7"
    basis: unconfirmed
    also: ["4.3.3"]
    title:
      en: Foundations resist column overstrength
      fa: پی‌ها اضافه‌مقاومت ستون را تحمل می‌کنند
    manual: true

  - id: sdc12/7.8
    clause: "7.8"
    basis: unconfirmed
    also: ["7.2.5", "7.5"]
    title:
      en: Abutment stiffness, seats, shear keys and bearings
      fa: سختی کوله، نشیمن‌گاه‌ها، کلیدهای برشی و تکیه‌گاه‌ها
    manual: true

  - id: sdc12/8.1
    clause: "8.1"
    also: ["8.2.1", "8.2.2", "8.2.3", "8.2.4"]
    title:
      en: Splices and anchorage of bars
      fa: وصله و مهار میلگردها
    manual: true

  - id: sdc12/2.1.3
    clause: 2.1.3
    also: [7.2.2]
    title: {en: The superstructure resists vertical acceleration, fa: روسازه شتاب قائم را تحمل می‌کند}
    when: site.peak_rock_acceleration >= 0.6 * g
    manual: true
    examples:
      - {given: {site.peak_rock_acceleration: 0.6 g}, status: manual}
      - {given: {site.peak_rock_acceleration: 0.59 g}, status: not_applicable}
