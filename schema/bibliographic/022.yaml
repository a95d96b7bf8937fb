# yaml-language-server: $schema=../metaschema.json
tag: "022"
label:
  en: International Standard Serial Number
  fr: Numéro international normalisé des publications en série
repeatable: true
indicator1: {use: level-of-international-interest}
indicator2: {use: undefined}
subfields:
  "a": {use: issn}
  "b":
    use: form-of-issue
    history:
      - {change: obsolete, scope: can-marc}
  "c":
    label: {en: Price, fr: Prix}
    history:
      - {change: obsolete, scope: can-marc}
  "l": {use: issn-l}
  "m": {use: canceled-issn-l}
  "y":
    use: incorrect-issn
    history:
      - {year: 1978, change: new}
  "z":
    use: canceled-issn
    history:
      - {year: 1978, change: redefined}
  "0":
    use: authority-number
    repeatable: false
    history:
      - {year: 2021, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2021, change: new}
  "2":
    use: source
    history:
      - {year: 2003, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
