# yaml-language-server: $schema=../metaschema.json
tag: "845"
label:
  en: Terms governing use and reproduction note
  fr: Note sur les modalités d'utilisation et de reproduction
definition:
  en: >-
    What may be done with this copy once access is granted: limits on copying, showing or publishing it.
    Limits on access itself go in 506.
  fr: >-
    Usage permis de cet exemplaire une fois l'accès accordé : limites à sa reproduction, à sa présentation
    ou à sa publication. Les limites à l'accès même vont en 506.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: use-terms}
  "b": {use: jurisdiction, repeatable: false}
  "c":
    use: authorization
    definition:
      en: The law, contract or other instrument on which the restriction rests.
      fr: Loi, contrat ou autre acte sur lequel repose la restriction.
  "d": {use: authorized-users}
  "f":
    use: standardized-use-rights
    history:
      - {year: 2019, change: new}
      - year: 2025
        change: renamed
        was: {label: {en: Use and reproduction rights, fr: Droits d'utilisation et de reproduction}}
        inferred: true
  "g": {use: availability-date}
  "q": {use: supplying-agency}
  "u": {use: uri}
  "0":
    use: authority-number
    history:
      - {year: 2025, change: new, inferred: true}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2025, change: new, inferred: true}
  "2":
    use: source-of-term
    history:
      - {year: 2019, change: new}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-principle
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: When $u closes the field, the final mark comes before it.
      fr: Lorsque $u termine la zone, le signe final la précède.
  - terms-of-embedded-holdings
examples:
  - "845 ##$aCopies for private study only;$cDeed of gift."
  - fields: "845 ##$aReproduction interdite sans l'accord écrit du donateur."
    lang: fr
