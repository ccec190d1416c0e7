format: 1
rules:
  - id: bhrc170/2-6-1.scale
    clause: 2-6-1
    title: {en: Scale factor on a record, fa: ضریب مقیاس شتاب‌نگاشت}
    basis: reading
    about:
      en: The clause says nothing on scaling. Records are used as recorded, unless the file scales their peaks to A I g.
      fa: این بند دربارهٔ مقیاس‌کردن حکمی ندارد. شتاب‌نگاشت‌ها همان‌گونه که ثبت شده‌اند به کار می‌روند، مگر آنکه بیشینهٔ شتاب آن‌ها در پروندهٔ ورودی به A I g مقیاس شود.
    let:
      A: bridge.A
      I: bridge.I
      # The analysis puts each record's own peak here.
      pga: 1 * g
      record_scale: A * I * g / pga if site.record_scaling == "design_peak" else 1
    defines: [record_scale]
    examples:
      - {given: {site.record_scaling: design_peak, A: 0.35, I: 1.2, pga: 0.84 g}, expect: {record_scale: 0.5}}
      - {change: {site.record_scaling: as_recorded}, expect: {record_scale: 1}}
      - {given: {site.record_scaling: design_peak, A: 0.35, I: 1.2}, expect: {record_scale: 0.42}}

  - id: bhrc170/2-6-1.reduction
    clause: 2-6-1
    title: {en: Divisor on time-history forces, fa: ضریب کاهش نیروهای تحلیل تاریخچهٔ زمانی}
    basis: reading
    about:
      en: The clause says nothing on R. The elastic forces are used whole, which is the safe side, unless the file has them divided by R.
      fa: این بند دربارهٔ R حکمی ندارد. نیروهای ارتجاعی در جهت اطمینان بدون کاهش به کار می‌روند، مگر آنکه در پروندهٔ ورودی تقسیم بر R خواسته شده باشد.
    for_each: direction
    let:
      R: direction.least_R
      history_divisor: R if site.reduce_history_by_R else 1
    defines: [history_divisor]
    examples:
      - {given: {site.reduce_history_by_R: true, R: 4}, expect: {history_divisor: 4}}
      - {change: {site.reduce_history_by_R: false}, expect: {history_divisor: 1}}

  - id: bhrc170/2-6-2
    clause: 2-6-2
    family: method
    title: {en: "Use of the records of Tabas, Naghan and Manjil", fa: استفاده از شتاب‌نگاشت‌های طبس، ناغان و منجیل}
    about:
      en: The largest response governs, so a missing record leaves the demands too low. Pierwise takes the file's word for which record is which.
      fa: بزرگ‌ترین بازتاب ملاک است؛ پس اگر یکی از شتاب‌نگاشت‌ها نباشد تقاضاها دست‌پایین برآورد می‌شوند. برنامه نام هر شتاب‌نگاشت را همان‌گونه که در پروندهٔ ورودی آمده است می‌پذیرد.
    when: bridge.seismic_design and site.method == "time_history"
    require: bridge.named_records == 3
    examples:
      - {given: {site.method: time_history, bridge.named_records: 3}, status: pass}
      - {given: {bridge.named_records: 2}, status: fail}
      - {given: {site.method: modal}, status: not_applicable}
