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
  definition:
    en: "What the marking in $a protects: the document, the record, or one part of the description."
    fr: "Ce que protège la cote de $a : le document, la notice ou un élément de la description."
  codes:
    "0":
      label: {en: Document, fr: Document}
      definition: {en: The resource as a whole., fr: La ressource dans son ensemble.}
    "1":
      label: {en: Title, fr: Titre}
      definition: {en: The titles in 21X-24X and 740., fr: Les titres des zones 21X-24X et 740.}
    "2":
      label: {en: Abstract, fr: Résumé analytique}
      definition: {en: The summary in 520., fr: Le résumé de la zone 520.}
    "3":
      label: {en: Contents note, fr: Note de contenu}
      definition: {en: The list of contents in 505., fr: Le dépouillement de la zone 505.}
    "4":
      label: {en: Author, fr: Auteur}
      definition:
        en: The names in 245 $c, 100-111 and 700-711.
        fr: Les noms en 245 $c et dans les zones 100-111 et 700-711.
    "5":
      label: {en: Record, fr: Notice}
      definition:
        en: The whole description, as opposed to the document.
        fr: La description tout entière, par opposition au document.
    "8":
      label: {en: None of the above, fr: Autre élément}
      definition:
        en: Some other element, such as a subject heading.
        fr: Un autre élément, comme une vedette-matière.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Security classification, fr: Classification de sécurité}
    definition:
      en: The level of secrecy, such as Confidential or Secret. It may also be Unclassified.
      fr: Niveau de secret, comme Confidentiel ou Secret. Ce peut aussi être Non classifié.
    repeatable: false
  "b":
    label: {en: Handling instructions, fr: Instructions de manipulation}
    definition:
      en: Who within the organization may see or handle it, and how.
      fr: Qui, dans l'organisme, peut voir ou manipuler l'élément, et de quelle façon.
    repeatable: true
  "c":
    label: {en: External dissemination information, fr: Information sur la diffusion externe}
    definition:
      en: Who outside may see it, such as which other countries.
      fr: Qui peut voir l'élément à l'extérieur, par exemple quels autres pays.
    repeatable: true
  "d":
    label: {en: Downgrading or declassification event, fr: Données de déclassement ou de déclassification}
    definition:
      en: A phrase on what will lower or lift the marking. Dates go in $g and $h.
      fr: Formule qui dit ce qui abaissera ou lèvera la cote. Les dates vont en $g et en $h.
    repeatable: false
  "e":
    label: {en: Classification system, fr: Système de classification}
    definition:
      en: The name of the scheme of markings, such as NATO. It need not come from a list.
      fr: Nom du régime de cotes, comme OTAN. Il n'a pas à venir d'une liste.
    repeatable: false
  "f":
    label: {en: Country of origin code, fr: Code du pays d'origine}
    definition:
      en: The MARC code of the country that imposed the marking.
      fr: Code MARC du pays qui a imposé la cote.
    repeatable: false
  "g":
    label: {en: Downgrading date, fr: Date de révision à la baisse}
    definition:
      en: When the marking is to drop to a lower level.
      fr: Date à laquelle la cote doit passer à un niveau inférieur.
    repeatable: false
  "h":
    label: {en: Declassification date, fr: Date de déclassification}
    definition:
      en: When the marking is to be lifted altogether.
      fr: Date à laquelle la cote doit être entièrement levée.
    repeatable: false
  "j":
    use: authorization
    definition:
      en: The MARC code of the agency on whose authority the marking was changed.
      fr: Code MARC de l'organisme qui a autorisé le changement de cote.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "355 0#$aConfidential$bKeep in a locked cabinet$h20350101"
