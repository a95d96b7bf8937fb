# yaml-language-server: $schema=../metaschema.json
tag: "565"
label: {en: Case file characteristics note, fr: Note sur les caractéristiques du dossier de documentation}
definition:
  en: >-
    For case files or survey data: how many cases or variables there are, what the variables are, and who
    or what was studied.
  fr: >-
    Pour des dossiers de cas ou des données d'enquête : nombre de cas ou de variables, nature des
    variables et population étudiée.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "#": {en: File size, fr: Volume du fichier}
    "0": {en: Case file characteristics, fr: Caractéristiques du dossier de documentation}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Number of cases/variables, fr: Nombre de dossiers ou variables}, repeatable: false}
  "b": {label: {en: Name of variable, fr: Nom de la variable}, repeatable: true}
  "c": {label: {en: Unit of analysis, fr: Unité d'analyse}, repeatable: true}
  "d": {label: {en: Universe of data, fr: Univers des données}, repeatable: true}
  "e": {label: {en: Filing scheme or code, fr: Système ou code de classement}, repeatable: true}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "565 0#$3Membership files$a3;$bname;$boccupation;$byear joined;$dmembers of the Society, 1952-1990"
