# yaml-language-server: $schema=../metaschema.json
tag: "082"
label: {en: Dewey Decimal Classification number, fr: Indice de la Classification décimale Dewey (CDD)}
definition:
  en: >-
    The main Dewey number of the resource, with the edition that it came from. Slashes show where a
    smaller library may cut it short.
  fr: >-
    Indice Dewey principal de la ressource, avec l'édition dont il provient. Les barres obliques montrent
    où une petite bibliothèque peut l'abréger.
repeatable: true
indicator1:
  use: type-of-dewey-edition
  codes:
    "#":
      label:
        en: No edition information recorded
        fr: Aucune information enregistrée sur l'édition
        machine_translated: true
      history:
        - {change: obsolete, scope: [books, music, visual-materials, serials]}
    "2":
      label: {en: Abridged NST version, fr: Version abrégée NST, machine_translated: true}
      history:
        - {change: obsolete, scope: [books, music, visual-materials, serials]}
indicator2:
  use: source-of-classification-number
  codes:
    "#":
      use: no-information-provided
      formerly:
        - label: {en: No information provided, fr: Aucune information fournie}
          history:
            - {change: obsolete, scope: [usmarc, books, computer-files, music, visual-materials, serials]}
subfields:
  "a":
    use: classification-number
    definition:
      en: >-
        The Dewey number, with any slashes that show where it may be shortened. A capital C before it marks
        Canadian literature, and a j a work for children other than a textbook.
      fr: >-
        L'indice Dewey, avec les barres obliques qui montrent où l'abréger. Un C majuscule placé devant
        signale la littérature canadienne, et un j, un ouvrage pour la jeunesse autre qu'un manuel.
  "b":
    use: item-number
    formerly:
      - label:
          en: DDC number - Abridged NST version
          fr: Indice CDD - Version abrégée NST
          machine_translated: true
        history:
          - {change: obsolete, scope: serials}
  "m":
    use: standard-or-optional-designation
    history:
      - {year: 2008, change: new}
  "q":
    use: assigning-agency
    history:
      - {year: 2008, change: new}
  "0": {use: authority-number, history: [{year: 2024, change: new, inferred: true}]}
  "1": {use: real-world-object-uri, history: [{year: 2024, change: new, inferred: true}]}
  "2":
    use: edition-information
    definition:
      en: >-
        The edition number, a slash, the MARC code of its language, a slash, and the year of a printed edition or
        the day (yyyymmdd) on which an online one was used. Many records give the edition number alone. Numbers from
        different editions take separate fields.
      fr: >-
        Numéro de l'édition, barre oblique, code MARC de sa langue, barre oblique, puis l'année d'une édition
        imprimée ou le jour (aaaammjj) où l'on s'est servi d'une édition en ligne. Bien des notices ne donnent que
        le numéro. Des indices d'éditions différentes vont dans des zones distinctes.
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: other-edition-is-named}
  - {use: dewey-designation-is-coded}
conventions:
  - space-before-dewey-series-mark
  - dewey-brackets-are-supplied
  - one-dewey-designation-a-field
examples:
  - fields: "082 04$a577.63/6$223/eng/20250310"
    comment:
      en: From WebDewey, with the day of use; the slash in $a shows where to shorten.
      fr: Indice tiré de WebDewey, avec le jour de la consultation; la barre oblique de $a montre où abréger.
  - fields: "082 04$a843/.8$223/fre/20250310$qCaQMBN"
    comment:
      en: From the French edition, with the library that chose it.
      fr: Indice tiré de l'édition française, avec la bibliothèque qui l'a choisi.
    lang: fr
  - fields: "082 10$a638$215"
    comment:
      en: Assigned by LC from the abridged edition.
      fr: Indice attribué par la LC d'après l'édition abrégée.
  - fields: "082 0#$ajC843/.6$223$mb"
    comment:
      en: Canadian fiction in French for children, by an option of the schedules.
      fr: Un roman canadien en français pour la jeunesse, selon une option des tables.
    lang: fr
  - fields: "082 74$a948.1$25/nor"
    comment:
      en: From a national adaptation, which is neither the full nor the abridged edition.
      fr: Indice tiré d'une adaptation nationale, qui n'est ni l'édition intégrale ni l'édition abrégée.
