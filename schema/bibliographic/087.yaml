# yaml-language-server: $schema=../metaschema.json
tag: "087"
label: {en: Report number, fr: Numéro de rapport}
definition:
  en: Held a report number in CAN/MARC; use 088.
  fr: Contenait un numéro de rapport dans le CAN/MARC; on emploie la zone 088.
history:
  - {year: 1997, change: obsolete, successor: "088", scope: can-marc}
