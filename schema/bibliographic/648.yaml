# yaml-language-server: $schema=../metaschema.json
tag: "648"
use: subdivided-heading
label: {en: Subject added entry - Chronological term, fr: Vedette-matière - Terme chronologique}
definition:
  en: >-
    A period that the resource is about, standing as a heading by itself. Any agency may assign it by the
    rules of a thesaurus such as FAST, named in the second indicator or $2. A period that only narrows another
    heading goes in that heading's $y, and the time when the work was created in 388.
  fr: >-
    Période dont traite la ressource, employée seule comme vedette. Tout organisme peut l'attribuer selon les
    règles d'un thésaurus tel que FAST, désigné au second indicateur ou en $2. Une période qui ne fait que
    préciser une autre vedette va dans la sous-zone $y de celle-ci, et l'époque de création de l'œuvre, en
    388.
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label: {en: Type of date or time period, fr: Type de date ou de période, machine_translated: true}
      codes:
        "#":
          use: no-information-provided
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete}
        "0":
          label:
            en: Date or time period covered or depicted
            fr: Date ou période couverte ou représentée
            machine_translated: true
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete, successor: "#"}
        "1":
          label:
            en: Date or time period of creation or origin
            fr: Date ou période de création ou d'origine
            machine_translated: true
          history:
            - {year: 2013, change: new}
            - {year: 2014, change: obsolete, successor: "388"}
      history:
        - {year: 2013, change: new}
        - {year: 2014, change: obsolete}
indicator2: {use: thesaurus-or-name-file-of-subject}
subfields:
  "a": {use: chronological-term}
  "e":
    use: subject-relator-term
    history:
      - {year: 2024, change: new, inferred: true}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-subject}
  "3": {use: materials-specified}
  "4":
    use: [relationship, holds-relator]
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - dash-shown-before-subdivisions
examples:
  - fields: "648 #7$a1837-1838$2fast"
    comment:
      en: A span of years, as FAST writes it.
      fr: Une tranche d'années, telle que l'écrit FAST.
  - fields: "648 #4$a17e siècle$zNouvelle-France$vCartes"
    comment:
      en: A term from a controlled list that has no code, with two subdivisions.
      fr: Un terme d'une liste contrôlée qui n'a pas de code, suivi de deux subdivisions.
    lang: fr
history:
  - {year: 2002, change: new}
