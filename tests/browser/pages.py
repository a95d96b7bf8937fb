"""What the browser tests share."""

from playwright.sync_api import expect

from tests.support import NODE_MODULES, ROOT, needs

SITE = ROOT / "generated" / "html"

expect.set_options(timeout=30_000)


def violations(page, part="html"):
    axe = NODE_MODULES / "axe-core" / "axe.min.js"
    page.evaluate(needs(axe.is_file() and axe, "axe-core").read_text(encoding="utf-8"))
    options = {
        "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
        "resultTypes": ["violations"],
        # Otherwise axe fetches the stylesheet, which a page in a folder may not do.
        "preload": False,
    }
    found = page.evaluate("given => axe.run(...given)", [part, options])["violations"]
    return [(each["id"], each["nodes"][0]["html"]) for each in found]
