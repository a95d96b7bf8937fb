# yaml-language-server: $schema=../metaschema.json
# Physical description and other attributes, 3XX.
indicators:
  source-of-language-code:
    label: {en: Source of code, fr: Source du code}
    codes:
      "#": {en: MARC language code, fr: Code de langue MARC}
      "7": {en: Source specified in $2, fr: Source indiquée dans la sous-zone $2}

subfields:
  accommodations-for-disabled:
    label:
      en: Accommodations for the disabled
      fr: Aménagements pour les personnes handicapées
      machine_translated: true
    repeatable: false

  accompanying-material: {label: {en: Accompanying material, fr: Matériel d'accompagnement}}

  additional-information:
    label: {en: Additional information, fr: Informations supplémentaires}
    repeatable: false

  color-characteristics:
    label: {en: Color characteristics, fr: Caractéristiques des couleurs}
    repeatable: false

  demographic-group-code:
    label: {en: Demographic group code, fr: Code identifiant le groupe démographique}
    repeatable: false

  demographic-group-term:
    label: {en: Demographic group term, fr: Terme identifiant le groupe démographique}
    repeatable: false

  dimensions: {label: {en: Dimensions, fr: Dimensions}, repeatable: false}

  end-period:
    label: {en: End period, fr: Fin de la période}
    definition:
      en: The date at which the information in the field ceased to hold true.
      fr: Date à laquelle les renseignements de la zone ont cessé d'être valables.
    repeatable: false

  extent: {label: {en: Extent, fr: Nombre d'unités matérielles}, repeatable: true}

  format-of-notated-music-code:
    label: {en: Format of notated music code, fr: Code du format de la notation musicale}
    repeatable: true

  format-of-notated-music-term:
    label: {en: Format of notated music term, fr: Terme pour le format de la notation musicale}
    repeatable: true

  iso-country-code: {label: {en: ISO country code, fr: Code ISO du pays}, repeatable: false}

  marc-country-code:
    label: {en: MARC country code, fr: Code de pays MARC}
    repeatable: false
    codelist: countries

  originating-agency:
    label: {en: Originating agency, fr: Organisme émetteur, machine_translated: true}
    repeatable: true

  other-physical-details:
    label: {en: Other physical details, fr: Autres caractéristiques matérielles}
    repeatable: false

  physical-description: {label: {en: Physical description, fr: Description matérielle}, repeatable: false}
  presentation-format: {label: {en: Presentation format, fr: Format de présentation}, repeatable: true}
  rental-fee: {label: {en: Rental fee, fr: Frais de location, machine_translated: true}, repeatable: false}
  sound-characteristics: {label: {en: Sound characteristics, fr: Caractéristiques sonores}, repeatable: false}

  source-of-information:
    label: {en: Source of information, fr: Source des données}
    definition:
      en: Where the cataloguer found the fact, as opposed to the vocabulary that a term comes from.
      fr: Document où le catalogueur a trouvé le renseignement, et non le vocabulaire d'où vient un terme.
    repeatable: true

  special-restrictions:
    label: {en: Special restrictions, fr: Restrictions particulières, machine_translated: true}
    repeatable: false

  start-period:
    label: {en: Start period, fr: Début de la période}
    definition:
      en: The date from which the information in the field holds true.
      fr: Date à partir de laquelle les renseignements de la zone sont valables.
    repeatable: false
