# yaml-language-server: $schema=../metaschema.json
tag: "544"
label:
  en: Location of other archival materials note
  fr: Note sur l'emplacement d'autres documents d'archives
definition:
  en: >-
    Points researchers to other archival material, either of the same origin but kept elsewhere, or of
    another origin but on the same matters.
  fr: >-
    Oriente le chercheur vers d'autres documents d'archives, soit de même provenance mais conservés
    ailleurs, soit d'une autre provenance mais touchant les mêmes activités.
repeatable: true
indicator1:
  label: {en: Relationship, fr: Relation}
  definition:
    en: 0 for material of the same origin in another repository; 1 for material of another origin in this one.
    fr: >-
      0 pour des documents de même provenance dans un autre dépôt; 1 pour des documents d'une autre
      provenance dans le même dépôt.
  codes:
    "#": {use: no-information-provided}
    "0":
      label: {en: Associated materials, fr: Documents associés}
      definition:
        en: They share this material's provenance, but another repository has them.
        fr: Ils ont la même provenance que les documents décrits, mais sont dans un autre dépôt.
    "1":
      label: {en: Related materials, fr: Documents connexes}
      definition:
        en: They are in the same repository and concern the same activity, but have another provenance.
        fr: Ils sont dans le même dépôt et touchent la même activité, mais ont une autre provenance.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Custodian, fr: Conservateur}
    definition:
      en: Who keeps the other material. It is best to give each keeper a field of its own.
      fr: Qui conserve les autres documents. Mieux vaut donner à chaque détenteur sa propre zone.
    repeatable: true
  "b":
    use: address
    definition: {en: Where the other material is kept., fr: Endroit où les autres documents sont conservés.}
  "c":
    label: {en: Country, fr: Pays}
    definition: {en: The country of the repository named in $a., fr: Pays du dépôt nommé en $a.}
    repeatable: true
  "d":
    label: {en: Title, fr: Titre}
    definition:
      en: The name of the other fonds, series or collection. It usually comes first.
      fr: Nom de l'autre fonds, série ou collection. Elle vient d'ordinaire en premier.
    repeatable: true
  "e":
    label: {en: Provenance, fr: Provenance des documents}
    definition:
      en: Through whose hands the material has passed since it was made, and what they changed.
      fr: Mains par lesquelles les documents sont passés depuis leur création, et changements qu'ils y ont subis.
    repeatable: true
  "n":
    use: note
    definition:
      en: The whole note in free text, in place of separate subfields for title, keeper and provenance.
      fr: >-
        La note entière en texte libre, au lieu de sous-zones distinctes pour le titre, le détenteur et la
        provenance.
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "544 0#$dPond Life Society photographs;$aLakeside County Archives."
