# yaml-language-server: $schema=../metaschema.json
tag: "243"
use: heading
label: {en: Collective uniform title, fr: Titre uniforme collectif}
definition:
  en: >-
    A general title, such as Works or Poems, that the cataloguer supplies to bring together the works of a prolific
    author.
  fr: >-
    Titre général, comme Œuvres ou Poèmes, que le catalogueur établit pour regrouper les œuvres d'un auteur
    prolifique.
repeatable: false
indicator1:
  use: uniform-title-printed-or-displayed
  codes:
    "2":
      history:
        - {year: 1993, change: obsolete, scope: music}
        - {change: obsolete, scope: can-marc}
    "3":
      history:
        - {year: 1993, change: obsolete, scope: music}
        - {change: obsolete, scope: can-marc}
indicator2: {use: nonfiling-characters, codes: {without: ["#"]}}
subfields:
  "a":
    use: uniform-title
    definition:
      en: The term that gathers the author's works, or those in one form, such as Works or Speeches.
      fr: Terme qui regroupe les œuvres de l'auteur, ou celles d'un même genre, comme Œuvres ou Discours.
  "d":
    use: date-of-treaty-signing
    history:
      - {year: 1980, change: new}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n":
    use: part-number-of-work
    history:
      - {year: 1979, change: redefined}
  "o": {use: arranged-statement-for-music}
  "p":
    use: part-name-of-work
    history:
      - {year: 1979, change: redefined}
  "r": {use: key-for-music}
  "s": {use: version-in-headings}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - nonfiling-in-indicator-2
  - no-final-period
  - uniform-title-brackets-are-supplied
examples:
  - "243 10$aPoems.$kSelections.$f1925"
