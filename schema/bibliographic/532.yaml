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
      label:
        en: Accessibility technical details
        fr: Détails techniques sur l'accessibilité
        machine_translated: true
      definition:
        en: The note names the device or software needed to use an accessibility feature.
        fr: La note nomme l'appareil ou le logiciel nécessaire pour profiter d'une fonction d'accessibilité.
    "1":
      label: {en: Accessibility features, fr: Fonctionnalités d'accessibilité, machine_translated: true}
      definition:
        en: The note tells what the resource offers, such as captions or described images.
        fr: La note indique ce qu'offre la ressource, comme des sous-titres ou des images décrites.
    "2":
      label: {en: Accessibility deficiencies, fr: Lacunes en matière d'accessibilité, machine_translated: true}
      definition:
        en: The note tells which content has no other way of being perceived.
        fr: La note indique quel contenu n'est offert sous aucun mode d'accès de remplacement.
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Summary of accessibility, fr: Sommaire de l'accessibilité}
    definition:
      en: >-
        The features, hazards, shortcomings or technical needs, in free text. It may add to or qualify the
        terms in 341.
      fr: >-
        Fonctions, dangers, lacunes ou exigences techniques, en texte libre. Elle peut compléter ou nuancer
        les termes de la zone 341.
    repeatable: false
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
