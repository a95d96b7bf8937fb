# yaml-language-server: $schema=../metaschema.json
tag: "682"
label: {en: Deleted Heading Information, fr: Renseignements sur les vedettes supprimées}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Replacement heading, fr: Vedette de remplacement}, repeatable: true}
  "i": {use: explanatory-text}
  "0":
    label:
      en: Replacement authority record control number
      fr: Replacement authority record control number
      machine_translated: true
    repeatable: true
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
