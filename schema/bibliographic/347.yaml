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
  "a": {label: {en: File type, fr: Type de fichier}, repeatable: true}
  "b": {label: {en: Encoding format, fr: Format d'encodage}, repeatable: true}
  "c": {use: file-size}
  "d": {label: {en: Resolution, fr: Résolution}, repeatable: true}
  "e": {label: {en: Regional encoding, fr: Encodage régional}, repeatable: true}
  "f":
    label: {en: Encoded bitrate, fr: Débit binaire codé}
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
examples:
  - "347 ##$3transcripts$atext file$2rdaft"
  - "347 ##$afichier texte$bEPUB$c4,2 Mo"
history:
  - {year: 2011, change: new}
