# yaml-language-server: $schema=../metaschema.json
tag: "347"
label: {en: Digital File Characteristics, fr: Caractéristiques de fichier numérique}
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
        was: {label: {en: Transmission speed, fr: Transmission speed, machine_translated: true}}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2011, change: new}
