# yaml-language-server: $schema=../metaschema.json
tag: "685"
label: {en: History Note, fr: History Note, machine_translated: true}
definition:
  en: >-
    What has happened to the number from one edition to the next: when it was created or vacated, and
    which topics moved in or out.
  fr: >-
    Évolution de l'indice d'une édition à l'autre : date de sa création ou de son abandon, sujets qui y
    sont entrés ou en sont sortis.
repeatable: true
indicator1:
  label: {en: Result of change, fr: Result of change, machine_translated: true}
  codes:
    "0": {en: Completely new number, fr: Completely new number, machine_translated: true}
    "1": {en: Completely vacated number, fr: Completely vacated number, machine_translated: true}
    "2": {en: Partially changed number, fr: Partially changed number, machine_translated: true}
    "3": {en: Reused after being vacated, fr: Reused after being vacated, machine_translated: true}
    "4": {en: Immediately reused, fr: Immediately reused, machine_translated: true}
    "8": {use: other}
indicator2:
  label: {en: Type of history information, fr: Type of history information, machine_translated: true}
  codes:
    "0": {en: Relocation, fr: Relocation, machine_translated: true}
    "1": {en: Formerly, fr: Formerly, machine_translated: true}
    "2": {en: Discontinuation, fr: Discontinuation, machine_translated: true}
    "3": {en: Expansion, fr: Extension}
    "8": {use: other}
subfields:
  "a":
    label:
      en: New number-single number or beginning number of span
      fr: New number-single number or beginning number of span
      machine_translated: true
    repeatable: true
  "b":
    label:
      en: Previous number-single number or beginning number of span
      fr: Previous number-single number or beginning number of span
      machine_translated: true
    repeatable: true
  "c": {use: span-end}
  "d":
    label:
      en: Date of implementation at authoritative agency
      fr: Date of implementation at authoritative agency
      machine_translated: true
    repeatable: false
  "e":
    label: {en: Local implementation date, fr: Local implementation date, machine_translated: true}
    repeatable: false
  "f":
    label: {en: Title and publication date, fr: Title and publication date, machine_translated: true}
    repeatable: false
  "i": {use: explanatory-text}
  "t": {use: topic}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "2": {label: {en: Edition number, fr: Edition number, machine_translated: true}, repeatable: true}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "685 21$tApiculture urbaine$iauparavant à$b638.19$d20110501$223"
