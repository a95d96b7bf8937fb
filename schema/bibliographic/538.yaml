# yaml-language-server: $schema=../metaschema.json
tag: "538"
label: {en: System Details Note, fr: Note sur les particularités du système}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: System details note, fr: Note sur les particularités du système}, repeatable: false}
  "i":
    use: display-text
    history:
      - {year: 2003, change: new}
  "u":
    use: uri
    history:
      - {year: 2003, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2003, change: new}
  "5":
    use: institution
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
