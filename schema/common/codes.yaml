# yaml-language-server: $schema=../metaschema.json
# Single codes that recur in indicators and positions.
codes:
  no-attempt-to-code: {en: No attempt to code, fr: Aucune tentative de coder}
  no-information-provided: {en: No information provided, fr: Aucune indication fournie}
  no-level-specified: {en: No level specified, fr: No level specified, machine_translated: true}
  not-applicable: {en: Not applicable, fr: Sans objet}
  other: {en: Other, fr: Autres}

  source-specified-in-subfield-2:
    en: Source specified in subfield $2
    fr: Source indiquée dans la sous-zone $2

  two-dimensional-nonprojectable-graphic:
    en: Two-dimensional nonprojectable graphic
    fr: Document iconique en deux dimensions non projeté

  unknown: {en: Unknown, fr: Inconnu}
