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
    "0": {en: Contents, fr: Dépouillement complet}
    "1": {en: Incomplete contents, fr: Dépouillement incomplet}
    "2": {en: Partial contents, fr: Dépouillement partiel}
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
    "#": {en: Basic, fr: Codage minimum}
    "0": {en: Enhanced, fr: Codage enrichi}
  history:
    - {year: 1993, change: new, scope: [books, archives, computer-files, maps, music, visual-materials]}
subfields:
  "a": {label: {en: Formatted contents note, fr: Note de dépouillement structurée}, repeatable: false}
  "g":
    use: miscellaneous-information
    definition:
      en: Volume numbers, pages, durations and anything else that is neither title nor name.
      fr: Numéros de volume, pages, durées et tout ce qui n'est ni un titre ni un nom.
    history: []
  "r": {label: {en: Statement of responsibility, fr: Mention de responsabilité}, repeatable: true}
  "t": {label: {en: Title, fr: Titre}, repeatable: true}
  "u": {use: uri-in-notes}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "505 0#$aFirst ice -- Life in the mud -- The long dark -- Thaw."
  - "505 00$tSoir d'hiver /$rÉmile Nelligan --$tLe drapeau de Carillon /$rOctave Crémazie."
