# yaml-language-server: $schema=../metaschema.json
tag: "341"
label: {en: Accessibility Content, fr: Contenu d'accessibilité}
repeatable: true
indicator1:
  label: {en: Application, fr: Application, machine_translated: true}
  codes:
    "#": {use: no-information-provided}
    "0":
      en: Adaptive features to access primary content
      fr: Adaptive features to access primary content
      machine_translated: true
    "1":
      en: Adaptive features to access secondary content
      fr: Adaptive features to access secondary content
      machine_translated: true
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Content access mode, fr: Content access mode, machine_translated: true}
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
history:
  - {year: 2018, change: new}
