# yaml-language-server: $schema=../metaschema.json
tag: "359"
label: {en: Rental price, fr: Coût de location}
definition:
  en: Held the rental price of a film; use 020 $c or 037 $c.
  fr: Contenait le prix de location d'un film; on emploie 020 $c ou 037 $c.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Rental price, fr: Coût de location}, repeatable: false}
examples:
  - "359 ##$a{dollar}25.00 a day"
history:
  - {year: 1983, change: obsolete, successor: ["020$c", "037$c"], scope: visual-materials}
