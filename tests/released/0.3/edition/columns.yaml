format: 1

# One step of a rule changes, and the rest stands.
amend:
  - id: sdc12/2.2.4
    reason: Every bent has one limit on ductility demand
    let: {limit: 3.5}
    examples:
      - {given: {mu_D: 3.5, mu_local: 3}, status: pass}
      - {change: {mu_D: 3.6}, status: fail}

# A rule is written anew, under the same id.
replace:
  - id: sdc12/3.7.1
    clause: 3.7.1
    title: {en: Greatest longitudinal steel, fa: حداکثر آرماتور طولی}
    for_each: bent
    let:
      As: section.steel_area
      Ag: section.gross_area
      rho_max: 0.03 if bent.columns > 1 else 0.025
    require: As <= rho_max * Ag
    examples:
      - {given: {As: 300 cm^2, Ag: 1 m^2, bent.columns: 2}, status: pass}
      - {change: {As: 301 cm^2}, status: fail}
      - {change: {bent.columns: 1}, expect: {rho_max: 0.025}, status: fail}
