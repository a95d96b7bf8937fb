# yaml-language-server: $schema=../metaschema.json
tag: "645"
label: {en: Series tracing practice, fr: Usage en matière de rappel de collection}
definition:
  en: Whether a library gives the series an added entry in the records for its volumes.
  fr: Indique si une bibliothèque fait une vedette secondaire de collection dans les notices des volumes.
repeatable: true
indicator1: {use: undefined-in-series-treatment}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series tracing practice, fr: Usage en matière de rappel de collection}
    definition:
      en: t if the series is traced, n if it is not.
      fr: t si la collection fait l'objet d'un rappel, n dans le cas contraire.
    repeatable: false
    codes:
      "n":
        label:
          en: Not traced as a series added entry
          fr: Sans rappel comme vedette secondaire de collection
          machine_translated: true
        definition:
          en: The series is only mentioned in the records for its volumes, with no access point.
          fr: La collection est seulement mentionnée dans les notices de ses volumes, sans point d'accès.
      "t":
        en: Traced as a series added entry
        fr: Avec rappel comme vedette secondaire de collection
        machine_translated: true
  "d":
    label:
      en: Volumes/dates to which tracing practice applies
      fr: Volumes/dates auxquels s'applique l'usage en matière de rappel de collection
    definition:
      en: The part of the series that is treated as $a says. Leave it out when all of it is.
      fr: Partie de la collection qui est traitée comme l'indique $a. On l'omet si toute la collection l'est.
    repeatable: false
  "5": {use: institution-or-copy}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - practice-code-in-lowercase
  - practice-shown-in-words
  - no-period-added
  - space-before-volume-number
  - current-practice-first
  - applies-to-shown-before-volumes
  - parentheses-shown-around-institution
examples:
  - "645 ##$at$5CaQMBN"
