"""Every kind of finding on a record, with the rule that reports name and its severity."""

from collections.abc import Mapping

from marcsmith.spec.model import Severity

# A kind is also the key of its message in schema/messages/findings.yaml.
_KINDS_OF: Mapping[tuple[str, Severity], str] = {
    ("invalidStructure", "error"): (
        "malformed-record malformed-leader malformed-fields malformed-entry malformed-field "
        "malformed-subfield malformed-notation malformed-tag malformed-indicator malformed-code "
        "absent-indicator empty-indicator leader-as-field control-expected data-expected no-subfields "
        "value-needed unidentifiable"
    ),
    ("invalidStructure", "warning"): "unknown-key empty",
    ("undefinedCode", "error"): "unknown-format undefined-code signs-for-blanks",
    ("undefinedField", "error"): "undefined-field forbidden-field",
    ("undefinedField", "warning"): "mistyped-tag",
    ("duplicateField", "notice"): "duplicate-field",
    ("deprecatedField", "warning"): "obsolete-field",
    ("nonrepeatableField", "error"): "repeated-field too-many-fields",
    ("missingField", "error"): "missing-field too-few-fields no-such-field",
    ("invalidIndicator", "error"): "undefined-indicator sign-as-indicator",
    ("undefinedSubfield", "error"): "undefined-subfield",
    ("unexpectedSubfield", "error"): "forbidden-subfield",
    ("deprecatedSubfield", "warning"): "obsolete-subfield",
    ("nonrepeatableSubfield", "error"): "repeated-subfield",
    ("missingSubfield", "error"): "missing-subfield",
    ("subfieldCount", "error"): "subfield-count",
    ("subfieldOrder", "warning"): "subfield-order",
    ("invalidLength", "error"): "length",
    ("patternMismatch", "error"): "pattern avoided",
    ("valueConflict", "error"): "not-equal not-different not-ascending not-among term-not-among",
    ("invalidChecksum", "error"): "check-digit digit-count",
    ("undefinedCode", "warning"): "unlisted-code joined-codes unpadded-code",
    ("deprecatedCode", "warning"): "obsolete-code",
    ("invalidLinkage", "error"): "unreadable-link impossible-link no-partner",
    ("convention", "notice"): "convention nonfiling-count nonfiling-short nonfiling-article",
    ("localElement", "notice"): "local-field local-indicator local-subfield",
}
KINDS = {kind: reported for reported, kinds in _KINDS_OF.items() for kind in kinds.split()}
