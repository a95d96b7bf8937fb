# yaml-language-server: $schema=../metaschema.json
tag: "034"
label:
  en: Coded cartographic mathematical data
  fr: Données mathématiques codées sur les documents cartographiques
definition:
  en: A map's scale and bounding coordinates as bare figures, for searching by area. It is the coded twin of 255.
  fr: >-
    Échelle et coordonnées limites d'une carte, en chiffres seulement, pour la recherche par secteur.
    C'est le pendant codé de la zone 255.
repeatable: true
indicator1:
  label: {en: Type of scale, fr: Type d'échelle, machine_translated: true}
  codes:
    "0": {en: Scale indeterminable/No scale recorded, fr: Échelle indéterminable/aucune échelle enregistrée}
    "1": {en: Single scale, fr: Échelle unique}
    "2":
      label: {en: Two or more scales, fr: Deux échelles ou plus, machine_translated: true}
      history:
        - {change: obsolete, scope: [books, maps, serials]}
    "3": {en: Range of scales, fr: Intervalle d'échelles}
indicator2:
  use: type-of-ring
  definition:
    en: "For an area drawn as a polygon: whether the points trace its outline or a hole in it."
    fr: >-
      Pour un secteur délimité par un polygone : indique si les points en tracent le contour ou une partie
      exclue.
subfields:
  "a":
    label: {en: Category of scale, fr: Catégorie d'échelle}
    repeatable: false
    codes:
      "a": {en: Linear scale, fr: Échelle linéaire, machine_translated: true}
      "b": {en: Angular scale, fr: Échelle angulaire}
      "z": {en: Other type of scale, fr: Autre type d'échelle, machine_translated: true}
  "b":
    label:
      en: Constant ratio linear horizontal scale
      fr: Échelle graphique linéaire des longueurs, à rapport constant
    definition:
      en: "The denominator alone: 50000 for 1:50,000."
      fr: "Le dénominateur seul : 50000 pour 1:50 000."
    repeatable: true
  "c":
    label:
      en: Constant ratio linear vertical scale
      fr: Échelle graphique linéaire des hauteurs, à rapport constant
    repeatable: true
  "d": {use: coordinates-westernmost-longitude}
  "e": {use: coordinates-easternmost-longitude}
  "f": {use: coordinates-northernmost-latitude}
  "g": {use: coordinates-southernmost-latitude}
  "h": {label: {en: Angular scale, fr: Échelle angulaire}, repeatable: true}
  "j": {use: declination-northern-limit}
  "k": {use: declination-southern-limit}
  "m": {use: right-ascension-eastern-limit}
  "n": {use: right-ascension-western-limit}
  "p": {label: {en: Equinox, fr: Équinoxe}, repeatable: false}
  "r":
    use: distance-from-earth
    history:
      - {year: 2006, change: new}
  "s": {label: {en: G-ring latitude, fr: Latitude sur l'anneau G}, repeatable: true}
  "t": {use: g-ring-longitude}
  "x":
    use: holds-date
    label: {en: Beginning date, fr: Date de début}
    repeatable: false
    history:
      - {year: 2006, change: new}
  "y":
    use: holds-date
    label: {en: Ending date, fr: Date de fin}
    repeatable: false
    history:
      - {year: 2006, change: new}
  "z":
    use: name-of-extraterrestrial-body
    history:
      - {year: 2006, change: new}
  "0":
    use: authority-number
    history:
      - {year: 2011, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: source
    codelist: cartographic-data-sources
    history:
      - {year: 2006, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2010, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: coordinates-go-together}
examples:
  - "034 1#$aa$b50000$dW0713000$eW0710000$fN0470000$gN0464500"
history:
  - {year: 2021, change: redescribed}
