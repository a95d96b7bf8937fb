# yaml-language-server: $schema=../metaschema.json
tag: "842"
label: {en: Textual physical form designator, fr: Description textuelle du genre de matériel}
definition:
  en: >-
    Names the physical form of the copy in words, for display in the holdings statement. Field 007 gives
    it in code.
  fr: >-
    Nomme en toutes lettres la forme matérielle de l'exemplaire, pour l'affichage de l'état de collection.
    La zone 007 la donne sous forme codée.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Textual physical form designator, fr: Description textuelle du genre de matériel}
    definition:
      en: A word or two for the medium or kind of material held, such as binder or model.
      fr: Un ou deux mots qui désignent le support ou le genre de document détenu, par exemple classeur ou maquette.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [physical-form-in-parentheses]
examples:
  - fields: "842 ##$afeuillets mobiles"
    lang: fr
