# yaml-language-server: $schema=../metaschema.json
tag: "654"
use: subdivided-heading
label: {en: Subject added entry - Faceted topical terms, fr: Vedette-matière - Termes à facettes}
definition:
  en: >-
    A subject put together from separate terms of a faceted vocabulary such as the Art & Architecture
    Thesaurus. Each term follows a $c that names its facet.
  fr: >-
    Sujet composé de termes distincts d'un vocabulaire à facettes, comme l'Art & Architecture Thesaurus.
    Chaque terme suit une sous-zone $c qui en nomme la facette.
repeatable: true
indicator1: {use: level-of-subject}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Focus term, fr: Terme dominant}
    definition:
      en: The term at the heart of the expression; those in $b qualify it.
      fr: Terme central de l'expression; ceux de $b le qualifient.
    repeatable: true
  "b": {use: non-focus-term}
  "c": {use: facet-hierarchy-designation}
  "e":
    use: subject-relator-term
    history:
      - {year: 2005, change: new}
  "v": {use: form-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4": {use: subject-relationship}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - require: "c"
    severity: notice
    note:
      en: In a faceted heading, $c names the facet before each term.
      fr: Dans une vedette à facettes, $c nomme la facette avant chaque terme.
conventions:
  - final-punctuation-in-principle
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The dashes seen between terms ($a, $b, $v, $y, $z) are not typed into the record; the catalogue may
        add them.
      fr: >-
        Les tirets qu'on voit entre les termes ($a, $b, $v, $y, $z) ne sont pas saisis dans la notice; le
        catalogue peut les ajouter.
examples:
  - "654 ##$cm$bgranite$cr$alighthouses.$2aat"
