"""The standard's own examples get no error, and break no softer rule, apart from its slips."""

from collections import Counter

from tests.schema.rows import table

# By format, tag and rule: how many examples, and what is wrong with them.
SLIPS = {
    "bibliographic 017 missingSubfield": (2, "The page says that $b is always present."),
    "holdings 017 missingSubfield": (2, "The page says that $b is always present."),
    "bibliographic 020 invalidChecksum": (1, "0456789012 is made up, and fails its check."),
    "holdings 020 invalidChecksum": (1, "0456789012 is made up, and fails its check."),
    "bibliographic 023 invalidChecksum": (1, "9999-9999 is a placeholder."),
    "authority 023 invalidChecksum": (1, "9999-9999 is a placeholder."),
    "holdings 023 invalidChecksum": (1, "9999-9999 is a placeholder."),
    "bibliographic 033 subfieldCount": (1, "Two dates, and the indicator for a single one."),
    "bibliographic 263 patternMismatch": (1, "The comment on the example has run into its date."),
    "authority 086 missingSubfield": (1, "A SuDoc number takes indicator 0; a blank needs a $2."),
    "holdings 853 patternMismatch": (
        1,
        "The link number and $a are missing between $8 and (year).",
    ),
    "holdings 876 patternMismatch": (1, "The dollar sign of a price is printed as a delimiter."),
    "classification 553 missingSubfield": (2, "The X53 page says that $j is always present."),
    "classification 763 patternMismatch": (1, "$8 lacks the link number before its period."),
    "classification 856 missingSubfield": (1, "Indicator 7 without a $2; HTTP takes 4."),
}


def test_only_the_slips_get_an_error(validator):
    rows = table("examples.tsv")
    errors = {}
    for row in rows:
        for finding in validator.validate_field(row["format"], row["example"]):
            if finding.severity == "error":
                key = f"{row['format']} {row['tag']} {finding.rule}"
                errors[key] = errors.get(key, 0) + 1
    assert errors == {key: count for key, (count, _) in SLIPS.items()}
    assert sum(errors.values()) < len(rows) / 100


PLACEHOLDER, NO_SCHEME = "The address is a placeholder.", "The address has lost its scheme."
NO_METER = "The page says that $o is mandatory with $p."
SHORT_DEGREES = "N485723 has two digits for its degrees, where the page asks for three."
UNFIT_DATES = "Type c has a last year, and type n has blanks; 008 allows neither."
# By format and tag: how many findings of rules with a severity, and what is wrong.
SOFT_SLIPS = {
    "bibliographic 031": (1, NO_METER),
    "authority 031": (1, NO_METER),
    "bibliographic 034": (1, "The hemisphere is a Greek capital nu."),
    "authority 034": (2, SHORT_DEGREES),
    "classification 034": (2, SHORT_DEGREES),
    "bibliographic 341": (1, "It shows $a alone; the page requires one of $b to $e."),
    "bibliographic 506": (1, PLACEHOLDER),
    "bibliographic 514": (1, PLACEHOLDER),
    "bibliographic 552": (2, PLACEHOLDER),
    "bibliographic 563": (2, PLACEHOLDER),
    "holdings 506": (1, PLACEHOLDER),
    "holdings 563": (2, PLACEHOLDER),
    "bibliographic 533": (2, UNFIT_DATES),
    "holdings 843": (2, UNFIT_DATES),
    "bibliographic 534": (1, "The page says that $p should always be present."),
    "bibliographic 800": (1, "It shows only the name of a name and title."),
    "bibliographic 856": (1, NO_SCHEME),
    "bibliographic 884": (1, NO_SCHEME),
    "authority 856": (1, NO_SCHEME),
    "community 856": (1, "A line break has left a space in the address."),
    "holdings 853": (2, "$81.0 has a sequence number and $u04 a zero; the pages allow neither."),
    "classification 763": (1, "The page says that first indicator 0 has no $a."),
}


def test_only_the_slips_break_a_softer_rule(schema, validator):
    found = Counter()
    for row in table("examples.tsv"):
        field = schema.formats[row["format"]].by_tag[row["tag"]]
        notes = [rule.note.en for rule in field.rules if rule.severity]
        for finding in validator.validate_field(row["format"], row["example"]):
            found[f"{row['format']} {row['tag']}"] += any(each in finding.message for each in notes)
    assert dict(+found) == {key: count for key, (count, _) in SOFT_SLIPS.items()}
