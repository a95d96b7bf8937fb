# yaml-language-server: $schema=../metaschema.json
tag: "035"
label: {en: System Control Number, fr: Numéro de contrôle de système}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: System control number, fr: Numéro de contrôle de système}, repeatable: false}
  "z": {use: canceled-invalid-control-number}
  "6": {use: linkage}
  "8": {use: field-link}
