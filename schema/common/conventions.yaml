# yaml-language-server: $schema=../metaschema.json
# Input conventions that fields of several kinds share. One without a check is documentation alone.
conventions:
  no-final-period:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No punctuation is added at the end of the field. A period or other mark stays if it belongs to the
        data, as after an abbreviation or an initial.
      fr: >-
        On n'ajoute aucune ponctuation à la fin de la zone. Un point ou un autre signe demeure s'il fait
        partie des données, comme après une abréviation ou une initiale.
    # A short word may be an abbreviation, so only a long one, a year or a parenthesis gives a notice.
    check: {look_at: last, avoids: '.*([^ .A-Z\-]{6}|[0-9]{4}|\))\.'}

  no-period-after-code:
    label: {en: Punctuation, fr: Ponctuation}
    definition: {en: The field takes no final period., fr: La zone ne prend pas de point final.}
    check: {look_at: last, avoids: '.*[0-9X)]\.'}

  no-punctuation:
    label: {en: Punctuation, fr: Ponctuation}
    definition: {en: The field takes no punctuation., fr: La zone ne prend aucune ponctuation.}

  no-mark-between-subfields:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: No mark separates one subfield from the next.
      fr: Aucun signe ne sépare une sous-zone de la suivante.

  # Unchecked, for a field that several formats share: only a bibliographic leader says that the
  # punctuation was left out on purpose.
  final-punctuation-in-principle:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        The text ends with a period or another mark of punctuation. The mark comes before any control
        subfields that close the field.
      fr: >-
        Le texte se termine par un point ou un autre signe de ponctuation. Ce signe précède les sous-zones
        de contrôle qui terminent la zone, s'il y en a.

  final-punctuation:
    use: final-punctuation-in-principle
    # A URI may end the text, in $u or as a last word with a slash. The mark precedes a control number ($w).
    unless: {subfield: "u"}
    check: {look_at: last, of: ["a-v", "x-z"], avoids: "(.* )?[^ /]*[0-9A-Za-zÀ-ÿ]"}

  final-punctuation-in-isbd:
    use: final-punctuation
    when: {position: {LDR/18: ["a", "i"]}}

  # The standard's examples put no mark after an ISSN.
  final-punctuation-in-entries:
    use: final-punctuation-in-isbd
    unless: {subfield: ["u", "x"]}

  # Other thesauri have their own practice.
  final-punctuation-in-lc-subjects:
    use: final-punctuation
    when: {indicator2: ["0", "1"], position: {LDR/18: ["a", "i"]}}

  spacing-of-initials:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: Adjacent initials are written without a space between them.
      fr: Les initiales qui se suivent s'écrivent sans espace entre elles.

  label-from-first-indicator:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The introductory words are not typed into the record. When the first indicator calls for them, a
        catalogue may show them, with a colon, before the note. They are usually the name of the indicator's
        value.
      fr: >-
        Les mots d'introduction ne sont pas saisis dans la notice. Lorsque le premier indicateur les
        appelle, le catalogue peut les afficher, suivis d'un deux-points, devant la note. Il s'agit
        d'ordinaire du nom de la valeur de l'indicateur.

  label-from-second-indicator:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The introductory words are not typed into the record. When the second indicator calls for them, a
        catalogue may show the name of its value, with a colon, before the data.
      fr: >-
        Les mots d'introduction ne sont pas saisis dans la notice. Lorsque le second indicateur les demande,
        le catalogue peut afficher le nom de sa valeur, suivi d'un deux-points, devant les données.

  mark-inside-closing-quote:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A final mark of punctuation goes before a closing quotation mark, not after it.
      fr: Le signe de ponctuation final se place avant le guillemet fermant, et non après.

  no-space-in-initialisms:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: Initialisms and acronyms are written without internal spaces, as are abbreviations made of single letters.
      fr: >-
        Les sigles et les acronymes s'écrivent sans espace à l'intérieur, tout comme les abréviations faites
        de lettres isolées.

  space-beside-longer-abbreviation:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        Initials are run together, but an abbreviation of two letters or more is set off from them by a
        space, as in W. Va.
      fr: >-
        Les initiales sont accolées, mais une abréviation de deux lettres ou plus en est séparée par une
        espace, comme dans W. Va.

  no-period-added:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No period is added at the end of the field. One stays if it belongs to the data, as after an
        abbreviation.
      fr: >-
        On n'ajoute pas de point à la fin de la zone. Il reste s'il appartient aux données, comme après une
        abréviation.

  punctuation-left-to-judgment:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: No punctuation or spacing is prescribed; the cataloguer decides.
      fr: Ni la ponctuation ni l'espacement ne sont prescrits; le catalogueur en décide.

  short-names-of-days:
    label: {en: Abbreviations, fr: Abréviations}
    definition:
      en: In an English record, the days may be shortened to Su, M, Tu, W, Th, F and Sa.
      fr: Dans une notice en anglais, les jours peuvent s'abréger en Su, M, Tu, W, Th, F et Sa.
