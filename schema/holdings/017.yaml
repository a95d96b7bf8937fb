# yaml-language-server: $schema=../metaschema.json
tag: "017"
label: {en: Copyright or Legal Deposit Number, fr: Numéro de droit d'auteur ou de dépôt légal}
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: display-constant-controller
  codes:
    "#": {en: Copyright or legal deposit number, fr: Numéro d'enregistrement de droit d'auteur ou dépôt légal}
subfields:
  "a": {use: copyright-or-legal-deposit-number}
  "b": {use: assigning-agency}
  "d": {use: date}
  "i": {use: display-text}
  "z": {use: canceled-invalid-copyright-or-legal-deposit-number}
  "2": {use: source}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2008, change: new}
