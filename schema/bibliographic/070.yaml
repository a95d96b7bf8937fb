# yaml-language-server: $schema=../metaschema.json
tag: "070"
label: {en: National Agricultural Library call number, fr: Cote de la National Agricultural Library (NAL)}
definition:
  en: Where the United States National Agricultural Library classes or shelves the resource.
  fr: Indice ou cote sous lequel la National Agricultural Library des États-Unis classe la ressource.
repeatable: true
indicator1:
  label: {en: Existence in NAL collection, fr: Présence dans la collection de la NAL}
  definition:
    en: >-
      Whether the National Agricultural Library holds the item. It is blank for a number that another library
      assigns.
    fr: >-
      Indique si la National Agricultural Library possède le document. Il reste en blanc pour une cote
      attribuée par une autre bibliothèque.
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2017, change: new}
    "0": {en: Item is in NAL, fr: L'ouvrage est conservé à la NAL}
    "1": {en: Item is not in NAL, fr: L'ouvrage n'est pas conservé à la NAL}
indicator2: {use: undefined-in-call-numbers}
subfields:
  "a":
    use: classification-number
    definition:
      en: >-
        The class part of the call number, from the LC scheme since 1965 and from the Department of
        Agriculture's before. It may have a prefix, such as R for a rare book. Repeat it for an alternative
        number.
      fr: >-
        Partie de la cote qui donne la classe, selon le système de la LC depuis 1965 et celui du département
        de l'Agriculture auparavant. Elle peut avoir un préfixe, comme R pour un livre rare. On la répète pour
        un indice de remplacement.
  "b": {use: item-number}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "6":
    use: linkage
    history:
      - {year: 2025, change: new, inferred: true}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The field takes no final period, unless the period belongs to the data.
      fr: La zone ne prend pas de point final, sauf s'il fait partie des données.
  - class-letters-usually-capitals
examples:
  - "070 0#$aSB239.M3$bM37 2021"
