# yaml-language-server: $schema=../metaschema.json
tag: "520"
label: {en: "Summary, etc.", fr: "Résumé, etc."}
definition:
  en: >-
    Tells the reader what is in the resource, as a summary, an abstract, a review, an archival scope note
    or a content warning. A list of its parts goes in 505.
  fr: >-
    Présente au lecteur le contenu de la ressource : sommaire, résumé analytique, compte rendu, portée et
    contenu d'un fonds, ou mise en garde. La liste de ses parties va en 505.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "#":
      label: {en: Summary, fr: Résumé}
      definition:
        en: A plain account of the content, which a display may open with "Summary:". To show no label, use 8.
        fr: >-
          Simple aperçu du contenu, que l'affichage peut ouvrir par « Résumé : ». Pour n'afficher aucun
          libellé, on emploie 8.
    "0":
      label: {en: Subject, fr: Sujet}
      definition:
        en: A statement of what the resource shows or deals with, as for a picture.
        fr: Énoncé de ce que la ressource montre ou traite, pour une image par exemple.
    "1":
      label: {en: Review, fr: Critique}
      definition:
        en: A critic's opinion, often quoted with its source.
        fr: Jugement d'un critique, souvent cité avec sa source.
    "2":
      label: {en: Scope and content, fr: Portée et contenu}
      definition:
        en: An account of the range and content of the material, as is usual for a fonds, series or collection.
        fr: >-
          Exposé de la portée et du contenu des documents, comme il est d'usage pour un fonds, une série ou une
          collection.
    "3":
      label: {en: Abstract, fr: Résumé analytique}
      definition:
        en: A formal digest, such as that of an article, thesis or report.
        fr: Condensé en règle, comme celui d'un article, d'une thèse ou d'un rapport.
    "4":
      label: {en: Content advice, fr: Avertissement sur le contenu, machine_translated: true}
      definition:
        en: A warning of matter that some may wish to avoid, such as violence.
        fr: Mise en garde contre un contenu que certains voudraient éviter, comme la violence.
      history:
        - {year: 2007, change: new}
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: "Summary, etc.", fr: "Résumé, etc."}
    definition:
      en: The whole text or, when two levels of detail are wanted, the short version.
      fr: Le texte entier ou, si l'on veut deux niveaux de détail, sa version brève.
    repeatable: false
  "b":
    label: {en: Expansion of summary note, fr: Développement du résumé}
    definition:
      en: The fuller account that follows a short one in $a.
      fr: Exposé plus complet qui suit le bref énoncé de $a.
    repeatable: false
  "c":
    label: {en: Assigning source, fr: Source d'attribution}
    definition:
      en: The code or name of the agency, or other source such as a newspaper, that supplied the text in $a.
      fr: Code ou nom de l'organisme, ou d'une autre source comme un journal, qui a fourni le texte de $a.
    repeatable: false
    history:
      - {year: 2007, change: new}
  "u":
    use: uri-in-notes
    definition:
      en: The address of a summary, abstract or review kept online.
      fr: Adresse d'un résumé ou d'une critique en ligne.
  "z":
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete, successor: ["$a", "$b"], scope: [books, archives, computer-files, serials]}
  "2":
    use: source
    definition:
      en: The code of the rating system on which a content warning in $a is based.
      fr: Code du système de classement sur lequel repose l'avertissement donné en $a.
    history:
      - {year: 2007, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-isbd
  - label-from-first-indicator
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: When $u closes the field, the final mark comes before it.
      fr: Lorsque $u termine la zone, le signe final la précède.
examples:
  - fields: "520 ##$aFollows the frogs, turtles and insects of one pond from freeze-up to thaw."
    comment: {en: A plain summary., fr: Simple résumé.}
  - fields: "520 2#$aLe fonds témoigne des activités d'une coopérative laitière.$bIl réunit des procès-verbaux, des livres de comptes et des photographies."
    comment:
      en: An archival scope note, at two levels of detail.
      fr: Note de portée et contenu, à deux niveaux de détail.
    lang: fr
  - fields: "520 0#$aA streetcar stalled in a snowbank, with passengers pushing."
    comment: {en: What a photograph shows., fr: Ce que montre une photographie.}
  - fields: "520 1#$a« Un premier roman d'une rare justesse. »$cLa Gazette des libraires."
    comment:
      en: A quoted review and its source.
      fr: Critique citée, avec sa source.
    lang: fr
  - fields: "520 3#$aMeasures corrosion in forty concrete bridges and relates it to the use of road salt.$uhttps://example.org/abstracts/218"
    comment:
      en: The abstract of a report, with a link after the final period.
      fr: Résumé analytique d'un rapport, avec un lien après le point final.
  - fields: "520 4#$aContains scenes of war and coarse language.$cLakeside Public Library."
    comment:
      en: A warning, and who gave it.
      fr: Avertissement, et organisme qui l'a donné.
  - fields: "520 8#$aThree generations of a family keep a lighthouse."
    comment: {en: A summary to be shown with no label., fr: Résumé à afficher sans libellé.}
