# yaml-language-server: $schema=../metaschema.json
tag: "521"
label: {en: Target Audience Note, fr: Note sur le public cible}
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
  codes:
    "#": {en: Audience, fr: Public cible}
    "0": {en: Reading grade level, fr: Niveau de lecture selon l'année scolaire}
    "1": {en: Interest age level, fr: Niveau d'intérêt selon l'âge}
    "2": {en: Interest grade level, fr: Niveau d'intérêt selon l'année scolaire}
    "3": {en: Special audience characteristics, fr: Caractéristiques spéciales du public cible}
    "4": {en: Motivation/interest level, fr: Niveau de motivation/d'intérêt}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Target audience note, fr: Note sur le public cible}, repeatable: true}
  "b": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
