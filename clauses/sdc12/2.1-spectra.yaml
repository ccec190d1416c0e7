# The spectra of other codes, as ways to give the input. They do not make Pierwise a checker of those codes.
format: 1
rules:
  - id: sdc12/2.1.1.standard-2800
    clause: 2.1.1
    title: {en: "Spectrum of Standard 2800, 4th edition", fa: طیف استاندارد ۲۸۰۰، ویرایش چهارم}
    basis: unconfirmed
    about:
      en: It is elastic, and has no importance factor.
      fa: طیف ارتجاعی است و ضریب اهمیت ندارد.
    let:
      T: 1 * s
      zone: site.spectrum.zone
      ground: site.spectrum.ground
      A: "{1: 0.35, 2: 0.30, 3: 0.25, 4: 0.20}[zone]"
      T_0: '{"I": 0.1, "II": 0.1, "III": 0.15, "IV": 0.15}[ground] * s'
      T_s: '{"I": 0.4, "II": 0.5, "III": 0.7, "IV": 1.0}[ground] * s'
      S: '{"I": 1.5, "II": 1.5, "III": 1.75, "IV": 1.75 if zone <= 2 else 2.25}[ground]'
      S_0: '{"I": 1, "II": 1, "III": 1.1, "IV": 1.1 if zone <= 2 else 1.3}[ground]'
      B_1: min(S_0 + (S - S_0 + 1) * T / T_0, (S + 1) * T_s / max(T, T_s))
      c_N: 0.7 if zone <= 2 else 0.4
      N_near: 1 + c_N * clamp((T - T_s) / (4 * s - T_s), 0, 1)
      Sa_2800: A * B_1 * N_near * g
    defines: [Sa_2800]
    examples:
      - {given: {zone: 1, ground: II}, expect: {B_1: 1.25, N_near: 1.1, Sa_2800: 0.48125 g}}
      - {change: {T: 0.05 s}, expect: {Sa_2800: 0.6125 g}}
      - {change: {T: 0.3 s}, expect: {Sa_2800: 0.875 g}}
      - {change: {T: 5 s}, expect: {N_near: 1.7, Sa_2800: 0.14875 g}}
      - {change: {zone: 2, ground: I, T: 0.05 s}, expect: {Sa_2800: 0.525 g}}
      - {change: {zone: 2, ground: I, T: 4 s}, expect: {Sa_2800: 0.1275 g}}
      - {change: {zone: 3, ground: III, T: 0.075 s}, expect: {Sa_2800: 0.48125 g}}
      - {change: {zone: 3, ground: III, T: 4 s}, expect: {N_near: 1.4, Sa_2800: 0.168438 g}}
      - {change: {zone: 2, ground: IV, T: 0.075 s}, expect: {Sa_2800: 0.5775 g}}
      - {change: {zone: 3, ground: IV, T: 0.075 s}, expect: {Sa_2800: 0.56875 g}}
      - {change: {zone: 4, ground: IV, T: 2.5 s}, expect: {B_1: 1.3, N_near: 1.2, Sa_2800: 0.312 g}}

  - id: sdc12/2.1.1.aashto
    clause: 2.1.1
    title: {en: "Site factors of AASHTO's Guide Specifications, 2nd edition", fa: ضرایب ساختگاه راهنمای آشتو، ویرایش دوم}
    basis: unconfirmed
    about:
      en: Each factor is linear between the five columns of its table, and constant beyond them. The three points that follow give the shape.
      fa: هر ضریب میان پنج ستون جدول خود خطی و بیرون از آن‌ها ثابت است. شکل طیف از سه نقطهٔ حاصل به دست می‌آید.
    let:
      site_class: site.spectrum.site_class
      PGA: site.spectrum.pga
      S_s: site.spectrum.ss
      S_1: site.spectrum.s1
      a_1: '{"A": 0.8, "B": 1, "C": 1.2, "D": 1.6, "E": 2.5}[site_class]'
      a_2: '{"A": 0.8, "B": 1, "C": 1.2, "D": 1.4, "E": 1.7}[site_class]'
      a_3: '{"A": 0.8, "B": 1, "C": 1.1, "D": 1.2, "E": 1.2}[site_class]'
      a_4: '{"A": 0.8, "B": 1, "C": 1, "D": 1.1, "E": 0.9}[site_class]'
      a_5: '{"A": 0.8, "B": 1, "C": 1, "D": 1, "E": 0.9}[site_class]'
      v_1: '{"A": 0.8, "B": 1, "C": 1.7, "D": 2.4, "E": 3.5}[site_class]'
      v_2: '{"A": 0.8, "B": 1, "C": 1.6, "D": 2, "E": 3.2}[site_class]'
      v_3: '{"A": 0.8, "B": 1, "C": 1.5, "D": 1.8, "E": 2.8}[site_class]'
      v_4: '{"A": 0.8, "B": 1, "C": 1.4, "D": 1.6, "E": 2.4}[site_class]'
      v_5: '{"A": 0.8, "B": 1, "C": 1.3, "D": 1.5, "E": 2.4}[site_class]'
      x_0: PGA / (0.1 * g)
      x_s: S_s / (0.25 * g)
      x_1: S_1 / (0.1 * g)
      F_pga: a_1 + (a_2 - a_1) * clamp(x_0 - 1, 0, 1) + (a_3 - a_2) * clamp(x_0 - 2, 0, 1) + (a_4 - a_3) * clamp(x_0 - 3, 0, 1) + (a_5 - a_4) * clamp(x_0 - 4, 0, 1)
      F_a: a_1 + (a_2 - a_1) * clamp(x_s - 1, 0, 1) + (a_3 - a_2) * clamp(x_s - 2, 0, 1) + (a_4 - a_3) * clamp(x_s - 3, 0, 1) + (a_5 - a_4) * clamp(x_s - 4, 0, 1)
      F_v: v_1 + (v_2 - v_1) * clamp(x_1 - 1, 0, 1) + (v_3 - v_2) * clamp(x_1 - 2, 0, 1) + (v_4 - v_3) * clamp(x_1 - 3, 0, 1) + (v_5 - v_4) * clamp(x_1 - 4, 0, 1)
      A_s: F_pga * PGA
      S_DS: F_a * S_s
      S_D1: F_v * S_1
    defines: [A_s, S_DS, S_D1]
    examples:
      - {given: {site_class: D, PGA: 0.35 g, S_s: 0.875 g, S_1: 0.25 g}, expect: {A_s: 0.4025 g, S_DS: 1.00625 g, S_D1: 0.475 g}}
      - {change: {PGA: 0.05 g, S_s: 0.1 g, S_1: 0.05 g}, expect: {F_pga: 1.6, F_a: 1.6, F_v: 2.4}}
      - {change: {PGA: 0.8 g, S_s: 2 g, S_1: 0.8 g}, expect: {F_pga: 1, F_a: 1, F_v: 1.5}}
      - {change: {site_class: A, PGA: 0.1 g, S_s: 0.25 g, S_1: 0.1 g}, expect: {F_pga: 0.8, F_a: 0.8, F_v: 0.8}}
      - {change: {site_class: A, PGA: 0.2 g, S_s: 0.5 g, S_1: 0.2 g}, expect: {F_pga: 0.8, F_a: 0.8, F_v: 0.8}}
      - {change: {site_class: A, PGA: 0.3 g, S_s: 0.75 g, S_1: 0.3 g}, expect: {F_pga: 0.8, F_a: 0.8, F_v: 0.8}}
      - {change: {site_class: A, PGA: 0.4 g, S_s: 1 g, S_1: 0.4 g}, expect: {F_pga: 0.8, F_a: 0.8, F_v: 0.8}}
      - {change: {site_class: A, PGA: 0.5 g, S_s: 1.25 g, S_1: 0.5 g}, expect: {F_pga: 0.8, F_a: 0.8, F_v: 0.8}}
      - {change: {site_class: B, PGA: 0.1 g, S_s: 0.25 g, S_1: 0.1 g}, expect: {F_pga: 1, F_a: 1, F_v: 1}}
      - {change: {site_class: B, PGA: 0.2 g, S_s: 0.5 g, S_1: 0.2 g}, expect: {F_pga: 1, F_a: 1, F_v: 1}}
      - {change: {site_class: B, PGA: 0.3 g, S_s: 0.75 g, S_1: 0.3 g}, expect: {F_pga: 1, F_a: 1, F_v: 1}}
      - {change: {site_class: B, PGA: 0.4 g, S_s: 1 g, S_1: 0.4 g}, expect: {F_pga: 1, F_a: 1, F_v: 1}}
      - {change: {site_class: B, PGA: 0.5 g, S_s: 1.25 g, S_1: 0.5 g}, expect: {F_pga: 1, F_a: 1, F_v: 1}}
      - {change: {site_class: C, PGA: 0.1 g, S_s: 0.25 g, S_1: 0.1 g}, expect: {F_pga: 1.2, F_a: 1.2, F_v: 1.7}}
      - {change: {site_class: C, PGA: 0.2 g, S_s: 0.5 g, S_1: 0.2 g}, expect: {F_pga: 1.2, F_a: 1.2, F_v: 1.6}}
      - {change: {site_class: C, PGA: 0.3 g, S_s: 0.75 g, S_1: 0.3 g}, expect: {F_pga: 1.1, F_a: 1.1, F_v: 1.5}}
      - {change: {site_class: C, PGA: 0.4 g, S_s: 1 g, S_1: 0.4 g}, expect: {F_pga: 1, F_a: 1, F_v: 1.4}}
      - {change: {site_class: C, PGA: 0.5 g, S_s: 1.25 g, S_1: 0.5 g}, expect: {F_pga: 1, F_a: 1, F_v: 1.3}}
      - {change: {site_class: D, PGA: 0.1 g, S_s: 0.25 g, S_1: 0.1 g}, expect: {F_pga: 1.6, F_a: 1.6, F_v: 2.4}}
      - {change: {site_class: D, PGA: 0.2 g, S_s: 0.5 g, S_1: 0.2 g}, expect: {F_pga: 1.4, F_a: 1.4, F_v: 2}}
      - {change: {site_class: D, PGA: 0.3 g, S_s: 0.75 g, S_1: 0.3 g}, expect: {F_pga: 1.2, F_a: 1.2, F_v: 1.8}}
      - {change: {site_class: D, PGA: 0.4 g, S_s: 1 g, S_1: 0.4 g}, expect: {F_pga: 1.1, F_a: 1.1, F_v: 1.6}}
      - {change: {site_class: D, PGA: 0.5 g, S_s: 1.25 g, S_1: 0.5 g}, expect: {F_pga: 1, F_a: 1, F_v: 1.5}}
      - {change: {site_class: E, PGA: 0.1 g, S_s: 0.25 g, S_1: 0.1 g}, expect: {F_pga: 2.5, F_a: 2.5, F_v: 3.5}}
      - {change: {site_class: E, PGA: 0.2 g, S_s: 0.5 g, S_1: 0.2 g}, expect: {F_pga: 1.7, F_a: 1.7, F_v: 3.2}}
      - {change: {site_class: E, PGA: 0.3 g, S_s: 0.75 g, S_1: 0.3 g}, expect: {F_pga: 1.2, F_a: 1.2, F_v: 2.8}}
      - {change: {site_class: E, PGA: 0.4 g, S_s: 1 g, S_1: 0.4 g}, expect: {F_pga: 0.9, F_a: 0.9, F_v: 2.4}}
      - {change: {site_class: E, PGA: 0.5 g, S_s: 1.25 g, S_1: 0.5 g}, expect: {F_pga: 0.9, F_a: 0.9, F_v: 2.4}}
