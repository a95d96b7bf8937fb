import lxml.html

from marcsmith import load_schema
from marcsmith.targets import html
from marcsmith.targets.templates import Templates
from tests.conftest import SMALL


def test_a_profiles_severities_are_on_the_pages_of_the_fields_and_the_format(private_cache):
    schema = load_schema(SMALL, profiles=[SMALL.parent / "rules.yaml"])
    pages = {each.path: each for each in html.artefacts(schema, Templates("html"))}

    def text(language, name):
        page = pages[f"{language}/bibliographic/{name}.html"].render()
        return lxml.html.fromstring(page).text_content()

    assert "Findings of patternMismatch in 963$a are warnings." in text("en", "963")
    assert "Les constats de deprecatedField en 442 sont des erreurs." in text("fr", "442")
    assert "Findings of undefinedField in 12X are warnings." in text("en", "index")
    assert "Findings of" not in text("en", "245")
