# yaml-language-server: $schema=../metaschema.json
tag: "088"
label: {en: Report number, fr: Numéro de rapport}
definition:
  en: >-
    A report's number in whatever form its issuer chose. A standard technical report number goes in 027,
    and a contract or grant number in 536.
  fr: >-
    Numéro d'un rapport, sous la forme choisie par l'organisme qui le publie. Un numéro normalisé de
    rapport technique va en 027, et un numéro de contrat ou de subvention, en 536.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Report number, fr: Numéro de rapport}
    definition:
      en: The number as the issuer writes it. Each valid number takes its own field.
      fr: Le numéro tel que l'émetteur l'écrit. Chaque numéro valide a sa propre zone.
    repeatable: false
  "z":
    label: {en: Canceled/invalid report number, fr: Numéro de rapport annulé ou invalide}
    definition:
      en: A number that was withdrawn or is faulty. It stands alone if the report has no valid one.
      fr: Numéro retiré ou fautif. Il figure seul si le rapport n'en a pas de valide.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - fields: "088 ##$aPLS-2024-07"
    comment: {en: A society's own numbering., fr: La numérotation propre à une société.}
  - fields: "088 ##$aRapport de recherche no R-1184"
    comment: {en: The issuer's wording is kept., fr: On garde le libellé de l'émetteur.}
    lang: fr
  - fields: "088 ##$aHYD-22-031-RÉV$zHYD-22-031"
    comment: {en: A new number replaces a withdrawn one., fr: Un nouveau numéro remplace un numéro retiré.}
    lang: fr
  - fields: "088 ##$zHSO-TN-4410"
    comment:
      en: The only number on the report is a misprint.
      fr: Le seul numéro que porte le rapport est une coquille.
history:
  - year: 1997
    change: redefined
    was:
      label: {en: Document shelving number (CODOC), fr: Numéro de rangement des documents officiels (CODOC)}
    scope: can-marc
