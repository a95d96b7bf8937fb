# yaml-language-server: $schema=../metaschema.json
# Linking entries, electronic locations, alternate graphics and provenance.
indicators:
  access-method:
    label: {en: Access method, fr: Méthode d'accès}
    definition:
      en: >-
        The protocol by which the resource is reached, which matches the start of the URL in $u. Each method
        takes its own field.
      fr: >-
        Protocole qui permet d'atteindre la ressource; il correspond au début de l'URL en $u. Chaque méthode
        demande sa propre zone.
    codes:
      "#": {use: no-information-provided}
      "1":
        label: {en: FTP, fr: FTP}
        definition:
          en: File transfer, for an address that starts with ftp.
          fr: Transfert de fichiers, pour une adresse qui commence par ftp.
      "4":
        label: {en: HTTP, fr: HTTP}
        definition:
          en: The Web, for an address that starts with http or https.
          fr: Le Web, pour une adresse qui commence par http ou https.
      "7":
        label: {en: Method specified in subfield $2, fr: Méthode indiquée dans la sous-zone $2}
        definition:
          en: For a method that has no value of its own here.
          fr: Pour une méthode qui n'a pas ici sa propre valeur.

  as-in-associated-field:
    label:
      en: Appropriate indicator as available in associated field
      fr: Indicateur approprié de la zone associée
      machine_translated: true
    definition:
      en: Takes the values, and the meaning, that this indicator has in the field whose tag is in $6.
      fr: Prend les valeurs et le sens qu'a cet indicateur dans la zone dont l'étiquette figure en $6.

  note-controller:
    label: {en: Note controller, fr: Contrôle de la note, machine_translated: true}
    definition:
      en: Whether the catalogue shows this field to readers as a note.
      fr: Indique si le catalogue présente cette zone au lecteur sous forme de note.
    codes:
      "0":
        label: {en: Display note, fr: Afficher une note}
        definition:
          en: The catalogue builds a note from this field, or from the record to which it points.
          fr: Le catalogue compose une note à partir de cette zone, ou de la notice vers laquelle elle pointe.
      "1":
        label: {en: Do not display note, fr: Ne pas afficher de note}
        definition:
          en: The field serves only as a link. When the standard label would not do, the note is written out in 580.
          fr: >-
            La zone ne sert que de lien. Lorsque le libellé prédéfini ne conviendrait pas, la note se rédige
            en 580.

  relationship:
    label: {en: Relationship, fr: Relation}
    definition:
      en: How the thing at this address relates to what the record as a whole describes.
      fr: Rapport entre ce qui se trouve à cette adresse et ce que décrit l'ensemble de la notice.
    codes:
      "#": {use: no-information-provided}
      "0":
        label: {en: Resource, fr: Ressource}
        definition:
          en: >-
            The link leads to the whole of the very resource that the record describes, which is itself an
            online resource.
          fr: >-
            Le lien mène à la totalité de la ressource même que décrit la notice, laquelle est une ressource
            en ligne.
      "1":
        label: {en: Version of resource, fr: Version de la ressource}
        definition:
          en: >-
            The record describes something that is not online, such as a printed book or a CD-ROM, and the
            link leads to an online version of it.
          fr: >-
            La notice décrit une ressource qui n'est pas en ligne, comme un livre imprimé ou un cédérom, et le
            lien mène à sa version en ligne.
      "2":
        label: {en: Related resource, fr: Ressource associée}
        definition:
          en: >-
            The link leads to something directly tied to the resource but not part of it, such as a finding
            aid; a shared subject is not enough. Choose this when unsure whether it is a part.
          fr: >-
            Le lien mène à un document directement lié à la ressource sans en faire partie, comme un
            instrument de recherche; un sujet commun ne suffit pas. On choisit cette valeur si l'on ne sait
            pas s'il s'agit d'une partie.
      "3":
        label: {en: Component part(s) of resource, fr: L'unité ou les unités constituantes de la ressource}
        definition:
          en: >-
            The link leads to a part of the online resource described, such as a chapter, even if several such
            links add up to the whole. $3 can name the part.
          fr: >-
            Le lien mène à une partie de la ressource en ligne décrite, comme un chapitre, même si plusieurs
            de ces liens en forment la totalité. La sous-zone $3 peut nommer la partie.
      "4":
        label:
          en: Version of component part(s) of resource
          fr: Version de l'unité ou des unités constituantes de la ressource
        definition:
          en: >-
            The link leads to an online version of a part of something that is not online, such as the table
            of contents of a printed book.
          fr: >-
            Le lien mène à la version en ligne d'une partie d'une ressource qui n'est pas en ligne, comme la
            table des matières d'un livre imprimé.
      "8": {use: no-display-constant-generated}

subfields:
  contact-for-access-assistance:
    label:
      en: Contact for access assistance
      fr: Agent de liaison pour l'aide à l'accès
      machine_translated: true
    definition:
      en: Whom to ask for help in reaching the resource on its host, as opposed to questions about its content.
      fr: >-
        À qui demander de l'aide pour atteindre la ressource chez son hôte, par opposition aux questions sur
        son contenu.
    repeatable: true

  electronic-format-type:
    label: {en: Electronic format type, fr: Type de format électronique}
    definition:
      en: >-
        The file's media type, such as application/pdf. A further subfield may pin down the version, with a
        PRONOM identifier for example.
      fr: >-
        Type de média du fichier, comme application/pdf. Une autre sous-zone peut en préciser la version,
        par exemple au moyen d'un identifiant PRONOM.
    repeatable: true

  file-size:
    label: {en: File size, fr: Taille du fichier}
    definition:
      en: How much storage the file takes, usually in bytes or a multiple of them.
      fr: Espace qu'occupe le fichier, d'ordinaire en octets ou en un multiple de l'octet.
    repeatable: true

  foreign-marc-subfield:
    label: {en: Foreign MARC subfield, fr: Sous-zone du MARC étranger, machine_translated: true}
    definition:
      en: >-
        A subfield of the original data field, with its own code and content. It comes after $2, $a and $b,
        and only with first indicator 2.
      fr: >-
        Sous-zone de la zone de données d'origine, avec son code et son contenu. Elle vient après $2, $a et
        $b, et seulement si le premier indicateur est 2.
    repeatable: true

  imprint:
    label: {en: "Place, publisher, and date of publication", fr: "Lieu, éditeur et date de publication"}
    definition:
      en: The publication statement of the other record, in one subfield.
      fr: Adresse bibliographique de l'autre notice, en une seule sous-zone.
    repeatable: false

  link-text:
    label: {en: Link text, fr: Texte du lien}
    definition:
      en: The words that a catalogue shows as the link, in place of the address in $u.
      fr: Mots que le catalogue affiche comme lien, à la place de l'adresse donnée en $u.
    repeatable: true

  non-functioning-uri:
    label:
      en: Non-functioning Uniform Resource Identifier
      fr: Identificateur de ressource uniforme non fonctionnel
    definition:
      en: >-
        An address that no longer leads to the resource, moved here from $u. A note in $x or $z may say
        since when.
      fr: >-
        Adresse qui ne mène plus à la ressource, déplacée ici depuis $u. Une note en $x ou en $z peut
        préciser depuis quand.
    repeatable: true

  operating-system:
    label: {en: Operating system, fr: Système d'exploitation}
    definition:
      en: The system software of the computer concerned, such as Linux or Windows.
      fr: Logiciel de base de l'ordinateur en cause, par exemple Linux ou Windows.
    repeatable: false

  persistent-identifier:
    label: {en: Persistent identifier, fr: Identifiant pérenne}
    definition:
      en: >-
        An identifier meant to outlast moves, such as a DOI, Handle or ARK, written as a link that can be
        followed. The addresses to which it resolves may go in $u.
      fr: >-
        Identifiant conçu pour survivre aux déplacements, comme un DOI, un Handle ou un ARK, écrit sous
        forme de lien actif. Les adresses auxquelles il mène peuvent aller en $u.
    repeatable: true

  same-as-associated-field:
    label: {en: Same as associated field, fr: Identique à la zone associée, machine_translated: true}
    definition:
      en: Holds what the subfield with this code holds in the field whose tag is in $6.
      fr: Contient ce que contient la sous-zone de même code dans la zone dont l'étiquette figure en $6.
    repeatable: true

  standardized-access-terms:
    label:
      en: Standardized information governing access
      fr: Information normalisée sur les modalités d'accès
    definition:
      en: >-
        The access status as a controlled term, after its vocabulary's code in parentheses, or as a Web URI
        with no such code.
      fr: >-
        Statut d'accès exprimé par un terme contrôlé, précédé du code de son vocabulaire entre parenthèses,
        ou par un URI Web sans ce code.
    repeatable: true

  standardized-use-terms:
    label:
      en: Standardized information governing use and reproduction
      fr: Information normalisée sur les modalités d'utilisation et de reproduction
    definition:
      en: >-
        The licence or rights statement as a controlled term, after its vocabulary's code in parentheses, or
        as a Web URI with no such code.
      fr: >-
        Licence ou déclaration de droits exprimée par un terme contrôlé, précédé du code de son vocabulaire
        entre parenthèses, ou par un URI Web sans ce code.
    repeatable: true

  terms-governing-access:
    label: {en: Terms governing access, fr: Conditions régissant la consultation}
    definition:
      en: In free text, whether the resource is open to all, or what limits who may consult it.
      fr: Indique en texte libre si la ressource est ouverte à tous, ou ce qui en limite la consultation.
    repeatable: true

  uniform-resource-name:
    label: {en: Uniform Resource Name, fr: Nom de ressource uniforme, machine_translated: true}
    repeatable: true
    history:
      - {year: 2000, change: obsolete}

  use-terms:
    label: {en: Terms governing use and reproduction, fr: Modalités d'utilisation et de reproduction}
    definition:
      en: >-
        In free text, what may or may not be done with the material once a user has access to it, such as
        copying, quoting or showing it.
      fr: >-
        En texte libre, ce qu'il est permis ou interdit de faire du document une fois l'accès obtenu, comme
        le copier, le citer ou le présenter.
    repeatable: false

conventions:
  words-shown-before-link:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Words that say what the link leads to are not typed. By the second indicator, a catalogue may add
        "Electronic resource:" for a blank, or words for a networked resource (0), version (1), related
        resource (2) or part (3, 4). It adds none for 8.
      fr: >-
        Les mots qui annoncent ce à quoi mène le lien ne se saisissent pas. Selon le second indicateur, le
        catalogue peut ajouter « Ressource électronique : » pour le blanc, ou une formule désignant une
        ressource (0), une version (1), une ressource connexe (2) ou une partie (3, 4) en réseau. Il n'ajoute
        rien pour 8.

code_sets:
  relationships-not-used:
    "0": {definition: {en: Not used in this format., fr: Ne s'emploie pas dans ce format.}}
    "1": {definition: {en: Not used in this format., fr: Ne s'emploie pas dans ce format.}}
    "2": {definition: {en: Not used in this format., fr: Ne s'emploie pas dans ce format.}}
    "3": {definition: {en: Not used in this format., fr: Ne s'emploie pas dans ce format.}}
    "4": {definition: {en: Not used in this format., fr: Ne s'emploie pas dans ce format.}}
    "8": {definition: {en: Not used in this format., fr: Ne s'emploie pas dans ce format.}}
