# yaml-language-server: $schema=../metaschema.json
tag: "350"
label: {en: Price, fr: Prix}
definition:
  en: Held the price; use $c of 020, 024 or 037, or field 365.
  fr: Contenait le prix; on emploie la sous-zone $c des zones 020, 024 ou 037, ou la zone 365.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Price, fr: Prix}, repeatable: true}
  "b": {use: form-of-issue, repeatable: true}
  "6": {use: linkage}
examples:
  - "350 ##$a{dollar}14.00 a year"
history:
  - {year: 1983, change: obsolete, scope: [books, archives, music, visual-materials]}
  - year: 1993
    change: obsolete
    successor: ["037", "020$c"]
    scope: [computer-files, serials]
    repair:
      use: acquisition
      # Anything but a price is a slip for another tag.
      when: {subfield: {a: {pattern: ".*([$£€¥]|[0-9][.,][0-9]{2}|[Ff]ree|[Gg]ratuit).*"}}}
      convert: {tag: "037", subfields: {a: c, b: f}}
