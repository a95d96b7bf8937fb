# yaml-language-server: $schema=../metaschema.json
tag: "006"
label:
  en: Fixed-length data elements - Additional material characteristics
  fr: Éléments de données de longueur fixe - Caractéristiques matérielles additionnelles
definition:
  en: >-
    A second set of the codes found in 008/18-34, for a resource that is more than one kind of thing, such
    as an online book or a map issued as a serial. Position 00 says which set the other 17 follow.
  fr: >-
    Second jeu des codes de 008/18-34, pour une ressource qui relève de plus d'un genre, comme un livre en
    ligne ou une carte publiée en série. La position 00 indique quel jeu suivent les 17 autres.
control: true
repeatable: true
length: 18
positions:
  "00":
    label: {en: Form of material, fr: Genre de matériel}
    definition:
      en: >-
        The aspect of the resource that this field codes, and so the meaning of positions 01-17. The codes are
        those of Leader/06, plus s. The fill character is not allowed.
      fr: >-
        Aspect de la ressource que code cette zone, et donc sens des positions 01-17. Les codes sont ceux de
        la position 06 du guide, plus s. Le caractère de remplissage est interdit.
    codes:
      use: types-of-record
      "a":
        definition:
          en: The book aspects of a text that is not a serial.
          fr: Aspects propres aux livres, pour un texte qui n'est pas une publication en série.
      "m":
        definition:
          en: The electronic aspects of a resource, such as an e-book, whose Leader/06 is not m.
          fr: >-
            Aspects électroniques d'une ressource, comme un livre numérique, dont la position 06 du guide
            n'est pas m.
      "s":
        definition:
          en: >-
            The continuing aspects of a resource whose 008 is of another kind, such as a map or a recording
            issued as a serial.
          fr: >-
            Aspects de ressource continue d'un document dont la zone 008 est d'un autre genre, comme une carte
            ou un enregistrement publiés en série.
variants:
  use: materials
  books: {when: {position: {006/00: ["a", "t"]}}, positions: {use: books, shift: -17}}
  computer-files: {when: {position: {006/00: "m"}}, positions: {use: computer-files, shift: -17}}
  maps: {when: {position: {006/00: ["e", "f"]}}, positions: {use: maps, shift: -17}}
  music: {when: {position: {006/00: ["c", "d", "i", "j"]}}, positions: {use: music, shift: -17}}
  continuing-resources: {when: {position: {006/00: "s"}}, positions: {use: continuing-resources, shift: -17}}
  visual-materials:
    when: {position: {006/00: ["g", "k", "o", "r"]}}
    positions: {use: visual-materials, shift: -17}
  mixed-materials: {when: {position: {006/00: "p"}}, positions: {use: mixed-materials, shift: -17}}
rules:
  - when: {variant: books}
    check: {of: [006/01-04, 006/07-10], avoids: ".* [^ |].*"}
    severity: warning
    repair: left-justify
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: continuing-resources}
    check: {of: [006/08-10], avoids: ".* [^ |].*"}
    severity: warning
    repair: left-justify
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: maps}
    check: {of: [006/01-04, 006/16-17], avoids: ".* [^ |].*"}
    severity: warning
    repair: left-justify
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: music}
    check: {of: [006/07-12, 006/13-14], avoids: ".* [^ |].*"}
    severity: warning
    repair: left-justify
    note:
      en: Write the codes from the left, and put the blanks after them.
      fr: Écrivez les codes à partir de la gauche, et mettez les blancs après eux.
  - when: {variant: books}
    check: {of: 006/07-10, avoids: "[^bn]*(n[^b]*b|b[^n]*n).*"}
    severity: notice
    note:
      en: A survey of literature (n) includes its bibliography. Remove code b.
      fr: Une étude de la littérature (n) comprend sa bibliographie. Retirez le code b.
  - when: {variant: continuing-resources}
    check: {of: 006/08-10, avoids: "[^bn]*(n[^b]*b|b[^n]*n).*"}
    severity: notice
    note:
      en: A survey of literature (n) includes its bibliography. Remove code b.
      fr: Une étude de la littérature (n) comprend sa bibliographie. Retirez le code b.
  - when: {variant: books}
    check:
      of: 006/01-04
      pattern: "a?b?c?d?e?f?g?h?i?j?k?l?m?n?o?p?q?r?s?t?u?v?w?x?y?z?[ |]*"
      form:
        en: codes in alphabetical order
        fr: des codes en ordre alphabétique
    severity: notice
    note:
      en: Sort the codes, and give each once.
      fr: Triez les codes, et ne donnez chacun qu'une fois.
  - when: {variant: continuing-resources}
    check:
      of: 006/08-10
      pattern: "[0-9]*a?b?c?d?e?f?g?h?i?j?k?l?m?n?o?p?q?r?s?t?u?v?w?x?y?z?[ |0-9]*"
      form:
        en: codes in alphabetical order
        fr: des codes en ordre alphabétique
    severity: notice
    note:
      en: Sort the codes, and give each once.
      fr: Triez les codes, et ne donnez chacun qu'une fois.
  - when: {variant: music}
    check:
      of: 006/07-12
      pattern: "a?b?c?d?e?f?g?h?i?j?k?l?m?n?o?p?q?r?s?t?u?v?w?x?y?z?[ |]*"
      form:
        en: codes in alphabetical order
        fr: des codes en ordre alphabétique
    severity: notice
    note:
      en: Sort the codes, and give each once.
      fr: Triez les codes, et ne donnez chacun qu'une fois.
  - when: {variant: continuing-resources}
    check: {of: 006/01-02, avoids: "u[nrx]|[ a-tz]u"}
    severity: warning
    note:
      en: Frequency and regularity are unknown together. Code both u, or neither.
      fr: La périodicité et la régularité sont inconnues ensemble. Mettez u aux deux, ou à aucune.
conventions: [codes-in-lowercase, every-position-filled]
examples:
  - fields: "006 m#####o##d########"
    comment:
      en: "The electronic side of an online book: online, a document."
      fr: "L'aspect électronique d'un livre en ligne : en ligne, document."
  - fields: "006 sar#########0###a0"
    comment:
      en: The serial side of a map that is issued every year.
      fr: L'aspect de publication en série d'une carte qui paraît chaque année.
  - fields: ["006 jfmnn###########n#", "300 ##$a96 pages ;$c24 cm +$e1 disque audio"]
    comment:
      en: A disc of folk music that comes with a book.
      fr: Disque de musique folklorique qui accompagne un livre.
    lang: fr
  - fields: ["006 eag#####a#####0###", "500 ##$aComprend une carte topographique en pochette."]
    comment:
      en: A single map with contours and spot heights, issued with a text.
      fr: Carte simple à courbes de niveau et cotes altimétriques, publiée avec un texte.
    lang: fr
history:
  - {year: 1995, change: new}
