# yaml-language-server: $schema=../metaschema.json
tag: "663"
label: {en: Complex see also reference - Name, fr: Renvoi complexe « voir aussi » - Vedette de nom}
definition:
  en: >-
    In the record for a name that is used, a sentence that leads to other names in use, typically an
    author's several pseudonyms. It is displayed in place of the references that the 5XX fields would
    produce.
  fr: >-
    Dans la notice d'un nom retenu, phrase qui mène à d'autres noms retenus, typiquement les divers
    pseudonymes d'un auteur. Elle s'affiche à la place des renvois que produiraient les zones 5XX.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: text-around-headings
    definition:
      en: >-
        The wording of the reference, including the instruction to search elsewhere, which the catalogue
        does not supply here.
      fr: Libellé du renvoi, y compris l'instruction de chercher ailleurs, que le catalogue ne fournit pas ici.
  "b":
    use: heading-referred-to
    definition:
      en: >-
        One established name to which the reader is sent, without its usual subfield codes. A title that
        follows it goes in $t.
      fr: >-
        Un nom établi vers lequel on dirige le lecteur, sans ses codes de sous-zones habituels. Le titre qui
        le suit va en $t.
  "t":
    use: title-referred-to
    definition:
      en: The title, when the heading in the preceding $b is a name followed by a title.
      fr: Titre, lorsque la vedette de la sous-zone $b précédente est un nom suivi d'un titre.
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [cited-heading-keeps-its-form]
examples:
  - "663 ##$aFor this author's mathematical writings, search also under$bDodgson, Charles Lutwidge, 1832-1898"
