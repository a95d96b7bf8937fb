# yaml-language-server: $schema=../metaschema.json
tag: "066"
label: {en: Character Sets Present, fr: Jeux de caractères présents}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Primary G0 character set, fr: Jeu de caractères principal G0}, repeatable: false}
  "b": {label: {en: Primary G1 character set, fr: Jeu de caractères principal G1}, repeatable: false}
  "c":
    label: {en: Alternate G0 or G1 character set, fr: Jeu de caractères alternatif G0 ou G1}
    repeatable: true
