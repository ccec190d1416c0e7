# What the code asks and Pierwise does not compute. Each keeps the verdict open until an engineer answers it.
format: 1
rules:
  - id: bhrc170/1-3
    clause: "1-3"
    title:
      en: Load path from the deck to the foundations
      fa: مسیر انتقال نیرو از عرشه تا شالوده
    manual: true

  - id: bhrc170/2-1-5
    clause: "2-1-5"
    title:
      en: Wind against earthquake
      fa: مقایسهٔ باد و زلزله
    manual: true

  - id: bhrc170/2-2
    clause: "2-2"
    title:
      en: Live load may be left out of W
      fa: می‌توان بار زنده را در W منظور نکرد
    manual: true

  - id: bhrc170/2-7
    clause: "2-7"
    also: ["2-4-8"]
    title:
      en: Strength of piers, connections and foundations under the combined loads
      fa: مقاومت پایه‌ها، اتصال‌ها و شالوده‌ها زیر ترکیب بارها
    manual: true

  - id: bhrc170/2-8-1
    clause: "2-8-1"
    also: ["2-8-2", "2-8-3", "2-8-4"]
    title:
      en: Restrainers, stoppers and hold-downs
      fa: مهارکننده‌ها، ضامن‌ها و مهارهای قائم
    manual: true

  - id: bhrc170/2-9
    clause: "2-9"
    title:
      en: Added earth pressure on abutments and walls
      fa: اضافه‌فشار خاک بر کوله‌ها و دیوارها
    manual: true

  - id: bhrc170/A2-4
    clause: "A2-4"
    also: ["A2-5-3", "A2-6"]
    title:
      en: Details of cap beams, flat slabs and columns detailed as beams; column ties run on through the cap
      fa: جزئیات سرستون‌ها، دال‌های تخت و ستون‌های مانند تیر؛ ادامهٔ تنگ‌های ستون در ارتفاع سرستون
    manual: true
