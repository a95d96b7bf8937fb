# yaml-language-server: $schema=../metaschema.json
tag: "004"
label:
  en: Control Number for Related Bibliographic Record
  fr: Control Number for Related Bibliographic Record
  machine_translated: true
definition:
  en: Ties these holdings to their title, by repeating the 001 of the bibliographic record.
  fr: Rattache le fonds à son titre, en reprenant la zone 001 de la notice bibliographique.
control: true
repeatable: false
examples:
  - "004 000273561"
