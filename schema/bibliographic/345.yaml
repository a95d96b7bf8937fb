# yaml-language-server: $schema=../metaschema.json
tag: "345"
label: {en: Moving Image Characteristics, fr: Caractéristiques d'images en mouvement}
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
history:
  - {year: 2011, change: new}
  - year: 2020
    change: renamed
    was:
      label:
        en: Projection Characteristics of Moving Image
        fr: Projection Characteristics of Moving Image
        machine_translated: true
