# yaml-language-server: $schema=../metaschema.json
tag: "583"
label: {en: Action Note, fr: Note sur les mesures prises}
repeatable: true
indicator1:
  use: privacy
  history:
    - {year: 2004, change: new}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Action, fr: Mesures prises}, repeatable: false}
  "b": {label: {en: Action identification, fr: Identification des mesures}, repeatable: true}
  "c": {label: {en: Time/date of action, fr: Heure/Date où les mesures ont été prises}, repeatable: true}
  "d": {label: {en: Action interval, fr: Période où les mesures ont été prises}, repeatable: true}
  "e": {label: {en: Contingency for action, fr: Circonstances de la prise des mesures}, repeatable: true}
  "f": {use: authorization, repeatable: true}
  "h": {use: jurisdiction, repeatable: true}
  "i": {label: {en: Method of action, fr: Méthode suivie dans la prise des mesures}, repeatable: true}
  "j": {label: {en: Site of action, fr: Lieu de la prise des mesures}, repeatable: true}
  "k": {label: {en: Action agent, fr: Responsable de la prise des mesures}, repeatable: true}
  "l": {label: {en: Status, fr: État des documents}, repeatable: true}
  "n": {use: extent}
  "o": {use: type-of-unit}
  "u": {use: uri}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
