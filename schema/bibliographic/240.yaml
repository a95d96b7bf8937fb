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
  "a": {use: uniform-title}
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
  "s": {use: version-made-repeatable}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    history:
      - {year: 2019, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [nonfiling-in-indicator-2, no-final-period]
examples:
  - "240 10$aAnciens Canadiens.$lEnglish"
  - "240 10$aAnne of Green Gables.$lFrançais"
