import pytest

from marcsmith import MarcsmithError, load_schema
from marcsmith.lint import checked_schema
from tests.support.editing import write


@pytest.fixture
def profile(tmp_path):
    def write_profile(name, fields="{}", top=""):
        text = f"profile: {name}\n{top}\nformats:\n  bibliographic:\n    fields: {fields}\n"
        return write(tmp_path / "house" / f"{name}.yaml", text)

    return write_profile


def fields_under(folder, *profiles):
    return checked_schema(folder, profiles).formats["bibliographic"].by_tag


def test_a_profile_adds_overrides_and_narrows(small_copy):
    fields = fields_under(small_copy, "town")
    assert fields["949"].subfield("i").required
    assert fields["949"].label.fr == "Item"
    assert fields["020"].forbidden
    narrowed = fields["041"].subfield("a").content
    assert ([code.code for code in narrowed.codes], narrowed.codelists) == (["eng", "fre"], ())


def test_only_what_a_profile_touched_is_marked(small_copy):
    field = fields_under(small_copy, "town")["100"]
    assert field.profile is None
    assert [code.profile for code in field.indicators[0].codes] == [None, None, "town"]
    assert (field.subfield("a").profile, field.subfield("g").profile) == (None, "town")


def test_a_local_field_does_not_inherit_from_the_obsolete_one_with_its_tag(small_copy):
    field = fields_under(small_copy, "town")["590"]
    assert not field.obsolete
    assert field.formerly[0].label.en == "Receipt date note"


def test_rules_are_added_to_the_standards(small_copy, profile):
    house = profile("house", '{"045": {rules: [{require: [a]}]}}')
    assert [rule.profile for rule in fields_under(small_copy, house)["045"].rules] == [
        *[None] * 3,
        "house",
    ]


def test_profiles_extend_by_name_and_by_path_and_each_applies_once(small_copy, profile):
    profile("branch", '{"020": {forbidden: false}}', "extends: town")
    desk = profile("desk", top="extends: [town, branch.yaml]")
    schema = load_schema(small_copy, profiles=["TOWN", desk])
    assert list(schema.profiles) == ["town", "branch", "desk"]
    assert not schema.formats["bibliographic"].by_tag["020"].forbidden


def test_a_profile_has_definitions_and_code_lists_of_its_own(small_copy, profile):
    top = (
        "common: {subfields: {branch: {label: Branch, repeatable: false, codelist: branches}}}\n"
        "codelists: {branches: {label: Branches, codes: {n: North}}, languages: {codes: {iku: x}}}"
    )
    house = profile("house", '{"245": {subfields: {"9": {use: branch}}}}', top)
    schema = load_schema(small_copy, profiles=house)
    assert schema.formats["bibliographic"].by_tag["245"].subfield("9").profile == "house"
    assert [code.code for code in schema.codelists["languages"].codes] == [
        "eng",
        "fre",
        "iku",
        "scc",
    ]


def test_a_cycle(small_copy, profile):
    profile("b", top="extends: a")
    with pytest.raises(MarcsmithError, match="b.yaml:2: profile-cycle: a.yaml extends b.yaml ext"):
        load_schema(small_copy, profiles=[profile("a", top="extends: b")])


def test_unrelated_profiles_may_agree_but_not_conflict(small_copy, profile):
    assert fields_under(small_copy, "town", profile("a", '{"020": {forbidden: yes}}'))
    with pytest.raises(MarcsmithError, match=r'b.yaml:5: profile-conflict: .*"town" at .*extends'):
        fields_under(small_copy, "town", profile("b", '{"020": {forbidden: false}}'))


@pytest.mark.parametrize(
    ("fields", "top", "words"),
    [
        ('{"245": {forbidden: true}}', "", "contradiction: field 245 is forbidden here"),
        ('{"100": {rules: [{forbid: [a]}]}}', "", "both required and forbidden"),
        ('{"246": {required: true}}', "", 'field 246 needs "label"'),
        ('{"100": {indicator1: {restrict: ["8"]}}}', "", 'there is no code "8"'),
        ("{9XX: {label: x, forbidden: true}}", "", "9XX is not one field"),
        ('{"../x": {label: x}}', "", "not a tag"),
        ('{"245": {examples: ["245 #0$zx"]}}', "", "invalid-example"),
        ("{}", "extends: twon", 'did you mean "town"'),
        ("{}", "version: 2", 'the profile "house" is written in version 2'),
    ],
)
def test_faults_of_a_profile(small_copy, profile, fields, top, words):
    with pytest.raises(MarcsmithError, match=words):
        fields_under(small_copy, profile("house", fields, top))


def test_a_profile_that_is_not_there(small_copy):
    with pytest.raises(MarcsmithError, match="neither a file nor a shipped profile"):
        load_schema(small_copy, profiles=["nowhere.yaml"])
