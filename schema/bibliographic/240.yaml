# yaml-language-server: $schema=../metaschema.json
tag: "240"
use: heading
label: {en: Uniform title, fr: Titre uniforme}
definition:
  en: >-
    The established title of the work when the main entry is a name; the two together identify the work
    whatever this edition calls it. It needs a 100, 110 or 111, and never stands beside a 130.
  fr: >-
    Titre établi de l'œuvre lorsque la vedette principale est un nom; ensemble, ils identifient l'œuvre
    quel que soit le titre de l'édition. Cette zone suppose une zone 100, 110 ou 111 et n'accompagne
    jamais une 130.
repeatable: false
indicator1: {use: uniform-title-printed-or-displayed}
indicator2: {use: nonfiling-characters, codes: {without: ["#"]}}
subfields:
  "a":
    use: uniform-title
    definition:
      en: >-
        The title chosen to stand for the work, with any qualifier in parentheses. The title that this edition
        bears goes in 245.
      fr: >-
        Titre retenu pour représenter l'œuvre, avec son qualificatif éventuel entre parenthèses. Le titre que
        porte cette édition va en 245.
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
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    history:
      - {year: 2019, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - nonfiling-in-indicator-2
  - no-final-period
  - uniform-title-brackets-are-supplied
examples:
  - fields:
      - "240 10$aAnciens Canadiens.$lEnglish"
      - "100 1#$aAubert de Gaspé, Philippe,$d1786-1871."
      - "245 14$aThe Canadians of old."
    comment:
      en: A translation is filed under the original title.
      fr: Une traduction se classe sous le titre original.
  - fields: "240 10$aAnne of Green Gables.$lFrançais"
    comment:
      en: The language is named in the language of cataloguing.
      fr: La langue est nommée dans la langue de catalogage.
    lang: fr
  - fields: "240 10$aSonatas,$mcello, piano,$nno. 1, op. 38,$rE minor;$oarranged"
    comment:
      en: Music with its medium, numbers and key, in an arrangement.
      fr: Musique arrangée, avec sa distribution, ses numéros et sa tonalité.
  - fields: "240 00$aPoèmes.$kExtraits.$f1952"
    comment:
      en: A selection, under a title that files it but is not shown.
      fr: Un choix de textes, sous un titre qui sert au classement sans être affiché.
    lang: fr
  - fields: "240 14$aThe lord of the rings.$n2,$pTwo towers"
    comment:
      en: One part of a work. An article that is kept must be counted.
      fr: Une partie d'une œuvre. Si l'on garde l'article, il faut le compter.
