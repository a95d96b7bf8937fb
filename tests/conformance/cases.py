"""Right and wrong records for every kind of check, in the small schema under the test profiles."""

from typing import NamedTuple

from tests.support.marc_json import AUTHORITY, BOOK, FILM, SMALL_008, book, record


class Written(NamedTuple):
    kind: str
    # The rule of Python's one error; failing that, "warning" and that of its one warning
    finding: str | None
    record: dict


def data(tag, *subfields, **parts):
    return {tag: {"ind1": " ", "ind2": " ", "subfields": list(subfields), **parts}}


def authority(*fields):
    return record("182 ##$y1981-", *fields, leader=AUTHORITY)


MARKED = BOOK[:19] + "m" + BOOK[20:]
FILM_008 = "008 260115############120eng"
FRENCH_008 = "008 260115############a##fre"
ITEM = "949 ##$i31234000012345"

# By kind of check, the finding, and the record or the fields that a book gains.
_TABLE = {
    "structure": [
        (None, book()),
        (None, authority()),
        ("warning invalidStructure", ["110 ##$a"]),
        ("warning invalidStructure", [data("110", {"a": "x"}, note="x")]),
        ("invalidStructure", {"fields": book()["fields"]}),
        ("invalidStructure", {"leader": BOOK, "fields": {}}),
        ("invalidStructure", [{"999": "a", "998": "b"}]),
        ("invalidStructure", [{"999": 1}]),
        ("invalidStructure", [data("999", {"a": "x", "b": "y"})]),
        ("invalidStructure", [data("999", {"a": None})]),
        ("invalidStructure", [{"999": {"ind1": " ", "subfields": [{"a": "x"}]}}]),
        ("invalidStructure", [data("999")]),
        ("invalidStructure", [data("110")]),
        ("invalidStructure", [data("999", {"a": "x"}, ind1="")]),
        ("invalidStructure", [data("041", {"a": "eng"}, ind1="  ")]),
        ("invalidStructure", [data("999", {"ab": "x"})]),
        ("invalidStructure", [data("110", {"": "x"})]),
        ("invalidStructure", [data("9999", {"a": "x"})]),
        ("invalidStructure", ["9 9 ##$ax"]),
        ("invalidStructure", ["٩٩٩ ##$ax"]),
        ("invalidStructure", [f"LDR {BOOK}"]),
        ("invalidStructure", ["100 x"]),
        ("invalidStructure", ["008 ##$ax"]),
    ],
    "undefined-field": [
        (None, ["999 xx$Qlocal", "CAT text", "009 ##$ax"]),
        ("warning deprecatedField", ["440 ##$aObsolete"]),
        ("undefinedField", ["123 ##$ax"]),
        ("undefinedField", ["002 x"]),
        ("undefinedField", authority("245 #0$aPonds")),
    ],
    "forbidden-field": [(None, [ITEM]), ("undefinedField", ["020 ##$a9780306406157"])],
    "field-repeatability": [
        (None, [ITEM, ITEM, "999 ##$ax", "999 ##$ax"]),
        ("nonrepeatableField", ["245 #0$aLakes"]),
        ("nonrepeatableField", [SMALL_008, SMALL_008]),
        ("nonrepeatableField", ["590 ##$ax", ITEM, "590 ##$ay"]),
    ],
    "required-field": [(None, book()), ("missingField", record("001 1"))],
    "record-rule": [
        (None, book(FILM_008, leader=FILM)),
        (None, book("041 ##$aeng", ITEM, leader=MARKED)),
        (None, [FRENCH_008, "041 ##$afre", "952 bc", "952 bc"]),
        ("missingField", record("245 #0$aPonds")),
        ("missingField", book(leader=FILM)),
        ("missingField", record("001 1", leader=AUTHORITY)),
        ("missingField", book(leader=MARKED)),
        ("missingField", book(ITEM, leader=MARKED)),
        ("undefinedField", ["956 ##$ax"]),
        ("undefinedField", ["440 ##$ax", "110 ##$ax"]),
        ("nonrepeatableField", ["100 1#$ax", "110 ##$ax"]),
        ("nonrepeatableField", [FRENCH_008, "952 bc", "952 bc"]),
    ],
    "first-occurrence": [
        (None, ["007 a", "007 b"]),
        (None, ["007 b", "007 a", "041 ##$aeng", "957 long"]),
        ("missingField", ["007 b", "007 a"]),
        ("invalidLength", ["007 a", "007 b", "957 long"]),
    ],
    "indicator": [
        (None, ["100 59$aHugo", "951 #x$ca"]),
        (None, ["110 xy$ax"]),
        ("warning deprecatedCode", ["100 2#$aHugo"]),
        ("warning deprecatedCode", ["100 10$aHugo"]),
        ("invalidIndicator", ["100 7#$ax"]),
        ("invalidIndicator", ["100 ##$ax"]),
        ("invalidIndicator", [data("100", {"a": "x"}, ind1="1", ind2="#")]),
        ("invalidIndicator", ["951 A#$ca"]),
    ],
    "undefined-subfield": [
        (None, ["100 1#$aHugo$9local$%local"]),
        (None, ["110 ##$Qopen"]),
        ("warning deprecatedSubfield", ["100 1#$aHugo$sx"]),
        ("undefinedSubfield", ["100 1#$ax$ky"]),
        ("undefinedSubfield", ["100 1#$ax$Ry"]),
        ("undefinedSubfield", ["953 ##$}a"]),
    ],
    "forbidden-subfield": [
        (None, ["954 ##$cx", "045 ##$aa0a0"]),
        ("unexpectedSubfield", ["100 1#$ax$gy"]),
        ("unexpectedSubfield", ["045 ##$bc5000"]),
        ("unexpectedSubfield", ["041 ##$aeng$2iso"]),
        ("unexpectedSubfield", ["954 ##$cx$dy"]),
        # An indicator without codes meets `unless` with any other value, a local one too.
        (None, ["954 #7$ex", "954 #x$dx", "880 #7$6954-00$ex"]),
        ("unexpectedSubfield", ["954 ##$ex"]),
        ("unexpectedSubfield", ["954 #9$ex"]),
        ("unexpectedSubfield", ["880 #x$6954-00$ex"]),
    ],
    "subfield-repeatability": [
        (None, ["100 1#$ax$ry$rz$9a$9b"]),
        ("nonrepeatableSubfield", ["100 1#$ax$ry$az"]),
        ("nonrepeatableSubfield", ["110 ##$ax$ay"]),
        ("nonrepeatableSubfield", ["953 ##${a${b"]),
    ],
    "required-subfield": [
        (None, ["041 #7$aeng$2iso", "951 b#$ca$/x", "951 b#$bx"]),
        ("missingSubfield", ["100 1#$rx"]),
        ("missingSubfield", ["041 #7$aeng"]),
        ("missingSubfield", ["041 ##$uvar"]),
        ("missingSubfield", ["951 b#$ca"]),
        ("missingSubfield", ["962 ##$ux"]),
    ],
    "subfield-count": [
        (None, ["045 2#$c25000$bc5000", "951 a#$bx$bx$bx"]),
        ("warning subfieldOrder", ["045 2#$bc5000$c25000"]),
        ("subfieldCount", ["045 2#$aa0a0"]),
        ("subfieldCount", ["045 2#$bc5000"]),
        ("subfieldCount", ["045 2#$c1$c2$c3"]),
        ("subfieldCount", ['951 ##$~"$ca']),
    ],
    "length": [
        (None, ["951 ##$bx$bx𝔸y", "953 ##$'𝔸"]),
        ("invalidLength", book(leader=BOOK[:-1])),
        ("invalidLength", book(leader=BOOK + "\n")),
        ("invalidLength", ["008 260115#a##eng"]),
        ("invalidLength", ["951 ##$bxy"]),
        ("invalidLength", ["953 ##$'e\u0301"]),
        ("invalidStructure", ["953 ##$'"]),
        ("invalidStructure", ["953 ##$x"]),
    ],
    "pattern": [
        (None, ['951 ##$a"\\/<&{dollar}^\n', "953 ##$a'\"--<{&}\\\n$c \xa0", "955 ##$a<script>"]),
        (None, ["954 ##$aa1b2"]),
        ("patternMismatch", book(leader="0000x" + BOOK[5:])),
        ("patternMismatch", ["008 261315############a##eng"]),
        ("patternMismatch", [ITEM + "\n"]),
        ("patternMismatch", [ITEM[:-1] + "٣"]),
        ("patternMismatch", ["949 ##$i 31234000012345"]),
        ("patternMismatch", ['951 ##$a"x']),
        ("patternMismatch", ["953 ##$a'\"--<{&}\\\n\n"]),
        ("patternMismatch", ["953 ##$ca\tb"]),
        ("patternMismatch", ["955 ##$a&lt;script>"]),
        ("patternMismatch", ["954 ##$aa1b"]),
        ("invalidStructure", ["949 ##$i"]),
    ],
    "codes": [
        (None, ["041 ##$afre$uvar", "041 ##$aeng$u12", '951 ##$~"', "951 ##$~\\"]),
        (None, ["953 ##$bit's$b\"$b{x}$ba b$b<", "954 ##$bnone$bA1", '955 ##$<"><img src=x>']),
        (None, authority("782 #7$y1900$2rvm/fre")),
        ("warning undefinedCode", authority("782 #7$y1900$2unlisted")),
        (None, ["961 ##$ofast$orvm/fre"]),
        ("warning undefinedCode", ["962 ##$mger"]),
        ("warning invalidStructure", ["962 ##$l"]),
        ("undefinedCode", ["961 ##$orvm/f"]),
        ("undefinedCode", ["962 ##$lger"]),
        ("undefinedCode", ["041 ##$ager"]),
        ("undefinedCode", ["041 ##$aeng$u1x"]),
        ("undefinedCode", ["953 ##$bit's \""]),
        ("undefinedCode", ["953 ##$ba  b"]),
        ("undefinedCode", ["954 ##$bA1B"]),
    ],
    "checksum": [
        (None, ["953 ##$x0378-5955$x2434-561X$e4006381333931"]),
        (None, ["953 ##${x$n9780306406157$n0-306-40615-2 (pbk.)$n080442957x :$n0306406152Xmas"]),
        (None, ["953 ##$n0306406153"]),
        (None, ["953 ##$x\u200e0378-5955\u200f$x\u202a2434\u202c-561X"]),
        ("invalidChecksum", ["953 ##$x\u200e0378-5956\u200f"]),
        ("invalidChecksum", ["953 ##$x0378-5955$x2434-5610"]),
        ("invalidChecksum", ["953 ##$e4006381333932"]),
        ("invalidChecksum", ["953 ##$e0306406152"]),
        ("invalidChecksum", ["953 ##${x$n0306406153"]),
        ("invalidChecksum", ["953 ##${x$n9780306406158"]),
        ("invalidChecksum", ["953 ##${x$n978030640615X"]),
        ("invalidChecksum", ["953 ##${x$n080442957Xmas"]),
        ("invalidChecksum", ["953 ##${x$n(pbk.)"]),
    ],
    "positions": [
        (None, [SMALL_008, "951 ##$ca$caa  $caaaa"]),
        (None, authority("782 #0$wa$y1900", "782 #0$wnb$y1900")),
        ("warning deprecatedCode", book(leader=BOOK.replace("nam", "nbm"))),
        ("warning deprecatedCode", ["008 260115############a##scc"]),
        ("warning undefinedCode", ["008 260115############a##ger"]),
        ("undefinedCode", book(leader=BOOK.replace("nam", "nxm"))),
        ("undefinedCode", book(leader=BOOK.replace("i", "x"))),
        ("undefinedCode", ["007 z"]),
        ("undefinedCode", ["951 ##$caaa"]),
        ("undefinedCode", authority("782 #0$wax$y1900")),
        ("patternMismatch", ["951 ##$cab"]),
    ],
    "variants": [
        (None, ["006 aab#", "006 a||", "008 260115############ba#eng", "952 abc", "952 b"]),
        (None, book("008 260115############nnneng", leader=FILM)),
        ("warning deprecatedCode", ["008 260115############a#1eng"]),
        ("undefinedCode", ["006 azz"]),
        ("undefinedCode", ["006 aa|"]),
        ("invalidLength", ["006 aa"]),
        ("undefinedCode", [FILM_008.replace("120", "12#")]),
        ("undefinedCode", book(FILM_008.replace("120", "000"), leader=FILM)),
        ("invalidLength", [FRENCH_008, "952 abc"]),
        ("invalidLength", ["007 a", "007 a", "957 long"]),
    ],
    "subfield-order": [
        (None, ["961 ##$ax$zx$ax$bx"]),
        ("subfieldOrder", ["961 ##$ax$bx$zx$ax"]),
        ("subfieldOrder", ["880 ##$6961-00$bx$ax"]),
    ],
    "comparison": [
        (None, ["961 ##$cx$c12a$c3$dx$d12.$d4", "961 ##$c1", "961 ##$ea$eb", "961 ##$ea"]),
        (None, ["961 ##$f9$g10$g1", "961 ##$f19uu$g1", "961 ##$f007$g7"]),
        (None, ["961 ##$hFrançais$hKlingon$hEnglish", "041 ##$afre", SMALL_008]),
        ("valueConflict", ["961 ##$c12$dx$d1$d12"]),
        ("valueConflict", ["961 ##$ea$eb$ea"]),
        ("valueConflict", ["961 ##$f10$g9$g11"]),
        ("valueConflict", ["961 ##$hFrench"]),
        ("valueConflict", ["880 ##$6961-00$hFrench", SMALL_008]),
    ],
    "value-condition": [
        (None, ["961 ##$iax", "961 ##$ixa$jx", "961 1#$iy", "961 ##$pa"]),
        ("missingSubfield", ["961 ##$ia$ixa"]),
        ("missingSubfield", ["961 ##$pa1"]),
        ("invalidIndicator", ["961 2#$iy"]),
    ],
    "value-rule": [
        (None, ["961 ##$k1$k1a2"]),
        ("patternMismatch", ["961 ##$kab$ka1"]),
        ("patternMismatch", record("001 ocm1", "245 #0$aPonds")),
    ],
    "across-fields": [
        (None, ["961 ##$mx", "041 ##$aeng", "041 ##$afre"]),
        (None, book("961 ##$nx", leader=BOOK.replace("i", " "))),
        ("unexpectedSubfield", ["961 ##$mx", "041 ##$aeng"]),
        ("unexpectedSubfield", ["961 ##$nx"]),
        ("unexpectedSubfield", ["880 ##$6961-00$nx"]),
    ],
    "selector": [
        (None, ["964 x", "965 4#$ano$ayes", "966 ##$wx$wx"]),
        ("missingField", ["964 x", "965 4#$ano", "965 5#$ayes"]),
        ("nonrepeatableField", ["961 ##$wx", "966 ##$wx"]),
    ],
    "obsolete": [
        (None, ["962 ##$leng$mfre", "880 ##$6442-00$ax"]),
        ("deprecatedField", ["442 ##$ax"]),
        ("deprecatedSubfield", ["962 ##$sx"]),
        ("deprecatedCode", ["962 1#$leng"]),
        ("deprecatedCode", ["880 ##$6962-00$mscc"]),
        ("deprecatedCode", book(leader=BOOK[:17] + "o" + BOOK[18:])),
    ],
    "convention": [(None, ["962 ##$tx."]), ("convention", ["962 ##$tx"])],
    "regraded": [
        ("warning patternMismatch", ["963 ##$ax"]),
        ("warning undefinedField", ["124 ##$ax"]),
        (None, ["963 ##$a4006381333931$zx"]),
        ("invalidChecksum", ["963 ##$a4006381333932"]),
    ],
    "twin-content": [
        (None, ["880 #0$6245-00$aПруд", "880 #7$6041-00$aeng$2iso", "880 xy$6999-00$Qlocal"]),
        (None, ["880 ##$6953-00$x0378-5955"]),
        ("missingSubfield", ["880 ##$ax"]),
        ("patternMismatch", ["880 ##$6245$ax"]),
        ("nonrepeatableSubfield", ["880 1#$6100-00$6100-00$ax"]),
        ("invalidLinkage", ["880 ##$6123-00$ax"]),
        ("invalidLinkage", ["880 ##$6001-00$ax"]),
        ("invalidLinkage", ["880 ##$6020-00$ax"]),
        ("invalidLinkage", ["880 ##$6880-00$ax"]),
        ("invalidIndicator", ["880 #x$6245-00$aПруд"]),
        ("undefinedSubfield", ["880 #0$6245-00$kx"]),
        ("missingSubfield", ["880 1#$6100-00$rx"]),
        ("patternMismatch", ["880 ##$6949-00$i1"]),
        ("invalidChecksum", ["880 ##$6953-00$x0378-5956"]),
    ],
    "twin-pairing": [
        (None, ["100 1#$6880-01$aHugo", "880 1#$6100-01/(N$aГюго"]),
        (None, ["100 1#$6880-00$aHugo"]),
        (None, ["999 ##$6880-01$ax", "880 ##$6998-02$ax"]),
        ("invalidLinkage", ["100 1#$6880-01$aHugo"]),
        ("invalidLinkage", ["100 1#$aHugo", "880 1#$6100-01$aГюго"]),
        ("invalidLinkage", ["100 1#$6880-02$aHugo", "880 1#$6100-01$aГюго"]),
    ],
}

CASES = [
    Written(kind, finding, book(*given) if isinstance(given, list) else given)
    for kind, rows in _TABLE.items()
    for finding, given in rows
]
