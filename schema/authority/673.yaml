# yaml-language-server: $schema=../metaschema.json
tag: "673"
label: {en: Title not related to the entity, fr: Titre non associé à l'entité, machine_translated: true}
definition:
  en: >-
    A title that might be credited to the entity but is known to have nothing to do with it. It keeps the
    mistake from being made again.
  fr: >-
    Titre que l'on pourrait attribuer à l'entité, mais dont on sait qu'il lui est étranger. Il évite que
    l'erreur se répète.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: nonfiling-in-cited-titles
  definition:
    en: >-
      How many characters of an initial article to skip when sorting the title, its space or apostrophe
      included; 0 for none.
    fr: >-
      Nombre de caractères de l'article initial à sauter au classement du titre, espace ou apostrophe
      comprise; 0 s'il n'y en a pas.
subfields:
  "a":
    use: title
    definition:
      en: The main title of one work that has no connection with the entity in 1XX, such as a namesake's book.
      fr: >-
        Titre principal d'une œuvre sans aucun lien avec l'entité de la zone 1XX, par exemple le livre d'un
        homonyme.
  "b":
    use: remainder-of-title
    definition:
      en: The subtitle or whatever else follows the title in $a.
      fr: Sous-titre ou tout autre élément qui suit le titre donné en $a.
  "f":
    use: date
    definition:
      en: A date that goes with the title, such as its year of publication.
      fr: Date qui accompagne le titre, par exemple son année de publication.
  "w": {use: bibliographic-number, history: []}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [nonfiling]
examples:
  - "673 #3$aLa dame aux camélias$f1848"
history:
  - {year: 2013, change: new}
