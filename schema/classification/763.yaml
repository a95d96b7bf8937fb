# yaml-language-server: $schema=../metaschema.json
tag: "763"
label:
  en: Internal Subarrangement or Add Table Entry
  fr: Vedette de sous-classement interne ou de table de complément
definition:
  en: >-
    One line of a small table printed within the schedule under this number. Lines of a separate table
    have records of their own instead.
  fr: >-
    Une ligne d'une petite table insérée sous cet indice dans les tables générales. Les lignes d'une table
    distincte ont plutôt chacune leur notice.
repeatable: true
indicator1:
  label: {en: Classification number validity, fr: Classification number validity, machine_translated: true}
  codes:
    "0":
      en: Not a classification number entry
      fr: Not a classification number entry
      machine_translated: true
    "1":
      en: Standard valid classification number
      fr: Standard valid classification number
      machine_translated: true
    "2":
      en: Standard invalid classification number
      fr: Standard invalid classification number
      machine_translated: true
    "3":
      en: Optional valid classification number
      fr: Optional valid classification number
      machine_translated: true
    "4":
      en: Optional invalid classification number
      fr: Optional invalid classification number
      machine_translated: true
    "5": {en: Obsolete classification number, fr: Obsolete classification number, machine_translated: true}
indicator2:
  label: {en: Type of classification number, fr: Type of classification number, machine_translated: true}
  codes:
    "0": {en: Single number, fr: Indice simple}
    "1": {en: Defined number span, fr: Séquence d'indices définis}
    "2": {en: Summary number span, fr: Sommaire de la séquence d'indices}
    "8": {use: other}
subfields:
  "a": {use: span-start}
  "b": {use: base-number}
  "c": {use: span-end}
  "d": {label: {en: Divided like number, fr: Indice de division}, repeatable: true}
  "e": {use: example-class-number}
  "h": {use: caption-hierarchy}
  "i": {use: explanatory-text}
  "j": {use: caption, repeatable: true}
  "k": {use: summary-caption-hierarchy}
  "m": {label: {en: Manual note, fr: Note de manuel}, repeatable: false}
  "n":
    label: {en: Number where instructions are found, fr: Indice où les instructions se trouvent}
    repeatable: true
  "p": {use: corresponding-classification-field}
  "r": {use: root-number}
  "s": {label: {en: See reference, fr: Renvoi « voir »}, repeatable: true}
  "x": {use: other-classification-number}
  "y": {use: type-of-division}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
examples:
  - "763 10$81.2$a.x2$jLocal, A-Z"
