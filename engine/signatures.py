"""Applying the file's design exceptions and answers to the checks."""

from collections.abc import Iterator, Sequence

from pierwise.engine.inputs.bridge import Bridge
from pierwise.engine.inputs.decisions import Answer, Decision, DesignException
from pierwise.engine.result import Check, Note, Signature
from pierwise.rules.rule import Text


def _covers(decision: Decision, check: Check) -> bool:
    return (decision.rule, decision.element) == (check.rule, check.element) and decision.direction in (
        None,
        check.direction,
    )


def _signed(check: Check, decision: Decision) -> Check | None:
    """The check as `decision` leaves it, or None if the decision has nothing to act on."""
    who = {"approver": decision.approver, "reason": decision.reason, "date": decision.date}
    if isinstance(decision, Answer) and check.status == "manual":
        signature = Signature.model_validate(who | {"kind": "answer"})
        return check.model_copy(update={"status": "pass" if decision.complies else "fail", "signature": signature})
    if isinstance(decision, DesignException) and check.status == "fail":
        if check.demand is None:
            holds = True
        else:
            # A report rounds a failing ratio up, so the ratio that it printed is always enough.
            holds = (
                check.ratio is not None and decision.ratio is not None and check.ratio <= decision.ratio * (1 + 1e-9)
            )
        kind = "exception" if holds else "lapsed exception"
        signature = Signature.model_validate(who | {"kind": kind, "ratio": decision.ratio})
        return check.model_copy(update={"status": "waived" if holds else "fail", "signature": signature})
    return None


def apply_decisions(bridge: Bridge, checks: Sequence[Check]) -> tuple[list[Check], list[Note]]:
    """The checks after the decisions, and a warning for each decision that was not used."""
    signed, notes = list(checks), []
    for key, decision in _decisions(bridge):
        used = False
        for n, check in enumerate(signed):
            if _covers(decision, check) and (after := _signed(check, decision)):
                signed[n], used = after, True
        if not used:
            what = f"{key} ({decision.rule}, {decision.element})"
            text = Text(
                en=f"{what} is unused: no check of that rule and element needs it. Correct it or remove it.",
                fa=f"\u2066{what}\u2069 به کار نرفته است: هیچ کنترلی به آن نیاز ندارد. آن را اصلاح یا حذف کنید.",
            )
            notes.append(Note(kind="warning", text=text))
    return signed, notes


def _decisions(bridge: Bridge) -> Iterator[tuple[str, Decision]]:
    # Of two answers that disagree, the finding against the bridge stands.
    answers = sorted(enumerate(bridge.answers), key=lambda entry: entry[1].complies)
    yield from ((f"answers[{n}]", answer) for n, answer in answers)
    yield from ((f"exceptions[{n}]", exception) for n, exception in enumerate(bridge.exceptions))
