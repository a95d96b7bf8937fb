# yaml-language-server: $schema=../metaschema.json
tag: "667"
label: {en: Nonpublic General Note, fr: NOTE GÉNÉRALE NON DESTINÉE AU PUBLIC}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Nonpublic general note, fr: Note générale non destiné au public}
    repeatable: false
    history:
      - year: 1991
        change: redefined
        was: {label: {en: Usage or scope note, fr: Usage or scope note, machine_translated: true}}
        scope: usmarc
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
