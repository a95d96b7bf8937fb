# yaml-language-server: $schema=../metaschema.json
family: X53
label: {en: Classification numbers, fr: Indices de classification, machine_translated: true}
definition:
  en: >-
    Fields that hold a classification number or span with its caption: as the number of the record, or as
    a tracing from an invalid or a valid number.
  fr: >-
    Zones qui contiennent un indice ou une tranche d'indices avec son libellé : comme indice de la notice,
    ou comme rappel d'un indice non valide ou valide.
fields:
  "153": {label: {en: Classification Number, fr: Indice de classification}, repeatable: false}
  "453": {label: {en: Invalid Number Tracing, fr: Rappel d'indice invalide}, repeatable: true}
  "553": {label: {en: Valid Number Tracing, fr: Rappel d'indice valide}, repeatable: true}
indicator1:
  - {use: undefined, only: ["153"]}
  - use: source-of-classification-number
    only: ["453", "553"]
    codes:
      without: ["4"]
      "0": {en: Schedule, fr: Schedule, machine_translated: true}
      "1": {en: Table, fr: Table, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    - only: ["153", "553"]
      label:
        en: Classification number--single number or beginning number of span
        fr: Indice de classification - Indice unique ou premier indice d’une séquence
      repeatable: true
    - only: ["453"]
      label:
        en: Classification number element--single number or beginning number of span
        fr: Indice de classification - Indice unique ou premier indice d’une séquence
      repeatable: true
  "c":
    - {use: classification-number-ending-number-of-span-in-classification-x53, only: ["153", "553"]}
    - only: ["453"]
      label:
        en: Classification number element--ending number of span
        fr: Dernier numéro de classification d'une série de numéros
      repeatable: true
  "e":
    only: ["153"]
    label:
      en: Classification number hierarchy--single number or beginning number of span
      fr: Classification number hierarchy--single number or beginning number of span
      machine_translated: true
    repeatable: true
  "f":
    only: ["153"]
    label:
      en: Classification number hierarchy--ending number of span
      fr: Classification number hierarchy--ending number of span
      machine_translated: true
    repeatable: true
  "h": {label: {en: Caption hierarchy, fr: Hiérarchie de titres}, repeatable: true}
  "i":
    only: ["453", "553"]
    label: {en: Reference instruction phrase, fr: Reference instruction phrase, machine_translated: true}
    repeatable: false
  "j": {label: {en: Caption, fr: Légende}, repeatable: false}
  "k": {use: summary-number-span-caption-hierarchy}
  "t": {only: ["453", "553"], label: {en: Topic, fr: Sujet}, repeatable: false}
  "w":
    - use: control-subfield-in-authority-x47
      only: ["453", "553"]
      positions:
        "0":
          codes:
            without: ["d", "f", "g", "h", "r", "t"]
            "a":
              en: Previous classification number
              fr: Previous classification number
              machine_translated: true
            "b": {en: New classification number, fr: New classification number, machine_translated: true}
            "j": {en: See reference, fr: Renvoi « voir »}
            "m":
              en: Standard subdivisions do-not-use reference
              fr: Standard subdivisions do-not-use reference
              machine_translated: true
        "1":
          label: {en: Hierarchical relationship, fr: Hierarchical relationship, machine_translated: true}
          codes:
            without: ["a", "b", "c", "d", "e", "f"]
            "g":
              en: Number representing broader topic
              fr: Number representing broader topic
              machine_translated: true
            "h":
              en: Number representing narrower topic
              fr: Number representing narrower topic
              machine_translated: true
        "2":
          label: {en: Reference display, fr: Reference display, machine_translated: true}
          codes:
            without: ["e", "o"]
            "a": {en: Reference not displayed, fr: Reference not displayed, machine_translated: true}
        "3":
          label: {en: History reference, fr: Renvoi historique}
          codes:
            without: ["b", "c", "d"]
            "a":
              en: History reference, field 685 used
              fr: History reference, field 685 used
              machine_translated: true
    - only: ["553"]
      positions:
        "0":
          codes:
            "k": {en: Class elsewhere reference, fr: Class elsewhere reference, machine_translated: true}
            "l": {en: See also reference, fr: See also reference, machine_translated: true}
  "y":
    - {use: table-sequence-number-for-internal-subarrangement-or-add-table-in-classification-x53}
    - {only: ["153"], history: [], formerly: []}
  "z":
    use: table-identification
    history:
      - {year: 2008, change: redefined, only: ["453", "553"]}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
