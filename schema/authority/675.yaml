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
  "a":
    label: {en: Source citation, fr: Citation de la source}
    definition:
      en: One source that had nothing on the entity. Repeat the subfield for each.
      fr: Une source qui ne contenait rien sur l'entité. On répète la sous-zone pour chacune.
    repeatable: true
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A semicolon separates each citation from the next.
      fr: Un point-virgule sépare chaque citation de la suivante.
examples:
  - "675 ##$aDictionnaire biographique du Canada;$aL'encyclopédie canadienne"
