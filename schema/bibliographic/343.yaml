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
    definition:
      en: How a position on the plane is written, such as by a coordinate pair or by distance and bearing.
      fr: >-
        Façon de noter une position dans le plan, par exemple par une paire de coordonnées ou par la distance
        et le relèvement.
    repeatable: false
  "b":
    label: {en: Planar distance units, fr: Unités de distance plane}
    definition:
      en: The unit in which distances are given, such as metres.
      fr: Unité dans laquelle les distances sont données, comme le mètre.
    repeatable: false
  "c":
    label: {en: Abscissa resolution, fr: Résolution de l'abscisse}
    definition:
      en: The smallest nominal step between two x or column values, in the unit of $b.
      fr: Plus petit écart nominal entre deux valeurs de x ou de colonne, dans l'unité de $b.
    repeatable: false
  "d":
    label: {en: Ordinate resolution, fr: Résolution de l'ordonnée}
    definition:
      en: The smallest nominal step between two y or row values, in the unit of $b.
      fr: Plus petit écart nominal entre deux valeurs de y ou de rangée, dans l'unité de $b.
    repeatable: false
  "e":
    label: {en: Distance resolution, fr: Résolution de la distance}
    definition:
      en: The shortest distance that can be measured, in the unit of $b.
      fr: Plus courte distance mesurable, dans l'unité de $b.
    repeatable: false
  "f":
    label: {en: Bearing resolution, fr: Résolution du relèvement}
    definition:
      en: The smallest angle that can be measured, in the unit of $g.
      fr: Plus petit angle mesurable, dans l'unité de $g.
    repeatable: false
  "g":
    label: {en: Bearing units, fr: Unités du relèvement}
    definition:
      en: The unit in which angles are given, such as decimal degrees.
      fr: Unité dans laquelle les angles sont donnés, comme le degré décimal.
    repeatable: false
  "h":
    label: {en: Bearing reference direction, fr: Direction de référence du relèvement}
    definition:
      en: The direction that counts as zero for bearings, such as north.
      fr: Direction qui sert de zéro aux relèvements, comme le nord.
    repeatable: false
  "i":
    label: {en: Bearing reference meridian, fr: Méridien de référence du relèvement}
    definition:
      en: The axis against which bearings are taken, such as the magnetic one.
      fr: Axe par rapport auquel on prend les relèvements, par exemple l'axe magnétique.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: A semicolon comes between subfields., fr: Un point-virgule sépare les sous-zones.}
  - geospatial-metadata-standards
examples:
  - "343 ##$aCoordinate pair;$bmetres;$c0.5;$d0.5."
