# The plain cases of a rigid footing. A report shows them where they give what the analysis found.
format: 1
rules:
  - id: models/soil-pressure
    clause: footings
    title: {en: Greatest pressure under a rigid footing, fa: بیشترین تنش خاک زیر پی صلب}
    takes: {P: N, M_1: N*m, M_2: N*m, L: m, B: m}
    let:
      e: M_1 / P
      q_linear: P / (B * L) + 6 * M_1 / (B * L**2) + 6 * M_2 / (L * B**2) if e <= L / 6 else 2 * P / (3 * B * (L / 2 - e)) * (1 + 6 * M_2 / (P * B))
    defines: [q_linear]
    examples:
      - {given: {P: 1200 kN, M_1: 400 kN*m, M_2: 60 kN*m, L: 4 m, B: 3 m}, expect: {q_linear: 160 kPa}}
      - {change: {M_1: 800 kN*m}, expect: {q_linear: 210 kPa}}
      - {change: {M_1: 840 kN*m}, expect: {q_linear: 225.64 kPa}}
      - {change: {M_1: 780 kN*m}, expect: {q_linear: 207.5 kPa}}

  - id: models/pile-forces
    clause: footings
    title: {en: Forces in the piles under a rigid footing, fa: نیروهای شمع‌های زیر پی صلب}
    takes: {P: N, H: N, M_L: N*m, M_T: N*m, Z_L: m, Z_T: m, n: ""}
    let:
      C_corner: P / n + M_L / Z_L + M_T / Z_T
      T_corner: M_L / Z_L + M_T / Z_T - P / n
      V_each: H / n
    defines: [C_corner, T_corner, V_each]
    examples:
      - given: {P: 4000 kN, H: 400 kN, M_L: 3000 kN*m, M_T: 600 kN*m, Z_L: 6 m, Z_T: 4 m, n: 4}
        expect: {C_corner: 1650 kN, T_corner: -350 kN, V_each: 100 kN}
