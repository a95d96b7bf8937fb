# yaml-language-server: $schema=../metaschema.json
tag: "255"
label: {en: Cartographic Mathematical Data, fr: Données mathématiques sur les documents cartographiques}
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
