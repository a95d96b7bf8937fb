# yaml-language-server: $schema=../metaschema.json
tag: "411"
label:
  en: Series statement/added entry - Meeting name
  fr: Mention de collection/vedette secondaire - Nom de réunion
definition:
  en: Served as both series statement and entry for a series under a meeting's name; use 490 with 811.
  fr: >-
    Servait à la fois de mention et de vedette pour une collection établie à un nom de réunion; on emploie
    la zone 490 avec la 811.
repeatable: true
indicator1: {use: type-of-meeting-name}
indicator2: {use: pronoun-represents-main-entry}
subfields:
  "a": {use: meeting-name}
  "b": {label: {en: Number, fr: Numérotation}}
  "c": {use: location-of-meeting, repeatable: false, history: []}
  "d": {use: date-of-meeting}
  "e": {use: subordinate-unit}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, repeatable: false, history: []}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: part-or-meeting-number}
  "p": {use: part-name-of-work}
  "q": {use: meeting-after-jurisdiction}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v": {use: volume-sequential-designation}
  "x": {use: issn}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "411 20$aNorthern Wetlands Symposium.$tPapers ;$vno. 2"
history:
  - change: obsolete
    successor: "490 + 811"
    repair:
      - use: series-under-name
        convert:
          - {tag: "490", indicator1: "1", indicator2: "#", subfields: {t: a, v: v, x: x}}
          - {tag: "811", indicator2: "#", without: x}
      - use: series-under-pronoun
        convert:
          - {tag: "490", indicator1: "1", indicator2: "#", subfields: {t: a, v: v, x: x}}
          - {tag: "811", indicator2: "#", start_with: "111", without: [a, x]}
