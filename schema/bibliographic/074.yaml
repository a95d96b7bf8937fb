# yaml-language-server: $schema=../metaschema.json
tag: "074"
label: {en: GPO Item Number, fr: Numéro de document du U.S. Government Printing Office (GPO)}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: GPO item number, fr: Numéro de document du U.S. Government Printing Office (GPO)}
    repeatable: false
  "z":
    label: {en: Canceled/invalid GPO item number, fr: Numéro de document annulé/invalide du GPO}
    repeatable: true
  "8": {use: field-link}
