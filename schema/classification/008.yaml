# yaml-language-server: $schema=../metaschema.json
tag: "008"
label: {en: Fixed-length data elements, fr: Éléments de données de longueur fixe}
definition:
  en: >-
    Fourteen coded positions that say whether the record is for a schedule number, a table number or an index term,
    and whether the number is single or a span, valid, optional or built.
  fr: >-
    Quatorze positions codées qui disent si la notice porte sur un indice des tables générales, un indice de table
    auxiliaire ou un terme d'indexation, s'il s'agit d'un indice simple ou d'une séquence, et si l'indice est
    valide, facultatif ou construit.
control: true
repeatable: false
length: 14
positions:
  "00-05": {use: date-entered-on-file}
  "06":
    label: {en: Kind of record, fr: Genre de notice}
    definition:
      en: Whether the record comes from the scheme's schedules, its tables or its index.
      fr: Indique si la notice provient des tables générales, des tables auxiliaires ou de l'index du système.
    codes:
      "a":
        label: {en: Schedule record, fr: Notice de la table générale}
        definition:
          en: 153 has a number from the schedules, or one built on such a number.
          fr: La zone 153 contient un indice des tables générales, ou un indice construit à partir de celles-ci.
      "b":
        label: {en: Table record, fr: Notice de la table auxiliaire}
        definition:
          en: 153 has a number from a table, built or not, and names the table in $z.
          fr: La zone 153 contient un indice d'une table auxiliaire, construit ou non, et nomme la table en $z.
      "c":
        label: {en: Index term record, fr: Notice de terme d'indexation}
        definition:
          en: An explanatory index term that belongs to no one number. The record has 154 and 753, and no 153.
          fr: >-
            Terme d'indexation explicatif qui ne se rattache à aucun indice précis. La notice a des zones 154
            et 753, mais pas de 153.
      "|": {use: fill}
  "07":
    label: {en: Type of number, fr: Type d'indice}
    definition:
      en: Whether 153 holds one number or a span, and which kind of span.
      fr: Indique si la zone 153 contient un seul indice ou une séquence, et de quel genre.
    codes:
      "a": {en: Single number, fr: Indice simple}
      "b":
        label: {en: Defined number span, fr: Séquence d'indices définie}
        definition:
          en: >-
            A span filled out by a separate table or subarrangement, such as A-Z in LCC. Its numbers generally
            have no records of their own.
          fr: >-
            Séquence développée par une table ou un sous-classement distincts, comme A-Z dans la LCC. Ses
            indices n'ont en général pas de notice propre.
      "c":
        label: {en: Summary number span, fr: Séquence d'indices sommaire, machine_translated: true}
        definition:
          en: >-
            A span that sums up the topics under one caption, like a centered entry in Dewey. Its numbers
            generally have their own records.
          fr: >-
            Séquence qui résume les sujets d'une même rubrique, comme une vedette centrée de la Dewey. Ses
            indices ont en général leur propre notice.
      "n":
        use: not-applicable
        definition:
          en: An index term record, which has no 153.
          fr: Notice de terme d'indexation, qui n'a pas de zone 153.
      "|": {use: fill}
  "08":
    label: {en: Classification validity, fr: Validité de la classification}
    definition:
      en: Whether the number or span in 153 may be assigned. Whether it is optional is said in position 09.
      fr: >-
        Indique si l'indice ou la séquence en 153 peut être attribué. Son caractère facultatif se code à la
        position 09.
    codes:
      "a":
        label: {en: Valid, fr: Valide}
        definition:
          en: The number, or any part of the span, may be assigned, alone or with additions.
          fr: L'indice, ou toute partie de la séquence, peut être attribué, seul ou avec des ajouts.
      "b":
        label: {en: First number of span invalid, fr: Indice initial invalide de la séquence d'indices}
        definition:
          en: >-
            In LCC, it is enough that one element of that number is invalid. Dewey spans are valid or invalid
            as a whole.
          fr: >-
            Dans la LCC, il suffit qu'un élément de cet indice soit invalide. Les séquences de la Dewey sont
            valides ou invalides en entier.
      "c":
        label: {en: Last number of span invalid, fr: Indice final invalide de la séquence d'indices}
        definition:
          en: >-
            In LCC, it is enough that one element of that number is invalid. Dewey spans are valid or invalid
            as a whole.
          fr: >-
            Dans la LCC, il suffit qu'un élément de cet indice soit invalide. Les séquences de la Dewey sont
            valides ou invalides en entier.
      "d":
        label: {en: Completely invalid, fr: Entièrement invalide}
        definition:
          en: >-
            The number, or both ends of the span, cannot be used. It has a record because a simple reference
            would not do; a 253 may lead to a valid number.
          fr: >-
            L'indice, ou les deux bornes de la séquence, sont inutilisables. La notice existe parce qu'un
            renvoi simple ne suffirait pas; une zone 253 peut mener à un indice valide.
      "e":
        label: {en: Obsolete, fr: Périmé}
        definition:
          en: It was valid once. A 685 may give its history, and a 253 the number to use now.
          fr: >-
            Il a déjà été valide. Une zone 685 peut en donner l'historique, et une zone 253, l'indice à
            employer maintenant.
      "n":
        use: not-applicable
        definition:
          en: An index term record, which has no 153.
          fr: Notice de terme d'indexation, qui n'a pas de zone 153.
      "|": {use: fill}
  "09":
    label: {en: Standard or optional designation, fr: Désignation normalisée ou facultative}
    definition:
      en: >-
        Whether the number in 153 is the scheme's normal one or an official alternative, as found mainly in
        Dewey.
      fr: >-
        Indique si l'indice en 153 est celui que le système prévoit normalement ou une option officielle,
        comme on en trouve surtout dans la Dewey.
    codes:
      "a": {en: Standard, fr: Normalisé}
      "b":
        label: {en: Optional, fr: Facultatif}
        definition:
          en: An alternative that the scheme itself offers. Field 683 explains how to apply it.
          fr: Option qu'offre le système lui-même. La zone 683 explique comment l'appliquer.
      "n":
        use: not-applicable
        definition:
          en: An index term record, which has no 153.
          fr: Notice de terme d'indexation, qui n'a pas de zone 153.
      "|": {use: fill}
  "10": {use: record-update-in-process}
  "11":
    use: level-of-establishment
    codes:
      "c":
        definition:
          en: >-
            The number is not published yet, or there was too little information to settle the 1XX. Look into
            it again when it is next used.
          fr: >-
            L'indice n'est pas encore publié, ou les renseignements manquaient pour arrêter la zone 1XX.
            Reprendre la recherche à son prochain emploi.
  "12":
    label: {en: Synthesized number indication, fr: Indicateur d'indice synthétisé}
    definition:
      en: >-
        Whether the number in 153 was built by following add or divide-like instructions, including adding
        from a table.
      fr: >-
        Indique si l'indice en 153 a été construit selon des instructions d'ajout ou de subdivision, y compris
        l'ajout à partir d'une table.
    codes:
      "a": {en: Not synthesized, fr: Non synthétisé}
      "b":
        label: {en: Synthesized, fr: Synthétisé}
        definition:
          en: A built number, whose pieces 765 may set out.
          fr: Indice construit, dont la zone 765 peut détailler les composantes.
      "n":
        use: not-applicable
        definition:
          en: An index term record, which has no 153.
          fr: Notice de terme d'indexation, qui n'a pas de zone 153.
      "|": {use: fill}
  "13":
    label: {en: Display controller, fr: Contrôle de l'affichage, machine_translated: true}
    definition:
      en: Whether the record shows in the ordinary schedules and tables, or only in a fuller display.
      fr: Indique si la notice paraît dans les tables ordinaires ou seulement dans un affichage plus complet.
    codes:
      "a":
        label:
          en: Displayed in standard schedules or tables
          fr: Affichage dans les tables générales ou auxiliaires normalisées
        definition:
          en: It may also show in the index if the record has a 753.
          fr: Elle peut aussi paraître dans l'index si elle a une zone 753.
      "b":
        label: {en: Extended display, fr: Affichage élargi}
        definition:
          en: >-
            For what the schedules do not list, such as built numbers and terms found only in the index. An
            index term record always takes b.
          fr: >-
            Pour ce que les tables n'énumèrent pas, comme les indices construits et les termes propres à
            l'index. Une notice de terme d'indexation prend toujours b.
      "|": {use: fill}
rules:
  - when: {field: "154"}
    check: {of: 008/06, values: ["c", "|"]}
    severity: warning
    note:
      en: A record with a 154 is an index term record. Use c.
      fr: Une notice qui a une zone 154 est une notice de terme d'indexation. Employez c.
  - when: {field: "153"}
    check: {of: 008/06, avoids: "c"}
    severity: warning
    note:
      en: A record with a number in 153 is a schedule record (a) or a table record (b).
      fr: Une notice qui a un indice en 153 est une notice de la table générale (a) ou d'une table auxiliaire (b).
  - when: {field: "154"}
    check: {of: 008/13, values: ["b", "|"]}
    severity: warning
    note:
      en: An index term record is always for extended display. Use b.
      fr: Une notice de terme d'indexation relève toujours de l'affichage étendu. Employez b.
  - when: {position: {008/06: "c"}, field: "154"}
    check:
      of: 008/07-09
      pattern: "[n|]{3}"
      form:
        en: nnn
        fr: nnn
    severity: notice
    note:
      en: An index term record has no number for these positions to describe.
      fr: Une notice de terme d'indexation n'a pas d'indice que ces positions puissent décrire.
conventions:
  - codes-in-lowercase
  - every-position-filled
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        From position 08, a system may mark an invalid number: with parentheses in LCC, around only the
        invalid part of a span, and with square brackets in Dewey.
      fr: >-
        D'après la position 08, un système peut signaler un indice invalide : par des parenthèses dans la LCC,
        autour de la seule partie invalide d'une séquence, et par des crochets dans la Dewey.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: From position 09, a system may put an optional Dewey number in parentheses.
      fr: D'après la position 09, un système peut mettre entre parenthèses un indice Dewey facultatif.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: In LCC, c in position 07 may be used to hide the span and show only its caption.
      fr: >-
        Dans la LCC, le code c à la position 07 peut servir à masquer la séquence pour n'afficher que sa
        rubrique.
examples:
  - fields: "008 240315aaaaaaaa"
    comment:
      en: A single, valid, standard number from the schedules.
      fr: Indice simple, valide et normalisé des tables générales.
  - fields: "008 250207cnnnaanb"
    comment:
      en: "An index term record: the positions on the number are n, and the display is extended."
      fr: "Notice de terme d'indexation : les positions sur l'indice valent n, et l'affichage est élargi."
