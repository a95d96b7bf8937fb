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
    en: >-
      Says whether the field lists all the performing forces or only some, and whether they are those of the
      work's representative expression. A display may choose its label from this.
    fr: >-
      Indique si la zone énumère tout l'effectif ou une partie seulement, et s'il s'agit de celui de
      l'expression représentative de l'œuvre. L'affichage peut en tirer son libellé.
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2012, change: new}
    "0":
      label: {en: Medium of performance, fr: Médium d'exécution, machine_translated: true}
      definition:
        en: Every instrument, voice and ensemble is listed.
        fr: Tous les instruments, voix et ensembles sont énumérés.
      history:
        - {year: 2012, change: new}
    "1":
      label: {en: Partial medium of performance, fr: Médium d'exécution partiel, machine_translated: true}
      definition:
        en: Only the prominent instruments or voices are listed, the rest being unknown.
        fr: Seuls les instruments ou les voix de premier plan sont énumérés, le reste étant inconnu.
      history:
        - {year: 2012, change: new}
    "2":
      label:
        en: Medium of performance of musical content of representative expression
        fr: Médium d'exécution du contenu musical de l'expression représentative
        machine_translated: true
      definition:
        en: The forces of the expression that best stands for the work, usually the original.
        fr: Effectif de l'expression qui représente le mieux l'œuvre, généralement l'originale.
      history:
        - {year: 2022, change: new}
    "3":
      label:
        en: Partial medium of performance of musical content of representative expression
        fr: Médium d'exécution partiel du contenu musical de l'expression représentative
        machine_translated: true
      definition:
        en: As for 2, but only some of the forces are known.
        fr: Comme pour 2, mais on ne connaît qu'une partie de l'effectif.
      history:
        - {year: 2022, change: new}
  history:
    - {year: 2012, change: new}
indicator2:
  label: {en: Access control, fr: Contrôle de l'accès, machine_translated: true}
  definition:
    en: Whether the field is to be indexed for searching (1) or not (0).
    fr: Indique si la zone doit être indexée pour la recherche (1) ou non (0).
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
    definition:
      en: One instrument, voice or ensemble. Its number follows in $n or, for an ensemble, in $e.
      fr: Un instrument, une voix ou un ensemble. Son nombre suit en $n ou, pour un ensemble, en $e.
    repeatable: true
  "b":
    label: {en: Soloist, fr: Soliste}
    definition:
      en: An instrument or voice featured against an ensemble. One that plays alone goes in $a.
      fr: Instrument ou voix qui se détache d'un ensemble. Celui qui joue seul va en $a.
    repeatable: true
    history:
      - {year: 2012, change: new}
  "d":
    label: {en: Doubling instrument, fr: Cumul d'instrument}
    definition:
      en: An instrument that the performer just named plays as well as the main one. Each takes its own subfield.
      fr: Instrument dont l'interprète qui vient d'être nommé joue en plus du principal. Chacun a sa sous-zone.
    repeatable: true
    history:
      - {year: 2012, change: new}
  "e":
    label: {en: Number of ensembles of the same type, fr: Nombre d'ensembles du même type}
    definition:
      en: How many there are of the ensemble just named in $a or $p.
      fr: Nombre d'ensembles du genre qui vient d'être nommé en $a ou en $p.
    repeatable: true
    history:
      - {year: 2015, change: new}
      - year: 2016
        change: renamed
        was: {label: {en: Number of ensembles, fr: Nombre d'ensembles, machine_translated: true}}
  "n":
    label: {en: Number of performers of the same medium, fr: Nombre d'interprètes du même médium}
    definition:
      en: How many people play or sing what was just named in $a, $b, $d or $p.
      fr: Nombre de personnes qui jouent ou chantent ce qui vient d'être nommé en $a, $b, $d ou $p.
    repeatable: true
    history:
      - {year: 2012, change: new}
  "p":
    label: {en: Alternative medium of performance, fr: Substitution du médium d'exécution}
    definition:
      en: An instrument, voice or ensemble that may replace the one just named.
      fr: Instrument, voix ou ensemble pouvant remplacer celui qui vient d'être nommé.
    repeatable: true
    history:
      - {year: 2012, change: new}
  "r":
    label:
      en: Total number of individuals performing alongside ensembles
      fr: Nombre total d'individus se produisant aux côtés des ensembles
      machine_translated: true
    definition:
      en: >-
        The sum of the individual performers in $a and $b, when ensembles also take part. With no ensemble,
        use $s.
      fr: >-
        Somme des interprètes individuels de $a et de $b, lorsque des ensembles participent aussi. Sans
        ensemble, on emploie $s.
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
    definition:
      en: How many ensembles the music needs in all.
      fr: Nombre d'ensembles qu'exige la musique, en tout.
    repeatable: false
    history:
      - {year: 2016, change: new}
  "v":
    use: note
    definition:
      en: >-
        Anything that the other subfields cannot say, such as the voices of a chorus or how an alternative is
        to be used.
      fr: >-
        Tout ce que les autres sous-zones ne peuvent dire, comme les voix d'un chœur ou la façon d'employer un
        substitut.
    history:
      - {year: 2012, change: new}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term, codelist: [instrumentation-sources, subject-sources]}
  "3":
    use: materials-specified
    history:
      - {year: 2016, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - check:
      of: ["e", "n", "r", "s", "t"]
      pattern: "[0-9]+[ .,;]*"
      form:
        en: a whole number
        fr: un nombre entier
    severity: notice
    note:
      en: This subfield counts performers or ensembles. Put any remark in $v.
      fr: Cette sous-zone compte des interprètes ou des ensembles. Mettez toute remarque en $v.
  - when: {subfield: "r"}
    forbid: "s"
    severity: notice
    note:
      en: Count the performers in $r when there are ensembles too, and in $s when there are none.
      fr: Comptez les interprètes en $r s'il y a aussi des ensembles, et en $s s'il n'y en a pas.
conventions:
  - one-vocabulary-to-a-field
examples:
  - "382 01$aclarinet$n1$acello$n1$apiano$n1$s3$2lcmpt"
  - "382 01$bviolon$n1$aorchestre$e1$r1$t1$2rvmmem"
history:
  - {year: 2010, change: new}
