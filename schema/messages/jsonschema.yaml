# yaml-language-server: $schema=../metaschema.json
# Titles and descriptions in the JSON Schemas. A validator's error points at one of these titles.
messages:
  record: {en: "{schema} record", fr: "Notice {schema}"}
  format-record: {en: "{format} record", fr: "Notice – {format}"}
  about: {en: "One record in MARC-in-JSON: {standard}.", fr: "Une notice en MARC-in-JSON : {standard}."}
  format-by-leader: {en: The leader selects the format., fr: Le guide détermine le format.}
  unchecked:
    en: It cannot check the check digits of standard numbers, or compare one value with another, as it would have to for a field in a second script and its partner.
    fr: Ce schéma ne peut vérifier ni les chiffres de contrôle des numéros normalisés, ni ce qui demande de comparer deux valeurs, comme le lien entre une zone dans une autre écriture et sa zone associée.
  uncounted:
    en: Draft-07 cannot count, so neither can it check repeatability, or how many fields or subfields a rule allows. The 2020-12 form does.
    fr: Draft-07 ne sait pas compter; il ne vérifie donc ni la répétabilité, ni le nombre de zones ou de sous-zones qu'une règle permet. La forme 2020-12 le fait.

  fields: {en: Fields, fr: Zones}
  field: {en: Field, fr: Zone}
  one-field: {en: "One tag, with the content of its field.", fr: "Une étiquette, avec le contenu de sa zone."}
  local-field: {en: Local field, fr: Zone locale}
  local-data-field: {en: Local data field, fr: Zone de données locale}
  local-value: {en: Local value, fr: Valeur locale}
  field-title: {en: "Field {title}", fr: "Zone {title}"}
  local-subfield: {en: Local subfield, fr: Sous-zone locale}
  subfields: {en: "Subfields of {tag}", fr: "Sous-zones de {tag}"}
  subfield: {en: "Subfield of {tag}", fr: "Sous-zone de {tag}"}
  any-subfields: {en: Subfields, fr: Sous-zones}
  any-subfield: {en: Subfield, fr: Sous-zone}
  subfield-text: {en: Text of a subfield, fr: Texte d'une sous-zone}
  subfield-code: {en: A subfield code is one character., fr: Un code de sous-zone compte un caractère.}
  indicator: {en: "Indicator {number}", fr: "Indicateur {number}"}
  indicator-of: {en: "Indicator {number} of {tag}", fr: "Indicateur {number} de {tag}"}
  with-values: {en: "{name} (values {values})", fr: "{name} (valeurs {values})"}
  range: {en: "{first} to {last}", fr: "{first} à {last}"}
  blank: {en: blank, fr: blanc}
  takes: {en: "{name}: {content}", fr: "{name} : {content}"}
  obsolete: {en: "{label} (obsolete)", fr: "{label} (périmé)"}

  undefined-field: {en: The format does not define this field., fr: Le format ne définit pas cette zone.}
  undefined-subfield: {en: The field does not define this subfield., fr: La zone ne définit pas cette sous-zone.}
  repeated: {en: "{name} is not repeatable.", fr: "{name} n'est pas répétable."}
  link:
    en: "{name} starts with the tag of a data field, a hyphen and a number."
    fr: "{name} commence par l'étiquette d'une zone de données, un trait d'union et un numéro."
  selects-format: {en: "The leader selects a format: {choices}.", fr: "Le guide détermine un format : {choices}."}
