# How the analysis idealises what it is given. These shape the model, and are no steps of a calculation.
format: 1
rules:
  - id: models/convention.modes
    clause: conventions
    basis: unconfirmed
    title: {en: Combination of close and stiff modes, fa: ترکیب مدهای نزدیک و مدهای سخت}
    about:
      en: Modes under this period follow the ground, so they are also added with their signs. Design spectra are for this damping, which also serves the complete quadratic combination where a code states no other.
      fa: مدهایی که زمان تناوب آن‌ها کمتر از این مقدار است همراه زمین حرکت می‌کنند و بنابراین با علامت خود نیز جمع می‌شوند. طیف‌های طرح برای این میرایی‌اند، و اگر آیین‌نامه مقدار دیگری تعیین نکرده باشد همین میرایی در ترکیب مربعی کامل به کار می‌رود.
    let:
      T_stiff_modes: 0.05 * s
      zeta_spectrum: 0.05
    defines: [T_stiff_modes, zeta_spectrum]
    examples:
      - {given: {}, expect: {T_stiff_modes: 0.05 s, zeta_spectrum: 0.05}}

  - id: models/convention.stress-block
    clause: conventions
    basis: unconfirmed
    title: {en: Stress block for axial force with bending, fa: بلوک تنش در اندرکنش نیروی محوری و خمش}
    about:
      en: Whitney's block with elastic-plastic bars, as the ACI 318 family has it. The axial force is held to a share of the squash load.
      fa: بلوک تنش ویتنی با میلگردهای الاستوپلاستیک، مطابق آیین‌نامه‌های خانوادهٔ ACI 318. نیروی محوری به کسری از ظرفیت فشاری خالص محدود می‌شود.
    takes: {fc: Pa}
    let:
      eps_of_block: 0.003
      beta_of_block: clamp(0.85 - 0.05 * (fc - 28 * MPa) / (7 * MPa), 0.65, 0.85)
      f_of_block: 0.85 * fc
      c_squash: 0.8
      Es_of_block: 200 * GPa
    defines: [eps_of_block, beta_of_block, f_of_block, c_squash, Es_of_block]
    examples:
      - given: {fc: 42 MPa}
        expect: {eps_of_block: 0.003, beta_of_block: 0.75, f_of_block: 35.7 MPa, c_squash: 0.8, Es_of_block: 200 GPa}
      - {change: {fc: 21 MPa}, expect: {beta_of_block: 0.85}}
      - {change: {fc: 70 MPa}, expect: {beta_of_block: 0.65}}

  - id: models/convention.bundle
    clause: conventions
    basis: unconfirmed
    title: {en: Diameter of a bundle of bars, fa: قطر معادل گروه میلگرد}
    about:
      en: A bundle counts as one bar of its area.
      fa: گروه میلگرد یک میلگرد با همان سطح مقطع به حساب می‌آید.
    takes: {d_b: m, n: ""}
    let: {d_of_bundle: d_b * sqrt(n)}
    defines: [d_of_bundle]
    examples:
      - {given: {d_b: 25 mm, n: 4}, expect: {d_of_bundle: 50 mm}}

  - id: models/convention.round-column
    clause: conventions
    basis: unconfirmed
    title: {en: Equivalent square of a round column, fa: مربع معادل ستون گرد}
    about:
      en: The faces of a round column are those of the square of its area.
      fa: وجوه ستون گرد همان وجوه مربعی با مساحت برابر در نظر گرفته می‌شود.
    takes: {A: m^2}
    let: {b_of_round_column: sqrt(A)}
    defines: [b_of_round_column]
    examples:
      - {given: {A: 1.44 m^2}, expect: {b_of_round_column: 1.2 m}}

  - id: models/convention.round-pile
    clause: conventions
    basis: unconfirmed
    title: {en: Equivalent square of a pile, fa: مربع معادل شمع}
    about:
      en: For punching, a round pile counts as the square of its area.
      fa: در برش سوراخ‌کننده، شمع گرد مربعی با مساحت برابر به حساب می‌آید.
    takes: {D: m}
    let: {b_of_round_pile: D * sqrt(pi) / 2}
    defines: [b_of_round_pile]
    examples:
      # The pile's area is 0.7854 m².
      - {given: {D: 1 m}, expect: {b_of_round_pile: 0.8862 m}}

  - id: models/convention.base-friction
    clause: conventions
    basis: unconfirmed
    title: {en: Friction under a footing, fa: اصطکاک زیر شالوده}
    about:
      en: It picks the combination that comes nearest to sliding, and is what a spread footing gives an abutment in place of the shear of piles.
      fa: ترکیبی را که به لغزش نزدیک‌تر است مشخص می‌کند، و در کولهٔ دارای شالودهٔ سطحی جای مقاومت برشی شمع‌ها را می‌گیرد.
    takes: {mu: "", P: N}
    let: {H_base_friction: mu * P}
    defines: [H_base_friction]
    examples:
      - {given: {mu: 0.5, P: 4000 kN}, expect: {H_base_friction: 2000 kN}}

  - id: models/convention.punching-perimeter
    clause: conventions
    basis: unconfirmed
    title: {en: Critical perimeter for punching, fa: محیط بحرانی برش سوراخ‌کننده}
    about:
      en: It lies half the effective depth from each of two opposite faces, and is so much wider than the column or the pile.
      fa: این محیط از هر یک از دو وجه روبه‌رو به اندازهٔ نصف عمق مؤثر فاصله دارد، و به این مقدار از ستون یا شمع پهن‌تر است.
    takes: {d: m}
    let: {b_beyond_faces: 2 * (0.5 * d)}
    defines: [b_beyond_faces]
    examples:
      - {given: {d: 1.1 m}, expect: {b_beyond_faces: 1.1 m}}

  - id: models/convention.pile-tension-steel
    clause: conventions
    basis: unconfirmed
    title: {en: Tension steel of a round pile, fa: آرماتور کششی شمع گرد}
    about:
      en: For its resistance to shear, half of its bars count as in tension.
      fa: در محاسبهٔ مقاومت برشی، نیمی از میلگردهای آن کششی به حساب می‌آیند.
    takes: {As: m^2}
    let: {As_in_tension: As / 2}
    defines: [As_in_tension]
    examples:
      - {given: {As: 5000 mm^2}, expect: {As_in_tension: 2500 mm^2}}

  - id: models/convention.record-scaling
    clause: conventions
    basis: unconfirmed
    title: {en: Scaling of a suite of records, fa: مقیاس‌کردن مجموعهٔ شتاب‌نگاشت‌ها}
    about:
      en: Over the range of periods, the mean spectrum of the suite is nowhere under this share of the design spectrum.
      fa: در بازهٔ زمان‌های تناوب، طیف میانگین مجموعه هیچ‌جا از این کسر طیف طرح کمتر نیست.
    let: {c_least_of_suite: 0.9}
    defines: [c_least_of_suite]
    examples:
      - {given: {}, expect: {c_least_of_suite: 0.9}}
