# yaml-language-server: $schema=../metaschema.json
tag: "265"
label: {en: Source for acquisition/subscription address, fr: Source d'acquisition/Adresse d'abonnement}
definition:
  en: Held the address for orders or subscriptions; use 037 $b.
  fr: Contenait l'adresse de commande ou d'abonnement; on emploie 037 $b.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Source for acquisition/subscription address, fr: Source d'acquisition/Adresse d'abonnement}
    repeatable: true
  "6": {use: linkage}
examples:
  - "265 ##$aPond Life Society, Box 40, Peterborough, Ont."
history:
  - {year: 1983, change: obsolete}
  - year: 1993
    change: obsolete
    successor: "037$b"
    scope: [books, computer-files, maps, music, visual-materials, serials]
    repair:
      use: acquisition
      convert: {tag: "037", subfields: {a: b}}
