"""Lays a draft out in files: one for each field, and what many fields share said once."""

from collections import Counter
from pathlib import Path

from marcsmith.importing.content import Tree
from marcsmith.importing.source import Note, Notes
from marcsmith.importing.translate import Draft
from marcsmith.importing.variants import unique_name
from marcsmith.importing.yaml_text import yaml_text
from marcsmith.spec.folders import named_files, yaml_files
from marcsmith.spec.model import LEADER
from marcsmith.support.textfile import read_text

_FEWEST_USES = 3


def files_of(draft: Draft, format: str, out: Path, notes: Notes) -> dict[str, str]:
    """By path in the folder. Settings and code lists that `out` has already are used as they are."""
    trees = {f"{format}/format.yaml": draft.format}
    if "schema" not in named_files(out):
        trees["schema.yaml"] = draft.settings
    present = {path.stem.lower(): path for path in yaml_files(out / "codelists")}
    for name, tree in draft.codelists.items():
        if name not in present:
            trees[f"codelists/{name}.yaml"] = tree
        elif read_text(present[name]) != yaml_text(tree):
            notes.lost.append(Note(name, "a code list, as the folder has another of that name"))
    if common := _share(draft.fields, format):
        trees[f"common/{format}.yaml"] = common
    for tag, tree in draft.fields.items():
        trees[f"{format}/{'leader' if tag == LEADER else tag}.yaml"] = tree
    return {path: yaml_text(tree) for path, tree in sorted(trees.items())}


def _share(fields: dict[str, Tree], format: str) -> Tree:
    """Replaces each common definition by a `use`, and gives the definitions."""
    trees = fields.values()
    places = {
        "indicators": [
            (each, key) for each in trees for key in each if key.startswith("indicator")
        ],
        "subfields": [(e["subfields"], code) for e in trees for code in e.get("subfields", ())],
    }
    common: dict[str, Tree] = {}
    for section, found in places.items():
        uses = Counter(repr(owner[key]) for owner, key in found)
        names: dict[str, str] = {}
        # The commonest of those with one label gets the plain name.
        for owner, key in sorted(found, key=lambda place: -uses[repr(place[0][place[1]])]):
            text = repr(owner[key])
            if uses[text] < _FEWEST_USES:
                break
            if text not in names:
                names[text] = unique_name(owner[key]["label"], names.values(), "unnamed")
                # Under the format's name, so that a second format can be imported beside it.
                common.setdefault(section, {})[f"{format}.{names[text]}"] = owner[key]
            owner[key] = {"use": f"{format}.{names[text]}"}
    return {section: dict(sorted(named.items())) for section, named in common.items()}
