# yaml-language-server: $schema=../metaschema.json
tag: "387"
label: {en: Representative expression characteristics, fr: Caractéristiques de l'expression représentative}
definition:
  en: >-
    Traits of the expression that best stands for the work, usually the original: its language, date,
    duration, aspect ratio and so on. They may differ from those of the version in hand.
  fr: >-
    Traits de l'expression qui représente le mieux l'œuvre, généralement l'originale : langue, date,
    durée, rapport de forme, etc. Ils peuvent différer de ceux de la version en main.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Aspect ratio of representative expression
      fr: Rapport hauteur/largeur de l'expression représentative
    repeatable: true
  "b":
    label:
      en: Color content of representative expression
      fr: Contenu de couleur de l'expression représentative
    repeatable: true
  "c":
    label: {en: Content type of representative expression, fr: Type de contenu de l'expression représentative}
    repeatable: true
  "d":
    label:
      en: Date of capture of representative expression
      fr: Date de captation de l'expression représentative
    repeatable: true
  "e":
    label: {en: Date of representative expression, fr: Date de l'expression représentative}
    repeatable: true
  "f":
    label: {en: Duration of representative expression, fr: Durée de l'expression représentative}
    repeatable: true
  "g":
    label:
      en: Intended audience of representative expression
      fr: Public cible de l'expression représentative
    repeatable: true
  "h":
    label: {en: Language of representative expression, fr: Langue de l'expression représentative}
    repeatable: true
  "i":
    label:
      en: Place of capture of representative expression
      fr: Lieu de captation de l'expression représentative
    repeatable: true
  "j":
    label:
      en: Projection of cartographic content of representative expression
      fr: Projection d'un contenu cartographique de l'expression représentative
    repeatable: true
  "k":
    label: {en: Scale of representative expression, fr: Échelle de l'expression représentative}
    repeatable: true
  "l":
    label: {en: Script of representative expression, fr: Écriture de l'expression représentative}
    repeatable: true
  "m":
    label: {en: Sound content of representative expression, fr: Contenu sonore de l'expression représentative}
    repeatable: true
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance, history: []}
  "8": {use: field-link}
examples:
  - "387 ##$e1863$hFrench"
history:
  - {year: 2022, change: new}
