"""The design spectrum of Caltrans SDC 1.2, as a function of period."""

from collections.abc import Callable

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frame import Array
from pierwise.engine.inputs.spectra import Points
from pierwise.engine.scope import Scope, stage

Spectrum = Callable[[Array], Array]

# A table may begin this late, and shorter periods take its first ordinate.
_LATEST_START = 0.15


def _from_table(at: Scope, points: Points) -> Spectrum:
    periods, ordinates = np.array(points).T
    if periods[0] > _LATEST_START:
        raise AnalysisError(f"the spectrum begins at {periods[0]:g} s: extend site.sdc12.spectrum back to 0 s")
    if periods[0] > 0:
        at.note(
            "assumption",
            f"Periods under {periods[0]:g} s, where the spectrum begins, take its first ordinate.",
            f"برای زمان‌های تناوب کمتر از {periods[0]:g} ثانیه، که آغاز جدول طیف است، نخستین مقدار طیف به کار رفته است.",
        )

    def acceleration(wanted: Array) -> Array:
        if wanted.max() > periods[-1]:
            raise AnalysisError(
                f"a period of {wanted.max():.3g} s is past the end of the spectrum at {periods[-1]:g} s: "
                "extend site.sdc12.spectrum"
            )
        found: Array = np.interp(wanted, periods, ordinates)
        return found

    return acceleration


@stage("bridge", "Design spectrum, linear between its points", "طیف طرح، با درون‌یابی خطی میان نقاط")
def spectrum(at: Scope) -> Spectrum:
    at.note("assumption", "The spectrum is the final design spectrum.", "طیف داده‌شده، طیف نهایی طرح است.")
    return _from_table(at, at.get("site.spectrum"))
