# yaml-language-server: $schema=../metaschema.json
tag: "501"
label: {en: With note, fr: Note « Avec »}
definition:
  en: >-
    Names the other works that share the same volume, disc or reel, each described in its own record. The
    note usually begins "With:".
  fr: >-
    Nomme les autres œuvres qui partagent le même volume, le même disque ou la même bobine, chacune ayant
    sa notice. La note commence d'ordinaire par « Avec : ».
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: With note, fr: Note « Avec »}, repeatable: false}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "501 ##$aWith: The marsh in spring / Pond Life Society."
