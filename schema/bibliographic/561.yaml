# yaml-language-server: $schema=../metaschema.json
tag: "561"
label: {en: Ownership and custodial history, fr: Propriété et historique de la conservation}
definition:
  en: >-
    Tells who owned or kept a copy or collection before it reached the institution. It may also name an owner who
    does not hold the item, a work's original site, or the last known owner of a stolen or destroyed work. The last
    handover goes in 541; 361 records such history in searchable subfields.
  fr: >-
    Raconte qui a possédé ou gardé un exemplaire ou un fonds avant son arrivée dans l'établissement. Elle peut aussi
    nommer un propriétaire qui ne détient pas le document, le site d'origine d'une œuvre, ou le dernier propriétaire
    connu d'une œuvre volée ou détruite. Le dernier transfert va en 541; la zone 361 consigne cet historique en
    sous-zones interrogeables.
repeatable: true
indicator1:
  use: privacy
  history:
    - {year: 2004, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: History, fr: Historique}
    definition:
      en: >-
        The successive owners and keepers, from the making of the material to its accession, and when its
        parts were brought together.
      fr: >-
        Propriétaires et détenteurs successifs, de la création des documents à leur acquisition, et moment
        où ils ont été réunis.
    repeatable: false
  "b":
    label: {en: Time of collation, fr: Date de collation}
    repeatable: false
    history:
      - {year: 1997, change: obsolete, successor: "$a"}
  "u":
    use: uri
    definition:
      en: The address of a page that says more about past owners.
      fr: Adresse d'une page qui en dit plus sur les anciens propriétaires.
    history:
      - {year: 2010, change: new}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "561 1#$aKept by the Society's secretaries until 1978, then stored at the town hall."
  - "561 ##$aProvient de la bibliothèque du Séminaire de Nicolet.$5CaQMBN"
