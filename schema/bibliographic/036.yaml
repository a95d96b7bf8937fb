# yaml-language-server: $schema=../metaschema.json
tag: "036"
label:
  en: Original Study Number for Computer Data Files
  fr: Numéro original d'étude pour les données informatiques
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Original study number, fr: Numéro original d'étude}, repeatable: false}
  "b": {use: source-agency-assigning-number}
  "6": {use: linkage}
  "8": {use: field-link}
