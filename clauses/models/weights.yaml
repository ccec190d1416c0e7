format: 1
rules:
  - id: models/weight.deck
    clause: weights
    title: {en: Weight of the deck, fa: وزن عرشه}
    takes: {w: N/m}
    let:
      L: bridge.length
      W_uniform: w * L
    defines: [W_uniform]
    examples:
      - {given: {w: 150 kN/m, L: 60 m}, expect: {W_uniform: 9000 kN}}

  - id: models/weight.dead
    clause: weights
    title: {en: Dead weight above the foundations, fa: وزن مردهٔ بالای شالوده‌ها}
    let:
      W_dead: bridge.W_deck + bridge.W_caps + bridge.W_columns
    defines: [W_dead]
    examples:
      - {given: {bridge.W_deck: 9000 kN, bridge.W_caps: 900 kN, bridge.W_columns: 600 kN}, expect: {W_dead: 10500 kN}}
