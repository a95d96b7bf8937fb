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
      en: >-
        The scale, with the words that go with it: a ratio such as 1:48 or, where that is all there is, an
        equivalence such as 1 cm to 2 m.
      fr: >-
        Échelle, avec les mots qui l'accompagnent : un rapport comme 1:48 ou, à défaut, une équivalence comme
        1 cm pour 2 m.
    repeatable: false
  "b":
    label: {en: Remainder of scale note, fr: Reste de la note sur l'échelle}
    definition:
      en: >-
        What follows the scale in $a, such as a ratio restated in units of length. It stands alone in a note
        that gives no scale, as for a view that is not drawn to one.
      fr: >-
        Ce qui suit l'échelle donnée en $a, par exemple un rapport redit en unités de longueur. La sous-zone
        figure seule dans une note qui ne donne pas d'échelle, comme pour une vue qui n'est pas à l'échelle.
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
