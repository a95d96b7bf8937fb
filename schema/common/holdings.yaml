# yaml-language-server: $schema=../metaschema.json
# What the holdings fields, 84X-87X, share.
indicators:
  field-encoding-level:
    label: {en: Field encoding level, fr: Niveau d'enregistrement de la zone, machine_translated: true}
    definition:
      en: >-
        How detailed the statement in this field is. The values match those of Leader/17 in a holdings record,
        which speaks for the whole record.
      fr: >-
        Degré de détail de la mention donnée dans cette zone. Les valeurs sont celles de la position 17 du
        guide d'une notice de fonds, qui vaut pour toute la notice.
    codes:
      "#": {use: no-information-provided}
      "3":
        label: {en: Holdings level 3, fr: Fonds de niveau 3, machine_translated: true}
        definition:
          en: A summary that gives only the top level of numbering and date, such as volumes and years.
          fr: >-
            Sommaire qui ne donne que le premier niveau de numérotation et de date, par exemple les volumes et
            les années.
      "4":
        label: {en: Holdings level 4, fr: Fonds de niveau 4, machine_translated: true}
        definition:
          en: A detailed statement, which goes below the volume and year to the issues and their dates.
          fr: Mention détaillée, qui descend sous le volume et l'année jusqu'aux livraisons et à leurs dates.
      "5":
        label:
          en: Holdings level 4 with piece designation
          fr: Fonds de niveau 4 avec désignation du document
          machine_translated: true
        definition:
          en: A detailed statement that also carries the number of the physical piece, such as its barcode.
          fr: Mention détaillée qui porte en outre le numéro de l'unité matérielle, par exemple son code à barres.

subfields:
  alternative-chronology:
    label: {en: "Alternative numbering scheme, chronology", fr: "Autre système de numérotation, chronologie"}
    repeatable: false

  alternative-first-level:
    label:
      en: Alternative numbering scheme, first level of enumeration
      fr: Autre système de numérotation, premier niveau d'énumération
    repeatable: false

  alternative-second-level:
    label:
      en: Alternative numbering scheme, second level of enumeration
      fr: Autre système de numérotation, second niveau d'énumération
    repeatable: false

  copy-number:
    label: {en: Copy number, fr: Numéro d'exemplaire}
    definition:
      en: Which of the library's copies is meant. It is not a count of the copies held.
      fr: Précise de quel exemplaire de la bibliothèque il s'agit. Ce n'est pas le nombre d'exemplaires détenus.
    repeatable: false

  fifth-level-of-enumeration:
    label: {en: Fifth level of enumeration, fr: Cinquième niveau d'énumération}
    repeatable: false

  first-level-of-chronology:
    label: {en: First level of chronology, fr: Premier niveau de chronologie}
    repeatable: false

  first-level-of-enumeration:
    label: {en: First level of enumeration, fr: Premier niveau d'énumération}
    repeatable: false

  fourth-level-of-chronology:
    label: {en: Fourth level of chronology, fr: Quatrième niveau de chronologie}
    repeatable: false

  fourth-level-of-enumeration:
    label: {en: Fourth level of enumeration, fr: Quatrième niveau d'énumération}
    repeatable: false

  piece-designation:
    label: {en: Piece designation, fr: Désignation du document}
    definition:
      en: The barcode or other number on the physical piece.
      fr: Code à barres ou autre numéro porté par l'unité matérielle.
    repeatable: false

  piece-physical-condition:
    label: {en: Piece physical condition, fr: État matériel du document, machine_translated: true}
    definition:
      en: >-
        Anything unusual in the state of the piece, such as stains or torn pages. The findings of a
        preservation review go in 583.
      fr: >-
        Toute particularité de l'état de l'unité matérielle, comme des taches ou des pages déchirées. Les
        constats d'un examen de conservation vont en 583.
    repeatable: false

  second-level-of-chronology:
    label: {en: Second level of chronology, fr: Second niveau de chronologie}
    repeatable: false

  second-level-of-enumeration:
    label: {en: Second level of enumeration, fr: Second niveau d'énumération}
    repeatable: false

  sixth-level-of-enumeration:
    label: {en: Sixth level of enumeration, fr: Sixième niveau d'énumération}
    repeatable: false

  third-level-of-chronology:
    label: {en: Third level of chronology, fr: Troisième niveau de chronologie}
    repeatable: false

  third-level-of-enumeration:
    label: {en: Third level of enumeration, fr: Troisième niveau d'énumération}
    repeatable: false

positions:
  encoding-level:
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    definition:
      en: >-
        How much the holdings statement tells, from a bare location (1) to every issue held (4 and 5). The
        levels come from ANSI/NISO Z39.71 and ISO 10324.
      fr: >-
        Degré de détail de l'état de collection, du simple emplacement (1) au relevé de chaque livraison (4 et
        5). Les niveaux viennent des normes ANSI/NISO Z39.71 et ISO 10324.
    codes:
      "1":
        label: {en: Holdings level 1, fr: Fonds de niveau 1, machine_translated: true}
        definition:
          en: >-
            Identifies the item, by 004 or a standard number for example, and the institution that holds it,
            in 852 $a.
          fr: >-
            Identifie le document, par exemple par la zone 004 ou un numéro normalisé, et l'établissement qui
            le détient, en 852 $a.
      "2":
        label: {en: Holdings level 2, fr: Fonds de niveau 2, machine_translated: true}
        definition:
          en: >-
            Adds to level 1 the codes for acquisition status, retention, completeness and date of report in
            008, and the physical form in 007 where it applies.
          fr: >-
            Ajoute au niveau 1 les codes d'acquisition, de conservation, d'intégralité et de date du rapport
            en 008, ainsi que la forme matérielle en 007 s'il y a lieu.
      "3":
        label: {en: Holdings level 3, fr: Fonds de niveau 3, machine_translated: true}
        definition:
          en: Adds to level 2 a summary of what is held, at the top level only, such as volumes and years.
          fr: >-
            Ajoute au niveau 2 un sommaire de ce qui est détenu, au premier niveau seulement, par exemple les
            volumes et les années.
      "4":
        label: {en: Holdings level 4, fr: Fonds de niveau 4, machine_translated: true}
        definition:
          en: >-
            Adds to level 2 a statement of what is held at every level of numbering and date, issue by issue
            or in ranges.
          fr: >-
            Ajoute au niveau 2 le relevé de ce qui est détenu à tous les niveaux de numérotation et de date,
            livraison par livraison ou par tranches.
      "5":
        label:
          en: Holdings level 4 with piece designation
          fr: Fonds de niveau 4 avec désignation du document
          machine_translated: true
        definition:
          en: >-
            The detailed statement also gives the numbers of the physical pieces, such as barcodes, in a $p or
            in the text of 866-868.
          fr: >-
            Le relevé détaillé donne aussi les numéros des unités matérielles, comme les codes à barres, dans
            une sous-zone $p ou dans le texte des zones 866-868.
      "m":
        label: {en: Mixed level, fr: Niveau mixte, machine_translated: true}
        definition:
          en: >-
            The level varies, as when older holdings are summarized and current ones detailed. The first
            indicator of each 863-868 field then gives its own.
          fr: >-
            Le niveau varie, par exemple si le fonds ancien est résumé et le fonds courant détaillé. Le
            premier indicateur de chaque zone 863-868 donne alors le sien.
      "u": {use: unknown}
      "z": {en: Other level, fr: Autre niveau, machine_translated: true}

  type-of-holdings-record:
    label: {en: Type of record, fr: Type de notice}
    definition:
      en: >-
        Marks the data as holdings, and says whether the item comes in one piece, in a fixed number of pieces,
        or in issues with no planned end.
      fr: >-
        Signale des données sur les fonds et précise si le document tient en une seule unité, en un nombre
        fini d'unités ou en livraisons sans fin prévue.
    codes:
      "u": {use: unknown}
      "v":
        label:
          en: Multipart item holdings
          fr: Fonds d'un document en plusieurs parties
          machine_translated: true
        definition:
          en: >-
            For something that is not a serial but takes several physical pieces, such as a set of volumes, a
            kit, or a score with its parts.
          fr: >-
            Pour un document qui n'est pas une publication en série mais compte plusieurs unités matérielles,
            comme un ouvrage en plusieurs volumes, un ensemble multisupport ou une partition avec ses parties.
        history:
          - {year: 1991, change: new}
      "x":
        label:
          en: Single-part item holdings
          fr: Fonds d'un document en une seule partie
          machine_translated: true
        definition:
          en: For something whole in one physical piece, such as an ordinary book.
          fr: Pour un document complet en une seule unité matérielle, comme un livre ordinaire.
      "y":
        label: {en: Serial item holdings, fr: Fonds d'une publication en série, machine_translated: true}
        definition:
          en: >-
            For a publication whose parts follow one another with no planned end. Before 1991 the code also
            covered multipart items.
          fr: >-
            Pour une publication dont les parties se succèdent sans fin prévue. Avant 1991, le code couvrait
            aussi les documents en plusieurs parties.

code_sets:
  caption-evaluation:
    "0":
      label: {en: Captions verified; all levels present, fr: Libellés vérifiés; tous les niveaux représentés}
      definition:
        en: The captions match those on the item, and no level is missing.
        fr: Les libellés sont ceux que porte le document, et aucun niveau ne manque.
    "1":
      label:
        en: Captions verified; all levels may not be present
        fr: Libellés vérifiés; niveaux pas tous représentés
      definition:
        en: The captions match those on the item, but it may have further levels.
        fr: Les libellés sont ceux que porte le document, mais celui-ci peut avoir d'autres niveaux.
    "2":
      label:
        en: Captions unverified; all levels present
        fr: Libellés non vérifiés; tous les niveaux représentés
      definition:
        en: No level is missing, but the item may word its captions differently.
        fr: Aucun niveau ne manque, mais le document peut formuler ses libellés autrement.
    "3":
      label:
        en: Captions unverified; all levels may not be present
        fr: Libellés non vérifiés; niveaux pas tous représentés
      definition:
        en: The item may have further levels, and may word its captions differently.
        fr: Le document peut avoir d'autres niveaux et formuler ses libellés autrement.

  compressibility-and-expandability:
    "0":
      label: {en: Cannot compress or expand, fr: Ne peut être condensé ou détaillé}
      definition:
        en: A program must leave the linked holdings in the form in which they were entered.
        fr: Un programme doit laisser le fonds lié sous la forme où il a été saisi.
    "1":
      label: {en: Can compress but not expand, fr: Peut être condensé mais pas détaillé}
      definition:
        en: A program may merge single issues into a range, but may not work out the issues from a range.
        fr: Un programme peut réunir des livraisons en une tranche, mais non déduire les livraisons d'une tranche.
    "2":
      label: {en: Can compress or expand, fr: Peut être condensé ou détaillé}
      definition:
        en: A program may both merge issues into a range and list the issues that a range contains.
        fr: >-
          Un programme peut aussi bien réunir des livraisons en une tranche qu'énumérer celles qu'une tranche
          contient.
    "3": {use: unknown}

  frequency:
    "a": {en: Annual, fr: Annuelle}
    "b":
      label: {en: Bimonthly, fr: Bimestrielle}
      definition: {en: One issue every two months., fr: Une livraison tous les deux mois.}
    "c":
      label: {en: Semiweekly, fr: Bihebdomadaire}
      definition: {en: Two issues a week., fr: Deux livraisons par semaine.}
    "d": {en: Daily, fr: Quotidienne}
    "e":
      label: {en: Biweekly, fr: Toutes les deux semaines}
      definition:
        en: One issue every other week.
        fr: Une livraison tous les quatorze jours.
    "f":
      label: {en: Semiannual, fr: Semestrielle}
      definition: {en: Two issues a year., fr: Deux livraisons par année.}
    "g":
      label: {en: Biennial, fr: Biennale}
      definition: {en: One issue every two years., fr: Une livraison tous les deux ans.}
    "h":
      label: {en: Triennial, fr: Triennale}
      definition: {en: One issue every three years., fr: Une livraison tous les trois ans.}
    "i": {en: Three times a week, fr: Trois fois par semaine}
    "j": {en: Three times a month, fr: Trimensuelle}
    "k":
      label: {en: Continuously updated, fr: Mise à jour continue}
      definition: {en: Changed more often than once a day., fr: Modifiée plus d'une fois par jour.}
      history:
        - {year: 2001, change: new}
    "m": {en: Monthly, fr: Mensuelle}
    "q":
      label: {en: Quarterly, fr: Trimestrielle}
      definition: {en: Four issues a year., fr: Quatre livraisons par année.}
    "s":
      label: {en: Semimonthly, fr: Bimensuelle}
      definition: {en: Two issues a month., fr: Deux livraisons par mois.}
    "t": {en: Three times a year, fr: Trois fois par année}
    "w": {en: Weekly, fr: Hebdomadaire}
    "x": {en: Completely irregular, fr: Complètement irrégulière}

conventions:
  not-in-embedded-holdings:
    label: {en: Embedded holdings, fr: Fonds intégrés, machine_translated: true}
    definition:
      en: When the holdings sit inside the bibliographic record, this field is not added for their sake.
      fr: Lorsque le fonds est intégré à la notice bibliographique, on n'ajoute pas cette zone pour lui.

  period-after-abbreviated-caption:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: An abbreviated caption is entered with its period, as in v.
      fr: Un libellé abrégé se saisit avec son point, comme dans « vol. ».

  hidden-and-supplied-captions:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Parentheses around a caption keep it out of the display. For a level that has no caption on the item, supply
        one in square brackets or enter an asterisk.
      fr: >-
        Les parenthèses autour d'un libellé en empêchent l'affichage. Pour un niveau sans libellé sur le document,
        on en forge un entre crochets ou l'on saisit un astérisque.

  plus-sign-for-ordinals:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        A plus sign before a caption, or alone, asks for the number to be shown as an ordinal, such as 3rd. It
        is optional, and the system must know the ordinals of the language.
      fr: >-
        Un signe plus placé devant un libellé, ou seul, demande d'afficher le numéro sous forme ordinale, par
        exemple 3e. Il est facultatif, et le système doit connaître les ordinaux de la langue.

  abbreviations-in-holdings:
    label: {en: Abbreviations, fr: Abréviations}
    definition:
      en: Captions are abbreviated as in appendix B of AACR.
      fr: Les libellés s'abrègent selon l'annexe B des RCAA.

  pattern-follows-its-level:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: >-
        $u, then $v, come after the caption of the level that they describe, as do $o and $z. $w and $x belong
        to no one level, and come after the captions.
      fr: >-
        $u, puis $v, suivent le libellé du niveau qu'elles décrivent, tout comme $o et $z. $w et $x ne se
        rapportent à aucun niveau et viennent après les libellés.

  needs-of-compression:
    label: {en: Compression and expansion, fr: Forme condensée et forme détaillée, machine_translated: true}
    definition:
      en: >-
        For a program to compress or expand holdings, each level used needs its caption. Below the top level,
        compressing needs $v and a number in $u; expanding needs $u, $v and $w, and sometimes $x and $y. Only
        holdings of level 4 or 5 can be compressed; those of level 3 can still be expanded.
      fr: >-
        Pour qu'un programme condense ou détaille un fonds, chaque niveau employé doit avoir son libellé. Sous
        le premier niveau, il faut $v et un nombre en $u pour condenser; il faut $u, $v et $w, parfois $x et
        $y, pour détailler. Seuls les fonds de niveau 4 ou 5 se condensent; ceux de niveau 3 peuvent tout de
        même être détaillés.

  one-field-for-each-pattern:
    label: {en: Repeating the field, fr: Répétition de la zone, machine_translated: true}
    definition:
      en: >-
        One field serves all the issues that share its captions and pattern, and a change calls for another.
        If they change all the time, textual holdings (866-868) may be used instead.
      fr: >-
        Une même zone sert à toutes les livraisons qui ont ses libellés et son modèle, et un changement en
        demande une autre. S'ils changent sans cesse, on peut recourir aux fonds textuels (866-868).

  open-range-of-holdings:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        A range may end in a hyphen to show that the title is still received. A detailed statement must
        nevertheless name the latest part, so that later gaps can be noticed.
      fr: >-
        Une tranche peut finir par un trait d'union pour marquer que le titre est toujours reçu. Un relevé
        détaillé doit néanmoins nommer la dernière partie, afin qu'on puisse déceler les lacunes ultérieures.

  supplied-numbering-in-brackets:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: A number or date that the item lacks may be supplied in square brackets.
      fr: Un numéro ou une date qui manque sur le document peut être restitué entre crochets.

  misnumbered-parts:
    label: {en: Form of the number, fr: Forme du numéro, machine_translated: true}
    definition:
      en: For a misnumbered part, enter the number that it should bear, and report the printed one in $z.
      fr: >-
        Pour une partie mal numérotée, on saisit le numéro qu'elle devrait porter et l'on signale en $z celui
        qui est imprimé.

  indexes-are-not-compressed:
    label: {en: Compression and expansion, fr: Forme condensée et forme détaillée, machine_translated: true}
    definition:
      en: >-
        Indexes are never merged into a range, which would hide what each one covers. To show a range, give
        each index its own 865 with second indicator 3, and write the range in 868.
      fr: >-
        Les index ne se réunissent jamais en une tranche, qui masquerait ce que chacun couvre. Pour afficher
        une tranche, on donne à chaque index sa zone 865, avec le second indicateur 3, et l'on rédige la
        tranche en 868.

  separately-catalogued-supplements:
    label: {en: Supplements and indexes, fr: Suppléments et index, machine_translated: true}
    definition:
      en: >-
        A supplement or index with its own bibliographic record is a basic unit, reported in 863 or 866 under
        that record. Otherwise it is reported with the main title: a supplement in 864 or 867, an index in 865
        or 868.
      fr: >-
        Un supplément ou un index qui a sa propre notice bibliographique est une unité de base, signalée en
        863 ou 866 sous cette notice. Sinon, on le signale avec le titre principal : un supplément en 864 ou
        867, un index en 865 ou 868.

  punctuation-of-textual-holdings:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The statement is punctuated as the holdings standard being followed (ANSI Z39 or ISO) requires.
      fr: La mention se ponctue comme l'exige la norme suivie pour les états de collection (ANSI Z39 ou ISO).

  one-linked-group-when-embedded:
    label: {en: Embedded holdings, fr: Fonds intégrés, machine_translated: true}
    definition:
      en: >-
        Inside a bibliographic record, the field may repeat only if no other holdings field has to be read
        with one particular occurrence. Otherwise one such group stays there, and each of the rest takes a
        holdings record.
      fr: >-
        Dans une notice bibliographique, la zone ne se répète que si aucune autre zone de fonds ne doit se
        lire avec une occurrence précise. Sinon, un seul de ces groupes y reste, et chacun des autres reçoit
        une notice de fonds.

  physical-form-in-parentheses:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The term is entered bare; a catalogue may show it in parentheses.
      fr: Le terme se saisit sans parenthèses; le catalogue peut les ajouter à l'affichage.

  unit-name-in-quotation-marks:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The name is entered bare; a catalogue may show it in quotation marks.
      fr: Le nom se saisit sans guillemets; le catalogue peut les ajouter à l'affichage.

  cumulations-replace-issues:
    label: {en: Cumulations, fr: Refontes, machine_translated: true}
    definition:
      en: >-
        A cumulation is recorded in place of the issues that it replaces. If the issues are kept too, they
        count as another copy, with its own holdings record.
      fr: >-
        Une refonte s'inscrit à la place des livraisons qu'elle remplace. Si l'on garde aussi les livraisons,
        elles comptent pour un autre exemplaire, qui a sa propre notice de fonds.

  punctuation-of-reproduction-note:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        $a ends with a period, and the series in $f is in parentheses. Under AACR the other parts generally
        take ISBD marks, such as a spaced colon between place and agency.
      fr: >-
        $a se termine par un point, et la collection en $f est entre parenthèses. Selon les RCAA, les autres
        éléments prennent en général la ponctuation de l'ISBD, comme le deux-points entre le lieu et
        l'organisme.

  reproduction-of-embedded-holdings:
    label: {en: Embedded holdings, fr: Fonds intégrés, machine_translated: true}
    definition:
      en: >-
        In a bibliographic record that already has a 533, this field can carry the reproduction details that
        belong to the holdings.
      fr: >-
        Dans une notice bibliographique qui a déjà une zone 533, cette zone peut porter les détails de
        reproduction propres au fonds.

  terms-of-embedded-holdings:
    label: {en: Embedded holdings, fr: Fonds intégrés, machine_translated: true}
    definition:
      en: >-
        In a bibliographic record that already has a 540, this field can carry the terms that belong to the
        holdings.
      fr: >-
        Dans une notice bibliographique qui a déjà une zone 540, cette zone peut porter les modalités propres
        au fonds.
