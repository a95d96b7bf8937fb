# yaml-language-server: $schema=../metaschema.json
tag: "300"
label: {en: Physical description, fr: Description matérielle}
definition:
  en: >-
    How much there is of the resource and what it looks like: the number of pages, discs or boxes,
    illustrations, size, and anything that comes with it.
  fr: >-
    Étendue et aspect de la ressource : nombre de pages, de disques ou de boîtes, illustrations,
    dimensions et matériel qui l'accompagne.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: extent
    definition:
      en: >-
        How many pages, volumes, discs or other units there are, with the kind of unit and any playing time.
        With $f, it may hold the number alone. Repeat it for another measure of the same material, or for the
        parts that go with a score.
      fr: >-
        Nombre de pages, de volumes, de disques ou d'autres unités, avec le genre d'unité et la durée s'il y a
        lieu. Avec $f, elle peut ne contenir que le nombre. On la répète pour une autre mesure des mêmes
        documents, ou pour les parties qui accompagnent une partition.
  "b":
    use: other-physical-details
    definition:
      en: Traits other than extent and size, such as illustrations, colour, material, sound or playing speed.
      fr: >-
        Traits autres que l'étendue et les dimensions, comme les illustrations, la couleur, le matériau, le
        son ou la vitesse de lecture.
    history:
      - {year: 1978, change: new, scope: maps}
  "c":
    use: dimensions
    definition:
      en: >-
        The size, in centimetres, millimetres or inches; a format such as (8vo) may follow. It is repeated
        with $a for the parts of a score, but the size of accompanying material stays in $e.
      fr: >-
        La taille, en centimètres, en millimètres ou en pouces; un format comme (in-8) peut suivre. On la
        répète avec $a pour les parties d'une partition, mais la taille du matériel d'accompagnement reste en
        $e.
    repeatable: true
  "d":
    use: accompanying-material
    history:
      - {year: 1997, change: obsolete, successor: "$e", scope: can-marc}
  "e":
    use: accompanying-material
    repeatable: false
    history:
      - {year: 1980, change: new, scope: usmarc}
  "f":
    use: type-of-unit
    definition:
      en: >-
        The thing counted in $a, such as pages, volumes, boxes or metres, when it is coded apart from the
        number.
      fr: >-
        Ce que compte la sous-zone $a, par exemple des pages, des volumes, des boîtes ou des mètres, lorsqu'on
        le code à part du nombre.
  "g":
    label: {en: Size of unit, fr: Dimensions de l'unité}
    definition:
      en: The measurements of the box or other unit named in the $f before it.
      fr: Mesures de la boîte ou de l'autre unité nommée dans la $f qui précède.
    repeatable: true
  "k":
    label:
      en: Speed [videodiscs, pre-AACR 2 records only]
      fr: Vitesse [vidéodisques, notices pré-RCAA 2 seulement]
      machine_translated: true
    history:
      - {year: 1998, change: obsolete, successor: "$b", scope: can-marc}
  "m":
    label:
      en: Identification/manufacturer number [pre-AACR 2 records only]
      fr: Numéro d'identification ou de manufacturier [notices pré-RCAA 2 seulement]
      machine_translated: true
    history:
      - {year: 1988, change: obsolete, successor: "028$a", scope: can-marc}
  "n":
    label:
      en: Matrix and/or take number [sound recordings, pre-AACR 2 records only]
      fr: Numéro de matrice et/ou de prise d'enregistrement [enregistrements sonores, notices pré-RCAA 2 seulement]
      machine_translated: true
    history:
      - {year: 1988, change: obsolete, successor: "028$a", scope: can-marc}
  "3":
    use: materials-specified
    definition:
      en: The part of the material that this description covers. It may come first or last.
      fr: Partie des documents que vise cette description. Elle peut venir au début ou à la fin.
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Under ISBD, a space and a colon precede $b, a space and a semicolon precede $c, and a space and a plus
        sign precede $e, which takes all that remains.
      fr: >-
        Selon l'ISBD, une espace et un deux-points précèdent $b, une espace et un point-virgule précèdent $c,
        et une espace et un signe plus précèdent $e, qui reçoit tout le reste.
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        The field may end with no mark or with a parenthesis. It may end with a period after an abbreviation,
        which cm and mm are not, or when the record has a 490.
      fr: >-
        La zone peut finir sans ponctuation ou par une parenthèse. Elle peut finir par un point après une
        abréviation, ce que cm et mm ne sont pas, ou lorsque la notice a une zone 490.
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A second measure of the same material goes in parentheses.
      fr: Une seconde mesure des mêmes documents se met entre parenthèses.
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: While a work is unfinished, three spaces stand in place of the number before the kind of unit.
      fr: Tant que l'ouvrage est inachevé, trois espaces tiennent lieu du nombre devant le genre d'unité.
  - label: {en: Temporary data, fr: Données provisoires}
    definition:
      en: A count that may still change, such as the volumes received so far, goes in angle brackets or is left out.
      fr: >-
        Un nombre qui peut encore changer, comme celui des volumes reçus jusqu'ici, se met entre chevrons ou
        s'omet.
examples:
  - fields: "300 ##$axii, 214 pages :$billustrations, maps ;$c23 cm"
    comment: {en: An illustrated book., fr: Un livre illustré.}
  - fields: "300 ##$a1 disque audio (52 min) :$bnumérique ;$c12 cm +$e1 livret (16 pages)"
    comment: {en: A disc with its booklet., fr: Un disque et son livret.}
    lang: fr
  - fields: "300 ##$a1 partition (44 pages) ;$c23 cm +$a4 parties ;$c31 cm"
    comment:
      en: A score and parts of different sizes.
      fr: Une partition et des parties de tailles différentes.
    lang: fr
  - fields: "300 ##$3Glass negatives$a6$fboxes$g20 x 25 x 15 cm$a(0.9$flinear metres)"
    comment:
      en: Part of an archive, measured in two ways.
      fr: Une partie d'un fonds d'archives, mesurée de deux façons.
  - fields: "300 ##$a1 online resource (1 video file (48 min.)) :$bsound, colour"
    comment: {en: An online resource has no dimensions., fr: Une ressource en ligne n'a pas de dimensions.}
