# yaml-language-server: $schema=../metaschema.json
tag: "410"
label:
  en: Series statement/added entry - Corporate name
  fr: Mention de collection/vedette secondaire - Nom de collectivité
definition:
  en: Served as both series statement and entry for a series under a body's name; use 490 with 810.
  fr: >-
    Servait à la fois de mention et de vedette pour une collection établie à un nom de collectivité; on
    emploie la zone 490 avec la 810.
repeatable: true
indicator1: {use: type-of-corporate-name}
indicator2: {use: pronoun-represents-main-entry}
subfields:
  "a": {use: corporate-name}
  "b": {use: subordinate-unit}
  "c": {use: location-of-meeting, repeatable: false, history: []}
  "d": {use: date-of-meeting-or-treaty-signing}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, repeatable: false, history: []}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: part-or-meeting-number}
  "p": {use: part-name-of-work}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v": {use: volume-sequential-designation}
  "x": {use: issn}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "410 20$aPond Life Society.$tOccasional papers ;$vno. 9"
history:
  - change: obsolete
    successor: "490 + 810"
    repair:
      - use: series-under-name
        convert:
          - {tag: "490", indicator1: "1", indicator2: "#", subfields: {t: a, v: v, x: x}}
          - {tag: "810", indicator2: "#", without: x}
      - use: series-under-pronoun
        convert:
          - {tag: "490", indicator1: "1", indicator2: "#", subfields: {t: a, v: v, x: x}}
          - {tag: "810", indicator2: "#", start_with: "110", without: [a, x]}
