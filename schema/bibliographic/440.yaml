# yaml-language-server: $schema=../metaschema.json
tag: "440"
label: {en: Series statement/added entry - Title, fr: Mention de collection/vedette secondaire de titre}
definition:
  en: Served as both series statement and entry for a series under its title; use 490 with 830.
  fr: >-
    Servait à la fois de mention et de vedette pour une collection établie à son titre; on emploie la zone
    490 avec la 830.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: nonfiling-digit
  codes:
    without: ["#"]
subfields:
  "a": {use: title}
  "h":
    label: {en: General material designation, fr: Indication générale du genre de document}
    history:
      - {year: 1997, change: obsolete, scope: can-marc}
  "n":
    use: part-number-of-work
    history:
      - {year: 1980, change: new}
  "p":
    use: part-name-of-work
    history:
      - {year: 1980, change: new}
  "v": {use: volume-sequential-designation}
  "w": {use: bibliographic-number}
  "x": {use: issn}
  "0":
    use: authority-number-in-subfield-3
    repeatable: true
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "440 #4$aThe naturalist's shelf ;$vno. 12"
history:
  - year: 2008
    change: obsolete
    successor: "490 + 830"
    repair:
      name: series
      label:
        en: Series title divided into a statement and an added entry
        fr: Titre de collection réparti entre une mention et une vedette secondaire
      convert:
        - {tag: "490", indicator1: "1", indicator2: "#", subfields: {a: a, n: a, p: a, v: v, x: x, "8": "8"}, join: a}
        - {tag: "830"}
      examples:
        - before: "440 #4$aThe pond series.$nB,$pFrogs ;$v4"
          after: ["490 1#$aThe pond series. B, Frogs ;$v4", "830 #4$aThe pond series.$nB,$pFrogs ;$v4"]
