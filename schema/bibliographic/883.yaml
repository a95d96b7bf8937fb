# yaml-language-server: $schema=../metaschema.json
tag: "883"
label: {en: Metadata provenance, fr: Provenance des métadonnées, machine_translated: true}
definition:
  en: >-
    Says how another field of the record came to be, above all when a program made it: by what process,
    when, and with what confidence. The two are tied by $8.
  fr: >-
    Indique comment une autre zone de la notice a été produite, surtout si elle vient d'un programme : par
    quel procédé, quand et avec quel degré de confiance. Les deux zones sont reliées par $8.
repeatable: true
indicator1:
  label: {en: Method of assignment, fr: Méthode d'attribution, machine_translated: true}
  codes:
    "#":
      en: No information provided/Not applicable
      fr: Aucune information fournie/Sans objet
      machine_translated: true
    "0": {en: Fully machine-generated, fr: Entièrement générées par machine, machine_translated: true}
    "1": {en: Partially machine-generated, fr: Partiellement générées par machine, machine_translated: true}
    "2":
      label: {en: Not machine-generated, fr: Non générées par machine, machine_translated: true}
      history:
        - {year: 2020, change: new}
  history:
    - year: 2020
      change: renamed
      was:
        label:
          en: Method of machine assignment
          fr: Méthode d'attribution par machine
          machine_translated: true
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Creation process, fr: Procédé de création}
    repeatable: false
    history:
      - year: 2020
        change: renamed
        was: {label: {en: Generation process, fr: Procédé de génération, machine_translated: true}}
  "c":
    label: {en: Confidence value, fr: Niveau de fiabilité}
    definition:
      en: A number from 0 (no confidence) to 1 (certainty).
      fr: Nombre compris entre 0 (aucune confiance) et 1 (certitude).
    repeatable: false
    pattern: "0|1([.,]0+)?|0?[.,][0-9]+"
    form: {en: a number from 0 to 1, fr: un nombre de 0 à 1}
  "d":
    use: holds-date
    label: {en: Creation date, fr: Date de création}
    repeatable: false
    history:
      - {year: 2020, change: renamed, was: {label: {en: Generation date, fr: Date de la génération}}}
  "q":
    label:
      en: Assigning or generating agency
      fr: Organisme responsable de la génération ou de l'attribution
    repeatable: false
    history:
      - year: 2020
        change: renamed
        was:
          label: {en: Generation agency, fr: Organisme responsable de la génération, machine_translated: true}
  "u": {use: uri, repeatable: false}
  "w": {use: bibliographic-number, history: []}
  "x": {use: holds-date, label: {en: Validity end date, fr: Date de fin de la validité}, repeatable: false}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "8": {use: field-link}
examples:
  - '883 0#$81\p$asubject-suggester$c0.87$d20260115$qCaQMBN'
history:
  - {year: 2012, change: new}
  - year: 2020
    change: renamed
    was:
      label:
        en: Machine-generated metadata provenance
        fr: Provenance des métadonnées générées par machine
        machine_translated: true
