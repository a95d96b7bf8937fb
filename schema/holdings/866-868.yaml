# yaml-language-server: $schema=../metaschema.json
family: "866-868"
label: {en: Textual holdings, fr: Fonds sous forme textuelle, machine_translated: true}
definition:
  en: Fields that state holdings as text, in place of the coded fields 853-865 or beside them.
  fr: Zones qui énoncent le fonds sous forme de texte, à la place des zones codées 853-865 ou en plus de celles-ci.
repeatable: true
fields:
  "866":
    label: {en: Textual Holdings-Basic Bibliographic Unit, fr: Fonds textuels--Unité bibliographique de base}
  "867": {label: {en: Textual Holdings-Supplementary Material, fr: Fonds textuels--Matériel supplémentaire}}
  "868": {label: {en: Textual Holdings-Indexes, fr: Fonds textuels--Index}}
indicator1: {use: field-encoding-level}
indicator2:
  label: {en: Type of notation, fr: Type of notation, machine_translated: true}
  codes:
    "0": {en: Non-standard, fr: Non-standard, machine_translated: true}
    "1": {en: ANSI/NISO Z39.71 or ISO 10324, fr: ANSI/NISO Z39.71 or ISO 10324, machine_translated: true}
    "2": {en: ANSI Z39.42, fr: ANSI Z39.42, machine_translated: true}
    "7":
      use: source-specified-in-subfield-2
      history:
        - {year: 2005, change: new}
subfields:
  "a": {label: {en: Textual holdings, fr: Fonds textuels}, repeatable: false}
  "x":
    use: nonpublic-note
    history:
      - {year: 1987, change: new}
  "z": {use: public-note-in-bibliographic-852}
  "2":
    label: {en: Source of notation, fr: Source of notation, machine_translated: true}
    repeatable: false
    history:
      - {year: 2005, change: new}
  "6": {use: linkage}
  "8":
    use: field-link-and-sequence-number
    history:
      - {year: 1991, change: new}
