# yaml-language-server: $schema=../metaschema.json
tag: "345"
label: {en: Moving image characteristics, fr: Caractéristiques d'images en mouvement}
definition:
  en: "How a moving image is meant to be shown: its presentation format, frame rate and aspect ratio."
  fr: >-
    Façon dont une image animée doit être présentée : format de présentation, cadence de projection et
    rapport de forme.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: presentation-format}
  "b":
    label: {en: Projection speed, fr: Vitesse de projection}
    definition:
      en: How fast the film must run to look right, such as 24 fps.
      fr: Cadence à laquelle le film doit défiler pour rendre le mouvement voulu, comme 24 images par seconde.
    repeatable: true
  "c":
    label: {en: Aspect ratio value, fr: Valeur de rapport hauteur/largeur}
    definition:
      en: The picture's width against its height, in figures, such as 1.85:1.
      fr: Largeur de l'image par rapport à sa hauteur, en chiffres, comme 1.85:1.
    repeatable: true
    history:
      - {year: 2020, change: new}
  "d":
    label: {en: Aspect ratio designator, fr: Désignateur de rapport hauteur/largeur}
    definition:
      en: The shape of the picture in words, such as wide screen or full screen.
      fr: Proportions de l'image en mots, comme écran large ou plein écran.
    repeatable: true
    history:
      - {year: 2020, change: new}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
examples:
  - "345 ##$b25 fps$c1.66:1$dwide screen"
history:
  - {year: 2011, change: new}
  - year: 2020
    change: renamed
    was:
      label:
        en: Projection characteristics of moving image
        fr: Caractéristiques de projection des images en mouvement
        machine_translated: true
