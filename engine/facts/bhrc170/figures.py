"""The curves of BHRC 170."""

from collections.abc import Iterator

import numpy as np

from pierwise.engine.analysis.frames.layout import ALONG
from pierwise.engine.facts.bhrc170.demands import modes
from pierwise.engine.facts.bhrc170.names import bridge, direction, sway
from pierwise.engine.facts.bhrc170.seismic_model import spectrum
from pierwise.engine.facts.bhrc170.strength import interaction
from pierwise.engine.facts.drawings.charts import mode_figures, spectrum_figure
from pierwise.engine.ledger.providers import draws
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series


@draws("bridge")
def _spectrum(at: Scope) -> Iterator[Figure]:
    longest = max(at_direction[direction.T] for at_direction in at.each("direction"))
    yield spectrum_figure(at, np.linspace(0, max(2 * longest, 2), 41), spectrum(at.each("direction")[ALONG], 1.0))


@draws("bridge")
def _modes(at: Scope) -> Iterator[Figure]:
    if not at[bridge.static]:
        yield from mode_figures(at, modes(at))


@draws("sway")
def _interaction(at: Scope) -> Iterator[Figure]:
    demand = Mark(kind="governing", x=at[sway.Mu], y=at[sway.Pu])
    curve = interaction(at, at.element.axis, at[bridge.allowable])
    phi = at[bridge.phi_M]
    loads = np.linspace(curve.axial[0], curve.axial[-1], 40)
    moments = [*(phi * curve.moment_at(load) for load in loads), 0]
    yield Figure(
        kind="interaction",
        code=at.code,
        element=at.element.name,
        direction=at.element.direction,
        units=("N*m", "N"),
        series=(Series.of("resistance", moments, phi * np.append(loads, loads[-1])),),
        marks=(demand,),
    )
