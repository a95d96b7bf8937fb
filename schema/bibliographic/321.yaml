# yaml-language-server: $schema=../metaschema.json
tag: "321"
label: {en: Former Publication Frequency, fr: Périodicité antérieure de la publication}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Former publication frequency, fr: Périodicité antérieure de la publication}
    repeatable: false
  "b":
    label:
      en: Dates of former publication frequency
      fr: Dates de la périodicité antérieure de la publication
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
