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
  "a":
    label: {en: Material base and configuration, fr: Matériel de base et arrangement}
    definition:
      en: >-
        The substance that bears the content, such as canvas, glass or vellum, and the shape that it takes,
        such as a sheet or a globe.
      fr: >-
        Matière qui porte le contenu, comme la toile, le verre ou le vélin, et forme qu'elle prend, comme une
        feuille ou un globe.
    repeatable: true
  "b": {use: dimensions, repeatable: true}
  "c":
    label: {en: Materials applied to surface, fr: Substances appliquées à la surface}
    definition:
      en: What was laid on the base, such as ink, paint or a photographic emulsion.
      fr: Ce qui a été déposé sur la base, comme de l'encre, de la peinture ou une émulsion photographique.
    repeatable: true
  "d":
    label: {en: Information recording technique, fr: Technique d'enregistrement des données}
    definition:
      en: How the content was put on or into the base, such as by handwriting, lithography or moulding.
      fr: >-
        Procédé par lequel le contenu a été fixé sur la base ou dans celle-ci, comme l'écriture à la main, la
        lithographie ou le moulage.
    repeatable: true
  "e":
    label: {en: Support, fr: Support}
    definition:
      en: What the item is mounted on, bound in or otherwise held by; the surface that bears the content is in $a.
      fr: >-
        Ce sur quoi le document est monté ou ce qui le relie ou le soutient; la surface qui porte le contenu figure
        en $a.
    repeatable: true
  "f":
    label: {en: Reduction ratio value, fr: Valeur de facteur de réduction}
    definition:
      en: >-
        How much smaller a micro-image is than its original, in figures, such as 24:1 or 24x. Until 2022 it
        also held speeds and other ratios, which now go in 344 to 347.
      fr: >-
        Réduction d'une micro-image par rapport à l'original, en chiffres, comme 24:1 ou 24x. Jusqu'en 2022,
        on y mettait aussi des vitesses et d'autres rapports, qui vont maintenant dans les zones 344 à 347.
    repeatable: true
    history:
      - year: 2022
        change: renamed
        was:
          label: {en: Production rate/ratio, fr: Vitesse ou rapport de production, machine_translated: true}
      - {year: 2022, change: redefined}
  "g":
    label: {en: Color content, fr: Contenu de couleur, machine_translated: true}
    definition:
      en: The colours of the content, such as monochrome or polychrome. Black, white and grey count as colours.
      fr: >-
        Couleurs du contenu, comme monochrome ou polychrome. Le noir, le blanc et le gris comptent pour des
        couleurs.
    repeatable: true
    history:
      - {year: 2017, change: new}
  "h":
    label: {en: Location within medium, fr: Référence exacte à l'intérieur du support}
    definition:
      en: Where on the object the material described is found, such as a page, band or frame.
      fr: Endroit de l'objet où se trouve ce qui est décrit, comme une page, une plage ou une image.
    repeatable: true
  "i":
    label: {en: Technical specifications of medium, fr: Spécifications techniques du support}
    definition:
      en: The equipment needed to get at the content.
      fr: Équipement nécessaire pour accéder au contenu.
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
    definition:
      en: How the text or images are placed, such as on both sides of a sheet.
      fr: Façon dont le texte ou les images sont placés, par exemple des deux côtés d'une feuille.
    repeatable: true
    history:
      - {year: 2011, change: new}
  "l":
    label: {en: Binding, fr: Reliure}
    definition:
      en: >-
        How it is bound, as a controlled term or in another structured form. A description in free text goes
        in 563.
      fr: >-
        Mode de reliure, en terme contrôlé ou sous une autre forme structurée. Une description en texte libre
        va en 563.
    repeatable: true
    history:
      - {year: 2021, change: new}
  "m":
    label: {en: Book format, fr: Format de livre}
    definition:
      en: How the printed sheets were folded to make gatherings, such as folio, quarto or octavo.
      fr: Pliage des feuilles imprimées en cahiers, comme in-folio, in-quarto ou in-octavo.
    repeatable: true
    history:
      - {year: 2011, change: new}
  "n":
    label: {en: Font size, fr: Taille de la police}
    definition:
      en: How large the type is, in words such as large print, to which the size in points may be added.
      fr: Grosseur des caractères, en mots comme gros caractères, auxquels on peut ajouter le corps en points.
    repeatable: true
    history:
      - {year: 2011, change: new}
  "o":
    label: {en: Polarity, fr: Polarité}
    definition:
      en: Whether the tones of the image match those of its subject (positive) or are reversed (negative).
      fr: Indique si les tons de l'image sont ceux du sujet (positif) ou s'ils sont inversés (négatif).
    repeatable: true
    history:
      - {year: 2011, change: new}
  "p":
    label: {en: Illustrative content, fr: Contenu illustratif}
    definition:
      en: The kinds of illustration present, in general or by type, such as maps or portraits.
      fr: Genres d'illustrations présentes, en général ou par type, comme des cartes ou des portraits.
    repeatable: true
    history:
      - {year: 2020, change: new}
  "q":
    label: {en: Reduction ratio designator, fr: Désignateur de facteur de réduction}
    definition:
      en: The reduction of a micro-image in words, such as high reduction. A figure goes in $f.
      fr: Réduction d'une micro-image en mots, comme forte réduction. Une valeur chiffrée va en $f.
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
conventions:
  - one-vocabulary-to-a-field
  - label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: Each part named in a $3 takes its own field.
      fr: Chaque partie nommée dans une $3 a sa propre zone.
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Terms are usually in lowercase, apart from proper nouns.
      fr: Les termes s'écrivent d'ordinaire en minuscules, sauf les noms propres.
examples:
  - "340 ##$apaper$cwatercolour$2rdamat"
  - "340 ##$ngros caractères (18 points)"
history:
  - {year: 2022, change: redescribed}
