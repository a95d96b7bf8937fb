# yaml-language-server: $schema=../../metaschema.json
label:
  en: Cartographic data source codes
  fr: Codes sources des données cartographiques
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  aadcg: Australian Antarctic Data Centre Antarctic Gazetteer (Australian Antarctic Data Centre)
  acgms: Atlas of Canada Gazetteer Map Service (Natural Resources Canada)
  ahcb: Atlas of Historical County Boundaries (Newberry Library)
  bcgnis: BC Geographical Names Information System (BCGNIS) (Government of British Columbia)
  bound: Bounding Box (Klokan Technologies)
  cbf: Cartographic Boundary Files (U.S. Census Bureau)
  cga: Composite Gazetteer of Antarctica (Scientific Committee on Antarctic Research (SCAR))
  cgndb: Canadian Geographical Names Database (Natural Resources Canada)
  cgotw: Columbia Gazetteer of the World
  csa: Tirion, Wil. The Cambridge star atlas
  cwg: "Cambridge world gazetteer: a geographical dictionary"
  dkcaw: DK complete atlas of the world
  edm: Enciclopedia de México
  erpn: "Scott, Andrew. The encyclopedia of raincoast place names: a complete reference to coastal British Columbia"
  esriarc: ESRI ArcView
  fnib: Foreign names information bulletin
  gbos: Ordnance Survey (Great Britain Ordnance Survey
  geoapn: GeoScience Australia Place Names (Geoscience Australia)
  geobase: geoba.se
  geogndb: Geographic Names Database (GeoNameBase.com)
  geonames: GeoNames
  geonet: NGA GEOnet Names Server (GNS) (National Geospatial-Intelligence Agency)
  gettytgn: Getty Thesaurus of Geographic Names Online (J. Paul Getty Trust)
  ghpn: Ghana Place Names (Ghana Place Names Project)
  glogaz: Global Gazetteer (Falling Rain Genomics)
  gnis: Geographic Names Information System (GNIS) (United States Geological Survey, Board on Geographic Names)
  gnrnsw: Geographical Names Register of NSW (New South Wales Government)
  gnt: Gazetteer of the Northwest Territories (Government of the Northwest Territories)
  goj: >-
    Gazetteer of Japan (Geographical Survey Institute, and the Hydrographic and Oceanographic Department
    of the Japan Coast Guard)
  gooearth: Google Earth
  gpn: Gazetteer of Planetary Nomenclature
  gufn: GEBCO Gazetteer of Undersea Feature Names - General Bathymetric Chart of the Oceans (GEBCO)
  inmun: Index Mundi (IndexMundi)
  knab: Kohanimeandmebaas (KNAB) (Eesti Keele Instituut)
  lwip: Ramsar List of Wetlands of International Importance (Ramsar)
  mapland: "Maplandia.com: Google maps world gazetteer"
  mwgd: Merriam-Webster's Geographical Dictionary
  natmap: The National Map-Boundaries (USGS) (U.S. Geological Survey)
  ngmdbeh: NGMDB extent helper (USGS National Geologic Map Database)
  nlaci: Newfoundland and Labrador abandoned communities index
  nsgn: Nova Scotia Geographical Names (Province of Nova Scotia)
  ntpnr: NT Place Names Register (Place Names Committee for the Northern Territory)
  nws: Northwest Waterfall Survey
  nzggn: >-
    New Zealand gazetteer of official geographic names (New Zealand Geographic Board Nga Pou Taunaha o
    Aotearoa (NZGB))
  nzpnd: >-
    New Zealand place names database (New Zealand Geographic Board Nga Pou Taunaha o Aotearoa (NZGB))
    [Archived]
  other: Other
  peakbag: Peakbagger.com
  pnosa: >-
    PlaceNames Online: South Australian State Gazetteer (Government of South Australia, Department for
    Transport, Energy and Infrastructure)
  pwme: Peakware World Mountain Encyclopedia (Peakware)
  qpns: Queensland Place Names Search (Queensland Government)
  rsd: Ramsar Sites Database (Ramsar)
  sagns: South African Geographical Names System (South African Department of Arts and Culture)
  taw: The Times atlas of the world
  usdp: The United States dictionary of places
  volwrld: Volcano World (Oregon Space Grant Consortium)
  vow: Volcanoes of the World
  wdpa: World Database on Protected Areas (World Commission on Protected Areas)
  wfbcia: The World Factbook
  whl: World Heritage List (UNESCO)
  wikiped: Wikipedia
  wld: World Lake Database (International Lake Environment Committee (ILEC)) formerly called World Lakes Database
  wpntpl: Washington Place Names (Tacoma Public Library)
