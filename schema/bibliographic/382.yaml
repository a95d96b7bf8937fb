# yaml-language-server: $schema=../metaschema.json
tag: "382"
label: {en: Medium of Performance, fr: MÉDIUM D'ÉXECUTION D'UNE ŒUVRE}
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2012, change: new}
    "0":
      label: {en: Medium of performance, fr: Médium d'exécution d'une œuvre}
      history:
        - {year: 2012, change: new}
    "1":
      label: {en: Partial medium of performance, fr: Partial medium of performance, machine_translated: true}
      history:
        - {year: 2012, change: new}
    "2":
      label:
        en: Medium of performance of musical content of representative expression
        fr: Medium of performance of musical content of representative expression
        machine_translated: true
      history:
        - {year: 2022, change: new}
    "3":
      label:
        en: Partial medium of performance of musical content of representative expression
        fr: Partial medium of performance of musical content of representative expression
        machine_translated: true
      history:
        - {year: 2022, change: new}
  history:
    - {year: 2012, change: new}
indicator2:
  label: {en: Access control, fr: Access control, machine_translated: true}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2012, change: new}
    "0":
      label: {en: Not intended for access, fr: Not intended for access, machine_translated: true}
      history:
        - {year: 2012, change: new}
    "1":
      label: {en: Intended for access, fr: Intended for access, machine_translated: true}
      history:
        - {year: 2012, change: new}
  history:
    - {year: 2012, change: new}
subfields:
  "a": {label: {en: Medium of performance, fr: Médium d'exécution d'une œuvre}, repeatable: true}
  "b":
    label: {en: Soloist, fr: Soliste}
    repeatable: true
    history:
      - {year: 2012, change: new}
  "d":
    label: {en: Doubling instrument, fr: Cumul d'instrument}
    repeatable: true
    history:
      - {year: 2012, change: new}
  "e":
    label: {en: Number of ensembles of the same type, fr: Nombre d'ensembles du même type}
    repeatable: true
    history:
      - {year: 2015, change: new}
      - year: 2016
        change: renamed
        was: {label: {en: Number of ensembles, fr: Number of ensembles, machine_translated: true}}
  "n":
    label: {en: Number of performers of the same medium, fr: Nombre d'interprètes du même médium}
    repeatable: true
    history:
      - {year: 2012, change: new}
  "p":
    label: {en: Alternative medium of performance, fr: Substitution du médium d'exécution}
    repeatable: true
    history:
      - {year: 2012, change: new}
  "r":
    label:
      en: Total number of individuals performing alongside ensembles
      fr: Nombre total d'individus s'exécutant aux côtés des ensembles
    repeatable: false
    history:
      - {year: 2016, change: new}
      - {year: 2018, change: redescribed}
  "s":
    label: {en: Total number of performers, fr: Nombre total d'interprètes}
    repeatable: false
    history:
      - {year: 2012, change: new}
      - {year: 2014, change: changed, was: {repeatable: true}}
  "t":
    label: {en: Total number of ensembles, fr: Nombre total d'ensembles}
    repeatable: false
    history:
      - {year: 2016, change: new}
  "v":
    use: note
    history:
      - {year: 2012, change: new}
  "0": {use: authority-number-redefined}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term}
  "3":
    use: materials-specified
    history:
      - {year: 2016, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2010, change: new}
