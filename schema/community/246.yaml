# yaml-language-server: $schema=../metaschema.json
tag: "246"
label: {en: Varying form of title, fr: Variante du titre}
definition:
  en: >-
    Another title by which people may look for the program or event, such as an acronym or its title in
    another language. One no longer in use goes in 247.
  fr: >-
    Autre titre sous lequel on peut chercher le programme ou l'événement, par exemple un sigle ou son
    titre dans une autre langue. Un titre abandonné va en 247.
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Type of title, fr: Type de titre, machine_translated: true}
  definition:
    en: How this title relates to the one in 245. It also decides whether a note is shown, and with which label.
    fr: >-
      Rapport de ce titre à celui de la zone 245. Il détermine aussi si une note s'affiche, et sous quel
      libellé.
  codes:
    "0":
      label: {en: Portion of title, fr: Partie du titre}
      definition:
        en: Some of the words of the 245, by which people may search. Usually no note is shown.
        fr: >-
          Quelques-uns des mots de la zone 245, par lesquels on pourrait chercher. D'ordinaire, aucune note
          ne s'affiche.
    "1":
      label: {en: Parallel title, fr: Titre parallèle}
      definition:
        en: The title in another language; each one given in 245 gets its own 246. Usually no note is shown.
        fr: >-
          Le titre dans une autre langue; chacun de ceux que donne la zone 245 a sa propre zone 246.
          D'ordinaire, aucune note ne s'affiche.
    "2":
      label: {en: Acronym, fr: Acronyme, machine_translated: true}
      definition:
        en: A short form made from the initials of the title in 245.
        fr: Forme courte tirée des initiales du titre de la zone 245.
    "3":
      label: {en: Other title, fr: Autre titre}
      definition:
        en: A variant that none of the other values describes.
        fr: Variante qu'aucune des autres valeurs ne décrit.
subfields:
  "a":
    use: title-proper-short-title
    definition:
      en: The variant itself, without any subtitle, part or medium.
      fr: La variante même, sans sous-titre, partie ni indication du genre de document.
  "b":
    use: remainder-of-title
    definition:
      en: The subtitle or whatever else completes the title in $a.
      fr: Sous-titre ou tout autre élément qui complète le titre donné en $a.
  "f":
    use: date-or-sequential-designation
    definition:
      en: The dates or numbers for which this variant was in use.
      fr: Dates ou numéros pour lesquels cette variante a été employée.
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "n": {use: number-of-part-section-of-title}
  "p": {use: name-of-part-section-of-title}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-final-period
  - variant-title-drops-article
  - label: {en: Order of fields, fr: Ordre des zones}
    definition:
      en: Several 246 fields customarily go in the order of their second indicators.
      fr: Plusieurs zones 246 se suivent habituellement dans l'ordre de leur second indicateur.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        "Acronym:" (second indicator 2) and "Other title:" (3) are not typed into the record; a catalogue
        may add them.
      fr: >-
        « Acronyme : » (second indicateur 2) et « Autre titre : » (3) ne sont pas saisis dans la notice; le
        catalogue peut les ajouter.
examples:
  - "246 #1$aStory time"
