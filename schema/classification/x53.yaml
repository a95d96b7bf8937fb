# yaml-language-server: $schema=../metaschema.json
family: X53
label: {en: Classification numbers, fr: Indices de classification, machine_translated: true}
definition:
  en: >-
    The fields that name a class: the record's own number (153) and the numbers that refer to it, whether
    invalid (453) or valid (553). Each gives the number, its caption and the captions above it.
  fr: >-
    Zones qui nomment une classe : l'indice de la notice (153) et les indices qui y renvoient, invalides
    (453) ou valides (553). Chacune donne l'indice, son libellé et les libellés qui le chapeautent.
fields:
  "153":
    label: {en: Classification number, fr: Indice de classification}
    definition:
      en: The number or span that the record is about, with its caption and the captions of the classes above it.
      fr: >-
        Indice ou tranche d'indices qui fait l'objet de la notice, avec son libellé et ceux des classes
        qui le chapeautent.
    repeatable: false
  "453":
    label: {en: Invalid number tracing, fr: Rappel d'indice invalide}
    definition:
      en: >-
        A number that must not be used, from which the classifier is sent to the one in 153. A number that
        is valid for other topics goes in 553.
      fr: >-
        Indice à ne pas employer, d'où le classificateur est renvoyé à celui de la zone 153. Un indice
        valide pour d'autres sujets va en 553.
    repeatable: true
  "553":
    label: {en: Valid number tracing, fr: Rappel d'indice valide}
    definition:
      en: >-
        A number in use from which the classifier is sent to the one in 153, for a related topic or for
        part of its own.
      fr: >-
        Indice en usage d'où le classificateur est renvoyé à celui de la zone 153, pour un sujet voisin ou
        pour une partie du sien.
    repeatable: true
indicator1:
  - {use: undefined, only: ["153"]}
  - only: ["453", "553"]
    label:
      en: Source of classification number
      fr: Source de l'indice de classification
      machine_translated: true
    codes:
      "0": {en: Schedule, fr: Table générale, machine_translated: true}
      "1": {en: Table, fr: Table auxiliaire, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a":
    - {use: span-start, only: ["153", "553"]}
    - {use: number-element-start, only: ["453"], repeatable: true}
    - {only: ["153", "453", "553"], required: true}
  "c":
    - {use: span-end, only: ["153", "553"]}
    - {use: number-element-end, only: ["453"], repeatable: true}
  "e":
    only: ["153"]
    label:
      en: Classification number hierarchy - Single number or beginning number of span
      fr: Hiérarchie des indices de classification - Indice unique ou premier indice d'une séquence
      machine_translated: true
    definition:
      en: The number of the class immediately above this one.
      fr: Indice de la classe immédiatement supérieure.
    repeatable: true
  "f":
    only: ["153"]
    label:
      en: Classification number hierarchy - Ending number of span
      fr: Hiérarchie des indices de classification - Dernier indice d'une séquence
      machine_translated: true
    repeatable: true
  "h": {use: caption-hierarchy}
  "i":
    only: ["453", "553"]
    label: {en: Reference instruction phrase, fr: Formule de renvoi, machine_translated: true}
    repeatable: false
  "j": {use: caption, required: true}
  "k": {use: summary-caption-hierarchy}
  "t": {use: topic, only: ["453", "553"], repeatable: false}
  "w":
    - use: control-subfield
      only: ["453", "553"]
      definition:
        en: >-
          Up to four one-letter codes, read by position: the kind of reference, the hierarchical
          relationship, whether to display it and whether a history note goes with it.
        fr: >-
          Jusqu'à quatre codes d'une lettre, lus par position : genre de renvoi, rapport hiérarchique,
          consigne d'affichage et présence d'une note historique.
      length: "1-4"
      positions:
        "0":
          label: {en: Special relationship, fr: Relation particulière, machine_translated: true}
          codes:
            "a":
              en: Previous classification number
              fr: Indice de classification antérieur
              machine_translated: true
            "b":
              en: New classification number
              fr: Nouvel indice de classification
              machine_translated: true
            "i":
              en: Reference instruction phrase in subfield $i
              fr: Formule de renvoi dans la sous-zone $i
              machine_translated: true
            "j": {en: See reference, fr: Renvoi « voir »}
            "m":
              en: Standard subdivisions do-not-use reference
              fr: Renvoi « ne pas utiliser » pour les subdivisions communes
              machine_translated: true
            "n": {use: not-applicable}
            "|": {use: fill}
        "1":
          label: {en: Hierarchical relationship, fr: Relation hiérarchique, machine_translated: true}
          codes:
            "g":
              en: Number representing broader topic
              fr: Indice représentant un sujet plus général
              machine_translated: true
            "h":
              en: Number representing narrower topic
              fr: Indice représentant un sujet plus spécifique
              machine_translated: true
            "n": {use: not-applicable}
            "|": {use: fill}
        "2":
          label: {en: Reference display, fr: Affichage du renvoi, machine_translated: true}
          codes:
            "a": {en: Reference not displayed, fr: Renvoi non affiché, machine_translated: true}
            "n": {use: not-applicable}
            "|": {use: fill}
        "3":
          label: {en: History reference, fr: Renvoi historique}
          codes:
            "a":
              en: History reference, field 685 used
              fr: Renvoi historique, zone 685 utilisée
              machine_translated: true
            "n": {use: not-applicable}
            "|": {use: fill}
    - only: ["553"]
      positions:
        "0":
          codes:
            "k": {en: Class elsewhere reference, fr: Renvoi « classer ailleurs », machine_translated: true}
            "l": {en: See also reference, fr: Renvoi « voir aussi », machine_translated: true}
  "y":
    - {use: table-sequence-number-in-references}
    - {only: ["153"], history: [], formerly: []}
  "z":
    use: table-identification
    history:
      - {year: 2008, change: redefined, only: ["453", "553"]}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "153 ##$aSF521$cSF539$hAnimal culture$hBeneficial insects and insect culture$jBee culture"
  - "153 ##$a638.1$hTechnologie$hAgriculture$hÉlevage des insectes$jApiculture"
  - "453 0#$wj$a638.19$hTechnologie$hAgriculture$hÉlevage des insectes$jApiculture urbaine"
  - "553 0#$wk$a595.799$hScience$hAnimals$hArthropods$hInsects$jBees$tbeekeeping"
