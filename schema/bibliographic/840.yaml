# yaml-language-server: $schema=../metaschema.json
tag: "840"
label: {en: Series Added Entry - Title, fr: Vedette secondaire de collection - Titre}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-digit, codes: {without: ["#"]}}
subfields:
  "a": {use: title}
  "h": {use: medium}
  "v": {use: volume-sequential-designation}
history:
  - {year: 1980, change: obsolete}
