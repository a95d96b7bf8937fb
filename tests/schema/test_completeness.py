"""Every element is named in both languages, and every field is explained and shown."""

from tests.schema.rows import elements, table


def fields(schema):
    for format in schema.formats.values():
        for field in format.by_tag.values():
            yield format.name, field


def in_both_languages(text):
    return bool(text and text.en and text.fr and text.written_in is None)


def test_the_schema_has_the_five_formats(schema):
    counts = {
        name: sum(not field.obsolete for field in format.by_tag.values())
        for name, format in schema.formats.items()
    }
    assert counts == {
        "bibliographic": 248,
        "authority": 146,
        "holdings": 55,
        "classification": 49,
        "community": 78,
    }


def test_every_element_has_both_labels(schema):
    assert [key for key, each, _ in elements(schema) if not in_both_languages(each.label)] == []


def test_no_french_label_is_the_english_left_untranslated(schema):
    labels = {each.label for _, each, _ in elements(schema)}
    # A word or two may well be the same in both languages.
    copied = [t.en for t in labels if t.machine_translated and t.fr == t.en and t.en.count(" ") > 2]
    assert sorted(copied) == []


def test_every_listed_code_has_both_labels(schema):
    unnamed = [
        (name, code.code)
        for name, codelist in schema.codelists.items()
        for code in codelist.codes
        if not in_both_languages(code.label)
    ]
    assert unnamed == []


def test_every_field_has_a_definition_in_both_languages(schema):
    undefined = [
        (format, field.tag)
        for format, field in fields(schema)
        if not in_both_languages(field.definition) or field.definition.en == field.definition.fr
    ]
    assert undefined == []


def test_every_current_data_field_has_an_example(schema):
    bare = [
        (format, field.tag)
        for format, field in fields(schema)
        if not (field.control or field.obsolete or field.examples)
    ]
    assert bare == []


def test_no_example_is_taken_from_the_standard(schema):
    printed = {row["example"] for row in table("examples.tsv")}
    ours = {
        each.text for _, f in fields(schema) for example in f.examples for each in example.fields
    }
    assert ours & printed == set()


def test_every_current_indicator_subfield_and_position_has_a_definition(schema):
    parts = [
        (key, each)
        for key, each, obsolete in elements(schema)
        if key.kind in ("indicator", "subfield", "position")
        and not (obsolete or each.label.en.startswith("Undefined"))
    ]
    assert len(parts) > 6000
    unexplained = [
        str(key)
        for key, each in parts
        if not in_both_languages(each.definition) or each.definition.en == each.definition.fr
    ]
    assert unexplained == []


def test_the_hundred_most_used_fields_have_four_commented_examples(schema):
    counts = {
        (row["format"], row["tag"]): sum(
            in_both_languages(example.comment)
            for example in schema.formats[row["format"]].by_tag[row["tag"]].examples
        )
        for row in table("most-used.tsv")
    }
    assert len(counts) == 100
    assert {field: count for field, count in counts.items() if count < 4} == {}
