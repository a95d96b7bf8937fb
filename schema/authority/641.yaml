# yaml-language-server: $schema=../metaschema.json
tag: "641"
label: {en: Series Numbering Peculiarities, fr: Particularités de numérotation de collection}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: numbering-peculiarities-note}
  "z": {use: source-of-information, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
