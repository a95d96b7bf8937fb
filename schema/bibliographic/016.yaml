# yaml-language-server: $schema=../metaschema.json
tag: "016"
label:
  en: National Bibliographic Agency Control Number
  fr: Numéro de contrôle de l'agence bibliographique nationale
repeatable: true
indicator1:
  label: {en: National bibliographic agency, fr: Agence bibliographique nationale}
  codes:
    "#": {en: Library and Archives Canada, fr: Bibliothèque et Archives Canada}
    "7": {use: source-in-subfield-2}
indicator2: {use: undefined}
subfields:
  "a": {use: record-control-number, repeatable: false, history: []}
  "z": {use: canceled-invalid-control-number}
  "2": {use: source}
  "8": {use: field-link}
history:
  - year: 1997
    change: redefined
    was:
      label:
        en: National Library of Canada Record Control Number
        fr: National Library of Canada Record Control Number
        machine_translated: true
    scope: can-marc
