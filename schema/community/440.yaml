# yaml-language-server: $schema=../metaschema.json
tag: "440"
label: {en: Series Title, fr: Series Title, machine_translated: true}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-characters-in-community-245}
subfields:
  "a": {use: title}
  "n": {use: number-of-part-section}
  "p": {use: name-of-part-section}
  "v":
    label: {en: Sequential designation, fr: Sequential designation, machine_translated: true}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
