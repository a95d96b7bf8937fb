# yaml-language-server: $schema=../metaschema.json
tag: "362"
label:
  en: Dates of Publication and/or Sequential Designation
  fr: Dates de publication ou désignation séquentielle
repeatable: true
indicator1:
  label: {en: Format of date, fr: Format of date, machine_translated: true}
  codes:
    "0": {en: Formatted style, fr: Forme structurée}
    "1": {en: Unformatted note, fr: Note non structurée}
indicator2: {use: undefined}
subfields:
  "a": {use: dates-and-numbering}
  "z": {use: source-of-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
