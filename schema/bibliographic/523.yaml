# yaml-language-server: $schema=../metaschema.json
tag: "523"
label: {en: Time period of content note, fr: Note sur la période couverte par le contenu}
definition:
  en: Held the period covered by a data file and when the data were gathered; use 500, 513 or 518.
  fr: >-
    Contenait la période couverte par un fichier de données et les dates de collecte; on emploie la zone
    500, 513 ou 518.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Time period of content note, fr: Note sur la période couverte par le contenu}
    repeatable: false
  "b":
    label:
      en: Dates of data collection note
      fr: Note sur les dates de collecte des données
      machine_translated: true
    repeatable: false
  "6": {use: linkage}
examples:
  - "523 ##$a1971-1981$bCollected in 1982."
history:
  - {year: 1993, change: obsolete, successor: ["500", "513", "518"], scope: computer-files}
