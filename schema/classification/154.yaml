# yaml-language-server: $schema=../metaschema.json
tag: "154"
label:
  en: General explanatory index term
  fr: Terme d'indexation explicatif général
  machine_translated: true
definition:
  en: >-
    An entry of the scheme's index that leads to no one number, such as a term treated in many places. It
    heads an index term record, in place of 153.
  fr: >-
    Entrée de l'index du système qui ne mène à aucun indice précis, par exemple un terme traité à de
    nombreux endroits. Elle tient lieu de zone 153 dans une notice de terme d'index.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: General explanatory index term
      fr: Terme d'indexation explicatif général
      machine_translated: true
    repeatable: false
  "b":
    label:
      en: General explanatory index term - Succeeding level
      fr: Terme d'indexation explicatif général - Niveau suivant
      machine_translated: true
    repeatable: true
  "f": {label: {en: Schedule identification, fr: Identification de la table générale}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "154 ##$aExpositions"
