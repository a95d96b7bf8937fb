# yaml-language-server: $schema=../metaschema.json
tag: "357"
label:
  en: Originator dissemination control
  fr: Contrôle de la diffusion par l'émetteur
  machine_translated: true
definition:
  en: >-
    Shows that whoever produced the document decides who may receive it, and lists those who may. It is
    separate from any security marking in 355.
  fr: >-
    Indique que le producteur du document décide qui peut le recevoir, et nomme les destinataires
    autorisés. Elle est indépendante de la cote de sécurité de la zone 355.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Originator control term, fr: Terme de contrôle par l'émetteur}
    definition:
      en: The marking, such as ORCON, by which the originator shows that it decides who receives the material.
      fr: Mention, comme ORCON, par laquelle l'émetteur signale qu'il décide qui reçoit les documents.
    repeatable: false
  "b": {use: originating-agency}
  "c":
    label: {en: Authorized recipients of material, fr: Destinataires habilités des documents}
    definition:
      en: Those whom the originator allows to receive it, by name or abbreviation.
      fr: Ceux à qui l'émetteur permet de recevoir les documents, désignés par leur nom ou leur sigle.
    repeatable: true
  "g":
    label: {en: Other restrictions, fr: Autres restrictions}
    definition:
      en: Any further condition that the originator sets on its use.
      fr: Toute autre condition que l'émetteur met à l'utilisation.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "357 ##$aORCON$bHarbour Safety Office$cPort inspectors$gNot to be copied"
