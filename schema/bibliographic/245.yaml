# yaml-language-server: $schema=../metaschema.json
tag: "245"
label: {en: Title statement, fr: Mention du titre}
definition:
  en: >-
    The title as the resource presents it, with any subtitle and the words that say who is responsible.
    Every record has exactly one; the cataloguer devises a title when there is none.
  fr: >-
    Titre tel que la ressource le présente, avec ses compléments et les mots qui disent qui en est
    responsable. Toute notice en a un et un seul; à défaut de titre, le catalogueur en forge un.
repeatable: false
required: {unless: {position: {LDR/05: "d"}}}
indicator1:
  use: added-entry-or-none
  definition:
    en: >-
      Whether the title gets an entry of its own beside the main entry. It is 0 when the record has no 1XX,
      the title being the main entry already.
    fr: >-
      Indique si le titre fait l'objet d'une vedette en plus de la vedette principale. Il vaut 0 en l'absence
      de zone 1XX, le titre étant déjà la vedette principale.
  codes:
    "0":
      definition:
        en: >-
          The record has no 1XX, or an entry for the title is not wanted, or is wanted in another form than
          this one.
        fr: >-
          La notice n'a pas de zone 1XX, ou l'on ne veut pas de vedette pour le titre, ou on la veut sous une
          autre forme que celle-ci.
    "1":
      definition:
        en: The record has a 1XX, and the title gets an entry too, just as it stands in this field.
        fr: La notice a une zone 1XX, et le titre reçoit aussi une vedette, tel qu'il figure dans cette zone.
