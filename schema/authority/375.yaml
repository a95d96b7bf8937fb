# yaml-language-server: $schema=../metaschema.json
tag: "375"
label: {en: Gender, fr: Genre}
definition:
  en: >-
    A person's gender, with the period to which it applies if need be. Check local policy first: some
    cataloguing programs no longer record it.
  fr: >-
    Genre d'une personne, avec au besoin la période visée. Vérifier d'abord la politique locale : certains
    programmes de catalogage ne l'enregistrent plus.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Gender, fr: Genre}
    definition:
      en: A term for the person's own gender identity. $s and $t can date it.
      fr: >-
        Terme désignant l'identité de genre de la personne, telle qu'elle la définit. Les sous-zones $s et
        $t peuvent la dater.
    repeatable: true
  "s": {use: start-period}
  "t": {use: end-period}
  "u": {use: uri}
  "v": {use: source-of-information}
  "0":
    use: authority-number
    history:
      - {year: 2020, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2020, change: new}
  "2": {use: source-of-term}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "375 ##$aFemmes$2rvm"
history:
  - {year: 2009, change: new}
