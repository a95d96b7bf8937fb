# yaml-language-server: $schema=../metaschema.json
tag: "034"
label:
  en: Coded cartographic mathematical data
  fr: Données mathématiques codées sur les documents cartographiques
definition:
  en: >-
    The coordinates of the place that the heading names or relates to, as a point, a bounding box or an
    outline. They let the place be found on a map; for a point, each coordinate is given twice.
  fr: >-
    Coordonnées du lieu que nomme la vedette ou auquel elle se rapporte, sous forme de point, de rectangle
    englobant ou de contour. Elles permettent de le repérer sur une carte; pour un point, chaque coordonnée
    est donnée deux fois.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: type-of-ring
  definition:
    en: "For an outline given in $s and $t: whether it encloses the area or cuts a hole in it."
    fr: "Pour un contour donné en $s et $t : indique s'il délimite la région ou s'il en retranche une partie."
subfields:
  "d": {use: coordinates-westernmost-longitude}
  "e": {use: coordinates-easternmost-longitude}
  "f": {use: coordinates-northernmost-latitude}
  "g":
    use: coordinates-southernmost-latitude
    history:
      - {year: 2021, change: redescribed}
  "j": {use: declination-northern-limit}
  "k": {use: declination-southern-limit}
  "m": {use: right-ascension-eastern-limit}
  "n": {use: right-ascension-western-limit}
  "p":
    label: {en: Equinox, fr: Équinoxe}
    definition:
      en: >-
        For a celestial body, the equinox or epoch of the coordinates: a year (yyyy), or a year and month
        (yyyy.mm).
      fr: >-
        Pour un corps céleste, équinoxe ou époque des coordonnées : une année (aaaa), ou une année et un
        mois (aaaa.mm).
    repeatable: false
  "r": {use: distance-from-earth}
  "s":
    label: {en: G-ring latitude, fr: Latitude sur l'anneau G}
    definition:
      en: >-
        How far north or south one point of the outline lies. The second indicator says which kind of
        outline it is.
      fr: Position nord ou sud d'un point du contour. Le second indicateur dit de quel genre de contour il s'agit.
    repeatable: true
  "t": {use: g-ring-longitude}
  "x":
    use: holds-date
    label: {en: Beginning date, fr: Date de début}
    definition:
      en: >-
        The first day, as yyyymmdd, on which these coordinates held, for a place whose limits have changed.
        With no dates, they are taken to be current.
      fr: >-
        Premier jour, sous la forme aaaammjj, où valaient ces coordonnées, pour un lieu dont les limites ont
        changé. Sans dates, elles sont tenues pour actuelles.
    repeatable: false
  "y":
    use: holds-date
    label: {en: Ending date, fr: Date de fin}
    definition:
      en: The last day, as yyyymmdd, on which these coordinates held.
      fr: Dernier jour, sous la forme aaaammjj, où valaient ces coordonnées.
    repeatable: false
  "z": {use: name-of-extraterrestrial-body}
  "0":
    use: authority-number
    history:
      - {year: 2011, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source, codelist: cartographic-data-sources}
  "3":
    use: materials-specified
    definition:
      en: The part of the place to which the coordinates apply, such as the mouth of a river.
      fr: Partie du lieu à laquelle s'appliquent les coordonnées, par exemple l'embouchure d'un fleuve.
    history:
      - {year: 2010, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: coordinates-go-together}
  - {use: coordinates-have-their-form}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The field takes no final punctuation. In a coordinate, either a period or a comma may mark the decimals.
      fr: >-
        La zone ne prend pas de ponctuation finale. Dans une coordonnée, le séparateur décimal peut être un
        point ou une virgule.
examples:
  - "034 ##$dW0711229$eW0711229$fN0464850$gN0464850"
history:
  - {year: 2006, change: new}
