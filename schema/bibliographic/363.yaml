# yaml-language-server: $schema=../metaschema.json
tag: "363"
label: {en: Normalized Date and Sequential Designation, fr: Date normalisée et désignation d'ordre séquentiel}
repeatable: true
indicator1:
  label: {en: Start/End designator, fr: Start/End designator, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0": {en: Starting information, fr: Starting information, machine_translated: true}
    "1": {en: Ending information, fr: Ending information, machine_translated: true}
indicator2:
  label: {en: State of issuance, fr: State of issuance, machine_translated: true}
  codes:
    "#": {en: Not specified, fr: Non spécifié}
    "0": {en: Closed, fr: Closed, machine_translated: true}
    "1": {en: Open, fr: Open, machine_translated: true}
subfields:
  "a": {use: first-level-of-enumeration}
  "b": {use: second-level-of-enumeration}
  "c": {use: third-level-of-enumeration}
  "d": {use: fourth-level-of-enumeration}
  "e": {use: fifth-level-of-enumeration}
  "f": {use: sixth-level-of-enumeration}
  "g": {use: alternative-first-level}
  "h": {use: alternative-second-level}
  "i": {use: first-level-of-chronology}
  "j": {use: second-level-of-chronology}
  "k": {use: third-level-of-chronology}
  "l": {use: fourth-level-of-chronology}
  "m": {use: alternative-chronology}
  "u":
    label: {en: First level textual designation, fr: Premier niveau de description textuelle}
    repeatable: false
  "v":
    label: {en: "First level of chronology, issuance", fr: Date d'émission diffère de l'indication}
    repeatable: false
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
history:
  - {year: 2007, change: new}
