# yaml-language-server: $schema=../metaschema.json
# How a series authority record says that the series is numbered, traced and shelved.
indicators:
  undefined-in-series-treatment:
    use: undefined
    codes:
      "0":
        label: {en: Current numbering example, fr: Exemple de numérotation actuelle, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "1":
        label:
          en: Earlier numbering example
          fr: Exemple de numérotation antérieure
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}

conventions:
  current-practice-first:
    label: {en: Order of fields, fr: Ordre des zones}
    definition:
      en: When the field is repeated, the one that holds now comes before those that held earlier.
      fr: Si la zone est répétée, celle qui vaut actuellement précède celles qui valaient auparavant.

  applies-to-shown-before-volumes:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: Words such as "Applies to:" are not typed into the record; a catalogue may show them before $d.
      fr: >-
        Des mots comme « S'applique à : » ne sont pas saisis dans la notice; le catalogue peut les afficher
        devant $d.

  parentheses-shown-around-institution:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The code in $5 is entered bare; a catalogue may show it in parentheses.
      fr: Le code en $5 se saisit seul; le catalogue peut l'afficher entre parenthèses.

  compare-shown-before-source:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: A dash and "Cf." are not typed into the record; a catalogue may show them before the source in $z.
      fr: >-
        Le tiret et la mention « Cf. » ne sont pas saisis dans la notice; le catalogue peut les afficher
        devant la source en $z.

  practice-shown-in-words:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: Only the code goes in $a. A catalogue may show what it means in words, after a colon.
      fr: >-
        Seul le code figure en $a. Le catalogue peut en afficher le sens en toutes lettres, après un
        deux-points.

  practice-code-in-lowercase:
    label: {en: Capitalization, fr: Emploi des majuscules}
    definition: {en: The code in $a is a small letter., fr: Le code en $a est une lettre minuscule.}

  space-before-volume-number:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: A caption and its number or letter have one space between them, as in v. 4.
      fr: Une espace sépare le libellé de son numéro ou de sa lettre, comme dans vol. 4.

  no-mark-after-subfield-a:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No punctuation is added after $a or at the end of the field. A mark stays if it belongs to the data,
        like the period of an abbreviation.
      fr: >-
        On n'ajoute de ponctuation ni après $a ni à la fin de la zone. Un signe reste s'il appartient aux
        données, comme le point d'une abréviation.
