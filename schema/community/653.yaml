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
  "a": {label: {en: Uncontrolled term, fr: Terme non contrôlé}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "653 #0$afriperie$adépannage alimentaire"
