# yaml-language-server: $schema=../metaschema.json
tag: "720"
use: heading
label:
  en: Index term - Uncontrolled name
  fr: Terme d'indexation - Nom non contrôlé
  machine_translated: true
definition:
  en: A name under which this class number can be looked up, taken as found rather than from an authority file.
  fr: Nom qui sert à retrouver cet indice, pris tel quel plutôt que dans un fichier d'autorité.
repeatable: true
indicator1: {use: type-of-name}
indicator2: {use: undefined}
subfields:
  "a": {use: name}
  "e": {use: relator-term}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "720 1#$aNelligan, Émile"
