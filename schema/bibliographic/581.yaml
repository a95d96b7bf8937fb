# yaml-language-server: $schema=../metaschema.json
tag: "581"
label: {en: Publications about described materials note, fr: Note de publications sur les documents décrits}
definition:
  en: Cites publications that drew on the material described, or that study or reproduce it.
  fr: Cite les publications qui ont exploité les documents décrits, ou qui les étudient ou les reproduisent.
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
    definition:
      en: >-
        The citation of a study that uses the material, or of a catalogue that reproduces it. Manuals for
        using it go in 556.
      fr: >-
        Référence d'une étude qui exploite les documents, ou d'un catalogue qui les reproduit. Les manuels
        d'utilisation vont en 556.
    repeatable: false
  "z":
    use: isbn
    definition: {en: The ISBN of the publication cited in $a., fr: ISBN de la publication citée en $a.}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd, label-from-first-indicator]
examples:
  - "581 ##$aFifty years of frog counts / Pond Life Society. Peterborough, Ont., 2004."
