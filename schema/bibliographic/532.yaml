# yaml-language-server: $schema=../metaschema.json
tag: "532"
label: {en: Accessibility note, fr: Note sur l'accessibilité}
definition:
  en: >-
    Says in free text what helps or hinders people with disabilities in using the resource, hazards such
    as flashing lights included. Controlled terms go in 341.
  fr: >-
    Décrit en texte libre ce qui facilite ou gêne l'utilisation de la ressource par les personnes
    handicapées, y compris les risques comme les lumières clignotantes. Les termes contrôlés vont en 341.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "0":
      en: Accessibility technical details
      fr: Détails techniques sur l'accessibilité
      machine_translated: true
    "1": {en: Accessibility features, fr: Fonctionnalités d'accessibilité, machine_translated: true}
    "2": {en: Accessibility deficiencies, fr: Lacunes en matière d'accessibilité, machine_translated: true}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Summary of accessibility, fr: Sommaire de l'accessibilité}, repeatable: false}
  "3":
    use: materials-specified
    history:
      - {year: 2023, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "532 1#$aEvery illustration has a text description."
  - "532 2#$aLes tableaux sont des images que les lecteurs d'écran ne peuvent pas lire."
history:
  - {year: 2018, change: new}
