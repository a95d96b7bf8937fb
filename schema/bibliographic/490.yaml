# yaml-language-server: $schema=../metaschema.json
tag: "490"
label: {en: Series Statement, fr: Mention de collection}
repeatable: true
indicator1:
  label: {en: Series tracing policy, fr: Series tracing policy, machine_translated: true}
  codes:
    "0": {en: Series not traced, fr: Collection non mentionnée en rappel}
    "1":
      label: {en: Series traced, fr: Collection mentionnée en rappel sous une forme différente}
      history:
        - {year: 2008, change: redefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Series statement, fr: Mention de collection}, repeatable: true}
  "l": {use: library-of-congress-call-number, repeatable: false}
  "v":
    use: volume-sequential-designation
    repeatable: true
    history:
      - {year: 1980, change: new}
  "x":
    use: issn
    repeatable: true
    history:
      - {year: 2009, change: changed, was: {repeatable: false}}
  "y":
    use: incorrect-issn
    history:
      - {year: 2021, change: new}
  "z":
    use: canceled-issn
    history:
      - {year: 2021, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2008, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
