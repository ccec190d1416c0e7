"""Names and sentences of a result, in the reader's language."""

import re
from collections.abc import Iterable

from pierwise.engine.result import Check, Note, Result
from pierwise.reports.numbers import UnitSystem, quantity, ratio
from pierwise.reports.words import Language, word
from pierwise.rules.outcome import Outcome

# What the engine adds to the names in a file.
_PARTS = (
    (r"\bframe (\d+)", r"قاب \1"), (r" column (\d+)", r" ستون \1"), (r" reversed$", " در جهت مخالف"),
    (r" and ", " و "), (r" back$", " سمت عقب"), (r" ahead$", " سمت جلو"), (r"^(.*) bearings$", r"تکیه‌گاه‌های \1"),
    (r"(?<=\d) base$", " پایین"), (r"(?<=\d) top$", " بالا"), (r"^bridge$", "پل"),
)  # fmt: skip
_REASONS = (
    (r"(.*): the section crushes before it yields.*",
        r"مقطع \1 پیش از تسلیم خرد می‌شود: نیروی محوری برای مفصل شکل‌پذیر زیاد است"),
    (r"(.*): the section (?:cannot carry|loses).*", r"مقطع \1 نیروی محوری خود را تحمل نمی‌کند"),
    (r"the section (?:cannot carry|loses).*", "مقطع نیروی محوری خود را تحمل نمی‌کند"),
    (r".*Mander's curve does not hold.*", "منحنی مندر برای بتنی با این مقاومت و مدول معتبر نیست"),
    (r".*expected tensile strength is below.*", "مقاومت کششی مورد انتظار میلگردها از تنش تسلیم آن‌ها کمتر است"),
    (r".*the strands are stressed.*", "تنش کابل‌ها از حد ارتجاعی آن‌ها بیشتر است"),
    (r"a period of (\S+) s is past the end of the spectrum at (\S+) s.*",
        r"زمان تناوب \1 ثانیه از پایان طیف در \2 ثانیه بیشتر است: طیف را ادامه دهید"),
    (r"the spectrum begins at (\S+) s.*", r"طیف از \1 ثانیه آغاز می‌شود: آن را تا صفر ادامه دهید"),
    (r"the spine model cannot represent .*'(.*)'", r"مدل میله‌ای نمی‌تواند پلی از نوع \1 را نمایش دهد"),
    (r"(.*) has no lateral strength.*", r"پایهٔ \1 مقاومت جانبی ندارد: در آن مفصل پلاستیک تشکیل نمی‌شود"),
    (r"(.*) is not of reinforced concrete.*", r"پایهٔ \1 بتن‌آرمه نیست و این آیین‌نامه پایهٔ دیگری را در بر نمی‌گیرد"),
    (r"(.*) is too squat.*", r"پایهٔ \1 برای مفصل خمشی بیش از اندازه کوتاه است"),
    (r"a frame cannot stand alone.*", "یکی از قاب‌ها به‌تنهایی پایدار نیست"),
    (r"a single span has no bent.*", "پل تک‌دهانه پایه‌ای ندارد که سختی کوله از آن گرفته شود: سختی کوله را بدهید"),
    (r"the stiffness of the backfill at (.*) does not.*", r"سختی خاک‌ریز کولهٔ \1 همگرا نمی‌شود: خاک عرشه را نگه نمی‌دارد"),
    (r"the given dead load pulls on (.*):.*", r"بار مردهٔ داده‌شده در پایهٔ \1 کششی است: حالت بار مرده را بررسی کنید"),
    (r"the pushover .*", "تحلیل بارافزون به سازوکار خرابی نرسید"),
    (r".*(?:broke down numerically|did not converge|not a finite number).*",
        "محاسبه همگرا نشد: ابعاد و واحدها را بررسی کنید"),
    (r"the formula has no real value.*", "رابطه پاسخ حقیقی ندارد"),
)  # fmt: skip


def _isolated(text: str) -> str:
    return f"\u2068{text}\u2069"


def _as_typed(value: bool | str) -> str:
    return str(value).lower() if isinstance(value, bool) else value


def place(element: str, direction: str | None, lang: Language) -> str:
    if lang == "en":
        return f"{element}, {direction}" if direction else element
    for pattern, persian in _PARTS:
        element = re.sub(pattern, persian, element)
    # The isolates keep a Latin name from turning a Persian phrase left to right.
    element = re.sub(r"[A-Za-z][!-~]*(?: [A-Za-z][!-~]*)*", lambda name: _isolated(name[0]), element)
    return f"{element}، {word(direction, lang)}" if direction else element


def translated(text: str, table: Iterable[tuple[str, str]]) -> str:
    """By the first pattern that matches the whole of it."""
    for pattern, persian in table:
        if found := re.fullmatch(pattern, text):
            return found.expand(re.sub(r"\\\d", lambda group: _isolated(group[0]), persian))
    return text


def reason(text: str, lang: Language) -> str:
    """Why an analysis stopped. What only a faulty rule can cause stays in English."""
    return translated(text, _REASONS) if lang == "fa" else text


def why_open(result: Result, text: str, lang: Language, units: UnitSystem) -> str:
    """One of a check's `reasons`, as a sentence: a contradiction with its values, or why an analysis stopped."""
    for note in result.notes:
        if note.contradiction and note.reason == text:
            return warning(result, note, lang, units)
    said = reason(text, lang)
    return f"{word('stopped', lang)} {_isolated(said) if lang == 'fa' else said}"


def warning(result: Result, note: Note, lang: Language, units: UnitSystem) -> str:
    """A note, followed by the inputs that it is about."""
    parts = []
    for name in note.inputs:
        found = result.lookup(name)
        where = f" ({found.origin.file}:{found.origin.line})" if found.origin.line else ""
        shown = quantity(found.value, found.unit, units) if isinstance(found.value, float) else _as_typed(found.value)
        parts.append(f"{name} = {shown}{where}")
    inputs = "; ".join(parts)
    said = f"{word('contradiction', lang)} {note.text(lang)}" if note.contradiction else note.text(lang)
    return said + (f" \u2066{inputs}\u2069" if lang == "fa" else f" {inputs}") * bool(parts)


def remark(result: Result, check: Check, lang: Language, units: UnitSystem) -> str:
    """What a check waits for, or who has signed for it."""
    parts = [f"{word('give', lang)} {key}" for key in check.needs]
    parts += [why_open(result, text, lang, units) for text in check.reasons]
    if signed := check.signature:
        parts.append(f"{word(signed.kind, lang)}: {signed.approver} {signed.date or ''} ({signed.reason})")
        parts += [word("untied", lang)] * (signed.fingerprint is None)
    if check.fingerprint:
        parts.append(f"{word('fingerprint', lang)} {check.fingerprint}")
    return "; ".join([*parts, *[word("judgement", lang)] * (check.status == "manual")])


def figures(outcome: Outcome, lang: Language, units: UnitSystem) -> str:
    sides = (("demand", outcome.demand), ("capacity", outcome.capacity))
    parts = [f"{word(key, lang)} {quantity(value, outcome.unit, units)}" for key, value in sides if value is not None]
    return ", ".join([*parts, *([f"{word('ratio', lang)} {ratio(outcome)}"] if outcome.ratio is not None else [])])
