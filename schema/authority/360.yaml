# yaml-language-server: $schema=../metaschema.json
tag: "360"
label: {en: Complex see also reference - Subject, fr: Renvoi complexe « voir aussi » - Vedette-matière}
definition:
  en: >-
    In the record for a subject heading that is used, a sentence that suggests where else to look. It
    serves where a plain 5XX reference cannot, as when the target is a subdivision or a class of headings.
  fr: >-
    Dans la notice d'une vedette-matière retenue, phrase qui suggère d'autres pistes. Elle sert là où un
    simple rappel 5XX ne suffit pas, par exemple pour renvoyer à une subdivision ou à une catégorie de
    vedettes.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: heading-referred-to}
  "i": {use: text-around-headings}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "360 ##$inames of individual lighthouses, e.g.$aSambro Island Lighthouse (N.S.)"
  - "360 ##$ila subdivision$aHivernage$isous les noms d'animaux"
