# yaml-language-server: $schema=../metaschema.json
tag: "026"
label: {en: Fingerprint Identifier, fr: Identificateur d'empreintes}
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
  "d": {label: {en: Number of volume or part, fr: Nombre de volumes ou de pièces}, repeatable: true}
  "e": {label: {en: Unparsed fingerprint, fr: Empreintes non analysées}, repeatable: false}
  "2": {use: source}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2002, change: new}
