# yaml-language-server: $schema=../metaschema.json
tag: "245"
label: {en: Title, fr: Titre}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: nonfiling-characters-in-community-245}
subfields:
  "a": {use: title}
  "b": {use: remainder-of-title}
  "c":
    label: {en: Remainder of field data, fr: Remainder of field data, machine_translated: true}
    repeatable: false
  "h": {use: medium}
  "n": {use: number-of-part-section-of-title}
  "p": {use: name-of-part-section-of-title}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
