"""Text that is legal in its encoding, and that an earlier program has damaged."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from unicodedata import normalize

from marcsmith.records.limits import has_too_many_marks
from marcsmith.records.model import Field, ReadFault, fault
from marcsmith.records.text import CODE_PAGE, REPLACEMENT, passage, values
from marcsmith.records.traces import ENTITY, MNEMONIC, QUESTION_MARK, TAG

_HIGH = bytes(range(0x80, 0x100))
# As Latin-1 shows the bytes, and as Windows-1252 does
_BYTE_OF = {chr(byte): byte for byte in _HIGH} | {
    shown: byte for byte in _HIGH if (shown := bytes([byte]).decode(CODE_PAGE, "ignore"))
}
_NEXT = "[{}]".format("".join(shown for shown, byte in _BYTE_OF.items() if byte < 0xC0))
_UTF8_AS_CODE_PAGE = f"(?:[Â-ß]{_NEXT}|[à-ï]{_NEXT}{{2}}|ð{_NEXT}{{3}})+"
# Sound text has pairs such as É» and ß“ too. They would be letters that hardly stand alone.
_COMMON = (
    r"[\x80-\u017f\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u02b9-\u02bf\u0300-\u032f"
    r"\u1e00-\u1eff\u2000-\u2122\ufe20-\ufe23\ufeff\ufffd]"
)
_END_OF_A_WORD = (
    r"(?:(?<=[A-Z])[Ã-ß]|(?<=[a-z])ß)[\xa0’”“‘»«›‹…–—®™†•°´²³¹](?![A-Z])|[à-ï][\xa0…’”»]{2}"
    r"|(?<![A-Za-z])(?:[ÄÅÌÍ]\xa0(?![a-z])|Å[²³]|[Ä-Í][”»’](?![A-Za-z]))"
)
# These few of MARC-8's codes spare a run on UTF-8 the loading of its tables.
_MARC8_BYTE_OF = dict(zip("ŁØĐÞÆŒʹ·♭®±ƠƯʼ ʻłøđþæœʺı£ð ơư", range(0xA1, 0xBE), strict=True))
_MARC8_ACCENTS = str.maketrans("áâãäåèð", "\u0300\u0301\u0302\u0303\u0304\u0308\u0327")
# A Latin-1 letter in UTF-8 starts with the byte of MARC-8's copyright sign.
_UTF8_AS_MARC8 = rf"(?<=[A-Za-z])©(?! )[{''.join(_MARC8_BYTE_OF)}]|©[♭·ʹ®±](?=[a-z])"
# The commonest of MARC-8's accented letters, as Latin-1 shows them
_MARC8_AS_CODE_PAGE = r"â[aeEo]|áa|ðc|èu"
_WITH_MARC8_ACCENTS = r"(?:[\0-\x7f]|[á-ãåè][aeiouAEIOU]|ä[anoN]|ð[cC])*"
_LOST = r"[\x80-\x97\x99-\x9b\x9d-\x9f\ufffd]"
# Text may have been converted wrongly more than once.
_MAX_ROUNDS = 3
_MAX_WORD = 40

_compiled = cache(re.compile)


def meant(text: str) -> str:
    """The text as it was before UTF-8 was taken for another encoding, and converted again."""
    before = composed = normalize("NFC", text)
    for _ in range(_MAX_ROUNDS):
        after = _compiled(_UTF8_AS_CODE_PAGE).sub(_from_code_page, before)
        after = _compiled(_UTF8_AS_MARC8).sub(_from_marc8, after)
        if after == before:
            break
        before = after
    return text if before == composed or has_too_many_marks(before) else normalize("NFC", before)


def meant_values(fields: Sequence[Field]) -> dict[tuple[int, int | None], str]:
    """By the indexes of field and subfield, each value that was encoded twice, as it was meant."""
    texts = {(index, number): text for index, number, text in values(fields) if not text.isascii()}
    found = {place: own for place, text in texts.items() if (own := meant(text)) != text}
    return found or _meant_as_marc8({place: normalize("NFC", texts[place]) for place in texts})


def _meant_as_marc8(texts: dict[tuple[int, int | None], str]) -> dict[tuple[int, int | None], str]:
    """MARC-8 that was taken for Latin-1 reads "Quâebec". One such word may be a name: Alâeddin."""
    has_sign = _compiled(_MARC8_AS_CODE_PAGE).findall
    fits = _compiled(_WITH_MARC8_ACCENTS).fullmatch
    texts = {place: text for place, text in texts.items() if has_sign(text) and fits(text)}
    words = {word.lower() for text in texts.values() for word in re.findall(r"\w+", text)}
    if len([sign for word in words for sign in has_sign(word)]) < 2:
        return {}
    swapped = {place: re.sub(r"([^\0-\x7f])(.)", r"\2\1", text) for place, text in texts.items()}
    return {place: normalize("NFC", swapped[place].translate(_MARC8_ACCENTS)) for place in texts}


def _from_code_page(match: re.Match[str]) -> str:
    try:
        text = bytes(map(_BYTE_OF.__getitem__, match[0])).decode()
    except UnicodeDecodeError:
        return match[0]
    if len(text) > 1:
        return text
    is_sound = _compiled(_END_OF_A_WORD).match(match.string, match.start())
    return text if _compiled(_COMMON).match(text) and not is_sound else match[0]


def _from_marc8(match: re.Match[str]) -> str:
    return bytes([0xC3, _MARC8_BYTE_OF[match[0][1]]]).decode()


def garbled_faults(fields: Sequence[Field], has_bad_bytes: bool) -> list[ReadFault]:
    """The first of each kind in each field. Bad bytes were read as replacement characters."""
    twice = meant_values(fields)
    found: dict[tuple[int, str], ReadFault] = {}
    for index, number, text in values(fields):
        for each in _faults(text, twice.get((index, number)), has_bad_bytes):
            found.setdefault((index, each.kind), each.at(fields, index, number))
    return [*found.values()]


def _faults(text: str, as_meant: str | None, has_bad_bytes: bool) -> Iterator[ReadFault]:
    if as_meant is not None:
        pairs = enumerate(zip(normalize("NFC", text), as_meant, strict=False))
        first = next((place for place, (one, other) in pairs if one != other), 0)
        yield fault("encoded-twice", text, meant=passage(as_meant, first))
    elif lost := _compiled(_LOST).search(text):
        if lost[0] == REPLACEMENT:
            yield from [] if has_bad_bytes else [fault("replaced", text, character=REPLACEMENT)]
        elif shown := lost[0].encode("latin-1").decode(CODE_PAGE, "ignore"):
            yield fault("code-page-control", text, character=lost[0], meant=shown)
        else:
            yield fault("control-character", text, character=lost[0])
    elif "?" in text:
        words = (word for word in text.split() if not re.search(r"[/=&_]|\w\.\w", word))
        if word := next(filter(_compiled(QUESTION_MARK).search, words), None):
            yield fault("question-mark", text, word=word[:_MAX_WORD])
    if markup := next(_markup(text), None):
        yield fault("markup" if markup[0] != "{" else "mnemonic-left", text, markup=markup)


def _markup(text: str) -> Iterator[str]:
    if "&" in text:
        from html.entities import name2codepoint

        for match in _compiled(ENTITY).finditer(text):
            if match[0][1] == "#" or match[0][1:-1] in name2codepoint or match[0] == "&apos;":
                yield match[0]
    for pattern in (TAG, MNEMONIC):
        yield from (match[0] for match in _compiled(pattern).finditer(text))
