# yaml-language-server: $schema=../metaschema.json
tag: "540"
label:
  en: Terms Governing Use and Reproduction Note
  fr: Note sur les modalités d'utilisation et de reproduction
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: use-terms}
  "b": {use: jurisdiction}
  "c": {use: authorization}
  "d": {use: authorized-users}
  "f":
    use: standardized-use-rights
    history:
      - {year: 2019, change: new}
      - year: 2024
        change: renamed
        was:
          label: {en: Use and reproduction rights, fr: Use and reproduction rights, machine_translated: true}
        inferred: true
  "g": {use: availability-date}
  "q": {use: supplying-agency}
  "u":
    use: uri
    history:
      - {year: 2002, change: new}
  "0": {use: authority-number-added-late}
  "1": {use: real-world-object-uri-added-late}
  "2":
    use: source-of-term
    history:
      - {year: 2019, change: new}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
