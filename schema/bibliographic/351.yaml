# yaml-language-server: $schema=../metaschema.json
tag: "351"
label: {en: Organization and Arrangement of Materials, fr: Arrangement et classement du matériel}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Organization, fr: Arrangement du matériel}, repeatable: true}
  "b": {label: {en: Arrangement, fr: Classement du matériel}, repeatable: true}
  "c": {label: {en: Hierarchical level, fr: Niveau hiérarchique}, repeatable: false}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
