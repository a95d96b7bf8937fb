# yaml-language-server: $schema=../metaschema.json
tag: "013"
label: {en: Patent Control Information, fr: DONNÉES DE CONTRÔLE DES BREVETS}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Number, fr: Numérotation}, repeatable: false}
  "b": {use: country}
  "c": {label: {en: Type of number, fr: Genre de numéro}, repeatable: false}
  "d": {label: {en: Date, fr: Date}, repeatable: true}
  "e": {label: {en: Status, fr: État des documents}, repeatable: true}
  "f": {label: {en: Party to document, fr: Parties associées au document}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
