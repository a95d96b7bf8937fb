# yaml-language-server: $schema=../metaschema.json
family: "863-865"
label: {en: Enumeration and chronology, fr: Énumération et chronologie, machine_translated: true}
definition:
  en: Fields that give the numbers and dates of the parts held. Subfield $8 ties each to its captions in 853-855.
  fr: >-
    Zones qui donnent les numéros et les dates des parties détenues. La sous-zone $8 relie chacune à ses
    libellés en 853-855.
repeatable: true
fields:
  "863":
    label:
      en: Enumeration and Chronology-Basic Bibliographic Unit
      fr: Énumération et chronologie--Unité bibliographique de base
  "864":
    label:
      en: Enumeration and Chronology-Supplementary Material
      fr: Énumération et chronologie--Matériel supplémentaire
  "865": {label: {en: Enumeration and Chronology-Indexes, fr: Énumération et chronologie--Index}}
indicator1:
  - {use: field-encoding-level}
  - {only: ["865"], codes: {without: ["3"]}}
indicator2:
  - label: {en: Form of holdings, fr: Form of holdings, machine_translated: true}
    codes:
      "#": {use: no-information-provided}
      "0": {en: Compressed, fr: Compressed, machine_translated: true}
      "1": {en: Uncompressed, fr: Uncompressed, machine_translated: true}
      "2":
        en: Compressed, use textual display
        fr: Compressed, use textual display
        machine_translated: true
      "3":
        en: Uncompressed, use textual display
        fr: Uncompressed, use textual display
        machine_translated: true
      "4": {en: Item(s) not published, fr: Item(s) not published, machine_translated: true}
  - {only: ["865"], codes: {without: ["0", "2", "4"]}}
subfields:
  "a": {use: first-level-of-enumeration}
  "b": {use: second-level-of-enumeration}
  "c": {use: third-level-of-enumeration}
  "d": {use: fourth-level-of-enumeration}
  "e": {use: fifth-level-of-enumeration}
  "f": {use: sixth-level-of-enumeration}
  "g": {use: alternative-numbering-scheme-first-level-of-enumeration}
  "h": {use: alternative-numbering-scheme-second-level-of-enumeration}
  "i": {use: first-level-of-chronology}
  "j": {use: second-level-of-chronology}
  "k": {use: third-level-of-chronology}
  "l": {use: fourth-level-of-chronology}
  "m": {use: alternative-numbering-scheme-chronology}
  "n": {label: {en: Converted Gregorian year, fr: Année convertie en calendrier grégorien}, repeatable: false}
  "o":
    label: {en: Title of unit, fr: Type de l'unité}
    repeatable: true
    history:
      - {year: 2006, change: new}
  "p": {use: piece-designation}
  "q": {use: piece-physical-condition}
  "s": {use: copyright-article-fee-code}
  "t": {use: copy-number}
  "v":
    only: ["865"]
    label: {en: Issuing date, fr: Date de publication}
    repeatable: true
    history:
      - {year: 2006, change: new}
  "w":
    label: {en: Break indicator, fr: Séparateur}
    repeatable: false
    codes:
      "g": {en: Gap break, fr: Gap break, machine_translated: true}
      "n": {en: Nongap break, fr: Nongap break, machine_translated: true}
  "x":
    use: nonpublic-note
    history:
      - {year: 1987, change: new}
  "z": {use: public-note-in-bibliographic-852}
  "6": {use: linkage}
  "8":
    use: field-link-and-sequence-number-in-bibliographic-363
    history:
      - {year: 1991, change: new}
