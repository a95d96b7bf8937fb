# yaml-language-server: $schema=../metaschema.json
tag: "374"
label: {en: Occupation, fr: Profession}
definition:
  en: The trade or profession of a person or family, with the years if known. The discipline itself goes in 372.
  fr: >-
    Métier ou profession d'une personne ou d'une famille, avec les années si on les connaît. La discipline
    elle-même va en 372.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Occupation, fr: Profession}
    definition:
      en: >-
        One kind of work that the person or family does or did. Those that belong to different periods go in
        separate fields.
      fr: >-
        Un métier que la personne ou la famille exerce ou a exercé. Ceux qui relèvent de périodes
        différentes vont dans des zones distinctes.
    repeatable: true
  "s": {use: start-period}
  "t": {use: end-period}
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term, codelist: [occupation-sources, subject-sources]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "374 ##$aNovelists$aTeachers$2lcsh"
  - "374 ##$aBotanistes$2rvm"
history:
  - {year: 2009, change: new}
  - {year: 2023, change: redescribed}
