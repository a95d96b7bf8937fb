# yaml-language-server: $schema=../metaschema.json
family: "876-878"
label: {en: Item information, fr: Renseignements sur le document, machine_translated: true}
definition:
  en: >-
    Facts about one physical piece, such as its barcode, price, status and temporary location. The piece
    is tied to its volume by $8 when the holdings are coded, or by $3 when they are textual.
  fr: >-
    Renseignements sur une unité matérielle : code à barres, prix, statut, emplacement temporaire, etc.
    L'unité est rattachée à son volume par $8 si le fonds est codé, ou par $3 s'il est textuel.
repeatable: true
fields:
  "876":
    label:
      en: Item information - Basic bibliographic unit
      fr: Information sur le document - Unité bibliographique de base
    definition:
      en: One physical piece of the main publication, such as a copy of a book or a bound volume of a journal.
      fr: >-
        Une unité matérielle de la publication principale, par exemple un exemplaire d'un livre ou un
        volume relié d'une revue.
  "877":
    label:
      en: Item information - Supplementary material
      fr: Information sur le document - Matériel supplémentaire
    definition:
      en: >-
        One physical piece of a supplement that has no bibliographic record of its own, such as one listed in
        864 or 867.
      fr: >-
        Une unité matérielle d'un supplément qui n'a pas sa propre notice bibliographique, par exemple un de
        ceux qu'énumère la zone 864 ou 867.
  "878":
    label: {en: Item information - Indexes, fr: Information sur le document - Index}
    definition:
      en: >-
        One physical piece of an index that has no bibliographic record of its own, such as one listed in 865
        or 868.
      fr: >-
        Une unité matérielle d'un index qui n'a pas sa propre notice bibliographique, par exemple un de ceux
        qu'énumère la zone 865 ou 868.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Internal item number, fr: Numéro interne du document}
    definition:
      en: The unique number by which the system knows the item, as distinct from the barcode in $p.
      fr: Numéro unique qui désigne l'exemplaire dans le système, distinct du code à barres donné en $p.
    repeatable: false
  "b":
    label: {en: Invalid or canceled internal item number, fr: Numéro interne du document invalide ou annulé}
    definition:
      en: A key once given to the item that is wrong or no longer in use.
      fr: Clé autrefois attribuée à l'exemplaire, erronée ou qui n'est plus en usage.
    repeatable: true
  "c":
    label: {en: Cost, fr: Coût}
    definition:
      en: The price of the item or the fee for replacing it. The kind of cost may follow in parentheses.
      fr: Prix de l'exemplaire ou frais de remplacement. La nature du coût peut suivre entre parenthèses.
    repeatable: true
  "d":
    use: holds-date
    label: {en: Date acquired, fr: Date d'acquisition}
    definition:
      en: The day on which the library got the item, as yyyymmdd. A date that goes with a cost comes after that $c.
      fr: >-
        Jour où la bibliothèque a obtenu l'exemplaire, sous la forme aaaammjj. Une date liée à un coût suit la
        sous-zone $c en cause.
    repeatable: true
  "e":
    label: {en: Source of acquisition, fr: Source d'acquisition}
    definition:
      en: Where or how the library got the item, in words or as a local code.
      fr: Provenance ou mode d'obtention de l'exemplaire, en toutes lettres ou en code local.
    repeatable: true
  "h":
    label: {en: Use restrictions, fr: Restrictions d'utilisation}
    definition:
      en: >-
        A limit on this one item, such as no loans, that is too particular for 506. It may be in words or a
        local code.
      fr: >-
        Limite propre à cet exemplaire, comme l'exclusion du prêt, trop particulière pour la zone 506. Elle se
        donne en toutes lettres ou en code local.
    repeatable: true
  "j":
    label: {en: Item status, fr: État du document}
    definition:
      en: A lasting state, such as lost or withdrawn, in words or as a local code.
      fr: État durable, par exemple perdu ou retiré, en toutes lettres ou en code local.
    repeatable: true
  "l":
    label: {en: Temporary location, fr: Emplacement temporaire}
    definition:
      en: Where the item is kept for now, away from its permanent place in 852. It is not for recording loans.
      fr: >-
        Endroit où l'exemplaire se trouve pour le moment, hors de son emplacement permanent donné en 852. Ne
        sert pas à consigner les prêts.
    repeatable: true
  "p":
    use: piece-designation
    definition:
      en: >-
        The barcode or other machine-readable label on the item; an accession number goes in 852 $p. Titles
        bound together carry the same barcode in their separate records.
      fr: >-
        Code à barres ou autre étiquette lisible par machine de l'exemplaire; un numéro d'acquisition va en
        852 $p. Des titres reliés ensemble portent le même code à barres dans leurs notices respectives.
    repeatable: true
  "r":
    label:
      en: Invalid or canceled piece designation
      fr: Désignation du document invalide ou annulée
      machine_translated: true
    definition:
      en: A barcode or similar label that is wrong or has been replaced.
      fr: Code à barres ou étiquette semblable qui est erroné ou a été remplacé.
    repeatable: true
  "t": {use: copy-number}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "3":
    use: materials-specified
    definition:
      en: >-
        Which volume or parts make up this one physical piece. It ties the item to textual holdings (866-868),
        or to one copy among several in 852.
      fr: >-
        Volume ou parties qui forment cette unité matérielle. Rattache l'exemplaire à un fonds textuel
        (866-868), ou à l'un des exemplaires signalés en 852.
  "6": {use: linkage}
  "8":
    use: field-link
    definition:
      en: >-
        Repeats the whole $8 of the 863-865 field that describes this piece, such as 1.3, with no link type.
        That field must cover no more than the one piece.
      fr: >-
        Reprend en entier la sous-zone $8 de la zone 863-865 qui décrit cette unité, par exemple 1.3, sans
        type de liaison. Cette zone ne doit pas couvrir plus que cette seule unité.
    form:
      en: a link number, a period and a sequence number, such as 1.3
      fr: un numéro de liaison, un point et un numéro de séquence, comme 1.3
    repeatable: false
    history:
      - {year: 1991, change: new}
rules:
  - {use: link-has-sequence-number}
  - only: ["876"]
    when: {field: {tag: "863", subfield: "8"}}
    unless: {field: "866"}
    among: ["8", 863$8]
    part: '[0-9]+\.[0-9]+'
    severity: warning
    note:
      en: No 863 has this link and sequence number, so the item belongs to no part. Correct the number, or add the 863.
      fr: >-
        Aucune zone 863 n'a ces numéros de liaison et de séquence; l'exemplaire ne se rattache donc à aucune partie.
        Corrigez-les, ou ajoutez la zone 863.
  - only: ["877"]
    when: {field: {tag: "864", subfield: "8"}}
    unless: {field: "867"}
    among: ["8", 864$8]
    part: '[0-9]+\.[0-9]+'
    severity: warning
    note:
      en: No 864 has this link and sequence number, so the item belongs to no part. Correct the number, or add the 864.
      fr: >-
        Aucune zone 864 n'a ces numéros de liaison et de séquence; l'exemplaire ne se rattache donc à aucune partie.
        Corrigez-les, ou ajoutez la zone 864.
  - only: ["878"]
    when: {field: {tag: "865", subfield: "8"}}
    unless: {field: "868"}
    among: ["8", 865$8]
    part: '[0-9]+\.[0-9]+'
    severity: warning
    note:
      en: No 865 has this link and sequence number, so the item belongs to no part. Correct the number, or add the 865.
      fr: >-
        Aucune zone 865 n'a ces numéros de liaison et de séquence; l'exemplaire ne se rattache donc à aucune partie.
        Corrigez-les, ou ajoutez la zone 865.
conventions: [one-linked-group-when-embedded]
examples:
  - fields: "876 ##$ai4417902$c{dollar}45.00$d20240315$p31761004417902$t2"
    comment:
      en: The second copy of a book, with its price, date of purchase and barcode.
      fr: Le deuxième exemplaire d'un livre, avec son prix, sa date d'achat et son code à barres.
  - fields:
      - "876 ##$81.1$ai5623140$hConsultation sur place$lComptoir du prêt$p32002005623140"
      - "853 20$81$avol.$i(year)$wa"
      - "863 41$81.1$a7$i2018"
    comment:
      en: A bound volume, tied to its 863 by $8 and kept for now at the desk.
      fr: Un volume relié, rattaché à sa zone 863 par $8 et gardé pour le moment au comptoir.
    lang: fr
  - fields:
      - "876 ##$3v.3/4$ai7180455$jWithdrawn$p39015031180455$xMould found in 2022"
      - "866 31$80$av.1-12(1950-1961)"
    comment:
      en: With textual holdings, $3 says which volumes the piece contains.
      fr: Avec un fonds textuel, $3 précise les volumes que contient l'unité.
  - fields: "876 ##$ai6031277$eDon de la Société d'astronomie du Littoral$p32002006031277$r32002001148820$zAvec carte du ciel mobile"
    comment:
      en: A gift whose first barcode was replaced.
      fr: Un don dont le premier code à barres a été remplacé.
    lang: fr
  - fields:
      - "877 ##$3Hors-série no 4$ai5623188$jPerdu$p32002005623188"
      - "867 40$80$aHors-série nos 1 à 6 (2015-2020)"
    comment: {en: A lost special issue., fr: Un hors-série perdu.}
    lang: fr
  - fields:
      - "878 ##$81.1$ai4417955$hLibrary use only$p31761004417955"
      - "855 ##$81$av.$i(year)"
      - "865 41$81.1$a1/20$i1990/2009"
    comment:
      en: An index that is not lent, tied by $8 to its 865.
      fr: Un index exclu du prêt, rattaché par $8 à sa zone 865.
