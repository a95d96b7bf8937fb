# yaml-language-server: $schema=../metaschema.json
tag: "377"
label: {en: Associated language, fr: Langue associée}
definition:
  en: >-
    A language tied to the work or expression, as a code or a term. The languages of the resource in hand
    are given in 008 and 041.
  fr: >-
    Langue associée à l'œuvre ou à l'expression, sous forme de code ou de terme. Les langues de la
    ressource en main figurent en 008 et en 041.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-language-code}
subfields:
  "a":
    use: language-code
    definition:
      en: A language in which the work is expressed, as a code from the MARC list or from the one named in $2.
      fr: Langue dans laquelle l'œuvre s'exprime, en code tiré de la liste MARC ou de celle que nomme $2.
  "l":
    label: {en: Language term, fr: Nom de la langue}
    definition:
      en: The language in words, which can be more precise than its code.
      fr: La langue en toutes lettres, ce qui peut être plus précis que son code.
    repeatable: true
  "0":
    use: authority-number
    history:
      - {year: 2016, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source, codelist: language-sources}
  "3":
    use: materials-specified
    history:
      - {year: 2018, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - {use: marc-language-code}
examples:
  - "377 ##$afre$lFrançais acadien"
history:
  - {year: 2011, change: new}
