# yaml-language-server: $schema=../metaschema.json
tag: "688"
label: {en: Application history note, fr: Note sur l'historique d'application, machine_translated: true}
definition:
  en: >-
    How the use of the heading has changed, such as when it became valid as a subject and what was used
    before. It helps in searching older records.
  fr: >-
    Évolution de l'emploi de la vedette, par exemple la date de son adoption comme sujet et la vedette
    employée auparavant. La note aide à chercher dans les notices anciennes.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Application history note, fr: Note sur l'historique d'application, machine_translated: true}
    definition:
      en: >-
        Free text on the heading's past, such as when it became valid, or an earlier form and the years in
        which that was used.
      fr: >-
        Texte libre sur le passé de la vedette, par exemple le moment où elle est devenue valide, ou une
        forme antérieure et ses années d'emploi.
    repeatable: false
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [punctuation-left-to-judgment]
examples:
  - fields: "688 ##$aAdopted in 2009; earlier works were entered under Bee culture."
    comment:
      en: When the heading came in, and what it replaced.
      fr: Le moment où la vedette a été adoptée, et celle qu'elle a remplacée.
  - fields: "688 ##$aApplied only to printed maps until 2015.$5CaOTU"
    comment: {en: A change of scope in one library., fr: Un changement de portée dans une seule bibliothèque.}
  - fields: "688 ##$aVedette établie en 1999."
    comment: {en: The year of adoption alone., fr: La seule année d'adoption.}
    lang: fr
  - fields:
      - "688 ##$aDe 1985 à 2002 : Courrier électronique."
      - "688 ##$aDe 2003 à 2010 : Messagerie électronique."
    comment:
      en: Two earlier forms, each with its years.
      fr: Deux formes antérieures, chacune avec ses années.
    lang: fr
