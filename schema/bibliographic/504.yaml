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
  "a":
    label: {en: "Bibliography, etc. note", fr: "Note de bibliographie, etc."}
    definition:
      en: >-
        The whole note, with any opening word and the pages. A table of cases or statutes goes in 500; when
        in doubt, use this field.
      fr: >-
        La note entière, avec son mot d'introduction et les pages s'il y a lieu. Une table de jurisprudence
        ou de législation va en 500; dans le doute, on emploie la présente zone.
    repeatable: false
  "b":
    label: {en: Number of references, fr: Nombre de références}
    definition:
      en: A bare count of the entries, to show how substantial the bibliography is.
      fr: Simple décompte des entrées, qui montre l'ampleur de la bibliographie.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - {use: final-punctuation-in-isbd, check: {look_at: last, of: ["a"], avoids: "(.* )?[^ /]*[0-9A-Za-zÀ-ÿ]"}}
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        There is none: a word such as "Bibliography:" or "Discography:" is typed as part of the note.
      fr: "Il n'y en a pas : un mot comme « Bibliographie : » ou « Discographie : » est saisi dans la note."
examples:
  - fields: "504 ##$aIncludes bibliographical references (pages 197-208) and index."
    comment:
      en: An index may be mentioned along with the references.
      fr: L'index peut être mentionné avec les références.
  - fields: "504 ##$aComprend des références bibliographiques (pages 141-146).$b84"
    comment:
      en: The count of references follows the final period.
      fr: Le nombre de références suit le point final.
    lang: fr
  - fields: "504 ##$aDiscography: volume 2, pages 611-640."
    comment:
      en: A list of recordings, in one volume of a set.
      fr: Liste d'enregistrements, dans un volume d'un ensemble.
  - fields: "504 ##$aFilmographie : pages 88-93."
    comment:
      en: A list of films; the opening word is typed.
      fr: Liste de films; le mot d'introduction est saisi.
    lang: fr
