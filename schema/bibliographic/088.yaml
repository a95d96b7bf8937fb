# yaml-language-server: $schema=../metaschema.json
tag: "088"
label: {en: Report Number, fr: Numéro de rapport}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Report number, fr: Numéro de rapport}, repeatable: false}
  "z": {label: {en: Canceled/invalid report number, fr: Numéro de rapport annulé/invalide}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - year: 1997
    change: redefined
    was:
      label: {en: Document Shelving Number (CODOC), fr: Numéro de rangement des documents officiels (CODOC)}
    scope: can-marc
