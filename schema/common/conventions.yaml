# yaml-language-server: $schema=../metaschema.json
# Input conventions. One without a check is documentation alone.
conventions:
  no-final-period:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The field takes no final period, unless it ends with an abbreviation or an initial.
      fr: La zone ne prend pas de point final, sauf si elle se termine par une abréviation ou une initiale.
    # A short word may be an abbreviation, so only a long one, a year or a parenthesis gives a notice.
    check: {look_at: last, avoids: '.*([^ .A-Z\-]{6}|[0-9]{4}|\))\.'}

  no-period-after-code:
    label: {en: Punctuation, fr: Ponctuation}
    definition: {en: The field takes no final period., fr: La zone ne prend pas de point final.}
    check: {look_at: last, avoids: '.*[0-9X)]\.'}

  no-punctuation:
    label: {en: Punctuation, fr: Ponctuation}
    definition: {en: The field takes no punctuation., fr: La zone ne prend aucune ponctuation.}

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
      en: The text ends with a period or another mark of punctuation.
      fr: Le texte se termine par un point ou un autre signe de ponctuation.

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
      en: The number follows the code of its organization, in parentheses.
      fr: Le numéro suit le code de son organisme, entre parenthèses.
    check: {of: ["a"], matches: '\(.+\).+'}

  agency-before-related-number:
    use: agency-before-number
    check: {of: ["w"], matches: '\(.+\).+'}
