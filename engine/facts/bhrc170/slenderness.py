"""What the magnifier of second-order moments needs of a pier."""

from dataclasses import replace

from pierwise.engine.analysis.frames.layout import ACROSS
from pierwise.engine.analysis.frames.piers import lateral_stiffness
from pierwise.engine.analysis.frames.solver import HELD
from pierwise.engine.facts.bhrc170.names import bent, deck, sway
from pierwise.engine.facts.load_path.dead_load import gravity
from pierwise.engine.facts.model.modelling import pier_of
from pierwise.engine.facts.model.pier_model import GROSS
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided


@provides(
    tr("The pier standing alone, with gross sections and its foundation"), sway.K_alone, sway.L_alone, sway.P_alone
)
def _standing_alone(at: Scope) -> Values:
    pier = pier_of(at, GROSS)
    axis = at.element.axis
    rise = at[deck.centroid_height]
    if not any(pier.hinged_ends(axis)):
        raise Undecided(needs=["a pier that stands without the deck"])
    held = replace(pier, lines=tuple(replace(line, stiffness=(HELD, HELD)) for line in pier.lines))
    # What stands on a cap that tilts moves out with it.
    standing = pier.cap.depth + rise if axis == ACROSS else pier.cap.depth
    above = 0.0 if pier.top_restrained(axis) else standing
    return {
        sway.K_alone: lateral_stiffness(held, rise, axis),
        sway.L_alone: at[bent.shortest] + above,
        sway.P_alone: gravity(at).at_columns(pier.name, "base").compression.sum(),
    }
