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
  "a":
    label: {en: Place of birth, fr: Lieu de naissance}
    definition:
      en: The town, region or country where the person was born. The date goes in 046.
      fr: Ville, région ou pays où la personne est née. La date va en 046.
    repeatable: false
  "b":
    label: {en: Place of death, fr: Lieu de décès}
    definition:
      en: The town, region or country where the person died. The date goes in 046.
      fr: Ville, région ou pays où la personne est morte. La date va en 046.
    repeatable: false
  "c":
    definition:
      en: A country with which the person, family, body or work is identified. Its dates go in $s and $t.
      fr: >-
        Pays auquel on identifie la personne, la famille, la collectivité ou l'œuvre. Les dates
        correspondantes vont en $s et $t.
  "e":
    label:
      en: Place of residence/headquarters
      fr: Lieu de résidence ou du siège social
      machine_translated: true
    definition:
      en: >-
        Where a person lives or has lived, or where a body has its seat or operates; also where a conference
        met. Places with different dates go in separate fields.
      fr: >-
        Lieu où une personne vit ou a vécu, où une collectivité a son siège ou exerce ses activités, ou
        encore où un congrès s'est tenu. Des lieux aux dates différentes vont dans des zones distinctes.
    repeatable: true
  "f":
    definition:
      en: A place tied to the entity in a way that no other subfield covers. $i can say how.
      fr: >-
        Lieu lié à l'entité d'une façon qu'aucune autre sous-zone ne prévoit. La sous-zone $i peut préciser
        ce lien.
examples:
  - "370 ##$aSteventon (Hampshire, England)$bWinchester (England)$cGreat Britain$2naf"
  - "370 ##$aMontréal (Québec)$bMontréal (Québec)$cCanada$2lacnaf"
history:
  - {year: 2009, change: new}
