"""Records that keep or break each rule of `fixtures/house-rules.yaml`."""

from pathlib import Path
from typing import NamedTuple

PROFILE = Path(__file__).parents[1] / "fixtures" / "house-rules.yaml"

BOOK = "00000nam a2200000 a 4500"
FIXED = "260105s2020    nyu           000 0 eng d"
MAP, MAP_FIXED = BOOK.replace("nam", "nem"), "260105s2020    nyu       a     0   eng d"
SOUND = (
    "001 pond1",
    f"008 {FIXED}",
    "024 7#$a20.500.1/2$2hdl",
    "035 ##$a(XxPond)1",
    "040 ##$aXxPond$cXxPond",
    "050 #4$aQH98",
    "245 00$aPonds.",
    "260 ##$aQuebec",
    "949 ##$aAnything",
)
ONLINE = "338 ##$aonline resource$bcr$2rdacarrier"


class Case(NamedTuple):
    number: int
    # Fields to add; `-050` takes one away, and `=008 ...` takes the place of one.
    changes: tuple[str, ...]
    # The severity, rule and tag of the one finding
    expected: str | None
    leader: str = BOOK

    @property
    def record(self):
        gone = {each[1:4] for each in self.changes if each[0] in "-="}
        texts = [each for each in SOUND if each[:3] not in gone]
        texts += [each.lstrip("=") for each in self.changes if each[0] != "-"]
        return {"leader": self.leader, "fields": [*map(_field, sorted(texts, key=lambda t: t[:3]))]}


def _field(text):
    tag, rest = text[:3], text[4:]
    if "$" not in rest:
        return {tag: rest}
    first, second = rest[:2].replace("#", " ")
    subfields = [{each[0]: each[1:]} for each in rest.split("$")[1:]]
    return {tag: {"ind1": first, "ind2": second, "subfields": subfields}}


def _fixed(at, text, fixed=FIXED):
    return f"=008 {fixed[:at]}{text}{fixed[at + len(text):]}"


CASES = [
    Case(0, (), None),
    Case(1, ("-050",), "warning missingField 050"),
    Case(2, ("776 08$iPrint:$z9781999173425",), "warning missingSubfield 776"),
    Case(2, ("776 08$iPrint:$tPonds",), None),
    Case(3, ("245 00$aLakes.",), "warning nonrepeatableField 245"),
    Case(3, ("440 #0$aPond studies",), "error deprecatedField 440"),
    Case(4, ("-024",), "error missingField 024"),
    Case(4, ("=024 8#$a1", "024 7#$a10.1/2$2doi"), "error missingField 024"),
    Case(4, ("024 8#$a1",), None),
    Case(5, ("=035 ##$a(OCoLC)1$z(XxPond)1",), "warning missingField 035"),
    Case(5, ("035 ##$a(OCoLC)1",), None),
    Case(6, ("-260", "264 #4$c©2020"), "error missingField 26X"),
    Case(6, ("-260", "264 #1$aQuebec"), None),
    Case(6, ("264 #1$aQuebec",), None),
    Case(7, ("650 #0$aPonds$zQuébec.",), "error missingField 043"),
    Case(7, ("690 #0$aPonds$zQuébec.",), "error missingField 043"),
    Case(7, ("650 #0$aPonds$zQuébec.", "043 ##$an-cn-qu"), None),
    Case(8, ("024 7#$ahttps://doi.org/10.1/2$2doi",), "error patternMismatch 024"),
    Case(8, ("024 7#$a10.1/2$2doi",), None),
    Case(9, ("020 ##$a9781999173425$qprint",), "error unexpectedSubfield 020"),
    Case(9, ("020 ##$z9781999173425$qprint", "020 ##$a9781999173425$qreprint"), None),
    Case(10, ("776 08$tPonds",), "error missingSubfield 776"),
    Case(10, ("776 08$tPonds", "588 ##$aBased on the print version."), None),
    Case(11, ("300 ##$a9 pages",), "error missingSubfield 300"),
    Case(11, ("300 ##$a9 pages",), None, BOOK.replace("nam", "nac")),
    Case(11, ("300 ##$a9 pages ;$c20 cm",), None),
    Case(12, ("=001 ocm123",), "error patternMismatch 001"),
    Case(12, ("=001 moon123",), None),
    Case(13, ("=040 ##$aXxPond$cDLC",), "error valueConflict 040"),
    Case(13, ("=040 ##$aXxPond",), None),
    Case(13, ("041 1#$aeng$afre$hger$hfre",), "error valueConflict 041"),
    Case(13, ("041 1#$aeng$hfre", "041 17$afre$hger$2iso639-2b"), None),
    Case(14, (_fixed(6, "m"),), "error patternMismatch 008"),
    Case(14, (_fixed(6, "m20209999"),), None),
    Case(15, (ONLINE,), "error undefinedCode 008"),
    Case(15, (ONLINE, _fixed(23, "o")), None),
    Case(15, (ONLINE, f"=008 {MAP_FIXED}"), "error undefinedCode 008", MAP),
    Case(15, (ONLINE, _fixed(29, "o", MAP_FIXED)), None, MAP),
    Case(16, ("650 #4$aPonds.",), "error invalidIndicator 650"),
    Case(16, ("690 ##$aPonds.",), "error invalidIndicator 690"),
    Case(16, ("650 #6$aÉtangs.", "651 #0$aQuébec (Province)"), None),
    Case(17, ("950 ##$aX",), "error undefinedField 950"),
    Case(18, ("-949",), "error missingField 949"),
    Case(18, ("949 xy$!1$!2",), None),
]
