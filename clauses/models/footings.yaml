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
    takes: {P: N, H: N, M_x: N*m, M_y: N*m, H_x: N, H_y: N, z: m, Z_L: m, Z_T: m, n: ""}
    let:
      M_L: abs(M_x + H_x * z)
      M_T: abs(M_y + H_y * z)
      C_corner: P / n + M_L / Z_L + M_T / Z_T
      T_corner: M_L / Z_L + M_T / Z_T - P / n
      V_each: H / n
    defines: [C_corner, T_corner, V_each]
    examples:
      - given: {P: 4000 kN, H: 400 kN, M_x: 2360 kN*m, M_y: 120 kN*m, H_x: 320 kN, H_y: 240 kN, z: 2 m, Z_L: 6 m, Z_T: 4 m, n: 4}
        expect: {C_corner: 1650 kN, T_corner: -350 kN, V_each: 100 kN}
