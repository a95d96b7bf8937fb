# yaml-language-server: $schema=../metaschema.json
tag: "034"
label:
  en: Coded cartographic mathematical data
  fr: Données mathématiques codées sur les documents cartographiques
definition:
  en: >-
    The coordinates of the place that the record stands for, as a point, a bounding box or an outline.
    They let the place be found on a map; for a point, each coordinate is given twice.
  fr: >-
    Coordonnées du lieu que représente la notice, sous forme de point, de rectangle englobant ou de
    contour. Elles permettent de le repérer sur une carte; pour un point, chaque coordonnée est donnée
    deux fois.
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
  "p": {label: {en: Equinox, fr: Équinoxe}, repeatable: false}
  "r": {use: distance-from-earth}
  "s": {label: {en: G-ring latitude, fr: Latitude sur l'anneau G}, repeatable: true}
  "t": {use: g-ring-longitude}
  "x": {use: holds-date, label: {en: Beginning date, fr: Date de début}, repeatable: false}
  "y": {use: holds-date, label: {en: Ending date, fr: Date de fin}, repeatable: false}
  "z": {use: name-of-extraterrestrial-body}
  "0":
    use: authority-number
    history:
      - {year: 2011, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source, codelist: cartographic-data-sources}
  "3":
    use: materials-specified
    history:
      - {year: 2010, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: coordinates-go-together}
examples:
  - "034 ##$dW0711229$eW0711229$fN0464850$gN0464850"
history:
  - {year: 2006, change: new}
