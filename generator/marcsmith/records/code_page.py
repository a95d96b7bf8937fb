"""Tells Windows-1252 from MARC-8.

Nearly any text in one is legal in the other: the `é` of Windows-1252 is MARC-8's caron, so that
"étangs" reads as "ťangs". Only spelling tells them apart. Each byte beyond ASCII is a clue, weighed
by what stands around it. The clues are written as Windows-1252 shows them.
"""

import re
from functools import cache
from itertools import islice

from marcsmith.records.text import CODE_PAGE

# SURE says that MARC-8 would put a diacritic where no language has one. LIKELY says that few do.
SURE, LIKELY, EITHER, UNLIKELY, AGAINST = 3, 2, 0, -1, -4

_ACCENTED = "À-ÖØ-öø-ÿŒœŠšŽžŸ"
_END = rf"(?![A-Za-z{_ACCENTED}¡-¨¬-º¼½])"
_CONSONANT = "[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ]"
# Of a word. A subfield's code is taken out before the clues are sought.
_START = r"(?<![A-Za-z\x80-\uffff])"

# The first that fits counts. Each takes one character, and only looks at the others.
_CLUES = (
    # Whole words of accented letters are another alphabet, as in Windows-1251.
    (AGAINST, rf"[{_ACCENTED}](?=[{_ACCENTED}]{{3}})"),
    # MARC-8 puts a diacritic before a capital as readily as before a small letter.
    (AGAINST, "[à-þ](?=[A-Z])"),
    # Each letter of a word may be underlined.
    (AGAINST, "ö(?=[A-Za-z]ö[A-Za-z]ö)"),
    # Sound records have these slips: an accent after its letter, and í for an apostrophe.
    (EITHER, rf"(?<=[aeou])è(?![dmtv])|(?<=e)[áâ]|(?<=a)ê|í(?=s{_END})|(?<![A-Za-z])í(?![a-z])"),
    (SURE, r"[\xa0‚„…‘’“”•–—™€»¿]|«(?=\xa0| ?[A-Za-zÀ-ÿ]{2})"),
    (SURE, rf"{_START}[©£§](?= ?[0-9])|(?<=[0-9])[ºª¼½¾]|(?<=\b[nN])[°º](?= ?[0-9])"),
    (SURE, r"(?<=l)·(?=l)|(?<=\b[kc]m)[²³]"),
    (SURE, "(?<=[0-9])°(?=[0-9]| ?[CF]\\b)"),
    (LIKELY, "(?<=[0-9])°"),
    (EITHER, rf"[©®°²³¹±×÷«¡]{_END}|{_START}¡"),
    # MARC-8 has no character at these.
    (SURE, "[É-ÖØ-ßŒœŠšŽžüý](?=[A-Za-z])|(?<=[A-Za-z])[É-ÖØ-ßœšžüý]|(?<= )[ÉÓÍÚ](?= )"),
    # It has signs at these, such as ♯ and €.
    (SURE, rf"{_START}(?:[ÁÂÄÇÈ](?=[a-z]{{2}})|(?<![0-9] )(?<![0-9])[ÀÈ](?= [a-z]{{2}}))"),
    (LIKELY, rf"{_START}[ÀÅÆ](?=[a-z])|(?<=[A-Z])[À-È](?=[A-Z])"),
    (EITHER, "[À-ßÿ]"),
    # The caron is common on c, e, r, s and z, and names such as Bedřich stand in any language.
    (SURE, rf"é{_END}|é(?=[bfhmpqvxéâçèï])"),
    (
        SURE,
        rf"(?<={_CONSONANT})(?<!é.)é(?=[dlt])|(?<={_CONSONANT})(?<!r)é(?=n)|{_START}é(?=[dlnt][a-z]|d\.|gl)",
    ),
    (SURE, r"(?:(?<=\b[CDdFfJLlMmNnRrSs])|(?<=\b[Pp]r)|(?<=\b[Ss]p))é(?=[cs][a-z])"),
    (SURE, rf"(?:(?<=[cdfglmnst])|(?<=[dgt]r))é(?=s{_END})|(?<={_CONSONANT})é(?=es{_END})"),
    (
        SURE,
        rf"(?:(?<=[cgil])|(?<=rm)|(?<=us)|(?<=[nr]n)|(?<=Ren))é(?=es?{_END})|(?<=[a-z]{{2}}i)é(?=rr?e)",
    ),
    (SURE, rf"(?<={_CONSONANT})é(?=r[aou]|ri(?:od|eur|que))"),
    (LIKELY, rf"(?<=[rs])é(?=e{_END})"),
    (SURE, rf"(?:(?<=[cfgjlmnsxCFGJLNS])|(?<=tt)|(?<=\bM))é(?=r)|{_START}é(?=cri|col[eo]|cono)"),
    (SURE, rf"(?<=[tc]r)é(?=a)|(?<={_CONSONANT})é(?=gi)|(?<=\b[Pp]o)é(?=si|ti)|(?<=\bP)é(?=rez)"),
    (UNLIKELY, "(?<=[aeo])é|(?<=és)é(?=t)"),
    (LIKELY, "é(?=[adgijklnotuy])"),
    (EITHER, "é"),
    # The ogonek on a and e follows a consonant, and ñ follows a vowel.
    (SURE, "(?<=[aeouAEOU])ñ(?=[aeijouáéíóú])|(?<=i)ñ(?=[oóé])"),
    (EITHER, "(?<=[iI])ñ"),
    # A dot above e, o and others serves in romanized Cyrillic.
    (SURE, "ç(?=[ãõ])|(?<=[a-z])ç(?=a(?![ehu]))|(?<=[Ff]ran)ç(?=[ao])|(?<=[Mm]ar)ç(?=o)"),
    (EITHER, "ç"),
    (
        SURE,
        r"(?<=[çõ])[ãõ]|(?<=\bS)ã(?=o [A-Z])|(?<=\bJo)ã(?=o)|õ(?=es)|(?<=[A-Za-z])[äö](?=[äöß])",
    ),
    (EITHER, rf"ã(?=o|es?{_END})"),
    (SURE, rf"(?<={_CONSONANT})ä(?=n(?![aeiouáâ])|u[rs]|isch|olog)"),
    (SURE, rf"(?<={_CONSONANT})(?:ö(?=[dglnrst])|â(?=[mt])|å(?=[nr])|ó(?=[bdg])|í(?=t)|ú(?=s))"),
    (
        SURE,
        rf"[áéíóú](?=ñ)|(?<=[aeo])ï(?=[fn])|(?<=o)ö(?=[lpr])|(?<=l)ä(?=u)|(?<=[Aa]rch)æ|{_START}â(?=ge)",
    ),
    # MARC-8's ë is the first half of a ligature, and its ì the second.
    (AGAINST, "ë(?=..?ì)"),
    (SURE, "(?<=[eio])ë(?=[nz])"),
    (SURE, rf"[àìòóùúíë]{_END}|(?<=[A-Za-z])[áèåø]{_END}"),
    (LIKELY, rf"[äæçðêîïôöû]{_END}"),
)
# For any other letter, what may follow it: surely Windows-1252, likely, and either
_FOLLOWERS = {
    "à": ("bcdflmnprstvx", "g", ""),
    "á": ("bcdfghjklmnpqrstvxz", "", "i"),
    "â": ("", "gmt", "bcln"),
    "ä": ("bcdfghklmprstvxz", "j", "einu"),
    "å": ("bdklstv", "gnr", ""),
    "æ": ("bdfklnrstv", "m", "g"),
    "è": ("cdglmnqrsvz", "b", "t"),
    "ê": ("cdlmnqstv", "r", ""),
    "ë": ("lmprv", "ds", "n"),
    "ì": ("", "", ""),
    "í": ("abcdfgkmnopqrsvz", "elt", ""),
    "î": ("lmt", "n", ""),
    "ï": ("cdelqrst", "", "an"),
    "ð": ("", "aiu", "r"),
    "ò": ("", "", "gnr"),
    "ó": ("acefhjklmnpqrsvwx", "bdgi", "tz"),
    "ô": ("lmnpt", "", ""),
    "õ": ("", "", "eilnpt"),
    "ö": ("cfmvw", "bjp", "deghiklnrstz"),
    "ø": ("bdfgjklmnprtvy", "s", "e"),
    "ù": ("", "s", ""),
    "ú": ("bcdjlmnpqrz", "", "ast"),
    "û": ("clrt", "n", ""),
}
_MAX_CLUES = 200
_SUBFIELD_CODE = re.compile("\x1f[ -~]")


def weigh(data: bytes) -> int:
    """Above 0 where the fields seem to be in Windows-1252, and from `SURE` on beyond doubt."""
    try:
        text = _SUBFIELD_CODE.sub("\x1f", data.decode(CODE_PAGE))
    except UnicodeDecodeError:
        return AGAINST
    # A name that comes back is no new evidence, and neither is one more apostrophe.
    clues = {}
    for found in islice(re.finditer("[^\0-\x7f]", text), _MAX_CLUES):
        at = found.start()
        clues[text[at : at + 3].lower() if found[0].isalpha() else found[0]] = _weight(text, at)
    return sum(clues.values())


def _weight(text: str, at: int) -> int:
    if clue := _clues().match(text, at):
        return _CLUES[(clue.lastindex or 0) - 1][0]
    following = text[at + 1 : at + 2]
    for weight, letters in zip((SURE, LIKELY, EITHER), _FOLLOWERS.get(text[at], ()), strict=False):
        if following and following in letters:
            return weight
    return AGAINST if following.isascii() and following.isalpha() else UNLIKELY


@cache
def _clues() -> re.Pattern[str]:
    return re.compile("|".join(f"({pattern})" for _, pattern in _CLUES))
