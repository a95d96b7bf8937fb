"""Every command and flag has its help in English and in French."""

import pytest

from marcsmith.cli import _COMMANDS, _parser
from marcsmith.cli.help import _text


@pytest.mark.parametrize("command", _COMMANDS)
def test_the_command_and_each_of_its_flags_are_in_both_languages(command, run):
    parser = _parser([command])._actions[-1].choices[command]
    wanted = [[f"command-{command}"], [f"command-{command}-examples"]]
    for action in parser._actions:
        name = (action.option_strings or [action.dest])[-1].lstrip("-")
        wanted.append([f"{command}-{name}", name])
    for keys in wanted:
        key = next((each for each in keys if _text("en", each)), None)
        assert key, f"add {keys[0]} to schema/messages/help.yaml"
        assert _text("fr", key) not in (None, "", _text("en", key)), key
        for lang in ("en", "fr"):
            status, output, _ = run(command, "--help", "--lang", lang)
            assert status == 0
            assert "".join(_text(lang, key).lower().split()) in "".join(output.lower().split())


@pytest.mark.parametrize(
    "words",
    [
        "--help --lang fr",
        "--lang fr --help",
        "-h --lang=FR",
        "--lang fr lint -h",
        "validate a.mrc --lang fr --help",
    ],
)
def test_the_language_may_stand_anywhere(words, run):
    status, output, _ = run(*words.split())
    assert status == 0 and output.startswith("utilisation : marcsmith")
    assert "afficher cette aide" in output and "usage" not in output


def test_the_language_of_the_project_serves_unless_its_file_is_wrong(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "check files of MARC records" in run("--help")[1]
    (tmp_path / "marcsmith.yaml").write_text("lang: fr\n")
    assert "vérifier des fichiers de notices MARC" in run("--help")[1]
    assert run("lint", "--help", "--lang", "en")[1].startswith("usage: ")
    (tmp_path / "marcsmith.yaml").write_text("lang: [\n")
    assert run("lint", "--help")[1].startswith("usage: ")
