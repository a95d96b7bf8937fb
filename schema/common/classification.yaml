# yaml-language-server: $schema=../metaschema.json
# What the fields of the classification format share.
subfields:
  base-number:
    label: {en: Base number, fr: Indice de base}
    definition: {en: The number to which digits are added., fr: Indice auquel on ajoute des chiffres.}
    repeatable: false

  caption:
    label: {en: Caption, fr: Libellé, machine_translated: true}
    definition:
      en: The words that the scheme prints beside the number.
      fr: Énoncé que le système donne en regard de l'indice.
    repeatable: false

  caption-hierarchy:
    label: {en: Caption hierarchy, fr: Hiérarchie des libellés, machine_translated: true}
    definition:
      en: The caption of a class above this one; repeat it for each level, from the broadest down.
      fr: Libellé d'une classe supérieure; on répète la sous-zone pour chaque niveau, en partant du plus général.
    repeatable: true

  corresponding-classification-field:
    label:
      en: Corresponding classification field
      fr: Zone de classification correspondante
      machine_translated: true
    definition:
      en: The tag that this text would have if it were not an option or a line of an internal table.
      fr: Étiquette que porterait ce texte s'il n'était pas une option ou une ligne de table interne.
    repeatable: true

  divided-like-number:
    label: {en: Divided like number, fr: Indice servant de modèle de division, machine_translated: true}
    repeatable: true

  example-class-number:
    label: {en: Example class number, fr: Exemple d'indice de classification}
    repeatable: true

  facet-designator:
    label: {en: Facet designator, fr: Désignateur de facette}
    definition:
      en: >-
        A character, such as Dewey's 0 or 1, put between the base number and the added digits to show what
        aspect they express.
      fr: >-
        Caractère, comme le 0 ou le 1 de Dewey, placé entre l'indice de base et les chiffres ajoutés pour
        marquer l'aspect qu'ils expriment.
    repeatable: true

  instructions-span-start:
    label:
      en: Number where instructions are found - Single number or beginning number of span
      fr: Indice où les instructions se trouvent - Indice unique ou premier indice d'une séquence
    repeatable: true

  negative-example-class-number:
    label:
      en: Negative example class number
      fr: Contre-exemple d'indice de classification
      machine_translated: true
    definition: {en: A number shown as the wrong result., fr: Indice donné comme exemple de résultat fautif.}
    repeatable: true

  other-classification-number:
    label: {en: Other classification number, fr: Autre indice de classification}
    repeatable: true

  referred-span-end:
    label:
      en: Classification number referred to - Ending number of span
      fr: Indice d'arrivée du renvoi - Dernier indice d'une séquence
      machine_translated: true
    repeatable: true

  referred-span-start:
    label:
      en: Classification number referred to - Single number or beginning number of span
      fr: Indice d'arrivée du renvoi - Indice unique ou premier indice d'une séquence
      machine_translated: true
    repeatable: true

  root-number:
    label: {en: Root number, fr: Racine de l'indice}
    definition:
      en: The leading digits to drop from the source number before adding the rest.
      fr: Premiers chiffres à retrancher de l'indice source avant d'ajouter le reste.
    repeatable: true

  span-end:
    label:
      en: Classification number - Ending number of span
      fr: Indice de classification - Dernier indice d'une séquence
    repeatable: true

  span-start:
    label:
      en: Classification number - Single number or beginning number of span
      fr: Indice de classification - Indice unique ou premier indice d'une séquence
    repeatable: true

  summary-caption-hierarchy:
    label:
      en: Summary number span caption hierarchy
      fr: Hiérarchie des libellés de la séquence d'indices sommaire
      machine_translated: true
    definition:
      en: The caption of a higher level that is only a range gathering several classes, not a class to assign.
      fr: >-
        Libellé d'un niveau supérieur qui n'est qu'une tranche regroupant plusieurs classes, et non une
        classe à attribuer.
    repeatable: true

  table-identification:
    label: {en: Table identification, fr: Identification de la table}
    definition:
      en: The table that the following number comes from; absent for a number from the main schedules.
      fr: Table auxiliaire d'où provient l'indice qui suit; absente pour un indice des tables générales.
    repeatable: true

  table-identification-table-number:
    label:
      en: Table identification - Table number
      fr: Identification de la table - Numéro de la table
      machine_translated: true
    repeatable: false

  table-sequence-number:
    label:
      en: Table sequence number for internal subarrangement or add table
      fr: Numéro de séquence de la table de sous-classement interne ou de la table de complément
    definition:
      en: "Says which internal table is meant, by its rank under the number: 1 for the first or only one."
      fr: "Précise la table interne visée, par son rang sous l'indice : 1 pour la première ou la seule."
    repeatable: true
    history:
      - {year: 2008, change: new}

  table-sequence-number-in-notes:
    use: table-sequence-number
    formerly:
      - label:
          en: Table identification - Schedule
          fr: Identification de la table - Table générale
          machine_translated: true
        repeatable: true
        history:
          - {change: obsolete}

  table-sequence-number-in-references:
    use: table-sequence-number
    formerly:
      - label:
          en: Table identification - Schedule
          fr: Identification de la table - Table générale
          machine_translated: true
        repeatable: false
        history:
          - {change: obsolete}

  topic:
    label: {en: Topic, fr: Sujet}
    definition:
      en: The particular subject that the note or reference concerns, set apart so that it can be indexed.
      fr: Sujet précis que vise la note ou le renvoi, isolé pour pouvoir être indexé.
    repeatable: true

  type-of-division:
    label: {en: Type of division, fr: Type de division, machine_translated: true}
    repeatable: true
