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
        The issues or volumes held of the main run, as values for the captions in 853. Field 866 can say the
        same in free text.
      fr: >-
        Livraisons ou volumes détenus de la suite principale, sous forme de valeurs répondant aux libellés de
        la zone 853. La zone 866 peut dire la même chose en texte libre.
  "864":
    label:
      en: Enumeration and chronology - Supplementary material
      fr: Énumération et chronologie - Matériel supplémentaire
    definition:
      en: The supplements held that have no record of their own, as values for the captions in 854.
      fr: >-
        Suppléments détenus qui n'ont pas leur propre notice, sous forme de valeurs répondant aux libellés de
        la zone 854.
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
        How detailed the statement is: 3 for a summary by volume, 4 for every issue, 5 for every issue with
        its piece number in $p. Value 3 is not for an index or a single-part item.
      fr: >-
        Degré de détail de la mention : 3 pour un sommaire par volume, 4 pour le détail des livraisons, 5 pour
        ce détail avec le numéro de chaque unité en $p. La valeur 3 ne s'applique ni à un index ni à un
        document en une seule partie.
  - {only: ["865"], codes: {without: ["3"]}}
indicator2:
  - label: {en: Form of holdings, fr: Forme des fonds, machine_translated: true}
    definition:
      en: >-
        Whether the field gives a range (compressed) or a single part, and whether a textual field (866-868) is to
        be displayed in its place. An index (865) is never given as a range.
      fr: >-
        Indique si la zone donne une tranche (forme condensée) ou une seule partie, et s'il faut afficher à sa place
        une zone textuelle (866-868). Un index (865) ne se donne jamais en tranche.
    codes:
      "#": {use: no-information-provided}
      "0":
        label: {en: Compressed, fr: Condensé, machine_translated: true}
        definition:
          en: The field gives a range, by its first and last parts, and can be displayed.
          fr: La zone donne une tranche, par sa première et sa dernière partie, et peut s'afficher.
      "1":
        label: {en: Uncompressed, fr: Détaillé, machine_translated: true}
        definition:
          en: The field gives one part by itself, and can be displayed.
          fr: La zone donne une partie prise isolément, et peut s'afficher.
      "2":
        label:
          en: Compressed, use textual display
          fr: Condensé, utiliser l'affichage textuel
          machine_translated: true
        definition:
          en: The field gives a range, but the linked 866 or 867 is displayed in its place.
          fr: La zone donne une tranche, mais on affiche à sa place la zone 866 ou 867 liée.
      "3":
        label:
          en: Uncompressed, use textual display
          fr: Détaillé, utiliser l'affichage textuel
          machine_translated: true
        definition:
          en: The field gives one part, but the linked 866-868 field is displayed in its place.
          fr: La zone donne une seule partie, mais on affiche à sa place la zone 866-868 liée.
      "4":
        label: {en: Item(s) not published, fr: Documents non publiés, machine_translated: true}
        definition:
          en: >-
            The field names parts that never came out. Add $w only when parts that the library lacks come
            straight after them.
          fr: >-
            La zone nomme des parties qui n'ont jamais paru. On n'ajoute $w que si des parties manquant à la
            bibliothèque les suivent immédiatement.
  - {only: ["865"], codes: {without: ["0", "2", "4"]}}
