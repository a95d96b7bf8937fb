# yaml-language-server: $schema=../metaschema.json
tag: "501"
label: {en: With Note, fr: NOTE « Avec »}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: With note, fr: NOTE « Avec »}, repeatable: false}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
