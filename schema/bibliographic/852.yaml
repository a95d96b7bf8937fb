# yaml-language-server: $schema=../metaschema.json
tag: "852"
label: {en: Location, fr: Emplacement}
definition:
  en: >-
    Where the item is: the institution, the branch or collection, the shelf and the call number as it
    appears on the label. An online location goes in 856.
  fr: >-
    Endroit où se trouve le document : établissement, succursale ou collection, rayon et cote telle
    qu'elle figure sur l'étiquette. Un emplacement en ligne va en 856.
repeatable: true
indicator1:
  label: {en: Shelving scheme, fr: Système de rangement, machine_translated: true}
  definition:
    en: >-
      The scheme by which the item is shelved. It decides where the shelf mark goes: $h and $i for a
      classification, $j for a running number, $l for a title.
    fr: >-
      Système selon lequel le document est rangé. Il détermine où va la cote : en $h et $i pour une
      classification, en $j pour un numéro séquentiel, en $l pour un titre.
  codes:
    "#": {use: no-information-provided}
    "0":
      label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
      definition:
        en: The class number goes in $h, and the rest of the call number in $i.
        fr: L'indice de classification va en $h, et le reste de la cote, en $i.
    "1":
      label: {en: Dewey Decimal Classification, fr: Classification décimale Dewey}
      definition:
        en: The class number goes in $h, and the rest of the call number in $i.
        fr: L'indice de classification va en $h, et le reste de la cote, en $i.
    "2":
      label:
        en: National Library of Medicine classification
        fr: Classification de la National Library of Medicine
      definition:
        en: >-
          The number in $h comes from NLM's own classes (QS-QZ, W), or from those that NLM borrows from the LC
          scheme.
        fr: >-
          L'indice en $h provient des classes propres à la NLM (QS-QZ, W) ou de celles qu'elle emprunte à la
          classification de la LC.
    "3":
      label: {en: Superintendent of Documents classification, fr: Classification du Superintendent of Documents}
      definition:
        en: >-
          The number in $h is the one given to a United States federal publication by the Government
          Publishing Office.
        fr: >-
          L'indice en $h est celui que le Government Publishing Office attribue à une publication fédérale des
          États-Unis.
    "4":
      label: {en: Shelving control number, fr: Numéro topographique}
      definition:
        en: The item stands by a number that is no classification, given in $j.
        fr: Le document est rangé selon un numéro qui ne relève pas d'une classification, donné en $j.
    "5":
      label: {en: Title, fr: Titre}
      definition:
        en: The item stands in order of title. If need be, $l gives the form used on the shelf.
        fr: Le document est rangé dans l'ordre des titres. Au besoin, $l donne la forme employée sur les rayons.
    "6":
      label: {en: Shelved separately, fr: Rangement séparé}
      definition:
        en: The parts are classed one by one, and so do not stand together.
        fr: Les parties sont classées une à une et ne sont donc pas rangées ensemble.
    "7":
      use: source-in-subfield-2
      definition:
        en: A classification that has no value of its own here, but has a MARC source code.
        fr: Classification qui n'a pas ici sa propre valeur, mais qui a un code source MARC.
    "8":
      label: {en: Other scheme, fr: Autre système, machine_translated: true}
      definition:
        en: The scheme is known, but the field does not name it.
        fr: Le système est connu, mais la zone ne le nomme pas.
indicator2:
  label: {en: Shelving order, fr: Ordre de rangement, machine_translated: true}
  definition:
    en: >-
      For a serial or a set, the numbering by which its parts stand on the shelf. It matters most when there
      are two.
    fr: >-
      Pour une publication en série ou un ensemble, numérotation selon laquelle les parties sont rangées. Elle
      importe surtout lorsqu'il y en a deux.
  codes:
    "#": {use: no-information-provided}
    "0":
      label: {en: Not enumeration, fr: Sans numérotation}
      definition:
        en: The item is not shelved by any numbering of its parts.
        fr: Le document n'est pas rangé selon une numérotation de ses parties.
    "1":
      label: {en: Primary enumeration, fr: Numérotation primaire}
      definition:
        en: The parts stand by their main numbering, or by the only one that they have.
        fr: Les parties sont rangées selon leur numérotation principale, ou selon la seule qu'elles portent.
    "2":
      label: {en: Alternative enumeration, fr: Numérotation alternative}
      definition:
        en: The parts carry two numberings and stand by the second, such as that of their series.
        fr: >-
          Les parties portent deux numérotations et sont rangées selon la seconde, par exemple celle de leur
          collection.
