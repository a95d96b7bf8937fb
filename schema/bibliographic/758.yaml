# yaml-language-server: $schema=../metaschema.json
tag: "758"
use: heading
label: {en: Resource identifier, fr: Identificateur de ressource, machine_translated: true}
definition:
  en: >-
    Links the record to a work, expression or other resource by its identifier, usually a URI, with a
    label and the nature of the link. It serves linked data and needs no heading.
  fr: >-
    Relie la notice à une œuvre, à une expression ou à une autre ressource par son identifiant,
    généralement un URI, avec un libellé et la nature du lien. Elle sert aux données liées et n'exige
    aucune vedette.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Label, fr: Étiquette}
    definition:
      en: >-
        A name or title by which a person can recognize the resource identified. The identifier itself goes in
        $0 or $1.
      fr: >-
        Nom ou titre qui permet à une personne de reconnaître la ressource identifiée. L'identifiant lui-même
        va en $0 ou en $1.
    repeatable: false
  "i": {use: relationship-information}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "2":
    use: source-of-heading
    codelist: [name-title-sources, standard-identifier-sources, subject-sources]
    history:
      - {year: 2019, change: new}
  "3": {use: materials-specified}
  "4": {use: relationship}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "758 ##$iHas work manifested:$aThe pond in winter$1https://example.org/works/4417"
history:
  - {year: 2017, change: new}
