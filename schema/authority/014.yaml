# yaml-language-server: $schema=../metaschema.json
tag: "014"
label:
  en: Link to Bibliographic Record for Serial or Multipart Item
  fr: Liaison d'une notice bibliographique d'une publication en série ou d'un document en plusieurs parties
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Control number of related bibliographic record
      fr: Numéro de contrôle d'une notice bibliographique associée
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
