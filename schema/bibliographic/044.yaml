# yaml-language-server: $schema=../metaschema.json
tag: "044"
label: {en: Country of publishing/producing entity code, fr: Code du pays de publication ou de production}
definition:
  en: >-
    The countries of publication or production when there are several, or when an ISO or local code is
    wanted. The first MARC code repeats the one in 008/15-17.
  fr: >-
    Pays de publication ou de production lorsqu'il y en a plusieurs, ou qu'on veut un code ISO ou local.
    Le premier code MARC reprend celui de 008/15-17.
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
rules:
  - {use: source-goes-with-local-code}
examples:
  - "044 ##$aquc$afr$abe"
