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
  definition:
    en: Whether the system places points across the surface or above and below it.
    fr: Indique si le système situe les points à la surface, ou au-dessus et au-dessous de celle-ci.
  codes:
    "0":
      label: {en: Horizontal coordinate system, fr: Système de coordonnées horizontales}
      definition:
        en: It measures distances or angles across the surface.
        fr: Il mesure des distances ou des angles à la surface.
    "1":
      label: {en: Vertical coordinate system, fr: Système de coordonnées verticales}
      definition: {en: It measures heights or depths., fr: Il mesure des altitudes ou des profondeurs.}
indicator2:
  label: {en: Geospatial reference method, fr: Méthode de référence géospatiale, machine_translated: true}
  definition:
    en: Which kind of system the field describes. The meaning of several subfields depends on it.
    fr: Genre de système que décrit la zone. Le sens de plusieurs sous-zones en dépend.
  codes:
    "0":
      label: {en: Geographic, fr: Géographique}
      definition:
        en: Latitude and longitude on a reference spheroid.
        fr: Latitude et longitude sur un sphéroïde de référence.
    "1":
      label: {en: Map projection, fr: Projection cartographique}
      definition:
        en: A way of drawing the Earth's surface on a plane.
        fr: Façon de représenter la surface de la Terre sur un plan.
    "2":
      label: {en: Grid coordinate system, fr: Système de coordonnées de quadrillage}
      definition:
        en: A rectangular grid, usually fitted to a projection, such as UTM.
        fr: Quadrillage rectangulaire, d'ordinaire ajusté à une projection, comme l'UTM.
    "3":
      label: {en: Local planar, fr: Coordonnées planes locales}
      definition:
        en: A right-handed flat system that is level with the ground at its origin, where its z-axis is plumb.
        fr: Système plan direct, aligné sur le sol à son origine, où son axe z suit le fil à plomb.
    "4":
      label: {en: Local, fr: Locales}
      definition:
        en: A system that is not aligned with the ground.
        fr: Système qui n'est pas aligné sur le sol.
    "5":
      label: {en: Geodetic model, fr: Modèle géodésique}
      definition:
        en: The figures that define the Earth's shape, such as a datum and its ellipsoid.
        fr: Valeurs qui définissent la forme de la Terre, comme un système de référence et son ellipsoïde.
    "6":
      label: {en: Altitude, fr: Altitude}
      definition:
        en: Heights, measured from a level surface.
        fr: Hauteurs, mesurées à partir d'une surface de niveau.
    "7": {en: Method specified in $2, fr: Méthode indiquée dans la sous-zone $2}
    "8":
      label: {en: Depth, fr: Profondeur}
      definition:
        en: Distances below a reference surface, such as the lowest tide.
        fr: Distances sous une surface de référence, comme la plus basse mer.
