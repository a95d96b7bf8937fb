# yaml-language-server: $schema=../metaschema.json
tag: "535"
label: {en: Location of originals/duplicates note, fr: "Note sur la localisation des originaux, des doubles"}
definition:
  en: >-
    Says which other institution keeps the originals of what is described, or copies of it. For different
    but related material, use 544.
  fr: >-
    Indique quel autre établissement conserve les originaux des documents décrits, ou des copies de
    ceux-ci. Pour des documents distincts mais apparentés, on emploie la zone 544.
repeatable: true
indicator1:
  label: {en: Custodial role, fr: Rôle de conservation, machine_translated: true}
  definition:
    en: Whether the repository named here keeps the originals or copies of them.
    fr: Indique si le dépôt nommé ici conserve les originaux ou des copies.
  codes:
    "0":
      label: {en: Repository, fr: Dépôt d'archives, machine_translated: true}
      history:
        - {year: 1984, change: obsolete, scope: archives}
    "1": {en: Holder of originals, fr: Détenteur des originaux}
    "2": {en: Holder of duplicates, fr: Détenteur des doubles}
    "3":
      label: {en: Holder of oral tapes, fr: Détenteur des enregistrements oraux, machine_translated: true}
      history:
        - {year: 1984, change: obsolete, scope: archives}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Custodian, fr: Conservateur}
    definition:
      en: The name of the repository that keeps the originals or copies.
      fr: Nom du dépôt qui conserve les originaux ou les copies.
    repeatable: false
  "b":
    label: {en: Postal address, fr: Adresse postale}
    definition:
      en: >-
        The street or box, town and postal code of the repository named in $a. The country goes in $c, and a
        telephone number in $d.
      fr: >-
        Rue ou case postale, localité et code postal du dépôt nommé en $a. Le pays va en $c, et le numéro de
        téléphone, en $d.
    repeatable: true
  "c":
    label: {en: Country, fr: Pays}
    definition:
      en: The name of the repository's country; its code goes in $g.
      fr: Nom du pays du dépôt; son code va en $g.
    repeatable: true
  "d":
    label: {en: Telecommunications address, fr: Adresse par télécommunications}
    definition:
      en: A telephone number or similar means of reaching the repository.
      fr: Numéro de téléphone ou moyen semblable de joindre le dépôt.
    repeatable: true
  "g":
    use: repository-location-code
    definition:
      en: The MARC country code, of two or three letters, for where the repository is.
      fr: Code de pays MARC, de deux ou trois lettres, du lieu où se trouve le dépôt.
    codelist: countries
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "535 1#$3Field notebooks$aLakeside County Archives;$bBox 18, Peterborough, Ontario;$cCanada"
