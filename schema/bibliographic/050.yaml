# yaml-language-server: $schema=../metaschema.json
tag: "050"
label: {en: Library of Congress call number, fr: Cote de la Library of Congress}
definition:
  en: >-
    A class number or full call number from the Library of Congress Classification, whichever library
    assigned it. The second indicator tells LC's own numbers from the others.
  fr: >-
    Indice ou cote complète selon la classification de la Library of Congress, quelle que soit la
    bibliothèque qui l'a attribué. Le second indicateur distingue les cotes de la LC des autres.
repeatable: true
indicator1:
  label: {en: Existence in LC collection, fr: Présence dans la collection de la LC, machine_translated: true}
  definition:
    en: Whether the Library of Congress holds the item under this number.
    fr: Indique si la Library of Congress possède le document sous cette cote.
  codes:
    "#":
      use: no-information-provided
      definition:
        en: The value for every number that another library assigns.
        fr: Valeur de toute cote attribuée par une autre bibliothèque.
    "0":
      label: {en: Item is in LC, fr: L'ouvrage est conservé à la LC}
      definition:
        en: >-
          LC shelves it under this number. On printed LC copy, the number has neither brackets nor a Maltese
          cross.
        fr: >-
          La LC le range sous cette cote. Sur une notice imprimée de la LC, la cote n'a ni crochets ni croix
          de Malte.
    "1":
      label: {en: Item is not in LC, fr: L'ouvrage n'est pas conservé à la LC}
      definition:
        en: >-
          LC does not hold it, or shelves it elsewhere. On printed LC copy, the number is in brackets or
          follows a Maltese cross.
        fr: >-
          La LC ne le possède pas, ou le range ailleurs. Sur une notice imprimée de la LC, la cote est entre
          crochets ou suit une croix de Malte.
indicator2:
  use: source-of-call-number
  formerly:
    - label: {en: Series call number, fr: Cote de collection, machine_translated: true}
      codes:
        use: series-call-number
        "#":
          use: no-information-provided
          history:
            - {change: obsolete}
      history:
        - {change: obsolete, scope: serials}
subfields:
  "a":
    use: classification-number
    definition:
      en: >-
        The class part of the call number. An alternative number goes whole, with any item number, in a
        further $a at the end.
      fr: >-
        Partie de la cote qui donne la classe. Un indice de remplacement va en entier, avec son numéro de
        document s'il en a un, dans une autre $a à la fin.
  "b": {use: item-number}
  "d":
    label:
      en: Supplementary class number
      fr: Indice de classification supplémentaire
      machine_translated: true
    history:
      - {year: 1981, change: obsolete, scope: music}
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - when: {indicator1: ["0", "1"], indicator2: "4"}
    check: {of: indicator1, values: "#"}
    severity: notice
    note:
      en: >-
        Only the Library of Congress says whether it holds the item. In a number from another agency, leave this
        indicator blank.
      fr: >-
        Seule la Library of Congress indique si elle possède le document. Pour une cote d'un autre organisme, laissez
        cet indicateur en blanc.
conventions:
  - label: {en: Choice of subfields, fr: Choix des sous-zones}
    definition:
      en: >-
        The item number ($b) normally starts at the last capital letter, or at the period before it; capitals
        in volume numbering do not count. With no Cutter number, and at CS71 and Z696.U5, it starts at the
        date. The words "subser." and "Suppl." go in $b. A bare class number has no $b.
      fr: >-
        Le numéro de document ($b) commence d'ordinaire à la dernière majuscule, ou au point qui la précède;
        les majuscules d'une tomaison ne comptent pas. Sans chiffre Cutter, ainsi qu'à CS71 et à Z696.U5, il
        commence à la date. Les mentions « subser. » et « Suppl. » vont en $b. Un indice seul n'a pas de $b.
  - class-letters-usually-capitals
  - call-number-spaces-are-typed
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The brackets around an alternative number, or around that of an item not in LC, are not typed; a
        display may add them.
      fr: >-
        Les crochets autour d'un indice de remplacement, ou de la cote d'un document absent de la LC, ne se
        saisissent pas; l'affichage peut les ajouter.
examples:
  - fields: "050 #4$aQH541.5.P63$bP66 2025"
    comment:
      en: Assigned by another library; $b starts at the last Cutter number.
      fr: Cote attribuée par une autre bibliothèque; $b commence au dernier chiffre Cutter.
  - fields: "050 #4$aPQ2246$b.M2 2019"
    comment:
      en: With a single Cutter number, its period goes in $b.
      fr: Avec un seul chiffre Cutter, son point va en $b.
    lang: fr
  - fields: "050 00$aTC375$b.L54 no. 12$aVK1027.N8"
    comment:
      en: LC's own number for a volume in a series, then an alternative class.
      fr: La cote de la LC pour un volume d'une collection, puis un indice de remplacement.
  - fields: "050 10$aSF523"
    comment:
      en: A class number from LC for an item that it does not hold.
      fr: Un indice de la LC pour un document qu'elle ne possède pas.
    lang: fr
