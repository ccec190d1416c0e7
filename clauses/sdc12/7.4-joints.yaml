format: 1
rules:
  - id: sdc12/7.4
    clause: "7.4"
    also: [7.4.1, 7.4.3]
    title: {en: Sizes of a joint, fa: ابعاد اتصال}
    about:
      en: Every joint against which a column hinges is checked as a T joint. Bars count only as far as the joint is deep; a cap that drops below a monolithic deck deepens it.
      fa: هر اتصالی که مفصل پلاستیک ستون در برِ آن تشکیل شود به‌صورت اتصال T کنترل می‌شود. طول میلگرد حداکثر تا ارتفاع اتصال به حساب می‌آید؛ سرستونی که از عرشهٔ یکپارچه پایین‌تر بیاید این ارتفاع را بیشتر می‌کند.
    for_each: bent
    let:
      joints: bent.moment_joints and bent.system != "wall"
      Ds: bent.cap.depth if not bent.monolithic else max(deck.depth, bent.cap.depth) if given(bent.cap.depth) else deck.depth
      l_ac: min(bent.anchorage, Ds)
    defines: [joints, Ds, l_ac]
    examples:
      - given: {bent.moment_joints: true, bent.system: frame, bent.monolithic: true, deck.depth: 7 ft, bent.cap.depth: 5 ft, bent.anchorage: 6 ft}
        expect: {joints: true, Ds: 7 ft, l_ac: 6 ft}
      - {change: {bent.monolithic: false, bent.system: wall}, expect: {joints: false, Ds: 5 ft, l_ac: 5 ft}}
      - {change: {deck.depth: 2 ft}, expect: {Ds: 5 ft, l_ac: 5 ft}}

  - id: sdc12/7.4.4.1
    clause: 7.4.4.1
    equation: 7.11 to 7.17
    title: {en: Principal stresses in a joint, fa: تنش‌های اصلی اتصال}
    about:
      en: Equation 7.11 makes tension negative; pt here is its magnitude.
      fa: رابطهٔ ۷٫۱۱ کشش را منفی می‌دهد؛ در اینجا قدر مطلق آن آمده است.
    for_each: column
    let:
      Mo: column.Mo_top
      h: column.h
      Pc: column.Pc
      Pb: bent.cap.prestress if given(bent.cap.prestress) else 0 * N
      l_ac: bent.l_ac
      B_cap: bent.cap.width
      Dc: sway.depth
      Ds: bent.Ds
      Tc: Mo / h
      v_jv: Tc / (l_ac * B_cap)
      f_v: Pc / ((Dc + Ds) * B_cap)
      f_h: Pb / (B_cap * Ds)
      radius: sqrt(((f_h - f_v) / 2)**2 + v_jv**2)
      pt: radius - (f_h + f_v) / 2
      pc: (f_h + f_v) / 2 + radius
    defines: [pt, pc]
    examples:
      - given: {Mo: 16 MN*m, h: 1 m, Pc: 48 MN, l_ac: 2 m, B_cap: 2 m, Dc: 1.5 m, Ds: 2.5 m}
        expect: {v_jv: 4 MPa, f_v: 6 MPa, pt: 2 MPa, pc: 8 MPa}
      - {change: {bent.cap.prestress: 30 MN}, expect: {f_h: 6 MPa, pt: -2 MPa, pc: 10 MPa}}
      - {change: {Pc: 0 MN}, expect: {f_h: 0 MPa, pt: 4 MPa, pc: 4 MPa}}

  - id: sdc12/7.4.2.compression
    clause: 7.4.2
    family: connections
    part: cap
    equation: "7.8"
    title: {en: Principal compression in the joint, fa: تنش اصلی فشاری اتصال}
    for_each: column
    when: bent.joints and sway.top_hinge
    let: {pc: column.pc, fc: bent.cap.concrete_strength}
    require: pc <= 0.25 * fc
    examples:
      - {given: {pc: 900 psi, fc: 4 ksi}, status: pass}
      - {change: {pc: 1000 psi}, status: pass}
      - {change: {pc: 1001 psi}, status: fail}

  - id: sdc12/7.4.2.tension
    clause: 7.4.2
    family: connections
    part: cap
    equation: "7.9"
    title: {en: Principal tension in the joint, fa: تنش اصلی کششی اتصال}
    for_each: column
    when: bent.joints and sway.top_hinge
    let: {pt: column.pt, fc: bent.cap.concrete_strength}
    require: pt <= 12 * sqrt(fc * psi)
    examples:
      - {given: {pt: 500 psi, fc: 3600 psi}, status: pass}
      - {change: {pt: 720 psi}, status: pass}
      - {change: {pt: 721 psi}, status: fail}

  - id: sdc12/7.4.2.1
    clause: 7.4.2.1
    family: detailing
    part: cap
    equation: "7.10"
    title: {en: Least width of the cap, fa: حداقل عرض سرستون}
    for_each: bent
    when: bent.joints
    let: {B_cap: bent.cap.width, Dc: bent.column_length}
    require: B_cap >= Dc + 2 * ft
    examples:
      - {given: {B_cap: 9 ft, Dc: 6 ft}, status: pass}
      - {change: {B_cap: 8 ft}, status: pass}
      - {change: {B_cap: 7.99 ft}, status: fail}

  - id: sdc12/7.4.4.2.cracking
    clause: 7.4.4.2
    title: {en: Cracking of a joint, fa: ترک‌خوردگی اتصال}
    basis: unconfirmed
    for_each: bent
    let:
      pt: bent.pt
      fc: bent.cap.concrete_strength
      f_crack: 3.5 * sqrt(fc * psi)
      cracked_joints: bent.joints and pt > f_crack
      rho_joint: section.rho_s * section.hoops.spacing / bent.cap.column_tie_spacing
    defines: [f_crack, cracked_joints, rho_joint]
    examples:
      - given: {bent.joints: true, pt: 210 psi, fc: 3600 psi, section.rho_s: 0.01, section.hoops.spacing: 4 in, bent.cap.column_tie_spacing: 5 in}
        expect: {f_crack: 210 psi, cracked_joints: false, rho_joint: 0.008}
      - {change: {pt: 211 psi}, expect: {cracked_joints: true}}

  - id: sdc12/7.4.4.2
    clause: 7.4.4.2
    family: detailing
    part: cap
    title: {en: Least hoops in a joint, fa: حداقل آرماتور عرضی اتصال}
    basis: unconfirmed
    for_each: bent
    when: bent.joints and not bent.cracked_joints
    let: {rho_s: bent.rho_joint, f_crack: bent.f_crack, fyh: bridge.fyh}
    require: rho_s >= f_crack / fyh
    examples:
      - {given: {rho_s: 0.005, f_crack: 210 psi, fyh: 60 ksi}, status: pass}
      - {change: {rho_s: 0.0035}, status: pass}
      - {change: {rho_s: 0.0034}, status: fail}

  - id: sdc12/7.4.4.3.stirrups
    clause: 7.4.4.3
    family: detailing
    part: cap
    title: {en: Vertical stirrups beside a joint, fa: خاموت‌های قائم کنار اتصال}
    basis: unconfirmed
    for_each: bent
    when: bent.cracked_joints
    let: {As: bent.top_joint.stirrups, Ast: section.steel_area}
    require: As >= 0.2 * Ast
    examples:
      - {given: {As: 12 in^2, Ast: 50 in^2}, status: pass}
      - {change: {As: 10 in^2}, status: pass}
      - {change: {As: 9.9 in^2}, status: fail}

  - id: sdc12/7.4.4.3.ties
    clause: 7.4.4.3
    family: detailing
    part: cap
    title: {en: Horizontal ties beside a joint, fa: سنجاقی‌های افقی کنار اتصال}
    basis: unconfirmed
    for_each: bent
    when: bent.cracked_joints
    let: {As: bent.top_joint.ties, Ast: section.steel_area}
    require: As >= 0.1 * Ast
    examples:
      - {given: {As: 6 in^2, Ast: 50 in^2}, status: pass}
      - {change: {As: 5 in^2}, status: pass}
      - {change: {As: 4.9 in^2}, status: fail}

  - id: sdc12/7.4.4.3.side-steel
    clause: 7.4.4.3
    family: detailing
    part: cap
    title: {en: Side steel of the cap, fa: آرماتور گونهٔ سرستون}
    basis: unconfirmed
    for_each: bent
    when: bent.cracked_joints
    let: {As: bent.top_joint.side_steel, A_top: bent.cap.top_steel, A_bottom: bent.cap.bottom_steel}
    require: As >= 0.1 * max(A_top, A_bottom)
    examples:
      - {given: {As: 6 in^2, A_top: 50 in^2, A_bottom: 40 in^2}, status: pass}
      - {change: {As: 5 in^2}, status: pass}
      - {change: {A_bottom: 61 in^2}, status: fail}

  - id: sdc12/7.4.4.3.j-dowels
    clause: 7.4.4.3
    family: detailing
    part: cap
    title: {en: J-dowels in a skewed cap, fa: میلگردهای J در سرستون مورب}
    basis: unconfirmed
    for_each: bent
    when: abs(bent.skew) > 20 * deg and bent.cracked_joints
    let: {As: bent.top_joint.j_dowels, Ast: section.steel_area}
    require: As >= 0.08 * Ast
    examples:
      - {given: {bent.skew: -21 deg, As: 5 in^2, Ast: 50 in^2}, status: pass}
      - {change: {As: 4 in^2}, status: pass}
      - {change: {As: 3.9 in^2}, status: fail}
      - {change: {bent.skew: 20 deg}, status: not_applicable}

  - id: sdc12/7.4.4.3.hoops
    clause: 7.4.4.3
    family: detailing
    part: cap
    title: {en: Hoops in a joint that cracks, fa: آرماتور عرضی اتصال ترک‌خورده}
    basis: unconfirmed
    for_each: bent
    when: bent.cracked_joints
    let: {rho_s: bent.rho_joint, Ast: section.steel_area, l_ac: bent.l_ac}
    require: rho_s >= 0.4 * Ast / l_ac**2
    examples:
      - {given: {rho_s: 0.01, Ast: 50 in^2, l_ac: 50 in}, status: pass}
      - {change: {rho_s: 0.008}, status: pass}
      - {change: {rho_s: 0.0079}, status: fail}

  - id: sdc12/7.4.5
    clause: 7.4.5
    family: method
    part: cap
    title: {en: Knee joints, fa: اتصال‌های زانویی}
    for_each: bent
    when: bent.system == "frame"
    require: not bent.cap.knee_joints
    examples:
      - {given: {bent.system: frame, bent.cap.knee_joints: false}, status: pass}
      - {change: {bent.cap.knee_joints: true}, status: fail}
