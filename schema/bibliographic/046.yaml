# yaml-language-server: $schema=../metaschema.json
tag: "046"
label: {en: Special coded dates, fr: Dates spéciales codées}
definition:
  en: >-
    Dates for which 008 has no room: those before the common era, wrong dates printed on the item, and dates of
    creation, modification or validity. A date that is in 008 may also be given here.
  fr: >-
    Dates qui ne trouvent pas place en 008 : dates antérieures à notre ère, dates erronées figurant sur le document,
    dates de création, de modification ou de validité. Une date qui figure en 008 peut aussi y être donnée.
repeatable: true
indicator1:
  label: {en: Type of entity, fr: Type d'entité}
  definition:
    en: Says whether the dates are those of the work, of one version of it or of the publication.
    fr: Indique si les dates sont celles de l'œuvre, de l'une de ses versions ou de la publication.
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2021, change: new}
    "1":
      label: {en: Work, fr: Œuvre, machine_translated: true}
      definition:
        en: The dates are those of the creation itself, whatever its version.
        fr: Les dates sont celles de la création elle-même, quelle qu'en soit la version.
      history:
        - {year: 2021, change: new}
    "2":
      label: {en: Expression, fr: Expression, machine_translated: true}
      definition:
        en: The dates are those of one version, such as a translation or a performance.
        fr: Les dates sont celles d'une version, comme une traduction ou une interprétation.
      history:
        - {year: 2021, change: new}
    "3":
      label: {en: Manifestation, fr: Manifestation, machine_translated: true}
      definition:
        en: The dates are those of the edition or object that embodies the content.
        fr: Les dates sont celles de l'édition ou de l'objet qui porte le contenu.
      history:
        - {year: 2021, change: new}
  history:
    - {year: 2021, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Type of date code, fr: Code du type de date, machine_translated: true}
    definition:
      en: >-
        What the dates in $b to $e mean, much as in 008/06. If several codes fit, take the first of r, s, p,
        t, x, q, n for an item complete within a year, and of i, k, r, m, t, x, n for a collection or a set
        spread over years.
      fr: >-
        Sens des dates de $b à $e, à peu près comme en 008/06. Si plusieurs codes conviennent, on prend le
        premier parmi r, s, p, t, x, q, n pour un document achevé dans l'année, et parmi i, k, r, m, t, x, n
        pour une collection ou un ensemble étalé sur des années.
    repeatable: false
    codes:
      "i":
        label: {en: Inclusive dates of collection, fr: Dates extrêmes représentées par une collection}
        definition:
          en: The earliest and the latest year of everything in a collection.
          fr: Première et dernière année de tout ce que contient une collection.
      "k":
        label: {en: Bulk of collection, fr: Majeure partie de la collection, machine_translated: true}
        definition:
          en: The years between which most of a collection falls.
          fr: Années entre lesquelles se situe l'essentiel d'une collection.
      "m":
        label: {en: Multiple dates, fr: Dates multiples}
        definition:
          en: The first and the last year of something issued or made over several.
          fr: Première et dernière année d'un document publié ou réalisé sur plusieurs années.
      "n": {en: Unknown dates, fr: Dates inconnues}
      "p":
        label:
          en: Distribution/release/issue and production/recording session dates
          fr: Dates de diffusion, de lancement ou d'édition et de production ou de séance d'enregistrement
          machine_translated: true
        definition:
          en: Date 1 is that of release; date 2, that of production or recording.
          fr: La date 1 est celle de la diffusion; la date 2, celle de la production ou de l'enregistrement.
      "q":
        label: {en: Questionable date, fr: Date incertaine}
        definition:
          en: "The year is uncertain: the two dates are the earliest and the latest possible."
          fr: "L'année est incertaine : les deux dates en sont les limites possibles."
      "r":
        label: {en: Reissue and original dates, fr: Dates de réédition et de l'original, machine_translated: true}
        definition:
          en: Date 1 is that of the reissue; date 2, that of the original.
          fr: La date 1 est celle de la réédition; la date 2, celle de l'original.
      "s": {en: Single known/probable date, fr: Date unique connue ou probable, machine_translated: true}
      "t":
        label:
          en: Publication date and copyright dates
          fr: Dates de publication et de droit d'auteur
          machine_translated: true
        definition:
          en: Date 1 is that of publication; date 2, that of copyright.
          fr: La date 1 est celle de la publication; la date 2, celle du droit d'auteur.
      "x":
        label: {en: Incorrect dates, fr: Dates incorrectes, machine_translated: true}
        definition:
          en: The dates are wrong ones borne by the item; the right ones go in 008.
          fr: Les dates sont celles, erronées, que porte le document; les bonnes vont en 008.
  "b":
    label: {en: "Date 1, B.C.E. date", fr: Date 1 (AEC)}
    definition:
      en: >-
        The first date, when it is a year before the common era. Field 008/06 is then b, and the dates of 008
        are blank.
      fr: >-
        Première date, quand c'est une année avant notre ère. La position 008/06 vaut alors b, et les dates de
        008 restent en blanc.
    repeatable: false
    history:
      - year: 2016
        change: renamed
        was: {label: {en: "Date 1, B.C. date", fr: Date 1 (av. J.-C.), machine_translated: true}}
  "c":
    label: {en: "Date 1, C.E. date", fr: Date 1 (EC), machine_translated: true}
    definition:
      en: >-
        The first date, when it is a year of the common era. An incorrect year goes here, and its correction
        in 008/07-10.
      fr: >-
        Première date, quand c'est une année de notre ère. Une année erronée s'inscrit ici, et sa correction
        en 008/07-10.
    repeatable: false
  "d":
    label: {en: "Date 2, B.C.E. date", fr: Date 2 (AEC)}
    definition:
      en: The second date, when it is a year before the common era.
      fr: Seconde date, quand c'est une année avant notre ère.
    repeatable: false
    history:
      - year: 2016
        change: renamed
        was: {label: {en: "Date 2, B.C. date", fr: Date 2 (av. J.-C.), machine_translated: true}}
  "e":
    label: {en: "Date 2, C.E. date", fr: Date 2 (EC), machine_translated: true}
    definition:
      en: >-
        The second date, when it is a year of the common era. An incorrect year goes here, and its correction
        in 008/11-14.
      fr: >-
        Seconde date, quand c'est une année de notre ère. Une année erronée s'inscrit ici, et sa correction en
        008/11-14.
    repeatable: false
  "j": {use: date-resource-modified}
  "k":
    use: beginning-or-single-date-created
    history:
      - {year: 2002, change: new}
      - {year: 2016, change: redescribed}
  "l": {use: ending-date-created}
  "m": {use: beginning-of-date-valid}
  "n": {use: end-of-date-valid}
  "o": {use: aggregated-content-start}
  "p": {use: aggregated-content-end}
  "x":
    use: nonpublic-note
    history:
      - {year: 2021, change: new}
  "z":
    use: public-note
    definition:
      en: A remark on the dates, worded for readers.
      fr: Remarque sur les dates, rédigée pour le public.
    history:
      - {year: 2021, change: new}
  "2":
    use: source-of-date
    definition:
      en: The code of the scheme in which the dates are written, such as edtf, when it is not plain yyyymmdd.
      fr: Code du système dans lequel les dates sont écrites, comme edtf, quand ce n'est pas simplement aaaammjj.
    codelist: date-sources
  "3":
    use: materials-specified
    history:
      - {year: 2021, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - use: date-is-edtf
    check:
      of: ["j", "k", "l", "m", "n", "o", "p"]
      pattern: '([?~%]{0,2}-?[0-9Xux]{4}(S[0-9]+)?[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|1[0-2]|2[1-9]|3[0-9]|4[01]|[01Xu][Xu]|X[0-9])[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|[12][0-9]|3[01]|[0-3Xu][Xu]|X[0-9])[?~%]{0,2})?)?|\.\.|unknown)?/([?~%]{0,2}-?[0-9Xux]{4}(S[0-9]+)?[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|1[0-2]|2[1-9]|3[0-9]|4[01]|[01Xu][Xu]|X[0-9])[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|[12][0-9]|3[01]|[0-3Xu][Xu]|X[0-9])[?~%]{0,2})?)?|\.\.|open|unknown)?|[?~%]{0,2}-?[0-9Xux]{4}(S[0-9]+)?[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|1[0-2]|2[1-9]|3[0-9]|4[01]|[01Xu][Xu]|X[0-9])[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|[12][0-9]|3[01]|[0-3Xu][Xu]|X[0-9])[?~%]{0,2})?)?(T[0-2][0-9]:[0-5][0-9]:[0-6][0-9](Z|[+\-][0-9]{2}(:[0-9]{2})?)?)?|Y-?[0-9]+(E[0-9]+)?(S[0-9]+)?|[\[{][0-9Xu?~%., \-]+[\]}]'
      form:
        en: an EDTF date such as 2020, 2020-03-05, 2020-03~ or 19XX
        fr: une date EDTF comme 2020, 2020-03-05, 2020-03~ ou 19XX
  - {use: start-is-not-after-end, ascending: ["k", "l"]}
  - {use: start-is-not-after-end, ascending: ["m", "n"]}
  - {use: start-is-not-after-end, ascending: ["o", "p"]}
  - check: {of: ["b", "c", "d", "e"], avoids: "0[0-9]+"}
    severity: notice
    note:
      en: Write this year without leading zeros.
      fr: Écrivez cette année sans zéros à gauche.
conventions:
  - label: {en: Dates, fr: Dates}
    definition:
      en: A year in $b, $c, $d or $e takes only the digits that it needs, with no zeros in front.
      fr: Une année en $b, $c, $d ou $e ne prend que les chiffres nécessaires, sans zéros devant.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: The first date ($b, $c or $k) should come before the second ($d, $e or $l).
      fr: La première date ($b, $c ou $k) vient de préférence avant la seconde ($d, $e ou $l).
examples:
  - "046 1#$k1863$2edtf"
  - "046 ##$o1896$p1899$2edtf"
history:
  - {year: 2002, change: redefined}
  - {year: 2016, change: redescribed}
