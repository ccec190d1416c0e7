"""The shear that a pressure of wind puts in the columns, to be set against the earthquake's (2-1-5)."""

from pierwise.engine.analysis.effects import Effects
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.frames.solver import GLOBAL, push
from pierwise.engine.facts.bhrc170.names import bent, bridge, site
from pierwise.engine.facts.model.geometry import clear_heights, drop
from pierwise.engine.facts.model.gravity import gross_model
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, stands_in
from pierwise.engine.ledger.scope import Scope, stage


def _on_pier(at: Scope, axis: Axis) -> float:
    """What reaches the top of a pier from the wind on its own faces. Every column is exposed."""
    if not at[bent.concrete]:
        return 0.0
    face = bent.column_width if axis == ALONG else bent.column_length
    columns = sum(at_column[face] * height for at_column, height in zip(at.by_column(), clear_heights(at), strict=True))
    cap = at.optional(bent.cap.length if axis == ALONG else bent.cap.width, 0.0) * drop(at)
    return float(at[site.wind_pressure] * (columns + cap))


@stage("bridge", tr("The spine model under the wind on its deck and its piers"))
def wind_effects(at: Scope, axis: Axis) -> Effects:
    spine = gross_model(at)
    on_deck = at[bridge.w_wind_longitudinal if axis == ALONG else bridge.w_wind_transverse]
    loads = spine.frame.loads()
    for node in spine.nodes:
        push(loads, node.point, on_deck * node.length * GLOBAL[axis])
    for at_bent in at.each("bent"):
        push(loads, spine.piers[at_bent.element.name].cap, _on_pier(at_bent, axis) * GLOBAL[axis])
    return spine.solve(loads)


@stands_in(
    tr("The greatest shear at a column base"),
    {bent.wind.longitudinal: "demand", bent.wind.transverse: "demand"},
    drawn_by=[site.wind_pressure],
)
def _shears(at: Scope) -> Values:
    def greatest(axis: Axis) -> float:
        return float(wind_effects(at, axis).at_columns(at.element.whole.name, "base").resultant_shear.max())

    return {bent.wind.longitudinal: greatest(ALONG), bent.wind.transverse: greatest(ACROSS)}
