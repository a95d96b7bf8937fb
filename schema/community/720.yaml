# yaml-language-server: $schema=../metaschema.json
tag: "720"
use: heading
label: {en: Added entry - Uncontrolled name, fr: Vedette secondaire - Nom entré sans vérification}
definition:
  en: A name of any kind under which the record should be found, taken as given rather than from an authority file.
  fr: >-
    Nom de toute nature sous lequel on doit trouver la notice, pris tel quel plutôt que dans un fichier
    d'autorité.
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
  - "720 2#$aComité des loisirs du quartier"
