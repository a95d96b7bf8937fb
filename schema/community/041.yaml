# yaml-language-server: $schema=../metaschema.json
tag: "041"
label: {en: Language Code, fr: Code de langue}
repeatable: true
indicator1: {use: translation-indication}
indicator2:
  use: source-of-code
  history:
    - {year: 2001, change: new}
subfields:
  "a":
    label:
      en: Language code associated with community information entity
      fr: Language code associated with community information entity
      machine_translated: true
    repeatable: true
  "b":
    label:
      en: Language code of supertitle or subtitle
      fr: Language code of supertitle or subtitle
      machine_translated: true
    repeatable: true
  "h": {use: language-code-of-original}
  "2":
    use: source-of-code
    history:
      - {year: 2001, change: new}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
