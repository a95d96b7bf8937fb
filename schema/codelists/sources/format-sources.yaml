# yaml-language-server: $schema=../../metaschema.json
label: {en: Format source codes, fr: Codes sources des formats, machine_translated: true}
suffix: '(/.+|\.)?'
codes:
  annamarc: >-
    ANNAMARC: specifiche relative ai nastri magnetici contententi i record della Biblioteca Nazionale
    Italiana nel formato ANNAMARC
  ausmarc: "AUSMARC bibliographic format (Canberra: National Library of Australia"
  bibsysm: BIBSYS-MARC
  calco: "Formato CALCO: monografias e publicaçöes seriadas"
  canmarc: "Canadian MARC communication format: bibliographic data"
  canmarca: "Canadian MARC communication format: authorities"
  catmarc: "Manual del CATMARC (Barcelona: Institut Català de Bibliografia"
  ccf: "CCF: The common communication format"
  ccmarc: Zhong guo ji du mu lu ke shi shi yong shou ze = China MARC format manual
  chmarc: Chinese MARC format
  danmarc: "DanMARC: edb-format til lagring og udveksling af bibliografiske data i maskinlæsbar form"
  dc: Dublin core
  finmarc: FINMARC-yhtenäisformaatin sovellusohje
  hunmarc: "HUNMARC: a bibliográfiai rekordok adatcsere formátuma"
  ibermarc: Formato IBERMARC para registros bibliográficos
  indimarc: Indian MARC
  indomarc: Format MARC Indonesia (INDOMARC) untuk buku
  intermrc: "INTERMARC (M): format bibliographique d'échange pour les monographies: manuel"
  jpnmarc: Japan/MARC manyuaru = Japan/MARC manual
  kormarc: Han`guk munhon chadonghwa mongnokpop (Hancamok) = Korean machine readable cataloging (KOR MARC)
  librism: LibrisMARC
  local: Locally defined format
  mab: Maschinelles Austauchformat für Bibliotheken
  mads: Metadata Authority Description Schema
  malmarc: MALMARC
  marc: MARC 21 format for bibliographic data
  marca: MARC 21 format for authority data
  marcal: Manual abreviado para codificación en formato MARCAL (libros)
  marcc: MARC 21 format for classification data
  march: MARC 21 format for holdings data
  marci: MARC 21 format for community information
  marcsui: "Manuel USMARC: version suisse"
  marcxml: MARC 21 XML schema
  mekof: Kommunikativnyi format dlíà obmena bibliograficheskimi dannymi na magnetnoi lente
  mods: Metadata object description schema
  normarc: "NORMARC: veiledning i MARC-katalogisering og kort oversikt over arbeidsrutiner"
  onix: ONIX (Online Information Exchange)
  pica: PICA+ format
  pulmarc: Zhong wen ji du bian mu ke shi = PUL MARC format
  rusmarc: Predmashinnyi format bibliograficheskoi zapisi
  samarc: "SAMARC: South African national format for the exchange of machine-readable bibliographic descriptions"
  sbn: SBN (National Library Service, Italian Libraries Network)
  swemarc: SweMARC - bibliografiska formatet
  swemarca: SweMARC - auktoritetsformatet
  swemarck: SweMARC - klassifikationsformatet
  swemarcs: SweMARC - beståndsformatet
  trcmarc: TRC MARC jinmei tenkyoroko
  ukmarc: "UK MARC manual (London: British Library, Bibliographic Services Division"
  unimarc: UNIMARC manual
  unimarca: "UNIMARC/authorities: universal format for authorities"
  unimci: Prirucnik za UNIMARC
  unimru: Rukovodstvo po UNIMARC = UNIMARC Manual
  unimrua: >-
    UNIMARC authorities: mezhdunarodnyi kommunikativnyi format UNIMARC dlíà Gosudarstvennaíà publichnaíà
    nauchno-tekhnicheskaíà biblioteka Rossiíà)
