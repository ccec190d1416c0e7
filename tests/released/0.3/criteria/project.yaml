# A project's own criteria. A bridge file takes them with `criteria: project.yaml`.
format: 1
amend:
  - id: sdc12/2.2.4
    reason: The owner limits ductility demand to 3 on this lifeline route
    let: {limit: 3}
rules:
  - id: project/drift
    under: sdc12
    clause: P-1
    title: {en: Drift of a bent, fa: تغییرمکان نسبی پایه}
    for_each: sway
    let: {delta: sway.delta_D, H: bent.shortest}
    require: delta <= 0.025 * H
    examples:
      - {given: {delta: 200 mm, H: 8 m}, status: pass}
      - {change: {delta: 201 mm}, status: fail}
