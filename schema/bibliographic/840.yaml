# yaml-language-server: $schema=../metaschema.json
tag: "840"
label: {en: Series added entry - Title, fr: Vedette secondaire de collection - Titre}
definition:
  en: Held a series entry under title; use 830.
  fr: Contenait une vedette de collection au titre; on emploie la zone 830.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-characters, codes: {without: ["#"]}}
subfields:
  "a": {use: title}
  "h": {use: medium}
  "v": {use: volume-sequential-designation}
examples:
  - "840 #0$aFreshwater guides ;$vno. 3."
history:
  - year: 1980
    change: obsolete
    successor: "830"
    repair:
      name: series-entry
      label: {en: Series added entry given its current tag, fr: Vedette secondaire de collection placée sous son étiquette actuelle}
      convert: {tag: "830"}
      examples:
        - {before: "840 #0$aPond papers ;$v4", after: "830 #0$aPond papers ;$v4"}
