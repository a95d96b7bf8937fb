# yaml-language-server: $schema=../metaschema.json
tag: "086"
label: {en: Government document classification number, fr: Indice de classification du document officiel}
definition:
  en: >-
    The number of an official publication in a government's own scheme, such as SuDocs or the Government
    of Canada catalogue numbers. Such schemes arrange by issuing body rather than by subject.
  fr: >-
    Indice d'une publication officielle dans le système propre à un gouvernement, comme SuDocs ou les
    numéros de catalogue du gouvernement du Canada. Ces systèmes classent par organisme plutôt que par
    sujet.
repeatable: true
indicator1:
  use: number-source
  formerly:
    - label: {en: Government jurisdiction, fr: Autorité gouvernementale, machine_translated: true}
      codes:
        "#": {en: Undefined, fr: Non défini}
      history:
        - {change: obsolete}
indicator2:
  use: undefined
  formerly:
    - label: {en: Printing agency, fr: Organisme d'impression, machine_translated: true}
      codes:
        "0": {en: IC cat. no., fr: IC cat. no.}
        "1": {en: "Cat. IC, no.", fr: "Cat. IC, no."}
        "2": {en: QP cat. no., fr: QP cat. no.}
        "3": {en: "Cat. IR, no.", fr: "Cat. IR, no."}
        "4": {en: DSS cat. no., fr: DSS cat. no.}
        "5": {en: "Cat. MAS, no.", fr: "Cat. MAS, no."}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
subfields:
  "a": {use: classification-number, repeatable: false}
  "z":
    label: {en: Canceled/invalid classification number, fr: Indice de classification annulé ou invalide}
    repeatable: true
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    use: number-source
    codelist: classification-sources
    history:
      - {year: 1981, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-blank-first-indicator}
conventions: [no-period-after-code]
examples:
  - "086 0#$aI 49.2:P 77/4"
  - "086 1#$aEn14-512/2024F-PDF"
