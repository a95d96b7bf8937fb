# yaml-language-server: $schema=../metaschema.json
tag: "060"
label: {en: National Library of Medicine call number, fr: Cote de la National Library of Medicine (NLM)}
definition:
  en: >-
    A class number or call number in the National Library of Medicine's scheme for the health sciences,
    whichever library assigned it.
  fr: >-
    Indice ou cote selon la classification des sciences de la santé de la National Library of Medicine,
    quelle que soit la bibliothèque qui l'a attribué.
repeatable: true
indicator1:
  label:
    en: Existence in NLM collection
    fr: Présence dans la collection de la NLM
    machine_translated: true
  codes:
    "#": {use: no-information-provided}
    "0": {en: Item is in NLM, fr: L'ouvrage est conservé à la NLM}
    "1": {en: Item is not in NLM, fr: L'ouvrage n'est pas conservé à la NLM}
indicator2:
  use: source-of-nlm-number
  formerly:
    - label: {en: Series call number, fr: Cote de collection, machine_translated: true}
      codes:
        use: series-call-number
        "#":
          use: no-information-provided
          history:
            - {change: obsolete}
      history:
        - {change: obsolete, scope: serials}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6":
    use: linkage
    history:
      - {year: 2025, change: new, inferred: true}
  "8": {use: field-link}
examples:
  - "060 #4$aWA 675$b.D75 2024"
