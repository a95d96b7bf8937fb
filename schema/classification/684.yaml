# yaml-language-server: $schema=../metaschema.json
tag: "684"
label: {en: Auxiliary Instruction Note, fr: Note d'instructions auxiliaires}
repeatable: true
indicator1:
  label: {en: Type of note, fr: Type of note, machine_translated: true}
  codes:
    "0": {en: Source entry, fr: Source entry, machine_translated: true}
    "1": {en: Textual note, fr: Textual note, machine_translated: true}
    "2": {en: Reference note, fr: Reference note, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number-single-number-or-beginning-number-of-span}
  "c": {use: classification-number-ending-number-of-span}
  "i": {use: explanatory-text}
  "j": {label: {en: Caption, fr: Légende}, repeatable: false}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table}
  "z": {use: table-identification}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number-in-bibliographic-363}
