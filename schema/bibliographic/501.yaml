# yaml-language-server: $schema=../metaschema.json
tag: "501"
label: {en: With note, fr: Note « Avec »}
definition:
  en: >-
    Names the other works that were issued in the same volume, disc or reel, usually with no collective
    title. It also serves for works that an owner bound together, with that owner's code in $5.
  fr: >-
    Nomme les autres œuvres parues dans le même volume, sur le même disque ou la même bobine, d'ordinaire
    sans titre collectif. Elle sert aussi aux œuvres reliées ensemble par un détenteur, dont le code figure
    alors en $5.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: With note, fr: Note « Avec »}
    definition:
      en: The opening words and all the other works, in one subfield.
      fr: Mots d'introduction et ensemble des autres œuvres, dans une seule sous-zone.
    repeatable: false
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Under AACR2, two hyphens with a space on each side separate the works. ISBD punctuation may be used
        within each, such as a slash before the author.
      fr: >-
        Selon les RCAA2, deux traits d'union entourés d'espaces séparent les œuvres. La ponctuation de
        l'ISBD peut servir pour chacune, comme la barre oblique devant l'auteur.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        There is none: words such as "With:" or "Issued with:" are typed as part of the note.
      fr: "Il n'y en a pas : des mots comme « Avec : » ou « Publié avec : » sont saisis dans la note."
examples:
  - "501 ##$aWith: The marsh in spring / Pond Life Society."
