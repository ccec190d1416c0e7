"""Applying the file's design exceptions and answers to the checks."""

from collections.abc import Iterator, Mapping, Sequence

from pierwise.engine.bridge.decisions import Answer, Decision, DesignException
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.result.result import Check, Note, Signature
from pierwise.engine.safeguards.fingerprints import fingerprint
from pierwise.rules.changes import Change
from pierwise.rules.rule import Status

_TO_SIGN: tuple[Status, ...] = ("manual", "fail")
# A fingerprint has none of these digits, so one that is typed stands for the letter that it looks like.
_LOOKALIKES = str.maketrans("018", "OIB")


def with_fingerprints(ledger: Ledger, checks: Sequence[Check], changes: Mapping[str, Change]) -> list[Check]:
    """Each check that an engineer can sign for gets the fingerprint of what it rests on."""
    together: dict[tuple[str, str], list[Check]] = {}
    for check in checks:
        if check.status in _TO_SIGN:
            together.setdefault((check.rule, check.element), []).append(check)
    prints = {}
    for (name, place), group in together.items():
        rule = ledger.book.rules[name].rule
        element = next(element for element in ledger.elements[rule.for_each] if element.name == place)
        replaced = name in changes and any(change.kind == "replaced" for change in changes[name].history)
        prints[name, place] = fingerprint(ledger, rule, element, group, replaced)
    return [
        check.model_copy(update={"fingerprint": prints[check.rule, check.element]})
        if check.status in _TO_SIGN
        else check
        for check in checks
    ]


def _covers(decision: Decision, check: Check) -> bool:
    same_place = (decision.rule, decision.element) == (check.rule, check.element)
    return same_place and decision.direction in (None, check.direction)


def _is_outdated(decision: Decision, check: Check) -> bool:
    if decision.fingerprint is None:
        return False
    return decision.fingerprint.upper().translate(_LOOKALIKES) != check.fingerprint


def _accepts_ratio(exception: DesignException, check: Check) -> bool:
    if check.demand is None:
        return True
    # A report rounds a failing ratio up, so the ratio that it printed is always enough.
    return check.ratio is not None and exception.ratio is not None and check.ratio <= exception.ratio * (1 + 1e-9)


def _effect(decision: Decision, check: Check) -> tuple[Status, str] | None:
    """The status that a decision gives a check, and the kind of its signature. None if it has nothing to act on."""
    if isinstance(decision, Answer) and check.status == "manual":
        if _is_outdated(decision, check):
            return "manual", "lapsed answer"
        return "pass" if decision.complies else "fail", "answer"
    if isinstance(decision, DesignException) and check.status == "fail":
        if _is_outdated(decision, check):
            return "fail", "outdated exception"
        return ("waived", "exception") if _accepts_ratio(decision, check) else ("fail", "lapsed exception")
    return None


def _unused(key: str, decision: Decision, checks: Sequence[Check]) -> Note:
    what = f"{key} ({decision.rule}, {decision.element})"
    waiting = (check.element for check in checks if check.rule == decision.rule and check.status in _TO_SIGN)
    if others := ", ".join(name for name in dict.fromkeys(waiting) if name != decision.element):
        text = tr(
            "{what} is unused. The elements on which that rule can be signed for are: {others}.",
            what=what,
            others=others,
        )
    else:
        text = tr("{what} is unused: no check of that rule and element needs it. Correct it or remove it.", what=what)
    return Note(kind="warning", text=text)


def apply_decisions(bridge: Bridge, checks: Sequence[Check]) -> tuple[list[Check], list[Note]]:
    """The checks after the decisions, and a warning for each decision that was not used."""
    signed = list(checks)
    notes = []
    for key, decision in _decisions(bridge):
        covered = [n for n, check in enumerate(signed) if _covers(decision, check)]
        # A check that a contradiction holds open will need its signature again.
        used = any(signed[n].reasons for n in covered)
        for n in covered:
            if effect := _effect(decision, signed[n]):
                status, kind = effect
                said = decision.model_dump(include=set(Signature.model_fields))
                signature = Signature.model_validate(said | {"kind": kind})
                signed[n] = signed[n].model_copy(update={"status": status, "signature": signature})
                used = True
        if not used:
            notes.append(_unused(key, decision, signed))
    return signed, notes


def _decisions(bridge: Bridge) -> Iterator[tuple[str, Decision]]:
    # Of two answers that disagree, the finding against the bridge stands.
    against_first = sorted(range(len(bridge.answers)), key=lambda n: bridge.answers[n].complies)
    yield from ((f"answers[{n}]", bridge.answers[n]) for n in against_first)
    yield from ((f"exceptions[{n}]", exception) for n, exception in enumerate(bridge.exceptions))
