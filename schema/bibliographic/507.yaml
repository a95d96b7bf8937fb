# yaml-language-server: $schema=../metaschema.json
tag: "507"
label: {en: Scale note for visual materials, fr: Note sur l'échelle des documents visuels}
definition:
  en: The scale of a drawing, model or other visual item. A map's scale goes in 255.
  fr: Échelle d'un dessin, d'une maquette ou d'un autre document visuel. L'échelle d'une carte va en 255.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Representative fraction of scale note, fr: Note indiquant la fraction représentant l'échelle}
    definition:
      en: The scale as a ratio, such as 1:48, with the words that go with it.
      fr: Échelle exprimée par un rapport, comme 1:48, avec les mots qui l'accompagnent.
    repeatable: false
  "b":
    label: {en: Remainder of scale note, fr: Reste de la note sur l'échelle}
    definition:
      en: Anything other than the ratio, such as the same scale in units of length. It may stand alone.
      fr: >-
        Tout ce qui n'est pas le rapport, par exemple la même échelle en unités de longueur. Elle peut figurer
        seule.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "507 ##$aScale 1:48."
history:
  - year: 2022
    change: renamed
    was:
      label:
        en: Scale note for graphic material
        fr: Note sur l'échelle des documents iconiques
        machine_translated: true
  - {year: 2022, change: redescribed}
