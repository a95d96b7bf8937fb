# yaml-language-server: $schema=../metaschema.json
tag: "748"
use: subdivided-heading
label:
  en: Index term - Chronological
  fr: Terme d'indexation - Terme chronologique
  machine_translated: true
definition:
  en: >-
    A date or period, in authorized form, under which this class number can be looked up. A period that
    only subdivides another term goes in $y of that term.
  fr: >-
    Date ou période, sous sa forme autorisée, qui sert à retrouver cet indice. Une période qui ne fait que
    subdiviser un autre terme va en $y de celui-ci.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a": {use: chronological-term}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [dash-shown-before-subdivisions]
examples:
  - "748 #7$a1760-1867$2fast"
history:
  - {year: 2002, change: new}
