# yaml-language-server: $schema=../metaschema.json
tag: "504"
label: {en: "Bibliography, etc. note", fr: "Note de bibliographie, etc."}
definition:
  en: >-
    Tells the reader that the resource has a bibliography, discography or similar list, and on which
    pages. An index may be mentioned with it; an index alone goes in 500.
  fr: >-
    Signale que la ressource contient une bibliographie, une discographie ou une liste semblable, et à
    quelles pages. On peut y mentionner aussi l'index; un index seul va en 500.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: "Bibliography, etc. note", fr: "Note de bibliographie, etc."}, repeatable: false}
  "b": {label: {en: Number of references, fr: Nombre de références}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - {use: final-punctuation-in-isbd, check: {look_at: last, of: ["a"], avoids: "(.* )?[^ /]*[0-9A-Za-zÀ-ÿ]"}}
examples:
  - "504 ##$aIncludes bibliographical references (pages 197-208) and index."
  - "504 ##$aComprend des références bibliographiques (pages 141-146).$b84"
