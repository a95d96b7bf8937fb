# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: >-
    The 24 characters that open the record and tell a program how to read it. Position 06 says whether the
    holdings are of a single-part item, a multipart item or a serial, and position 17 how detailed they
    are.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. La position 06
    dit s'il s'agit d'un document en une partie, en plusieurs parties ou d'une publication en série, et la
    position 17, à quel point le fonds est détaillé.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/holdings/hdleader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05": {use: record-status, codes: {without: ["a"]}}
  "06":
    use: type-of-holdings-record
    definition:
      en: Whether the thing held is complete in one physical part, complete in several, or a serial.
      fr: >-
        Indique si le document détenu est complet en une seule partie matérielle, complet en plusieurs, ou
        s'il s'agit d'une publication en série.
    codes:
      "u":
        definition:
          en: A holdings record that does not say which kind of item is held.
          fr: Notice de fonds qui ne précise pas le genre de document détenu.
      "v":
        definition:
          en: >-
            A finite resource in several physical parts, such as a book in three volumes, a kit or a score
            with parts.
          fr: >-
            Ressource finie en plusieurs parties matérielles, comme un livre en trois volumes, un ensemble
            multisupport ou une partition avec ses parties.
      "x":
        definition:
          en: A resource complete in one physical piece, such as a book in one volume.
          fr: Ressource complète en une seule unité matérielle, comme un livre en un volume.
      "y":
        definition:
          en: A resource that comes out in successive parts, with no planned end.
          fr: Ressource qui paraît en livraisons successives, sans fin prévue.
  "07-08": {use: undefined-character-positions}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11": {use: subfield-code-length}
  "12-16": {use: base-address-of-data}
  "17":
    use: encoding-level
    definition:
      en: >-
        How much detail the holdings statement gives, by the levels of ANSI/NISO Z39.71. A single-part item is
        normally at level 1.
      fr: >-
        Degré de détail de l'état de collection, selon les niveaux de la norme ANSI/NISO Z39.71. Un document
        en une seule partie est normalement au niveau 1.
    codes:
      "1":
        definition:
          en: Identifies the item, by 004 or a standard number for instance, and its location, in 852 $a.
          fr: >-
            Identifie le document, par exemple par la zone 004 ou un numéro normalisé, et sa localisation, en
            852 $a.
      "2":
        definition:
          en: >-
            Level 1, plus the receipt status, retention policy, completeness and date of report in 008, and
            the physical form in 007 where it applies.
          fr: >-
            Niveau 1, plus le statut de réception, la politique de conservation, l'intégralité et la date du
            rapport en 008, ainsi que la forme matérielle en 007 s'il y a lieu.
      "3":
        definition:
          en: >-
            Level 2, plus summary holdings in 853-868: only the first level of numbering and dates, such as
            volumes and years.
          fr: >-
            Niveau 2, plus un état sommaire en 853-868 : seulement le premier niveau d'énumération et de
            chronologie, comme les volumes et les années.
      "4":
        definition:
          en: Level 2, plus detailed holdings in 853-868, at every level of numbering and dates.
          fr: Niveau 2, plus un état détaillé en 853-868, à tous les niveaux d'énumération et de chronologie.
      "5":
        definition:
          en: >-
            Also identifies the physical pieces, by barcode for instance, in $p of 852, 863-865 or 876-878, or
            in $a of 866-868.
          fr: >-
            Identifie aussi les unités matérielles, par leur code à barres par exemple, en $p de 852, 863-865
            ou 876-878, ou en $a de 866-868.
      "m":
        definition:
          en: >-
            The level varies, as between older and current holdings. The first indicator of each 863-868 gives
            its own level.
          fr: >-
            Le niveau varie, par exemple entre le fonds ancien et le fonds courant. Le premier indicateur de
            chaque zone 863-868 en donne le niveau.
  "18":
    label:
      en: Item information in record
      fr: Information sur le document dans la notice
      machine_translated: true
    definition:
      en: Whether the record has any item information field, 876-878.
      fr: Indique si la notice contient une zone d'information sur le document, 876-878.
    codes:
      "#":
        label: {en: Undefined, fr: Non défini}
        history:
          - {year: 1994, change: obsolete}
      "i": {en: Item information, fr: Information sur le document}
      "n": {en: No item information, fr: Aucune information sur le document, machine_translated: true}
    history:
      - {year: 1994, change: new}
  "19": {use: undefined-character-position}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
conventions: [codes-in-lowercase, leader-from-system]
examples:
  - fields: "LDR 00000ny##a22000004n#4500"
    comment:
      en: Detailed holdings of a serial, without item fields.
      fr: État détaillé d'une publication en série, sans zones d'information sur le document.
  - fields: "LDR 00000nx##a22000001i#4500"
    comment:
      en: A one-volume book at level 1, with item information in 876.
      fr: Livre en un volume au niveau 1, avec de l'information sur le document en 876.
  - fields: ["LDR 00000cv##a22000003n#4500", "866 30$80$atomes 1-4"]
    comment:
      en: Corrected summary holdings of a set in several volumes.
      fr: État sommaire corrigé d'un ouvrage en plusieurs volumes.
    lang: fr
  - fields: ["LDR 00000dy##a22000002n#4500", "852 ##$aCaQMBN$bPériodiques"]
    comment:
      en: A deleted level 2 record for a serial.
      fr: Notice supprimée de niveau 2, pour une publication en série.
    lang: fr
