# yaml-language-server: $schema=../metaschema.json
# Positions 18-34 of the bibliographic 008 for continuing resources, which are also 01-17 of the 006.
position_sets:
  continuing-resources:
    "18":
      use: frequency
      codes:
        without: ["n"]
        "z": {en: Other, fr: Autre}
    "19": {use: regularity, codes: {without: ["#"]}}
    "20":
      use: undefined
      formerly:
        - label: {en: ISSN center, fr: Centre ISSN, machine_translated: true}
          codes:
            "#":
              en: No ISSN center code assigned
              fr: Aucun code de centre ISSN attribué
              machine_translated: true
            "0": {en: International Center, fr: Centre international, machine_translated: true}
            "1": {en: United States, fr: États-Unis}
            "2": {en: United Kingdom, fr: Royaume-Uni}
            "3": {en: Australia, fr: Australie}
            "4": {en: Canada, fr: Canada}
            "5": {en: Moscow Regional Centre, fr: Centre régional de Moscou, machine_translated: true}
            "6":
              en: Federal Republic of Germany
              fr: République fédérale d'Allemagne
              machine_translated: true
            "7": {en: France, fr: France}
            "8": {en: Argentina, fr: Argentine}
            "9": {en: Japan, fr: Japon}
            "u": {use: unknown}
            "z": {use: other}
            "|": {use: fill}
          history:
            - {change: obsolete}
    "21":
      label: {en: Type of continuing resource, fr: Type de ressource continue}
      definition:
        en: >-
          The kind of serial or integrating resource. Use a specific code, or p or w where less detail is
          wanted.
        fr: >-
          Genre de publication en série ou de ressource intégratrice. Employer un code précis, ou bien p ou w
          si l'on veut moins de détail.
      codes:
        "#":
          label: {en: None of the following, fr: Rien de ce qui suit}
          definition:
            en: Includes yearbooks and annual reports.
            fr: Comprend les annuaires et les rapports annuels.
        "d":
          label: {en: Updating database, fr: Base de données à mise à jour, machine_translated: true}
          definition:
            en: Related data kept together in computer files and updated, often with a search interface.
            fr: >-
              Données liées entre elles, réunies dans des fichiers et tenues à jour, souvent avec une
              interface de recherche.
          history:
            - {year: 2001, change: new}
            - {year: 2021, change: redescribed}
        "g":
          label: {en: Magazine, fr: Magazine}
          definition:
            en: A periodical of general interest, neither scholarly nor professional.
            fr: Périodique d'intérêt général, ni savant ni professionnel.
          history:
            - {year: 2021, change: new}
        "h":
          label: {en: Blog, fr: Blogue}
          definition:
            en: A web periodical of short posts, usually newest first.
            fr: Périodique Web fait de courts billets, en général du plus récent au plus ancien.
          history:
            - {year: 2021, change: new}
        "j":
          label: {en: Journal, fr: Revue}
          definition:
            en: A periodical for one discipline or profession, often with original research.
            fr: Périodique d'une discipline ou d'une profession, qui publie souvent des recherches originales.
          history:
            - {year: 2021, change: new}
        "l":
          label:
            en: Updating loose-leaf
            fr: Publication à feuilles mobiles à mise à jour
            machine_translated: true
          definition:
            en: One or more base volumes kept current by adding, removing or replacing pages.
            fr: Un ou plusieurs volumes de base tenus à jour par l'ajout, le retrait ou le remplacement de pages.
          history:
            - {year: 2001, change: new}
        "m":
          label: {en: Monographic series, fr: Collection monographique}
          definition:
            en: Items that each have their own title and share a collective one, numbered or not.
            fr: Documents qui ont chacun leur titre et partagent un titre collectif, numérotés ou non.
        "n":
          label: {en: Newspaper, fr: Journal}
          definition:
            en: Mainly reports current events, on all subjects.
            fr: Rapporte surtout l'actualité, sur tous les sujets.
        "p":
          label: {en: Periodical, fr: Périodique}
          definition:
            en: >-
              Separate articles, generally issued more than once a year. Prefer g, h, j or s, unless that
              detail is not wanted.
            fr: >-
              Articles distincts, paraissant en général plus d'une fois par année. Préférer g, h, j ou s, sauf
              si l'on ne veut pas ce détail.
          history:
            - {year: 2021, change: redescribed}
        "r":
          label: {en: Repository, fr: Dépôt, machine_translated: true}
          definition:
            en: An online store of the papers, theses or data of an institution, a community or a subject.
            fr: >-
              Collection en ligne des articles, thèses ou données d'un établissement, d'une communauté ou d'un
              domaine.
          history:
            - {year: 2021, change: new}
        "s":
          label: {en: Newsletter, fr: Bulletin d'information}
          definition:
            en: A periodical that brings news of a topic or activity to members or another particular audience.
            fr: Périodique qui informe des membres ou un autre public précis sur un sujet ou une activité.
          history:
            - {year: 2021, change: new}
        "t":
          label: {en: Directory, fr: Répertoire}
          definition:
            en: An ordered list of people, organizations, places or things, updated over time.
            fr: Liste ordonnée de personnes, d'organismes, de lieux ou d'objets, tenue à jour.
          history:
            - {year: 2021, change: new}
        "w":
          label: {en: Updating Web site, fr: Site Web à mise à jour, machine_translated: true}
          definition:
            en: >-
              A site that fits no narrower code, or a blog, repository or online directory when less detail is
              wanted.
            fr: >-
              Site qui ne relève d'aucun code plus précis, ou bien blogue, dépôt ou répertoire en ligne si
              l'on veut moins de détail.
          history:
            - {year: 2001, change: new}
            - {year: 2021, change: redescribed}
        "|": {use: fill}
      history:
        - year: 2001
          change: redefined
          was: {label: {en: Type of serial, fr: Type de publication en série, machine_translated: true}}
    "22":
      label: {en: Form of original item, fr: Support matériel du document original}
      definition:
        en: >-
          The form in which the resource was first published, whatever the form in hand. If it came out in
          several at once, or this is unclear, take the one first received or cataloged.
        fr: >-
          Support sur lequel la ressource a d'abord paru, quel que soit celui que l'on a en main. Si elle a
          paru sur plusieurs à la fois, ou dans le doute, prendre le premier reçu ou catalogué.
      codes:
        use: forms-of-item
        without: ["r"]
        "#": {history: []}
        "e":
          label: {en: Newspaper format, fr: Format de journal}
          definition:
            en: On newsprint or laid out like a newspaper, whether or not it is one.
            fr: Sur papier journal ou présenté comme un journal, que c'en soit un ou non.
        "x":
          label: {en: Other physical medium, fr: Autre support matériel, machine_translated: true}
          history:
            - {year: 1977, change: obsolete, successor: "#", repair: wider-code}
        "z": {en: Other physical medium, fr: Autre support matériel, machine_translated: true}
    "23":
      use: form-of-item
      codes:
        "#":
          history: []
          formerly:
            - label: {en: None of the following, fr: Rien de ce qui suit}
              history:
                - {year: 1987, change: obsolete}
    "24":
      label: {en: Nature of entire work, fr: Nature de l'ouvrage entier}
      definition:
        en: >-
          What the resource is, when it is wholly of one kind. If it is of several, leave this blank and code
          them in the next three positions.
        fr: >-
          Ce qu'est la ressource, quand elle relève entièrement d'un seul genre. Si elle relève de plusieurs,
          laisser un blanc et les coder dans les trois positions suivantes.
      codes:
        use: natures-of-contents
        "b":
          definition:
            en: The whole resource is a list of publications.
            fr: Toute la ressource est une liste de publications.
        "c":
          definition:
            en: A list of the items in a collection, such as books or works of art.
            fr: Liste des pièces d'une collection, comme des livres ou des œuvres d'art.
        "k":
          definition:
            en: The whole resource is a list of sound recordings.
            fr: Toute la ressource est une liste d'enregistrements sonores.
        "q":
          definition:
            en: The whole resource is a list of moving images.
            fr: Toute la ressource est une liste d'images animées.
    "25-27":
      use: nature-of-contents
      definition:
        en: >-
          Up to three kinds of material that make up a significant part of the resource. Give the codes in
          alphabetical order from the left, and leave the rest blank.
        fr: >-
          Jusqu'à trois genres de contenu qui forment une part importante de la ressource. Donner les codes en
          ordre alphabétique à partir de la gauche et laisser le reste en blanc.
    "28": {use: government-publication}
    "29": {use: conference-publication}
    "30-32": {use: undefined, formerly: []}
    "30":
      label: {en: Title page availability, fr: Disponibilité de la page de titre, machine_translated: true}
      codes:
        "#":
          en: No separate title page issued
          fr: Aucune page de titre distincte publiée
          machine_translated: true
        "a":
          en: In last issue of volume, loose
          fr: Dans la dernière livraison du volume, détachée
          machine_translated: true
        "b":
          en: In last issue of volume, attached
          fr: Dans la dernière livraison du volume, attachée
          machine_translated: true
        "c":
          en: In first issue of next volume, loose
          fr: Dans la première livraison du volume suivant, détachée
          machine_translated: true
        "d":
          en: In first issue of next volume, attached
          fr: Dans la première livraison du volume suivant, attachée
          machine_translated: true
        "e":
          en: Published separately, free upon request
          fr: Publication séparée, gratuite sur demande
          machine_translated: true
        "f":
          en: Published separately, free, automatically sent
          fr: Publication séparée, gratuite, envoi automatique
          machine_translated: true
        "g":
          en: Published separately, purchase, request
          fr: Publication séparée, achat sur demande
          machine_translated: true
        "u": {en: Unknown, fr: Inconnue}
        "z":
          en: Other title page availability
          fr: Autre disponibilité de la page de titre
          machine_translated: true
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "31":
      label: {en: Index availability, fr: Disponibilité de l'index, machine_translated: true}
      codes:
        "#": {en: No index published, fr: Aucun index publié, machine_translated: true}
        "a":
          en: Each issue contains index to its own contents (no volume index), loose
          fr: Chaque livraison contient son propre index (aucun index du volume), détaché
          machine_translated: true
        "b":
          en: In last issue of volume, loose, separately paged
          fr: Dans la dernière livraison du volume, détaché, paginé séparément
          machine_translated: true
        "c":
          en: In last issue of volume, loose, unpaged
          fr: Dans la dernière livraison du volume, détaché, non paginé
          machine_translated: true
        "d":
          en: In last issue of volume, attached
          fr: Dans la dernière livraison du volume, attachée
          machine_translated: true
        "e":
          en: In first issue of next volume, loose, separately paged
          fr: Dans la première livraison du volume suivant, détaché, paginé séparément
          machine_translated: true
        "f":
          en: In first issue of next volume, loose, unpaged
          fr: Dans la première livraison du volume suivant, détaché, non paginé
          machine_translated: true
        "g":
          en: In first issue of next volume, attached
          fr: Dans la première livraison du volume suivant, attachée
          machine_translated: true
        "h":
          en: Published separately, free, automatically sent
          fr: Publication séparée, gratuite, envoi automatique
          machine_translated: true
        "i":
          en: Published separately, free upon request
          fr: Publication séparée, gratuite sur demande
          machine_translated: true
        "j":
          en: Published separately, bound from publisher, free, automatically sent
          fr: Publication séparée, reliée par l'éditeur, gratuite, envoi automatique
          machine_translated: true
        "k":
          en: Published separately, bound from publisher, free, upon request
          fr: Publication séparée, reliée par l'éditeur, gratuite, sur demande
          machine_translated: true
        "l":
          en: Received separately, bound from publisher
          fr: Reçu séparément, relié par l'éditeur
          machine_translated: true
        "m":
          en: Supplement or subseries, indexed in parent journal index
          fr: Supplément ou sous-collection, indexé dans l'index de la revue mère
          machine_translated: true
        "u": {en: Unknown, fr: Inconnue}
        "z": {en: Other index availability, fr: Autre disponibilité de l'index, machine_translated: true}
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "32":
      label:
        en: Cumulative index availability
        fr: Disponibilité de l'index cumulatif
        machine_translated: true
      codes:
        "0":
          en: No cumulative index available
          fr: Aucun index cumulatif disponible
          machine_translated: true
        "1": {en: Cumulative index available, fr: Index cumulatif disponible, machine_translated: true}
        "u": {en: Unknown, fr: Inconnue}
        "|": {use: fill}
      history:
        - {year: 1990, change: obsolete}
    "33":
      label:
        en: Original alphabet or script of title
        fr: Alphabet ou écriture d'origine du titre
        machine_translated: true
      definition:
        en: >-
          The script, before any romanization, of the title that the key title (222) is based on, or else of
          the title proper. ISSN centers must code it; for others it is optional.
        fr: >-
          Écriture, avant toute romanisation, du titre dont est tiré le titre clé (222) ou, à défaut, du titre
          propre. Les centres ISSN doivent la coder; elle est facultative pour les autres.
      codes:
        "#":
          label:
            en: No alphabet or script given/No key title
            fr: Aucun alphabet ni écriture indiqué/Aucun titre-clé
            machine_translated: true
          definition:
            en: Often used when the record has no 222.
            fr: S'emploie souvent quand la notice n'a pas de zone 222.
        "a":
          label: {en: Basic Roman, fr: Latin sans diacritiques ou caractères spéciaux}
          definition:
            en: For a language written without diacritics or special letters, such as English or Latin.
            fr: Pour une langue qui s'écrit sans diacritiques ni lettres spéciales, comme l'anglais ou le latin.
        "b":
          label: {en: Extended Roman, fr: Latin avec diacritiques et caractères spéciaux}
          definition:
            en: >-
              For a language that has diacritics or special letters, such as French, even if this title has
              none.
            fr: >-
              Pour une langue qui a des diacritiques ou des lettres spéciales, comme le français, même si ce
              titre n'en a pas.
        "c": {en: Cyrillic, fr: Cyrillique}
        "d": {en: Japanese, fr: Japonais}
        "e": {en: Chinese, fr: Chinois}
        "f": {en: Arabic, fr: Arabe}
        "g": {en: Greek, fr: Grec}
        "h": {en: Hebrew, fr: Hébreu}
        "i": {en: Thai, fr: Thaï}
        "j": {en: Devanagari, fr: Devanagari}
        "k": {en: Korean, fr: Coréen}
        "l": {en: Tamil, fr: Tamoul}
        "u": {use: unknown}
        "z":
          use: other
          definition:
            en: Also for a title that mixes scripts.
            fr: Vaut aussi pour un titre qui mêle plusieurs écritures.
        "|": {use: fill}
    "34":
      label: {en: Entry convention, fr: Convention de catalogage}
      definition:
        en: "How the catalog deals with changes of title: by a new record each time, or by updating one record."
        fr: >-
          Façon de traiter les changements de titre : par une nouvelle notice chaque fois, ou par la mise à
          jour d'une seule notice.
      codes:
        "0":
          label: {en: Successive entry, fr: Notice successive}
          definition:
            en: >-
              A change of title, of the body in the main entry, or of the body that qualifies a uniform title
              starts a new record. Fields 780 and 785 link the records.
            fr: >-
              Un changement de titre, de la collectivité en vedette principale ou de celle qui qualifie un
              titre uniforme entraîne une nouvelle notice. Les zones 780 et 785 relient les notices.
        "1":
          label: {en: Latest entry, fr: Notice au dernier titre}
          definition:
            en: >-
              One record under the newest title, with earlier titles and bodies in 247, 547 and 550, as was
              done before AACR.
            fr: >-
              Une seule notice au titre le plus récent, avec les titres et collectivités antérieurs en 247,
              547 et 550, comme avant les RCAA.
        "2":
          label: {en: Integrated entry, fr: Notice intégratrice}
          definition:
            en: >-
              One record, updated to the current title and the person or body now responsible. For integrating
              resources, and electronic serials that do not keep their earlier titles.
            fr: >-
              Une seule notice, mise à jour selon le titre courant et la personne ou la collectivité
              actuellement responsable. Pour les ressources intégratrices et les publications en série
              électroniques qui ne gardent pas leurs anciens titres.
          history:
            - {year: 2001, change: new}
        "|": {use: fill}
      history:
        - year: 1975
          change: redefined
          was:
            label:
              en: Title as it appears on the piece indicator
              fr: Indicateur du titre tel qu'il figure sur le document
              machine_translated: true
        - year: 2001
          change: renamed
          was:
            label:
              en: Successive/latest entry
              fr: Notice successive ou au dernier titre
              machine_translated: true
