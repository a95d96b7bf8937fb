# yaml-language-server: $schema=../metaschema.json
tag: "032"
label: {en: Postal Registration Number, fr: Numéro d'enregistrement postal}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Postal registration number, fr: Numéro d'enregistrement postal}, repeatable: false}
  "b": {use: source-agency-assigning-number}
  "6": {use: linkage}
  "8": {use: field-link}
