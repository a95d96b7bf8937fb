# yaml-language-server: $schema=../metaschema.json
tag: "675"
label: {en: Source Data Not Found, fr: Source des données non trouvée}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Source citation, fr: Citation de la source}, repeatable: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
