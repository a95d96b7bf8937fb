# yaml-language-server: $schema=../metaschema.json
tag: "257"
label: {en: Country of producing entity, fr: Pays de l'agence de production}
definition:
  en: >-
    The country or area in which are the main offices of the company or person that produced a film or other
    resource. It need not be where the film was shot, nor where this copy was published.
  fr: >-
    Pays ou territoire où se trouvent les bureaux principaux de la société ou de la personne qui a produit un film
    ou une autre ressource. Ce n'est pas forcément le lieu du tournage ni celui de la publication.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Country of producing entity, fr: Pays de l'agence de production}
    definition:
      en: >-
        The country or territory, in full or abbreviated, where the producer named in 245 $c has its main
        offices. Naming it implies nothing about its legal status.
      fr: >-
        Pays ou territoire, en entier ou en abrégé, où le producteur nommé en 245 $c a ses bureaux principaux.
        Le nommer ne préjuge pas de son statut juridique.
    repeatable: true
    history:
      - {year: 2009, change: renamed}
      - {year: 2017, change: redescribed}
  "0":
    use: authority-number
    history:
      - {year: 2016, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: [source, holds-vocabulary]
    history:
      - {year: 2009, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        The field ends with a mark of punctuation, unless its last word already has one. None is put between
        subfields.
      fr: >-
        La zone se termine par un signe de ponctuation, sauf si son dernier mot en porte déjà un. On n'en met
        pas entre les sous-zones.
examples:
  - "257 ##$aCanada ; Belgique."
history:
  - {year: 2009, change: renamed}
  - {year: 2017, change: redescribed}
