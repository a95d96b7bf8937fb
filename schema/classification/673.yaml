# yaml-language-server: $schema=../metaschema.json
tag: "673"
label: {en: Segmented classification number, fr: Indice de classification segmenté, machine_translated: true}
definition:
  en: The number with marks at the points where a library may cut it short and still have a meaningful class.
  fr: Indice marqué aux endroits où une bibliothèque peut l'abréger sans qu'il perde son sens.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "y": {use: table-sequence-number, history: []}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "673 ##$a638/.12"
history:
  - {year: 2008, change: new}
