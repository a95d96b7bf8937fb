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
    definition:
      en: The width of its moving image against the height, in figures.
      fr: Largeur de son image animée par rapport à la hauteur, en chiffres.
    repeatable: true
  "b":
    label:
      en: Color content of representative expression
      fr: Contenu de couleur de l'expression représentative
    definition:
      en: Whether it has colours or tones, such as black and white for a film that was later colourized.
      fr: Présence de couleurs ou de tons, comme noir et blanc pour un film colorisé par la suite.
    repeatable: true
  "c":
    label: {en: Content type of representative expression, fr: Type de contenu de l'expression représentative}
    definition:
      en: The basic form in which it communicates, such as text or notated music.
      fr: Forme fondamentale sous laquelle elle se communique, comme le texte ou la musique notée.
    repeatable: true
  "d":
    label:
      en: Date of capture of representative expression
      fr: Date de captation de l'expression représentative
    definition: {en: When it was recorded or filmed., fr: Moment où elle a été enregistrée ou filmée.}
    repeatable: true
  "e":
    label: {en: Date of representative expression, fr: Date de l'expression représentative}
    definition: {en: The earliest date connected with it., fr: Date la plus ancienne qui s'y rattache.}
    repeatable: true
  "f":
    label: {en: Duration of representative expression, fr: Durée de l'expression représentative}
    definition:
      en: How long it takes to play or perform.
      fr: Temps que dure son écoute, sa projection ou son exécution.
    repeatable: true
  "g":
    label:
      en: Intended audience of representative expression
      fr: Public cible de l'expression représentative
    definition:
      en: The users for whom it is meant or thought suitable.
      fr: Usagers auxquels elle est destinée ou jugée convenir.
    repeatable: true
  "h":
    label: {en: Language of representative expression, fr: Langue de l'expression représentative}
    definition:
      en: A language of its content, typically the one in which the work was written.
      fr: Langue de son contenu, le plus souvent celle dans laquelle l'œuvre a été écrite.
    repeatable: true
  "i":
    label:
      en: Place of capture of representative expression
      fr: Lieu de captation de l'expression représentative
    definition: {en: Where it was recorded or filmed., fr: Endroit où elle a été enregistrée ou filmée.}
    repeatable: true
  "j":
    label:
      en: Projection of cartographic content of representative expression
      fr: Projection d'un contenu cartographique de l'expression représentative
    definition:
      en: The method by which it maps the Earth or the sky onto a plane.
      fr: Méthode par laquelle elle représente la Terre ou le ciel sur un plan.
    repeatable: true
  "k":
    label: {en: Scale of representative expression, fr: Échelle de l'expression représentative}
    definition:
      en: The size of its image or model against that of the thing shown.
      fr: Taille de son image ou de son modèle par rapport à celle de la chose représentée.
    repeatable: true
  "l":
    label: {en: Script of representative expression, fr: Écriture de l'expression représentative}
    definition:
      en: The writing system of its text, such as Cyrillic.
      fr: Système dans lequel son texte est écrit, comme le cyrillique.
    repeatable: true
  "m":
    label: {en: Sound content of representative expression, fr: Contenu sonore de l'expression représentative}
    definition: {en: Whether it has sound or is silent., fr: Indique si elle est sonore ou muette.}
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
