# yaml-language-server: $schema=../metaschema.json
tag: "342"
label: {en: Geospatial reference data, fr: Données de références géospatiales}
definition:
  en: >-
    The projection, grid, datum or ellipsoid that gives the coordinates in a geographic data set their
    meaning, with its parameters. Horizontal and vertical systems take separate fields.
  fr: >-
    Projection, quadrillage, système de référence ou ellipsoïde qui donne leur sens aux coordonnées d'un
    jeu de données géographiques, avec ses paramètres. Les systèmes horizontal et vertical vont dans des
    zones distinctes.
repeatable: true
indicator1:
  label:
    en: Geospatial reference dimension
    fr: Dimension de la référence géospatiale
    machine_translated: true
  codes:
    "0": {en: Horizontal coordinate system, fr: Système de coordonnées horizontales}
    "1": {en: Vertical coordinate system, fr: Système de coordonnées verticales}
indicator2:
  label: {en: Geospatial reference method, fr: Méthode de référence géospatiale, machine_translated: true}
  codes:
    "0": {en: Geographic, fr: Géographique}
    "1": {en: Map projection, fr: Projection cartographique}
    "2": {en: Grid coordinate system, fr: Système de coordonnées de quadrillage}
    "3": {en: Local planar, fr: Coordonnées planes locales}
    "4": {en: Local, fr: Locales}
    "5": {en: Geodetic model, fr: Modèle géodésique}
    "6": {en: Altitude, fr: Altitude}
    "7": {en: Method specified in $2, fr: Méthode indiquée dans la sous-zone $2}
    "8": {en: Depth, fr: Profondeur}
subfields:
  "a": {use: name}
  "b":
    label: {en: Coordinate units or distance units, fr: Unités de distance ou de coordonnées}
    repeatable: false
  "c": {label: {en: Latitude resolution, fr: Résolution de la latitude}, repeatable: false}
  "d": {label: {en: Longitude resolution, fr: Résolution de la longitude}, repeatable: false}
  "e":
    label: {en: Standard parallel or oblique line latitude, fr: Parallèle de référence ou latitude oblique}
    repeatable: true
  "f": {label: {en: Oblique line longitude, fr: Longitude oblique}, repeatable: true}
  "g":
    label:
      en: Longitude of central meridian or projection center
      fr: Longitude du méridien central ou du centre de la projection
    repeatable: false
  "h":
    label:
      en: Latitude of projection center or projection origin
      fr: Latitude du centre de la projection ou de son origine
    repeatable: false
  "i": {label: {en: False easting, fr: Abscisse fictive}, repeatable: false}
  "j": {label: {en: False northing, fr: Ordonnée fictive}, repeatable: false}
  "k": {label: {en: Scale factor, fr: Facteur d'échelle}, repeatable: false}
  "l":
    label:
      en: Height of perspective point above surface
      fr: Hauteur du point de vue au-dessus de la surface
    repeatable: false
  "m": {label: {en: Azimuthal angle, fr: Angle d'azimut}, repeatable: false}
  "n":
    label:
      en: Azimuth measure point longitude or straight vertical longitude from pole
      fr: Longitude d'après une mesure en azimut ou longitude verticale directe du pôle
    repeatable: false
  "o":
    label: {en: Landsat number and path number, fr: Numéro du Landsat et de la trajectoire}
    repeatable: false
  "p": {label: {en: Zone identifier, fr: Identificateur de zone}, repeatable: false}
  "q": {label: {en: Ellipsoid name, fr: Nom de l'ellipsoïde}, repeatable: false}
  "r": {label: {en: Semi-major axis, fr: Demi-grand axe}, repeatable: false}
  "s":
    label: {en: Denominator of flattening ratio, fr: Dénominateur du rapport d'aplatissement}
    repeatable: false
  "t": {label: {en: Vertical resolution, fr: Résolution verticale}, repeatable: false}
  "u": {label: {en: Vertical encoding method, fr: Méthode d'encodage vertical}, repeatable: false}
  "v":
    label:
      en: Local planar, local, or other projection or grid description
      fr: Projection plane, locale ou autre ou description de quadrillage
    repeatable: false
  "w":
    label:
      en: Local planar or local georeference information
      fr: Information plane locale ou à référence géospatiale locale
    repeatable: false
  "2": {label: {en: Reference method used, fr: Méthode de référence utilisée}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [no-final-period]
examples:
  - "342 02$aUniversal Transverse Mercator$p19$k0.9996$g-69$h0$i500000$j0"
