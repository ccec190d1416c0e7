"""How a run of another program says that it has no answer."""

import numpy as np


class RunFailed(Exception):
    """Its text says why, as a row of the benchmark shows it."""


def finite(values):
    """OpenSees can report success for a step whose numbers have overflowed."""
    if not np.isfinite(values).all():
        raise RunFailed("its results are not finite")
    return values
