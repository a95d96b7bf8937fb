# yaml-language-server: $schema=../metaschema.json
tag: "086"
label: {en: Government Document Call Number, fr: Cote du document officiel}
repeatable: true
indicator1: {use: number-source}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Call number, fr: Cote}, repeatable: false}
  "d": {use: volumes-dates-to-which-call-number-applies}
  "z": {label: {en: Canceled/invalid call number, fr: Cote annulée ou invalide}, repeatable: true}
  "2": {use: number-source}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
