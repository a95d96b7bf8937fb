# yaml-language-server: $schema=../metaschema.json
tag: "657"
use: subdivided-heading
label: {en: Index term - Function, fr: Terme d'indexation - Fonction}
definition:
  en: The activity or function that gave rise to the material, such as licensing or inspecting.
  fr: Activité ou fonction qui a donné naissance aux documents, comme la délivrance de permis ou l'inspection.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-term}
subfields:
  "a":
    label: {en: Function, fr: Fonction}
    definition:
      en: The activity, in the words of the list named in $2.
      fr: L'activité, dans les termes de la liste nommée en $2.
    repeatable: false
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term, codelist: [function-sources, subject-sources]}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions:
  - final-punctuation-in-principle
  - no-mark-before-subdivision
  - dash-shown-before-subdivisions
  - no-space-in-initialisms
examples:
  - "657 #7$aLicensing$zOntario.$2aat"
