# yaml-language-server: $schema=../metaschema.json
tag: "763"
label:
  en: Internal subarrangement or add table entry
  fr: Entrée de sous-classement interne ou de table de complément
  machine_translated: true
definition:
  en: >-
    One line of a table printed within the schedule under this number. Lines of a separate table have records
    of their own instead.
  fr: >-
    Une ligne d'une table insérée sous cet indice dans les tables générales. Les lignes d'une table distincte
    ont plutôt chacune leur notice.
repeatable: true
indicator1:
  label:
    en: Classification number validity
    fr: Validité de l'indice de classification
    machine_translated: true
  definition:
    en: >-
      Whether the line has a number of its own and, if so, whether that is standard or optional and may be
      assigned. It does for the line what 008/08-09 do for 153.
    fr: >-
      Indique si la ligne a son propre indice et, si oui, s'il est normal ou facultatif et peut être attribué.
      Il joue pour la ligne le rôle des positions 008/08-09 pour la zone 153.
  codes:
    "0":
      label:
        en: Not a classification number entry
        fr: N'est pas une entrée d'indice de classification
        machine_translated: true
      definition:
        en: The line is a note or reference. It may cite numbers in its text, but has no $a.
        fr: La ligne est une note ou un renvoi. Elle peut citer des indices dans son texte, mais n'a pas de $a.
    "1":
      label:
        en: Standard valid classification number
        fr: Indice de classification normalisé valide
        machine_translated: true
      definition:
        en: The number is in the regular scheme and may be assigned.
        fr: L'indice fait partie du système ordinaire et peut être attribué.
    "2":
      label:
        en: Standard invalid classification number
        fr: Indice de classification normalisé invalide
        machine_translated: true
      definition:
        en: The number is printed in the regular scheme, but is not to be assigned.
        fr: L'indice figure dans le système ordinaire, mais ne doit pas être attribué.
    "3":
      label:
        en: Optional valid classification number
        fr: Indice de classification facultatif valide
        machine_translated: true
      definition:
        en: The number belongs to an option, and may be assigned by those who take it.
        fr: L'indice relève d'une option et peut être attribué par ceux qui la retiennent.
    "4":
      label:
        en: Optional invalid classification number
        fr: Indice de classification facultatif invalide
        machine_translated: true
      definition:
        en: The number belongs to an option, but is not to be assigned.
        fr: L'indice relève d'une option, mais ne doit pas être attribué.
    "5":
      label: {en: Obsolete classification number, fr: Indice de classification périmé, machine_translated: true}
      definition:
        en: The number was once valid, but the edition in 084 has moved or dropped it.
        fr: L'indice a déjà été valide, mais l'édition nommée en 084 l'a déplacé ou abandonné.
indicator2:
  label: {en: Type of classification number, fr: Type d'indice de classification, machine_translated: true}
  definition:
    en: Whether the line's number is a single one or a span, and what kind of span. A line with no number takes 8.
    fr: >-
      Indique si l'indice de la ligne est simple ou forme une séquence, et de quel genre. Une ligne sans indice
      prend la valeur 8.
  codes:
    "0": {en: Single number, fr: Indice simple}
    "1":
      label: {en: Defined number span, fr: Séquence d'indices définie}
      definition:
        en: A span whose contents are set by another table or by an instruction.
        fr: Séquence dont le contenu est fixé par une autre table ou par une instruction.
    "2":
      label: {en: Summary number span, fr: Séquence d'indices sommaire, machine_translated: true}
      definition:
        en: A span that only gathers the lines below its caption, from the first to the last.
        fr: Séquence qui ne fait que regrouper les lignes subordonnées à son libellé, de la première à la dernière.
    "8":
      use: other
      definition:
        en: The line has no number, or one of some other kind.
        fr: La ligne n'a pas d'indice, ou en a un d'un autre genre.
subfields:
  "a":
    use: span-start
    definition:
      en: >-
        The line's own number, or the start of its span, which may be just digits to add or a Cutter. A number
        cited in a note takes another subfield.
      fr: >-
        Indice propre à la ligne, ou début de sa séquence, qui peut se réduire à des chiffres à ajouter ou à un
        Cutter. Un indice cité dans une note prend une autre sous-zone.
  "b": {use: base-number}
  "c": {use: span-end}
  "d": {use: divided-like-number}
  "e": {use: example-class-number}
  "h": {use: caption-hierarchy}
  "i": {use: text-around-numbers}
  "j": {use: caption, repeatable: true}
  "k": {use: summary-caption-hierarchy}
  "m":
    label: {en: Manual note, fr: Note de manuel}
    definition:
      en: Text taken from the scheme's manual about this table. A mere pointer to the manual goes in $i.
      fr: Texte tiré du guide du système au sujet de cette table. Un simple renvoi au guide va en $i.
    repeatable: false
  "n":
    label: {en: Number where instructions are found, fr: Indice où les instructions se trouvent}
    definition:
      en: The number or span under which the scheme prints the add table or the instructions to follow.
      fr: Indice ou séquence sous lequel le système donne la table de complément ou les instructions à suivre.
    repeatable: true
  "p":
    use: corresponding-classification-field
    definition:
      en: >-
        The tag that the line would have outside an internal table, such as 153 for a number or 680 for a
        scope note. An option may have two: 683, and its tag as a standard note.
      fr: >-
        Étiquette que porterait la ligne hors d'une table interne, par exemple 153 pour un indice ou 680 pour
        une note de portée. Une option peut en avoir deux : 683, et son étiquette comme note ordinaire.
  "r": {use: root-number}
  "s":
    label: {en: See reference, fr: Renvoi « voir »}
    definition:
      en: The number to which the line sends the classifier.
      fr: Indice auquel la ligne dirige le classificateur.
    repeatable: true
  "x": {use: other-classification-number}
  "y":
    use: type-of-division
    definition:
      en: >-
        The kind of entity to which the table in $z applies, such as countries that have a given count of
        numbers. Field 766 repeats the same words.
      fr: >-
        Genre d'entité auquel s'applique la table en $z, par exemple les pays qui disposent d'un nombre donné
        d'indices. La zone 766 reprend les mêmes mots.
  "z":
    use: table-identification
    definition:
      en: >-
        The table that the following number comes from, given once for a span. It may instead name a table
        that is kept in separate records but is to be displayed here.
      fr: >-
        Table d'où provient l'indice qui suit, donnée une seule fois pour une séquence. Elle peut aussi nommer
        une table tenue dans des notices distinctes, mais à afficher ici.
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
rules:
  - {use: root-goes-with-pattern-number}
  - when: {indicator1: "0"}
    forbid: "a"
    severity: warning
    note:
      en: First indicator 0 is for an entry without a number. Change the indicator, or remove $a.
      fr: Le premier indicateur 0 vaut pour une entrée sans indice. Changez l'indicateur, ou retirez $a.
conventions: [internal-table-sequence, marks-kept-in-internal-tables, lcc-long-internal-tables]
examples:
  - fields:
      - "763 08$81.1$iUnder each country:"
      - "763 10$81.2$a.x$jGeneral works$p153"
      - "763 10$81.3$a.x2$jLocal, A-Z$p153"
    comment:
      en: A table of two lines with its opening words, put in order by $8.
      fr: Une table de deux lignes avec ses mots d'introduction, mise en ordre par $8.
