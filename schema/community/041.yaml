# yaml-language-server: $schema=../metaschema.json
tag: "041"
label: {en: Language code, fr: Code de langue}
definition:
  en: >-
    The languages in which the service or event is offered, in code, when the single code in 008/12-14 is
    not enough. Field 546 says it in words.
  fr: >-
    Langues dans lesquelles le service ou l'événement est offert, sous forme codée, lorsque le code unique
    de 008/12-14 ne suffit pas. La zone 546 les donne en toutes lettres.
repeatable: true
indicator1:
  label: {en: Translation indication, fr: Indication de traduction, machine_translated: true}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2008, change: new}
    "0": {en: Not translation, fr: N'est pas une traduction, machine_translated: true}
    "1": {en: Translation, fr: Traduction, machine_translated: true}
indicator2:
  use: source-of-code
  history:
    - {year: 2001, change: new}
subfields:
  "a":
    label:
      en: Language code associated with community information entity
      fr: Code de langue associé à l'entité de renseignements communautaires
      machine_translated: true
    repeatable: true
  "b":
    label:
      en: Language code of supertitle or subtitle
      fr: Code de langue des surtitres ou des sous-titres
      machine_translated: true
    repeatable: true
  "h": {use: language-code-of-original}
  "2":
    use: source-of-code
    codelist: language-sources
    history:
      - {year: 2001, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - {use: marc-language-code, check: {of: ["a", "b", "h"], codelist: languages}}
examples:
  - "041 0#$afre$aeng$aara"
