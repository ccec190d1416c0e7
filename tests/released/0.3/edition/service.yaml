format: 1
rules:
  - id: atlantis/9.1
    clause: "9.1"
    title: {en: Drift of a bent, fa: تغییرمکان نسبی پایه}
    for_each: sway
    let: {delta: sway.delta_D, H: bent.shortest}
    require: delta <= 0.04 * H
    examples:
      - {given: {delta: 320 mm, H: 8 m}, status: pass}
      - {change: {delta: 321 mm}, status: fail}
