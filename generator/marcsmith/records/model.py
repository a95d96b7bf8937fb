"""What readers hand over. Named tuples, because they are cheap to import, make and pickle."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from marcsmith.records.standard import LEADER as LEADER
from marcsmith.records.standard import Standard
from marcsmith.support.errors import MarcsmithError

LEADER_LENGTH = 24

Subfields = Sequence[tuple[str, str]]
# None stands for a part that could not be read, and that a fault tells of.
Field = tuple[str, str | None] | tuple[str, str | None, str | None, Subfields]

_STRUCTURE, _ENCODING = "invalidStructure", "invalidEncoding"
_MARKUP, _LENGTH, _DUPLICATE = "strayMarkup", "excessiveLength", "duplicateId"
RULES = (_STRUCTURE, _ENCODING, _MARKUP, _LENGTH, _DUPLICATE)
# How a file was read, where nothing is wrong with it. It is no finding.
NOTE = "note"

# What MARC21slim.xsd refuses in the data. Where the rules refuse it too, they alone tell of it.
SLIM_VALUES = ("slim-leader", "slim-tag", "slim-indicator", "slim-code", "slim-empty-field")
# What is read here, but not by every other program
_TOLERATED = (
    *("filler", "no-namespace", "wrong-namespace", "wrapped-lines", "extra-key"),
    *("misplaced-declaration", "bad-declaration", "end-of-file-byte", "unbound-prefix"),
    *("slim-order", "slim-attribute", "slim-attribute-value", "unknown-envelope", *SLIM_VALUES),
)
_WARNINGS = (
    "unknown-key",
    "continued-line",
    "server-warns",
    "items-without-record",
    "beside-record",
)
_NOTES = ("deletions", "page", "page-of", "nothing-matches", "iso-2709-strings")

# By kind, the rule and severity of whatever is not an error of structure.
_GRADES = {
    **dict.fromkeys((*_TOLERATED, *_WARNINGS), (_STRUCTURE, "warning")),
    **dict.fromkeys(_NOTES, (_STRUCTURE, NOTE)),
    "undeclared": (_ENCODING, "warning"),
    "utf8-as-marc8": (_ENCODING, "warning"),
    "misdeclared": (_ENCODING, "warning"),
    "control-character": (_ENCODING, "warning"),
    "marc8-as-utf8": (_ENCODING, "error"),
    "bad-bytes": (_ENCODING, "error"),
    "bad-bytes-throughout": (_ENCODING, "error"),
    "bad-escape": (_ENCODING, "error"),
    "lone-diacritic": (_ENCODING, "error"),
    "code-page-as-marc8": (_ENCODING, "error"),
    "code-page-as-utf8": (_ENCODING, "error"),
    "code-page-in-utf8": (_ENCODING, "error"),
    "encoded-twice": (_ENCODING, "warning"),
    "replaced": (_ENCODING, "warning"),
    "code-page-control": (_ENCODING, "warning"),
    "question-mark": (_ENCODING, "warning"),
    "markup": (_MARKUP, "warning"),
    "mnemonic-left": (_MARKUP, "warning"),
    "long-field": (_LENGTH, "warning"),
    "long-record": (_LENGTH, "warning"),
    "duplicate-id": (_DUPLICATE, "warning"),
    "duplicate-id-elsewhere": (_DUPLICATE, "warning"),
    "surrogate": (_ENCODING, "error"),
    "code-page": (_ENCODING, NOTE),
}
# These are said once, of the file, however many records show them.
ONCE_A_FILE = frozenset(
    {*_TOLERATED, "misdeclared", "undeclared", "code-page", "json-punctuation", "iso-2709-strings"}
)
# Of those, the ones that are said again for another value
ONCE_A_VALUE = ("extra-key", "slim-attribute")


class ReadFault(NamedTuple):
    """A fault in how a record or a file is written. `kind` is the key of its message."""

    rule: str
    severity: str
    kind: str
    details: Mapping[str, object]
    tag: str | None = None
    occurrence: int | None = None
    indicator: int | None = None
    subfield: str | None = None
    position: str | None = None
    value: str | None = None
    field_index: int | None = None
    subfield_index: int | None = None
    # From 0, among the lines of the frame
    line: int | None = None

    def at(self, fields: Sequence[Field], index: int, subfield: int | None = None) -> "ReadFault":
        field = fields[index]
        code = field[3][subfield][0] if len(field) == 4 and subfield is not None else None
        return self._replace(
            tag=field[0] or None, field_index=index, subfield=code, subfield_index=subfield
        )


def fault(kind: str, value: str | None = None, **details: object) -> ReadFault:
    return ReadFault(*_GRADES.get(kind, (_STRUCTURE, "error")), kind, details, value=value)


class Dialect(NamedTuple):
    """How a whole file is written."""

    # The name of a package in this package
    serialization: str
    # Of the frames. None is UTF-8, or else Windows-1252: the start of the file does not tell.
    encoding: str | None = None
    # What an XML declaration says
    declared: str | None = None
    # JSON with a record a line
    by_line: bool = False
    # JSON in which the records lie within other objects
    is_reply: bool = False
    # The frames were text within another serialization, and are not in the file as they are here.
    is_embedded: bool = False
    # UTF-8, UTF-16 or UTF-32, where the first bytes of the file show it
    unicode_form: str | None = None
    # What the records are taken to follow
    standard: Standard = Standard()


class Frame(NamedTuple):
    """The bytes of one record, sound or not."""

    data: bytes
    # None in a file whose frames are converted to UTF-8
    offset: int | None
    # From 1; None in ISO 2709
    line: int | None
    fault: ReadFault | None = None
    # The XML namespaces that are declared around it, by prefix
    namespaces: Mapping[str, str] | None = None


class FileFault(NamedTuple):
    """A fault outside every record."""

    fault: ReadFault
    offset: int | None
    line: int | None
    file: str = ""


class Record(NamedTuple):
    leader: str | None
    fields: list[Field]
    faults: list[ReadFault]
    # False where so much is lost that checking the rest would mislead
    whole: bool = True
    # From 0, the line of the frame on which each field starts
    lines: Sequence[int] = ()

    @property
    def tags(self) -> list[str]:
        return [field[0] for field in self.fields]


class Refusal(MarcsmithError):
    """A file cannot be read as MARC 21 records. `kind` is the key of the message."""

    def __init__(self, kind: str, value: str | None = None, **details: object) -> None:
        super().__init__(kind)
        self.fault = fault(kind, value, **details)

    @classmethod
    def of(cls, found: ReadFault) -> "Refusal":
        return cls(found.kind, found.value, **found.details)
