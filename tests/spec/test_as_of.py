import pytest

from marcsmith.spec.accepted import indicator_values
from marcsmith.spec.as_of import as_it_stood


def field_in(schema, year, tag, format="bibliographic"):
    return as_it_stood(schema, year).formats[format].by_tag.get(tag)


def test_440_is_current_until_2008(schema):
    assert [field_in(schema, year, "440").obsolete for year in (2007, 2008)] == [False, True]


def test_264_does_not_exist_before_2011(schema):
    assert field_in(schema, 2010, "264") is None
    assert field_in(schema, 2011, "264") is not None


@pytest.mark.parametrize(
    ("year", "label", "obsolete", "repeatable"),
    [
        (2019, "Settings", False, False),
        (2020, "Settings", True, False),
        (2021, "Settings", True, False),
        (2022, "Standardized information governing use and reproduction", False, True),
    ],
)
def test_856_r_changes_its_meaning(schema, year, label, obsolete, repeatable):
    subfield = field_in(schema, year, "856").subfield("r")
    assert (subfield.label.en, subfield.obsolete, subfield.repeatable) == (
        label,
        obsolete,
        repeatable,
    )


def test_a_year_after_the_last_change_is_today(schema):
    future = as_it_stood(schema, 2999)
    assert (future.formats, future.codelists) == (schema.formats, schema.codelists)


def test_an_undated_element_was_always_there(small_schema):
    assert (
        field_in(small_schema, 1900, "245") == small_schema.formats["bibliographic"].by_tag["245"]
    )


def test_labels_and_repeatability_go_back(small_schema):
    assert field_in(small_schema, 2013, "100").subfield("g").repeatable is False
    assert field_in(small_schema, 2022, "782", "authority").subfield("7").label.en == "Provenance"


def test_an_indicator_has_its_former_values_again(small_schema):
    indicator = field_in(small_schema, 1989, "100").indicators[1]
    assert indicator.label.en == "Main entry is subject"
    assert set(indicator_values(indicator).current) == {" ", "0", "1"}


def test_rules_forget_what_did_not_exist(small_schema):
    count, _ = as_it_stood(small_schema, 2010).formats["bibliographic"].rules
    assert count.of == ("100",)
