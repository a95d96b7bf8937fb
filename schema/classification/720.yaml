# yaml-language-server: $schema=../metaschema.json
tag: "720"
use: heading
label:
  en: Index term - Uncontrolled name
  fr: Terme d'indexation - Nom non contrôlé
  machine_translated: true
definition:
  en: A name under which this class number can be looked up, taken as found rather than from an authority file.
  fr: Nom qui sert à retrouver cet indice, pris tel quel plutôt que dans un fichier d'autorité.
repeatable: true
indicator1: {use: type-of-name}
indicator2: {use: undefined}
subfields:
  "a":
    use: name
    definition:
      en: The whole name, of a person, body or meeting, in any form and any order. Each name takes its own field.
      fr: >-
        Nom entier d'une personne, d'une collectivité ou d'une réunion, sous n'importe quelle forme et dans
        n'importe quel ordre. Chaque nom a sa propre zone.
  "e":
    use: relator-term
    definition:
      en: >-
        A word for the role that the name plays in a work. It is defined here, but does not apply to
        classification records.
      fr: >-
        Mot qui désigne le rôle joué à l'égard d'une œuvre. La sous-zone est définie ici, mais ne s'applique
        pas aux notices de classification.
  "4":
    use: relator-code
    definition:
      en: >-
        A code for the role that the name plays in a work. It is defined here, but does not apply to
        classification records.
      fr: >-
        Code qui désigne le rôle joué à l'égard d'une œuvre. La sous-zone est définie ici, mais ne s'applique
        pas aux notices de classification.
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - fields: "720 1#$aNelligan, Émile"
    lang: fr
