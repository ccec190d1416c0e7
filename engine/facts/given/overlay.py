"""The engineer's demands laid over those of the spine model, which fill in what the file does not give."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

import numpy as np

from pierwise.engine.analysis.effects import Effect, Effects
from pierwise.engine.analysis.frames.layout import Axis
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.model.geometry import frames_at
from pierwise.engine.language import tr
from pierwise.engine.ledger.elements import Element
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided
from pierwise.rules.problems import InputError

Given = Callable[[Effect], Array | None]

# An effect under this share of the greatest of its kind is too small to give a ratio that means anything.
_TELLING_SHARE = 0.25


class Overlay(Effects):
    """Effects that are looked up on demand: the engineer's where there are any, and otherwise the model's own."""

    def __init__(self, given: Given, own: Callable[[], Effects]) -> None:
        super().__init__({})
        self.given, self.own = given, own

    def components(self, key: Effect) -> Array:
        if (found := self.given(key)) is not None:
            return found
        try:
            own = self.own()
        except Undecided as cause:
            raise Undecided.of([cause, Undecided(needs=[f"demands.at.{key[1]}"])]) from None
        return self.in_place_of_given(key, own)

    def in_place_of_given(self, key: Effect, own: Effects) -> Array:
        return own[key]


def _frames_of(at: Scope, place: Element) -> list[int]:
    """The lengths of deck that a bent or a line of bearings holds, in order."""
    if place.kind == "seat":
        return [at_frame.element.index for at_frame in frames_at(at.on(place))]
    return sorted({at_frame.index for at_frame in at.ledger.elements["frame"] if place in at_frame.members})


class EarthquakeOverlay(Overlay):
    """A length of deck moves as a whole. So where the given demands on it exceed the model's, the model's are raised
    in the same proportion at every place that is not given. They are never lowered.

    `axes` are the directions in which the earthquake acts. `at_least` gives what is known of an effect that the file
    gives in part.
    """

    def __init__(
        self, at: Scope, given: Given, own: Callable[[], Effects], axes: Sequence[Axis], at_least: Given | None = None
    ) -> None:
        super().__init__(given, own)
        self.at, self.axes, self.at_least = at, axes, at_least or given
        self.places = {place.name: place for kind in ("bent", "seat") for place in at.ledger.elements[kind]}

    def _ratios(self, frames: Sequence[int], axis: Axis, own: Effects) -> Iterator[float]:
        for quantity in ("deck", "base", "force"):
            ours = {name: effect[..., axis].max() for (kind, name), effect in own.items() if kind == quantity}
            least = _TELLING_SHARE * max(ours.values(), default=0.0)
            for name, size in ours.items():
                if size > least and set(frames) & set(_frames_of(self.at, self.places[name])):
                    # What is not in the tables is reported by the checks that need it.
                    with suppress(Undecided, InputError):
                        if (theirs := self.at_least((quantity, name))) is not None:
                            yield float(theirs[..., axis].max() / size)

    def _factors(self, frames: Sequence[int], own: Effects) -> Array:
        """On the forces or movements along x, y and z, and on the moments about them."""
        by_axis = [max([1.0, *self._ratios(frames, axis, own)]) for axis in self.axes]
        along, across, most = by_axis[0], by_axis[-1], max(by_axis)
        return np.array([along, across, most, across, along, most])

    def components(self, key: Effect) -> Array:
        """A component that is given as NaN is the model's too, if there is a model."""
        found = super().components(key)
        if np.isnan(found).any():
            with suppress(Undecided):
                found = np.where(np.isnan(found), self._raised(key, self.own()), found)
        return np.nan_to_num(found)

    def _raised(self, key: Effect, own: Effects) -> Array:
        quantity, name = key
        frames = _frames_of(self.at, self.places[name])
        if quantity == "deck" and len(frames) == 2:
            factors = np.array([self._factors([frame], own) for frame in frames])
        else:
            factors = self._factors(frames, own)
        if quantity in ("beam", "ties"):
            factors = np.full(6, factors.max())
        found: Array = own[key] * factors[..., : own[key].shape[-1]]
        return found

    def in_place_of_given(self, key: Effect, own: Effects) -> Array:
        quantity, name = key
        effects = tr("displacements") if quantity in ("deck", "cap", "slip") else tr("forces")
        self.at.note(
            "warning",
            tr(
                "'demands' lacks some earthquake {effects} of {name}, so those of Pierwise's own model are used, "
                "raised in proportion where your demands on that length of deck are greater.",
                effects=effects,
                name=name,
            ),
        )
        return self._raised(key, own)
