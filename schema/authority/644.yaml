# yaml-language-server: $schema=../metaschema.json
tag: "644"
label: {en: Series Analysis Practice, fr: Usage en matière d'analyse de collection}
repeatable: true
indicator1: {use: undefined-in-authority-642}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series analysis practice, fr: Usage en matière d'analyse de collection}
    repeatable: false
    codes:
      "f": {en: Analyzed in full, fr: Analyzed in full, machine_translated: true}
      "n": {en: Not analyzed, fr: Not analyzed, machine_translated: true}
      "p": {en: Analyzed in part, fr: Analyzed in part, machine_translated: true}
  "b":
    label: {en: Exceptions to analysis practice, fr: Exceptions à l'usage en matière d'analyse de collection}
    repeatable: false
  "d":
    label:
      en: Volumes/dates to which analysis practice applies
      fr: Volumes/dates auxquels s'applique l'usage en matière d'analyse de collection
    repeatable: false
  "5": {use: institution-copy-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
