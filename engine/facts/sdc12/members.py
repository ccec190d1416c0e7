"""The design forces of Caltrans SDC 1.2 in caps, foundations and abutments."""

import numpy as np

from pierwise.engine.analysis.effects import Effect
from pierwise.engine.analysis.frames.cross_beams import cap_statics, tie_forces
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.bars import bar_area
from pierwise.engine.codes.analysis import Case, Factors, Loading
from pierwise.engine.facts.load_path.beams import along_beam, dead_in_beam, tie_index
from pierwise.engine.facts.load_path.connections import bars_at, pin_in_shear
from pierwise.engine.facts.model.cap import BARS
from pierwise.engine.facts.model.geometry import GEOMETRY, column_offsets
from pierwise.engine.facts.model.modelling import pier_of
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.facts.model.sections import outline
from pierwise.engine.facts.sdc12.capacity import added_at_column_ends, pushovers
from pierwise.engine.facts.sdc12.demands import demands
from pierwise.engine.facts.sdc12.names import abutment, beam, bent, bridge, column, seat, section, sway
from pierwise.engine.facts.sdc12.sections import nominal_at
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided, gather


def _on_foundation(at: Scope, _: Factors) -> list[Case]:
    """At the bent's mechanism, in each sense. A symmetric bent was pushed one way, and is mirrored."""
    if not (columns := at.each("column")):
        raise Undecided("the bent has no concrete columns, so its overstrength is not known")
    axis, by_sense = at.element.axis, {sense: np.zeros((len(column_offsets(at)), 6)) for sense in (1, -1)}
    senses = {at_column.element.sense for at_column in columns}
    found = gather(lambda at_column: at_column.need(column.Vo, column.Mo_base, column.P_base), columns)
    for at_column, (shear, moment, load) in zip(columns, found, strict=True):
        n, sense = at_column.element.index, at_column.element.sense
        for own, index in [(sense, n)] if len(senses) == 2 else [(1, n), (-1, -1 - n if axis == ACROSS else n)]:
            by_sense[own][index, [axis, 4 - axis, 2]] = own * shear, own * moment * (1, -1)[axis], -load
    return [Case(forces, 1.0) for forces in by_sense.values()]


def _added_in_beam(at: Scope, at_sway: Scope) -> Array:
    """By [case, station, 6]: what overstrength in one direction adds, at every event and in both senses."""
    if not at_sway[sway.ductile]:
        elastic = along_beam(at, demands(at).components)
        return np.array([elastic, -elastic])
    found, runs = [], pushovers(at_sway, at[bridge.overstrength])
    for ends in (added_at_column_ends(at_sway, run) for run in runs.values()):
        if at[beam.is_cap]:
            forces = cap_statics(pier_of(at, GROSS), False).under(ends[-1, 1])
        else:
            forces = tie_forces(columns_of(at, GROSS), ends)[tie_index(at)]
        found.append(forces.transpose(2, 0, 1))
    if len(runs) == 1:
        found.append(-found[0] if at_sway.element.axis == ALONG else found[0][:, ::-1] * (1, 1, -1, 1, 1, 1))
    return np.concatenate(found)


def _in_beam(at: Scope) -> tuple[Array, list[float]]:
    sways = [at_sway for at_sway in at.up("bent").each("sway") if at_sway.element.axis == ACROSS or at[beam.twists]]
    pushed = [at_sway for at_sway in sways if at_sway[sway.base_hinge] or at_sway[sway.top_hinge]]
    dead = dead_in_beam(at)
    forces = np.concatenate([dead[None], *(dead + _added_in_beam(at, at_sway) for at_sway in pushed)])
    return forces, [1.0] * len(forces)


def _shaken(at: Scope, key: Effect, axis: Axis, for_foundation: bool) -> Array:
    """The analysis gives the envelope over both directions, so each takes its own part with a share of the other's."""
    share = at[bridge.orthogonal_share]
    effect, shares = (
        demands(at).components(key),
        (1, share, 1, share, 1, 1) if axis == ALONG else (share, 1, 1, 1, share, 1),
    )
    found: Array = effect if key.quantity == "link" else effect * shares[: len(effect)]
    return found


def _through_keys(at: Scope, analysed: float) -> float:
    """Keys pass on no more, and no less, than the force that breaks them; unless the model holds the deck fixed."""
    breaking = at.optional(abutment.shear_key, analysed)
    return float(max(breaking, analysed) if at[seat.transverse.kind] == "fixed" else breaking)


def _moment_resistance(at: Scope, compression: float) -> float:
    return min(nominal_at(at, axis, compression) for axis in ((ALONG,) if outline(at).circle else (ALONG, ACROSS)))


LOADING = Loading(_on_foundation, _in_beam, _shaken, _through_keys, _moment_resistance)


@stands_in(tr("From their bars, at their expected strength"), {abutment.shear_key: "demand"}, drawn_by=[abutment.keys])
def _breaking_force(at: Scope) -> Values:
    at.require(abutment.keys.length, abutment.keys.width, abutment.keys.height)
    return {abutment.shear_key: at.derived(abutment.F_breaking, As=bars_at(at, abutment.keys.bars).area)}


@stands_in(GEOMETRY, {bent.cap.knee_joints: "size"}, drawn_by=BARS)
def _knee_joints(at: Scope) -> Values:
    length, extent, fc = at.need(bent.cap.length, bent.extent, bent.cap.concrete_strength)
    size = max(at.need(bent.cap.top_bars.size, bent.cap.bottom_bars.size))
    column_width = max(at.by_column()[n][bent.column_width] for n in (0, -1))
    developed = at.formula(bridge.l_d, d_b=size, hooked=False, fc=fc)
    return {
        bent.cap.knee_joints: bool(
            at.formula(bent.is_knee, S=(length - extent - column_width) / 2, Dc=column_width, l_d=developed)
        )
    }


@stands_in(tr("From its ties"), {bent.wall_shear_strength: "default"}, drawn_by=[section.hoops])
def _wall_shear(at: Scope) -> Values:
    if at[bent.shape] != "wall":
        return {}
    legs, size = at.need(section.hoops.legs_transverse, section.hoops.size)
    return {bent.wall_shear_strength: at.derived(section.Vn_wall, Av=legs * bar_area(size))}


@provides(tr("Shear friction of the key, under this column's own compression"), column.Vr_pin)
def _pin(at: Scope) -> Values:
    return {column.Vr_pin: pin_in_shear(at, at.cited(column.Pc))}
