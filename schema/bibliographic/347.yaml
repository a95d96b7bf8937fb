# yaml-language-server: $schema=../metaschema.json
tag: "347"
label: {en: Digital file characteristics, fr: Caractéristiques de fichier numérique}
definition:
  en: >-
    What a digital file is and what it takes to open it: file type, encoding format, size, resolution,
    region code and bit rate.
  fr: >-
    Nature d'un fichier numérique et ce qu'il faut pour l'ouvrir : type de fichier, format d'encodage,
    taille, résolution, code de région et débit.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: File type, fr: Type de fichier}
    definition:
      en: The broad kind of data in the file, such as text, audio or image.
      fr: Grande catégorie de données que contient le fichier, comme du texte, du son ou des images.
    repeatable: true
  "b":
    label: {en: Encoding format, fr: Format d'encodage}
    definition:
      en: The standard in which the content is encoded, such as PDF, MP3 or DVD video.
      fr: Norme selon laquelle le contenu est encodé, comme PDF, MP3 ou DVD vidéo.
    repeatable: true
  "c": {use: file-size}
  "d":
    label: {en: Resolution, fr: Résolution}
    definition:
      en: How much detail a digital image holds, in pixels or a like measure.
      fr: Finesse d'une image numérique, en pixels ou dans une mesure semblable.
    repeatable: true
  "e":
    label: {en: Regional encoding, fr: Encodage régional}
    definition:
      en: The code of the part of the world whose players can read the file, such as region 1.
      fr: Code de la partie du monde dont les lecteurs peuvent lire le fichier, comme région 1.
    repeatable: true
  "f":
    label: {en: Encoded bitrate, fr: Débit binaire codé}
    definition:
      en: The rate at which streamed sound or video is meant to play, such as 128 kbps.
      fr: Débit auquel le son ou la vidéo en continu doivent être lus, comme 128 kbit/s.
    repeatable: true
    history:
      - year: 2014
        change: renamed
        was: {label: {en: Transmission speed, fr: Vitesse de transmission, machine_translated: true}}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
examples:
  - "347 ##$3transcripts$atext file$2rdaft"
  - "347 ##$afichier texte$bEPUB$c4,2 Mo"
history:
  - {year: 2011, change: new}
