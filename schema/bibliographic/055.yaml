# yaml-language-server: $schema=../metaschema.json
tag: "055"
label: {en: Classification Numbers Assigned in Canada, fr: Indices de classification attribués au Canada}
repeatable: true
indicator1:
  label: {en: Existence in LAC collection, fr: Existence in LAC collection, machine_translated: true}
  codes:
    "#": {en: Information not provided, fr: Aucune indication fournie}
    "0": {en: Work held by LAC, fr: L'ouvrage est conservé à BAC}
    "1": {en: Work not held by LAC, fr: L'ouvrage n'est pas conservé à BAC}
indicator2:
  label:
    en: Type, completeness, source of call/class number
    fr: Type, completeness, source of call/class number
    machine_translated: true
  codes:
    "0":
      label:
        en: LCC (or LCC-compatible) call number assigned by LAC
        fr: LCC (or LCC-compatible) call number assigned by LAC
        machine_translated: true
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: LC-based call number assigned by LAC
              fr: LC-based call number assigned by LAC
              machine_translated: true
          inferred: true
    "1":
      label:
        en: Complete LCC (or LCC-compatible) class number assigned by LAC
        fr: Complete LCC (or LCC-compatible) class number assigned by LAC
        machine_translated: true
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Complete LC class number assigned by LAC
              fr: Complete LC class number assigned by LAC
              machine_translated: true
          inferred: true
    "2":
      label:
        en: Incomplete LCC (or LCC-compatible) class number assigned by LAC
        fr: Incomplete LCC (or LCC-compatible) class number assigned by LAC
        machine_translated: true
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Incomplete LC class number assigned by LAC
              fr: Incomplete LC class number assigned by LAC
              machine_translated: true
          inferred: true
    "3":
      label:
        en: LCC (or LCC-compatible) call number assigned by a Canadian organization other than LAC
        fr: LCC (or LCC-compatible) call number assigned by a Canadian organization other than LAC
        machine_translated: true
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: LC-based call number assigned by the contributing library
              fr: LC-based call number assigned by the contributing library
              machine_translated: true
          inferred: true
    "4":
      label:
        en: Complete LCC (or LCC-compatible) class number assigned by a Canadian organization other than LAC
        fr: Complete LCC (or LCC-compatible) class number assigned by a Canadian organization other than LAC
        machine_translated: true
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Complete LC class number assigned by the contributing library
              fr: Complete LC class number assigned by the contributing library
              machine_translated: true
          inferred: true
    "5":
      label:
        en: Incomplete LCC (or LCC-compatible) class number assigned by a Canadian organization other than LAC
        fr: Incomplete LCC (or LCC-compatible) class number assigned by a Canadian organization other than LAC
        machine_translated: true
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Incomplete LC class number assigned by the contributing library
              fr: Incomplete LC class number assigned by the contributing library
              machine_translated: true
          inferred: true
    "6":
      en: Other call number assigned by LAC
      fr: Other call number assigned by LAC
      machine_translated: true
    "7":
      en: Other class number assigned by LAC
      fr: Other class number assigned by LAC
      machine_translated: true
    "8":
      label:
        en: Other call number assigned by a Canadian organization other than LAC
        fr: Other call number assigned by a Canadian organization other than LAC
        machine_translated: true
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Other call number assigned by the contributing library
              fr: Other call number assigned by the contributing library
              machine_translated: true
          inferred: true
    "9":
      label:
        en: Other class number assigned by a Canadian organization other than LAC
        fr: Other class number assigned by a Canadian organization other than LAC
        machine_translated: true
      history:
        - year: 2024
          change: renamed
          was:
            label:
              en: Other class number assigned by the contributing library
              fr: Other class number assigned by the contributing library
              machine_translated: true
          inferred: true
  history:
    - {year: 2024, change: renamed, inferred: true}
subfields:
  "a": {use: classification-number, repeatable: false}
  "b": {use: item-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    label: {en: Source of call/class number, fr: Source de la cote/de l'indice de classification}
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
