# yaml-language-server: $schema=../metaschema.json
tag: "303"
label: {en: Subordinate entities, fr: Entités subordonnées, machine_translated: true}
definition:
  en: A board, committee or other unit that does not warrant its own record, with when and where it meets.
  fr: >-
    Conseil, comité ou autre unité qui ne justifie pas sa propre notice, avec le moment et le lieu de ses
    réunions.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Name or description, fr: Nom ou description, machine_translated: true}, repeatable: false}
  "b": {label: {en: Schedule, fr: Horaire, machine_translated: true}, repeatable: false}
  "c": {label: {en: Location, fr: Emplacement}, repeatable: true}
  "p": {use: contact-person}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "303 ##$aComité des jeunes :$bpremier mardi du mois, à 19 h;$csalle 204."
