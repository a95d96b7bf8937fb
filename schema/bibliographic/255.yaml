# yaml-language-server: $schema=../metaschema.json
tag: "255"
label: {en: Cartographic mathematical data, fr: Données mathématiques sur les documents cartographiques}
definition:
  en: >-
    A map's scale, projection and coordinates, or a star chart's zone and equinox, written out for
    readers. Field 034 has the same figures for programs.
  fr: >-
    Échelle, projection et coordonnées d'une carte, ou zone et équinoxe d'une carte du ciel, rédigés pour
    le lecteur. La zone 034 donne les mêmes valeurs aux programmes.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Statement of scale, fr: Mention d'échelle}, repeatable: false}
  "b": {label: {en: Statement of projection, fr: Mention de projection}, repeatable: false}
  "c": {label: {en: Statement of coordinates, fr: Mention de coordonnées}, repeatable: false}
  "d": {label: {en: Statement of zone, fr: Mention de zone}, repeatable: false}
  "e": {label: {en: Statement of equinox, fr: Mention d'équinoxe}, repeatable: false}
  "f":
    label: {en: Outer G-ring coordinate pairs, fr: Paires de coordonnées sur l'anneau G d'inclusion}
    repeatable: false
  "g":
    label: {en: Exclusion G-ring coordinate pairs, fr: Paires de coordonnées sur l'anneau G d'exclusion}
    repeatable: false
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "255 ##$aScale 1:50,000 ;$btransverse Mercator projection$c(W 71°30ʹ--W 71°00ʹ/N 47°00ʹ--N 46°45ʹ)."
  - "255 ##$aÉchelle 1:20 000."
