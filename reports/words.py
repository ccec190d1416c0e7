"""The reports' own words, in English and Persian."""

from typing import Literal

from pierwise.engine.result import Note, Result
from pierwise.reports.numbers import UnitSystem, quantity

Language = Literal["en", "fa"]

WORDS = {
    "pass": ("Pass", "قبول"),
    "fail": ("Fail", "مردود"),
    "advisory": ("Advisory", "توصیه رعایت نشده"),
    "not_applicable": ("Not applicable", "نامشمول"),
    "undetermined": ("Undetermined", "نامعین"),
    "manual": ("Manual", "با نظر مهندس"),
    "waived": ("Waived", "استثنای پذیرفته"),
    "verdict_pass": ("Nothing failed, and nothing is open", "هیچ کنترلی مردود یا باز نیست"),
    "verdict_fail": ("The bridge does not comply", "پل ضوابط را برآورده نمی‌کند"),
    "verdict_open": ("Nothing failed, but checks are open", "کنترل مردودی نیست، اما برخی کنترل‌ها بازند"),
    "longitudinal": ("longitudinal", "طولی"),
    "transverse": ("transverse", "عرضی"),
    "bridge": ("bridge", "پل"),
    "report": ("Seismic check", "کنترل لرزه‌ای"),
    "findings": ("Findings", "موارد برآورده‌نشده"),
    "open": ("Open", "باز"),
    "open_checks": ("Open checks", "کنترل‌های باز"),
    "give": ("Give", "این ورودی را بدهید:"),
    "stopped": ("The analysis stopped:", "تحلیل به نتیجه نرسید:"),
    "judgement": (
        "Pierwise does not decide these. An engineer answers them under 'answers' in the bridge file.",
        "برنامه دربارهٔ این موارد حکم نمی‌دهد. مهندس در بخش answers پروندهٔ پل به آن‌ها پاسخ می‌دهد.",
    ),
    "hinge_order": ("Plastic hinges, in the order in which they form", "مفصل‌های پلاستیک به ترتیب تشکیل"),
    "displacement": ("Displacement", "تغییرمکان"),
    "force": ("Force", "نیرو"),
    "hinge": ("hinge forms", "تشکیل مفصل"),
    "abutment_study": ("The bridge under each abutment model", "پل با هر یک از مدل‌های کوله"),
    "depends": ("Verdicts that depend on the model", "نتیجه‌هایی که به مدل وابسته‌اند"),
    "independent": ("Independent check", "کنترل مستقل"),
    "hand": ("By hand", "دستی"),
    "model": ("Model", "مدل"),
    "difference": ("Difference", "اختلاف"),
    "period": ("Period", "زمان تناوب"),
    "column_shear": ("Elastic column shear", "برش ارتجاعی ستون"),
    "half_sine": ("half-sine energy method", "روش انرژی با نیم‌موج سینوسی"),
    "rigid_deck": ("rigid deck", "عرشهٔ صلب"),
    "given": ("demands from your own model", "تقاضاهای مدل شما"),
    "yours": ("Your model", "مدل شما"),
    "dead_load": ("Dead load", "بار مرده"),
    "row": ("row", "ردیف"),
    "given_differs": (
        "Your demands differ from Pierwise's own by over 10 %: see the report's independent check.",
        "تقاضاهای شما بیش از ۱۰٪ با نتایج خود برنامه اختلاف دارد: بخش کنترل مستقل گزارش را ببینید.",
    ),
    "no_estimate": ("no hand method holds", "هیچ روش دستی برقرار نیست"),
    "hand_differs": (
        "A hand estimate differs from the model by over 10 %: see the report's independent check.",
        "برآورد دستی بیش از ۱۰٪ با مدل اختلاف دارد: بخش کنترل مستقل گزارش را ببینید.",
    ),
    "assumptions": ("Assumptions", "فرض‌ها"),
    "readings": ("Doubtful readings and unconfirmed provisions", "برداشت‌های مورد تردید و ضوابط تأییدنشده"),
    "analysis": ("Analysis", "نتایج تحلیل"),
    "checks": ("Checks", "کنترل‌ها"),
    "origins": ("Where each number came from", "منشأ هر عدد"),
    "clause": ("Clause", "بند"),
    "equation": ("Eq.", "رابطهٔ"),
    "check": ("Check", "کنترل"),
    "element": ("Element", "عضو"),
    "demand": ("Demand", "تقاضا"),
    "capacity": ("Capacity", "ظرفیت"),
    "ratio": ("Ratio", "نسبت"),
    "status": ("Verdict", "نتیجه"),
    "text": ("as in the text", "مطابق متن"),
    "reading": ("a reading", "برداشت"),
    "unconfirmed": ("unconfirmed", "تأییدنشده"),
    "confirm": (
        "This provision is absent from the text at hand. Confirm it against the printed edition.",
        "این ضابطه در متن در دسترس نیست. آن را با نسخهٔ چاپی تطبیق دهید.",
    ),
    "other_reading": ("Other reading", "برداشت دیگر"),
    "reading_matters": (
        "The other reading of a doubtful clause would change these verdicts",
        "برداشت دیگرِ بندهای مورد تردید، نتیجهٔ این کنترل‌ها را تغییر می‌دهد",
    ),
    "alternative": ("The file chooses the alternative reading.", "در پروندهٔ پل، برداشت جایگزین انتخاب شده است."),
    "ruled_out": ("Does not apply, because this is false:", "مشمول نیست، زیرا این شرط برقرار نیست:"),
    "line": ("line", "سطر"),
    "input": ("input", "ورودی"),
    "default": ("assumed", "فرض‌شده"),
    "not_given": ("no value", "بدون مقدار"),
    "uses": ("Rests on", "بر پایهٔ"),
    "exception": ("Design exception", "استثنای طراحی"),
    "lapsed exception": (
        "The design exception has lapsed: it does not accept this ratio",
        "استثنای طراحی بی‌اعتبار شده است: این نسبت را نمی‌پذیرد",
    ),
    "answer": ("Answered by", "پاسخ‌دهنده"),
    "responsible": (
        "Both codes have successors. The engineer who signs stays responsible for the design.",
        "هر دو آیین‌نامه ویرایش‌های جدیدتری دارند. مسئولیت طرح با مهندس امضاکننده است.",
    ),
}


def word(key: str, lang: Language) -> str:
    return WORDS[key][lang == "fa"]


def place(element: str, direction: str | None, lang: Language) -> str:
    name = word("bridge", lang) if element == "bridge" else element
    if direction is None:
        return name
    # The isolate keeps a Latin name from turning a Persian phrase left to right.
    return f"\u2068{name}\u2069، {word(direction, lang)}" if lang == "fa" else f"{name}, {word(direction, lang)}"


def warning(result: Result, note: Note, lang: Language, units: UnitSystem) -> str:
    """A note, followed by the inputs that it is about."""
    parts = []
    for name in note.inputs:
        found = result.lookup(name)
        where = f" ({found.origin.file}:{found.origin.line})" if found.origin.line else ""
        parts.append(f"{name} = {quantity(found.value, found.unit, units)}{where}")
    inputs = "; ".join(parts)
    return note.text(lang) + (f" \u2066{inputs}\u2069" if lang == "fa" else f" {inputs}") * bool(parts)
