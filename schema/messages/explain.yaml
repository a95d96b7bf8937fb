# yaml-language-server: $schema=../metaschema.json
# The words of `marcsmith explain`.
messages:
  content: {en: Content, fr: Contenu}
  variant: {en: "{label}, when {conditions}", fr: "{label}, lorsque {conditions}"}
  indicator1: {en: "First indicator:", fr: "Premier indicateur :"}
  indicator2: {en: "Second indicator:", fr: "Second indicateur :"}
  subfields: {en: Subfields, fr: Sous-zones}
  rules: {en: Rules, fr: Règles}
  conventions: {en: Input conventions, fr: Conventions d'entrée des données}
  examples: {en: Examples, fr: Exemples}
  history: {en: History, fr: Historique}
  sources: {en: Where it is defined, fr: Emplacement des définitions}
  indicator1-short: {en: First indicator, fr: Premier indicateur}
  indicator2-short: {en: Second indicator, fr: Second indicateur}
  rule-short: {en: Rule, fr: Règle}
  shared-with: {en: "shared with {fields}", fr: "en commun avec {fields}"}
  shared-with-more: {en: "shared with {fields} and {more} more", fr: "en commun avec {fields} et {more} de plus"}
  titled: {en: "{title}: {text}", fr: "{title} : {text}"}
  takes: {en: "Takes {content}.", fr: "Contient : {content}."}
  required: {en: required, fr: obligatoire}
  forbidden: {en: not allowed, fr: emploi interdit}
  obsolete: {en: obsolete, fr: périmé}
  local: {en: "local: {profile}", fr: "local : {profile}"}
  undated: {en: Undated, fr: Sans date}
  formerly: {en: 'Formerly "{label}"', fr: "Anciennement « {label} »"}
  formerly-until: {en: 'Until {year}: "{label}"', fr: "Jusqu'en {year} : « {label} »"}
  stands-for:
    en: The indicators and the other subfields are those of the field that ${code} names.
    fr: Les indicateurs et les autres sous-zones sont ceux de la zone que désigne ${code}.
