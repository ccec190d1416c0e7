import gc
import shutil

import pytest
from helpers import SHARED
from hypothesis import Phase, settings

from pierwise.cli import main

# As the command does: a check makes many small objects and little garbage.
gc.set_threshold(200_000)

# A whole check is too slow to shrink: a failing case is shown as it was drawn.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, phases=[Phase.explicit, Phase.generate]
)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("shared") and not SHARED.is_dir():
            item.add_marker(pytest.mark.skip(reason="it reads ../shared, which is not part of the project"))


@pytest.fixture
def run(monkeypatch, capsys):
    """Run the command line; gives its exit status, standard output and standard error."""

    def invoke(*arguments):
        monkeypatch.setattr("sys.argv", ["pierwise", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return invoke


@pytest.fixture
def briefly(monkeypatch):
    """Leave out the other readings and the figures, which are over half of a check, where a test looks at neither."""
    monkeypatch.setattr("pierwise.engine.checking.checker._with_other_readings", lambda ledger, checks: checks)
    monkeypatch.setattr("pierwise.engine.checking.checker.figures_of", lambda ledger, code: ())


@pytest.fixture(scope="session")
def browser():
    found = shutil.which("chromium") or shutil.which("chromium-browser")
    if not found:
        pytest.skip("Chromium is not on the PATH")
    from playwright.sync_api import sync_playwright

    quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=quiet)


@pytest.fixture
def tab(browser):
    """A browser tab that lists its `requests`. A script error fails the test."""
    page, errors = browser.new_page(viewport={"width": 1400, "height": 900}), []
    page.requests = []
    page.on("request", lambda request: page.requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    page.close()
    assert not errors
