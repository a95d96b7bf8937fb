"""The standard's own examples get no error, apart from its slips."""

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
