# yaml-language-server: $schema=../metaschema.json
tag: "378"
label: {en: Fuller form of personal name, fr: Forme développée du nom de personne}
definition:
  en: >-
    Spells out the part of a personal name that the heading shortens to initials or leaves out. It may be
    recorded whether or not the heading has a $q.
  fr: >-
    Donne au long la partie d'un nom de personne que la vedette réduit à des initiales ou omet. On peut
    l'inscrire que la vedette ait ou non une sous-zone $q.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "q":
    label: {en: Fuller form of personal name, fr: Forme développée du nom de personne}
    definition:
      en: The shortened or missing names written out in full. It concerns only the name in 1XX, not its variants.
      fr: Noms abrégés ou omis, écrits au long. Ne concerne que le nom de la zone 1XX, et non ses variantes.
    repeatable: false
  "u": {use: uri}
  "v": {use: source-of-information}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "378 ##$qLucy Maud"
history:
  - {year: 2011, change: new}
