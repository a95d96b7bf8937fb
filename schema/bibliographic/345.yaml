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
  "b": {label: {en: Projection speed, fr: Vitesse de projection}, repeatable: true}
  "c":
    label: {en: Aspect ratio value, fr: Valeur de rapport hauteur/largeur}
    repeatable: true
    history:
      - {year: 2020, change: new}
  "d":
    label: {en: Aspect ratio designator, fr: Désignateur de rapport hauteur/largeur}
    repeatable: true
    history:
      - {year: 2020, change: new}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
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
