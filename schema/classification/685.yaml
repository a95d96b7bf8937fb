# yaml-language-server: $schema=../metaschema.json
tag: "685"
label: {en: History note, fr: Note historique, machine_translated: true}
definition:
  en: >-
    What has happened to the number from one edition to the next: when it was created or vacated, and
    which topics moved in or out.
  fr: >-
    Évolution de l'indice d'une édition à l'autre : date de sa création ou de son abandon, sujets qui y
    sont entrés ou en sont sortis.
repeatable: true
indicator1:
  label: {en: Result of change, fr: Résultat du changement, machine_translated: true}
  codes:
    "0": {en: Completely new number, fr: Indice entièrement nouveau, machine_translated: true}
    "1": {en: Completely vacated number, fr: Indice entièrement libéré, machine_translated: true}
    "2": {en: Partially changed number, fr: Indice partiellement modifié, machine_translated: true}
    "3": {en: Reused after being vacated, fr: Réutilisé après avoir été libéré, machine_translated: true}
    "4": {en: Immediately reused, fr: Réutilisé immédiatement, machine_translated: true}
    "8": {use: other}
indicator2:
  label: {en: Type of history information, fr: Type de renseignements historiques, machine_translated: true}
  codes:
    "0": {en: Relocation, fr: Relocalisation, machine_translated: true}
    "1": {en: Formerly, fr: Anciennement, machine_translated: true}
    "2": {en: Discontinuation, fr: Abandon, machine_translated: true}
    "3": {en: Expansion, fr: Développement, machine_translated: true}
    "8": {use: other}
subfields:
  "a":
    label:
      en: New number - Single number or beginning number of span
      fr: Nouvel indice - Indice unique ou premier indice d'une séquence
      machine_translated: true
    repeatable: true
  "b":
    label:
      en: Previous number - Single number or beginning number of span
      fr: Indice antérieur - Indice unique ou premier indice d'une séquence
      machine_translated: true
    repeatable: true
  "c": {use: span-end}
  "d":
    label:
      en: Date of implementation at authoritative agency
      fr: Date de mise en application par l'organisme responsable
      machine_translated: true
    repeatable: false
  "e":
    label: {en: Local implementation date, fr: Date de mise en application locale, machine_translated: true}
    repeatable: false
  "f":
    label: {en: Title and publication date, fr: Titre et date de publication, machine_translated: true}
    repeatable: false
  "i": {use: explanatory-text}
  "t": {use: topic}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "2": {label: {en: Edition number, fr: Numéro de l'édition, machine_translated: true}, repeatable: true}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "685 21$tApiculture urbaine$iauparavant à$b638.19$d20110501$223"
