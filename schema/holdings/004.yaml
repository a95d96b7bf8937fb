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
conventions:
  - label: {en: Embedded holdings, fr: Fonds intégrés, machine_translated: true}
    definition:
      en: The field is left out when holdings are embedded in the bibliographic record.
      fr: La zone est omise quand le fonds est intégré à la notice bibliographique.
examples:
  - fields: "004 000273561"
    comment:
      en: The 001 of the bibliographic record for the title held.
      fr: La zone 001 de la notice bibliographique du titre détenu.
  - fields: ["004 000273561", "001 000981442"]
    comment:
      en: The holdings record has its own number in 001.
      fr: La notice de fonds a son propre numéro en 001.
  - fields: ["004 0006418273", "852 ##$aCaQMBN$bRéserve"]
    comment:
      en: With a location, this is enough for a level 1 statement.
      fr: Avec une localisation, cela suffit à un état de niveau 1.
    lang: fr
  - fields: ["004 a2954107", "014 1#$a0006418273$bCaQMBN"]
    comment:
      en: After loading, 004 has the local number, and 014 keeps the sender's.
      fr: Après le chargement, la zone 004 porte le numéro local, et la zone 014 garde celui de l'expéditeur.
    lang: fr
