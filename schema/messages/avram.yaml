# yaml-language-server: $schema=../metaschema.json
# Wording in the Avram schemas.
messages:
  title: {en: "{schema}: {format}", fr: "{schema} : {format}"}
  generated:
    en: "Generated from {source} by {command}. Do not edit."
    fr: "Produit à partir de {source} par {command}. Ne pas modifier."
  former-code: {en: Code of a former meaning, fr: Code d'une ancienne définition}
