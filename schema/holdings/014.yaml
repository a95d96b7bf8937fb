# yaml-language-server: $schema=../metaschema.json
tag: "014"
label: {en: Linkage number, fr: Numéro de liaison, machine_translated: true}
definition:
  en: >-
    The number that a network or union catalogue uses for this holdings record or for its bibliographic
    record; the first indicator says which.
  fr: >-
    Numéro sous lequel un réseau ou un catalogue collectif connaît cette notice de fonds ou sa notice
    bibliographique; le premier indicateur précise laquelle.
repeatable: true
indicator1:
  label: {en: Type of linkage number, fr: Type de numéro de liaison, machine_translated: true}
  definition:
    en: >-
      Whether the number in $a or $z is that of the holdings record or of its bibliographic record. Each kind
      takes its own field.
    fr: >-
      Indique si le numéro en $a ou en $z est celui de la notice de fonds ou de sa notice bibliographique.
      Chaque genre de numéro a sa propre zone.
  codes:
    "0":
      label: {en: Holdings record number, fr: Numéro de la notice de fonds, machine_translated: true}
      definition:
        en: The number that the network's copy of this record has in 001.
        fr: Numéro que cette notice porte en 001 dans le réseau.
    "1":
      label: {en: Bibliographic record number, fr: Numéro de la notice bibliographique, machine_translated: true}
      definition:
        en: The number that the network's copy of this record has in 004.
        fr: Numéro que cette notice porte en 004 dans le réseau.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Linkage number, fr: Numéro de liaison, machine_translated: true}
    definition:
      en: The network's number, moved here from 001 or 004 when the receiving library puts its own there.
      fr: >-
        Numéro du réseau, reporté ici de la zone 001 ou 004 lorsque la bibliothèque qui reçoit la notice y met
        le sien.
    repeatable: false
  "b":
    label: {en: Source of number, fr: Source du numéro, machine_translated: true}
    definition:
      en: The network that gave the number, by its MARC organization code.
      fr: Réseau qui a attribué le numéro, désigné par son code d'organisme MARC.
    repeatable: false
  "z":
    label:
      en: Canceled or invalid linkage number
      fr: Numéro de liaison annulé ou invalide
      machine_translated: true
    definition:
      en: A number from the network that is wrong or has been withdrawn, one to a subfield.
      fr: Numéro du réseau qui est erroné ou a été retiré, à raison d'un par sous-zone.
    repeatable: true
  "6": {use: linkage}
conventions: [no-period-after-code, not-in-embedded-holdings]
examples:
  - fields: "014 1#$a41278356$bOCoLC"
    comment:
      en: The network's number for the bibliographic record.
      fr: Le numéro de la notice bibliographique dans le réseau.
  - fields: "014 0#$a287730164$bOCoLC"
    comment:
      en: The network's number for the holdings record itself.
      fr: Le numéro de la notice de fonds elle-même dans le réseau.
  - fields: "014 1#$a0000562314$bCaQMBN$z0000498871"
    comment:
      en: A Quebec catalogue's number, with the one that it replaced.
      fr: Le numéro d'un catalogue québécois, avec celui qu'il a remplacé.
    lang: fr
  - fields:
      - "014 0#$a5523108$bCaOONL"
      - "014 1#$a19044726$bCaOONL"
    comment:
      en: Two kinds of number from one source take two fields.
      fr: Deux genres de numéros d'une même source demandent deux zones.
