# yaml-language-server: $schema=../metaschema.json
tag: "524"
label:
  en: Preferred Citation of Described Materials Note
  fr: Note sur la citation privilégiée des documents décrits
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Cite as, fr: Cité comme suit}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Preferred citation of described materials note
      fr: Note sur la citation privilégiée des documents décrits
    repeatable: false
  "2": {label: {en: Source of schema used, fr: Source du schéma utilisé}, repeatable: false}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
