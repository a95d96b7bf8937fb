# yaml-language-server: $schema=../metaschema.json
family: "853-855"
label: {en: Captions and pattern, fr: Libellés et modèle, machine_translated: true}
definition:
  en: >-
    The words that label each level of a serial's numbering and dates (v., no., year) and the rhythm of
    its issues. The numbers themselves are in 863-865, under the same subfield codes and the same link
    number in $8. From the two, a system can display holdings and predict the next issue.
  fr: >-
    Libellés de chaque niveau de numérotation et de datation d'une publication en série (vol., no, année)
    et rythme de ses livraisons. Les numéros eux-mêmes sont en 863-865, sous les mêmes codes de sous-zones
    et le même numéro de liaison en $8. À partir des deux, un système peut afficher le fonds et prévoir la
    prochaine livraison.
repeatable: true
fields:
  "853":
    label:
      en: Captions and pattern - Basic bibliographic unit
      fr: Libellé et modèle - Unité bibliographique de base
    definition:
      en: >-
        The captions and publication pattern of the main run of a serial or set, whose issues are listed
        in 863. A change of pattern takes a new field with a new link number.
      fr: >-
        Libellés et modèle de parution de la suite principale d'une publication en série ou d'un ensemble,
        dont les livraisons figurent en 863. Un changement de modèle demande une nouvelle zone et un
        nouveau numéro de liaison.
  "854":
    label:
      en: Captions and pattern - Supplementary material
      fr: Libellé et modèle - Matériel supplémentaire
      machine_translated: true
    definition:
      en: >-
        The captions and publication pattern of supplements that have no record of their own. The
        supplements held are listed in 864.
      fr: >-
        Libellés et modèle de parution des suppléments qui n'ont pas leur propre notice. Les suppléments
        détenus figurent en 864.
  "855":
    label: {en: Captions and pattern - Indexes, fr: Libellé et modèle - Index, machine_translated: true}
    definition:
      en: >-
        The captions and publication pattern of indexes that have no record of their own. The indexes held are
        listed in 865.
      fr: Libellés et modèle de parution des index qui n'ont pas leur propre notice. Les index détenus figurent en 865.
indicator1:
  - only: ["853", "854"]
    label: {en: Compressibility and expandability, fr: Condensé et détaillé}
    definition:
      en: >-
        Whether a program may fold the linked 863 or 864 fields into ranges, and unfold ranges into single
        issues. The form that they have now is given by their own second indicator.
      fr: >-
        Indique si un programme peut regrouper en tranches les zones 863 ou 864 liées, et décomposer les
        tranches en livraisons. Leur forme actuelle est donnée par leur propre second indicateur.
    codes: {use: compressibility-and-expandability}
  - {use: undefined, only: ["855"]}
indicator2:
  - only: ["853", "854"]
    label: {en: Caption evaluation, fr: Évaluation des libellés}
    definition:
      en: Whether the captions were checked against the issues, and whether every level is there.
      fr: Indique si les libellés ont été vérifiés sur les livraisons, et si tous les niveaux sont présents.
    codes: {use: caption-evaluation}
  - {use: undefined, only: ["855"]}
