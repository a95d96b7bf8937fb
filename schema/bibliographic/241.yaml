# yaml-language-server: $schema=../metaschema.json
tag: "241"
label: {en: Romanized title, fr: Titre en caractères latins}
definition:
  en: Held the title in Latin letters when the card had it in another script; 245 paired with 880 now does this.
  fr: >-
    Contenait le titre en caractères latins lorsque la fiche le donnait dans une autre écriture; la zone
    245 jumelée à une 880 joue maintenant ce rôle.
repeatable: false
indicator1: {use: title-added-entry}
indicator2: {use: nonfiling-characters, codes: {without: ["#"]}}
subfields:
  "a": {label: {en: Romanized title, fr: Titre en caractères latins}, repeatable: false}
  "h": {use: medium}
examples:
  - "241 10$aZapiski okhotnika"
history:
  - {year: 1982, change: obsolete, successor: "245 + 880", scope: [books, archives, computer-files, maps, music, visual-materials]}
