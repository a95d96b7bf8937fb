# yaml-language-server: $schema=../metaschema.json
tag: "370"
use: bibliographic/370
definition:
  en: >-
    Places tied to the entity: where a person was born, lived and died, where a body has its seat, where a
    work originated. A street address goes in 371.
  fr: >-
    Lieux liés à l'entité : ceux où une personne est née, a vécu et est morte, le siège d'une
    collectivité, le lieu d'origine d'une œuvre. Une adresse postale va en 371.
subfields:
  "a": {label: {en: Place of birth, fr: Lieu de naissance}, repeatable: false}
  "b": {label: {en: Place of death, fr: Lieu de décès}, repeatable: false}
  "e":
    label:
      en: Place of residence/headquarters
      fr: Lieu de résidence ou du siège social
      machine_translated: true
    repeatable: true
examples:
  - "370 ##$aSteventon (Hampshire, England)$bWinchester (England)$cGreat Britain$2naf"
  - "370 ##$aMontréal (Québec)$bMontréal (Québec)$cCanada$2lacnaf"
history:
  - {year: 2009, change: new}
