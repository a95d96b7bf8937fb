# yaml-language-server: $schema=../metaschema.json
tag: "040"
label: {en: Record Source, fr: Record Source, machine_translated: true}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Originating agency, fr: Organisme de départ}, repeatable: true}
  "b": {use: language-code, repeatable: false}
  "c": {use: transcribing-agency}
  "d": {use: modifying-agency}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
