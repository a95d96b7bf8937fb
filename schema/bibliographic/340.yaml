# yaml-language-server: $schema=../metaschema.json
tag: "340"
label: {en: Physical Medium, fr: Support matériel}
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
  "e": {label: {en: Support, fr: Support}, repeatable: true}
  "f":
    label: {en: Reduction ratio value, fr: Valeur de facteur de réduction}
    repeatable: true
    history:
      - year: 2022
        change: renamed
        was: {label: {en: Production rate/ratio, fr: Production rate/ratio, machine_translated: true}}
      - {year: 2022, change: redefined}
  "g":
    label: {en: Color content, fr: Couleur du contenu}
    repeatable: true
    history:
      - {year: 2017, change: new}
  "h": {label: {en: Location within medium, fr: Référence exacte à l'intérieur du support}, repeatable: true}
  "i":
    label: {en: Technical specifications of medium, fr: Spécifications techniques du support}
    repeatable: true
  "j":
    label: {en: Generation, fr: Génération}
    repeatable: true
    history:
      - {year: 2011, change: new}
  "k":
    label: {en: Layout, fr: Format}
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
history:
  - {year: 2022, change: redescribed}
