# yaml-language-server: $schema=../metaschema.json
tag: "025"
label: {en: Overseas acquisition number, fr: Numéro d'acquisition étrangère}
definition:
  en: >-
    Marks a title that the Library of Congress acquired through one of its offices or programmes abroad, by the
    number it was given there.
  fr: >-
    Signale un titre que la Library of Congress a acquis par l'un de ses bureaux ou programmes à l'étranger, au
    moyen du numéro qu'il y a reçu.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Overseas acquisition number, fr: Numéro d'acquisition étrangère}
    definition:
      en: >-
        The number from the acquisition programme, often codes for the country and language and then an
        accession number. Repeat it for several numbers of one item, and the field for different editions.
      fr: >-
        Numéro du programme d'acquisition, souvent fait de codes de pays et de langue suivis d'un numéro
        d'entrée. On répète la sous-zone pour plusieurs numéros d'un document, et la zone pour des éditions
        différentes.
    repeatable: true
  "8": {use: field-link}
conventions:
  - no-final-period
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: Hyphens within the number are kept.
      fr: On conserve les traits d'union internes du numéro.
  - label: {en: Spacing, fr: Espacement}
    definition: {en: The number is written without spaces., fr: Le numéro s'écrit sans espace.}
examples:
  - fields: "025 ##$aI-E-2004-318642"
    comment:
      en: "Country, language and accession number: a book in English from India."
      fr: "Pays, langue et numéro d'entrée : un livre en anglais venu de l'Inde."
  - fields: "025 ##$aPL480:I-H-5127"
    comment:
      en: A purchase under the former Public Law 480 programme.
      fr: Un achat fait dans le cadre de l'ancien programme Public Law 480.
  - fields: "025 ##$aLACAP70-2284"
    comment:
      en: A book from the former Latin American programme.
      fr: Un livre de l'ancien programme latino-américain.
    lang: fr
  - fields: "025 ##$aI-Fre-98-904117$aI-Fre-98-904118"
    comment: {en: Two numbers for one item., fr: Deux numéros pour un même document.}
    lang: fr
