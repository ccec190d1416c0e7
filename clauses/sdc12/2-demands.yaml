format: 1
rules:
  - id: sdc12/2.1.1
    clause: 2.1.1
    title: {en: A spectrum from three points, fa: طیف تعریف‌شده با سه نقطه}
    about:
      en: The curves of Appendix B are not at hand, so the spectrum is an input. This shape is a way to give one, and no part of the code.
      fa: منحنی‌های پیوست B در دسترس نیست؛ پس طیف را کاربر وارد می‌کند. این شکل راهی برای تعریف طیف است و جزو آیین‌نامه نیست.
    let:
      T: 1 * s
      PGA: site.spectrum.pga
      SDS: site.spectrum.sds
      SD1: site.spectrum.sd1
      T_s: SD1 / SDS * s
      Sa_shape: SD1 * s / T if T > T_s else PGA + (SDS - PGA) * min(T / (0.2 * T_s), 1)
    defines: [Sa_shape]
    examples:
      - {given: {PGA: 0.4 g, SDS: 1 g, SD1: 0.5 g}, expect: {Sa_shape: 0.5 g}}
      - {change: {T: 0.05 s}, expect: {Sa_shape: 0.7 g}}
      - {change: {T: 0.3 s}, expect: {Sa_shape: 1 g}}
      - {change: {T: 2 s}, expect: {Sa_shape: 0.25 g}}

  - id: sdc12/2.1.1.ordinate
    clause: 2.1.1
    title: {en: Design spectral acceleration, fa: شتاب طیفی طرح}
    for_each: direction
    let:
      Sa: bridge.RD * direction.raised_by * direction.Sa_given
    defines: [Sa]
    examples:
      - {given: {bridge.RD: 0.8, direction.raised_by: 1.2, direction.Sa_given: 0.5 g}, expect: {Sa: 0.48 g}}

  - id: sdc12/2.1.1.total
    clause: 2.1.1
    title: {en: Elastic force on the whole weight, fa: نیروی ارتجاعی وارد بر کل وزن}
    for_each: direction
    let:
      Sa: direction.Sa
      W: bridge.W_dead
      F_total: Sa / g * W
    defines: [F_total]
    examples:
      - {given: {Sa: 0.5 g, W: 12 MN}, expect: {F_total: 6 MN}}

  - id: sdc12/2.1.2
    clause: 2.1.2
    title: {en: Share of the other direction, fa: سهم امتداد متعامد}
    let: {orthogonal_share: 0.3}
    defines: [orthogonal_share]
    examples:
      - {expect: {orthogonal_share: 30 %}}

  - id: sdc12/2.1.4
    clause: 2.1.4
    title: {en: Vertical with horizontal load, fa: ترکیب بار قائم و افقی}
    informative: true
    about:
      en: An Ordinary Standard bridge needs no such combination.
      fa: پل معمولی استاندارد به این ترکیب نیاز ندارد.

  - id: sdc12/2.1.5
    clause: 2.1.5
    equation: "2.1"
    title: {en: Reduction of the spectrum for damping, fa: ضریب کاهش طیف برای میرایی}
    basis: reading
    about:
      en: Damping above 5 % is for bridges that act as one degree of freedom; the translation says those that do not.
      fa: میرایی بیش از ۵٪ برای پل‌هایی است که مانند سیستم یک درجه آزادی رفتار می‌کنند؛ در ترجمه عکس آن آمده است.
    let:
      c: max(site.damping, 0.05) if given(site.damping) else 0.05
      RD: 1.5 / (40 * clamp(c, 0.05, 0.1) + 1) + 0.5
    defines: [c, RD]
    examples:
      - {expect: {c: 0.05, RD: 1}}
      - {given: {site.damping: 0.02}, expect: {c: 0.05}}
      - {given: {c: 0.02}, expect: {RD: 1}}
      - {given: {c: 0.1}, expect: {RD: 0.8}}
      - {given: {c: 0.075}, expect: {RD: 0.875}}
      - {given: {c: 0.2}, expect: {RD: 0.8}}

  - id: sdc12/2.1.5.bridge
    clause: 2.1.5
    family: method
    title: {en: "Length, skew and continuity of a bridge with higher damping", fa: طول، تورب و پیوستگی پل برای منظورکردن میرایی بیشتر}
    when: bridge.c > 0.05
    require: bridge.length < 300 * ft and bridge.span_count <= 3 and bridge.greatest_skew < 20 * deg and bridge.frame_count == 1
    examples:
      - given: {bridge.c: 0.051, bridge.length: 299 ft, bridge.span_count: 3, bridge.greatest_skew: 19.9 deg, bridge.frame_count: 1}
        status: pass
      - {change: {bridge.length: 300 ft}, status: fail}
      - {change: {bridge.span_count: 4}, status: fail}
      - {change: {bridge.greatest_skew: 20 deg}, status: fail}
      - {change: {bridge.frame_count: 2}, status: fail}
      - {change: {bridge.c: 0.05}, status: not_applicable}

  - id: sdc12/2.1.5.abutment
    clause: 2.1.5
    family: method
    title: {en: "Engagement of the soil by an abutment, for higher damping", fa: درگیری کوله با خاک برای منظورکردن میرایی بیشتر}
    about:
      en: The engineer confirms that the abutment engages the soil enough for higher damping.
      fa: مهندس تأیید می‌کند که کوله به‌اندازهٔ لازم برای میرایی بیشتر با خاک درگیر است.
    for_each: abutment
    when: bridge.c > 0.05
    manual: true
    let: {c: bridge.c}
    examples:
      - {given: {bridge.c: 0.051}, status: manual}
      - {given: {bridge.c: 0.05}, status: not_applicable}

  - id: sdc12/2.2.1
    clause: 2.2.1
    family: method
    title: {en: Skew of a bridge under static analysis, fa: زاویهٔ تورب پل در تحلیل استاتیکی}
    basis: reading
    about:
      en: The clause gives no figure. The 20° that 2.1.5 calls a slight skew is used.
      fa: این بند عددی نمی‌دهد. همان ۲۰ درجه که بند ۲٫۱٫۵ تورب کم می‌نامد به کار رفته است.
    when: site.method == "esa"
    let: {skew: bridge.greatest_skew}
    require: skew < 20 * deg
    examples:
      - {given: {site.method: esa, skew: 19.9 deg}, status: pass}
      - {change: {skew: 20 deg}, status: fail}
      - {change: {skew: 30 deg}, status: fail}

  - id: sdc12/2.2.3
    clause: 2.2.3
    equation: "2.2"
    title: {en: Displacement ductility demand, fa: تقاضای شکل‌پذیری تغییرمکانی}
    for_each: sway
    let:
      delta_D: sway.delta_D
      delta_Y: sway.delta_Y
      mu_D: delta_D / delta_Y
    defines: [mu_D]
    examples:
      - {given: {delta_D: 12 in, delta_Y: 4 in}, expect: {mu_D: 3}}

  - id: sdc12/2.2.4
    clause: 2.2.4
    family: ductility
    also: [4.1.2]
    title: {en: Limit on ductility demand, fa: حد تقاضای شکل‌پذیری}
    about:
      en: The largest of three is used. They are the bent's, the column's own, and that from the first hinge of the elastic model. So neither soft bearings or foundations, nor a deck that holds the top of a column, can hide the demand on a hinge.
      fa: بیشترین مقدار از میان شکل‌پذیری پایه، شکل‌پذیری خود ستون و شکل‌پذیری بر اساس نخستین مفصل مدل ارتجاعی به کار می‌رود تا تکیه‌گاه یا شالودهٔ نرم، یا عرشه‌ای که بالای ستون را نگه می‌دارد، تقاضای مفصل را پنهان نکند.
    for_each: sway
    when: sway.ductile
    let:
      mu_D: sway.mu_D
      mu_local: sway.mu_local
      mu: max(mu_D, mu_local, sway.mu_elastic) if given(sway.mu_elastic) else max(mu_D, mu_local)
      limit: 5 if bent.columns > 1 or (given(bent.system) and bent.system == "wall") else 4
    require: mu <= limit
    examples:
      - {given: {mu_D: 4, mu_local: 3, bent.columns: 1}, status: pass}
      - {change: {mu_D: 4.01}, status: fail}
      - {change: {mu_local: 4.01}, status: fail}
      - {change: {mu_D: 4.5, bent.columns: 2}, expect: {limit: 5}, status: pass}
      - {change: {mu_D: 5, bent.system: wall}, status: pass}
      - {change: {mu_D: 5.01, bent.columns: 2}, status: fail}
      - {change: {sway.mu_elastic: 4.01}, status: fail}