subfields:
  "a":
    use: first-level-of-enumeration
    definition:
      en: >-
        The caption of the largest unit, such as v., with any series designation before it, as in new ser.:v.
        For holdings given as a count, such as 12 slides, the caption is (unit).
      fr: >-
        Libellé de l'unité la plus grande, par exemple « vol. », précédé s'il y a lieu de la désignation de
        série, comme dans « nouv. sér.:vol. ». Pour un fonds exprimé par un décompte, comme 12 diapositives,
        le libellé est (unit).
  "b":
    use: second-level-of-enumeration
    definition:
      en: The caption of the parts into which the unit in $a divides, such as no.
      fr: Libellé des parties en lesquelles se divise l'unité de $a, par exemple « no ».
  "c":
    use: third-level-of-enumeration
    definition:
      en: The caption of the parts into which the unit in $b divides, such as pt.
      fr: Libellé des parties en lesquelles se divise l'unité de $b, par exemple « ptie ».
  "d":
    use: fourth-level-of-enumeration
    definition:
      en: The caption of the parts into which the unit in $c divides.
      fr: Libellé des parties en lesquelles se divise l'unité de $c.
  "e":
    use: fifth-level-of-enumeration
    definition:
      en: The caption of the level below $d, which few publications have.
      fr: Libellé du niveau inférieur à $d, que peu de publications possèdent.
  "f":
    use: sixth-level-of-enumeration
    definition:
      en: The caption of the level below $e, which few publications have.
      fr: Libellé du niveau inférieur à $e, que peu de publications possèdent.
  "g":
    use: alternative-first-level
    definition:
      en: The caption of a second numbering that runs beside the first, such as a whole number.
      fr: Libellé d'une seconde numérotation parallèle à la première, par exemple une numérotation continue.
  "h":
    use: alternative-second-level
    definition:
      en: >-
        The caption of the level below $g. A second numbering with more than two levels has to be written out
        in 866-868.
      fr: >-
        Libellé du niveau inférieur à $g. Une seconde numérotation de plus de deux niveaux doit être rédigée
        en 866-868.
  "i":
    use: first-level-of-chronology
    definition:
      en: >-
        The caption of the largest unit of the date, usually (year). If the issues bear dates and no numbers,
        the date captions are best kept in $i-$m, though $a-$h are allowed.
      fr: >-
        Libellé de l'unité de date la plus grande, d'ordinaire (year), pour l'année. Si les livraisons sont
        datées mais non numérotées, les libellés de date restent de préférence en $i-$m, bien que $a-$h soient
        permises.
  "j":
    use: second-level-of-chronology
    definition:
      en: The caption of the unit of date below $i, usually (month) or (season).
      fr: Libellé de l'unité de date inférieure à $i, d'ordinaire (month) ou (season), pour le mois ou la saison.
  "k":
    use: third-level-of-chronology
    definition:
      en: The caption of the unit of date below $j, usually (day).
      fr: Libellé de l'unité de date inférieure à $j, d'ordinaire (day), pour le jour.
  "l":
    use: fourth-level-of-chronology
    definition:
      en: The caption of one more unit of date, after the one in $k.
      fr: Libellé d'une unité de date supplémentaire, après celle de $k.
  "m":
    use: alternative-chronology
    definition:
      en: >-
        The caption of a second dating that the issues also bear. If that has more than one level, write it
        out in 866-868.
      fr: >-
        Libellé d'une seconde datation que portent aussi les livraisons. Si elle a plus d'un niveau, on la
        rédige en 866-868.
  "n":
    label: {en: Pattern note, fr: Note de modèle}
    definition:
      en: Says from which issue and year the regularity pattern was worked out.
      fr: Indique d'après quelle livraison et quelle année le modèle de régularité a été établi.
    repeatable: false
    history:
      - {year: 2002, change: new}
  "o":
    use: type-of-unit
    definition:
      en: >-
        Says what kind of unit this is, such as a directory or an author index, when it has no numbering of
        its own. It comes straight after the caption that it concerns.
      fr: >-
        Précise le genre d'unité, par exemple un répertoire ou un index des auteurs, lorsqu'elle n'a pas sa
        propre numérotation. Vient aussitôt après le libellé visé.
    history:
      - {year: 2006, change: new, only: ["853"]}
  "p":
    label: {en: Number of pieces per issuance, fr: Nombre de pièces par livraison}
    definition:
      en: >-
        How many physical pieces arrive together each time. Give it only when the frequency in $w does not
        account for the pieces received.
      fr: >-
        Nombre d'unités matérielles qui arrivent ensemble à chaque parution. On ne le donne que si la
        périodicité en $w ne rend pas compte des unités reçues.
    repeatable: false
    history:
      - {year: 2002, change: new}
  "t":
    label: {en: Copy, fr: Exemplaire, machine_translated: true}
    definition:
      en: The caption, such as c., for the copy number in $t of the linked 863-865 fields.
      fr: Libellé, par exemple « ex. », du numéro d'exemplaire donné en $t des zones 863-865 liées.
    repeatable: false
  "u":
    label:
      en: Bibliographic units per next higher level
      fr: Unités bibliographiques par niveau supérieur suivant
    definition:
      en: >-
        How many parts of the level just named make one of the level above, such as 12 numbers to a volume. A
        combined issue counts as one, and the number has no leading zero. It never follows $a or $g.
      fr: >-
        Nombre de parties du niveau qui précède dans une unité du niveau supérieur, par exemple 12 numéros par
        volume. Un numéro double compte pour un, et le nombre s'écrit sans zéro initial. Ne suit jamais $a ni
        $g.
    repeatable: true
    codes:
      "und":
        label: {en: Undetermined, fr: Indéterminé}
        definition:
          en: The higher unit has parts, but nobody knows how many.
          fr: L'unité supérieure a des parties, mais on ignore combien.
      "var":
        label: {en: Varies, fr: Variable, machine_translated: true}
        definition:
          en: The count changes too much for any one number to be useful.
          fr: Le compte change trop pour qu'un nombre précis soit utile.
    also: "[0-9]+"
    form: {en: a number of parts, fr: un nombre de parties}
  "v":
    label: {en: Numbering continuity, fr: Continuité de la numérotation}
    definition:
      en: >-
        Whether the numbers of the level just named start again with each higher unit (r) or run on (c). It
        never follows $a or $g.
      fr: >-
        Indique si les numéros du niveau qui précède recommencent à chaque unité supérieure (r) ou se
        poursuivent (c). Ne suit jamais $a ni $g.
    repeatable: true
    codes:
      "c": {en: Number increments continuously, fr: Numérotation continue, machine_translated: true}
      "r":
        en: Numbering restarts at the completion of the unit
        fr: Numérotation recommençant à la fin de l'unité
        machine_translated: true
  "w":
    label: {en: Frequency, fr: Périodicité}
    definition:
      en: >-
        A letter for the basic interval, such as m for monthly, or, when no letter fits, the number of issues
        in a year, with no leading zero. Exceptions go in $y.
      fr: >-
        Lettre qui désigne l'intervalle de base, comme m pour mensuel, ou, si aucune ne convient, nombre de
        livraisons par année, sans zéro initial. Les exceptions vont en $y.
    repeatable: false
    codes: {use: frequency}
    also: "[0-9]+"
    form: {en: a number of issues a year, fr: un nombre de livraisons par année}
  "x":
    label: {en: Calendar change, fr: Modifications au calendrier}
    definition:
      en: >-
        When the top-level number goes up: a month (01-12), a season (21-24, from spring to winter), or a
        month and day (mmdd). Several changes in a year share the subfield, with commas between them.
      fr: >-
        Moment où le numéro de premier niveau augmente : un mois (01-12), une saison (21-24, du printemps à
        l'hiver), ou un mois et un jour (mmjj). Plusieurs changements dans l'année partagent la sous-zone,
        séparés par des virgules.
    repeatable: false
  "y":
    label: {en: Regularity pattern, fr: Modèle de régularité}
    definition:
      en: >-
        Refines the frequency in $w. A first letter says whether issues are published (p), omitted (o) or combined
        (c), a second names the unit (d day, w week, m month, s season, y year, or e1 and e2 for a level of
        numbering), and the values follow, with commas between issues and a slash within a combined one. So om07,08
        means none in July or August.
      fr: >-
        Précise la périodicité de $w. Une première lettre dit si les livraisons sont publiées (p), omises (o) ou
        combinées (c), une deuxième nomme l'unité (d jour, w semaine, m mois, s saison, y année, ou e1 et e2 pour un
        niveau de numérotation), puis viennent les valeurs, séparées par des virgules, ou par une barre oblique dans
        une livraison combinée. Ainsi, om07,08 signifie que rien ne paraît en juillet ni en août.
    repeatable: true
    table:
      "c":
        label: {en: Combined, fr: Combiné, machine_translated: true}
        definition:
          en: "First letter: the values joined by a slash come out as one issue."
          fr: "Première lettre : les valeurs unies par une barre oblique paraissent en une seule livraison."
        history:
          - {year: 2002, change: new}
      "d":
        label: {en: Day, fr: Jour, machine_translated: true}
        definition:
          en: >-
            Second letter: the values are weekdays (mo, tu, we, th, fr, sa, su), days of the month (01-31) or
            dates (mmdd).
          fr: >-
            Deuxième lettre : les valeurs sont des jours de la semaine (mo, tu, we, th, fr, sa, su, du lundi
            au dimanche), des quantièmes (01-31) ou des dates (mmjj).
      "e":
        label: {en: Enumeration, fr: Énumération, machine_translated: true}
        definition:
          en: >-
            Second letter: the values are issue numbers. It is followed by 1 or 2, for the level of
            enumeration. With continuous numbering, give the issue's rank in the cycle and not its actual
            number.
          fr: >-
            Deuxième lettre : les valeurs sont des numéros. Elle est suivie de 1 ou de 2, selon le niveau
            d'énumération. En numérotation continue, on donne le rang de la livraison dans le cycle et non son
            numéro réel.
        history:
          - {year: 2002, change: new}
      "m":
        label: {en: Month, fr: Mois, machine_translated: true}
        definition:
          en: "Second letter: the values are months, 01-12."
          fr: "Deuxième lettre : les valeurs sont des mois, de 01 à 12."
      "o":
        label: {en: Omitted, fr: Omis, machine_translated: true}
        definition:
          en: "First letter: nothing comes out for the values listed."
          fr: "Première lettre : rien ne paraît pour les valeurs énumérées."
      "p":
        label: {en: Published, fr: Publié, machine_translated: true}
        definition:
          en: "First letter: an issue comes out for each value listed."
          fr: "Première lettre : une livraison paraît pour chaque valeur énumérée."
      "s":
        label: {en: Season, fr: Saison, machine_translated: true}
        definition:
          en: "Second letter: the values are seasons, from 21 for spring to 24 for winter."
          fr: "Deuxième lettre : les valeurs sont des saisons, de 21 pour le printemps à 24 pour l'hiver."
      "w":
        label: {en: Week, fr: Semaine, machine_translated: true}
        definition:
          en: >-
            Second letter: the values are weeks of the year (01-53) or of the month (01-05; 00 for every week;
            99, 98 and 97 counting back from the last). A week of the month has a month before it, a weekday
            after it, or both. So 1002mo is the second Monday of October.
          fr: >-
            Deuxième lettre : les valeurs sont des semaines de l'année (01-53) ou du mois (01-05; 00 pour
            toutes; 99, 98 et 97 à rebours depuis la dernière). Une semaine du mois est précédée d'un mois,
            suivie d'un jour de la semaine, ou les deux. Ainsi, 1002mo est le deuxième lundi d'octobre.
      "y":
        label: {en: Year, fr: Année, machine_translated: true}
        definition:
          en: "Second letter: the values are years. An issue that spans two is written yyy1/yyy2."
          fr: "Deuxième lettre : les valeurs sont des années. Une livraison qui en couvre deux s'écrit yyy1/yyy2."
        history:
          - {year: 2002, change: new}
  "z":
    label: {en: Numbering scheme, fr: Système de numérotation}
    definition:
      en: >-
        Six characters for how the level just named is written. The first is its kind: a number, b letter, c
        number then letter, d letter then number, e symbol. The second is its case: a none, b lower, c upper,
        d mixed. The last four are an ISO 15924 script code, or an## for Arabic numerals, rn## for Roman, or
        sy and the symbol.
      fr: >-
        Six caractères qui décrivent l'écriture du niveau qui précède. Le premier donne le genre : a nombre, b
        lettre, c nombre puis lettre, d lettre puis nombre, e symbole. Le deuxième donne la casse : a aucune,
        b minuscules, c majuscules, d mixte. Les quatre derniers sont un code d'écriture ISO 15924, ou an##
        pour les chiffres arabes, rn## pour les romains, ou sy et le symbole.
    repeatable: true
    history:
      - {year: 2000, change: new}
  "2":
    label:
      en: Source of caption abbreviation
      fr: Source de l'abréviation du libellé
      machine_translated: true
    definition:
      en: The MARC code of the list from which the abbreviations in the captions are taken.
      fr: Code MARC de la liste d'où sont tirées les abréviations des libellés.
    repeatable: true
    history:
      - {year: 2006, change: new}
  "3":
    use: materials-specified
    definition:
      en: The volumes or years for which these captions and this pattern hold.
      fr: Volumes ou années pour lesquels valent ces libellés et ce modèle.
  "6": {use: linkage}
  "8":
    use: field-link
    definition:
      en: >-
        The whole number that pairs these captions with their 863-865 fields, whose $8 starts with the same
        number. It takes neither a sequence number nor a link type.
      fr: >-
        Nombre entier qui apparie ces libellés à leurs zones 863-865, dont la sous-zone $8 commence par le
        même nombre. Il ne prend ni numéro de séquence ni type de liaison.
    form:
      en: a link number, such as 1
      fr: un numéro de liaison, comme 1
    repeatable: false
    history:
      - {year: 1991, change: new}
