# yaml-language-server: $schema=../metaschema.json
label: {en: Languages, fr: Langues, machine_translated: true}
joined_until: 2001
codes:
  aar: {en: Afar, fr: Afar}
  abk: {en: Abkhaz, fr: Abkhaze}
  ace: {en: Achinese, fr: Aceh}
  ach: {en: Acoli, fr: Acoli}
  ada: {en: Adangme, fr: Adangme}
  ady: {en: Adygei, fr: Adyghé}
  afa: {en: Afroasiatic (Other), fr: Langues afro-asiatiques (autres)}
  afh: {en: Afrihili (Artificial language), fr: Afrihili (langue artificielle)}
  afr: {en: Afrikaans, fr: Afrikaans}
  ain: {en: Ainu, fr: Aïnou}
  ajm:
    label: {en: Aljamía, fr: Aljamía, machine_translated: true}
    history:
      - {change: obsolete}
  aka: {en: Akan, fr: Akan}
  akk: {en: Akkadian, fr: Akkadien}
  alb: {en: Albanian, fr: Albanais}
  ale: {en: Aleut, fr: Aléoute}
  alg: {en: Algonquian (Other), fr: Langues algonquiennes (autres)}
  alt: {en: Altai, fr: Altaï, machine_translated: true}
  amh: {en: Amharic, fr: Amharique}
  ang: {en: "English, Old (ca. 450-1100)", fr: Anglo-saxon (env. 450-1100)}
  anp: {en: Angika, fr: Angika}
  apa: {en: Apache languages, fr: Langues apaches}
  ara: {en: Arabic, fr: Arabe}
  arc: {en: Aramaic, fr: Araméen}
  arg: {en: Aragonese, fr: Aragonais}
  arm: {en: Armenian, fr: Arménien}
  arn: {en: Mapuche, fr: Araucan}
  arp: {en: Arapaho, fr: Arapaho}
  art: {en: Artificial (Other), fr: Langues artificielles (autres)}
  arw: {en: Arawak, fr: Arawak}
  asm: {en: Assamese, fr: Assamais}
  ast: {en: Bable, fr: Asturien}
  ath: {en: Athapascan (Other), fr: Langues athapascanes (autres)}
  aus: {en: Australian languages, fr: Langues australiennes}
  ava: {en: Avaric, fr: Avar}
  ave: {en: Avestan, fr: Avestique}
  awa: {en: Awadhi, fr: Awadhi}
  aym: {en: Aymara, fr: Aymara}
  aze: {en: Azerbaijani, fr: Azéri}
  bad: {en: Banda languages, fr: Langues banda}
  bai: {en: Bamileke languages, fr: Langues bamilékées}
  bak: {en: Bashkir, fr: Bachkir}
  bal: {en: Baluchi, fr: Baloutchi}
  bam: {en: Bambara, fr: Bambara}
  ban: {en: Balinese, fr: Balinais}
  baq: {en: Basque, fr: Basque}
  bas: {en: Basa, fr: Basa}
  bat: {en: Baltic (Other), fr: Langues baltes (autres)}
  bej: {en: Beja, fr: Bedja}
  bel: {en: Belarusian, fr: Biélorusse}
  bem: {en: Bemba, fr: Bemba}
  ben: {en: Bengali, fr: Bengali}
  ber: {en: Berber (Other), fr: Langues berbères (autres)}
  bho: {en: Bhojpuri, fr: Bhojpuri}
  bih: {en: Bihari (Other), fr: Langues biharies (autres)}
  bik: {en: Bikol, fr: Bikol}
  bin: {en: Edo, fr: Bini}
  bis: {en: Bislama, fr: Bichlamar}
  bla: {en: Siksika, fr: Siksika}
  bnt: {en: Bantu (Other), fr: Langues bantoues (autres)}
  bos: {en: Bosnian, fr: Bosniaque}
  bra: {en: Braj, fr: Braj}
  bre: {en: Breton, fr: Breton}
  btk: {en: Batak, fr: Batak (Indonésie)}
  bua: {en: Buriat, fr: Bouriate}
  bug: {en: Bugis, fr: Bugi}
  bul: {en: Bulgarian, fr: Bulgare}
  bur: {en: Burmese, fr: Birman}
  byn: {en: Bilin, fr: Bilen}
  cad: {en: Caddo, fr: Caddo}
  cai: {en: Central American Indian (Other), fr: Langues indiennes d'Amérique centrale (autres)}
  cam:
    label: {en: Khmer, fr: Khmer}
    history:
      - {change: obsolete, successor: "khm", repair: current-code}
  car: {en: Carib, fr: Caribe}
  cat: {en: Catalan, fr: Catalan}
  cau: {en: Caucasian (Other), fr: Langues caucasiennes (autres)}
  ceb: {en: Cebuano, fr: Cebuano}
  cel: {en: Celtic (Other), fr: Langues celtiques (autres)}
  cha: {en: Chamorro, fr: Chamorro}
  chb: {en: Chibcha, fr: Chibcha}
  che: {en: Chechen, fr: Tchétchène}
  chg: {en: Chagatai, fr: Djaghataï}
  chi: {en: Chinese, fr: Chinois}
  chk: {en: Chuukese, fr: Chuuk}
  chm: {en: Mari, fr: Mari}
  chn: {en: Chinook jargon, fr: Jargon chinook, machine_translated: true}
  cho: {en: Choctaw, fr: Choctaw}
  chp: {en: Chipewyan, fr: Chipewyan}
  chr: {en: Cherokee, fr: Cherokee}
  chu: {en: Church Slavic, fr: Slavon liturgique}
  chv: {en: Chuvash, fr: Tchouvache}
  chy: {en: Cheyenne, fr: Cheyenne}
  cmc: {en: Chamic languages, fr: Langues chames}
  cnr: {en: Montenegrin, fr: Monténégrin}
  cop: {en: Coptic, fr: Copte}
  cor: {en: Cornish, fr: Cornique}
  cos: {en: Corsican, fr: Corse}
  cpe: {en: "Creoles and Pidgins, English-based (Other)", fr: Créoles et pidgins anglais (autres)}
  cpf: {en: "Creoles and Pidgins, French-based (Other)", fr: Créoles et pidgins français (autres)}
  cpp: {en: "Creoles and Pidgins, Portuguese-based (Other)", fr: Créoles et pidgins portugais (autres)}
  cre: {en: Cree, fr: Cri, machine_translated: true}
  crh: {en: Crimean Tatar, fr: Tatar criméen}
  crp: {en: Creoles and Pidgins (Other), fr: Créoles et pidgins (autres)}
  csb: {en: Kashubian, fr: Kachoube}
  cus: {en: Cushitic (Other), fr: Langues couchitiques (autres)}
  cze: {en: Czech, fr: Tchèque}
  dak: {en: Dakota, fr: Dakota}
  dan: {en: Danish, fr: Danois}
  dar: {en: Dargwa, fr: Dargwa}
  day: {en: Dayak, fr: Dayak}
  del: {en: Delaware, fr: Delaware}
  den: {en: Slavey, fr: Esclave}
  dgr: {en: Dogrib, fr: Dogrib}
  din: {en: Dinka, fr: Dinka}
  div: {en: Divehi, fr: Divehi}
  doi: {en: Dogri, fr: Dogri}
  dra: {en: Dravidian (Other), fr: Langues dravidiennes (autres)}
  dsb: {en: Lower Sorbian, fr: Bas-sorabe}
  dua: {en: Duala, fr: Douala}
  dum: {en: "Dutch, Middle (ca. 1050-1350)", fr: Moyen néerlandais (env. 1050-1350)}
  dut: {en: Dutch, fr: Néerlandais}
  dyu: {en: Dyula, fr: Dioula}
  dzo: {en: Dzongkha, fr: Dzongkha}
  efi: {en: Efik, fr: Efik}
  egy: {en: Egyptian, fr: Égyptien}
  eka: {en: Ekajuk, fr: Ekajuk}
  elx: {en: Elamite, fr: Élamite}
  eng: {en: English, fr: Anglais}
  enm: {en: "English, Middle (1100-1500)", fr: Moyen anglais (1100-1500)}
  epo: {en: Esperanto, fr: Espéranto}
  esk:
    label: {en: Eskimo languages, fr: Langues esquimaudes, machine_translated: true}
    history:
      - {change: obsolete, successor: ["iku", "ipk", "kal", "ypk"]}
  esp:
    label: {en: Esperanto, fr: Espéranto}
    history:
      - {change: obsolete, successor: "epo", repair: current-code}
  est: {en: Estonian, fr: Estonien}
  eth:
    label: {en: Ethiopic, fr: Guèze}
    history:
      - {change: obsolete, successor: "gez", repair: current-code}
  ewe: {en: Ewe, fr: Éwé}
  ewo: {en: Ewondo, fr: Ewondo}
  fan: {en: Fang, fr: Fang}
  fao: {en: Faroese, fr: Féroïen}
  far:
    label: {en: Faroese, fr: Féroïen}
    history:
      - {change: obsolete, successor: "fao", repair: current-code}
  fat: {en: Fanti, fr: Fanti}
  fij: {en: Fijian, fr: Fidjien}
  fil: {en: Filipino, fr: Filipino}
  fin: {en: Finnish, fr: Finnois}
  fiu: {en: Finno-Ugrian (Other), fr: Langues finno-ougriennes (autres)}
  fon: {en: Fon, fr: Fon}
  fre: {en: French, fr: Français}
  fri:
    label: {en: Frisian, fr: Frison}
    history:
      - {change: obsolete, successor: "fry", repair: current-code}
  frm: {en: "French, Middle (ca. 1300-1600)", fr: Moyen français (env. 1300-1600), machine_translated: true}
  fro: {en: "French, Old (ca. 842-1300)", fr: Ancien français (env. 842-1300), machine_translated: true}
  frr: {en: North Frisian, fr: Frison septentrional}
  frs: {en: East Frisian, fr: Frison oriental}
  fry: {en: Frisian, fr: Frison}
  ful: {en: Fula, fr: Peul}
  fur: {en: Friulian, fr: Frioulan}
  gaa: {en: Gã, fr: Ga}
  gae:
    label: {en: Scottish Gaelic, fr: Gaélique écossais}
    history:
      - {change: obsolete, successor: "gla", repair: current-code}
  gag:
    label: {en: Galician, fr: Galicien}
    history:
      - {change: obsolete, successor: "glg", repair: current-code}
  gal:
    label: {en: Oromo, fr: Oromo}
    history:
      - {change: obsolete, successor: "orm", repair: current-code}
  gay: {en: Gayo, fr: Gayo}
  gba: {en: Gbaya, fr: Gbaya}
  gem: {en: Germanic (Other), fr: Langues germaniques (autres)}
  geo: {en: Georgian, fr: Géorgien}
  ger: {en: German, fr: Allemand}
  gez: {en: Ethiopic, fr: Guèze}
  gil: {en: Gilbertese, fr: Kiribati}
  gla: {en: Scottish Gaelic, fr: Gaélique écossais}
  gle: {en: Irish, fr: Irlandais}
  glg: {en: Galician, fr: Galicien}
  glv: {en: Manx, fr: Manx}
  gmh: {en: "German, Middle High (ca. 1050-1500)", fr: Moyen haut-allemand (env. 1050-1500)}
  goh: {en: "German, Old High (ca. 750-1050)", fr: Vieux haut-allemand (env. 750-1050)}
  gon: {en: Gondi, fr: Gond}
  gor: {en: Gorontalo, fr: Gorontalo}
  got: {en: Gothic, fr: Gotique}
  grb: {en: Grebo, fr: Grebo}
  grc: {en: "Greek, Ancient (to 1453)", fr: Grec ancien (jusqu'à 1453)}
  gre: {en: "Greek, Modern (1453-)", fr: Grec moderne (1453- )}
  grn: {en: Guarani, fr: Guarani}
  gsw: {en: Swiss German, fr: Alémanique}
  gua:
    label: {en: Guarani, fr: Guarani}
    history:
      - {change: obsolete, successor: "grn", repair: current-code}
  guj: {en: Gujarati, fr: Goudjarati}
  gwi: {en: Gwich'in, fr: Gwich'in}
  hai: {en: Haida, fr: Haïda}
  hat: {en: Haitian French Creole, fr: Créole haïtien, machine_translated: true}
  hau: {en: Hausa, fr: Haoussa}
  haw: {en: Hawaiian, fr: Hawaïen}
  heb: {en: Hebrew, fr: Hébreu}
  her: {en: Herero, fr: Herero}
  hil: {en: Hiligaynon, fr: Hiligaynon}
  him: {en: Western Pahari languages, fr: Langues pahari occidentales}
  hin: {en: Hindi, fr: Hindi}
  hit: {en: Hittite, fr: Hittite}
  hmn: {en: Hmong, fr: Hmong}
  hmo: {en: Hiri Motu, fr: Hiri motu}
  hrv: {en: Croatian, fr: Croate}
  hsb: {en: Upper Sorbian, fr: Haut-sorabe}
  hun: {en: Hungarian, fr: Hongrois}
  hup: {en: Hupa, fr: Hupa}
  iba: {en: Iban, fr: Iban}
  ibo: {en: Igbo, fr: Igbo}
  ice: {en: Icelandic, fr: Islandais}
  ido: {en: Ido, fr: Ido}
  iii: {en: Sichuan Yi, fr: Yi de Sichuan}
  ijo: {en: Ijo, fr: Ijo}
  iku: {en: Inuktitut, fr: Inuktitut}
  ile: {en: Interlingue, fr: Interlingue}
  ilo: {en: Iloko, fr: Ilocano}
  ina:
    en: Interlingua (International Auxiliary Language Association)
    fr: Interlingua (langue auxiliaire internationale)
  inc: {en: Indic (Other), fr: Langues indo-aryennes (autres)}
  ind: {en: Indonesian, fr: Indonésien}
  ine: {en: Indo-European (Other), fr: Langues indo-européennes (autres)}
  inh: {en: Ingush, fr: Ingouche, machine_translated: true}
  int:
    label:
      en: Interlingua (International Auxiliary Language Association)
      fr: Interlingua (langue auxiliaire internationale)
    history:
      - {change: obsolete, successor: "ina", repair: current-code}
  ipk: {en: Inupiaq, fr: Inupiaq}
  ira: {en: Iranian (Other), fr: Langues iraniennes (autres)}
  iri:
    label: {en: Irish, fr: Irlandais}
    history:
      - {change: obsolete, successor: "gle", repair: current-code}
  iro: {en: Iroquoian (Other), fr: Langues iroquoiennes (autres)}
  ita: {en: Italian, fr: Italien}
  jav: {en: Javanese, fr: Javanais}
  jbo: {en: Lojban (Artificial language), fr: Lojban (langue artificielle)}
  jpn: {en: Japanese, fr: Japonais}
  jpr: {en: Judeo-Persian, fr: Judéo-persan}
  jrb: {en: Judeo-Arabic, fr: Judéo-arabe}
  kaa: {en: Kara-Kalpak, fr: Karakalpak}
  kab: {en: Kabyle, fr: Kabyle}
  kac: {en: Kachin, fr: Kachin}
  kal: {en: Kalâtdlisut, fr: Kalâtdlisut}
  kam: {en: Kamba, fr: Kamba}
  kan: {en: Kannada, fr: Kannada}
  kar: {en: Karen languages, fr: Langues karen}
  kas: {en: Kashmiri, fr: Kashmiri}
  kau: {en: Kanuri, fr: Kanouri}
  kaw: {en: Kawi, fr: Kawi}
  kaz: {en: Kazakh, fr: Kazakh}
  kbd: {en: Kabardian, fr: Kabarde}
  kha: {en: Khasi, fr: Khasi}
  khi: {en: Khoisan (Other), fr: Langues khoi-san (autres)}
  khm: {en: Khmer, fr: Khmer}
  kho: {en: Khotanese, fr: Khotanais}
  kik: {en: Kikuyu, fr: Kikuyu}
  kin: {en: Kinyarwanda, fr: Kinyarwanda, machine_translated: true}
  kir: {en: Kyrgyz, fr: Kirghize}
  kmb: {en: Kimbundu, fr: Kimbundu}
  kok: {en: Konkani, fr: Konkani}
  kom: {en: Komi, fr: Komi}
  kon: {en: Kongo, fr: Koongo}
  kor: {en: Korean, fr: Coréen}
  kos: {en: Kosraean, fr: Kosrae}
  kpe: {en: Kpelle, fr: Kpellé}
  krc: {en: Karachay-Balkar, fr: Karatchaï-balkar}
  krl: {en: Karelian, fr: Carélien}
  kro: {en: Kru (Other), fr: Langues krou (autres)}
  kru: {en: Kurukh, fr: Kouroukh}
  kua: {en: Kuanyama, fr: Kuanyama}
  kum: {en: Kumyk, fr: Koumyk}
  kur: {en: Kurdish, fr: Kurde}
  kus:
    label: {en: Kusaie, fr: Kusaie, machine_translated: true}
    history:
      - {change: obsolete, successor: "kos", repair: current-code}
  kut: {en: Kootenai, fr: Kutenai, machine_translated: true}
  lad: {en: Ladino, fr: Judéo-espagnol}
  lah: {en: Lahndā, fr: Lahnda}
  lam: {en: Lamba (Zambia and Congo), fr: Lamba (Zambie et Congo)}
  lan:
    label: {en: Occitan (post-1500), fr: Occitan (après 1500)}
    history:
      - {change: obsolete, successor: "oci", repair: current-code}
  lao: {en: Lao, fr: Lao}
  lap:
    label: {en: Sami, fr: Sami, machine_translated: true}
    history:
      - {change: obsolete, successor: "smi", repair: current-code}
  lat: {en: Latin, fr: Latin}
  lav: {en: Latvian, fr: Letton}
  lez: {en: Lezgian, fr: Lezghien}
  lim: {en: Limburgish, fr: Limbourgeois}
  lin: {en: Lingala, fr: Lingala}
  lit: {en: Lithuanian, fr: Lituanien}
  lol: {en: Mongo-Nkundu, fr: Mongo}
  loz: {en: Lozi, fr: Lozi}
  ltz: {en: Luxembourgish, fr: Luxembourgeois}
  lua: {en: Luba-Lulua, fr: Luba-lulua}
  lub: {en: Luba-Katanga, fr: Louba-katanga}
  lug: {en: Ganda, fr: Ganda}
  lui: {en: Luiseño, fr: Luiseno}
  lun: {en: Lunda, fr: Lunda}
  luo: {en: Luo (Kenya and Tanzania), fr: Luo (Kenya et Tanzanie)}
  lus: {en: Lushai, fr: Lushai}
  mac: {en: Macedonian, fr: Macédonien}
  mad: {en: Madurese, fr: Madourais}
  mag: {en: Magahi, fr: Magahi}
  mah: {en: Marshallese, fr: Marshallais, machine_translated: true}
  mai: {en: Maithili, fr: Maithili}
  mak: {en: Makasar, fr: Makassar}
  mal: {en: Malayalam, fr: Malayalam}
  man: {en: Mandingo, fr: Mandingue}
  mao: {en: Maori, fr: Maori}
  map: {en: Austronesian (Other), fr: Langues austronésiennes (autres), machine_translated: true}
  mar: {en: Marathi, fr: Marathe}
  mas: {en: Maasai, fr: Massaï}
  max:
    label: {en: Manx, fr: Manx}
    history:
      - {change: obsolete, successor: "glv", repair: current-code}
  may: {en: Malay, fr: Malais}
  mdf: {en: Moksha, fr: Moksa}
  mdr: {en: Mandar, fr: Mandar}
  men: {en: Mende, fr: Mendé}
  mga: {en: "Irish, Middle (ca. 1100-1550)", fr: Moyen irlandais (env. 1100-1550), machine_translated: true}
  mic: {en: Micmac, fr: Micmac}
  min: {en: Minangkabau, fr: Minangkabau}
  mis: {en: Miscellaneous languages, fr: Langues diverses}
  mkh: {en: Mon-Khmer (Other), fr: Langues môn-khmères (autres)}
  mla:
    label: {en: Malagasy, fr: Malgache}
    history:
      - {change: obsolete, successor: "mlg", repair: current-code}
  mlg: {en: Malagasy, fr: Malgache}
  mlt: {en: Maltese, fr: Maltais}
  mnc: {en: Manchu, fr: Mandchou}
  mni: {en: Manipuri, fr: Manipuri}
  mno: {en: Manobo languages, fr: Langues manobo}
  moh: {en: Mohawk, fr: Mohawk}
  mol:
    label: {en: Moldavian, fr: Moldave, machine_translated: true}
    history:
      - {change: obsolete, successor: "rum", repair: wider-code}
  mon: {en: Mongolian, fr: Mongol}
  mos: {en: Mooré, fr: Moré}
  mul: {en: Multiple languages, fr: Multilingue}
  mun: {en: Munda (Other), fr: Langues mounda (autres)}
  mus: {en: Creek, fr: Muskogee}
  mwl: {en: Mirandese, fr: Mirandais}
  mwr: {en: Marwari, fr: Marvari}
  myn: {en: Mayan languages, fr: Langues mayas}
  myv: {en: Erzya, fr: Erza}
  nah: {en: Nahuatl, fr: Nahuatl}
  nai: {en: North American Indian (Other), fr: Langues indiennes d'Amérique du Nord (autres)}
  nap: {en: Neapolitan Italian, fr: Napolitain}
  nau: {en: Nauru, fr: Nauru}
  nav: {en: Navajo, fr: Navaho}
  nbl: {en: Ndebele (South Africa), fr: Ndébélé du Sud}
  nde: {en: Ndebele (Zimbabwe), fr: Ndébélé du Nord}
  ndo: {en: Ndonga, fr: Ndonga}
  nds: {en: Low German, fr: Bas-allemand}
  nep: {en: Nepali, fr: Népalais}
  new: {en: Newari, fr: Newari}
  nia: {en: Nias, fr: Nias}
  nic: {en: Niger-Kordofanian (Other), fr: Langues nigéro-congolaises (autres)}
  niu: {en: Niuean, fr: Niué}
  nno: {en: Norwegian (Nynorsk), fr: Norvégien nynorsk}
  nob: {en: Norwegian (Bokmål), fr: Norvégien bokmål}
  nog: {en: Nogai, fr: Nogai}
  non: {en: Old Norse, fr: Vieux norrois}
  nor: {en: Norwegian, fr: Norvégien}
  nqo: {en: N'Ko, fr: N'ko}
  nso: {en: Northern Sotho, fr: Sotho du Nord}
  nub: {en: Nubian languages, fr: Langues nubiennes}
  nwc: {en: "Newari, Old", fr: Newari ancien}
  nya: {en: Nyanja, fr: Chichewa}
  nym: {en: Nyamwezi, fr: Nyamwezi}
  nyn: {en: Nyankole, fr: Nyankolé}
  nyo: {en: Nyoro, fr: Nyoro}
  nzi: {en: Nzima, fr: Nzema}
  oci: {en: Occitan (post-1500), fr: Occitan (après 1500)}
  oji: {en: Ojibwa, fr: Ojibwa}
  ori: {en: Oriya, fr: Oriya}
  orm: {en: Oromo, fr: Oromo}
  osa: {en: Osage, fr: Osage}
  oss: {en: Ossetic, fr: Ossète}
  ota: {en: "Turkish, Ottoman", fr: Turc ottoman (1500-1928)}
  oto: {en: Otomian languages, fr: Langues otomi}
  paa: {en: Papuan (Other), fr: Langues papoues (autres)}
  pag: {en: Pangasinan, fr: Pangasinan}
  pal: {en: Pahlavi, fr: Pahlavi}
  pam: {en: Pampanga, fr: Pampanga}
  pan: {en: Panjabi, fr: Pendjabi}
  pap: {en: Papiamento, fr: Papiamento}
  pau: {en: Palauan, fr: Palau}
  peo: {en: Old Persian (ca. 600-400 B.C.), fr: Vieux perse (env. 600-400 av. J.-C.)}
  per: {en: Persian, fr: Persan}
  phi: {en: Philippine (Other), fr: Langues philippines (autres)}
  phn: {en: Phoenician, fr: Phénicien}
  pli: {en: Pali, fr: Pali}
  pol: {en: Polish, fr: Polonais}
  pon: {en: Pohnpeian, fr: Pohnpei}
  por: {en: Portuguese, fr: Portugais}
  pra: {en: Prakrit languages, fr: Langues prâkrites}
  pro: {en: Provençal (to 1500), fr: Vieux provençal (avant 1500)}
  pus: {en: Pushto, fr: Puchto}
  que: {en: Quechua, fr: Quechua}
  raj: {en: Rajasthani, fr: Rajasthani}
  rap: {en: Rapanui, fr: Rapanui}
  rar: {en: Rarotongan, fr: Rarotonga}
  roa: {en: Romance (Other), fr: Langues romanes (autres)}
  roh: {en: Raeto-Romance, fr: Rhéto-roman}
  rom: {en: Romani, fr: Romani}
  rum: {en: Romanian, fr: Roumain}
  run: {en: Rundi, fr: Rundi}
  rup: {en: Aromanian, fr: Aroumain}
  rus: {en: Russian, fr: Russe}
  sad: {en: Sandawe, fr: Sandawe}
  sag: {en: Sango (Ubangi Creole), fr: Sango}
  sah: {en: Yakut, fr: Iakoute}
  sai: {en: South American Indian (Other), fr: Langues indiennes d'Amérique du Sud (autres)}
  sal: {en: Salishan languages, fr: Langues salish}
  sam: {en: Samaritan Aramaic, fr: Araméen samaritain}
  san: {en: Sanskrit, fr: Sanskrit}
  sao:
    label: {en: Samoan, fr: Samoan}
    history:
      - {change: obsolete, successor: "smo", repair: current-code}
  sas: {en: Sasak, fr: Sasak}
  sat: {en: Santali, fr: Santal}
  scc:
    label: {en: Serbian, fr: Serbe}
    history:
      - {change: obsolete, successor: "srp", repair: current-code}
  scn: {en: Sicilian Italian, fr: Sicilien}
  sco: {en: Scots, fr: Scots}
  scr:
    label: {en: Croatian, fr: Croate}
    history:
      - {change: obsolete, successor: "hrv", repair: current-code}
  sel: {en: Selkup, fr: Selkoupe}
  sem: {en: Semitic (Other), fr: Langues sémitiques (autres)}
  sga: {en: "Irish, Old (to 1100)", fr: Vieil irlandais (jusqu'à 1100), machine_translated: true}
  sgn: {en: Sign languages, fr: Langues des signes}
  shn: {en: Shan, fr: Chan}
  sho:
    label: {en: Shona, fr: Shona}
    history:
      - {change: obsolete, successor: "sna", repair: current-code}
  sid: {en: Sidamo, fr: Sidamo}
  sin: {en: Sinhalese, fr: Singhalais}
  sio: {en: Siouan (Other), fr: Langues sioux (autres)}
  sit: {en: Sino-Tibetan (Other), fr: Langues sino-tibétaines (autres)}
  sla: {en: Slavic (Other), fr: Langues slaves (autres)}
  slo: {en: Slovak, fr: Slovaque}
  slv: {en: Slovenian, fr: Slovène}
  sma: {en: Southern Sami, fr: Sami du Sud}
  sme: {en: Northern Sami, fr: Sami du Nord}
  smi: {en: Sami, fr: Sami, machine_translated: true}
  smj: {en: Lule Sami, fr: Sami de Lule}
  smn: {en: Inari Sami, fr: Sami d'Inari}
  smo: {en: Samoan, fr: Samoan}
  sms: {en: Skolt Sami, fr: Sami skolt}
  sna: {en: Shona, fr: Shona}
  snd: {en: Sindhi, fr: Sindhi}
  snh:
    label: {en: Sinhalese, fr: Singhalais}
    history:
      - {change: obsolete, successor: "sin", repair: current-code}
  snk: {en: Soninke, fr: Soninké}
  sog: {en: Sogdian, fr: Sogdien}
  som: {en: Somali, fr: Somali}
  son: {en: Songhai, fr: Songhai}
  sot: {en: Sotho, fr: Sotho}
  spa: {en: Spanish, fr: Espagnol}
  srd: {en: Sardinian, fr: Sarde}
  srn: {en: Sranan, fr: Sranan}
  srp: {en: Serbian, fr: Serbe}
  srr: {en: Serer, fr: Sérère}
  ssa: {en: Nilo-Saharan (Other), fr: Langues nilo-sahariennes (autres)}
  sso:
    label: {en: Sotho, fr: Sotho}
    history:
      - {change: obsolete, successor: "sot", repair: current-code}
  ssw: {en: Swazi, fr: Swati}
  suk: {en: Sukuma, fr: Sukuma}
  sun: {en: Sundanese, fr: Soundanais}
  sus: {en: Susu, fr: Soussou}
  sux: {en: Sumerian, fr: Sumérien}
  swa: {en: Swahili, fr: Swahili}
  swe: {en: Swedish, fr: Suédois}
  swz:
    label: {en: Swazi, fr: Swati}
    history:
      - {change: obsolete, successor: "ssw", repair: current-code}
  syc: {en: Syriac, fr: Syriaque, machine_translated: true}
  syr: {en: "Syriac, Modern", fr: Syriaque moderne, machine_translated: true}
  tag:
    label: {en: Tagalog, fr: Tagalog}
    history:
      - {change: obsolete, successor: "tgl", repair: current-code}
  tah: {en: Tahitian, fr: Tahitien}
  tai: {en: Tai (Other), fr: Langues thaïes (autres)}
  taj:
    label: {en: Tajik, fr: Tadjik}
    history:
      - {change: obsolete, successor: "tgk", repair: current-code}
  tam: {en: Tamil, fr: Tamoul}
  tar:
    label: {en: Tatar, fr: Tatar}
    history:
      - {change: obsolete, successor: "tat", repair: current-code}
  tat: {en: Tatar, fr: Tatar}
  tel: {en: Telugu, fr: Télougou}
  tem: {en: Temne, fr: Temne}
  ter: {en: Terena, fr: Tereno}
  tet: {en: Tetum, fr: Tetum}
  tgk: {en: Tajik, fr: Tadjik}
  tgl: {en: Tagalog, fr: Tagalog}
  tha: {en: Thai, fr: Thaï}
  tib: {en: Tibetan, fr: Tibétain}
  tig: {en: Tigré, fr: Tigré}
  tir: {en: Tigrinya, fr: Tigrigna}
  tiv: {en: Tiv, fr: Tiv}
  tkl: {en: Tokelauan, fr: Tokelau}
  tlh: {en: Klingon (Artificial language), fr: Klingon (langue artificielle)}
  tli: {en: Tlingit, fr: Tlingit}
  tmh: {en: Tamashek, fr: Tamacheq}
  tog: {en: Tonga (Nyasa), fr: Tonga (Nyasa)}
  ton: {en: Tongan, fr: Tonga (îles Tonga)}
  tpi: {en: Tok Pisin, fr: Tok pisin}
  tru:
    label: {en: Truk, fr: Truk, machine_translated: true}
    history:
      - {change: obsolete, successor: "chk", repair: current-code}
  tsi: {en: Tsimshian, fr: Tsimshian}
  tsn: {en: Tswana, fr: Tswana}
  tso: {en: Tsonga, fr: Tsonga}
  tsw:
    label: {en: Tswana, fr: Tswana}
    history:
      - {change: obsolete, successor: "tsn", repair: current-code}
  tuk: {en: Turkmen, fr: Turkmène}
  tum: {en: Tumbuka, fr: Tumbuka}
  tup: {en: Tupi languages, fr: Langues tupi}
  tur: {en: Turkish, fr: Turc}
  tut: {en: Altaic (Other), fr: Langues altaïques (autres)}
  tvl: {en: Tuvaluan, fr: Tuvalu}
  twi: {en: Twi, fr: Twi}
  tyv: {en: Tuvinian, fr: Touva}
  udm: {en: Udmurt, fr: Oudmourte}
  uga: {en: Ugaritic, fr: Ougaritique}
  uig: {en: Uighur, fr: Ouïgour}
  ukr: {en: Ukrainian, fr: Ukrainien}
  umb: {en: Umbundu, fr: Umbundu}
  und: {en: Undetermined, fr: Indéterminé}
  urd: {en: Urdu, fr: Ourdou}
  uzb: {en: Uzbek, fr: Ouzbek}
  vai: {en: Vai, fr: Vaï}
  ven: {en: Venda, fr: Venda}
  vie: {en: Vietnamese, fr: Vietnamien}
  vol: {en: Volapük, fr: Volapük}
  vot: {en: Votic, fr: Vote}
  wak: {en: Wakashan languages, fr: Langues wakashennes}
  wal: {en: Wolayta, fr: Walamo}
  war: {en: Waray, fr: Waray}
  was: {en: Washoe, fr: Washo}
  wel: {en: Welsh, fr: Gallois}
  wen: {en: Sorbian (Other), fr: Langues sorabes (autres)}
  wln: {en: Walloon, fr: Wallon}
  wol: {en: Wolof, fr: Wolof}
  xal: {en: Oirat, fr: Oirat}
  xho: {en: Xhosa, fr: Xhosa}
  yao: {en: Yao (Africa), fr: Yao (Afrique)}
  yap: {en: Yapese, fr: Yapois}
  yid: {en: Yiddish, fr: Yiddish}
  yor: {en: Yoruba, fr: Yoruba}
  ypk: {en: Yupik languages, fr: Langues yupik}
  zap: {en: Zapotec, fr: Zapotèque}
  zbl: {en: Blissymbolics, fr: Symboles Bliss}
  zen: {en: Zenaga, fr: Zenaga}
  zha: {en: Zhuang, fr: Zhuang}
  znd: {en: Zande languages, fr: Langues zandé}
  zul: {en: Zulu, fr: Zoulou}
  zun: {en: Zuni, fr: Zuni}
  zxx: {en: No linguistic content, fr: Aucun élément linguistique}
  zza: {en: Zaza, fr: Zaza}
