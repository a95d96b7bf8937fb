# yaml-language-server: $schema=../metaschema.json
tag: "070"
label: {en: National Agricultural Library Call Number, fr: Cote de la National Agricultural Library}
repeatable: true
indicator1:
  label: {en: Existence in NAL collection, fr: Présence dans la collection de la NAL}
  codes:
    "#":
      label: {en: No information provided, fr: Aucune information fournie}
      history:
        - {year: 2017, change: new}
    "0": {en: Item is in NAL, fr: L'ouvrage est conservé à la NAL}
    "1": {en: Item is not in NAL, fr: L'ouvrage n'est pas conservé à la NAL}
indicator2: {use: undefined-in-bibliographic-061}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "0":
    use: authority-record-control-number-or-standard-number-in-authority-082
    history:
      - {year: 2017, change: new}
  "1": {use: real-world-object-uri}
  "6":
    use: linkage
    history:
      - {year: 2025, change: new, inferred: true}
  "8": {use: field-link-and-sequence-number}
