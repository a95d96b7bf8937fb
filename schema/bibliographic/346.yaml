# yaml-language-server: $schema=../metaschema.json
tag: "346"
label: {en: Video characteristics, fr: Caractéristiques vidéo}
definition:
  en: >-
    The tape or disc format of an analog video, such as VHS, and the television standard that a video
    follows, such as NTSC or PAL. Digital encoding goes in 347.
  fr: >-
    Format d'une vidéo analogique, comme le VHS, et norme de télévision que suit une vidéo, comme NTSC ou
    PAL. L'encodage numérique va en 347.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Video format, fr: Format vidéo}
    definition:
      en: The system in which an analog video is encoded, such as VHS or U-matic.
      fr: Système d'encodage d'une vidéo analogique, comme VHS ou U-matic.
    repeatable: true
  "b":
    label: {en: Broadcast standard, fr: Norme de codage vidéo}
    definition:
      en: The television system for which the video is formatted, such as NTSC, PAL or SECAM.
      fr: Système de télévision pour lequel la vidéo est formatée, comme NTSC, PAL ou SECAM.
    repeatable: true
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
examples:
  - "346 ##$aU-matic$bSECAM"
history:
  - {year: 2011, change: new}
