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
examples:
  - "344 ##$3bonus disc$adigital$2rdatr"
  - "344 ##$aanalogique$c33 1/3 tr/min$gstéréo"
history:
  - {year: 2011, change: new}
