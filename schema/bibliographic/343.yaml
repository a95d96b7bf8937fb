# yaml-language-server: $schema=../metaschema.json
tag: "343"
label: {en: Planar coordinate data, fr: Données de coordonnées planes}
definition:
  en: >-
    How positions on a flat grid are written in a geographic data set: the method, the units and the
    resolution. The grid itself is named in 342.
  fr: >-
    Façon dont un jeu de données géographiques note les positions dans un plan : méthode, unités et
    résolution. Le quadrillage lui-même est nommé en 342.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Planar coordinate encoding method, fr: Méthode d'encodage des coordonnées planes}
    repeatable: false
  "b": {label: {en: Planar distance units, fr: Unités de distance plane}, repeatable: false}
  "c": {label: {en: Abscissa resolution, fr: Résolution de l'abscisse}, repeatable: false}
  "d": {label: {en: Ordinate resolution, fr: Résolution de l'ordonnée}, repeatable: false}
  "e": {label: {en: Distance resolution, fr: Résolution de la distance}, repeatable: false}
  "f": {label: {en: Bearing resolution, fr: Résolution du relèvement}, repeatable: false}
  "g": {label: {en: Bearing units, fr: Unités du relèvement}, repeatable: false}
  "h": {label: {en: Bearing reference direction, fr: Direction de référence du relèvement}, repeatable: false}
  "i": {label: {en: Bearing reference meridian, fr: Méridien de référence du relèvement}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "343 ##$aCoordinate pair;$bmetres;$c0.5;$d0.5."
