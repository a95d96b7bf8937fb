# yaml-language-server: $schema=../metaschema.json
tag: "730"
use: subdivided-heading
label: {en: Index term - Uniform title, fr: Terme d'indexation - Titre uniforme, machine_translated: true}
definition:
  en: >-
    A work known by its title, in authorized form, under which this class number can be looked up. A work
    entered under its author goes in 700.
  fr: >-
    Œuvre connue par son titre, sous sa forme autorisée, qui sert à retrouver cet indice. Une œuvre entrée
    sous son auteur va en 700.
repeatable: true
indicator1:
  use: nonfiling-characters
  codes:
    "#":
      history:
        - {change: obsolete}
indicator2: {use: thesaurus-of-subject}
subfields:
  "a":
    use: uniform-title
    definition:
      en: The established title of the work, without the parts, language or date that have their own subfields.
      fr: Titre établi de l'œuvre, sans les parties, la langue ni la date, qui ont leurs propres sous-zones.
  "d": {use: date-of-treaty-signing}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i": {use: index-term-explanation}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: part-number-of-work}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-of-work}
  "r": {use: key-for-music}
  "s": {use: version, repeatable: false}
  "t":
    use: title-of-work
    definition:
      en: The title as a title page gives it. It is hardly ever needed, since $a already names the work.
      fr: >-
        Titre tel que le donne une page de titre. Il ne sert presque jamais, puisque la sous-zone $a nomme
        déjà l'œuvre.
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-heading}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - {use: nonfiling, nonfiling: {indicator: 1, subfield: "a"}}
  - final-punctuation-in-principle
  - heading-punctuated-by-its-rules
  - mark-inside-closing-quote
  - no-mark-before-subdivision
  - no-space-in-initialisms
  - heading-drops-initial-article
  - dash-shown-before-subdivisions
examples:
  - fields: "730 06$aRoman de Renart."
    lang: fr
