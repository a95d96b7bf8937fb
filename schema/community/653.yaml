# yaml-language-server: $schema=../metaschema.json
tag: "653"
use: heading
label: {en: Index term - Uncontrolled, fr: Terme d'indexation - Vedette non contrôlée}
definition:
  en: Keywords from no thesaurus, such as the everyday words that people use to ask for the service.
  fr: Mots-clés qui ne viennent d'aucun thésaurus, par exemple les mots courants par lesquels on demande le service.
repeatable: true
indicator1:
  use: level-of-index-term
  codes:
    "#": {en: No information available, fr: Aucune information disponible, machine_translated: true}
indicator2:
  use: type-of-term-or-name
  history:
    - {year: 2007, change: new}
subfields:
  "a":
    label: {en: Uncontrolled term, fr: Terme non contrôlé}
    definition:
      en: One keyword or phrase. Repeat the subfield for others of the same level.
      fr: Un mot-clé ou une expression. On répète la sous-zone pour d'autres termes de même niveau.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-final-period
  - no-space-in-initialisms
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: No mark is added between one term and the next.
      fr: On n'ajoute aucun signe entre un terme et le suivant.
examples:
  - "653 #0$afriperie$adépannage alimentaire"
