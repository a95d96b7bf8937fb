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

  no-punctuation:
    label: {en: Punctuation, fr: Ponctuation}
    definition: {en: The field takes no punctuation., fr: La zone ne prend aucune ponctuation.}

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
