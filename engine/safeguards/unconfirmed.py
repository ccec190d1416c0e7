"""A starter's example values, which support no pass until the user has accepted them."""

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.language import tr
from pierwise.engine.result.result import Check

UNCONFIRMED = tr("The file still has a starter's example values. Replace or accept them.")


def held_open(bridge: Bridge, checks: list[Check]) -> list[Check]:
    """Nearly every check rests on the whole model, so none passes. Each keeps its ratio, and a failure stands."""
    if not bridge.unconfirmed:
        return checks
    opened = {"status": "undetermined", "reasons": (UNCONFIRMED.en,), "other_reading": None}
    return [check.model_copy(update=opened) if check.status == "pass" else check for check in checks]
