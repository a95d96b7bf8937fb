# yaml-language-server: $schema=../metaschema.json
tag: "851"
label: {en: Location, fr: Emplacement}
definition:
  en: Said where archival or visual material was kept; use 852.
  fr: Indiquait où étaient conservés des documents d'archives ou visuels; on emploie la zone 852.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Name (custodian or owner), fr: Nom (du dépositaire ou du propriétaire)}
    repeatable: false
  "b": {label: {en: Institutional division, fr: Division institutionnelle}, repeatable: false}
  "c": {label: {en: Street address, fr: Adresse municipale, machine_translated: true}, repeatable: false}
  "d": {use: country}
  "e": {label: {en: Location of units, fr: Emplacement des unités}, repeatable: false}
  "f":
    use: item-number
    definition:
      en: The number by which the custodian knew the item.
      fr: Numéro sous lequel le dépositaire désignait le document.
  "g": {use: repository-location-code}
  "3": {use: materials-specified}
  "6": {use: linkage}
examples:
  - "851 ##$aLakeside County Archives;$bManuscript Room;$dCanada."
history:
  - {year: 1993, change: obsolete, successor: "852", scope: [archives, maps, visual-materials]}