subfields:
  "a":
    label: {en: Location, fr: Emplacement}
    definition:
      en: >-
        The institution or person that holds the item or gives access to it, as a MARC organization code or by
        the name that an outsider would write to. An owner who is someone else can be named in $x, $z or 561.
      fr: >-
        Établissement ou personne qui détient le document ou y donne accès, sous forme de code d'organisme
        MARC ou par le nom auquel on s'adresse de l'extérieur. Si le propriétaire est un tiers, on peut le
        nommer en $x, en $z ou en 561.
    repeatable: false
  "b":
    label: {en: Sublocation or collection, fr: Succursale ou collection}
    definition:
      en: >-
        The branch, department or collection within the institution, in full or as a local code. Repeat it to
        go down a hierarchy; copies in different branches take separate fields.
      fr: >-
        Succursale, service ou collection au sein de l'établissement, au long ou en code local. On répète la
        sous-zone pour descendre une hiérarchie; des exemplaires de succursales différentes prennent des zones
        distinctes.
    repeatable: true
  "c":
    label: {en: Shelving location, fr: Emplacement sur les rayons}
    definition:
      en: Where the item stands within the branch or collection, such as the oversize shelves, in full or as a code.
      fr: >-
        Endroit où le document est rangé dans la succursale ou la collection, comme les rayons des grands
        formats, au long ou en code.
    repeatable: true
  "d":
    label: {en: Former shelving location, fr: Ancien emplacement sur les rayons}
    definition:
      en: A call number or shelf mark that the item had before it was moved or the collection was rearranged.
      fr: Cote que portait le document avant son déplacement ou la réorganisation de la collection.
    repeatable: true
    history:
      - {year: 2007, change: new}
  "e":
    use: address
    definition:
      en: The address, from street to country, of the place where the item now is. Its parts may each take a subfield.
      fr: >-
        Adresse, de la rue au pays, du lieu où se trouve actuellement le document. Chacun de ses éléments peut
        occuper une sous-zone.
  "f":
    label: {en: Coded location qualifier, fr: Qualificatif d'emplacement codé}
    definition:
      en: >-
        Says in code which issues are at the location just named, apart from the rest. First comes l (latest,
        counting the current one) or p (previous, not counting it); then a number from 1 to 9, or a blank;
        then w (weeks), m (months), y (years), e (editions), i (issues) or s (supplements). So l2y is the
        latest two years.
      fr: >-
        Indique en code quelles livraisons se trouvent à l'emplacement qui précède, à l'écart des autres.
        Vient d'abord l (dernières, celle en cours comprise) ou p (précédentes, sans elle); puis un nombre de
        1 à 9, ou un blanc; puis w (semaines), m (mois), y (années), e (éditions), i (livraisons) ou s
        (suppléments). Ainsi, l2y désigne les deux dernières années.
    repeatable: true
    pattern: "[lp][1-9 ]?[eimswy]"
    form:
      en: l or p, any number of units, then e, i, m, s, w or y, such as l2y
      fr: l ou p, le nombre d'unités s'il y a lieu, puis e, i, m, s, w ou y, comme l2y
    padded: true
  "g":
    label: {en: Non-coded location qualifier, fr: Qualificatif d'emplacement non codé}
    definition:
      en: Says in words which parts are at the location just named, when the codes of $f cannot.
      fr: >-
        Dit en toutes lettres quelles parties se trouvent à l'emplacement qui précède, lorsque les codes de $f
        n'y suffisent pas.
    repeatable: true
  "h":
    label: {en: Classification part, fr: Partie de classification}
    definition:
      en: The class number, without any prefix ($k) or the marks that single out this item ($i).
      fr: Indice de classification, sans le préfixe ($k) ni les marques qui distinguent ce document ($i).
    repeatable: false
  "i":
    label: {en: Item part, fr: Partie de document}
    definition:
      en: The Cutter, date or word that tells this item from others with the same class number.
      fr: Chiffre Cutter, date ou mot qui distingue ce document des autres qui portent le même indice.
    repeatable: true
  "j":
    label: {en: Shelving control number, fr: Numéro topographique}
    definition:
      en: A shelf mark that is not a classification, such as an accession number. It goes with first indicator 4.
      fr: >-
        Cote qui ne relève pas d'une classification, par exemple un numéro d'acquisition. Elle va avec la
        valeur 4 du premier indicateur.
    repeatable: false
  "k":
    label: {en: Call number prefix, fr: Préfixe de la cote}
    definition:
      en: A word that stands before the call number, such as REF. It is entered before $h and $i.
      fr: Mot placé devant la cote, comme RÉF. Il se saisit avant $h et $i.
    repeatable: true
    history:
      - year: 1990
        change: redefined
        was:
          label: {en: Call number prefix/suffix, fr: Préfixe ou suffixe de la cote, machine_translated: true}
  "l":
    label: {en: Shelving form of title, fr: Forme de rangement du titre}
    definition:
      en: The title under which an unclassified item is shelved. It goes with first indicator 5.
      fr: Titre sous lequel est rangé un document non classifié. Il va avec la valeur 5 du premier indicateur.
    repeatable: false
  "m":
    label: {en: Call number suffix, fr: Suffixe de la cote}
    definition:
      en: A word that stands after the call number, such as Folio. It is entered after $h and $i.
      fr: Mot placé après la cote, comme Folio. Il se saisit après $h et $i.
    repeatable: true
    history:
      - {year: 1990, change: new}
  "n":
    label: {en: Country code, fr: Code de pays}
    definition:
      en: The MARC code, of two or three letters, for the country of the location in $a.
      fr: Code MARC, de deux ou trois lettres, du pays de l'emplacement donné en $a.
    repeatable: false
    codelist: countries
  "p":
    use: piece-designation
    definition:
      en: >-
        What identifies a single piece, such as a barcode or accession number, unless 863-865 or 876-878 gives it. A
        capital B or U before it means bound or unbound, and // alone stands for a piece with no number.
      fr: >-
        Identifiant d'une unité, comme un code à barres ou un numéro d'acquisition, sauf si une zone 863-865 ou
        876-878 le donne. Un B ou un U majuscule placé devant signifie relié ou non relié, et // seul tient lieu
        d'une unité sans numéro.
  "q": {use: piece-physical-condition}
  "s": {use: copyright-article-fee-code}
  "t":
    use: copy-number
    definition:
      en: >-
        Which copy is meant, or an unbroken run of copies with the same location and call number, unless
        863-865 gives it. It is not a count of the copies held.
      fr: >-
        Numéro de l'exemplaire, ou suite ininterrompue d'exemplaires de même emplacement et de même cote, sauf
        si une zone 863-865 le donne. Ce n'est pas le nombre d'exemplaires détenus.
  "u":
    use: uri
    definition:
      en: A link to the repository that holds the item. A link to the item itself goes in 856.
      fr: Lien vers l'établissement qui détient le document. Un lien vers le document lui-même va en 856.
    history:
      - {year: 2006, change: new}
  "x":
    use: nonpublic-note
    history:
      - {year: 1987, change: new}
  "z":
    use: public-note
    history:
      - {year: 1987, change: redefined, was: {label: {en: Note, fr: Note}}}
  "2":
    label:
      en: Source of classification or shelving scheme
      fr: Source de la classification ou du système de rangement
    definition:
      en: The scheme's code, from the MARC list of classification sources. Give it only with first indicator 7.
      fr: >-
        Code du système, tiré de la liste MARC des sources de classification. On ne le donne qu'avec la valeur
        7 du premier indicateur.
    repeatable: false
    codelist: classification-sources
    history:
      - {year: 1993, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8":
    label: {en: Sequence number, fr: Numéro de séquence}
    definition:
      en: >-
        Puts in order separate holdings records that have the same $a, $b and $t; it does not order fields. It
        is a whole number, to which a system may add decimals to slip a record in.
      fr: >-
        Met en ordre des notices de fonds distinctes qui ont les mêmes $a, $b et $t; il n'ordonne pas les
        zones. C'est un nombre entier, auquel un système peut ajouter des décimales pour intercaler une
        notice.
    repeatable: false
    pattern: '[0-9]+(\.[0-9]+)?'
    form: {en: "a number, such as 1 or 1.5", fr: "un nombre, comme 1 ou 1.5"}
rules:
  - {use: source-goes-with-first-indicator-7}
  - when: {indicator1: "4"}
    require: "j"
    severity: notice
    note:
      en: First indicator 4 says that the item is shelved by a control number. Put that number in $j.
      fr: >-
        Le premier indicateur 4 signifie que le document est rangé selon un numéro de contrôle. Mettez ce numéro en
        $j.
  - order: ["k", "h", "m"]
    severity: notice
    note:
      en: A prefix ($k) comes before the call number, and a suffix ($m) after it.
      fr: Un préfixe ($k) précède la cote, et un suffixe ($m) la suit.
conventions:
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: $3 opens the field. $f or $g comes straight after the $a, $b or $c that it qualifies.
      fr: >-
        La sous-zone $3 ouvre la zone. La sous-zone $f ou $g suit immédiatement la sous-zone $a, $b ou $c
        qu'elle qualifie.
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: The letters in $f are in lower case.
      fr: Les lettres de la sous-zone $f sont en minuscules.
  - one-linked-group-when-embedded
examples:
  - "852 0#$aCaOTU$bScience$cStacks$hQK203.Q4$iM37 1935$t2"
  - "852 1#$aCaQMBN$bCollection nationale$kRÉF$h581.9714$iM334f$p32002004417903"
