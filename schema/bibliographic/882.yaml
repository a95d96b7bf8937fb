# yaml-language-server: $schema=../metaschema.json
tag: "882"
label:
  en: Replacement record information
  fr: Information sur la notice de remplacement
  machine_translated: true
definition:
  en: In a deleted record, says which record or records to use in its place.
  fr: Dans une notice supprimée, indique la ou les notices à utiliser à sa place.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Replacement title, fr: Titre de remplacement, machine_translated: true}
    definition:
      en: The title of a record that replaces this one. Each takes its own subfield.
      fr: Titre d'une notice qui remplace celle-ci. Chacun occupe sa propre sous-zone.
    repeatable: true
  "i":
    use: explanatory-text
    definition:
      en: Words that explain the deletion. They may be split around the titles, down to a mere "and".
      fr: >-
        Mots qui expliquent la suppression. Ils peuvent se répartir autour des titres et se réduire à un
        simple « et ».
  "w":
    label:
      en: Replacement bibliographic record control number
      fr: Numéro de contrôle de la notice bibliographique de remplacement
      machine_translated: true
    definition:
      en: The number of the record to use instead, after its agency's code in parentheses.
      fr: Numéro de la notice à utiliser à la place, précédé du code de son organisme entre parenthèses.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "882 ##$iDuplicate; replaced by:$aThe pond in winter$w(OCoLC)1402738516"
history:
  - {year: 2007, change: new}
