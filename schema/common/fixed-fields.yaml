# yaml-language-server: $schema=../metaschema.json
# Positions, codes and conventions that the fixed fields and the coded subfields share.
variant_sets:
  materials:
    books: {short_name: BK, label: {en: Books, fr: Livres}}
    computer-files: {short_name: CF, label: {en: Computer files, fr: Fichiers d'ordinateur}}
    maps: {short_name: MP, label: {en: Maps, fr: Cartes géographiques}}
    music: {short_name: MU, label: {en: Music, fr: Musique}}
    continuing-resources: {short_name: CR, label: {en: Continuing resources, fr: Ressources continues}}
    visual-materials: {short_name: VM, label: {en: Visual materials, fr: Documents visuels}}
    mixed-materials: {short_name: MX, label: {en: Mixed materials, fr: Documents de genres multiples}}

positions:
  conference-publication:
    label: {en: Conference publication, fr: Publication de congrès, machine_translated: true}
    definition:
      en: >-
        Whether the item is the proceedings, reports or summaries of a meeting. Two or more of its papers
        count, even as preprints; a single paper, legislative hearings or a school course do not.
      fr: >-
        Indique s'il s'agit des actes, rapports ou résumés d'un congrès. Deux communications ou plus
        suffisent, même en prétirage; une seule communication, des audiences parlementaires ou un cours ne
        comptent pas.
    codes:
      "0": {en: Not a conference publication, fr: N'est pas une publication de congrès}
      "1": {en: Conference publication, fr: Publication de congrès, machine_translated: true}
      "|": {use: fill}

  date-2:
    label: {en: Date 2, fr: Date 2}
    definition:
      en: >-
        The second date that the type of date calls for, such as an end, original or copyright year. It is
        9999 while publication goes on, and four blanks when there is only one date. Put u for each unknown
        digit.
      fr: >-
        Seconde date que demande le type de date, comme l'année de fin, de l'original ou du droit d'auteur.
        Elle vaut 9999 tant que la publication se poursuit, et quatre blancs s'il n'y a qu'une date. Mettre u
        pour chaque chiffre inconnu.
    codes: {use: date-digits}

  date-digits:
    label: {en: Date 1, fr: Date 1}
    definition:
      en: >-
        The first date, usually the year of publication; the type of date says what it stands for. Give four
        digits, with u for each that is unknown (19uu) and leading zeros before the year 1000. Many systems
        search and match on it, so avoid fill characters.
      fr: >-
        Première date, en général l'année de publication; le type de date en précise le sens. Donner quatre
        chiffres, avec u pour chaque chiffre inconnu (19uu) et des zéros à gauche avant l'an 1000. Bien des
        systèmes s'en servent pour chercher et apparier : éviter le caractère de remplissage.
    codes: {use: date-digits}

  date-entered-on-file:
    label: {en: Date entered on file, fr: Date d'enregistrement au fichier}
    definition:
      en: >-
        The day the record was created, as yymmdd, usually supplied by the system. It never changes, unlike
        005, and may not hold fill characters.
      fr: >-
        Jour de création de la notice, sous la forme aammjj, en général fourni par le système. Contrairement à
        la zone 005, il ne change jamais; le caractère de remplissage y est interdit.
    pattern: "[0-9]{2}((0[1-9]|1[0-2])(0[1-9]|[12][0-9])|(0[13-9]|1[0-2])30|(0[13578]|1[02])31)"
    form: {en: "a date, yymmdd", fr: "une date, aammjj"}

  fill-character-usage:
    label: {en: Fill character usage, fr: Utilisation du caractère de remplissage, machine_translated: true}
    history:
      - {year: 1997, change: obsolete, scope: can-marc}

  form-of-item:
    label: {en: Form of item, fr: Support matériel du document}
    definition:
      en: >-
        Whether the item is a microform, large print, braille, a print reproduction or electronic. Systems use
        it to search and to find duplicates, so avoid the fill character.
      fr: >-
        Indique si le document est une microforme, en gros caractères, en braille, une reproduction imprimée
        ou électronique. Les systèmes s'en servent pour chercher et repérer les doublons : éviter le caractère
        de remplissage.
    codes: {use: forms-of-item}

  form-of-nonbook-item:
    label: {en: Form of item, fr: Support matériel du document}
    definition:
      en: >-
        Whether the item is a microform, large print, braille, a print reproduction or electronic. Systems use
        it to search and to find duplicates, so avoid the fill character.
      fr: >-
        Indique si le document est une microforme, en gros caractères, en braille, une reproduction imprimée
        ou électronique. Les systèmes s'en servent pour chercher et repérer les doublons : éviter le caractère
        de remplissage.
    codes:
      "#":
        label: {en: None of the following, fr: Rien de ce qui suit}
        definition:
          en: The usual case, such as a printed map, a photograph or a DVD.
          fr: Cas habituel, comme une carte imprimée, une photographie ou un DVD.
      "a": {en: Microfilm, fr: Microfilm}
      "b": {en: Microfiche, fr: Microfiche}
      "c":
        label: {en: Microopaque, fr: Microcopie opaque}
        definition:
          en: Microimages on an opaque sheet rather than on film.
          fr: Micro-images sur une feuille opaque plutôt que sur pellicule.
      "d": {en: Large print, fr: Gros caractères}
      "f": {en: Braille, fr: Braille}
      "o":
        label: {en: Online, fr: En ligne}
        definition: {en: Reached over a network., fr: Accessible par un réseau.}
        history:
          - {year: 2010, change: new}
      "q":
        label: {en: Direct electronic, fr: Support électronique tangible}
        definition:
          en: An electronic resource on a carrier in hand, such as a CD-ROM or a flash drive.
          fr: Ressource électronique sur un support que l'on a en main, comme un cédérom ou une clé USB.
        history:
          - {year: 2010, change: new}
      "r":
        label: {en: Regular print reproduction, fr: Reproduction en caractères réguliers}
        definition:
          en: A copy that can be read without a device, such as a photocopy.
          fr: Copie lisible sans appareil, comme une photocopie.
      "s":
        label: {en: Electronic, fr: Électronique}
        definition:
          en: Anything that needs a computer, where o and q are not told apart. Not for music CDs or videodiscs.
          fr: >-
            Tout ce qui exige un ordinateur, si l'on ne distingue pas o et q. Ne vaut pas pour les CD de
            musique ni les vidéodisques.
      "|": {use: fill}

  frequency:
    label: {en: Frequency, fr: Périodicité}
    definition:
      en: >-
        How often the resource is issued or updated, ignoring cumulations. It is read together with the
        regularity. For so many issues a year, take the nearest code and give the regularity as x.
      fr: >-
        Fréquence de parution ou de mise à jour, sans égard aux refontes. Elle se lit avec la régularité. Pour
        un nombre de livraisons par année, prendre le code le plus proche et coder la régularité x.
    codes:
      use: frequency
      without: ["x"]
      "#":
        label: {en: No determinable frequency, fr: Périodicité indéterminable, machine_translated: true}
        definition:
          en: Irregular by design. The regularity is then x.
          fr: Parution volontairement irrégulière. La régularité est alors x.
      "b":
        definition:
          en: Every two months, or six to eight issues a year.
          fr: Tous les deux mois, ou de six à huit livraisons par année.
      "c":
        definition: {en: Twice a week., fr: Deux fois par semaine.}
      "e":
        definition:
          en: Once every two weeks, not twice a week (c) or twice a month (s).
          fr: Une fois par quinzaine, à distinguer de deux fois par semaine (c) et de deux fois par mois (s).
      "f":
        definition: {en: Twice a year., fr: Deux fois par année.}
      "g":
        definition: {en: Every two years., fr: Tous les deux ans.}
      "h":
        definition: {en: Every three years., fr: Tous les trois ans.}
      "k":
        definition: {en: Updated more than once a day., fr: Mise à jour plus d'une fois par jour.}
      "m":
        definition:
          en: Every month, or nine to twelve issues a year.
          fr: Tous les mois, ou de neuf à douze livraisons par année.
      "n": {use: not-applicable}
      "q":
        definition:
          en: Every three months, or four or five issues a year.
          fr: Tous les trois mois, ou quatre ou cinq livraisons par année.
      "s":
        definition: {en: Twice a month., fr: Deux fois par mois.}
      "u":
        label: {en: Unknown, fr: Inconnue}
        definition:
          en: The regularity must then be u as well.
          fr: La régularité doit alors être u elle aussi.
      "z": {en: Other frequencies, fr: Autres périodicités, machine_translated: true}
      "|": {use: fill}

  government-publication:
    label: {en: Government publication, fr: Publication officielle}
    definition:
      en: >-
        Whether the item was issued by or for a government body, and at what level. For a joint publication
        take the higher level; in doubt, treat the item as a government publication.
      fr: >-
        Indique si le document a été publié par ou pour un organisme gouvernemental, et à quel palier. Pour
        une publication conjointe, prendre le palier le plus élevé; dans le doute, la tenir pour officielle.
    codes:
      "#": {en: Not a government publication, fr: N'est pas une publication officielle}
      "a":
        label: {en: Autonomous or semi-autonomous component, fr: Élément autonome ou semi-autonome}
        definition:
          en: From the government of a part of a country that is wholly or partly self-governing.
          fr: Du gouvernement d'une partie d'un pays dotée d'une autonomie totale ou partielle.
      "c":
        label: {en: Multilocal, fr: Multilocal}
        definition:
          en: From a regional grouping of local governments, below the state or province.
          fr: >-
            D'un regroupement régional d'administrations locales, sous le palier de la province ou de l'État
            fédéré.
      "f":
        label: {en: Federal/national, fr: Fédéral/national}
        definition:
          en: >-
            From a sovereign nation. England, Scotland, Wales, Northern Ireland and American Indian tribes
            count as such.
          fr: >-
            D'un État souverain. L'Angleterre, l'Écosse, le pays de Galles, l'Irlande du Nord et les nations
            autochtones des États-Unis sont traités comme tels.
      "i":
        label:
          en: International intergovernmental
          fr: International intergouvernemental
          machine_translated: true
        definition:
          en: From a body formed by national governments, such as the United Nations.
          fr: D'un organisme formé par des gouvernements nationaux, comme les Nations Unies.
      "l":
        label: {en: Local, fr: Local}
        definition:
          en: From a city, town, county or the like.
          fr: D'une ville, d'un village, d'un comté, etc.
      "m":
        label: {en: Multistate, fr: Groupe interprovincial}
        definition:
          en: From a regional grouping of states, provinces or territories.
          fr: D'un regroupement régional de provinces, d'États fédérés ou de territoires.
      "n":
        label:
          en: Government publication - Level undetermined
          fr: Niveau indéterminé de publication officielle
        history:
          - {year: 1979, change: obsolete, successor: "o", repair: current-code}
      "o": {en: Government publication - Level undetermined, fr: Niveau indéterminé de publication officielle}
      "s":
        en: State, provincial, territorial, dependent, etc.
        fr: État, province, territoire ou territoire sous tutelle, etc.
      "u": {en: Unknown if item is government publication, fr: Statut de publication officielle inconnu}
      "z": {use: other}
      "|": {use: fill}

  index:
    label: {en: Index, fr: Index}
    definition:
      en: Whether the item has an index to its own contents, as a note or the title would show.
      fr: Indique si le document a un index de son propre contenu, d'après une note ou le titre.
    codes:
      "0": {en: No index, fr: Aucun index}
      "1": {en: Index present, fr: Présence d'un index}
      "|": {use: fill}

  language:
    label: {en: Language, fr: Langue}
    definition: {en: A code from the MARC list of languages., fr: Code tiré de la liste MARC des langues.}
    codes:
      "###": {en: Blanks, fr: Blancs, machine_translated: true}
      "und": {en: Undetermined, fr: Indéterminé}
      "|||": {use: fill}
    codelist: languages

  level-of-establishment:
    label: {en: Level of establishment, fr: Niveau d'établissement}
    definition:
      en: How settled the content of the 1XX is. Leader/17 says how complete the record as a whole is.
      fr: >-
        Indique à quel point le contenu de la zone 1XX est arrêté. La position 17 du guide dit si la notice
        entière est complète.
    codes:
      "a":
        label: {en: Fully established, fr: Entièrement établi}
        definition: {en: It may be used without reservation., fr: L'emploi en est permis sans réserve.}
      "c": {en: Provisional, fr: Provisoire}
      "|": {use: fill}

  modified-record:
    label: {en: Modified record, fr: Notice modifiée}
    definition:
      en: Whether anything meant for the record was left out because of a limit of the system.
      fr: Indique si une limite du système a fait omettre des données destinées à la notice.
    codes:
      "#": {en: Not modified, fr: Non modifiée}
      "s":
        label: {en: Shortened, fr: Abrégée}
        definition:
          en: Data was cut because the system could not hold so much.
          fr: Des données ont été retranchées parce que le système ne pouvait en contenir autant.
      "x":
        label: {en: Missing characters, fr: Caractères manquants}
        definition:
          en: Some characters, such as symbols or letters of another script, could not be entered.
          fr: Certains caractères, comme des symboles ou les lettres d'une autre écriture, n'ont pu être saisis.
      "|": {use: fill}

  nature-of-contents:
    label: {en: Nature of contents, fr: Nature du contenu}
    definition:
      en: >-
        Kinds of material that make up a significant part of the item. Start at the left, and leave the rest
        blank.
      fr: >-
        Genres de contenu qui forment une part importante du document. Commencer à gauche et laisser le reste
        en blanc.
    codes:
      use: natures-of-contents
      without: ["|"]
      "|||": {use: fill}

  place-of-publication:
    label:
      en: Place of publication, production, or execution
      fr: Lieu de publication, de production ou d'exécution
    definition:
      en: >-
        The MARC country code for where the item was published or made, by state or province where the list
        has one. A two-letter code is followed by a blank. With several places, code the first; 044 can list
        them all.
      fr: >-
        Code de pays MARC du lieu de publication ou de production, au niveau de la province ou de l'État si la
        liste le prévoit. Un code de deux lettres est suivi d'un blanc. S'il y a plusieurs lieux, coder le
        premier; la zone 044 peut les donner tous.
    codes:
      "vp#":
        label: {en: Various places, fr: Divers lieux}
        definition:
          en: The parts, usually of a collection, come from different places.
          fr: Les parties, en général celles d'une collection, viennent de lieux différents.
      "xx#":
        label: {en: "No place, unknown, or undetermined", fr: "Aucun lieu, lieu inconnu ou indéterminé"}
        definition:
          en: No place can be given, as for a natural object or an ancient manuscript.
          fr: Aucun lieu ne peut être donné, comme pour un objet naturel ou un manuscrit ancien.
      "??q":
        label: {en: Questionable place coding, fr: Codage de lieu incertain, machine_translated: true}
        history:
          - {year: 1972, change: obsolete}
      "|||": {use: fill}
    codelist: countries

  record-update-in-process:
    label: {en: Record update in process, fr: Mise à jour de la notice en cours}
    definition:
      en: Whether a change to the record is under study. The last 040 $d may say by whom.
      fr: Indique si une modification de la notice est à l'étude. Le dernier 040 $d peut indiquer par qui.
    codes:
      "a":
        label: {en: Record can be used, fr: La notice peut être utilisée, machine_translated: true}
        definition: {en: No change is under study., fr: Aucune modification n'est à l'étude.}
      "b":
        label: {en: Record is being updated, fr: Notice en cours de mise à jour, machine_translated: true}
        definition:
          en: A change is under study, so it may be unwise to use the 1XX for now.
          fr: Une modification est à l'étude; il peut être imprudent d'utiliser la zone 1XX pour l'instant.
      "|": {use: fill}

  regularity:
    label: {en: Regularity, fr: Régularité}
    definition:
      en: Whether the publisher means to keep to the frequency. Code the intention, not accidental delays.
      fr: Indique si l'éditeur entend respecter la périodicité. Coder l'intention, et non les retards accidentels.
    codes:
      "#": {use: not-applicable}
      "n":
        label: {en: Normalized irregular, fr: Irrégulière normalisée}
        definition:
          en: >-
            It departs from the frequency in a predictable way, such as monthly except in summer, or with a
            regular cumulation besides.
          fr: >-
            La parution s'écarte de la périodicité de façon prévisible : mensuelle sauf l'été, par exemple, ou
            avec une refonte régulière en plus.
      "r":
        label: {en: Regular, fr: Régulière}
        definition:
          en: It is meant to appear at even intervals, even if an issue is sometimes late.
          fr: La parution est prévue à intervalles égaux, même si une livraison est parfois en retard.
      "u":
        label: {en: Unknown, fr: Inconnue}
        definition:
          en: The frequency must then be u as well.
          fr: La périodicité doit alors être u elle aussi.
      "x":
        label: {en: Completely irregular, fr: Complètement irrégulière}
        definition:
          en: It is irregular by design, or its frequency is stated only as so many issues a year.
          fr: >-
            La parution est volontairement irrégulière, ou la périodicité n'est donnée qu'en nombre de
            livraisons par année.
      "|": {use: fill}

  target-audience:
    label: {en: Target audience, fr: Public cible}
    definition:
      en: >-
        The age or intellectual level that the item is meant for. If it suits several audiences, code the main
        one.
      fr: >-
        Âge ou niveau intellectuel auquel le document est destiné. S'il convient à plusieurs publics, coder le
        principal.
    codes:
      "#": {en: Unknown or not specified, fr: Inconnu ou non précisé}
      "a":
        label: {en: Preschool, fr: Préscolaire}
        definition: {en: Up to about 5 years old., fr: Jusqu'à 5 ans environ.}
      "b":
        label: {en: Primary, fr: Primaire}
        definition: {en: About 6 to 8 years old., fr: De 6 à 8 ans environ.}
      "c":
        label: {en: Pre-adolescent, fr: Préadolescent}
        definition: {en: About 9 to 13 years old., fr: De 9 à 13 ans environ.}
        history:
          - year: 2002
            change: renamed
            was:
              label:
                en: Elementary and junior high
                fr: Primaire et premier cycle du secondaire
                machine_translated: true
      "d":
        label: {en: Adolescent, fr: Adolescent}
        definition: {en: About 14 to 17 years old., fr: De 14 à 17 ans environ.}
        history:
          - year: 2002
            change: renamed
            was:
              label: {en: Secondary (senior high), fr: Secondaire (deuxième cycle), machine_translated: true}
      "e": {en: Adult, fr: Adulte}
      "f":
        label: {en: Specialized, fr: Spécialisé}
        definition:
          en: Of little interest outside one group, such as specialists or the staff of one organization.
          fr: De peu d'intérêt hors d'un groupe précis, comme des spécialistes ou le personnel d'un organisme.
      "g":
        label: {en: General, fr: Général}
        definition:
          en: For no audience in particular. Most fiction that fits no other code goes here.
          fr: >-
            Ne vise aucun public en particulier. La plupart des œuvres de fiction qui ne relèvent d'aucun autre code
            vont ici.
      "j":
        label: {en: Juvenile, fr: Jeunesse}
        definition:
          en: Up to about 15 years old, when a narrower code is not wanted.
          fr: Jusqu'à 15 ans environ, si l'on ne souhaite pas de code plus précis.
      "u":
        label:
          en: School material at first level
          fr: Matériel scolaire de premier niveau
          machine_translated: true
        history:
          - {change: obsolete}
      "v":
        label:
          en: School material at second level
          fr: Matériel scolaire de second niveau
          machine_translated: true
        history:
          - {change: obsolete}
      "|": {use: fill}

  type-of-date:
    label: {en: Type of date/publication status, fr: Type de date et statut de publication}
    definition:
      en: >-
        Says what Date 1 and Date 2 stand for and, with c, d or u, whether a continuing resource is still
        published. If several codes fit an item complete within one year, take the first of b, r, e, s, p, t,
        q, n; for a collection or a set spread over years, of b, i, k, r, m, t, n.
      fr: >-
        Précise le sens des dates 1 et 2 et, par c, d ou u, si une ressource continue paraît toujours. Si
        plusieurs codes conviennent à un document achevé en un an, prendre le premier parmi b, r, e, s, p, t,
        q, n; pour une collection ou un ensemble étalé sur plusieurs années, parmi b, i, k, r, m, t, n.
    codes:
      "b":
        label:
          en: No dates given; B.C. date involved
          fr: Aucune date fournie ou présence d'une date avant J.-C.
        definition:
          en: >-
            Both dates are blank, because at least one is before the common era. Such dates can go in
            bibliographic field 046.
          fr: >-
            Les deux dates sont en blanc, car l'une au moins précède notre ère. De telles dates peuvent aller
            dans la zone bibliographique 046.
        history:
          - {year: 1987, change: new}
      "c":
        label: {en: Continuing resource currently published, fr: Ressource continue actuellement publiée}
        definition:
          en: >-
            Date 1 is the year it began, and Date 2 is 9999. It counts as current if an issue has arrived in
            the last three years.
          fr: >-
            La date 1 est l'année de début, et la date 2, 9999. La ressource est courante si une livraison a
            été reçue dans les trois dernières années.
        history:
          - year: 1995
            change: redefined
            was:
              label:
                en: Serial item currently published
                fr: Publication en série en cours de parution
                machine_translated: true
        formerly:
          - label:
              en: Actual date and copyright date
              fr: Date réelle et date de droit d'auteur
              machine_translated: true
            history:
              - {change: obsolete, scope: [books, computer-files, maps, music, visual-materials]}
      "d":
        label: {en: Continuing resource ceased publication, fr: Fin de parution d'une ressource continue}
        definition:
          en: >-
            Date 1 is the year it began, and Date 2 the year it ended. It also ends when a change of title or
            author calls for a new record, and is generally taken as ended after more than three years without
            an issue.
          fr: >-
            La date 1 est l'année de début, et la date 2, l'année de fin. La ressource prend aussi fin quand
            un changement de titre ou d'auteur exige une nouvelle notice, et on la tient en général pour
            terminée après plus de trois ans sans livraison.
        history:
          - year: 1995
            change: redefined
            was:
              label:
                en: Serial item ceased publication
                fr: Publication en série ayant cessé de paraître
                machine_translated: true
        formerly:
          - label: {en: Detailed date, fr: Date détaillée}
            history:
              - {change: obsolete, scope: [books, visual-materials]}
      "e":
        label: {en: Detailed date, fr: Date détaillée}
        definition:
          en: >-
            Date 1 is the year, and Date 2 the month and day, as mmdd. The day is uu if it is unknown, and two
            blanks if the item gives only a month.
          fr: >-
            La date 1 est l'année, et la date 2, le mois et le jour (mmjj). Le jour s'écrit uu s'il est
            inconnu, et deux blancs si le document ne donne que le mois.
        history:
          - {year: 1995, change: new}
      "i":
        label: {en: Inclusive dates of collection, fr: Dates extrêmes représentées par une collection}
        definition:
          en: Date 1 is the earliest year in the collection, and Date 2 the latest. A single year goes in both.
          fr: >-
            La date 1 est l'année la plus ancienne de la collection, et la date 2, la plus récente. Une année
            unique va dans les deux.
        history:
          - {year: 1983, change: new}
        formerly:
          - label:
              en: Date of distribution/release/issue and production/recording session when different
              fr: >-
                Date de diffusion, lancement, édition, production ou séance d'enregistrement lorsqu'elles
                diffèrent
            history:
              - {year: 1978, change: obsolete, scope: music}
      "k":
        label:
          en: Range of years of bulk of collection
          fr: Période couverte par la majeure partie de la collection
        definition:
          en: >-
            Date 1 and Date 2 are the first and last years of the period that most of the collection dates
            from. A single year goes in both.
          fr: >-
            Les dates 1 et 2 sont la première et la dernière année de la période dont date l'essentiel de la
            collection. Une année unique va dans les deux.
      "m":
        label: {en: Multiple dates, fr: Dates multiples}
        definition:
          en: >-
            Date 1 is the first year of a multipart item, and Date 2 the last, or 9999 while it is unfinished.
            Also for a single item made over several years. If every part is of the same year, use s.
          fr: >-
            La date 1 est la première année d'un document en plusieurs parties, et la date 2, la dernière, ou
            9999 tant qu'il est inachevé. Vaut aussi pour un seul document réalisé sur plusieurs années. Si
            toutes les parties sont de la même année, employer s.
      "n":
        label: {en: Dates unknown, fr: Dates inconnues}
        definition:
          en: Both dates are uuuu, as for a natural object.
          fr: Les deux dates sont uuuu, comme pour un objet naturel.
      "p":
        label:
          en: Date of distribution/release/issue and production/recording session when different
          fr: Date de diffusion, lancement, édition, production ou séance d'enregistrement lorsqu'elles diffèrent
        definition:
          en: >-
            Date 1 is the year of release, and Date 2 the year of production or recording, as for an older
            film issued unchanged on video.
          fr: >-
            La date 1 est l'année de diffusion, et la date 2, celle de la production ou de l'enregistrement,
            comme pour un film ancien repris tel quel en vidéo.
      "q":
        label: {en: Questionable date, fr: Date incertaine}
        definition:
          en: >-
            The item has one date, known only to lie in a range. Date 1 is the earliest possible year, and
            Date 2 the latest.
          fr: >-
            Le document a une seule date, dont on ne connaît que les bornes. La date 1 est l'année la plus
            ancienne possible, et la date 2, la plus récente.
      "r":
        label:
          en: Reprint/reissue date and original date
          fr: Date de réimpression ou de réédition et date de l'original
        definition:
          en: >-
            Date 1 is the year of the reprint or reissue. Date 2 is the year of the original: the earliest if
            there are several, and uuuu if it is unknown.
          fr: >-
            La date 1 est l'année de la réimpression ou de la réédition. La date 2 est celle de l'original :
            la plus ancienne s'il y en a plusieurs, et uuuu si elle est inconnue.
      "s":
        label: {en: Single known date/probable date, fr: Date unique de publication connue ou probable}
        definition:
          en: Date 1 is the year, whether certain, approximate or partly unknown (197u). Date 2 is blank.
          fr: >-
            La date 1 est l'année, qu'elle soit certaine, approximative ou en partie inconnue (197u). La date
            2 est en blanc.
      "t":
        label: {en: Publication date and copyright date, fr: Date de publication et date de droit d'auteur}
        definition:
          en: >-
            Date 1 is the year of publication or production, and Date 2 the copyright or phonogram year. A
            legal deposit year may stand for the copyright year.
          fr: >-
            La date 1 est l'année de publication ou de production, et la date 2, celle du droit d'auteur ou du
            phonogramme. L'année du dépôt légal peut tenir lieu de celle du droit d'auteur.
        history:
          - {year: 1995, change: new}
      "u":
        label: {en: Continuing resource status unknown, fr: Statut de ressource continue inconnu}
        definition:
          en: It is not clear whether publication has ended. Date 1 is the year it began, and Date 2 is uuuu.
          fr: On ne sait pas si la publication a cessé. La date 1 est l'année de début, et la date 2, uuuu.
      "|": {use: fill}

  undefined:
    label: {en: Undefined, fr: Non défini}
    codes:
      "#": {en: Undefined, fr: Non défini}
      "|": {use: fill}
    formerly:
      - label:
          en: Original versus reproduction aspect
          fr: Original ou reproduction
          machine_translated: true
        codes:
          "f": {en: Facsimile, fr: Fac-similé}
          "o": {en: Original, fr: Original}
          "r": {en: Reproduction, fr: Reproduction}
          "u": {use: unknown}
        history:
          - {year: 1997, change: obsolete, scope: usmarc}

code_sets:
  date-digits:
    "#": {en: Date element is not applicable, fr: Date sans objet}
    "0-9": {en: Date digit, fr: Chiffre de la date, machine_translated: true}
    "u": {en: Date element is totally or partially unknown, fr: Date partielle ou inconnue}
    "||||": {use: fill}

  forms-of-item:
    "#":
      label: {en: None of the following, fr: Rien de ce qui suit}
      definition:
        en: No other code applies, as with ordinary print.
        fr: Aucun autre code ne s'applique, comme pour un imprimé ordinaire.
      history:
        - {year: 1987, change: redefined}
    "a": {en: Microfilm, fr: Microfilm}
    "b": {en: Microfiche, fr: Microfiche}
    "c":
      label: {en: Microopaque, fr: Microcopie opaque}
      definition:
        en: Microimages on an opaque sheet rather than on film.
        fr: Micro-images sur une feuille opaque plutôt que sur pellicule.
    "d": {en: Large print, fr: Gros caractères}
    "f": {en: Braille, fr: Braille}
    "g":
      label: {en: Punched paper tape, fr: Bande de papier perforée, machine_translated: true}
      history:
        - {year: 1987, change: obsolete}
    "h":
      label: {en: Magnetic tape, fr: Bande magnétique, machine_translated: true}
      history:
        - {year: 1987, change: obsolete}
    "i":
      label: {en: Multimedia, fr: Multimédia, machine_translated: true}
      history:
        - {year: 1987, change: obsolete}
    "o":
      label: {en: Online, fr: En ligne}
      definition: {en: Reached over a network., fr: Accessible par un réseau.}
      history:
        - {year: 2010, change: new}
    "q":
      label: {en: Direct electronic, fr: Support électronique tangible}
      definition:
        en: An electronic resource on a carrier in hand, such as a CD-ROM or a flash drive.
        fr: Ressource électronique sur un support que l'on a en main, comme un cédérom ou une clé USB.
      history:
        - {year: 2010, change: new}
    "r":
      label: {en: Regular print reproduction, fr: Reproduction en caractères réguliers}
      definition:
        en: A copy that can be read without a device, such as a photocopy.
        fr: Copie lisible sans appareil, comme une photocopie.
    "s":
      label: {en: Electronic, fr: Électronique}
      definition:
        en: Anything that needs a computer, where o and q are not told apart. Not for music CDs or videodiscs.
        fr: >-
          Tout ce qui exige un ordinateur, si l'on ne distingue pas o et q. Ne vaut pas pour les CD de musique
          ni les vidéodisques.
    "z":
      label: {en: Other form of reproduction, fr: Autre forme de reproduction, machine_translated: true}
      history:
        - {year: 1987, change: obsolete}
    "|": {use: fill}

  main-entry-in-body-of-entry:
    "0":
      en: Main entry not in body of entry
      fr: Vedette principale absente du corps de la notice
      machine_translated: true
    "1":
      en: Main entry in body of entry
      fr: Vedette principale dans le corps de la notice
      machine_translated: true
    "|": {use: fill}

  natures-of-contents:
    "#": {en: Not specified, fr: Non précisé}
    "3":
      label: {en: Discographies, fr: Discographies}
      history:
        - {year: 1997, change: obsolete, successor: "k", repair: current-code}
    "4":
      label: {en: Filmographies, fr: Filmographies}
      history:
        - {year: 1997, change: obsolete, successor: "q", repair: current-code}
    "5":
      label: {en: Calendars, fr: Calendriers}
      definition:
        en: Such as almanacs and the calendars of universities or associations.
        fr: Par exemple, les almanachs et les calendriers d'universités ou d'associations.
      history:
        - {year: 2008, change: new}
    "6":
      label: {en: Comics/graphic novels, fr: Bandes dessinées et romans graphiques, machine_translated: true}
      definition:
        en: A story, true or invented, told mainly by a sequence of pictures.
        fr: Récit, vrai ou fictif, raconté surtout par une suite d'images.
      history:
        - {year: 2008, change: new}
    "a":
      label: {en: Abstracts/summaries, fr: Résumés analytiques ou sommaires}
      definition:
        en: Of other publications. An item's abstract of itself does not count.
        fr: Ceux d'autres publications. Le résumé du document lui-même ne compte pas.
    "b":
      label: {en: Bibliographies, fr: Bibliographies}
      definition:
        en: Only if substantial enough for the record to mention. Leave it out when n is used.
        fr: >-
          Seulement si elles sont assez importantes pour que la notice les mentionne. À omettre si l'on
          emploie n.
    "c":
      label: {en: Catalogs, fr: Catalogues}
      definition:
        en: >-
          Includes trade catalogs and lists of collectibles. A catalog of books, recordings or films also
          takes b, k or q.
        fr: >-
          Comprend les catalogues commerciaux et les listes d'objets de collection. Un catalogue de livres,
          d'enregistrements ou de films prend aussi b, k ou q.
    "d":
      label: {en: Dictionaries, fr: Dictionnaires}
      definition:
        en: >-
          Includes glossaries and gazetteers. A concordance takes i, and a biographical dictionary is coded as
          biography.
        fr: >-
          Comprend les glossaires et les répertoires toponymiques. Une concordance prend i, et un dictionnaire
          biographique se code comme une biographie.
    "e":
      label: {en: Encyclopedias, fr: Encyclopédies}
      definition:
        en: Includes an encyclopedic treatment of one subject.
        fr: Comprend le traitement encyclopédique d'un seul sujet.
    "f": {en: Handbooks, fr: Manuels}
    "g":
      label: {en: Legal articles, fr: Articles juridiques}
      definition:
        en: Substantial articles on law, like those in law reviews.
        fr: Articles de fond en droit, comme ceux des revues juridiques.
    "h":
      label: {en: Biography, fr: Biographie}
      definition:
        en: Individual or collective, including autobiography but not genealogy.
        fr: Individuelle ou collective, y compris l'autobiographie, mais non la généalogie.
    "i":
      label: {en: Indexes, fr: Index}
      definition:
        en: Indexes to other material. An item's index to itself does not count.
        fr: Index d'autres documents. L'index du document lui-même ne compte pas.
    "k":
      label: {en: Discographies, fr: Discographies}
      definition:
        en: Lists of sound recordings, if substantial enough for the record to mention.
        fr: Listes d'enregistrements sonores, assez importantes pour que la notice les mentionne.
    "l":
      label: {en: Legislation, fr: Législation}
      definition:
        en: The text, whole or in part, of statutes or of regulations.
        fr: Texte, intégral ou partiel, de lois ou de règlements.
    "m":
      label: {en: Theses, fr: Thèses}
      definition:
        en: Work done to earn a degree or other academic qualification.
        fr: Travaux réalisés pour obtenir un grade ou un autre titre universitaire.
    "n":
      label:
        en: Surveys of literature in a subject area
        fr: Synthèses de la documentation sur un sujet
        machine_translated: true
      definition:
        en: >-
          Essays that sum up what has been published on a subject. The code implies a bibliography, so do not
          add b.
        fr: "Synthèses de ce qui a été publié sur un sujet. Le code suppose une bibliographie : ne pas ajouter b."
      formerly:
        - label:
            en: Legal cases and case notes
            fr: Causes judiciaires et commentaires d'arrêts
            machine_translated: true
          history:
            - {year: 1979, change: obsolete}
    "o":
      label: {en: Reviews, fr: Comptes rendus critiques}
      definition:
        en: Criticism of books, films, recordings, performances and the like.
        fr: Critiques de livres, de films, d'enregistrements, de spectacles, etc.
    "p": {en: Programmed texts, fr: Textes programmés}
    "q":
      label: {en: Filmographies, fr: Filmographies}
      definition:
        en: Lists of moving images, if substantial enough for the record to mention.
        fr: Listes d'images animées, assez importantes pour que la notice les mentionne.
    "r":
      label: {en: Directories, fr: Répertoires}
      definition:
        en: Lists of people or organizations. A biographical dictionary is coded as biography instead.
        fr: Listes de personnes ou d'organismes. Un dictionnaire biographique se code plutôt comme une biographie.
    "s":
      label: {en: Statistics, fr: Statistiques}
      definition:
        en: Statistical data, not works on statistical method.
        fr: Données statistiques, et non ouvrages sur la méthode statistique.
    "t":
      label: {en: Technical reports, fr: Rapports techniques}
      definition:
        en: Results of research, development or testing, written up for a technical readership.
        fr: Résultats de recherche, de développement ou d'essais, rédigés pour un public technique.
      history:
        - year: 1997
          change: redefined
          was: {label: {en: University calendars, fr: Annuaires universitaires, machine_translated: true}}
    "u":
      label: {en: Standards/specifications, fr: Normes ou spécifications}
      definition:
        en: >-
          International, national or industry standards, and exact statements of what a process or service
          must meet.
        fr: >-
          Normes internationales, nationales ou industrielles, et énoncés précis des exigences d'un procédé ou
          d'un service.
      history:
        - {year: 2002, change: new}
    "v":
      label:
        en: Legal cases and case notes
        fr: Causes judiciaires et commentaires d'arrêts
        machine_translated: true
      definition:
        en: Discussion of particular cases, decided or pending. The decisions themselves take w.
        fr: Analyse de causes précises, jugées ou en instance. Les décisions elles-mêmes prennent w.
    "w":
      label: {en: Law reports and digests, fr: Recueils et résumés de jurisprudence, machine_translated: true}
      definition:
        en: The decisions of courts or administrative agencies, or digests of them.
        fr: Décisions des tribunaux ou des organismes administratifs, ou leurs résumés.
    "y":
      label: {en: Yearbooks, fr: Annuaires}
      definition:
        en: Reviews of a year's events or progress in a field. Not an organization's annual report.
        fr: >-
          Bilans des événements ou des progrès d'une année dans un domaine. Exclut le rapport annuel d'un
          organisme.
      history:
        - {year: 1988, change: obsolete}
        - {year: 2008, change: redefined}
    "z": {en: Treaties, fr: Traités}
    "|": {use: fill}

conventions:
  codes-in-lowercase:
    label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Letters used as codes are always lowercase.
      fr: Les lettres qui servent de codes sont toujours en minuscules.

  every-position-filled:
    label: {en: Field length, fr: Longueur de la zone, machine_translated: true}
    definition:
      en: >-
        A code gets its meaning from its place, so no position may be skipped. Where it is allowed, the fill
        character (|) holds the place of a code that nobody tried to supply.
      fr: >-
        Un code tire son sens de sa place; aucune position ne peut donc être sautée. Là où il est permis, le
        caractère de remplissage (|) tient la place d'un code que l'on n'a pas cherché à fournir.
