# yaml-language-server: $schema=../metaschema.json
tag: "543"
label: {en: Solicitation information note, fr: Note de renseignements sollicités}
definition:
  en: Recorded efforts to obtain a manuscript collection; use 583.
  fr: Consignait les démarches faites pour obtenir un fonds de manuscrits; on emploie la zone 583.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Solicitation information note, fr: Note de renseignements sollicités}, repeatable: false}
  "6": {use: linkage}
examples:
  - "543 ##$aPapers requested from the Society in May 1974."
history:
  - {year: 1983, change: obsolete, successor: "583", scope: [usmarc, archives]}
