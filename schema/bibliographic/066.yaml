# yaml-language-server: $schema=../metaschema.json
tag: "066"
label: {en: Character sets present, fr: Jeux de caractères présents}
definition:
  en: >-
    Warns a receiving system that a MARC-8 record switches to other character sets, such as Cyrillic or
    Chinese. A Unicode record does not need it.
  fr: >-
    Avertit le système destinataire qu'une notice en MARC-8 fait appel à d'autres jeux de caractères,
    comme le cyrillique ou le chinois. Une notice en Unicode n'en a pas besoin.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Primary G0 character set, fr: Jeu de caractères principal G0}, repeatable: false}
  "b": {label: {en: Primary G1 character set, fr: Jeu de caractères principal G1}, repeatable: false}
  "c":
    label: {en: Alternate G0 or G1 character set, fr: Jeu de caractères alternatif G0 ou G1}
    repeatable: true
examples:
  - "066 ##$c(S$c(N"
