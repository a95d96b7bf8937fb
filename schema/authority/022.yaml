# yaml-language-server: $schema=../metaschema.json
tag: "022"
label:
  en: International Standard Serial Number
  fr: Numéro international normalisé des publications en série
definition:
  en: >-
    In a series authority record, the ISSN of the series, as its bibliographic record gives it. An ISSN-L
    goes in 023.
  fr: >-
    Dans une notice d'autorité de collection, ISSN de la collection, tel que le donne sa notice
    bibliographique. L'ISSN-L va en 023.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: issn}
  "l": {use: issn-l}
  "m": {use: canceled-issn-l}
  "y":
    use: incorrect-issn
    definition:
      en: A number wrongly attached to the title, such as a misprint. One that an ISSN centre withdrew goes in $z.
      fr: Numéro associé à tort au titre, par exemple une coquille. Celui qu'un centre ISSN a retiré va en $z.
  "z":
    use: canceled-issn
    definition:
      en: An ISSN that was assigned to the series and later withdrawn. Each takes its own subfield.
      fr: ISSN attribué à la collection, puis retiré. Chacun occupe sa propre sous-zone.
  "0":
    use: authority-number
    definition: {en: A URI that stands for the ISSN in $a., fr: URI qui représente l'ISSN donné en $a.}
    repeatable: false
    history:
      - {year: 2021, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
repairs: [invalid-issn]
conventions: [no-period-after-code, issn-labels-not-typed]
examples:
  - "022 ##$a0302-9743"
