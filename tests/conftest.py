import pytest
from hypothesis import Phase, settings

from pierwise.cli import main

# A whole check is too slow to shrink: a failing case is shown as it was drawn.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, phases=[Phase.explicit, Phase.generate]
)
settings.load_profile("seeded")


@pytest.fixture
def run(monkeypatch, capsys):
    """Run the command line; gives its exit status, standard output and standard error."""

    def invoke(*arguments):
        monkeypatch.setattr("sys.argv", ["pierwise", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return invoke
