"""Which figures a report shows, each as a picture with what its caption needs."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from pierwise.engine.result.figures import Figure
from pierwise.engine.result.result import Check, Result
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.drawings.charts import AXES, chart
from pierwise.reports.drawings.svg import COLOURS
from pierwise.reports.drawings.to_scale import SHADES, Verdicts, drawing

# Short of full detail, a report shows so many of a kind: those of the worst members. Others are not limited.
_MOST = {"bent": 6, "mode": 2, "curvature": 1, "pushover": 2, "interaction": 2, "moment": 1, "shear": 1}


@dataclass(frozen=True)
class Picture:
    """`figures` all look like this."""

    svg: Markup
    figures: list[Figure]

    @property
    def legend(self) -> Sequence[str]:
        figure = self.figures[0]
        if figure.kind not in AXES:
            return SHADES if figure.kind == "elevation" else ()
        kinds = (*(series.kind for series in figure.series), *(mark.kind for mark in figure.marks))
        return [kind for kind in dict.fromkeys(kinds) if kind in COLOURS and kind != "curve"]


class Pictures:
    def __init__(self, result: Result, units: UnitSystem, in_full: bool) -> None:
        self.result = result
        self.units = units
        self.in_full = in_full
        self.verdicts = Verdicts(result)
        self.figures = (*result.figures, *(result.history.figures if result.history else ()))

    def _heaviest_modes(self, code: str | None) -> Iterator[str]:
        """The numbers of those that move most mass along the bridge, and across it."""
        for table in self.result.modes:
            if table.code == code:
                for axis in (0, 1):
                    masses = [mode.mass[axis] for mode in table.modes]
                    yield str(table.modes[masses.index(max(masses))].number)

    def _severity(self, figure: Figure) -> int:
        """Its place among the checks, worst first. Of the modes, those that move most mass come first."""
        if figure.kind == "mode":
            return 0 if figure.element in self._heaviest_modes(figure.code) else 1

        def is_its(check: Check) -> bool:
            if figure.kind == "bent":
                return figure.element in check.supports
            is_of_element = (check.code, check.element) == (figure.code, figure.element)
            return is_of_element and figure.direction in (None, check.direction)

        checks = self.verdicts.checks
        return next((rank for rank, check in enumerate(checks) if is_its(check)), len(checks))

    def of(self, kinds: Collection[str], code: str | None = None) -> tuple[list[Picture], list[Picture]]:
        """Those to show, and the rest."""
        shown: list[Picture] = []
        rest: list[Picture] = []
        for kind in kinds:
            alike: dict[Markup, list[Figure]] = {}
            for figure in self.figures:
                if figure.kind != kind or code not in (None, figure.code):
                    continue
                svg = chart(figure, self.units) if kind in AXES else drawing(figure, self.verdicts, self.units)
                alike.setdefault(svg, []).append(figure)
            pictures = [Picture(svg, figures) for svg, figures in alike.items()]
            most = None if self.in_full else _MOST.get(kind)
            worst = sorted(pictures, key=lambda picture: min(map(self._severity, picture.figures)))[:most]
            shown += [picture for picture in pictures if picture in worst]
            rest += [picture for picture in pictures if picture not in worst]
        return shown, rest
