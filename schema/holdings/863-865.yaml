# yaml-language-server: $schema=../metaschema.json
family: "863-865"
label: {en: Enumeration and chronology, fr: Énumération et chronologie, machine_translated: true}
definition:
  en: >-
    The numbers and dates of the parts held, one issue or one range to a field. They are bare values: each
    takes its caption from the same subfield of the 853-855 field that $8 links to.
  fr: >-
    Numéros et dates des parties détenues, à raison d'une livraison ou d'une tranche par zone. Ce sont des
    valeurs nues : chacune prend son libellé dans la même sous-zone de la zone 853-855 à laquelle renvoie
    $8.
repeatable: true
fields:
  "863":
    label:
      en: Enumeration and chronology - Basic bibliographic unit
      fr: Énumération et chronologie - Unité bibliographique de base
    definition:
      en: >-
        The issues or volumes held of the main run, as values for the captions in 853. Field 866 says the
        same in free text.
      fr: >-
        Livraisons ou volumes détenus de la suite principale, sous forme de valeurs répondant aux libellés
        de la zone 853. La zone 866 dit la même chose en texte libre.
  "864":
    label:
      en: Enumeration and chronology - Supplementary material
      fr: Énumération et chronologie - Matériel supplémentaire
    definition:
      en: The supplements held, as values for the captions in 854.
      fr: Suppléments détenus, sous forme de valeurs répondant aux libellés de la zone 854.
  "865":
    label: {en: Enumeration and chronology - Indexes, fr: Énumération et chronologie - Index}
    definition:
      en: The indexes held, identified by the volumes and years that they cover, as values for the captions in 855.
      fr: >-
        Index détenus, désignés par les volumes et les années qu'ils couvrent, sous forme de valeurs
        répondant aux libellés de la zone 855.
indicator1:
  - use: field-encoding-level
    definition:
      en: >-
        How detailed the statement is: 3 for a summary by volume, 4 for every issue, 5 for every issue
        with its piece number.
      fr: >-
        Degré de détail de la mention : 3 pour un sommaire par volume, 4 pour le détail des livraisons, 5
        pour ce détail avec le numéro de chaque unité.
  - {only: ["865"], codes: {without: ["3"]}}
indicator2:
  - label: {en: Form of holdings, fr: Forme des fonds, machine_translated: true}
    definition:
      en: >-
        Whether the field gives a range (compressed) or a single part, and whether a textual field
        (866-868) is to be displayed in its place.
      fr: >-
        Indique si la zone donne une tranche (forme comprimée) ou une seule partie, et s'il faut afficher
        à sa place une zone textuelle (866-868).
    codes:
      "#": {use: no-information-provided}
      "0": {en: Compressed, fr: Condensé, machine_translated: true}
      "1": {en: Uncompressed, fr: Détaillé, machine_translated: true}
      "2":
        en: Compressed, use textual display
        fr: Condensé, utiliser l'affichage textuel
        machine_translated: true
      "3":
        en: Uncompressed, use textual display
        fr: Détaillé, utiliser l'affichage textuel
        machine_translated: true
      "4": {en: Item(s) not published, fr: Documents non publiés, machine_translated: true}
  - {only: ["865"], codes: {without: ["0", "2", "4"]}}
subfields:
  "a":
    use: first-level-of-enumeration
    definition:
      en: >-
        The number of the largest unit. A hyphen makes a range, left open if the title is still received;
        a slash joins combined numbers.
      fr: >-
        Numéro de l'unité la plus grande. Le trait d'union forme une tranche, laissée ouverte si le titre
        est toujours reçu; la barre oblique unit des numéros combinés.
  "b": {use: second-level-of-enumeration}
  "c": {use: third-level-of-enumeration}
  "d": {use: fourth-level-of-enumeration}
  "e": {use: fifth-level-of-enumeration}
  "f": {use: sixth-level-of-enumeration}
  "g": {use: alternative-first-level}
  "h": {use: alternative-second-level}
  "i": {use: first-level-of-chronology}
  "j":
    use: second-level-of-chronology
    definition:
      en: Usually the month (01-12) or the season (21-24, from spring to winter).
      fr: D'ordinaire le mois (01-12) ou la saison (21-24, du printemps à l'hiver).
  "k": {use: third-level-of-chronology}
  "l": {use: fourth-level-of-chronology}
  "m": {use: alternative-chronology}
  "n": {label: {en: Converted Gregorian year, fr: Année convertie en calendrier grégorien}, repeatable: false}
  "o":
    label: {en: Title of unit, fr: Titre de l'unité, machine_translated: true}
    repeatable: true
    history:
      - {year: 2006, change: new}
  "p": {label: {en: Piece designation, fr: Désignation du document}, repeatable: false}
  "q": {use: piece-physical-condition}
  "s": {use: copyright-article-fee-code}
  "t": {use: copy-number}
  "v":
    only: ["865"]
    label: {en: Issuing date, fr: Date de publication}
    repeatable: true
    history:
      - {year: 2006, change: new}
  "w":
    label: {en: Break indicator, fr: Indicateur d'interruption, machine_translated: true}
    definition:
      en: >-
        Why the run breaks after this field: g if the library lacks issues, n if none was published or the
        numbering jumps.
      fr: >-
        Cause de l'interruption qui suit cette zone : g s'il manque des livraisons, n si rien n'a paru ou
        si la numérotation saute.
    repeatable: false
    codes:
      "g": {en: Gap break, fr: Interruption avec lacune, machine_translated: true}
      "n": {en: Nongap break, fr: Interruption sans lacune, machine_translated: true}
  "x":
    use: nonpublic-note
    history:
      - {year: 1987, change: new}
  "z":
    use: public-note
    history:
      - {year: 1987, change: redefined, was: {label: {en: Note, fr: Note}}}
  "6": {use: linkage}
  "8":
    use: field-link
    definition:
      en: The link number of the captions field, a period, and this field's place in the sequence, as in 1.3.
      fr: >-
        Numéro de liaison de la zone de libellés, suivi d'un point et du rang de la zone dans la séquence,
        par exemple 1.3.
    repeatable: false
    history:
      - {year: 1991, change: new}
examples:
  - "863 40$81.1$a1-24$i1990-2013$wg"
  - "863 41$81.2$a26$b1$i2015$j23$zCouverture abîmée"
  - "864 40$81.1$a1-6$i2015-2020"
  - "865 41$81.1$a1/20$i1990/2009"