subfields:
  "a":
    use: name
    definition:
      en: >-
        What the system is called. By the second indicator, it is a projection (1), a grid (2), or a datum for
        position (5), altitude (6) or depth (8). A projection is also coded in 008/22-23.
      fr: >-
        Appellation du système. Selon le second indicateur, c'est une projection (1), un quadrillage (2) ou un
        système de référence pour la position (5), l'altitude (6) ou la profondeur (8). La projection se code
        aussi en 008/22-23.
  "b":
    label: {en: Coordinate units or distance units, fr: Unités de distance ou de coordonnées}
    definition:
      en: >-
        The unit of latitude and longitude (second indicator 0), of altitude (6) or of depth (8), such as
        decimal degrees or metres.
      fr: >-
        Unité de la latitude et de la longitude (second indicateur 0), de l'altitude (6) ou de la profondeur
        (8), comme les degrés décimaux ou les mètres.
    repeatable: false
  "c":
    label: {en: Latitude resolution, fr: Résolution de la latitude}
    definition:
      en: The smallest step between two latitudes, in the unit of $b.
      fr: Plus petit écart entre deux latitudes, dans l'unité de $b.
    repeatable: false
  "d":
    label: {en: Longitude resolution, fr: Résolution de la longitude}
    definition:
      en: The smallest step between two longitudes, in the unit of $b.
      fr: Plus petit écart entre deux longitudes, dans l'unité de $b.
    repeatable: false
  "e":
    label: {en: Standard parallel or oblique line latitude, fr: Parallèle de référence ou latitude oblique}
    definition:
      en: >-
        A latitude at which the surface of projection meets the Earth. For an oblique Mercator, it is that of
        a point on the centre line.
      fr: >-
        Latitude à laquelle la surface de projection rencontre la Terre. Pour une Mercator oblique, c'est
        celle d'un point de la ligne centrale.
    repeatable: true
  "f":
    label: {en: Oblique line longitude, fr: Longitude oblique}
    definition:
      en: For an oblique Mercator, the longitude of a point on the centre line; $e gives its latitude.
      fr: Pour une Mercator oblique, longitude d'un point de la ligne centrale; $e en donne la latitude.
    repeatable: true
  "g":
    label:
      en: Longitude of central meridian or projection center
      fr: Longitude du méridien central ou du centre de la projection
    definition:
      en: >-
        The meridian that runs down the middle of the projection or, for one built around a point, the
        longitude of that point.
      fr: >-
        Méridien qui passe au milieu de la projection ou, si elle est construite autour d'un point, longitude
        de ce point.
    repeatable: false
  "h":
    label:
      en: Latitude of projection center or projection origin
      fr: Latitude du centre de la projection ou de son origine
    definition:
      en: >-
        The latitude from which the rectangular coordinates start or, for a projection built around a point,
        the latitude of that point.
      fr: >-
        Latitude d'où partent les coordonnées rectangulaires ou, pour une projection construite autour d'un
        point, latitude de ce point.
    repeatable: false
  "i":
    label: {en: False easting, fr: Abscisse fictive}
    definition:
      en: The constant by which every x coordinate is increased.
      fr: Constante ajoutée à chaque coordonnée x.
    repeatable: false
  "j":
    label: {en: False northing, fr: Ordonnée fictive}
    definition:
      en: The constant by which every y coordinate is increased.
      fr: Constante ajoutée à chaque coordonnée y.
    repeatable: false
  "k":
    label: {en: Scale factor, fr: Facteur d'échelle}
    definition:
      en: >-
        The multiplier that turns a map distance into the true one: at the equator (Mercator), the centre line
        (oblique Mercator), the central meridian (transverse Mercator) or the origin (polar stereographic).
      fr: >-
        Multiplicateur qui ramène une distance sur la carte à la distance réelle : à l'équateur (Mercator),
        sur la ligne centrale (Mercator oblique), au méridien central (Mercator transverse) ou à l'origine
        (stéréographique polaire).
    repeatable: false
  "l":
    label:
      en: Height of perspective point above surface
      fr: Hauteur du point de vue au-dessus de la surface
    definition:
      en: For a general vertical near-sided projection, how many metres above the Earth the viewer is.
      fr: >-
        Pour une projection perspective verticale rapprochée, altitude de l'observateur au-dessus de la Terre,
        en mètres.
    repeatable: false
  "m":
    label: {en: Azimuthal angle, fr: Angle d'azimut}
    definition:
      en: For an oblique Mercator, the angle in degrees, clockwise from north.
      fr: Pour une Mercator oblique, angle en degrés à partir du nord, dans le sens horaire.
    repeatable: false
  "n":
    label:
      en: Azimuth measure point longitude or straight vertical longitude from pole
      fr: Longitude d'après une mesure en azimut ou longitude verticale directe du pôle
    definition:
      en: >-
        For an oblique Mercator, the longitude of the origin. For a polar stereographic, the meridian that
        points straight up from the pole.
      fr: >-
        Pour une Mercator oblique, longitude de l'origine. Pour une stéréographique polaire, méridien orienté
        droit vers le haut à partir du pôle.
    repeatable: false
  "o":
    label: {en: Landsat number and path number, fr: Numéro du Landsat et de la trajectoire}
    definition:
      en: For a space oblique Mercator, which satellite and which of its paths.
      fr: Pour une Mercator oblique spatiale, désigne le satellite et sa trajectoire.
    repeatable: false
  "p":
    label: {en: Zone identifier, fr: Identificateur de zone}
    definition:
      en: Which zone of the grid named in $a is used.
      fr: Zone utilisée dans le quadrillage nommé en $a.
    repeatable: false
  "q":
    label: {en: Ellipsoid name, fr: Nom de l'ellipsoïde}
    definition:
      en: The model of the Earth's shape that is used, such as GRS 80.
      fr: Modèle de la forme de la Terre qui est utilisé, comme GRS 80.
    repeatable: false
  "r":
    label: {en: Semi-major axis, fr: Demi-grand axe}
    definition: {en: The ellipsoid's radius at the equator., fr: Rayon de l'ellipsoïde à l'équateur.}
    repeatable: false
  "s":
    label: {en: Denominator of flattening ratio, fr: Dénominateur du rapport d'aplatissement}
    definition:
      en: The n of 1/n, the fraction by which the ellipsoid is flattened at the poles.
      fr: Le n de 1/n, fraction dont l'ellipsoïde est aplati aux pôles.
    repeatable: false
  "t":
    label: {en: Vertical resolution, fr: Résolution verticale}
    definition:
      en: The smallest step between two altitudes (second indicator 6) or depths (8), in the unit of $b.
      fr: Plus petit écart entre deux altitudes (second indicateur 6) ou deux profondeurs (8), dans l'unité de $b.
    repeatable: false
  "u":
    label: {en: Vertical encoding method, fr: Méthode d'encodage vertical}
    definition:
      en: How the altitudes (second indicator 6) or depths (8) are stored in the data.
      fr: Façon dont les altitudes (second indicateur 6) ou les profondeurs (8) sont notées dans les données.
    repeatable: false
  "v":
    label:
      en: Local planar, local, or other projection or grid description
      fr: Projection plane, locale ou autre ou description de quadrillage
    definition:
      en: >-
        An account of a local system (second indicator 3 or 4), or of a projection (1) or grid (2) that is not
        predefined. For the last two, give the name, the parameters with their values, and where the
        algorithms are specified.
      fr: >-
        Description d'un système local (second indicateur 3 ou 4), ou d'une projection (1) ou d'un quadrillage
        (2) non prédéfinis. Pour ces deux derniers, on donne le nom, les paramètres avec leurs valeurs et la
        référence des algorithmes.
    repeatable: false
  "w":
    label:
      en: Local planar or local georeference information
      fr: Information plane locale ou à référence géospatiale locale
    definition:
      en: What ties a local system (second indicator 3 or 4) to the Earth, such as control points or satellite data.
      fr: >-
        Ce qui rattache à la Terre un système local (second indicateur 3 ou 4), comme des points de contrôle
        ou des données de satellite.
    repeatable: false
  "2":
    label: {en: Reference method used, fr: Méthode de référence utilisée}
    definition:
      en: Names the method when the second indicator is 7.
      fr: Nomme la méthode quand le second indicateur vaut 7.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - no-final-period
  - label: {en: Choice of subfields, fr: Choix des sous-zones}
    definition:
      en: >-
        A projection takes $a, $i and $j, and further subfields by its kind. Albers, equidistant conic and
        Lambert conformal conic: $e, $g, $h. Azimuthal equidistant, gnomonic, Lambert azimuthal, orthographic,
        polyconic and stereographic: $g, $h. Miller, Robinson, sinusoidal and Van der Grinten: $g.
        Equirectangular: $e, $g. Near-sided perspective: $l, $g, $h. Mercator: $e or $k, and $g. Transverse
        Mercator: $k, $g, $h. Oblique Mercator: $k, $h, and either $m and $n or two pairs of $e and $f. Space
        oblique Mercator: $o. Polar stereographic: $n, and $e or $k.
      fr: >-
        Une projection prend $a, $i et $j, et d'autres sous-zones selon son genre. Albers, conique
        équidistante et conique conforme de Lambert : $e, $g, $h. Azimutale équidistante, gnomonique,
        azimutale de Lambert, orthographique, polyconique et stéréographique : $g, $h. Miller, Robinson,
        sinusoïdale et Van der Grinten : $g. Équirectangulaire : $e, $g. Perspective rapprochée : $l, $g, $h.
        Mercator : $e ou $k, et $g. Mercator transverse : $k, $g, $h. Mercator oblique : $k, $h, et soit $m et
        $n, soit deux paires de $e et $f. Mercator oblique spatiale : $o. Stéréographique polaire : $n, et $e
        ou $k.
  - geospatial-metadata-standards
examples:
  - "342 02$aUniversal Transverse Mercator$p19$k0.9996$g-69$h0$i500000$j0"
