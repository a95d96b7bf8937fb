# yaml-language-server: $schema=../metaschema.json
tag: "004"
label:
  en: Control number for related bibliographic record
  fr: Numéro de contrôle de la notice bibliographique associée
  machine_translated: true
definition:
  en: Ties these holdings to their title, by repeating the 001 of the bibliographic record.
  fr: Rattache le fonds à son titre, en reprenant la zone 001 de la notice bibliographique.
control: true
repeatable: false
examples:
  - "004 000273561"
