# yaml-language-server: $schema=../metaschema.json
tag: "684"
label: {en: Auxiliary instruction note, fr: Note d'instructions auxiliaires}
definition:
  en: >-
    Advice from the scheme's manual on a hard choice, or a pointer to it. Instructions printed in the
    schedule itself go in 683.
  fr: >-
    Conseil tiré du guide du système sur un choix difficile, ou renvoi à ce guide. Les instructions qui
    figurent dans les tables mêmes vont en 683.
repeatable: true
indicator1:
  label: {en: Type of note, fr: Type de note, machine_translated: true}
  codes:
    "0": {en: Source entry, fr: Entrée source, machine_translated: true}
    "1": {en: Textual note, fr: Note textuelle, machine_translated: true}
    "2": {en: Reference note, fr: Note de renvoi, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "i": {use: explanatory-text}
  "j": {use: caption}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "684 1#$81.1$iPrefer$a638.1$iwhen the work treats bees as livestock"
