# yaml-language-server: $schema=../metaschema.json
tag: "647"
use: subdivided-heading
label: {en: Subject added entry - Named event, fr: Vedette-matière - Événement nommé}
definition:
  en: >-
    A named happening that the resource is about, such as a battle, a strike, a fire or an earthquake. An
    event that can be held responsible for a work, such as a conference, fair, expedition or tournament, goes
    in 611.
  fr: >-
    Événement portant un nom et dont traite la ressource, comme une bataille, une grève, un incendie ou un
    séisme. Un événement qui peut être responsable d'une œuvre, comme un congrès, une foire, une expédition ou
    un tournoi, va en 611.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus-or-name-file-of-subject}
subfields:
  "a":
    label: {en: Named event, fr: Événement nommé}
    definition:
      en: What the event is called in the vocabulary. The place and date that qualify the name go in $c and $d.
      fr: >-
        Appellation de l'événement dans le vocabulaire. Le lieu et la date qui qualifient ce nom vont en $c et
        en $d.
    repeatable: false
  "c": {use: location-of-named-event}
  "d": {use: date-of-named-event}
  "e":
    use: subject-relator-term
    history:
      - {year: 2024, change: new, inferred: true}
  "g": {use: miscellaneous-information, history: []}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-subject}
  "3": {use: materials-specified}
  "4":
    use: [relationship, holds-relator]
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
examples:
  - "647 #7$aHalifax Explosion$c(Halifax, Nova Scotia :$d1917)$2fast"
history:
  - {year: 2016, change: new}
