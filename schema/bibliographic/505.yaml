# yaml-language-server: $schema=../metaschema.json
tag: "505"
label: {en: Formatted contents note, fr: Note de dépouillement structurée}
definition:
  en: >-
    Lists the chapters, tracks, volumes or works inside the resource, separated by double hyphens. The
    titles are as found; controlled entries for them go in 7XX.
  fr: >-
    Énumère les chapitres, plages, volumes ou œuvres que contient la ressource, séparés par deux traits
    d'union. Les titres y sont transcrits; leurs vedettes contrôlées vont en 7XX.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: >-
      How complete the list is: 1 when parts are still to come or not held, 2 when the cataloguer chose to
      list only some.
    fr: >-
      Exhaustivité de la liste : 1 si des parties sont à paraître ou manquent, 2 si le catalogueur n'en a
      retenu que quelques-unes.
  codes:
    "0":
      label: {en: Contents, fr: Dépouillement complet}
      definition: {en: Every part is listed., fr: Toutes les parties sont énumérées.}
    "1":
      label: {en: Incomplete contents, fr: Dépouillement incomplet}
      definition:
        en: Some parts cannot be listed, as they are not yet published or not yet held.
        fr: Certaines parties ne peuvent être énumérées, faute d'avoir paru ou d'avoir été reçues.
    "2":
      label: {en: Partial contents, fr: Dépouillement partiel}
      definition:
        en: All parts are at hand, but the cataloguer lists only a choice of them.
        fr: Toutes les parties sont disponibles, mais le catalogueur n'en énumère qu'un choix.
    "8": {use: no-display-constant-generated}
  formerly:
    - label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1984, change: obsolete, scope: visual-materials}
indicator2:
  label: {en: Level of content designation, fr: Niveau de désignation du contenu, machine_translated: true}
  definition:
    en: Blank when everything is in $a; 0 when titles, names and numbering are split among $t, $r and $g.
    fr: Blanc si tout est en $a; 0 si les titres, les noms et la numérotation sont répartis entre $t, $r et $g.
  codes:
    "#":
      label: {en: Basic, fr: Codage minimum}
      definition: {en: The whole list is in a single $a., fr: Toute la liste tient dans une seule sous-zone $a.}
    "0":
      label: {en: Enhanced, fr: Codage enrichi}
      definition:
        en: Each title, name and number has its own $t, $r or $g, and $a is not used.
        fr: Chaque titre, nom et numéro a sa propre sous-zone $t, $r ou $g, et $a n'est pas employée.
  history:
    - {year: 1993, change: new, scope: [books, archives, computer-files, maps, music, visual-materials]}
subfields:
  "a":
    label: {en: Formatted contents note, fr: Note de dépouillement structurée}
    definition:
      en: >-
        The whole list, with titles, names, volume numbers and durations, when the second indicator is
        blank. Chapter numbers are usually left out.
      fr: >-
        Toute la liste, avec titres, noms, numéros de volumes et durées, lorsque le second indicateur est un
        blanc. On omet d'ordinaire les numéros de chapitres.
    repeatable: false
  "g":
    use: miscellaneous-information
    definition:
      en: Volume numbers, pages, durations and anything else that is neither title nor name.
      fr: Numéros de volume, pages, durées et tout ce qui n'est ni un titre ni un nom.
    history: []
  "r":
    label: {en: Statement of responsibility, fr: Mention de responsabilité}
    definition:
      en: In an enhanced note, the persons or bodies credited with one part.
      fr: Dans une note enrichie, personnes ou collectivités à qui une partie est attribuée.
    repeatable: true
  "t":
    label: {en: Title, fr: Titre}
    definition:
      en: In an enhanced note, the title of one part.
      fr: Dans une note enrichie, titre d'une partie.
    repeatable: true
  "u":
    use: uri-in-notes
    definition:
      en: The address of a table of contents kept online.
      fr: Adresse d'une table des matières en ligne.
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - when: {indicator2: "#", subfield: ["g", "r", "t"]}
    check: {of: indicator2, values: "0"}
    severity: notice
    note:
      en: A contents note with $g, $r or $t is enhanced. Use 0.
      fr: Une note de dépouillement qui a $g, $r ou $t est enrichie. Employez 0.
  - when: {indicator2: "0"}
    forbid: "a"
    severity: notice
    note:
      en: >-
        An enhanced contents note has $g, $r and $t in place of $a. For a basic note, leave the second indicator
        blank.
      fr: >-
        Une note de dépouillement enrichie a $g, $r et $t au lieu de $a. Pour une note simple, laissez le second
        indicateur en blanc.
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Complete or partial contents end with a period, unless they end with another mark or an angle
        bracket, or go on in a further 505. Incomplete contents get no added period.
      fr: >-
        Un dépouillement complet ou partiel se termine par un point, sauf s'il finit par un autre signe ou
        un chevron, ou se poursuit dans une autre zone 505. On n'ajoute pas de point à un dépouillement
        incomplet.
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Under AACR2, parts are separated by two hyphens between spaces, the second space being dropped
        before a subfield code; older records have a period and two hyphens. ISBD marks, such as the slash
        before a name, may be used.
      fr: >-
        Selon les RCAA2, les parties sont séparées par deux traits d'union entre espaces, la seconde espace
        tombant devant un code de sous-zone; les notices plus anciennes ont un point et deux traits d'union.
        On peut employer les signes de l'ISBD, comme la barre oblique devant un nom.
  - label: {en: Temporary data, fr: Données provisoires}
    definition:
      en: Volume numbers that may change as more arrive are customarily put in angle brackets.
      fr: >-
        Il est d'usage de mettre entre chevrons les numéros de volumes susceptibles de changer avec les
        réceptions.
  - label-from-first-indicator
examples:
  - fields: "505 0#$aFirst ice -- Life in the mud -- The long dark -- Thaw."
    comment:
      en: All the chapters, in the basic form.
      fr: Tous les chapitres, en codage minimum.
  - fields: "505 00$tSoir d'hiver /$rÉmile Nelligan --$tLe drapeau de Carillon /$rOctave Crémazie."
    comment:
      en: The enhanced form, with each title and author in a subfield.
      fr: Codage enrichi, où chaque titre et chaque auteur a sa sous-zone.
    lang: fr
  - fields: "505 1#$at. 1. Des origines à 1760 -- t. 2. De 1760 à 1867"
    comment:
      en: A set that is still appearing, so there is no final period.
      fr: Ensemble en cours de parution, donc sans point final.
    lang: fr
  - fields: "505 20$tMaple leaf rag$g(3:12) --$tThe entertainer$g(4:05)."
    comment:
      en: Two tracks chosen from a disc, with their durations.
      fr: Deux plages choisies d'un disque, avec leur durée.
  - fields: "505 8#$aTunnels -- Signals -- Stations."
    comment:
      en: The rest of a list begun in another 505, shown with no label.
      fr: Suite d'une liste commencée dans une autre zone 505, affichée sans libellé.
