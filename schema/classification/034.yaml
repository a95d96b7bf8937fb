# yaml-language-server: $schema=../metaschema.json
tag: "034"
use: authority/034
definition:
  en: >-
    The coordinates of the place to which the number and caption in 153 relate, as a point, a bounding box or
    an outline. They let the place be found on a map; for a point, each coordinate is given twice.
  fr: >-
    Coordonnées du lieu auquel se rapportent l'indice et le libellé de la zone 153, sous forme de point, de
    rectangle englobant ou de contour. Elles permettent de le repérer sur une carte; pour un point, chaque
    coordonnée est donnée deux fois.
subfields:
  without: ["7"]
  "g": {history: []}
  "0": {history: []}
  "3": {history: []}
history:
  - {year: 2011, change: new}
