# yaml-language-server: $schema=../metaschema.json
tag: "022"
label:
  en: International Standard Serial Number
  fr: Numéro international normalisé des publications en série
repeatable: true
indicator1: {use: level-of-international-interest}
indicator2: {use: undefined}
subfields:
  "a": {use: international-standard-serial-number}
  "l": {use: issn-l}
  "m": {use: canceled-issn-l}
  "y": {use: incorrect-issn}
  "z": {use: canceled-issn}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
