# yaml-language-server: $schema=../metaschema.json
# Standard numbers, control numbers, class numbers and codes, and the fields that hold them, 01X-09X.
indicators:
  code-source:
    label: {en: Code source, fr: Source du code}
    definition:
      en: The scheme from which the geographic code is drawn.
      fr: Système d'où est tiré le code géographique.
    codes:
      "#":
        label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
        definition:
          en: A class G number between G3190 and G9980, written without its G. Subareas are Cutter numbers.
          fr: >-
            Indice de la classe G compris entre G3190 et G9980, écrit sans le G. Les sous-régions sont des
            chiffres Cutter.
      "0":
        label:
          en: U.S. Dept. of Defense Classification
          fr: Classification du U.S. Dept. of Defense
          machine_translated: true
        history:
          - {year: 2002, change: obsolete, successor: "1", repair: current-code}
      "1":
        en: U.S. Dept. of Defense Classification
        fr: Classification du U.S. Dept. of Defense
        machine_translated: true
      "7": {use: source-in-subfield-2}

  code-source-in-subfield-2:
    label: {en: Code source, fr: Source du code}
    definition:
      en: Says which list of subject categories supplied the code.
      fr: Indique quelle liste de catégories de sujets a fourni le code.
    codes:
      "7": {use: source-in-subfield-2}

  level-of-international-interest:
    label: {en: Level of international interest, fr: Niveau d'intérêt international, machine_translated: true}
    definition:
      en: "Set by ISSN centres: whether the title gets a full or a short record in the ISSN Register."
      fr: >-
        Réservé aux centres ISSN : indique si le titre reçoit une notice complète ou abrégée dans le Registre
        de l'ISSN.
    codes:
      "#":
        use: no-level-specified
        definition:
          en: The level is unknown or not stated. Any institution that is not an ISSN centre uses this value.
          fr: >-
            Le niveau est inconnu ou n'est pas précisé. Tout établissement qui n'est pas un centre ISSN emploie
            cette valeur.
      "0":
        label: {en: Continuing resource of international interest, fr: Ressource continue d'intérêt international}
        definition:
          en: The ISSN network holds a full record. ISSN centres alone use this value, and choose it when in doubt.
          fr: >-
            Le réseau ISSN détient une notice complète. Seuls les centres ISSN emploient cette valeur, qu'ils
            choisissent dans le doute.
      "1":
        label:
          en: Continuing resource not of international interest
          fr: Ressource continue sans intérêt international
        definition:
          en: >-
            A title of local or passing interest, such as a town's newspaper, for which the network holds a
            short record. For ISSN centres alone.
          fr: >-
            Titre d'intérêt local ou passager, comme un journal municipal, dont le réseau détient une notice
            abrégée. Valeur réservée aux centres ISSN.

  number-source:
    label: {en: Number source, fr: Source de l'indice}
    definition:
      en: >-
        Which government's scheme the number belongs to: 0 and 1 are the federal schemes of the United States
        and Canada; any other takes a blank and a code in $2.
      fr: >-
        Système gouvernemental auquel appartient l'indice : 0 et 1 désignent les systèmes fédéraux des
        États-Unis et du Canada; tout autre demande un blanc et un code en $2.
    codes:
      "#": {use: source-in-subfield-2}
      "0":
        label:
          en: Superintendent of Documents Classification System
          fr: Superintendent of Documents Classification System
        definition:
          en: The SuDocs scheme, whose numbers the United States Government Publishing Office assigns.
          fr: Système SuDocs, dont les indices sont attribués par le Government Publishing Office des États-Unis.
      "1":
        label:
          en: "Government of Canada Publications: Outline of Classification"
          fr: "Publications du gouvernement du Canada : exposé de la classification"
        definition:
          en: >-
            The numbers by which the federal publisher of Canada arranges each department's publications and
            series.
          fr: >-
            Indices selon lesquels l'éditeur fédéral du Canada range les publications et collections de chaque
            ministère.

  source-of-call-number:
    label: {en: Source of call number, fr: Source de la cote, machine_translated: true}
    definition:
      en: >-
        Who assigned the number: 0 for the Library of Congress, even when another library copies it; 4 for
        anyone else.
      fr: >-
        Qui a attribué la cote : 0 pour la Library of Congress, même si une autre bibliothèque la recopie; 4
        pour tout autre organisme.
    codes: {use: source-of-class-number}

  source-of-classification-number:
    label:
      en: Source of classification number
      fr: Source de l'indice de classification
      machine_translated: true
    definition:
      en: >-
        Who chose the class number: 0 for the Library of Congress, even when another library copies it; 4 for
        anyone else.
      fr: >-
        Qui a choisi l'indice : 0 pour la Library of Congress, même si une autre bibliothèque le recopie; 4
        pour tout autre organisme.
    codes: {use: source-of-class-number}

  source-of-code:
    label: {en: Source of code, fr: Source du code}
    definition:
      en: Blank for codes from the MARC list; 7 for those of another list, named in $2.
      fr: Blanc pour les codes de la liste MARC; 7 pour ceux d'une autre liste, nommée en $2.
    codes:
      "#": {en: MARC language code, fr: Code de langue MARC}
      "7": {use: source-in-subfield-2}

  source-of-language-code:
    label: {en: Source of code, fr: Source du code}
    definition:
      en: Blank for codes from the MARC list; 7 for those of another list, named in $2.
      fr: Blanc pour les codes de la liste MARC; 7 pour ceux d'une autre liste, nommée en $2.
    codes:
      "#": {en: MARC language code, fr: Code de langue MARC}
      "7": {en: Source specified in $2, fr: Source indiquée dans la sous-zone $2}

  source-of-nlm-number:
    label: {en: Source of call number, fr: Source de la cote, machine_translated: true}
    definition:
      en: >-
        Tells the National Library of Medicine's own numbers (0) from those that other libraries build with
        its scheme (4).
      fr: >-
        Distingue les cotes de la National Library of Medicine (0) de celles que d'autres bibliothèques
        établissent avec son système (4).
    codes:
      "0": {en: Assigned by NLM, fr: Attribué par la NLM}
      "4": {en: Assigned by agency other than NLM, fr: Attribué par un organisme autre que la NLM}

  type-of-dewey-edition:
    label: {en: Type of edition, fr: Type d'édition, machine_translated: true}
    definition:
      en: >-
        Whether the number comes from the full Dewey schedules, the abridged ones or some other edition. The
        edition itself is named in $2.
      fr: >-
        Indique si l'indice vient des tables intégrales de Dewey, des tables abrégées ou d'une autre édition.
        L'édition elle-même est précisée en $2.
    codes:
      "0": {en: Full edition, fr: Édition complète}
      "1": {en: Abridged edition, fr: Édition abrégée}
      "7":
        label:
          en: Other edition specified in subfield $2
          fr: Autre édition indiquée dans la sous-zone $2
          machine_translated: true
        history:
          - {year: 2011, change: new}

  type-of-edition:
    label: {en: Type of edition, fr: Type d'édition, machine_translated: true}
    definition:
      en: >-
        The kind of edition from which the number comes, such as the full or the abridged one. The edition
        itself is identified in $2.
      fr: >-
        Genre d'édition d'où vient l'indice, par exemple l'intégrale ou l'abrégée. L'édition elle-même est
        précisée en $2.
    codes:
      "0": {en: Full, fr: Complète, machine_translated: true}
      "1": {en: Abridged, fr: Abrégée, machine_translated: true}
      "7":
        label:
          en: Other edition specified in subfield $2
          fr: Autre édition indiquée dans la sous-zone $2
          machine_translated: true
        history:
          - {year: 2011, change: new}

  type-of-ring:
    label: {en: Type of ring, fr: Type d'anneau, machine_translated: true}
    definition:
      en: "For an area drawn as a polygon: whether the points trace its outline or a hole in it."
      fr: "Pour une aire tracée en polygone : indique si les points en dessinent le contour ou un vide intérieur."
    codes:
      "#": {use: not-applicable}
      "0":
        label: {en: Outer ring, fr: Anneau d'inclusion}
        definition:
          en: The points trace the outline of the area, as a closed line that never crosses itself.
          fr: Les points tracent le contour de l'aire, en une ligne fermée qui ne se croise jamais.
      "1":
        label: {en: Exclusion ring, fr: Anneau d'exclusion}
        definition:
          en: The points trace a part that lies inside the outline but is left out.
          fr: Les points délimitent une partie située à l'intérieur du contour, mais qui en est exclue.

  type-of-time-period:
    label:
      en: Type of time period in subfield $b or $c
      fr: Type de période de temps inscrit à la sous-zone $b ou $c
    definition:
      en: >-
        Says whether the field has formatted dates ($b or $c), and whether they are one moment, several
        separate ones or the two ends of a span. The codes in $a do not affect it.
      fr: >-
        Indique si la zone contient des dates structurées ($b ou $c) et s'il s'agit d'un seul moment, de
        plusieurs moments distincts ou des deux bornes d'un intervalle. Les codes de $a n'y changent rien.
    codes:
      "#":
        label: {en: Subfield $b or $c not present, fr: Aucune sous-zone $b ou $c}
        definition:
          en: The period is given only as a code, in $a.
          fr: La période n'est donnée que par un code, en $a.
      "0":
        label: {en: Single date/time, fr: Date/heure unique}
        definition:
          en: One $b or one $c gives a single moment, which may be as broad as a year.
          fr: Une seule $b ou $c donne un moment unique, qui peut être une année entière.
      "1":
        label: {en: Multiple single dates/times, fr: Plusieurs dates/heures uniques}
        definition:
          en: >-
            Each of several $b or $c gives a separate moment; the time between them is not covered. For a
            span, use 2.
          fr: >-
            Plusieurs $b ou $c donnent chacune un moment distinct; le temps qui les sépare n'est pas visé.
            Pour un intervalle, on emploie 2.
      "2":
        label: {en: Range of dates/times, fr: Intervalle des dates/heures}
        definition:
          en: Two subfields, $b or $c, give the start and the end of a span. For separate moments, use 1.
          fr: >-
            Deux sous-zones, $b ou $c, donnent le début et la fin d'un intervalle. Pour des moments distincts,
            on emploie 1.

  undefined-in-call-numbers:
    use: undefined
    formerly:
      - label: {en: Series call number, fr: Cote de collection, machine_translated: true}
        codes: {use: series-call-number}
        history:
          - {change: obsolete, scope: serials}

subfields:
  add-table-identification:
    label:
      en: Table identification - Internal subarrangement or add table
      fr: Identification de la table - Sous-classement interne ou table de complément
    definition:
      en: >-
        The class number, or first number of a span, at which the schedules print the internal table that was
        used.
      fr: Indice, ou premier indice d'une série, sous lequel est imprimée la table interne utilisée.
    repeatable: true

  add-table-number:
    label:
      en: Number in internal subarrangement or add table where instructions are found
      fr: Indice dans un sous-classement interne ou une table de complément où se trouvent les instructions
    definition:
      en: The line of an internal table that carries the instruction to add; for a span, its first number.
      fr: Ligne d'une table interne qui porte l'instruction d'ajout; pour une série d'indices, le premier.
    repeatable: true

  additional-codes:
    label:
      en: Additional codes following the standard number or code
      fr: Autres codes suivant le numéro ou code normalisé
    definition:
      en: Extra digits that follow the identifier proper, such as the add-on to the right of a bar code.
      fr: >-
        Chiffres supplémentaires qui suivent l'identifiant lui-même, comme le complément à droite d'un code à
        barres.
    repeatable: false

  aggregated-content-end:
    label: {en: Ending date for aggregated content, fr: Date de fin pour contenu groupé}
    definition:
      en: "For a compilation: when the latest of the works in it first appeared."
      fr: "Pour une compilation : date de première parution de la plus récente des œuvres réunies."
    repeatable: false
    history:
      - {year: 2013, change: new}

  aggregated-content-start:
    label:
      en: Single or starting date for aggregated content
      fr: Date unique ou date de début pour contenu groupé
    definition:
      en: >-
        For a compilation: when the works in it first appeared, or the earliest of them did. The date of the
        compilation itself goes in $k.
      fr: >-
        Pour une compilation : date de première parution des œuvres réunies, ou de la plus ancienne. La date
        de la compilation elle-même va en $k.
    repeatable: false
    history:
      - {year: 2013, change: new}

  area-code:
    label: {en: Geographic classification area code, fr: Code de classification d'aire géographique}
    definition:
      en: >-
        The code of the main area. In the LC scheme it is the class G number without the G, four to six
        characters long.
      fr: >-
        Code de la région principale. Dans le système de la LC, c'est l'indice de la classe G sans le G, de
        quatre à six caractères.
    repeatable: false

  assigning-agency:
    label: {en: Assigning agency, fr: Source d'attribution}
    definition:
      en: The MARC organization code of the institution that chose the number.
      fr: Code d'organisme MARC de l'établissement qui a choisi l'indice.
    repeatable: false

  beginning-of-date-valid:
    label: {en: Beginning of date valid, fr: Début de la période de validité}
    definition:
      en: >-
        The first day on which the content applies, as with a timetable; written yyyymmdd unless another date
        scheme is named.
      fr: >-
        Premier jour où le contenu s'applique, comme pour un horaire; s'écrit aaaammjj, à moins qu'un autre
        système de dates ne soit précisé.
    repeatable: false
    history:
      - {year: 2002, change: new}

  beginning-or-single-date-created:
    label:
      en: Beginning or single date created
      fr: Date unique ou date de début de la création
      machine_translated: true
    definition:
      en: When it was created or, if that took a span of time, when creation began; $l then gives the end.
      fr: Date de la création ou, si celle-ci s'est étalée dans le temps, de son début; $l en donne alors la fin.
    repeatable: false

  bibliographic-number:
    label: {en: Bibliographic record control number, fr: Numéro de contrôle de la notice bibliographique}
    definition:
      en: The number of the related bibliographic record, after the MARC code of its agency in parentheses.
      fr: Numéro de la notice bibliographique liée, précédé du code MARC de son organisme entre parenthèses.
    repeatable: true
    history:
      - {year: 2007, change: new}

  canceled-invalid-control-number:
    label: {en: Canceled/invalid control number, fr: Numéro de contrôle annulé ou invalide}
    definition:
      en: >-
        A number of the same kind as in $a that has been withdrawn, as when duplicate records are merged, or
        that is faulty.
      fr: Numéro de même nature que celui de $a, mais retiré, par exemple à la fusion de doublons, ou fautif.
    repeatable: true

  canceled-issn:
    label: {en: Canceled ISSN, fr: ISSN annulé}
    definition:
      en: An ISSN that was once assigned to the title and has since been withdrawn. Each takes its own subfield.
      fr: ISSN autrefois attribué au titre, puis retiré. Chacun occupe sa propre sous-zone.
    repeatable: true

  canceled-issn-l:
    label: {en: Canceled ISSN-L, fr: ISSN-L annulé}
    repeatable: true
    history:
      - {year: 2007, change: new}
      - {year: 2023, change: obsolete, successor: "023$z", repair: issn-l}

  classification-number:
    label: {en: Classification number, fr: Indice de classification}
    definition:
      en: The notation taken from the scheme, without the part that singles out one item.
      fr: Notation tirée du système de classification, sans la partie qui distingue un document des autres.
    repeatable: true

  common-auxiliary-subdivision:
    label: {en: Common auxiliary subdivision, fr: Subdivision auxiliaire commune, machine_translated: true}
    definition:
      en: >-
        Notation that narrows the main number by place, time, form or the like, with the signs that mark it
        off, such as parentheses.
      fr: >-
        Notation qui précise l'indice principal par le lieu, le temps, la forme, etc., avec les signes qui la
        délimitent, comme les parenthèses.
    repeatable: true

  coordinates-easternmost-longitude:
    label: {en: Coordinates - Easternmost longitude, fr: Coordonnées - Longitude la plus à l'est}
    definition:
      en: The eastern edge of the area, written in the same way as $d.
      fr: Limite est de l'aire, écrite de la même façon que $d.
    repeatable: false

  coordinates-northernmost-latitude:
    label: {en: Coordinates - Northernmost latitude, fr: Coordonnées - Latitude la plus au nord}
    definition:
      en: >-
        The northern edge of the area: N or S and dddmmss, padded with zeros, or a decimal form such as
        N046.813 or +046.813. For a single point, $f and $g hold the same value.
      fr: >-
        Limite nord de l'aire : N ou S suivi de dddmmss, complété par des zéros, ou une forme décimale comme
        N046.813 ou +046.813. Pour un point, $f et $g portent la même valeur.
    repeatable: false

  coordinates-southernmost-latitude:
    label: {en: Coordinates - Southernmost latitude, fr: Coordonnées - Latitude la plus au sud}
    definition:
      en: The southern edge of the area, written in the same way as $f.
      fr: Limite sud de l'aire, écrite de la même façon que $f.
    repeatable: false

  coordinates-westernmost-longitude:
    label: {en: Coordinates - Westernmost longitude, fr: Coordonnées - Longitude la plus à l'ouest}
    definition:
      en: >-
        The western edge of the area: E or W and dddmmss, padded with zeros, or a decimal form such as
        W071.208 or -071.208. For a single point, $d and $e hold the same value.
      fr: >-
        Limite ouest de l'aire : E ou W suivi de dddmmss, complété par des zéros, ou une forme décimale comme
        W071.208 ou -071.208. Pour un point, $d et $e portent la même valeur.
    repeatable: false

  copy-information:
    label: {en: Copy information, fr: Renseignements sur l'exemplaire}
    definition:
      en: Which further copy or set this is, and anything that sets it apart from the first.
      fr: Désignation de l'exemplaire ou de l'ensemble supplémentaire, et ce qui le distingue du premier.
    repeatable: false

  copyright-article-fee-code:
    label: {en: Copyright article-fee code, fr: Code pour les frais de droit d'auteur d'un article}
    definition:
      en: >-
        The code printed on an article so that a fee can be paid for copying it, in the same form as in
        bibliographic 018.
      fr: >-
        Code imprimé sur un article pour permettre d'acquitter les droits de reproduction, sous la même forme
        que dans la zone bibliographique 018.
    repeatable: true

  copyright-or-legal-deposit-number:
    label: {en: Copyright or legal deposit number, fr: Numéro de droit d'auteur ou de dépôt légal}
    definition:
      en: The number given at registration or deposit. Several from one office share a field, each in its own $a.
      fr: >-
        Numéro attribué lors de l'enregistrement ou du dépôt. Ceux d'un même bureau partagent une zone, chacun
        dans sa propre $a.
    repeatable: true

  date-resource-modified:
    label: {en: Date resource modified, fr: Date de modification d'une ressource}
    definition:
      en: >-
        When the resource, typically a web page, was last updated: yyyymmdd, then the time as hhmmss.f if
        needed, unless another date scheme is named.
      fr: >-
        Dernière mise à jour de la ressource, le plus souvent une page Web : aaaammjj, puis au besoin l'heure
        (hhmmss.f), à moins qu'un autre système de dates ne soit précisé.
    repeatable: false
    history:
      - {year: 2002, change: new}

  declination-northern-limit:
    use: holds-declination
    label: {en: Declination - Northern limit, fr: Déclinaison - Limite septentrionale}
    definition:
      en: >-
        The northern edge of a region of the sky. If only the centre is known, its declination goes in both $j
        and $k.
      fr: Limite nord d'une région du ciel. Si seul le centre est connu, sa déclinaison va à la fois en $j et en $k.
    repeatable: false

  declination-southern-limit:
    use: holds-declination
    label: {en: Declination - Southern limit, fr: Déclinaison - Limite méridionale}
    definition:
      en: The southern edge of a region of the sky, written in the same way as $j.
      fr: Limite sud d'une région du ciel, écrite de la même façon que $j.
    repeatable: false

  digits-from-add-table:
    label:
      en: Digits added from internal subarrangement or add table
      fr: Chiffres ajoutés d'un sous-classement interne ou d'une table de complément
    definition:
      en: What was appended to the base number from a table printed within the schedules.
      fr: Chiffres ajoutés à l'indice de base d'après une table imprimée à l'intérieur des tables générales.
    repeatable: true

  digits-from-schedule:
    label:
      en: Digits added from classification number in schedule or external table
      fr: Chiffres ajoutés à partir d'un indice de la table générale ou d'une table externe
      machine_translated: true
    definition:
      en: What was appended to the base number from elsewhere in the schedules or from an auxiliary table.
      fr: Chiffres ajoutés à l'indice de base d'après un autre indice des tables générales ou une table auxiliaire.
    repeatable: true

  distance-from-earth:
    label: {en: Distance from Earth, fr: Distance de la Terre}
    definition:
      en: How far away a star, planet or other body lies, in light-years.
      fr: Éloignement d'une étoile, d'une planète ou d'un autre astre, en années-lumière.
    repeatable: false

  end-of-date-valid:
    label: {en: End of date valid, fr: Fin de la période de validité}
    definition:
      en: The last day on which the content applies; $m gives the first.
      fr: Dernier jour où le contenu s'applique; $m donne le premier.
    repeatable: false
    history:
      - {year: 2002, change: new}

  ending-date-created:
    label: {en: Ending date created, fr: Date de fin de la période de création}
    definition:
      en: When creation was finished, if it took a span of time that starts in $k.
      fr: Date d'achèvement, lorsque la création s'étend sur une période qui commence en $k.
    repeatable: false
    history:
      - {year: 2002, change: new}

  explanatory-term:
    label: {en: Explanatory term, fr: Terme explicatif}
    definition:
      en: The aspect of the subject that this number covers, when the heading classes in several places.
      fr: Aspect du sujet que couvre cet indice, lorsque la vedette se classe à plusieurs endroits.
    repeatable: false

  form-of-issue:
    label: {en: Form of issue, fr: Forme de la livraison}
    definition:
      en: >-
        The binding or medium in which it can be ordered, such as paperback or microfiche. It is most useful
        when each form has its own price.
      fr: >-
        Reliure ou support sous lequel on peut commander le document, comme broché ou microfiche. Sert surtout
        quand chaque forme a son prix.

  formatted-date:
    label:
      en: Formatted 9999 B.C. through C.E. time period
      fr: "Période de temps structurée : de 9999 avant J.-C. et après J.-C."
    definition:
      en: >-
        One date from 9999 B.C. onward: c (B.C.) or d (common era), then yyyymmddhh. The era and the year
        (0000-9999) are required; the month (01-12), day (01-31) and hour on the 24-hour clock (00-23) may be
        left off. Each part is padded with zeros on the left, so 44 B.C. is c0044. Every date has its own $b,
        and the first indicator says how they relate.
      fr: >-
        Une date à partir de 9999 av. J.-C. : c (av. J.-C.) ou d (apr. J.-C.), puis aaaammjjhh. L'ère et
        l'année (0000-9999) sont obligatoires; le mois (01-12), le jour (01-31) et l'heure sur 24 heures
        (00-23) sont facultatifs. Chaque élément est complété à gauche par des zéros : 44 av. J.-C. s'écrit
        c0044. Chaque date a sa propre $b, et le premier indicateur dit comment elles se lisent ensemble.
    repeatable: true
    pattern: "[cd][0-9]{4}((0[1-9]|1[0-2])((0[1-9]|[12][0-9]|3[01])([01][0-9]|2[0-3])?)?)?"
    form:
      en: c (B.C.) or d (C.E.), then yyyy, yyyymm, yyyymmdd or yyyymmddhh
      fr: c (av. J.-C.) ou d (apr. J.-C.), puis aaaa, aaaamm, aaaammjj ou aaaammjjhh

  formatted-early-date:
    label:
      en: Formatted pre-9999 B.C. time period
      fr: "Période de temps structurée : antérieure à 9999 avant J.-C."
    definition:
      en: >-
        One date before 9999 B.C., as a number of years before the common era, in as many digits as it takes
        and with no letter for the era. Every date has its own $c, and the first indicator says how they
        relate.
      fr: >-
        Une date antérieure à 9999 av. J.-C., en nombre d'années avant notre ère, avec autant de chiffres
        qu'il le faut et sans lettre pour l'ère. Chaque date a sa propre $c, et le premier indicateur dit
        comment elles se lisent ensemble.
    repeatable: true
    pattern: "[0-9]+"
    form: {en: "a number of years, in digits alone", fr: "un nombre d'années, en chiffres seulement"}
    history:
      - {year: 1987, change: new}

  g-ring-longitude:
    label: {en: G-ring longitude, fr: Longitude sur l'anneau G}
    definition:
      en: >-
        The east-west position of one point of the outline, whether it encloses the area or a part left out;
        $s gives its latitude.
      fr: >-
        Position est-ouest d'un point du contour, qu'il délimite l'aire ou une partie exclue; $s en donne la
        latitude.
    repeatable: true

  incorrect-issn:
    label: {en: Incorrect ISSN, fr: ISSN incorrect}
    definition:
      en: An ISSN that was misprinted or wrongly attached to the title, as opposed to one that was withdrawn.
      fr: ISSN mal imprimé ou associé à tort au titre, par opposition à un ISSN annulé.
    repeatable: true

  invalid-deposit-number:
    label:
      en: Canceled/invalid copyright or legal deposit number
      fr: Numéro de droit d'auteur ou de dépôt légal annulé ou invalide
    definition:
      en: >-
        A registration or deposit number that was withdrawn or is faulty. It may be given even when there is
        no valid one.
      fr: >-
        Numéro d'enregistrement ou de dépôt retiré ou fautif. On peut le donner même en l'absence de numéro
        valide.
    repeatable: true

  invalid-standard-number:
    label: {en: Canceled/invalid standard number or code, fr: Numéro ou code normalisé annulé ou invalide}
    definition:
      en: An identifier that was withdrawn or is faulty. It may stand without $a when the right one is not known.
      fr: Identifiant retiré ou fautif. Il peut figurer sans $a quand le bon n'est pas connu.
    repeatable: true

  isbn:
    label: {en: International Standard Book Number, fr: Numéro international normalisé des livres}
    repeatable: true
    checksum: isbn

  iso-country-code:
    label: {en: ISO country code, fr: Code ISO du pays}
    definition:
      en: The country in which the information holds, as an ISO 3166-1 code.
      fr: Pays où les renseignements s'appliquent, sous forme de code ISO 3166-1.
    repeatable: false

  issn:
    label:
      en: International Standard Serial Number
      fr: Numéro international normalisé des publications en série
    definition:
      en: >-
        The ISSN of the serial or series named: two groups of four characters joined by a hyphen. The
        letters ISSN are not entered.
      fr: >-
        ISSN de la publication en série ou de la collection nommée : deux groupes de quatre caractères unis
        par un trait d'union. Le sigle ISSN ne se saisit pas.
    repeatable: false
    checksum: issn

  issn-l:
    label: {en: ISSN-L, fr: ISSN-L}
    repeatable: false
    checksum: issn
    history:
      - {year: 2007, change: new}
      - {year: 2023, change: obsolete, successor: "023$a", repair: issn-l}

  item-number:
    label: {en: Item number, fr: Numéro de document}
    definition:
      en: The Cutter number, date or other mark that sets one item apart from the rest at the same class number.
      fr: Chiffre Cutter, date ou autre marque qui distingue un document des autres rangés sous le même indice.
    repeatable: false

  language-code: {label: {en: Language code, fr: Code de langue}, repeatable: true}

  language-code-of-original:
    label: {en: Language code of original, fr: Code de langue de l'original, machine_translated: true}
    definition:
      en: >-
        The language in which the main content was first expressed. It may be given even if nothing was
        translated.
      fr: >-
        Langue dans laquelle le contenu principal a d'abord été exprimé. On peut la donner même si rien n'a
        été traduit.
    repeatable: true

  language-of-cataloging:
    label: {en: Language of cataloging, fr: Code de la langue utilisée dans le catalogage}
    definition:
      en: The MARC code of the language in which the cataloguer wrote.
      fr: Code MARC de la langue dans laquelle le catalogueur a rédigé.
    repeatable: false
    codelist: languages

  library-of-congress-call-number:
    label: {en: Library of Congress call number, fr: Cote de la Library of Congress}

  marc-country-code:
    label: {en: MARC country code, fr: Code de pays MARC}
    definition:
      en: The country in which the information holds, as a code from the MARC list.
      fr: Pays où les renseignements s'appliquent, sous forme de code de la liste MARC.
    repeatable: false
    codelist: countries

  modifying-agency:
    label: {en: Modifying agency, fr: Organisme qui a effectué la modification}
    definition:
      en: >-
        The MARC code or name of a body that changed the record. Each gets a subfield, but the same one is not
        given twice running.
      fr: >-
        Code MARC ou nom d'un organisme qui a modifié la notice. Chacun a sa sous-zone, mais on ne donne pas
        le même deux fois de suite.
    repeatable: true

  name-of-extraterrestrial-body:
    label: {en: Name of extraterrestrial body, fr: Nom du corps céleste}
    definition:
      en: The planet, moon or other body on which the coordinates lie, when it is not the Earth.
      fr: Planète, lune ou autre astre où se situent les coordonnées, quand ce n'est pas la Terre.
    repeatable: false

  number-element-end:
    label:
      en: Classification number element - Ending number of span
      fr: Indice de classification - Dernier indice d'une séquence
    definition:
      en: The last number of a range whose first is in $a.
      fr: Dernier indice d'une tranche dont le premier est en $a.
    repeatable: false

  number-element-start:
    label:
      en: Classification number element - Single number or beginning number of span
      fr: Indice de classification - Indice unique ou premier indice d'une séquence
    definition:
      en: The class number or, for a range of numbers, the one with which it starts.
      fr: Indice de classification ou, pour une tranche d'indices, celui par lequel elle commence.
    repeatable: false

  original-cataloging-agency:
    label: {en: Original cataloging agency, fr: Organisme qui a effectué le catalogage original}
    definition:
      en: The MARC code or name of the body that first drew up the record's content.
      fr: Code MARC ou nom de l'organisme qui a établi en premier le contenu de la notice.
    repeatable: false

  place-of-event:
    label: {en: Place of event, fr: Lieu de l'événement}
    definition:
      en: Where it happened, in free words or as a name from a controlled list.
      fr: Endroit où l'événement s'est produit, en mots libres ou sous un nom tiré d'une liste contrôlée.
    repeatable: true
    history:
      - {year: 2010, change: new}

  populated-place-name:
    label: {en: Populated place name, fr: Nom de lieu habité}
    definition:
      en: >-
        The official name of a town or other settlement. Where the U.S. Board on Geographic Names allows a
        short form, that is preferred.
      fr: >-
        Nom officiel d'une ville ou d'une autre localité. Si le U.S. Board on Geographic Names admet une forme
        courte, on la préfère.
    repeatable: true

  qualifying-information:
    label: {en: Qualifying information, fr: Éléments additionnels}
    definition:
      en: A few words that say what the number stands for, such as a binding, a format or a volume.
      fr: "Quelques mots qui précisent ce que désigne le numéro : reliure, format ou volume, par exemple."
    repeatable: true

  record-control-number:
    label: {en: Record control number, fr: Numéro de contrôle de la notice}
    history:
      - {year: 1997, change: obsolete, scope: usmarc}

  right-ascension-eastern-limit:
    use: holds-right-ascension
    label: {en: Right ascension - Eastern limit, fr: Ascension droite - Limite orientale}
    definition:
      en: >-
        The eastern edge of a region of the sky. If only the centre is known, its right ascension goes in both
        $m and $n.
      fr: >-
        Limite est d'une région du ciel. Si seul le centre est connu, son ascension droite va à la fois en $m
        et en $n.
    repeatable: false

  right-ascension-western-limit:
    use: holds-right-ascension
    label: {en: Right ascension - Western limit, fr: Ascension droite - Limite occidentale}
    definition:
      en: The western edge of a region of the sky, written in the same way as $m.
      fr: Limite ouest d'une région du ciel, écrite de la même façon que $m.
    repeatable: false

  single-assigning-agency:
    label: {en: Assigning agency, fr: Organisme qui attribue le numéro}
    definition:
      en: The office that issued the number, named once, after the last $a. Another office needs another field.
      fr: >-
        Bureau qui a attribué le numéro, nommé une seule fois, après la dernière $a. Un autre bureau demande
        une autre zone.
    repeatable: false

  source-agency-assigning-number:
    label: {en: Source agency assigning number, fr: Source (organisme qui attribue le numéro)}
    definition:
      en: The name of the body that issued the number in $a.
      fr: Nom de l'organisme dont provient le numéro de $a.
    repeatable: false

  standard-number-or-code:
    label: {en: Standard number or code, fr: Numéro ou code normalisé}
    definition:
      en: The identifier itself, of the kind that the first indicator or $2 names.
      fr: L'identifiant lui-même, du type que désigne le premier indicateur ou $2.
    repeatable: false

  standard-or-optional-designation:
    label: {en: Standard or optional designation, fr: Désignation normalisée ou facultative}
    definition:
      en: Whether the number follows the standard schedules (a) or one of their options (b).
      fr: Indique si l'indice suit les tables normales (a) ou l'une de leurs options (b).
    repeatable: false

  standard-technical-report-number:
    label: {en: Standard Technical Report Number, fr: Numéro normalisé de rapport technique}
    definition:
      en: >-
        A report's ISRN or STRN: a code for the issuer, a sequence number and perhaps a suffix, with the marks
        that separate them.
      fr: >-
        ISRN ou STRN d'un rapport : code de l'émetteur, numéro séquentiel et parfois un suffixe, avec les
        signes qui les séparent.
    repeatable: false

  subarea-code:
    label:
      en: Geographic classification subarea code
      fr: Code de classification de la subdivision d'aire géographique
    definition:
      en: >-
        A smaller place within the main area, such as a city, usually as a Cutter number. Each takes its own
        subfield.
      fr: >-
        Lieu plus restreint dans la région principale, une ville par exemple, d'ordinaire sous forme de
        chiffre Cutter. Chacun a sa sous-zone.
    repeatable: true

  table-sequence-number-in-class-numbers:
    label:
      en: Table sequence number for internal subarrangement or add table
      fr: Numéro de séquence de la table de sous-classement interne ou de la table de complément
    definition:
      en: >-
        Says which internal table is meant, usually by its rank under the class number: 1 for the first or
        only one.
      fr: >-
        Désigne la table interne visée, d'ordinaire par son rang sous l'indice : 1 pour la première ou la
        seule.
    repeatable: true

  terms-of-availability:
    label: {en: Terms of availability, fr: Modalités d'acquisition}
    definition:
      en: The price, or a few words on how it can be had, with any qualifier in parentheses.
      fr: >-
        Le prix, ou quelques mots sur les conditions d'obtention, avec les précisions éventuelles entre
        parenthèses.
    repeatable: false

  time-period-code:
    label: {en: Time period code, fr: Code de la période de temps}
    definition:
      en: >-
        Four characters: the codes, from the table, of the start and the end of the period. Before the common
        era, a lowercase letter gives the millennium and a digit the century (d5d6 for 480-323 B.C.). In the
        common era, the letter gives the century and a digit from 0 to 9 is added for the decade (w6x1 for
        1867-1914). A hyphen replaces an unknown digit (v-v- for the 18th century). A period that fits within
        one code takes it twice (x6x6 for 1967). Each period has its own $a.
      fr: >-
        Quatre caractères : les codes du début et de la fin de la période, tirés du tableau. Avant J.-C., une
        minuscule donne le millénaire et un chiffre, le siècle (d5d6 pour 480-323 av. J.-C.). Après J.-C., la
        lettre donne le siècle et l'on ajoute un chiffre de 0 à 9 pour la décennie (w6x1 pour 1867-1914). Un
        trait d'union tient lieu du chiffre inconnu (v-v- pour le 18e siècle). Une période qui tient dans un
        seul code le prend deux fois (x6x6 pour 1967). Chaque période a sa propre $a.
    repeatable: true
    pattern: '(a[0\-]|[b-y][0-9\-]){2}'
    form:
      en: two codes from the table of periods, such as x5x6 or t-v-
      fr: deux codes du tableau des périodes de temps, comme x5x6 ou t-v-
    table:
      "a0": {en: Before 2999 B.C., fr: Avant 2999 av. J.-C.}
      "b0": {en: 2999-2900 B.C., fr: 2999-2900 av. J.-C.}
      "b1": {en: 2899-2800 B.C., fr: 2899-2800 av. J.-C.}
      "b2": {en: 2799-2700 B.C., fr: 2799-2700 av. J.-C.}
      "b3": {en: 2699-2600 B.C., fr: 2699-2600 av. J.-C.}
      "b4": {en: 2599-2500 B.C., fr: 2599-2500 av. J.-C.}
      "b5": {en: 2499-2400 B.C., fr: 2499-2400 av. J.-C.}
      "b6": {en: 2399-2300 B.C., fr: 2399-2300 av. J.-C.}
      "b7": {en: 2299-2200 B.C., fr: 2299-2200 av. J.-C.}
      "b8": {en: 2199-2100 B.C., fr: 2199-2100 av. J.-C.}
      "b9": {en: 2099-2000 B.C., fr: 2099-2000 av. J.-C.}
      "c0": {en: 1999-1900 B.C., fr: 1999-1900 av. J.-C.}
      "c1": {en: 1899-1800 B.C., fr: 1899-1800 av. J.-C.}
      "c2": {en: 1799-1700 B.C., fr: 1799-1700 av. J.-C.}
      "c3": {en: 1699-1600 B.C., fr: 1699-1600 av. J.-C.}
      "c4": {en: 1599-1500 B.C., fr: 1599-1500 av. J.-C.}
      "c5": {en: 1499-1400 B.C., fr: 1499-1400 av. J.-C.}
      "c6": {en: 1399-1300 B.C., fr: 1399-1300 av. J.-C.}
      "c7": {en: 1299-1200 B.C., fr: 1299-1200 av. J.-C.}
      "c8": {en: 1199-1100 B.C., fr: 1199-1100 av. J.-C.}
      "c9": {en: 1099-1000 B.C., fr: 1099-1000 av. J.-C.}
      "d0": {en: 999-900 B.C., fr: 999-900 av. J.-C.}
      "d1": {en: 899-800 B.C., fr: 899-800 av. J.-C.}
      "d2": {en: 799-700 B.C., fr: 799-700 av. J.-C.}
      "d3": {en: 699-600 B.C., fr: 699-600 av. J.-C.}
      "d4": {en: 599-500 B.C., fr: 599-500 av. J.-C.}
      "d5": {en: 499-400 B.C., fr: 499-400 av. J.-C.}
      "d6": {en: 399-300 B.C., fr: 399-300 av. J.-C.}
      "d7": {en: 299-200 B.C., fr: 299-200 av. J.-C.}
      "d8": {en: 199-100 B.C., fr: 199-100 av. J.-C.}
      "d9": {en: 99-1 B.C., fr: 99-1 av. J.-C.}
      "e": {en: 1-99 C.E., fr: 1-99 apr. J.-C.}
      "f": {en: 100-199 C.E., fr: 100-199 apr. J.-C.}
      "g": {en: 200-299 C.E., fr: 200-299 apr. J.-C.}
      "h": {en: 300-399 C.E., fr: 300-399 apr. J.-C.}
      "i": {en: 400-499 C.E., fr: 400-499 apr. J.-C.}
      "j": {en: 500-599 C.E., fr: 500-599 apr. J.-C.}
      "k": {en: 600-699 C.E., fr: 600-699 apr. J.-C.}
      "l": {en: 700-799 C.E., fr: 700-799 apr. J.-C.}
      "m": {en: 800-899 C.E., fr: 800-899 apr. J.-C.}
      "n": {en: 900-999 C.E., fr: 900-999 apr. J.-C.}
      "o": {en: 1000-1099 C.E., fr: 1000-1099 apr. J.-C.}
      "p": {en: 1100-1199 C.E., fr: 1100-1199 apr. J.-C.}
      "q": {en: 1200-1299 C.E., fr: 1200-1299 apr. J.-C.}
      "r": {en: 1300-1399 C.E., fr: 1300-1399 apr. J.-C.}
      "s": {en: 1400-1499 C.E., fr: 1400-1499 apr. J.-C.}
      "t": {en: 1500-1599 C.E., fr: 1500-1599 apr. J.-C.}
      "u": {en: 1600-1699 C.E., fr: 1600-1699 apr. J.-C.}
      "v": {en: 1700-1799 C.E., fr: 1700-1799 apr. J.-C.}
      "w": {en: 1800-1899 C.E., fr: 1800-1899 apr. J.-C.}
      "x": {en: 1900-1999 C.E., fr: 1900-1999 apr. J.-C.}
      "y": {en: 2000-2099 C.E., fr: 2000-2099 apr. J.-C.}

  transcribing-agency:
    label: {en: Transcribing agency, fr: Organisme qui a effectué la transcription}
    definition:
      en: The MARC code or name of the body that keyed the record; often the same as in $a.
      fr: Code MARC ou nom de l'organisme qui a saisi la notice; c'est souvent le même qu'en $a.
    repeatable: false

  udc-number:
    label: {en: Universal Decimal Classification number, fr: Indice de la Classification décimale universelle}
    definition:
      en: The main notation, with any signs that join its parts. Common auxiliaries may be set apart in $x.
      fr: >-
        Notation principale, avec les signes qui en relient les parties. Les auxiliaires communs peuvent être
        isolés en $x.
    repeatable: false

  volumes-of-call-number:
    label: {en: Volumes/dates to which call number applies, fr: Volumes/dates auxquels s'applique la cote}
    definition:
      en: The part of the series that is shelved under this number. Leave it out when all of it is.
      fr: Partie de la collection qui est rangée sous cette cote. On l'omet si toute la collection l'est.
    repeatable: false

code_sets:
  series-call-number:
    "0": {en: No series involved, fr: Aucune collection, machine_translated: true}
    "1": {en: Main series, fr: Collection principale}
    "2": {en: Subseries, fr: Sous-collection, machine_translated: true}
    "3": {en: Sub-subseries, fr: Sous-sous-collection, machine_translated: true}

  source-of-class-number:
    "0": {en: Assigned by LC, fr: Attribué par la LC}
    "4": {en: Assigned by agency other than LC, fr: Attribué par un organisme autre que la LC}

conventions:
  qualifier-shown-in-parentheses:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: A display may put parentheses around the qualifier in $q.
      fr: L'affichage peut mettre entre parenthèses le qualificatif de $q.

  codes-entered-in-lowercase:
    label: {en: Capitalization, fr: Emploi des majuscules}
    definition: {en: The codes are written in lowercase., fr: Les codes s'écrivent en minuscules.}

  call-number-spaces-are-typed:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: Any space wanted within the call number has to be typed.
      fr: Toute espace voulue dans la cote doit être saisie.

  class-letters-usually-capitals:
    label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: The letters of the class number are usually capitals.
      fr: Les lettres de l'indice sont d'ordinaire des majuscules.

  canadian-organization-prefix:
    label: {en: Form of the number, fr: Forme du numéro}
    definition:
      en: The code of a Canadian organization starts with Ca.
      fr: Le code d'un organisme canadien commence par Ca.

  space-before-dewey-series-mark:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: One space comes between the number and the s that marks it as that of a series.
      fr: Une espace sépare l'indice du s qui le signale comme celui d'une collection.

  dewey-brackets-are-supplied:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: Square brackets around a Dewey number are not typed; a display may add them.
      fr: Les crochets qui entourent un indice Dewey ne se saisissent pas; l'affichage peut les ajouter.

  one-dewey-designation-a-field:
    label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: A field with $m has several $a only if $m is true of them all; otherwise each number takes its own field.
      fr: >-
        Une zone qui contient $m n'a plusieurs $a que si $m vaut pour toutes; sinon, chaque indice a sa propre
        zone.

  span-and-term-marks-shown:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The hyphen between $a and $b and the parentheses around $c are not typed into the record; a
        catalogue may add them.
      fr: >-
        Le trait d'union entre $a et $b et les parenthèses autour de $c ne sont pas saisis dans la notice;
        le catalogue peut les ajouter.

  spaces-in-document-numbers:
    label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        In a Superintendent of Documents number, a space separates letters from digits unless punctuation
        already does. A Government of Canada number has no spaces.
      fr: >-
        Dans un indice du Superintendent of Documents, une espace sépare les lettres des chiffres, sauf si
        un signe de ponctuation le fait déjà. Un indice du gouvernement du Canada ne contient aucune espace.

  scheme-name-shown:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: A catalogue may turn the code in $2 into a label that names the scheme.
      fr: Le catalogue peut tirer du code en $2 un libellé qui nomme le système.

  no-period-before-cutter:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The Cutter number is entered without its opening period.
      fr: Le chiffre Cutter se saisit sans son point initial.
    check: {of: ["b"], avoids: '\..*'}

  agency-before-number:
    label: {en: Form of the number, fr: Forme du numéro, machine_translated: true}
    definition:
      en: >-
        A control number comes after the code of the organization that assigned it, and that code is in
        parentheses.
      fr: Un numéro de contrôle suit le code de l'organisme qui l'a attribué, et ce code se met entre parenthèses.
    check: {of: ["a"], matches: '\(.+\).+'}

  agency-before-related-number:
    use: agency-before-number
    check: {of: ["w"], matches: '\(.+\).+'}

  issn-labels-not-typed:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The hyphen is typed, but not the labels "ISSN" ($a), "ISSN (incorrect)" ($y) and "ISSN (canceled)"
        ($z), which a display may add.
      fr: >-
        On saisit le trait d'union, mais non les libellés « ISSN » ($a), « ISSN (incorrect) » ($y) et « ISSN
        (annulé) » ($z), que l'affichage peut ajouter.

  slash-before-lccn-suffix:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        A slash comes before each suffix and before a revision date; two slashes, if the revision date follows
        no suffix.
      fr: >-
        Une barre oblique précède chaque suffixe et la date de révision; il en faut deux si cette date ne suit
        aucun suffixe.

  lccn-suffix-in-capitals:
    label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Suffixes and alphabetic identifiers are in capitals.
      fr: Les suffixes et les identificateurs alphabétiques s'écrivent en majuscules.

  canadian-bibliographic-number:
    label: {en: Form of the number, fr: Forme du numéro}
    definition:
      en: >-
        Before 2001, the number of a bibliographic record at Library and Archives Canada has a blank, two
        digits of year, six of serial number, a check digit, a place for the language and a blank. Since
        then it has four digits of year, six of serial number, a check digit and a place for the language. A
        mark of revision may follow either.
      fr: >-
        Avant 2001, le numéro d'une notice bibliographique de Bibliothèque et Archives Canada compte un
        blanc, l'année sur deux chiffres, un numéro séquentiel de six, un chiffre de contrôle, une position
        pour la langue et un blanc. Depuis, il compte l'année sur quatre chiffres, un numéro séquentiel de
        six, un chiffre de contrôle et une position pour la langue. Une marque de révision peut suivre l'un
        ou l'autre.

  new-issn-centre-is-added:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: >-
        When a continuing resource moves to another country, the code of its new ISSN centre is added to those
        already there.
      fr: >-
        Quand une ressource continue change de pays, le code de son nouveau centre ISSN s'ajoute à ceux qui
        figurent déjà.

  area-codes-follow-headings:
    label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: The codes go in order of importance, which is usually that of the places in the headings.
      fr: Les codes vont par ordre d'importance, qui est d'ordinaire celui des lieux dans les vedettes.

  no-period-after-document-number:
    use: no-period-after-code
    definition:
      en: The field takes no final period, unless the period belongs to the number, as after an abbreviation.
      fr: La zone ne prend pas de point final, sauf s'il appartient à l'indice, comme après une abréviation.

  place-codes-in-capitals:
    label: {en: Capitalization, fr: Emploi des majuscules}
    definition: {en: Letters in the codes are capitals., fr: Les lettres des codes sont des majuscules.}
