# yaml-language-server: $schema=../metaschema.json
tag: "038"
label: {en: Record Content Licensor, fr: Concédant de licence liée au contenu de la notice}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Record content licensor, fr: Concédant de licence liée au contenu de la notice}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2002, change: new}
