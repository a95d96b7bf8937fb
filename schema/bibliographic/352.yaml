# yaml-language-server: $schema=../metaschema.json
tag: "352"
label: {en: Digital graphic representation, fr: Représentation graphique numérique}
definition:
  en: >-
    Says whether a geographic data set draws the world as points, vectors or a raster, and how many
    objects, rows and columns it has.
  fr: >-
    Précise si un jeu de données géographiques représente le terrain par des points, des vecteurs ou une
    matrice, et combien il compte d'objets, de lignes et de colonnes.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Direct reference method, fr: Méthode de référence directe}, repeatable: false}
  "b": {label: {en: Object type, fr: Type d'objet}, repeatable: true}
  "c": {label: {en: Object count, fr: Nombre d'objets}, repeatable: true}
  "d": {label: {en: Row count, fr: Nombre de rangées}, repeatable: false}
  "e": {label: {en: Column count, fr: Nombre de colonnes}, repeatable: false}
  "f": {label: {en: Vertical count, fr: Nombre vertical}, repeatable: false}
  "g": {label: {en: VPF topology level, fr: Niveau de topologie VPF}, repeatable: false}
  "i":
    label: {en: Indirect reference description, fr: Description de référence indirecte}
    repeatable: false
  "q":
    label: {en: Format of the digital image, fr: Format de l'image numérique, machine_translated: true}
    repeatable: false
    history:
      - {year: 2003, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "352 ##$aRaster :$bpixel$d(2,400 x$e3,600) ;$qGeoTIFF."
