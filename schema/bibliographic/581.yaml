# yaml-language-server: $schema=../metaschema.json
tag: "581"
label: {en: Publications About Described Materials Note, fr: Note de publications sur les documents décrits}
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Publications, fr: Publications}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Publications about described materials note
      fr: Note de publications sur les documents décrits
    repeatable: false
  "z": {use: isbn}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
