# yaml-language-server: $schema=../metaschema.json
tag: "154"
label: {en: General Explanatory Index Term, fr: Terme d'indexation générique}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: General explanatory index term, fr: Terme d’indexation générique}, repeatable: false}
  "b":
    label:
      en: General explanatory index term-succeeding level
      fr: Terme d’indexation générique - Niveau suivant
    repeatable: true
  "f": {label: {en: Schedule identification, fr: Identification de la table générale}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
