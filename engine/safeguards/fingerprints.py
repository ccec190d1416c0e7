"""Fingerprints, which tie an answer or an exception to the design that was signed.

One covers the values in the steps of a rule's checks on one element, and the keys that the rule `rests_on`. It is
the same in any units, in any order of keys, and whatever else changes in the file.
"""

import base64
import hashlib
import json
from collections.abc import Iterator, Sequence

from pierwise.engine.bridge.paths import held_at
from pierwise.engine.facts.names import bent, bridge, seat, section
from pierwise.engine.ledger.elements import Element
from pierwise.engine.ledger.file_values import file_values
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.ledger.names import Name
from pierwise.engine.result.result import Check
from pierwise.rules.documents import key_text
from pierwise.rules.rule import Rule

# The whole design: all of a file but its names, its readings and its signatures.
_DESIGN = (
    bridge.site,
    bridge.materials,
    bridge.sections,
    bridge.deck,
    bridge.abutments,
    bridge.bents,
    bridge.hinges,
    bridge.splices,
    bridge.demands,
)
# What a signature is tied to where its rule does not say: the keys of the nearest of these, or else the whole design.
_KEYS_BY_KIND: dict[str, tuple[Name[object], ...]] = {"seat": (seat,), "bent": (bent, section, bridge.materials)}
_FIGURES = 4


def _rounded(value: object, unit: str) -> str:
    if not isinstance(value, float):
        return str(value)
    # A force that statics makes zero comes out as noise, which differs from one machine to the next.
    if abs(value) < (1.0 if unit.startswith("N") else 1e-9):
        return "0"
    # A typed value can lie exactly between two roundings. The nudge sends it the same way from any unit.
    return f"{value * (1 + 1e-9):.{_FIGURES}g}"


def _groups(rule: Rule, element: Element) -> list[str]:
    nearest = next((names for kind, names in _KEYS_BY_KIND.items() if kind in element.owners), (bridge,))
    groups = []
    for group in rule.rests_on or [name.dotted for name in nearest]:
        groups += [name.dotted for name in _DESIGN] if group == bridge.dotted else [group]
    return groups


def _typed(ledger: Ledger, element: Element, group: str) -> Iterator[tuple[str, str]]:
    """The values in a group of keys. A file that one of them names counts by its contents."""
    subject, *path = group.split(".")
    held = held_at(ledger.work.file, (*element.owners[subject].keys[subject], *path))
    for key, given in file_values(held, defaults=False):
        if key[-1:] != ("name",):
            yield (
                f"{group} {key_text(key)}",
                ledger.trace.named_files.get(str(given.value)) or _rounded(given.value, given.unit),
            )


def fingerprint(ledger: Ledger, rule: Rule, element: Element, checks: Sequence[Check], replaced: bool) -> str:
    """Of one rule on one element. `checks` has one for each direction, as a signature may cover both.

    A rule that was `replaced` keeps its id and asks something else, so its wording counts too.
    """
    worked = sorted(
        (check.direction or "", _rounded(step.value, step.unit)) for check in checks for step in check.steps
    )
    typed = sorted(entry for group in _groups(rule, element) for entry in _typed(ledger, element, group))
    asked = f"{rule.id} {rule.title.en} {rule.require}" if replaced else rule.id
    digest = hashlib.sha256(json.dumps([asked, worked, typed]).encode()).digest()
    letters = base64.b32encode(digest).decode()
    return f"{letters[:4]}-{letters[4:8]}"
