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
  definition:
    en: Whether the aids open up the main content or something secondary.
    fr: Indique si les aides donnent accès au contenu principal ou à un contenu secondaire.
  codes:
    "#": {use: no-information-provided}
    "0":
      label:
        en: Adaptive features to access primary content
        fr: Fonctionnalités adaptatives pour accéder au contenu principal
        machine_translated: true
      definition:
        en: The aids serve the work itself, such as the film on a disc.
        fr: Les aides servent l'œuvre elle-même, comme le film d'un disque.
    "1":
      label:
        en: Adaptive features to access secondary content
        fr: Fonctionnalités adaptatives pour accéder au contenu secondaire
        machine_translated: true
      definition:
        en: The aids serve what comes with the work, such as extras or the labels on its container.
        fr: Les aides servent ce qui accompagne l'œuvre, comme les suppléments ou les étiquettes du contenant.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Content access mode, fr: Mode d'accès au contenu, machine_translated: true}
    definition:
      en: "How the content is taken in without any aid: textual, visual, auditory or tactile."
      fr: "Façon dont le contenu se perçoit sans aide : textuelle, visuelle, auditive ou tactile."
    repeatable: false
  "b":
    label: {en: Textual assistive features, fr: Fonctionnalités d'assistance textuelle}
    definition:
      en: An aid that is read as text, such as captions or a transcript.
      fr: Aide qui se lit comme un texte, par exemple des sous-titres ou une transcription.
    repeatable: true
  "c":
    label: {en: Visual assistive features, fr: Fonctionnalités d'assistance visuelle}
    definition:
      en: An aid that is seen, such as sign language.
      fr: Aide qui se voit, comme la langue des signes.
    repeatable: true
  "d":
    label: {en: Auditory assistive features, fr: Fonctionnalités d'assistance auditive}
    definition:
      en: An aid that is heard, such as audio description.
      fr: Aide qui s'entend, comme l'audiodescription.
    repeatable: true
  "e":
    label: {en: Tactile assistive features, fr: Fonctionnalités d'assistance tactile}
    definition:
      en: An aid that is felt, such as braille.
      fr: Aide qui se touche, comme le braille.
    repeatable: true
  "0": {use: authority-number, history: [{year: 2024, change: new, inferred: true}]}
  "1": {use: real-world-object-uri, history: [{year: 2024, change: new, inferred: true}]}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - require: "a"
    severity: warning
    note:
      en: Name the mode of access, such as visual, for which an alternative is given.
      fr: Nommez le mode d'accès, par exemple visuel, pour lequel une solution de rechange est offerte.
  - count: {of: ["b", "c", "d", "e"], min: 1}
    severity: notice
    note:
      en: Name at least one assistive feature.
      fr: Nommez au moins une caractéristique d'accessibilité.
conventions:
  - one-vocabulary-to-a-field
  - label: {en: Choice of subfields, fr: Choix des sous-zones}
    definition:
      en: Each field has one $a, and at least one aid in $b, $c, $d or $e.
      fr: Chaque zone a une $a, et au moins une aide en $b, $c, $d ou $e.
examples:
  - "341 0#$avisual$balternativeText$blongDescription$2sapdv"
history:
  - {year: 2018, change: new}
