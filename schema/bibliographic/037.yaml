# yaml-language-server: $schema=../metaschema.json
tag: "037"
label: {en: Source of acquisition, fr: Source d'acquisition}
definition:
  en: >-
    Where the resource can be ordered, under what stock number and at what price. How the library came by
    its own copy goes in 541.
  fr: >-
    Où commander la ressource, sous quel numéro de stock et à quel prix. La façon dont la bibliothèque a
    obtenu son exemplaire va en 541.
repeatable: true
indicator1:
  label:
    en: Source of acquisition sequence
    fr: Séquence des sources d'acquisition
    machine_translated: true
  definition:
    en: "When the supplier changes over time: blank for the first, 3 for the latest, 2 for any between."
    fr: >-
      Quand le fournisseur change avec le temps : blanc pour le premier, 3 pour le plus récent, 2 pour ceux de
      l'intervalle.
  codes:
    use: sequence-of-statements
    "#":
      history:
        - {year: 2015, change: new}
    "2":
      history:
        - {year: 2015, change: new}
    "3":
      history:
        - {year: 2015, change: new}
  history:
    - {year: 2015, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Stock number, fr: Numéro d'inventaire}
    definition:
      en: >-
        The number to quote when ordering. Standard numbers go in 020, 022 or 024, those of music and video
        publishers in 028, and government class numbers in 086.
      fr: >-
        Numéro à citer pour commander. Les numéros normalisés vont en 020, 022 ou 024, ceux des éditeurs de
        musique et de vidéo en 028, et les indices de publications officielles en 086.
    repeatable: false
    history:
      - {year: 2016, change: redescribed}
  "b":
    label: {en: Source of stock number/acquisition, fr: Source d'acquisition et du numéro d'inventaire}
    definition:
      en: "The publisher, distributor or vendor from which to order: its name, then perhaps its address."
      fr: "Éditeur, distributeur ou vendeur à qui commander : son nom, puis au besoin son adresse."
    repeatable: false
  "c":
    use: terms-of-availability
    definition:
      en: >-
        The price, or a word such as "free"; for a serial, usually that of a year's subscription. A
        monograph's price that goes with an ISBN or other standard number is better put in 020 or 024.
      fr: >-
        Le prix, ou un mot comme « gratuit »; pour une publication en série, c'est d'ordinaire l'abonnement
        annuel. Le prix d'une monographie lié à un ISBN ou à un autre numéro normalisé va plutôt en 020 ou en
        024.
    repeatable: true
  "f": {use: form-of-issue, repeatable: true}
  "g":
    label: {en: Additional format characteristics, fr: Autres caractéristiques de format}
    definition:
      en: >-
        The file format in which data can be supplied, with its version. Further subfields may give the
        compression, size or recording method.
      fr: >-
        Format de fichier dans lequel les données sont offertes, avec sa version. D'autres sous-zones peuvent
        donner la compression, la taille ou le mode d'enregistrement.
    repeatable: true
  "n":
    use: note
    definition:
      en: Any other remark on obtaining the item.
      fr: Toute autre remarque sur l'obtention du document.
  "3":
    use: materials-specified
    history:
      - {year: 2015, change: new}
  "5":
    use: institution
    history:
      - {year: 2015, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {when: {subfield: "a"}, require: ["b"]}
conventions:
  - no-final-period
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No mark is added at the end of a subfield. What qualifies a price in $c goes in parentheses, even if
        no price is given.
      fr: >-
        On n'ajoute aucun signe à la fin des sous-zones. Ce qui précise un prix en $c se met entre
        parenthèses, même en l'absence de prix.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: Each form ($f) comes just before its price ($c).
      fr: Chaque forme ($f) vient juste avant son prix ($c).
  - label: {en: Abbreviations, fr: Abréviations}
    definition:
      en: >-
        The address in $b takes the usual abbreviations, postal ones for states. If the item gives it both in
        English and in its country's language, the latter is used.
      fr: >-
        L'adresse en $b prend les abréviations usuelles, celles des postes pour les États. Si le document la
        donne en anglais et dans la langue de son pays, on retient cette dernière.
examples:
  - fields: "037 ##$aPLS-114$bPond Life Society$fpaperback$c{dollar}18.00"
    comment:
      en: Stock number, supplier, form and price.
      fr: Numéro d'inventaire, fournisseur, forme et prix.
  - fields: "037 ##$bÉditions du Roseau sauvage, C.P. 40, Rimouski (Québec)$fimprimé$c45,00 {dollar}$fPDF$cgratuit"
    comment: {en: Each form comes before its price., fr: Chaque forme précède son prix.}
    lang: fr
  - fields: "037 ##$aDVD-2207$bCinémathèque des Deux Rives$nRéservé aux établissements d'enseignement"
    comment: {en: A note on who may order., fr: Une note sur ceux qui peuvent commander.}
    lang: fr
  - fields:
      - "037 ##$3-2015$bGrassland Press"
      - "037 2#$32016-2020$bFoothills Media"
      - "037 3#$32021-$bRed River Journals$5CaOTU"
    comment:
      en: The first, intervening and current suppliers of a journal.
      fr: Le premier fournisseur d'une revue, le fournisseur intermédiaire et le fournisseur actuel.
