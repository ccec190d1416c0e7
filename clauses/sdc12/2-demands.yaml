format: 1
rules:
  - id: sdc12/2.1.2
    clause: 2.1.2
    title: {en: Share of the other direction, fa: سهم امتداد دیگر}
    let: {orthogonal_share: 0.3}
    defines: [orthogonal_share]
    examples:
      - {expect: {orthogonal_share: 30 %}}

  - id: sdc12/2.1.5
    clause: 2.1.5
    equation: "2.1"
    title: {en: Reduction of the spectrum for damping, fa: ضریب کاهش طیف برای میرایی}
    basis: reading
    about:
      en: Damping above 5 % is for bridges that act as one degree of freedom; the translation says those that do not. A check always uses 5 %.
      fa: میرایی بیش از ۵٪ برای پل‌هایی است که مانند سامانهٔ یک درجه آزادی رفتار می‌کنند؛ ترجمه عکس آن را می‌گوید. در کنترل پل همیشه ۵٪ به کار می‌رود.
    let:
      c: 0.05
      RD: 1.5 / (40 * clamp(c, 0.05, 0.1) + 1) + 0.5
    defines: [RD]
    examples:
      - {expect: {RD: 1}}
      - {given: {c: 0.1}, expect: {RD: 0.8}}
      - {given: {c: 0.075}, expect: {RD: 0.875}}
      - {given: {c: 0.2}, expect: {RD: 0.8}}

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
    also: [4.1.2]
    title: {en: Limit on ductility demand, fa: حد تقاضای شکل‌پذیری}
    about:
      en: The larger of the bent's ductility and the column's own is used, so that soft bearings or foundations cannot hide the demand on a hinge.
      fa: بزرگ‌ترینِ شکل‌پذیری پایه و شکل‌پذیری خود ستون به کار می‌رود تا تکیه‌گاه یا پی نرم، تقاضای مفصل را پنهان نکند.
    for_each: sway
    let:
      mu_D: sway.mu_D
      mu_local: sway.mu_local
      limit: 4 if bent.columns == 1 else 5
    require: max(mu_D, mu_local) <= limit
    examples:
      - {given: {mu_D: 4, mu_local: 3, bent.columns: 1}, status: pass}
      - {change: {mu_D: 4.01}, status: fail}
      - {change: {mu_local: 4.01}, status: fail}
      - {change: {mu_D: 4.5, bent.columns: 2}, expect: {limit: 5}, status: pass}
      - {change: {mu_D: 5.01, bent.columns: 2}, status: fail}

  - id: sdc12/5.6.2
    clause: 5.6.2
    equation: "5.2"
    title: {en: Share of a column's torsional stiffness that is effective, fa: سهم مؤثر سختی پیچشی ستون}
    let: {torsion_factor: 0.2}
    defines: [torsion_factor]
    examples:
      - {expect: {torsion_factor: 20 %}}
