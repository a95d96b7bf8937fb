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
  "a":
    use: marc-country-code
    definition:
      en: One country of publication or production, from the MARC list. The first is the one in 008/15-17.
      fr: Un pays de publication ou de production, tiré de la liste MARC. Le premier est celui de 008/15-17.
    repeatable: true
  "b":
    label: {en: Local subentity code, fr: Code de sous-entité local}
    definition:
      en: A state, province or other part of a country, coded from a local list named in $2.
      fr: État, province ou autre partie d'un pays, codé d'après une liste locale nommée en $2.
    repeatable: true
  "c":
    use: iso-country-code
    definition:
      en: The country of publication or production, or its subdivision, coded by ISO 3166-1 or 3166-2.
      fr: Pays de publication ou de production, ou sa subdivision, codé selon ISO 3166-1 ou 3166-2.
    repeatable: true
    history:
      - {year: 2001, change: redefined}
  "2":
    label: {en: Source of local subentity code, fr: Source du code de sous-entité local}
    definition:
      en: The code of the list from which the local code in $b comes; it is used only with $b.
      fr: Code de la liste d'où vient le code local de $b; ne s'emploie qu'avec $b.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-local-code}
  - unless: {subfield: {"a": [xxc, xxk, xxu]}}
    equal: ["a", 008/15-17]
    part: "[a-z]{2,3}"
    severity: warning
    note:
      en: The first code of 044 is the place of publication in 008. Correct one of them, or put that place first.
      fr: >-
        Le premier code de la zone 044 est le lieu de publication de la zone 008. Corrigez l'une des deux, ou mettez
        ce lieu en premier.
  - {use: local-code-has-source}
conventions:
  - codes-entered-in-lowercase
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: A two-letter code is not padded with a blank, as it is in 008.
      fr: Un code de deux lettres n'est pas complété par un blanc, contrairement à la zone 008.
examples:
  - "044 ##$aquc$afr$abe"
