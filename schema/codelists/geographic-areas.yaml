# yaml-language-server: $schema=../metaschema.json
label: {en: Geographic area codes, fr: Codes de régions géographiques}
codes:
  a------: {en: Asia, fr: Asie}
  a-af---: {en: Afghanistan, fr: Afghanistan}
  a-ai---: {en: Armenia (Republic), fr: Arménie (République)}
  a-aj---: {en: Azerbaijan, fr: Azerbaïdjan}
  a-ba---: {en: Bahrain, fr: Bahreïn}
  a-bg---: {en: Bangladesh, fr: Bangladesh}
  a-bn---: {en: Borneo, fr: Bornéo, machine_translated: true}
  a-br---: {en: Burma, fr: Birmanie}
  a-bt---: {en: Bhutan, fr: Bhoutan}
  a-bx---: {en: Brunei, fr: Brunei}
  a-cb---: {en: Cambodia, fr: Cambodge}
  a-cc---: {en: China, fr: Chine}
  a-cc-an: {en: Anhui Sheng (China), fr: Anhui (Chine), machine_translated: true}
  a-cc-ch: {en: Zhejiang Sheng (China), fr: Zhejiang (Chine), machine_translated: true}
  a-cc-cq: {en: Chongqing (China), fr: Chongqing (Chine), machine_translated: true}
  a-cc-fu: {en: Fujian Sheng (China), fr: Fujian (Chine), machine_translated: true}
  a-cc-ha: {en: Hainan Sheng (China), fr: Hainan (Chine), machine_translated: true}
  a-cc-he: {en: Heilongjiang Sheng (China), fr: Heilongjiang (Chine), machine_translated: true}
  a-cc-hh: {en: Hubei Sheng (China), fr: Hubei (Chine), machine_translated: true}
  a-cc-hk: {en: Hong Kong (China), fr: Hong Kong (Chine), machine_translated: true}
  a-cc-ho: {en: Henan Sheng (China), fr: Henan (Chine), machine_translated: true}
  a-cc-hp: {en: Hebei Sheng (China), fr: Hebei (Chine), machine_translated: true}
  a-cc-hu: {en: Hunan Sheng (China), fr: Hunan (Chine), machine_translated: true}
  a-cc-im: {en: Inner Mongolia (China), fr: Mongolie-Intérieure (Chine), machine_translated: true}
  a-cc-ka: {en: Gansu Sheng (China), fr: Gansu (Chine), machine_translated: true}
  a-cc-kc: {en: Guangxi Zhuangzu Zizhiqu (China), fr: Guangxi (Chine), machine_translated: true}
  a-cc-ki: {en: Jiangxi Sheng (China), fr: Jiangxi (Chine), machine_translated: true}
  a-cc-kn: {en: Guangdong Sheng (China), fr: Guangdong (Chine), machine_translated: true}
  a-cc-kr: {en: Jilin Sheng (China), fr: Jilin (Chine), machine_translated: true}
  a-cc-ku: {en: Jiangsu Sheng (China), fr: Jiangsu (Chine), machine_translated: true}
  a-cc-kw: {en: Guizhou Sheng (China), fr: Guizhou (Chine), machine_translated: true}
  a-cc-lp: {en: Liaoning Sheng (China), fr: Liaoning (Chine), machine_translated: true}
  a-cc-mh:
    en: "Macau (China : Special Administrative Region)"
    fr: "Macao (Chine : région administrative spéciale)"
    machine_translated: true
  a-cc-nn: {en: Ningxia Huizu Zizhiqu (China), fr: Ningxia (Chine), machine_translated: true}
  a-cc-pe: {en: Beijing (China), fr: Pékin (Chine), machine_translated: true}
  a-cc-sh: {en: Shanxi Sheng (China), fr: Shanxi (Chine), machine_translated: true}
  a-cc-sm: {en: Shanghai (China), fr: Shanghai (Chine), machine_translated: true}
  a-cc-sp: {en: Shandong Sheng (China), fr: Shandong (Chine), machine_translated: true}
  a-cc-ss: {en: Shaanxi Sheng (China), fr: Shaanxi (Chine), machine_translated: true}
  a-cc-su: {en: Xinjiang Uygur Zizhiqu (China), fr: Xinjiang (Chine), machine_translated: true}
  a-cc-sz: {en: Sichuan Sheng (China), fr: Sichuan (Chine), machine_translated: true}
  a-cc-ti: {en: Tibet (China), fr: Tibet (Chine), machine_translated: true}
  a-cc-tn: {en: Tianjin (China), fr: Tianjin (Chine), machine_translated: true}
  a-cc-ts: {en: Qinghai Sheng (China), fr: Qinghai (Chine), machine_translated: true}
  a-cc-yu: {en: Yunnan Sheng (China), fr: Yunnan (Chine), machine_translated: true}
  a-ccg--: {en: Yangtze River (China), fr: Yangzi Jiang (Chine), machine_translated: true}
  a-cck--:
    en: Kunlun Mountains (China and India)
    fr: Monts Kunlun (Chine et Inde)
    machine_translated: true
  a-ccp--: {en: Bo Hai (China), fr: Golfe de Bohai (Chine), machine_translated: true}
  a-ccs--: {en: Xi River (China), fr: Xi Jiang (Chine), machine_translated: true}
  a-ccy--: {en: Yellow River (China), fr: Fleuve Jaune (Chine), machine_translated: true}
  a-ce---: {en: Sri Lanka, fr: Sri Lanka}
  a-ch---: {en: Taiwan, fr: Taïwan, machine_translated: true}
  a-cy---: {en: Cyprus, fr: Chypre}
  a-em---: {en: Timor-Leste, fr: Timor oriental}
  a-gs---: {en: Georgia (Republic), fr: République de Géorgie}
  a-hk---:
    label: {en: Hong Kong, fr: Hong Kong}
    history:
      - {year: 1998, change: obsolete, successor: "a-cc-hk", repair: current-code}
  a-ii---: {en: India, fr: Inde}
  a-io---: {en: Indonesia, fr: Indonésie}
  a-iq---: {en: Iraq, fr: Irak}
  a-ir---: {en: Iran, fr: Iran}
  a-is---: {en: Israel, fr: Israël}
  a-ja---: {en: Japan, fr: Japon}
  a-jo---: {en: Jordan, fr: Jordanie}
  a-kg---: {en: Kyrgyzstan, fr: Kirghizistan}
  a-kn---: {en: Korea (North), fr: Corée du Nord}
  a-ko---: {en: Korea (South), fr: Corée du Sud}
  a-kr---: {en: Korea, fr: Corée, machine_translated: true}
  a-ku---: {en: Kuwait, fr: Koweït}
  a-kz---: {en: Kazakhstan, fr: Kazakhstan}
  a-le---: {en: Lebanon, fr: Liban}
  a-ls---: {en: Laos, fr: Laos}
  a-mh---:
    label: {en: Macao, fr: Macao}
    history:
      - {change: obsolete}
  a-mk---: {en: Oman, fr: Oman}
  a-mp---: {en: Mongolia, fr: Mongolie}
  a-my---: {en: Malaysia, fr: Malaisie}
  a-np---: {en: Nepal, fr: Népal}
  a-nw---: {en: New Guinea, fr: Nouvelle-Guinée, machine_translated: true}
  a-ok---:
    label: {en: Okinawa, fr: Okinawa, machine_translated: true}
    history:
      - {change: obsolete}
  a-ph---: {en: Philippines, fr: Philippines}
  a-pk---: {en: Pakistan, fr: Pakistan}
  a-pp---: {en: Papua New Guinea, fr: Papouasie-Nouvelle-Guinée}
  a-pt---:
    label: {en: Portuguese Timor, fr: Timor portugais}
    history:
      - {change: obsolete}
  a-qa---: {en: Qatar, fr: Qatar}
  a-si---: {en: Singapore, fr: Singapour}
  a-sk---:
    label: {en: Sikkim, fr: Sikkim}
    history:
      - {change: obsolete}
  a-su---: {en: Saudi Arabia, fr: Arabie saoudite}
  a-sy---: {en: Syria, fr: Syrie}
  a-ta---: {en: Tajikistan, fr: Tadjikistan}
  a-th---: {en: Thailand, fr: Thaïlande}
  a-tk---: {en: Turkmenistan, fr: Turkménistan}
  a-ts---: {en: United Arab Emirates, fr: Émirats arabes unis}
  a-tu---: {en: Turkey, fr: Turquie}
  a-uz---: {en: Uzbekistan, fr: Ouzbékistan}
  a-vn---:
    label: {en: "Viet Nam, North", fr: Vietnam du Nord, machine_translated: true}
    history:
      - {change: obsolete}
  a-vs---:
    label: {en: "Viet Nam, South", fr: Vietnam du Sud, machine_translated: true}
    history:
      - {change: obsolete}
  a-vt---: {en: Vietnam, fr: Vietnam}
  a-ye---: {en: Yemen (Republic), fr: Yémen (République), machine_translated: true}
  a-ys---:
    label:
      en: Yemen (People's Democratic Republic)
      fr: Yémen (République démocratique populaire)
      machine_translated: true
    history:
      - {year: 1992, change: obsolete, successor: "a-ye---", repair: wider-code}
  aa-----: {en: Amur River (China and Russia), fr: Fleuve Amour (Chine et Russie), machine_translated: true}
  ab-----: {en: "Bengal, Bay of", fr: Golfe du Bengale, machine_translated: true}
  ac-----: {en: "Asia, Central", fr: Asie centrale, machine_translated: true}
  ae-----: {en: East Asia, fr: Asie orientale, machine_translated: true}
  af-----: {en: "Thailand, Gulf of", fr: Golfe de Thaïlande, machine_translated: true}
  ag-----: {en: Mekong River, fr: Mékong, machine_translated: true}
  ah-----: {en: Himalaya Mountains, fr: Himalaya, machine_translated: true}
  ai-----: {en: Indochina, fr: Indochine, machine_translated: true}
  ak-----: {en: Caspian Sea, fr: Mer Caspienne, machine_translated: true}
  am-----: {en: Malaya, fr: Malaisie péninsulaire, machine_translated: true}
  an-----: {en: East China Sea, fr: Mer de Chine orientale, machine_translated: true}
  ao-----: {en: South China Sea, fr: Mer de Chine méridionale, machine_translated: true}
  aopf---: {en: Paracel Islands, fr: Îles Paracel}
  aoxp---: {en: Spratly Islands, fr: Îles Spratly}
  ap-----: {en: Persian Gulf, fr: Golfe Persique, machine_translated: true}
  ar-----: {en: Arabian Peninsula, fr: Péninsule Arabique, machine_translated: true}
  as-----: {en: Southeast Asia, fr: Asie du Sud-Est, machine_translated: true}
  at-----: {en: Tien Shan, fr: Tian Shan, machine_translated: true}
  au-----: {en: Arabian Sea, fr: Mer d'Arabie, machine_translated: true}
  aw-----: {en: Middle East, fr: Moyen-Orient, machine_translated: true}
  awba---: {en: West Bank, fr: Cisjordanie}
  awgz---: {en: Gaza Strip, fr: Bande de Gaza}
  awiu---:
    label: {en: Israel-Syria Demilitarized Zones, fr: Zones démilitarisées Israël-Syrie}
    history:
      - {change: obsolete}
  awiw---:
    label: {en: Israel-Jordan Demilitarized Zones, fr: Zones démilitarisées Israël-Jordanie}
    history:
      - {change: obsolete}
  awiy---:
    label: {en: Iraq-Saudi Arabia Neutral Zone, fr: Zone neutre Irak-Arabie saoudite}
    history:
      - {change: obsolete}
  ay-----: {en: Yellow Sea, fr: Mer Jaune, machine_translated: true}
  az-----: {en: South Asia, fr: Asie du Sud, machine_translated: true}
  b------: {en: Commonwealth countries, fr: Pays du Commonwealth, machine_translated: true}
  c------:
    en: Intercontinental areas (Western Hemisphere)
    fr: Régions intercontinentales (hémisphère occidental)
    machine_translated: true
  cc-----:
    en: Caribbean Area; Caribbean Sea
    fr: Région des Caraïbes; mer des Caraïbes
    machine_translated: true
  cl-----: {en: Latin America, fr: Amérique latine, machine_translated: true}
  cm-----:
    label: {en: Middle America, fr: Amérique moyenne, machine_translated: true}
    history:
      - {change: obsolete}
  cr-----:
    label: {en: Circumcaribbean, fr: Pourtour des Caraïbes, machine_translated: true}
    history:
      - {change: obsolete}
  d------: {en: Developing countries, fr: Pays en développement, machine_translated: true}
  dd-----: {en: Developed countries, fr: Pays développés, machine_translated: true}
  e------: {en: Europe, fr: Europe}
  e-aa---: {en: Albania, fr: Albanie}
  e-an---: {en: Andorra, fr: Andorre}
  e-au---: {en: Austria, fr: Autriche}
  e-be---: {en: Belgium, fr: Belgique}
  e-bn---: {en: Bosnia and Herzegovina, fr: Bosnie-Herzégovine}
  e-bu---: {en: Bulgaria, fr: Bulgarie}
  e-bw---: {en: Belarus, fr: Biélorussie}
  e-ci---: {en: Croatia, fr: Croatie}
  e-cs---: {en: Czechoslovakia, fr: Tchécoslovaquie}
  e-dk---: {en: Denmark, fr: Danemark}
  e-er---: {en: Estonia, fr: Estonie}
  e-fi---: {en: Finland, fr: Finlande}
  e-fr---: {en: France, fr: France}
  e-ge---: {en: Germany (East), fr: Allemagne de l'Est}
  e-gg---: {en: Guernsey, fr: Guernesey}
  e-gi---: {en: Gibraltar, fr: Gibraltar}
  e-gr---: {en: Greece, fr: Grèce}
  e-gw---: {en: Germany (West), fr: Allemagne de l'Ouest, machine_translated: true}
  e-gx---: {en: Germany, fr: Allemagne}
  e-hu---: {en: Hungary, fr: Hongrie}
  e-ic---: {en: Iceland, fr: Islande}
  e-ie---: {en: Ireland, fr: Irlande}
  e-im---: {en: Isle of Man, fr: Île de Man}
  e-it---: {en: Italy, fr: Italie}
  e-je---: {en: Jersey, fr: Jersey}
  e-kv---: {en: Kosovo, fr: Kosovo}
  e-lh---: {en: Liechtenstein, fr: Liechtenstein}
  e-li---: {en: Lithuania, fr: Lituanie}
  e-lu---: {en: Luxembourg, fr: Luxembourg}
  e-lv---: {en: Latvia, fr: Lettonie}
  e-mc---: {en: Monaco, fr: Monaco}
  e-mm---: {en: Malta, fr: Malte}
  e-mo---: {en: Montenegro, fr: Monténégro}
  e-mv---: {en: Moldova, fr: Moldavie}
  e-ne---: {en: Netherlands, fr: Pays-Bas}
  e-no---: {en: Norway, fr: Norvège}
  e-pl---: {en: Poland, fr: Pologne}
  e-po---: {en: Portugal, fr: Portugal}
  e-rb---: {en: Serbia, fr: Serbie}
  e-rm---: {en: Romania, fr: Roumanie}
  e-ru---: {en: Russia (Federation), fr: Russie (Fédération)}
  e-sm---: {en: San Marino, fr: Saint-Marin}
  e-sp---: {en: Spain, fr: Espagne}
  e-sw---: {en: Sweden, fr: Suède}
  e-sz---: {en: Switzerland, fr: Suisse}
  e-uk---: {en: Great Britain, fr: Grande-Bretagne, machine_translated: true}
  e-uk-en: {en: England, fr: Angleterre}
  e-uk-ni: {en: Northern Ireland, fr: Irlande du Nord}
  e-uk-st: {en: Scotland, fr: Écosse}
  e-uk-ui:
    label:
      en: Great Britain Miscellaneous Island Dependencies
      fr: Grande-Bretagne, diverses dépendances insulaires
      machine_translated: true
    history:
      - {change: obsolete}
  e-uk-wl: {en: Wales, fr: Pays de Galles}
  e-un---: {en: Ukraine, fr: Ukraine}
  e-ur---:
    en: Russia. Russian Empire. Soviet Union. Former Soviet Republics
    fr: Russie. Empire russe. Union soviétique. Anciennes républiques soviétiques
    machine_translated: true
  e-ur-ai:
    label: {en: Armenia (Republic), fr: Arménie (République)}
    history:
      - {year: 1998, change: obsolete, successor: "a-ai---", repair: current-code}
  e-ur-aj:
    label: {en: Azerbaijan, fr: Azerbaïdjan}
    history:
      - {year: 1998, change: obsolete, successor: "a-aj---", repair: current-code}
  e-ur-bw:
    label: {en: Belarus, fr: Biélorussie}
    history:
      - {year: 1998, change: obsolete, successor: "e-bw---", repair: current-code}
  e-ur-er:
    label: {en: Estonia, fr: Estonie}
    history:
      - {year: 1998, change: obsolete, successor: "e-er---", repair: current-code}
  e-ur-gs:
    label: {en: Georgia (Republic), fr: République de Géorgie}
    history:
      - {year: 1998, change: obsolete, successor: "a-gs---", repair: current-code}
  e-ur-kg:
    label: {en: Kyrgyzstan, fr: Kirghizistan}
    history:
      - {year: 1998, change: obsolete, successor: "a-kg---", repair: current-code}
  e-ur-kz:
    label: {en: Kazakhstan, fr: Kazakhstan}
    history:
      - {year: 1998, change: obsolete, successor: "a-kz---", repair: current-code}
  e-ur-li:
    label: {en: Lithuania, fr: Lituanie}
    history:
      - {year: 1998, change: obsolete, successor: "e-li---", repair: current-code}
  e-ur-lv:
    label: {en: Latvia, fr: Lettonie}
    history:
      - {year: 1998, change: obsolete, successor: "e-lv---", repair: current-code}
  e-ur-mv:
    label: {en: Moldova, fr: Moldavie}
    history:
      - {year: 1998, change: obsolete, successor: "e-mv---", repair: current-code}
  e-ur-ru:
    label: {en: Russia (Federation), fr: Russie (Fédération)}
    history:
      - {year: 1998, change: obsolete, successor: "e-ru---", repair: current-code}
  e-ur-ta:
    label: {en: Tajikistan, fr: Tadjikistan}
    history:
      - {year: 1998, change: obsolete, successor: "a-ta---", repair: current-code}
  e-ur-tk:
    label: {en: Turkmenistan, fr: Turkménistan}
    history:
      - {year: 1998, change: obsolete, successor: "a-tk---", repair: current-code}
  e-ur-un:
    label: {en: Ukraine, fr: Ukraine}
    history:
      - {year: 1998, change: obsolete, successor: "e-un---", repair: current-code}
  e-ur-uz:
    label: {en: Uzbekistan, fr: Ouzbékistan}
    history:
      - {year: 1998, change: obsolete, successor: "a-uz---", repair: current-code}
  e-urc--:
    en: Central Chernozem Region (Russia)
    fr: Région centrale des Terres noires (Russie)
    machine_translated: true
  e-ure--: {en: "Siberia, Eastern (Russia)", fr: Sibérie orientale (Russie), machine_translated: true}
  e-urf--: {en: Russian Far East (Russia), fr: Extrême-Orient russe (Russie), machine_translated: true}
  e-urk--: {en: Caucasus, fr: Caucase, machine_translated: true}
  e-url--:
    label: {en: "Central Region, RSFSR", fr: "Région centrale, R.S.F.S.R.", machine_translated: true}
    history:
      - {change: obsolete}
  e-urn--: {en: "Soviet Union, Northwestern", fr: Nord-ouest de l'Union soviétique, machine_translated: true}
  e-uro--:
    label: {en: Soviet Central Asia, fr: Asie centrale soviétique, machine_translated: true}
    history:
      - {change: obsolete}
  e-urp--: {en: Volga River (Russia), fr: Volga (Russie), machine_translated: true}
  e-urr--: {en: "Caucasus, Northern (Russia)", fr: Caucase du Nord (Russie), machine_translated: true}
  e-urs--: {en: Siberia (Russia), fr: Sibérie (Russie), machine_translated: true}
  e-uru--: {en: Ural Mountains (Russia), fr: Monts Oural (Russie), machine_translated: true}
  e-urv--:
    label:
      en: Volgo-Viatskii Region, RSFSR
      fr: Région Volga-Viatka, R.S.F.S.R.
      machine_translated: true
    history:
      - {change: obsolete}
  e-urw--: {en: "Siberia, Western (Russia)", fr: Sibérie occidentale (Russie), machine_translated: true}
  e-vc---: {en: Vatican City, fr: Vatican}
  e-xn---: {en: North Macedonia, fr: Macédoine du Nord}
  e-xo---: {en: Slovakia, fr: Slovaquie}
  e-xr---: {en: Czech Republic, fr: Tchéquie}
  e-xv---: {en: Slovenia, fr: Slovénie}
  e-yu---:
    en: Serbia and Montenegro; Yugoslavia
    fr: Serbie-et-Monténégro; Yougoslavie
    machine_translated: true
  ea-----: {en: Alps, fr: Alpes, machine_translated: true}
  eb-----: {en: Baltic States, fr: États baltes, machine_translated: true}
  ec-----: {en: "Europe, Central", fr: Europe centrale, machine_translated: true}
  ed-----: {en: Balkan Peninsula, fr: Péninsule des Balkans, machine_translated: true}
  ee-----: {en: "Europe, Eastern", fr: Europe de l'Est, machine_translated: true}
  ei-----:
    label: {en: Iberian Peninsula, fr: Péninsule Ibérique, machine_translated: true}
    history:
      - {change: obsolete}
  el-----: {en: Benelux countries, fr: Pays du Benelux, machine_translated: true}
  en-----: {en: "Europe, Northern", fr: Europe du Nord, machine_translated: true}
  eo-----: {en: Danube River, fr: Danube, machine_translated: true}
  ep-----: {en: Pyrenees, fr: Pyrénées, machine_translated: true}
  er-----: {en: Rhine River, fr: Rhin, machine_translated: true}
  es-----: {en: "Europe, Southern", fr: Europe du Sud, machine_translated: true}
  et-----:
    label: {en: "Europe, East Central", fr: Europe du Centre-Est, machine_translated: true}
    history:
      - {change: obsolete}
  ev-----: {en: Scandinavia, fr: Scandinavie}
  ew-----: {en: "Europe, Western", fr: Europe de l'Ouest, machine_translated: true}
  f------: {en: Africa, fr: Afrique}
  f-ae---: {en: Algeria, fr: Algérie}
  f-ao---: {en: Angola, fr: Angola}
  f-bd---: {en: Burundi, fr: Burundi}
  f-bs---: {en: Botswana, fr: Botswana}
  f-by---:
    label: {en: Biafra, fr: Biafra, machine_translated: true}
    history:
      - {change: obsolete}
  f-cd---: {en: Chad, fr: Tchad}
  f-cf---: {en: Congo (Brazzaville), fr: Congo-Brazzaville}
  f-cg---: {en: Congo (Democratic Republic), fr: République démocratique du Congo}
  f-cm---: {en: Cameroon, fr: Cameroun}
  f-cx---: {en: Central African Republic, fr: République centrafricaine}
  f-dm---: {en: Benin, fr: Bénin}
  f-ea---: {en: Eritrea, fr: Érythrée}
  f-eg---: {en: Equatorial Guinea, fr: Guinée équatoriale}
  f-et---: {en: Ethiopia, fr: Éthiopie}
  f-ft---: {en: Djibouti, fr: Djibouti}
  f-gh---: {en: Ghana, fr: Ghana}
  f-gm---: {en: Gambia, fr: Gambie}
  f-go---: {en: Gabon, fr: Gabon}
  f-gv---: {en: Guinea, fr: Guinée}
  f-if---:
    label: {en: Ifni, fr: Ifni, machine_translated: true}
    history:
      - {change: obsolete}
  f-iv---: {en: Côte d'Ivoire, fr: Côte d'Ivoire}
  f-ke---: {en: Kenya, fr: Kenya}
  f-lb---: {en: Liberia, fr: Libéria}
  f-lo---: {en: Lesotho, fr: Lesotho}
  f-ly---: {en: Libya, fr: Libye}
  f-mg---: {en: Madagascar, fr: Madagascar}
  f-ml---: {en: Mali, fr: Mali}
  f-mr---: {en: Morocco, fr: Maroc}
  f-mu---: {en: Mauritania, fr: Mauritanie}
  f-mw---: {en: Malawi, fr: Malawi}
  f-mz---: {en: Mozambique, fr: Mozambique}
  f-ng---: {en: Niger, fr: Niger}
  f-nr---: {en: Nigeria, fr: Nigéria}
  f-pg---: {en: Guinea-Bissau, fr: Guinée-Bissau}
  f-rh---: {en: Zimbabwe, fr: Zimbabwe}
  f-rw---: {en: Rwanda, fr: Rwanda}
  f-sa---: {en: South Africa, fr: Afrique du Sud}
  f-sd---: {en: South Sudan, fr: Soudan du Sud}
  f-sf---: {en: Sao Tome and Principe, fr: Sao Tomé-et-Principe}
  f-sg---: {en: Senegal, fr: Sénégal}
  f-sh---: {en: Spanish North Africa, fr: Afrique du Nord espagnole, machine_translated: true}
  f-sj---: {en: Sudan, fr: Soudan}
  f-sl---: {en: Sierra Leone, fr: Sierra Leone}
  f-so---: {en: Somalia, fr: Somalie}
  f-sq---: {en: Eswatini, fr: Eswatini}
  f-ss---: {en: Western Sahara, fr: Sahara occidental}
  f-sx---: {en: Namibia, fr: Namibie}
  f-tg---: {en: Togo, fr: Togo}
  f-ti---: {en: Tunisia, fr: Tunisie}
  f-tz---: {en: Tanzania, fr: Tanzanie}
  f-ua---: {en: Egypt, fr: Égypte}
  f-ug---: {en: Uganda, fr: Ouganda}
  f-uv---: {en: Burkina Faso, fr: Burkina Faso}
  f-za---: {en: Zambia, fr: Zambie}
  fa-----: {en: Atlas Mountains, fr: Massif de l'Atlas, machine_translated: true}
  fb-----: {en: "Africa, Sub-Saharan", fr: Afrique subsaharienne, machine_translated: true}
  fc-----: {en: "Africa, Central", fr: Afrique centrale, machine_translated: true}
  fd-----: {en: Sahara, fr: Sahara, machine_translated: true}
  fe-----: {en: "Africa, Eastern", fr: Afrique orientale, machine_translated: true}
  ff-----: {en: "Africa, North", fr: Afrique du Nord, machine_translated: true}
  fg-----: {en: Congo River, fr: Fleuve Congo, machine_translated: true}
  fh-----: {en: "Africa, Northeast", fr: Afrique du Nord-Est, machine_translated: true}
  fi-----: {en: Niger River, fr: Fleuve Niger, machine_translated: true}
  fl-----: {en: Nile River, fr: Nil, machine_translated: true}
  fn-----: {en: Sudan (Region), fr: Soudan (région), machine_translated: true}
  fq-----:
    en: Africa, French-speaking Equatorial
    fr: Afrique équatoriale francophone
    machine_translated: true
  fr-----: {en: Great Rift Valley, fr: Vallée du Grand Rift, machine_translated: true}
  fs-----: {en: "Africa, Southern", fr: Afrique australe, machine_translated: true}
  fu-----: {en: Suez Canal (Egypt), fr: Canal de Suez (Égypte), machine_translated: true}
  fv-----: {en: Volta River (Ghana), fr: Volta (Ghana), machine_translated: true}
  fw-----: {en: "Africa, West", fr: Afrique occidentale, machine_translated: true}
  fz-----: {en: Zambezi River, fr: Zambèze, machine_translated: true}
  h------: {en: French Community, fr: Communauté française, machine_translated: true}
  i------: {en: Indian Ocean, fr: Océan Indien}
  i-bi---: {en: British Indian Ocean Territory, fr: Territoire britannique de l'océan Indien}
  i-cq---: {en: Comoros, fr: Comores}
  i-fs---: {en: Terres australes et antarctiques françaises, fr: Terres australes et antarctiques françaises}
  i-hm---: {en: Heard and McDonald Islands, fr: Îles Heard-et-McDonald}
  i-mf---: {en: Mauritius, fr: Maurice}
  i-my---: {en: Mayotte, fr: Mayotte}
  i-re---: {en: Réunion, fr: La Réunion}
  i-se---: {en: Seychelles, fr: Seychelles}
  i-xa---: {en: Christmas Island (Indian Ocean), fr: Île Christmas (océan Indien)}
  i-xb---: {en: Cocos (Keeling) Islands, fr: Îles Cocos}
  i-xc---: {en: Maldives, fr: Maldives}
  i-xo---:
    label: {en: Socotra Island, fr: Île de Socotra, machine_translated: true}
    history:
      - {change: obsolete}
  l------: {en: Atlantic Ocean, fr: Océan Atlantique, machine_translated: true}
  ln-----: {en: North Atlantic Ocean, fr: Océan Atlantique Nord, machine_translated: true}
  lnaz---: {en: Azores, fr: Açores, machine_translated: true}
  lnbm---: {en: Bermuda Islands, fr: Îles Bermudes}
  lnca---: {en: Canary Islands, fr: Îles Canaries, machine_translated: true}
  lncv---: {en: Cabo Verde, fr: Cap-Vert}
  lnfa---: {en: Faroe Islands, fr: Îles Féroé}
  lnjn---: {en: Jan Mayen Island, fr: Île Jan Mayen}
  lnma---: {en: Madeira Islands, fr: Archipel de Madère, machine_translated: true}
  lnsb---: {en: Svalbard (Norway), fr: Svalbard (Norvège), machine_translated: true}
  ls-----: {en: South Atlantic Ocean, fr: Océan Atlantique Sud, machine_translated: true}
  lsai---:
    en: Ascension Island (Atlantic Ocean)
    fr: Île de l'Ascension (océan Atlantique)
    machine_translated: true
  lsbv---: {en: Bouvet Island, fr: Île Bouvet}
  lsfk---: {en: Falkland Islands, fr: Îles Malouines}
  lstd---: {en: Tristan da Cunha, fr: Tristan da Cunha, machine_translated: true}
  lsxj---: {en: Saint Helena, fr: Sainte-Hélène}
  lsxs---: {en: South Georgia and South Sandwich Islands, fr: Géorgie du Sud et îles Sandwich du Sud}
  m------:
    en: Intercontinental areas (Eastern Hemisphere)
    fr: Régions intercontinentales (hémisphère oriental)
    machine_translated: true
  ma-----: {en: Arab countries, fr: Pays arabes, machine_translated: true}
  mb-----: {en: Black Sea, fr: Mer Noire, machine_translated: true}
  me-----: {en: Eurasia, fr: Eurasie, machine_translated: true}
  mm-----:
    en: Mediterranean Region; Mediterranean Sea
    fr: Région méditerranéenne; mer Méditerranée
    machine_translated: true
  mr-----: {en: Red Sea, fr: Mer Rouge, machine_translated: true}
  n------: {en: North America, fr: Amérique du Nord}
  n-cn---: {en: Canada, fr: Canada}
  n-cn-ab: {en: Alberta, fr: Alberta}
  n-cn-bc: {en: British Columbia, fr: Colombie-Britannique}
  n-cn-mb: {en: Manitoba, fr: Manitoba}
  n-cn-nf: {en: Newfoundland and Labrador, fr: Terre-Neuve-et-Labrador}
  n-cn-nk: {en: New Brunswick, fr: Nouveau-Brunswick}
  n-cn-ns: {en: Nova Scotia, fr: Nouvelle-Écosse}
  n-cn-nt: {en: Northwest Territories, fr: Territoires du Nord-Ouest}
  n-cn-nu: {en: Nunavut, fr: Nunavut}
  n-cn-on: {en: Ontario, fr: Ontario}
  n-cn-pi: {en: Prince Edward Island, fr: Île-du-Prince-Édouard}
  n-cn-qu: {en: Québec (Province), fr: Québec (province)}
  n-cn-sn: {en: Saskatchewan, fr: Saskatchewan}
  n-cn-yk: {en: Yukon Territory, fr: Territoire du Yukon}
  n-cnh--: {en: Hudson Bay, fr: Baie d'Hudson, machine_translated: true}
  n-cnm--: {en: Maritime Provinces, fr: Provinces maritimes, machine_translated: true}
  n-cnp--: {en: Prairie Provinces, fr: Provinces des Prairies, machine_translated: true}
  n-gl---: {en: Greenland, fr: Groenland}
  n-mx---: {en: Mexico, fr: Mexique}
  n-us---: {en: United States, fr: États-Unis}
  n-us-ak: {en: Alaska, fr: Alaska}
  n-us-al: {en: Alabama, fr: Alabama}
  n-us-ar: {en: Arkansas, fr: Arkansas}
  n-us-az: {en: Arizona, fr: Arizona}
  n-us-ca: {en: California, fr: Californie}
  n-us-co: {en: Colorado, fr: Colorado}
  n-us-ct: {en: Connecticut, fr: Connecticut}
  n-us-dc: {en: Washington (D.C.), fr: Washington (D.C.), machine_translated: true}
  n-us-de: {en: Delaware, fr: Delaware}
  n-us-fl: {en: Florida, fr: Floride}
  n-us-ga: {en: Georgia, fr: Géorgie (États-Unis), machine_translated: true}
  n-us-hi: {en: Hawaii, fr: Hawaï}
  n-us-ia: {en: Iowa, fr: Iowa}
  n-us-id: {en: Idaho, fr: Idaho}
  n-us-il: {en: Illinois, fr: Illinois}
  n-us-in: {en: Indiana, fr: Indiana}
  n-us-ks: {en: Kansas, fr: Kansas}
  n-us-ky: {en: Kentucky, fr: Kentucky}
  n-us-la: {en: Louisiana, fr: Louisiane}
  n-us-ma: {en: Massachusetts, fr: Massachusetts}
  n-us-md: {en: Maryland, fr: Maryland}
  n-us-me: {en: Maine, fr: Maine}
  n-us-mi: {en: Michigan, fr: Michigan}
  n-us-mn: {en: Minnesota, fr: Minnesota}
  n-us-mo: {en: Missouri, fr: Missouri}
  n-us-ms: {en: Mississippi, fr: Mississippi}
  n-us-mt: {en: Montana, fr: Montana}
  n-us-nb: {en: Nebraska, fr: Nebraska}
  n-us-nc: {en: North Carolina, fr: Caroline du Nord}
  n-us-nd: {en: North Dakota, fr: Dakota du Nord}
  n-us-nh: {en: New Hampshire, fr: New Hampshire}
  n-us-nj: {en: New Jersey, fr: New Jersey}
  n-us-nm: {en: New Mexico, fr: Nouveau-Mexique}
  n-us-nv: {en: Nevada, fr: Nevada}
  n-us-ny: {en: New York, fr: État de New York}
  n-us-oh: {en: Ohio, fr: Ohio}
  n-us-ok: {en: Oklahoma, fr: Oklahoma}
  n-us-or: {en: Oregon, fr: Oregon}
  n-us-pa: {en: Pennsylvania, fr: Pennsylvanie}
  n-us-ri: {en: Rhode Island, fr: Rhode Island}
  n-us-sc: {en: South Carolina, fr: Caroline du Sud}
  n-us-sd: {en: South Dakota, fr: Dakota du Sud}
  n-us-tn: {en: Tennessee, fr: Tennessee}
  n-us-tx: {en: Texas, fr: Texas}
  n-us-ut: {en: Utah, fr: Utah}
  n-us-va: {en: Virginia, fr: Virginie}
  n-us-vt: {en: Vermont, fr: Vermont}
  n-us-wa: {en: Washington (State), fr: Washington (État)}
  n-us-wi: {en: Wisconsin, fr: Wisconsin}
  n-us-wv: {en: West Virginia, fr: Virginie-Occidentale}
  n-us-wy: {en: Wyoming, fr: Wyoming}
  n-usa--: {en: Appalachian Mountains, fr: Appalaches, machine_translated: true}
  n-usc--: {en: Middle West, fr: Midwest (États-Unis), machine_translated: true}
  n-use--: {en: Northeastern States, fr: États du Nord-Est (États-Unis), machine_translated: true}
  n-usl--:
    en: Middle Atlantic States
    fr: États du centre du littoral atlantique (États-Unis)
    machine_translated: true
  n-usm--: {en: Mississippi River, fr: Fleuve Mississippi, machine_translated: true}
  n-usn--: {en: New England, fr: Nouvelle-Angleterre, machine_translated: true}
  n-uso--: {en: Ohio River, fr: Rivière Ohio, machine_translated: true}
  n-usp--: {en: West (U.S.), fr: Ouest (États-Unis), machine_translated: true}
  n-usr--: {en: East (U.S.), fr: Est (États-Unis), machine_translated: true}
  n-uss--: {en: Missouri River, fr: Rivière Missouri, machine_translated: true}
  n-ust--: {en: "Southwest, New", fr: Nouveau Sud-Ouest (États-Unis), machine_translated: true}
  n-usu--: {en: Southern States, fr: États du Sud (États-Unis), machine_translated: true}
  n-usw--:
    label: {en: Northwest (U.S.), fr: Nord-Ouest (États-Unis), machine_translated: true}
    history:
      - {change: obsolete}
  n-xl---: {en: Saint Pierre and Miquelon, fr: Saint-Pierre-et-Miquelon}
  nc-----: {en: Central America, fr: Amérique centrale, machine_translated: true}
  ncbh---: {en: Belize, fr: Belize}
  nccr---: {en: Costa Rica, fr: Costa Rica}
  nccz---: {en: Canal Zone, fr: Zone du Canal de Panama}
  nces---: {en: El Salvador, fr: Salvador}
  ncgt---: {en: Guatemala, fr: Guatemala}
  ncho---: {en: Honduras, fr: Honduras}
  ncnq---: {en: Nicaragua, fr: Nicaragua}
  ncpn---: {en: Panama, fr: Panama}
  nl-----:
    en: Great Lakes (North America); Lake States
    fr: Grands Lacs (Amérique du Nord); États des Grands Lacs
    machine_translated: true
  nm-----: {en: "Mexico, Gulf of", fr: Golfe du Mexique, machine_translated: true}
  np-----: {en: Great Plains, fr: Grandes Plaines, machine_translated: true}
  nr-----: {en: Rocky Mountains, fr: Montagnes Rocheuses, machine_translated: true}
  nw-----: {en: West Indies, fr: Antilles, machine_translated: true}
  nwaq---: {en: Antigua and Barbuda, fr: Antigua-et-Barbuda}
  nwaw---: {en: Aruba, fr: Aruba}
  nwbb---: {en: Barbados, fr: Barbade}
  nwbc---:
    label: {en: Barbuda, fr: Barbuda, machine_translated: true}
    history:
      - {change: obsolete}
  nwbf---: {en: Bahamas, fr: Bahamas}
  nwbn---: {en: Bonaire, fr: Bonaire, machine_translated: true}
  nwcj---: {en: Cayman Islands, fr: Îles Caïmans}
  nwco---: {en: Curaçao, fr: Curaçao}
  nwcu---: {en: Cuba, fr: Cuba}
  nwdq---: {en: Dominica, fr: Dominique}
  nwdr---: {en: Dominican Republic, fr: République dominicaine}
  nweu---: {en: Sint Eustatius, fr: Saint-Eustache, machine_translated: true}
  nwga---:
    label: {en: Greater Antilles, fr: Grandes Antilles, machine_translated: true}
    history:
      - {change: obsolete}
  nwgd---: {en: Grenada, fr: Grenade}
  nwgp---: {en: Guadeloupe, fr: Guadeloupe}
  nwgs---:
    label: {en: Grenadines, fr: Grenadines, machine_translated: true}
    history:
      - {change: obsolete}
  nwhi---: {en: Hispaniola, fr: Hispaniola, machine_translated: true}
  nwht---: {en: Haiti, fr: Haïti}
  nwjm---: {en: Jamaica, fr: Jamaïque}
  nwla---: {en: "Antilles, Lesser", fr: Petites Antilles, machine_translated: true}
  nwli---: {en: Leeward Islands (West Indies), fr: Îles Leeward (Antilles), machine_translated: true}
  nwmj---: {en: Montserrat, fr: Montserrat}
  nwmq---: {en: Martinique, fr: Martinique}
  nwna---:
    label: {en: Netherlands Antilles, fr: Antilles néerlandaises}
    history:
      - {change: obsolete}
  nwpr---: {en: Puerto Rico, fr: Porto Rico}
  nwsb---:
    label: {en: Saint-Barthélemy, fr: Saint-Barthélemy}
    history:
      - {change: obsolete}
  nwsc---: {en: Saint-Barthélemy, fr: Saint-Barthélemy}
  nwsd---: {en: Saba, fr: Saba, machine_translated: true}
  nwsn---: {en: Sint Maarten, fr: Saint-Martin (partie néerlandaise), machine_translated: true}
  nwst---: {en: Saint-Martin, fr: Saint-Martin}
  nwsv---: {en: Swan Islands (Honduras), fr: Îles du Cygne (Honduras), machine_translated: true}
  nwtc---: {en: Turks and Caicos Islands, fr: Îles Turques-et-Caïques}
  nwtr---: {en: Trinidad and Tobago, fr: Trinité-et-Tobago}
  nwuc---: {en: United States Miscellaneous Caribbean Islands, fr: "États-Unis, diverses îles caribéennes"}
  nwvb---: {en: British Virgin Islands, fr: Îles Vierges britanniques}
  nwvi---: {en: Virgin Islands of the United States, fr: Îles Vierges des États-Unis}
  nwvr---:
    label: {en: Virgin Islands, fr: Îles Vierges, machine_translated: true}
    history:
      - {change: obsolete}
  nwwi---: {en: Windward Islands (West Indies), fr: Îles Windward (Antilles), machine_translated: true}
  nwxa---: {en: Anguilla, fr: Anguilla}
  nwxi---: {en: Saint Kitts and Nevis, fr: Saint-Kitts-et-Nevis}
  nwxk---: {en: Saint Lucia, fr: Sainte-Lucie}
  nwxm---: {en: Saint Vincent and the Grenadines, fr: Saint-Vincent-et-les-Grenadines}
  p------: {en: Pacific Ocean, fr: Océan Pacifique, machine_translated: true}
  pn-----: {en: North Pacific Ocean, fr: Océan Pacifique Nord, machine_translated: true}
  po-----: {en: Oceania, fr: Océanie, machine_translated: true}
  poas---: {en: American Samoa, fr: Samoa américaines}
  pobp---: {en: Solomon Islands, fr: Îles Salomon}
  poci---: {en: Caroline Islands, fr: Îles Carolines, machine_translated: true}
  pocp---:
    label: {en: Canton and Enderbury Islands, fr: Îles de Canton et Enderbury}
    history:
      - {change: obsolete}
  pocw---: {en: Cook Islands, fr: Îles Cook}
  poea---: {en: Easter Island, fr: Île de Pâques, machine_translated: true}
  pofj---: {en: Fiji, fr: Fidji}
  pofp---: {en: French Polynesia, fr: Polynésie française}
  pogg---: {en: Galapagos Islands, fr: Îles Galápagos, machine_translated: true}
  pogn---:
    label: {en: Gilbert and Ellice Islands, fr: Îles Gilbert et Ellice}
    history:
      - {change: obsolete}
  pogu---: {en: Guam, fr: Guam}
  poji---: {en: Johnston Island, fr: Île Johnston, machine_translated: true}
  pokb---: {en: Kiribati, fr: Kiribati}
  poki---: {en: Kermadec Islands, fr: Îles Kermadec, machine_translated: true}
  poln---: {en: Line Islands, fr: Îles de la Ligne, machine_translated: true}
  pome---: {en: Melanesia, fr: Mélanésie, machine_translated: true}
  pomi---: {en: Micronesia (Federated States), fr: États fédérés de Micronésie}
  ponl---: {en: New Caledonia, fr: Nouvelle-Calédonie}
  ponn---: {en: Vanuatu, fr: Vanuatu}
  ponu---: {en: Nauru, fr: Nauru}
  popc---: {en: Pitcairn Island, fr: Île Pitcairn}
  popl---: {en: Palau, fr: Palaos}
  pops---: {en: Polynesia, fr: Polynésie, machine_translated: true}
  pory---:
    label: {en: "Ryukyu Islands, Southern", fr: Îles Ryūkyū du Sud}
    history:
      - {change: obsolete}
  posc---:
    label: {en: Santa Cruz Islands, fr: Îles Santa Cruz, machine_translated: true}
    history:
      - {change: obsolete}
  posh---: {en: Samoan Islands, fr: Îles Samoa, machine_translated: true}
  posn---:
    label: {en: Solomon Islands, fr: Îles Salomon}
    history:
      - {change: obsolete}
  potl---: {en: Tokelau, fr: Tokelau}
  poto---: {en: Tonga, fr: Tonga}
  pott---: {en: Micronesia, fr: Micronésie, machine_translated: true}
  potv---: {en: Tuvalu, fr: Tuvalu}
  poup---: {en: United States Miscellaneous Pacific Islands, fr: "États-Unis, diverses îles du Pacifique"}
  powf---: {en: Wallis and Futuna Islands, fr: Îles Wallis et Futuna, machine_translated: true}
  powk---: {en: Wake Island, fr: Wake (atoll)}
  pows---: {en: Samoa, fr: Samoa}
  poxd---: {en: Mariana Islands, fr: Îles Mariannes, machine_translated: true}
  poxe---: {en: Marshall Islands, fr: Îles Marshall}
  poxf---: {en: Midway Islands, fr: Îles Midway}
  poxh---: {en: Niue, fr: Niue}
  ps-----: {en: South Pacific Ocean, fr: Océan Pacifique Sud, machine_translated: true}
  q------: {en: Cold regions, fr: Régions froides, machine_translated: true}
  r------: {en: Arctic Ocean; Arctic regions, fr: Océan Arctique; régions arctiques, machine_translated: true}
  s------: {en: South America, fr: Amérique du Sud}
  s-ag---: {en: Argentina, fr: Argentine}
  s-bl---: {en: Brazil, fr: Brésil}
  s-bo---: {en: Bolivia, fr: Bolivie}
  s-ck---: {en: Colombia, fr: Colombie}
  s-cl---: {en: Chile, fr: Chili}
  s-ec---: {en: Ecuador, fr: Équateur}
  s-fg---: {en: French Guiana, fr: Guyane française}
  s-gy---: {en: Guyana, fr: Guyana, machine_translated: true}
  s-pe---: {en: Peru, fr: Pérou}
  s-py---: {en: Paraguay, fr: Paraguay}
  s-sr---: {en: Suriname, fr: Suriname}
  s-uy---: {en: Uruguay, fr: Uruguay}
  s-ve---: {en: Venezuela, fr: Venezuela}
  sa-----: {en: Amazon River, fr: Amazone, machine_translated: true}
  sn-----: {en: Andes, fr: Andes, machine_translated: true}
  sp-----:
    en: Rio de la Plata (Argentina and Uruguay)
    fr: Río de la Plata (Argentine et Uruguay)
    machine_translated: true
  t------: {en: Antarctic Ocean; Antarctica, fr: Océan Austral; Antarctique, machine_translated: true}
  t-ay---:
    label: {en: Antarctica, fr: Antarctique}
    history:
      - {year: 1988, change: obsolete, successor: "t------", repair: wider-code}
  u------: {en: Australasia, fr: Australasie}
  u-ac---: {en: Ashmore and Cartier Islands, fr: Îles Ashmore-et-Cartier}
  u-at---: {en: Australia, fr: Australie}
  u-at-ac: {en: Australian Capital Territory, fr: Territoire de la capitale australienne}
  u-at-ne: {en: New South Wales, fr: Nouvelle-Galles du Sud}
  u-at-no: {en: Northern Territory, fr: Territoire du Nord}
  u-at-qn: {en: Queensland, fr: Queensland}
  u-at-sa: {en: South Australia, fr: Australie-Méridionale}
  u-at-tm: {en: Tasmania, fr: Tasmanie}
  u-at-vi: {en: Victoria, fr: Victoria, machine_translated: true}
  u-at-we: {en: Western Australia, fr: Australie-Occidentale}
  u-atc--: {en: Central Australia, fr: Australie centrale, machine_translated: true}
  u-ate--: {en: Eastern Australia, fr: Australie orientale, machine_translated: true}
  u-atn--: {en: Northern Australia, fr: Australie septentrionale, machine_translated: true}
  u-cs---: {en: Coral Sea Islands, fr: Îles de la mer de Corail, machine_translated: true}
  u-nz---: {en: New Zealand, fr: Nouvelle-Zélande}
  v------:
    label: {en: Communist countries, fr: Pays communistes, machine_translated: true}
    history:
      - {change: obsolete}
  w------: {en: Tropics, fr: Régions tropicales, machine_translated: true}
  x------: {en: Earth, fr: Terre, machine_translated: true}
  xa-----: {en: Eastern Hemisphere, fr: Hémisphère oriental, machine_translated: true}
  xb-----: {en: Northern Hemisphere, fr: Hémisphère Nord, machine_translated: true}
  xc-----: {en: Southern Hemisphere, fr: Hémisphère Sud, machine_translated: true}
  xd-----: {en: Western Hemisphere, fr: Hémisphère occidental, machine_translated: true}
  zd-----: {en: Deep space, fr: Espace lointain, machine_translated: true}
  zju----: {en: Jupiter, fr: Jupiter, machine_translated: true}
  zma----: {en: Mars, fr: Mars, machine_translated: true}
  zme----: {en: Mercury, fr: Mercure, machine_translated: true}
  zmo----: {en: Moon, fr: Lune, machine_translated: true}
  zne----: {en: Neptune, fr: Neptune, machine_translated: true}
  zo-----: {en: Outer space, fr: Espace extra-atmosphérique, machine_translated: true}
  zpl----: {en: Pluto, fr: Pluton, machine_translated: true}
  zs-----: {en: Solar system, fr: Système solaire, machine_translated: true}
  zsa----: {en: Saturn, fr: Saturne, machine_translated: true}
  zsu----: {en: Sun, fr: Soleil, machine_translated: true}
  zur----: {en: Uranus, fr: Uranus, machine_translated: true}
  zve----: {en: Venus, fr: Vénus, machine_translated: true}
