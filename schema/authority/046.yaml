# yaml-language-server: $schema=../metaschema.json
tag: "046"
label: {en: Special coded dates, fr: Dates spéciales codées}
definition:
  en: >-
    Machine-readable dates of the entity: birth and death, founding and dissolution, years of activity, or
    the creation of a work. They may be recorded even when the heading shows no date.
  fr: >-
    Dates de l'entité, lisibles par machine : naissance et décès, fondation et dissolution, années
    d'activité ou création d'une œuvre. On peut les inscrire même si la vedette ne porte aucune date.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "f":
    label: {en: Birth date, fr: Date de naissance}
    definition:
      en: The year in which the person was born, with the month and day if wanted.
      fr: Année où la personne est née, avec le mois et le jour au besoin.
    repeatable: false
  "g":
    label: {en: Death date, fr: Date de décès}
    definition:
      en: The year in which the person died, with the month and day if wanted.
      fr: Année où la personne est morte, avec le mois et le jour au besoin.
    repeatable: false
  "k":
    use: beginning-or-single-date-created
    definition:
      en: >-
        The earliest date tied to a work or expression, such as that of its creation or first publication.
        It stands alone or opens a range that $l closes.
      fr: >-
        Date la plus ancienne liée à une œuvre ou à une expression, par exemple celle de sa création ou de
        sa première publication. Elle figure seule ou ouvre une période que ferme $l.
    history:
      - {year: 2010, change: new}
  "l":
    use: ending-date-created
    definition: {en: Closes the range that $k opens., fr: Ferme la période qu'ouvre la sous-zone $k.}
    history:
      - {year: 2010, change: new}
  "o":
    use: aggregated-content-start
    definition:
      en: >-
        For a compilation, when its contents first appeared, or the earliest such date. The date of the
        compilation itself goes in $k.
      fr: >-
        Pour une compilation, date à laquelle son contenu a paru à l'origine, ou la plus ancienne de ces
        dates. Celle de la compilation même va en $k.
  "p":
    use: aggregated-content-end
    definition:
      en: For a compilation, the latest date at which any of its contents first appeared.
      fr: Pour une compilation, date la plus récente à laquelle une partie de son contenu a paru à l'origine.
  "q":
    label: {en: Establishment date, fr: Date de fondation}
    definition:
      en: The year in which the body was founded, with the month and day if wanted.
      fr: Année où la collectivité a été fondée, avec le mois et le jour au besoin.
    repeatable: false
    history:
      - {year: 2015, change: new}
  "r":
    label: {en: Termination date, fr: Date de cessation}
    definition:
      en: The year in which the body ceased to exist, with the month and day if wanted.
      fr: Année où la collectivité a cessé d'exister, avec le mois et le jour au besoin.
    repeatable: false
    history:
      - {year: 2015, change: new}
  "s":
    use: start-period
    definition:
      en: When a period of activity began. The founding of a body, which went here until 2015, now goes in $q.
      fr: >-
        Début d'une période d'activité. La fondation d'une collectivité, inscrite ici jusqu'en 2015, va
        maintenant en $q.
    history:
      - {year: 2015, change: redefined}
  "t":
    use: end-period
    definition:
      en: When a period of activity ended. The end of a body's existence now goes in $r.
      fr: Fin d'une période d'activité. La cessation d'une collectivité va maintenant en $r.
    history:
      - {year: 2015, change: redefined}
  "u": {use: uri}
  "v": {use: source-of-information}
  "x":
    use: nonpublic-note
    history:
      - {year: 2021, change: new}
  "z":
    use: public-note
    history:
      - {year: 2021, change: new}
  "2":
    label: {en: Source of date scheme, fr: Source du système de datation, machine_translated: true}
    definition:
      en: >-
        The code of the date notation, such as edtf. Without it, dates follow ISO 8601 as yyyy, yyyy-mm or
        yyyymmdd.
      fr: >-
        Code de la notation des dates, par exemple edtf. À défaut, les dates suivent la norme ISO 8601 :
        aaaa, aaaa-mm ou aaaammjj.
    repeatable: false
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
      of: ["f", "g", "k", "l", "o", "p", "q", "r", "s", "t"]
      pattern: '([?~%]{0,2}-?[0-9Xux]{4}(S[0-9]+)?[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|1[0-2]|2[1-9]|3[0-9]|4[01]|[01Xu][Xu]|X[0-9])[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|[12][0-9]|3[01]|[0-3Xu][Xu]|X[0-9])[?~%]{0,2})?)?|\.\.|unknown)?/([?~%]{0,2}-?[0-9Xux]{4}(S[0-9]+)?[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|1[0-2]|2[1-9]|3[0-9]|4[01]|[01Xu][Xu]|X[0-9])[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|[12][0-9]|3[01]|[0-3Xu][Xu]|X[0-9])[?~%]{0,2})?)?|\.\.|open|unknown)?|[?~%]{0,2}-?[0-9Xux]{4}(S[0-9]+)?[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|1[0-2]|2[1-9]|3[0-9]|4[01]|[01Xu][Xu]|X[0-9])[?~%]{0,2}(-[?~%]{0,2}(0[1-9]|[12][0-9]|3[01]|[0-3Xu][Xu]|X[0-9])[?~%]{0,2})?)?(T[0-2][0-9]:[0-5][0-9]:[0-6][0-9](Z|[+\-][0-9]{2}(:[0-9]{2})?)?)?|Y-?[0-9]+(E[0-9]+)?(S[0-9]+)?|[\[{][0-9Xu?~%., \-]+[\]}]'
      form:
        en: an EDTF date such as 2020, 2020-03-05, 2020-03~ or 19XX
        fr: une date EDTF comme 2020, 2020-03-05, 2020-03~ ou 19XX
  - unless: {subfield: "2"}
    check:
      of: ["f", "g", "k", "l", "o", "p", "q", "r", "s", "t"]
      pattern: "-?([0-9]{2}|[0-9]{4}(-[01][0-9]|[01][0-9][0-3][0-9](T?[0-9.]+)?)?)"
      form:
        en: yyyy, yyyy-mm or yyyymmdd
        fr: aaaa, aaaa-mm ou aaaammjj
    severity: notice
    note:
      en: For a date in another form, name its scheme in $2, such as edtf.
      fr: Pour une date d'une autre forme, nommez son système en $2, par exemple edtf.
  - {use: start-is-not-after-end, ascending: ["f", "g"]}
  - {use: start-is-not-after-end, ascending: ["k", "l"]}
  - {use: start-is-not-after-end, ascending: ["o", "p"]}
  - {use: start-is-not-after-end, ascending: ["q", "r"]}
  - {use: start-is-not-after-end, ascending: ["s", "t"]}
examples:
  - "046 ##$f1874-11-30$g1942-04-24$2edtf"
  - "046 ##$k1913$2edtf"
history:
  - {year: 2009, change: new}
