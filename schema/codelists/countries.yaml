# yaml-language-server: $schema=../metaschema.json
label: {en: Countries, fr: Pays, machine_translated: true}
codes:
  aa: {en: Albania, fr: Albanie}
  abc: {en: Alberta, fr: Alberta}
  ac:
    label: {en: Ashmore and Cartier Islands, fr: Îles Ashmore-et-Cartier}
    history:
      - {year: 1978, change: obsolete, successor: "at", repair: wider-code}
  aca: {en: Australian Capital Territory, fr: Territoire de la capitale australienne}
  ae: {en: Algeria, fr: Algérie}
  af: {en: Afghanistan, fr: Afghanistan}
  ag: {en: Argentina, fr: Argentine}
  ai: {en: Armenia (Republic), fr: Arménie (République)}
  air:
    label: {en: Armenian S.S.R., fr: R.S.S. d'Arménie}
    history:
      - {year: 1992, change: obsolete, successor: "ai", repair: current-code}
  aj: {en: Azerbaijan, fr: Azerbaïdjan}
  ajr:
    label: {en: Azerbaijan S.S.R., fr: R.S.S. d'Azerbaïdjan}
    history:
      - {year: 1992, change: obsolete, successor: "aj", repair: current-code}
  aku: {en: Alaska, fr: Alaska}
  alu: {en: Alabama, fr: Alabama}
  am: {en: Anguilla, fr: Anguilla}
  an: {en: Andorra, fr: Andorre}
  ao: {en: Angola, fr: Angola}
  aq: {en: Antigua and Barbuda, fr: Antigua-et-Barbuda}
  aru: {en: Arkansas, fr: Arkansas}
  as: {en: American Samoa, fr: Samoa américaines}
  at: {en: Australia, fr: Australie}
  au: {en: Austria, fr: Autriche}
  aw: {en: Aruba, fr: Aruba}
  ay: {en: Antarctica, fr: Antarctique}
  azu: {en: Arizona, fr: Arizona}
  ba: {en: Bahrain, fr: Bahreïn}
  bb: {en: Barbados, fr: Barbade}
  bcc: {en: British Columbia, fr: Colombie-Britannique}
  bd: {en: Burundi, fr: Burundi}
  be: {en: Belgium, fr: Belgique}
  bf: {en: Bahamas, fr: Bahamas}
  bg: {en: Bangladesh, fr: Bangladesh}
  bh: {en: Belize, fr: Belize}
  bi: {en: British Indian Ocean Territory, fr: Territoire britannique de l'océan Indien}
  bl: {en: Brazil, fr: Brésil}
  bm: {en: Bermuda Islands, fr: Îles Bermudes}
  bn: {en: Bosnia and Herzegovina, fr: Bosnie-Herzégovine}
  bo: {en: Bolivia, fr: Bolivie}
  bp: {en: Solomon Islands, fr: Îles Salomon}
  br: {en: Burma, fr: Birmanie}
  bs: {en: Botswana, fr: Botswana}
  bt: {en: Bhutan, fr: Bhoutan}
  bu: {en: Bulgaria, fr: Bulgarie}
  bv: {en: Bouvet Island, fr: Île Bouvet}
  bw: {en: Belarus, fr: Biélorussie}
  bwr:
    label: {en: Byelorussian S.S.R., fr: R.S.S. de Biélorussie}
    history:
      - {year: 1992, change: obsolete, successor: "bw", repair: current-code}
  bx: {en: Brunei, fr: Brunei}
  ca: {en: Caribbean Netherlands, fr: Pays-Bas caribéens}
  cau: {en: California, fr: Californie}
  cb: {en: Cambodia, fr: Cambodge}
  cc: {en: China, fr: Chine}
  cd: {en: Chad, fr: Tchad}
  ce: {en: Sri Lanka, fr: Sri Lanka}
  cf: {en: Congo (Brazzaville), fr: Congo-Brazzaville}
  cg: {en: Congo (Democratic Republic), fr: République démocratique du Congo}
  ch: {en: "China (Republic : 1949- )", fr: "Chine (République : 1949- )", machine_translated: true}
  ci: {en: Croatia, fr: Croatie}
  cj: {en: Cayman Islands, fr: Îles Caïmans}
  ck: {en: Colombia, fr: Colombie}
  cl: {en: Chile, fr: Chili}
  cm: {en: Cameroon, fr: Cameroun}
  cn:
    label: {en: Canada, fr: Canada}
    history:
      - {change: obsolete, successor: "xxc", repair: current-code}
  co: {en: Curaçao, fr: Curaçao}
  cou: {en: Colorado, fr: Colorado}
  cp:
    label: {en: Canton and Enderbury Islands, fr: Îles de Canton et Enderbury}
    history:
      - {change: obsolete}
  cq: {en: Comoros, fr: Comores}
  cr: {en: Costa Rica, fr: Costa Rica}
  cs:
    label: {en: Czechoslovakia, fr: Tchécoslovaquie}
    history:
      - {change: obsolete}
  ctu: {en: Connecticut, fr: Connecticut}
  cu: {en: Cuba, fr: Cuba}
  cv: {en: Cabo Verde, fr: Cap-Vert}
  cw: {en: Cook Islands, fr: Îles Cook}
  cx: {en: Central African Republic, fr: République centrafricaine}
  cy: {en: Cyprus, fr: Chypre}
  cz:
    label: {en: Canal Zone, fr: Zone du Canal de Panama}
    history:
      - {year: 1985, change: obsolete, successor: "pn", repair: wider-code}
  dcu: {en: District of Columbia, fr: District de Columbia}
  deu: {en: Delaware, fr: Delaware}
  dk: {en: Denmark, fr: Danemark}
  dm: {en: Benin, fr: Bénin}
  dq: {en: Dominica, fr: Dominique}
  dr: {en: Dominican Republic, fr: République dominicaine}
  ea: {en: Eritrea, fr: Érythrée}
  ec: {en: Ecuador, fr: Équateur}
  eg: {en: Equatorial Guinea, fr: Guinée équatoriale}
  em: {en: Timor-Leste, fr: Timor oriental}
  enk: {en: England, fr: Angleterre}
  er: {en: Estonia, fr: Estonie}
  err:
    label: {en: Estonia, fr: Estonie}
    history:
      - {year: 1992, change: obsolete, successor: "er", repair: current-code}
  es: {en: El Salvador, fr: Salvador}
  et: {en: Ethiopia, fr: Éthiopie}
  fa: {en: Faroe Islands, fr: Îles Féroé}
  fg: {en: French Guiana, fr: Guyane française}
  fi: {en: Finland, fr: Finlande}
  fj: {en: Fiji, fr: Fidji}
  fk: {en: Falkland Islands, fr: Îles Malouines}
  flu: {en: Florida, fr: Floride}
  fm: {en: Micronesia (Federated States), fr: États fédérés de Micronésie}
  fp: {en: French Polynesia, fr: Polynésie française}
  fr: {en: France, fr: France}
  fs: {en: Terres australes et antarctiques françaises, fr: Terres australes et antarctiques françaises}
  ft: {en: Djibouti, fr: Djibouti}
  gau: {en: Georgia, fr: Géorgie (États-Unis), machine_translated: true}
  gb: {en: Kiribati, fr: Kiribati}
  gd: {en: Grenada, fr: Grenade}
  ge:
    label: {en: Germany (East), fr: Allemagne de l'Est}
    history:
      - {change: obsolete}
  gg: {en: Guernsey, fr: Guernesey}
  gh: {en: Ghana, fr: Ghana}
  gi: {en: Gibraltar, fr: Gibraltar}
  gl: {en: Greenland, fr: Groenland}
  gm: {en: Gambia, fr: Gambie}
  gn:
    label: {en: Gilbert and Ellice Islands, fr: Îles Gilbert et Ellice}
    history:
      - {change: obsolete}
  go: {en: Gabon, fr: Gabon}
  gp: {en: Guadeloupe, fr: Guadeloupe}
  gr: {en: Greece, fr: Grèce}
  gs: {en: Georgia (Republic), fr: République de Géorgie}
  gsr:
    label: {en: Georgian S.S.R., fr: R.S.S. de Géorgie}
    history:
      - {change: obsolete}
  gt: {en: Guatemala, fr: Guatemala}
  gu: {en: Guam, fr: Guam}
  gv: {en: Guinea, fr: Guinée}
  gw: {en: Germany, fr: Allemagne}
  gy: {en: Guyana, fr: Guyana, machine_translated: true}
  gz: {en: Gaza Strip, fr: Bande de Gaza}
  hiu: {en: Hawaii, fr: Hawaï}
  hk:
    label: {en: Hong Kong, fr: Hong Kong}
    history:
      - {year: 1997, change: obsolete, successor: "cc", repair: wider-code}
  hm: {en: Heard and McDonald Islands, fr: Îles Heard-et-McDonald}
  ho: {en: Honduras, fr: Honduras}
  ht: {en: Haiti, fr: Haïti}
  hu: {en: Hungary, fr: Hongrie}
  iau: {en: Iowa, fr: Iowa}
  ic: {en: Iceland, fr: Islande}
  idu: {en: Idaho, fr: Idaho}
  ie: {en: Ireland, fr: Irlande}
  ii: {en: India, fr: Inde}
  ilu: {en: Illinois, fr: Illinois}
  im: {en: Isle of Man, fr: Île de Man}
  inu: {en: Indiana, fr: Indiana}
  io: {en: Indonesia, fr: Indonésie}
  iq: {en: Iraq, fr: Irak}
  ir: {en: Iran, fr: Iran}
  is: {en: Israel, fr: Israël}
  it: {en: Italy, fr: Italie}
  iu:
    label: {en: Israel-Syria Demilitarized Zones, fr: Zones démilitarisées Israël-Syrie}
    history:
      - {year: 1978, change: obsolete, successor: "is", repair: wider-code}
  iv: {en: Côte d'Ivoire, fr: Côte d'Ivoire}
  iw:
    label: {en: Israel-Jordan Demilitarized Zones, fr: Zones démilitarisées Israël-Jordanie}
    history:
      - {year: 1978, change: obsolete, successor: "is", repair: wider-code}
  iy: {en: Iraq-Saudi Arabia Neutral Zone, fr: Zone neutre Irak-Arabie saoudite}
  ja: {en: Japan, fr: Japon}
  je: {en: Jersey, fr: Jersey}
  ji: {en: Johnston Atoll, fr: Atoll de Johnston}
  jm: {en: Jamaica, fr: Jamaïque}
  jn:
    label: {en: Jan Mayen, fr: Île Jan Mayen}
    history:
      - {year: 1988, change: obsolete, successor: "no", repair: wider-code}
  jo: {en: Jordan, fr: Jordanie}
  ke: {en: Kenya, fr: Kenya}
  kg: {en: Kyrgyzstan, fr: Kirghizistan}
  kgr:
    label: {en: Kirghiz S.S.R., fr: R.S.S. kirghize}
    history:
      - {year: 1992, change: obsolete, successor: "kg", repair: current-code}
  kn: {en: Korea (North), fr: Corée du Nord}
  ko: {en: Korea (South), fr: Corée du Sud}
  ksu: {en: Kansas, fr: Kansas}
  ku: {en: Kuwait, fr: Koweït}
  kv: {en: Kosovo, fr: Kosovo}
  kyu: {en: Kentucky, fr: Kentucky}
  kz: {en: Kazakhstan, fr: Kazakhstan}
  kzr:
    label: {en: Kazakh S.S.R., fr: R.S.S. kazakhe}
    history:
      - {year: 1992, change: obsolete, successor: "kz", repair: current-code}
  lau: {en: Louisiana, fr: Louisiane}
  lb: {en: Liberia, fr: Libéria}
  le: {en: Lebanon, fr: Liban}
  lh: {en: Liechtenstein, fr: Liechtenstein}
  li: {en: Lithuania, fr: Lituanie}
  lir:
    label: {en: Lithuania, fr: Lituanie}
    history:
      - {year: 1992, change: obsolete, successor: "li", repair: current-code}
  ln:
    label:
      en: Central and Southern Line Islands
      fr: Îles de la Ligne centrales et méridionales
      machine_translated: true
    history:
      - {year: 1978, change: obsolete, successor: "gb", repair: wider-code}
  lo: {en: Lesotho, fr: Lesotho}
  ls: {en: Laos, fr: Laos}
  lu: {en: Luxembourg, fr: Luxembourg}
  lv: {en: Latvia, fr: Lettonie}
  lvr:
    label: {en: Latvia, fr: Lettonie}
    history:
      - {year: 1992, change: obsolete, successor: "lv", repair: current-code}
  ly: {en: Libya, fr: Libye}
  mau: {en: Massachusetts, fr: Massachusetts}
  mbc: {en: Manitoba, fr: Manitoba}
  mc: {en: Monaco, fr: Monaco}
  mdu: {en: Maryland, fr: Maryland}
  meu: {en: Maine, fr: Maine}
  mf: {en: Mauritius, fr: Maurice}
  mg: {en: Madagascar, fr: Madagascar}
  mh:
    label: {en: Macao, fr: Macao}
    history:
      - {year: 2000, change: obsolete, successor: "cc", repair: wider-code}
  miu: {en: Michigan, fr: Michigan}
  mj: {en: Montserrat, fr: Montserrat}
  mk: {en: Oman, fr: Oman}
  ml: {en: Mali, fr: Mali}
  mm: {en: Malta, fr: Malte}
  mnu: {en: Minnesota, fr: Minnesota}
  mo: {en: Montenegro, fr: Monténégro}
  mou: {en: Missouri, fr: Missouri}
  mp: {en: Mongolia, fr: Mongolie}
  mq: {en: Martinique, fr: Martinique}
  mr: {en: Morocco, fr: Maroc}
  msu: {en: Mississippi, fr: Mississippi}
  mtu: {en: Montana, fr: Montana}
  mu: {en: Mauritania, fr: Mauritanie}
  mv: {en: Moldova, fr: Moldavie}
  mvr:
    label: {en: Moldavian S.S.R., fr: R.S.S. moldave}
    history:
      - {year: 1992, change: obsolete, successor: "mv", repair: current-code}
  mw: {en: Malawi, fr: Malawi}
  mx: {en: Mexico, fr: Mexique}
  my: {en: Malaysia, fr: Malaisie}
  mz: {en: Mozambique, fr: Mozambique}
  na:
    label: {en: Netherlands Antilles, fr: Antilles néerlandaises}
    history:
      - {change: obsolete}
  nbu: {en: Nebraska, fr: Nebraska}
  ncu: {en: North Carolina, fr: Caroline du Nord}
  ndu: {en: North Dakota, fr: Dakota du Nord}
  ne: {en: Netherlands, fr: Pays-Bas}
  nfc: {en: Newfoundland and Labrador, fr: Terre-Neuve-et-Labrador}
  ng: {en: Niger, fr: Niger}
  nhu: {en: New Hampshire, fr: New Hampshire}
  nik: {en: Northern Ireland, fr: Irlande du Nord}
  nju: {en: New Jersey, fr: New Jersey}
  nkc: {en: New Brunswick, fr: Nouveau-Brunswick}
  nl: {en: New Caledonia, fr: Nouvelle-Calédonie}
  nm:
    label: {en: Northern Mariana Islands, fr: Îles Mariannes du Nord}
    history:
      - {change: obsolete}
  nmu: {en: New Mexico, fr: Nouveau-Mexique}
  nn: {en: Vanuatu, fr: Vanuatu}
  "no": {en: Norway, fr: Norvège}
  np: {en: Nepal, fr: Népal}
  nq: {en: Nicaragua, fr: Nicaragua}
  nr: {en: Nigeria, fr: Nigéria}
  nsc: {en: Nova Scotia, fr: Nouvelle-Écosse}
  ntc: {en: Northwest Territories, fr: Territoires du Nord-Ouest}
  nu: {en: Nauru, fr: Nauru}
  nuc: {en: Nunavut, fr: Nunavut}
  nvu: {en: Nevada, fr: Nevada}
  nw: {en: Northern Mariana Islands, fr: Îles Mariannes du Nord}
  nx: {en: Norfolk Island, fr: Île Norfolk}
  nyu: {en: New York (State), fr: État de New York}
  nz: {en: New Zealand, fr: Nouvelle-Zélande}
  ohu: {en: Ohio, fr: Ohio}
  oku: {en: Oklahoma, fr: Oklahoma}
  onc: {en: Ontario, fr: Ontario}
  oru: {en: Oregon, fr: Oregon}
  ot: {en: Mayotte, fr: Mayotte}
  pau: {en: Pennsylvania, fr: Pennsylvanie}
  pc: {en: Pitcairn Island, fr: Île Pitcairn}
  pe: {en: Peru, fr: Pérou}
  pf: {en: Paracel Islands, fr: Îles Paracel}
  pg: {en: Guinea-Bissau, fr: Guinée-Bissau}
  ph: {en: Philippines, fr: Philippines}
  pic: {en: Prince Edward Island, fr: Île-du-Prince-Édouard}
  pk: {en: Pakistan, fr: Pakistan}
  pl: {en: Poland, fr: Pologne}
  pn: {en: Panama, fr: Panama}
  po: {en: Portugal, fr: Portugal}
  pp: {en: Papua New Guinea, fr: Papouasie-Nouvelle-Guinée}
  pr: {en: Puerto Rico, fr: Porto Rico}
  pt:
    label: {en: Portuguese Timor, fr: Timor portugais}
    history:
      - {year: 1978, change: obsolete, successor: "io", repair: wider-code}
  pw: {en: Palau, fr: Palaos}
  py: {en: Paraguay, fr: Paraguay}
  qa: {en: Qatar, fr: Qatar}
  qea: {en: Queensland, fr: Queensland}
  quc: {en: Québec (Province), fr: Québec (province)}
  rb: {en: Serbia, fr: Serbie}
  re: {en: Réunion, fr: La Réunion}
  rh: {en: Zimbabwe, fr: Zimbabwe}
  riu: {en: Rhode Island, fr: Rhode Island}
  rm: {en: Romania, fr: Roumanie}
  ru: {en: Russia (Federation), fr: Russie (Fédération)}
  rur:
    label: {en: Russian S.F.S.R., fr: R.S.F.S. de Russie}
    history:
      - {year: 1992, change: obsolete, successor: "ru", repair: current-code}
  rw: {en: Rwanda, fr: Rwanda}
  ry:
    label: {en: "Ryukyu Islands, Southern", fr: Îles Ryūkyū du Sud}
    history:
      - {change: obsolete}
  sa: {en: South Africa, fr: Afrique du Sud}
  sb:
    label: {en: Svalbard, fr: Svalbard}
    history:
      - {change: obsolete}
  sc: {en: Saint-Barthélemy, fr: Saint-Barthélemy}
  scu: {en: South Carolina, fr: Caroline du Sud}
  sd: {en: South Sudan, fr: Soudan du Sud}
  sdu: {en: South Dakota, fr: Dakota du Sud}
  se: {en: Seychelles, fr: Seychelles}
  sf: {en: Sao Tome and Principe, fr: Sao Tomé-et-Principe}
  sg: {en: Senegal, fr: Sénégal}
  sh: {en: Spanish North Africa, fr: Afrique du Nord espagnole, machine_translated: true}
  si: {en: Singapore, fr: Singapour}
  sj: {en: Sudan, fr: Soudan}
  sk:
    label: {en: Sikkim, fr: Sikkim}
    history:
      - {change: obsolete}
  sl: {en: Sierra Leone, fr: Sierra Leone}
  sm: {en: San Marino, fr: Saint-Marin}
  sn: {en: Sint Maarten, fr: Saint-Martin (partie néerlandaise), machine_translated: true}
  snc: {en: Saskatchewan, fr: Saskatchewan}
  so: {en: Somalia, fr: Somalie}
  sp: {en: Spain, fr: Espagne}
  sq: {en: Eswatini, fr: Eswatini}
  sr: {en: Surinam, fr: Suriname}
  ss: {en: Western Sahara, fr: Sahara occidental}
  st: {en: Saint-Martin, fr: Saint-Martin}
  stk: {en: Scotland, fr: Écosse}
  su: {en: Saudi Arabia, fr: Arabie saoudite}
  sv:
    label: {en: Swan Islands, fr: Îles du Cygne}
    history:
      - {change: obsolete}
  sw: {en: Sweden, fr: Suède}
  sx: {en: Namibia, fr: Namibie}
  sy: {en: Syria, fr: Syrie}
  sz: {en: Switzerland, fr: Suisse}
  ta: {en: Tajikistan, fr: Tadjikistan}
  tar:
    label: {en: Tajik S.S.R., fr: R.S.S. du Tadjikistan}
    history:
      - {change: obsolete, successor: "ta", repair: current-code}
  tc: {en: Turks and Caicos Islands, fr: Îles Turques-et-Caïques}
  tg: {en: Togo, fr: Togo}
  th: {en: Thailand, fr: Thaïlande}
  ti: {en: Tunisia, fr: Tunisie}
  tk: {en: Turkmenistan, fr: Turkménistan}
  tkr:
    label: {en: Turkmen S.S.R., fr: R.S.S. du Turkménistan}
    history:
      - {change: obsolete, successor: "tk", repair: current-code}
  tl: {en: Tokelau, fr: Tokelau}
  tma: {en: Tasmania, fr: Tasmanie}
  tnu: {en: Tennessee, fr: Tennessee}
  to: {en: Tonga, fr: Tonga}
  tr: {en: Trinidad and Tobago, fr: Trinité-et-Tobago}
  ts: {en: United Arab Emirates, fr: Émirats arabes unis}
  tt:
    label: {en: Trust Territory of the Pacific Islands, fr: Territoire sous tutelle des îles du Pacifique}
    history:
      - {change: obsolete}
  tu: {en: Turkey, fr: Turquie}
  tv: {en: Tuvalu, fr: Tuvalu}
  txu: {en: Texas, fr: Texas}
  tz: {en: Tanzania, fr: Tanzanie}
  ua: {en: Egypt, fr: Égypte}
  uc: {en: United States Misc. Caribbean Islands, fr: "États-Unis, diverses îles caribéennes"}
  ug: {en: Uganda, fr: Ouganda}
  ui:
    label: {en: United Kingdom Misc. Islands, fr: "Royaume-Uni, diverses îles"}
    history:
      - {change: obsolete, successor: "xxk", repair: wider-code}
  uik:
    label: {en: United Kingdom Misc. Islands, fr: "Royaume-Uni, diverses îles"}
    history:
      - {change: obsolete, inferred: true}
  uk:
    label: {en: United Kingdom, fr: Royaume-Uni}
    history:
      - {change: obsolete, successor: "xxk", repair: current-code}
  un: {en: Ukraine, fr: Ukraine}
  unr:
    label: {en: Ukraine, fr: Ukraine}
    history:
      - {change: obsolete, successor: "un", repair: current-code}
  up: {en: United States Misc. Pacific Islands, fr: "États-Unis, diverses îles du Pacifique"}
  ur:
    label: {en: Soviet Union, fr: Union soviétique}
    history:
      - {change: obsolete}
  us:
    label: {en: United States, fr: États-Unis}
    history:
      - {change: obsolete, successor: "xxu", repair: current-code}
  utu: {en: Utah, fr: Utah}
  uv: {en: Burkina Faso, fr: Burkina Faso}
  uy: {en: Uruguay, fr: Uruguay}
  uz: {en: Uzbekistan, fr: Ouzbékistan}
  uzr:
    label: {en: Uzbek S.S.R., fr: R.S.S. d'Ouzbékistan}
    history:
      - {change: obsolete, successor: "uz", repair: current-code}
  vau: {en: Virginia, fr: Virginie}
  vb: {en: British Virgin Islands, fr: Îles Vierges britanniques}
  vc: {en: Vatican City, fr: Vatican}
  ve: {en: Venezuela, fr: Venezuela}
  vi: {en: Virgin Islands of the United States, fr: Îles Vierges des États-Unis}
  vm: {en: Vietnam, fr: Vietnam}
  vn:
    label: {en: "Vietnam, North", fr: Vietnam du Nord, machine_translated: true}
    history:
      - {year: 1978, change: obsolete, successor: "vm", repair: wider-code}
  vp: {en: Various places, fr: Divers lieux}
  vra: {en: Victoria, fr: Victoria, machine_translated: true}
  vs:
    label: {en: "Vietnam, South", fr: Vietnam du Sud, machine_translated: true}
    history:
      - {year: 1978, change: obsolete, successor: "vm", repair: wider-code}
  vtu: {en: Vermont, fr: Vermont}
  wau: {en: Washington (State), fr: Washington (État)}
  wb:
    label: {en: West Berlin, fr: Berlin-Ouest}
    history:
      - {year: 1990, change: obsolete, successor: "gw", repair: wider-code}
  wea: {en: Western Australia, fr: Australie-Occidentale}
  wf: {en: Wallis and Futuna, fr: Wallis-et-Futuna}
  wiu: {en: Wisconsin, fr: Wisconsin}
  wj: {en: West Bank of the Jordan River, fr: Cisjordanie}
  wk: {en: Wake Island, fr: Wake (atoll)}
  wlk: {en: Wales, fr: Pays de Galles}
  ws: {en: Samoa, fr: Samoa}
  wvu: {en: West Virginia, fr: Virginie-Occidentale}
  wyu: {en: Wyoming, fr: Wyoming}
  xa: {en: Christmas Island (Indian Ocean), fr: Île Christmas (océan Indien)}
  xb: {en: Cocos (Keeling) Islands, fr: Îles Cocos}
  xc: {en: Maldives, fr: Maldives}
  xd: {en: Saint Kitts-Nevis, fr: Saint-Kitts-et-Nevis}
  xe: {en: Marshall Islands, fr: Îles Marshall}
  xf: {en: Midway Islands, fr: Îles Midway}
  xga: {en: Coral Sea Islands Territory, fr: Territoire des îles de la mer de Corail}
  xh: {en: Niue, fr: Niue}
  xi:
    label: {en: Saint Kitts-Nevis-Anguilla, fr: Saint-Kitts-et-Nevis-Anguilla}
    history:
      - {change: obsolete}
  xj: {en: Saint Helena, fr: Sainte-Hélène}
  xk: {en: Saint Lucia, fr: Sainte-Lucie}
  xl: {en: Saint Pierre and Miquelon, fr: Saint-Pierre-et-Miquelon}
  xm: {en: Saint Vincent and the Grenadines, fr: Saint-Vincent-et-les-Grenadines}
  xn: {en: North Macedonia, fr: Macédoine du Nord}
  xna: {en: New South Wales, fr: Nouvelle-Galles du Sud}
  xo: {en: Slovakia, fr: Slovaquie}
  xoa: {en: Northern Territory, fr: Territoire du Nord}
  xp: {en: Spratly Islands, fr: Îles Spratly}
  xr: {en: Czech Republic, fr: Tchéquie}
  xra: {en: South Australia, fr: Australie-Méridionale}
  xs: {en: South Georgia and the South Sandwich Islands, fr: Géorgie du Sud et îles Sandwich du Sud}
  xv: {en: Slovenia, fr: Slovénie}
  xx: {en: "No place, unknown, or undetermined", fr: "Aucun lieu, lieu inconnu ou indéterminé"}
  xxc: {en: Canada, fr: Canada}
  xxk: {en: United Kingdom, fr: Royaume-Uni}
  xxr:
    label: {en: Soviet Union, fr: Union soviétique}
    history:
      - {change: obsolete}
  xxu: {en: United States, fr: États-Unis}
  ye: {en: Yemen, fr: Yémen}
  ykc: {en: Yukon Territory, fr: Territoire du Yukon}
  ys:
    label:
      en: Yemen (People's Democratic Republic)
      fr: Yémen (République démocratique populaire)
      machine_translated: true
    history:
      - {change: obsolete}
  yu:
    label: {en: Serbia and Montenegro, fr: Serbie-et-Monténégro}
    history:
      - {change: obsolete, successor: ["bn", "ci", "mo", "rb", "xn", "xv"]}
  za: {en: Zambia, fr: Zambie}
