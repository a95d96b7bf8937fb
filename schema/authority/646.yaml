# yaml-language-server: $schema=../metaschema.json
tag: "646"
label: {en: Series classification practice, fr: Usage en matière de classification de collection}
definition:
  en: Whether a library keeps the volumes of the series together on the shelf or classes each by its own subject.
  fr: Indique si une bibliothèque garde ensemble les volumes de la collection ou classe chacun selon son sujet.
repeatable: true
indicator1: {use: formerly-series-treatment}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series classification practice, fr: Usage en matière de classification de collection}
    definition:
      en: c for classed together, m for classed with a main or other series, s for classed separately.
      fr: >-
        c pour un classement groupé, m pour un classement avec la collection principale ou une autre, s
        pour un classement séparé.
    repeatable: false
    codes:
      "c":
        en: Volumes are classified as a collection
        fr: Volumes classés ensemble comme une collection
        machine_translated: true
      "m":
        en: Volumes are classified with main or other series
        fr: Volumes classés avec la collection principale ou une autre collection
        machine_translated: true
      "s": {en: Volumes are classified separately, fr: Volumes classés séparément, machine_translated: true}
  "d":
    label:
      en: Volumes/dates to which classification practice applies
      fr: Volumes/dates auxquels s'applique l'usage en matière de classification
    repeatable: false
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "646 ##$as$5CaQMBN"