indicator2: {use: nonfiling-digit, codes: {without: ["#"]}}
subfields:
  "a":
    use: title
    definition:
      en: >-
        The title proper, with any alternative title but without the number or name of a part. It runs up to
        the medium or to the first ISBD mark (=, :, ; or /). If several works have no collective title, it
        holds the title of the first.
      fr: >-
        Titre propre, avec le titre alternatif s'il y en a un, mais sans numéro ni nom de partie. Il s'arrête
        à l'indication du genre de document ou au premier signe de l'ISBD (=, :, ; ou /). Si plusieurs œuvres
        n'ont pas de titre collectif, on y met le titre de la première.
  "b":
    use: remainder-of-title
    definition:
      en: >-
        Subtitles, parallel titles and, where there is no collective title, the titles after the first.
        However many there are, they share this one subfield.
      fr: >-
        Compléments du titre, titres parallèles et, faute de titre collectif, les titres qui suivent le
        premier. Quel qu'en soit le nombre, ils partagent cette seule sous-zone.
  "c":
    use: statement-of-responsibility
    definition:
      en: >-
        Who made the work or contributed to it, in the words of the resource. It takes everything after the
        first slash, later titles included: the rest of the statement gets no other subfield code.
      fr: >-
        Responsables de l'œuvre et collaborateurs, dans les mots de la ressource. On y met tout ce qui suit la
        première barre oblique, y compris d'autres titres : le reste de la mention ne reçoit aucun autre code
        de sous-zone.
  "d": {use: designation-of-section}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, successor: "$p", scope: serials, repair: part-of-serial}
  "f":
    label: {en: Inclusive dates, fr: Dates extrêmes}
    definition:
      en: The full span of time in which the material was made, as for an archival collection.
      fr: Dates extrêmes de création des documents, comme pour un fonds d'archives.
    repeatable: false
  "g":
    label: {en: Bulk dates, fr: Dates de la majeure partie des documents, machine_translated: true}
    definition:
      en: The period in which most of the material falls, as for an archival collection.
      fr: Période où se concentre la majeure partie des documents, comme pour un fonds d'archives.
    repeatable: false
  "h":
    use: medium
    definition:
      en: >-
        The general material designation of AACR2, in lowercase and in brackets. It follows $a, $n and $p, and
        comes before $b and $c. RDA records use 336, 337 and 338 instead.
      fr: >-
        Indication générale du genre de document des RCAA2, en minuscules et entre crochets. Elle suit $a, $n
        et $p, et précède $b et $c. Les notices RDA emploient plutôt les zones 336, 337 et 338.
  "k":
    label: {en: Form, fr: Forme}
    definition:
      en: >-
        What kind of documents the material consists of, such as diaries or letters. It stands in for the title of a
        collection that has none, and may also follow one.
      fr: >-
        Nature des documents décrits, par exemple des journaux intimes ou des lettres. Elle tient lieu de titre à
        une collection qui n'en a pas, et peut aussi en suivre un.
    repeatable: true
  "n":
    use: part-number-of-work
    definition:
      en: >-
        What puts a part in sequence, in figures, letters or words, such as Volume 2 or Series B. Alternative
        numberings share one subfield. An opus or thematic catalogue number normally stays with the title.
      fr: >-
        Ce qui situe une partie dans une suite, en chiffres, en lettres ou en mots, comme Tome 2 ou Série B.
        Des numérotations équivalentes partagent une sous-zone. Un numéro d'opus ou de catalogue thématique
        reste d'ordinaire avec le titre.
  "p": {use: part-name-of-work}
  "s":
    use: version
    definition:
      en: >-
        A name, code or description that says which copy of the material this is, when copies were made at different
        times or for different readers.
      fr: >-
        Nom, code ou description qui désigne l'état des documents décrit, lorsqu'on en a produit plusieurs à des
        moments différents ou pour des publics différents.
    repeatable: false
  "z":
    label:
      en: Title statement context note
      fr: Note sur le contexte de la mention du titre
      machine_translated: true
    definition:
      en: A note that explains the circumstances of the title statement, and is not itself part of the title.
      fr: Note qui explique le contexte de la mention du titre, sans faire elle-même partie du titre.
    repeatable: false
    history:
      - {year: 2025, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - count: {of: ["a", "k"], min: 1}
    severity: warning
    note:
      en: Give the title in $a or, for untitled archival material, its form in $k.
      fr: Donnez le titre en $a ou, pour des archives sans titre, leur forme en $k.
  - when: {indicator1: "1"}
    unless: {field: ["1XX", "240"]}
    check: {of: indicator1, values: "0"}
    severity: warning
    repair:
      name: title-main-entry
      label: {en: Title marked as the main entry, fr: Titre marqué comme vedette principale}
      on_request: true
      set: "0"
      examples: [{before: 245 10$aFrogs., after: 245 00$aFrogs.}]
    note:
      en: Without a 1XX, the title is the main entry and takes no added entry. Use 0, or add the missing 1XX.
      fr: >-
        Sans zone 1XX, le titre est la vedette principale et n'a pas de vedette secondaire. Employez 0, ou ajoutez la
        zone 1XX qui manque.
  - order: ["a", "h", "b", "c"]
    severity: notice
    note:
      en: The title proper comes first, then the medium, the rest of the title and the statement of responsibility.
      fr: >-
        Le titre propre vient en premier, puis l'indication du genre de document, le reste du titre et la mention de
        responsabilité.
conventions:
  - {use: final-period-in-title, when: {position: {LDR/18: ["a", "i"]}}}
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A space and a colon, a semicolon or an equals sign precede $b.
      fr: Une espace et un deux-points, un point-virgule ou un signe d'égalité précèdent $b.
    when: {position: {LDR/18: ["a", "i"]}}
    check: {look_at: before, of: ["b"], matches: '.*( [:;=]|\.) ?'}
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: A space and a slash precede $c., fr: Une espace et une barre oblique précèdent $c.}
    when: {position: {LDR/18: ["a", "i"]}}
    check: {look_at: before, of: ["c"], matches: ".* / ?"}
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: A period precedes $n., fr: Un point précède $n.}
    when: {position: {LDR/18: ["a", "i"]}}
    check: {look_at: before, of: ["n"], matches: ".*[.?!] ?"}
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A period precedes $p, or a comma when it follows $n.
      fr: Un point précède $p, ou une virgule lorsqu'elle suit $n.
    when: {position: {LDR/18: ["a", "i"]}}
    check: {look_at: before, of: ["p"], matches: ".*[.,?!] ?"}
  - spacing-of-initials
  - nonfiling-in-indicator-2
  - space-beside-longer-abbreviation
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        An ellipsis within the title has a space on each side, but none between it and a following comma,
        period, question mark or exclamation mark.
      fr: >-
        Des points de suspension dans le titre prennent une espace de chaque côté, sauf devant une virgule, un
        point, un point d'interrogation ou un point d'exclamation.
examples:
  - fields:
      - "245 14$aThe Maine woods :$ban annotated edition /$cHenry David Thoreau."
      - "100 1#$aThoreau, Henry David,$d1817-1862."
    comment:
      en: With a main entry, the title gets an added entry; "The " is four characters to skip.
      fr: >-
        Avec une vedette principale, le titre reçoit une vedette secondaire; « The » et son espace font quatre
        caractères à ignorer.
  - fields: "245 02$aL'étang en hiver.$nTome 2,$pSous la glace /$cSociété des amis de l'étang."
    comment:
      en: A numbered and named part, in a record with no 1XX.
      fr: Une partie numérotée et nommée, dans une notice sans zone 1XX.
    lang: fr
  - fields: "245 00$aPhares du Saint-Laurent =$bLighthouses of the St. Lawrence."
    comment: {en: A parallel title follows an equals sign., fr: Un titre parallèle suit un signe d'égalité.}
    lang: fr
  - fields: "245 00$aFiddle tunes of Cape Breton$h[sound recording] :$bjigs and reels."
    comment:
      en: An AACR2 record names the medium before the subtitle.
      fr: Une notice RCAA2 indique le genre de document avant le sous-titre.
  - fields: "245 00$kMinute books,$f1911-1968$g1920-1939."
    comment:
      en: Archives with no title of their own, with their inclusive and bulk dates.
      fr: Archives sans titre, avec leurs dates extrêmes et celles de la majeure partie des documents.
