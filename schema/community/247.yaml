# yaml-language-server: $schema=../metaschema.json
tag: "247"
label: {en: Former title, fr: Ancien titre}
definition:
  en: What the program or event used to be called, and when.
  fr: Ancienne appellation du programme ou de l'événement, avec ses dates.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: title}
  "b": {use: remainder-of-title}
  "f":
    label: {en: Dates of title use, fr: Dates d'utilisation du titre, machine_translated: true}
    repeatable: false
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "n": {use: number-of-part-section-of-title}
  "p": {use: name-of-part-section-of-title}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "247 ##$aContes en pyjama$f2008-2019"
