# yaml-language-server: $schema=../metaschema.json
tag: "766"
label: {en: Secondary Table Information, fr: Renseignements sur la table auxiliaire}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Secondary table applicability, fr: Statut de disponibilité d’une table auxiliaire}
    repeatable: false
  "y": {use: type-of-division}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2005, change: new}
