# yaml-language-server: $schema=../metaschema.json
tag: "510"
label: {en: Citation/references note, fr: Note de citation ou de référence}
definition:
  en: >-
    Points to a bibliography or catalogue that describes the resource, or to a service that indexes or
    reviews it. Works that the resource itself cites belong in 504.
  fr: >-
    Renvoie à une bibliographie ou à un catalogue qui décrit la ressource, ou à un service qui l'indexe ou
    la recense. Les ouvrages que la ressource cite elle-même relèvent de la zone 504.
repeatable: true
indicator1:
  label:
    en: Coverage/location in source
    fr: Couverture ou localisation dans la source
    machine_translated: true
  definition:
    en: 0 to 2 say how fully a service indexes a serial; 3 and 4 say whether $c gives the place of a citation.
    fr: >-
      Les valeurs 0 à 2 disent dans quelle mesure un service indexe une publication en série; 3 et 4, si
      la sous-zone $c situe la citation.
  codes:
    "0":
      label: {en: Coverage unknown, fr: Couverture inconnue}
      definition:
        en: A service indexes or abstracts the serial, but how fully is not stated.
        fr: Un service indexe ou résume la publication, sans que l'on précise dans quelle mesure.
    "1":
      label: {en: Coverage complete, fr: Couverture complète}
      definition:
        en: The service takes in every article or every issue.
        fr: Le service traite tous les articles ou toutes les livraisons.
    "2":
      label: {en: Coverage is selective, fr: Couverture sélective}
      definition:
        en: The service takes in only some of the articles.
        fr: Le service ne traite qu'une partie des articles.
    "3":
      label: {en: Location in source not given, fr: Pas de localisation exacte dans la source}
      definition:
        en: The source is cited as a whole, with no $c.
        fr: La source est citée dans son ensemble, sans $c.
    "4":
      label: {en: Location in source given, fr: Localisation exacte indiquée dans la source}
      definition:
        en: The page or entry number is given in $c.
        fr: La page ou le numéro de l'entrée est donné en $c.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Name of source, fr: Nom de la source}
    definition:
      en: >-
        The bibliography, index or database cited, in full or in its customary short form. An indexing service is
        cited by its title, not by the body that issues it.
      fr: >-
        Bibliographie, index ou base de données que l'on cite, au long ou sous sa forme abrégée d'usage. Un service
        d'indexation se cite par son titre, et non par l'organisme qui le publie.
    repeatable: false
  "b":
    label: {en: Coverage of source, fr: Couverture de la source}
    definition:
      en: The first and last dates or volumes of the serial that the service has dealt with.
      fr: Premiers et derniers volumes ou dates de la publication que le service a traités.
    repeatable: false
  "c":
    label: {en: Location within source, fr: Localisation à l'intérieur de la source}
    definition:
      en: The volume, page or entry number at which the resource is cited. The first indicator is then 4.
      fr: Volume, page ou numéro d'entrée où la ressource est citée. Le premier indicateur est alors 4.
    repeatable: false
  "u":
    use: uri
    definition:
      en: The address of the online bibliography, placed after $a, or of the entry in it, placed after $c.
      fr: Adresse de la bibliographie en ligne, placée après $a, ou de l'entrée qui s'y trouve, placée après $c.
    history:
      - {year: 2009, change: new}
  "x":
    use: issn
    definition:
      en: The ISSN of the source named in $a, not that of the resource described.
      fr: ISSN de la source nommée en $a, et non de la ressource décrite.
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - when: {indicator1: ["0", "1", "2", "3"], subfield: "c"}
    check: {of: indicator1, values: "4"}
    severity: warning
    note:
      en: $c gives a location within the source. Use 4.
      fr: $c donne un emplacement dans la source. Employez 4.
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        A comma usually ends $a, $b, $c or $x when another subfield follows, and a period and a space part
        an author from a title. Nothing is added at the end of the field, though an open date or an
        abbreviation keeps its mark.
      fr: >-
        Une virgule termine d'ordinaire $a, $b, $c ou $x lorsqu'une autre sous-zone suit, et un point suivi
        d'une espace sépare l'auteur du titre. On n'ajoute rien à la fin de la zone, mais une date ouverte
        ou une abréviation garde son signe.
  - label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: The title cited usually loses its opening article.
      fr: Le titre cité perd d'ordinaire son article initial.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        By the first indicator, the catalogue may add "Indexed by:" (0), "Indexed in its entirety by:" (1),
        "Indexed selectively by:" (2) or "References:" (3, 4). It may also put "ISSN" before $x, join like
        fields with semicolons and add a final period.
      fr: >-
        Selon le premier indicateur, le catalogue peut ajouter « Indexé par : » (0), « Indexé entièrement
        par : » (1), « Indexé sélectivement par : » (2) ou « Références : » (3, 4). Il peut aussi mettre
        « ISSN » devant $x, réunir les zones semblables par des points-virgules et ajouter un point final.
examples:
  - "510 2#$aZoological record,$b1991-"
  - "510 4#$aGagnon, P. Essai de bibliographie canadienne,$cI, 1482"
