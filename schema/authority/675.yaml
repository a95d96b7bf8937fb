# yaml-language-server: $schema=../metaschema.json
tag: "675"
label: {en: Source data not found, fr: Source des données non trouvée}
definition:
  en: >-
    Sources that were checked in vain, listed in one field so that nobody checks them again. Those that
    gave something go in 670.
  fr: >-
    Sources consultées en vain, réunies dans une seule zone pour éviter qu'on les consulte de nouveau.
    Celles qui ont donné un résultat vont en 670.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Source citation, fr: Citation de la source}, repeatable: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "675 ##$aDictionnaire biographique du Canada;$aL'encyclopédie canadienne"
