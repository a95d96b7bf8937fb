# yaml-language-server: $schema=../metaschema.json
tag: "082"
label: {en: Dewey Decimal Classification Number, fr: Indice de la Classification décimale Dewey (CDD)}
repeatable: true
indicator1:
  use: type-of-dewey-edition
  codes:
    "#":
      label:
        en: No edition information recorded
        fr: No edition information recorded
        machine_translated: true
      history:
        - {change: obsolete, scope: [books, music, visual-materials, serials]}
    "2":
      label: {en: Abridged NST version, fr: Abridged NST version, machine_translated: true}
      history:
        - {change: obsolete, scope: [books, music, visual-materials, serials]}
indicator2:
  use: source-of-classification-number
  codes:
    "#":
      use: no-information-provided
      formerly:
        - label: {en: No information provided, fr: Aucune indication fournie}
          history:
            - {change: obsolete, scope: [usmarc, books, computer-files, music, visual-materials, serials]}
subfields:
  "a": {use: classification-number}
  "b":
    use: item-number
    formerly:
      - label:
          en: DDC number--abridged NST version
          fr: DDC number--abridged NST version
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
  "0": {use: authority-number-added-late}
  "1": {use: real-world-object-uri-added-late}
  "2": {use: edition-information}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
