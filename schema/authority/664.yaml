# yaml-language-server: $schema=../metaschema.json
tag: "664"
label: {en: Complex see reference - Name, fr: Renvoi complexe « voir » - Vedette de nom}
definition:
  en: >-
    In the record for a name that is not used, a sentence that sends the reader to the right heading or
    headings, where a plain 4XX reference would not explain enough.
  fr: >-
    Dans la notice d'un nom rejeté, phrase qui dirige le lecteur vers la ou les bonnes vedettes, là où un
    simple rappel 4XX ne serait pas assez explicite.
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
  - "664 ##$aPour les œuvres publiées sous ce nom collectif, chercher sous$bErckmann, Émile, 1822-1899$aet$bChatrian, Alexandre, 1826-1890"
