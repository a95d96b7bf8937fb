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
    definition:
      en: The first half of the fingerprint's characters, when it is split into subfields.
      fr: Première moitié des caractères de l'empreinte, quand celle-ci est répartie en sous-zones.
    repeatable: false
  "b":
    label: {en: Third and fourth groups of characters, fr: Troisième et quatrième groupes de caractères}
    definition:
      en: The second half of the fingerprint's characters, following on from $a.
      fr: Seconde moitié des caractères de l'empreinte, à la suite de $a.
    repeatable: false
  "c":
    use: date
    definition: {en: The date as the fingerprint states it., fr: La date telle que l'empreinte la donne.}
  "d":
    label: {en: Number of volume or part, fr: Numéro du volume ou de la partie, machine_translated: true}
    definition:
      en: Which volume or part the fingerprint was taken from, when the fingerprint says so.
      fr: Volume ou partie où l'empreinte a été relevée, quand celle-ci le précise.
    repeatable: true
  "e":
    label: {en: Unparsed fingerprint, fr: Empreintes non analysées}
    definition:
      en: The whole fingerprint as one string, in place of $a to $d.
      fr: L'empreinte entière en une seule chaîne, au lieu des sous-zones $a à $d.
    repeatable: false
  "2":
    use: source
    definition:
      en: The code of the rules by which the characters were picked.
      fr: Code des règles selon lesquelles les caractères ont été relevés.
    codelist: fingerprint-sources
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "026 ##$ae-es t,ns$bleue qude 3$c1688$2fei"
history:
  - {year: 2002, change: new}
