# yaml-language-server: $schema=../metaschema.json
tag: "886"
label: {en: Foreign MARC Information Field, fr: Zone de données du MARC étranger}
repeatable: true
indicator1:
  label: {en: Type of field, fr: Type of field, machine_translated: true}
  codes:
    "0": {en: Leader, fr: Guide}
    "1": {en: Variable control fields (002-009), fr: Zones de contrôle variables (002-009)}
    "2": {en: Variable data fields (010-999), fr: Zones de données variables (010-999)}
  history:
    - {year: 1997, change: redefined, was: {label: {en: Undefined, fr: Non défini}}, scope: can-marc}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Tag of the foreign MARC field, fr: Tag of the foreign MARC field, machine_translated: true}
    repeatable: true
  "a-z": {use: foreign-marc-subfield}
  "b":
    label:
      en: Content of the foreign MARC field
      fr: Content of the foreign MARC field
      machine_translated: true
    repeatable: true
    history:
      - year: 1997
        change: redefined
        was:
          label:
            en: Content of the foreign MARC Leader
            fr: Content of the foreign MARC Leader
            machine_translated: true
        scope: can-marc
  "c":
    use: foreign-marc-subfield
    formerly:
      - label:
          en: Content of the foreign MARC control fields 002-009
          fr: Content of the foreign MARC control fields 002-009
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
  "d":
    use: foreign-marc-subfield
    formerly:
      - label:
          en: Content designators and data elements of the foreign MARC variable fields 010-999
          fr: Content designators and data elements of the foreign MARC variable fields 010-999
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
  "0-9": {use: foreign-marc-subfield}
  "2": {label: {en: Source of data, fr: Source des données}, repeatable: true}
