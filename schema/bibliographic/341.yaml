# yaml-language-server: $schema=../metaschema.json
tag: "341"
label: {en: Accessibility content, fr: Contenu d'accessibilité}
definition:
  en: >-
    Pairs the sense that the content calls on with the aids offered in its place, such as captions for
    sound or audio description for pictures. It takes terms; free text goes in 532.
  fr: >-
    Associe le sens auquel le contenu fait appel aux aides offertes pour y suppléer, comme les sous-titres
    pour le son ou l'audiodescription pour l'image. On y met des termes; le texte libre va en 532.
repeatable: true
indicator1:
  label: {en: Application, fr: Application, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0":
      en: Adaptive features to access primary content
      fr: Fonctionnalités adaptatives pour accéder au contenu principal
      machine_translated: true
    "1":
      en: Adaptive features to access secondary content
      fr: Fonctionnalités adaptatives pour accéder au contenu secondaire
      machine_translated: true
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Content access mode, fr: Mode d'accès au contenu, machine_translated: true}
    definition:
      en: "How the content is taken in without any aid: textual, visual, auditory or tactile."
      fr: "Façon dont le contenu se perçoit sans aide : textuelle, visuelle, auditive ou tactile."
    repeatable: false
  "b": {label: {en: Textual assistive features, fr: Fonctionnalités d'assistance textuelle}, repeatable: true}
  "c": {label: {en: Visual assistive features, fr: Fonctionnalités d'assistance visuelle}, repeatable: true}
  "d": {label: {en: Auditory assistive features, fr: Fonctionnalités d'assistance auditive}, repeatable: true}
  "e": {label: {en: Tactile assistive features, fr: Fonctionnalités d'assistance tactile}, repeatable: true}
  "0": {use: authority-number-added-late}
  "1": {use: real-world-object-uri-added-late}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "341 0#$avisual$balternativeText$blongDescription$2sapdv"
history:
  - {year: 2018, change: new}
