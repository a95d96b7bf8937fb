# yaml-language-server: $schema=../metaschema.json
tag: "032"
label: {en: Postal registration number, fr: Numéro d'enregistrement postal}
definition:
  en: The permit number under which a serial is mailed at a special rate, with the postal service that issued it.
  fr: >-
    Numéro du permis en vertu duquel une publication en série est expédiée à un tarif spécial, avec le
    service postal qui l'a délivré.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Postal registration number, fr: Numéro d'enregistrement postal}, repeatable: false}
  "b": {use: source-agency-assigning-number}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "032 ##$a047215$bUSPS"
