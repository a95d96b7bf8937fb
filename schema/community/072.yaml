# yaml-language-server: $schema=../metaschema.json
tag: "072"
label: {en: Human services code, fr: Code de services sociaux, machine_translated: true}
definition:
  en: >-
    The kind of service offered, as a code from a taxonomy of human services. The kind of body that offers
    it goes in 073.
  fr: >-
    Genre de service offert, sous forme de code tiré d'une taxonomie des services à la personne. Le genre
    d'organisme qui l'offre va en 073.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: code-source-in-subfield-2
  definition:
    en: "Always 7: the taxonomy is named by its code in $2."
    fr: "Toujours 7 : la taxonomie est désignée par son code en $2."
subfields:
  "a":
    label: {en: Human services code, fr: Code de services sociaux, machine_translated: true}
    definition:
      en: The broad category of service. Another service takes another field.
      fr: Grande catégorie de service. Un autre service demande une autre zone.
    repeatable: false
  "x":
    label:
      en: Human services code subdivision
      fr: Subdivision du code de services sociaux
      machine_translated: true
    definition:
      en: Narrows the category in $a by one level. Repeat it for each level.
      fr: Précise d'un niveau la catégorie donnée en $a. On répète la sous-zone pour chaque niveau.
    repeatable: true
  "2": {use: code-source}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
examples:
  - "072 #7$aBD-180$x.200$2taxhs"
