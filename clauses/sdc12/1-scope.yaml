format: 1
rules:
  - id: sdc12/1.1
    clause: "1.1"
    family: method
    title: {en: Length of the spans, fa: طول دهانه‌ها}
    let: {L: bridge.longest_span}
    require: L < 300 * ft
    examples:
      - {given: {L: 299 ft}, status: pass}
      - {given: {L: 300 ft}, status: fail}
      - {given: {L: 301 ft}, status: fail}

  - id: sdc12/1.1.concrete
    clause: "1.1"
    family: method
    title: {en: Unit weight of the concrete, fa: وزن مخصوص بتن}
    basis: reading
    about:
      en: The clause gives no figure. The customary lower bound of 135 lb/ft³ is used.
      fa: این بند عددی نمی‌دهد. حد پایین متداول، ۱۳۵ پوند بر فوت مکعب، به کار رفته است.
    let: {w: concrete.density}
    require: w >= 135 * lb / ft**3
    examples:
      - {given: {w: 150 lb/ft^3}, status: pass}
      - {given: {w: 135 lb/ft^3}, status: pass}
      - {given: {w: 134 lb/ft^3}, status: fail}

  - id: sdc12/1.1.bearings
    clause: "1.1"
    family: method
    also: [3.2.7]
    title: {en: Isolation bearings and dampers, fa: جداگرهای لرزه‌ای و میراگرها}
    require: not deck.isolated
    examples:
      - {given: {deck.isolated: false}, status: pass}
      - {given: {deck.isolated: true}, status: fail}

  - id: sdc12/1.1.travel
    clause: "1.1"
    family: connections
    title: {en: Travel of the isolators, fa: ظرفیت جابه‌جایی جداگرها}
    basis: unconfirmed
    about:
      en: The code has no clause for this. The limit is the maker's, and the demand is that of the elastic spectrum, with 30 % of the other direction.
      fa: آیین‌نامه در این باره بندی ندارد. حد را سازنده می‌دهد و تقاضا از طیف ارتجاعی، با ۳۰ درصد امتداد دیگر، به دست می‌آید.
    for_each: seat
    when: seat.on_isolators
    let:
      D_x: seat.D_iso_longitudinal if given(seat.D_iso_longitudinal) else 0 * m
      D_y: seat.D_iso_transverse if given(seat.D_iso_transverse) else 0 * m
      D_travel: sqrt(max(D_x, D_y)**2 + (0.3 * min(D_x, D_y))**2)
    require: D_travel <= seat.isolators.travel
    examples:
      - {given: {seat.on_isolators: true, seat.D_iso_longitudinal: 200 mm, seat.isolators.travel: 200 mm}, status: pass}
      - {change: {seat.isolators.travel: 300 mm}, status: pass}
      - {change: {seat.D_iso_transverse: 100 mm}, expect: {D_travel: 202.24 mm}, status: fail}
      - {given: {seat.on_isolators: true, seat.D_iso_transverse: 150 mm, seat.isolators.travel: 100 mm}, expect: {D_travel: 150 mm}, status: fail}

  - id: sdc12/1.1.soil
    clause: "1.1"
    family: method
    title:
      en: Liquefaction, lateral spreading and scour
      fa: روانگرایی، گسترش جانبی و آب‌شستگی
    require: site.soil.hazard == "none"
    examples:
      - {given: {site.soil.hazard: none}, status: pass}
      - {given: {site.soil.hazard: scour}, status: fail}

  - id: sdc12/1.2
    clause: "1.2"
    family: method
    part: deck
    also: [7.2.4]
    title: {en: Form and material of the deck, fa: نوع و مصالح عرشه}
    require: deck.form in ("girder", "slab") and deck.material in ("reinforced_concrete", "prestressed_concrete")
    examples:
      - {given: {deck.form: slab, deck.material: reinforced_concrete}, status: pass}
      - {change: {deck.form: girder, deck.material: prestressed_concrete}, status: pass}
      - {change: {deck.form: arch}, status: fail}
      - {change: {deck.material: composite}, status: fail}

  - id: sdc12/1.2.piers
    clause: "1.2"
    family: method
    part: bridge
    title: {en: Material of the piers, fa: مصالح پایه‌ها}
    for_each: bent
    require: bent.concrete
    examples:
      - {given: {bent.concrete: true}, status: pass}
      - {given: {bent.concrete: false}, status: fail}

  - id: sdc12/1.3
    clause: "1.3"
    also: ["1.4", 2.2.2, 3.1.1, 3.1.2]
    title: {en: "Systems, and local and global behaviour", fa: سیستم‌ها و رفتار موضعی و کلی}
    informative: true
    about:
      en: These define terms. Global displacements here include foundations and bearings; local ones are the column's own.
      fa: این بندها تعریف‌اند. تغییرمکان کلی در اینجا شالوده و تکیه‌گاه را نیز در بر دارد؛ تغییرمکان موضعی مربوط به خود ستون است.

  - id: sdc12/7.2.3
    clause: 7.2.3
    family: method
    part: deck
    title: {en: Precast girders made monolithic with a bent, fa: تیرهای پیش‌ساختهٔ یکپارچه با پایه}
    for_each: bent
    when: bent.monolithic and deck.form == "girder"
    require: deck.girders != "precast"
    examples:
      - {given: {bent.monolithic: true, deck.form: girder, deck.girders: box}, status: pass}
      - {change: {deck.girders: precast}, status: fail}
      - {change: {bent.monolithic: false}, status: not_applicable}
