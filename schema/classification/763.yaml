# yaml-language-server: $schema=../metaschema.json
tag: "763"
label:
  en: Internal subarrangement or add table entry
  fr: Entrée de sous-classement interne ou de table de complément
  machine_translated: true
definition:
  en: >-
    One line of a small table printed within the schedule under this number. Lines of a separate table
    have records of their own instead.
  fr: >-
    Une ligne d'une petite table insérée sous cet indice dans les tables générales. Les lignes d'une table
    distincte ont plutôt chacune leur notice.
repeatable: true
indicator1:
  label:
    en: Classification number validity
    fr: Validité de l'indice de classification
    machine_translated: true
  codes:
    "0":
      en: Not a classification number entry
      fr: N'est pas une entrée d'indice de classification
      machine_translated: true
    "1":
      en: Standard valid classification number
      fr: Indice de classification normalisé valide
      machine_translated: true
    "2":
      en: Standard invalid classification number
      fr: Indice de classification normalisé invalide
      machine_translated: true
    "3":
      en: Optional valid classification number
      fr: Indice de classification facultatif valide
      machine_translated: true
    "4":
      en: Optional invalid classification number
      fr: Indice de classification facultatif invalide
      machine_translated: true
    "5": {en: Obsolete classification number, fr: Indice de classification périmé, machine_translated: true}
indicator2:
  label: {en: Type of classification number, fr: Type d'indice de classification, machine_translated: true}
  codes:
    "0": {en: Single number, fr: Indice simple}
    "1": {en: Defined number span, fr: Séquence d'indices définie}
    "2": {en: Summary number span, fr: Séquence d'indices sommaire, machine_translated: true}
    "8": {use: other}
subfields:
  "a": {use: span-start}
  "b": {use: base-number}
  "c": {use: span-end}
  "d": {use: divided-like-number}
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
rules:
  - {use: root-goes-with-pattern-number}
examples:
  - "763 10$81.2$a.x2$jLocal, A-Z"
