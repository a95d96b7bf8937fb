# yaml-language-server: $schema=../metaschema.json
tag: "377"
label: {en: Associated language, fr: Langue associée}
definition:
  en: >-
    The languages in which a person writes or a family or body communicates, or the language of an
    expression. The language of the record itself is in 040 $b.
  fr: >-
    Langues dans lesquelles une personne écrit ou une famille ou une collectivité communique, ou langue
    d'une expression. La langue de la notice même figure en 040 $b.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-language-code}
subfields:
  "a":
    use: language-code
    definition:
      en: One language that the entity uses or is expressed in, as a MARC code unless $2 names another list.
      fr: >-
        Une langue que l'entité emploie ou dans laquelle elle est exprimée, sous forme de code MARC, à moins
        que $2 ne nomme une autre liste.
  "l":
    label: {en: Language term, fr: Nom de la langue}
    definition:
      en: The language in words. It is useful when the code covers a whole group of languages.
      fr: La langue en toutes lettres. Utile lorsque le code couvre tout un groupe de langues.
    repeatable: true
    history:
      - {year: 2011, change: new}
  "0":
    use: authority-number
    history:
      - {year: 2016, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-code, codelist: language-sources}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - {use: marc-language-code}
examples:
  - "377 ##$afre$aeng"
  - "377 #7$aiu$2iso639-1"
history:
  - {year: 2009, change: new}
