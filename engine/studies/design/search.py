"""One set of changes that clears every failure that can be cleared, with little added steel and concrete."""

from collections.abc import Callable, Collection, Iterator

from pierwise.engine.result.result import OPEN, Check
from pierwise.engine.studies.design.changes import DesignChange
from pierwise.engine.studies.design.trials import CLEARED, Place, Trial, place_of
from pierwise.rules.documents import Key

Changes = Callable[[Trial, Check], list[DesignChange]]

# A change may break checks that further changes mend, and those once more.
_DEEPEST_REPAIR = 2


def _is_lost(before: Check | None, now: Check) -> bool:
    """A signature that lapses with the design is no harm: the engineer signs again."""
    was = before.status if before else "not_applicable"
    return now.status == "undetermined" and (
        was != "undetermined" or bool(before and set(now.reasons) - set(before.reasons))
    )


def _is_broken(before: Check | None, now: Check) -> bool:
    return now.status == "fail" and (before is None or before.status not in ("fail", "waived", *OPEN))


class Search:
    def __init__(self, changes_for: Changes) -> None:
        self._changes_for = changes_for
        # Where a rule's failure could not be mended by a change, the like failures of other members are not tried.
        self._in_vain: set[tuple[str, Key, int]] = set()

    def _options(self, trial: Trial, failure: Check, senses: dict[Key, int]) -> Iterator[tuple[DesignChange, Trial]]:
        """Each change that clears it, as small as it can be, the cheapest first. No value is ever changed back."""
        open_to_try = [
            change
            for change in self._changes_for(trial, failure)
            if senses.get(change.key, change.sense) == change.sense
            and (failure.rule, change.key, change.sense) not in self._in_vain
        ]
        for kind in ("stated", "added", "removed"):
            firsts = ((own, trial.changed(own.to(own.values[0]))) for own in open_to_try if own.kind == kind)
            # Each waits at the least that it could cost, and is searched only when that is the least of all.
            waiting = [(first.cost, False, own, first) for own, first in firsts if first]
            while waiting:
                waiting.sort(key=lambda entry: 0 if kind == "stated" else abs(entry[0] - trial.cost))
                _, is_searched, change, found = waiting.pop(0)
                if is_searched:
                    yield change, found
                elif (value := trial.smallest(failure, change)) and (cleared := trial.changed(change.to(value))):
                    waiting.insert(0, (cleared.cost, True, change, cleared))

    def _mended(
        self, trial: Trial, place: Place, senses: dict[Key, int], depth: int
    ) -> tuple[Trial, dict[Key, int]] | None:
        """With that failure cleared, and nothing else made worse."""
        failure = trial.checks[place]
        for change, changed in self._options(trial, failure, senses):
            found = self._repaired(trial, changed, senses | {change.key: change.sense}, depth)
            if found and found[0].checks[place].status in CLEARED:
                return found
            if not depth:
                self._in_vain.add((failure.rule, change.key, change.sense))
        return None

    def _repaired(
        self, before: Trial, trial: Trial, senses: dict[Key, int], depth: int
    ) -> tuple[Trial, dict[Key, int]] | None:
        tried: set[Place] = set()
        while trial.checks and not any(_is_lost(before.checks.get(place), now) for place, now in trial.checks.items()):
            broken = [now for place, now in trial.checks.items() if _is_broken(before.checks.get(place), now)]
            if not broken:
                return trial, senses
            place = place_of(min(broken, key=lambda check: (self._is_stated(trial, check), check.rank)))
            if (
                depth == _DEEPEST_REPAIR
                or place in tried
                or not (found := self._mended(trial, place, senses, depth + 1))
            ):
                return None
            tried.add(place)
            trial, senses = found
        return None

    def _is_stated(self, trial: Trial, failure: Check) -> bool:
        return any(change.kind == "stated" for change in self._changes_for(trial, failure))

    def _all_stated(self, trial: Trial, places: list[Place], senses: dict[Key, int]) -> tuple[Trial, dict[Key, int]]:
        """Stated values seldom reach other checks. So all are changed first, and the whole is checked once."""
        changed, new = trial, dict(senses)
        for place in places:
            failure = changed.check(place)
            options = self._options(changed, failure, new) if failure and failure.status == "fail" else iter(())
            if (first := next(options, None)) and first[0].kind == "stated":
                changed, new[first[0].key] = first[1], first[0].sense
        return self._repaired(trial, changed, new, _DEEPEST_REPAIR) or (trial, senses)

    def design(self, trial: Trial, wanted: Collection[Place]) -> Trial:
        """Sizes and bars come first, as they change the demands that stated lengths and areas must meet."""
        senses: dict[Key, int] = {}

        def failing(stated: bool) -> list[Place]:
            checks = (check for place, check in trial.checks.items() if place in wanted and check.status == "fail")
            return [
                place_of(own)
                for own in sorted(checks, key=lambda own: own.rank)
                if self._is_stated(trial, own) == stated
            ]

        for stated in (False, True):
            if stated:
                trial, senses = self._all_stated(trial, failing(stated), senses)
            for place in failing(stated):
                if trial.checks[place].status == "fail":
                    trial, senses = self._mended(trial, place, senses, 0) or (trial, senses)
        return trial
