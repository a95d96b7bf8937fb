# yaml-language-server: $schema=../metaschema.json
# Input conventions. One without a check is documentation alone.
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

  no-period-before-cutter:
    label: {en: Cutter numbers, fr: Chiffres Cutter}
    definition:
      en: The Cutter number is entered without its opening period.
      fr: Le chiffre Cutter se saisit sans son point initial.
    check: {of: ["b"], avoids: '\..*'}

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

  final-period-in-title:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The field ends with a period, unless its last word has final punctuation of its own.
      fr: La zone se termine par un point, sauf si son dernier mot porte déjà une ponctuation finale.
    check: {look_at: last, of: ["a-y"], matches: '.*[.?!。…\-]["”’»)\]]? *'}

  space-after-open-date:
    label: {en: Open dates, fr: Dates ouvertes}
    definition:
      en: An open date ends with a space when a subject subdivision follows it.
      fr: Une date ouverte se termine par une espace lorsqu'une subdivision de sujet la suit.

  spacing-in-headings:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        Initialisms are written without spaces. The period of an abbreviated word is followed by a space
        when a word or a number comes next.
      fr: >-
        Les sigles s'écrivent sans espace. Le point d'un mot abrégé est suivi d'une espace lorsqu'un mot ou
        un nombre vient ensuite.

  spacing-of-initials:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: Adjacent initials are written without a space between them.
      fr: Les initiales qui se suivent s'écrivent sans espace entre elles.

  agency-before-number:
    label: {en: Form of the number, fr: Forme du numéro, machine_translated: true}
    definition:
      en: >-
        A control number comes after the code of the organization that assigned it, and that code is in
        parentheses.
      fr: Un numéro de contrôle suit le code de l'organisme qui l'a attribué, et ce code se met entre parenthèses.
    check: {of: ["a"], matches: '\(.+\).+'}

  agency-before-related-number:
    use: agency-before-number
    check: {of: ["w"], matches: '\(.+\).+'}

  issn-labels-not-typed:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The hyphen is typed, but not the labels "ISSN" ($a), "ISSN (incorrect)" ($y) and "ISSN (canceled)"
        ($z), which a display may add.
      fr: >-
        On saisit le trait d'union, mais non les libellés « ISSN » ($a), « ISSN (incorrect) » ($y) et « ISSN
        (annulé) » ($z), que l'affichage peut ajouter.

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

  dash-shown-before-subdivisions:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The dash seen before each subdivision ($v, $x, $y, $z) is not typed into the record; the catalogue
        may add it.
      fr: >-
        Le tiret qu'on voit devant chaque subdivision ($v, $x, $y, $z) n'est pas saisi dans la notice; le
        catalogue peut l'ajouter.

  no-mark-before-subdivision:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No mark is added before a subject subdivision. What precedes it keeps only its own, such as the
        period of an abbreviation or the hyphen of an open date.
      fr: >-
        On n'ajoute aucun signe devant une subdivision de sujet. Ce qui la précède ne garde que le sien,
        comme le point d'une abréviation ou le trait d'union d'une date ouverte.

  mark-after-name-portion:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        When a title or a subordinate unit follows the name, the name ends with a mark of punctuation, which
        goes inside any closing quotation mark.
      fr: >-
        Lorsqu'un titre ou une unité subordonnée suit le nom, celui-ci se termine par un signe de
        ponctuation, placé à l'intérieur du guillemet fermant s'il y en a un.

  mark-inside-closing-quote:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A final mark of punctuation goes before a closing quotation mark, not after it.
      fr: Le signe de ponctuation final se place avant le guillemet fermant, et non après.

  no-space-in-initialisms:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: Initialisms, acronyms and abbreviations are written without internal spaces.
      fr: Les sigles, les acronymes et les abréviations s'écrivent sans espace à l'intérieur.

  space-beside-longer-abbreviation:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        Initials are run together, but an abbreviation of two letters or more is set off from them by a
        space, as in W. Va.
      fr: >-
        Les initiales sont accolées, mais une abréviation de deux lettres ou plus en est séparée par une
        espace, comme dans W. Va.

  heading-drops-initial-article:
    label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: >-
        An article that would begin the heading is usually left out, unless the heading should file under
        it. Opening diacritics and special characters are kept, though sorting usually ignores them.
      fr: >-
        L'article par lequel commencerait la vedette est généralement omis, sauf si elle doit se classer à
        cet article. Les signes diacritiques et caractères spéciaux du début sont conservés, bien que le tri
        les ignore d'ordinaire.

  places-from-large-to-small:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: The places run from the largest down to the smallest.
      fr: Les lieux vont du plus vaste au plus petit.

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
