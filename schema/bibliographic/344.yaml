# yaml-language-server: $schema=../metaschema.json
tag: "344"
label: {en: Sound Characteristics, fr: Caractéristiques sonores}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Type of recording, fr: Genre d'enregistrement}, repeatable: true}
  "b": {label: {en: Recording medium, fr: Support d'enregistrement}, repeatable: true}
  "c": {label: {en: Playing speed, fr: Vitesse de lecture}, repeatable: true}
  "d": {label: {en: Groove characteristic, fr: Caractéristique du sillon}, repeatable: true}
  "e": {label: {en: Track configuration, fr: Répartition des pistes}, repeatable: true}
  "f": {label: {en: Tape configuration, fr: Configuration de la bande}, repeatable: true}
  "g":
    label: {en: Configuration of playback channels, fr: Configuration des canaux de lecture}
    repeatable: true
  "h":
    label: {en: Special playback characteristics, fr: Caractéristiques spéciales de lecture}
    repeatable: true
  "i":
    label: {en: Sound content, fr: Contenu sonore}
    repeatable: true
    history:
      - {year: 2021, change: new}
  "j":
    label: {en: Original capture and storage technique, fr: Technique de captage et de stockage d'origine}
    repeatable: true
    history:
      - {year: 2021, change: new}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2011, change: new}
