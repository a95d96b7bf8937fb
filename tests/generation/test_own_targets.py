"""A folder of templates with a target.yaml."""

import csv
import json
import sqlite3

import pytest

from tests.support.editing import contents, edit, write

LISTING = """\
files:
  - {template: tags.txt.jinja, each: format, path: "{format}.txt"}
  - {template: field.md.jinja, each: [lang, field], path: "{lang}/{format}/{tag}.md"}
"""


@pytest.fixture(autouse=True)
def tags(small_copy, monkeypatch):
    monkeypatch.chdir(small_copy.parent)
    folder = small_copy.parent / "mine/tags"
    write(folder / "target.yaml", LISTING)
    write(folder / "tags.txt.jinja", "{% for each in format.fields %}{{ each.tag }} {% endfor %}")
    write(folder / "field.md.jinja", "# {{ field.tag }} {{ field.label[lang] }}\n")
    return folder


@pytest.fixture
def generate(run):
    return lambda *words: run("generate", "--templates", "mine", "--target", "tags", *words)


@pytest.fixture
def made(tags):
    return lambda: {
        path: data.decode() for path, data in contents(tags.parents[1] / "generated/tags").items()
    }


def test_it_is_a_target_like_any_other(run, generate, made, tags, small_copy):
    assert generate()[::2] == (0, "Using the schema in schema\n")
    assert "182 782 " in made()["authority.txt"]
    assert made()["fr/bibliographic/245.md"] == "# 245 Mention du titre\n"
    assert generate("--check")[0] == 0
    edit(small_copy / "bibliographic/description.yaml", "en: Title statement", "en: Title")
    assert generate("--check")[0] == 1
    assert generate()[1].startswith("1 written")
    write(tags / "target.yaml", LISTING.rpartition("  - ")[0])
    generate()
    assert sorted(made()) == [".marcsmith-files", "authority.txt", "bibliographic.txt"]
    assert "tags" in run("generate", "--templates", "mine", "--target", "tag")[2]


@pytest.mark.parametrize(
    "fault",
    [
        "{% if %}",
        "{{ field.lable }}",
        "{{ field.label.de }}",
        "{{ field.label | join }}",
        "{{ field.lable | sql }}",
        "{{ [field.lable] | json }}",
        "{{ field.tag | nofilter }}",
        "{{ schema.__class__.__name__ }}",
        "{{ schema.formats.clear() }}",
        "{% include '../../schema/schema.yaml' %}",
        "{% include 'field.md.jinja' %}",
    ],
)
def test_an_error_names_the_template_and_line(generate, tags, fault):
    write(tags / "field.md.jinja", f"fine\n{fault}\n")
    status, _, error = generate()
    assert (status, "field.md.jinja:2: template: " in error) == (2, True), error
    assert not (tags.parents[1] / "generated").exists()


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ('path: "../../{format}.txt"', "must lie within"),
        ('path: "/{format}.txt"', "must lie within"),
        ("path: 'C:\\{format}.txt'", "must lie within"),
        ('path: "{format}/.marcsmith-files"', "must lie within"),
        ('path: "{format}/aux.txt"', "Windows"),
        ('path: "{format"', "must lie within"),
        ('path: "{tag}.txt"', "{tag} has no value here"),
        ('path: "{format.upper}.txt"', "has no value here"),
        ('path: "all.txt"', '"all.txt" is taken'),
        ('paht: "{format}.txt"', 'did you mean "path"?'),
    ],
)
def test_a_path_that_cannot_be(generate, tags, entry, message):
    edit(tags / "target.yaml", 'path: "{format}.txt"', entry)
    before = contents(tags.parents[1])
    status, _, error = generate()
    assert (status, "target.yaml:2: " in error, message in error) == (2, True, True), error
    assert contents(tags.parents[1]) == before


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("each: format", "each: formats", '"format"?'),
        ("tags.txt.", "tag.txt.", '"tags.txt.jinja"?'),
    ],
)
def test_a_misspelt_name(generate, tags, old, new, message):
    edit(tags / "target.yaml", old, new)
    assert f"did you mean {message}" in generate()[2]


def test_a_built_in_name_is_taken(generate, tags):
    tags.rename(tags.with_name("html"))
    assert 'there is a target "html" already' in generate()[2]


def test_a_file_that_has_no_effect_gets_a_warning(generate, tags):
    strays = [
        "html/nothing.jinja",
        "loose.jinja",
        "sql/a.jinja",
        "sql/target.yaml.txt",
        "tags/b.jinja",
    ]
    for name in [
        *strays,
        ".git/config",
        "html/.site.css",
        "tags/.a.jinja",
        "README.md",
        "tags/part.jinja",
    ]:
        write(tags.parent / name, "")
    write(tags / "tags.txt.jinja", "{% include 'part.jinja' %}")
    status, _, error = generate()
    warned = [line.partition(":")[0].replace("\\", "/") for line in error.splitlines()[1:]]
    assert (status, warned) == (0, [f"mine/{name}" for name in strays])


def test_text_stays_text(generate, made, tags, small_copy):
    label = '=1+1 <b>l\'"é", x'
    edit(
        small_copy / "authority/format.yaml",
        "label:",
        f"label: {{en: {json.dumps(label)}, fr: x}}\n#",
    )
    templates = {
        "a.html": "{{ format.label }}",
        "a.sql": "SELECT {{ format.label | sql }}, {{ none | sql }}, {{ true | sql }}",
        "a.csv": "{{ format.label | csv }},{{ none | csv }}",
        "a.json": "{{ {'label': format.label} | json }}",
    }
    lines = [
        f'  - {{template: {n}.jinja, each: format, path: "{{format}}/{n}"}}\n' for n in templates
    ]
    write(tags / "target.yaml", "files:\n" + "".join(lines))
    for name, text in templates.items():
        write(tags / f"{name}.jinja", text)
    assert generate()[0] == 0
    html, sql, row, data = (made()[f"authority/{name}"] for name in templates)
    assert "&lt;b&gt;" in html
    assert sqlite3.connect(":memory:").execute(sql).fetchone() == (label, None, 1)
    assert list(csv.reader([row])) == [[f"'{label}", ""]]
    assert json.loads(data) == {"label": label}
