# yaml-language-server: $schema=../metaschema.json
tag: "856"
label: {en: Electronic location and access, fr: Emplacement et accès électroniques}
definition:
  en: >-
    A link to the resource online, to an online version of it, or to something related, with any terms of
    access. A copy kept in a web archive or digital repository can go in 857.
  fr: >-
    Lien vers la ressource en ligne, vers sa version en ligne ou vers une ressource connexe, avec les
    conditions d'accès s'il y a lieu. Une copie conservée dans des archives du Web ou un dépôt numérique
    peut aller en 857.
repeatable: true
indicator1:
  use: access-method
  codes:
    "0":
      label: {en: Email, fr: Courrier électronique}
      definition:
        en: For an address that starts with mailto, as when one subscribes to a journal or list by message.
        fr: >-
          Pour une adresse qui commence par mailto, comme lorsqu'on s'abonne par message à une revue ou à une
          liste.
    "2":
      label: {en: Remote login (Telnet), fr: Téléouverture de session (Telnet)}
      definition:
        en: A terminal session on another computer, for an address that starts with telnet.
        fr: Session de terminal sur un autre ordinateur, pour une adresse qui commence par telnet.
    "3":
      label: {en: Dial-up, fr: Accès commuté}
      definition:
        en: A connection made over an ordinary telephone line.
        fr: Connexion établie par une ligne téléphonique ordinaire.
indicator2:
  use: relationship
  definition:
    en: >-
      What the link leads to: the thing described (0), an online version of something that is not online
      (1), a related resource (2), or a part of the first or second (3, 4).
    fr: >-
      Ce à quoi mène le lien : la ressource décrite (0), la version en ligne d'une ressource qui ne l'est
      pas (1), une ressource connexe (2), ou une partie de la première ou de la deuxième (3, 4).
  codes:
    "#":
      history:
        - {year: 2022, change: redescribed}
    "0":
      history:
        - {year: 2022, change: redescribed}
    "1":
      history:
        - {year: 2022, change: redescribed}
    "2":
      history:
        - {year: 2022, change: redescribed}
    "3":
      history:
        - {year: 2022, change: new}
    "4":
      history:
        - {year: 2022, change: new}
  history:
    - {year: 2022, change: redescribed}
