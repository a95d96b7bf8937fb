# yaml-language-server: $schema=../metaschema.json
tag: "382"
label: {en: Medium of performance, fr: Médium d'exécution, machine_translated: true}
definition:
  en: >-
    The instruments, voices and ensembles for which music is written or by which it is performed, with how
    many of each. It does with terms what 048 does with codes.
  fr: >-
    Instruments, voix et ensembles pour lesquels la musique est écrite ou qui l'exécutent, avec leur
    nombre. Elle fait avec des termes ce que la zone 048 fait avec des codes.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2012, change: new}
    "0":
      label: {en: Medium of performance, fr: Médium d'exécution, machine_translated: true}
      history:
        - {year: 2012, change: new}
    "1":
      label: {en: Partial medium of performance, fr: Médium d'exécution partiel, machine_translated: true}
      history:
        - {year: 2012, change: new}
    "2":
      label:
        en: Medium of performance of musical content of representative expression
        fr: Médium d'exécution du contenu musical de l'expression représentative
        machine_translated: true
      history:
        - {year: 2022, change: new}
    "3":
      label:
        en: Partial medium of performance of musical content of representative expression
        fr: Médium d'exécution partiel du contenu musical de l'expression représentative
        machine_translated: true
      history:
        - {year: 2022, change: new}
  history:
    - {year: 2012, change: new}
indicator2:
  label: {en: Access control, fr: Contrôle de l'accès, machine_translated: true}
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2012, change: new}
    "0":
      label: {en: Not intended for access, fr: Non destiné à l'accès, machine_translated: true}
      history:
        - {year: 2012, change: new}
    "1":
      label: {en: Intended for access, fr: Destiné à l'accès, machine_translated: true}
      history:
        - {year: 2012, change: new}
  history:
    - {year: 2012, change: new}
subfields:
  "a":
    label: {en: Medium of performance, fr: Médium d'exécution, machine_translated: true}
    repeatable: true
  "b":
    label: {en: Soloist, fr: Soliste}
    repeatable: true
    history:
      - {year: 2012, change: new}
  "d":
    label: {en: Doubling instrument, fr: Cumul d'instrument}
    definition:
      en: A second instrument taken up by the player just named.
      fr: Second instrument que joue l'interprète qui vient d'être nommé.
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
        was: {label: {en: Number of ensembles, fr: Nombre d'ensembles, machine_translated: true}}
  "n":
    label: {en: Number of performers of the same medium, fr: Nombre d'interprètes du même médium}
    repeatable: true
    history:
      - {year: 2012, change: new}
  "p":
    label: {en: Alternative medium of performance, fr: Substitution du médium d'exécution}
    definition:
      en: An instrument or voice that may replace the one just named.
      fr: Instrument ou voix pouvant remplacer celui qui vient d'être nommé.
    repeatable: true
    history:
      - {year: 2012, change: new}
  "r":
    label:
      en: Total number of individuals performing alongside ensembles
      fr: Nombre total d'individus se produisant aux côtés des ensembles
      machine_translated: true
    repeatable: false
    history:
      - {year: 2016, change: new}
      - {year: 2018, change: redescribed}
  "s":
    label: {en: Total number of performers, fr: Nombre total d'interprètes}
    definition:
      en: The count of all performers; where ensembles take part, use $r and $t instead.
      fr: Total des interprètes; si des ensembles y prennent part, on emploie plutôt $r et $t.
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
  "2": {use: source-of-term, codelist: [instrumentation-sources, subject-sources]}
  "3":
    use: materials-specified
    history:
      - {year: 2016, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "382 01$aclarinet$n1$acello$n1$apiano$n1$s3$2lcmpt"
  - "382 01$bviolon$n1$aorchestre$e1$r1$t1$2rvmmem"
history:
  - {year: 2010, change: new}
