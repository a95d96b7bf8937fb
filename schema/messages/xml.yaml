# yaml-language-server: $schema=../metaschema.json
# Messages and annotations in the XSD and Schematron files.
messages:
  title: {en: "{standard}: {format}", fr: "{standard} : {format}"}
  origin:
    en: 'Generated from {source} by "{command}". Do not edit.'
    fr: "Produit à partir de {source} par « {command} ». Ne pas modifier."
  unchecked-pattern:
    en: "Not checked, as XPath 1.0 cannot say it: the pattern {pattern}"
    fr: "Non vérifié, car XPath 1.0 ne peut l'exprimer : le motif {pattern}"
  obsolete: {en: "{label} (obsolete)", fr: "{label} (périmé)"}
  named: {en: "{name} {label}", fr: "{name} {label}"}

  found: {en: 'Found: "{value}".', fr: "Valeur trouvée : « {value} »."}
  in-field: {en: "{tag} ({label}): {demand}", fr: "{tag} ({label}) : {demand}"}
  in-variant: {en: "{variant}: {demand}", fr: "{variant} : {demand}"}
  when: {en: "When {conditions}, {demand}", fr: "Lorsque {conditions}, {demand}"}
  takes: {en: "{name} ({label}) takes: {content}.", fr: "{name} ({label}) admet : {content}."}
  indicator1: {en: "The first indicator takes: {values}.", fr: "Le premier indicateur admet : {values}."}
  indicator2: {en: "The second indicator takes: {values}.", fr: "Le second indicateur admet : {values}."}
  undefined-subfield: {en: A subfield code is not defined., fr: Un code de sous-zone n'est pas défini.}
  repeated-subfield: {en: A subfield that is not repeatable is repeated., fr: Une sous-zone non répétable est répétée.}
  undefined-field: {en: The format does not allow this field., fr: Le format n'admet pas cette zone.}
  repeated-field: {en: A field that is not repeatable is repeated., fr: Une zone non répétable est répétée.}
  link:
    en: "{tag} {name} must start with the tag of a data field, a hyphen and a number."
    fr: "{tag} {name} doit commencer par l'étiquette d'une zone de données, un trait d'union et un numéro."
  partner:
    en: "The field that {name} names is absent, or does not link back with the same number."
    fr: "La zone que désigne {name} est absente, ou ne renvoie pas à celle-ci par le même numéro."
  as-original:
    en: "{tag} must follow the definition of the field that it stands for, {original} ({label})."
    fr: "{tag} doit suivre la définition de la zone qu'elle représente, {original} ({label})."

  no-record:
    en: The document has no record or collection in the MARCXML namespace.
    fr: Le document ne contient ni notice ni collection dans l'espace de noms MARCXML.
  one-leader: {en: A record must have exactly one leader., fr: Une notice doit avoir un guide et un seul.}
  stray-element: {en: An element does not belong here., fr: Un élément n'est pas à sa place.}
  stray-text: {en: Text lies outside any value., fr: Du texte se trouve hors de toute valeur.}
  tag: {en: "A field's tag must be three letters or digits, and not the leader's.", fr: "L'étiquette d'une zone doit compter trois lettres ou chiffres, et ne pas être celle du guide."}
  indicators: {en: Each indicator must be one character., fr: Chaque indicateur doit compter un caractère.}
  code: {en: A subfield code must be one character., fr: Un code de sous-zone doit compter un caractère.}
  no-subfields: {en: A data field must have a subfield., fr: Une zone de données doit avoir une sous-zone.}
  data-expected: {en: This tag belongs to a data field., fr: Cette étiquette est celle d'une zone de données.}
  control-expected: {en: This tag belongs to a control field., fr: Cette étiquette est celle d'une zone de contrôle.}
