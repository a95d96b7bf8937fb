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
    "0": {en: Email, fr: Courrier électronique}
    "2": {en: Remote login (Telnet), fr: Téléouverture de session (Telnet)}
    "3": {en: Dial-up, fr: Composition d'un numéro}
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
  "a": {label: {en: Host name, fr: Nom de l'hôte}, repeatable: true}
  "b":
    label: {en: Access number, fr: Numéro d'accès}
    repeatable: true
    history:
      - {year: 2020, change: obsolete}
  "c": {label: {en: Compression information, fr: Information sur la compression}, repeatable: true}
  "d": {label: {en: Path, fr: Chemin d'accès}, repeatable: true}
  "e": {use: data-provenance}
  "f": {label: {en: Electronic name, fr: Nom électronique}, repeatable: true}
  "g":
    use: persistent-identifier
    definition:
      en: An address meant to outlast moves, such as a DOI, Handle or ARK.
      fr: Adresse conçue pour survivre aux déplacements, comme un DOI, un Handle ou un ARK.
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
    definition:
      en: An address that no longer works, moved here from $u and kept for the record.
      fr: Adresse qui ne fonctionne plus, retirée de $u et conservée pour mémoire.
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
  "o": {use: operating-system}
  "p": {label: {en: Port, fr: Port}, repeatable: false}
  "q":
    use: electronic-format-type
    definition:
      en: The format of the file, such as a media type like application/pdf.
      fr: Format du fichier, par exemple un type de média comme application/pdf.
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
  "s": {use: file-size}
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
    history:
      - {year: 2000, change: renamed}
      - {year: 2022, change: redescribed}
  "v":
    label: {en: Hours access method available, fr: Heures où la méthode d'accès est disponible}
    repeatable: true
  "w": {use: record-control-number, repeatable: true, history: []}
  "x": {use: nonpublic-note}
  "y":
    use: link-text
    history:
      - {year: 2000, change: new}
  "z": {use: public-note}
  "2": {label: {en: Access method, fr: Méthode d'accès}, repeatable: false}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7":
    label: {en: Access status, fr: Statut d'accès}
    definition:
      en: "One character: 0 for open access, 1 for restricted access, u for unspecified, z for other."
      fr: "Un caractère : 0 pour le libre accès, 1 pour un accès restreint, u pour non précisé, z pour autre."
    repeatable: false
    history:
      - {year: 2019, change: new}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-first-indicator-7}
examples:
  - "856 40$uhttps://example.org/reports/2024.pdf$qapplication/pdf$70"
  - "856 41$uhttps://example.org/revue/$zAccès réservé aux abonnés$71"
  - "856 42$3Table des matières$uhttps://example.org/tdm/4417"
