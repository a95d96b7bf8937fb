# yaml-language-server: $schema=../metaschema.json
tag: "044"
label: {en: Country of Publishing/Producing Entity Code, fr: Code du pays de publication ou de production}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: marc-country-code, repeatable: true}
  "b": {label: {en: Local subentity code, fr: Code de sous-entité local}, repeatable: true}
  "c":
    use: iso-country-code
    repeatable: true
    history:
      - {year: 2001, change: redefined}
  "2":
    label: {en: Source of local subentity code, fr: Source du code de sous-entité local}
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
