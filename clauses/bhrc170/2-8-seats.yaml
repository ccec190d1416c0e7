format: 1
rules:
  - id: bhrc170/2-8-5
    clause: 2-8-5
    equation: 2-9
    title: {en: Seat length at a free deck end, fa: طول نشیمن‌گاه انتهای آزاد عرشه}
    basis: reading
    about:
      en: The default is the equation as scanned. Its seats are very long, and two zeros may have been lost; the other reading is S = 0.6 + 0.005 L + 0.01 H.
      fa: پیش‌فرض، همان رابطهٔ نسخهٔ اسکن‌شده است. این رابطه نشیمن‌گاه بسیار بلندی می‌دهد و شاید دو صفر از آن افتاده باشد؛ در برداشت دیگر ضریب‌های L و H یک‌دهم می‌شوند.
    for_each: seat
    when: seat.movable
    let:
      L: seat.distance_to_next_joint
      H: seat.pier_height
      S: 0.6 * m + 0.05 * L + 0.1 * H
    alternative:
      S: 0.6 * m + 0.005 * L + 0.01 * H
    require: seat.length >= S
    examples:
      - {given: {L: 30 m, H: 8 m, seat.length: 3 m}, expect: {S: 2.9 m}, status: pass}
      - {change: {seat.length: 2.9 m}, status: pass}
      - {change: {seat.length: 2.89 m}, status: fail}
      - {change: {seat.length: 0.83 m}, reading: alternative, expect: {S: 0.83 m}, status: pass}
      - {change: {seat.length: 0.82 m}, reading: alternative, status: fail}
      - {change: {seat.movable: false}, status: not_applicable}
