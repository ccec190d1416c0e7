"""The design spectrum of Caltrans SDC 1.2, as a function of period."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.spectra import Points, SpectrumSource
from pierwise.engine.facts.sdc12.names import bridge, direction, site
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.ledger.trace import Cited, Derived
from pierwise.engine.readers.spectra.files import sheet_in, spectrum_in
from pierwise.engine.readers.tables.sheets import MAX_BYTES

Spectrum = Callable[[Array], Array]

# A table may begin this late, and shorter periods take its first ordinate.
_LATEST_START = 0.15
_OF_AASHTO = {"PGA": bridge.A_s, "SDS": bridge.S_DS, "SD1": bridge.S_D1}


def _from_table(at: Scope, points: Points) -> Spectrum:
    periods, ordinates = np.array(points).T
    if periods[0] > _LATEST_START:
        raise AnalysisError(f"the spectrum begins at {periods[0]:g} s: extend site.sdc12.spectrum back to 0 s")
    if periods[0] > 0:
        at.note(
            "assumption",
            tr(
                "Periods under {period:g} s, where the spectrum begins, take its first ordinate.",
                period=periods[0],
            ),
        )

    def acceleration(wanted: Array) -> Array:
        if wanted.max() > periods[-1]:
            raise AnalysisError(
                f"a period of {wanted.max():.3g} s is past the end of the spectrum at {periods[-1]:g} s: "
                "extend site.sdc12.spectrum"
            )
        interpolated: Array = np.interp(wanted, periods, ordinates)
        return interpolated

    return acceleration


def _ordinate(at: Scope, period: float | Cited) -> Derived:
    """Of a spectrum that a formula gives."""
    standard = at.optional(site.spectrum.standard)
    if standard == "2800":
        return at.derived(bridge.Sa_2800, T=period)
    points = {symbol: at.cited(name) for symbol, name in _OF_AASHTO.items()} if standard else {}
    return at.derived(bridge.Sa_shape, T=period, **points)


@stage("bridge")
def _of_shape(at: Scope, periods: tuple[float, ...]) -> Array:
    return np.array([_ordinate(at, period).value for period in periods])


def _from_shape(at: Scope) -> Spectrum:
    _ordinate(at, 1.0)
    return lambda periods: _of_shape(at, tuple(periods.tolist()))


def _as_given(at: Scope) -> Spectrum:
    given = at[site.spectrum]
    if not isinstance(given, SpectrumSource):
        return _from_table(at, given)
    if given.file is None:
        return _from_shape(at)
    data, path = at.read_file(at.key_of(site.spectrum), given.file, MAX_BYTES)
    table = spectrum_in(sheet_in(data, path, given.sheet), given)
    if table.is_bare:
        at.note("assumption", tr("{file} states no unit: its accelerations are taken to be in g.", file=given.file))
    if table.damping not in (None, at.convention(bridge.zeta_spectrum)):
        text = tr(
            "{file} is for {percent:g} % damping. It is used as a spectrum for 5 %, which may make the demands wrong.",
            file=given.file,
            percent=100 * (table.damping or 0),
        )
        at.note("warning", text)
    return _from_table(at, table.points)


@stage("bridge", tr("Design spectrum, with its factors for site and damping"))
def spectrum(at: Scope) -> Callable[..., Array]:
    """Unless it is told the `fundamental` period, it takes the longest that it is asked for."""
    given = _as_given(at)
    reduction = at[bridge.RD]
    if at[site.curve] != "preliminary":
        at.note("assumption", tr("The spectrum is the final design spectrum."))
        return lambda periods, fundamental=0.0: reduction * given(periods)
    at.require(site.fault_distance, site.soil.depth)

    def raised(periods: Array, fundamental: float = 0.0) -> Array:
        first = float(fundamental or periods.max())
        factors = [at.formula(bridge.site_factor, T=float(period), T_1=first) for period in periods]
        return np.asarray(reduction * np.array(factors) * given(periods))

    return raised


_AS_GIVEN = tr("The spectrum as the file gives it")


@provides(_AS_GIVEN, bridge.Sa_zero, bridge.Sa_ground, bridge.Sa_one, bridge.Sa_peak)
def _ordinates(at: Scope) -> Values:
    """A table that ends sooner is judged as far as it goes."""
    given = _as_given(at)
    ordinates: dict[float, float] = {}
    with suppress(AnalysisError):
        for period in np.linspace(0, 1, 21):
            ordinates[round(period, 2)] = float(given(np.array([period]))[0])
    peak = max((ordinate for period, ordinate in ordinates.items() if period >= 0.1), default=ordinates[0])
    values = {bridge.Sa_zero: ordinates[0], bridge.Sa_peak: peak}
    # A table that begins later is flat before its first period, and says nothing of the ground.
    if ordinates.get(0.05, 0) > ordinates[0]:
        values[bridge.Sa_ground] = ordinates[0]
    if 1 in ordinates:
        values[bridge.Sa_one] = ordinates[1]
    return values


@provides(_AS_GIVEN, direction.Sa_given, direction.raised_by)
def _at_period(at: Scope) -> Values:
    period = at.cited(direction.T)
    source = at[site.spectrum]
    periods = np.array([period.value])
    longest = max(at_direction[direction.T] for at_direction in at.up("bridge").each("direction"))
    given = float(_as_given(at)(periods)[0])
    raised = spectrum(at)(periods, longest)[0] / (at[bridge.RD] * given)
    by_shape = isinstance(source, SpectrumSource) and source.file is None
    return {direction.Sa_given: _ordinate(at, period) if by_shape else given, direction.raised_by: raised}
