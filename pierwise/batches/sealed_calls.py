"""A call as plain bytes, for a computer that may have no Pierwise, or another system or Python.

Dask unpickles a task on the scheduler, and again as it reaches the worker, which dies if that fails. Bytes pass both,
and `pickle.loads` of them makes the call within the task, where a failure is an ordinary exception.
"""

import io
import pickle
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Any


@dataclass(frozen=True)
class _Call:
    function: Callable[[], object]

    def __reduce__(self) -> tuple[Callable[[], object], tuple[()]]:
        return self.function, ()


def _local_path(text: str) -> Path:
    return Path(text)


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: object) -> Any:
        """The usual pickle of a path opens neither on another system nor, from Python 3.13, in an older Python."""
        return (_local_path, (value.as_posix(),)) if isinstance(value, PurePath) else NotImplemented


def sealed(function: Callable[[], object]) -> bytes:
    """Bytes of which `pickle.loads` gives `function()`."""
    stream = io.BytesIO()
    _Pickler(stream).dump(_Call(function))
    return stream.getvalue()
