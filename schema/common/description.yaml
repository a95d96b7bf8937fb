# yaml-language-server: $schema=../metaschema.json
# Imprint, physical description and other attributes, 26X-3XX.
subfields:
  accompanying-material:
    label: {en: Accompanying material, fr: Matériel d'accompagnement}
    definition:
      en: >-
        What comes with the resource, such as a booklet or a disc. Its own extent and size may follow in
        parentheses, in this same subfield.
      fr: >-
        Ce qui accompagne la ressource, comme un livret ou un disque. Son étendue et ses dimensions peuvent
        suivre entre parenthèses, dans la même sous-zone.

  additional-information:
    label: {en: Additional information, fr: Informations supplémentaires}
    definition:
      en: Anything more that should be said about the times given, such as exceptions.
      fr: Toute précision utile sur les heures indiquées, par exemple des exceptions.
    repeatable: false

  color-characteristics:
    label: {en: Color characteristics, fr: Caractéristiques des couleurs}
    repeatable: false

  date-of-production-release:
    label: {en: "Date of production, release, etc.", fr: "Date de production, de lancement, etc."}
    repeatable: true

  demographic-group-code:
    label: {en: Demographic group code, fr: Code identifiant le groupe démographique}
    definition:
      en: A code for the kind of trait, such as age or religion, that all the terms and codes in $a and $b express.
      fr: >-
        Code du genre de caractéristique, comme l'âge ou la religion, qu'expriment tous les termes et codes de
        $a et de $b.
    repeatable: false

  demographic-group-term:
    label: {en: Demographic group term, fr: Terme identifiant le groupe démographique}
    definition:
      en: The kind of trait, such as age or religion, that all the terms and codes in $a and $b express.
      fr: >-
        Genre de caractéristique, comme l'âge ou la religion, qu'expriment tous les termes et codes de $a et
        de $b.
    repeatable: false

  dimensions:
    label: {en: Dimensions, fr: Dimensions}
    definition:
      en: The measurements of the object, with their unit.
      fr: Mesures de l'objet, avec leur unité.
    repeatable: false

  end-period:
    label: {en: End period, fr: Fin de la période}
    definition:
      en: The date at which the information in the field ceased to hold true.
      fr: Date à laquelle les renseignements de la zone ont cessé d'être valables.
    repeatable: false

  extent:
    label: {en: Extent, fr: Nombre d'unités matérielles}
    definition: {en: How many units of material are concerned., fr: Nombre d'unités matérielles en cause.}
    repeatable: true

  format-of-notated-music-code:
    label: {en: Format of notated music code, fr: Code du format de la notation musicale}
    definition:
      en: The layout of the music as a code, from the list named in $2.
      fr: Présentation de la musique sous forme de code, tiré de la liste nommée en $2.
    repeatable: true

  format-of-notated-music-term:
    label: {en: Format of notated music term, fr: Terme pour le format de la notation musicale}
    definition:
      en: How the music is laid out for use, such as score, vocal score or part.
      fr: "Manière dont la musique est présentée : partition, partition chant et piano ou partie, par exemple."
    repeatable: true

  matrix-and-or-take-number:
    label: {en: Matrix and/or take number, fr: Numéro de matrice et/ou de prise d'enregistrement}

  originating-agency:
    label: {en: Originating agency, fr: Organisme émetteur, machine_translated: true}
    definition:
      en: The body from which the material or data first came.
      fr: Organisme d'où proviennent à l'origine les documents ou les données.
    repeatable: true

  other-physical-details:
    label: {en: Other physical details, fr: Autres caractéristiques matérielles}
    repeatable: false

  physical-description:
    label: {en: Physical description, fr: Description matérielle}
    definition:
      en: What it is like physically, such as its size.
      fr: Caractéristiques matérielles, comme les dimensions.
    repeatable: false

  place-of-production-release:
    label:
      en: Place of production, release, etc.
      fr: Lieu de production, de lancement, etc.
      machine_translated: true
    repeatable: true

  presentation-format:
    label: {en: Presentation format, fr: Format de présentation}
    definition:
      en: The system for which a film was made to be shown, such as IMAX or 3D.
      fr: Procédé de projection pour lequel un film a été conçu, comme IMAX ou 3D.
    repeatable: true

  serial-identification:
    label: {en: Serial identification, fr: Identification de la série, machine_translated: true}
    repeatable: false

  sound-characteristics: {label: {en: Sound characteristics, fr: Caractéristiques sonores}, repeatable: false}

  source-of-information:
    label: {en: Source of information, fr: Source des données}
    definition:
      en: A citation of the place where the cataloguer found the facts in this field, so that they can be checked.
      fr: >-
        Référence à l'endroit où le catalogueur a trouvé les renseignements de la zone, afin qu'on puisse les
        vérifier.
    repeatable: true

  start-period:
    label: {en: Start period, fr: Début de la période}
    definition:
      en: The date from which the information in the field holds true.
      fr: Date à partir de laquelle les renseignements de la zone sont valables.
    repeatable: false

conventions:
  one-vocabulary-to-a-field:
    label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: >-
        Terms from one vocabulary may share a field, each in its own subfield. Another vocabulary needs
        another field.
      fr: >-
        Les termes d'un même vocabulaire peuvent partager une zone, chacun dans sa sous-zone. Un autre
        vocabulaire demande une autre zone.

  spacing-of-initialisms-in-imprint:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        Initials that belong together take no space (J.M. Dent), but one space separates two distinct
        initialisms or abbreviations.
      fr: >-
        Les initiales qui vont ensemble s'écrivent sans espace (J.M. Dent), mais une espace sépare deux sigles
        ou abréviations distincts.

  comma-before-frequency-dates:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A comma may close $a when $b follows.
      fr: Une virgule peut terminer $a lorsque $b la suit.

  provisional-frequency-dates:
    label: {en: Temporary data, fr: Données provisoires}
    definition:
      en: >-
        A date that may not be the true start or end of the frequency goes in angle brackets (<2004>), or is
        left out.
      fr: >-
        Une date qui n'est peut-être pas le vrai début ou la vraie fin de la périodicité se met entre chevrons
        (<2004>), ou s'omet.

  one-kind-of-trait-to-a-field:
    label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: Once $m or $n names a kind of trait, a trait of another kind needs another field.
      fr: Dès que $m ou $n nomme un genre de caractéristique, tout autre genre demande une autre zone.

  geospatial-metadata-standards:
    label: {en: Standards, fr: Normes}
    definition:
      en: The field may be filled in according to the geospatial metadata standard FGDC-STD-001 or those of ISO/TC 211.
      fr: On peut remplir la zone selon la norme de métadonnées géospatiales FGDC-STD-001 ou celles de l'ISO/TC 211.
