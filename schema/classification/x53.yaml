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
        Indice ou séquence d'indices qui fait l'objet de la notice, avec son libellé et ceux des classes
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
    definition:
      en: >-
        Whether the traced number belongs to the main schedules or to an auxiliary table. For 153, position
        008/06 says the same.
      fr: >-
        Indique si l'indice rappelé appartient aux tables générales ou à une table auxiliaire. Pour la zone
        153, c'est la position 008/06 qui le dit.
    codes:
      "0":
        label: {en: Schedule, fr: Table générale, machine_translated: true}
        definition:
          en: The number is from the main schedules, or was built by following an add instruction.
          fr: L'indice vient des tables générales, ou a été construit d'après une instruction d'ajout.
      "1":
        label: {en: Table, fr: Table auxiliaire, machine_translated: true}
        definition:
          en: The number is from the auxiliary table that $z names.
          fr: L'indice vient de la table auxiliaire que nomme $z.
indicator2: {use: undefined}
subfields:
  "a":
    - {use: span-start, only: ["153", "553"]}
    - {use: number-element-start, only: ["453"], repeatable: true}
    - only: ["153", "453", "553"]
      definition:
        en: >-
          The number of the class, or the first of its span, without the brackets or parentheses that mark it
          as invalid or optional in print.
        fr: >-
          Indice de la classe, ou premier indice de sa séquence, sans les crochets ni les parenthèses qui, dans
          l'imprimé, le marquent comme invalide ou facultatif.
      required: true
  "c":
    - {use: span-end, only: ["153", "553"]}
    - use: number-element-end
      only: ["453"]
      definition:
        en: Closes the span whose first number comes just before. A single number has no such subfield.
        fr: Ferme la séquence dont le premier indice vient juste avant. Un indice seul ne prend pas cette sous-zone.
      repeatable: true
  "e":
    only: ["153"]
    label:
      en: Classification number hierarchy - Single number or beginning number of span
      fr: Hiérarchie des indices de classification - Indice unique ou premier indice d'une séquence
      machine_translated: true
    definition:
      en: >-
        The number, or start of the span, of the class immediately above this one, in a scheme whose notation
        shows the hierarchy.
      fr: >-
        Indice, ou début de la séquence, de la classe immédiatement supérieure, dans un système dont la
        notation exprime la hiérarchie.
    repeatable: true
  "f":
    only: ["153"]
    label:
      en: Classification number hierarchy - Ending number of span
      fr: Hiérarchie des indices de classification - Dernier indice d'une séquence
      machine_translated: true
    definition:
      en: Closes the span that opens in $e, when the class above is a span.
      fr: Ferme la séquence ouverte en $e, lorsque la classe supérieure est une séquence.
    repeatable: true
  "h": {use: caption-hierarchy}
  "i":
    only: ["453", "553"]
    label: {en: Reference instruction phrase, fr: Expression d'instruction de renvoi}
    definition:
      en: The wording of the reference, when no code in $w gives the right one. Position 0 of $w is then i.
      fr: Formulation du renvoi, lorsqu'aucun code de $w ne donne celle qui convient. La position 0 de $w est alors i.
    repeatable: false
  "j": {use: caption, required: true}
  "k": {use: summary-caption-hierarchy}
  "t":
    use: topic
    only: ["453", "553"]
    definition:
      en: >-
        The subject for which the reference holds. It may be left out if it is the caption in 153, but is kept
        if it only repeats this field's $j.
      fr: >-
        Sujet pour lequel vaut le renvoi. On peut l'omettre s'il est le libellé de la zone 153, mais on le
        garde s'il ne fait que répéter la sous-zone $j de la présente zone.
    repeatable: false
  "w":
    - use: control-subfield
      only: ["453", "553"]
      definition:
        en: >-
          Up to four one-letter codes, read by position: the kind of reference, the hierarchical relationship,
          whether to display it and whether a history note goes with it. Every position before the last one
          used needs a code or the fill character.
        fr: >-
          Jusqu'à quatre codes d'une lettre, lus par position : genre de renvoi, rapport hiérarchique,
          consigne d'affichage et présence d'une note historique. Chaque position qui précède la dernière
          employée doit porter un code ou le caractère de remplissage.
      length: "1-4"
      positions:
        "0":
          label: {en: Special relationship, fr: Relation particulière, machine_translated: true}
          definition:
            en: >-
              The kind of reference, from which a system can word it. If two codes fit, the field may be
              repeated, with one of the two hidden through position 2.
            fr: >-
              Genre de renvoi, d'après lequel un système peut le formuler. Si deux codes conviennent, on peut
              répéter la zone et masquer l'une des deux par la position 2.
          codes:
            "a":
              label:
                en: Previous classification number
                fr: Indice de classification antérieur
                machine_translated: true
              definition:
                en: The subject used to be at the traced number, and is now at the one in 153.
                fr: Le sujet se classait à l'indice rappelé, et se classe maintenant à celui de la zone 153.
            "b":
              label:
                en: New classification number
                fr: Nouvel indice de classification
                machine_translated: true
              definition:
                en: >-
                  The traced number wholly replaces the one in 153. A change that affects only some topics
                  goes in 685.
                fr: >-
                  L'indice rappelé remplace entièrement celui de la zone 153. Un changement qui ne touche que
                  certains sujets va en 685.
            "i":
              label:
                en: Reference instruction phrase in subfield $i
                fr: Expression d'instruction de renvoi dans la sous-zone $i
                machine_translated: true
              definition:
                en: No other code gives the right wording, so the field spells it out.
                fr: Aucun autre code ne donne la bonne formulation; la zone l'énonce donc en toutes lettres.
            "j":
              label: {en: See reference, fr: Renvoi « voir »}
              definition:
                en: Simply sends the classifier from the traced number to the one in 153.
                fr: Dirige simplement le classificateur de l'indice rappelé vers celui de la zone 153.
            "m":
              label:
                en: Standard subdivisions do-not-use reference
                fr: Renvoi « ne pas utiliser » pour les subdivisions communes
                machine_translated: true
              definition:
                en: >-
                  One or more standard subdivisions are not to be used with the traced number; the topic goes
                  to the one in 153.
                fr: >-
                  Une ou plusieurs subdivisions communes ne s'emploient pas avec l'indice rappelé; le sujet va
                  à celui de la zone 153.
            "n":
              use: not-applicable
              definition:
                en: None of the other codes fits, so the tag alone decides the wording.
                fr: Aucun autre code ne convient; l'étiquette seule décide donc de la formulation.
            "|": {use: fill}
        "1":
          label: {en: Hierarchical relationship, fr: Relation hiérarchique, machine_translated: true}
          definition:
            en: Whether the traced number stands for a broader or a narrower topic than the one in 153.
            fr: >-
              Indique si l'indice rappelé représente un sujet plus général ou plus spécifique que celui de la
              zone 153.
          codes:
            "g":
              label:
                en: Number representing broader topic
                fr: Indice représentant un sujet plus général
                machine_translated: true
              definition:
                en: The reference leads down, from the traced number to the more specific one in 153.
                fr: Le renvoi descend de l'indice rappelé vers celui, plus spécifique, de la zone 153.
            "h":
              label:
                en: Number representing narrower topic
                fr: Indice représentant un sujet plus spécifique
                machine_translated: true
              definition:
                en: The reference leads up, from the traced number to the more general one in 153.
                fr: Le renvoi remonte de l'indice rappelé vers celui, plus général, de la zone 153.
            "n": {use: not-applicable}
            "|": {use: fill}
        "2":
          label: {en: Reference display, fr: Affichage du renvoi, machine_translated: true}
          definition:
            en: Whether a system should make a visible reference from this tracing.
            fr: Indique si un système doit tirer de ce rappel un renvoi visible.
          codes:
            "a":
              label: {en: Reference not displayed, fr: Renvoi non affiché, machine_translated: true}
              definition:
                en: Hide it, for example because a 253 or 353 gives the reference in full.
                fr: On le masque, par exemple parce qu'une zone 253 ou 353 donne le renvoi au long.
            "n":
              use: not-applicable
              definition:
                en: Nothing prevents the reference from being shown.
                fr: Rien n'empêche d'afficher le renvoi.
            "|": {use: fill}
        "3":
          label: {en: History reference, fr: Renvoi historique}
          definition:
            en: Whether a history note in this record is about the traced number rather than the one in 153.
            fr: >-
              Indique si une note historique de la notice porte sur l'indice rappelé plutôt que sur celui de
              la zone 153.
          codes:
            "a":
              label:
                en: History reference, field 685 used
                fr: Renvoi historique, zone 685 utilisée
                machine_translated: true
              definition:
                en: A 685 in this record says more about the traced number.
                fr: Une zone 685 de la notice en dit plus sur l'indice rappelé.
            "n":
              use: not-applicable
              definition:
                en: The record has no 685, or its 685 is about the number in 153.
                fr: La notice n'a pas de zone 685, ou celle-ci porte sur l'indice de la zone 153.
            "|": {use: fill}
    - only: ["553"]
      positions:
        "0":
          codes:
            "k":
              label: {en: Class elsewhere reference, fr: Renvoi « classer ailleurs », machine_translated: true}
              definition:
                en: The topic in $t goes to the number in 153, which is not a subdivision of the traced one.
                fr: Le sujet en $t va à l'indice de la zone 153, qui n'est pas une subdivision de l'indice rappelé.
            "l":
              label: {en: See also reference, fr: Renvoi « voir aussi », machine_translated: true}
              definition:
                en: Points from the traced number to a related topic at the one in 153.
                fr: Signale, depuis l'indice rappelé, un sujet voisin classé à celui de la zone 153.
  "y":
    - {use: table-sequence-number-in-references}
    - {only: ["153"], history: [], formerly: []}
  "z":
    use: table-identification
    history:
      - {year: 2008, change: redefined, only: ["453", "553"]}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - only: ["153"]
    when: {position: {008/06: "b"}}
    require: "z"
    severity: warning
    note:
      en: "008/06 says that the number comes from a table. Name the table in $z."
      fr: La position 008/06 indique un indice de table auxiliaire. Nommez cette table en $z.
  - only: ["153"]
    when: {position: {008/07: "a"}}
    forbid: "c"
    severity: notice
    note:
      en: "008/07 says that this is a single number, and $c ends a span. Correct one of them."
      fr: La position 008/07 indique un indice unique, alors que $c termine une suite. Corrigez l'un ou l'autre.
  - only: ["153"]
    when: {position: {008/07: ["b", "c"]}}
    require: "c"
    severity: notice
    note:
      en: "008/07 says that this is a span. Give its last number in $c, or correct 008/07."
      fr: La position 008/07 indique une suite d'indices. Donnez le dernier en $c, ou corrigez 008/07.
  - only: ["453", "553"]
    when: {indicator1: "1"}
    require: "z"
    severity: warning
    note:
      en: First indicator 1 says that the number comes from a table. Name the table in $z.
      fr: Le premier indicateur 1 signale un indice de table auxiliaire. Nommez cette table en $z.
  - only: ["453", "553"]
    when:
      subfield:
        "w":
          pattern: "i.*"
          form:
            en: a value with i in position 0
            fr: une valeur qui a i en position 0
    require: "i"
    severity: warning
    note:
      en: Code i in $w announces a reference phrase. Give it in $i.
      fr: Le code i en $w annonce une formule de renvoi. Donnez-la en $i.
conventions:
  - number-before-captions
  - punctuation-of-captions
  - space-before-date-in-number
  - hyphen-in-spans
  - marks-of-invalid-numbers
  - dewey-table-prefix
  - {use: wording-of-traced-references, only: ["453", "553"]}
  - {use: wording-of-hierarchical-references, only: ["453", "553"]}
  - lcc-spans-in-full
  - {use: lcc-invalid-tracing, only: ["453"]}
  - {use: lcc-long-internal-tables, only: ["153"]}
examples:
  - fields: "153 ##$aSF521$cSF539$hAnimal culture$hBeneficial insects and insect culture$jBee culture"
    comment:
      en: A span, with the captions above it.
      fr: Une séquence, avec les libellés qui la chapeautent.
  - fields: "153 ##$a638.1$hTechnologie$hAgriculture$hÉlevage des insectes$jApiculture$e638"
    comment:
      en: A single number, linked by $e to the class above.
      fr: Un indice simple, relié par $e à la classe supérieure.
    lang: fr
  - fields: "153 ##$z2$a714$hAmérique du Nord$hCanada$jQuébec"
    comment:
      en: A number from Table 2.
      fr: Un indice de la table 2.
    lang: fr
  - fields:
      - "453 0#$wj$a638.19$hTechnologie$hAgriculture$hÉlevage des insectes$jApiculture urbaine"
      - "153 ##$a638.1$hTechnologie$hAgriculture$hÉlevage des insectes$jApiculture"
    comment:
      en: The reference leads from the unused 638.19 to the record's own number.
      fr: Le renvoi mène de l'indice inemployé 638.19 à celui de la notice.
    lang: fr
  - fields:
      - "553 0#$wk$a595.799$hScience$hAnimals$hArthropods$hInsects$jBees$tbeekeeping"
      - "153 ##$a638.1$hTechnology$hAgriculture$hInsect culture$jBee keeping"
    comment:
      en: "At 595.799, a system can show: Class beekeeping in 638.1."
      fr: À 595.799, un système peut afficher que l'apiculture se classe à 638.1.
