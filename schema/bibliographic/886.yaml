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
  definition:
    en: Which part of the foreign record is kept here. It decides what $a and $b hold.
    fr: Partie de la notice étrangère qui est conservée ici. Elle détermine le contenu de $a et de $b.
  codes:
    "0":
      label: {en: Leader, fr: Guide}
      definition:
        en: $b holds the 24 characters of the leader, and there is no $a.
        fr: La sous-zone $b contient les 24 caractères du guide, et il n'y a pas de $a.
    "1":
      label: {en: Variable control fields (002-009), fr: Zones de contrôle variables (002-009)}
      definition:
        en: $a holds the tag, and $b the whole of the field.
        fr: La sous-zone $a contient l'étiquette, et $b, toute la zone.
    "2":
      label: {en: Variable data fields (010-999), fr: Zones de données variables (010-999)}
      definition:
        en: $a holds the tag and $b the indicators; the original subfields follow with their own codes.
        fr: >-
          La sous-zone $a contient l'étiquette, et $b, les indicateurs; les sous-zones d'origine suivent avec
          leurs propres codes.
  history:
    - {year: 1997, change: redefined, was: {label: {en: Undefined, fr: Non défini}}, scope: can-marc}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Tag of the foreign MARC field
      fr: Étiquette de la zone du MARC étranger
      machine_translated: true
    definition:
      en: >-
        The three-character tag in the original record, placed between $2 and $b; a leader has none. A later
        $a belongs to the original field.
      fr: >-
        Étiquette de trois caractères dans la notice d'origine, placée entre $2 et $b; un guide n'en a pas.
        Une sous-zone $a placée plus loin appartient à la zone d'origine.
    repeatable: true
  "a-z": {use: foreign-marc-subfield}
  "b":
    label:
      en: Content of the foreign MARC field
      fr: Contenu de la zone du MARC étranger
      machine_translated: true
    definition:
      en: >-
        The leader or control field in full or, for a data field, its indicators followed by its subfields. A
        later $b belongs to the original field.
      fr: >-
        Guide ou zone de contrôle en entier ou, pour une zone de données, ses indicateurs suivis de ses
        sous-zones. Une sous-zone $b placée plus loin appartient à la zone d'origine.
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
  "2":
    label: {en: Source of data, fr: Source des données}
    definition:
      en: >-
        The code of the foreign format, such as unimarc. It must open the field; a later $2 belongs to the
        original field.
      fr: >-
        Code du format étranger, comme unimarc. Il doit ouvrir la zone; une sous-zone $2 placée plus loin
        appartient à la zone d'origine.
    repeatable: true
rules:
  - {when: {indicator1: "0"}, forbid: ["a"]}
  - require: "2"
    severity: notice
    note:
      en: Name the foreign format in $2, at the start of the field.
      fr: Nommez le format étranger en $2, au début de la zone.
examples:
  - "886 1#$2unimarc$a003$bhttps://example.org/notices/4417"
