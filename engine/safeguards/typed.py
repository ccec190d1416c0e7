"""The values that were worked out elsewhere and typed in, with no drawing to hold them against."""

import re
from collections.abc import Iterator

from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.result.result import Note

# Properties, forces and resistances of the structure. Those of materials and of the ground are inputs by right.
_WORKED_OUT = re.compile(
    r"deck\.(area|inertia_\w+|torsion_constant|weight|centroid_height)(\[\d+\])?"
    r"|.*\.(dead_moment|dead_shear|earthquake_shear|secondary_\w+|spare_\w+|shear_key|pin_shear|wind\.\w+)"
    r"|.*\.strength_(longitudinal|transverse)"
    r"|.*[._](moment|sagging|hogging|friction|restrainer|stopper|hold_down)_strength"
    r"|(?!site).*\.(wall_)?shear_strength"
)


def typed_keys(ledger: Ledger) -> list[str]:
    """Of all that the ledger has read so far."""
    held = {pair.typed for pair in ledger.trace.held}
    read = (name for name, value in ledger.trace.values.items() if value.origin.kind == "input")
    return [name for name in read if _WORKED_OUT.fullmatch(name) and name not in held]


def typed_note(keys: list[str]) -> Iterator[Note]:
    if keys:
        text = tr(
            "{count} properties, forces or resistances were typed and are taken on trust. The report marks each. "
            "Draw the member, and Pierwise works them out.",
            count=len(keys),
        )
        yield Note(kind="assumption", text=text)
