# yaml-language-server: $schema=../metaschema.json
tag: "343"
label: {en: Planar Coordinate Data, fr: Données de coordonnées planes}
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
