# yaml-language-server: $schema=../metaschema.json
tag: "887"
label: {en: Non-MARC information field, fr: Zone de données incompatibles avec le format MARC}
definition:
  en: >-
    Keeps an element from metadata other than MARC, such as ONIX or Dublin Core, that found no place on
    conversion, with its markup.
  fr: >-
    Conserve, avec son balisage, un élément de métadonnées autres que MARC, comme ONIX ou Dublin Core, qui
    n'a pas trouvé place à la conversion.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Content of non-MARC field, fr: Contenu de la zone incompatible avec le format MARC}
    definition:
      en: The element just as the source encodes it, tags or element names included.
      fr: L'élément tel que la source l'encode, balises ou noms d'éléments compris.
    repeatable: false
  "2":
    label: {en: Source of data, fr: Source des données}
    definition:
      en: The code of the schema or DTD that defines the element, such as onix, from the Format Source Codes.
      fr: >-
        Code du schéma ou de la DTD qui définit l'élément, comme onix, tiré de la liste Format Source Codes.
    repeatable: false
examples:
  - "887 ##$a<CartonQuantity>24</CartonQuantity>$2onix"
history:
  - {year: 2001, change: new}
