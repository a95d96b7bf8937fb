# yaml-language-server: $schema=../metaschema.json
tag: "355"
label:
  en: Security classification control
  fr: Contrôle de la classification de sécurité
  machine_translated: true
definition:
  en: >-
    The secrecy marking of a document, or of its title, abstract or record, with handling instructions and
    the date on which it is lowered or lifted. Ordinary limits on access go in 506.
  fr: >-
    Cote de sécurité d'un document, ou de son titre, de son résumé ou de sa notice, avec les consignes de
    manipulation et la date de son abaissement ou de sa levée. Les restrictions d'accès ordinaires vont en
    506.
repeatable: true
indicator1:
  label: {en: Controlled element, fr: Élément contrôlé, machine_translated: true}
  codes:
    "0": {en: Document, fr: Document}
    "1": {en: Title, fr: Titre}
    "2": {en: Abstract, fr: Résumé analytique}
    "3": {en: Contents note, fr: Note de contenu}
    "4": {en: Author, fr: Auteur}
    "5": {en: Record, fr: Notice}
    "8": {en: None of the above, fr: Autre élément}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Security classification, fr: Classification de sécurité}, repeatable: false}
  "b": {label: {en: Handling instructions, fr: Instructions de manipulation}, repeatable: true}
  "c":
    label: {en: External dissemination information, fr: Information sur la diffusion externe}
    repeatable: true
  "d":
    label: {en: Downgrading or declassification event, fr: Données de déclassement ou de déclassification}
    repeatable: false
  "e": {label: {en: Classification system, fr: Système de classification}, repeatable: false}
  "f": {label: {en: Country of origin code, fr: Code du pays d'origine}, repeatable: false}
  "g": {label: {en: Downgrading date, fr: Date de révision à la baisse}, repeatable: false}
  "h": {label: {en: Declassification date, fr: Date de déclassification}, repeatable: false}
  "j": {use: authorization, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "355 0#$aConfidential$bKeep in a locked cabinet$h20350101"
