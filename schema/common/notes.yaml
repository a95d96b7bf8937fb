# yaml-language-server: $schema=../metaschema.json
# What the notes share.
indicators:
  optional-display-constant:
    use: display-constant-controller
    codes:
      without: ["0"]
      "#": {use: no-information-provided}

  privacy:
    label: {en: Privacy, fr: Confidentialité, machine_translated: true}
    definition:
      en: Whether the field must be kept from public view.
      fr: Indique si la zone doit être cachée au public.
    codes:
      "#": {use: no-information-provided}
      "0":
        label: {en: Private, fr: Privé}
        definition:
          en: The field holds something sensitive or restricted, which the public should not see.
          fr: >-
            La zone contient des renseignements sensibles ou à diffusion restreinte, que le public ne doit
            pas voir.
      "1":
        label: {en: Not private, fr: Non privé}
        definition:
          en: Nothing in the field needs to be hidden.
          fr: Rien dans la zone n'a besoin d'être caché.

  type-of-data:
    label: {en: Type of data, fr: Type de données, machine_translated: true}
    definition:
      en: Whether the text tells the life of a person or family, or the history of an organization.
      fr: Indique si le texte retrace la vie d'une personne ou d'une famille, ou l'histoire d'un organisme.
    codes:
      "#": {use: no-information-provided}
      "0": {en: Biographical sketch, fr: Notice biographique, machine_translated: true}
      "1": {en: Administrative history, fr: Histoire administrative, machine_translated: true}

