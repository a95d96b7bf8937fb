# yaml-language-server: $schema=../metaschema.json
# Linking entries, electronic locations, alternate graphics and provenance.
indicators:
  access-method:
    label: {en: Access method, fr: Méthode d'accès}
    codes:
      "#": {use: no-information-provided}
      "1": {en: FTP, fr: FTP}
      "4": {en: HTTP, fr: HTTP}
      "7": {en: Method specified in subfield $2, fr: Méthode indiquée dans la sous-zone $2}

  as-in-associated-field:
    label:
      en: Appropriate indicator as available in associated field
      fr: Indicateur approprié de la zone associée
      machine_translated: true

  note-controller:
    label: {en: Note controller, fr: Contrôle de la note, machine_translated: true}
    definition:
      en: Whether the catalogue shows this field to readers as a note.
      fr: Indique si le catalogue présente cette zone au lecteur sous forme de note.
    codes:
      "0": {en: Display note, fr: Afficher une note}
      "1": {en: Do not display note, fr: Ne pas afficher de note}

  relationship:
    label: {en: Relationship, fr: Relation}
    codes:
      "#": {use: no-information-provided}
      "0": {en: Resource, fr: Ressource}
      "1": {en: Version of resource, fr: Version de la ressource}
      "2": {en: Related resource, fr: Ressource associée}
      "3": {en: Component part(s) of resource, fr: L'unité ou les unités constituantes de la ressource}
      "4":
        en: Version of component part(s) of resource
        fr: Version de l'unité ou des unités constituantes de la ressource
      "8": {use: no-display-constant-generated}

subfields:
  contact-for-access-assistance:
    label:
      en: Contact for access assistance
      fr: Agent de liaison pour l'aide à l'accès
      machine_translated: true
    repeatable: true

  electronic-format-type:
    label: {en: Electronic format type, fr: Type de format électronique}
    repeatable: true

  file-size: {label: {en: File size, fr: Taille du fichier}, repeatable: true}

  foreign-marc-subfield:
    label: {en: Foreign MARC subfield, fr: Sous-zone du MARC étranger, machine_translated: true}
    repeatable: true

  imprint:
    label: {en: "Place, publisher, and date of publication", fr: "Lieu, éditeur et date de publication"}
    repeatable: false

  link-text: {label: {en: Link text, fr: Texte du lien}, repeatable: true}

  non-functioning-uri:
    label:
      en: Non-functioning Uniform Resource Identifier
      fr: Identificateur de ressource uniforme non fonctionnel
    repeatable: true

  persistent-identifier: {label: {en: Persistent identifier, fr: Identifiant pérenne}, repeatable: true}

  same-as-associated-field:
    label: {en: Same as associated field, fr: Identique à la zone associée, machine_translated: true}
    repeatable: true

  standardized-access-terms:
    label:
      en: Standardized information governing access
      fr: Information normalisée sur les modalités d'accès
    repeatable: true

  standardized-use-terms:
    label:
      en: Standardized information governing use and reproduction
      fr: Information normalisée sur les modalités d'utilisation et de reproduction
    repeatable: true

  terms-governing-access:
    label: {en: Terms governing access, fr: Conditions régissant la consultation}
    repeatable: true

  uniform-resource-name:
    label: {en: Uniform Resource Name, fr: Nom de ressource uniforme, machine_translated: true}
    repeatable: true
    history:
      - {year: 2000, change: obsolete}
