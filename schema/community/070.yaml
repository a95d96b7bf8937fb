# yaml-language-server: $schema=../metaschema.json
tag: "070"
label:
  en: National Agricultural Library classification number
  fr: Indice de classification de la National Agricultural Library
  machine_translated: true
definition:
  en: A class number that the US National Agricultural Library has given to the resource.
  fr: Indice que la National Agricultural Library des États-Unis a attribué à la ressource.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: classification-number
    definition:
      en: An LC class number or another number of the library's own, with any prefix.
      fr: Indice de la LC ou autre indice propre à la bibliothèque, avec son éventuel préfixe.
  "b": {use: item-number}
  "8": {use: field-link}
conventions:
  - no-period-added
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Letters are usually capitals, except in most prefixes.
      fr: Les lettres sont d'ordinaire des majuscules, sauf dans la plupart des préfixes.
examples:
  - "070 ##$aSB457.3"
