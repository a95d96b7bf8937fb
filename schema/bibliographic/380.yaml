# yaml-language-server: $schema=../metaschema.json
tag: "380"
label: {en: Form of work, fr: Forme de l'œuvre, machine_translated: true}
definition:
  en: >-
    What sort of work this is, such as a play, a novel or a film, often to tell it from another of the
    same title. Genre terms meant for browsing go in 655.
  fr: >-
    Genre d'œuvre dont il s'agit, comme une pièce de théâtre, un roman ou un film, souvent pour la
    distinguer d'une œuvre de même titre. Les termes de genre destinés au furetage vont en 655.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Form of work, fr: Forme de l'œuvre, machine_translated: true}
    definition:
      en: The class or genre of the work, such as novel, play or motion picture.
      fr: Catégorie ou genre de l'œuvre, comme roman, pièce de théâtre ou film.
    repeatable: true
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: [source-of-term, holds-vocabulary]}
  "3":
    use: materials-specified
    history:
      - {year: 2018, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
examples:
  - "380 ##$aRadio plays$2lcgft"
  - "380 ##$aRomans$2rvmgf"
history:
  - {year: 2010, change: new}
