"""Takes the manual's pictures, by using the page as the tutorial does. `make docs` runs it; it needs Chromium."""

import io
import shutil
import tempfile
from pathlib import Path

from helpers import EXAMPLES, ROOT
from page import Engineer, draw_the_girder_bridge, served
from PIL import Image
from playwright.sync_api import sync_playwright

import pierwise

SHOWN = ("start", "deck", "seat", "answer")


def save(tab, name):
    Image.open(io.BytesIO(tab.screenshot())).convert("RGB").quantize(256).save(
        ROOT / f"docs/pictures/{name}.png", optimize=True
    )


def take(browser, address, lang):
    tab = browser.new_page(viewport={"width": 1280, "height": 800})

    def look(name):
        if name in SHOWN:
            tab.wait_for_selector("#start" if name == "start" else "#results[aria-busy=false] .verdict")
            tab.evaluate("document.querySelector('.row[open]')?.scrollIntoView()")
            tab.evaluate("document.querySelector('#results').scrollTop -= 52")
            save(tab, f"{name}.{lang}")

    tab.goto(f"{address}?lang={lang}")
    draw_the_girder_bridge(Engineer(tab, look))
    tab.set_viewport_size({"width": 1000, "height": 1150})
    tab.goto("about:blank")
    tab.set_content(pierwise.html_report(pierwise.check(EXAMPLES / "drawn-girder.yaml"), lang))
    tab.evaluate("document.querySelector('#s1').scrollIntoView()")
    save(tab, f"report.{lang}")


if __name__ == "__main__":
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder, served(Path(folder)) as (_, address):
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for language in ("en", "fa"):
            take(chromium, address, language)
