# yaml-language-server: $schema=../metaschema.json
tag: "788"
label:
  en: Parallel description in another language of cataloging
  fr: Description parallèle dans une autre langue de catalogage
definition:
  en: >-
    Points to a record for the very same resource made in another language of cataloguing, as when a
    bilingual publication is described once in English and once in French.
  fr: >-
    Renvoie à une notice de la même ressource rédigée dans une autre langue de catalogage, comme
    lorsqu'une publication bilingue est décrite une fois en français et une fois en anglais.
repeatable: true
indicator1: {use: note-controller}
indicator2:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#":
      en: Parallel description in another language of cataloging
      fr: Description parallèle dans une autre langue de catalogage
subfields:
  "a": {label: {en: Main entry heading, fr: Vedette principale}, repeatable: false}
  "b": {label: {en: Edition, fr: Édition}, repeatable: false}
  "d": {use: imprint}
  "e": {use: language-of-cataloging}
  "i": {use: relationship-information}
  "l": {use: data-provenance, history: []}
  "n": {use: note}
  "s": {use: uniform-title}
  "t": {use: title}
  "w": {use: record-control-number, repeatable: true, padded: true, history: []}
  "x": {use: issn}
  "4": {use: relationship}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "788 08$iFrench equivalent record:$tAtlas des étangs$efre$w(OCoLC)1402738533"
history:
  - {year: 2022, change: new}
