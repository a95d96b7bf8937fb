# yaml-language-server: $schema=../metaschema.json
family: "853-855"
label: {en: Captions and pattern, fr: Libellés et modèle, machine_translated: true}
definition:
  en: >-
    The words that label each level of a serial's numbering and dates (v., no., year) and the rhythm of
    its issues. The numbers themselves are in 863-865, under the same subfield codes and the same link
    number in $8. From the two, a system can display holdings and predict the next issue.
  fr: >-
    Libellés de chaque niveau de numérotation et de datation d'une publication en série (vol., no, année)
    et rythme de ses livraisons. Les numéros eux-mêmes sont en 863-865, sous les mêmes codes de sous-zones
    et le même numéro de liaison en $8. À partir des deux, un système peut afficher le fonds et prévoir la
    prochaine livraison.
repeatable: true
fields:
  "853":
    label:
      en: Captions and pattern - Basic bibliographic unit
      fr: Libellé et modèle - Unité bibliographique de base
    definition:
      en: >-
        The captions and publication pattern of the main run of a serial or set, whose issues are listed
        in 863. A change of pattern takes a new field with a new link number.
      fr: >-
        Libellés et modèle de parution de la suite principale d'une publication en série ou d'un ensemble,
        dont les livraisons figurent en 863. Un changement de modèle demande une nouvelle zone et un
        nouveau numéro de liaison.
  "854":
    label:
      en: Captions and pattern - Supplementary material
      fr: Libellé et modèle - Matériel supplémentaire
      machine_translated: true
    definition:
      en: >-
        The captions and publication pattern of supplements that have no record of their own. The
        supplements held are listed in 864.
      fr: >-
        Libellés et modèle de parution des suppléments qui n'ont pas leur propre notice. Les suppléments
        détenus figurent en 864.
  "855":
    label: {en: Captions and pattern - Indexes, fr: Libellé et modèle - Index, machine_translated: true}
    definition:
      en: >-
        The captions and publication pattern of separately issued indexes, such as cumulative ones. The
        indexes held are listed in 865.
      fr: >-
        Libellés et modèle de parution des index publiés à part, comme les index cumulatifs. Les index
        détenus figurent en 865.
indicator1:
  - only: ["853"]
    label: {en: Compressibility and expandability, fr: Condensé et détaillé}
    definition:
      en: Whether a program may fold the linked 863 fields into ranges, and unfold ranges into single issues.
      fr: >-
        Indique si un programme peut regrouper en tranches les zones 863 liées, et décomposer les tranches
        en livraisons.
    codes: {use: compressibility-and-expandability}
  - only: ["854"]
    label: {en: Compressibility and expandability, fr: Condensé et détaillé}
    codes: {use: compressibility-and-expandability}
  - {use: undefined, only: ["855"]}
indicator2:
  - only: ["853"]
    label: {en: Caption evaluation, fr: Évaluation des libellés}
    definition:
      en: Whether the captions were checked against the issues, and whether every level is there.
      fr: Indique si les libellés ont été vérifiés sur les livraisons, et si tous les niveaux sont présents.
    codes: {use: caption-evaluation}
  - only: ["854"]
    label: {en: Caption evaluation, fr: Évaluation des libellés}
    codes: {use: caption-evaluation}
  - {use: undefined, only: ["855"]}
