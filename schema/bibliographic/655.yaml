# yaml-language-server: $schema=../metaschema.json
tag: "655"
use: subdivided-heading
label: {en: Index term - Genre/form, fr: Terme d'indexation - Genre ou forme}
definition:
  en: >-
    What the resource is, rather than what it is about: a genre such as detective fiction, a form such as
    diaries, or a physical type such as daguerreotypes.
  fr: >-
    Ce qu'est la ressource, et non ce dont elle traite : un genre comme le roman policier, une forme comme
    le journal intime ou un type matériel comme le daguerréotype.
repeatable: true
indicator1:
  label: {en: Type of heading, fr: Type de vedette, machine_translated: true}
  definition:
    en: Whether the term is given whole, or built from separate terms of a faceted vocabulary.
    fr: Indique si le terme est donné d'un seul tenant ou composé de termes distincts d'un vocabulaire à facettes.
  codes:
    "#":
      label: {en: Basic, fr: Vedette de base}
      definition:
        en: "The usual case: the whole term is in $a, and subdivisions may follow."
        fr: "Cas habituel : tout le terme est en $a, et des subdivisions peuvent suivre."
    "0":
      label: {en: Faceted, fr: Vedette à facettes}
      definition:
        en: Each term has its own $a or $b, after a $c that names its facet.
        fr: Chaque terme occupe sa propre sous-zone $a ou $b, après une sous-zone $c qui en nomme la facette.
  history:
    - {year: 1993, change: new}
indicator2:
  use: thesaurus-or-name-file-of-subject
  history:
    - {year: 2002, change: redefined, was: {label: {en: Source of term, fr: Source du terme}}}
subfields:
  "a":
    label: {en: Genre/form data or focus term, fr: Données ou terme dominant sur le genre ou la forme}
    definition:
      en: >-
        The genre, form or physical type, as the vocabulary words it. In a faceted heading, it holds only the
        central term, which those in $b qualify.
      fr: >-
        Genre, forme ou type matériel, dans les termes du vocabulaire. Dans une vedette à facettes, elle ne
        contient que le terme central, que qualifient ceux de $b.
    repeatable: false
  "b": {use: non-focus-term}
  "c": {use: facet-hierarchy-designation}
  "v": {use: form-subdivision}
  "x":
    use: general-subdivision
    definition:
      en: Narrows the term by a topic or aspect. It is not used in a faceted heading (first indicator 0).
      fr: >-
        Restreint le terme à un sujet ou à un aspect. Elle ne s'emploie pas dans une vedette à facettes
        (premier indicateur 0).
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    definition:
      en: The vocabulary's code, such as lcgft or rvmgf. Give it only with second indicator 7.
      fr: Code du vocabulaire, comme rvmgf ou lcgft. On ne le donne qu'avec la valeur 7 du second indicateur.
    codelist: [genre-form-sources, subject-sources]
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - when: {indicator1: "#"}
    forbid: ["b", "c"]
    severity: warning
    note:
      en: $b and $c belong to a faceted heading, with first indicator 0. A subdivision goes in $v, $x, $y or $z.
      fr: >-
        $b et $c appartiennent à une vedette à facettes, avec le premier indicateur 0. Une subdivision va en $v, $x,
        $y ou $z.
  - when: {indicator1: "0"}
    require: "c"
    severity: notice
    note:
      en: >-
        In a faceted heading, $c names the facet before each term. For a basic heading, leave the first indicator
        blank.
      fr: >-
        Dans une vedette à facettes, $c nomme la facette avant chaque terme. Pour une vedette simple, laissez le
        premier indicateur en blanc.
conventions:
  - final-punctuation-in-principle
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - space-after-open-date
  - label: {en: Imprint dates, fr: Dates de publication}
    definition:
      en: >-
        The date of publication may be given in $y, without square brackets. Any words before it, such as "Not
        before", begin with a capital.
      fr: >-
        La date de publication peut figurer en $y, sans crochets. Les mots qui la précèdent, comme « Pas
        avant », commencent par une majuscule.
  - dash-shown-before-subdivisions
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: In a faceted heading, the catalogue may also add a dash before a $b that comes after the focus term.
      fr: >-
        Dans une vedette à facettes, le catalogue peut aussi ajouter un tiret devant une sous-zone $b qui suit
        le terme dominant.
examples:
  - fields: "655 #7$aField guides.$2lcgft"
    comment:
      en: A form, from the vocabulary named in $2. The period comes before $2.
      fr: Une forme, tirée du vocabulaire nommé en $2. Le point précède $2.
  - fields: "655 #7$aRomans historiques.$2rvmgf"
    comment:
      en: A genre from RVM's thesaurus of genres and forms.
      fr: Un genre tiré du thésaurus des genres et formes du RVM.
    lang: fr
  - fields: "655 #2$aPractice Guideline."
    comment:
      en: A MeSH publication type; the indicator names the source, so there is no $2.
      fr: Un type de publication des MeSH; l'indicateur nomme la source, d'où l'absence de $2.
  - fields: "655 #4$aReliures aux armes$zFrance$y18e siècle.$5CaQMBN"
    comment:
      en: A feature of one library's copy, with place and period, from a list that has no code.
      fr: Une particularité de l'exemplaire d'une bibliothèque, avec lieu et période, tirée d'une liste sans code.
    lang: fr
  - fields: "655 07$cm$bbrass$cv$asextants.$2aat"
    comment:
      en: "A faceted heading for an object: each term follows the code of its facet."
      fr: "Une vedette à facettes pour un objet : chaque terme suit le code de sa facette."
