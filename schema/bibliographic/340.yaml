# yaml-language-server: $schema=../metaschema.json
tag: "340"
label: {en: Physical medium, fr: Support matériel}
definition:
  en: >-
    What the object is made of and how it was made, in more detail than 300: base and applied materials,
    technique, mount, layout, type size, colour. Terms from different vocabularies take separate fields.
  fr: >-
    Matière et mode de fabrication de l'objet, plus en détail qu'en 300 : matériau de base et matériau
    appliqué, technique, monture, disposition, taille des caractères, couleur. Les termes de vocabulaires
    différents vont dans des zones distinctes.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Material base and configuration, fr: Matériel de base et arrangement}, repeatable: true}
  "b": {use: dimensions, repeatable: true}
  "c": {label: {en: Materials applied to surface, fr: Substances appliquées à la surface}, repeatable: true}
  "d":
    label: {en: Information recording technique, fr: Technique d'enregistrement des données}
    repeatable: true
  "e":
    label: {en: Support, fr: Support}
    definition:
      en: What the item is mounted on or framed in; the surface that bears the content is in $a.
      fr: Ce sur quoi le document est monté ou ce qui l'encadre; la surface qui porte le contenu figure en $a.
    repeatable: true
  "f":
    label: {en: Reduction ratio value, fr: Valeur de facteur de réduction}
    repeatable: true
    history:
      - year: 2022
        change: renamed
        was:
          label: {en: Production rate/ratio, fr: Vitesse ou rapport de production, machine_translated: true}
      - {year: 2022, change: redefined}
  "g":
    label: {en: Color content, fr: Contenu de couleur, machine_translated: true}
    repeatable: true
    history:
      - {year: 2017, change: new}
  "h": {label: {en: Location within medium, fr: Référence exacte à l'intérieur du support}, repeatable: true}
  "i":
    label: {en: Technical specifications of medium, fr: Spécifications techniques du support}
    repeatable: true
  "j":
    label: {en: Generation, fr: Génération}
    definition:
      en: "How far this copy is from the original: master, printing master, service copy and so on."
      fr: "Rang de cette copie par rapport à l'original : matrice, copie de tirage, copie de consultation, etc."
    repeatable: true
    history:
      - {year: 2011, change: new}
  "k":
    label: {en: Layout, fr: Disposition, machine_translated: true}
    repeatable: true
    history:
      - {year: 2011, change: new}
  "l":
    label: {en: Binding, fr: Reliure}
    repeatable: true
    history:
      - {year: 2021, change: new}
  "m":
    label: {en: Book format, fr: Format de livre}
    definition:
      en: "How the sheets of an early book were folded: folio, quarto, octavo."
      fr: "Pliage des feuilles d'un livre ancien : in-folio, in-quarto, in-octavo."
    repeatable: true
    history:
      - {year: 2011, change: new}
  "n":
    label: {en: Font size, fr: Taille de la police}
    repeatable: true
    history:
      - {year: 2011, change: new}
  "o":
    label: {en: Polarity, fr: Polarité}
    repeatable: true
    history:
      - {year: 2011, change: new}
  "p":
    label: {en: Illustrative content, fr: Contenu illustratif}
    repeatable: true
    history:
      - {year: 2020, change: new}
  "q":
    label: {en: Reduction ratio designator, fr: Désignateur de facteur de réduction}
    repeatable: true
    history:
      - {year: 2022, change: new}
  "0":
    use: authority-number
    history:
      - {year: 2011, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: source
    history:
      - {year: 2011, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "340 ##$apaper$cwatercolour$2rdamat"
  - "340 ##$ngros caractères (18 points)"
history:
  - {year: 2022, change: redescribed}