subfields:
  "a":
    use: first-level-of-enumeration
    definition:
      en: >-
        The number of the largest unit, or a count such as 12 slides. A slash joins combined numbers, or the
        first and last volumes that one index covers. Except for indexes, a hyphen makes a range, which may be
        left open while the title is received.
      fr: >-
        Numéro de l'unité la plus grande, ou décompte comme 12 diapositives. La barre oblique unit des numéros
        combinés, ou le premier et le dernier volume que couvre un même index. Sauf pour les index, le trait
        d'union forme une tranche, qui peut rester ouverte tant que le titre est reçu.
  "b":
    use: second-level-of-enumeration
    definition:
      en: The number or range within the unit in $a, usually that of the issue.
      fr: Numéro ou tranche à l'intérieur de l'unité de $a, d'ordinaire celui de la livraison.
  "c":
    use: third-level-of-enumeration
    definition:
      en: The number or range within the unit in $b, such as a part of an issue.
      fr: Numéro ou tranche à l'intérieur de l'unité de $b, par exemple une partie de livraison.
  "d":
    use: fourth-level-of-enumeration
    definition:
      en: The number or range within the unit in $c.
      fr: Numéro ou tranche à l'intérieur de l'unité de $c.
  "e":
    use: fifth-level-of-enumeration
    definition:
      en: The number at the level below $d, which few publications have.
      fr: Numéro du niveau inférieur à $d, que peu de publications possèdent.
  "f":
    use: sixth-level-of-enumeration
    definition:
      en: The number at the level below $e, which few publications have.
      fr: Numéro du niveau inférieur à $e, que peu de publications possèdent.
  "g":
    use: alternative-first-level
    definition:
      en: The number that the same parts bear in a second numbering, such as a whole number that runs across volumes.
      fr: >-
        Numéro que portent les mêmes parties dans une seconde numérotation, par exemple un numéro continu d'un
        volume à l'autre.
  "h":
    use: alternative-second-level
    definition:
      en: >-
        The number within the unit in $g. A second numbering with more than two levels has to be written out
        in 866-868.
      fr: >-
        Numéro à l'intérieur de l'unité de $g. Une seconde numérotation de plus de deux niveaux doit être
        rédigée en 866-868.
  "i":
    use: first-level-of-chronology
    definition:
      en: >-
        The largest unit of the date, usually the year or years. If the issues bear dates and no numbers, the
        date is best kept in $i-$m, though $a-$h are allowed.
      fr: >-
        Unité de date la plus grande, d'ordinaire l'année ou les années. Si les livraisons sont datées mais
        non numérotées, la date reste de préférence en $i-$m, bien que $a-$h soient permises.
  "j":
    use: second-level-of-chronology
    definition:
      en: "Usually the month or the season, in words or as a code: 01-12 for months, 21-24 from spring to winter."
      fr: >-
        D'ordinaire le mois ou la saison, en toutes lettres ou en code : 01-12 pour les mois, 21-24 du
        printemps à l'hiver.
  "k":
    use: third-level-of-chronology
    definition:
      en: The unit of date below $j, usually the day of the month.
      fr: Unité de date inférieure à $j, d'ordinaire le quantième.
  "l":
    use: fourth-level-of-chronology
    definition:
      en: One more unit of date after $k, for the few publications that need it.
      fr: Unité de date supplémentaire après $k, pour les rares publications qui en ont besoin.
  "m":
    use: alternative-chronology
    definition:
      en: A second date that the issues also bear. If it has more than one level, write it out in 866-868.
      fr: Seconde date que portent aussi les livraisons. Si elle a plus d'un niveau, on la rédige en 866-868.
  "n":
    label: {en: Converted Gregorian year, fr: Année convertie en calendrier grégorien}
    definition:
      en: The Gregorian equivalent of a year that $i-$m give in another calendar.
      fr: Équivalent grégorien d'une année que $i-$m donnent dans un autre calendrier.
    repeatable: false
  "o":
    label: {en: Title of unit, fr: Titre de l'unité, machine_translated: true}
    definition:
      en: >-
        The title of an unnumbered unit, such as a directory, straight after the number that it goes with. A
        title for the whole of these holdings goes in 844.
      fr: >-
        Titre d'une unité non numérotée, par exemple un répertoire, aussitôt après le numéro qu'il accompagne.
        Un titre qui vaut pour tout le fonds va en 844.
    repeatable: true
    history:
      - {year: 2006, change: new}
  "p":
    label: {en: Piece designation, fr: Désignation du document}
    definition:
      en: >-
        What identifies the piece that this field describes, such as a barcode or accession number. B or U may
        precede it, for bound or unbound; // stands for a piece with no number.
      fr: >-
        Identifiant de l'unité matérielle que décrit la zone, comme un code à barres ou un numéro d'acquisition. B
        (reliée) ou U (non reliée) peut le précéder; // désigne une unité sans numéro.
    repeatable: false
  "q": {use: piece-physical-condition}
  "s": {use: copyright-article-fee-code}
  "t":
    use: copy-number
    definition:
      en: >-
        The copy, or range of copies with one location and call number, to which these parts belong. If it is
        the same for all the holdings, it goes in 852 instead.
      fr: >-
        Exemplaire, ou suite d'exemplaires de même emplacement et de même cote, auquel appartiennent ces
        parties. S'il est le même pour tout le fonds, il va plutôt en 852.
  "v":
    only: ["865"]
    label: {en: Issuing date, fr: Date de publication}
    definition:
      en: When the index itself came out, as opposed to the dates that it covers.
      fr: Date de parution de l'index même, par opposition aux dates qu'il couvre.
    repeatable: true
    history:
      - {year: 2006, change: new}
  "w":
    label: {en: Break indicator, fr: Indicateur d'interruption, machine_translated: true}
    definition:
      en: Why the run breaks after the parts in this field. What is held after the break goes in a new field.
      fr: >-
        Cause de l'interruption qui suit les parties données dans cette zone. Ce qui est détenu après
        l'interruption va dans une nouvelle zone.
    repeatable: false
    codes:
      "g":
        label: {en: Gap break, fr: Interruption avec lacune, machine_translated: true}
        definition:
          en: The next parts came out, but the library lacks them. Use it too when the cause is doubtful or unknown.
          fr: >-
            Les parties suivantes ont paru, mais manquent à la bibliothèque. S'emploie aussi quand la cause
            est douteuse ou inconnue.
      "n":
        label: {en: Nongap break, fr: Interruption sans lacune, machine_translated: true}
        definition:
          en: "Nothing is missing: the next parts never came out, or the numbering jumps."
          fr: "Rien ne manque : les parties suivantes n'ont jamais paru, ou la numérotation saute."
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
      en: >-
        The link number of the captions field (853-855), a period, and this field's place in the sequence, as
        in 1.3. No link type follows.
      fr: >-
        Numéro de liaison de la zone de libellés (853-855), suivi d'un point et du rang de la zone dans la
        séquence, par exemple 1.3. Aucun type de liaison ne suit.
    form:
      en: a link number, a period and a sequence number, such as 1.3
      fr: un numéro de liaison, un point et un numéro de séquence, comme 1.3
    repeatable: false
    history:
      - {year: 1991, change: new}
rules:
  - {use: link-has-sequence-number}
  - only: ["863"]
    when: {field: {tag: "853", subfield: "8"}}
    among: ["8", 853$8]
    part: "[0-9]+"
    severity: warning
    note:
      en: No 853 has this link number, so the holdings have no captions. Correct the number, or add the 853.
      fr: >-
        Aucune zone 853 n'a ce numéro de liaison; le fonds n'a donc pas de libellés. Corrigez le numéro, ou ajoutez la
        zone 853.
  - only: ["864"]
    when: {field: {tag: "854", subfield: "8"}}
    among: ["8", 854$8]
    part: "[0-9]+"
    severity: warning
    note:
      en: No 854 has this link number, so the holdings have no captions. Correct the number, or add the 854.
      fr: >-
        Aucune zone 854 n'a ce numéro de liaison; le fonds n'a donc pas de libellés. Corrigez le numéro, ou ajoutez la
        zone 854.
  - only: ["865"]
    when: {field: {tag: "855", subfield: "8"}}
    among: ["8", 855$8]
    part: "[0-9]+"
    severity: warning
    note:
      en: No 855 has this link number, so the holdings have no captions. Correct the number, or add the 855.
      fr: >-
        Aucune zone 855 n'a ce numéro de liaison; le fonds n'a donc pas de libellés. Corrigez le numéro, ou ajoutez la
        zone 855.
  - when: {indicator1: "5"}
    require: "p"
    severity: notice
    note:
      en: Level 5 identifies each piece. Give its barcode or number in $p, or use level 4.
      fr: Le niveau 5 identifie chaque pièce. Donnez son code à barres ou son numéro en $p, ou employez le niveau 4.
conventions:
  - {use: open-range-of-holdings, only: ["863", "864"]}
  - supplied-numbering-in-brackets
  - misnumbered-parts
  - {use: indexes-are-not-compressed, only: ["865"]}
  - separately-catalogued-supplements
  - {use: cumulations-replace-issues, only: ["863", "864"]}
examples:
  - fields:
      - "863 40$81.1$a1-24$i1990-2013$wg"
      - "853 20$81$av.$bissue$u4$vr$i(year)$j(season)$wq$x21"
    comment:
      en: Twenty-four whole volumes, followed by a gap. The captions come from the 853 whose $8 is 1.
      fr: >-
        Vingt-quatre volumes complets, suivis d'une lacune. Les libellés viennent de la zone 853 dont la
        sous-zone $8 est 1.
  - fields:
      - "863 41$81.2$a26$b1$i2015$j23$zCouverture abîmée"
      - "853 20$81$avol.$bno$u4$vr$i(year)$j(season)$wq$x23"
    comment:
      en: A single issue, of autumn 2015, with a note for readers.
      fr: Une seule livraison, celle de l'automne 2015, avec une note destinée au public.
    lang: fr
  - fields:
      - "863 30$81.1$a41-$i2008-"
      - "853 20$81$av.$i(year)$wa"
    comment:
      en: A summary, left open because the title is still received.
      fr: Un sommaire, laissé ouvert parce que le titre est toujours reçu.
  - fields:
      - "863 51$81.7$a9$b3$i1962$j05$k17$p39015027731842$qSpine torn"
      - "853 00$81$av.$bno.$i(year)$j(month)$k(day)$ww"
    comment:
      en: One dated issue, with its barcode and its condition.
      fr: Une livraison datée, avec son code à barres et son état.
  - fields:
      - "863 44$81.3$a12-15$i1942-1945"
      - "853 20$81$aBd.$i(year)$wa"
    comment: {en: Four volumes that were never published., fr: Quatre volumes qui n'ont jamais paru.}
  - fields:
      - "863 32$81.1$a3-17$i1925-1939"
      - "853 20$81$at.$i(year)$wa"
      - "866 30$81$aTomes 3 à 17 (1925-1939), reliés en cinq volumes"
    comment:
      en: "A coded range that is not shown: the 866 with the same link number takes its place."
      fr: "Une tranche codée qui ne s'affiche pas : la zone 866 de même numéro de liaison la remplace."
    lang: fr
  - fields:
      - "863 #3$82.1$a100$i1971$xKept in the map case"
      - "853 00$82$ano.$i(year)"
      - "866 #0$82$aCentennial issue (1971)"
    comment:
      en: One part, shown through its 866, with a note for staff.
      fr: Une seule partie, affichée par sa zone 866, avec une note destinée au personnel.
  - fields:
      - "864 40$81.1$a1-6$i2015-2020"
      - "854 00$81$asuppl.$i(year)$wa"
    comment: {en: Six yearly supplements., fr: Six suppléments annuels.}
  - fields:
      - "865 41$81.1$a1/20$i1990/2009$v2011"
      - "855 ##$81$av.$i(year)"
    comment:
      en: One index to twenty volumes, hence the slash. It came out in 2011.
      fr: Un seul index pour vingt volumes, d'où la barre oblique. Il a paru en 2011.
