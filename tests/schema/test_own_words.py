"""The schema's sentences are its own: no run of twelve words comes from the standard's pages."""

import dataclasses
import re

import pytest

from marcsmith.spec.model import Text
from tests.support import shared_path

RUN = 12


def runs(text):
    words = re.findall(r"\w+", text.lower())
    return zip(*(words[start:] for start in range(RUN)), strict=False)


def prose(node):
    """Every text of the model but the labels, which are the names that the standard gives."""
    if isinstance(node, Text):
        yield node
    elif dataclasses.is_dataclass(node):
        for field in dataclasses.fields(node):
            if field.compare and not field.name.startswith("label"):
                yield from prose(getattr(node, field.name))
    elif isinstance(node, tuple | dict):
        for child in node.values() if isinstance(node, dict) else node:
            yield from prose(child)


@pytest.fixture(scope="module")
def texts(schema):
    return set(prose(schema))


def test_every_kind_of_text_is_looked_at(schema, texts):
    field = schema.formats["bibliographic"].by_tag["045"]
    parts = (field, field.indicators[0].codes[0], field.subfield("a"), field.conventions[0])
    assert {*(each.definition for each in parts), field.examples[0].comment} <= texts


@pytest.mark.parametrize("language", ["en", "fr"])
def test_no_run_of_twelve_words_is_the_standards(texts, language):
    pages = list(shared_path(f"marc21/pages-{language}").rglob("*.txt"))
    assert pages
    ours = {run for text in texts for run in runs(text[language])}
    copied = {
        " ".join(run): page.name
        for page in pages
        for run in ours.intersection(runs(page.read_text(encoding="utf-8")))
    }
    assert copied == {}
