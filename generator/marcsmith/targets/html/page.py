"""One page's language and place: its words, and its links to the others."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup, escape

from marcsmith.spec.model import Format, Schema, Text

_FRENCH_TYPOGRAPHY = (
    (re.compile(r"(?<=\w)'(?=\S)"), "’"),
    (re.compile(r" (?=[:»%](?!\S)|»)|(?<=«) "), "\xa0"),
)
_SUBFIELD = re.compile(r"\$[a-z0-9]\b")
# Not a part of a longer number, a range, a decimal or an escaped character.
_TAG = re.compile(r"(?<![\w$.,#/-])[0-9]{3}(?![\w-]|[.,][0-9])")


@lru_cache(maxsize=16384)
def _in_french_print(text: str) -> str:
    for pattern, replacement in _FRENCH_TYPOGRAPHY:
        text = pattern.sub(replacement, text)
    return text


@lru_cache(maxsize=16384)
def _with_subfields_marked(text: str) -> str:
    return _SUBFIELD.sub(r"<code>\g<0></code>", str(escape(text)))


@lru_cache(maxsize=16384)
def _has_tag(html: str) -> bool:
    return _TAG.search(html) is not None


@dataclass(frozen=True, slots=True)
class Page:
    """`path` lies under the language's folder, and is the same in both languages."""

    schema: Schema
    language: str
    path: str
    format: Format | None = None

    @property
    def home(self) -> str:
        return "../" * self.path.count("/")

    @property
    def root(self) -> str:
        return f"{self.home}../"

    @property
    def other_language(self) -> str:
        return "en" if self.language == "fr" else "fr"

    def typeset(self, text: str) -> str:
        """The schema is typed with plain apostrophes and spaces, which French print does not use."""
        return _in_french_print(text) if self.language == "fr" else text

    def say(self, key: str, **arguments: object) -> str:
        return self.typeset(self.schema.messages[f"site.{key}"][self.language]).format(**arguments)

    def plain(self, text: Text) -> str:
        return text[self.language] if self._is_foreign(text) else self.typeset(text[self.language])

    def label(self, text: Text) -> Markup:
        if self.language == "fr" and text.machine_translated:
            return Markup('<span class="mt">%s</span>') % self.plain(text)
        return self._in_its_language(text, escape(self.plain(text)))

    def prose(self, text: Text) -> Markup:
        """A definition. Its tags become links, unless it also speaks of another format."""
        others = (
            name for name in self.schema.formats if not self.format or name != self.format.name
        )
        linked = not any(name in text.en.lower() for name in others)
        return self._in_its_language(text, self._marked(self.plain(text), linked))

    def sentence(self, words: str, verbatim: Iterable[str | None] = ()) -> Markup:
        """Words made by the generator. The patterns in them are shown exactly as they are."""
        for pattern in sorted(filter(None, verbatim), key=len, reverse=True):
            before, found, after = words.partition(f" {pattern}")
            if found:
                code = Markup(" <code>%s</code>") % pattern
                return self.sentence(before, verbatim) + code + self.sentence(after, verbatim)
        return self._marked(self.typeset(words), linked=True)

    def _marked(self, text: str, linked: bool) -> Markup:
        html = _with_subfields_marked(text)
        return Markup(_TAG.sub(self._link_to_tag, html) if linked and _has_tag(html) else html)

    def _link_to_tag(self, match: re.Match[str]) -> str:
        target = f"{match[0]}.html"
        if self.format and match[0] in self.format.by_tag and not self.path.endswith(f"/{target}"):
            return f'<a href="{target}">{match[0]}</a>'
        return match[0]

    def _is_foreign(self, text: Text) -> bool:
        return text.written_in not in (None, self.language)

    def _in_its_language(self, text: Text, html: Markup) -> Markup:
        if self._is_foreign(text):
            return Markup('<span lang="%s">%s</span>') % (text.written_in, html)
        return html
