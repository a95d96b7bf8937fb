# yaml-language-server: $schema=../metaschema.json
tag: "750"
use: subdivided-heading
label: {en: Index Term-Topical, fr: Index Term-Topical, machine_translated: true}
repeatable: true
indicator1:
  use: level-of-subject
  codes:
    "1": {en: Primary subject, fr: Primary subject, machine_translated: true}
    "2": {en: Secondary subject, fr: Secondary subject, machine_translated: true}
indicator2: {use: thesaurus}
subfields:
  "a": {use: topical-term-or-geographic-name-entry-element}
  "b": {use: topical-term-following-geographic-name-entry-element}
  "c": {label: {en: Location of event, fr: Lieu de l'événement}, repeatable: false}
  "d": {label: {en: Active date, fr: Active date, machine_translated: true}, repeatable: false}
  "i": {use: explanatory-text}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-x48}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading-or-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
