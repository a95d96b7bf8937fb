from marcsmith import load_schema
from marcsmith.checks.lowering import rule_checks
from marcsmith.checks.wording import check_in_words
from marcsmith.spec import accepted
from tests.support.editing import edit, write


def codes_of(parts):
    return [part.code for part in parts]


def test_a_family_gives_each_field_its_own_parts(small_schema):
    heading, link = (small_schema.formats["authority"].by_tag[tag] for tag in ("182", "782"))
    assert codes_of(heading.subfields) == ["v", "y", "7"]
    assert codes_of(link.subfields) == ["v", "w", "y", "2", "7"]
    assert codes_of(link.indicators[1].codes) == ["0", "7"]
    assert (len(heading.rules), len(link.rules)) == (0, 2)
    assert [len(each.subfield("7").history) for each in (heading, link)] == [1, 2]
    assert [example.text[:3] for example in link.examples] == ["782"]
    assert link.family == "X82"


def test_a_field_starts_from_another_formats(small_schema):
    length, kind = small_schema.formats["authority"].leader.content.positions
    assert (length.place, codes_of(kind.content.codes)) == ("00-04", ["z"])


def test_a_set_of_positions_moves(small_schema):
    (books,) = small_schema.formats["bibliographic"].by_tag["006"].variants
    assert [position.place for position in books.content.positions] == ["01-02", "03"]


def test_keys_beside_use_override_and_leave_the_definition_alone(small_schema):
    fields = small_schema.formats["bibliographic"].by_tag
    assert fields["880"].subfield("6").required
    assert not fields["245"].subfield("6").required


def test_a_part_with_its_own_use_owes_nothing_to_the_inherited_one(small_copy):
    old = "fr: ISBN}\n    repeatable: true\n"
    edit(small_copy / "bibliographic/numbers.yaml", old, old + "    indicator2: {use: thesaurus}\n")
    field = load_schema(small_copy).formats["bibliographic"].by_tag["020"]
    assert codes_of(field.indicators[1].codes) == ["0", "7"]


def test_a_single_subfield_wins_over_a_range(small_copy):
    new = "      a-c: {label: {en: Any, fr: Tout}, repeatable: true}\n      z: {"
    edit(small_copy / "bibliographic/numbers.yaml", "      z: {", new)
    field = load_schema(small_copy).formats["bibliographic"].by_tag["020"]
    assert [each.label.en for each in field.subfields] == ["ISBN", "Any", "Any", "Canceled ISBN"]


def test_the_values_of_a_former_meaning_are_obsolete(small_schema):
    fields = small_schema.formats["bibliographic"].by_tag
    expected = accepted.Values(current=(" ",), obsolete=("0", "1"))
    assert accepted.indicator_values(fields["100"].indicators[1]) == expected
    assert accepted.checked_positions(fields["008"].variants[0].content)[1][1] == expected


def test_an_obsolete_field_in_a_local_block_is_not_checked(small_schema):
    tags = [field.tag for field in small_schema.formats["bibliographic"].checked_fields]
    assert "440" in tags
    assert "590" in small_schema.formats["bibliographic"].by_tag and "590" not in tags


def test_rules_are_put_into_words(small_schema):
    count = rule_checks(small_schema.formats["bibliographic"].by_tag["045"])[1]
    assert [check_in_words(small_schema, count, language) for language in ("en", "fr")] == [
        "When the first indicator is 2, $b and $c together occur exactly 2 times.",
        "Lorsque le premier indicateur est 2, $b et $c figurent exactement 2 fois au total.",
    ]


def conventions_of(schema, tag):
    return [each.label.en for each in schema.formats["authority"].by_tag[tag].conventions]


def test_a_field_goes_without_a_convention_that_it_inherits(small_copy):
    own = "[{without: no-final-period}, {use: no-final-period, label: {en: Own, fr: Propre}}]"
    write(
        small_copy / "authority/copies.yaml",
        "fields:\n"
        '  "183": {use: authority/182, examples: [], conventions: [{without: [no-final-period]}]}\n'
        f'  "184": {{use: authority/182, examples: [], conventions: {own}}}\n'
        '  "185": {use: authority/183}\n',
    )
    schema = load_schema(small_copy)
    found = [conventions_of(schema, tag) for tag in ("182", "183", "184", "185")]
    assert found == [["Punctuation"], [], ["Own"], []]


def test_a_profile_goes_without_a_convention(small_copy, tmp_path):
    fields = '{"182": {conventions: [{without: [no-final-period]}]}}'
    write(tmp_path / "lax.yaml", f"profile: lax\nformats: {{authority: {{fields: {fields}}}}}\n")
    schema = load_schema(small_copy, profiles=[tmp_path / "lax.yaml"])
    assert [conventions_of(schema, tag) for tag in ("182", "782")] == [[], ["Punctuation"]]
