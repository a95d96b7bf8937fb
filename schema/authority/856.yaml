# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: bibliographic/856
definition:
  en: >-
    A link to online information about the subject of the record, such as an organization's website, with
    any terms of access. An archived copy can go in 857.
  fr: >-
    Lien vers de l'information en ligne sur l'objet de la notice, par exemple le site Web d'un organisme,
    avec les conditions d'accès s'il y a lieu. Une copie archivée peut aller en 857.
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
  "q":
    history:
      - {year: 2022, change: redescribed}
      - {year: 2022, change: changed, was: {repeatable: false}}
  "3":
    definition:
      en: The part of what the record stands for to which the link applies, when it is not the whole.
      fr: Partie de ce que représente la notice à laquelle le lien s'applique, si ce n'est pas l'ensemble.
conventions:
  - without: [words-shown-before-link]
examples:
  - "856 4#$uhttps://example.org/about/$yFurther information"
  - "856 4#$uhttps://example.org/fr/$zSite en français"
