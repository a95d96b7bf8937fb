# yaml-language-server: $schema=../metaschema.json
tag: "581"
label: {en: Publications about described materials note, fr: Note de publications sur les documents décrits}
definition:
  en: Cites publications that drew on the collection or data described, or that discuss it.
  fr: Cite les publications qui ont exploité le fonds ou les données décrits, ou qui en traitent.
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
conventions: [final-punctuation-in-isbd]
examples:
  - "581 ##$aFifty years of frog counts / Pond Life Society. Peterborough, Ont., 2004."
