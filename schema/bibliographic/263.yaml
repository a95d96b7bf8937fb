# yaml-language-server: $schema=../metaschema.json
tag: "263"
label: {en: Projected Publication Date, fr: Date de publication anticipée}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Projected publication date, fr: Date de publication anticipée}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
