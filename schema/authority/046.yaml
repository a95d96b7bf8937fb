# yaml-language-server: $schema=../metaschema.json
tag: "046"
label: {en: Special coded dates, fr: Dates spéciales codées}
definition:
  en: >-
    Machine-readable dates of the entity: birth and death, founding and dissolution, years of activity, or
    the creation of a work. They may be recorded even when the heading shows no date.
  fr: >-
    Dates de l'entité, lisibles par machine : naissance et décès, fondation et dissolution, années
    d'activité ou création d'une œuvre. On peut les inscrire même si la vedette ne porte aucune date.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "f": {label: {en: Birth date, fr: Date de naissance}, repeatable: false}
  "g": {label: {en: Death date, fr: Date de décès}, repeatable: false}
  "k":
    use: beginning-or-single-date-created
    history:
      - {year: 2010, change: new}
  "l":
    use: ending-date-created
    history:
      - {year: 2010, change: new}
  "o": {use: aggregated-content-start}
  "p": {use: aggregated-content-end}
  "q":
    label: {en: Establishment date, fr: Date de fondation}
    repeatable: false
    history:
      - {year: 2015, change: new}
  "r":
    label: {en: Termination date, fr: Date de cessation}
    repeatable: false
    history:
      - {year: 2015, change: new}
  "s":
    use: start-period
    history:
      - {year: 2015, change: redefined}
  "t":
    use: end-period
    history:
      - {year: 2015, change: redefined}
  "u": {use: uri}
  "v": {use: source-of-information}
  "x":
    use: nonpublic-note
    history:
      - {year: 2021, change: new}
  "z":
    use: public-note
    history:
      - {year: 2021, change: new}
  "2":
    label: {en: Source of date scheme, fr: Source du système de datation, machine_translated: true}
    repeatable: false
    codelist: date-sources
  "3":
    use: materials-specified
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "046 ##$f1874-11-30$g1942-04-24$2edtf"
  - "046 ##$k1913$2edtf"
history:
  - {year: 2009, change: new}
