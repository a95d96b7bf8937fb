# yaml-language-server: $schema=../metaschema.json
tag: "646"
label: {en: Series Classification Practice, fr: Usage en matière de classification de collection}
repeatable: true
indicator1: {use: undefined-in-authority-642}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Series classification practice, fr: Usage en matière de classification de collection}
    repeatable: false
    codes:
      "c":
        en: Volumes are classified as a collection
        fr: Volumes are classified as a collection
        machine_translated: true
      "m":
        en: Volumes are classified with main or other series
        fr: Volumes are classified with main or other series
        machine_translated: true
      "s":
        en: Volumes are classified separately
        fr: Volumes are classified separately
        machine_translated: true
  "d":
    label:
      en: Volumes/dates to which classification practice applies
      fr: Volumes/dates auxquels s'applique l'usage en matière de classification
    repeatable: false
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
