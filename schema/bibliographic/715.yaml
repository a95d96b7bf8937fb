# yaml-language-server: $schema=../metaschema.json
tag: "715"
label:
  en: Added entry - Corporate name (performing group)
  fr: Vedette secondaire - Nom de collectivité (groupe d'interprètes)
  machine_translated: true
definition:
  en: Held the name of a performing group on a recording; use 710.
  fr: Contenait le nom du groupe d'interprètes d'un enregistrement; on emploie la zone 710.
indicator1: {use: type-of-corporate-name}
indicator2: {use: type-of-performer-entry}
subfields:
  "a":
    label: {en: Corporate name or jurisdiction name, fr: Nom de collectivité ou nom de lieu}
    repeatable: false
  "b": {use: subordinate-unit}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, history: []}
  "h": {use: medium}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: part-or-meeting-number}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-of-work}
  "r": {use: key-for-music}
  "s": {use: version, repeatable: false}
  "t": {use: title-of-work}
  "u":
    label: {en: Nonprinting information, fr: Information non imprimée, machine_translated: true}
    repeatable: false
examples:
  - "715 21$aHart House String Quartet."
history:
  - {year: 1980, change: obsolete, successor: "710", scope: [usmarc, music]}
