"""The refusal of a file that a stored bridge file may name, and that must not keep that bridge file from opening."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import PureWindowsPath

from pierwise.rules.problems import InputError


class Ambiguous(InputError):
    """A table, spectrum or record that could be read, but not with certainty.

    A command that reads the file itself refuses it. A check of a bridge goes on, and leaves open what rests on it.
    So every refusal of a file that a released version read is of this class.
    """

    @property
    def reasons(self) -> list[str]:
        """As a report gives them, which names a file without its folder."""
        return [str(replace(problem, file=PureWindowsPath(problem.file).name)) for problem in self.problems]


@contextmanager
def as_ambiguous(when: bool = True) -> Iterator[None]:
    """Within this, every refusal is an ambiguity, if `when` holds."""
    try:
        yield
    except InputError as error:
        if not when:
            raise
        raise Ambiguous(*error.problems) from None
