# yaml-language-server: $schema=../metaschema.json
tag: "680"
label: {en: Public General Note, fr: Note générale destinée au public}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Heading or subdivision term, fr: Terme de vedette ou de subdivision}
    repeatable: true
    history:
      - year: 1991
        change: redefined
        was:
          label:
            en: Subject heading or subdivision term
            fr: Subject heading or subdivision term
            machine_translated: true
        scope: usmarc
  "i": {use: explanatory-text}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
