# yaml-language-server: $schema=../metaschema.json
tag: "788"
label:
  en: Parallel Description in Another Language of Cataloging
  fr: Description parallèle dans une autre langue de catalogage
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
  "w": {use: record-control-number, repeatable: true, history: []}
  "x": {use: issn}
  "4": {use: relationship}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
history:
  - {year: 2022, change: new}