rules:
  - check: {of: "8", avoids: '[0-9]+\.[0-9]+'}
    severity: warning
    note:
      en: Captions take a link number alone. Remove the period and the sequence number.
      fr: Les libellés ne prennent qu'un numéro de liaison. Retirez le point et le numéro de séquence.
  - check: {of: ["u", "w"], avoids: "0[0-9]+"}
    severity: notice
    note:
      en: Write this number without a leading zero.
      fr: Écrivez ce nombre sans zéro à gauche.
  - check:
      of: "x"
      pattern: "((0[1-9]|1[0-2])([0-3][0-9])?|2[1-4])(, ?((0[1-9]|1[0-2])([0-3][0-9])?|2[1-4]))* *"
      form:
        en: months (01-12), seasons (21-24) or days (mmdd), separated by commas
        fr: des mois (01-12), des saisons (21-24) ou des jours (mmjj), séparés par des virgules
    severity: warning
    note:
      en: Give the point in the year at which the highest level of numbering changes.
      fr: Donnez le moment de l'année où change le niveau supérieur de la numérotation.
  - check:
      of: "y"
      pattern: "[cop]([dmswy]|e[12]).+"
      form:
        en: c, o or p, then d, m, s, w, y, e1 or e2, then the issues
        fr: c, o ou p, puis d, m, s, w, y, e1 ou e2, puis les livraisons
    severity: warning
    note:
      en: Code the pattern, as in om07,08 for no issues in July and August.
      fr: Codez le modèle, par exemple om07,08 s'il n'y a pas de livraison en juillet ni en août.
  - check:
      of: "z"
      pattern: "[a-e][a-d].{2,4}"
      form:
        en: a code of six characters, such as bcLatn
        fr: un code de six caractères, comme bcLatn
    severity: notice
    note:
      en: "$z codes the numbering scheme: its type, its case and its script."
      fr: "$z code le système de numérotation : son type, sa casse et son écriture."
