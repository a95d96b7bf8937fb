# yaml-language-server: $schema=../metaschema.json
tag: "440"
label: {en: Series Statement/Added Entry-Title, fr: Mention de collection / Vedette secondaire de titre}
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: nonfiling-characters
  codes:
    "0-9": {en: Number of nonfiling characters, fr: Nombre de caractères à ignorer dans le classement}
subfields:
  "a": {use: title}
  "h":
    label: {en: General material designation, fr: Indication générale du genre de document}
    history:
      - {year: 1997, change: obsolete, scope: can-marc}
  "n":
    use: part-number-of-work
    history:
      - {year: 1980, change: new}
  "p":
    use: part-name-of-work
    history:
      - {year: 1980, change: new}
  "v": {use: volume-sequential-designation}
  "w": {use: bibliographic-number}
  "x": {use: issn}
  "0":
    use: former-authority-number
    repeatable: true
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2008, change: obsolete}
