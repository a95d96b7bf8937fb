# yaml-language-server: $schema=../metaschema.json
tag: "072"
use: bibliographic/072
definition:
  en: >-
    The heading's place in the tree of its thesaurus, such as a MeSH tree number. A term that stands on
    several branches has a field for each.
  fr: >-
    Place de la vedette dans l'arborescence de son thésaurus, par exemple un numéro d'arborescence MeSH.
    Un terme rattaché à plusieurs branches a une zone pour chacune.
indicator2:
  codes:
    "#": {use: no-information-provided}
  history: []
subfields:
  "2": {label: {en: Code source, fr: Source du code}}
examples:
  - "072 #7$aC8.$x127.$x108$2mesh"