conventions:
  - period-after-abbreviated-caption
  - hidden-and-supplied-captions
  - plus-sign-for-ordinals
  - abbreviations-in-holdings
  - pattern-follows-its-level
  - {use: needs-of-compression, only: ["853", "854"]}
  - one-field-for-each-pattern
examples:
  - fields:
      - "853 20$81$av.$bno.$u10$vr$i(year)$j(month)$wm$x09$yom07,08"
      - "863 41$81.1$a14$b2$i2021$j10"
    comment:
      en: >-
        A monthly whose volume starts in September, with no issue in July or August. The 863 is v.14, no.2, of
        October 2021.
      fr: >-
        Un mensuel dont le volume commence en septembre, sans livraison en juillet ni en août. La zone 863
        donne le vol. 14, no 2, d'octobre 2021.
  - fields:
      - "853 20$81$avol.$bno$u4$vr$i(year)$j(season)$wq$x23"
      - "863 40$81.1$a8$b1-2$i2019$j23-24"
    comment:
      en: >-
        A quarterly with French captions, whose volume starts in autumn. The library has the autumn and winter
        issues of volume 8.
      fr: >-
        Un trimestriel aux libellés français, dont le volume commence à l'automne. La bibliothèque a les numéros
        d'automne et d'hiver du volume 8.
    lang: fr
  - fields:
      - "853 11$82$anew ser.:v.$bpt.$u6$vr$gno.$i(year)$j(month)$wb$x01"
      - "863 41$82.1$a3$b2$g14$i1998$j03"
    comment:
      en: A new series takes a new link number. Each part also bears a whole number, captioned in $g.
      fr: >-
        Une nouvelle série prend un nouveau numéro de liaison. Chaque partie porte aussi un numéro continu,
        dont le libellé est en $g.
  - fields:
      - "853 02$81$ano$i(year)$j(month)$k(day)$wd$yodsu$yod0101,1225"
      - "863 41$81.1$a4127$i1936$j02$k14"
    comment:
      en: >-
        A daily paper that skips Sundays, New Year's Day and Christmas. The captions were not checked against
        an issue.
      fr: >-
        Un quotidien qui ne paraît ni le dimanche, ni le jour de l'An, ni à Noël. Les libellés n'ont pas été
        vérifiés sur une livraison.
    lang: fr
  - fields:
      - "853 33$81$i(year)$tc.$wa"
      - "863 40$81.1$i2005-2018$t2"
    comment:
      en: A yearbook known by its year alone, of which the library has a second copy. Its captions are unchecked.
      fr: >-
        Un annuaire désigné par sa seule année, dont la bibliothèque a un second exemplaire. Ses libellés ne
        sont pas vérifiés.
  - fields:
      - "854 00$81$ano$i(year)$oHors-série$wa"
      - "864 40$81.1$a1-6$i2015-2020"
    comment:
      en: A special issue once a year, numbered apart from the main run.
      fr: Un hors-série annuel, numéroté à part de la suite principale.
    lang: fr
  - fields:
      - "855 ##$81$avol.$i(year)$oIndex des auteurs"
      - "865 41$81.1$a1/20$i1990/2009"
    comment:
      en: One author index covers the first twenty volumes.
      fr: Un seul index des auteurs couvre les vingt premiers volumes.
    lang: fr
