# yaml-language-server: $schema=../metaschema.json
tag: "258"
label: {en: Philatelic Issue Data, fr: Données relatives à l'émission de matériel philatélique}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Issuing jurisdiction, fr: Juridiction responsable}, repeatable: false}
  "b": {label: {en: Denomination, fr: Valeur nominale}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2004, change: new}
