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
  "a":
    label: {en: Direct reference method, fr: Méthode de référence directe}
    definition:
      en: "The kind of objects by which the data represents space: point, vector or raster."
      fr: "Genre d'objets par lesquels les données représentent l'espace : points, vecteurs ou matrice."
    repeatable: false
  "b":
    label: {en: Object type, fr: Type d'objet}
    definition:
      en: The particular kind of point, vector or raster object used, such as string or pixel.
      fr: Genre précis d'objet ponctuel, vectoriel ou matriciel employé, comme la chaîne ou le pixel.
    repeatable: true
  "c":
    label: {en: Object count, fr: Nombre d'objets}
    definition:
      en: How many point or vector objects there are of the type in $b.
      fr: Quantité d'objets ponctuels ou vectoriels du type nommé en $b.
    repeatable: true
  "d":
    label: {en: Row count, fr: Nombre de rangées}
    definition:
      en: For a rectangular raster, the greatest number of cells along the y-axis.
      fr: Pour une matrice rectangulaire, nombre maximal de cellules sur l'axe des y.
    repeatable: false
  "e":
    label: {en: Column count, fr: Nombre de colonnes}
    definition:
      en: For a rectangular raster, the greatest number of cells along the x-axis.
      fr: Pour une matrice rectangulaire, nombre maximal de cellules sur l'axe des x.
    repeatable: false
  "f":
    label: {en: Vertical count, fr: Nombre vertical}
    definition:
      en: For a raster in three dimensions, the greatest number of cells (voxels) along the z-axis.
      fr: Pour une matrice en trois dimensions, nombre maximal de cellules (voxels) sur l'axe des z.
    repeatable: false
  "g":
    label: {en: VPF topology level, fr: Niveau de topologie VPF}
    definition:
      en: How complete the topology is, by the levels of the United States military's Vector Product Format.
      fr: Degré d'intégralité de la topologie, selon les niveaux du Vector Product Format de la Défense américaine.
    repeatable: false
  "i":
    label: {en: Indirect reference description, fr: Description de référence indirecte}
    definition:
      en: What locates things in place of coordinates, such as named features or street addresses.
      fr: Ce qui situe les objets à la place de coordonnées, comme des entités nommées ou des adresses.
    repeatable: false
  "q":
    label: {en: Format of the digital image, fr: Format de l'image numérique, machine_translated: true}
    definition:
      en: The file format of the image, such as GeoTIFF.
      fr: Format de fichier de l'image, comme GeoTIFF.
    repeatable: false
    history:
      - {year: 2003, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "352 ##$aRaster :$bpixel$d(2,400 x$e3,600) ;$qGeoTIFF."
