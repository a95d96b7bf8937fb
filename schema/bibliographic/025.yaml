# yaml-language-server: $schema=../metaschema.json
tag: "025"
label: {en: Overseas Acquisition Number, fr: Numéro d'acquisition étrangère}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Overseas acquisition number, fr: Numéro d'acquisition étrangère}, repeatable: true}
  "8": {use: field-link}
