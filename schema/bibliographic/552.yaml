# yaml-language-server: $schema=../metaschema.json
tag: "552"
label: {en: Entity and attribute information note, fr: Note d'information sur l'entité et l'attribut}
definition:
  en: >-
    A data dictionary in brief: the kinds of thing that a data set describes, what is recorded about each,
    and the values allowed.
  fr: >-
    Dictionnaire de données abrégé : genres d'objets que décrit un jeu de données, attributs consignés
    pour chacun et valeurs permises.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Entity type label, fr: Étiquette du type d'entité}
    definition:
      en: The name of a class of things that the data describes, such as roads or wells.
      fr: Nom d'une classe d'objets que décrivent les données, comme des routes ou des puits.
    repeatable: false
  "b":
    label: {en: Entity type definition and source, fr: Définition et source du type d'entité}
    definition:
      en: What the class in $a covers, and on whose authority.
      fr: Ce que recouvre la classe nommée en $a, et selon quelle autorité.
    repeatable: false
  "c":
    label: {en: Attribute label, fr: Étiquette de l'attribut}
    definition:
      en: The name of one property recorded for those things, such as depth.
      fr: Nom d'une propriété relevée pour ces objets, comme la profondeur.
    repeatable: false
  "d":
    label: {en: Attribute definition and source, fr: Définition et source de l'attribut}
    definition:
      en: What the property in $c means, and on whose authority.
      fr: Ce que signifie la propriété nommée en $c, et selon quelle autorité.
    repeatable: false
  "e":
    label: {en: Enumerated domain value, fr: Valeur du domaine énuméré}
    definition:
      en: One value from the closed list that the property may take.
      fr: Une des valeurs de la liste fermée que peut prendre la propriété.
    repeatable: true
  "f":
    label:
      en: Enumerated domain value definition and source
      fr: Définition et source de la valeur du domaine énuméré
    definition:
      en: What the value in $e means, and on whose authority.
      fr: Ce que signifie la valeur donnée en $e, et selon quelle autorité.
    repeatable: true
  "g":
    label: {en: Range domain minimum and maximum, fr: Amplitude minimum et maximum du domaine}
    definition:
      en: The lowest and highest values allowed, for a property that varies continuously.
      fr: Plus petite et plus grande valeurs permises, pour une propriété qui varie de façon continue.
    repeatable: false
  "h":
    label: {en: Codeset name and source, fr: Nom et source de l'ensemble de codes}
    definition:
      en: The standard or list that sets out the allowed values, and who is responsible for it.
      fr: Norme ou liste qui énonce les valeurs permises, et autorité qui en répond.
    repeatable: false
  "i":
    label: {en: Unrepresentable domain, fr: Domaine non représentable}
    definition:
      en: Describes values that cannot be set out as a list or range, and says why.
      fr: Décrit des valeurs qu'on ne peut présenter en liste ou en intervalle, et en donne la raison.
    repeatable: false
  "j":
    label:
      en: Attribute units of measurement and resolution
      fr: Unités de mesure et de résolution de l'attribut
    definition:
      en: The unit in which the property is measured, and the smallest step recorded.
      fr: Unité dans laquelle la propriété est mesurée, et plus petit écart relevé.
    repeatable: false
  "k":
    label:
      en: Beginning and ending date of attribute values
      fr: Dates de début et de fin d'application des valeurs d'attribut
    definition:
      en: The first and last dates for which the values hold good.
      fr: Première et dernière dates pour lesquelles les valeurs sont valables.
    repeatable: false
  "l":
    label: {en: Attribute value accuracy, fr: Exactitude de la valeur de l'attribut}
    definition: {en: An estimate of how correct the values are., fr: Estimation de la justesse des valeurs.}
    repeatable: false
  "m":
    label:
      en: Attribute value accuracy explanation
      fr: Explication de l'exactitude de la valeur de l'attribut
    definition:
      en: What the estimate in $l measures, in what units, and how it was reached.
      fr: Ce que mesure l'estimation donnée en $l, en quelles unités, et comment on l'a obtenue.
    repeatable: false
  "n":
    label: {en: Attribute measurement frequency, fr: Fréquence de la mesure de l'attribut}
    definition: {en: How often new values are added., fr: Rythme auquel de nouvelles valeurs sont ajoutées.}
    repeatable: false
  "o":
    label: {en: Entity and attribute overview, fr: Aperçu général de l'entité et de l'attribut}
    definition:
      en: A detailed summary of what the data set holds.
      fr: Sommaire détaillé de ce que renferme l'ensemble de données.
    repeatable: true
  "p":
    label: {en: Entity and attribute detail citation, fr: Citation des détails de l'entité et de l'attribut}
    definition:
      en: Cites the document in which all the classes, properties and values are described.
      fr: Cite le document où sont décrites toutes les classes, propriétés et valeurs.
    repeatable: true
  "u": {use: uri-in-notes}
  "z":
    label: {en: Display note, fr: Afficher une note}
    definition:
      en: Words to lead into the rest of the field, where they are needed.
      fr: Mots qui introduisent le reste de la zone, au besoin.
    repeatable: true
    history:
      - {year: 2000, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "552 ##$aPond$bstanding water under 8 hectares$cDepth$dgreatest depth in August$g0.2 to 6.5$jmetres."
