"""Writing an output, so that a failed run leaves the earlier file whole."""

import os
from contextlib import suppress
from pathlib import Path

from pierwise.rules.problems import InputError, Problem


def write_file(path: Path, content: str | bytes) -> None:
    data = content.encode() if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():
            # A device or a pipe is written to, never replaced.
            path.write_bytes(data)
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except OSError as error:
        remedy = "close the file if it is open, or choose another path"
        raise InputError(Problem(f"the file cannot be written ({error.strerror})", remedy, str(path))) from None
