# yaml-language-server: $schema=../metaschema.json
tag: "656"
use: subdivided-heading
label: {en: Index term - Occupation, fr: Terme d'indexation - Profession, machine_translated: true}
definition:
  en: >-
    An occupation that the material documents, such as midwives for a set of casebooks. It is not for the
    creator's job unless the material reflects it.
  fr: >-
    Profession dont les documents témoignent, comme celle de sage-femme pour des registres
    d'accouchements. On n'y inscrit le métier du créateur que si les documents le reflètent.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: source-of-term}
subfields:
  "a":
    label: {en: Occupation, fr: Profession}
    definition:
      en: The trade, profession or pastime, in the words of the list named in $2.
      fr: Métier, profession ou passe-temps, dans les termes de la liste nommée en $2.
    repeatable: false
  "k":
    label: {en: Form, fr: Forme}
    definition:
      en: The kind of documents in which the occupation is recorded, such as diaries or account books.
      fr: Genre de documents qui témoignent de la profession, comme des journaux intimes ou des livres de comptes.
    repeatable: false
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {use: source-of-term, codelist: [occupation-sources, subject-sources]}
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
  - "656 #7$aMidwives.$2lcdgt"
