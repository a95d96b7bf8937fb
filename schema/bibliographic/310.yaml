# yaml-language-server: $schema=../metaschema.json
tag: "310"
label: {en: Current Publication Frequency, fr: Périodicité courante de la publication}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Current publication frequency, fr: Périodicité courante de la publication}
    repeatable: false
  "b":
    label: {en: Date of current publication frequency, fr: Date de la périodicité courante de la publication}
    repeatable: false
  "0":
    use: authority-number
    repeatable: false
    history:
      - {year: 2020, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2020, change: new}
  "2":
    use: source
    history:
      - {year: 2020, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2020, change: changed, was: {repeatable: false}}