subfields:
  "a":
    label: {en: Host name, fr: Nom de l'hôte}
    definition:
      en: The server's full domain name, such as www.example.org. Repeat it if the same server has several.
      fr: >-
        Nom de domaine complet du serveur, comme www.example.org. On répète la sous-zone si le même serveur en
        a plusieurs.
    repeatable: true
  "b":
    label: {en: Access number, fr: Numéro d'accès}
    repeatable: true
    history:
      - {year: 2020, change: obsolete}
  "c":
    label: {en: Compression information, fr: Information sur la compression}
    definition:
      en: >-
        How the file is compressed, and any program needed to unpack it. If it was compressed twice, the later
        method comes first.
      fr: >-
        Mode de compression du fichier, et programme nécessaire pour le décompresser. S'il a été compressé
        deux fois, la dernière méthode vient en premier.
    repeatable: true
  "d":
    label: {en: Path, fr: Chemin d'accès}
    definition:
      en: The folders that lead to the file on the server. The file's own name goes in $f.
      fr: Répertoires qui mènent au fichier sur le serveur. Le nom du fichier lui-même va en $f.
    repeatable: true
  "e": {use: data-provenance}
  "f":
    label: {en: Electronic name, fr: Nom électronique}
    definition:
      en: >-
        The name of the file in the folder given in $d; it may contain wildcards. Repeat it only for one file
        that is stored in several pieces.
      fr: >-
        Nom du fichier dans le répertoire donné en $d; il peut contenir des caractères de remplacement. On ne
        répète la sous-zone que pour un même fichier stocké en plusieurs morceaux.
    repeatable: true
  "g":
    use: persistent-identifier
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Uniform Resource Name, fr: Nom de ressource uniforme, machine_translated: true}
        repeatable: true
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Electronic name - End of range
                fr: Nom électronique - Fin de l'intervalle
                machine_translated: true
          - {year: 2000, change: obsolete}
  "h":
    use: non-functioning-uri
    history:
      - {year: 2022, change: new}
    formerly:
      - label:
          en: Processor of request
          fr: Responsable du traitement de la demande
          machine_translated: true
        repeatable: false
        history:
          - {year: 2020, change: obsolete}
  "i":
    label: {en: Instruction, fr: Instruction}
    repeatable: true
    history:
      - {year: 2020, change: obsolete}
  "j":
    label: {en: Bits per second, fr: Bits par seconde}
    repeatable: false
    history:
      - {year: 2020, change: obsolete}
  "k":
    label: {en: Password, fr: Mot de passe}
    repeatable: false
    history:
      - {year: 2020, change: obsolete}
  "l":
    use: standardized-access-terms
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Logon, fr: Ouverture de session, machine_translated: true}
        repeatable: false
        history:
          - {year: 2020, change: obsolete}
  "m": {use: contact-for-access-assistance}
  "n":
    use: terms-governing-access
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Name of location of host, fr: Nom de l'emplacement de l'hôte, machine_translated: true}
        repeatable: false
        history:
          - {year: 2020, change: obsolete}
  "o":
    use: operating-system
    definition:
      en: >-
        The system that the server in $a runs, which may govern how paths and names are written. It is not the
        system that the resource needs.
      fr: >-
        Système qu'emploie le serveur nommé en $a, et dont peut dépendre l'écriture des chemins et des noms.
        Ce n'est pas le système qu'exige la ressource.
  "p":
    label: {en: Port, fr: Port}
    definition:
      en: The number that picks out one service on the server, such as 8080.
      fr: Numéro qui désigne un service précis sur le serveur, comme 8080.
    repeatable: false
  "q":
    use: electronic-format-type
    history:
      - year: 1997
        change: redefined
        was: {label: {en: File transfer mode, fr: Mode de transfert de fichier, machine_translated: true}}
      - {year: 2022, change: redescribed}
      - {year: 2022, change: changed, was: {repeatable: false}}
  "r":
    use: standardized-use-terms
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Settings, fr: Paramètres, machine_translated: true}
        repeatable: false
        history:
          - {year: 2020, change: obsolete}
  "s":
    use: file-size
    definition:
      en: >-
        How much storage the file takes, usually in bytes. It comes just after the $f that it measures, and is
        not given for a journal.
      fr: >-
        Espace qu'occupe le fichier, d'ordinaire en octets. Elle suit immédiatement la sous-zone $f qu'elle
        mesure et ne se donne pas pour une revue.
  "t":
    use: use-terms
    repeatable: true
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Terminal emulation, fr: Émulation de terminal, machine_translated: true}
        repeatable: true
        history:
          - {year: 2020, change: obsolete}
  "u":
    use: uri
    definition:
      en: >-
        The full address to follow, usually a URL. It may replace the separate host, path and file name, or
        stand beside them. One that stops working can be moved to $h.
      fr: >-
        Adresse complète à suivre, d'ordinaire un URL. Elle peut remplacer l'hôte, le chemin et le nom de
        fichier donnés séparément, ou s'y ajouter. Celle qui cesse de fonctionner peut être déplacée en $h.
    history:
      - {year: 2000, change: renamed}
      - {year: 2022, change: redescribed}
  "v":
    label: {en: Hours access method available, fr: Heures où la méthode d'accès est disponible}
    definition:
      en: >-
        The times at which this particular address can be reached, as opposed to the hours of the service as a
        whole.
      fr: >-
        Heures auxquelles cette adresse en particulier est accessible, par opposition aux heures du service
        dans son ensemble.
    repeatable: true
  "w":
    use: record-control-number
    definition:
      en: The number of a MARC record to which this field is linked, after its agency's code in parentheses.
      fr: Numéro d'une notice MARC à laquelle la zone est liée, précédé du code de son organisme entre parenthèses.
    repeatable: true
    history: []
  "x": {use: nonpublic-note}
  "y":
    use: link-text
    history:
      - {year: 2000, change: new}
  "z": {use: public-note}
  "2":
    label: {en: Access method, fr: Méthode d'accès}
    definition:
      en: >-
        The protocol, as a code from the MARC list of electronic access methods. Give it only with first
        indicator 7.
      fr: >-
        Protocole, sous forme de code tiré de la liste MARC des méthodes d'accès électronique. On ne le donne
        qu'avec la valeur 7 du premier indicateur.
    repeatable: false
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7":
    label: {en: Access status, fr: Statut d'accès}
    definition:
      en: >-
        One character, true of every $u in the field: 0 for open access (free to all, with no login), 1 for
        restricted access, u for unspecified, z for other.
      fr: >-
        Un caractère, valable pour toutes les sous-zones $u de la zone : 0 pour le libre accès (gratuit pour
        tous, sans identification), 1 pour un accès restreint, u pour non précisé, z pour autre.
    repeatable: false
    history:
      - {year: 2019, change: new}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-first-indicator-7}
  - when:
      indicator1: ["0", "1", "2", "3"]
      subfield:
        "u":
          pattern: "https?:.*"
          form:
            en: a web address
            fr: une adresse Web
    check: {of: indicator1, values: "4"}
    severity: notice
    note:
      en: The address in $u is reached by HTTP. Use 4.
      fr: L'adresse en $u s'atteint par HTTP. Employez 4.
  - when: {indicator1: "4"}
    check: {of: "u", avoids: "(ftp|mailto|telnet):.*"}
    severity: notice
    note:
      en: First indicator 4 is for HTTP. Use 0 for email, 1 for FTP or 2 for Telnet.
      fr: Le premier indicateur 4 vaut pour HTTP. Employez 0 pour le courriel, 1 pour FTP ou 2 pour Telnet.
conventions:
  - words-shown-before-link
  - label: {en: Special characters, fr: Caractères spéciaux}
    definition:
      en: A system that cannot store an underscore or a tilde in an address may write %5F or %7E instead.
      fr: >-
        Un système qui ne peut enregistrer un trait de soulignement ou un tilde dans une adresse peut écrire à
        la place %5F ou %7E.
examples:
  - fields: "856 40$uhttps://example.org/reports/2024.pdf$qapplication/pdf$70"
    comment:
      en: The online report that the record describes, open to all.
      fr: Le rapport en ligne que décrit la notice, en libre accès.
  - fields: "856 41$uhttps://example.org/revue/$yLire en ligne$zAccès réservé aux abonnés$71"
    comment:
      en: The online version of a printed journal, with the words for the link and a note for readers.
      fr: La version en ligne d'une revue imprimée, avec le texte du lien et une note pour les usagers.
    lang: fr
  - fields: "856 42$3Finding aid$uhttps://example.org/archives/cannery$hhttp://example.org/old/cannery.html"
    comment:
      en: A related resource, with an address that no longer works.
      fr: Une ressource connexe, avec une adresse qui ne fonctionne plus.
  - fields: "856 43$3Episode 4$uhttps://example.org/podcast/4.mp3$qaudio/mpeg$rhttps://creativecommons.org/licenses/by/4.0/"
    comment:
      en: One part of an online resource, with its licence.
      fr: Une partie d'une ressource en ligne, avec sa licence.
  - fields: "856 44$3Table des matières$uhttps://example.org/tdm/4417"
    comment:
      en: An online version of one part of a printed book.
      fr: La version en ligne d'une partie d'un livre imprimé.
    lang: fr
  - fields: "856 10$uftp://example.org/pub/census/1921.zip$xChecked in May 2025"
    comment:
      en: A data set reached by FTP, with a note for staff.
      fr: Un jeu de données accessible par FTP, avec une note pour le personnel.
