# yaml-language-server: $schema=../metaschema.json
tag: "540"
label:
  en: Terms Governing Use and Reproduction Note
  fr: Note sur les modalités d'utilisation et de reproduction
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: terms-governing-use-and-reproduction}
  "b": {use: jurisdiction}
  "c": {use: authorization}
  "d": {use: authorized-users}
  "f":
    label:
      en: Standardized terminology for use and reproduction rights
      fr: Droits d'utilisation et de reproduction
    repeatable: true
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
    use: uniform-resource-identifier
    history:
      - {year: 2002, change: new}
  "0": {use: authority-record-control-number-or-standard-number-in-authority-082}
  "1": {use: real-world-object-uri-in-authority-082}
  "2":
    use: source-of-term
    history:
      - {year: 2019, change: new}
  "3": {use: materials-specified}
  "5": {use: institution-to-which-field-applies, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link-and-sequence-number}
