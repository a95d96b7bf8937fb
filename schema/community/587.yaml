# yaml-language-server: $schema=../metaschema.json
tag: "587"
label:
  en: Other information available note
  fr: Note sur les autres renseignements disponibles
  machine_translated: true
definition:
  en: >-
    Further material about the resource, such as brochures or clippings, that the maker of the record
    keeps on hand.
  fr: >-
    Documentation complémentaire sur la ressource, comme des dépliants ou des coupures de presse, que
    conserve l'organisme auteur de la notice.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Other information available note
      fr: Note sur les autres renseignements disponibles
      machine_translated: true
    definition:
      en: What further material can be had from the agency named in 040 $a.
      fr: Documentation complémentaire que l'on peut obtenir de l'organisme nommé en 040 $a.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "587 ##$aBrochures and application forms at the reference desk."
