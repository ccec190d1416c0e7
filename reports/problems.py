"""The usual slips of typing into a form, in Persian. Any other problem stays in English."""

from pierwise.reports.phrases import translated
from pierwise.reports.words import Language
from pierwise.rules.problems import Problem

_PERSIAN = (
    (r"(.*) has no unit, but .*as in '(.*)'\.", r"مقدار \1 واحد ندارد. واحد آن را بنویسید، مانند \2."),
    (r"'(.*?)' is the unit of .*", r"واحد \1 با این کمیت جور نیست. یکی از واحدهای زیر نام آن را بنویسید."),
    (r"the unit '(.*?)' is not known.*", r"واحد \1 شناخته نیست. یکی از واحدهای زیر نام این کمیت را بنویسید."),
    (r"'(.*?)' is not a number.*", r"مقدار \1 عدد نیست. نخست عدد را بنویسید و سپس واحد آن را."),
    (r"'(.*?)' is ambiguous: .*", r"مقدار \1 دوپهلوست. اعشار را با نقطه بنویسید و هزارگان را جدا نکنید."),
    (r".*give a value above zero\.", "این مقدار باید بزرگ‌تر از صفر باشد."),
    (r".*give a value of zero or more\.", "این مقدار نباید منفی باشد."),
    (r".*give at most (.*), and check the unit\.", r"این مقدار باید حداکثر \1 باشد. واحد آن را بررسی کنید."),
    (r"this key is required.*|.* needs this key\..*|this is still to be filled in.*",
        "این مقدار الزامی است. آن را وارد کنید."),
    (r".* does not use this key\..*", "این مقدار در اینجا به کار نمی‌رود. آن را پاک کنید."),
    (r"(.*) is (?:not one of the choices|neither a stiffness).*",
        r"مقدار \1 پذیرفته نیست. یکی از گزینه‌های فهرست را برگزینید."),
    (r"unknown key.*", "این کلید شناخته نیست. آن را در متن پرونده اصلاح یا حذف کنید."),
    (r"there is no section '(.*?)'.*", r"مقطعی به نام \1 تعریف نشده است. آن را در بخش مقاطع بیفزایید."),
    (r"there is no bar (\S+)\..*", r"میلگرد \1 وجود ندارد. شمارهٔ درست یا قطر آن را با واحد بنویسید."),
    (r"the name '(.*)' is taken.*", r"نام \1 تکراری است. به هر عضو نامی جدا بدهید."),
    (r".*list one bent between each two spans.*",
        "میان هر دو دهانه یک پایه لازم است. پایه‌ها یا دهانه‌های عرشه را اصلاح کنید."),
    (r"a bridge has 2 abutments.*", "پل دو کوله دارد. برای هر انتهای عرشه یکی بدهید."),
    (r"a bent of .* needs their spacing.*", "برای پایهٔ چندستونی، فاصلهٔ ستون‌ها را وارد کنید."),
    (r"the columns overlap.*", "ستون‌ها روی هم می‌افتند. فاصلهٔ مرکز به مرکز آن‌ها را بدهید."),
    (r"the hoops do not fit.*", "آرماتورهای عرضی روی هم می‌افتند. فاصله و واحد آن را بررسی کنید."),
    (r".*use fewer or smaller bars.*",
        "میلگردها در مقطع جا نمی‌شوند. تعداد یا قطر آن‌ها را کم کنید، یا مقطع را بزرگ‌تر بگیرید."),
    (r".*give one value, or one for each span\.", "یک مقدار بدهید، یا برای هر دهانه یکی."),
    (r"this is not valid YAML.*", "این نوشته خوانده نمی‌شود. قلاب‌ها، نشانه‌های نقل‌قول و تورفتگی را بررسی کنید."),
    (r".*the project's folder.*", "تنها پرونده‌های پل درون پوشهٔ پروژه در دسترس‌اند. نام و پسوند پرونده را بررسی کنید."),
)  # fmt: skip


def problem_text(problem: Problem, lang: Language) -> str:
    text = f"{problem.cause}. Remedy: {problem.remedy}."
    return translated(text, _PERSIAN) if lang == "fa" else text
