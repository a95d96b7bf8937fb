# yaml-language-server: $schema=../metaschema.json
tag: "034"
label:
  en: Coded cartographic mathematical data
  fr: Données mathématiques codées sur les documents cartographiques
definition:
  en: >-
    A map's scale and bounding coordinates as bare figures, for searching by area; each 255 should have its
    034. For a photograph, a text or any other resource, it may give the position of the place shown or
    described, with no 255.
  fr: >-
    Échelle et coordonnées d'une carte en simples chiffres, pour la recherche par aire; chaque zone 255
    devrait avoir sa 034. Pour une photographie, un texte ou toute autre ressource, elle peut situer le lieu
    montré ou décrit, sans zone 255.
repeatable: true
indicator1:
  label: {en: Type of scale, fr: Type d'échelle, machine_translated: true}
  definition:
    en: Says whether the field gives one scale, a range of scales or none.
    fr: Indique si la zone donne une échelle, une gamme d'échelles ou aucune.
  codes:
    "0":
      label: {en: Scale indeterminable/No scale recorded, fr: Échelle indéterminable/aucune échelle enregistrée}
      definition:
        en: Field 255 states no ratio, or the record has no 255.
        fr: La zone 255 ne donne aucun rapport, ou la notice n'a pas de zone 255.
    "1":
      label: {en: Single scale, fr: Échelle unique}
      definition:
        en: One horizontal scale, with perhaps a vertical one for a relief model.
        fr: Une seule échelle horizontale, avec au besoin une échelle verticale pour un modèle en relief.
    "2":
      label: {en: Two or more scales, fr: Deux échelles ou plus, machine_translated: true}
      history:
        - {change: obsolete, scope: [books, maps, serials]}
    "3":
      label: {en: Range of scales, fr: Intervalle d'échelles}
      definition:
        en: The scale varies between two limits, each in its own $b, the smaller denominator first.
        fr: L'échelle varie entre deux limites, chacune dans sa $b, le plus petit dénominateur en premier.
indicator2: {use: type-of-ring}
subfields:
  "a":
    label: {en: Category of scale, fr: Catégorie d'échelle}
    definition:
      en: >-
        The kind of scale, given even when no ratio is known. It is left out for resources that are not
        cartographic.
      fr: >-
        Genre d'échelle, donné même si aucun rapport n'est connu. On l'omet pour les ressources non
        cartographiques.
    repeatable: false
    codes:
      "a":
        label: {en: Linear scale, fr: Échelle linéaire, machine_translated: true}
        definition:
          en: A ratio of distances, as on ordinary maps.
          fr: Rapport de distances, comme sur les cartes ordinaires.
      "b":
        label: {en: Angular scale, fr: Échelle angulaire}
        definition: {en: The scale of a chart of the sky., fr: Échelle d'une carte du ciel.}
      "z":
        label: {en: Other type of scale, fr: Autre type d'échelle, machine_translated: true}
        definition:
          en: A scale of something else, such as time or statistical quantities.
          fr: Échelle d'une autre grandeur, comme le temps ou des quantités statistiques.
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
    definition:
      en: The denominator of the scale of heights, for a relief model or other three-dimensional item.
      fr: Dénominateur de l'échelle des hauteurs, pour un modèle en relief ou un autre document en trois dimensions.
    repeatable: true
  "d": {use: coordinates-westernmost-longitude}
  "e": {use: coordinates-easternmost-longitude}
  "f": {use: coordinates-northernmost-latitude}
  "g": {use: coordinates-southernmost-latitude}
  "h":
    label: {en: Angular scale, fr: Échelle angulaire}
    definition:
      en: The scale of a chart of the sky, when it is known.
      fr: Échelle d'une carte du ciel, quand elle est connue.
    repeatable: true
  "j": {use: declination-northern-limit}
  "k": {use: declination-southern-limit}
  "m": {use: right-ascension-eastern-limit}
  "n": {use: right-ascension-western-limit}
  "p":
    label: {en: Equinox, fr: Équinoxe}
    definition:
      en: The year of the equinox or epoch for which a chart of the sky is drawn, as yyyy or, with a month, yyyy.mm.
      fr: >-
        Année de l'équinoxe ou de l'époque pour laquelle une carte du ciel est dressée : aaaa ou, avec le
        mois, aaaa.mm.
    repeatable: false
  "r":
    use: distance-from-earth
    history:
      - {year: 2006, change: new}
  "s":
    label: {en: G-ring latitude, fr: Latitude sur l'anneau G}
    definition:
      en: The north-south position of one point of the polygon that bounds the area; $t gives its longitude.
      fr: Position nord-sud d'un point du polygone qui délimite l'aire; $t en donne la longitude.
    repeatable: true
  "t": {use: g-ring-longitude}
  "x":
    use: holds-date
    label: {en: Beginning date, fr: Date de début}
    definition:
      en: When the coordinates began to hold true. Without dates, they are taken to be current.
      fr: Date à partir de laquelle les coordonnées valent. Sans dates, on les tient pour actuelles.
    repeatable: false
    history:
      - {year: 2006, change: new}
  "y":
    use: holds-date
    label: {en: Ending date, fr: Date de fin}
    definition:
      en: When the coordinates ceased to hold true, as after a change of borders.
      fr: Date à laquelle les coordonnées ont cessé de valoir, par exemple après un changement de frontières.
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
    definition:
      en: The code of the gazetteer or other source of the figures. Each source takes its own field.
      fr: Code du répertoire géographique ou de l'autre source des chiffres. Chaque source a sa propre zone.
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
  - {use: coordinates-have-their-form}
  - check:
      of: ["b", "c"]
      pattern: "[0-9]+"
      form:
        en: digits alone
        fr: des chiffres seulement
    severity: notice
    note:
      en: "Give only the denominator of the scale: 50000 for 1:50,000."
      fr: "Ne donnez que le dénominateur de l'échelle : 50000 pour 1:50 000."
  - when: {indicator1: "0"}
    forbid: "b"
    severity: notice
    note:
      en: First indicator 0 says that no scale is given. Use 1 for a single scale, or 3 for a range.
      fr: >-
        Le premier indicateur 0 signifie qu'aucune échelle n'est donnée. Employez 1 pour une échelle unique, ou 3 pour
        une gamme.
  - when: {indicator1: "3", subfield: "b"}
    count: {of: "b", min: 2, max: 2}
    severity: notice
    note:
      en: A range of scales has two $b. For a single scale, use first indicator 1.
      fr: Une gamme d'échelles a deux $b. Pour une échelle unique, employez le premier indicateur 1.
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The field takes no final mark. A decimal in the coordinates may be written with a period or a comma.
      fr: >-
        La zone ne prend pas de ponctuation finale. Dans les coordonnées, le signe décimal est le point ou la
        virgule.
examples:
  - "034 1#$aa$b50000$dW0713000$eW0710000$fN0470000$gN0464500"
history:
  - {year: 2021, change: redescribed}
