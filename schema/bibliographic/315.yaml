# yaml-language-server: $schema=../metaschema.json
tag: "315"
label: {en: Frequency, fr: Périodicité}
definition:
  en: Held the frequency of a computer file or map series; use 310 and 321.
  fr: Contenait la périodicité d'un fichier d'ordinateur ou d'une série de cartes; on emploie les zones 310 et 321.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Frequency, fr: Périodicité}, repeatable: true}
  "b":
    label: {en: Dates of frequency, fr: Dates de la périodicité, machine_translated: true}
    repeatable: true
  "6": {use: linkage}
examples:
  - "315 ##$aUpdated monthly$b1984-1989"
history:
  - {year: 1993, change: obsolete, successor: ["310", "321"], scope: [computer-files, maps]}
