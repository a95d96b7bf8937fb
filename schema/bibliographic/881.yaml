# yaml-language-server: $schema=../metaschema.json
tag: "881"
label: {en: Manifestation statements, fr: Mentions de manifestation}
definition:
  en: >-
    What the resource says about itself, copied just as it stands, without the order or punctuation that
    245, 250 and 264 impose. It suits text captured by machine and early printed books.
  fr: >-
    Ce que la ressource dit d'elle-même, copié tel quel, sans l'ordre ni la ponctuation qu'imposent les
    zones 245, 250 et 264. Elle convient au texte saisi par machine et aux livres anciens.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Manifestation statement, high-level/general
      fr: Mention de manifestation, niveau élevé/général
    repeatable: true
  "b":
    label: {en: Manifestation identifier statement, fr: Mention d'identificateur de manifestation}
    repeatable: true
  "c":
    label:
      en: Manifestation title and responsibility statement
      fr: Titre et mention de responsabilité de manifestation
    repeatable: true
  "d":
    label: {en: Manifestation edition statement, fr: Mention d'édition de manifestation}
    repeatable: true
  "e":
    label: {en: Manifestation production statement, fr: Mention de production de manifestation}
    repeatable: true
  "f":
    label: {en: Manifestation publication statement, fr: Mention de publication de manifestation}
    repeatable: true
  "g":
    label: {en: Manifestation distribution statement, fr: Mention de distribution de manifestation}
    repeatable: true
  "h":
    label: {en: Manifestation manufacture statement, fr: Mention de fabrication de manifestation}
    repeatable: true
  "i":
    label: {en: Manifestation copyright statement, fr: Mention de droit d'auteur de manifestation}
    repeatable: true
  "j":
    label: {en: Manifestation frequency statement, fr: Mention de périodicité de manifestation}
    repeatable: true
  "k":
    label:
      en: Manifestation designation of sequence statement
      fr: Mention de désignation d'ordre séquentiel de manifestation
    repeatable: true
  "l":
    label: {en: Manifestation series statement, fr: Mention de collection de manifestation}
    repeatable: true
  "m":
    label:
      en: Manifestation dissertation statement
      fr: Mention de thèse de manifestation
      machine_translated: true
    repeatable: true
  "n":
    label: {en: Manifestation regional encoding statement, fr: Mention d'encodage régional de manifestation}
    repeatable: true
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "881 ##$cTHE POND IN WINTER a field guide by the Pond Life Society$dThird edition$fPeterborough 2025"
history:
  - {year: 2020, change: new}
