# yaml-language-server: $schema=../metaschema.json
tag: "520"
label: {en: "Summary, etc.", fr: "Résumé, etc."}
definition:
  en: >-
    Tells the reader what is in the resource, as a summary, an abstract, a review, an archival scope note
    or a content warning. A list of its parts goes in 505.
  fr: >-
    Présente au lecteur le contenu de la ressource : sommaire, résumé analytique, compte rendu, portée et
    contenu d'un fonds, ou mise en garde. La liste de ses parties va en 505.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "#": {en: Summary, fr: Résumé}
    "0": {en: Subject, fr: Sujet}
    "1": {en: Review, fr: Critique}
    "2": {en: Scope and content, fr: Portée et contenu}
    "3": {en: Abstract, fr: Résumé analytique}
    "4":
      label: {en: Content advice, fr: Avertissement sur le contenu, machine_translated: true}
      history:
        - {year: 2007, change: new}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: "Summary, etc.", fr: "Résumé, etc."}, repeatable: false}
  "b": {label: {en: Expansion of summary note, fr: Développement du résumé}, repeatable: false}
  "c":
    label: {en: Assigning source, fr: Source d'attribution}
    definition:
      en: Who wrote the summary or gave the warning, such as the publisher.
      fr: Auteur du résumé ou de la mise en garde, par exemple l'éditeur.
    repeatable: false
    history:
      - {year: 2007, change: new}
  "u": {use: uri-in-notes}
  "z":
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete, scope: [books, archives, computer-files, serials]}
  "2":
    use: source
    history:
      - {year: 2007, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "520 ##$aFollows the frogs, turtles and insects of one pond from freeze-up to thaw."
  - "520 2#$aLe fonds réunit les procès-verbaux, la correspondance et les relevés de terrain de la Société."
