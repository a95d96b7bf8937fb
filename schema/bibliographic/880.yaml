# yaml-language-server: $schema=../metaschema.json
tag: "880"
label: {en: Alternate Graphic Representation, fr: Graphie alternative}
repeatable: true
stands_for: {subfield: "6", unpaired: "00"}
indicator1: {use: as-in-associated-field}
indicator2: {use: as-in-associated-field}
subfields:
  "a-z": {use: same-as-associated-field}
  "0-5": {use: same-as-associated-field}
  "6": {use: linkage, required: true}
  "7-9": {use: same-as-associated-field}
