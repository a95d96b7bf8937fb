# yaml-language-server: $schema=../metaschema.json
tag: "672"
label: {en: Title related to the entity, fr: Titre associé à l'entité}
definition:
  en: >-
    A title known to be by, about or otherwise connected with the entity. It helps to assign works to the
    right one of several namesakes.
  fr: >-
    Titre dont on sait qu'il émane de l'entité, porte sur elle ou s'y rattache autrement. Il aide à
    attribuer les œuvres au bon homonyme.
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
      en: The main title of one work connected with the person, body, meeting or place in 1XX.
      fr: >-
        Titre principal d'une œuvre liée à la personne, à la collectivité, à la réunion ou au lieu de la
        zone 1XX.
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
  "i":
    use: relationship-information
    definition:
      en: >-
        Words that introduce the title, such as what the entity had to do with it. They open the field,
        before $a.
      fr: Mots qui introduisent le titre, par exemple le rôle qu'y a joué l'entité. Ils ouvrent la zone, avant $a.
    history:
      - {year: 2021, change: new}
  "w": {use: bibliographic-number, history: []}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "4":
    use: relationship
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: display-text-comes-first}
conventions: [nonfiling]
examples:
  - "672 #4$aLes trois mousquetaires$f1844"
history:
  - {year: 2013, change: new}
