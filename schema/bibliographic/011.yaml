# yaml-language-server: $schema=../metaschema.json
tag: "011"
label:
  en: Linking Library of Congress Control Number
  fr: NUMÉRO DE CONTRÔLE DE LIAISON DE LA BIBLIOTHÈQUE DU CONGRÈS
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: LINKING LC control number, fr: Numéro de contrôle de liaison de la Library of Congress}
    repeatable: true
history:
  - {year: 1993, change: obsolete, scope: [usmarc, books, maps, music, visual-materials, serials]}
