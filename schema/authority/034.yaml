# yaml-language-server: $schema=../metaschema.json
tag: "034"
label:
  en: Coded Cartographic Mathematical Data
  fr: Données mathématiques codées sur les documents cartographiques
repeatable: true
indicator1: {use: undefined}
indicator2: {use: type-of-ring}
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
  "x": {label: {en: Beginning date, fr: Date de début}, repeatable: false}
  "y": {label: {en: Ending date, fr: Date de fin}, repeatable: false}
  "z": {use: name-of-extraterrestrial-body}
  "0":
    use: authority-record-control-number-or-standard-number
    history:
      - {year: 2011, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3":
    use: materials-specified
    history:
      - {year: 2010, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2006, change: new}
