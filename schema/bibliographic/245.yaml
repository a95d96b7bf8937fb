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
required: true
indicator1:
  use: added-entry-or-none
  definition:
    en: >-
      Whether the title gets an entry of its own beside the main entry. It is 0 when the record has no
      1XX, the title being the main entry already.
    fr: >-
      Indique si le titre fait l'objet d'une vedette en plus de la vedette principale. Il vaut 0 en
      l'absence de zone 1XX, le titre étant déjà la vedette principale.
indicator2: {use: nonfiling-digit, codes: {without: ["#"]}}
subfields:
  "a": {use: title}
  "b":
    use: remainder-of-title
    definition:
      en: Subtitles, parallel titles and, where there is no collective title, the titles after the first.
      fr: Compléments du titre, titres parallèles et, faute de titre collectif, les titres qui suivent le premier.
  "c":
    use: statement-of-responsibility
    definition:
      en: Everything from the first slash to the end of the statement, later titles included.
      fr: Tout ce qui suit la première barre oblique jusqu'à la fin de la mention, y compris d'autres titres.
  "d": {use: designation-of-section}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, scope: serials}
  "f":
    label: {en: Inclusive dates, fr: Dates extrêmes}
    definition:
      en: "For archives: the full span of years in which the material was made."
      fr: "Pour les archives : dates extrêmes de création des documents."
    repeatable: false
  "g":
    label: {en: Bulk dates, fr: Dates de la majeure partie des documents, machine_translated: true}
    definition:
      en: "For archives: the years in which most of the material falls."
      fr: "Pour les archives : années où se concentre la majeure partie des documents."
    repeatable: false
  "h":
    use: medium
    definition:
      en: The general material designation of AACR2, in brackets. RDA records use 336, 337 and 338 instead.
      fr: >-
        Indication générale du genre de document des RCAA2, entre crochets. Les notices RDA emploient
        plutôt les zones 336, 337 et 338.
  "k":
    label: {en: Form, fr: Forme}
    definition:
      en: What untitled archival material consists of, such as diaries or letters.
      fr: Nature de documents d'archives sans titre, par exemple des journaux intimes ou des lettres.
    repeatable: true
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "s": {use: version, repeatable: false}
  "z":
    label:
      en: Title statement context note
      fr: Note sur le contexte de la mention du titre
      machine_translated: true
    repeatable: false
    history:
      - {year: 2025, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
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
examples:
  - "245 14$aThe pond in winter :$ba field guide /$cPond Life Society."
  - "245 12$aL'étang en hiver.$nTome 2,$pSous la glace /$cSociété des amis de l'étang."
