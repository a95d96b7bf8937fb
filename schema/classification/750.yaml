# yaml-language-server: $schema=../metaschema.json
tag: "750"
use: subdivided-heading
label: {en: Index term - Topical, fr: Terme d'indexation - Nom commun, machine_translated: true}
definition:
  en: >-
    A topic, in authorized form, under which this class number can be looked up. It ties the scheme to a
    thesaurus; terms of the scheme's own index go in 753.
  fr: >-
    Sujet, sous sa forme autorisée, qui sert à retrouver cet indice. La zone relie le système à un
    thésaurus; les termes de l'index propre au système vont en 753.
repeatable: true
indicator1:
  label: {en: Level of subject, fr: Niveau du sujet, machine_translated: true}
  definition:
    en: Whether this is a main subject of the resource or a lesser one; most libraries leave it blank.
    fr: >-
      Indique s'il s'agit d'un sujet principal ou secondaire de la ressource; la plupart des bibliothèques
      le laissent en blanc.
  codes:
    "#": {use: no-information-provided}
    "0": {use: no-level-specified}
    "1": {en: Primary subject, fr: Sujet principal, machine_translated: true}
    "2": {en: Secondary subject, fr: Sujet secondaire, machine_translated: true}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: topical-entry-element}
  "b": {use: topic-after-place}
  "c": {label: {en: Location of event, fr: Lieu de l'événement}, repeatable: false}
  "d": {label: {en: Active date, fr: Date d'activité, machine_translated: true}, repeatable: false}
  "i": {use: explanatory-text}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-redefined}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
examples:
  - "750 #0$aBee culture."
  - "750 #6$aApiculture."
