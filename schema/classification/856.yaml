# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: holdings/856
definition:
  en: >-
    A link to an online resource that goes with the record or supplements the scheme, such as a map of the area that
    a class covers. An archived copy can go in 857.
  fr: >-
    Lien vers une ressource en ligne qui se rapporte à la notice ou complète le système, par exemple une carte du
    territoire que couvre une classe. Une copie archivée peut aller en 857.
indicator2:
  definition:
    en: Always blank in this format. The other values are listed, but are not used here.
    fr: Toujours un blanc dans ce format. Les autres valeurs sont énumérées, mais ne s'emploient pas ici.
  codes:
    use: relationships-not-used
    "#": {history: []}
    "0": {history: []}
    "1": {history: []}
    "2": {history: []}
subfields:
  "g":
    formerly:
      - {use: uniform-resource-name}
  "3":
    definition:
      en: The part of what the record stands for to which the link applies, when it is not the whole.
      fr: Partie de ce que représente la notice à laquelle le lien s'applique, si ce n'est pas l'ensemble.
  "8": {repeatable: false, history: []}
conventions:
  - without: [words-shown-before-link, one-linked-group-when-embedded]
examples:
  - "856 4#$uhttps://example.org/maps/prairies.png$yMap of the Prairie provinces"
  - fields: "856 4#$uhttps://example.org/cartes/gaspesie.png$zCarte des subdivisions de la Gaspésie"
    lang: fr
