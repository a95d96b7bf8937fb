# yaml-language-server: $schema=../metaschema.json
tag: "752"
use: heading
label: {en: Added entry - Hierarchical place name, fr: Vedette secondaire - Nom hiérarchique de lieu}
definition:
  en: >-
    A place tied to the resource, given level by level from the widest down, such as the community that a newspaper
    serves or where a rare book was published or printed. For a subject, use 662.
  fr: >-
    Lieu lié à la ressource, donné échelon par échelon à partir du plus vaste, comme la localité que dessert un
    journal ou le lieu de publication ou d'impression d'un livre rare. Pour un sujet, on emploie la zone 662.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: country-or-larger-entity
    history:
      - {year: 2005, change: renamed}
  "b":
    use: first-order-political-jurisdiction
    history:
      - {year: 2005, change: renamed}
  "c":
    use: intermediate-political-jurisdiction
    history:
      - {year: 2005, change: renamed}
  "d":
    use: city
    definition:
      en: A city or town. A county or region goes in $c, and a neighbourhood in $f.
      fr: Ville ou village. Un comté ou une région va en $c, et un quartier, en $f.
  "e":
    use: relator-term
    definition:
      en: >-
        What the place is to the resource, in words, such as place of publication. The same as a code or URI
        goes in $4.
      fr: >-
        Ce qu'est le lieu pour la ressource, en toutes lettres, comme lieu de publication. Sous forme de code
        ou d'URI, cette relation va en $4.
    history:
      - {year: 2016, change: new}
  "f":
    label: {en: City subsection, fr: Subdivision municipale}
    definition:
      en: A place within a town, such as a neighbourhood, a park or a street.
      fr: Lieu situé dans une localité, comme un quartier, un parc ou une rue.
    repeatable: true
    history:
      - {year: 2005, change: new}
  "g":
    use: other-region-or-feature
    history:
      - {year: 2005, change: new}
  "h":
    use: extraterrestrial-area
    history:
      - {year: 2005, change: new}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    codelist: [subject-sources, name-title-sources, cartographic-data-sources]
    history:
      - {year: 2005, change: new}
  "4":
    use: [relationship, holds-relator]
    history:
      - {year: 2016, change: new}
      - {year: 2017, change: renamed, was: {label: {en: Relator code, fr: Code de relation}}}
      - {year: 2017, change: redescribed}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - no-mark-between-subfields
  - places-from-large-to-small
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The dash seen between the levels is not typed into the record; the catalogue may add it.
      fr: Le tiret qu'on voit entre les échelons n'est pas saisi dans la notice; le catalogue peut l'ajouter.
examples:
  - "752 ##$aCanada$bQuébec$dTrois-Rivières."
