# yaml-language-server: $schema=../metaschema.json
tag: "040"
label: {en: Record Source, fr: Record Source, machine_translated: true}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: original-cataloging-agency}
  "b": {use: language-of-cataloging}
  "c": {use: transcribing-agency}
  "d": {use: modifying-agency}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
