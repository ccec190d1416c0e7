# As resistances.yaml, for joints, keys and bolts.
format: 1
rules:
  - id: models/development
    clause: resistances
    title: {en: Development length of a bar in tension, fa: طول مهاری میلگرد کششی}
    basis: unconfirmed
    about: &customary
      en: The customary form of the ACI 318 family, to be confirmed against the design code in use.
      fa: رابطهٔ متعارف آیین‌نامه‌های خانوادهٔ ACI 318، که باید با آیین‌نامهٔ طراحی مورد استفاده تطبیق داده شود.
    takes: {d_b: m, fc: Pa, hooked: truth}
    let:
      fy: bridge.fy
      l_d: (0.24 if hooked else 0.6) * fy / sqrt(fc * MPa) * d_b
    defines: [l_d]
    examples:
      - {given: {d_b: 25 mm, fc: 25 MPa, fy: 400 MPa, hooked: false}, expect: {l_d: 1.2 m}}
      - {change: {hooked: true}, expect: {l_d: 0.48 m}}

  - id: models/shear-friction.surface
    clause: resistances
    title: {en: Coefficient of friction across a joint, fa: ضریب اصطکاک درز اجرایی}
    basis: unconfirmed
    about: *customary
    takes: {smooth: truth, rough: truth}
    let: {mu_surface: 0.6 if smooth else 1 if rough else 1.4}
    defines: [mu_surface]
    examples:
      - {given: {smooth: true, rough: false}, expect: {mu_surface: 0.6}}
      - {change: {smooth: false, rough: true}, expect: {mu_surface: 1}}
      - {change: {smooth: false}, expect: {mu_surface: 1.4}}

  - id: models/shear-friction
    clause: resistances
    title: {en: Resistance of a joint to sliding, fa: مقاومت برش اصطکاکی درز اجرایی}
    basis: unconfirmed
    about: *customary
    takes: {Ac: m^2, Avf: m^2, P: N, mu: "", phi: ""}
    let:
      fy: min(bridge.fy, 420 * MPa)
      fc: concrete.strength
      Vr_friction: phi * clamp(mu * (Avf * fy + P), 0 * N, min(0.2 * fc, 5.5 * MPa) * Ac)
    defines: [Vr_friction]
    examples:
      - given: {Ac: 1 m^2, Avf: 5000 mm^2, P: 1000 kN, mu: 0.6, phi: 0.75, bridge.fy: 400 MPa, fc: 25 MPa}
        expect: {Vr_friction: 1350 kN}
      - {change: {P: -3000 kN, bridge.fy: 500 MPa}, expect: {fy: 420 MPa, Vr_friction: 0 kN}}
      - {change: {P: 9000 kN}, expect: {Vr_friction: 3750 kN}}
      - {change: {P: 9000 kN, fc: 40 MPa}, expect: {Vr_friction: 4125 kN}}

  - id: models/pin-bearing
    clause: resistances
    title: {en: Resistance of a column's key to compression, fa: مقاومت فشاری کلید برشی ستون}
    basis: unconfirmed
    about: *customary
    takes: {Ac: m^2, As: m^2, Ag: m^2, phi: ""}
    let:
      fc: concrete.strength
      fy: bridge.fy
      Pr_key: min(phi, 0.65) * (0.85 * fc * Ac * clamp(sqrt(Ag / Ac), 1, 2) + As * fy)
    defines: [Pr_key]
    examples:
      - {given: {Ac: 0.4 m^2, Ag: 0.9 m^2, As: 4500 mm^2, fc: 20 MPa, fy: 400 MPa, phi: 0.75}, expect: {Pr_key: 7800 kN}}
      - {change: {Ag: 3 m^2, phi: 0.5}, expect: {Pr_key: 7700 kN}}
      - {change: {Ag: 0.4 m^2}, expect: {Pr_key: 5590 kN}}

  - id: models/shear-keys
    clause: resistances
    title: {en: Resistance of shear keys, fa: مقاومت کلیدهای برشی}
    basis: unconfirmed
    about:
      en: Each slides on its base, or turns over as a bracket with half its bars in tension.
      fa: هر کلید یا روی سطح اتصال خود می‌لغزد، یا مانند دستک با نیمی از میلگردها در کشش واژگون می‌شود.
    for_each: seat
    takes: {V_sliding: N, As: m^2, phi: ""}
    let:
      n: seat.keys.count
      fy: bridge.fy
      V_turning: phi * As / 2 * fy * 0.7 * seat.keys.width / seat.keys.height
      Vr_keys: n * min(V_sliding, V_turning)
    defines: [Vr_keys]
    examples:
      - given: {n: 2, V_sliding: 600 kN, As: 2000 mm^2, fy: 400 MPa, phi: 0.75, seat.keys.width: 0.6 m, seat.keys.height: 0.3 m}
        expect: {Vr_keys: 840 kN}
      - {change: {seat.keys.height: 0.1 m}, expect: {Vr_keys: 1200 kN}}

  - id: models/bolt-grades
    clause: resistances
    title: {en: Least tensile strength of a bolt, fa: حداقل مقاومت کششی میل‌مهار}
    basis: unconfirmed
    for_each: seat
    let:
      grade: seat.anchors.grade
      fu_bolt: >-
        {"4.6": 400, "5.6": 500, "8.8": 800, "10.9": 1000, "A307": 414, "A325": 724,
        "F1554-36": 400, "F1554-55": 517, "F1554-105": 862}[grade] * MPa
    defines: [fu_bolt]
    examples:
      - {given: {grade: "4.6"}, expect: {fu_bolt: 400 MPa}}
      - {given: {grade: "5.6"}, expect: {fu_bolt: 500 MPa}}
      - {given: {grade: "8.8"}, expect: {fu_bolt: 800 MPa}}
      - {given: {grade: "10.9"}, expect: {fu_bolt: 1000 MPa}}
      - {given: {grade: A307}, expect: {fu_bolt: 60.04 ksi}}
      - {given: {grade: A325}, expect: {fu_bolt: 105 ksi}}
      - {given: {grade: F1554-36}, expect: {fu_bolt: 58 ksi}}
      - {given: {grade: F1554-55}, expect: {fu_bolt: 75 ksi}}
      - {given: {grade: F1554-105}, expect: {fu_bolt: 125 ksi}}

  - id: models/bolts
    clause: resistances
    title: {en: Resistance of bolts in concrete, fa: مقاومت میل‌مهارهای مدفون در بتن}
    basis: unconfirmed
    about:
      en: The least of the threaded steel, the cone of concrete around a headed end, and in shear the crushing before it. Bolts near an edge or each other have less, unless bars hold the cone.
      fa: کمترین مقدار از میان مقاومت فولاد در مقطع رزوه‌شده، مقاومت مخروط گسیختگی بتن پیرامون کلگی، و در برش، مقاومت لهیدگی بتن. میل‌مهارهای نزدیک لبه یا نزدیک هم مقاومت کمتری دارند، مگر آنکه میلگرد مخروط را نگه دارد.
    takes: {n: "", d: m, h_ef: m, fu: Pa, phi: ""}
    let:
      fc: concrete.strength
      Ab: pi * d**2 / 4
      N_cone: 10 * sqrt(fc / MPa) * (h_ef / mm)**1.5 * N
      Tr_bolts: min(phi, 0.75) * n * min(0.75 * Ab * fu, N_cone)
      Vr_bolts: min(phi, 0.75) * n * min(0.4 * Ab * fu, 0.5 * Ab * sqrt(fc * bridge.Ec_specified), 2 * N_cone)
    defines: [Tr_bolts, Vr_bolts]
    examples:
      - given: {n: 10, d: 20 mm, h_ef: 400 mm, fu: 800 MPa, phi: 0.85, fc: 25 MPa, bridge.Ec_specified: 25600 MPa}
        expect: {N_cone: 400 kN, Tr_bolts: 1413.7 kN, Vr_bolts: 753.98 kN}
      - {change: {fu: 1200 MPa, phi: 0.5}, expect: {Vr_bolts: 628.32 kN}}
      - {change: {h_ef: 100 mm}, expect: {Tr_bolts: 375 kN, Vr_bolts: 750 kN}}

  - id: models/link-slab
    clause: resistances
    title: {en: Tension in a link slab, fa: نیروی کششی دال پیوند}
    basis: unconfirmed
    about:
      en: Its bars are spread over its width. They take the pull, the bending in plan, and the shear by friction.
      fa: میلگردها در عرض آن پخش شده‌اند و کشش، خمش در پلان، و برش را به‌صورت اصطکاکی تحمل می‌کنند.
    takes: {P: N, V: N, M: N*m, B: m}
    let: {Tu_link: P + V + 3 * M / B}
    defines: [Tu_link]
    examples:
      - {given: {P: 300 kN, V: 100 kN, M: 2000 kN*m, B: 10 m}, expect: {Tu_link: 1000 kN}}

  - id: models/bars-in-tension
    clause: resistances
    title: {en: Resistance of bars to tension, fa: مقاومت کششی میلگردها}
    basis: unconfirmed
    takes: {As: m^2, phi: ""}
    let: {fy: bridge.fy, Tr_bars: phi * As * fy}
    defines: [Tr_bars]
    examples:
      - {given: {As: 1000 mm^2, fy: 400 MPa, phi: 0.75}, expect: {Tr_bars: 300 kN}}
