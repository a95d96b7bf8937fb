# yaml-language-server: $schema=../../metaschema.json
label:
  en: Description convention source codes
  fr: Codes sources des conventions de description
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  aacr: Anglo-American cataloguing rules
  amim: Archival moving image materials
  amremm: Pass, Gregory A. Descriptive cataloging of ancient, medieval, renaissance, and early-modern manuscripts
  appm: Hensen, Steven L. Archives, personal papers, and manuscripts
  bdrb: Bibliographic description of rare books
  bps: McCrum, Blanche Prichard. Bibliographical procedures and style
  cco: "Cataloging cultural objects: a guide to describing cultural works and their images"
  ccr: Chinese cataloging rules
  cgcrb: >-
    Cataloging Guidelines for Creating Chinese Rare Book Records in Machine-Readable form = 中文善本書機讀目錄編目規則
    (Research Library Group)
  crlp: >-
    Hallam, Adele. Cataloging rules for the description of looseleaf publications: with special emphasis
    on legal materials
  dacs: "Describing archives: a content standard"
  dcarlisnaaf: Best practices for cataloging artist files using MARC
  dcgpm: >-
    Descriptive cataloging guidelines for pre-Meiji Japanese books (Subcommittee on Japanese Rare Books,
    Committee on Japanese Materials, Council on East Asian Libraries)
  dcrb: Descriptive cataloging of rare books
  dcrmb: Descriptive cataloging of rare materials (Books).
  dcrmc: Descriptive cataloging of rare materials (Cartographic)
  dcrmg: >-
    DCRM(G): Descriptive cataloging of rare materials (Graphics) (Rare Books and Manuscripts Section,
    Association of College & Research Libraries)
  dcrmm: >-
    DCRM(M): Descriptive cataloging of rare materials (Music) (Rare Books and Manuscripts Section of the
    Association of College and Research Libraries)
  dcrmmss: "DCRM(MSS): Descriptive cataloging of rare materials (Manuscripts)"
  dcrmr: Descriptive cataloging of rare materials (RDA Edition)
  dcrms: Descriptive cataloging of rare materials (Serials)
  din1505: Titelangaben von Dokumenten
  dmbsb: Dokumentation av materialets behandling i SB 1700-1829
  enol: "Ekspertiza i nauchno-tekhnicheskaia obrabotka lichnykh arkhivnykh fondov: metodicheskiie rekomendatsii"
  estc: Eighteenth century short title catalogue, the cataloguing rules
  fiafcm: FIAF moving image cataloguing manual
  fobidrtb: >-
    Federatie van Organisaties op het Gebied van het Bibliotheek-Informatie-en Dokumentatiewezen (FOBID)
    Regels voor de titelbeschrijving
  gihc: Betz, Elisabeth W. Graphic materials
  hmstcn: >-
    Handleiding voor de medewerkers aan de STCN ('s Gravenhage: Koninklijke Bibliotheek) [Short title
    catalog of the Netherlands]
  iosr: >-
    “Instruktsiia po opisaniiu slaviano-russkikh rukopisei XI-XIV vv. dlia Svodnogo kataloga rukopisei,
    khraniashchikhsia v SSSR” in Arkheologicheskii ezhegodnik za 1975 god.
  isbd: >-
    ISBD: International Standard Bibliographic Description (ISBD Review Group/Standing Committee of the
    IFLA Cataloguing Section)
  kam: Pravilnik za opis i pristup građi u knjižnicama, arhivima i muzejima
  katreg: >-
    Katalogiseringsregler: Anglo-American cataloguing rules, second edition /oversatt og bearbiedet for
    Norske forhold ved Inger Cathrine Spangen
  kbsdb: Katalogiseringsregler og bibliografisk standard for danske biblioteker
  kids: Katalogisierungsregeln Informationsverbund Deutschschweiz
  krsb: Katalogiseringsregler for svenska bibliotek
  lcmpt: Library of Congress medium of performance thesaurus for music (LCMPT)
  local: Locally defined or unknown cataloging rules
  mmlcc: Manual of map library classification and cataloguing
  ncafnor: Normes de catalogage publiées par l'Association française de normalisation
  ncr: Nippon cataloging rules
  ncs: Norme per il catalogo degli stampati
  nmxcmdf: Norma Mexicana NMX-R-069-SCFI-2016
  ohcm: Matters, Marion E. Oral history cataloging manual
  pi: Instruktionen für die alphabetischen Kataloge der preussischen Bibliotheken
  pn: Provider-Neutral E-Resource MARC Record Guidelines (Library of Congress, Program for Cooperative Cataloging)
  ppiak: Verona, Eva. Pravilnik i prirucnik za izradbu abecednih kataloga
  psbo: Pravila sostavleníìa bibliograficheskogo opisaníìa
  rad: Rules for archival description
  rak: Regeln für die alphabetische Katalogisierung
  rakddb: Ansetzungsform gemaess der RAK - Anwendung Der Deutschen Bibliothek
  rakwb: Regeln für die alphabetische Katalogisierung an wissenschaftlichen Bibliotheken
  rcaa2:
    label: Règles de catalogage anglo-américaines. 2e édition
    history:
      - {change: obsolete}
  rda: Resource Description and Access
  rdc: Reglas de catalogación
  rica: Regole italiane di catalogazione per autori
  rna: Regeln zur Erschließung von Nachlässen und Autographen (RNA)
  rnab: RNAB für Personen-, Familien-, Körperschaftsarchive und Sammlungen
  rpk: Rossiiskiie pravila katalogizatsii
  sscde: SCIS Standards for Cataloguing and Data Entry (Education Services Australia Ltd.)
  vd16: Formalerschliessung nach dem Verzeichnis der Drucke des 16. Jahrhunderts (VD 16)
  vd17: Formalerschliessung nach dem Verzeichnis der Drucke des 17. Jahrhunderts (VD 17)
  yuppiak:
    label: USE ppiak
    history:
      - {change: obsolete, successor: "ppiak"}
