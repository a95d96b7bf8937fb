# yaml-language-server: $schema=../metaschema.json
tag: "588"
label: {en: Source of description note, fr: Note sur la source de la description, machine_translated: true}
definition:
  en: >-
    Tells other cataloguers what the description rests on: which issue was used, where the title was taken
    from, or when a website was viewed.
  fr: >-
    Indique aux autres catalogueurs sur quoi repose la description : livraison utilisée, source du titre
    ou date de consultation d'un site Web.
repeatable: true
indicator1:
  use: optional-display-constant
  codes:
    without: ["8"]
    "#":
      history:
        - {year: 2014, change: new}
    "0":
      label: {en: Source of description, fr: Source de la description, machine_translated: true}
      history:
        - {year: 2014, change: new}
    "1":
      label: {en: Latest issue consulted, fr: Dernière livraison consultée, machine_translated: true}
      history:
        - {year: 2014, change: new}
  history:
    - {year: 2014, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Source of description note
      fr: Note sur la source de la description
      machine_translated: true
    repeatable: false
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "588 0#$aVol. 3, no. 2 (summer 1989); title from cover."
  - "588 ##$aTitre de l'écran-titre (visionné le 15 janvier 2026)."
history:
  - {year: 2009, change: new}
