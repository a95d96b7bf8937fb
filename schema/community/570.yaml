# yaml-language-server: $schema=../metaschema.json
tag: "570"
label: {en: Personnel note, fr: Note sur le personnel, machine_translated: true}
definition:
  en: Who runs the organization or program, such as its officers and board, and how they are chosen.
  fr: >-
    Personnes qui dirigent l'organisme ou le programme, comme la direction et le conseil d'administration,
    et leur mode de désignation.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Personnel note, fr: Note sur le personnel, machine_translated: true}
    definition:
      en: The directors, officers, boards or advisers, with a telephone number or term of office if useful.
      fr: >-
        Directeurs, dirigeants, conseils ou conseillers, avec un numéro de téléphone ou la durée du mandat
        au besoin.
    repeatable: false
  "b":
    label: {en: Election information, fr: Renseignements sur les élections, machine_translated: true}
    definition:
      en: When officers are chosen, or when posts rotate.
      fr: Moment où les dirigeants sont choisis, ou celui de la rotation des postes.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "570 ##$aConseil d'administration de sept membres;$bélections chaque année en mai."