subfields:
  agency-responsible-for-reproduction:
    label: {en: Agency responsible for reproduction, fr: Organisme responsable de la reproduction}
    definition:
      en: The body that made or issued the reproduction. Bodies that shared the work each take a subfield.
      fr: Organisme qui a réalisé ou publié la reproduction. S'ils sont plusieurs, chacun occupe une sous-zone.
    repeatable: true

  authorized-users:
    label: {en: Authorized users, fr: Usagers autorisés}
    definition:
      en: The people, by name, title or category, who are exempt from the restriction in $a.
      fr: >-
        Personnes, désignées par leur nom, leur titre ou leur catégorie, qui échappent à la restriction
        énoncée en $a.
    repeatable: false

  availability-date:
    label: {en: Availability date, fr: Date prévue de la disponibilité}
    definition:
      en: The day on which the terms change, as when an embargo ends, preferably as yyyymmdd.
      fr: Jour où les conditions changent, par exemple à la fin d'un embargo, de préférence sous la forme aaaammjj.
    repeatable: true
    history:
      - {year: 2019, change: new}

  biographical-or-historical-data:
    label: {en: Biographical or historical data, fr: Données biographiques ou historiques}
    definition:
      en: >-
        A brief account, such as of the life of a person or family or the history of a body. More detail may
        follow in $b.
      fr: >-
        Bref exposé, par exemple de la vie d'une personne ou d'une famille ou de l'histoire d'une
        collectivité. Des détails peuvent suivre en $b.
    repeatable: true

  date-of-reproduction:
    label: {en: Date of reproduction, fr: Date de reproduction}
    definition:
      en: When the copy was made, not the original. For a serial, the years in which copying began and ended.
      fr: >-
        Date de réalisation de la copie, et non de l'original. Pour une publication en série, années du
        début et de la fin de la reproduction.
    repeatable: false

  dates-and-numbering:
    label:
      en: Dates of publication and/or sequential designation
      fr: Dates de publication et/ou indication séquentielle
    repeatable: false

  expansion:
    label: {en: Expansion, fr: Développement, machine_translated: true}
    definition:
      en: A fuller account that carries on from the brief one in $a.
      fr: Exposé plus détaillé qui prolonge le bref énoncé de $a.
    repeatable: false

  general-note: {label: {en: General note, fr: Note générale}, repeatable: false}

  jurisdiction:
    label: {en: Jurisdiction, fr: Juridiction}
    definition:
      en: The person, office or institution that sets or enforces the terms, and to which an appeal can be made.
      fr: >-
        Personne, service ou établissement qui fixe ou applique les conditions, et auprès de qui on peut
        faire appel.
    repeatable: true

  material-specific-details:
    label: {en: Material-specific details, fr: Détails propres au genre de document, machine_translated: true}
    definition:
      en: Details peculiar to a kind of material, such as a map's scale.
      fr: Précisions propres à un genre de document, comme l'échelle d'une carte.
    repeatable: false

  note-about-reproduction:
    label: {en: Note about reproduction, fr: Note sur la reproduction}
    definition:
      en: Anything else worth saying of the copy, one remark to a subfield.
      fr: Tout autre renseignement utile sur la copie, à raison d'une remarque par sous-zone.
    repeatable: true

  numbering-peculiarities-note:
    label: {en: Numbering peculiarities note, fr: Note sur les particularités de la numérotation}
    repeatable: false

  participant-or-performer-note:
    label: {en: Participant or performer note, fr: Note sur les participants ou les interprètes}
    repeatable: false

  physical-description-of-reproduction:
    label: {en: Physical description of reproduction, fr: Description matérielle de la reproduction}
    definition:
      en: >-
        The number of reels, fiches or other pieces, then details such as negative polarity, then the size.
        For a serial, pieces are counted only once the set is complete.
      fr: >-
        Nombre de bobines, de fiches ou d'autres unités, puis précisions comme la polarité négative, puis
        dimensions. Pour une publication en série, on ne compte les unités qu'une fois l'ensemble complet.
    repeatable: false

  place-of-reproduction:
    label: {en: Place of reproduction, fr: Lieu de reproduction}
    definition:
      en: Where the copy was made, one place to a subfield.
      fr: Endroit où la copie a été réalisée, à raison d'un lieu par sous-zone.
    repeatable: true

  repository-location-code:
    label: {en: Repository location code, fr: Code de localisation du dépôt d'archives}
    repeatable: false

  reproduction-codes:
    label:
      en: Fixed-length data elements of reproduction
      fr: Éléments de données de longueur fixe de reproduction
    definition:
      en: >-
        Fifteen characters that code the dates, place, frequency and form of the reproduction, on the model of
        the bibliographic 008. Each position holds a code or the fill character, and the subfield comes last.
      fr: >-
        Quinze caractères qui codent les dates, le lieu, la périodicité et la forme de la reproduction, sur le
        modèle de la zone bibliographique 008. Chaque position porte un code ou le caractère de remplissage,
        et la sous-zone vient en dernier.
    repeatable: false
    length: 15
    positions:
      "0":
        use: type-of-date
        definition:
          en: >-
            How to read the two dates that follow. The codes are those of bibliographic 008/06, apart from r;
            a serial takes c, d or u.
          fr: >-
            Façon de lire les deux dates qui suivent. Les codes sont ceux de la position bibliographique
            008/06, sauf r; une publication en série prend c, d ou u.
      "1-4":
        use: date-digits
        definition:
          en: >-
            The year of the reproduction, usually from $d. For a serial, it is instead the year in which the
            first issue reproduced came out, from $m.
          fr: >-
            Année de la reproduction, tirée d'ordinaire de $d. Pour une publication en série, c'est plutôt
            l'année de parution de la première livraison reproduite, tirée de $m.
      "5-8":
        use: date-2
        definition:
          en: >-
            The second year of the reproduction, where position 0 calls for one. For a serial, it is the year
            in which the last issue reproduced came out, from $m.
          fr: >-
            Seconde année de la reproduction, si la position 0 en demande une. Pour une publication en série,
            c'est l'année de parution de la dernière livraison reproduite, tirée de $m.
      "9-11":
        use: place-of-publication
        definition:
          en: >-
            The MARC country code for where the reproduction was issued or made. A two-letter code is followed
            by a blank.
          fr: >-
            Code MARC de pays du lieu où la reproduction a été publiée ou produite. Un code de deux lettres
            est suivi d'un blanc.
      "12":
        use: frequency
        definition:
          en: The interval between issues, for the reproduction of a serial; otherwise n. It is read with position 13.
          fr: >-
            Intervalle entre les livraisons, pour la reproduction d'une publication en série; sinon, n. Se lit
            avec la position 13.
      "13":
        use: regularity
        definition:
          en: How closely a reproduced serial keeps to the frequency in position 12; blank for anything else.
          fr: >-
            Mesure dans laquelle la publication en série reproduite respecte la périodicité de la position 12;
            un blanc pour tout autre document.
      "14":
        use: form-of-item
        definition:
          en: >-
            The form that the reproduction takes, such as microfilm or microfiche, with the codes used for
            books in bibliographic 008/23.
          fr: >-
            Forme que prend la reproduction, par exemple microfilm ou microfiche, selon les codes employés
            pour les livres à la position bibliographique 008/23.

  series-statement-of-reproduction:
    label: {en: Series statement of reproduction, fr: Mention de collection de la reproduction}
    definition:
      en: The series in which the copy, not the original, was issued, always in parentheses.
      fr: Collection dans laquelle a paru la copie, et non l'original, toujours entre parenthèses.
    repeatable: true

  source-of-note-information:
    label: {en: Source of note information, fr: Source de la note}
    repeatable: false

  source-of-serial-note:
    use: source-of-note-information
    history:
      - {year: 1990, change: obsolete, successor: "$a", scope: serials}

  standardized-use-rights:
    label:
      en: Standardized terminology for use and reproduction rights
      fr: Terminologie normalisée pour les droits d'utilisation et de reproduction
      machine_translated: true
    definition:
      en: >-
        A term from a set list of licences or rights statements, such as those of Creative Commons. The list
        is named in $2.
      fr: >-
        Terme tiré d'une liste établie de licences ou de déclarations de droits, comme celles de Creative
        Commons. La liste est nommée en $2.
    repeatable: true

  supplying-agency:
    label: {en: Supplying agency, fr: Organisme fournisseur, machine_translated: true}
    definition:
      en: The organization or project that provided the data in this field, by its code or its name.
      fr: Organisme ou projet qui a fourni les données de la zone, désigné par son code ou son nom.
    repeatable: false
    history:
      - {year: 2019, change: new}

  type-of-reproduction:
    label: {en: Type of reproduction, fr: Genre de reproduction}
    definition:
      en: >-
        The opening words of the note, which say what kind of copy this is, such as Microfilm or Electronic
        reproduction.
      fr: >-
        Premiers mots de la note, qui indiquent de quelle sorte de copie il s'agit, comme Microfilm ou
        Reproduction électronique.
    repeatable: false

  uri-in-notes:
    use: uri
    history:
      - {year: 2000, change: new}
