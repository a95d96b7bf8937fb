# yaml-language-server: $schema=../metaschema.json
tag: "246"
label: {en: Varying Form of Title, fr: Variante du titre}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: type-of-title}
subfields:
  "a": {use: title-proper-short-title}
  "b": {use: remainder-of-title}
  "f": {use: date-or-sequential-designation}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "n": {use: number-of-part-section-of-title}
  "p": {use: name-of-part-section-of-title}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
