# yaml-language-server: $schema=../metaschema.json
tag: "373"
label: {en: Associated group, fr: Groupe associé}
definition:
  en: >-
    An institution or group that the entity has belonged to or worked with, such as an employer, a
    university or a religious order, with the years if known.
  fr: >-
    Établissement ou groupe auquel l'entité a appartenu ou été associée, par exemple un employeur, une
    université ou une communauté religieuse, avec les années si on les connaît.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Associated group, fr: Groupe associé}
    definition:
      en: >-
        The name of a group to which the entity is or was tied, by work, membership, cultural identity or
        otherwise. Ties of different periods go in separate fields.
      fr: >-
        Nom d'un groupe auquel l'entité est ou a été liée par l'emploi, l'adhésion, l'identité culturelle ou
        autrement. Les liens de périodes différentes vont dans des zones distinctes.
    repeatable: true
    history:
      - {year: 2011, change: renamed}
      - {year: 2011, change: redefined}
  "i":
    use: relationship-information
    history:
      - {year: 2022, change: new}
  "s": {use: start-period}
  "t": {use: end-period}
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: [source-of-term, holds-vocabulary]}
  "4":
    use: relationship
    history:
      - {year: 2022, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "373 ##$aGeological Survey of Canada$s1842$t1869$2naf"
  - "373 ##$aUniversité de Montréal$s1920$t1944$2lacnaf"
history:
  - {year: 2009, change: new}
  - {year: 2011, change: renamed}
  - {year: 2011, change: redefined}
