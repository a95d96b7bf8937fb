"""Compares a count of nonfiling characters with the title. In doubt, it says nothing."""

import re
from unicodedata import category, normalize

from .._tables import Nonfiling, once_a_table
from .fault import Fault, fault

# Before the first filing character, these are always counted. An apostrophe or a symbol may be
# part of the word ("The '60s", "The $5 day"), so either count passes.
_OPENING = ' "([{<«»“”„‹¿¡…'
_OPENING_RUN = f"(?:[{re.escape(_OPENING)}]|\\.\\.\\.|--)*"
_CLOSING = r")\]}>"
_APOSTROPHES = str.maketrans("’ʼ\u00a0", "'' ")
_LONGEST_START = 64


def _plain(text: str) -> str:
    """A diacritic counts as a character, however the record encodes it."""
    return text if text.isascii() else normalize("NFD", text).translate(_APOSTROPHES)


def _in_word(character: str) -> bool:
    return character.isalnum() or category(character).startswith("M")


class Articles:
    def __init__(self, table: Nonfiling) -> None:
        self.by_language = {
            language: frozenset(_plain(article).lower() for article in articles)
            for language, articles in table.articles.items()
        }
        self.every = frozenset[str]().union(*self.by_language.values())
        self.exceptions = tuple(_plain(each).lower() for each in table.exceptions)
        self.opening = re.compile(_OPENING_RUN).match
        # A word ends at a space, or with the apostrophe or hyphen that joins it to the next.
        self.first_word = re.compile(
            f"{_OPENING_RUN}(.[^ '{_CLOSING}-]*['-]?)[{_CLOSING}]*{_OPENING_RUN}"
        ).match

    def count_fault(self, title: str, count: int, language: str | None) -> Fault | None:
        own = self.by_language.get(language.rstrip()) if language else None
        if not (count or own):
            return None
        text = _plain(title[:_LONGEST_START])
        if not count:
            expected = self._article_length(text, own or frozenset())
            if not expected or self._is_exception(text, expected):
                return None
            return _fault("nonfiling-article", text, count, expected)
        expected = self._article_length(text, self.every)
        if count == expected or self._could_be_right(text, count, bool(own)):
            return None
        short = 0 < count < expected and text[count] in _OPENING
        return _fault("nonfiling-short" if short else "nonfiling-count", text, count, expected)

    def _article_length(self, text: str, articles: frozenset[str]) -> int:
        """The characters before the first filing one; 0 without an initial article."""
        match = self.first_word(text)
        if not match or match[1].lower() not in articles or match.end() == len(text):
            return 0
        return match.end() if match.end() <= 9 else 0

    def _is_exception(self, text: str, length: int) -> bool:
        opening = self.opening(text)
        words = text[opening.end() if opening else 0 :].lower()
        if any(
            words.startswith(each) and not (words[len(each) :][:1].isalnum() and each[-1].isalnum())
            for each in self.exceptions
        ):
            return True
        # "A & P", "A B C": the first letter is a letter, not an article.
        following = text[length : length + 2]
        return not following[0].isalnum() or (following[0].isupper() and following[1:] in " .")

    def _could_be_right(self, text: str, count: int, language_known: bool) -> bool:
        if count >= len(text) or text[count] in _OPENING:
            return False
        last, first = text[count - 1], text[count]
        if _in_word(last) and _in_word(first):
            # A script without letter case may join its article to the word, and an ayn or
            # alif after the article may be counted.
            return (first.isalpha() and first.lower() == first.upper()) or category(last) == "Lm"
        if _in_word(last):
            return False
        skipped = text[:count].lower()
        if not language_known or not any(map(str.isalnum, skipped)):
            return True
        words = {word.strip(_OPENING + ".") for word in re.split("(?<=['-])| ", skipped)}
        words |= {word.strip(_OPENING + ".") for word in skipped.split()}
        return not self.every.isdisjoint(words)


def _fault(kind: str, text: str, count: int, expected: int) -> Fault:
    details = {"skipped": normalize("NFC", text[: count or expected])}
    allowed = (str(expected),) if expected else ()
    return fault(kind, value=str(count), allowed=allowed, details=details)


articles_of = once_a_table(Articles)
