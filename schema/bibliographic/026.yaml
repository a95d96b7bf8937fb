# yaml-language-server: $schema=../metaschema.json
tag: "026"
label: {en: Fingerprint identifier, fr: Identificateur d'empreintes}
definition:
  en: >-
    A string of characters picked from set places on set pages of an early printed book. It tells apart
    editions and issues whose title pages look the same.
  fr: >-
    Suite de caractères relevés à des endroits convenus de certaines pages d'un livre ancien. Elle
    distingue les éditions et les émissions dont les pages de titre semblent identiques.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: First and second groups of characters, fr: Premier et deuxième groupes de caractères}
    repeatable: false
  "b":
    label: {en: Third and fourth groups of characters, fr: Troisième et quatrième groupes de caractères}
    repeatable: false
  "c": {use: date}
  "d":
    label: {en: Number of volume or part, fr: Numéro du volume ou de la partie, machine_translated: true}
    repeatable: true
  "e":
    label: {en: Unparsed fingerprint, fr: Empreintes non analysées}
    definition:
      en: The whole fingerprint as one string, in place of $a to $d.
      fr: L'empreinte entière en une seule chaîne, au lieu des sous-zones $a à $d.
    repeatable: false
  "2": {use: source, codelist: fingerprint-sources}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "026 ##$ae-es t,ns$bleue qude 3$c1688$2fei"
history:
  - {year: 2002, change: new}
