# yaml-language-server: $schema=../metaschema.json
tag: "750"
use: subdivided-heading
label: {en: Index term - Topical, fr: Terme d'indexation - Nom commun, machine_translated: true}
definition:
  en: >-
    A topic under which this class number can be looked up. It must match the heading of its thesaurus,
    subdivisions included; terms from no thesaurus go in 753.
  fr: >-
    Sujet qui sert à retrouver cet indice. Il doit être identique à la vedette de son thésaurus, subdivisions
    comprises; les termes qui ne viennent d'aucun thésaurus vont en 753.
repeatable: true
indicator1:
  label: {en: Level of subject, fr: Niveau du sujet, machine_translated: true}
  definition:
    en: Whether the term is a main subject of the class or a lesser one.
    fr: Indique si le terme est un sujet principal ou secondaire de la classe.
  codes:
    "#": {use: no-information-provided}
    "0":
      use: no-level-specified
      definition:
        en: The term could be ranked, but has not been.
        fr: On pourrait donner un rang au terme, mais on ne l'a pas fait.
    "1":
      label: {en: Primary subject, fr: Sujet principal, machine_translated: true}
      definition:
        en: The term names what the class is chiefly about.
        fr: Le terme nomme ce sur quoi la classe porte avant tout.
    "2":
      label: {en: Secondary subject, fr: Sujet secondaire, machine_translated: true}
      definition:
        en: The term names a lesser aspect of the class.
        fr: Le terme nomme un aspect moins important de la classe.
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: topical-entry-element}
  "b": {use: topic-after-place}
  "c":
    label: {en: Location of event, fr: Lieu de l'événement}
    definition:
      en: Where the event that the heading names took place.
      fr: Endroit où s'est produit l'événement que nomme la vedette.
    repeatable: false
  "d":
    label: {en: Active date, fr: Date d'activité, machine_translated: true}
    definition:
      en: When the event that the heading names took place.
      fr: Période où s'est produit l'événement que nomme la vedette.
    repeatable: false
  "i": {use: index-term-explanation}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - final-punctuation-in-principle
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - heading-drops-initial-article
  - dash-shown-before-subdivisions
examples:
  - "750 #0$aBee culture."
  - fields: "750 #6$aApiculture."
    lang: fr
