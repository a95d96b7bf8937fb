# yaml-language-server: $schema=../metaschema.json
tag: "370"
label: {en: Associated place, fr: Lieu associé}
definition:
  en: >-
    Where a work or expression comes from, or another place tied to it. The statement of where it was published goes
    in 264, and a subject heading for a place in 651.
  fr: >-
    Lieu d'origine d'une œuvre ou d'une expression, ou autre lieu qui s'y rattache. La mention du lieu de
    publication va en 264, et la vedette-matière d'un lieu, en 651.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "c":
    label: {en: Associated country, fr: Pays associé}
    definition:
      en: A country with which what is described is identified. Its dates go in $s and $t.
      fr: Pays auquel on identifie ce qui est décrit. Ses dates vont en $s et en $t.
    repeatable: true
  "f":
    label: {en: Other associated place, fr: Autre lieu associé}
    definition:
      en: A town, region or country connected in some other way, which $i or $4 can state.
      fr: Ville, région ou pays rattaché d'une autre façon, que $i ou $4 peut préciser.
    repeatable: true
  "g":
    label: {en: Place of origin of work or expression, fr: Lieu d'origine de l'œuvre ou de l'expression}
    definition:
      en: Where the work or expression first came into being.
      fr: Endroit où l'œuvre ou l'expression a vu le jour.
    repeatable: true
    history:
      - year: 2017
        change: renamed
        was: {label: {en: Place of origin of work, fr: Lieu d'origine de l'œuvre, machine_translated: true}}
      - {year: 2017, change: redescribed}
  "i":
    use: relationship-information
    definition:
      en: Says in words how the place is connected, as a setting or a place of recording, for instance.
      fr: >-
        Dit en mots à quel titre le lieu est associé, par exemple comme cadre de l'action ou lieu
        d'enregistrement.
    history:
      - {year: 2017, change: new}
  "s":
    use: start-period
    definition:
      en: When the connection with the place began.
      fr: Date à laquelle le lien avec le lieu a commencé.
  "t":
    use: end-period
    definition:
      en: When the connection with the place ended.
      fr: Date à laquelle le lien avec le lieu a pris fin.
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: [source-of-term, holds-vocabulary]}
  "3":
    use: materials-specified
    history:
      - {year: 2017, change: new}
  "4":
    use: relationship
    history:
      - {year: 2017, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: Places with different periods in $s and $t take separate fields.
      fr: Des lieux dont les périodes en $s et $t diffèrent occupent des zones distinctes.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: The source in $2 comes after the places to which it applies.
      fr: La source en $2 suit les lieux auxquels elle s'applique.
examples:
  - "370 ##$gConcord (Mass.)$2naf"
history:
  - {year: 2014, change: new}
