# yaml-language-server: $schema=../metaschema.json
tag: "686"
label: {en: Relationship to Source Note, fr: Relationship to Source Note, machine_translated: true}
repeatable: true
indicator1: {use: type-of-relationship}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Number in edition described in field 084--single number or beginning number of span
      fr: Number in edition described in field 084--single number or beginning number of span
      machine_translated: true
    repeatable: true
  "b":
    label:
      en: Number in primary source edition--single number or beginning number of span
      fr: Number in primary source edition--single number or beginning number of span
      machine_translated: true
    repeatable: true
  "c":
    label: {en: Ending number of span, fr: Ending number of span, machine_translated: true}
    repeatable: true
  "i": {use: explanatory-text}
  "o":
    label:
      en: Number where instructions are found--single number or beginning number of span
      fr: Indice où se trouvent les instructions - indice unique ou premier élément de la série d’indices
    repeatable: true
  "t": {use: topic, history: []}
  "y": {use: table-sequence-number-for-internal-subarrangement-or-add-table, formerly: []}
  "z": {use: table-identification}
  "2": {use: edition-identifier, repeatable: true}
  "5": {use: institution-to-which-field-applies}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number-in-bibliographic-363}