subfields:
  "a":
    use: first-level-of-enumeration
    definition:
      en: The caption of the largest unit, such as v. A caption in parentheses is not displayed.
      fr: Libellé de l'unité la plus grande, par exemple « vol. ». Un libellé entre parenthèses ne s'affiche pas.
  "b": {use: second-level-of-enumeration}
  "c": {use: third-level-of-enumeration}
  "d": {use: fourth-level-of-enumeration}
  "e": {use: fifth-level-of-enumeration}
  "f": {use: sixth-level-of-enumeration}
  "g":
    use: alternative-first-level
    definition:
      en: The caption of a second numbering that runs beside the first, such as a whole number.
      fr: Libellé d'une seconde numérotation parallèle à la première, par exemple une numérotation continue.
  "h": {use: alternative-second-level}
  "i":
    use: first-level-of-chronology
    definition:
      en: >-
        The largest unit of the date, usually (year). If the issues bear dates and no numbers, the date
        captions go in $a and onward instead.
      fr: >-
        Unité de date la plus grande, d'ordinaire l'année. Si les livraisons sont datées mais non
        numérotées, les libellés de date vont plutôt en $a et suivantes.
  "j": {use: second-level-of-chronology}
  "k": {use: third-level-of-chronology}
  "l": {use: fourth-level-of-chronology}
  "m": {use: alternative-chronology}
  "n":
    label: {en: Pattern note, fr: Note de modèle}
    repeatable: false
    history:
      - {year: 2002, change: new}
  "o":
    use: type-of-unit
    history:
      - {year: 2006, change: new, only: ["853"]}
  "p":
    label: {en: Number of pieces per issuance, fr: Nombre de pièces par livraison}
    repeatable: false
    history:
      - {year: 2002, change: new}
  "t": {label: {en: Copy, fr: Exemplaire, machine_translated: true}, repeatable: false}
  "u":
    label:
      en: Bibliographic units per next higher level
      fr: Unités bibliographiques par niveau supérieur suivant
    definition:
      en: >-
        How many of the preceding unit make one of the level above, such as 12 numbers to a volume; var if
        it varies, und if unknown.
      fr: >-
        Nombre d'unités du niveau qui précède dans une unité du niveau supérieur, par exemple 12 numéros
        par volume; var s'il varie, und s'il est inconnu.
    repeatable: true
    codes:
      "und": {en: Undetermined, fr: Indéterminé}
      "var": {en: Varies, fr: Variable, machine_translated: true}
    also: "[0-9]+"
    form: {en: a number of parts, fr: un nombre de parties}
  "v":
    label: {en: Numbering continuity, fr: Continuité de la numérotation}
    definition:
      en: r if the numbers of this level start again with each higher unit, c if they run on.
      fr: r si les numéros de ce niveau recommencent à chaque unité supérieure, c s'ils se poursuivent.
    repeatable: true
    codes:
      "c": {en: Number increments continuously, fr: Numérotation continue, machine_translated: true}
      "r":
        en: Numbering restarts at the completion of the unit
        fr: Numérotation recommençant à la fin de l'unité
        machine_translated: true
  "w":
    label: {en: Frequency, fr: Périodicité}
    definition:
      en: A letter code, such as m for monthly or q for quarterly, or else the number of issues in a year.
      fr: Code d'une lettre, comme m pour mensuel ou q pour trimestriel, ou à défaut nombre de livraisons par année.
    repeatable: false
    codes: {use: frequency}
    also: "[0-9]+"
    form: {en: a number of issues a year, fr: un nombre de livraisons par année}
  "x":
    label: {en: Calendar change, fr: Modifications au calendrier}
    definition:
      en: "When a new volume starts: a month (01-12), a season (21-24), or a month and day."
      fr: "Moment où commence un nouveau volume : un mois (01-12), une saison (21-24), ou un mois et un jour."
    repeatable: false
  "y":
    label: {en: Regularity pattern, fr: Modèle de régularité}
    definition:
      en: "Which issues are published (p), omitted (o) or combined (c): om07,08 means none in July or August."
      fr: >-
        Livraisons publiées (p), omises (o) ou combinées (c) : om07,08 signifie que rien ne paraît en
        juillet ni en août.
    repeatable: true
    table:
      "c":
        label: {en: Combined, fr: Combiné, machine_translated: true}
        history:
          - {year: 2002, change: new}
      "d": {en: Day, fr: Jour, machine_translated: true}
      "e":
        label: {en: Enumeration, fr: Énumération, machine_translated: true}
        history:
          - {year: 2002, change: new}
      "m": {en: Month, fr: Mois, machine_translated: true}
      "o": {en: Omitted, fr: Omis, machine_translated: true}
      "p": {en: Published, fr: Publié, machine_translated: true}
      "s": {en: Season, fr: Saison, machine_translated: true}
      "w": {en: Week, fr: Semaine, machine_translated: true}
      "y":
        label: {en: Year, fr: Année, machine_translated: true}
        history:
          - {year: 2002, change: new}
  "z":
    label: {en: Numbering scheme, fr: Système de numérotation}
    definition:
      en: "Codes for how the preceding level is written: numerals or letters, their case and their script."
      fr: "Codes qui décrivent l'écriture du niveau qui précède : chiffres ou lettres, casse et alphabet."
    repeatable: true
    history:
      - {year: 2000, change: new}
  "2":
    label:
      en: Source of caption abbreviation
      fr: Source de l'abréviation du libellé
      machine_translated: true
    repeatable: true
    history:
      - {year: 2006, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8":
    use: field-link
    repeatable: false
    history:
      - {year: 1991, change: new}
examples:
  - "853 20$81$av.$bno.$u10$vr$i(year)$j(month)$wm$x09$yom07,08"
  - "853 20$81$avol.$bno$u4$vr$i(year)$j(season)$wq$x23"
  - "854 00$81$ano$i(year)$oHors-série$wa"
  - "855 ##$81$avol.$i(year)$oIndex des auteurs"
