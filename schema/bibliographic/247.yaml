# yaml-language-server: $schema=../metaschema.json
tag: "247"
label: {en: Former title, fr: Ancien titre}
definition:
  en: >-
    A title that the resource used to have, kept in the same record, as for a website or loose-leaf
    service that was renamed. Where each title has its own record, 780 and 785 link them.
  fr: >-
    Titre que la ressource a déjà porté, conservé dans la même notice, comme pour un site Web ou une
    publication à feuilles mobiles renommés. Si chaque titre a sa notice, les zones 780 et 785 les
    relient.
repeatable: true
indicator1: {use: added-entry-or-none}
indicator2:
  use: note-controller
  definition:
    en: >-
      Whether the field is shown as a note. Use 1 when it would not make a clear one, and explain the changes
      of title in 547.
    fr: >-
      Indique si la zone s'affiche en note. On met 1 si la note ne serait pas claire, et l'on explique les
      changements de titre en 547.
  codes:
    "0":
      definition:
        en: The catalogue shows the former title in a note, which it may open with "Title varies:".
        fr: >-
          Le catalogue affiche l'ancien titre dans une note, qu'il peut ouvrir par « Le titre varie : ».
    "1":
      definition:
        en: The field makes no note, as when the changes of title are explained in 547.
        fr: La zone ne produit pas de note, par exemple quand les changements de titre sont expliqués en 547.
subfields:
  "a":
    use: title
    definition:
      en: The earlier title proper, without its subtitle or the number and name of a part.
      fr: Titre propre antérieur, sans sous-titre ni numéro ou nom de partie.
    history:
      - year: 2002
        change: renamed
        was: {label: {en: Title proper/short title, fr: Titre propre/titre abrégé}}
  "b": {use: remainder-of-title}
  "c":
    use: remainder-of-title-page-transcription
    history:
      - {change: obsolete, scope: can-marc}
  "d": {use: designation-of-section}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, successor: "$p", scope: serials, repair: part-of-serial}
  "f": {use: date-or-sequential-designation}
  "g":
    use: miscellaneous-information
    definition:
      en: A remark that fits no other subfield, in parentheses, such as (varies slightly).
      fr: Remarque qui ne va dans aucune autre sous-zone, entre parenthèses, comme (varie légèrement).
  "h": {use: medium}
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "x": {use: issn}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - no-final-period
  - variant-title-drops-article
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: With second indicator 0, a display may open the note with "Title varies:"; it is not typed.
      fr: >-
        Avec le second indicateur 0, l'affichage peut ouvrir la note par « Le titre varie : »; on ne saisit
        pas ces mots.
examples:
  - "247 10$aPond watch online$f2016-2021"
history:
  - {year: 2002, change: renamed}
