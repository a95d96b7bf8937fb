# yaml-language-server: $schema=../metaschema.json
tag: "670"
label: {en: Source Data Found, fr: SOURCE DES DONNÉES}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Source citation, fr: Citation de la source}
    repeatable: false
    history:
      - year: 1997
        change: redefined
        was:
          label:
            en: Source consulted and information found
            fr: Source consulted and information found
            machine_translated: true
        scope: can-marc
  "b": {label: {en: Information found, fr: Information trouvée}, repeatable: false}
  "u":
    use: uniform-resource-identifier
    history:
      - {year: 2002, change: new}
  "w":
    use: bibliographic-record-control-number
    history:
      - {year: 2015, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
