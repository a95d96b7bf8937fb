# yaml-language-server: $schema=../metaschema.json
tag: "154"
label:
  en: General explanatory index term
  fr: Terme d'indexation explicatif général
  machine_translated: true
definition:
  en: >-
    An entry of the scheme's index that leads to no one number, such as a term treated in many places. It heads an
    index term record, in place of 153.
  fr: >-
    Entrée de l'index du système qui ne mène à aucun indice précis, par exemple un terme traité à de nombreux
    endroits. Elle tient lieu de zone 153 dans une notice de terme d'indexation.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: General explanatory index term
      fr: Terme d'indexation explicatif général
      machine_translated: true
    definition:
      en: A broad concept that turns up at many places in the scheme. A 753 in the same record says where to look.
      fr: >-
        Notion générale qui revient à de nombreux endroits du système. Une zone 753 de la même notice dit où
        chercher.
    repeatable: false
  "b":
    label:
      en: General explanatory index term - Succeeding level
      fr: Terme d'indexation explicatif général - Niveau suivant
      machine_translated: true
    definition:
      en: A subentry under the term in $a, one subfield for each level.
      fr: Sous-entrée du terme en $a, à raison d'une sous-zone par niveau.
    repeatable: true
  "f":
    label: {en: Schedule identification, fr: Identification de la table générale}
    definition:
      en: The schedule or subclass that the term concerns, such as the letters of a Library of Congress class.
      fr: >-
        Table générale ou sous-classe que concerne le terme, par exemple les lettres d'une classe de la
        Library of Congress.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - fields:
      - "154 ##$aExpositions"
      - "753 ##$iClasser avec le sujet exposé"
    comment:
      en: A term with no number of its own, and the 753 that says where to look.
      fr: Un terme sans indice propre, et la zone 753 qui dit où chercher.
    lang: fr
