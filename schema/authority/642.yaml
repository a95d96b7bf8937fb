# yaml-language-server: $schema=../metaschema.json
tag: "642"
label: {en: Series numbering example, fr: Exemple de numérotation de collection}
definition:
  en: A model of how to write the volume number in series added entries, so that all volumes file in order.
  fr: >-
    Modèle à suivre pour inscrire le numéro de volume dans les vedettes secondaires de collection, afin
    que tous les volumes se classent dans l'ordre.
repeatable: true
indicator1: {use: undefined-in-series-treatment}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series numbering example, fr: Exemple de numérotation de collection}
    definition:
      en: >-
        One volume number, written as all should be in the added entry. It is given only for a numbered
        series that is traced.
      fr: >-
        Un numéro de volume, écrit comme tous doivent l'être dans la vedette secondaire. On ne le donne que
        pour une collection numérotée qui fait l'objet d'un rappel.
    repeatable: false
  "d":
    label:
      en: Volumes/dates to which series numbering example applies
      fr: Volumes/dates auxquels s'applique l'exemple de numérotation de collection
    definition:
      en: The part of the series that follows this model. Leave it out when all of it does.
      fr: Partie de la collection qui suit ce modèle. On l'omet si toute la collection le suit.
    repeatable: false
  "5": {use: institution-or-copy}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A label such as "Form of number in series added entry:" is not typed into the record; a catalogue
        may show it before $a.
      fr: >-
        Un libellé comme « Forme du numéro dans la vedette secondaire de collection : » n'est pas saisi dans
        la notice; le catalogue peut l'afficher devant $a.
  - no-period-added
  - space-before-volume-number
  - current-practice-first
  - applies-to-shown-before-volumes
  - parentheses-shown-around-institution
examples:
  - "642 ##$ano 12$5CaQMBN"
