# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: >-
    The 24 characters that open the record and tell a program how to read it. Position 06 says whether the
    holdings are of a single-part item, a multipart item or a serial, and position 17 how detailed they
    are.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. La position 06
    dit s'il s'agit d'un document en une partie, en plusieurs parties ou d'une publication en série, et la
    position 17, à quel point le fonds est détaillé.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/holdings/hdleader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05": {use: record-status, codes: {without: ["a"]}}
  "06": {use: type-of-holdings-record}
  "07-08": {use: undefined-character-positions}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11": {use: subfield-code-length}
  "12-16": {use: base-address-of-data}
  "17": {use: encoding-level}
  "18":
    label:
      en: Item information in record
      fr: Information sur le document dans la notice
      machine_translated: true
    definition:
      en: Whether the record has any item information field, 876-878.
      fr: Indique si la notice contient une zone d'information sur le document, 876-878.
    codes:
      "#":
        label: {en: Undefined, fr: Non défini}
        history:
          - {year: 1994, change: obsolete}
      "i": {en: Item information, fr: Information sur le document}
      "n": {en: No item information, fr: Aucune information sur le document, machine_translated: true}
    history:
      - {year: 1994, change: new}
  "19": {use: undefined-character-position}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
rules:
  - when: {field: ["876", "877", "878"]}
    check: {of: LDR/18, avoids: "n"}
    severity: notice
    note:
      en: The record has item information in 876-878. Use i.
      fr: La notice contient des renseignements sur les exemplaires en 876-878. Employez i.
conventions: [codes-in-lowercase, leader-from-system]
examples:
  - fields: "LDR 00000ny##a22000004n#4500"
    comment:
      en: Detailed holdings of a serial, without item fields.
      fr: État détaillé d'une publication en série, sans zones d'information sur le document.
  - fields: "LDR 00000nx##a22000001i#4500"
    comment:
      en: A one-volume book at level 1, with item information in 876.
      fr: Livre en un volume au niveau 1, avec de l'information sur le document en 876.
  - fields: ["LDR 00000cv##a22000003n#4500", "866 30$80$atomes 1-4"]
    comment:
      en: Corrected summary holdings of a set in several volumes.
      fr: État sommaire corrigé d'un ouvrage en plusieurs volumes.
    lang: fr
  - fields: ["LDR 00000dy##a22000002n#4500", "852 ##$aCaQMBN$bPériodiques"]
    comment:
      en: A deleted level 2 record for a serial.
      fr: Notice supprimée de niveau 2, pour une publication en série.
    lang: fr
