# yaml-language-server: $schema=../metaschema.json
tag: "246"
label: {en: Varying Form of Title, fr: Variante du titre}
repeatable: true
indicator1:
  label: {en: Note/added entry controller, fr: Note/added entry controller, machine_translated: true}
  codes:
    "0": {en: "Note, no added entry", fr: "Note, pas de vedette secondaire"}
    "1": {en: "Note, added entry", fr: Note et vedette secondaire}
    "2": {en: "No note, no added entry", fr: "Pas de note, pas de vedette secondaire"}
    "3": {en: "No note, added entry", fr: "Pas de note, vedette secondaire"}
indicator2:
  label: {en: Type of title, fr: Type of title, machine_translated: true}
  codes:
    "#": {en: No type specified, fr: Aucun génre précisé}
    "0": {en: Portion of title, fr: Partie du titre}
    "1": {en: Parallel title, fr: Titre parallèle}
    "2": {en: Distinctive title, fr: Titre distinct}
    "3": {en: Other title, fr: Autre titre}
    "4": {en: Cover title, fr: Titre de la couverture}
    "5": {en: Added title page title, fr: Titre de la page de titre additionnelle}
    "6": {en: Caption title, fr: Titre de départ}
    "7": {en: Running title, fr: Titre courant}
    "8": {en: Spine title, fr: Titre au dos}
subfields:
  "a": {use: title-proper-short-title}
  "b": {use: remainder-of-title}
  "c":
    label:
      en: Remainder of title page transcription
      fr: Remainder of title page transcription
      machine_translated: true
    history:
      - {year: 1991, change: obsolete, scope: can-marc}
  "d": {use: designation-of-section}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, scope: serials}
  "f": {use: date-or-sequential-designation}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i": {use: display-text}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 1993, change: redefined}
