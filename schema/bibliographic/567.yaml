# yaml-language-server: $schema=../metaschema.json
tag: "567"
label: {en: Methodology note, fr: Note sur la méthodologie}
definition:
  en: >-
    How the data or findings were obtained, such as the sampling, model or research method, in free text
    or as a controlled term.
  fr: >-
    Façon dont les données ou les résultats ont été obtenus, par exemple l'échantillonnage, le modèle ou
    la méthode de recherche, en texte libre ou par un terme contrôlé.
repeatable: true
indicator1:
  use: display-constant-controller
  codes:
    without: ["0"]
    "#": {en: Methodology, fr: Méthodologie}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Methodology note, fr: Note sur la méthodologie}
    definition:
      en: The method in free text, such as the algorithm, the sampling or the way results were validated.
      fr: La méthode en texte libre, comme l'algorithme, l'échantillonnage ou le mode de validation des résultats.
    repeatable: false
  "b":
    label: {en: Controlled term, fr: Terme contrôlé}
    definition:
      en: The name of the method, from the vocabulary given in $2.
      fr: Nom de la méthode, tiré du vocabulaire indiqué en $2.
    repeatable: true
    history:
      - {year: 2017, change: new}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    history:
      - {year: 2017, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd, label-from-first-indicator]
examples:
  - "567 ##$aRandom sample of 120 ponds, each visited three times between April and June."
