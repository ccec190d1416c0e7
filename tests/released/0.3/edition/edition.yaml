# A made-up owner's edition, to show the form. It is no real code, and none of its numbers is for design.
# A bridge file with `codes: [sdc12]` takes it with `criteria: edition`, the path of this folder.
format: 1
edition:
  extends: sdc12
  short: Atlantis 2
  title:
    en: Seismic Criteria of the Atlantis Harbour Authority, 2nd edition (fictitious)
    fa: ضوابط لرزه‌ای سازمان بندر آتلانتیس، ویرایش دوم (ساختگی)
  chapters:
    "9": {en: Service after the earthquake, fa: بهره‌برداری پس از زلزله}

# A rule keeps its id. Reports cite it by its new number.
renumber:
  sdc12/4.2: "4.5"

withdraw:
  - id: sdc12/7.6.1
    reason: This edition leaves the size of columns to the designer
