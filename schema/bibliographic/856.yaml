# yaml-language-server: $schema=../metaschema.json
tag: "856"
label: {en: Electronic Location and Access, fr: Emplacement et accès électroniques}
repeatable: true
indicator1:
  use: access-method
  codes:
    "0": {en: Email, fr: Courrier électronique}
    "2": {en: Remote login (Telnet), fr: Téléouverture de session (Telnet)}
    "3": {en: Dial-up, fr: Composition d'un numéro}
indicator2:
  use: relationship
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
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Uniform Resource Name, fr: Uniform Resource Name, machine_translated: true}
        repeatable: true
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Electronic name - End of range
                fr: Electronic name - End of range
                machine_translated: true
          - {year: 2000, change: obsolete}
  "h":
    use: non-functioning-uniform-resource-identifier
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Processor of request, fr: Processor of request, machine_translated: true}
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
    use: standardized-information-governing-access
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Logon, fr: Logon, machine_translated: true}
        repeatable: false
        history:
          - {year: 2020, change: obsolete}
  "m": {use: contact-for-access-assistance}
  "n":
    use: terms-governing-access
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Name of location of host, fr: Name of location of host, machine_translated: true}
        repeatable: false
        history:
          - {year: 2020, change: obsolete}
  "o": {use: operating-system}
  "p": {label: {en: Port, fr: Port}, repeatable: false}
  "q":
    use: electronic-format-type
    history:
      - year: 1997
        change: redefined
        was: {label: {en: File transfer mode, fr: File transfer mode, machine_translated: true}}
      - {year: 2022, change: redescribed}
      - {year: 2022, change: changed, was: {repeatable: false}}
  "r":
    use: standardized-information-governing-use-and-reproduction
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Settings, fr: Settings, machine_translated: true}
        repeatable: false
        history:
          - {year: 2020, change: obsolete}
  "s": {use: file-size}
  "t":
    use: terms-governing-use-and-reproduction
    repeatable: true
    history:
      - {year: 2022, change: new}
    formerly:
      - label: {en: Terminal emulation, fr: Terminal emulation, machine_translated: true}
        repeatable: true
        history:
          - {year: 2020, change: obsolete}
  "u":
    use: uniform-resource-identifier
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
    repeatable: false
    history:
      - {year: 2019, change: new}
  "8": {use: field-link-and-sequence-number}
