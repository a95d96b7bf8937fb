# yaml-language-server: $schema=../metaschema.json
tag: "361"
label:
  en: Structured ownership and custodial history
  fr: Renseignements en format structuré sur la propriété et historique de la conservation
definition:
  en: >-
    One step in the past of a particular copy: who had it, when, and what evidence, such as a bookplate,
    shows it. It puts into searchable subfields what 561 tells as a story.
  fr: >-
    Une étape du parcours d'un exemplaire : qui l'a eu, quand, et quelle marque en témoigne, un ex-libris
    par exemple. Elle répartit en sous-zones interrogeables ce que la zone 561 raconte.
repeatable: true
indicator1: {use: privacy}
indicator2: {use: undefined}
subfields:
  "a": {use: name}
  "f":
    label:
      en: Ownership and custodial history evidence term
      fr: Terme témoignant de la propriété et de l'historique de la conservation
    repeatable: true
  "k": {label: {en: Formatted date, fr: Date structurée}, repeatable: false}
  "l": {use: date}
  "o":
    label:
      en: Type of ownership and custodial history information
      fr: Information sur le type de propriété et d'historique de la conservation
    repeatable: true
  "s":
    label: {en: Shelf mark of copy described, fr: Cote de l'exemplaire décrit, machine_translated: true}
    repeatable: false
  "u": {use: uri}
  "x": {use: nonpublic-note}
  "y":
    label: {en: Identifier of the copy described, fr: Identifiant de l'exemplaire décrit}
    repeatable: false
  "z": {use: public-note}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance, history: []}
  "8": {use: field-link}
examples:
  - "361 1#$oAncien propriétaire$aPapineau, Louis-Joseph, 1786-1871$fSignature$lvers 1840$5CaQMBN"
history:
  - {year: 2023, change: new}
