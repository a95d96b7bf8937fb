# yaml-language-server: $schema=../metaschema.json
# Single codes that recur in indicators and positions.
codes:
  fill: {en: No attempt to code, fr: Aucune tentative de coder}

  no-display-constant-generated:
    label: {en: No display constant generated, fr: Aucune constante d'affichage générée}
    definition:
      en: The system adds no introductory words when it displays the field.
      fr: Le système n'ajoute aucune formule d'introduction à l'affichage de la zone.

  no-information-provided: {en: No information provided, fr: Aucune information fournie}
  no-level-specified: {en: No level specified, fr: Aucun niveau précisé, machine_translated: true}

  nonfiling-count:
    en: Number of nonfiling characters present
    fr: Nombre de caractères à ignorer dans le classement

  not-applicable: {en: Not applicable, fr: Sans objet}

  not-applicable-or-no-attempt-to-code:
    en: Not applicable or no attempt to code
    fr: Sans objet ou aucune tentative de coder
    machine_translated: true

  number-of-nonfiling-characters:
    en: Number of nonfiling characters
    fr: Nombre de caractères à ignorer dans le classement

  other: {en: Other, fr: Autre}
  source-in-subfield-2: {en: Source specified in subfield $2, fr: Source indiquée dans la sous-zone $2}
  unknown: {en: Unknown, fr: Inconnu}
  unspecified: {en: Unspecified, fr: Non précisé}
