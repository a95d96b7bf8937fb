# yaml-language-server: $schema=../../metaschema.json
label:
  en: Classification scheme source codes
  fr: Codes sources des systèmes de classification
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  accs: Annehurst curriculum classification system
  acmccs: ACM Computing Classification System [2008 Version]
  agift: Australian Governments’ interactive functions thesaurus
  agricola: AGRICOLA subject category codes (Agriculture Network Information Center)
  agrissc: "AGRIS: subject categories"
  anscr: The Alpha-numeric system for classification of recordings
  ardocs: Arkansas state documents classification scheme
  asb: Allgemeine Systematik für öffentliche Bibliotheken (ASB)
  azdocs:
    label: "Arizona documents: KWOC manual"
    history:
      - {year: 2022, change: obsolete}
  bar: Barnard, Cyril C. A classification for medical and veterinary libraries
  bcl: Nederlandse Basisclassificatie = Dutch Basic Classification Codes
  bcmc: Coates, E.J. The British catalogue of music classification
  bisacsh: BISAC Subject Headings
  bizga: Bibliographie zur Geschichte der Deutschen Arbeiterbewegung
  bkl: Basisklassifikation
  bliss: BLISS bibliographic classification
  blissc: British Library Inside service subject classification
  blsrissc: British Library - Science reference information service subject classification
  bsbddc: Klassifikation für die Sacherschließung (BSB-DDC)
  bwlb: Landesbibliographie Baden-Württemberg
  cacodoc: CODOC [Canadian federal and provincial government documents classification scheme]
  cadocs: California state agency classification scheme
  ccd: GB/T 13745-2009 Classification and code of disciplines
  ccolon: ccolon
  ccpgq: Cadre de classement des publications gouvernementales du Québec
  cddir: Classifiação Decimal de Direito (CDDIR)
  celex: CELEX document number
  chfbn: Classification de l'histoire de France
  cidades: Cidades@
  cjurrom: Classification juridique romande
  clc: Zhongguo tu shu guan fen lei fa = Chinese library classification
  clutscny: Classification of the Library of Union Theological Seminary in the City of New York
  cmedlit: Classification for medical literature by Eileen R. Cunningham
  codocs: Colorado State Publications Depository and Distribution Center. Classification schedule
  cscjb: A Classification scheme for Chinese and Japanese books
  cslj: Elazar, David H. & Elazar, Daniel J. A classification system for libraries of Judaica
  cstud: Classificatieschema's Bibliotheek TU Delft
  cutterec: Cutter, Charles Ammi. Expansive classification
  ddc: Dewey decimal classification and relative index
  dfg: DFG-Fachsystematik
  dhb-jdgklass: Deutsche Historische Bibliografie - Jahresberichte für deutsche Geschichte - Klassifikation (Bibliography of German History - Annual Bibliography on German History - Classification)
  dk5s: DK5 Systematik
  dopaed: DOPAED der UB Erlangen
  egedeklass: Egede-instituttets klassifikasjonsystem
  ekl: Eduskunnan kirjaston luokitus = Library of Parliament Classification
  farl: Frick Art Reference Library book classification system
  farma: "Oversigt over systematisk catalog (København: Danmarks farmaceutiski bibliotek"
  fcps: "Class FC: a classification for Canadian history, Class PS8000: a classification for Canadian literature"
  fiaf: Moulds, Michael. Classification scheme for literature on film and television
  fid: Fachinformationsdienste für die Wissenschaft (FID)
  finagri: Finagri-luokitus
  fivr: FIV-Regionalklassifikation
  fivs: FIV-Sachklassifikation
  flarch: Florida State Archives arrangement and description procedures manual
  fldocs: A Keyword-in-context to Florida public documents in the Florida Atlantic University Library
  fna: Fundstellennachweis FNA
  fnb: Fundstellennachweis FNB
  frbnpnav: Cadre de classement de la Bibliographie nationale française, audiovisuel
  frtav: "Referentiel du format INTERMAC Bibliographique: Audiovisuel - Matière generale"
  gadocs: >-
    Official publications of the State of Georgia: list of classes with index by name of agency and
    subject/keyword
  gccn: Government of Canada catalogue number
  geothes: GEOTHES geographical classification scheme
  gestsk: Title index to the catalogue of the Gest Oriental Library compiled by I.V. Gillis and Pai Ping-ch'i
  gfdc: Global forest decimal classification (GFDC)
  ghbs: "GHB-Aufstellungssystematik: HBZ Köln"
  iadocs: Classification of Iowa state documents
  iconclass: Iconclass
  ics: International Classification for Standards (International Organization for Standardization)
  ifzs: Systematik der IfZ-Bibliothek
  inspec: INSPEC classification
  ipc: International Patent Classification
  isced: International Standard Classification of Education
  ivdcc: intranda viewer digital collection classification
  jelc: Journal of Economic Literature (JEL) classification
  jstormcs: JSTOR Multidisciplinary Classification Scheme
  kab: Klassifikation für Allgemeinbibliotheken
  kfmod: KF classification, modified for use in Canadian law libraries
  kktb: Kokuritsu kokkai toshokan bunruihyo = National Diet Library classification
  knt: Klassifikasjonsnøkkel til norsk topografi
  ksdocs: "State documents of Kansas: list of classes"
  kssb: Klassifikationssystem for svenska bibliotek
  kuvacs: Kuvataideakatemian kirjaston luokitusjärjestelmä = Finnish Academy of Fine Arts Library Classification
  laclaw: Los Angeles County Law Library, class K-Law
  ladocs: Louisiana documents classification schedule
  lcc: Library of Congress classification
  lndn: League of Nations document numbers
  loovs: Løøvs klassifikationssystem
  methepp: Methode Eppelsheimer
  mf-klass: Klassifikasjonssystemet ved Menighetsfakultetes bibliotek
  midocs: Michigan documents classification scheme
  misklass: Klassifikasjonsskjema
  mmlcc: Manual of map library classification and cataloguing
  modocs: "Missouri state documents classification: post-reorganization agency codes and form divisions"
  moys: Moys, Elizabeth M. Moys classification and thesaurus for legal materials
  mpilcs: MPI Luxembourg Classification System (Max Planck Institute Luxembourg)
  mpkkl: Maanpuolustuskorkeakoulun kirjaston luokitusjärjestelmä
  msc: Mathematical subject classification
  msdocs: Mississippi state government publications. Vol. 1, July 1975/June 1980
  mtlc: Classification of Medialab Tabakalera Library
  mu: Clasificación Musical de la Bibliografía Nacional de España
  naics: North American industry classification system
  nasasscg: NASA scope and subject category guide
  nb: Notation – Beziehung
  nbdocs: "Guide to Nebraska state agencies: state publications classification and ordering directory"
  ncdocs: >-
    Classification scheme for North Carolina state publications: as applied to the documents collection of
    the N.C. Dept. of Cultural Resources
  ncsclt: New classification scheme for Chinese libraries
  nhcp: NH classification for photography
  nicem: NICEM subject headings and classification system
  niv: Norsk inndeling av vitenskapsdisipliner
  njb: Nihon jisshin bunruihō = Nippon decimal classification
  nlm: National Library of Medicine classification
  nmdocs: The New Mexico state documents classification system
  no-ujur-cmr: Menneskerettighets-klassifikasjon (Norwegian Center for Human Rights, University of Oslo)
  no-ujur-cnip: NifsP-klassifikasjon
  no-ureal-ca: Astrofysikk
  no-ureal-cb: Biologisk hylleoppstilling
  no-ureal-cg: Geofysikk oppstillingssystem
  noterlyd: >-
    Klassifikasjonssystem for noter og lydopptak = Music classification system (Sheet music and
    recordings) (Norges musikkhgskole Biblioteket)
  nvdocs: Nevada state documents
  nwbib: Nordrhein-Westfälische Bibliographie
  nydocs: "New York state documents: an introductory manual"
  ohdocs: Ohio documents classification scheme
  okdocs: Oklahoma state documents classification and list of Oklahoma state agencies from statehood to the present
  oosk: Oversikt over systematisk katalog
  ordocs: "OrDocs: history authority list and classification scheme for Oregon state agencies"
  padocs: Classification scheme for Pennsylvania state publications
  pcesm: Plan de classement des enregistrements sonores musicaux
  pcev: Plan de classement des enregistrements vidéo musicaux
  pcjv: Plan de classement des jeux vidéo
  pim: PIM [Presentatiesysteem Informatieve Media]
  pssppbkj: Popis strucnih skupina i svih podskupina s podacima o broju kataloskih jedinica
  rdi: rdi
  rich: Richardson classification system
  ridocs: Alphabetical list of state agencies and corresponding Swank classification
  rilm: RILM classification system
  roy: Classification Roy
  rpb: Rheinland-Pfälzische Bibliographie
  rswk: Regeln für den Schlagwortkatalog
  rubbk: Tablitsy bibliotechno-bibliograficheskoi klassifikatsii dlíà nauchnykh bibliotek v 30-ti tomakh
  rubbkd: Tablitsy bibliotechno-bibliograficheskoi klassifikatsii dlíà detskikh bibliotek v 1 t.
  rubbkk: Tablitsy bibliotechno-bibliograficheskoi klassifikatsii dlíà kraevedcheskikh katalogov bibliotek
  rubbkm: Tablitsy bibliotechno-bibliograficheskoi klassifikatsii dlíà massovykh bibliotek v 1. t.
  rubbkmv: Tablitsy bibliotechno-bibliograficheskoi klassifikatsii dlíà massovykh voennykh bibliotek
  rubbkn: Tablitsy bibliotechno-bibliograficheskoi klassifikatsii dlíà nauchnykh bibliotek v 4-kh tomakh
  rubbknp: >-
    Pereizdanidiíà tablits bibliotechno-bibliograficheskoi klassifikatsii dlíà nauchnykh bibliotek v 30-ti
    tomakh
  rubbko: Tablitsy bibliotechno-bibliograficheskoi klassifikatsii dlíà oblastvykh bibliotek v 4-kh tomakh
  rubbks: "Bibliotechno-bibliograficheskaíà klassifikatsiíàe: Srednye tablitsy"
  rueskl: Edinaíà skhema klassifikatsii literatury dlíà knigoizdaniíà v SSSR
  rugasnti: Rubrikator Gosudarstvennoi avtomatizirovannoi sistemy nauchno-tekhnicheskoi informatsii
  rvk: Regensburger Verbundklassifikation (RVK)
  sbb: Systematik der Bayerischen Bibliographie
  scdocs: South Carolina state documents classification system
  scia: Schema di classificazione infanzia e adolescenza
  sddocs: "[South Dakota] State documents classification schedule"
  sdnb: Systematik der Deutschen Nationalbibliographie
  sfb: "SfB: Systematik für Bibliotheken"
  siblcs: Sibelius-Akatemian kirjaston luokitusjärjestelmä = Sibelius Academy Library classification system
  siso: Schema voor de Indeling van de Systematische Catalogus in Openbare Bibliotheken
  skb: Sachbuch-Systematik für Katholische öffentliche Büchereien
  smm: >-
    Systematik des Musikschrifttums u.d. Musikalien fr ffentl. Musikbibliotheken SMM (Bergen:
    Universitetetsbiblioteket i Bergen
  srnlc: Taideyliopiston kirjaston Sörnäisten kampuksen luokitus = University of Arts Helsinki Library Sörnäinen Campus Classification
  ssd: "Systematik: Stadtbücherei Duisburg: Buchaufstellung und Ordnung des systematischen Kataloges"
  ssgn: Sondersammelgebiets-Nummer
  sswd: Subject Classes of the Schlagwortnormdatei
  stub: Systematik der TUB München
  suaslc: Seinäjoen korkeakoulukirjaston luokitus
  sudocs: Superintendent of Documents classification system
  swank: Swank, Raynard Coe. A classification for state, county, and municipal documents
  taikclas: >-
    Taideteollisen korkeakoulun kirjaston luokitus = University of Art and Design Helsinki Library
    Classification
  taykl: "Tampereen yliopiston kirjaston luokitus: Systemaattinen osa & Aakkosellinen osa"
  teatkl: Teatterikorkeakoulun kirjaston luokitusopas
  thema: Thema
  txdocs: >-
    Texas state documents classification & almost compleat [sic] list of Texas state agencies from
    statehood to the present
  tykoma: Turun yliopiston kirjaston vanha luokitus
  ubtkl/2: Klassifikasjonsskjema
  udc: Universal decimal classification
  uef:
    label: Itä-Suomen yliopiston kokoelmaluokitus = Collection classification of The University of Eastern Finland
    history:
      - {year: 2022, change: obsolete}
  undocs: "United Nations document series symbols: 1946-77 cumulative"
  upsylon: >-
    UPSYLON: classification systématique de la Bibliothèque de la Faculté de psychologie et des sciences
    de l'éducation de l'Université catholique de Louvain
  usgslcs: U.S. Geological Survey library classification
  utdocs: Utah documents classification schedules
  utk: University of Oslo Library Classification
  utklklass: L-klassifikasjon
  utklklassex: L-klassifikasjon with extensions
  veera: VEERA-luokitus = VEERA-классификация
  vsiso: Vlaamse SISO [schema voor de indeling van de systematische catalogus in openbare bibliotheken]
  wadocs: "Washington State Library state documents collection: State documents call number"
  whulcs: WHU Library classification system
  widocs: >-
    Organizing Wisconsin public documents: cataloging and classification of documents at the State
    Historical Society Library
  wydocs: "WyDocs: the Wyoming state documents classification system"
  ykl: Yleisten kirjastojen luokitusjärjestelmä = Finnish public libraries classification system
  z: Other
  zdbs: ZDB-Systematik = ZDB-Classification
