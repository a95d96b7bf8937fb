# yaml-language-server: $schema=../metaschema.json
tag: "640"
label:
  en: Series Dates of Publication and/or Sequential Designation
  fr: Dates de publication et/ou indication séquentielle de collection
repeatable: true
indicator1:
  label: {en: Note format style, fr: Note format style, machine_translated: true}
  codes:
    "0": {en: Formatted style, fr: Forme structurée}
    "1": {en: Unformatted style, fr: Unformatted style, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: dates-of-publication-and-or-sequential-designation}
  "z": {use: source-of-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
