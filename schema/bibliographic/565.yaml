# yaml-language-server: $schema=../metaschema.json
tag: "565"
label: {en: Case File Characteristics Note, fr: Note sur les caractéristiques du dossier de documentation}
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
  codes:
    "#": {en: File size, fr: Taille du fichier}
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
