# yaml-language-server: $schema=../../metaschema.json
label:
  en: Subject category code source codes
  fr: Codes sources des codes de catégorie de sujet
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  aat: "Art & architecture thesaurus (Los Angeles, CA: Getty Research Institute, Getty Vocabulary Program"
  agricola: AGRICOLA subject category codes (Agriculture Network Information Center)
  agrissc: "AGRIS: subject categories"
  biccbmc: BIC Children's Books Marketing Classifications
  bicssc: BIC standard subject categories
  biosissg: BIOSIS search guide
  bisacmt: BISAC Merchandising Themes
  bisacrt: BISAC Regional Themes
  bisacsh: BISAC Subject Headings
  cosatisc: COSATI subject category list
  dissao: "\"Dissertation abstracts online\" in Search tools: the guide to UNI/Data Courier Online"
  dit: Defense intelligence thesaurus
  dtict: Defense Technical Information Center thesaurus
  edbsc: "Energy data base: subject categories and scope"
  eflch: E4Libraries Category Headings
  ekz: Systematiken der ekz
  electre: Electre [online database]
  fiaf: Moulds, Michael. Classification scheme for literature on film and television
  francis: "Base de donnés FRANCIS: plan de classement = FRANCIS database classification scheme"
  georeft: GeoRef thesaurus
  hornsach: "\"Hornbostel-Sachs classification\" in Galpin Society journal, no. 14, March 1961"
  hraf: "\"Human Relations Area Files classification\" in Outline of world cultures, 6th rev. ed."
  idas: ID-Archivschlüssel [Informationsdienst zur Verbreitung unterbliebener Nachrichten]
  iescs: International energy subject categories and scope
  ilot: >-
    ILO thesaurus: labour, employment and training terminology = Thésaurus BIT: terminologie du travail,
    de l'emploi et de la formation = Tesauro OIT: terminología de trabajo, empleo y formación
  inissc: "INIS: subject categories and scope descriptions"
  inspec: INSPEC classification
  inspect: INSPEC thesaurus
  ipsp: Defense intelligence production schedule
  kdm: Khung dê muc hê thông thông tin khoa hoc và ky thuât quôc gia
  kfsb: Klassifikationssystem för svenska bibliotek
  kkaa: "Kokoelmien kuvailun aihealueet (Kokoelmakartta) [PDF: 9 KB]"
  lacc: Library and Archives Canada collection codes
  lcco: LC classification outline
  lcg: "Table IV, \"Table of subject subdivisions\" in Library of Congress classification schedule: Class G"
  lcmd: Library of Congress, Manuscript Division field of history codes
  lcsh: Library of Congress subject headings
  mesh: Medical subject headings
  mmm: "\"Subject key\" in Marxism and the mass media"
  nasasscg: NASA scope and subject category guide
  nimacsc: NIMA cartographic subject categories
  nsnr: Nomenklatura spetsial'nostei nauchnykh rabotnikov
  ntcpsc: >-
    "National Translations Center primary subject classification" in National Translations Center primary
    subject classification and secondary descriptors
  ntissc: NTIS subject categories
  pascal: "Base de données PASCAL: plan de classement = PASCAL database classification scheme"
  quiding: Quiding, Nils Herman. Svenskt allmänt författningsregister för tiden från år 1522 till och med år 1862
  rero: RERO code sujets
  sao: Svenska ämnesord
  scgdst: Subject categorization guide for defense science and technology
  sddoeur: Standard distribution for unclassified scientific and technical reports arranged by category number
  sicm: Standard industrial classification manual
  sigle: SIGLE [System for Information on Grey Literature in Europe] manual, Part 2, Subject category list
  skon: "Att indexera skönlitteratur: Ämnesordslista, vuxenlitteratur"
  thema: Thema (Editeur.org)
  ukslc: UK Standard Library Categories
  wsb: Warengruppen-Systematik des Buchhandels
