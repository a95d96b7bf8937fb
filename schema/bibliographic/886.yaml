# yaml-language-server: $schema=../metaschema.json
tag: "886"
label: {en: Foreign MARC information field, fr: Zone de données du MARC étranger}
definition:
  en: >-
    Keeps a field from another MARC format, such as UNIMARC, that found no place in MARC 21 on conversion.
    Its tag goes in $a, and its indicators and subfields follow $b unchanged.
  fr: >-
    Conserve une zone d'un autre format MARC, comme l'UNIMARC, qui n'a pas trouvé place dans MARC 21 à la
    conversion. Son étiquette va en $a; ses indicateurs et ses sous-zones suivent $b sans changement.
repeatable: true
indicator1:
  label: {en: Type of field, fr: Type de zone, machine_translated: true}
  codes:
    "0": {en: Leader, fr: Guide}
    "1": {en: Variable control fields (002-009), fr: Zones de contrôle variables (002-009)}
    "2": {en: Variable data fields (010-999), fr: Zones de données variables (010-999)}
  history:
    - {year: 1997, change: redefined, was: {label: {en: Undefined, fr: Non défini}}, scope: can-marc}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Tag of the foreign MARC field
      fr: Étiquette de la zone du MARC étranger
      machine_translated: true
    repeatable: true
  "a-z": {use: foreign-marc-subfield}
  "b":
    label:
      en: Content of the foreign MARC field
      fr: Contenu de la zone du MARC étranger
      machine_translated: true
    repeatable: true
    history:
      - year: 1997
        change: redefined
        was:
          label:
            en: Content of the foreign MARC leader
            fr: Contenu du guide du MARC étranger
            machine_translated: true
        scope: can-marc
  "c":
    use: foreign-marc-subfield
    formerly:
      - label:
          en: Content of the foreign MARC control fields 002-009
          fr: Contenu des zones de contrôle 002-009 du MARC étranger
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
  "d":
    use: foreign-marc-subfield
    formerly:
      - label:
          en: Content designators and data elements of the foreign MARC variable fields 010-999
          fr: Désignateurs de contenu et éléments de données des zones variables 010-999 du MARC étranger
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
  "0-9": {use: foreign-marc-subfield}
  "2": {label: {en: Source of data, fr: Source des données}, repeatable: true}
rules:
  - {when: {indicator1: "0"}, forbid: ["a"]}
examples:
  - "886 1#$2unimarc$a003$bhttps://example.org/notices/4417"
