# yaml-language-server: $schema=../metaschema.json
tag: "035"
label: {en: System control number, fr: Numéro de contrôle de système}
definition:
  en: >-
    The number that this record has in another system, such as a union catalogue or a former local one,
    after that system's code in parentheses. Loading programs match on it to avoid duplicates.
  fr: >-
    Numéro que porte la notice dans un autre système, comme un catalogue collectif ou un ancien système
    local, précédé du code de ce système entre parenthèses. Les programmes de chargement s'en servent pour
    éviter les doublons.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: System control number, fr: Numéro de contrôle de système}, repeatable: false}
  "z": {use: canceled-invalid-control-number}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [agency-before-number]
examples:
  - "035 ##$a(OCoLC)1402738516"
  - "035 ##$a(CaQMBN)0007215438$z(CaQMBN)0007198802"
