# yaml-language-server: $schema=../metaschema.json
tag: "265"
label: {en: Source for Acquisition/Subscription Address, fr: Source d'acquisition/Adresse d'abonnement}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Source for acquisition/subscription address, fr: Source d'acquisition/Adresse d'abonnement}
    repeatable: true
  "6": {use: linkage}
history:
  - {year: 1983, change: obsolete}
  - {year: 1993, change: obsolete, scope: [books, computer-files, maps, music, visual-materials, serials]}
