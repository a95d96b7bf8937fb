# yaml-language-server: $schema=../metaschema.json
tag: "647"
use: subdivided-heading
label: {en: Subject added entry - Named event, fr: Vedette-matière - Événement nommé}
definition:
  en: >-
    A named happening that the resource is about, such as a battle, a fire or an earthquake. Unlike a
    meeting (611), it cannot be the author of anything.
  fr: >-
    Événement portant un nom et dont traite la ressource, comme une bataille, un incendie ou un séisme. À
    la différence d'une réunion (611), il ne peut être l'auteur de rien.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {label: {en: Named event, fr: Événement nommé}, repeatable: false}
  "c": {use: location-of-named-event}
  "d": {use: date-of-named-event}
  "e":
    use: relator-term
    history:
      - {year: 2024, change: new, inferred: true}
  "g": {use: miscellaneous-information, history: []}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "4":
    use: [relationship, holds-relator]
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [no-final-period]
examples:
  - "647 #7$aHalifax Explosion$c(Halifax, Nova Scotia :$d1917)$2fast"
history:
  - {year: 2016, change: new}
