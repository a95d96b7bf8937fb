# yaml-language-server: $schema=../metaschema.json
tag: "384"
label: {en: Key, fr: Tonalité}
definition:
  en: >-
    The key of a piece of music, such as D minor. The first indicator says whether it is the original key
    or a transposition.
  fr: >-
    Tonalité d'une pièce musicale, par exemple ré mineur. Le premier indicateur précise s'il s'agit de la
    tonalité originale ou d'une transposition.
repeatable: true
indicator1:
  label: {en: Key type, fr: Type de tonalité, machine_translated: true}
  definition:
    en: How this key relates to the one in which the music was first written.
    fr: Rapport entre cette tonalité et celle dans laquelle la musique a d'abord été écrite.
  codes:
    "#":
      en: Relationship to original unknown
      fr: Relation avec l'original inconnue
      machine_translated: true
    "0": {en: Original key, fr: Tonalité originale, machine_translated: true}
    "1":
      label: {en: Transposed key, fr: Tonalité transposée, machine_translated: true}
      definition:
        en: The music has been moved out of the key in which it was written.
        fr: La musique a été portée dans un autre ton que celui où elle a été écrite.
    "2":
      label:
        en: Key of representative expression
        fr: Tonalité de l'expression représentative
        machine_translated: true
      definition:
        en: The key of the expression that best stands for the work.
        fr: Tonalité de l'expression qui représente le mieux l'œuvre.
      history:
        - {year: 2022, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Key, fr: Tonalité}
    definition:
      en: The tonic and the mode, such as E♭ major.
      fr: La tonique et le mode, comme mi bémol majeur.
    repeatable: false
  "0":
    use: authority-number
    history:
      - {year: 2020, change: new}
  "1":
    use: real-world-object-uri
    history:
      - {year: 2020, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2017, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "384 0#$aFa majeur"
history:
  - {year: 2010, change: new}
  - {year: 2017, change: changed, was: {repeatable: false}}
