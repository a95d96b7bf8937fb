# yaml-language-server: $schema=../metaschema.json
tag: "400"
label:
  en: Series statement/added entry - Personal name
  fr: Mention de collection/vedette secondaire - Nom de personne
definition:
  en: Served as both series statement and entry for a series under a person's name; use 490 with 800.
  fr: >-
    Servait à la fois de mention et de vedette pour une collection établie à un nom de personne; on
    emploie la zone 490 avec la 800.
repeatable: true
indicator1: {use: type-of-personal-name}
indicator2: {use: pronoun-represents-main-entry}
subfields:
  "a": {use: personal-name}
  "b": {use: numeration}
  "c": {use: titles-with-name}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information, repeatable: false, history: []}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "q": {use: fuller-form-of-name}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v": {use: volume-sequential-designation}
  "x": {use: issn}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "400 10$aParkman, Francis,$d1823-1893.$tWorks ;$vv. 4"
history:
  - change: obsolete
    successor: "490 + 800"
    repair:
      - use: series-under-name
        convert:
          - {tag: "490", indicator1: "1", indicator2: "#", subfields: {t: a, v: v, x: x}}
          - {tag: "800", indicator2: "#", without: x}
      - use: series-under-pronoun
        convert:
          - {tag: "490", indicator1: "1", indicator2: "#", subfields: {t: a, v: v, x: x}}
          - {tag: "800", indicator2: "#", start_with: "100", without: [a, x]}
