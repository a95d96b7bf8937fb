# yaml-language-server: $schema=../metaschema.json
tag: "751"
use: heading
label: {en: Added entry - Geographic name, fr: Vedette secondaire - Nom géographique}
definition:
  en: >-
    A place that matters to the resource without being its subject, such as where it was published, where
    an event was held or where a thesis was defended.
  fr: >-
    Lieu qui se rattache à la ressource sans en être le sujet, comme le lieu de la publication, d'un
    événement ou d'une soutenance de thèse.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: geographic-name}
  "e":
    use: relator-term
    definition:
      en: >-
        What the place is to the resource, in words, such as place of publication. The same as a code or URI
        goes in $4.
      fr: >-
        Ce qu'est le lieu pour la ressource, en toutes lettres, comme lieu de publication. Sous forme de code
        ou d'URI, cette relation va en $4.
  "g":
    use: miscellaneous-information
    history:
      - {year: 2019, change: new}
  "0":
    use: authority-number
    history:
      - year: 2010
        change: redefined
        was: {label: {en: Authority record control number, fr: Numéro de contrôle de notice d'autorité}}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading, codelist: [subject-sources, name-title-sources, cartographic-data-sources]}
  "3": {use: materials-specified}
  "4": {use: name-relationship}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "751 ##$aHalifax (N.S.)$4pup$2naf"
history:
  - {year: 2007, change: new}
formerly:
  - label:
      en: Geographic name/area name entry
      fr: Vedette de nom géographique ou de nom de région
      machine_translated: true
    history:
      - {change: obsolete, scope: can-marc}
