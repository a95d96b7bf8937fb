# yaml-language-server: $schema=../metaschema.json
tag: "650"
use: subdivided-heading
label: {en: Subject added entry - Topical term, fr: Vedette-matière - Nom commun}
definition:
  en: >-
    What the resource is about, as a topic from a controlled vocabulary, which subdivisions may narrow. A
    phrase built round a name or title, such as Canada in art, counts as a topic. What the resource is, rather
    than what it is about, goes in 655, and free keywords in 653.
  fr: >-
    Sujet de la ressource, exprimé par un nom commun tiré d'un vocabulaire contrôlé et que des subdivisions
    peuvent préciser. Une expression bâtie sur un nom ou un titre, comme Canada dans l'art, compte pour un nom
    commun. Ce qu'est la ressource, plutôt que ce dont elle traite, va en 655, et les mots-clés libres, en
    653.
repeatable: true
indicator1: {use: level-of-subject}
indicator2: {use: thesaurus-or-name-file-of-subject}
subfields:
  "a": {use: topical-entry-element}
  "b":
    use: topic-after-place
    formerly:
      - label:
          en: Topical term following geographic name as entry element
          fr: Nom commun suivant un nom géographique comme élément de classement
        history:
          - {year: 1981, change: obsolete}
  "c":
    label: {en: Location of event, fr: Lieu de l'événement}
    definition:
      en: Where the event named in $a took place. A place that narrows a topic goes in $z.
      fr: Endroit où s'est produit l'événement nommé en $a. Un lieu qui restreint un sujet va en $z.
    repeatable: false
  "d":
    label: {en: Active dates, fr: Dates d'activité}
    definition:
      en: When the event named in $a took place. A period that narrows a topic goes in $y.
      fr: Moment où s'est produit l'événement nommé en $a. Une période qui restreint un sujet va en $y.
    repeatable: false
  "e": {use: subject-relator-term}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2014, change: new}
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-subject}
  "3": {use: materials-specified}
  "4": {use: subject-relationship}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - final-punctuation-in-lc-subjects
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - heading-drops-initial-article
  - dash-shown-before-subdivisions
examples:
  - fields: "650 #0$aPond ecology$zOntario$vJuvenile literature."
    comment:
      en: An LCSH heading, narrowed by place and form.
      fr: Une vedette des LCSH, avec une subdivision géographique et une de forme.
  - fields: "650 #6$aChemins de fer$zQuébec (Province)$xHistoire$y19e siècle."
    comment:
      en: An RVM heading with place, topic and period.
      fr: Une vedette du RVM avec un lieu, un sujet et une période.
    lang: fr
  - fields:
      - "650 12$aAsthma$xdrug therapy."
      - "650 22$aAdolescent."
    comment:
      en: MeSH headings, marked as the main subject and a lesser one.
      fr: Des vedettes MeSH, marquées comme sujet principal et sujet secondaire.
  - fields: "650 #1$aDragons$vFiction."
    comment: {en: A heading for a children's book., fr: Une vedette pour un livre jeunesse.}
  - fields: "650 #5$aCanadians, French-speaking$zManitoba."
    comment: {en: A topic from Canadian Subject Headings., fr: Un sujet tiré des Canadian Subject Headings.}
  - fields: "650 #7$aPhares,$eentité représentée.$2ram"
    comment:
      en: What a photograph shows, from a vocabulary named in $2.
      fr: Ce que montre une photographie, d'après un vocabulaire nommé en $2.
    lang: fr
  - fields: "650 04$aCabanes à sucre."
    comment:
      en: A term from a controlled list that has no code; the level is left unstated.
      fr: Un terme d'une liste contrôlée qui n'a pas de code; le niveau n'est pas précisé.
    lang: fr
