# yaml-language-server: $schema=../metaschema.json
tag: "070"
label: {en: National Agricultural Library call number, fr: Cote de la National Agricultural Library (NAL)}
definition:
  en: Where the United States National Agricultural Library classes or shelves the resource.
  fr: Indice ou cote sous lequel la National Agricultural Library des États-Unis classe la ressource.
repeatable: true
indicator1:
  label: {en: Existence in NAL collection, fr: Présence dans la collection de la NAL}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2017, change: new}
    "0": {en: Item is in NAL, fr: L'ouvrage est conservé à la NAL}
    "1": {en: Item is not in NAL, fr: L'ouvrage n'est pas conservé à la NAL}
indicator2: {use: formerly-series-call-number}
subfields:
  "a": {use: classification-number}
  "b": {use: item-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6":
    use: linkage
    history:
      - {year: 2025, change: new, inferred: true}
  "8": {use: field-link}
examples:
  - "070 0#$aSB239.M3$bM37 2021"
