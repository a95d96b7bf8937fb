# yaml-language-server: $schema=../metaschema.json
tag: "344"
label: {en: Sound characteristics, fr: Caractéristiques sonores}
definition:
  en: >-
    How the sound is stored and played back: analog or digital, speed, groove, tracks and channels. It can
    also say that a film is silent.
  fr: >-
    Mode de stockage et de lecture du son : analogique ou numérique, vitesse, sillon, pistes et canaux. La
    zone peut aussi indiquer qu'un film est muet.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Type of recording, fr: Genre d'enregistrement}
    definition:
      en: Whether the sound is encoded for playback in analog or digital form.
      fr: Indique si le son est encodé pour la lecture sous forme analogique ou numérique.
    repeatable: true
  "b":
    label: {en: Recording medium, fr: Support d'enregistrement}
    definition:
      en: How the carrier holds the sound, such as magnetically or optically.
      fr: Façon dont le support retient le son, par exemple magnétique ou optique.
    repeatable: true
  "c":
    label: {en: Playing speed, fr: Vitesse de lecture}
    definition:
      en: How fast the carrier must run to sound right, with the unit, such as 45 rpm.
      fr: >-
        Vitesse à laquelle le support doit tourner ou défiler pour rendre le son voulu, avec son unité, comme
        45 tr/min.
    repeatable: true
  "d":
    label: {en: Groove characteristic, fr: Caractéristique du sillon}
    definition:
      en: >-
        How wide the groove of an analog disc is, such as microgroove, or how closely that of a cylinder is
        spaced.
      fr: Largeur du sillon d'un disque analogique, comme microsillon, ou pas du sillon d'un cylindre.
    repeatable: true
  "e":
    label: {en: Track configuration, fr: Répartition des pistes}
    definition:
      en: Where the audio track lies on a sound-track film, such as at the centre or the edge.
      fr: Position de la piste sur un film de bande sonore, par exemple au centre ou en bordure.
    repeatable: true
  "f":
    label: {en: Tape configuration, fr: Configuration de la bande}
    definition: {en: How many tracks an audiotape has., fr: Nombre de pistes d'une bande audio.}
    repeatable: true
  "g":
    label: {en: Configuration of playback channels, fr: Configuration des canaux de lecture}
    definition:
      en: How many channels the sound has, as a term such as mono, stereo or surround.
      fr: Nombre de canaux du son, exprimé par un terme comme mono, stéréo ou ambiophonique.
    repeatable: true
  "h":
    label: {en: Special playback characteristics, fr: Caractéristiques spéciales de lecture}
    definition:
      en: A process applied in recording, such as noise reduction or equalization.
      fr: Procédé appliqué à l'enregistrement, comme la réduction du bruit ou l'égalisation.
    repeatable: true
  "i":
    label: {en: Sound content, fr: Contenu sonore}
    definition:
      en: Whether there is any sound. It is mostly given for films, videos and slides.
      fr: Indique s'il y a du son. On le précise surtout pour les films, les vidéos et les diapositives.
    repeatable: true
    history:
      - {year: 2021, change: new}
  "j":
    label: {en: Original capture and storage technique, fr: Technique de captage et de stockage d'origine}
    definition:
      en: How the sound was first picked up and stored, whatever the present carrier or any later enhancement.
      fr: >-
        Façon dont le son a d'abord été capté et stocké, quels que soient le support actuel et les retouches
        ultérieures.
    repeatable: true
    history:
      - {year: 2021, change: new}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
examples:
  - "344 ##$3bonus disc$adigital$2rdatr"
  - "344 ##$aanalogique$c33 1/3 tr/min$gstéréo"
history:
  - {year: 2011, change: new}
