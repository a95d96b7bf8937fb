# yaml-language-server: $schema=../metaschema.json
tag: "353"
label: {en: Complex see also reference, fr: Renvoi complexe « voir aussi »}
definition:
  en: >-
    A sentence that points to other numbers worth considering for related topics, where a reference
    generated from 553 would not say enough.
  fr: >-
    Phrase qui signale d'autres indices à envisager pour des sujets voisins, là où un renvoi produit à
    partir de la zone 553 n'en dirait pas assez.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: referred-span-start}
  "c": {use: referred-span-end}
  "i": {use: text-around-numbers}
  "y": {use: table-sequence-number-in-references}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - hyphen-in-spans
  - marks-of-invalid-numbers
  - dewey-table-prefix
  - wording-of-complex-references
  - lcc-complex-references
examples:
  - "353 ##$iCf.$aQL568.A6,$iHoneybee (Zoology)"
