# yaml-language-server: $schema=../metaschema.json
tag: "025"
label: {en: Overseas acquisition number, fr: Numéro d'acquisition étrangère}
definition:
  en: >-
    Marks a title that the Library of Congress bought through one of its offices or programmes abroad, by
    the number it was given there.
  fr: >-
    Signale un titre que la Library of Congress a acheté par l'un de ses bureaux ou programmes à
    l'étranger, au moyen du numéro qu'il y a reçu.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Overseas acquisition number, fr: Numéro d'acquisition étrangère}, repeatable: true}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "025 ##$aI-E-2004-318642"
