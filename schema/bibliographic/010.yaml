# yaml-language-server: $schema=../metaschema.json
tag: "010"
label: {en: Library of Congress Control Number, fr: NUMÉRO DE CONTRÔLE DE LA BIBLIOTHÈQUE DU CONGRÈS}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: LC control number, fr: Numéro de contrôle de la LC}, repeatable: false}
  "b": {label: {en: NUCMC control number, fr: Numéro de contrôle du NUCMC}, repeatable: true}
  "z":
    label: {en: Canceled/invalid LC control number, fr: Numéro de contrôle de la LC annulé/invalide}
    repeatable: true
  "8": {use: field-link}
