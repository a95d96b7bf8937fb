"""Files as people save them load alike, and the ones that cannot load say why."""

import codecs
import json

import pytest
import yaml
from jsonschema import Draft7Validator

from marcsmith import MarcsmithError, load_schema
from marcsmith.spec.load import load
from tests.support import ROOT
from tests.support.editing import edit, write

SAVED_AS = {
    "byte-order mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian, no mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("windows-1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "DOS end of file": lambda text: text.encode() + b"\x1a",
}


@pytest.mark.parametrize("save", SAVED_AS.values(), ids=SAVED_AS)
def test_encodings_and_line_ends_give_the_same_model(small_copy, small_schema, save):
    for path in small_copy.rglob("*.yaml"):
        path.write_bytes(save(path.read_text(encoding="utf-8")))
    assert load_schema(small_copy) == small_schema


def test_unquoted_numbers_and_no_stay_text(small_copy):
    edit(small_copy / "bibliographic/numbers.yaml", '"045":', "045:")
    edit(small_copy / "codelists/languages.yaml", "  eng:", "  no: {en: no, fr: non}\n  eng:")
    schema = load_schema(small_copy)
    assert "045" in schema.formats["bibliographic"].by_tag
    assert ("no", "no") in [
        (each.code, each.label.en) for each in schema.codelists["languages"].codes
    ]


def test_other_spellings_of_the_suffix_load_and_editors_lock_files_do_not(small_copy):
    (small_copy / "authority/x82.yaml").rename(small_copy / "authority/X82.YML")
    write(small_copy / "authority/.#X82.yaml", "{")
    assert "782" in load_schema(small_copy).formats["authority"].by_tag


@pytest.mark.parametrize(
    ("text", "line", "rule", "words"),
    [
        ("fields: {}\nfields: {}\n", 2, "duplicate-key", "also on line 1"),
        ("label: &name Text\ndefinition: *name\n", 1, "alias", "use:"),
        ("\nlabel: !!python/object:os.system x\n", 2, "tag", "every value is text"),
        ("label: " + "[" * 100_000, 1, "too-deep", "64"),
        ("#" * 10_000_001, 1, "unreadable", "10 MB"),
        ("label:\n\ten: x\n", 2, "syntax", "tabs"),
        ("label: Note: a thing\n", 1, "syntax", "quotes"),
        ("tag: abc\n  label: x\n", 2, "syntax", "indentation"),
        ("fields:\n    abc: {}\n  def: {}\n", 3, "syntax", "indentation"),
        ("fields:\n\xa0\xa0abc:\n", 2, "syntax", "U+00A0"),
        ('pattern: "\\d"\n', 1, "syntax", "single quotes"),
        ("fields: {abc: {pattern: [0-9]{2}}}\n", 1, "syntax", "in quotes"),
        ("fields: {abc: {required:true}}\n", 1, "metaschema", "space after"),
        ("fields: {“949”: {}}\n", 1, "metaschema", "straight"),
        ("tag: a\n---\ntag: b\n", 3, "syntax", "one document"),
        ("", 1, "syntax", "empty"),
        ("- a\n", 1, "syntax", "key: value"),
        ('\nlabel: "a\\x00"\n', 2, "control-character", "U+0000"),
        ("label: Value #1\n", 1, "unquoted-hash", '"Value"'),
        ("codes:\n  #: Blank\n", 2, "unquoted-hash", "quotes"),
        ("label: {en: Place, etc., fr: Lieu}\n", 1, "metaschema", "comma"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_refusals_name_the_line_and_the_cause(small_copy, text, line, rule, words):
    write(small_copy / "authority/bad.yaml", text)
    (problem,) = [each for each in load(small_copy).problems if each.rule == rule]
    assert problem.location.file.endswith("bad.yaml")
    assert problem.location.line == line
    assert words in problem.message


def test_french_quotations_in_windows_1252_do_not_pass_for_utf8(small_copy, tmp_path):
    label = "«\xa0réservé\xa0»"
    (tmp_path / "p.yaml").write_bytes(f"profile: p\nlabel: {label}\n".encode("windows-1252"))
    assert load_schema(small_copy, profiles=[tmp_path / "p.yaml"]).profiles["p"].fr == label


def test_a_file_that_mixes_encodings_is_refused(small_copy):
    (small_copy / "authority/bad.yaml").write_bytes("a: é\nb: ".encode() + b"\xe9\n")
    with pytest.raises(MarcsmithError, match=r"bad.yaml:2: unreadable: .* save the file as UTF-8"):
        load_schema(small_copy)


def test_a_broken_common_file_is_one_problem_not_one_for_each_use(small_copy):
    edit(small_copy / "common/parts.yaml", "indicators:", "indicators: {")
    assert [problem.rule for problem in load(small_copy).problems] == ["syntax"]


def test_a_folder_that_is_no_schema(tmp_path):
    with pytest.raises(MarcsmithError, match="not a marcsmith schema"):
        load_schema(tmp_path)


def test_a_later_version_of_the_language_is_refused_before_anything_else(small_copy):
    edit(small_copy / "schema.yaml", "version: 1", "version: 2\nsomething_new: 1")
    with pytest.raises(
        MarcsmithError, match=r"^\S+ later-version: .*version 2.*upgrade marcsmith$"
    ):
        load_schema(small_copy)


def test_the_metaschema_serves_editors_which_read_yaml_with_types(small_copy):
    metaschema = json.loads((ROOT / "schema/metaschema.json").read_text(encoding="utf-8"))
    Draft7Validator.check_schema(metaschema)
    editor = Draft7Validator(metaschema)

    def as_an_editor_reads(path):
        return json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8"))))

    for path in small_copy.rglob("*.yaml"):
        assert editor.is_valid(as_an_editor_reads(path)), path
    for name in ("authority/x82.yaml", "bibliographic/leader.yaml", "profiles/town.yaml"):
        edit(small_copy / name, "repeatable:", "repeatible:")
        assert not editor.is_valid(as_an_editor_reads(small_copy / name))
