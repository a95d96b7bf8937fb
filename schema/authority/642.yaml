# yaml-language-server: $schema=../metaschema.json
tag: "642"
label: {en: Series numbering example, fr: Exemple de numérotation de collection}
definition:
  en: A model of how to write the volume number in series added entries, so that all volumes file in order.
  fr: >-
    Modèle à suivre pour inscrire le numéro de volume dans les vedettes secondaires de collection, afin
    que tous les volumes se classent dans l'ordre.
repeatable: true
indicator1: {use: formerly-series-treatment}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Series numbering example, fr: Exemple de numérotation de collection}, repeatable: false}
  "d":
    label:
      en: Volumes/dates to which series numbering example applies
      fr: Volumes/dates auxquels s'applique l'exemple de numérotation de collection
    repeatable: false
  "5": {use: institution-or-copy}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "642 ##$ano 12$5CaQMBN"
