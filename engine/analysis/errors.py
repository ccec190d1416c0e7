"""How an analysis says that it has no answer."""


class AnalysisError(Exception):
    """The analysis cannot give a result. The checks that rest on it are undetermined, with this reason."""


class Mechanism(Exception):
    """The structure can move without resistance. `part` and `motion` say where it moves most."""

    def __init__(self, part: str, motion: str) -> None:
        super().__init__(part, motion)
        self.part = part
        self.motion = motion
