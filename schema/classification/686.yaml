# yaml-language-server: $schema=../metaschema.json
tag: "686"
label: {en: Relationship to source note, fr: Note sur la relation avec la source, machine_translated: true}
definition:
  en: >-
    In a translation or adaptation, says how this number departs from the edition that it was made from,
    as by an expansion or an option taken.
  fr: >-
    Dans une traduction ou une adaptation, dit en quoi l'indice s'écarte de l'édition source, par exemple
    par un développement ou le choix d'une option.
repeatable: true
indicator1:
  label: {en: Type of relationship, fr: Type de relation, machine_translated: true}
  definition:
    en: Why the number in 153 differs from the one that the main source edition gives to the same topic.
    fr: >-
      Raison pour laquelle l'indice de la zone 153 diffère de celui que l'édition source principale donne au
      même sujet.
  codes:
    "0":
      label:
        en: Number from other source edition
        fr: Indice provenant d'une autre édition source
        machine_translated: true
      definition:
        en: >-
          The number comes from an edition other than the main source, named in $2. An option taken from that
          edition is coded 2 instead.
        fr: >-
          L'indice vient d'une édition autre que la source principale, nommée en $2. Une option tirée de cette
          édition prend plutôt la valeur 2.
    "1":
      label: {en: Expansion, fr: Développement, machine_translated: true}
      definition:
        en: >-
          The number is a more specific one in the same hierarchy as the source's. If another edition supplied
          it, use 0.
        fr: >-
          L'indice est plus spécifique que celui de la source, dans la même hiérarchie. S'il vient d'une autre
          édition, on emploie 0.
    "2":
      label: {en: Option, fr: Option, machine_translated: true}
      definition:
        en: The number puts into practice an alternative that a source edition offers.
        fr: L'indice met en pratique une solution de rechange qu'offre une édition source.
    "3":
      label: {en: "Adaptation, other", fr: "Adaptation, autre", machine_translated: true}
      definition:
        en: The number departs from the source in some way that the other values do not cover.
        fr: L'indice s'écarte de la source d'une façon que ne couvrent pas les autres valeurs.
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Number in edition described in field 084 - Single number or beginning number of span
      fr: Indice dans l'édition décrite dans la zone 084 - Indice unique ou premier indice d'une séquence
      machine_translated: true
    definition:
      en: Where this edition puts the topic in $t. Leave it out if that is the number in 153.
      fr: Indice où la présente édition place le sujet en $t. On l'omet s'il s'agit de celui de la zone 153.
    repeatable: true
  "b":
    label:
      en: Number in primary source edition - Single number or beginning number of span
      fr: Indice dans l'édition source principale - Indice unique ou premier indice d'une séquence
      machine_translated: true
    definition:
      en: >-
        Where the main source edition puts the topic in $t or, with no $t, the one in 153. Leave it out if it
        would repeat $o.
      fr: >-
        Indice où l'édition source principale place le sujet en $t ou, à défaut, celui de la zone 153. On
        l'omet s'il répète $o.
    repeatable: true
  "c":
    label: {en: Ending number of span, fr: Dernier indice d'une séquence, machine_translated: true}
    definition:
      en: Closes a span that opens in $a, $b or $o.
      fr: Ferme une séquence ouverte en $a, en $b ou en $o.
    repeatable: true
  "i": {use: text-around-numbers}
  "o":
    use: instructions-span-start
    definition:
      en: Where the source edition describes the option that was taken. It goes only with first indicator 2.
      fr: Indice sous lequel l'édition source décrit l'option retenue. Ne s'emploie qu'avec le premier indicateur 2.
  "t":
    use: topic
    definition:
      en: >-
        The subject that the number in 153 gains or loses against the source. Leave it out if it would repeat
        the caption in 153.
      fr: >-
        Sujet que l'indice de la zone 153 gagne ou perd par rapport à la source. On l'omet s'il répète le
        libellé de la zone 153.
  "y": {use: table-sequence-number}
  "z": {use: table-identification}
  "2":
    use: edition-identifier
    definition:
      en: >-
        The edition from which the number or option was taken, when that is not the main source, which 084
        names. It goes with first indicator 0 or 2.
      fr: >-
        Édition d'où est tiré l'indice ou l'option, lorsque ce n'est pas la source principale, que nomme la
        zone 084. S'emploie avec le premier indicateur 0 ou 2.
    repeatable: true
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
rules:
  - {use: same-value-is-left-out, different: ["b", "o"]}
  - {use: same-value-is-left-out, different: ["t", 153$j]}
  - unless: {indicator1: "2"}
    forbid: "o"
    severity: notice
    note:
      en: $o is for an option, with first indicator 2.
      fr: $o vaut pour une option, avec le premier indicateur 2.
conventions: [dewey-expansions]
examples:
  - fields: "686 1#$tRuchers de toit$b638.1"
    lang: fr
