# yaml-language-server: $schema=../metaschema.json
tag: "680"
label: {en: Public general note, fr: Note générale destinée au public}
definition:
  en: >-
    A note on the heading that readers may see, most often a scope note saying what it covers and what is
    found elsewhere. Notes for staff go in 667.
  fr: >-
    Note sur la vedette que le public peut voir, le plus souvent une note d'application qui dit ce qu'elle
    couvre et ce qui se trouve ailleurs. Les notes internes vont en 667.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Heading or subdivision term, fr: Terme de vedette ou de subdivision}
    definition:
      en: >-
        A heading that the note cites, set apart from the wording in $i. Headings cited in a row may share
        one subfield.
      fr: >-
        Vedette que cite la note, isolée du texte donné en $i. Des vedettes citées à la suite peuvent
        partager une sous-zone.
    repeatable: true
    history:
      - year: 1991
        change: redefined
        was: {label: {en: Subject heading or subdivision term, fr: Vedette-matière ou terme de subdivision}}
        scope: usmarc
  "i":
    use: text-around-headings
    definition:
      en: The text of the note. Start another $i when it resumes after a heading cited in $a.
      fr: Texte de la note. On ouvre une autre sous-zone $i lorsqu'il reprend après une vedette citée en $a.
  "5": {use: institution}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - fields: "680 ##$iUse for works on keeping bees. For works on the insect itself, use$aHoneybee."
    comment:
      en: A scope note that points to another heading.
      fr: Une note d'application qui dirige vers une autre vedette.
  - fields: "680 ##$iCovers lights on land and on offshore rocks, but not lightships."
    comment:
      en: A note that cites no heading has only $i.
      fr: Une note qui ne cite aucune vedette n'a que $i.
  - fields: "680 ##$iS'emploie pour la récolte de la sève. Employer$aSirop d'érable$ipour le produit et$aÉrable à sucre$ipour l'arbre."
    comment: {en: The text resumes in $i after each heading., fr: Le texte reprend en $i après chaque vedette.}
    lang: fr
  - fields: "680 ##$iLes cartes anciennes de cette région se consultent sur rendez-vous.$5CaQMBN"
    comment: {en: A note that holds for one library., fr: Une note qui ne vaut que pour une bibliothèque.}
    lang: fr
