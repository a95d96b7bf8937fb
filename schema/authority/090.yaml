# yaml-language-server: $schema=../metaschema.json
tag: "090"
label: {en: Local call number, fr: Cote locale, machine_translated: true}
definition:
  en: Held a library's own call number for a series, until the whole 09X block was left to local use.
  fr: Contenait la cote locale d'une collection, jusqu'à ce que tout le bloc 09X soit laissé à l'usage local.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "d": {use: volumes-of-call-number}
examples:
  - "090 ##$aFC2905$b.C34"
history:
  - {year: 1982, change: obsolete}
