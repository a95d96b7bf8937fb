# yaml-language-server: $schema=../metaschema.json
tag: "645"
label: {en: Series Tracing Practice, fr: Usage en matière de rappel de collection}
repeatable: true
indicator1: {use: undefined-in-authority-642}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series tracing practice, fr: Usage en matière de rappel de collection}
    repeatable: false
    codes:
      "n":
        en: Not traced as a series added entry
        fr: Not traced as a series added entry
        machine_translated: true
      "t": {en: Traced as a series added entry, fr: Traced as a series added entry, machine_translated: true}
  "d":
    label:
      en: Volumes/dates to which tracing practice applies
      fr: Volumes/dates auxquels s'applique l'usage en matière de rappel de collection
    repeatable: false
  "5": {use: institution-copy-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
