# yaml-language-server: $schema=../metaschema.json
tag: "643"
label:
  en: Series place and publisher/issuing body
  fr: Lieu et éditeur de la collection/organisme de publication
definition:
  en: >-
    Where and by whom a series is published, which helps to tell it from others of the same title. A
    change of publisher takes another field.
  fr: >-
    Lieu de publication et éditeur d'une collection, qui aident à la distinguer d'autres de même titre. Un
    changement d'éditeur demande une autre zone.
repeatable: true
indicator1: {use: formerly-series-treatment}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Place, fr: Lieu}, repeatable: true}
  "b": {label: {en: Publisher/issuing body, fr: Éditeur/organisme de publication}, repeatable: true}
  "d":
    label:
      en: Volumes/dates to which place and publisher/issuing body apply
      fr: Volumes/dates auxquels s'appliquent le lieu et l'éditeur ou l'organisme de publication
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "643 ##$aQuébec$bPresses de l'Université Laval"
