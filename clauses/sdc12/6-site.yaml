format: 1
rules:
  - id: sdc12/6.1
    clause: "6.1"
    also: [6.1.1, 6.2.1]
    title: {en: Site assessment, fa: ارزیابی ساختگاه}
    informative: true
    about:
      en: The geotechnical engineer supplies the spectrum, the soil data and the ultimate capacities. They are inputs here.
      fa: طیف، داده‌های خاک و ظرفیت‌های نهایی را مهندس ژئوتکنیک می‌دهد و در اینجا ورودی‌اند.

  - id: sdc12/6.1.unusual
    clause: "6.1"
    title:
      en: A peak rock acceleration is rarely under 0.05 g or over 1.5 g
      fa: بیشینهٔ شتاب سنگ بستر به‌ندرت کمتر از ۰٫۰۵ یا بیشتر از ۱٫۵ برابر شتاب ثقل است
    warn: not 0.05 * g <= site.peak_rock_acceleration <= 1.5 * g
    examples:
      - {given: {site.peak_rock_acceleration: 0.05 g}, status: pass}
      - {change: {site.peak_rock_acceleration: 0.0495 g}, status: advisory}
      - {change: {site.peak_rock_acceleration: 1.5 g}, status: pass}
      - {change: {site.peak_rock_acceleration: 1.515 g}, status: advisory}

  - id: sdc12/6.1.2.1
    clause: 6.1.2.1
    title: {en: Increase of a preliminary spectrum near a fault and on deep soil, fa: افزایش طیف مقدماتی در نزدیکی گسل و روی خاک عمیق}
    basis: reading
    about:
      en: The translation gives 20 % above 0.5 s near a fault, yet interpolates up to 1 s; the full 20 % is read as from 1 s. Where both factors apply they are multiplied.
      fa: ترجمه برای نزدیکی گسل ۲۰٪ را از ۰٫۵ ثانیه می‌آورد، اما تا ۱ ثانیه درون‌یابی می‌کند؛ افزایش کامل از ۱ ثانیه برداشت شده است. اگر هر دو ضریب لازم باشند در هم ضرب می‌شوند.
    let:
      T: 1 * s
      T_1: T
      near: 1 + 0.2 * clamp((T - 0.5 * s) / (0.5 * s), 0, 1) if site.fault_distance <= 10 * mile else 1
      deep: 1 + 0.2 * clamp((T - 0.5 * s) / s, 0, 1) if T_1 >= 1.5 * s and bridge.deep_soil else 1
      site_factor: near * deep
    defines: [site_factor]
    examples:
      - {given: {site.fault_distance: 10 mile, bridge.deep_soil: false}, expect: {site_factor: 1.2}}
      - {change: {T: 0.75 s}, expect: {site_factor: 1.1}}
      - {change: {T: 0.3 s}, expect: {site_factor: 1}}
      - {change: {T: 2 s, bridge.deep_soil: true}, expect: {site_factor: 1.44}}
      - {given: {site.fault_distance: 10.1 mile, bridge.deep_soil: true, T_1: 1.5 s}, expect: {site_factor: 1.1}}
      - {change: {T: 0.3 s}, expect: {site_factor: 1}}
      - {change: {T_1: 1.49 s}, expect: {site_factor: 1}}

  - id: sdc12/6.1.2.1.deep-soil
    clause: 6.1.2.1
    title: {en: Deep soil, fa: خاک عمیق}
    basis: unconfirmed
    let: {deep_soil: site.soil.depth >= 250 * ft}
    defines: [deep_soil]
    examples:
      - {given: {site.soil.depth: 250 ft}, expect: {deep_soil: true}}
      - {given: {site.soil.depth: 249 ft}, expect: {deep_soil: false}}

  - id: sdc12/6.1.2.2
    clause: 6.1.2.2
    family: method
    title: {en: Need for a site-specific spectrum, fa: لزوم طیف ویژهٔ ساختگاه}
    basis: reading
    about:
      en: It is typically needed past magnitude 6.5, near a major fault or on soft soil. Near is read as the 10 miles of 6.1.2.1, and soft as not competent.
      fa: معمولاً برای بزرگای بیش از ۶٫۵، در نزدیکی گسل مهم یا بر خاک نرم لازم است. نزدیکی همان ۱۰ مایل بند ۶٫۱٫۲٫۱ و خاک نرم، خاک خارج از ردهٔ مناسب برداشت شده است.
    strength: should
    when: site.magnitude > 6.5 and (site.fault_distance <= 10 * mile or bridge.soil_class != "competent")
    require: site.curve == "site_specific"
    examples:
      - given: {site.magnitude: 6.6, site.fault_distance: 10 mile, bridge.soil_class: competent, site.curve: final}
        status: advisory
      - {change: {site.curve: site_specific}, status: pass}
      - {change: {site.magnitude: 6.5}, status: not_applicable}
      - {change: {site.fault_distance: 10.1 mile}, status: not_applicable}
      - {change: {site.fault_distance: 20 mile, bridge.soil_class: marginal}, status: advisory}

  - id: sdc12/6.1.2.2.long-bridge
    clause: 6.1.2.2
    family: method
    title: {en: Variation of ground motion along a long bridge, fa: تغییرات حرکت زمین در طول پل طویل}
    when: bridge.length > 1000 * ft
    manual: true
    rests_on: [bridge.site, deck.spans]
    examples:
      - {given: {bridge.length: 1001 ft}, status: manual}
      - {given: {bridge.length: 1000 ft}, status: not_applicable}

  - id: sdc12/6.2.2
    clause: 6.2.2
    title: {en: Class of the soil, fa: ردهٔ خاک}
    basis: reading
    about:
      en: N = 20 and N = 30 are read as the least blow counts in the top 10 ft, and from 10 to 30 ft. Soil is competent if every measure that is given says so. Blow counts are needed unless a strength or a velocity is given.
      fa: عددهای ۲۰ و ۳۰ حداقل تعداد ضربات نفوذ استاندارد در ۱۰ فوت بالایی و در عمق ۱۰ تا ۳۰ فوت برداشت شده‌اند. خاک وقتی مناسب است که همهٔ شاخص‌های داده‌شده آن را تأیید کنند. اگر مقاومت برشی یا سرعت موج داده نشود، عدد نفوذ لازم است.
    let:
      N_upper: site.soil.blows_upper
      N_lower: site.soil.blows_lower
      su: site.soil.shear_strength
      vs: site.soil.wave_velocity
      by_blows: given(N_upper) or given(N_lower) or not (given(su) or given(vs))
      poor: by_blows and min(N_upper, N_lower) < 10
      dense: not by_blows or (N_upper >= 20 and N_lower >= 30)
      stiff: (not given(su) or su > 1500 * psf) and (not given(vs) or vs > 600 * ft / s)
      soil_class: '"poor" if poor else "competent" if dense and stiff and site.soil.hazard == "none" else "marginal"'
    defines: [soil_class]
    examples:
      - {given: {N_upper: 20, N_lower: 30, site.soil.hazard: none}, expect: {soil_class: competent}}
      - {change: {N_upper: 19}, expect: {soil_class: marginal}}
      - {change: {N_lower: 29}, expect: {soil_class: marginal}}
      - {change: {N_upper: 10}, expect: {soil_class: marginal}}
      - {change: {N_upper: 9}, expect: {soil_class: poor}}
      - {change: {site.soil.hazard: liquefaction}, expect: {soil_class: marginal}}
      - {given: {su: 1501 psf, vs: 601 ft/s, site.soil.hazard: none}, expect: {soil_class: competent}}
      - {change: {su: 1500 psf}, expect: {soil_class: marginal}}
      - {change: {vs: 600 ft/s}, expect: {soil_class: marginal}}
      - {given: {site.soil.hazard: none}, status: undetermined}

  - id: sdc12/6.2.2.poor
    clause: 6.2.2
    family: method
    title: {en: Poor soil, fa: خاک ضعیف}
    require: bridge.soil_class != "poor"
    examples:
      - {given: {bridge.soil_class: marginal}, status: pass}
      - {given: {bridge.soil_class: poor}, status: fail}

  - id: sdc12/6.2.2.marginal
    clause: 6.2.2
    family: method
    title: {en: Interaction of soil and structure in soil that is not competent, fa: اندرکنش خاک و سازه در خاک خارج از ردهٔ مناسب}
    when: bridge.soil_class != "competent"
    manual: true
    examples:
      - {given: {bridge.soil_class: marginal}, status: manual}
      - {given: {bridge.soil_class: competent}, status: not_applicable}
