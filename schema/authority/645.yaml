# yaml-language-server: $schema=../metaschema.json
tag: "645"
label: {en: Series tracing practice, fr: Usage en matière de rappel de collection}
definition:
  en: Whether a library gives the series an added entry in the records for its volumes.
  fr: Indique si une bibliothèque fait une vedette secondaire de collection dans les notices des volumes.
repeatable: true
indicator1: {use: formerly-series-treatment}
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
        en: Not traced as a series added entry
        fr: Sans rappel comme vedette secondaire de collection
        machine_translated: true
      "t":
        en: Traced as a series added entry
        fr: Avec rappel comme vedette secondaire de collection
        machine_translated: true
  "d":
    label:
      en: Volumes/dates to which tracing practice applies
      fr: Volumes/dates auxquels s'applique l'usage en matière de rappel de collection
    repeatable: false
  "5": {use: institution-or-copy}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "645 ##$at$5CaQMBN"
